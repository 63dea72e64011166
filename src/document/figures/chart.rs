//! Lines, points and bars on labelled axes, with a legend below.

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, VPos};

use super::canvas::{
    self, Area, Drawing, Drawn, POINT, Pixel, TEXT, WIDTH, fitted, font, text_width,
};
use super::legend::Legend;
use super::pen::{MARK, Pen, Validity};
use super::scale::{AxisTitle, Scale, Tick};
use crate::document::worksheet::{Extent, Plot, Series};
use crate::methods::Stroke;
use crate::quantity::System;

const HEIGHT: i32 = 180 * POINT;
const TOP: i32 = 6 * POINT;
/// For the ticks and the title below the frame.
const BELOW: i32 = 29 * POINT;
const BAR_ROW: i32 = 17 * POINT;
/// The least room between two labels under the frame.
const LABEL_GAP: i32 = 5 * POINT;
const HEADROOM: f64 = 0.02;
/// Past this many points in a series, its marks are drawn smaller.
const CROWD: usize = 40;
/// The least distance between the marks that a plain line gets where it needs some.
const MARK_SPACING: i32 = 22 * POINT;

/// The room that a chart has, in the middle of the canvas.
#[derive(Clone, Copy)]
struct ChartSize {
    width: i32,
    /// Of the frame.
    height: i32,
    /// For the title of the vertical axis, outside its labels.
    title_room: i32,
    right_margin: i32,
}

const FULL: ChartSize = ChartSize {
    width: WIDTH,
    height: HEIGHT,
    title_room: 45 * POINT,
    right_margin: 40 * POINT,
};

const SMALL: ChartSize = ChartSize {
    width: 260 * POINT,
    height: 120 * POINT,
    title_room: 20 * POINT,
    right_margin: 13 * POINT,
};

pub fn chart(plot: &Plot, system: System) -> Drawing {
    sized_chart(plot, system, FULL)
}

/// A chart of about half the page's width.
pub fn small_chart(plot: &Plot, system: System) -> Drawing {
    let margin = (WIDTH - SMALL.width) / 2;
    sized_chart(plot, system, SMALL).cropped(margin, WIDTH - margin)
}

fn sized_chart(plot: &Plot, system: System, size: ChartSize) -> Drawing {
    let frame = ChartFrame::new(plot, system, size);
    let pens = Pen::for_series(&plot.series);
    let legend = Legend::new(&plot.series, &pens, size.width);
    let legend_top = frame.y.pixels.0 + BELOW;
    canvas::draw(legend_top + legend.height(), |area| {
        frame.horizontal_axis(area)?;
        frame.vertical_axis(area)?;
        for (series, pen) in plot.series.iter().zip(&pens) {
            frame.series(area, series, *pen)?;
        }
        legend.draw(area, legend_top)
    })
}

/// A point of a series, placed on the canvas.
#[derive(Clone, Copy)]
struct PlacedPoint {
    at: Pixel,
    validity: Validity,
}

/// The rectangle that a chart's axes enclose.
struct ChartFrame<'p> {
    plot: &'p Plot,
    x: Scale,
    y: Scale,
    /// Each label to the left of the frame, at its value.
    labels: Vec<Tick>,
}

/// The values that an axis must cover. A line that spans the axis has none, and bars start at zero.
fn values_along(plot: &Plot, axis: usize, spanning: Extent) -> Vec<f64> {
    let mut values = Vec::new();
    for series in &plot.series {
        if series.extent != spanning {
            values.extend(series.points.iter().map(|point| point[axis]));
        }
    }
    if !plot.rows.is_empty() {
        values.push(0.0);
    }
    values
}

/// The name of each row of bars.
fn row_labels(plot: &Plot) -> Vec<Tick> {
    let mut labels = Vec::new();
    for (name, row) in plot.rows.iter().zip(0..) {
        labels.push(Tick {
            value: f64::from(row),
            label: fitted(&canvas::plain(name), WIDTH * 2 / 5),
        });
    }
    labels
}

impl<'p> ChartFrame<'p> {
    fn new(plot: &'p Plot, system: System, size: ChartSize) -> Self {
        let has_bars = !plot.rows.is_empty();
        // A curve may run to the side of the frame, but an upright line there would be lost.
        let is_curve = |series: &Series| {
            series.extent != Extent::Vertical
                && !matches!(series.stroke, Stroke::Marks | Stroke::Faint)
        };
        let side_room = if plot.series.iter().all(is_curve) {
            0.0
        } else {
            HEADROOM
        };
        let mut x = Scale::new(
            values_along(plot, 0, Extent::Horizontal).into_iter(),
            &plot.x.unit,
            system,
            side_room,
        );
        let mut y = Scale::new(
            values_along(plot, 1, Extent::Vertical).into_iter(),
            &plot.y.unit,
            system,
            HEADROOM,
        );
        if plot.has_equal_scales {
            let step = x.step.max(y.step);
            x.set_step(step);
            y.set_step(step);
        }
        let labels = if has_bars {
            row_labels(plot)
        } else {
            y.ticks()
        };
        let margin = (WIDTH - size.width) / 2;
        let left = margin
            + widest(&labels)
            + if has_bars {
                12 * POINT
            } else {
                size.title_room
            };
        let right = WIDTH - margin - size.right_margin;
        let mut width = right - left;
        let mut height = size.height;
        if has_bars {
            y.from = labels.len() as f64 - 0.5;
            y.to = -0.5;
            height = (labels.len() as i32 * BAR_ROW).min(3 * HEIGHT);
        } else if plot.has_equal_scales {
            let (across, up) = (x.to - x.from, y.to - y.from);
            let pixels = (f64::from(width) / across).min(f64::from(size.height + 30 * POINT) / up);
            width = (pixels * across) as i32;
            height = (pixels * up) as i32;
        }
        let left = (left + right - width) / 2;
        x.pixels = (left, left + width);
        y.pixels = (TOP + height, TOP);
        Self { plot, x, y, labels }
    }

    fn horizontal_axis(&self, area: &Area) -> Drawn {
        let (left, right) = self.x.pixels;
        let (bottom, top) = self.y.pixels;
        let ticks = self.x.ticks();
        // Where labels would crowd, every second or third tick has one, counted from zero.
        let spacing = (self.x.at(self.x.from + self.x.step) - left).max(1);
        let stride = (widest(&ticks) + LABEL_GAP) / spacing + 1;
        for Tick { value, label } in ticks {
            let at = self.x.at(value);
            area.draw(&PathElement::new([(at, top), (at, bottom)], rule(value)))?;
            if (value / self.x.step).round() as i64 % i64::from(stride) == 0 {
                area.draw_text(
                    &label,
                    &font(HPos::Center, VPos::Top),
                    (at, bottom + 4 * POINT),
                )?;
            }
        }
        let middle = (left + right) / 2;
        let AxisTitle { label, unit } = self.x.title(&self.plot.x);
        let title = fitted(&label, 2 * middle.min(WIDTH - middle) - text_width(&unit)) + &unit;
        area.draw_text(
            &title,
            &font(HPos::Center, VPos::Top),
            (middle, bottom + 16 * POINT),
        )
    }

    fn vertical_axis(&self, area: &Area) -> Drawn {
        let (left, right) = self.x.pixels;
        let (bottom, top) = self.y.pixels;
        let has_bars = !self.plot.rows.is_empty();
        let mut last = -WIDTH;
        for Tick { value, label } in &self.labels {
            let at = self.y.at(*value);
            if !has_bars {
                area.draw(&PathElement::new([(left, at), (right, at)], rule(*value)))?;
            }
            if (at - last).abs() >= TEXT {
                area.draw_text(
                    label,
                    &font(HPos::Right, VPos::Center),
                    (left - 4 * POINT, at),
                )?;
                last = at;
            }
        }
        area.draw(&Rectangle::new(
            [(left, top), (right, bottom)],
            RGBColor(90, 90, 90).stroke_width(5),
        ))?;
        if has_bars {
            return Ok(());
        }
        let middle = (top + bottom) / 2;
        let AxisTitle { label, unit } = self.y.title(&self.plot.y);
        let upright = font(HPos::Center, VPos::Center).transform(FontTransform::Rotate270);
        let lines = canvas::wrapped(&label, &unit, 2 * middle);
        for (line, row) in lines.iter().rev().zip(0..) {
            let across = left - widest(&self.labels) - 13 * POINT - row * 10 * POINT;
            area.draw_text(line, &upright, (across, middle))?;
        }
        Ok(())
    }

    /// Places a series' points, in stretches that break at each point that is not finite.
    fn stretches(&self, series: &Series) -> Vec<Vec<PlacedPoint>> {
        let mut stretches = Vec::new();
        let mut stretch = Vec::new();
        for (index, [x, y]) in series.points.iter().enumerate() {
            if !x.is_finite() || !y.is_finite() {
                stretches.push(std::mem::take(&mut stretch));
                continue;
            }
            let validity = if series.out_of_range.get(index) == Some(&true) {
                Validity::OutOfRange
            } else {
                Validity::InRange
            };
            stretch.push(PlacedPoint {
                at: (self.x.place(*x), self.y.place(*y)),
                validity,
            });
        }
        stretches.push(stretch);
        stretches
    }

    fn series(&self, area: &Area, series: &Series, pen: Pen) -> Drawn {
        let (left, right) = self.x.pixels;
        let (bottom, top) = self.y.pixels;
        let is_crowded = series.points.len() > CROWD && !pen.has_line();
        let mark_size = if is_crowded { MARK * 4 / 5 } else { MARK };
        for stretch in self.stretches(series) {
            match series.extent {
                Extent::Horizontal => {
                    for PlacedPoint { at: (_, y), .. } in stretch {
                        pen.line(area, [(left, y), (right, y)], Validity::InRange)?;
                    }
                }
                Extent::Vertical => {
                    for PlacedPoint { at: (x, _), .. } in stretch {
                        pen.line(area, [(x, top), (x, bottom)], Validity::InRange)?;
                    }
                }
                Extent::Bars => {
                    for end in stretch {
                        self.bar(area, pen, end)?;
                    }
                }
                Extent::Points => {
                    if pen.has_line() {
                        draw_lines(area, &stretch, pen)?;
                    }
                    draw_marks(area, &stretch, pen, mark_size)?;
                }
            }
        }
        Ok(())
    }

    fn bar(&self, area: &Area, pen: Pen, end: PlacedPoint) -> Drawn {
        let (x, y) = end.at;
        let count = self
            .plot
            .series
            .iter()
            .filter(|series| series.extent == Extent::Bars)
            .count() as i32;
        let room = (self.y.pixels.0 - self.y.pixels.1) / self.labels.len().max(1) as i32
            * (5 + count)
            / 10;
        let upper = y - room / 2 + pen.rank() * room / count;
        pen.bar(
            area,
            [(self.x.at(0.0), upper + 5), (x, upper + room / count - 5)],
            end.validity,
        )
    }
}

/// Joins an unbroken stretch of points, with one path for each run of segments of one validity.
fn draw_lines(area: &Area, points: &[PlacedPoint], pen: Pen) -> Drawn {
    let segments: Vec<_> = points.windows(2).collect();
    for alike in segments.chunk_by(|a, b| segment_validity(a) == segment_validity(b)) {
        let mut path = vec![alike[0][0].at];
        path.extend(alike.iter().map(|segment| segment[1].at));
        path.dedup();
        pen.line(area, path, segment_validity(alike[0]))?;
    }
    Ok(())
}

/// A segment is out of range if either of its ends is.
fn segment_validity(ends: &[PlacedPoint]) -> Validity {
    if ends.iter().any(|end| end.validity == Validity::OutOfRange) {
        Validity::OutOfRange
    } else {
        Validity::InRange
    }
}

fn draw_marks(area: &Area, points: &[PlacedPoint], pen: Pen, size: i32) -> Drawn {
    let mut last_marked: Option<&PlacedPoint> = None;
    for point in points {
        let is_clear = last_marked.is_none_or(|last| {
            let distance = (point.at.0 - last.at.0).abs() + (point.at.1 - last.at.1).abs();
            last.validity != point.validity || distance >= MARK_SPACING
        });
        let needs_some = point.validity == Validity::OutOfRange || pen.is_repeated;
        if pen.has_marks() || points.len() == 1 || (needs_some && is_clear) {
            pen.mark(area, point.at, size, point.validity)?;
            last_marked = Some(point);
        }
    }
    Ok(())
}

fn widest(labels: &[Tick]) -> i32 {
    labels
        .iter()
        .map(|tick| text_width(&tick.label))
        .max()
        .unwrap_or(0)
}

fn rule(value: f64) -> ShapeStyle {
    if value == 0.0 {
        RGBColor(130, 130, 130)
    } else {
        RGBColor(224, 224, 224)
    }
    .stroke_width(4)
}

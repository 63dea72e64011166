//! How a section's steel is marked, and the key under the drawing that says what each mark is.

use std::ops::Range;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, VPos};

use super::canvas::{Area, Drawn, PENS, POINT, Pixel, fitted, font, text_width};
use crate::document::plan_lengths::PlanLengths;
use crate::model::{End, Input, Inputs};
use crate::quantity::Number;

const ROW_HEIGHT: i32 = 11 * POINT;
const SAMPLE: i32 = 14 * POINT;
const GAP: i32 = 3 * POINT;
const GUTTER: i32 = 10 * POINT;

/// A kind of steel. No two differ by colour alone.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum SteelMark {
    WebBand,
    EndBand,
    Bar,
    /// Where the calculation takes the outermost bar of smeared steel to be.
    OutermostBar,
    Insert,
    Horizontal,
    Hoop,
}

impl SteelMark {
    pub fn style(self) -> ShapeStyle {
        match self {
            Self::WebBand => RGBColor(150, 150, 150).stroke_width(16),
            Self::EndBand => RGBColor(85, 85, 85).stroke_width(28),
            Self::Bar => BLACK.filled(),
            // The canvas gives a line of this colour its dashes.
            Self::Horizontal => PENS[4].0.stroke_width(4),
            Self::Hoop => RGBColor(20, 20, 20).stroke_width(5),
            Self::OutermostBar | Self::Insert => BLACK.stroke_width(6),
        }
    }

    fn sample(self, area: &Area, (left, y): Pixel) -> Drawn {
        let (middle, right) = (left + SAMPLE / 2, left + SAMPLE);
        let box_of = |half| {
            Rectangle::new(
                [(middle - half, y - 25), (middle + half, y + 25)],
                self.style(),
            )
        };
        match self {
            // Only real bars are pure black, so that they can be counted in the SVG.
            Self::Bar => area.draw(&Circle::new((middle, y), 15, RGBColor(20, 20, 20).filled())),
            Self::OutermostBar => ring(area, (middle, y)),
            Self::Insert => area.draw(&box_of(25)),
            Self::Hoop => area.draw(&box_of(SAMPLE / 2)),
            _ => area.draw(&PathElement::new([(left, y), (right, y)], self.style())),
        }
    }
}

/// The mark of the outermost bar: open, since it is a position and no bar of its own.
pub fn ring(area: &Area, centre: Pixel) -> Drawn {
    const RADIUS: i32 = 15;
    area.draw(&Circle::new(centre, RADIUS, WHITE.filled()))?;
    area.draw(&Circle::new(
        centre,
        RADIUS,
        SteelMark::OutermostBar.style(),
    ))
}

/// Marks with their meanings, in centred rows.
pub struct SteelKey {
    /// The pixels that it may take.
    span: Range<i32>,
    rows: Vec<Vec<(SteelMark, String)>>,
}

impl SteelKey {
    pub fn across(span: Range<i32>) -> Self {
        Self {
            span,
            rows: Vec::new(),
        }
    }

    /// Adds an entry, unless the key has it.
    pub fn add(&mut self, mark: SteelMark, label: &str) {
        let room = self.span.end - self.span.start;
        let entry = (mark, fitted(label, room - SAMPLE - GAP));
        if self.rows.iter().any(|row| row.contains(&entry)) {
            return;
        }
        match self.rows.last_mut() {
            Some(row) if row_width(row) + entry_width(&entry.1) <= room => row.push(entry),
            _ => self.rows.push(vec![entry]),
        }
    }

    pub fn height(&self) -> i32 {
        ROW_HEIGHT * self.rows.len() as i32
    }

    pub fn draw(&self, area: &Area, top: i32) -> Drawn {
        let mut y = top + ROW_HEIGHT / 2;
        for row in &self.rows {
            let mut left = (self.span.start + self.span.end - row_width(row) + GUTTER) / 2;
            for (mark, label) in row {
                mark.sample(area, (left, y))?;
                let style = font(HPos::Left, VPos::Center);
                area.draw_text(label, &style, (left + SAMPLE + GAP, y))?;
                left += entry_width(label);
            }
            y += ROW_HEIGHT;
        }
        Ok(())
    }
}

fn entry_width(label: &str) -> i32 {
    SAMPLE + GAP + text_width(label) + GUTTER
}

fn row_width(row: &[(SteelMark, String)]) -> i32 {
    row.iter().map(|(_, label)| entry_width(label)).sum()
}

/// Puts the stated steel of a wall or a leg into a few words, with bare lengths.
pub struct SteelWords<'w> {
    pub inputs: &'w Inputs,
    pub lengths: &'w PlanLengths,
}

impl SteelWords<'_> {
    /// `steel` is `vertical` or `horizontal`. A stated ratio holds over the bars, as in the calculation.
    pub fn web(&self, steel: &str) -> Option<String> {
        let input = |name: &str| self.inputs.get(&format!("{steel}.{name}"));
        let amount = match input("ratio") {
            Some(ratio) => percentage(ratio)?,
            None => self.spaced(input("diameter")?, input("spacing")?),
        };
        Some(match input("layers").map(|layers| layers.written.value) {
            Some(1.0) => format!("{amount}, 1 layer"),
            Some(layers) => format!("{amount}, {layers} layers"),
            None => amount,
        })
    }

    /// At an end the bars hold over a ratio.
    pub fn end(&self, end: End) -> Option<String> {
        let input = |name| self.inputs.at_end(end, name);
        match (input("count"), input("diameter")) {
            (Some(count), Some(diameter)) => {
                Some(format!("{} {}", count.written.value, self.bar(diameter)))
            }
            _ => percentage(input("ratio")?),
        }
    }

    pub fn hoops(&self, end: End) -> Option<String> {
        let input = |name| self.inputs.at_end(end, name);
        match (input("hoops.diameter"), input("hoops.spacing")) {
            (Some(diameter), Some(spacing)) => Some(self.spaced(diameter, spacing)),
            (None, Some(spacing)) => {
                Some(format!("at {}", self.lengths.bare(spacing.written.value)))
            }
            _ => Some(percentage(input("hoops.ratio")?)? + " by volume"),
        }
    }

    fn spaced(&self, diameter: &Input, spacing: &Input) -> String {
        let spacing = self.lengths.bare(spacing.written.value);
        format!("{} at {spacing}", self.bar(diameter))
    }

    fn bar(&self, diameter: &Input) -> String {
        if let Some(name) = diameter.bar_name() {
            return name;
        }
        self.lengths.bar_size(diameter.written.value)
    }
}

/// `None` if there is no steel.
fn percentage(ratio: &Input) -> Option<String> {
    let percent = 100.0 * ratio.written.value;
    (percent > 0.0).then(|| format!("{} %", Number::trimmed(percent, 4)))
}

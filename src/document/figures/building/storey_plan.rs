//! Plans of storeys, all to one scale and in one frame.

use rayon::prelude::*;

use super::labels::{Bounds, LabelPlace, Labelled, place_labels};
use super::rating::{DOUBTFUL_EDGE, FAILING, WallRating, cross};
use super::svg::{BLACK, FAINT, LineStyle, MAX_HEIGHT, PAGE_WIDTH, Svg, Type, rectangle};
use crate::document::figures::canvas::Drawing;
use crate::document::figures::scale::round_step;
use crate::model::core::{PlanPoint, Ring};
use crate::model::{LegOutline, StoreyPlan};
use crate::quantity::{System, Unit, Written};

/// Plans with no more legs than this stand two abreast.
const MAX_LEGS_ABREAST: usize = 12;
/// In points, as are all that follow. A thinner wall would not show its fill.
const MIN_THICKNESS: f64 = 3.0;
const TITLE_HEIGHT: f64 = 13.0;
const KEY_HEIGHT: f64 = 26.0;
/// Between the walls and the frame, for labels.
const MARGIN: f64 = 20.0;
const GUTTER: f64 = 8.0;
const LABEL_HEIGHT: f64 = 7.0;
const MAX_NAME_WIDTH: f64 = 70.0;

/// What a plan says of a wall.
pub struct WallCaption {
    pub name: String,
    /// Its utilisation, or a word for its status.
    pub result: String,
    pub rating: WallRating,
}

/// The plans of one or more storeys, with their key.
pub struct PlanFigure<'p> {
    pub drawing: Drawing,
    pub plans: &'p [&'p StoreyPlan],
    /// The walls whose labels found no room, by their places in the workbook.
    pub unlabelled: Vec<usize>,
    pub has_thickened_walls: bool,
    /// In the order of drawing, so that a later one lies over an earlier.
    pub legs: Vec<DrawnLeg>,
}

/// Where a straight wall, or one leg of a core, is on a figure.
pub struct DrawnLeg {
    /// The wall's place in the workbook.
    pub wall: usize,
    /// In points, across and down.
    pub region: Vec<Ring>,
}

/// The size of every plan on the page, and what it shows of the building.
struct Frame {
    columns: usize,
    size: PlanPoint,
    /// Points for each mm.
    scale: f64,
    /// The place in the building that is at the middle of the frame.
    middle: PlanPoint,
}

/// Each plan has at least one outline. `captions` has an entry for each wall of the workbook.
pub fn plan_figures<'p>(
    plans: &'p [&'p StoreyPlan],
    captions: &[WallCaption],
    system: System,
) -> Vec<PlanFigure<'p>> {
    let frame = Frame::around(plans, plans.len().min(2));
    let rows = ((MAX_HEIGHT - KEY_HEIGHT) / frame.row_height()).max(1.0) as usize;
    let figures = plans.par_chunks(rows * frame.columns);
    figures
        .map(|plans| frame.figure(plans, captions, system))
        .collect()
}

/// As `plan_figures`, with a figure for each plan.
pub fn single_plan_figures<'p>(
    plans: &'p [&'p StoreyPlan],
    captions: &[WallCaption],
    system: System,
) -> Vec<PlanFigure<'p>> {
    let frame = Frame::around(plans, 1);
    let figures = plans.par_chunks(1);
    figures
        .map(|plan| frame.figure(plan, captions, system))
        .collect()
}

fn legs_of(plan: &StoreyPlan) -> impl Iterator<Item = &LegOutline> {
    plan.outlines.iter().flat_map(|outline| &outline.legs)
}

impl Frame {
    fn around(plans: &[&StoreyPlan], max_columns: usize) -> Self {
        let building = Bounds::of_legs(plans.iter().flat_map(|plan| legs_of(plan)));
        let is_simple = plans
            .iter()
            .all(|plan| legs_of(plan).count() <= MAX_LEGS_ABREAST);
        let columns = if is_simple { max_columns } else { 1 };
        let width = (PAGE_WIDTH + GUTTER) / columns as f64 - GUTTER - 1.0;
        let max_height = if is_simple {
            (MAX_HEIGHT - KEY_HEIGHT) / 2.0 - TITLE_HEIGHT - GUTTER
        } else {
            MAX_HEIGHT - KEY_HEIGHT - TITLE_HEIGHT - GUTTER
        };
        let extent = building.size();
        let scale = f64::min(
            (width - 2.0 * MARGIN) / extent.x,
            (max_height - 2.0 * MARGIN) / extent.y,
        );
        Self {
            columns,
            size: PlanPoint::new(width, extent.y * scale + 2.0 * MARGIN),
            scale,
            middle: building.centre(),
        }
    }

    fn row_height(&self) -> f64 {
        TITLE_HEIGHT + self.size.y + GUTTER
    }

    fn figure<'p>(
        &self,
        plans: &'p [&'p StoreyPlan],
        captions: &[WallCaption],
        system: System,
    ) -> PlanFigure<'p> {
        let mut svg = Svg::default();
        let mut unlabelled = Vec::new();
        let mut drawn_legs = Vec::new();
        for (index, plan) in plans.iter().enumerate() {
            let least = PlanPoint::new(
                (index % self.columns) as f64 * (self.size.x + GUTTER) + 0.5,
                (index / self.columns) as f64 * self.row_height() + TITLE_HEIGHT,
            );
            let most = least + self.size;
            let bounds = Bounds { least, most };
            unlabelled.extend(self.draw_plan(&mut svg, plan, bounds, captions));
            for outline in &plan.outlines {
                drawn_legs.extend(outline.legs.iter().map(|leg| DrawnLeg {
                    wall: outline.wall,
                    region: self.on_page(leg, bounds).region,
                }));
            }
        }
        drawn_legs.sort_by_key(|leg| captions[leg.wall].rating == WallRating::Fails);
        let bottom = plans.len().div_ceil(self.columns) as f64 * self.row_height();
        draw_key(&mut svg, bottom + 2.0, captions);
        self.draw_scale(&mut svg, bottom + KEY_HEIGHT - 6.0, system);
        let mut legs = plans.iter().flat_map(|plan| legs_of(plan));
        PlanFigure {
            drawing: svg.finish(bottom + KEY_HEIGHT),
            plans,
            unlabelled,
            has_thickened_walls: legs.any(|leg| leg.thickness * self.scale < MIN_THICKNESS),
            legs: drawn_legs,
        }
    }

    /// Returns the walls that it could not label.
    fn draw_plan(
        &self,
        svg: &mut Svg,
        plan: &StoreyPlan,
        bounds: Bounds,
        captions: &[WallCaption],
    ) -> Vec<usize> {
        let title = plan.title();
        let title = Type::TITLE.fit_ends(title, self.size.x);
        svg.text(&title, bounds.least.x, bounds.least.y - 6.0, Type::TITLE);
        let border = LineStyle::solid(FAINT, 0.4);
        svg.shape(&[bounds.corners().into()], "none", Some(border));

        let mut walls: Vec<(&WallCaption, Vec<LegOutline>)> = Vec::new();
        for outline in &plan.outlines {
            let legs = outline.legs.iter().map(|leg| self.on_page(leg, bounds));
            walls.push((&captions[outline.wall], legs.collect()));
        }
        let mut labelled = Vec::new();
        for (caption, legs) in &walls {
            let size = PlanPoint::new(
                caption.style().width_of(&caption.label()) + 2.0,
                LABEL_HEIGHT,
            );
            labelled.push(Labelled { legs, size });
        }
        let places = place_labels(&labelled, bounds);

        // Failures come last, so that no wall hides one.
        let (failing, others): (Vec<_>, Vec<_>) = walls
            .iter()
            .partition(|(caption, _)| caption.rating == WallRating::Fails);
        for (caption, legs) in others.iter().chain(&failing) {
            for leg in legs {
                svg.shape(
                    &leg.region,
                    caption.rating.fill(),
                    Some(caption.rating.edge()),
                );
            }
        }
        for leg in failing.iter().flat_map(|(_, legs)| legs) {
            cross(svg, (leg.from + leg.to) * 0.5);
        }
        let mut unlabelled = Vec::new();
        for (outline, place) in plan.outlines.iter().zip(places) {
            match place {
                Some(place) => captions[outline.wall].draw(svg, place),
                None => unlabelled.push(outline.wall),
            }
        }
        unlabelled
    }

    /// A leg in points, with Y up the page.
    fn on_page(&self, leg: &LegOutline, bounds: Bounds) -> LegOutline {
        let mut drawn = leg.mapped(|point| {
            let step = (point - self.middle) * self.scale;
            bounds.centre() + PlanPoint::new(step.x, -step.y)
        });
        drawn.thickness *= self.scale;
        if drawn.thickness < MIN_THICKNESS {
            let LegOutline { from, to, .. } = drawn;
            let side = (to - from).unit().left() * (MIN_THICKNESS / 2.0);
            drawn.region = vec![vec![from - side, to - side, to + side, from + side]];
            drawn.thickness = MIN_THICKNESS;
        }
        drawn
    }

    /// A bar of a round length.
    fn draw_scale(&self, svg: &mut Svg, y: f64, system: System) {
        const LEAST_LENGTH: f64 = 40.0;
        let unit = Unit::known("m").in_system(system);
        let length = round_step(LEAST_LENGTH / self.scale / unit.factor()) * unit.factor();
        let right = 0.5 + length * self.scale;
        let bar = [(0.5, y - 3.0), (0.5, y), (right, y), (right, y - 3.0)];
        svg.line(
            &bar.map(|(x, y)| PlanPoint::new(x, y)),
            LineStyle::solid(BLACK, 0.6),
        );
        let length = Written::trimmed(length, unit, 3);
        let text = format!("{length}. X runs to the right, and Y up the page.");
        svg.text(&text, right + 4.0, y - 1.5, Type::KEY);
    }
}

impl WallCaption {
    fn label(&self) -> String {
        let name = Type::SMALL.fit_ends(&self.name, MAX_NAME_WIDTH);
        if self.result.is_empty() {
            name
        } else {
            format!("{name}: {}", self.result)
        }
    }

    /// A label has no box, which would look like one more wall.
    fn style(&self) -> Type {
        match self.rating {
            WallRating::Fails => Type {
                is_bold: true,
                ..Type::SMALL.coloured(FAILING)
            },
            WallRating::Undecided => Type::SMALL.coloured(DOUBTFUL_EDGE.colour),
            WallRating::Passes(_) | WallRating::Unrated => Type::SMALL,
        }
    }

    fn draw(&self, svg: &mut Svg, place: LabelPlace) {
        svg.line(&place.leader, LineStyle::solid(BLACK, 0.35));
        // The dot tells a leader's own wall from any that it crosses.
        let start = place.leader[0];
        svg.shape(
            &[rectangle(start.x - 0.6, start.y - 0.6, 1.2, 1.2)],
            BLACK,
            None,
        );
        svg.centred_text(
            &self.label(),
            place.bounds.centre(),
            place.reading,
            self.style(),
        );
    }
}

fn draw_key(svg: &mut Svg, y: f64, captions: &[WallCaption]) {
    const SAMPLE: f64 = 14.0;
    let has_unrated = captions
        .iter()
        .any(|wall| wall.rating == WallRating::Unrated);
    let lead = "Utilisation";
    svg.text(lead, 0.5, y + 2.5, Type::KEY);
    let mut x = Type::KEY.width_of(lead) + 4.0;
    for rating in WallRating::all() {
        if rating == WallRating::Unrated && !has_unrated {
            continue;
        }
        svg.shape(
            &[rectangle(x, y, SAMPLE, 5.0)],
            rating.fill(),
            Some(rating.edge()),
        );
        if rating == WallRating::Fails {
            cross(svg, PlanPoint::new(x + SAMPLE / 2.0, y + 2.5));
        }
        x += SAMPLE + 3.0;
        svg.text(rating.name(), x, y + 2.5, Type::KEY);
        x += Type::KEY.width_of(rating.name()) + 6.0;
    }
}

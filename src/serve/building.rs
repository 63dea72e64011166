//! The building at a glance: its schedule, warnings and storey plans, in the report's own words.

use std::sync::{Arc, OnceLock};

use serde::Serialize;
use sha2::{Digest, Sha256};

use super::rating::{Rating, Ratings};
use crate::document::{
    ReportScope, ScheduleRow, SinglePlan, SinglePlans, by_severity, caution_texts,
    coverage_statement, design_table, governing_text, tally,
};
use crate::engine::Status;
use crate::methods::CheckKind;
use crate::render::lettering;
use crate::results::Evaluation;
use crate::source::{Files, Located, hex};

/// The walls that a report covers.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Building {
    status: Option<Status>,
    tally: String,
    coverage: String,
    warnings: Vec<String>,
    /// It gives the units of the schedule, and how its bars are read.
    caption: String,
    kinds: Vec<KindColumn>,
    walls: Vec<WallRow>,
    plans: Vec<Plan>,
    /// They name the walls of the storeys that have no plan.
    plan_notes: Vec<String>,
    #[serde(skip)]
    own_fonts: Vec<Located>,
    #[serde(skip)]
    files: Arc<Files>,
}

/// A kind of check that some wall has.
#[derive(Serialize)]
struct KindColumn {
    id: CheckKind,
    title: &'static str,
}

/// One wall in the schedule.
#[derive(Serialize)]
struct WallRow {
    id: String,
    pier: String,
    storey: String,
    status: Status,
    design: Vec<DesignCell>,
    ratings: Ratings,
    governing: String,
}

/// A wall's size, its concrete or one kind of its bars.
#[derive(Serialize)]
struct DesignCell {
    title: String,
    text: String,
}

/// The plan of one storey. Lengths are in points.
#[derive(Serialize)]
struct Plan {
    storey: String,
    /// The same for as long as the plan looks the same.
    url: String,
    width: i32,
    height: i32,
    /// A core has an outline for each leg.
    walls: Vec<Outline>,
    notes: Vec<String>,
    #[serde(skip)]
    svg: String,
    #[serde(skip)]
    for_browser: OnceLock<String>,
}

/// Where a wall can be clicked.
#[derive(Serialize)]
struct Outline {
    wall: String,
    outline: Vec<[f64; 2]>,
}

impl Building {
    pub fn of(evaluation: &Evaluation, scope: ReportScope) -> Self {
        let workbook = &evaluation.workbook;
        let covered = scope.walls(evaluation);
        let (caption, walls) = schedule(evaluation, &by_severity(evaluation, &covered));
        let mut kinds = Vec::new();
        for id in CheckKind::ALL {
            if walls.iter().any(|wall| wall.ratings.contains_key(&id)) {
                let title = id.title();
                kinds.push(KindColumn { id, title });
            }
        }
        // A plan would show the results of walls that one wall's report says nothing of.
        let drawn = match scope {
            ReportScope::Wall(_) => SinglePlans::default(),
            ReportScope::Whole | ReportScope::Summary => SinglePlans::of(evaluation),
        };
        let plans = drawn.plans.into_iter().enumerate();
        Self {
            status: walls.iter().map(|wall| wall.status).min(),
            tally: tally(evaluation, scope),
            coverage: coverage_statement(evaluation, &covered),
            warnings: caution_texts(evaluation, &covered),
            caption,
            kinds,
            walls,
            plans: plans
                .map(|(index, plan)| Plan::new(evaluation, index, plan))
                .collect(),
            plan_notes: drawn.notes,
            own_fonts: workbook.front.fonts.clone(),
            files: workbook.files.clone(),
        }
    }

    /// The plan at this place in `plans`.
    pub fn plan_svg(&self, storey: usize) -> Option<String> {
        let plan = self.plans.get(storey)?;
        let svg = plan
            .for_browser
            .get_or_init(|| lettering::for_browser(&plan.svg, &self.own_fonts, &self.files));
        Some(svg.clone())
    }
}

/// The schedule's caption, and the rows of some walls.
fn schedule(evaluation: &Evaluation, walls: &[usize]) -> (String, Vec<WallRow>) {
    let rows = walls
        .iter()
        .map(|index| ScheduleRow::of(evaluation, *index, None));
    let system = evaluation.workbook.front.system;
    let table = design_table(&Vec::from_iter(rows), system).without_empty_columns();
    let mut titles = Vec::new();
    for column in &table.columns {
        let header = column.header.plain();
        titles.push(match column.unit.as_str() {
            "" => header.to_string(),
            unit => format!("{header} ({unit})"),
        });
    }
    let mut rows = Vec::new();
    for (index, cells) in walls.iter().zip(&table.rows) {
        let design = titles.iter().zip(cells).map(|(title, cell)| DesignCell {
            title: title.clone(),
            text: cell.text.plain().to_string(),
        });
        rows.push(WallRow::new(evaluation, *index, design.collect()));
    }
    (table.caption.plain().to_string(), rows)
}

impl WallRow {
    fn new(evaluation: &Evaluation, index: usize, design: Vec<DesignCell>) -> Self {
        let wall = &evaluation.workbook.walls[index];
        let results = &evaluation.walls[index];
        let storeys = wall.storeys.iter().map(|storey| storey.text.as_str());
        Self {
            id: wall.id.text.clone(),
            pier: wall.pier_name().into(),
            storey: Vec::from_iter(storeys).join(", "),
            status: results.status,
            design,
            ratings: Rating::by_kind(&results.utilisations),
            governing: governing_text(evaluation, index),
        }
    }
}

impl Plan {
    fn new(evaluation: &Evaluation, index: usize, plan: SinglePlan) -> Self {
        let mut walls = Vec::new();
        for leg in &plan.legs {
            for ring in &leg.region {
                let corners = ring.iter().map(|point| [point.x, point.y].map(to_tenths));
                walls.push(Outline {
                    wall: evaluation.workbook.walls[leg.wall].id.text.clone(),
                    outline: corners.collect(),
                });
            }
        }
        let key = hex(&Sha256::digest(&plan.drawing.svg)[..8]);
        Self {
            storey: plan.storey,
            url: format!("api/plan?storey={index}&key={key}"),
            width: plan.drawing.width_in_points,
            height: plan.drawing.height_in_points,
            walls,
            notes: plan.notes,
            svg: plan.drawing.svg,
            for_browser: OnceLock::new(),
        }
    }
}

/// As the plan itself is drawn.
fn to_tenths(length: f64) -> f64 {
    (length * 10.0).round() / 10.0
}

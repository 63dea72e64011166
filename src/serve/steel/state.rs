//! What the page is told of `design`.

use std::collections::HashMap;

use serde::Serialize;

use super::chosen::ChosenSteel;
use crate::design::{Design, Obstacle};
use crate::document::{ScheduleRow, design_table};
use crate::results::SummaryRow;
use crate::source::{Error, Problem};

/// How far `design` has come, and what it found.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct DesignState {
    phase: Phase,
    /// How many walls are settled.
    done: usize,
    total: usize,
    summary: String,
    walls: Vec<WallChoice>,
    /// The name of the table of steel.
    table: String,
    /// Whether edits would change only that table's cells.
    fits_table: bool,
    /// Why it failed. The session makes faults of them.
    #[serde(skip)]
    pub problems: Vec<Problem>,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "lowercase")]
enum Phase {
    #[default]
    Idle,
    Running,
    Done,
    Failed,
}

/// What was chosen for one wall.
#[derive(Serialize)]
struct WallChoice {
    wall: String,
    passes: bool,
    /// Its layout, or else its nearest miss.
    chosen: String,
    /// A line for each thing that stands in the way.
    obstacle: String,
}

impl DesignState {
    pub(super) fn running(done: usize, total: usize) -> Self {
        Self {
            phase: Phase::Running,
            done,
            total,
            ..Self::default()
        }
    }

    pub(super) fn failed(error: &Error) -> Self {
        Self {
            phase: Phase::Failed,
            problems: error.shown().to_vec(),
            ..Self::default()
        }
    }

    pub(super) fn done(chosen: &ChosenSteel) -> Self {
        let design = &chosen.design;
        let mut sentences = vec![format!("{}.", design.tally())];
        sentences.extend(design.remarks());
        let warnings = design.evaluation.warnings.iter();
        sentences.extend(warnings.map(|warning| warning.text.clone()));
        Self {
            phase: Phase::Done,
            done: design.walls.len(),
            total: design.walls.len(),
            summary: sentences.join("\n"),
            walls: wall_choices(design),
            table: chosen.table.to_string(),
            fits_table: chosen.fits_old_table,
            problems: Vec::new(),
        }
    }
}

/// Those with no layout that passes come first.
fn wall_choices(design: &Design) -> Vec<WallChoice> {
    let obstacles = design.obstacles();
    let with_boundaries = design.obstacles_with_boundaries();
    let mut layouts = layouts_in_words(design);
    let mut choices = Vec::new();
    for wall in &design.walls {
        let id = wall.id.as_str();
        let mut lines = obstacles.get(id).map(obstacle_lines).unwrap_or_default();
        for line in with_boundaries.get(id).into_iter().flat_map(obstacle_lines) {
            lines.push(format!("With a boundary element: {line}"));
        }
        choices.push(WallChoice {
            wall: wall.id.clone(),
            passes: wall.passes(),
            chosen: layouts.remove(id).unwrap_or_default(),
            obstacle: lines.join("\n"),
        });
    }
    choices.sort_by_key(|choice| choice.passes);
    choices
}

/// Each wall's bars as the schedule calls them up, after its size and concrete if those were chosen too.
fn layouts_in_words(design: &Design) -> HashMap<&str, String> {
    const SIZE_AND_CONCRETE: usize = 2;
    let evaluation = &design.evaluation;
    let rows = (0..evaluation.walls.len()).map(|index| ScheduleRow::of(evaluation, index, None));
    let table = design_table(&Vec::from_iter(rows), evaluation.workbook.front.system);
    let skipped = if design.stiffness_keys().is_empty() {
        SIZE_AND_CONCRETE
    } else {
        0
    };
    let mut layouts = HashMap::new();
    for (wall, cells) in evaluation.workbook.walls.iter().zip(&table.rows) {
        let mut parts = Vec::new();
        for (column, cell) in table.columns.iter().zip(cells).skip(skipped) {
            if !cell.text.is_empty() {
                let part = format!(
                    "{} {} {}",
                    column.header.plain(),
                    cell.text.plain(),
                    column.unit
                );
                parts.push(part.trim_end().to_string());
            }
        }
        layouts.insert(wall.id.text.as_str(), parts.join(" · "));
    }
    layouts
}

fn obstacle_lines(obstacle: &Obstacle) -> Vec<String> {
    match obstacle {
        Obstacle::Checks(rows) => rows.iter().map(check_line).collect(),
        Obstacle::Cause(cause) => vec![cause.clone()],
    }
}

/// "aci318-19-shear under EQ1: fail 1.66. Shear strength"
fn check_line(row: &SummaryRow) -> String {
    let mut line = row.method.clone();
    if !row.load.is_empty() {
        line += &format!(" under {}", row.load);
    }
    if !line.is_empty() {
        line += ": ";
    }
    line += row.status.as_str();
    if !row.utilisation.is_empty() {
        line += &format!(" {}", row.utilisation);
    }
    if !row.cause.is_empty() {
        line += &format!(". {}", row.cause);
    }
    line
}

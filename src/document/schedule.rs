//! The schedule: a row for every wall, with its design and its utilisation in each kind of check.

use super::grid::{Grid, GridCell, GridColumn};
use super::plan_lengths::PlanLengths;
use super::wall_design::{BarSet, WallDesign};
use crate::engine::{Rating, Status, Utilisations};
use crate::formula::typeset::Prose;
use crate::methods::CheckKind;
use crate::quantity::{System, Unit};
use crate::results::Evaluation;
use crate::source::Located;

/// One wall in the schedule.
pub struct ScheduleRow<'e> {
    pub id: &'e Located,
    pub design: WallDesign,
    pub utilisations: &'e Utilisations,
    pub status: Status,
    /// The number of its chapter, if it has one.
    pub chapter: Option<usize>,
}

impl<'e> ScheduleRow<'e> {
    /// The row of the wall at this place in the workbook.
    pub fn of(evaluation: &'e Evaluation, index: usize, chapter: Option<usize>) -> Self {
        let wall = &evaluation.workbook.walls[index];
        let results = &evaluation.walls[index];
        Self {
            id: &wall.id,
            design: WallDesign::of(wall),
            utilisations: &results.utilisations,
            status: results.status,
            chapter,
        }
    }
}

pub fn schedule_table(rows: &[ScheduleRow], system: System) -> Grid {
    let mut grid = design_table(rows, system);
    grid.is_dense = true;
    grid.columns.insert(0, Prose::text("Wall").into());
    let kinds = CheckKind::ALL.map(CheckKind::title);
    for header in kinds.into_iter().chain(["Status", "Section"]) {
        grid.columns.push(Prose::text(header).into());
    }
    for (row, cells) in rows.iter().zip(&mut grid.rows) {
        cells.insert(0, GridCell::input(row.id.text.clone(), &row.id.origin));
        cells.extend(CheckKind::ALL.map(|kind| rating_cell(row.utilisations.of(kind))));
        cells.push(row.status.into());
        let chapter = row.chapter.map(|number| number.to_string());
        cells.push(chapter.unwrap_or_default().into());
    }
    grid.without_empty_columns()
}

/// The schedule's caption, and its columns of size, concrete and bars.
pub fn design_table(rows: &[ScheduleRow], system: System) -> Grid {
    let lengths = PlanLengths::new(system);
    let mut strengths = rows.iter().filter_map(|row| {
        let design = &row.design;
        design
            .cylinder_strength
            .as_ref()
            .or(design.cube_strength.as_ref())
    });
    let stress_unit = strengths.next().map(|first| first.in_system(system).unit);
    let stress_unit = stress_unit.unwrap_or_default();

    let mut grid = Grid::new(&caption(rows, &lengths), &["Size"]);
    grid.columns.push(GridColumn {
        header: Prose::text("Concrete"),
        unit: stress_unit.to_string(),
    });
    for header in ["Vertical", "Horizontal", "Ends", "Hoops"] {
        grid.columns.push(Prose::text(header).into());
    }
    for row in rows {
        let design = &row.design;
        let mut cells = vec![
            words(design.size(&lengths)),
            concrete(design, &stress_unit).into(),
        ];
        for sets in [
            &design.vertical,
            &design.horizontal,
            &design.ends,
            &design.hoops,
        ] {
            cells.push(words(call_ups(sets, &lengths)));
        }
        grid.rows.push(cells);
    }
    grid
}

/// A utilisation, or in words what stands in its place. Detailing is met or not.
pub fn rating_cell(rating: Option<&Rating>) -> GridCell {
    let Some(rating) = rating else {
        return GridCell::default();
    };
    let is_rated = rating.kind.is_strength() && rating.utilisation.is_some();
    let text = match rating.status {
        Status::Incomplete => "open".into(),
        Status::OutOfRange => "range".into(),
        _ if is_rated => rating.text(),
        Status::Fail if rating.kind.is_strength() => "fails".into(),
        Status::Fail => "not\u{a0}met".into(),
        Status::Pass | Status::Calculated => "met".into(),
    };
    // Detailing that is met has no shade, since its ratio says nothing of strength.
    let is_shaded = is_rated || rating.status.needs_attention();
    GridCell {
        status: is_shaded.then_some(rating.status),
        utilisation: is_shaded.then_some(rating.utilisation.unwrap_or(0.0)),
        ..text.into()
    }
}

fn caption(rows: &[ScheduleRow], lengths: &PlanLengths) -> String {
    let mut caption = format!(
        "Schedule. Sizes are in {}{}. Bars read diameter/spacing ×layers; those of ends are for each end.",
        lengths.unit_name(),
        lengths.bar_unit_aside()
    );
    let has = |status| {
        let mut kinds = rows
            .iter()
            .flat_map(|row| CheckKind::ALL.map(|kind| row.utilisations.of(kind)));
        kinds.any(|rating| rating.is_some_and(|rating| rating.status == status))
    };
    if has(Status::Incomplete) {
        caption += " “Open”: a check could not be made.";
    }
    if has(Status::OutOfRange) {
        caption += " “Range”: the wall is outside a method’s range.";
    }
    caption
}

fn concrete(design: &WallDesign, unit: &Unit) -> String {
    match (&design.cylinder_strength, &design.cube_strength) {
        (Some(cylinder), _) => cylinder.in_unit(unit.clone(), 4).number.to_string(),
        (None, Some(cube)) => format!("{} cube", cube.in_unit(unit.clone(), 4).number),
        (None, None) => String::new(),
    }
}

/// Each set that has bars, with its places where not all have it.
fn call_ups(sets: &[BarSet], lengths: &PlanLengths) -> String {
    let mut texts = Vec::new();
    for set in sets {
        let bars = set.call_up(lengths);
        let text = match &set.places[..] {
            _ if bars.is_empty() => continue,
            [] => bars,
            places => format!("{bars} ({})", places.join(", ")),
        };
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    texts.join("; ")
}

fn words(text: String) -> GridCell {
    GridCell {
        is_words: true,
        ..text.into()
    }
}

//! Puts a sheet's parts in order at the head of a wall's chapter.

use super::checks::{CheckRow, check_rows, checks_table, detailing_table, results_table};
use super::coverage::coverage_in_brief;
use super::design::design_table;
use super::diagram::Diagram;
use crate::document::builder::ChapterBuilder;
use crate::document::figures;
use crate::document::grid::Grid;
use crate::document::inputs::load_values;
use crate::document::notations::Notations;
use crate::document::plan_figures::wall_figure;
use crate::document::rich_text::RichText;
use crate::document::schedule::rating_cell;
use crate::document::step_trace::{StepSubject, TracedItem};
use crate::document::tree::SheetPart;
use crate::engine::{MethodResults, Status};
use crate::formula::typeset::Prose;
use crate::methods::CheckKind;
use crate::model::Wall;
use crate::quantity::System;
use crate::results::WallResults;

/// The forces of at most this many loads are given.
const MAX_LOADS: usize = 5;

/// Opens a chapter with its wall's sheet. Returns the place among the wall's results of the one whose diagram it has.
pub fn wall_sheet(pages: &mut ChapterBuilder, wall: &Wall, results: &WallResults) -> Option<usize> {
    let system = pages.system;
    let methods: Vec<&MethodResults> = results.methods().collect();
    let rows = check_rows(wall, &methods, system);
    let diagram = Diagram::of(wall, &methods, results, system);
    // A study's methods have no part in the sheet, so their symbols stay off it.
    let of_checks = Notations::of(methods.iter().map(|one| &one.bound.method));
    let of_chapter = std::mem::replace(&mut pages.notations, of_checks);

    add_table(pages, SheetPart::Verdict, verdict(results));
    let section = wall_figure(wall, system, figures::PlanSize::OnSheet);
    pages.figure(section.drawing, section.caption);
    pages.chapter.sheet.push(SheetPart::Drawing);
    add_table(
        pages,
        SheetPart::Design,
        design_table(wall, results, system),
    );
    if let Some(Diagram { plot, .. }) = &diagram {
        let chart = figures::small_chart(plot, system);
        pages.figure(chart, RichText::prose(&plot.caption));
        pages.chapter.sheet.push(SheetPart::Diagram);
    }
    add_table(
        pages,
        SheetPart::Loads,
        governing_loads(wall, &rows, system),
    );
    add_table(pages, SheetPart::Table, checks_table(wall, &methods, &rows));
    add_table(
        pages,
        SheetPart::Detailing,
        detailing_table(&methods, &rows),
    );
    add_table(
        pages,
        SheetPart::Table,
        results_table(wall, &methods, &rows, system),
    );
    add_table(
        pages,
        SheetPart::Table,
        coverage_in_brief(wall, results, &rows),
    );
    pages.notations = of_chapter;
    diagram.map(|diagram| diagram.method)
}

/// A table with no rows is left out.
fn add_table(pages: &mut ChapterBuilder, part: SheetPart, mut grid: Grid) {
    if grid.rows.is_empty() || grid.columns.is_empty() {
        return;
    }
    grid.is_dense = true;
    pages.table(grid);
    pages.chapter.sheet.push(part);
}

/// The wall's status, and its utilisation in each kind of check that it has.
fn verdict(results: &WallResults) -> Grid {
    let mut grid = Grid::new("", &["Result"]);
    let mut row = vec![results.status.into()];
    for kind in CheckKind::ALL {
        let Some(rating) = results.utilisations.of(kind) else {
            continue;
        };
        let mut cell = rating_cell(Some(rating));
        if rating.status.needs_attention() && rating.status != Status::Fail {
            cell.text = Prose::text(rating.status.as_str().replace('-', " "));
        }
        grid.columns.push(Prose::text(kind.title()).into());
        row.push(cell);
    }
    grid.rows.push(row);
    grid
}

/// The forces of the loads that govern the worst checks, in the wall's own order.
fn governing_loads(wall: &Wall, rows: &[CheckRow], system: System) -> Grid {
    let mut worst_first: Vec<_> = rows.iter().filter(|row| row.names_its_load()).collect();
    worst_first.sort_by(|a, b| a.rating.severity(&b.rating));
    // The worst of each kind comes before the next worst of any.
    let leaders = CheckKind::ALL.map(|kind| worst_first.iter().find(|row| row.rating.kind == kind));
    let mut loads = Vec::new();
    for row in leaders.into_iter().flatten().chain(&worst_first) {
        let load = row.rating.load;
        let is_named = wall.loads[load].name().is_some();
        if is_named && loads.len() < MAX_LOADS && !loads.contains(&load) {
            loads.push(load);
        }
    }
    loads.sort_unstable();
    let mut grid = load_values("", wall, &loads, system);
    grid.columns[0].header = Prose::text(match wall.loads.len() {
        count if count > loads.len() => format!("Governing loads, of {count}"),
        _ => "Loads".into(),
    });
    let subjects = loads.into_iter().map(StepSubject::Load);
    grid.trace_rows(subjects.map(|subject| subject.with(TracedItem::Forces)));
    grid.without_empty_columns()
}

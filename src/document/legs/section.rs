//! One method on the legs of a core: a table of the legs, and then a section for each that differs.

use std::collections::HashMap;

use super::balance::balance_tables;
use super::geometry::LegSymbols;
use crate::document::builder::ChapterBuilder;
use crate::document::grid::Grid;
use crate::document::method::{
    WorkedMethod, every_load, limits_of_method, stated_values, symbols_under_load, working,
};
use crate::document::outcomes::leg_forces;
use crate::document::repeats::PrintedSteps;
use crate::document::rich_text::RichText;
use crate::document::step_trace::TracedItem;
use crate::engine::{MethodResults, WallState};
use crate::formula::Value;
use crate::methods::{Role, base};
use crate::model::Load;
use crate::wording::{leg_aside, marked_title};

/// The title of the section that shares each load among the legs, by the load's index.
pub type SharedLoads = HashMap<usize, String>;

/// `legs` holds the method's results on each leg. The section opens with `texts`.
pub fn legs_method_section(
    pages: &mut ChapterBuilder,
    legs: &[WorkedMethod],
    symbols: &LegSymbols,
    shared: &mut SharedLoads,
    printed: &mut PrintedSteps,
    texts: Vec<RichText>,
    max_loads: Option<usize>,
) {
    let Some(worst) = MethodResults::governing_among(legs.iter().map(|leg| leg.results)) else {
        return;
    };
    let method = &worst.bound.method;
    pages.write_as([method]);
    let section = pages.section(&marked_title(&worst.bound));
    section.method = method.id.clone();
    section.status = Some(worst.worst().status);
    for text in texts {
        pages.text(text);
    }
    pages.table(leg_table(legs, pages));
    sharing(pages, legs, worst, shared);

    limits_of_method(pages, method);

    let max_loads = max_loads.map(|max| max.div_ceil(legs.len()));
    let mut worked: Vec<&WorkedMethod> = Vec::new();
    for leg in legs {
        let like = worked.iter().find(|other| are_alike(leg, other));
        let is_cited = !leg.comments.is_empty() || leg.results.agreements().next().is_some();
        match like {
            Some(other) if !is_cited => {
                pages.text(RichText::text(&likeness(leg, other)));
                every_load(pages, leg, max_loads);
            }
            _ => worked.push(leg),
        }
    }
    for leg in worked {
        let bound = &leg.results.bound;
        let section = pages.section(&(marked_title(bound) + &leg_aside(bound)));
        section.method = method.id.clone();
        section.status = Some(leg.results.worst().status);
        if let Some(own) = symbols.get(leg_id(leg)) {
            pages.printed_symbols = symbols_under_load(own, leg.wall, governing_load(leg));
        }
        working(pages, leg, Vec::new(), printed);
        every_load(pages, leg, max_loads);
    }
}

fn leg_id<'w>(leg: &WorkedMethod<'w>) -> &'w str {
    leg.wall.leg_id().unwrap_or_default()
}

fn governing_load<'w>(leg: &WorkedMethod<'w>) -> &'w Load {
    &leg.wall.loads[leg.results.governing]
}

fn leg_table(legs: &[WorkedMethod], pages: &ChapterBuilder) -> Grid {
    let mut grid = Grid::new("Each leg, under the load that governs it", &["Leg", "Load"]);
    for leg in legs {
        let load = governing_load(leg).name().unwrap_or("");
        grid.rows.push(vec![leg_id(leg).into(), load.into()]);
    }
    grid.append_columns(Grid::of(
        &leg_forces(legs.iter().map(governing_load)),
        pages.system,
    ));
    let outcomes = legs.iter().map(|leg| leg.results.worst());
    let checks = outcomes
        .clone()
        .map(|outcome| outcome.governing.clone().unwrap_or_default().into());
    grid.add_column("Governing check", checks);
    grid.add_column(
        "Utilisation",
        outcomes
            .clone()
            .map(|outcome| outcome.utilisation_text().into()),
    );
    grid.add_column("Status", outcomes.map(|outcome| outcome.status.into()));
    grid.trace_rows(
        legs.iter()
            .map(|leg| leg.subject().with(TracedItem::Outcome)),
    );
    grid.without_empty_columns()
}

/// How the load that governs the worst leg is shared, or where that is shown.
fn sharing(
    pages: &mut ChapterBuilder,
    legs: &[WorkedMethod],
    worst: &MethodResults,
    shared: &mut SharedLoads,
) {
    let index = worst.governing;
    let load = &legs[0].wall.loads[index];
    let Some(name) = load.name() else {
        return;
    };
    if let Some(title) = shared.get(&index) {
        let text =
            format!("Load {name} governs the core. The legs share it as shown under “{title}”.");
        pages.text(RichText::text(&text));
        return;
    }
    let opening = RichText::text(&format!(
        "Load {name} governs the core, and is shared among its legs"
    ));
    let values = stated_values(load, &legs[0].results.bound.method, pages.system);
    let mut sentence = RichText::join([opening, values], ": ");
    sentence.push_text(".");
    pages.lead(sentence);
    let walls: Vec<_> = legs.iter().map(|leg| leg.wall).collect();
    balance_tables(pages, &walls, index);
    shared.insert(index, marked_title(&worst.bound));
}

fn likeness(leg: &WorkedMethod, other: &WorkedMethod) -> String {
    let under = |leg| match governing_load(leg).name() {
        Some(name) => format!(" under load {name}"),
        None => String::new(),
    };
    format!(
        "Leg {} is not worked: but for direction, its inputs, forces and results{} are those of leg {}{}.",
        leg_id(leg),
        under(leg),
        leg_id(other),
        under(other),
    )
}

/// Whether two legs are worked with the same numbers under their governing loads, whichever way each runs.
fn are_alike(a: &WorkedMethod, b: &WorkedMethod) -> bool {
    let (first, second) = (a.results.worst(), b.results.worst());
    let have_same_checks = first.checks.len() == second.checks.len()
        && first.checks.iter().zip(&second.checks).all(|(a, b)| {
            a.label == b.label && a.state == b.state && are_close(a.utilisation, b.utilisation)
        });
    first.status == second.status
        && have_same_checks
        && first.givens == second.givens
        && first.notes.len() == second.notes.len()
        && first
            .values
            .iter()
            .zip(second.values.iter())
            .all(|(a, b)| have_same_size(a, b))
        && have_same_forces(governing_load(a), governing_load(b))
        && have_same_inputs(a, b)
}

fn have_same_forces(a: &Load, b: &Load) -> bool {
    let (Some(a), Some(b)) = (&a.leg, &b.leg) else {
        return false;
    };
    are_close(a.axial, b.axial)
        && are_close(a.shear.map(f64::abs), b.shear.map(f64::abs))
        && are_close(a.moment.map(f64::abs), b.moment.map(f64::abs))
}

fn have_same_inputs(a: &WorkedMethod, b: &WorkedMethod) -> bool {
    let first = WallState::new(a.wall, governing_load(a).compressed_end());
    let second = WallState::new(b.wall, governing_load(b).compressed_end());
    let mut slots = a.sheet.wall_slots.union(&b.sheet.wall_slots);
    slots.all(|slot| {
        base().symbols[slot.0].role == Role::Geometry
            || have_same_size(first.cells[slot.0].ok(), second.cells[slot.0].ok())
    })
}

fn have_same_size(a: Option<Value>, b: Option<Value>) -> bool {
    match (a, b) {
        (Some(Value::Number(a)), Some(Value::Number(b))) => are_close(Some(a.abs()), Some(b.abs())),
        _ => a == b,
    }
}

/// Equal to well within the figures that are printed.
fn are_close(a: Option<f64>, b: Option<f64>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => (a - b).abs() <= 1e-6 * a.abs().max(b.abs()),
        _ => a == b,
    }
}

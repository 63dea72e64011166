//! A wall's load cases, and a combined load worked as sums of them.

use super::builder::ChapterBuilder;
use super::conversions::conversions_sentence;
use super::grid::Grid;
use super::inputs::{TableRows, add_input_columns, load_table};
use super::rich_text::RichText;
use super::step_trace::TypedTable;
use super::worksheet::WorkedStep;
use crate::formula::typeset::{Equation, Fence, Math, Notation, Prose, Sign};
use crate::methods::{base, core_force_name};
use crate::model::combinations::{Combinations, factor_number};
use crate::model::{Group, Input, Key, Load, Term, Wall};
use crate::quantity::{RESULT_DIGITS, System, Written};

/// A wall with cases has scores of loads, so each method's table shows only this many of the worst.
pub const WORST_COMBINED_LOADS: usize = 10;
/// Past this many, the combined loads are left to the table of cases and the list of combinations.
const MAX_LISTED_LOADS: usize = 40;
/// As many as an export gives.
const MAX_TERM_FIGURES: usize = 8;

/// A wall's cases as they were read, and its loads if they are few.
pub fn case_tables(pages: &mut ChapterBuilder, wall: &Wall, combinations: &Combinations) {
    pages.table(case_table(wall, combinations, pages.system).traced_as(TypedTable::Cases));

    if wall.has_only_service_loads() {
        // The warning of that has listed them.
        return;
    }
    if wall.loads.len() <= MAX_LISTED_LOADS {
        pages.table(load_table(wall, pages.system));
    } else {
        pages.text(RichText::text(&format!(
            "The wall is checked under {} loads, by the combinations under “Basis and sources”. The JSON has the forces of each.",
            wall.loads.len()
        )));
    }
}

/// A row for each set of forces of each case.
pub fn case_table(wall: &Wall, combinations: &Combinations, system: System) -> Grid {
    let has_storeys = wall
        .cases
        .iter()
        .any(|one| one.station.storey != wall.cases[0].station.storey);
    let mut grid = Grid::new("", &["Case"]);
    let mut inputs = Vec::new();
    let mut origins = Vec::new();
    for forces in wall.cases.iter() {
        let mut label = forces.label(&combinations.cases[forces.index].name.text);
        if has_storeys && let Some(storey) = &forces.station.storey {
            label = format!("{storey}: {label}");
        }
        for row in &forces.rows {
            grid.rows.push(vec![label.clone().into()]);
            inputs.push(row);
            origins.push((row, &forces.origin));
        }
    }
    add_input_columns(&mut grid, Group::Load, &inputs, header_in_words, system);
    let mut caption = String::from(
        "Load cases, with no factors. Compression is positive, and each other force has the axes and sign of its source.",
    );
    let (table, cells) = TableRows::origin_column(&origins);
    if let Some(table) = table {
        caption += &format!(" Rows are those of {table}.");
    }
    caption += &conversions_sentence(Group::Load, &inputs, system);
    grid.caption = Prose::text(caption);
    grid.add_column("Origin", cells);
    grid.without_empty_columns()
}

/// The symbols are those of factored forces, so a case's go by their names.
fn header_in_words(key: &Key) -> Prose {
    let words = key.path.replace('_', " ");
    Prose::text(words[..1].to_uppercase() + &words[1..])
}

/// Works the forces of a combined load, or cites the step of this chapter that has.
pub fn load_sums(pages: &mut ChapterBuilder, load: &Load) {
    let (Some(combination), Some(name)) = (&load.combination, load.name()) else {
        return;
    };
    let mut about = format!("{}: {}", combination.id.text, combination.sum_in_words());
    if let Some(number) = pages.summed_loads.get(name) {
        about += &format!(". Its forces are summed in step {number}.");
        pages.lead(RichText::text(&format!("Combination {about}")));
        return;
    }
    let mut step = WorkedStep {
        about: Prose::text(format!("Combination {about}")),
        reference: combination.source().into(),
        origin: Some(combination.id.origin.clone()),
        ..WorkedStep::default()
    };
    for (key, input) in load.stated().iter() {
        let symbol = Math::Symbol(load_notation(load, key));
        step.equations
            .push(sum_equation(symbol, input, pages.system));
    }
    pages.step(&step, Vec::new());
    let number = pages.last_step_number().to_string();
    pages.summed_loads.insert(name.into(), number);
}

/// The symbol of one of a load's keys. On a leg, the forces go by the symbols of the whole core.
pub fn load_notation(load: &Load, key: &Key) -> Notation {
    match core_force_name(key) {
        Some(name) if load.leg.is_some() => base().symbols[base().slot(name).0].notation.clone(),
        _ => Notation::of_name(&key.show),
    }
}

/// As in `N_u = 1.2 × 850 kN + 1.6 × 320 kN = 1532 kN`.
pub fn sum_equation(symbol: Math, input: &Input, system: System) -> Equation {
    let sum = input.written.in_system(system);
    let figures = figures_of_terms(input.terms(), &sum);
    let mut row = Vec::new();
    for term in input.terms() {
        let (is_subtracted, product) =
            signed_product(term, term.force().in_unit(sum.unit.clone(), figures));
        match (is_subtracted, row.is_empty()) {
            (true, true) => row.push(Math::Sign(Sign::Negative)),
            (true, false) => row.push(Math::Sign(Sign::Minus)),
            (false, true) => {}
            (false, false) => row.push(Math::Sign(Sign::Plus)),
        }
        row.push(product);
    }
    let mut equation = Equation::new(symbol);
    if !row.is_empty() {
        equation = equation.equals(Math::Row(row));
    }
    equation.result(Math::written(&sum))
}

/// Converted forces that nearly cancel need more figures to give their sum.
fn figures_of_terms(terms: &[Term], sum: &Written) -> usize {
    for figures in RESULT_DIGITS..MAX_TERM_FIGURES {
        let printed = |term: &Term| term.force().in_unit(sum.unit.clone(), figures).as_printed();
        let redone: f64 = terms.iter().map(|term| term.factor * printed(term)).sum();
        if (redone - sum.value).abs() <= 2.0 * sum.rounding() {
            return figures;
        }
    }
    MAX_TERM_FIGURES
}

/// Whether a term is subtracted, and the size of its factor times its force. A spectrum's force is only a size.
fn signed_product(term: &Term, mut force: Written) -> (bool, Math) {
    let mut is_subtracted = term.factor < 0.0;
    if term.case.is_spectrum && force.value < 0.0 {
        is_subtracted = !is_subtracted;
        force = force.negated();
    }
    let mut operand = Math::written(&force);
    if force.value < 0.0 {
        operand = Math::Fenced(Fence::Round, Box::new(operand));
    }
    let factor = Math::Number(factor_number(term.factor.abs()));
    let product = Math::Row(vec![factor, Math::Sign(Sign::Times), operand]);
    (is_subtracted, product)
}

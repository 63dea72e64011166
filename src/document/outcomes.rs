//! The table of one method's outcome under each load of a wall.

use super::builder::ChapterBuilder;
use super::grid::Grid;
use super::inputs::load_values;
use super::note_title::NoteTitle;
use super::rich_text::RichText;
use super::step_trace::{StepSubject, TracedItem};
use crate::engine::{MethodResults, Status};
use crate::formula::Value;
use crate::formula::typeset::{Claim, Math, Prose};
use crate::methods::kernels::{Cell, Table};
use crate::model::{Load, Wall};
use crate::wording::{leg_aside, note_prose, value_phrase};

/// A load's name, its kind and three forces. More would split the table, so they are left to the wall's table of loads.
const MOST_COLUMNS_OF_A_LOAD: usize = 5;
/// A table of more loads than this keeps only the columns that tell something new, so that it may stand in two runs.
const FEW_LOADS: usize = 3;

/// The places of the loads that the method did not skip.
pub fn checked_loads(results: &MethodResults) -> Vec<usize> {
    let loads = 0..results.outcomes.len();
    loads
        .filter(|load| !results.outcomes[*load].is_skipped)
        .collect()
}

/// With `max_loads`, the table shows only that many of the worst. The results are at `place` among the wall's.
pub fn outcome_table(
    pages: &mut ChapterBuilder,
    wall: &Wall,
    results: &MethodResults,
    place: usize,
    max_loads: Option<usize>,
) {
    let outcomes = &results.outcomes;
    let mut shown = checked_loads(results);
    if let Some(sentence) = same_under_every_load(wall, results, &shown) {
        pages.note(NoteTitle::Footnote, RichText::text(&sentence));
        return;
    }
    let mut left_out = Vec::new();
    if let Some(max) = max_loads
        && max < shown.len()
    {
        // The load that is worked comes first among its equals.
        shown.sort_by_key(|load| *load != results.governing);
        shown.sort_by(|a, b| outcomes[*a].severity(&outcomes[*b]));
        left_out = shown.split_off(max);
    }

    let mut grid = load_values(
        &caption(results, &shown, &left_out),
        wall,
        &shown,
        pages.system,
    );
    let is_long = shown.len() > FEW_LOADS;
    if pages.has_table_of_loads
        && (is_long || grid.clone().without_empty_columns().columns.len() > MOST_COLUMNS_OF_A_LOAD)
    {
        grid.keep_columns(1);
    }
    let loads = shown.iter().map(|load| &wall.loads[*load]);
    grid.append_columns(Grid::of(&leg_forces(loads), pages.system));
    let mut values = Grid::of(&headline_values(results, &shown), pages.system);
    let mut passing = shown
        .iter()
        .map(|load| outcomes[*load].status == Status::Pass);
    let says_all_pass = is_long && left_out.is_empty() && passing.all(|passes| passes);
    if says_all_pass {
        let shared = take_shared_values(&mut values);
        grid.caption = grid
            .caption
            .then(". ", &Prose::text("All pass").then(", each with ", &shared));
    }
    grid.append_columns(values);
    let utilisations = shown
        .iter()
        .map(|load| outcomes[*load].utilisation_text().into());
    grid.add_column("Utilisation", utilisations);
    if !says_all_pass {
        let statuses = shown.iter().map(|load| outcomes[*load].status.into());
        grid.add_column("Status", statuses);
    }

    let subjects = shown
        .iter()
        .map(|&load| StepSubject::Method { place, load });
    grid.trace_rows(subjects.map(|subject| subject.with(TracedItem::Outcome)));

    let mut notes = Vec::new();
    let mut citations = Vec::new();
    for load in shown {
        let mut numbers = Vec::new();
        for note in notes_on_load(wall, results, load) {
            numbers.push(number_among(&mut notes, note).to_string());
        }
        citations.push(numbers.join(", ").into());
    }
    grid.add_column("Note", citations);
    grid.may_halve = true;
    pages.table(grid.without_empty_columns());
    pages.numbered_notes(&notes);
}

/// Takes out the columns that have one number in every row, and lists those numbers.
fn take_shared_values(grid: &mut Grid) -> Prose {
    let mut shared = Prose::default();
    for index in (0..grid.columns.len()).rev() {
        let first = grid.rows[0][index].text.clone();
        let is_number = first
            .plain()
            .trim_start_matches('−')
            .starts_with(|c: char| c.is_ascii_digit());
        if is_number && grid.column(index).all(|cell| cell.text == first) {
            let column = &grid.columns[index];
            let value = first.then("\u{a0}", &Prose::text(&column.unit));
            shared = column.header.then(" = ", &value).then(", ", &shared);
            grid.remove_column(index);
        }
    }
    shared
}

/// A sentence in place of a table whose rows would all be those of the load that is worked.
fn same_under_every_load(wall: &Wall, results: &MethodResults, loads: &[usize]) -> Option<String> {
    let worst = results.worst();
    let headline = &results.bound.method.headline;
    let is_like_worst = |load: &usize| {
        let outcome = &results.outcomes[*load];
        outcome.status == Status::Pass
            && outcome.utilisation == worst.utilisation
            && notes_on_load(wall, results, *load).is_empty()
            && headline
                .iter()
                .all(|slot| results.value(*load, *slot) == results.value(results.governing, *slot))
    };
    if !loads.iter().all(is_like_worst) {
        return None;
    }
    let utilisation = match worst.utilisation {
        Some(_) => format!(", each with a utilisation of {}", worst.utilisation_text()),
        None => String::new(),
    };
    let leg = leg_aside(&results.bound);
    let all_pass = match loads.len() {
        2 => "Both loads that are checked pass".into(),
        count => format!("The {count} loads that are checked all pass"),
    };
    Some(format!("{all_pass}{leg}{utilisation}."))
}

fn caption(results: &MethodResults, shown: &[usize], left_out: &[usize]) -> String {
    let checked = shown.len() + left_out.len();
    let noun = if checked < results.outcomes.len() {
        results.bound.method.loads.noun()
    } else {
        "load"
    };
    let leg = leg_aside(&results.bound);
    if left_out.is_empty() {
        return format!("Every {noun}{leg}");
    }
    let mut caption = format!(
        "The {} worst of {checked} {noun}s{leg}. The JSON has them all",
        shown.len()
    );
    let not_passing = left_out
        .iter()
        .filter(|load| results.outcomes[**load].status.needs_attention())
        .count();
    if not_passing > 0 {
        caption += &format!(", with {not_passing} more that do not pass");
    }
    caption
}

/// A leg's share of each load. The cells are empty for the loads of any other wall.
pub fn leg_forces<'l>(loads: impl Iterator<Item = &'l Load>) -> Table {
    let mut table = Table::new("", &[("$N_u$", "kN"), ("$V_u$", "kN"), ("$M_u$", "kN*m")]);
    for load in loads {
        let forces = match &load.leg {
            Some(share) => [share.axial, share.shear, share.moment],
            None => [None; 3],
        };
        table.rows.push(
            forces
                .map(|force| force.map_or(Cell::Empty, Cell::Number))
                .into(),
        );
    }
    table
}

/// The method's main results, with a row for each load.
fn headline_values(results: &MethodResults, loads: &[usize]) -> Table {
    let method = &results.bound.method;
    let mut table = Table::default();
    for slot in &method.headline {
        let symbol = method.symbol(*slot);
        // A finding in words has no symbol that the steps print.
        let header = if symbol.ty.dimension().is_none() && !symbol.about.is_empty() {
            symbol.about.clone()
        } else {
            Prose::math(Math::Symbol(symbol.notation.clone()))
        };
        table.columns.push((header, symbol.shown_in()));
    }
    for load in loads {
        let mut row = Vec::new();
        for slot in &method.headline {
            row.push(match results.value(*load, *slot) {
                Some(Value::Number(number)) => Cell::Number(number),
                Some(other) => {
                    let phrases = &method.symbol(*slot).phrases;
                    Cell::text(phrases.stated(Claim::Is(other)).unwrap_or(other.words()))
                }
                None => Cell::Empty,
            });
        }
        table.rows.push(row);
    }
    table
}

/// Why a load has its status, unless its utilisation says so, and the values given for that load alone.
fn notes_on_load(wall: &Wall, results: &MethodResults, load: usize) -> Vec<Prose> {
    let bound = &results.bound;
    let outcome = &results.outcomes[load];
    let mut notes = Vec::new();
    let fails_by_utilisation = outcome.status == Status::Fail && outcome.utilisation.is_some();
    if !fails_by_utilisation && let Some(cause) = outcome.cause() {
        notes.push(note_prose(cause, bound));
    }
    for slot in &outcome.givens {
        if let Some(given) = bound.given(*slot, &wall.loads[load])
            && given.load.is_some()
        {
            let reason = given.reason.as_deref().unwrap_or("no reason is stated");
            let value = value_phrase(bound.method.symbol(given.slot), &given.stated);
            notes.push(value.then(" is given: ", &Prose::text(reason)));
        }
    }
    notes
}

/// The number of a note, counted from one. A new note is added to the others.
fn number_among(notes: &mut Vec<Prose>, note: Prose) -> usize {
    if let Some(index) = notes.iter().position(|known| *known == note) {
        return index + 1;
    }
    notes.push(note);
    notes.len()
}

//! Every check of a wall, each under its worst load and on its worst leg.

use indexmap::IndexMap;

use super::comparison::{ComparedSide, Comparison};
use super::names::{are_of_one_code, goes_unnamed, is_of_the_only_code, name_beside_a_check};
use crate::document::grid::{Grid, GridCell};
use crate::document::schedule::rating_cell;
use crate::document::step_trace::{StepSubject, StepTrace, TracedItem};
use crate::document::worksheet::StepWriter;
use crate::engine::{MethodResults, Rating, Run, Status, StepResult, WallStates};
use crate::formula::typeset::{Math, Prose};
use crate::methods::Action;
use crate::methods::binding::BoundMethod;
use crate::model::Wall;
use crate::quantity::System;
use crate::wording::marked_title;

/// One check at its worst, or a method's status that no check gave.
pub struct CheckRow {
    pub rating: Rating,
    pub about: Prose,
    pub reference: String,
    comparison: Option<Comparison>,
}

impl CheckRow {
    pub fn is_met_detailing(&self) -> bool {
        !self.rating.kind.is_strength() && !self.rating.status.needs_attention()
    }

    pub fn names_its_load(&self) -> bool {
        self.rating.kind.is_strength() && self.rating.check.is_some()
            || self.rating.status == Status::Fail
    }

    fn is_worse_than(&self, other: &Self) -> bool {
        let ratio = |row: &Self| row.comparison.as_ref().map_or(0.0, Comparison::ratio);
        let order = self.rating.severity(&other.rating);
        order.then(ratio(other).total_cmp(&ratio(self))).is_lt()
    }

    pub fn values(&self) -> String {
        self.comparison
            .as_ref()
            .map(Comparison::values)
            .unwrap_or_default()
    }

    /// Whether one row can stand for both: they are one check on two legs, at two ends or in two methods of a suite.
    /// Two failures are kept apart, unless they differ only in their leg.
    fn is_like(&self, other: &Self, methods: &[&MethodResults]) -> bool {
        let ours = &methods[self.rating.method].bound;
        let theirs = &methods[other.rating.method].bound;
        let is_one_call = is_one_call(ours, theirs);
        let slot = |bound: &BoundMethod, rating: &Rating| {
            rating.check.map(|label| bound.method.checks[label].slot)
        };
        if is_one_call && slot(ours, &self.rating) == slot(theirs, &other.rating) {
            return true;
        }
        let both_fail = self.rating.status == Status::Fail && other.rating.status == Status::Fail;
        (is_one_call || goes_unnamed(ours) && goes_unnamed(theirs))
            && self.rating.kind == other.rating.kind
            && self.rating.check.is_some()
            && !self.about.is_empty()
            && self.about.plain() == other.about.plain()
            && self.reference == other.reference
            && (!both_fail || self.values() == other.values())
    }

    /// Whether two methods of one code compare the same values under the same clause, as when that of shear guards
    /// against too great an axial load. A failure or a limit of detailing must also have the same name.
    fn repeats(&self, other: &Self, methods: &[&MethodResults]) -> bool {
        let ours = &methods[self.rating.method].bound;
        let theirs = &methods[other.rating.method].bound;
        let is_strength = self.rating.kind.is_strength();
        let may_differ_in_name = is_strength && self.rating.status == Status::Pass;
        are_of_one_code(ours, theirs)
            && !is_one_call(ours, theirs)
            && self.comparison.is_some()
            && self.rating.status == other.rating.status
            && is_strength == other.rating.kind.is_strength()
            && (!is_strength || self.rating.load == other.rating.load)
            && self.reference == other.reference
            && self.values() == other.values()
            && (may_differ_in_name || self.about.plain() == other.about.plain())
    }

    /// The name of its method, where the sheet would not be clear without it.
    pub fn method_name(&self, rows: &[CheckRow], methods: &[&MethodResults]) -> String {
        let bound = &methods[self.rating.method].bound;
        let has_namesake = rows.iter().any(|other| {
            other.is_met_detailing() == self.is_met_detailing()
                && other.about.plain() == self.about.plain()
                && !is_one_call(bound, &methods[other.rating.method].bound)
        });
        let needs_name = has_namesake || !is_of_the_only_code(bound, methods);
        if needs_name && !goes_unnamed(bound) {
            name_beside_a_check(bound)
        } else {
            String::new()
        }
    }
}

fn is_one_call(ours: &BoundMethod, theirs: &BoundMethod) -> bool {
    std::sync::Arc::ptr_eq(&ours.method, &theirs.method) && ours.label == theirs.label
}

/// By kind, and then in the order that they are worked.
pub fn check_rows(wall: &Wall, methods: &[&MethodResults], system: System) -> Vec<CheckRow> {
    let mut rows: Vec<CheckRow> = Vec::new();
    for (place, results) in methods.iter().enumerate() {
        for row in rows_of_method(wall, results, place, system) {
            match rows.iter_mut().find(|known| known.is_like(&row, methods)) {
                Some(known) if row.is_worse_than(known) => *known = row,
                Some(_) => {}
                None => rows.push(row),
            }
        }
    }
    let mut rows = without_repeats(rows, methods);
    rows.sort_by_key(|row| row.rating.kind);
    rows
}

/// Of two rows that say the same, the first stays, unless only the second has a utilisation.
fn without_repeats(rows: Vec<CheckRow>, methods: &[&MethodResults]) -> Vec<CheckRow> {
    let mut kept: Vec<CheckRow> = Vec::new();
    for row in rows {
        match kept.iter_mut().find(|known| known.repeats(&row, methods)) {
            Some(known)
                if known.rating.utilisation.is_none() && row.rating.utilisation.is_some() =>
            {
                *known = row;
            }
            Some(_) => {}
            None => kept.push(row),
        }
    }
    kept
}

pub fn rows_of_method(
    wall: &Wall,
    results: &MethodResults,
    place: usize,
    system: System,
) -> Vec<CheckRow> {
    let wall = results.ran_on(wall);
    let states = WallStates::new(wall);
    let mut runs = IndexMap::new();
    let mut rows = Vec::new();
    for rating in results.worst_ratings(place) {
        let Some(label) = rating.check else {
            rows.push(CheckRow {
                rating,
                about: Prose::text(marked_title(&results.bound)),
                reference: String::new(),
                comparison: None,
            });
            continue;
        };
        let load = &wall.loads[rating.load];
        let run = runs
            .entry(rating.load)
            .or_insert_with(|| Run::new(&results.bound, states.under(load), load));
        rows.push(row_of_check(rating, label, &StepWriter::new(run, system)));
    }
    rows
}

fn row_of_check(rating: Rating, label: usize, writer: &StepWriter) -> CheckRow {
    let check = &writer.run.method().checks[label];
    let mut row = CheckRow {
        rating,
        about: Prose::text(&check.about),
        reference: check.reference.clone(),
        comparison: None,
    };
    for event in &writer.run.events {
        if let Action::Check {
            condition,
            label: reached,
            ..
        } = &event.step.action
            && *reached == label
            && matches!(event.result, StepResult::Decided(Ok(_)))
        {
            row.about = writer.fill(&event.step.about);
            row.comparison = Comparison::of(condition, writer);
        }
    }
    if row.about.is_empty() {
        row.about = Prose::math(Math::Text(check.id.replace('-', " ")));
    }
    row
}

/// The checks of strength, and those of detailing that are not met.
pub fn checks_table(wall: &Wall, methods: &[&MethodResults], rows: &[CheckRow]) -> Grid {
    let title = match wall.core {
        Some(_) => "Check, at its worst load, leg and end",
        None => "Check, at its worst load and end",
    };
    let headers = [
        title,
        "Method",
        "Leg",
        "Clause",
        "Load",
        "",
        "Demand",
        "",
        "Capacity",
        "Utilisation",
        "Result",
    ];
    let mut grid = Grid::new("", &headers);
    for row in rows.iter().filter(|row| !row.is_met_detailing()) {
        let bound = &methods[row.rating.method].bound;
        let is_of_check = row.rating.check.is_some();
        let load = wall.loads[row.rating.load]
            .name()
            .filter(|_| row.names_its_load());
        let mut cells = vec![
            row.about.clone().into(),
            if is_of_check {
                row.method_name(rows, methods)
            } else {
                String::new()
            }
            .into(),
            bound.leg.as_deref().unwrap_or("").into(),
            words(&row.reference),
            words(load.unwrap_or("")),
        ];
        cells.extend(side_cells(row.comparison.as_ref().map(Comparison::demand)));
        cells.extend(side_cells(
            row.comparison.as_ref().map(Comparison::capacity),
        ));
        cells.push(match row.rating.utilisation {
            Some(_) => GridCell {
                text: Prose::text(row.rating.text()),
                ..rating_cell(Some(&row.rating))
            },
            None => GridCell::default(),
        });
        let mut result = GridCell::from(row.rating.status);
        // The steps have this word for a check whose method cannot pass a wall.
        if is_of_check && row.rating.status == Status::Calculated {
            result.text = Prose::text("HOLDS");
        }
        cells.push(result);
        grid.push_traced(cells, Some(StepTrace::of_rating(&row.rating)));
    }
    grid.without_empty_columns()
}

/// The checks of detailing that are met.
pub fn detailing_table(methods: &[&MethodResults], rows: &[CheckRow]) -> Grid {
    let mut grid = Grid::new("", &["Detailing that is met", "Leg", "Clause", "Values"]);
    let met: Vec<_> = rows.iter().filter(|row| row.is_met_detailing()).collect();
    let names: Vec<_> = met
        .iter()
        .map(|row| row.method_name(rows, methods))
        .collect();
    let has_one_source = names.iter().all(|name| *name == names[0]);
    if has_one_source && let Some(name) = names.first().filter(|name| !name.is_empty()) {
        grid.columns[0].header = Prose::text(format!("Detailing that is met: {name}"));
    }
    for (row, name) in met.iter().zip(&names) {
        let about = if has_one_source || name.is_empty() {
            row.about.clone()
        } else {
            row.about.then(" ", &Prose::text(format!("({name})")))
        };
        let leg = methods[row.rating.method].bound.leg.as_deref();
        let cells = vec![
            about.into(),
            leg.unwrap_or("").into(),
            words(&row.reference),
            row.values().into(),
        ];
        grid.push_traced(cells, Some(StepTrace::of_rating(&row.rating)));
    }
    grid.without_empty_columns()
}

/// The main results of the methods that made no check.
pub fn results_table(
    wall: &Wall,
    methods: &[&MethodResults],
    rows: &[CheckRow],
    system: System,
) -> Grid {
    let mut grid = Grid::new("", &["Calculated, with no check", "Leg", "Load", "Results"]);
    grid.ends_in_prose = true;
    for (place, results) in methods.iter().enumerate() {
        let has_checks = results
            .outcomes
            .iter()
            .any(|outcome| !outcome.checks.is_empty());
        if has_checks || rows.iter().any(|row| row.rating.method == place) {
            continue;
        }
        let load = &results.ran_on(wall).loads[results.governing];
        let mut values = Prose::default();
        for (symbol, value) in headline_values(wall, results, system) {
            let result = equals(symbol).then("\u{a0}", &Prose::math(value));
            values = values.then("; ", &result);
        }
        if !values.is_empty() {
            let cells = vec![
                marked_title(&results.bound).into(),
                results.bound.leg.as_deref().unwrap_or("").into(),
                words(load.name().unwrap_or("")),
                values.into(),
            ];
            let load = results.governing;
            let subject = StepSubject::Method { place, load };
            let item = TracedItem::Symbols(results.bound.method.headline.clone());
            grid.push_traced(cells, Some(subject.with(item)));
        }
    }
    grid.without_empty_columns()
}

/// The symbol and the value of each main result that a method has under its governing load.
pub fn headline_values(wall: &Wall, results: &MethodResults, system: System) -> Vec<(Math, Math)> {
    let wall = results.ran_on(wall);
    let load = &wall.loads[results.governing];
    let states = WallStates::new(wall);
    let run = Run::new(&results.bound, states.under(load), load);
    let writer = StepWriter::new(&run, system);
    let mut values = Vec::new();
    for slot in &results.bound.method.headline {
        if let Some(value) = writer.typesetter().value(*slot) {
            values.push((writer.symbol(*slot), value));
        }
    }
    values
}

/// A side's symbol, and its value.
fn side_cells(side: Option<&ComparedSide>) -> [GridCell; 2] {
    let Some(side) = side else {
        return Default::default();
    };
    let symbol = side.symbol.clone().map(equals).unwrap_or_default();
    [symbol.into(), side.value.plain().into()]
}

fn equals(symbol: Math) -> Prose {
    Prose::math(symbol).then("", &Prose::text("\u{a0}="))
}

fn words(text: &str) -> GridCell {
    GridCell {
        is_words: true,
        ..text.into()
    }
}

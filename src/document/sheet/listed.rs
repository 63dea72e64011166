//! What a wall's sheet says of its checks and main results, as plain text.

use super::checks::{CheckRow, check_rows, headline_values, rows_of_method};
use crate::engine::{MethodResults, Rating};
use crate::model::Wall;
use crate::results::Evaluation;

/// One row of a sheet's checks.
pub struct ListedCheck {
    pub rating: Rating,
    /// With the name of its method, where the sheet gives that.
    pub about: String,
    pub leg: Option<String>,
    pub reference: String,
    /// Empty where the sheet names none.
    pub load: String,
    /// As in "200 ≤ 450 mm". Empty if no comparison decides it.
    pub values: String,
}

/// One main result of a method, under its governing load and on its worst leg.
pub struct ListedValue {
    /// The label of the call, or else the id of its method.
    pub call: String,
    pub method: String,
    pub symbol: String,
    /// With its unit.
    pub value: String,
    pub leg: Option<String>,
    pub load: Option<String>,
}

/// By kind, with the detailing that is met last.
pub fn listed_checks(evaluation: &Evaluation, index: usize) -> Vec<ListedCheck> {
    let wall = &evaluation.workbook.walls[index];
    let methods: Vec<_> = evaluation.walls[index].methods().collect();
    let mut rows = check_rows(wall, &methods, evaluation.workbook.front.system);
    rows.sort_by_key(|row| row.is_met_detailing());
    in_words(&rows, wall, &methods)
}

/// Each check of each method on each leg, even where one row of the sheet stands for several.
pub fn made_checks(evaluation: &Evaluation, index: usize) -> Vec<ListedCheck> {
    let wall = &evaluation.workbook.walls[index];
    let methods: Vec<_> = evaluation.walls[index].methods().collect();
    let mut rows = Vec::new();
    for (place, results) in methods.iter().enumerate() {
        rows.extend(rows_of_method(
            wall,
            results,
            place,
            evaluation.workbook.front.system,
        ));
    }
    in_words(&rows, wall, &methods)
}

fn in_words(rows: &[CheckRow], wall: &Wall, methods: &[&MethodResults]) -> Vec<ListedCheck> {
    let mut listed = Vec::new();
    for row in rows {
        let mut about = row.about.plain().to_string();
        let method = row.method_name(rows, methods);
        if row.rating.check.is_some() && !method.is_empty() {
            about = format!("{about} ({method})");
        }
        let load = wall.loads[row.rating.load].name();
        listed.push(ListedCheck {
            rating: row.rating,
            about,
            leg: methods[row.rating.method].bound.leg.clone(),
            reference: row.reference.clone(),
            load: load.filter(|_| row.names_its_load()).unwrap_or("").into(),
            values: row.values(),
        });
    }
    listed
}

/// In the order of the wall's methods.
pub fn listed_values(evaluation: &Evaluation, index: usize) -> Vec<ListedValue> {
    let wall = &evaluation.workbook.walls[index];
    let methods: Vec<_> = evaluation.walls[index].methods().collect();
    let mut listed = Vec::new();
    for results in MethodResults::worst_of_each_call(&methods) {
        let bound = &results.bound;
        let load = results.ran_on(wall).loads[results.governing].name();
        for (symbol, value) in headline_values(wall, results, evaluation.workbook.front.system) {
            listed.push(ListedValue {
                call: bound.name().into(),
                method: bound.short_title(),
                symbol: symbol.plain(),
                value: value.plain(),
                leg: bound.leg.clone(),
                load: load.map(String::from),
            });
        }
    }
    listed
}

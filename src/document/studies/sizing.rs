//! A sizing as its answer and a table of the values tried.

use super::phrases::{key_label, key_symbol, status_cell};
use crate::document::worksheet::{Line, Verdict, VerdictState};
use crate::formula::typeset::Prose;
use crate::methods::binding::BoundMethod;
use crate::methods::kernels::{Cell, Table};
use crate::quantity::System;
use crate::studies::{SizingResults, SizingTrial};
use crate::wording::note_prose;

const MAX_ROWS: usize = 15;

pub fn sizing_lines(sizing: &SizingResults, system: System) -> Vec<Line> {
    let mut lines = vec![
        Line::Verdict(verdict(sizing, system)),
        Line::Table(table(sizing)),
    ];
    if let Some(trial) = sizing.nearest_miss() {
        let bound = &sizing.methods[trial.method];
        let lead = Prose::text(format!(
            "At {}, by {}.",
            trial.value.in_system(system),
            bound.short_title()
        ));
        let cause = match trial.outcome.cause() {
            Some(cause) => note_prose(cause, bound),
            None => Prose::text("It makes no check of this wall."),
        };
        lines.push(Line::Footnote(lead.then(" ", &cause)));
    }
    lines
}

/// Which end of the passing values is sought, as the workbook's `find` spells it.
pub fn sought_word(sizing: &SizingResults) -> &'static str {
    if sizing.request.seeks_greatest {
        "greatest"
    } else {
        "least"
    }
}

fn verdict(sizing: &SizingResults, system: System) -> Verdict {
    let axis = &sizing.request.axis;
    let tried = match &axis.values[..] {
        [first, .., last] => format!(
            "the {} values from {} to {}",
            axis.values.len(),
            first.written.in_system(system),
            last.written.in_system(system)
        ),
        _ => "the values listed".into(),
    };
    let names: Vec<_> = sizing
        .methods
        .iter()
        .map(BoundMethod::short_title)
        .collect();
    let methods = names.join(" and ");
    let mut state = VerdictState::NoneFound;
    let mut found = Prose::default();
    let mut finding = format!("None of {tried} passes {methods} under every load.");
    if let Some(answer) = sizing.answer() {
        state = VerdictState::Found;
        let shown = answer.in_system(system).to_string();
        let mut values = axis.values.iter();
        found = Prose::text(match values.find(|value| value.written == *answer) {
            Some(typed) => typed.with_form(shown),
            None => shown,
        });
        finding = format!(
            "This is the {} of {tried} that passes {methods} under every load.",
            sought_word(sizing)
        );
    }
    let present = match &sizing.present_value {
        Some(value) => format!(", at {}", value.in_system(system)),
        None => String::new(),
    };
    Verdict {
        origin: None,
        id: None,
        about: key_label(axis.key).then(" = ", &found),
        reference: String::new(),
        state,
        facts: Vec::new(),
        cause: Prose::text(format!("{finding} The wall itself is unchanged{present}.")),
        utilisation: None,
        uses: Vec::new(),
    }
}

fn table(sizing: &SizingResults) -> Table {
    let left_out = sizing.trials.len().saturating_sub(MAX_ROWS);
    let caption = if left_out > 0 {
        format!("The worst result at each of the last {MAX_ROWS} values tried.")
    } else {
        "The worst result at each value tried.".into()
    };
    let headers = ["", "Method", "Check", "Load", "Utilisation", "Status"];
    let mut table = Table::new(&caption, &headers.map(|header| (header, "")));
    table.columns[0].0 = key_symbol(sizing.request.axis.key);
    for trial in &sizing.trials[left_out..] {
        table.rows.push(row(trial, &sizing.methods[trial.method]));
    }
    table
}

fn row(trial: &SizingTrial, bound: &BoundMethod) -> Vec<Cell> {
    vec![
        Cell::Quantity(trial.value.clone()),
        Cell::text(bound.short_title()),
        Cell::Text(trial.outcome.governing.clone().unwrap_or_default()),
        Cell::text(trial.load.clone().unwrap_or_default()),
        Cell::text(trial.outcome.utilisation_text()),
        status_cell(trial.outcome.status),
    ]
}

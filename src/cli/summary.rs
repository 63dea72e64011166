//! Results in a few words, for the terminal.

use super::findings::study_findings;
use crate::audit::one_line;
use crate::engine::{Agreement, ExpectFault, MethodResults, Score};
use crate::model::Wall;
use crate::results::{Evaluation, Scorecard};
use crate::wording::{leg_aside, wall_tally};

const MAX_NAMED: usize = 10;

/// Text of several lines, with nothing in any line that could drive a terminal.
pub fn printable_lines(text: &str) -> String {
    text.lines().map(|line| one_line(line) + "\n").collect()
}

/// "5 walls: 1 fail, 4 pass".
pub fn tally(evaluation: &Evaluation) -> String {
    let walls = wall_tally(&evaluation.statuses(&Vec::from_iter(0..evaluation.walls.len())));
    match evaluation.score(Score::Unexplained) {
        0 => walls,
        count => format!("{walls}; {count} unexplained `expect`"),
    }
}

/// "1 of 5 walls does not pass: W3".
pub fn not_passing(evaluation: &Evaluation) -> Option<String> {
    let not_passing = evaluation
        .each_wall()
        .filter(|(_, results)| results.status.needs_attention());
    let ids: Vec<_> = not_passing.map(|(wall, _)| wall.id.text.as_str()).collect();
    let subject = match (ids.len(), evaluation.walls.len()) {
        (0, _) => return None,
        (_, 1) => "the wall does".into(),
        (1, all) => format!("1 of {all} walls does"),
        (count, all) => format!("{count} of {all} walls do"),
    };
    Some(format!("{subject} not pass: {}", first_names(ids)))
}

/// "W1, W2, …": as many ids as suit one line.
pub fn first_names(mut ids: Vec<&str>) -> String {
    if ids.len() > MAX_NAMED {
        ids.splice(MAX_NAMED.., ["…"]);
    }
    ids.join(", ")
}

/// The answers of sizings and of statistics, and the totals of the scorecard.
pub fn findings(evaluation: &Evaluation) -> impl Iterator<Item = String> {
    let findings = study_findings(evaluation).into_iter();
    findings.chain(scorecard(evaluation))
}

/// "Expected values: 7 agreed, 2 fitted, 1 known discrepancy".
fn scorecard(evaluation: &Evaluation) -> Option<String> {
    let totals = Scorecard::of(evaluation)?;
    let discrepancies = if totals.discrepancy == 1 {
        "known discrepancy"
    } else {
        "known discrepancies"
    };
    let counts = [
        (totals.agreed, "agreed"),
        (totals.fitted, "fitted"),
        (totals.discrepancy, discrepancies),
        (totals.unexplained, "unexplained"),
    ];
    let mut parts = Vec::new();
    for (count, outcome) in counts {
        if count > 0 {
            parts.push(format!("{count} {outcome}"));
        }
    }
    if parts.is_empty() {
        return None;
    }
    Some(format!("Expected values: {}", parts.join(", ")))
}

/// A line for each `expect` whose note and outcome do not go together.
pub fn unexplained(evaluation: &Evaluation) -> Vec<String> {
    let mut lines = Vec::new();
    for (wall, method) in evaluation.each_method() {
        for (load, agreement) in method.agreements() {
            if agreement.score() == Score::Unexplained {
                lines.push(describe(wall, method, load, agreement));
            }
        }
    }
    lines
}

fn describe(wall: &Wall, method: &MethodResults, load: usize, agreement: &Agreement) -> String {
    let expectation = &method.bound.expectations[agreement.index];
    let under = wall.loads[load]
        .name()
        .map(|load| format!(" under {load}"))
        .unwrap_or_default();
    let fault = match (agreement.fault, &expectation.pinned) {
        (Some(ExpectFault::NoteOnAgreement), _) => "agrees, so remove its note".into(),
        (Some(ExpectFault::NoteForAnotherValue), Some(pinned)) => {
            format!(
                "its note is for {}, so check the note and correct `ours`",
                pinned.text()
            )
        }
        _ => "disagrees, with no note".to_string(),
    };
    format!(
        "{}: {} of {}{}{under}: expected {}, computed {}: {fault}",
        expectation.stated.origin,
        expectation.source.symbol.text,
        wall.id.text,
        leg_aside(&method.bound),
        expectation.stated.text(),
        expectation.computed_text(agreement.computed),
    )
}

//! Results in a few words, for the terminal.

use super::findings::study_findings;
use crate::audit::one_line;
use crate::engine::coverage::Shortfall;
use crate::engine::{Agreement, ExpectFault, MethodResults, Score, Status};
use crate::model::Wall;
use crate::results::{Evaluation, Scorecard, WallResults};
use crate::source::Warning;
use crate::wording::note_text;
use crate::wording::wall_tally;
use crate::wording::{leg_aside, marked_name};

const MAX_NAMED: usize = 10;

/// One method on one wall under its governing load or, with no method, a remark on the wall.
pub struct SummaryRow {
    pub wall: String,
    pub method: String,
    pub load: String,
    pub utilisation: String,
    pub status: Status,
    cause: String,
}

impl SummaryRow {
    fn remark(wall: &Wall, status: Status, cause: &str) -> Self {
        Self {
            wall: wall.id.text.clone(),
            method: String::new(),
            load: String::new(),
            utilisation: String::new(),
            status,
            cause: cause.into(),
        }
    }

    fn of(wall: &Wall, method: &MethodResults) -> Self {
        let worst = method.worst();
        let cause = worst.cause().map(|cause| note_text(cause, &method.bound));
        Self {
            method: marked_name(&method.bound),
            load: wall.loads[method.governing].name().unwrap_or("").into(),
            utilisation: worst.utilisation_text(),
            ..Self::remark(wall, worst.status, cause.as_deref().unwrap_or(""))
        }
    }

    pub fn cells(self) -> [String; 6] {
        [
            self.wall,
            self.method,
            self.load,
            self.utilisation,
            self.status.as_str().into(),
            self.cause,
        ]
    }
}

pub fn rows(evaluation: &Evaluation) -> Vec<SummaryRow> {
    // Walls that are there for statistics need no `run`.
    let wants_run = evaluation.workbook.statistics.is_empty();
    let mut rows = Vec::new();
    for (wall, results) in evaluation.each_wall() {
        if wall.lacks_loads {
            let cause = "no row of the load tables is this wall's";
            rows.push(SummaryRow::remark(wall, Status::Incomplete, cause));
        } else if wants_run && wall.run.is_empty() {
            rows.push(SummaryRow::remark(wall, results.status, "no method is run"));
        }
        for doubt in &wall.doubts {
            rows.push(SummaryRow::remark(wall, Status::Incomplete, doubt));
        }
        for method in results.methods() {
            rows.push(SummaryRow::of(wall, method));
        }
        rows.extend(coverage_rows(wall, results));
    }
    rows
}

/// A row for each topic that keeps a wall from passing, unless the row of a method already tells why.
fn coverage_rows(wall: &Wall, results: &WallResults) -> Vec<SummaryRow> {
    let mut rows = Vec::new();
    if !wall.has_factored_load() {
        if results.coverage.is_under_suite && !wall.lacks_loads {
            let cause = "a suite needs a factored load";
            rows.push(SummaryRow::remark(wall, Status::Incomplete, cause));
        }
        return rows;
    }
    let writer = results.coverage_writer(wall);
    for topic in results.coverage.unchecked() {
        if topic.shortfall().is_some_and(Shortfall::shows_in_a_result) {
            continue;
        }
        let cause = format!(
            "Not checked. {} Check it, or give a reason in `waive: {{{}: …}}`.",
            writer.why(topic).plain(),
            topic.id
        );
        rows.push(SummaryRow {
            method: format!("topic {}", topic.id),
            ..SummaryRow::remark(wall, Status::Incomplete, &cause)
        });
    }
    rows
}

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

/// A line for each warning.
pub fn warnings(warnings: &[Warning]) -> impl Iterator<Item = String> {
    warnings
        .iter()
        .map(|warning| format!("Warning: {}", one_line(&warning.text)))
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

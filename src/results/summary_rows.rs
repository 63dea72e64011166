//! A workbook's results as the rows that `check` prints.

use super::tree::{Evaluation, WallResults};
use crate::engine::coverage::Shortfall;
use crate::engine::{MethodResults, Status};
use crate::model::Wall;
use crate::wording::{marked_name, note_text};

/// One method on one wall under its governing load or, with no method, a remark on the wall.
pub struct SummaryRow {
    pub wall: String,
    pub method: String,
    pub load: String,
    pub utilisation: String,
    pub status: Status,
    pub cause: String,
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

pub fn summary_rows(evaluation: &Evaluation) -> Vec<SummaryRow> {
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

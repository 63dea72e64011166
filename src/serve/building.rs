//! The building at a glance: its schedule, warnings and storey plans.

use serde::Serialize;

use crate::document::ReportScope;
use crate::results::Evaluation;

#[derive(Default, Serialize)]
pub struct Building {}

impl Building {
    pub fn of(_evaluation: &Evaluation, _scope: ReportScope) -> Self {
        Self {}
    }

    pub fn plan_svg(&self, _storey: usize) -> Option<String> {
        None
    }
}

//! A wall's checks, as its sheet lists them.

use serde::Serialize;

use crate::engine::Status;
use crate::results::Evaluation;

/// One check under its worst load.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Check {
    pub about: String,
    pub reference: String,
    pub load: String,
    pub rating: ShownRating,
    pub target: Option<String>,
}

/// A rating as the report prints it.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct ShownRating {
    pub status: Status,
    pub utilisation: Option<f64>,
    pub text: String,
}

pub fn checks(_evaluation: &Evaluation, _wall: usize) -> Vec<Check> {
    Vec::new()
}

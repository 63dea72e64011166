//! Where the numbers of one step, check or input came from, as the page shows it.

use serde::Serialize;

use super::place::Place;
use crate::engine::Rating;
use crate::results::Evaluation;
use crate::source::Problem;

/// The traces of one region, and the run that they belong to.
#[derive(Debug, Serialize)]
pub struct Explained {
    pub method: String,
    pub leg: String,
    pub load: String,
    pub traces: Vec<PlacedTrace>,
}

/// A trace whose typed values come with their lines.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlacedTrace {
    pub symbol: String,
    pub working: String,
    pub about: String,
    pub reference: String,
    pub remarks: Vec<String>,
    pub place: Option<Place>,
    pub is_repeat: bool,
    pub uses: Vec<PlacedTrace>,
}

pub fn explain(
    _evaluation: &Evaluation,
    _wall: usize,
    _target: &str,
) -> Result<Explained, Problem> {
    Err(Problem::new(
        "nothing is traced yet",
        "use `wallbook explain`",
    ))
}

/// The target that explains one of a wall's ratings.
pub fn target_of_rating(_evaluation: &Evaluation, _wall: usize, _rating: &Rating) -> String {
    String::new()
}

//! A wall's checks, as its sheet lists them.

use serde::Serialize;

use crate::document::{ListedCheck, listed_checks};
use crate::results::Evaluation;
use crate::serve::explain::target_of_rating;
use crate::serve::rating::Rating;

/// One check under its worst load.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Check {
    pub about: String,
    pub reference: String,
    /// Empty where the sheet names none.
    pub load: String,
    pub rating: Rating,
    /// `None` for a method's status that no check gave.
    pub target: Option<String>,
}

/// In the order of the sheet: by kind, with the detailing that is met last.
pub fn checks(evaluation: &Evaluation, wall: usize) -> Vec<Check> {
    let shown = |check: ListedCheck| {
        let rating = &check.rating;
        let target = rating
            .check
            .map(|_| target_of_rating(evaluation, wall, rating));
        Check {
            about: match &check.leg {
                Some(leg) => format!("{}, leg {leg}", check.about),
                None => check.about,
            },
            reference: check.reference,
            load: check.load,
            rating: Rating::of(rating),
            target,
        }
    };
    Vec::from_iter(listed_checks(evaluation, wall).into_iter().map(shown))
}

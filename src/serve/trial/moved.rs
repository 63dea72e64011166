//! What an edit changed in a wall's results.

use serde::Serialize;

use crate::results::Evaluation;

/// One thing that reads differently after the edit.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Moved {
    pub about: String,
}

/// Each side is an evaluation and the wall's place in it.
pub fn moved(_before: (&Evaluation, usize), _after: (&Evaluation, usize)) -> Vec<Moved> {
    Vec::new()
}

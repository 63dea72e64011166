//! A fault, with the field that it concerns.

use serde::Serialize;

use crate::source::Problem;

/// A field of one wall's form.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
pub struct FieldOfWall {
    pub wall: String,
    pub field: String,
}

/// Why an edit cannot be made or saved.
#[derive(Debug, Clone)]
pub struct EditFault {
    pub problem: Problem,
    pub at: Option<FieldOfWall>,
}

impl From<Problem> for EditFault {
    fn from(problem: Problem) -> Self {
        Self { problem, at: None }
    }
}

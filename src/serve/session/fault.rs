//! Faults as the page is told them, and requests that are refused.

use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::Serialize;

use crate::edit::{EditFault, FieldOfWall};
use crate::serve::place::Place;
use crate::source::{Error, Problem};

/// One fault in the input: its cause, its fix, and its line or field.
#[derive(Debug, Clone, Serialize)]
pub struct Fault {
    pub(super) message: String,
    hint: String,
    place: Option<Place>,
    pub(super) at: Option<FieldOfWall>,
}

impl Fault {
    pub fn of(problem: &Problem) -> Self {
        Self::at_field(problem, None)
    }

    pub(super) fn at_field(problem: &Problem, at: Option<FieldOfWall>) -> Self {
        Self {
            message: problem.message.clone(),
            hint: problem.hint.clone(),
            place: problem.origin.as_ref().map(Place::of),
            at,
        }
    }

    pub(super) fn of_error(error: &Error) -> Vec<Self> {
        error.shown().iter().map(Self::of).collect()
    }

    pub(super) fn of_edits(faults: &[EditFault]) -> Vec<Self> {
        faults
            .iter()
            .map(|fault| Self::at_field(&fault.problem, fault.at.clone()))
            .collect()
    }
}

/// Why a request is refused.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    NotFound,
    /// A PDF is served.
    ReadOnly,
    /// It could be done, but not as things now stand.
    Conflict,
    /// The input has a fault.
    Faulty,
}

/// A request that is not carried out.
#[derive(Debug)]
pub struct Refused {
    pub reason: Reason,
    pub faults: Vec<Fault>,
}

impl Reason {
    pub(super) fn because(self, message: impl Into<String>, hint: &str) -> Refused {
        self.with(vec![Fault::of(&Problem::new(message, hint))])
    }

    pub(super) fn with(self, faults: Vec<Fault>) -> Refused {
        Refused {
            reason: self,
            faults,
        }
    }
}

impl From<Problem> for Refused {
    fn from(problem: Problem) -> Self {
        Reason::Faulty.with(vec![Fault::of(&problem)])
    }
}

impl From<Error> for Refused {
    fn from(error: Error) -> Self {
        Reason::Faulty.with(Fault::of_error(&error))
    }
}

/// Turns a panic into a fault, so that the thread lives on. The panic itself is printed in the terminal.
pub fn without_panic<T>(work: impl FnOnce() -> T) -> Result<T, Problem> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| {
        Problem::new(
            "wallbook broke off this work, through a fault of its own",
            "your edits are kept; please report it, with what the terminal shows",
        )
    })
}

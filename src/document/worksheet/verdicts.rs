//! The verdicts on a sheet: on its checks, on the limits of its range, and on what kept it from being a check.

use super::line::{Verdict, VerdictState};
use super::writer::StepWriter;
use crate::engine::{Obstacle, utilisation};
use crate::formula::typeset::{Equation, Prose};
use crate::formula::{Expr, MissingValue};
use crate::methods::binding::BoundMethod;
use crate::methods::{Action, Step};
use crate::quantity::Compliance;
use crate::wording::{missing_clause, obstacle_text};

/// The verdict on a check or a limit whose condition was settled.
pub fn decided_verdict(
    writer: &StepWriter,
    step: &Step,
    condition: &Expr,
    compliance: Compliance,
) -> Verdict {
    let holds = compliance == Compliance::Met;
    let state = match step.action {
        Action::Applies(_) if holds => VerdictState::InRange,
        Action::Applies(_) => VerdictState::OutOfRange,
        _ if !holds => VerdictState::Fails,
        _ if writer.run.method().kind.can_pass() => VerdictState::Holds,
        _ => VerdictState::HoldsUnfactored,
    };
    Verdict {
        facts: writer.typesetter().facts(condition),
        utilisation: utilisation(step, writer.run),
        ..writer.start_verdict(step, state)
    }
}

/// The verdict on a step whose condition lacks a value.
pub fn undecided_verdict(
    writer: &StepWriter,
    step: &Step,
    condition: &Expr,
    missing: MissingValue,
) -> Verdict {
    Verdict {
        cause: Prose::text("Not checked, as")
            .then(" ", &missing_clause(writer.run, missing))
            .then("", &Prose::text(".")),
        facts: vec![Equation::new(writer.typesetter().symbols(condition))],
        ..writer.start_verdict(step, VerdictState::NotDone)
    }
}

pub fn obstacle_verdict(obstacle: Obstacle, bound: &BoundMethod) -> Verdict {
    let about = match obstacle {
        Obstacle::ConflictingOption(_) => "Options",
        Obstacle::Core => "Section",
        _ => "Loads",
    };
    let state = match obstacle {
        Obstacle::Core => VerdictState::OutOfRange,
        _ => VerdictState::NotDone,
    };
    Verdict {
        about: Prose::text(about),
        reference: String::new(),
        origin: None,
        id: None,
        state,
        facts: Vec::new(),
        cause: Prose::text(obstacle_text(obstacle, bound)),
        utilisation: None,
        uses: Vec::new(),
    }
}

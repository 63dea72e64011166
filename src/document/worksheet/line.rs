//! What a calculation sheet is made of.

use std::sync::Arc;

use super::plot::Plot;
use crate::formula::Slot;
use crate::formula::typeset::{Equation, Math, Prose, Remark};
use crate::methods::NoteKind;
use crate::methods::kernels::{NeutralAxis, Table};
use crate::model::core::Core;
use crate::quantity::{Compliance, utilisation_text};
use crate::source::Origin;

/// One item of a calculation sheet or a study, in reading order.
#[derive(Debug, Clone)]
pub enum Line {
    Heading(Prose),
    /// A paragraph or more of Markdown.
    Text(Prose),
    Note(NoteKind, Prose),
    Footnote(Prose),
    Step(WorkedStep),
    Verdict(Verdict),
    Plot(Plot),
    /// A neutral axis, drawn on the whole section.
    NeutralAxis(Arc<Core>, Box<NeutralAxis>),
    Table(Table),
}

/// A step with its formula, the numbers put in, and its result.
#[derive(Debug, Clone, Default)]
pub struct WorkedStep {
    pub about: Prose,
    pub reference: String,
    /// Where the method's file has the step.
    pub origin: Option<Origin>,
    /// The step's id in its method.
    pub id: Option<usize>,
    pub remarks: Vec<Remark>,
    /// The statements that chose this case.
    pub facts: Vec<Equation>,
    /// The values that a kernel was given, or the forces of another load.
    pub arguments: Vec<Equation>,
    pub equations: Vec<Equation>,
    /// Why the step has no result.
    pub why_no_value: Option<Prose>,
    /// Set if the result was given, and not computed.
    pub given: Option<GivenSource>,
    pub defines: Vec<NamedSymbol>,
    /// The step stands in for an input that was not stated.
    pub is_default: bool,
    /// The step only states a constant, or repeats another symbol's value.
    pub has_no_arithmetic: bool,
    /// The step is a greatest or least value, and names the load that gives it.
    pub is_across_loads: bool,
    /// The symbols that the step reads.
    pub uses: Vec<Slot>,
}

/// Why a value is given, and where.
#[derive(Debug, Clone)]
pub struct GivenSource {
    pub reason: Option<String>,
    pub origin: Origin,
}

/// A symbol on a sheet, with what it takes to find that symbol in its run.
#[derive(Debug, Clone)]
pub struct NamedSymbol {
    pub slot: Slot,
    pub math: Math,
}

/// How a check or a limit came out, with the statements that show it.
#[derive(Debug, Clone)]
pub struct Verdict {
    pub about: Prose,
    pub reference: String,
    /// Where the method's file has the step, if the verdict comes from one.
    pub origin: Option<Origin>,
    /// That step's id in its method.
    pub id: Option<usize>,
    pub state: VerdictState,
    pub facts: Vec<Equation>,
    /// What the facts alone do not say, such as why a check was not made.
    pub cause: Prose,
    pub utilisation: Option<f64>,
    /// The symbols that the step reads.
    pub uses: Vec<Slot>,
}

/// What a verdict says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VerdictState {
    Holds,
    /// A check holds, in a method that cannot pass a wall.
    HoldsUnfactored,
    Fails,
    NotDone,
    InRange,
    OutOfRange,
    /// The answer to a sizing, which says nothing of the wall as it is.
    Found,
    NoneFound,
}

impl VerdictState {
    /// The state as it is printed.
    pub fn word(self) -> &'static str {
        match self {
            Self::Holds => "PASS",
            Self::HoldsUnfactored => "HOLDS",
            Self::Fails => "FAIL",
            Self::NotDone => "INCOMPLETE",
            Self::Found => "FOUND",
            Self::NoneFound => "NONE PASSES",
            Self::InRange => "IN RANGE",
            Self::OutOfRange => "OUT OF RANGE",
        }
    }

    /// The utilisation of a verdict in this state, or nothing if it has none.
    pub fn utilisation_text(self, utilisation: Option<f64>) -> String {
        let compliance = match self {
            Self::Holds | Self::HoldsUnfactored | Self::Found => Compliance::Met,
            _ => Compliance::NotMet,
        };
        match utilisation {
            Some(ratio) => utilisation_text(ratio, compliance),
            None => String::new(),
        }
    }
}

impl Line {
    /// The symbols that the line reads.
    pub fn uses(&self) -> &[Slot] {
        match self {
            Self::Step(step) => &step.uses,
            Self::Verdict(verdict) => &verdict.uses,
            _ => &[],
        }
    }
}

impl WorkedStep {
    /// Whether the next step can be printed as part of this one: both are bare, with one description.
    pub(super) fn can_absorb(&self, next: &Self) -> bool {
        !self.about.is_empty()
            && self.about == next.about
            && self.reference == next.reference
            && self.is_default == next.is_default
            && self.is_bare()
            && next.is_bare()
    }

    pub(super) fn absorb(&mut self, next: Self) {
        self.equations.extend(next.equations);
        self.defines.extend(next.defines);
        self.uses.extend(next.uses);
        self.has_no_arithmetic = false;
        self.is_across_loads &= next.is_across_loads;
    }

    /// Whether the step has nothing to print but its description and equations.
    fn is_bare(&self) -> bool {
        self.remarks.is_empty()
            && self.facts.is_empty()
            && self.arguments.is_empty()
            && self.why_no_value.is_none()
            && self.given.is_none()
    }
}

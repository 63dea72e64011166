//! What leads from a step, a check or a row of a wall's chapter back to the run that it shows.

use super::worksheet::{Verdict, WorkedStep};
use crate::engine::Rating;
use crate::formula::Slot;

/// One thing in one run. It has a meaning only beside its wall's results.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct StepTrace {
    pub subject: StepSubject,
    pub item: TracedItem,
}

/// What some steps are worked for. A `load` is an index into the wall's loads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum StepSubject {
    /// The wall's own properties, with its start compressed.
    Wall,
    /// The properties of one of the results' `legs`.
    Leg(usize),
    Load(usize),
    /// One of the results' `methods`.
    Method {
        place: usize,
        load: usize,
    },
    /// One of the results' `suite_heads`.
    Suite {
        place: usize,
        load: usize,
    },
}

/// The part of a run that is shown.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum TracedItem {
    Symbols(Vec<Slot>),
    /// A verdict or a condition, by the id of its step.
    Step(usize),
    /// An index into the method's `checks`.
    Check(usize),
    /// Whatever decides the run's status.
    Outcome,
    /// What the load states.
    Forces,
    Row(TypedTable, usize),
}

/// The tables that echo what was typed, and that no run need read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum TypedTable {
    Inputs,
    Bars,
    Inserts,
    Legs,
    LegSteel,
    CoreBars,
    Cases,
}

impl StepSubject {
    pub fn with(self, item: TracedItem) -> StepTrace {
        StepTrace {
            subject: self,
            item,
        }
    }
}

impl StepTrace {
    pub fn of_rating(rating: &Rating) -> Self {
        let subject = StepSubject::Method {
            place: rating.method,
            load: rating.load,
        };
        subject.with(rating.check.map_or(TracedItem::Outcome, TracedItem::Check))
    }
}

impl TracedItem {
    pub(super) fn of_step(step: &WorkedStep) -> Self {
        match step.id {
            // Only the sum of a combined load is no step of a method.
            None => Self::Forces,
            Some(id) if step.defines.is_empty() => Self::Step(id),
            Some(_) => Self::Symbols(step.defines.iter().map(|symbol| symbol.slot).collect()),
        }
    }

    pub(super) fn of_verdict(verdict: &Verdict) -> Self {
        verdict.id.map_or(Self::Outcome, Self::Step)
    }
}

impl TypedTable {
    pub const ALL: [Self; 7] = [
        Self::Inputs,
        Self::Bars,
        Self::Inserts,
        Self::Legs,
        Self::LegSteel,
        Self::CoreBars,
        Self::Cases,
    ];
}

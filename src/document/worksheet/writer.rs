//! What every kind of step has in common on a sheet: its description, its symbols and their values.

use super::line::{NamedSymbol, Verdict, VerdictState, WorkedStep};
use crate::engine::Run;
use crate::formula::Slot;
use crate::formula::typeset::{Equation, Math, Printed, Prose, Typesetter};
use crate::methods::Step;
use crate::quantity::{RESULT_DIGITS, System, Written};
use crate::wording::Printer;

/// Starts the lines for the steps of one finished run.
pub struct StepWriter<'r> {
    pub run: &'r Run<'r>,
    pub printer: Printer<'r>,
}

impl<'r> StepWriter<'r> {
    pub fn new(run: &'r Run<'r>, system: System) -> Self {
        Self {
            run,
            printer: Printer::new(run, system),
        }
    }

    pub fn typesetter(&self) -> Typesetter<'_> {
        self.printer.typesetter()
    }

    /// Prose with the values that it quotes filled in.
    pub fn fill(&self, prose: &Prose) -> Prose {
        prose.filled(self.typesetter())
    }

    pub fn symbol(&self, slot: Slot) -> Math {
        Math::Symbol(self.printer.notation(slot))
    }

    /// A number as the steps print it, with its unit.
    pub fn written(&self, slot: Slot) -> Option<Written> {
        self.printer.written(slot, RESULT_DIGITS)
    }

    pub(super) fn named_symbol(&self, slot: Slot) -> NamedSymbol {
        NamedSymbol {
            slot,
            math: self.symbol(slot),
        }
    }

    /// An equation that so far has only a symbol.
    pub(super) fn start_equation(&self, slot: Slot) -> Equation {
        Equation::new(self.symbol(slot))
    }

    /// Ends an equation with a symbol's value, if it has one.
    pub(super) fn with_result(&self, equation: Equation, slot: Slot) -> Equation {
        match self.typesetter().value(slot) {
            Some(value) => equation.result(value),
            None => equation,
        }
    }

    /// A symbol and its value, with no working.
    pub(super) fn result_alone(&self, slot: Slot) -> Equation {
        if let Ok(value) = self.run.cells[slot.0]
            && let Some(phrase) = self.typesetter().phrase(slot, value)
        {
            return Equation::new(phrase.bold());
        }
        self.with_result(self.start_equation(slot), slot)
    }

    /// A step with its description and symbols, and no equations yet.
    pub(super) fn start_step(&self, step: &Step) -> WorkedStep {
        let defined = step.defines().into_iter();
        WorkedStep {
            about: self.fill(&step.about),
            reference: step.reference.clone(),
            origin: Some(step.origin.clone()),
            id: Some(step.id),
            defines: defined.map(|slot| self.named_symbol(slot)).collect(),
            uses: step.reads(),
            ..WorkedStep::default()
        }
    }

    /// A verdict with its step's description, and no facts yet.
    pub(super) fn start_verdict(&self, step: &Step, state: VerdictState) -> Verdict {
        Verdict {
            about: self.fill(&step.about),
            reference: step.reference.clone(),
            origin: Some(step.origin.clone()),
            id: Some(step.id),
            state,
            facts: Vec::new(),
            cause: Prose::default(),
            utilisation: None,
            uses: step.reads(),
        }
    }
}

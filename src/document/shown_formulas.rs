//! The long formulas that a chapter has shown in symbols, so that another leg, end or load need only put in its numbers.

use std::collections::HashMap;

use super::steps::StepNumber;
use super::worksheet::WorkedStep;

/// In ems. An equation narrower than this takes one line, so nothing is saved by citing its formula.
const LONG: f64 = 43.0;

/// The first step to show each formula, by the formula's text.
#[derive(Default)]
pub struct ShownFormulas(HashMap<String, StepNumber>);

impl ShownFormulas {
    pub fn shown_in(&self, step: &WorkedStep) -> Option<StepNumber> {
        self.0.get(&long_formula(step)?).cloned()
    }

    pub fn record(&mut self, step: &WorkedStep, number: StepNumber) {
        if let Some(formula) = long_formula(step) {
            self.0.entry(formula).or_insert(number);
        }
    }
}

/// Where the step is written, its symbol and its formula, if it has a long one with numbers and a result after it.
fn long_formula(step: &WorkedStep) -> Option<String> {
    let [equation] = &step.equations[..] else {
        return None;
    };
    let [formula, _, _, ..] = equation.links() else {
        return None;
    };
    if step.defines.is_empty() || step.is_across_loads || equation.width() < LONG {
        return None;
    }
    let origin = step.origin.as_ref()?;
    let (symbol, formula) = (equation.head().plain(), formula.math.plain());
    Some(format!("{origin}: {symbol} = {formula}"))
}

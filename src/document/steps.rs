//! Numbered steps and verdicts, as they stand in the tree.

use std::borrow::Cow;
use std::sync::Arc;

use super::rich_text::{Inline, RichText, TextStyle};
use super::step_trace::StepTrace;
use super::worksheet::{Verdict, VerdictState, WorkedStep};
use crate::engine::Status;
use crate::formula::typeset::{Equation, Math, Remark};
use crate::source::Origin;

/// One numbered step of a calculation. Its equations are not yet broken into lines.
#[derive(Clone)]
pub struct StepBlock {
    pub number: String,
    /// The step's number when counted through the whole document; zero if it has no equation.
    pub serial: usize,
    pub form: StepForm,
    pub about: RichText,
    pub remarks: RichText,
    pub reference: String,
    /// Why the value is given in place of being computed.
    pub given: Option<String>,
    /// What a kernel was given.
    pub arguments: RichText,
    /// The facts that chose the step's case.
    pub facts: Vec<Equation>,
    pub equations: Vec<Equation>,
    /// An earlier step that shows the same long formula in symbols.
    pub formula_from: Option<StepNumber>,
    /// Empty if the step has a result.
    pub why_no_value: RichText,
    pub published: Vec<PublishedValue>,
    pub uses: Vec<Arc<SymbolCitation>>,
    pub trace: Option<StepTrace>,
}

/// A step's section, and its place in that section.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct StepNumber {
    pub section: String,
    pub place: usize,
}

/// A line or two that cite earlier steps and checks, in place of working them again.
#[derive(Default)]
pub struct RepeatBlock {
    /// The heading of a part of a method in which everything is cited. It opens the line.
    pub heading: RichText,
    pub steps: Vec<CitedStep>,
    /// Checks and limits of range that hold, with the same numbers as before.
    pub checks: Vec<CitedStep>,
}

/// An earlier step or check.
pub struct CitedStep {
    pub number: StepNumber,
    /// A step's number when counted through the whole document.
    pub serial: usize,
    /// The symbols that it gives, or the title of a check. Empty for a condition or a finding in words.
    pub what: RichText,
}

/// How much of a step is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StepForm {
    /// The step has its numbers put in, as in a report.
    Worked,
    /// The step has an equation for each case, one below another, as in the manual.
    InSymbols,
}

/// An `expect`, beside the step that computes it.
#[derive(Clone)]
pub struct PublishedValue {
    pub symbol: Math,
    pub value: String,
    pub source: String,
    pub outcome: ComparisonOutcome,
    pub note: RichText,
}

/// How a computed value came out beside an expected one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ComparisonOutcome {
    Agrees,
    Fitted,
    DiffersByAssumption,
    KnownDiscrepancy,
    Given,
    AgreesDespiteNote,
    DisagreesWithNote,
    Disagrees,
}

/// A numbered check, or a limit of a method's range, with how it came out.
pub struct VerdictBlock {
    pub number: String,
    /// Empty if the method does not describe the check.
    pub about: RichText,
    pub reference: String,
    pub state: VerdictState,
    pub facts: Vec<Equation>,
    pub cause: RichText,
    pub utilisation: Option<f64>,
    pub uses: Vec<Arc<SymbolCitation>>,
    pub trace: Option<StepTrace>,
}

/// A symbol that a step reads, and where it comes from.
pub struct SymbolCitation {
    pub symbol: Math,
    /// The number of the step that computes it, or of the section that lists it as an input.
    pub target: String,
    /// Where the symbol was typed, if it is an input.
    pub origin: Option<Origin>,
}

impl StepBlock {
    pub(super) fn new(number: String, step: &WorkedStep, form: StepForm) -> Self {
        let given = step.given.as_ref().map(|given| {
            let reason = given.reason.as_deref();
            reason.unwrap_or("no reason is stated").into()
        });
        Self {
            number,
            serial: 0,
            form,
            about: RichText::prose(&step.about),
            remarks: RichText::join(step.remarks.iter().map(remark), "; "),
            reference: step.reference.clone(),
            given,
            arguments: RichText::equations(&step.arguments),
            facts: step.facts.clone(),
            equations: step.equations.clone(),
            formula_from: None,
            why_no_value: step
                .why_no_value
                .as_ref()
                .map(RichText::prose)
                .unwrap_or_default(),
            published: Vec::new(),
            uses: Vec::new(),
            trace: None,
        }
    }

    /// Whether the step is only a description and its working.
    pub fn is_plain(&self) -> bool {
        self.why_no_value.is_empty() && self.published.is_empty() && self.given.is_none()
    }

    /// The step as a submission has it: a formula that is shown above is cited, and only its numbers are put in.
    pub fn in_brief(&self) -> Cow<'_, Self> {
        let Some(earlier) = self.formula_from.as_ref().filter(|_| self.is_plain()) else {
            return Cow::Borrowed(self);
        };
        let citation = RichText::text(&format!("formula as in\u{a0}{earlier}"));
        Cow::Owned(Self {
            remarks: RichText::join([citation, self.remarks.clone()], "; "),
            equations: self
                .equations
                .iter()
                .map(Equation::without_formula)
                .collect(),
            ..self.clone()
        })
    }

    pub(super) fn has_equations(&self) -> bool {
        !self.facts.is_empty() || !self.equations.is_empty()
    }
}

impl std::fmt::Display for StepNumber {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}.{}", self.section, self.place)
    }
}

impl RepeatBlock {
    pub fn sentence(&self) -> RichText {
        let ranges = self.steps.chunk_by(|a, b| {
            a.number.section == b.number.section && a.number.place + 1 == b.number.place
        });
        let steps = ranges.map(|range| cited_range(range, |step| step.number.to_string()));
        let checks = self.checks.iter().map(|check| {
            let number = RichText::text(&format!("({})", check.number));
            RichText::join([check.what.clone(), number], "\u{a0}")
        });
        self.citing(steps.collect(), checks.collect())
    }

    /// The sentence for an appendix, which numbers its equations straight through, and its checks not at all.
    pub fn appendix_sentence(&self) -> RichText {
        let ranges = self.steps.chunk_by(|a, b| a.serial + 1 == b.serial);
        let steps = ranges.map(|range| cited_range(range, |step| format!("A.{}", step.serial)));
        let checks = self.checks.iter().map(|check| check.what.clone());
        self.citing(steps.collect(), checks.collect())
    }

    fn citing(&self, steps: Vec<RichText>, checks: Vec<RichText>) -> RichText {
        let mut sentences = Vec::new();
        if !self.heading.is_empty() {
            let mut heading = self.heading.clone();
            heading.push_text(".");
            let mut run_in = RichText::default();
            run_in.push(Inline::Styled(TextStyle::Strong, heading));
            sentences.push(run_in);
        }
        for (opening, cited) in [
            ("As worked above: ", steps),
            ("Met as above, with the same numbers: ", checks),
        ] {
            if !cited.is_empty() {
                let mut sentence = RichText::text(opening);
                sentence.append(RichText::join(cited, "; "));
                sentence.push_text(".");
                sentences.push(sentence);
            }
        }
        RichText::join(sentences, " ")
    }
}

/// What some steps in a row give, and their numbers.
fn cited_range(range: &[CitedStep], name: impl Fn(&CitedStep) -> String) -> RichText {
    let numbers = match range {
        [first, _, .., last] => format!("{} to {}", name(first), name(last)),
        _ => range.iter().map(name).collect::<Vec<_>>().join(", "),
    };
    let symbols = range.iter().map(|step| step.what.clone());
    let mut cited = RichText::join(symbols.filter(|what| !what.is_empty()), ", ");
    if cited.is_empty() {
        let noun = if range.len() == 1 { "step" } else { "steps" };
        return RichText::text(&format!("{noun}\u{a0}{numbers}"));
    }
    cited.push_text(&format!("\u{a0}({numbers})"));
    cited
}

impl ComparisonOutcome {
    pub fn words(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Fitted => "fitted",
            Self::DiffersByAssumption => "differs by our assumption",
            Self::KnownDiscrepancy => "known discrepancy",
            Self::Given => "given",
            Self::AgreesDespiteNote => "agrees, despite a note",
            Self::DisagreesWithNote => "disagrees with its note",
            Self::Disagrees => "disagrees",
        }
    }

    /// The status whose colour the outcome takes.
    pub fn status(self) -> Status {
        match self {
            Self::Agrees => Status::Pass,
            Self::Fitted | Self::Given => Status::Calculated,
            Self::DiffersByAssumption | Self::KnownDiscrepancy => Status::OutOfRange,
            Self::AgreesDespiteNote | Self::DisagreesWithNote | Self::Disagrees => Status::Fail,
        }
    }
}

impl VerdictBlock {
    pub(super) fn new(number: String, verdict: &Verdict) -> Self {
        Self {
            number,
            about: RichText::prose(&verdict.about),
            reference: verdict.reference.clone(),
            state: verdict.state,
            facts: verdict.facts.clone(),
            cause: RichText::prose(&verdict.cause),
            utilisation: verdict.utilisation,
            uses: Vec::new(),
            trace: None,
        }
    }

    pub fn title(&self) -> RichText {
        if self.about.is_empty() {
            "Check".into()
        } else {
            self.about.clone()
        }
    }

    /// The state as it is printed.
    pub fn word(&self) -> &'static str {
        self.state.word()
    }

    /// The status whose colour the verdict takes. A limit that is met has none.
    pub fn status(&self) -> Option<Status> {
        match self.state {
            VerdictState::Holds => Some(Status::Pass),
            VerdictState::HoldsUnfactored | VerdictState::Found => Some(Status::Calculated),
            VerdictState::Fails => Some(Status::Fail),
            VerdictState::NotDone | VerdictState::NoneFound => Some(Status::Incomplete),
            VerdictState::OutOfRange => Some(Status::OutOfRange),
            VerdictState::InRange => None,
        }
    }

    /// Empty if the check has no utilisation.
    pub fn utilisation_text(&self) -> String {
        self.state.utilisation_text(self.utilisation)
    }
}

impl SymbolCitation {
    /// Where a reader finds the symbol: a step's number, or a place in a file.
    pub fn place(&self) -> String {
        match &self.origin {
            Some(origin) if origin.is_built_in() => "default".into(),
            Some(origin) => origin.to_string(),
            None => self.target.clone(),
        }
    }
}

fn remark(remark: &Remark) -> RichText {
    let parts = match remark {
        Remark::TakenIn(symbol, unit) => [
            RichText::math(symbol),
            RichText::text(&format!("in {unit}")),
        ],
        Remark::Conversion(equation) => return RichText::math(equation),
        Remark::Governs(Some(argument)) => [RichText::math(argument), "governs".into()],
        Remark::Governs(None) => return "the underlined value governs".into(),
        Remark::WithinLimits => return "within its limits".into(),
        Remark::ReadAt(argument) => ["read at".into(), RichText::math(argument)],
        Remark::BeyondTable(argument) => [
            RichText::math(argument),
            "lies outside the points, so the nearest holds".into(),
        ],
    };
    RichText::join(parts, " ")
}

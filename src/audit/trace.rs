//! The tree of formulas and values behind one number.

use std::collections::{HashMap, HashSet};

use serde::Serialize;

use crate::document::combined_load::sum_equation;
use crate::document::worksheet::{Line, StepWriter, Verdict, WorkedStep, step_lines};
use crate::document::{Notations, typed_and_converted};
use crate::engine::{Event, Outcome, Run, StepResult, WallState};
use crate::formula::typeset::{Equation, Math};
use crate::formula::{Expr, Slot};
use crate::methods::binding::BoundMethod;
use crate::methods::kernels::Kernel;
use crate::methods::{Action, Role, Step, base};
use crate::model::MethodName;
use crate::model::{Load, OptionSource, Term, Wall};
use crate::quantity::System;
use crate::render::json::value_json;
use crate::source::Origin;
use crate::wording::missing_clause;

/// A chain of steps longer than this is cut, so that no method can exhaust the stack.
const MAX_DEPTH: usize = 200;

/// The number to be traced.
#[derive(Clone, Copy)]
pub enum TraceSubject {
    Symbol(Slot),
    /// The check that decides the status.
    Utilisation,
}

/// One number, how it was found, and the traces of the numbers that it was found from.
#[derive(Debug, Default, Serialize)]
pub struct Trace {
    pub symbol: String,
    /// The value, unrounded, in newtons and millimetres.
    pub value: serde_json::Value,
    /// The formula, the numbers put in and the result.
    pub working: String,
    pub about: String,
    pub reference: String,
    /// The conditions that led to this step, and whatever else sets it apart.
    pub remarks: Vec<String>,
    /// Where a typed value is stated.
    pub origin: Option<String>,
    /// The first of the places that `origin` names.
    #[serde(skip)]
    pub first_origin: Option<Origin>,
    /// The symbol is traced in full elsewhere in the tree.
    pub is_repeat: bool,
    pub uses: Vec<Trace>,
}

impl Trace {
    /// `None` for the utilisation of a run that checks nothing.
    pub fn of(
        subject: TraceSubject,
        bound: Option<&BoundMethod>,
        wall: &Wall,
        load: &Load,
        system: System,
    ) -> Option<Self> {
        let state = WallState::new(wall, load.compressed_end());
        let run = Run::new(bound.unwrap_or(BoundMethod::blank()), &state, load);
        let mut tracer = Tracer::new(&run, system);
        match subject {
            TraceSubject::Symbol(slot) => Some(tracer.trace_symbol(slot, 0)),
            TraceSubject::Utilisation => tracer.trace_utilisation(&Outcome::of(&run, system)),
        }
    }

    pub(super) fn set_origins<'o>(&mut self, origins: impl IntoIterator<Item = &'o Origin>) {
        let mut origins = origins.into_iter().peekable();
        self.first_origin = origins.peek().copied().cloned();
        self.origin = places(origins);
    }

    fn add_remark(&mut self, remark: impl Into<String>) {
        self.remarks.push(remark.into());
    }
}

/// Builds the traces of one run, and remembers what it has shown so as to show nothing twice.
pub(super) struct Tracer<'r> {
    run: &'r Run<'r>,
    writer: StepWriter<'r>,
    /// The symbols that replace the general ones, in a run of no method.
    notations: Notations,
    /// The last event that gave each symbol its value, or failed to.
    sources: HashMap<Slot, &'r Event<'r>>,
    traced: HashSet<Slot>,
    /// The ids of the branches whose conditions are shown already.
    shown_branches: HashSet<usize>,
    /// For each kernel step, by id, the first of its results to be traced.
    first_results: HashMap<usize, Slot>,
}

impl<'r> Tracer<'r> {
    pub fn new(run: &'r Run<'r>, system: System) -> Self {
        let mut sources = HashMap::new();
        for event in run.state.events.iter().chain(&run.events) {
            if let StepResult::Given(slot) = event.result {
                sources.insert(slot, event);
                continue;
            }
            for slot in event.step.defines() {
                sources.insert(slot, event);
            }
        }
        Self {
            run,
            writer: StepWriter::new(run, system),
            notations: Notations::default(),
            sources,
            traced: HashSet::new(),
            shown_branches: HashSet::new(),
            first_results: HashMap::new(),
        }
    }

    pub fn written_as(self, notations: Notations) -> Self {
        Self { notations, ..self }
    }

    fn symbol(&self, slot: Slot) -> Math {
        self.notations.math(&self.writer.symbol(slot))
    }

    pub fn trace_utilisation(&mut self, outcome: &Outcome) -> Option<Trace> {
        let verdict = self.governing_verdict(outcome)?;
        let working = match outcome.utilisation {
            Some(_) => format!("utilisation = {}", outcome.utilisation_text()),
            None => "utilisation has no value".into(),
        };
        Some(Trace {
            value: outcome.utilisation.into(),
            ..self.trace_verdict(verdict, working)
        })
    }

    /// `working` says how the verdict came out.
    pub fn trace_verdict(&mut self, verdict: Verdict, working: String) -> Trace {
        let mut remarks: Vec<String> = verdict.facts.iter().map(Equation::plain).collect();
        remarks.push(verdict.cause.plain().to_string());
        remarks.retain(|remark| !remark.is_empty());
        Trace {
            symbol: "utilisation".into(),
            value: verdict.utilisation.into(),
            working,
            about: verdict.about.plain().to_string(),
            reference: verdict.reference,
            remarks,
            uses: self.trace_each(verdict.uses, 1),
            ..Trace::default()
        }
    }

    /// A step that gives no symbol a value, such as the condition of a branch.
    pub fn trace_condition(&mut self, step: WorkedStep) -> Trace {
        let facts: Vec<String> = step.equations.iter().map(Equation::plain).collect();
        let cause = step.why_no_value.iter();
        Trace {
            symbol: "condition".into(),
            working: facts.join("; "),
            about: step.about.plain().to_string(),
            reference: step.reference,
            remarks: cause.map(|cause| cause.plain().to_string()).collect(),
            uses: self.trace_each(step.uses, 1),
            ..Trace::default()
        }
    }

    /// The first verdict with the outcome's utilisation, or else the one that decided its status.
    fn governing_verdict(&self, outcome: &Outcome) -> Option<Verdict> {
        for event in &self.run.events {
            if let Action::Figure(_) = event.step.action {
                continue;
            }
            for line in step_lines(&self.writer, event) {
                let Line::Verdict(verdict) = line else {
                    continue;
                };
                let governs = match outcome.utilisation {
                    Some(_) => verdict.utilisation == outcome.utilisation,
                    None => outcome.governing.as_ref() == Some(&verdict.about),
                };
                if governs {
                    return Some(verdict);
                }
            }
        }
        None
    }

    /// Traces each symbol once. The facts about a wall or a load, such as its symmetry, are left out.
    fn trace_each(&mut self, slots: Vec<Slot>, depth: usize) -> Vec<Trace> {
        let mut listed = HashSet::new();
        let mut traces = Vec::new();
        for slot in slots {
            if !self.is_fact(slot) && listed.insert(slot) {
                traces.push(self.trace_symbol(slot, depth));
            }
        }
        traces
    }

    fn is_fact(&self, slot: Slot) -> bool {
        matches!(self.run.method().symbol(slot).role, Role::Fact(_))
    }

    pub fn trace_symbol(&mut self, slot: Slot, depth: usize) -> Trace {
        let mut trace = self.value_alone(slot);
        let Some(event) = self.sources.get(&slot).copied() else {
            self.add_origin(slot, &mut trace);
            return trace;
        };
        if depth > MAX_DEPTH {
            let remark = format!(
                "the tree is cut here; explain {} for the rest",
                trace.symbol
            );
            trace.add_remark(remark);
        } else if self.traced.insert(slot) {
            let uses = self.add_step(slot, event, &mut trace);
            trace.uses = match self.under_deciding_load(event, depth + 1) {
                Some(traces) => traces,
                None => self.trace_each(uses, depth + 1),
            };
        } else {
            trace.is_repeat = true;
        }
        trace
    }

    /// The trace of a symbol with its value, and nothing yet of where that came from.
    fn value_alone(&self, slot: Slot) -> Trace {
        let symbol = self.run.method().symbol(slot);
        let printed = self.symbol(slot).plain();
        let working = match self.writer.typesetter().value(slot) {
            Some(value) => format!("{printed} = {}", value.plain()),
            None => format!("{printed} has no value"),
        };
        Trace {
            symbol: symbol.name.clone(),
            value: self.run.cells[slot.0].map(value_json).unwrap_or_default(),
            working,
            about: self.writer.fill(&symbol.about).plain().to_string(),
            ..Trace::default()
        }
    }

    /// The traces of what an extreme's formula reads, if another load gives the extreme.
    fn under_deciding_load(&self, event: &Event, depth: usize) -> Option<Vec<Trace>> {
        let Action::Extreme(extreme) = &event.step.action else {
            return None;
        };
        let StepResult::Compared(result) = &event.result else {
            return None;
        };
        let Ok(deciding) = &**result else {
            return None;
        };
        let search = self.run.load_search(event.step, extreme);
        Run::with_deciding_load(&search, deciding, |deciding_run| {
            if std::ptr::eq(deciding_run.load, self.run.load) {
                return None;
            }
            let mut tracer = Tracer::new(deciding_run, self.writer.printer.system);
            // The conditions around the step are the asking load's, and are shown with it.
            let enclosing = &search.prerequisites().enclosing;
            tracer.shown_branches.extend(enclosing);
            Some(tracer.trace_each(extreme.formula.slots(), depth))
        })
    }

    /// Says where a value that no step gave comes from, or why there is none.
    fn add_origin(&self, slot: Slot, trace: &mut Trace) {
        let run = self.run;
        let wall = run.state.wall;
        let symbol = run.method().symbol(slot);
        if let Some(input) = run.input(slot)
            && let Some(terms) = &input.terms
            && let Some(combination) = &run.load.combination
        {
            let system = self.writer.printer.system;
            trace.working = sum_equation(self.symbol(slot), input, system).plain();
            trace.reference = combination.source().into();
            trace.add_remark(format!(
                "combination {}: {}, by {}",
                combination.id.text,
                combination.sum_in_words(),
                combination.id.origin
            ));
            trace.uses = terms.iter().map(|term| term_trace(term, system)).collect();
        } else if let Some(input) = run.input(slot) {
            trace.set_origins([&input.origin]);
            if let Some(form) = &input.form {
                trace.add_remark(format!("from {}", form.text));
            } else if self
                .writer
                .written(slot)
                .is_some_and(|shown| shown.unit != input.written.unit)
            {
                trace.add_remark(format!("typed as {}", input.written));
            }
            for assumption in &wall.assumed {
                if assumption.key.symbol == symbol.name {
                    trace.add_remark(format!("assumed: {}", assumption.reason));
                }
            }
        } else if let Some(option) = run.bound.option(slot) {
            trace.set_origins([&option.stated.origin]);
            match &option.source {
                OptionSource::Author => {}
                OptionSource::OtherMethod(MethodName { id, .. }) => {
                    trace.add_remark(format!("as stated for {id}"));
                }
                OptionSource::Suite(MethodName { id, .. }) => {
                    trace.add_remark(format!("set by the suite {id}"));
                }
                OptionSource::Units => trace.add_remark("as the workbook’s units"),
                OptionSource::Levels => trace.add_remark("from the levels of the pier"),
                OptionSource::Grade => trace.add_remark("from the grade of the steel"),
                OptionSource::Default => trace.about.insert_str(0, "(default) "),
            }
        } else if let Err(missing) = run.cells[slot.0] {
            match symbol.role {
                Role::Result | Role::Private => trace.add_remark("its step is not reached"),
                _ => trace.add_remark(missing_clause(run, missing).plain().to_string()),
            }
        } else if symbol.role == Role::Geometry {
            let legs = wall.leg.iter().flat_map(|leg| &leg.core.legs);
            trace.set_origins(legs.map(|leg| &leg.id.origin));
        } else if base().contains(slot) && !self.is_fact(slot) {
            trace.add_remark("from the listed bars");
            trace.set_origins(wall.bars.iter().map(|bar| &bar.origin));
        }
    }

    /// Fills in the step behind a symbol, and gives the symbols that the step reads.
    fn add_step(&mut self, slot: Slot, event: &Event, trace: &mut Trace) -> Vec<Slot> {
        let step = event.step;
        let mut worked = self.worked_step(event, trace);
        trace.reference.clone_from(&worked.reference);
        if let Some(cause) = &worked.why_no_value {
            trace.add_remark(cause.plain().to_string());
        }
        if let Some(given) = &worked.given {
            let reason = given.reason.as_deref().unwrap_or("no reason is stated");
            trace.add_remark(format!("given: {reason}"));
            trace.set_origins([&given.origin]);
            return Vec::new();
        }
        if let Action::Kernel(call) = &step.action {
            if let Some(first) = self.first_results.get(&step.id) {
                let first = self.writer.symbol(*first).plain();
                trace.add_remark(format!("found by the same analysis as {first}"));
                return Vec::new();
            }
            self.first_results.insert(step.id, slot);
            self.add_analysis(call.kernel, trace, &mut worked.uses);
        } else {
            trace.about = worked.about.plain().to_string();
            if let [equation] = &worked.equations[..] {
                trace.working = equation.plain();
            }
        }
        if let Action::Solve(solve) = &step.action {
            worked.uses.extend(solve.until.slots());
        }
        // The cases of the wall's own steps only pick the simplest form of one formula, unless they cite a clause.
        if base().contains(slot)
            && let StepResult::Computed(case) = &event.result
            && case.reference.is_empty()
        {
            worked.facts.clear();
            worked.uses = case.value.slots();
        }
        self.add_enclosing_conditions(step, &mut worked);
        if !worked.facts.is_empty() {
            let facts: Vec<String> = worked.facts.iter().map(Equation::plain).collect();
            trace.add_remark(format!("as {}", facts.join("; ")));
        }

        let mut uses = worked.uses;
        uses.retain(|used| *used != slot);
        // A condition that only asks whether something is there has read no value.
        if self.run.cells[slot.0].is_ok() {
            uses.retain(|used| self.run.cells[used.0].is_ok());
        }
        uses
    }

    /// A step as a sheet prints it. If the sheet has a verdict in its place, the cause becomes a remark.
    fn worked_step(&self, event: &Event, trace: &mut Trace) -> WorkedStep {
        let mut worked = WorkedStep {
            uses: event.step.reads(),
            ..WorkedStep::default()
        };
        for line in step_lines(&self.writer, event) {
            match line {
                Line::Step(step) => worked = self.notations.step(&step).into_owned(),
                Line::Verdict(verdict) => trace.add_remark(verdict.cause.plain().to_string()),
                _ => {}
            }
        }
        worked
    }

    /// Names a kernel, and adds what reaches it other than through its arguments.
    fn add_analysis(&self, kernel: &Kernel, trace: &mut Trace, uses: &mut Vec<Slot>) {
        let state = self.run.state;
        let wall = state.wall;
        trace.add_remark(format!("found by the analysis `{}`", kernel.name));
        if !kernel.needs_section {
            let protocol = places(wall.protocol.iter().map(|level| &level.drift.origin));
            add_list(trace, "protocol", protocol);
            let record = wall.record.as_ref();
            let file = record.map(|record| record.origin.file_name().to_string());
            add_list(trace, "record", file);
            return;
        }
        let bars = places(wall.bars.iter().map(|bar| &bar.origin));
        add_list(trace, "bars", bars);
        if let Some(core) = wall.core.as_ref().or(wall.leg.as_ref().map(|of| &of.core)) {
            add_list(
                trace,
                "legs",
                places(core.legs.iter().map(|leg| &leg.id.origin)),
            );
        }
        let inserts = places(wall.inserts.iter().map(|bar| &bar.origin));
        add_list(trace, "inserts", inserts);
        // The step already reads the section's symbols at the compressed end.
        if !state.is_symmetric {
            for slot in state.section_slots() {
                uses.push(base().twin(slot));
            }
        }
    }

    /// Adds the conditions of the branches that hold a step, unless they are shown already.
    fn add_enclosing_conditions(&mut self, step: &Step, worked: &mut WorkedStep) {
        let steps = &self.run.method().steps;
        let branches = steps.iter().find_map(|outer| branches_between(outer, step));
        for branch in branches.unwrap_or_default() {
            if self.shown_branches.insert(branch.id) {
                let facts = self.writer.typesetter().facts(branch.condition);
                worked.facts.extend(facts);
                worked.uses.extend(branch.condition.slots());
            }
        }
    }
}

/// One case's force in a sum, with the cell or line that it was read from.
fn term_trace(term: &Term, system: System) -> Trace {
    let mut force = term.force();
    if term.case.is_spectrum && force.value < 0.0 {
        force = force.negated();
    }
    let name = &term.case.name.text;
    let mut trace = Trace {
        symbol: name.clone(),
        value: force.value.into(),
        working: format!("{name}: {}", typed_and_converted(&force, system)),
        about: term.case.describe(),
        ..Trace::default()
    };
    trace.set_origins([&term.input.origin]);
    let read = &term.input.written;
    if term.turn.abs() != 1.0 {
        trace.add_remark(format!("the part of {read} along this axis"));
    } else if term.turn < 0.0 && !term.case.is_spectrum && read.value != 0.0 {
        trace.add_remark(format!(
            "{read} with its sign reversed, as the wall’s notes say"
        ));
    }
    trace
}

/// Names one of the wall's lists, which reach a kernel without passing through a symbol.
fn add_list(trace: &mut Trace, list: &str, places: Option<String>) {
    if let Some(places) = places {
        trace.add_remark(format!("it can read the wall’s {list}, at {places}"));
    }
}

/// The places where a list's items are stated. `None` if it is empty.
fn places<'o>(origins: impl Iterator<Item = &'o Origin>) -> Option<String> {
    let mut places: Vec<String> = origins.map(Origin::to_string).collect();
    if places.is_empty() {
        return None;
    }
    places.dedup();
    Some(places.join(", "))
}

/// A branch that holds some step.
struct EnclosingBranch<'s> {
    id: usize,
    condition: &'s Expr,
}

/// The branches from `outer` down to `wanted`, outermost first. `None` if `wanted` is not within `outer`.
fn branches_between<'s>(outer: &'s Step, wanted: &Step) -> Option<Vec<EnclosingBranch<'s>>> {
    if std::ptr::eq(outer, wanted) {
        return Some(Vec::new());
    }
    let mut children = outer.children();
    let mut branches = children.find_map(|child| branches_between(child, wanted))?;
    if let Action::Branch { when, .. } = &outer.action {
        let branch = EnclosingBranch {
            id: outer.id,
            condition: when,
        };
        branches.insert(0, branch);
    }
    Some(branches)
}

//! The traces of exactly one step, check or row of a wall's chapter.

use super::explain::slot_of_key;
use super::trace::{Trace, Tracer};
use crate::document::worksheet::{
    Line, StepWriter, Verdict, VerdictState, obstacle_verdict, step_lines,
};
use crate::document::{Notations, StepSubject, TracedItem, TypedRow, methods_of};
use crate::engine::{Event, Outcome, Run, Status, WallState};
use crate::formula::Slot;
use crate::import::Workbook;
use crate::methods::Action;
use crate::methods::binding::BoundMethod;
use crate::model::{Load, Wall};
use crate::quantity::System;
use crate::results::Evaluation;

/// The wall or leg, the method and the load that a subject stands for.
pub struct TracedRun<'e> {
    workbook: &'e Workbook,
    /// Those of the chapter. A method is already compiled in its own.
    notations: Notations,
    pub wall: &'e Wall,
    pub bound: Option<&'e BoundMethod>,
    pub load: Option<&'e Load>,
}

impl<'e> TracedRun<'e> {
    /// `None` if the wall has no such run.
    pub fn of(evaluation: &'e Evaluation, index: usize, subject: StepSubject) -> Option<Self> {
        let workbook = &evaluation.workbook;
        let wall = workbook.walls.get(index)?;
        let results = evaluation.walls.get(index)?;
        let (wall, bound, load) = match subject {
            StepSubject::Wall => (wall, None, None),
            StepSubject::Leg(place) => (*results.legs().get(place)?, None, None),
            StepSubject::Load(load) => (wall, None, Some(load)),
            StepSubject::Method { place, load } => {
                let method = results.methods().nth(place)?;
                (method.ran_on(wall), Some(&method.bound), Some(load))
            }
            StepSubject::Suite { place, load } => {
                (wall, Some(results.suite_heads().nth(place)?), Some(load))
            }
        };
        Some(Self {
            workbook,
            notations: match bound {
                Some(_) => Notations::default(),
                None => Notations::of(methods_of(results)),
            },
            wall,
            bound,
            load: match load {
                Some(load) => Some(wall.loads.get(load)?),
                None => None,
            },
        })
    }

    /// What tells an item from any other that an edit could move into its place.
    pub fn names(&self, item: &TracedItem) -> Vec<String> {
        let mut names = vec![self.wall.id.text.clone()];
        names.extend(self.wall.leg_id().map(String::from));
        names.extend(self.load.and_then(Load::name).map(String::from));
        if let Some(bound) = self.bound {
            names.extend([bound.name().into(), bound.method.digest.clone()]);
        }
        if let TracedItem::Row(table, row) = item {
            let row = TypedRow::of(self.workbook, self.wall, *table, *row, &self.notations);
            names.extend(row.map(|row| row.about));
        }
        names
    }

    /// One trace for each number that the item gives. `None` if the run has no such item.
    pub fn traces(&self, item: &TracedItem) -> Option<Vec<Trace>> {
        let system = self.workbook.front.system;
        let no_load = Load::default();
        let load = self.load.unwrap_or(&no_load);
        let state = WallState::new(self.wall, load.compressed_end());
        let run = Run::new(self.bound.unwrap_or(BoundMethod::blank()), &state, load);
        match item {
            TracedItem::Symbols(slots) => self.of_symbols(&run, slots),
            TracedItem::Step(id) => Some(vec![of_step(&run, *id, system)?]),
            TracedItem::Check(label) => self.of_check(&run, *label),
            TracedItem::Outcome => self.of_outcome(&run),
            TracedItem::Forces => {
                let keys = load.stated().iter();
                let slots: Vec<_> = keys.filter_map(|(key, _)| slot_of_key(key, load)).collect();
                self.of_symbols(&run, &slots)
            }
            TracedItem::Row(table, row) => {
                TypedRow::of(self.workbook, self.wall, *table, *row, &self.notations).map(of_row)
            }
        }
    }

    fn of_symbols(&self, run: &Run, slots: &[Slot]) -> Option<Vec<Trace>> {
        if slots.iter().any(|slot| slot.0 >= run.cells.len()) {
            return None;
        }
        let tracer = Tracer::new(run, self.workbook.front.system);
        let mut tracer = tracer.written_as(self.notations.clone());
        let traces = slots.iter().map(|slot| tracer.trace_symbol(*slot, 0));
        Some(traces.collect())
    }

    /// A check that the run does not reach is traced to whatever kept it from being made.
    fn of_check(&self, run: &Run, label: usize) -> Option<Vec<Trace>> {
        run.method().checks.get(label)?;
        let event = run.method_events().iter().rfind(|event| {
            matches!(event.step.action, Action::Check { label: reached, .. } if reached == label)
        });
        match event.and_then(|event| of_step(run, event.step.id, self.workbook.front.system)) {
            Some(trace) => Some(vec![trace]),
            None => self.of_outcome(run),
        }
    }

    /// Whatever keeps the run from being a check, and then its utilisation. One that checks nothing has only its main results.
    fn of_outcome(&self, run: &Run) -> Option<Vec<Trace>> {
        let system = self.workbook.front.system;
        let mut traces = Vec::new();
        for verdict in hindrances(run, system) {
            traces.push(of_verdict(run, verdict, system));
        }
        let outcome = Outcome::of(run, system);
        if traces.is_empty() || outcome.utilisation.is_some() || outcome.status == Status::Fail {
            traces.extend(Tracer::new(run, system).trace_utilisation(&outcome));
        }
        if traces.is_empty() {
            return self.of_symbols(run, &run.method().headline);
        }
        Some(traces)
    }
}

/// A figure needs a run that has kept its curves, and has nothing to trace.
fn lines_of(run: &Run, event: &Event, system: System) -> Vec<Line> {
    match event.step.action {
        Action::Figure(_) => Vec::new(),
        _ => step_lines(&StepWriter::new(run, system), event),
    }
}

/// The limits of range that a run is beyond, and the checks that it could not make.
fn hindrances(run: &Run, system: System) -> Vec<Verdict> {
    let obstacle = run.obstacle().map(|one| obstacle_verdict(one, run.bound));
    let mut verdicts = Vec::from_iter(obstacle);
    for event in run.method_events() {
        for line in lines_of(run, event, system) {
            if let Line::Verdict(verdict) = line
                && matches!(
                    verdict.state,
                    VerdictState::OutOfRange | VerdictState::NotDone
                )
            {
                verdicts.push(verdict);
            }
        }
    }
    verdicts
}

fn of_step(run: &Run, id: usize, system: System) -> Option<Trace> {
    let mut events = run.method_events().iter();
    let event = events.rfind(|event| event.step.id == id)?;
    let lines = lines_of(run, event, system);
    lines.into_iter().find_map(|line| match line {
        Line::Verdict(verdict) => Some(of_verdict(run, verdict, system)),
        Line::Step(step) => Some(Tracer::new(run, system).trace_condition(step)),
        _ => None,
    })
}

fn of_verdict(run: &Run, verdict: Verdict, system: System) -> Trace {
    let word = verdict.state.word();
    let (symbol, working) = match verdict.state.utilisation_text(verdict.utilisation) {
        text if text.is_empty() => ("check", word.into()),
        text => ("utilisation", format!("utilisation = {text}, {word}")),
    };
    Trace {
        symbol: symbol.into(),
        ..Tracer::new(run, system).trace_verdict(verdict, working)
    }
}

fn of_row(row: TypedRow) -> Vec<Trace> {
    let mut traces = Vec::new();
    for value in row.values {
        let mut trace = Trace {
            working: if value.name.is_empty() {
                value.text
            } else {
                format!("{} = {}", value.name, value.text)
            },
            symbol: value.name,
            about: row.about.clone(),
            ..Trace::default()
        };
        trace.set_origins([&value.origin]);
        traces.push(trace);
    }
    traces
}

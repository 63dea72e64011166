//! One run worked in full: the lines of a calculation sheet.

use std::collections::BTreeSet;

use super::let_step::{case_working, let_step};
use super::line::{Line, NamedSymbol, WorkedStep};
use super::plot::Plot;
use super::step_lines::step_lines;
use super::verdicts::obstacle_verdict;
use super::writer::StepWriter;
use crate::engine::{Event, Run, StepResult, WallState};
use crate::formula::Slot;
use crate::formula::typeset::{Claim, Equation, Math};
use crate::methods::binding::BoundMethod;
use crate::methods::{Action, Side, base};
use crate::model::{End, Load, Wall};
use crate::quantity::System;
use crate::source::Origin;

/// The lines of one calculation, and what it rests on.
#[derive(Debug, Default)]
pub struct Worksheet {
    pub lines: Vec<Line>,
    /// The symbols of the wall that the calculation rests on.
    pub wall_slots: BTreeSet<Slot>,
    pub inputs: Vec<TypedInput>,
    /// The first of the closing lines that are only for comparison with tests, if nothing else rests on them.
    pub comparison_from: Option<usize>,
}

/// An input or an option that a sheet reads, and where its value is stated.
#[derive(Debug)]
pub struct TypedInput {
    pub symbol: NamedSymbol,
    pub origin: Origin,
}

impl Worksheet {
    /// A method worked in full under one load.
    pub fn of_method(bound: &BoundMethod, wall: &Wall, load: &Load, system: System) -> Self {
        let state = WallState::new(wall, load.compressed_end());
        let run = Run::showing_work(bound, &state, load);
        Self::of_events(&StepWriter::new(&run, system), run.method_events())
    }

    /// A method worked under one load, without its figures or the tables of its kernels.
    pub fn of_method_briefly(
        bound: &BoundMethod,
        wall: &Wall,
        load: &Load,
        system: System,
    ) -> Self {
        let state = WallState::new(wall, load.compressed_end());
        let run = Run::new(bound, &state, load);
        let events = run.method_events().iter();
        let events = events.filter(|event| !matches!(event.step.action, Action::Figure(_)));
        Self::of_events(&StepWriter::new(&run, system), events)
    }

    /// The last of a method's figures that marks every load.
    pub fn plot_of_loads(
        bound: &BoundMethod,
        wall: &Wall,
        load: &Load,
        system: System,
    ) -> Option<Plot> {
        let state = WallState::new(wall, load.compressed_end());
        let run = Run::showing_work(bound, &state, load);
        let writer = StepWriter::new(&run, system);
        let events = run.method_events().iter().rev();
        let figures = events.filter(|event| matches!(event.step.action, Action::Figure(_)));
        figures
            .flat_map(|event| step_lines(&writer, event))
            .find_map(|line| match line {
                Line::Plot(plot) if plot.has_loads => Some(plot),
                _ => None,
            })
    }

    /// Leaves out the figure that `plot_of_loads` finds, for a chapter that has it elsewhere.
    pub fn remove_plot_of_loads(&mut self) {
        let mut lines = self.lines.iter();
        if let Some(place) =
            lines.rposition(|line| matches!(line, Line::Plot(plot) if plot.has_loads))
        {
            self.lines.remove(place);
        }
    }

    /// The defaults, conversions and section properties that some symbols rest on.
    pub fn of_wall(wall: &Wall, compressed: End, slots: &BTreeSet<Slot>, system: System) -> Self {
        let state = WallState::new(wall, compressed);
        let no_load = Load::default();
        let run = Run::new(BoundMethod::blank(), &state, &no_load);
        let writer = StepWriter::new(&run, system);
        let mut used = BTreeSet::new();
        for slot in slots {
            use_at_both_ends(*slot, &mut used);
        }
        let mut steps = derivations(&writer, &state.events, &mut used);
        if state.is_symmetric {
            steps.retain(|step| !is_of_tension_end(step));
        }
        let lines = steps.into_iter().map(Line::Step).collect();
        Self::new(&writer, lines, used)
    }

    /// What tells one sheet of derivations from another.
    pub fn equations_in_plain_text(&self) -> Vec<String> {
        let mut texts = Vec::new();
        for line in &self.lines {
            if let Line::Step(step) = line {
                texts.extend(step.equations.iter().map(Equation::plain));
            }
        }
        texts
    }

    fn of_events<'e>(writer: &StepWriter, events: impl IntoIterator<Item = &'e Event<'e>>) -> Self {
        let run = writer.run;
        let mut lines = Vec::new();
        if let Some(obstacle) = run.obstacle() {
            lines.push(Line::Verdict(obstacle_verdict(obstacle, run.bound)));
        }
        let mut marked = Vec::new();
        for event in events {
            for line in step_lines(writer, event) {
                marked.push((line, event.step.is_for_comparison));
            }
        }
        let has_table_of_loads = run.state.wall.loads.len() > 1;
        let tabulated: &[Slot] = if has_table_of_loads {
            &run.method().headline
        } else {
            &[]
        };
        let can_part = can_set_comparison_apart(&marked, tabulated);
        let mut comparison = Vec::new();
        for (line, is_for_comparison) in marked {
            if is_for_comparison && can_part {
                comparison.push(line);
            } else {
                lines.push(line);
            }
        }
        let all = lines.iter().chain(&comparison);
        let mut used: BTreeSet<Slot> = all.flat_map(Line::uses).copied().collect();
        for expectation in &run.bound.expectations {
            used.insert(expectation.slot);
        }

        // What is derived from the load comes after the method's opening text.
        let derived = derivations(writer, run.derivation_events(), &mut used);
        let opening = lines
            .iter()
            .take_while(|line| matches!(line, Line::Text(_)))
            .count();
        lines.splice(opening..opening, derived.into_iter().map(Line::Step));
        let mut lines = merge_like_steps(lines);
        let comparison_from = (!comparison.is_empty()).then_some(lines.len());
        lines.extend(merge_like_steps(comparison));
        Self {
            comparison_from,
            ..Self::new(writer, lines, used)
        }
    }

    fn new(writer: &StepWriter, lines: Vec<Line>, mut used: BTreeSet<Slot>) -> Self {
        let mut inputs = Vec::new();
        for slot in &used {
            if let Some(origin) = typed_origin(writer.run, *slot) {
                let mut symbol = writer.named_symbol(*slot);
                if let Some(words) = option_in_words(writer.run, *slot) {
                    symbol.math = Math::Text(words);
                }
                inputs.push(TypedInput {
                    symbol,
                    origin: origin.clone(),
                });
            }
        }
        used.retain(|slot| base().contains(*slot));
        Self {
            lines,
            inputs,
            wall_slots: used,
            comparison_from: None,
        }
    }
}

/// Whether the lines that are marked as for comparison can be left out with no loss: they judge nothing, show
/// no given value and no exhibit, and neither the other lines nor the table of loads read what they define.
fn can_set_comparison_apart(marked: &[(Line, bool)], tabulated: &[Slot]) -> bool {
    let mut defined = BTreeSet::new();
    for (line, _) in marked.iter().filter(|(_, is_marked)| *is_marked) {
        match line {
            Line::Step(step) if step.given.is_none() => {
                defined.extend(step.defines.iter().map(|symbol| symbol.slot));
            }
            Line::Heading(_) | Line::Text(_) | Line::Note(..) => {}
            _ => return false,
        }
    }
    let others = marked.iter().filter(|(_, is_marked)| !is_marked);
    let mut read = others.flat_map(|(line, _)| line.uses()).chain(tabulated);
    read.all(|slot| !defined.contains(slot))
}

/// A choice or a condition has no symbol to be cited by.
fn option_in_words(run: &Run, slot: Slot) -> Option<String> {
    let value = run.bound.option(slot)?.stated.value;
    run.method().symbol(slot).phrase(Claim::Is(value))
}

fn typed_origin<'r>(run: &Run<'r>, slot: Slot) -> Option<&'r Origin> {
    match run.input(slot) {
        Some(input) => Some(&input.origin),
        None => Some(&run.bound.option(slot)?.stated.origin),
    }
}

/// The steps among `events` that `used` rests on. What they use in turn is added to it.
fn derivations(
    writer: &StepWriter,
    events: &[Event],
    used: &mut BTreeSet<Slot>,
) -> Vec<WorkedStep> {
    let mut steps = Vec::new();
    for event in events.iter().rev() {
        if let Action::Let(slot, _) = &event.step.action
            && let StepResult::Computed(case) = &event.result
            && used.contains(slot)
        {
            // A case that cites a clause is a code's rule, so the checker must see why it holds.
            let step = if case.reference.is_empty() {
                case_working(writer, event.step, *slot, case)
            } else {
                let_step(writer, event.step, *slot, std::slice::from_ref(case), case)
            };
            for read in &step.uses {
                use_at_both_ends(*read, used);
            }
            steps.push(step);
        }
    }
    steps.reverse();
    steps
}

fn use_at_both_ends(slot: Slot, used: &mut BTreeSet<Slot>) {
    used.insert(slot);
    used.insert(base().twin(slot));
}

fn is_of_tension_end(step: &WorkedStep) -> bool {
    step.defines
        .iter()
        .any(|symbol| base().symbols[symbol.slot.0].side == Some(Side::Tension))
}

/// Prints as one step each series of bare steps that share a description.
fn merge_like_steps(lines: Vec<Line>) -> Vec<Line> {
    let mut merged: Vec<Line> = Vec::with_capacity(lines.len());
    for line in lines {
        match (merged.last_mut(), line) {
            (Some(Line::Step(last)), Line::Step(next)) if last.can_absorb(&next) => {
                last.absorb(next);
            }
            (_, line) => merged.push(line),
        }
    }
    merged
}

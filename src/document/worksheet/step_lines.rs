//! What happened at each step of a run, as the lines that print it.

use super::exhibits::{backbone_lines, table};
use super::extreme_step::extreme_step;
use super::figure::figure;
use super::kernel_step::{answer_lines, refusal_verdict};
use super::let_step::let_step;
use super::line::{GivenSource, Line, WorkedStep};
use super::verdicts::{decided_verdict, undecided_verdict};
use super::writer::StepWriter;
use crate::engine::{Event, StepResult};
use crate::formula::typeset::{Math, Prose};
use crate::formula::{Expr, MissingValue, Slot};
use crate::methods::{Action, Solve, Step};
use crate::quantity::Compliance;
use crate::wording::missing_clause;

pub fn step_lines(writer: &StepWriter, event: &Event) -> Vec<Line> {
    let (run, step) = (writer.run, event.step);
    let missing = run.missing_value(event);
    if missing.is_some() && run.is_superseded(step) {
        return Vec::new();
    }
    match (&step.action, &event.result) {
        (Action::Kernel(call), StepResult::Answered(answer)) => {
            answer_lines(writer, step, call, answer)
        }
        (Action::Backbone(backbone), _) => backbone_lines(writer, step, backbone),
        _ => Vec::from_iter(single_line(writer, event, missing)),
    }
}

/// The line of a step that prints at most one.
fn single_line(writer: &StepWriter, event: &Event, missing: Option<MissingValue>) -> Option<Line> {
    let step = event.step;
    let line = match (&step.action, &event.result) {
        (_, StepResult::Given(slot)) => Line::Step(given_step(writer, step, *slot)?),
        (Action::Text, _) => Line::Text(writer.fill(&step.about)),
        (Action::Heading, _) => Line::Heading(writer.fill(&step.about)),
        (Action::Note(kind), _) => Line::Note(*kind, writer.fill(&step.about)),
        (Action::Let(slot, cases), StepResult::Computed(case)) => Line::Step(WorkedStep {
            why_no_value: missing.map(|missing| missing_clause(writer.run, missing)),
            ..let_step(writer, step, *slot, cases, case)
        }),
        (Action::Extreme(extreme), StepResult::Compared(result)) => {
            Line::Step(extreme_step(writer, step, extreme, result))
        }
        (_, StepResult::NoCase) => stopped(writer, step, Prose::text("none of its cases applies")),
        (_, StepResult::Stopped(missing)) => {
            stopped(writer, step, missing_clause(writer.run, *missing))
        }
        (_, StepResult::Decided(Ok(true))) => decided_line(writer, step, Compliance::Met)?,
        (_, StepResult::Decided(Ok(false))) => decided_line(writer, step, Compliance::NotMet)?,
        (_, StepResult::Decided(Err(missing))) => undecided_line(writer, step, *missing)?,
        (Action::Kernel(call), StepResult::Refused(refusal)) => {
            Line::Verdict(refusal_verdict(writer, step, call, refusal))
        }
        (Action::Solve(solve), StepResult::Solved { is_met }) => {
            let how = if *is_met {
                "found by search as the least value at which"
            } else {
                "the end of the range searched, as no value gives"
            };
            Line::Step(solve_step(writer, step, solve, how))
        }
        (Action::Figure(spec), _) => Line::Plot(figure(writer, step, spec)?),
        (Action::Table(spec), _) => Line::Table(table(writer, step, spec)),
        _ => return None,
    };
    Some(line)
}

/// The line of a step whose condition was settled.
fn decided_line(writer: &StepWriter, step: &Step, compliance: Compliance) -> Option<Line> {
    match &step.action {
        Action::Applies(condition) | Action::Check { condition, .. } => {
            let verdict = decided_verdict(writer, step, condition, compliance);
            Some(Line::Verdict(verdict))
        }
        Action::Branch {
            when,
            is_shown: true,
            is_question,
            ..
        } => {
            let answer = match compliance {
                Compliance::Met if *is_question => "yes",
                Compliance::NotMet if *is_question => "no",
                Compliance::Met => "this applies",
                Compliance::NotMet => "this does not apply",
            };
            Some(Line::Step(branch_step(writer, step, when, answer)))
        }
        _ => None,
    }
}

/// The line of a step whose condition lacks a value.
fn undecided_line(writer: &StepWriter, step: &Step, missing: MissingValue) -> Option<Line> {
    match &step.action {
        Action::Applies(condition)
        | Action::Check { condition, .. }
        | Action::Branch {
            when: condition, ..
        } if step.judges() => {
            let verdict = undecided_verdict(writer, step, condition, missing);
            Some(Line::Verdict(verdict))
        }
        Action::Branch { is_shown: true, .. } => {
            Some(stopped(writer, step, missing_clause(writer.run, missing)))
        }
        _ => None,
    }
}

fn stopped(writer: &StepWriter, step: &Step, cause: Prose) -> Line {
    Line::Step(WorkedStep {
        why_no_value: Some(cause),
        ..writer.start_step(step)
    })
}

fn branch_step(writer: &StepWriter, step: &Step, when: &Expr, answer: &str) -> WorkedStep {
    let mut worked = writer.start_step(step);
    worked.about = if worked.about.is_empty() {
        Prose::text("Condition for what follows")
    } else {
        worked.about.then(": ", &Prose::text(answer))
    };
    worked.equations = writer.typesetter().facts(when);
    worked
}

fn given_step(writer: &StepWriter, step: &Step, slot: Slot) -> Option<WorkedStep> {
    let run = writer.run;
    let given = run.bound.given(slot, run.load)?;
    let mut equation = writer.start_equation(slot);
    if let (Some(typed), Some(_)) = (&given.stated.written, &given.stated.converted) {
        equation = equation.equals(Math::written(typed));
    }
    Some(WorkedStep {
        about: writer.fill(&run.method().symbol(slot).about),
        reference: step.reference.clone(),
        origin: Some(step.origin.clone()),
        id: Some(step.id),
        equations: vec![writer.with_result(equation, slot)],
        given: Some(GivenSource {
            reason: given.reason.clone(),
            origin: given.stated.origin.clone(),
        }),
        defines: vec![writer.named_symbol(slot)],
        ..WorkedStep::default()
    })
}

/// `how` says how the value was found, and leads up to the step's condition.
fn solve_step(writer: &StepWriter, step: &Step, solve: &Solve, how: &str) -> WorkedStep {
    let condition = Prose::math(writer.typesetter().inline(&solve.until));
    let how = Prose::text(how).then(" ", &condition);
    let mut worked = writer.start_step(step);
    worked.about = worked.about.then("; ", &how);
    worked.equations = vec![writer.result_alone(solve.slot)];
    worked.uses = [solve.from.slots(), solve.to.slots()].concat();
    worked
}

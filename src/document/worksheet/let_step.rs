//! A `let` worked out: its formula, the numbers put in, and the facts that chose its case.

use super::line::WorkedStep;
use super::writer::StepWriter;
use crate::formula::typeset::{Claim, Math, Printed};
use crate::formula::{Expr, Function, Kind, Relation, Slot, Type, Value};
use crate::methods::{Case, Role, Step};
use crate::quantity::{RESULT_DIGITS, Written};

/// The working of a `let`, with the conditions that ruled out its earlier cases and chose this one.
pub fn let_step(
    writer: &StepWriter,
    step: &Step,
    slot: Slot,
    cases: &[Case],
    chosen: &Case,
) -> WorkedStep {
    let mut worked = case_working(writer, step, slot, chosen);
    for case in cases {
        if let Some(when) = &case.when {
            // To find that a value is not stated makes no use of its default.
            if !matches!(when.kind, Kind::Call(Function::Stated, _)) {
                worked.uses.extend(when.slots());
            }
            if std::ptr::eq(case, chosen) || !is_other_row(when, chosen) {
                add_facts(writer, when, &mut worked);
            }
        }
        if std::ptr::eq(case, chosen) {
            break;
        }
    }
    drop_needless_facts(writer, cases, chosen, &mut worked);
    worked
}

/// Whether a condition and the chosen case each set the same symbol equal to a number, as rows of a table do.
fn is_other_row(when: &Expr, chosen: &Case) -> bool {
    let looked_up = |condition: &Expr| match &condition.kind {
        Kind::Compare(Relation::Equal, sides) if matches!(sides[1].kind, Kind::Number(_)) => {
            sides[0].as_slot()
        }
        _ => None,
    };
    looked_up(when).is_some() && looked_up(when) == chosen.when.as_ref().and_then(looked_up)
}

/// Drops that a symbol is known where the step prints its value, and that a bar has no nominal area,
/// which nobody could have stated.
fn drop_needless_facts(
    writer: &StepWriter,
    cases: &[Case],
    chosen: &Case,
    worked: &mut WorkedStep,
) {
    let mut tests_of_presence = Vec::new();
    let mut printed = chosen.value.slots();
    for when in cases.iter().filter_map(|case| case.when.as_ref()) {
        when.walk(&mut |node| {
            if let Kind::Call(Function::Has, subject) = &node.kind
                && let Some(slot) = subject[0].as_slot()
            {
                tests_of_presence.push((node.clone(), slot));
            }
        });
    }
    if let Some(when) = &chosen.when {
        add_compared_slots(when, &mut printed);
    }
    for (test, slot) in tests_of_presence {
        let symbol = writer.run.method().symbol(slot);
        let is_needless = if writer.run.cells[slot.0].is_ok() {
            printed.contains(&slot) && symbol.phrase(Claim::Known).is_none()
        } else {
            matches!(symbol.role, Role::Input(key) if !key.can_be_typed())
        };
        if is_needless {
            let needless = writer.typesetter().facts(&test);
            worked.facts.retain(|fact| !needless.contains(fact));
        }
    }
}

/// The symbols of the comparisons that a true condition is sure to print.
fn add_compared_slots(condition: &Expr, slots: &mut Vec<Slot>) {
    match &condition.kind {
        Kind::Compare(..) => slots.extend(condition.slots()),
        Kind::And(sides) => {
            for side in sides.iter() {
                add_compared_slots(side, slots);
            }
        }
        _ => {}
    }
}

/// The working of one case of a `let`, without what chose it.
pub fn case_working(writer: &StepWriter, step: &Step, slot: Slot, case: &Case) -> WorkedStep {
    let unit = writer.run.method().symbol(slot).unit.as_ref();
    let typesetter = writer.typesetter().giving(unit);
    let mut equation = typesetter.working(writer.start_equation(slot), &case.value);
    if let Some(unit) = &case.yields
        && let Ok(Value::Number(value)) = writer.run.cells[slot.0]
    {
        let as_yielded = Written::rounded(value, unit.clone(), RESULT_DIGITS);
        equation = equation.equals(Math::written(&as_yielded));
    }
    let reference = if case.reference.is_empty() {
        &step.reference
    } else {
        &case.reference
    };
    let mut facts = Vec::new();
    if case.value.ty.dimension().is_none() && writer.run.cells[slot.0].is_ok() {
        // A condition or a choice is a finding in words, after the facts that settle it.
        if case.value.ty == Type::Flag {
            facts = typesetter.facts(&case.value);
        }
        equation = writer.result_alone(slot);
    } else {
        equation = writer.with_result(equation, slot);
    }
    WorkedStep {
        facts,
        about: writer.fill(&step.about.then("; ", &case.about)),
        reference: reference.clone(),
        remarks: typesetter.remarks(&case.value),
        equations: vec![equation],
        uses: case.value.slots(),
        is_default: case.is_default,
        has_no_arithmetic: case.value.as_slot().is_some()
            || matches!(case.value.kind, Kind::Number(_)),
        ..writer.start_step(step)
    }
}

/// Adds the facts that settled a condition. Choices among options are left out, being listed above
/// the steps.
fn add_facts(writer: &StepWriter, when: &Expr, worked: &mut WorkedStep) {
    if is_choice(writer, when) {
        return;
    }
    if let Kind::And(sides) = &when.kind
        && sides.iter().any(|side| is_choice(writer, side))
    {
        let is_ruled_out_by_choice = sides
            .iter()
            .any(|side| is_choice(writer, side) && side.holds(writer.run) == Ok(false));
        if !is_ruled_out_by_choice {
            for side in sides.iter() {
                add_facts(writer, side, worked);
            }
        }
        return;
    }
    for fact in writer.typesetter().facts(when) {
        if !worked.facts.contains(&fact) {
            worked.facts.push(fact);
        }
    }
}

/// Whether a condition reads only options that are not numbers.
fn is_choice(writer: &StepWriter, condition: &Expr) -> bool {
    condition.slots().into_iter().all(|slot| {
        let is_option = writer.run.method().symbol(slot).role == Role::Option;
        is_option && writer.printer.written(slot, 1).is_none()
    })
}

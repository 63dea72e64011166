//! The text by which the page asks for the trace of one region.
//!
//! It counts methods, loads and steps, and ends in a hash of their names. So it outlives a change of values, and
//! is refused once its numbers stand for something else.

use sha2::{Digest, Sha256};

use crate::audit::TracedRun;
use crate::document::{StepSubject, StepTrace, TracedItem, TypedTable};
use crate::formula::Slot;
use crate::results::Evaluation;
use crate::source::hex;

const HASH_BYTES: usize = 6;

/// As in `method.2.0-symbols.141.142-5c1f09ab33d0`.
pub fn target_of(evaluation: &Evaluation, wall: usize, trace: &StepTrace) -> String {
    let subject = match trace.subject {
        StepSubject::Wall => "wall".into(),
        StepSubject::Leg(place) => format!("leg.{place}"),
        StepSubject::Load(load) => format!("load.{load}"),
        StepSubject::Method { place, load } => format!("method.{place}.{load}"),
        StepSubject::Suite { place, load } => format!("suite.{place}.{load}"),
    };
    let item = match &trace.item {
        TracedItem::Symbols(slots) => {
            let slots: String = slots.iter().map(|slot| format!(".{}", slot.0)).collect();
            format!("symbols{slots}")
        }
        TracedItem::Step(id) => format!("step.{id}"),
        TracedItem::Check(label) => format!("check.{label}"),
        TracedItem::Outcome => "outcome".into(),
        TracedItem::Forces => "forces".into(),
        TracedItem::Row(table, row) => format!("row.{}.{row}", *table as usize),
    };
    let mut hash = Sha256::new();
    hash.update(format!("{subject}-{item}"));
    let run = TracedRun::of(evaluation, wall, trace.subject);
    for name in run.iter().flat_map(|run| run.names(&trace.item)) {
        hash.update(format!("\n{name}"));
    }
    format!("{subject}-{item}-{}", hex(&hash.finalize()[..HASH_BYTES]))
}

/// What a target counts. Its hash is not checked.
pub fn parse(target: &str) -> Option<StepTrace> {
    let [subject, item, _] = target.split('-').collect::<Vec<_>>()[..] else {
        return None;
    };
    let (word, numbers) = word_and_numbers(subject)?;
    let subject = match (word, &numbers[..]) {
        ("wall", []) => StepSubject::Wall,
        ("leg", &[place]) => StepSubject::Leg(place),
        ("load", &[load]) => StepSubject::Load(load),
        ("method", &[place, load]) => StepSubject::Method { place, load },
        ("suite", &[place, load]) => StepSubject::Suite { place, load },
        _ => return None,
    };
    let (word, numbers) = word_and_numbers(item)?;
    let item = match (word, &numbers[..]) {
        ("symbols", slots) => TracedItem::Symbols(slots.iter().copied().map(Slot).collect()),
        ("step", &[id]) => TracedItem::Step(id),
        ("check", &[label]) => TracedItem::Check(label),
        ("outcome", []) => TracedItem::Outcome,
        ("forces", []) => TracedItem::Forces,
        ("row", &[table, row]) => TracedItem::Row(*TypedTable::ALL.get(table)?, row),
        _ => return None,
    };
    Some(subject.with(item))
}

fn word_and_numbers(part: &str) -> Option<(&str, Vec<usize>)> {
    let mut pieces = part.split('.');
    let word = pieces.next()?;
    let numbers = pieces.map(|piece| piece.parse().ok());
    Some((word, numbers.collect::<Option<_>>()?))
}

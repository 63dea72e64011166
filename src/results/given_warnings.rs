//! The warnings of given values that are unused or stale.

use indexmap::IndexMap;
use rayon::prelude::*;

use super::givens::{DoubtfulGiven, doubtful_givens};
use super::tree::{Evaluation, StaleGiven};
use crate::formula::Value;
use crate::formula::typeset::Claim;
use crate::methods::{Catalogue, Stated};
use crate::quantity::{RESULT_DIGITS, Written};
use crate::source::{Problems, WarningKind};
use crate::wording::leg_aside;

/// One warning for each place in the workbook, however many walls share it through `defaults`.
/// Returns the stale values, which a report words for itself.
pub fn warn_of_givens(
    evaluation: &Evaluation,
    catalogue: &Catalogue,
    problems: &mut Problems,
) -> Vec<StaleGiven> {
    let walls = evaluation.workbook.walls.par_iter().zip(&evaluation.walls);
    let doubtful: Vec<DoubtfulGiven> = walls
        .flat_map_iter(|(wall, results)| doubtful_givens(wall, results, catalogue))
        .collect();
    let mut by_place: IndexMap<_, Vec<&DoubtfulGiven>> = IndexMap::new();
    for doubt in &doubtful {
        by_place
            .entry((warning_kind(doubt), doubt.given.stated.origin.position()))
            .or_default()
            .push(doubt);
    }
    let mut stale = Vec::new();
    for same_place in by_place.values() {
        let worst = same_place
            .iter()
            .min_by(|a, b| b.size().total_cmp(&a.size()));
        if let Some(doubt) = worst {
            let other_walls = same_place.len() - 1;
            problems.warn(warning_kind(doubt), warning_text(doubt, other_walls));
            stale.extend(stale_given(doubt, other_walls));
        }
    }
    warn_of_methods_not_picked(evaluation, problems);
    stale
}

/// `None` if the value was not used.
fn stale_given(doubt: &DoubtfulGiven, other_walls: usize) -> Option<StaleGiven> {
    let departure = doubt.departure.as_ref()?;
    let symbol = doubt.bound.method.symbol(doubt.given.slot);
    let stated = &doubt.given.stated;
    let given = symbol.phrase(Claim::Is(stated.value));
    let computed = symbol.phrase(Claim::Is(departure.computed));
    let has_several_loads = doubt.wall.loads.len() > 1;
    Some(StaleGiven {
        method: doubt.bound.short_title(),
        symbol: symbol.notation.clone(),
        wall: format!("{}{}", doubt.wall.id.text, leg_aside(doubt.bound)),
        other_walls,
        load: departure
            .load
            .name()
            .filter(|_| has_several_loads)
            .map(String::from),
        given: given.unwrap_or_else(|| stated.text()),
        computed: computed.unwrap_or_else(|| in_unit_of_given(departure.computed, stated)),
    })
}

/// Warns of each value that a suite's entry gives for a method which the suite does not pick.
fn warn_of_methods_not_picked(evaluation: &Evaluation, problems: &mut Problems) {
    let mut by_place: IndexMap<_, Vec<_>> = IndexMap::new();
    for (wall, results) in evaluation.each_wall() {
        for given in results.suites.iter().flat_map(|suite| &suite.idle_givens) {
            let place = given.value.origin.position();
            by_place.entry(place).or_default().push((wall, given));
        }
    }
    for same_place in by_place.values() {
        let (wall, given) = same_place[0];
        let Some(method) = &given.method else {
            continue;
        };
        let text = format!(
            "{}: `{}` is given as {} in `{}`, which the suite does not run on wall {}.{} Remove it, or name a method that is run.",
            given.value.origin,
            given.symbol.text,
            given.value.text,
            method.text,
            wall.id.text,
            same_for_others(same_place.len() - 1),
        );
        problems.warn(WarningKind::UnusedGiven, text);
    }
}

fn same_for_others(other_walls: usize) -> String {
    match other_walls {
        0 => String::new(),
        1 => " The same holds for 1 more wall.".into(),
        count => format!(" The same holds for {count} more walls."),
    }
}

fn warning_kind(doubt: &DoubtfulGiven) -> WarningKind {
    match doubt.departure {
        Some(_) => WarningKind::StaleGiven,
        None => WarningKind::UnusedGiven,
    }
}

fn warning_text(doubt: &DoubtfulGiven, other_walls: usize) -> String {
    let stated = &doubt.given.stated;
    let subject = format!(
        "{}: `{}` is given as {} in `{}` on wall {}{}",
        stated.origin,
        doubt.bound.method.symbol(doubt.given.slot).name,
        stated.text(),
        doubt.bound.name(),
        doubt.wall.id.text,
        leg_aside(doubt.bound),
    );
    let others = same_for_others(other_walls);
    let Some(departure) = &doubt.departure else {
        return format!(
            "{subject}, but no load uses it.{others} Remove it, or give a step that applies."
        );
    };
    let computed = in_unit_of_given(departure.computed, stated);
    let under = match departure.load.name() {
        Some(load) => format!(" under {load}"),
        None => String::new(),
    };
    let share = if departure.size.is_finite() {
        format!(", from which it differs by {:.1} %", 100.0 * departure.size)
    } else {
        String::new()
    };
    format!(
        "{subject}, but its step computes {computed}{under}{share}.{others} Check that it still holds."
    )
}

fn in_unit_of_given(value: Value, given: &Stated) -> String {
    if let (Value::Number(number), Some(written)) = (value, given.shown()) {
        return Written::rounded(number, written.unit.clone(), RESULT_DIGITS).to_string();
    }
    let plain = Stated {
        value,
        written: None,
        converted: None,
        origin: given.origin.clone(),
    };
    plain.text()
}

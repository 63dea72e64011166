//! A wall table's `options.` column was a tag in 0.1.0, so a cell that cannot be read is not refused.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use crate::model::{StatedOption, Wall};
use crate::source::{Problem, Problems, unread_doubt};

/// Takes each option whose cell is among the `faults` from its wall, which then cannot pass.
/// Returns whether there was one.
pub fn leave_out_faulty_options(
    walls: &mut [Wall],
    faults: &[Problem],
    problems: &mut Problems,
) -> bool {
    let mut by_cell = HashMap::new();
    for fault in faults {
        if let Some(origin) = fault.origin.as_ref().filter(|origin| origin.is_cell()) {
            by_cell.entry(origin.to_string()).or_insert(fault);
        }
    }
    if by_cell.is_empty() {
        return false;
    }
    let fault_of = |option: &StatedOption| by_cell.get(&option.value.origin.to_string());
    let mut columns = HashSet::new();
    for wall in walls {
        for option in leave_out(wall, |option| fault_of(option).is_some()) {
            if columns.insert(option.name.origin.to_string())
                && let Some(fault) = fault_of(&option)
            {
                problems.warn_of_tag(Problem::clone(fault));
            }
        }
    }
    !columns.is_empty()
}

/// Takes some options from a wall, and from its copy of the wall at its critical section.
pub fn leave_out(wall: &mut Wall, is_unread: impl Fn(&StatedOption) -> bool) -> Vec<StatedOption> {
    let mut unread: Vec<_> = (wall.options)
        .extract_if(.., |option| is_unread(option))
        .collect();
    if let Some(critical) = &mut wall.critical.wall
        && critical.options.iter().any(&is_unread)
    {
        let options = &mut Arc::make_mut(critical).options;
        unread.extend(options.extract_if(.., |option| is_unread(option)));
    }
    for StatedOption { value, .. } in &unread {
        let doubt = unread_doubt(&value.text, &value.origin);
        if !wall.doubts.contains(&doubt) {
            wall.doubts.push(doubt);
        }
    }
    unread
}

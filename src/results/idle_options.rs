//! Refuses an option on a wall that none of its methods has.

use std::collections::HashSet;

use super::tree::{Evaluation, WallResults};
use super::unread_options::leave_out;
use crate::engine::Status;
use crate::methods::Method;
use crate::source::{Located, Problem, Problems, is_near_miss, suggest};

/// An option in `defaults` needs only one wall that has it, and is refused only once.
/// One in a table may be a tag, but if it is misspelt, its walls cannot pass on the default.
pub fn refuse_idle_options(evaluation: &mut Evaluation, problems: &mut Problems) {
    for header in report_idle_options(evaluation, problems) {
        let walls = evaluation.workbook.walls.iter_mut();
        for (wall, results) in walls.zip(&mut evaluation.walls) {
            let unread = leave_out(wall, |option| {
                option.name.text == header.text
                    && option.name.origin.position() == header.origin.position()
            });
            if !unread.is_empty() {
                results.status = results.status.min(Status::Incomplete);
            }
        }
    }
}

/// Returns the headers that nearly spell an option.
fn report_idle_options(evaluation: &Evaluation, problems: &mut Problems) -> Vec<Located> {
    let mut misspelt = Vec::new();
    let mut reported = HashSet::new();
    let mut settled = HashSet::new();
    for (wall, results) in evaluation.each_wall() {
        for name in wall.options.iter().map(|option| &option.name) {
            let methods = methods_of(results, evaluation);
            if methods
                .iter()
                .any(|method| method.option_named(&name.text).is_some())
            {
                settled.insert(name.origin.position());
            }
        }
    }
    for (wall, results) in evaluation.each_wall() {
        for name in wall.options.iter().map(|option| &option.name) {
            let position = name.origin.position();
            if settled.contains(&position) {
                continue;
            }
            let message = format!(
                "no method of wall `{}` has an option `{}`",
                wall.id.text, name.text
            );
            let methods = methods_of(results, evaluation);
            let known: Vec<_> = methods
                .iter()
                .flat_map(|method| method.option_names())
                .collect();
            let problem = Problem::at(&name.origin, message, suggest(&name.text, known.clone()));
            if reported.insert(position) {
                problems.push_unless_tag(problem);
            }
            // The option that it nearly spells may belong to a later wall's method.
            if name.origin.is_cell() && is_near_miss(&name.text, known) {
                settled.insert(name.origin.position());
                misspelt.push(name.clone());
            }
        }
    }
    misspelt
}

/// The methods of a wall's entries and suites, picked or not, of its studies, and of the studies across walls.
fn methods_of<'e>(wall: &'e WallResults, evaluation: &'e Evaluation) -> Vec<&'e Method> {
    let mut methods: Vec<&Method> = Vec::new();
    for results in wall.methods() {
        methods.push(&results.bound.method);
    }
    for suite in &wall.suites {
        methods.extend(suite.heads().map(|head| &*head.method));
        methods.extend(suite.suite.methods().into_iter().map(|method| &**method));
    }
    for study in wall.studies().chain(&evaluation.studies) {
        for method in study.methods() {
            methods.push(method);
        }
    }
    methods
}

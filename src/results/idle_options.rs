//! Refuses an option on a wall that none of its methods has.

use std::collections::HashSet;

use super::tree::{Evaluation, WallResults};
use crate::methods::Method;
use crate::source::{Problem, Problems, is_near_miss, suggest};

/// An option in `defaults` needs only one wall that has it, and is refused only once.
pub fn refuse_idle_options(evaluation: &Evaluation, problems: &mut Problems) {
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
            if !settled.insert(name.origin.position()) {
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
            // A misspelt option would leave its default in force.
            if is_near_miss(&name.text, known) {
                problems.push(problem);
            } else {
                problems.push_unless_tag(problem);
            }
        }
    }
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

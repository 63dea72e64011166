//! Which methods a sheet names beside their checks, and which only once, among its design.

use indexmap::IndexSet;

use crate::engine::MethodResults;
use crate::methods::binding::BoundMethod;
use crate::wording::marked_title;

/// A built-in suite's own choice needs no name at all: the sheet names the suite.
pub fn goes_unnamed(bound: &BoundMethod) -> bool {
    bound.suite().is_some() && is_plain(bound)
}

/// The methods that the workbook itself calls, unless each has to be named beside its checks.
pub fn named_once(methods: &[&MethodResults]) -> Vec<String> {
    let mut names = IndexSet::new();
    for MethodResults { bound, .. } in methods {
        if !goes_unnamed(bound) && is_of_the_only_code(bound, methods) {
            names.insert(bound.short_title());
        }
    }
    Vec::from_iter(names)
}

/// Only the full title marks the author's own method, and has a call's label.
pub fn name_beside_a_check(bound: &BoundMethod) -> String {
    if is_plain(bound) {
        bound.short_title()
    } else {
        marked_title(bound)
    }
}

/// Whether both are built-in methods of one code, called with no label.
pub fn are_of_one_code(ours: &BoundMethod, theirs: &BoundMethod) -> bool {
    let notation = &ours.method.notation;
    is_plain(ours)
        && is_plain(theirs)
        && !notation.is_general()
        && *notation == theirs.method.notation
}

/// Whether a clause alone says which code a check of this method is from.
pub fn is_of_the_only_code(bound: &BoundMethod, methods: &[&MethodResults]) -> bool {
    let mut others = methods.iter().filter(|other| is_plain(&other.bound));
    is_plain(bound) && others.all(|other| are_of_one_code(bound, &other.bound))
}

fn is_plain(bound: &BoundMethod) -> bool {
    bound.label.is_none() && bound.method.is_built_in
}

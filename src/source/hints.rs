//! Hints for names that are not known.

use std::borrow::Borrow;
use std::fmt;

use indexmap::IndexSet;

const MAX_LISTED: usize = 24;
/// Comparing more of a long name would only cost time.
const MAX_COMPARED_CHARS: usize = 80;

/// The known name that is most like a typed one.
pub(super) struct NearestName<'a> {
    pub name: &'a str,
    /// It is so like it that it was probably meant.
    pub is_close: bool,
}

pub(super) fn nearest_name<'a>(
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Option<NearestName<'a>> {
    let typed: String = typed
        .to_lowercase()
        .chars()
        .take(MAX_COMPARED_CHARS)
        .collect();
    let distance = |name: &str| strsim::damerau_levenshtein(&typed, &name.to_lowercase());
    let name = known.into_iter().min_by_key(|name| distance(name))?;
    Some(NearestName {
        name,
        is_close: distance(name) <= (typed.chars().count() / 3).max(1),
    })
}

/// Whether an unknown name is so like a known one that it was probably meant as that.
pub fn is_near_miss<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> bool {
    nearest_name(typed, known).is_some_and(|nearest| nearest.is_close)
}

/// A hint for an unknown name: the nearest known one, or else the choices.
pub fn suggest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: IndexSet<&str> = known.into_iter().collect();
    let Some(NearestName { name, is_close }) = nearest_name(typed, known.iter().copied()) else {
        return "there is nothing to choose from here; remove it".into();
    };
    if is_close {
        format!("did you mean `{name}`?")
    } else if known.len() <= MAX_LISTED {
        format!("use one of {}", listed(known))
    } else {
        format!("the nearest known name is `{name}`")
    }
}

/// Names in backticks, separated by commas.
pub fn listed<T: fmt::Display>(names: impl IntoIterator<Item = T>) -> String {
    names
        .into_iter()
        .map(|name| format!("`{name}`"))
        .collect::<Vec<_>>()
        .join(", ")
}

/// `a`, `a and b`, or `a, b and c`.
pub fn in_words(names: &[impl Borrow<str>]) -> String {
    match names {
        [rest @ .., last] if !rest.is_empty() => {
            format!("{} and {}", rest.join(", "), last.borrow())
        }
        _ => names.concat(),
    }
}

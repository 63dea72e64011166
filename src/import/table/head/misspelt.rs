//! Refuses an unknown header that was probably meant as an input.

use super::header::{Header, is_unit};
use super::header_row::HeaderRow;
use crate::import::table::layout::field::{Field, folded};
use crate::model::Group;
use crate::source::{Problem, listed};

/// What design codes and analysis programs call an axial load, as `folded` leaves it.
const AXIAL_HEADERS: [&str; 11] = [
    "p", "pu", "pf", "ped", "n", "nu", "nf", "nd", "ned", "nsd", "fz",
];

/// A column that was meant as an input must not pass as a label, with a default in its place.
pub fn refuse_misspelt_header(
    head: &HeaderRow,
    header: &Header,
    unit_under: Option<&str>,
) -> Result<(), Problem> {
    let name = &header.name;
    let ignore = format!("or leave it out with `ignore: [\"{name}\"]`");
    let hint = match &near_misses(head, name)[..] {
        [] if may_be_axial(head, name) => format!(
            "if it is the axial load, add `columns: {{axial: \"{name}\"}}`, with `axial_positive: tension` if compression is negative; {ignore}"
        ),
        [] if !header.has_unit() && !unit_under.is_some_and(is_unit) => return Ok(()),
        [] => format!("map it to a key, as in `columns: {{KEY: \"{name}\"}}`, {ignore}"),
        [only] => format!("write `{only}` if that is meant, {ignore}"),
        several => format!("use one of {}, {ignore}", listed(several)),
    };
    Err(Problem::at(
        &head.row.origin_of(header.column),
        format!("unknown header `{}`", header.text),
        hint,
    ))
}

/// The key that a header nearly spells, if its column may be left unread.
pub fn nearly_later_field(head: &HeaderRow, header: &Header) -> Option<Field> {
    let misses = near_misses(head, &header.name);
    let fields: Vec<_> = misses
        .iter()
        .filter_map(|key| head.layout.field(key))
        .collect();
    let are_later = fields.iter().all(|field| head.may_be_spare(*field, header));
    fields.first().copied().filter(|_| are_later)
}

/// Alone among a load's values, an absent axial load counts as zero, so nothing else would reveal it.
fn may_be_axial(head: &HeaderRow, name: &str) -> bool {
    let has = |path| head.has(Field::input(path));
    (has("shear") || has("moment"))
        && !has("axial")
        && !has("axial_ratio")
        && (is_usual_for_axial(name)
            || is_usual_for_axial(&Header::parse(0, name, is_usual_for_axial).name))
}

fn is_usual_for_axial(name: &str) -> bool {
    let name = folded(name);
    AXIAL_HEADERS.contains(&name.as_str())
        || name.starts_with("axial")
        || name.starts_with("normalforce")
}

/// The keys without a column that a name misspells, or whose last part it is.
fn near_misses(head: &HeaderRow, name: &str) -> Vec<&'static str> {
    let name = folded(&name[..name.floor_char_boundary(60)]);
    let absent: Vec<_> = head
        .layout
        .headers()
        .iter()
        .filter(|known| !head.has(known.field))
        // `Grade`, `Bars` and `Covers` are usual labels.
        .filter(|known| !known.field.may_be_label())
        // So are `position` and `x`, and a position changes no result.
        .filter(|known| !matches!(known.field, Field::Position(_)))
        .collect();
    let max_distance = (name.chars().count() / 5).min(2);
    let mut nearest = None;
    let mut least_distance = max_distance + 1;
    for known in &absent {
        for header in &known.headers {
            let distance = strsim::damerau_levenshtein(&name, &folded(header));
            if distance < least_distance {
                nearest = Some(known.headers[0]);
                least_distance = distance;
            }
        }
    }
    if let Some(key) = nearest {
        return vec![key];
    }
    let mut keys = Vec::new();
    for known in absent {
        let key = known.headers[0];
        let is_of_one_end = known
            .field
            .key()
            .is_some_and(|key| matches!(key.group, Group::Boundary(Some(_))));
        if !is_of_one_end
            && key
                .match_indices('.')
                .any(|(at, _)| folded(&key[at..]) == name)
        {
            keys.push(key);
        }
    }
    keys
}

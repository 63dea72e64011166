//! Refuses an anchor that is defined twice, as happens when a wall is copied.
//!
//! `serde_yaml` gives the second definition the same number as the next anchor in the file, so an
//! alias would silently take the wrong value. It does not show its anchors, but `@` cannot start a
//! token: an `&` is an anchor exactly if the file stops parsing there once it is changed to `@`.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use serde::de::IgnoredAny;

use crate::source::{Problem, TextFile};

/// Each name that seems repeated costs a reading of the file.
const MAX_READINGS: usize = 100;

pub(super) fn refuse_repeated(file: &Arc<TextFile>) -> Result<(), Problem> {
    let mut suspects = suspects(&file.text);
    let mut defined = HashMap::new();
    while let Some((at, name)) = first_anchor(&file.text, &mut suspects) {
        let origin = file.origin(at..at + 1 + name.len());
        if let Some(first) = defined.insert(name, origin.place()) {
            let hint = format!("it first appears on {first}; give each its own name");
            return Err(Problem::at(
                &origin,
                format!("the anchor `&{name}` is repeated"),
                hint,
            ));
        }
        if defined.len() > MAX_READINGS {
            let message = format!("over {MAX_READINGS} anchors are also named in comments or text");
            return Err(Problem::at(
                &origin,
                message,
                "remove the copies that are commented out",
            ));
        }
    }
    Ok(())
}

/// Each `mark` that has a name after it.
fn marked(text: &str, mark: char) -> impl Iterator<Item = (usize, &str)> {
    let is_name_part = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '-');
    let name = move |at: usize| {
        text[at + 1..]
            .split(|c| !is_name_part(c))
            .next()
            .filter(|name| !name.is_empty())
    };
    text.match_indices(mark)
        .filter_map(move |(at, _)| Some((at, name(at)?)))
}

/// By place, each `&name` that has a twin and an alias. Some may lie in comments or text.
fn suspects(text: &str) -> BTreeMap<usize, &str> {
    let aliased: HashSet<_> = marked(text, '*').map(|(_, name)| name).collect();
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for (_, name) in marked(text, '&') {
        *counts.entry(name).or_default() += 1;
    }
    marked(text, '&')
        .filter(|(_, name)| counts[name] > 1 && aliased.contains(name))
        .collect()
}

/// Takes out the first of `suspects` that really is an anchor.
fn first_anchor<'t>(
    text: &str,
    suspects: &mut BTreeMap<usize, &'t str>,
) -> Option<(usize, &'t str)> {
    if suspects.is_empty() {
        return None;
    }
    let changed = text
        .char_indices()
        .map(|(at, c)| if suspects.contains_key(&at) { '@' } else { c });
    let error = serde_yaml::from_str::<IgnoredAny>(&changed.collect::<String>()).err()?;
    suspects.remove_entry(&error.location()?.index())
}

#[cfg(test)]
mod tests {
    use crate::source::TextFile;
    use crate::source::yaml::parse;

    #[test]
    fn a_repeated_anchor_is_refused_at_its_second_place() {
        let copied = "a: &load 1 kN\nb: {é: &load 2 kN}\nc: &other 3 kN\nd: *load\n";
        let problem = parse(&TextFile::new("w.yaml", copied.into())).unwrap_err();
        assert_eq!(problem.message, "the anchor `&load` is repeated");
        assert_eq!(problem.origin.unwrap().place(), "line 2");
    }

    #[test]
    fn a_merged_key_is_seen_unless_the_map_has_its_own() {
        let text = "a: &bare {hoops: none, count: 4}\nb: {<<: *bare, count: 6}\n";
        let root = parse(&TextFile::new("w.yaml", text.into())).unwrap();
        let merged = root.peek("b").unwrap();
        assert_eq!(merged.peek("hoops").unwrap().scalar(), Some("none"));
        assert_eq!(merged.peek("count").unwrap().scalar(), Some("6"));
        assert!(merged.peek("length").is_none());
    }

    #[test]
    fn its_name_in_a_comment_or_in_text_is_no_repeat() {
        let text =
            "# a: &load 1 kN\nb: &load 2 kN\nc: dead &load and '&load'\ne: |\n  &load\nd: *load\n";
        let root = parse(&TextFile::new("w.yaml", text.into())).unwrap();
        assert_eq!(root.peek("d").unwrap().scalar(), Some("2 kN"));
    }
}

//! The tree of a YAML file, and the strict reading of its values and maps.

#[cfg(test)]
use std::{cell::RefCell, collections::BTreeSet};

use indexmap::IndexMap;

use super::faults::{hint_for_empty, is_left_by_comma, split_value};
use crate::source::hints::nearest_name;
use crate::source::{Located, Origin, Problem, Problems, listed, suggest};

/// A value, a list or a map, with its place.
#[derive(Debug, Clone)]
pub struct Node {
    pub origin: Origin,
    pub content: Content,
}

/// What a node holds.
#[derive(Debug, Clone)]
pub enum Content {
    Empty,
    Scalar(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub fn scalar(&self) -> Option<&str> {
        match &self.content {
            Content::Scalar(text) => Some(text.trim()),
            _ => None,
        }
    }

    pub fn is_map(&self) -> bool {
        matches!(self.content, Content::Map(_))
    }

    /// The value of one key of a map, or of the maps that `<<` merges into it, with no checks.
    pub fn peek(&self, key: &str) -> Option<&Node> {
        let Content::Map(pairs) = &self.content else {
            return None;
        };
        if let Some((_, value)) = pairs.iter().find(|(name, _)| name.scalar() == Some(key)) {
            return Some(value);
        }
        let merges = pairs.iter().filter(|(name, _)| name.scalar() == Some("<<"));
        merges
            .flat_map(|(_, merged)| merged.items())
            .find_map(|merged| merged.peek(key))
    }

    pub fn has_empty_value(&self) -> bool {
        let Content::Map(pairs) = &self.content else {
            return false;
        };
        pairs
            .iter()
            .any(|(_, value)| matches!(value.content, Content::Empty))
    }

    pub fn text(&self) -> Result<&str, Problem> {
        let text = self.scalar().filter(|text| !text.is_empty());
        text.ok_or_else(|| {
            self.mismatch(
                "a single value",
                "put quotes round text with brackets or `: `",
            )
        })
    }

    pub fn located(&self) -> Result<Located, Problem> {
        Ok(Located {
            text: self.text()?.into(),
            origin: self.origin.clone(),
        })
    }

    pub fn flag(&self) -> Result<bool, Problem> {
        let text = self.text()?;
        parse_flag(text).ok_or_else(|| {
            Problem::at(
                &self.origin,
                format!("`{text}` is not a yes or no"),
                "write `true` or `false`",
            )
        })
    }

    pub fn count(&self) -> Result<usize, Problem> {
        let text = self.text()?;
        text.parse().map_err(|_| {
            Problem::at(
                &self.origin,
                format!("`{text}` is not a whole number"),
                "write one such as `12`",
            )
        })
    }

    /// One of a few words, in any letter case.
    pub fn choice<T: Clone>(&self, choices: &[(&str, T)]) -> Result<T, Problem> {
        let text = self.text()?;
        let found = choices
            .iter()
            .find(|(word, _)| word.eq_ignore_ascii_case(text));
        found.map(|(_, value)| value.clone()).ok_or_else(|| {
            let hint = format!(
                "use one of {}",
                listed(choices.iter().map(|(word, _)| word))
            );
            Problem::at(&self.origin, format!("`{text}` is not a choice here"), hint)
        })
    }

    /// The items of a list. A lone value or map stands for a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.content {
            Content::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// Reads every item, so that all their faults are reported. `None` if any is faulty.
    pub fn read_all<T>(
        &self,
        problems: &mut Problems,
        read: impl Fn(&Node, &mut Problems) -> Option<T>,
    ) -> Option<Vec<T>> {
        let mut values = Vec::new();
        for item in self.items() {
            values.push(read(item, problems));
        }
        values.into_iter().collect()
    }

    /// Reads a map with `read`, then refuses the keys that it did not ask for.
    pub fn read<'n, T>(
        &'n self,
        what: &str,
        problems: &mut Problems,
        read: impl FnOnce(&mut Fields<'n, '_>) -> Option<T>,
    ) -> Option<T> {
        let mut fields = Fields::new(self, what, problems)?;
        let value = read(&mut fields);
        fields.finish();
        value
    }

    /// The entries of a map whose keys the author chooses.
    pub fn entries(&self, problems: &mut Problems) -> Vec<(Located, &Node)> {
        self.read("this map", problems, |fields| Some(fields.rest()))
            .unwrap_or_default()
    }

    fn mismatch(&self, wanted: &str, hint: &str) -> Problem {
        let found = match &self.content {
            Content::Scalar(text) if !text.trim().is_empty() => "a single value",
            Content::Empty | Content::Scalar(_) => {
                let message = format!("expected {wanted}, but this is empty");
                return Problem::at(&self.origin, message, "fill it in or remove it");
            }
            Content::List(_) => "a list",
            Content::Map(_) => "keys and values",
        };
        Problem::at(
            &self.origin,
            format!("expected {wanted}, but found {found}"),
            hint,
        )
    }
}

pub fn parse_flag(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "true" | "yes" => Some(true),
        "false" | "no" => Some(false),
        _ => None,
    }
}

/// One key of a map, with its value.
struct MapEntry<'n> {
    key: &'n Node,
    /// `None` once the entry has been reported as faulty.
    value: Option<&'n Node>,
    taken: bool,
}

/// The keys of one map, taken one at a time. Those that nobody takes are refused.
pub struct Fields<'n, 'p> {
    pub problems: &'p mut Problems,
    pub origin: &'n Origin,
    what: String,
    entries: IndexMap<&'n str, MapEntry<'n>>,
    asked: Vec<&'static str>,
    missing: Vec<&'static str>,
}

/// What it means when a map has a key that has been seen.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RepeatedKeys {
    Refused,
    /// The map is merged in by `<<`, and the earlier key holds.
    Overridden,
}

impl<'n, 'p> Fields<'n, 'p> {
    fn new(node: &'n Node, what: &str, problems: &'p mut Problems) -> Option<Self> {
        let Content::Map(pairs) = &node.content else {
            let hint = "write `key: value`, with a space after the colon";
            problems.push(node.mismatch(&format!("the keys of {what}"), hint));
            return None;
        };
        let mut fields = Self {
            problems,
            origin: &node.origin,
            what: what.into(),
            entries: IndexMap::new(),
            asked: Vec::new(),
            missing: Vec::new(),
        };
        fields.gather(pairs, RepeatedKeys::Refused);
        Some(fields)
    }

    fn gather(&mut self, pairs: &'n [(Node, Node)], repeats: RepeatedKeys) {
        let mut merges = Vec::new();
        let mut previous: Option<&'n str> = None;
        for (key, value) in pairs {
            let Some(name) = self.problems.keep(key.text()) else {
                continue;
            };
            let empty = matches!(value.content, Content::Empty);
            if name == "<<" {
                merges.extend(value.items());
            } else if empty && self.report_split_value(previous, name, key) {
                continue;
            } else if let Some(first) = self.entries.get(name) {
                if repeats == RepeatedKeys::Refused {
                    let hint =
                        format!("it first appears on {}; keep one", first.key.origin.place());
                    self.problems
                        .add(&key.origin, format!("the key `{name}` is repeated"), hint);
                }
            } else {
                if empty {
                    let message = format!("`{name}` has no value");
                    self.problems
                        .add(&key.origin, message, hint_for_empty(&key.origin));
                }
                let value = (!empty).then_some(value);
                self.entries.insert(
                    name,
                    MapEntry {
                        key,
                        value,
                        taken: empty,
                    },
                );
                previous = Some(name);
            }
        }
        for merge in merges {
            match &merge.content {
                Content::Map(pairs) => self.gather(pairs, RepeatedKeys::Overridden),
                _ => self
                    .problems
                    .push(merge.mismatch("keys and values", "give `<<` an alias of a map")),
            }
        }
    }

    /// Inside `{…}` a comma ends a value, so `mu: 0,6` reads as `mu: 0` and a key `6`.
    fn report_split_value(&mut self, previous: Option<&str>, name: &str, key: &Node) -> bool {
        let Some(entry) = previous.and_then(|previous| self.entries.get_mut(previous)) else {
            return false;
        };
        if !is_left_by_comma(&key.origin) {
            return false;
        }
        // The value before it has been reported already.
        let Some(value) = entry.value else {
            return true;
        };
        let Some(head) = value.scalar() else {
            return false;
        };
        entry.value = None;
        self.problems.push(split_value(head, name, &key.origin));
        true
    }

    pub fn has(&self, key: &str) -> bool {
        self.entries.contains_key(key)
    }

    pub fn take(&mut self, key: &'static str) -> Option<&'n Node> {
        self.asked.push(key);
        let entry = self.entries.get_mut(key)?;
        entry.taken = true;
        entry.value
    }

    pub fn require(&mut self, key: &'static str) -> Option<&'n Node> {
        if !self.has(key) {
            self.missing.push(key);
        }
        self.take(key)
    }

    /// An optional key, converted.
    pub fn get<T>(
        &mut self,
        key: &'static str,
        convert: impl FnOnce(&'n Node) -> Result<T, Problem>,
    ) -> Option<T> {
        let node = self.take(key)?;
        self.problems.keep(convert(node))
    }

    /// A required key, converted.
    pub fn need<T>(
        &mut self,
        key: &'static str,
        convert: impl FnOnce(&'n Node) -> Result<T, Problem>,
    ) -> Option<T> {
        let node = self.require(key)?;
        self.problems.keep(convert(node))
    }

    pub fn text(&mut self, key: &'static str) -> Option<String> {
        self.get(key, Node::text).map(String::from)
    }

    /// The items of an optional list, leaving out those that are faulty.
    pub fn list<T>(
        &mut self,
        key: &'static str,
        mut read: impl FnMut(&'n Node, &mut Problems) -> Option<T>,
    ) -> Vec<T> {
        let items = self.take(key).map_or(&[][..], Node::items);
        items
            .iter()
            .filter_map(|item| read(item, self.problems))
            .collect()
    }

    /// As `list`, but `None` if the key is absent, which an empty list is not.
    pub fn stated_list<T>(
        &mut self,
        key: &'static str,
        read: impl FnMut(&'n Node, &mut Problems) -> Option<T>,
    ) -> Option<Vec<T>> {
        let items = self.list(key, read);
        self.has(key).then_some(items)
    }

    pub fn names(&mut self, key: &'static str) -> Vec<Located> {
        self.list(key, |item, problems| problems.keep(item.located()))
    }

    /// The entries of an optional map whose keys the author chooses.
    pub fn map(&mut self, key: &'static str) -> Vec<(Located, &'n Node)> {
        self.take(key)
            .map(|node| node.entries(self.problems))
            .unwrap_or_default()
    }

    /// Takes every entry that is left.
    pub fn rest(&mut self) -> Vec<(Located, &'n Node)> {
        let mut rest = Vec::new();
        for (name, entry) in &mut self.entries {
            if !entry.taken
                && let Some(value) = entry.value
            {
                rest.push((Located::new(*name, &entry.key.origin), value));
            }
            entry.taken = true;
        }
        rest
    }

    fn finish(mut self) {
        #[cfg(test)]
        ASKED.with_borrow_mut(|all| {
            all.insert((self.what.clone(), self.asked.iter().copied().collect()));
        });
        for (name, entry) in self.entries.iter().filter(|(_, entry)| !entry.taken) {
            let hint = suggest(name, self.asked.iter().copied());
            // A misspelt key is one fault, not also a missing one.
            if let Some(nearest) = nearest_name(name, self.asked.iter().copied())
                && nearest.is_close
            {
                self.missing.retain(|key| *key != nearest.name);
            }
            self.problems.add(
                &entry.key.origin,
                format!("unknown key `{name}` in {}", self.what),
                hint,
            );
        }
        for key in self.missing {
            self.problems.add(
                self.origin,
                format!("{} has no `{key}`", self.what),
                format!("add `{key}: …`"),
            );
        }
    }
}

#[cfg(test)]
thread_local! {
    /// What each map read on this thread was, and the keys asked of it. The schema is held to these.
    pub static ASKED: RefCell<BTreeSet<(String, BTreeSet<&'static str>)>> = RefCell::default();
}

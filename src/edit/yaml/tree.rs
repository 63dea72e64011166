//! What a YAML file says, with its aliases and merge keys worked out.

use indexmap::IndexMap;

use crate::source::yaml::{Content, Node};

pub const MERGE_KEY: &str = "<<";

/// A value. Two are equal if they say the same, wherever they are written.
#[derive(Debug, Clone)]
pub struct Tree {
    /// Where its node's origin starts. `None` if it is new.
    pub at: Option<usize>,
    pub value: Value,
}

/// What a tree holds.
#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    Empty,
    Scalar(String),
    List(Vec<Tree>),
    Map(IndexMap<String, Tree>),
}

impl PartialEq for Tree {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl Tree {
    pub fn of(node: &Node) -> Self {
        let value = match &node.content {
            Content::Empty => Value::Empty,
            Content::Scalar(text) => Value::Scalar(text.trim().into()),
            Content::List(items) => Value::List(items.iter().map(Self::of).collect()),
            Content::Map(pairs) => Value::Map(merged(pairs)),
        };
        Self {
            at: Some(node.origin.position().byte_or_row),
            value,
        }
    }

    fn new(value: Value) -> Self {
        Self { at: None, value }
    }

    pub fn scalar(text: &str) -> Self {
        Self::new(Value::Scalar(text.into()))
    }

    pub fn empty_map() -> Self {
        Self::new(Value::Map(IndexMap::new()))
    }

    pub fn list(items: Vec<Self>) -> Self {
        Self::new(Value::List(items))
    }

    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Scalar(text) => Some(text),
            _ => None,
        }
    }

    /// None unless it is a map.
    pub fn entries(&self) -> impl Iterator<Item = (&String, &Self)> {
        let map = match &self.value {
            Value::Map(map) => Some(map),
            _ => None,
        };
        map.into_iter().flatten()
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        match &self.value {
            Value::Map(map) => map.get(key),
            _ => None,
        }
    }

    pub fn get_mut(&mut self, key: &str) -> Option<&mut Self> {
        match &mut self.value {
            Value::Map(map) => map.get_mut(key),
            _ => None,
        }
    }

    /// Anything but a map becomes an empty one first.
    fn as_map(&mut self) -> &mut IndexMap<String, Self> {
        if !matches!(self.value, Value::Map(_)) {
            *self = Self::empty_map();
        }
        match &mut self.value {
            Value::Map(map) => map,
            _ => unreachable!("it has just been made a map"),
        }
    }

    pub fn get_or_add(&mut self, key: &str, new: impl FnOnce() -> Self) -> &mut Self {
        self.as_map().entry(key.into()).or_insert_with(new)
    }

    pub fn set(&mut self, key: &str, value: Self) {
        self.as_map().insert(key.into(), value);
    }

    pub fn remove(&mut self, key: &str) {
        self.as_map().shift_remove(key);
    }

    /// A lone value stands for a list of one.
    pub fn items(&self) -> &[Self] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn items_mut(&mut self) -> &mut [Self] {
        if !matches!(self.value, Value::List(_)) {
            return std::slice::from_mut(self);
        }
        match &mut self.value {
            Value::List(items) => items,
            _ => &mut [],
        }
    }

    pub fn push(&mut self, item: Self) {
        match &mut self.value {
            Value::List(items) => items.push(item),
            _ => *self = Self::list(vec![self.clone(), item]),
        }
    }

    /// Whether it, or anything in it, was read from this place.
    pub fn holds(&self, at: usize) -> bool {
        self.at == Some(at)
            || match &self.value {
                Value::List(items) => items.iter().any(|item| item.holds(at)),
                Value::Map(map) => map.values().any(|value| value.holds(at)),
                _ => false,
            }
    }

    /// Adds the entries of a merged map that it does not have itself.
    pub fn merge(&mut self, other: &Self) {
        for (key, value) in other.entries() {
            self.get_or_add(key, || value.clone());
        }
    }
}

fn merged(pairs: &[(Node, Node)]) -> IndexMap<String, Tree> {
    let mut map = Tree::empty_map();
    let mut merges = Vec::new();
    for (key, value) in pairs {
        match key.scalar().unwrap_or_default() {
            MERGE_KEY => merges.extend(value.items()),
            name => map.set(name, Tree::of(value)),
        }
    }
    for merge in merges {
        map.merge(&Tree::of(merge));
    }
    std::mem::take(map.as_map())
}

//! Finds the YAML of a method or a part by its id, among a workbook's own and then the library's.

use std::collections::HashMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::library;
use super::method::MethodKind;
use crate::source::yaml::Node;
use crate::source::{Located, Problem};

/// Who wrote a definition.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Author {
    Library,
    User,
}

/// A method or a part, as it was written.
#[derive(Clone)]
pub struct Definition {
    pub node: Arc<Node>,
    pub author: Author,
}

impl Definition {
    pub fn is_part(&self) -> bool {
        is_part(&self.node)
    }

    pub fn is_suite(&self) -> bool {
        is_suite(&self.node)
    }
}

/// The definitions that one workbook can name.
#[derive(Default)]
pub struct Definitions {
    /// The workbook's own, by id.
    pub own: IndexMap<String, Arc<Node>>,
    /// Definitions that stand in for built-in ones, in checks of the library.
    pub replaced: HashMap<String, Arc<Node>>,
}

impl Definitions {
    /// Whose definition an id means, as `find` settles it.
    pub fn author_of(&self, id: &str, asked_by: Author) -> Author {
        if asked_by == Author::User && self.own.contains_key(id) {
            Author::User
        } else {
            Author::Library
        }
    }

    /// A workbook's own method hides a built-in one of the same id, so that a later release can
    /// add ids, but never from another built-in method.
    pub fn find(&self, id: &Located, asked_by: Author) -> Result<Definition, Problem> {
        if asked_by == Author::User
            && let Some(node) = self.own.get(&id.text)
        {
            return Ok(Definition {
                node: node.clone(),
                author: Author::User,
            });
        }
        let node = if let Some(node) = self.replaced.get(&id.text) {
            node.clone()
        } else if let Some(parsed) = library::definition(&id.text) {
            parsed?
        } else {
            let own = self.own.keys().map(String::as_str);
            let built_in = library::method_ids()
                .into_iter()
                .chain(library::suite_ids());
            return Err(id.unknown("method", own.chain(built_in)));
        };
        Ok(Definition {
            node,
            author: Author::Library,
        })
    }
}

pub fn is_part(node: &Node) -> bool {
    is_of_kind(node, MethodKind::Part)
}

pub fn is_suite(node: &Node) -> bool {
    is_of_kind(node, MethodKind::Suite)
}

fn is_of_kind(node: &Node, wanted: MethodKind) -> bool {
    let Some(kind) = node.peek("kind") else {
        return false;
    };
    kind.choice(&MethodKind::WORDS)
        .is_ok_and(|kind| kind == wanted)
}

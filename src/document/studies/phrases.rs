//! The notes, labels and cells that several kinds of study share.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};

use crate::document::worksheet::Line;
use crate::engine::{Note, Status};
use crate::formula::typeset::{Math, Notation, Prose};
use crate::methods::binding::BoundMethod;
use crate::methods::kernels::Cell;
use crate::model::{Group, Key};
use crate::studies::StudiedLoad;
use crate::wording::described_note;

pub fn footnote(text: impl Into<String>) -> Line {
    Line::Footnote(Prose::text(text))
}

/// Notes on the models of a study. Models for which a note reads alike share it.
#[derive(Default)]
pub struct SharedNotes {
    by_text: IndexMap<Arc<str>, SharedNote>,
}

/// One note, and the names of the models that have it.
struct SharedNote {
    text: Prose,
    names: IndexSet<String>,
}

impl SharedNotes {
    pub fn add(&mut self, bound: &BoundMethod, text: Prose) {
        let entry = self.by_text.entry(text.plain().clone());
        let shared = entry.or_insert_with(|| SharedNote {
            text,
            names: IndexSet::new(),
        });
        shared.names.insert(bound.short_title());
    }

    /// Adds why a model is out of range or needs attention.
    pub fn add_causes<'n>(
        &mut self,
        bound: &BoundMethod,
        causes: impl IntoIterator<Item = Option<&'n Note>>,
    ) {
        for note in causes.into_iter().flatten() {
            self.add(bound, described_note(note, bound));
        }
    }

    pub fn into_lines(self) -> Vec<Line> {
        let mut lines = Vec::new();
        for shared in self.by_text.into_values() {
            let names = Vec::from_iter(shared.names);
            let has_comma = names.iter().any(|name| name.contains(','));
            let names = names.join(if has_comma { "; " } else { ", " });
            lines.push(Line::Footnote(Prose::text(names).then(". ", &shared.text)));
        }
        lines
    }
}

/// The end of a caption that names the load. Empty if there was no choice of load.
pub fn under_load(load: &StudiedLoad) -> String {
    match &load.name {
        Some(name) if load.is_one_of_several => format!(", under load {name}"),
        _ => String::new(),
    }
}

pub fn status_cell(status: Status) -> Cell {
    Cell::text(status.as_str().replace('-', " "))
}

pub fn key_symbol(key: &Key) -> Prose {
    Prose::math(Math::Symbol(Notation::of_name(&key.show)))
}

/// An input's description, followed by its symbol.
pub fn key_label(key: &Key) -> Prose {
    Prose::text(key_description(key)).then(", ", &key_symbol(key))
}

pub fn key_description(key: &Key) -> String {
    match key.group {
        Group::Boundary(Some(end)) => format!("{} at the {}", key.about, end.word()),
        _ => key.about.to_string(),
    }
}

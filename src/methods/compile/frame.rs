//! The names in force within one definition: the method itself, or one that it uses.

use std::rc::Rc;

use indexmap::IndexMap;

use super::amendments::Amendments;
use super::keys::TakenName;
use crate::formula::Slot;
use crate::methods::check_kind::CheckKind;
use crate::methods::definitions::Author;
use crate::methods::kernels::CurvePort;
use crate::source::{Located, Origin};

/// Which of a used method's names its caller gets, and as what.
pub enum Export {
    All,
    Suffixed(String),
    Taken(Vec<TakenName>),
}

impl Export {
    /// What the caller calls `inner`; `None` if the caller does not get it.
    pub fn outer_name(&self, inner: &str) -> Option<String> {
        match self {
            Self::All => Some(inner.into()),
            Self::Suffixed(suffix) => Some(format!("{inner}_{suffix}")),
            Self::Taken(names) => {
                let taken = names.iter().find(|name| name.theirs.text == inner)?;
                Some(taken.ours.text.clone())
            }
        }
    }
}

/// The state of one definition while its steps are compiled.
pub struct Frame {
    pub id: String,
    pub author: Author,
    /// Where its caller names it.
    pub used_at: Option<Origin>,
    /// Every symbol that its formulas can name.
    pub names: IndexMap<String, Slot>,
    pub export: Export,
    /// What its steps have defined so far.
    pub defined: IndexMap<String, Slot>,
    /// What the other arm of an enclosing `when` defined; the same name gets the same slot.
    pub other_arm: IndexMap<String, Slot>,
    pub curves: IndexMap<String, TakenCurve>,
    /// Definitions already laid in, which a second plain `use` does not repeat.
    pub included: Vec<Rc<Included>>,
    pub arguments: Vec<Argument>,
    pub amendments: Amendments,
    /// It stands in for another part, so its callers' `inputs` were not written for it.
    pub is_replacement: bool,
    /// The caller's symbols that this part may not read, since its `inputs` leave them out.
    pub undeclared: IndexMap<String, Slot>,
    /// Names that are its own though no step here defined them: options, and the names of a part
    /// that it uses but that was already laid in.
    pub adopted: Vec<String>,
    /// The `outputs` that it declares, if it is a part.
    pub outputs: Vec<String>,
    /// What its checks are for, unless they say.
    pub check_kind: Option<CheckKind>,
}

/// A definition that a plain `use` has laid in.
pub struct Included {
    pub id: String,
    /// Its results and options.
    pub names: Vec<String>,
    /// What it meant by each of them.
    pub slots: IndexMap<String, Slot>,
}

/// A curve that was taken from a kernel.
#[derive(Clone, Copy)]
pub struct TakenCurve {
    /// The id of the kernel's step.
    pub step: usize,
    pub port: &'static CurvePort,
}

/// What a caller set under `with`.
pub struct Argument {
    pub name: Located,
    pub slot: Slot,
    /// Whether an option of that name, or a step that reads it, has turned up.
    pub is_read: bool,
}

impl Frame {
    pub fn new(id: &str, author: Author, names: IndexMap<String, Slot>) -> Self {
        Self {
            id: id.into(),
            author,
            used_at: None,
            names,
            export: Export::All,
            defined: IndexMap::new(),
            other_arm: IndexMap::new(),
            curves: IndexMap::new(),
            included: Vec::new(),
            arguments: Vec::new(),
            amendments: Amendments::default(),
            is_replacement: false,
            undeclared: IndexMap::new(),
            adopted: Vec::new(),
            outputs: Vec::new(),
            check_kind: None,
        }
    }

    pub fn define(&mut self, name: &str, slot: Slot) {
        self.names.insert(name.into(), slot);
        self.defined.insert(name.into(), slot);
    }

    pub fn set_argument(&mut self, name: Located, slot: Slot) {
        self.names.insert(name.text.clone(), slot);
        self.arguments.push(Argument {
            name,
            slot,
            is_read: false,
        });
    }

    /// The names that a caller can take.
    pub fn results(&self) -> impl Iterator<Item = &str> {
        let names = self.defined.keys().chain(self.curves.keys());
        names.map(String::as_str)
    }
}

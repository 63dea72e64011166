//! Readers of the keys that several kinds of step share.

use crate::formula::typeset::{Claim, Notation, Prose};
use crate::formula::{Type, Value, Word};
use crate::methods::symbol::{Role, Symbol};
use crate::quantity::Unit;
use crate::source::yaml::{Fields, Node, parse_flag};
use crate::source::{Located, Problem, Problems};

/// The `unit`, `keep_unit` and `show` of a symbol.
pub struct Appearance {
    pub unit: Option<Unit>,
    notation: Option<Notation>,
}

impl Appearance {
    pub fn read(fields: &mut Fields) -> Self {
        let has_unit = fields.has("unit");
        let unit = fields.get("unit", read_unit);
        let is_kept = fields.get("keep_unit", |node| {
            if has_unit {
                return node.flag();
            }
            let hint = "add the unit to keep, as in `unit: psi`";
            Err(Problem::at(
                &node.origin,
                "`keep_unit` needs a `unit`",
                hint,
            ))
        });
        Self {
            unit: if is_kept == Some(true) {
                unit.map(Unit::kept)
            } else {
                unit
            },
            notation: fields.get("show", read_notation),
        }
    }

    /// The type that the unit asks for, if there is one.
    pub fn ty(&self) -> Option<Type> {
        let unit = self.unit.as_ref()?;
        Some(Type::Quantity(unit.dimension()))
    }

    pub fn apply_to(self, symbol: &mut Symbol) {
        symbol.unit = self.unit;
        if let Some(notation) = self.notation {
            symbol.notation = notation;
        }
    }

    /// The symbol of a step's result.
    pub fn result(self, name: &Located, ty: Type, about: Prose) -> Symbol {
        let mut symbol = Symbol::new(&name.text, ty, Role::Result);
        symbol.about = about;
        self.apply_to(&mut symbol);
        symbol
    }
}

/// The `words` of an option or a `let`: a phrase for each of its values, or for `known` and `unknown`.
pub struct StatedWords(Vec<(Located, String)>);

impl StatedWords {
    pub fn read(fields: &mut Fields) -> Self {
        let mut words = Vec::new();
        for (key, node) in fields.map("words") {
            if let Some(phrase) = fields.problems.keep(node.text()) {
                words.push((key, phrase.to_string()));
            }
        }
        Self(words)
    }

    pub fn are_of_a_flag(&self) -> bool {
        self.0
            .iter()
            .any(|(key, _)| parse_flag(&key.text).is_some())
    }

    /// For a symbol whose type and choices are settled.
    pub fn apply_to(self, symbol: &mut Symbol, problems: &mut Problems) {
        for (key, phrase) in self.0 {
            if let Some(claim) = problems.keep(read_claim(&key, symbol)) {
                symbol.phrases.add(claim, &phrase);
            }
        }
    }
}

fn read_claim(key: &Located, symbol: &Symbol) -> Result<Claim, Problem> {
    let word = Word::new(&key.text);
    match (key.text.as_str(), symbol.ty, parse_flag(&key.text)) {
        _ if symbol.choices.contains(&word) => Ok(Claim::Is(Value::Word(word))),
        ("known", ..) => Ok(Claim::Known),
        ("unknown", ..) => Ok(Claim::Unknown),
        (_, Type::Flag, Some(flag)) => Ok(Claim::Is(Value::Flag(flag))),
        (_, Type::Word, _) if symbol.choices.is_empty() => Ok(Claim::Is(Value::Word(word))),
        _ => Err(Problem::at(
            &key.origin,
            format!("`{}` is never `{}`", symbol.name, key.text),
            "the keys of `words` are its choices, or `true` and `false`, or `known` and `unknown`",
        )),
    }
}

/// One name under `take`.
pub struct TakenName {
    /// What the caller calls it.
    pub ours: Located,
    /// What the used method or the kernel calls it.
    pub theirs: Located,
}

/// `take` is a list of names, or a map from the caller's names to theirs.
pub fn read_taken(fields: &mut Fields) -> Option<Vec<TakenName>> {
    let node = fields.take("take")?;
    let mut taken = Vec::new();
    if node.is_map() {
        for (ours, theirs) in node.entries(fields.problems) {
            if let Some(theirs) = fields.problems.keep(theirs.located()) {
                taken.push(TakenName { ours, theirs });
            }
        }
    } else {
        for item in node.items() {
            if let Some(theirs) = fields.problems.keep(item.located()) {
                let ours = theirs.clone();
                taken.push(TakenName { ours, theirs });
            }
        }
    }
    Some(taken)
}

pub fn read_unit(node: &Node) -> Result<Unit, Problem> {
    Unit::parse(node.text()?).map_err(|bad| Problem::at(&node.origin, bad.cause, bad.hint))
}

pub fn read_notation(node: &Node) -> Result<Notation, Problem> {
    let hint = "write names with `_`, `'`, `*` and `/`, as in `f'_c` or `phi V_n`";
    Notation::parse(node.text()?)
        .ok_or_else(|| Problem::at(&node.origin, "this is not a symbol's printed form", hint))
}

//! Puts names in force, and settles which of two symbols with one name keeps it.

use std::sync::Arc;

use super::compiler::Compiler;
use super::released::{ReleasedNames, was_wall_symbol};
use crate::formula::Slot;
use crate::methods::definitions::Author;
use crate::methods::symbol::Role;
use crate::source::{Located, Problems};

impl Compiler<'_> {
    /// Puts a result's name in force in the definition in hand.
    pub fn bind(&mut self, name: &Located, slot: Slot, problems: &mut Problems) {
        let frame = self.frame();
        let is_built_in = frame.author == Author::Library;
        let hidden = frame.names.get(&name.text).copied();
        let was_defined = frame.defined.contains_key(&name.text);
        if let Some(hidden) = hidden.filter(|hidden| !is_built_in && *hidden != slot) {
            if self.is_gained(slot) {
                return self.withdraw(slot);
            }
            if self.is_gained(hidden) {
                self.withdraw(hidden);
                return self.frame().define(&name.text, slot);
            }
        }
        let was_option = hidden.is_some_and(|hidden| {
            let is_by_chance =
                self.own_slots.contains(&hidden) || self.is_gained(hidden) || self.is_gained(slot);
            self.symbol(hidden).role == Role::Option && !(is_built_in && is_by_chance)
        });
        let is_repeated = was_defined || was_option;
        let yielding = hidden
            .filter(|_| is_repeated)
            .and_then(|hidden| self.yielding(hidden, slot));
        if let Some(yielding) = yielding {
            self.withdraw(yielding);
            self.contested.push(name.text.clone());
        }
        if yielding != Some(slot) {
            self.frame().define(&name.text, slot);
        }
        if is_repeated && yielding.is_none() {
            let message = format!("`{}` is already defined", name.text);
            let hint = "a symbol has one value; use another name, or `cases`, or give a `use` a `take` or a `suffix`";
            problems.add(&name.origin, message, hint);
        }
    }

    /// Of two symbols with one name, the incidental one, if the other is the author's.
    fn yielding(&self, first: Slot, second: Slot) -> Option<Slot> {
        let gives_way = |one: Slot, other: Slot| {
            one != other && self.incidental_slots.contains(&one) && self.own_slots.contains(&other)
        };
        if gives_way(first, second) {
            Some(first)
        } else {
            gives_way(second, first).then_some(second)
        }
    }

    /// For a symbol that has lost its name. An option can still be set.
    fn withdraw(&mut self, slot: Slot) {
        if self.symbol(slot).role == Role::Result {
            Arc::make_mut(&mut self.symbols[slot.0]).role = Role::Private;
        }
    }

    /// Gives the definition in hand an option of one that it uses, unless the name has an older meaning.
    pub fn offer(&mut self, name: &str, slot: Slot) {
        let is_own = self.frame().author == Author::User;
        let Some(held) = self.frame().names.get(name).copied() else {
            self.frame().names.insert(name.into(), slot);
            return;
        };
        let is_later_wall_symbol =
            self.wall.names.get(name) == Some(&held) && !was_wall_symbol(name);
        if is_own && !self.is_gained(slot) && (self.is_gained(held) || is_later_wall_symbol) {
            self.withdraw(held);
            self.frame().defined.shift_remove(name);
            self.frame().names.insert(name.into(), slot);
        }
    }

    /// Gives the author a gained result that they have now asked for by a `use` of its own part.
    pub fn reclaim(&mut self, name: &str, slot: Slot) {
        self.gained.remove(&slot);
        match self.frame().defined.get(name).copied() {
            Some(held) if self.is_gained(held) => self.withdraw(held),
            Some(_) => return,
            None => {}
        }
        Arc::make_mut(&mut self.symbols[slot.0]).role = Role::Result;
        self.frame().define(name, slot);
    }

    /// Gives a built-in definition a name of one that it uses, whatever the author means by that name.
    pub fn restore(&mut self, name: &str, slot: Slot) {
        let frame = self.frame();
        let is_set = frame.defined.contains_key(name)
            || frame.arguments.iter().any(|set| set.name.text == name);
        if !is_set {
            frame.names.insert(name.into(), slot);
        }
    }

    pub fn is_gained(&self, slot: Slot) -> bool {
        self.gained.contains_key(&slot)
    }

    /// If the steps in hand belong to a built-in definition of 0.1.0 that the author uses, the place
    /// of its frame, and the names that it had.
    pub fn released_use(&self) -> Option<(usize, &'static ReleasedNames)> {
        let mut frames = self.frames.iter();
        let place = frames.rposition(|frame| frame.author == Author::User)? + 1;
        Some((place, ReleasedNames::of(&self.frames.get(place)?.id)?))
    }

    /// The id of that definition, if it has gained this result of the steps in hand since.
    pub fn gainer_of_result(&self, name: &str) -> Option<&'static str> {
        let (place, released) = self.released_use()?;
        let mut inner = self.frames[place + 1..].iter().rev();
        let outer = inner.try_fold(name.to_string(), |name, frame| {
            frame.export.outer_name(&name)
        });
        let was_result = outer.is_some_and(|name| released.results.contains(name.as_str()));
        (!was_result).then_some(released.id)
    }

    /// The id of that definition, if it has gained this option since.
    pub fn gainer_of_option(&self, name: &str) -> Option<&'static str> {
        let (_, released) = self.released_use()?;
        (!released.options.contains(name)).then_some(released.id)
    }
}

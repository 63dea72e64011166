//! Changes one part of a call-up of bars, such as the spacing in `T16-200 EF`.

use std::ops::Range;

use super::values::{StatedValue, digits, is_same_input};
use crate::model::{Inputs, Key, Shorthand, read_typed};
use crate::source::Origin;

/// A call-up, with the inputs that it gives.
pub struct CallUp<'a> {
    text: &'a str,
    shorthand: &'static Shorthand,
    inputs: Inputs,
    /// Any place. Reading needs one, and no fault is reported.
    origin: &'a Origin,
}

impl<'a> CallUp<'a> {
    /// `None` unless the text is a call-up that gives this key.
    pub fn giving(key: &Key, text: &'a str, origin: &'a Origin) -> Option<Self> {
        let shorthand = Shorthand::under(key.prefix()).find(|own| own.name() == "bars")?;
        let mut inputs = Inputs::default();
        shorthand.add_to(&mut inputs, text, origin).ok()?;
        inputs.of(key)?;
        Some(Self {
            text,
            shorthand,
            inputs,
            origin,
        })
    }

    /// The same call-up with one number changed. `None` if no such change gives the new value.
    pub fn with(&self, key: &'static Key, text: &str) -> Option<String> {
        let new = read_typed(key, text, self.origin).ok()?;
        let number = match new.bar_name() {
            Some(name) => name.trim_start_matches('#').into(),
            None => digits(&new.written.whole_in(&self.inputs.of(key)?.written.unit)?),
        };
        let mut wanted = self.inputs.clone();
        wanted.set(key, new);
        numbers_in(self.text).into_iter().find_map(|range| {
            let mut changed = self.text.to_string();
            changed.replace_range(range, &number);
            self.reads_as(&changed, &wanted).then_some(changed)
        })
    }

    fn reads_as(&self, text: &str, wanted: &Inputs) -> bool {
        let mut read = Inputs::default();
        self.shorthand.add_to(&mut read, text, self.origin).is_ok()
            && read.iter().count() == wanted.iter().count()
            && (wanted.iter())
                .all(|(key, input)| read.of(key).is_some_and(|own| is_same_input(own, input)))
    }

    /// Each key that it gives, with its value as it would be typed alone.
    pub fn parts(&self) -> Vec<(&'static Key, String)> {
        let mut parts = Vec::new();
        for (key, input) in self.inputs.iter() {
            parts.push((key, StatedValue::of(key, input).text));
        }
        parts.sort_by_key(|(key, _)| key.name() != "diameter");
        parts
    }
}

fn numbers_in(text: &str) -> Vec<Range<usize>> {
    let mut numbers: Vec<Range<usize>> = Vec::new();
    for (at, letter) in text.char_indices() {
        match numbers.last_mut() {
            Some(last) if last.end == at && (letter.is_ascii_digit() || letter == '.') => {
                last.end += 1;
            }
            _ if letter.is_ascii_digit() => numbers.push(at..at + 1),
            _ => {}
        }
    }
    numbers
}

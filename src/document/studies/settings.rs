//! What each method of a study was run with, so that no option or given value is hidden.

use indexmap::IndexMap;

use super::phrases::SharedNotes;
use crate::document::worksheet::Line;
use crate::formula::typeset::Prose;
use crate::methods::binding::{BoundMethod, OptionValue};
use crate::wording::value_phrase;

/// A note for each method with its given values, stated options and defaults. Methods that read alike share one.
pub fn settings_lines(methods: &[&BoundMethod]) -> Vec<Line> {
    let mut notes = SharedNotes::default();
    for uses in methods.chunk_by(|a, b| a.name() == b.name()) {
        let settings = sentence("Given, not computed", uses, given_values)
            .then(" ", &sentence("Options", uses, stated_options))
            .then(" ", &sentence("Options by default", uses, default_options));
        if !settings.is_empty() {
            notes.add(uses[0], settings);
        }
    }
    notes.into_lines()
}

fn given_values(bound: &BoundMethod) -> Vec<Prose> {
    let mut values = Vec::new();
    for given in &bound.givens {
        let under = match &given.load {
            Some(load) => format!(" under {}", load.text),
            None => String::new(),
        };
        let reason = given.reason.as_deref().unwrap_or("no reason is stated");
        let value = value_phrase(bound.method.symbol(given.slot), &given.stated);
        values.push(value.then("", &Prose::text(format!("{under}: {reason}"))));
    }
    values
}

fn stated_options(bound: &BoundMethod) -> Vec<Prose> {
    let stated = bound.options.iter().filter(|option| !option.is_default());
    stated.map(|option| option_text(option, bound)).collect()
}

fn default_options(bound: &BoundMethod) -> Vec<Prose> {
    let defaults = bound.options.iter().filter(|option| option.is_default());
    defaults.map(|option| option_text(option, bound)).collect()
}

fn option_text(option: &OptionValue, bound: &BoundMethod) -> Prose {
    value_phrase(bound.method.symbol(option.slot), &option.stated)
}

/// Statistics bind a method once for each wall. A setting that only some of them have says how many.
fn sentence(
    title: &str,
    uses: &[&BoundMethod],
    settings_of: fn(&BoundMethod) -> Vec<Prose>,
) -> Prose {
    let mut counts = IndexMap::new();
    for setting in uses.iter().flat_map(|bound| settings_of(bound)) {
        let (_, count) = counts
            .entry(setting.plain().clone())
            .or_insert((setting, 0));
        *count += 1;
    }
    let mut settings = Prose::default();
    for (mut setting, count) in counts.into_values() {
        if count < uses.len() {
            let share = format!("for {count} of {} walls", uses.len());
            setting = setting.then(" ", &Prose::text(share));
        }
        settings = settings.then("; ", &setting);
    }
    if settings.is_empty() {
        return settings;
    }
    Prose::text(title)
        .then(": ", &settings)
        .then("", &Prose::text("."))
}

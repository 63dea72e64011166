//! The options that a wall's methods and suites have.

use indexmap::IndexMap;

use super::field_id::FieldId;
use super::values::WallValues;
use crate::methods::binding::BoundMethod;
use crate::methods::{MethodOption, OptionDefault, Symbol};
use crate::results::WallResults;

/// By name, each as it is first declared. An option that a suite settles is not among them.
pub fn options_of(results: &WallResults) -> IndexMap<&str, (&Symbol, &MethodOption)> {
    let mut all = Vec::new();
    for suite in &results.suites {
        all.extend(suite.suite.options());
    }
    for bound in results.methods().map(|method| &method.bound) {
        if bound.suite().is_none() {
            let options = bound.method.options.iter();
            all.extend(options.map(|option| (bound.method.symbol(option.slot), option)));
        }
    }
    let mut by_name = IndexMap::new();
    for (symbol, option) in all {
        by_name
            .entry(symbol.name.as_str())
            .or_insert((symbol, option));
    }
    by_name
}

/// Those that describe the wall, those with no default, and any that the workbook states.
pub fn option_fields(values: &WallValues, results: &WallResults) -> Vec<FieldId> {
    let options = options_of(results);
    let mut of_calls = values.call_option_fields();
    of_calls.retain(|field| options.contains_key(field.name()));
    let mut fields = Vec::new();
    for (name, (_, option)) in options {
        let field = FieldId::Option(name.into());
        // An entry's value comes before the wall's.
        let is_of_call = of_calls.iter().any(|field| field.name() == name);
        let is_open = !is_of_call && (option.describes_wall || option.default.is_none());
        if is_open || values.stated(&field).is_some() {
            fields.push(field);
        }
    }
    fields.extend(of_calls);
    fields
}

/// The value that an option takes where the wall does not state it, and why.
pub fn fallback(results: &WallResults, name: &str) -> Option<String> {
    let methods = results.methods().map(|method| &method.bound);
    let taken = |bound: &BoundMethod| {
        let value = bound.option(bound.method.option_named(name)?.slot)?;
        (!value.is_stated()).then(|| value.text())
    };
    if let Some(text) = results.suite_heads().chain(methods).find_map(taken) {
        return Some(text);
    }
    match &options_of(results).get(name)?.1.default {
        Some(OptionDefault::Fixed { stated, .. }) => Some(format!("{} (default)", stated.text())),
        _ => None,
    }
}

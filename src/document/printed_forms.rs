//! Prints a call-up only on the first of the rows that it gives.

use super::conversions::typed_and_converted;
use crate::model::{Group, Input, Key};
use crate::quantity::System;

/// The forms that a table has printed, each with its group and its origin.
#[derive(Default)]
pub struct PrintedForms(Vec<(Group, String, String)>);

impl PrintedForms {
    pub fn value(&mut self, key: &Key, input: &Input, system: System) -> String {
        let value = typed_and_converted(&input.written, system);
        let Some(form) = &input.form else {
            return value;
        };
        let printed = (key.group, form.text.clone(), input.origin.to_string());
        if self.0.contains(&printed) {
            return value;
        }
        self.0.push(printed);
        input.with_form(value)
    }
}

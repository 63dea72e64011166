//! Which template a report is set with.

use crate::source::{FileName, Problem, suggest};

/// A template that comes with the program, or a file of the user's.
#[derive(Debug, Clone, PartialEq)]
pub enum Template {
    BuiltIn(&'static str),
    Own(FileName),
}

impl Template {
    const CHOICES: [&'static str; 3] = ["submission", "audit", "appendix"];

    /// Finds a template. A name with no dot or slash in it is meant as a built-in one.
    pub fn named(name: &str) -> Result<Self, Problem> {
        if name.contains(['.', '/', '\\']) {
            return FileName::new(name).map(Self::Own);
        }
        let found = Self::CHOICES
            .into_iter()
            .find(|choice| choice.eq_ignore_ascii_case(name));
        found.map(Self::BuiltIn).ok_or_else(|| {
            Problem::new(
                format!("unknown template `{name}`"),
                suggest(name, Self::CHOICES),
            )
        })
    }

    pub fn may_print_register(&self) -> bool {
        matches!(self, Self::BuiltIn("audit") | Self::Own(_))
    }

    pub fn name(&self) -> &str {
        match self {
            Self::BuiltIn(name) => name,
            Self::Own(name) => name.as_str(),
        }
    }
}

impl Default for Template {
    fn default() -> Self {
        Self::BuiltIn(Self::CHOICES[0])
    }
}

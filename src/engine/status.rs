//! The verdict on a run, a wall or a workbook.

use crate::quantity::{Compliance, utilisation_text};

/// A verdict, in order of precedence: a wall and a workbook take the first that any of their
/// results has.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    /// A check fails, or the section cannot carry the load.
    Fail,
    /// A check could not be made.
    Incomplete,
    /// The wall is outside a method's range of validity.
    OutOfRange,
    /// The method has checks, all hold, and it is not a research model.
    Pass,
    /// There is nothing to object to, and nothing that could pass.
    Calculated,
}

impl Status {
    pub(crate) const ALL: [Self; 5] = [
        Self::Fail,
        Self::Incomplete,
        Self::OutOfRange,
        Self::Pass,
        Self::Calculated,
    ];

    /// The status as the JSON spells it.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Fail => "fail",
            Self::Incomplete => "incomplete",
            Self::OutOfRange => "out-of-range",
            Self::Pass => "pass",
            Self::Calculated => "calculated",
        }
    }

    /// The utilisation of a result with this status as it is printed, or nothing if there is none.
    pub(crate) fn utilisation_text(self, utilisation: Option<f64>) -> String {
        let compliance = if self == Self::Fail {
            Compliance::NotMet
        } else {
            Compliance::Met
        };
        utilisation.map_or_else(String::new, |value| utilisation_text(value, compliance))
    }

    pub(crate) fn needs_attention(self) -> bool {
        self < Self::Pass
    }
}

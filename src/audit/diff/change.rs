//! The changes between two versions of a report, as data.

use serde::Serialize;
use serde_json::{Value, json};

use super::version::VersionLabel;
use crate::engine::Status;
use crate::quantity::{Compliance, Unit, Written, same, utilisation_text};
use crate::source::Warning;

/// Everything that changed between two versions of a report.
#[derive(Serialize)]
pub struct Changes {
    pub(super) wallbook: u32,
    pub old: VersionLabel,
    pub new: VersionLabel,
    /// Set where a PDF of one wall is compared with a whole workbook.
    pub only_wall: Option<String>,
    pub warnings: Vec<Warning>,
    pub changes: Vec<Change>,
}

/// What a change is of. Changes are listed in this order.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum ChangeKind {
    #[default]
    Status,
    Wall,
    Load,
    Input,
    Method,
    Option,
    Override,
    Result,
    Study,
}

/// One thing that changed: where it is, and its old and new values.
#[derive(Clone, Default, Serialize)]
pub struct Change {
    pub kind: ChangeKind,
    pub wall: Option<String>,
    pub method: Option<String>,
    pub load: Option<String>,
    pub name: Option<String>,
    /// `None` for something added.
    pub old: Option<ChangedValue>,
    /// `None` for something removed.
    pub new: Option<ChangedValue>,
    /// For a result, whether it is one of its method's main ones, under a load that governs.
    #[serde(skip)]
    pub(super) is_headline: bool,
}

/// A value on one side of a change.
#[derive(Clone, Serialize)]
pub struct ChangedValue {
    /// As it is printed.
    pub text: String,
    /// A number is unrounded, in newtons and millimetres.
    pub value: Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// Set where the value is a status.
    #[serde(skip)]
    pub(super) status: Option<Status>,
}

impl ChangeKind {
    /// Whether a change of this kind is the author's, as opposed to what follows from one.
    pub(super) fn is_input(self) -> bool {
        !matches!(self, Self::Status | Self::Result | Self::Study)
    }

    pub fn heading(self) -> &'static str {
        match self {
            Self::Status => "Changes of status",
            Self::Wall => "Walls",
            Self::Load => "Loads",
            Self::Input => "Inputs",
            Self::Method => "Methods",
            Self::Option => "Options",
            Self::Override => "Overrides",
            Self::Result => "Results",
            Self::Study => "Studies",
        }
    }
}

impl ChangedValue {
    pub(super) fn words(text: String) -> Self {
        Self {
            value: text.as_str().into(),
            text,
            unit: None,
            status: None,
        }
    }

    pub(super) fn written(written: &Written) -> Self {
        Self {
            text: written.to_string(),
            value: json!(written.value),
            unit: Some(Unit::base(written.unit.dimension()).ascii()),
            status: None,
        }
    }

    pub(super) fn of_status(status: Status, utilisation: Option<f64>) -> Self {
        let mut text = status.as_str().to_string();
        if let Some(ratio) = utilisation {
            let compliance = if status == Status::Fail {
                Compliance::NotMet
            } else {
                Compliance::Met
            };
            text += &format!(" ({})", utilisation_text(ratio, compliance));
        }
        Self {
            text,
            value: json!(status),
            unit: None,
            status: Some(status),
        }
    }

    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        let numbers = self.value.as_f64().zip(other.value.as_f64());
        self.unit == other.unit && numbers.map_or(self.value == other.value, |(a, b)| same(a, b))
    }
}

impl Change {
    /// Whether it concerns one load of a wall, and not the wall itself.
    pub fn is_of_one_load(&self) -> bool {
        self.wall.is_some() && self.load.is_some()
    }

    /// "+4.2 %", for a number that kept its sign.
    pub fn percentage(&self) -> Option<String> {
        let (old, new) = (self.old.as_ref()?, self.new.as_ref()?);
        let ratio = new.value.as_f64()? / old.value.as_f64()?;
        if old.unit != new.unit || !(0.0..1e3).contains(&ratio) {
            return None;
        }
        let percent = 100.0 * (ratio - 1.0);
        if percent.abs() < 0.05 {
            return Some("under 0.1 %".into());
        }
        Some(format!("{percent:+.1} %").replace('-', "−"))
    }

    /// A change in the same place as this one, between two values.
    pub(super) fn between(
        &self,
        kind: ChangeKind,
        old: Option<ChangedValue>,
        new: Option<ChangedValue>,
    ) -> Self {
        Self {
            kind,
            old,
            new,
            ..self.clone()
        }
    }

    /// This place, narrowed to a named value.
    pub(super) fn named(&self, name: &str) -> Self {
        Self {
            name: Some(name.into()),
            ..self.clone()
        }
    }
}

impl Changes {
    pub fn by_kind(&self) -> impl Iterator<Item = (ChangeKind, &[Change])> {
        self.changes
            .chunk_by(|a, b| a.kind == b.kind)
            .map(|changes| (changes[0].kind, changes))
    }
}

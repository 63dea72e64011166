//! What a column can hold, and the headers that name it.

use crate::model::{Group, Key, PositionKey, Shorthand};
use crate::quantity::Unit;

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Field {
    Input(&'static Key),
    Shorthand(&'static Shorthand),
    Wall,
    Pier,
    Storey,
    FromStorey,
    ToStorey,
    Notes,
    Record,
    CriticalStorey,
    Position(PositionKey),
    Material,
    AreaObjects,
    LineObjects,
    AxisAngle,
    CentroidX,
    CentroidY,
    Case,
    LoadKind,
    CaseType,
    StepType,
    StepNumber,
    Location,
    /// What marks a section cut's forces along its own axes. It is never read.
    CutAxis,
    TopLength,
    TopThickness,
    BottomLevel,
    TopLevel,
    Displacement,
    Force,
}

/// The forces of a load from an analysis program, by their keys.
pub const FORCES: [&str; 6] = [
    "axial",
    "shear",
    "moment",
    "minor_shear",
    "minor_moment",
    "torsion",
];

impl Field {
    pub fn input(path: &str) -> Self {
        Self::Input(Key::known(path))
    }

    /// A unit that suits it, or `None` for a column of text.
    pub fn usual_unit(self) -> Option<Unit> {
        Some(Unit::known(match self {
            Self::Input(key) => return Some(key.measure.unit()),
            Self::TopLength | Self::TopThickness | Self::Displacement => "mm",
            Self::BottomLevel
            | Self::TopLevel
            | Self::Position(PositionKey::X | PositionKey::Y) => "m",
            Self::Position(PositionKey::Angle) => "deg",
            Self::Force => "kN",
            _ => return None,
        }))
    }

    /// Its key, if it is an input.
    pub fn key(self) -> Option<&'static Key> {
        match self {
            Self::Input(key) => Some(key),
            _ => None,
        }
    }

    /// Whether a table may use its header for a label, as release 0.1.0 read it.
    pub fn may_be_label(self) -> bool {
        match self {
            Self::Input(key) => key.path == "cover" || key.path.starts_with("seismic_"),
            _ => matches!(self, Self::Shorthand(_)),
        }
    }

    /// Whether it has come since release 0.1.0, which took its column as a tag or ignored it.
    pub fn is_later(self) -> bool {
        let is_later_key =
            |key: &Key| key.group == Group::Junction || FORCES[3..].contains(&key.path.as_str());
        self.may_be_label()
            || self.key().is_some_and(is_later_key)
            || matches!(self, Self::Position(_) | Self::CriticalStorey)
    }

    pub fn is_numeric(self) -> bool {
        use Field::*;
        matches!(
            self,
            Input(_)
                | Position(_)
                | TopLength
                | TopThickness
                | BottomLevel
                | TopLevel
                | Displacement
                | Force
        )
    }

    /// The key by which `units` gives its unit, where that is not its own.
    pub fn unit_key(self) -> Option<&'static str> {
        match self {
            Self::TopLength => Some("length"),
            Self::TopThickness => Some("thickness"),
            Self::BottomLevel | Self::TopLevel => Some("height"),
            Self::Input(key) => match key.path.as_str() {
                "minor_shear" | "seismic_shear" | "seismic_minor_shear" => Some("shear"),
                "minor_moment" | "torsion" | "seismic_torsion" => Some("moment"),
                _ => None,
            },
            _ => None,
        }
    }
}

/// The headers that name a field in one layout.
pub struct FieldHeaders {
    pub field: Field,
    /// The preferred one first.
    pub headers: Vec<&'static str>,
}

pub fn headed(field: Field, headers: &[&'static str]) -> FieldHeaders {
    FieldHeaders {
        field,
        headers: headers.into(),
    }
}

/// `headers` are in the order of `FORCES`.
pub fn force_headers(headers: [&'static str; 6]) -> Vec<FieldHeaders> {
    let mut all = Vec::new();
    for (path, header) in FORCES.into_iter().zip(headers) {
        all.push(headed(Field::input(path), &[header]));
    }
    all
}

/// The storey, as any analysis program heads it.
pub fn exported_storey() -> FieldHeaders {
    headed(
        Field::Storey,
        &["storey", "story", "storeys", "stories", "StoryName"],
    )
}

/// A header without its letter case, spacing and punctuation: `f′c`, `F_c` and `fc` are one.
pub fn folded(name: &str) -> String {
    let kept = name
        .chars()
        .filter(|c| c.is_alphanumeric() || *c == '%')
        .flat_map(char::to_lowercase);
    kept.collect::<String>()
        .replace('ρ', "rho")
        .replace('ε', "eps")
}

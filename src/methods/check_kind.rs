//! The kinds of check by which a wall is rated.

/// What a check is for. Reports give a wall's utilisation for each kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum CheckKind {
    /// Axial load and bending in the wall's plane, or any bending of a core.
    Flexure,
    /// Shear in the wall's plane, sliding and torsion.
    Shear,
    OutOfPlane,
    /// Any other demand against a capacity, such as drift.
    Other,
    /// A limit on sizes, materials or bars. It is met or not, and its ratio says nothing of strength.
    Detailing,
}

impl CheckKind {
    pub const WORDS: [(&str, Self); 5] = [
        ("flexure", Self::Flexure),
        ("shear", Self::Shear),
        ("out-of-plane", Self::OutOfPlane),
        ("other", Self::Other),
        ("detailing", Self::Detailing),
    ];

    pub const ALL: [Self; 5] = [
        Self::Flexure,
        Self::Shear,
        Self::OutOfPlane,
        Self::Other,
        Self::Detailing,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Flexure => "Flexure",
            Self::Shear => "Shear",
            Self::OutOfPlane => "Out of plane",
            Self::Other => "Other",
            Self::Detailing => "Detailing",
        }
    }

    pub fn is_strength(self) -> bool {
        self != Self::Detailing
    }
}

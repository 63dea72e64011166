//! What choosing a workbook's steel comes to.

use super::steel::Steel;
use crate::model::{Input, Key};
use crate::results::Evaluation;
use crate::source::{Origin, Problem};

pub struct Design {
    /// In the order of the workbook.
    pub walls: Vec<DesignedWall>,
    /// The wall table, as CSV.
    pub table: String,
    /// What `check` makes of the workbook with that table. It lacks the walls that have no valid layout.
    pub evaluation: Evaluation,
    /// The same with a boundary element in each wall that [misses with one too](WithBoundary::Misses).
    pub with_boundaries: Option<Evaluation>,
    /// Whether `wall_tables` has the table already.
    pub is_listed: bool,
}

pub struct DesignedWall {
    pub id: String,
    pub storeys: Vec<String>,
    /// Its row of the table.
    pub values: Vec<(&'static Key, Input)>,
    /// The listed inputs that it keeps as they are stated, each with that place.
    pub kept: Vec<(&'static Key, Origin)>,
    /// Whether a list is for both ends, and one of them takes its value from elsewhere.
    pub keeps_one_end: bool,
    pub layout_count: usize,
    pub steel: Steel,
    /// In mm. `None` if the workbook does not give it.
    pub height: Option<f64>,
    pub verdict: Verdict,
    /// Set where its row is a miss that leaves out a listed boundary element.
    pub with_boundary: Option<WithBoundary>,
}

/// What comes of the layouts that have a boundary element.
#[derive(Debug, Clone)]
pub enum WithBoundary {
    /// Some are valid, and none passes.
    Misses,
    /// Every one is refused. This is why the shortest is.
    Refused(Option<Problem>),
}

/// Whether a wall has a layout, and if not what its row holds.
#[derive(Debug, Clone)]
pub enum Verdict {
    Passes,
    /// Its row is the nearest miss. The evaluation says what is against it.
    NothingPasses,
    /// Its row passes, but is the nearest miss of storeys that must share it.
    FailsElsewhereInRange,
    /// Its row passes, but no layout that does keeps to `no_more_above`.
    BreaksRule,
    /// It has no row, since every layout is refused. This is why the first was.
    NoValidLayout(Option<Problem>),
}

impl DesignedWall {
    pub fn passes(&self) -> bool {
        matches!(self.verdict, Verdict::Passes)
    }
}

impl Design {
    /// The inputs chosen that change a wall's stiffness, and so the forces that it was designed for.
    pub fn stiffness_keys(&self) -> Vec<&'static Key> {
        let mut keys = columns(&self.walls);
        keys.retain(|key| {
            matches!(key.path.as_str(), "length" | "thickness")
                || key.path.starts_with("concrete.")
                || key.name() == "width"
        });
        keys
    }
}

/// The keys that any wall has a value of, in the order of the key table.
pub(super) fn columns(walls: &[DesignedWall]) -> Vec<&'static Key> {
    let values = walls.iter().flat_map(|wall| &wall.values);
    let mut keys: Vec<_> = values.map(|(key, _)| *key).collect();
    keys.sort_by_key(|key| key.index);
    keys.dedup();
    keys
}

//! The names that release 0.1.0 had. A name that a built-in definition or the wall has gained since
//! gives way to any other, so that a method written for that release keeps its meaning.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

/// A line for the wall, and one for each method and part: `id | options | results | curves`. It never changes.
const NAMES: &str = include_str!("released_names.txt");

/// What one definition gave its caller in release 0.1.0, with all that it used.
pub struct ReleasedNames {
    pub id: &'static str,
    pub options: HashSet<&'static str>,
    pub results: HashSet<&'static str>,
    pub curves: HashSet<&'static str>,
}

static BY_ID: LazyLock<HashMap<&str, ReleasedNames>> = LazyLock::new(|| {
    let all = NAMES.lines().map(ReleasedNames::of_line);
    all.map(|names| (names.id, names)).collect()
});

impl ReleasedNames {
    fn of_line(line: &'static str) -> Self {
        let mut parts = line.split('|');
        let mut next = || parts.next().unwrap_or_default();
        Self {
            id: next().trim(),
            options: next().split_whitespace().collect(),
            results: next().split_whitespace().collect(),
            curves: next().split_whitespace().collect(),
        }
    }

    /// `None` for a built-in definition of a later release.
    pub fn of(id: &str) -> Option<&'static Self> {
        BY_ID.get(id)
    }
}

pub fn was_wall_symbol(name: &str) -> bool {
    BY_ID["wall"].results.contains(name)
}

/// Whether any built-in method had an option of this name, so that an author knew what it means.
pub fn was_option(name: &str) -> bool {
    BY_ID.values().any(|names| names.options.contains(name))
}

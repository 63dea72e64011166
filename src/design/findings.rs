//! What choosing steel came to, in words.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::result::{Design, Verdict, WithBoundary};
use crate::engine::Status;
use crate::results::{Evaluation, SummaryRow, summary_rows};

/// What stands in the way of one wall.
pub enum Obstacle {
    /// The rows of `check` that need attention.
    Checks(Vec<SummaryRow>),
    Cause(String),
}

/// By the id of a wall, in the order of the workbook.
pub type Obstacles<'d> = IndexMap<&'d str, Obstacle>;

impl Design {
    /// "5 walls: 4 pass, 1 has no layout that passes; 81 layouts a wall".
    pub fn tally(&self) -> String {
        let walls = &self.walls;
        let passing = walls.iter().filter(|wall| wall.passes()).count();
        let mut text = format!("{}: ", counted(walls.len(), "wall", "walls"));
        text += &counted(passing, "passes", "pass");
        if passing < walls.len() {
            let others = counted(walls.len() - passing, "has", "have");
            text += &format!(", {others} no layout that passes");
        }
        let most = walls
            .iter()
            .map(|wall| wall.layout_count)
            .max()
            .unwrap_or(0);
        let is_even = walls.iter().all(|wall| wall.layout_count == most);
        let limit = if is_even { "" } else { "up to " };
        format!(
            "{text}; {limit}{} a wall",
            counted(most, "layout", "layouts")
        )
    }

    /// What is against the nearest miss of each wall that has no layout.
    pub fn obstacles(&self) -> Obstacles<'_> {
        let mut checked = failing_rows(&self.evaluation);
        let mut obstacles = Obstacles::new();
        for wall in &self.walls {
            let obstacle = match &wall.verdict {
                Verdict::Passes => continue,
                Verdict::NothingPasses => match checked.remove(&wall.id) {
                    Some(rows) => Obstacle::Checks(rows),
                    None => Obstacle::Cause("nothing in its `run` can pass a wall".into()),
                },
                Verdict::FailsElsewhereInRange => {
                    Obstacle::Cause("no layout passes in every storey of its `same_layout`".into())
                }
                Verdict::BreaksRule => Obstacle::Cause(
                    "no layout that passes keeps to `no_more_above` with the rest of its pier"
                        .into(),
                ),
                Verdict::NoValidLayout(fault) => {
                    let cause = fault.as_ref().map_or("", |fault| &fault.message);
                    Obstacle::Cause(format!(
                        "every layout is refused, so it has no row: {cause}"
                    ))
                }
            };
            obstacles.insert(&wall.id, obstacle);
        }
        obstacles
    }

    /// The same for each wall whose nearest miss leaves out a boundary element, had it one.
    pub fn obstacles_with_boundaries(&self) -> Obstacles<'_> {
        let checked = self.with_boundaries.as_ref().map(failing_rows);
        let mut checked = checked.unwrap_or_default();
        let mut obstacles = Obstacles::new();
        for wall in &self.walls {
            let obstacle = match &wall.with_boundary {
                None => continue,
                Some(WithBoundary::Misses) => match checked.remove(&wall.id) {
                    Some(rows) => Obstacle::Checks(rows),
                    None => continue,
                },
                Some(WithBoundary::Refused(fault)) => {
                    let cause = fault.as_ref().map_or("", |fault| &fault.message);
                    Obstacle::Cause(format!("no listed boundary element fits: {cause}"))
                }
            };
            obstacles.insert(&wall.id, obstacle);
        }
        obstacles
    }

    /// What the table does not settle, in sentences.
    pub fn remarks(&self) -> Vec<String> {
        let mut lines = Vec::new();
        let mut kept: IndexMap<_, Vec<_>> = IndexMap::new();
        for wall in &self.walls {
            for (key, origin) in &wall.kept {
                kept.entry(&key.path).or_default().push(origin);
            }
        }
        for (path, origins) in kept {
            lines.push(format!(
            "`{path}` is not chosen for {}: what is stated, first at {}, is laid over the table.",
            counted(origins.len(), "wall", "walls"),
            origins[0]
        ));
        }
        let designed: HashSet<_> = self.walls.iter().map(|wall| &wall.id).collect();
        let others = self.evaluation.each_wall().filter(|(wall, results)| {
            results.status < Status::Pass && !designed.contains(&wall.id.text)
        });
        match others.count() {
            0 => {}
            count => lines.push(format!(
                "Of the walls that have no lists, {} not pass.",
                counted(count, "does", "do")
            )),
        }
        let keys = self.stiffness_keys();
        if !keys.is_empty() {
            let paths: Vec<_> = keys.iter().map(|key| format!("`{}`", key.path)).collect();
            lines.push(format!(
            "The table sets {}, but the forces were not changed to suit. The analysis must be run again.",
            paths.join(" and ")
        ));
        }
        lines
    }
}

fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

/// The rows of `check` that need attention, by wall.
fn failing_rows(evaluation: &Evaluation) -> HashMap<String, Vec<SummaryRow>> {
    let mut checked: HashMap<String, Vec<_>> = HashMap::new();
    for row in summary_rows(evaluation) {
        if row.status.needs_attention() {
            checked.entry(row.wall.clone()).or_default().push(row);
        }
    }
    checked
}

//! Which walls a row names, by its id or by its pier and storeys.

use std::collections::{HashMap, HashSet};

use wildmatch::WildMatch;

use super::WallJoiner;
use crate::import::table::storeys::WallPlace;
use crate::import::table::walls::rows::WallRow;
use crate::source::{Origin, Problem, suggest};

impl WallJoiner {
    /// The walls that a row is about. Empty only if they were left out on purpose. Otherwise they would take `defaults` unnoticed.
    pub(super) fn named_by(
        &self,
        row: &WallRow,
        left_out: &[WallPlace],
    ) -> Result<Vec<usize>, Problem> {
        if let Some(index) = row
            .id
            .as_ref()
            .and_then(|id| self.walls.get_index_of(&id.text))
        {
            return Ok(vec![index]);
        }
        let pier = row
            .description
            .pier
            .as_deref()
            .or(row.id.as_ref().map(|id| id.text.as_str()))
            .unwrap_or("*");
        let pattern = WildMatch::new_case_insensitive(pier);
        let mut walls = self.walls_of_piers(pier, &pattern);
        walls.retain(|index| row.id.is_none() || self.walls[*index].is_of_pier);
        let is_known = !walls.is_empty();
        if !row.description.storeys.is_empty() {
            walls = self.in_storeys_of(row, &walls)?;
        }
        if !walls.is_empty() || left_out.iter().any(|place| pattern.matches(&place.name)) {
            return Ok(walls);
        }
        if !is_known {
            return Err(self.unknown_pier(pier, &row.origin));
        }
        Err(Problem::at(
            &row.origin,
            format!("pier `{pier}` is in none of these storeys"),
            "check them against the storeys that the export gives this pier",
        ))
    }

    /// The walls of the pier with this name, or else of those that match it as a pattern.
    fn walls_of_piers(&self, name: &str, pattern: &WildMatch) -> Vec<usize> {
        if let Some(walls) = self.piers.get(&name.to_lowercase()) {
            return walls.clone();
        }
        let mut matching = Vec::new();
        for (pier, walls) in &self.piers {
            if pattern.matches(pier) {
                matching.extend(walls);
            }
        }
        matching
    }

    /// The walls that stand in a row's storeys. One that is only partly in them is refused.
    fn in_storeys_of(&self, row: &WallRow, walls: &[usize]) -> Result<Vec<usize>, Problem> {
        let storeys: HashSet<_> = row
            .description
            .storeys
            .iter()
            .map(|storey| &storey.text)
            .collect();
        let mut inside = Vec::new();
        for index in walls {
            let wall = &self.walls[*index];
            let own = &wall.description.storeys;
            let covered = own
                .iter()
                .filter(|storey| storeys.contains(&storey.text))
                .count();
            if own.is_empty() || covered > 0 && covered < own.len() {
                let message = format!("these storeys cover only part of wall `{}`", wall.id.text);
                let hint = "give the wall the same `storeys`, or one wall for each range";
                return Err(Problem::at(&row.origin, message, hint));
            }
            if covered > 0 {
                inside.push(*index);
            }
        }
        Ok(inside)
    }

    fn unknown_pier(&self, pier: &str, origin: &Origin) -> Problem {
        let piers = self.walls.values().map(|wall| {
            wall.description
                .pier
                .as_ref()
                .unwrap_or(&wall.id.text)
                .as_str()
        });
        let hint = if self.walls.is_empty() {
            "give the table a `length` column, or add the export's `Pier Section Properties` to `wall_tables`"
                .into()
        } else {
            suggest(pier, piers)
        };
        Problem::at(origin, format!("no wall has the pier `{pier}`"), hint)
    }

    pub(super) fn refuse_overlap<'r>(
        &self,
        row: &'r WallRow,
        walls: &[usize],
        taken: &mut HashMap<usize, &'r Origin>,
    ) -> Result<(), Problem> {
        for index in walls {
            let Some(first) = taken.insert(*index, &row.origin) else {
                continue;
            };
            let hint = format!(
                "it is also in {}; give each wall one row, with `pier` and `storey` columns if it has several storeys",
                first.place()
            );
            let message = format!(
                "this is a second row for wall `{}`",
                self.walls[*index].id.text
            );
            return Err(Problem::at(&row.origin, message, hint));
        }
        Ok(())
    }
}

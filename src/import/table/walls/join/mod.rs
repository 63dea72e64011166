//! Makes walls of rows and of the entries of `walls`, and lays each row over the walls that it names.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;
use wildmatch::WildMatch;

use super::label_columns::{LabelCell, LabelReview};
use super::rows::{WallRow, WallSource, WallTable};
use crate::import::description::{NamedDescription, WallDescription};
use crate::import::table::similar_names::SimilarNames;
use crate::import::table::storeys::{Storeys, WallPlace};
use crate::import::table::unknown_columns::{UnknownColumnReview, UnreadValue};
use crate::source::Located;
use crate::source::{Origin, Problem, Problems, WarningKind, suggest};

/// A wall, while rows are laid over it.
struct JoinedWall {
    id: Located,
    description: WallDescription,
    /// It has no id of its own, but is one storey of a pier.
    is_of_pier: bool,
    /// The row that first named it has no length, as if it only added to a wall that was there.
    is_addition: bool,
    /// It ends up with `legs` or a `shape`.
    is_core: bool,
    unread: Vec<UnreadValue>,
    labels: Vec<LabelCell>,
}

/// Every wall of the workbook by its id, while rows are laid over them.
pub struct WallJoiner {
    base: WallDescription,
    walls: IndexMap<String, JoinedWall>,
    /// By the pier's name in small letters.
    piers: IndexMap<String, Vec<usize>>,
    has_sections: bool,
}

impl WallJoiner {
    pub fn assemble(
        mut base: WallDescription,
        tables: &mut [WallTable],
        listed: Vec<NamedDescription>,
        storeys: &mut Storeys,
        problems: &mut Problems,
    ) -> Vec<NamedDescription> {
        let mut listed: Vec<_> = listed.into_iter().map(WallRow::listed).collect();
        let before = problems.count();
        for row in tables
            .iter_mut()
            .flat_map(|table| &mut table.rows)
            .chain(&mut listed)
        {
            problems.keep(name_storeys(
                &mut row.description,
                row.range.as_ref(),
                storeys,
            ));
        }
        problems.keep(name_storeys(&mut base, None, storeys));
        let has_sections = tables
            .iter()
            .any(|table| table.source == WallSource::PierSections);
        let mut joiner = Self {
            base,
            walls: IndexMap::new(),
            piers: IndexMap::new(),
            has_sections,
        };
        for table in tables.iter() {
            for row in &table.rows {
                joiner.add_walls_of(row, table.source);
            }
        }
        for row in &listed {
            joiner.add_walls_of(row, WallSource::Engineer);
        }
        joiner.index_piers();
        // A row whose storeys are unknown would seem to overlap the others.
        if problems.count() == before {
            joiner.join(tables, &listed, problems);
        } else {
            joiner.join(tables, &listed, &mut Problems::default());
        }
        joiner.settle_labels(problems);
        joiner.review_unread_values(problems);
        joiner.review_additions(problems);
        let is_faulty = problems.count() > before;
        let mut walls = Vec::new();
        for JoinedWall {
            id,
            mut description,
            ..
        } in joiner.walls.into_values()
        {
            description.is_faulty |= is_faulty;
            walls.push(NamedDescription { id, description });
        }
        walls
    }

    /// Adds the walls that a row is the first to name, as yet with nothing but their place.
    fn add_walls_of(&mut self, row: &WallRow, source: WallSource) {
        if let Some(id) = &row.id {
            self.add_wall_with_id(id, row);
        } else if let Some(pier) = &row.description.pier {
            let gives_sizes = row.has_length() && !self.has_sections && !is_pattern(pier);
            if source == WallSource::PierSections || gives_sizes {
                let storeys = &row.description.storeys;
                if storeys.is_empty() {
                    self.add_wall_of_pier(pier, None, &row.origin);
                }
                for storey in storeys {
                    self.add_wall_of_pier(pier, Some(storey), &row.origin);
                }
            }
        }
    }

    fn add_wall_with_id(&mut self, id: &Located, row: &WallRow) {
        let pier = row.description.pier.as_ref().unwrap_or(&id.text);
        // A schedule of reinforcement may repeat a pier's length. Under `walls`, a length makes a wall.
        let is_schedule = matches!(row.origin, Origin::Cell { .. }) && *pier == id.text;
        let adds_to_pier =
            self.piers.contains_key(&pier.to_lowercase()) && (is_schedule || !row.has_length());
        if !adds_to_pier && !self.walls.contains_key(&id.text) {
            self.add(id.clone()).is_addition = !row.has_length() && row.description.legs.is_none();
        }
        if let Some(wall) = self.walls.get_mut(&id.text)
            && !wall.is_of_pier
        {
            wall.description.overlay(&WallDescription {
                pier: row.description.pier.clone(),
                storeys: row.description.storeys.clone(),
                ..WallDescription::default()
            });
        }
    }

    fn add_wall_of_pier(&mut self, pier: &str, storey: Option<&Located>, origin: &Origin) {
        let id = WallPlace::new(pier, storey.map(|storey| storey.text.as_str())).id();
        if self.walls.contains_key(&id) {
            return;
        }
        self.piers.entry(pier.to_lowercase()).or_default();
        let wall = self.add(Located::new(id, origin));
        wall.is_of_pier = true;
        wall.description.pier = Some(pier.into());
        wall.description.storeys = storey.into_iter().cloned().collect();
    }

    fn add(&mut self, id: Located) -> &mut JoinedWall {
        let wall = JoinedWall {
            id: id.clone(),
            description: self.base.clone(),
            is_of_pier: false,
            is_addition: false,
            is_core: self.base.legs.is_some(),
            unread: Vec::new(),
            labels: Vec::new(),
        };
        self.walls.entry(id.text).or_insert(wall)
    }

    fn index_piers(&mut self) {
        for (index, (id, wall)) in self.walls.iter().enumerate() {
            self.piers
                .entry(wall.description.pier.as_ref().unwrap_or(id).to_lowercase())
                .or_default()
                .push(index);
        }
    }

    fn join(&mut self, tables: &mut [WallTable], listed: &[WallRow], problems: &mut Problems) {
        let left_out: Vec<_> = tables
            .iter()
            .flat_map(|table| table.left_out.clone())
            .collect();
        self.find_cores(listed, &left_out);
        for table in tables {
            let mut taken = HashMap::new();
            let mut has_cores = false;
            for row in &table.rows {
                let Some(walls) = problems.keep(self.named_by(row, &left_out)) else {
                    continue;
                };
                problems.keep(self.refuse_overlap(row, &walls, &mut taken));
                if walls.is_empty() {
                    table.summary.filtered += 1;
                } else {
                    table.summary.used += 1;
                }
                has_cores |= walls.iter().any(|index| self.walls[*index].is_core);
                self.overlay_row(row, &walls);
            }
            if has_cores && table.source == WallSource::PierSections {
                table.summary.notes.push(
                    "A pier that is given legs is a core, and takes no length or thickness from this table."
                        .into(),
                );
            }
        }
        for row in listed {
            let walls = problems
                .keep(self.named_by(row, &left_out))
                .unwrap_or_default();
            self.overlay_row(row, &walls);
        }
    }

    /// Cores are found before any row is laid, since their legs would take an export's thickness as a default.
    fn find_cores(&mut self, listed: &[WallRow], left_out: &[WallPlace]) {
        for row in listed {
            let has_legs = row.description.legs.is_some();
            if has_legs || row.has_length() {
                for index in self.named_by(row, left_out).unwrap_or_default() {
                    self.walls[index].is_core = has_legs;
                }
            }
        }
    }

    fn overlay_row(&mut self, row: &WallRow, walls: &[usize]) {
        let description = WallDescription {
            pier: None,
            storeys: Vec::new(),
            ..row.description.clone()
        };
        for index in walls {
            let wall = &mut self.walls[*index];
            if let Some(sizes) = &row.pier_sizes
                && !wall.is_core
            {
                wall.description.overlay(sizes);
            }
            wall.description.overlay(&description);
            wall.unread.extend(row.unread.iter().cloned());
            for part in &description.removed {
                wall.labels.retain(|cell| !cell.is_of(part));
            }
            wall.labels.extend_from_slice(&row.labels);
        }
    }

    fn settle_labels(&mut self, problems: &mut Problems) {
        let mut review = LabelReview::default();
        for wall in self.walls.values_mut() {
            review.wall(&wall.id.text, &mut wall.description, &wall.labels);
        }
        review.warn(problems);
    }

    fn review_unread_values(&mut self, problems: &mut Problems) {
        let mut review = UnknownColumnReview::default();
        for wall in self.walls.values_mut() {
            review.wall(&mut wall.description, &wall.unread, &self.base);
        }
        review.warn(problems);
    }

    /// A row with a misspelt id makes a new wall, and leaves the one that was meant with `defaults`.
    fn review_additions(&mut self, problems: &mut Problems) {
        if !self.walls.values().any(|wall| wall.is_addition) {
            return;
        }
        let mut earlier = SimilarNames::default();
        for index in 0..self.walls.len() {
            let id = self.walls[index].id.clone();
            let mut meant = if self.walls[index].is_addition {
                earlier.similar_to(&id.text)
            } else {
                Vec::new()
            };
            meant.retain(|other| !is_same_source(&self.walls[*other].id.origin, &id.origin));
            for other in meant {
                let other = &mut self.walls[other];
                let text = format!(
                    "{}: `{}` makes a new wall, but nearly names `{}`, which cannot pass without it. Correct the id, or give the new wall its own `length`.",
                    id.origin, id.text, other.id.text
                );
                problems.warn(WarningKind::SimilarName, text);
                other.description.doubts.push(format!(
                    "the inputs for `{}` ({}) may be this wall’s",
                    id.text, id.origin
                ));
            }
            earlier.add(&id.text, index);
        }
    }

    /// The walls that a row is about. Empty only if they were left out on purpose. Otherwise they would take `defaults` unnoticed.
    fn named_by(&self, row: &WallRow, left_out: &[WallPlace]) -> Result<Vec<usize>, Problem> {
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

    fn refuse_overlap<'r>(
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

/// Whether two ids are from one table, or both from the workbook.
fn is_same_source(a: &Origin, b: &Origin) -> bool {
    match (a, b) {
        (Origin::Cell { sheet, .. }, Origin::Cell { sheet: other, .. }) => {
            std::sync::Arc::ptr_eq(sheet, other)
        }
        (Origin::Text { .. }, Origin::Text { .. }) => true,
        _ => false,
    }
}

fn is_pattern(name: &str) -> bool {
    name.contains(['*', '?'])
}

/// Replaces ranges and lists with the storeys in them.
fn name_storeys(
    description: &mut WallDescription,
    range: Option<&[Located; 2]>,
    storeys: &mut Storeys,
) -> Result<(), Problem> {
    let mut named = match range {
        Some(ends) => storeys.between(ends)?,
        None => Vec::new(),
    };
    for typed in &description.storeys {
        named.extend(storeys.select(typed)?);
    }
    description.storeys = named;
    Ok(())
}

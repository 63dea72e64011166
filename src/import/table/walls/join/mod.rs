//! Makes walls of rows and of the entries of `walls`, and lays each row over the walls that it names.

mod named_walls;
mod reviews;

use std::collections::HashMap;

use indexmap::IndexMap;

use super::label_columns::LabelCell;
use super::rows::{WallRow, WallSource, WallTable};
use super::tentative_cells::TentativeCell;
use crate::import::description::{NamedDescription, WallDescription};
use crate::import::table::storeys::{Storeys, WallPlace};
use crate::import::table::unknown_columns::UnreadValue;
use crate::model::InputLayer;
use crate::source::{Located, Origin, Problem, Problems};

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
    tentative: Vec<TentativeCell>,
    /// What each row has laid over `defaults`.
    layers: Vec<InputLayer>,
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
        joiner.review(problems);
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
            tentative: Vec::new(),
            layers: Vec::new(),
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
                wall.layers.push(sizes.layer());
            }
            wall.description.overlay(&description);
            wall.layers.push(description.layer());
            wall.tentative.extend_from_slice(&row.tentative);
            wall.description
                .doubts
                .extend_from_slice(&description.doubts);
            wall.unread.extend(row.unread.iter().cloned());
            for part in &description.removed {
                wall.labels.retain(|cell| !cell.is_of(part));
            }
            wall.labels.extend_from_slice(&row.labels);
        }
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

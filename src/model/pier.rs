//! Relates each wall to its pier: which storey holds the critical section, and what stands above it.

use std::sync::Arc;

use indexmap::IndexMap;

use super::levels::{is_same_storey, rise};
use super::pier_forces::PierForces;
use super::wall::{CriticalSection, LevelOption, StoreyDoubt, Wall};
use crate::quantity::{Unit, Written, same};
use crate::source::{Located, Origin, Problem, Problems, suggest, unread_doubt};

/// Sets every wall's `critical`. `listed` is the building's storeys in the order of its tables.
pub fn find_critical_sections(walls: &mut [Wall], listed: &[String], problems: &mut Problems) {
    let mut piers: IndexMap<String, Vec<usize>> = IndexMap::new();
    for (index, wall) in walls.iter().enumerate() {
        if !wall.storeys.is_empty() {
            piers
                .entry(wall.pier_name().to_string())
                .or_default()
                .push(index);
        } else if let Some(stated) = &wall.critical_storey {
            let message = format!(
                "wall `{}` has no storeys, so it cannot have a critical one",
                wall.id.text
            );
            problems.push_unless_tag(Problem::at(
                &stated.origin,
                message,
                "give it `pier` and `storeys`, or remove `critical_storey`",
            ));
        }
    }
    for members in piers.values() {
        leave_out_unknown_storeys(walls, members, problems);
        let pier = Pier {
            walls: members.iter().map(|index| &walls[*index]).collect(),
        };
        let sections = pier.critical_sections(listed, problems);
        for (index, section) in members.iter().zip(sections) {
            walls[*index].critical = section;
        }
    }
}

/// A table's critical storey was a tag in 0.1.0, so one that the pier lacks is not refused.
/// No wall of the pier can then pass.
fn leave_out_unknown_storeys(walls: &mut [Wall], members: &[usize], problems: &mut Problems) {
    let pier = Pier {
        walls: members.iter().map(|index| &walls[*index]).collect(),
    };
    let mut unknown = Vec::new();
    for (index, wall) in members.iter().zip(&pier.walls) {
        if let Some(stated) = &wall.critical_storey
            && stated.origin.is_cell()
            && let Err(problem) = pier.storey_named(stated)
        {
            unknown.push((*index, unread_doubt(&stated.text, &stated.origin), problem));
        }
    }
    for (index, ..) in &unknown {
        walls[*index].critical_storey = None;
    }
    if let Some((_, doubt, problem)) = unknown.into_iter().next() {
        problems.warn_of_tag(problem);
        for index in members {
            walls[*index].doubts.push(doubt.clone());
        }
    }
}

/// The places of one pier's walls, in the order of their storeys from the lowest. All have storeys.
pub fn from_base_up(walls: &[&Wall], listed: &[String]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..walls.len()).collect();
    order.sort_by_key(|index| rank_of_storey(&walls[*index].storeys[0].text, walls, listed));
    let pier = Pier {
        walls: walls.to_vec(),
    };
    if !walls[order[0]].stands_in(pier.lowest_storey(listed).name) {
        order.reverse();
    }
    order
}

/// The storeys of one pier's walls, each once, from the lowest. All the walls have storeys.
pub fn storeys_from_base_up<'w>(walls: &[&'w Wall], listed: &[String]) -> Vec<&'w str> {
    let pier = Pier {
        walls: walls.to_vec(),
    };
    let mut storeys: Vec<&str> = pier.storeys().collect();
    storeys.sort_by_cached_key(|storey| rank_of_storey(storey, walls, listed));
    storeys.dedup_by(|a, b| is_same_storey(a, b));
    if !is_same_storey(storeys[0], pier.lowest_storey(listed).name) {
        storeys.reverse();
    }
    storeys
}

/// By the pier's levels, or else as `listed`, which may run up or down.
fn rank_of_storey(storey: &str, walls: &[&Wall], listed: &[String]) -> usize {
    let position = match walls.iter().find_map(|wall| wall.levels.as_ref()) {
        Some(levels) => levels.position(storey),
        None => listed
            .iter()
            .position(|known| is_same_storey(known, storey)),
    };
    position.unwrap_or(usize::MAX)
}

/// The walls of one pier.
struct Pier<'w> {
    walls: Vec<&'w Wall>,
}

/// The storey that is taken as a pier's lowest.
struct LowestStorey<'w> {
    name: &'w str,
    doubt: Option<StoreyDoubt>,
}

impl<'w> Pier<'w> {
    /// A section for each wall. A storey stated on any wall holds for those that state none.
    fn critical_sections(
        &self,
        listed: &[String],
        problems: &mut Problems,
    ) -> Vec<CriticalSection> {
        let stated_anywhere = self
            .walls
            .iter()
            .find_map(|wall| wall.critical_storey.as_ref());
        let lowest = self.lowest_storey(listed);
        let mut copies: IndexMap<&str, Arc<Wall>> = IndexMap::new();
        let mut forces: IndexMap<&str, Arc<PierForces>> = IndexMap::new();
        let mut sections = Vec::new();
        for wall in &self.walls {
            let stated = wall.critical_storey.as_ref().or(stated_anywhere);
            let stated = stated.and_then(|stated| problems.keep(self.storey_named(stated)));
            let storey = stated.unwrap_or(lowest.name);
            let mut section = CriticalSection {
                storey: Some(storey.into()),
                doubt: if stated.is_some() { None } else { lowest.doubt },
                options: level_options(wall, storey).unwrap_or_default(),
                wall: None,
                forces: None,
            };
            if section.doubt != Some(StoreyDoubt::LowerStoreysLeftOut) {
                let of_pier = forces
                    .entry(storey)
                    .or_insert_with(|| Arc::new(PierForces::of(&self.walls, storey)));
                section.forces = Some(of_pier.clone());
            }
            if !wall.stands_in(storey)
                && let Some(other) = self.walls.iter().find(|other| other.stands_in(storey))
            {
                let copy = copies.entry(storey).or_insert_with(|| {
                    let critical = CriticalSection {
                        options: level_options(other, storey).unwrap_or_default(),
                        ..section.clone()
                    };
                    Arc::new(Wall {
                        critical,
                        ..(*other).clone()
                    })
                });
                section.wall = Some(copy.clone());
            }
            sections.push(section);
        }
        sections
    }

    fn storeys(&self) -> impl Iterator<Item = &'w str> {
        self.walls
            .iter()
            .flat_map(|wall| &wall.storeys)
            .map(|storey| storey.text.as_str())
    }

    fn storey_named(&self, stated: &Located) -> Result<&'w str, Problem> {
        self.storeys()
            .find(|storey| is_same_storey(storey, &stated.text))
            .ok_or_else(|| {
                let pier = self.walls[0].pier_name();
                let message = format!("pier `{pier}` has no wall in a storey `{}`", stated.text);
                Problem::at(
                    &stated.origin,
                    message,
                    suggest(&stated.text, self.storeys()),
                )
            })
    }

    fn lowest_storey(&self, listed: &[String]) -> LowestStorey<'w> {
        let mut storeys: Vec<&str> = self.storeys().collect();
        if let Some(levels) = self.walls.iter().find_map(|wall| wall.levels.as_ref()) {
            storeys.sort_by_key(|storey| levels.position(storey).unwrap_or(usize::MAX));
            let name = storeys[0];
            let doubt = match levels.position(name) {
                Some(0) => None,
                _ => Some(StoreyDoubt::LowerStoreysLeftOut),
            };
            return LowestStorey { name, doubt };
        }
        // Tables run from the roof down or from the base up. The base is the end that carries more.
        storeys.sort_by_key(|storey| {
            listed
                .iter()
                .position(|known| is_same_storey(known, storey))
        });
        let first = storeys[0];
        let last = storeys[storeys.len() - 1];
        if is_same_storey(first, last) {
            return LowestStorey {
                name: first,
                doubt: None,
            };
        }
        let name = if self.greatest_axial(first) > self.greatest_axial(last) {
            first
        } else {
            last
        };
        LowestStorey {
            name,
            doubt: Some(StoreyDoubt::NoLevels),
        }
    }

    fn greatest_axial(&self, storey: &str) -> f64 {
        let mut greatest = f64::NEG_INFINITY;
        for wall in self.walls.iter().filter(|wall| wall.stands_in(storey)) {
            for load in &wall.loads {
                if load.may_act_in(storey)
                    && let Some(axial) = load.inputs.number("axial")
                {
                    greatest = greatest.max(axial);
                }
            }
        }
        greatest
    }
}

/// The options that follow from the levels of a wall's pier. `None` if its storey has none.
fn level_options(wall: &Wall, critical_storey: &str) -> Option<Vec<LevelOption>> {
    let levels = wall.levels.as_ref()?;
    let critical = levels.position(critical_storey)?;
    let own = wall
        .storeys
        .iter()
        .filter_map(|storey| levels.position(&storey.text))
        .min()?;
    let section = &levels.storeys[critical].bottom;
    let own_base = &levels.storeys[own].bottom;
    let above_critical = rise(section, own_base).written;
    let mut options = vec![level_option(
        "above_critical",
        &above_critical,
        &own_base.origin,
    )];

    // A height other than the export's says that the wall goes on under another label.
    let roof = levels.roof();
    if let Some(height) = wall.inputs.number("height")
        && same(height, rise(levels.base(), roof).written.value)
    {
        let height_above = rise(section, roof).written;
        let count = Written::exact((levels.storeys.len() - critical) as f64, Unit::default());
        options.push(level_option("height_above", &height_above, &roof.origin));
        options.push(level_option("storeys_above", &count, &roof.origin));
    }
    Some(options)
}

fn level_option(name: &'static str, written: &Written, origin: &Origin) -> LevelOption {
    let text = format!("{} {}", written.number, written.unit.ascii());
    LevelOption {
        name,
        value: Located {
            text,
            origin: origin.clone(),
        },
    }
}

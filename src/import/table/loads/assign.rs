//! Gives each wall the rows of the load tables that are its own, and accounts for the rest.

use std::collections::{HashMap, HashSet};

use indexmap::{IndexMap, IndexSet};

use super::combined::{WallShare, combine};
use super::cores::{CoreLoader, remark_on_plain_loads};
use super::rows::{LoadTable, PlaceLoads, WallNaming};
use crate::import::table::similar_names::{SimilarNames, are_alike, whole_number};
use crate::import::table::storeys::WallPlace;
use crate::import::table::walls::etabs::PierSizes;

use super::forces::{self, Symmetry};
use crate::import::table::summary::{ImportSummary, some_of};
use crate::model::combinations::Combiner;
use crate::model::{Load, Wall};
use crate::quantity::System;
use crate::source::Located;
use crate::source::{Problems, Sheet, WarningKind};

/// `left_out` holds, in small letters, the ids of walls that a wall table excludes.
pub fn assign_loads(
    tables: &mut [LoadTable],
    walls: &mut [Wall],
    left_out: &HashSet<String>,
    sizes: &PierSizes,
    mut combiner: Option<&mut Combiner>,
    system: System,
    problems: &mut Problems,
) {
    let index = WallIndex::of(walls);
    let mut shares: Vec<Vec<WallShare>> = vec![Vec::new(); walls.len()];
    for LoadTable {
        places,
        naming,
        remark,
        doubts,
        summary,
    } in tables
    {
        let mut served = IndexSet::new();
        let mut unmatched = Vec::new();
        for (place, rows) in places.iter() {
            let mut walls_at = index.walls_at(place, *naming, walls);
            if walls_at.is_empty()
                && let Some(name) = whole_number(&place.name)
            {
                walls_at = index.walls_at(
                    &WallPlace::new(name, place.storey.as_deref()),
                    *naming,
                    walls,
                );
            }
            if !walls_at.is_empty() {
                summary.used += rows.count();
            } else if [place.id(), place.name.clone()]
                .iter()
                .any(|id| left_out.contains(&id.to_lowercase()))
            {
                summary.filtered += rows.count();
            } else {
                summary.unmatched += rows.count();
                summary.unmatched_names.push(place.id());
                unmatched.push(place);
            }
            for wall in walls_at {
                shares[wall].push(WallShare { place, rows });
                walls[wall].doubts.extend_from_slice(rows.doubts());
                served.insert(wall);
            }
        }
        let is_export = places
            .values()
            .any(|rows| matches!(rows, PlaceLoads::Exported(_)));
        if is_export && served.iter().any(|wall| walls[*wall].core.is_some()) {
            summary.notes.push(
                "A core takes these forces turned into its own axes, as its notes say.".into(),
            );
        }
        for wall in served {
            walls[wall].remarks.extend(remark.clone());
            walls[wall].doubts.extend(doubts.iter().cloned());
        }
        review_unmatched(&unmatched, summary, walls, problems);
    }
    let mut cores = CoreLoader::new(sizes);
    for (wall, share) in walls.iter_mut().zip(shares) {
        wall.lacks_loads = share.is_empty() && wall.loads.is_empty() && wall.cases.is_empty();
        if share.is_empty() && !wall.lacks_loads {
            wall.remarks.push(
                "No row of the load tables is this wall’s. It has only the loads stated with it."
                    .into(),
            );
        }
        let combined = match &combiner {
            Some(combiner) => combine(wall, &share, combiner, problems),
            None => Vec::new(),
        };
        let mut share = share;
        for one in &combined {
            share.push(WallShare {
                place: one.place,
                rows: &one.rows,
            });
        }
        add_loads(wall, &share, sizes, &mut cores, system, problems);
        if let Some(combiner) = &mut combiner {
            combiner.finish(wall, problems);
        }
    }
    cores.warn(problems);
}

/// Warns of rows that name no wall. A wall that they nearly name cannot pass.
fn review_unmatched(
    places: &[&WallPlace],
    summary: &ImportSummary,
    walls: &mut [Wall],
    problems: &mut Problems,
) {
    if places.is_empty() {
        return;
    }
    let sheet = Sheet {
        file: summary.file.clone(),
        name: summary.sheet.clone(),
    };
    let rows = if summary.unmatched == 1 {
        "1 row names".into()
    } else {
        format!("{} rows name", summary.unmatched)
    };
    let text = format!(
        "{sheet}: {rows} no wall, and will not be checked ({}). Add the walls, or leave them out with `exclude_walls`.",
        some_of(summary.unmatched_names.iter().map(String::as_str))
    );
    problems.warn(WarningKind::UnmatchedRows, text);
    let mut ids = SimilarNames::default();
    let mut piers = SimilarNames::default();
    for (index, wall) in walls.iter().enumerate() {
        ids.add(&wall.id.text, index);
        piers.add(wall.pier_name(), index);
    }
    let mut meant: IndexMap<usize, IndexSet<String>> = IndexMap::new();
    for place in places {
        let mut alike = piers.similar_to(&place.name);
        if let Some(storey) = &place.storey {
            alike.retain(|wall| {
                let own = &walls[*wall].storeys;
                own.is_empty() || own.iter().any(|own| are_alike(&own.text, storey))
            });
        }
        for wall in alike.into_iter().chain(ids.similar_to(&place.id())) {
            meant.entry(wall).or_default().insert(place.id());
        }
    }
    let mut pairs = Vec::new();
    for (wall, names) in meant {
        let names = some_of(names.iter().map(String::as_str));
        walls[wall].doubts.push(format!(
            "the loads for {names} in {sheet} match no wall, and may be this wall’s"
        ));
        pairs.push(format!("{names} for {}", walls[wall].id.text));
    }
    if !pairs.is_empty() {
        let text = format!(
            "{sheet}: some rows nearly name a wall, which cannot pass without them ({}). Correct the names, or if they are other walls, leave them out with `exclude_walls`.",
            some_of(pairs.iter().map(String::as_str))
        );
        problems.warn(WarningKind::SimilarName, text);
    }
}

fn add_loads(
    wall: &mut Wall,
    share: &[WallShare],
    sizes: &PierSizes,
    cores: &mut CoreLoader,
    system: System,
    problems: &mut Problems,
) {
    let storeys: IndexSet<_> = share
        .iter()
        .filter_map(|share| share.place.storey.as_deref())
        .collect();
    let places: Vec<_> = share.iter().map(|share| share.place).collect();
    problems.keep(sizes.compare(wall, &places));
    let core = wall.core.clone();
    let symmetry = Symmetry::of(wall);
    let mut exported = Vec::new();
    for WallShare { place, rows } in share {
        if let PlaceLoads::Exported(forces) = rows {
            exported.push((*place, forces));
        }
    }
    wall.remarks.extend(match core {
        Some(_) => forces::origin_remarks(&exported),
        None => forces::straight_remarks(&exported, symmetry, system),
    });
    for WallShare { place, rows } in share {
        let loads = match (rows, &core) {
            (PlaceLoads::Plain(rows), None) => rows.loads.clone(),
            (PlaceLoads::Plain(rows), Some(_)) => {
                remark_on_plain_loads(wall);
                rows.loads.clone()
            }
            (PlaceLoads::Exported(forces), None) => {
                forces::straight_loads(forces, place.storey.as_ref(), symmetry)
            }
            (PlaceLoads::Exported(forces), Some(core)) => {
                cores.loads(wall, core, place, forces, problems)
            }
        };
        let prefix = place.storey.as_deref().filter(|_| storeys.len() > 1);
        append_loads(wall, loads, prefix);
    }
    if wall.storeys.is_empty() {
        for storey in storeys {
            wall.storeys.push(Located::new(storey, &wall.id.origin));
        }
    }
}

/// Numbers the loads that have no name. `storey` goes before each name.
fn append_loads(wall: &mut Wall, loads: Vec<Load>, storey: Option<&str>) {
    for mut load in loads {
        if let Some(id) = &mut load.id {
            if id.text.is_empty() {
                id.text = (wall.loads.len() + 1).to_string();
            }
            if let Some(storey) = storey {
                id.text = format!("{storey}: {}", id.text);
            }
        }
        wall.loads.push(load);
    }
}

/// Walls by id and by pier, both in small letters.
struct WallIndex {
    ids: HashMap<String, Vec<usize>>,
    piers: HashMap<String, Vec<usize>>,
}

impl WallIndex {
    fn of(walls: &[Wall]) -> Self {
        let mut index = Self {
            ids: HashMap::new(),
            piers: HashMap::new(),
        };
        for (at, wall) in walls.iter().enumerate() {
            index
                .ids
                .entry(wall.id.text.to_lowercase())
                .or_default()
                .push(at);
            index
                .piers
                .entry(wall.pier_name().to_lowercase())
                .or_default()
                .push(at);
        }
        index
    }

    /// The walls that take the rows of a place.
    fn walls_at(&self, place: &WallPlace, naming: WallNaming, walls: &[Wall]) -> IndexSet<usize> {
        let by_id = look_up(&self.ids, &place.id(), walls, |wall| &wall.id.text);
        if naming == WallNaming::Id {
            return by_id.into_iter().collect();
        }
        let mut walls_at: IndexSet<_> = by_id
            .into_iter()
            .filter(|at| walls[*at].pier.is_none())
            .collect();
        for at in look_up(&self.piers, &place.name, walls, Wall::pier_name) {
            if stands_at(&walls[at], place) {
                walls_at.insert(at);
            }
        }
        if walls_at.is_empty() && naming == WallNaming::Either {
            for at in look_up(&self.ids, &place.name, walls, |wall| &wall.id.text) {
                if stands_at(&walls[at], place) {
                    walls_at.insert(at);
                }
            }
        }
        walls_at
    }
}

/// The walls with a name. Letter case matters only between walls that differ in nothing else.
fn look_up(
    index: &HashMap<String, Vec<usize>>,
    name: &str,
    walls: &[Wall],
    name_of: fn(&Wall) -> &str,
) -> Vec<usize> {
    let mut found = index.get(&name.to_lowercase()).cloned().unwrap_or_default();
    if found.iter().any(|at| name_of(&walls[*at]) == name) {
        found.retain(|at| name_of(&walls[*at]) == name);
    }
    found
}

/// Whether a wall is in a place's storey. One with no storeys is in all of them.
fn stands_at(wall: &Wall, place: &WallPlace) -> bool {
    let Some(storey) = &place.storey else {
        return true;
    };
    let storey = storey.to_lowercase();
    wall.storeys.is_empty()
        || wall
            .storeys
            .iter()
            .any(|own| own.text.to_lowercase() == storey)
}

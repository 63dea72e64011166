//! What `wallbook design` prints: the walls that nothing passes, and the mass of steel.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use indexmap::IndexMap;

use super::{output, summary};
use crate::design::{DENSITY, Design, DesignedWall, Verdict, WithBoundary};
use crate::engine::Status;
use crate::quantity::{System, Unit};
use crate::results::Evaluation;
use crate::source::FileName;

const KILOGRAMS_PER_POUND: f64 = 0.453_592_37;

/// The units that steel is weighed in.
struct MassUnits {
    /// The name of the unit of mass, and how many kilograms it is.
    name: &'static str,
    kilograms: f64,
    density: String,
    /// A wall of unknown height is weighed over one of these, which is so many mm.
    height_name: &'static str,
    height: f64,
}

impl MassUnits {
    fn of(system: System) -> Self {
        if !system.is_us() {
            return Self {
                name: "kg",
                kilograms: 1.0,
                density: format!("{DENSITY} kg/m³"),
                height_name: "metre",
                height: Unit::known("m").factor(),
            };
        }
        let cubic_foot = Unit::known("ft^3").factor() / Unit::known("m^3").factor();
        Self {
            name: "lb",
            kilograms: KILOGRAMS_PER_POUND,
            density: format!("{:.0} lb/ft³", DENSITY * cubic_foot / KILOGRAMS_PER_POUND),
            height_name: "foot",
            height: Unit::known("ft").factor(),
        }
    }
}

pub fn text(design: &Design, workbook: &Path, out: &Path, table: &FileName) -> String {
    let mut text = format!("{}: {}\n", workbook.display(), tally(&design.walls));
    let obstacles = obstacles(design);
    if !obstacles.is_empty() {
        text += "\nWhat stands in the way, in the nearest miss of each wall:\n";
        text += &output::columns(&obstacles);
    }
    let with_boundaries = obstacles_with_boundaries(design);
    if !with_boundaries.is_empty() {
        text +=
            "\nWhere that miss leaves out a boundary element, what stands in the way with one:\n";
        text += &output::columns(&with_boundaries);
    }
    let passing = design.walls.iter().filter(|wall| wall.passes());
    let (known, unknown): (Vec<_>, Vec<_>) = passing.partition(|wall| wall.height.is_some());
    let units = MassUnits::of(design.evaluation.workbook.front.system);
    let MassUnits {
        name,
        density,
        height_name,
        ..
    } = &units;
    if !known.is_empty() {
        text += &format!("\nSteel of the walls that pass, in {name} at {density}:\n");
        text += &masses(&known, &design.evaluation.workbook.storeys, &units);
    }
    if !unknown.is_empty() {
        text += &format!(
            "\nSteel of those that pass and have no height, in {name} per {height_name} at {density}:\n"
        );
        text += &masses(&unknown, &design.evaluation.workbook.storeys, &units);
    }
    text += "\n";
    for line in remarks(design) {
        text += &format!("{line}\n");
    }
    text += &format!("Wrote {}.", out.display());
    if !design.is_listed {
        text += &format!(" List `{table}` last in `wall_tables` to use it.");
    }
    summary::printable_lines(&text)
}

/// "5 walls: 4 pass, 1 has no layout that passes; 81 layouts a wall".
fn tally(walls: &[DesignedWall]) -> String {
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

fn counted(count: usize, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

/// The rows of `check` that need attention, by wall.
fn failing_rows(evaluation: &Evaluation) -> HashMap<String, Vec<[String; 6]>> {
    let mut checked: HashMap<String, Vec<_>> = HashMap::new();
    for row in summary::rows(evaluation) {
        if row.status.needs_attention() {
            checked
                .entry(row.wall.clone())
                .or_default()
                .push(row.cells());
        }
    }
    checked
}

/// The rows that `check` would print for each wall that has no layout, or else a row that says why.
fn obstacles(design: &Design) -> Vec<[String; 6]> {
    let mut checked = failing_rows(&design.evaluation);
    let mut rows = Vec::new();
    for wall in &design.walls {
        let cause = match &wall.verdict {
            Verdict::Passes => continue,
            Verdict::NothingPasses => match checked.remove(&wall.id) {
                Some(own) => {
                    rows.extend(own);
                    continue;
                }
                None => "nothing in its `run` can pass a wall".into(),
            },
            Verdict::FailsElsewhereInRange => {
                "no layout passes in every storey of its `same_layout`".into()
            }
            Verdict::BreaksRule => {
                "no layout that passes keeps to `no_more_above` with the rest of its pier".into()
            }
            Verdict::NoValidLayout(fault) => {
                let cause = fault.as_ref().map_or("", |fault| &fault.message);
                format!("every layout is refused, so it has no row: {cause}")
            }
        };
        rows.push(cause_row(wall, cause));
    }
    rows
}

/// The same for each wall whose nearest miss leaves out a boundary element, had it one.
fn obstacles_with_boundaries(design: &Design) -> Vec<[String; 6]> {
    let checked = design.with_boundaries.as_ref().map(failing_rows);
    let mut checked = checked.unwrap_or_default();
    let mut rows = Vec::new();
    for wall in &design.walls {
        match &wall.with_boundary {
            None => {}
            Some(WithBoundary::Misses) => rows.extend(checked.remove(&wall.id).unwrap_or_default()),
            Some(WithBoundary::Refused(fault)) => {
                let cause = fault.as_ref().map_or("", |fault| &fault.message);
                let cause = format!("no listed boundary element fits: {cause}");
                rows.push(cause_row(wall, cause));
            }
        }
    }
    rows
}

fn cause_row(wall: &DesignedWall, cause: String) -> [String; 6] {
    let mut row: [String; 6] = Default::default();
    row[0].clone_from(&wall.id);
    row[5] = cause;
    row
}

/// A row for each storey, in the order of the workbook's tables. A wall with no storeys has its own.
fn masses(walls: &[&DesignedWall], storeys: &[String], units: &MassUnits) -> String {
    let mut by_place: IndexMap<&String, Option<[f64; 4]>> =
        storeys.iter().map(|storey| (storey, None)).collect();
    let mut all = [0.0; 4];
    for wall in walls {
        let places = match &wall.storeys[..] {
            [] => std::slice::from_ref(&wall.id),
            storeys => storeys,
        };
        let share = wall
            .height
            .map_or(units.height, |height| height / places.len() as f64);
        for place in places {
            let sums = by_place.entry(place).or_default().get_or_insert_default();
            for (kind, mass) in wall.steel.masses(share).into_iter().enumerate() {
                sums[kind] += mass / units.kilograms;
                all[kind] += mass / units.kilograms;
            }
        }
    }
    let has_storeys = walls.iter().any(|wall| !wall.storeys.is_empty());
    let first = if has_storeys { "Storey" } else { "Wall" };
    let headers = [
        first,
        "Vertical",
        "Horizontal",
        "Boundary",
        "Hoops",
        "Total",
    ];
    let mut rows = vec![headers.map(String::from)];
    for (place, sums) in by_place {
        rows.extend(sums.map(|sums| mass_row(place, sums)));
    }
    rows.push(mass_row("In all", all));
    align_figures(&mut rows);
    output::columns(&rows)
}

fn mass_row(place: &str, masses: [f64; 4]) -> [String; 6] {
    let [vertical, horizontal, boundary, hoops] = masses.map(|mass| format!("{mass:.1}"));
    let total = format!("{:.1}", masses.iter().sum::<f64>());
    [place.into(), vertical, horizontal, boundary, hoops, total]
}

fn align_figures(rows: &mut [[String; 6]]) {
    for column in 1..6 {
        let width = rows.iter().map(|row| row[column].len()).max().unwrap_or(0);
        for row in rows.iter_mut() {
            row[column] = format!("{:>width$}", row[column]);
        }
    }
}

fn remarks(design: &Design) -> Vec<String> {
    let mut lines: Vec<_> = summary::warnings(&design.evaluation.warnings).collect();
    let mut kept: IndexMap<_, Vec<_>> = IndexMap::new();
    for wall in &design.walls {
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
    let designed: HashSet<_> = design.walls.iter().map(|wall| &wall.id).collect();
    let others = design.evaluation.each_wall().filter(|(wall, results)| {
        results.status < Status::Pass && !designed.contains(&wall.id.text)
    });
    match others.count() {
        0 => {}
        count => lines.push(format!(
            "Of the walls that have no lists, {} not pass.",
            counted(count, "does", "do")
        )),
    }
    let keys = design.stiffness_keys();
    if !keys.is_empty() {
        let paths: Vec<_> = keys.iter().map(|key| format!("`{}`", key.path)).collect();
        lines.push(format!(
            "The table sets {}, but the forces were not changed to suit. The analysis must be run again.",
            paths.join(" and ")
        ));
    }
    lines
}

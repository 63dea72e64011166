//! What `wallbook design` prints: the walls that nothing passes, and the mass of steel.

use std::path::Path;

use indexmap::IndexMap;

use super::{output, summary};
use crate::audit::warning_lines;
use crate::design::{DENSITY, Design, DesignedWall, Obstacle, Obstacles};
use crate::quantity::{System, Unit};
use crate::results::SummaryRow;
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
    let mut text = format!("{}: {}\n", workbook.display(), design.tally());
    let obstacles = obstacle_rows(design.obstacles());
    if !obstacles.is_empty() {
        text += "\nWhat stands in the way, in the nearest miss of each wall:\n";
        text += &output::columns(&obstacles);
    }
    let with_boundaries = obstacle_rows(design.obstacles_with_boundaries());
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
    for line in warning_lines(&design.evaluation.warnings).chain(design.remarks()) {
        text += &format!("{line}\n");
    }
    text += &format!("Wrote {}.", out.display());
    if !design.is_listed {
        text += &format!(" List `{table}` last in `wall_tables` to use it.");
    }
    summary::printable_lines(&text)
}

/// The rows that `check` would print for a wall, or else one that says what is against it.
fn obstacle_rows(obstacles: Obstacles) -> Vec<[String; 6]> {
    let mut rows = Vec::new();
    for (wall, obstacle) in obstacles {
        match obstacle {
            Obstacle::Checks(checks) => rows.extend(checks.into_iter().map(SummaryRow::cells)),
            Obstacle::Cause(cause) => {
                let mut row: [String; 6] = Default::default();
                row[0] = wall.into();
                row[5] = cause;
                rows.push(row);
            }
        }
    }
    rows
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

//! The map of a building: utilisation by pier and storey.

use indexmap::{IndexMap, IndexSet};

use super::grid::{Grid, GridCell};
use crate::engine::Status;
use crate::formula::typeset::Prose;
use crate::model::Wall;
use crate::results::{Evaluation, WallResults};

const CAPTION: &str =
    "Utilisation by pier and storey. Darker is higher; a failure is white on dark.";
/// About what a page holds.
const MAX_ROWS_IN_FULL_TYPE: usize = 50;

/// The results at each place, by pier and then by storey.
type ResultsByPlace<'e> = IndexMap<&'e str, IndexMap<&'e str, &'e WallResults>>;

/// `None` if no wall has a storey. Where two walls share a place, the worse is shown.
pub fn utilisation_map(evaluation: &Evaluation, worst_first: &[usize]) -> Option<Grid> {
    let workbook = &evaluation.workbook;
    let mut places = ResultsByPlace::new();
    for index in worst_first {
        let wall = &workbook.walls[*index];
        for storey in &wall.storeys {
            let storeys = places.entry(pier_name(wall)).or_default();
            storeys
                .entry(&storey.text)
                .or_insert(&evaluation.walls[*index]);
        }
    }
    if places.is_empty() {
        return None;
    }

    let mut storeys: IndexSet<&str> = workbook.storeys.iter().map(String::as_str).collect();
    let mut piers = IndexSet::new();
    for wall in &workbook.walls {
        storeys.extend(wall.storeys.iter().map(|storey| storey.text.as_str()));
        piers.insert(pier_name(wall));
    }
    storeys.retain(|storey| places.values().any(|own| own.contains_key(storey)));
    piers.retain(|pier| places.contains_key(pier));

    // The longer list runs down the page.
    let mut grid = if storeys.len() >= piers.len() {
        crossed("Storey", &storeys, &piers, |storey, pier| {
            cell(&places, pier, storey)
        })
    } else {
        crossed("Pier", &piers, &storeys, |pier, storey| {
            cell(&places, pier, storey)
        })
    };
    grid.may_fold = true;
    grid.is_dense = grid.rows.len() > MAX_ROWS_IN_FULL_TYPE;
    Some(grid)
}

fn pier_name(wall: &Wall) -> &str {
    wall.pier.as_ref().unwrap_or(&wall.id.text)
}

/// A table with a cell for each name of a row and name of a column.
fn crossed(
    corner: &str,
    rows: &IndexSet<&str>,
    columns: &IndexSet<&str>,
    cell: impl Fn(&str, &str) -> GridCell,
) -> Grid {
    let mut headers = vec![corner];
    headers.extend(columns);
    let mut grid = Grid::new(CAPTION, &headers);
    for name in rows {
        let mut row = vec![GridCell::from(*name)];
        row.extend(columns.iter().map(|column| cell(name, column)));
        grid.rows.push(row);
    }
    grid
}

/// The utilisation of a wall that passes or fails, and otherwise its status.
fn cell(places: &ResultsByPlace, pier: &str, storey: &str) -> GridCell {
    let Some(results) = places[pier].get(storey) else {
        return GridCell::default();
    };
    let mut cell = GridCell::from(results.status);
    cell.utilisation = Some(0.0);
    if let Some(rating) = results.utilisations.deciding() {
        let text = rating.text();
        if !text.is_empty() && matches!(results.status, Status::Fail | Status::Pass) {
            cell.text = Prose::text(text);
        }
        cell.utilisation = Some(rating.utilisation.unwrap_or(0.0));
    }
    cell
}

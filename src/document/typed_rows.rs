//! One row of a table of inputs, as the values that it prints and the places where they were typed.

use super::combined_load::case_table;
use super::core_bars::listed_bars;
use super::core_inputs::{leg_steel, leg_table};
use super::grid::Grid;
use super::inputs::{bar_table, stated_table};
use super::notations::Notations;
use super::step_trace::TypedTable;
use crate::import::Workbook;
use crate::model::Wall;
use crate::source::Origin;

/// The typed values of one row.
pub struct TypedRow {
    /// What the row says before its first value.
    pub about: String,
    pub values: Vec<TypedValue>,
}

/// A value as its table prints it.
pub struct TypedValue {
    /// Its symbol, or the head of its column. It may be empty.
    pub name: String,
    /// With its unit.
    pub text: String,
    pub origin: Origin,
}

impl TypedRow {
    /// `None` if the wall has no such row.
    pub fn of(
        workbook: &Workbook,
        wall: &Wall,
        table: TypedTable,
        row: usize,
        notations: &Notations,
    ) -> Option<Self> {
        let mut grid = grid_of(workbook, wall, table)?;
        notations.apply_to_grid(&mut grid);
        let cells = grid.rows.get(row)?;
        let first = cells.iter().position(|cell| cell.origin.is_some())?;
        let has_one_value = matches!(table, TypedTable::Inputs | TypedTable::LegSteel);
        let mut about = Vec::new();
        let mut symbol = String::new();
        for (cell, column) in cells[..first].iter().zip(&grid.columns) {
            if column.header.is_empty() {
                symbol = cell.text.plain().to_string();
            } else {
                about.push(cell.text.plain().to_string());
            }
        }
        let mut values = Vec::new();
        for (cell, column) in cells.iter().zip(&grid.columns) {
            if let Some(origin) = &cell.origin {
                let text = format!("{} {}", cell.text.plain(), column.unit);
                values.push(TypedValue {
                    name: if has_one_value {
                        symbol.clone()
                    } else {
                        column.header.plain().to_string()
                    },
                    text: text.trim_end().into(),
                    origin: (**origin).clone(),
                });
            }
        }
        Some(Self {
            about: about.join(", "),
            values,
        })
    }
}

fn grid_of(workbook: &Workbook, wall: &Wall, table: TypedTable) -> Option<Grid> {
    let system = workbook.front.system;
    Some(match table {
        TypedTable::Inputs => stated_table(wall, system),
        TypedTable::Bars => bar_table("", &wall.bars, system),
        TypedTable::Inserts => bar_table("", &wall.inserts, system),
        TypedTable::Legs => leg_table(wall.core.as_ref()?, system),
        TypedTable::LegSteel => leg_steel(wall.core.as_ref()?, system),
        TypedTable::CoreBars => listed_bars(wall.core.as_ref()?, system),
        TypedTable::Cases => case_table(wall, workbook.combinations.as_ref()?, system),
    })
}

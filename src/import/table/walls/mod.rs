//! Wall tables into descriptions of walls.

pub mod etabs;
pub mod join;
mod label_columns;
mod row_description;
pub mod rows;
mod tentative_cells;

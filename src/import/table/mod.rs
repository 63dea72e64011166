//! Walls, loads, bars and test records from CSV and XLSX files.
//!
//! `file` makes a grid of cells. `head` finds the headers in it, by the `layout`s that it knows.
//! `read` gives the resulting `SheetTable`s, whose rows `walls`, `loads`, `bars` and `record` take in.

mod bars;
mod file;
mod head;
mod layout;
mod loads;
mod mapping;
mod open;
mod patterns;
mod read;
mod record;
mod request;
mod sheet_table;
mod similar_names;
mod storeys;
mod summary;
mod tables;
mod typed_table;
mod unknown_columns;
mod unread_cells;
mod unread_sheets;
mod walls;

pub use bars::read_bar_table;
pub use mapping::{ColumnName, Mapping, column_position};
pub use patterns::Patterns;
pub use record::read_record;
pub use request::{KindPatterns, Material, PositiveAxial, Purpose, StatedUnit, TableRequest};
pub use summary::{ImportSummary, some_of};
pub use tables::Tables;
pub use typed_table::{TypedColumn, TypedTable};
pub use unread_sheets::warn_of_unread_sheets;

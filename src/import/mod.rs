//! A workbook's YAML and its tables into the model.
//!
//! `defaults`, each entry of `walls` and each row of a wall table is read as a `WallDescription`.
//! These are laid over one another to make walls, which then take their rows of the load tables.

mod cases;
#[cfg(test)]
mod core_tests;
mod description;
mod design;
mod table;
mod waivers;
mod walls;
mod workbook;
mod yaml;

pub use design::{SteelTable, WallDesign};
pub use table::{TypedColumn, TypedTable};
pub use workbook::{FORMAT, MethodSource, Workbook};
pub use yaml::{read, read_options, read_with, standards};

//! A wall's sheet: its design and every check, in brief enough for one page.

mod checks;
mod comparison;
mod coverage;
mod design;
mod diagram;
mod listed;
mod names;
mod page;

pub use listed::{ListedCheck, ListedValue, listed_checks, listed_values, made_checks};
pub use page::wall_sheet;

//! Lays a wall's sheet out on one page, in points.
//!
//! Every line is broken here, so the height is known before Typst runs. It also lets Typst set each
//! column as one paragraph, which takes a fraction of the time and memory of a table's cells.

mod lines;
mod marks;
mod page;
mod table;

pub use marks::{SheetFields, SheetRow};
pub use page::fitted_sheet;

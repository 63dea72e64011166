//! How a text table of the engineer's own is written, so that a cell can be written the same way.

use std::ops::RangeInclusive;

use crate::quantity::{DecimalMark, Unit};
use crate::source::CodePage;

/// A table of walls or loads in a text file.
#[derive(Debug, Clone)]
pub struct TypedTable {
    pub delimiter: u8,
    pub code_page: CodePage,
    /// `None` if nothing settles it.
    pub decimal: Option<DecimalMark>,
    /// The lines of its body, counted from zero.
    pub rows: RangeInclusive<u32>,
    /// Those that are read.
    pub columns: Vec<TypedColumn>,
    /// Its axial loads are positive in tension.
    pub reverses_axial: bool,
}

/// One column of such a table.
#[derive(Debug, Clone)]
pub struct TypedColumn {
    pub index: u32,
    pub unit: Option<Unit>,
    /// It holds call-ups of bars, or grades.
    pub is_shorthand: bool,
}

//! Tables, sized and split so that they stay between the margins. Widths are in ems of the tables' type.

use super::metrics::{widest_word, width};
use crate::document::{Grid, GridCell};

const ROOM: f64 = 56.5;
const PADDING: f64 = 1.2;
/// The same for a dense table, whose type is 7 pt against 8.5 pt.
const DENSE_ROOM: f64 = 68.6;
const DENSE_PADDING: f64 = 0.8;
/// A status is in bold capitals of 7.5 pt, which are this much wider than a dense table's type.
const DENSE_STATUS: f64 = 1.2;
/// Where a table is too wide, its text wraps down to this before the table is split.
const NARROWEST: f64 = 7.5;
/// A word or a number wider than this may be broken.
const WIDEST_UNBROKEN: f64 = 12.0;
/// A column of sentences wraps at this many times the width of the others.
const PROSE_SHARE: f64 = 2.3;
/// Bold type is this much wider.
pub const BOLD: f64 = 1.12;
/// Fewer rows than this are not worth folding.
const LONG: usize = 24;
/// Nor are fewer than this worth halving.
const SHORT: usize = 4;

/// A column's width with nothing wrapped, and with all that may be.
#[derive(Clone, Copy)]
pub struct ColumnSize {
    /// The column's place in the whole table.
    pub index: usize,
    pub natural: f64,
    least: f64,
    /// Its share of the room where columns wrap.
    weight: f64,
    pub is_numeric: bool,
    pub padding: f64,
    /// Between the margins, for all the columns.
    pub room: f64,
}

impl ColumnSize {
    pub fn within(self, widest: f64) -> f64 {
        self.natural.min(widest * self.weight).max(self.least)
    }

    /// The width at which the column's text wraps, if it has to.
    pub fn wraps_at(self, widest: f64) -> Option<f64> {
        let width = self.within(widest);
        (width < self.natural).then_some(width)
    }
}

/// The grid folded, if it may be, and with every row as long as its header.
pub fn squared(mut grid: Grid) -> Grid {
    if grid.may_fold {
        grid = folded_to_fit(grid, LONG);
    } else if grid.may_halve && grid.rows.len() >= SHORT {
        let half = grid.rows.len().div_ceil(2);
        grid = folded_to_fit(grid, half);
    }
    for row in &mut grid.rows {
        row.resize(grid.columns.len(), GridCell::default());
    }
    grid
}

/// The columns of one table, or of several of a like width that each repeat the first column.
pub fn parts(grid: &Grid) -> Vec<Vec<ColumnSize>> {
    even_parts(&column_sizes(grid))
}

/// Folds a table into runs of about `height` rows, as far as there is room.
fn folded_to_fit(grid: Grid, height: usize) -> Grid {
    let sizes = column_sizes(&grid);
    // Typst would wrap the names of the rows before it wraps a header.
    let header = |size: &ColumnSize| BOLD * width(grid.columns[size.index].header.plain());
    let across: f64 = sizes
        .iter()
        .map(|size| size.natural.max(header(size)) + size.padding)
        .sum();
    let runs = ((room(&sizes) / across) as usize).min(grid.rows.len().div_ceil(height));
    Grid {
        may_halve: false,
        ..grid.folded(runs.max(1))
    }
}

/// How much wider a cell is set than plain text, if it is a status.
pub fn status_scale(grid: &Grid, cell: &GridCell) -> f64 {
    if grid.is_dense && cell.status.is_some() && cell.utilisation.is_none() {
        DENSE_STATUS
    } else {
        1.0
    }
}

fn column_sizes(grid: &Grid) -> Vec<ColumnSize> {
    let mut sizes = Vec::new();
    for (index, column) in grid.columns.iter().enumerate() {
        let is_numeric = grid.is_numeric(index);
        let mut natural = widest_word(column.header.plain()).max(width(&column.unit));
        let mut widest_unbroken = NARROWEST;
        for cell in grid.column(index) {
            natural = natural.max(width(cell.text.plain()) * status_scale(grid, cell));
            if !is_numeric {
                widest_unbroken = widest_unbroken.max(widest_word(cell.text.plain()));
            }
        }
        let unbroken = if is_numeric { natural } else { widest_unbroken };
        let is_prose = grid.ends_in_prose && index + 1 == grid.columns.len();
        sizes.push(ColumnSize {
            index,
            weight: if is_prose { PROSE_SHARE } else { 1.0 },
            natural,
            least: natural.min(unbroken).min(WIDEST_UNBROKEN),
            is_numeric,
            padding: if grid.is_dense {
                DENSE_PADDING
            } else {
                PADDING
            },
            room: if grid.is_dense { DENSE_ROOM } else { ROOM },
        });
    }
    sizes
}

/// The columns of each part: as few parts as fit the page, and then as narrow as that number allows.
fn even_parts(sizes: &[ColumnSize]) -> Vec<Vec<ColumnSize>> {
    let mut parts = split(sizes, room(sizes));
    for room in (1..room(sizes) as usize).rev() {
        let narrower = split(sizes, room as f64);
        if narrower.len() != parts.len() {
            break;
        }
        parts = narrower;
    }
    parts
}

/// The columns of each part, taking as many as fit in `room`.
fn split(sizes: &[ColumnSize], room: f64) -> Vec<Vec<ColumnSize>> {
    let Some((first, others)) = sizes.split_first() else {
        return Vec::new();
    };
    let mut parts = Vec::new();
    let mut part = vec![*first];
    for size in others {
        let needed: f64 = part
            .iter()
            .chain([size])
            .map(|one| one.least + one.padding)
            .sum();
        if part.len() > 1 && needed > room {
            parts.push(std::mem::replace(&mut part, vec![*first]));
        }
        part.push(*size);
    }
    parts.push(part);
    parts
}

pub fn room(sizes: &[ColumnSize]) -> f64 {
    sizes.first().map_or(ROOM, |size| size.room)
}

/// The width past which columns must wrap for all of them to fit.
pub fn widest_allowed(sizes: &[ColumnSize]) -> f64 {
    for widest in (0..=room(sizes) as u8).rev().map(f64::from) {
        let across: f64 = sizes
            .iter()
            .map(|size| size.within(widest) + size.padding)
            .sum();
        if across <= room(sizes) {
            return widest;
        }
    }
    0.0
}

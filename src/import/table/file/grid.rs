//! The cells of a CSV file or a sheet, packed so that millions of them fit in memory.

use std::ops::Range;
use std::sync::Arc;

use crate::source::{Origin, Problem, Sheet};

const MAX_ROWS: usize = 5_000_000;
const MAX_COLUMNS: usize = 16_384;
const MAX_CELLS: usize = 30_000_000;
const MAX_TEXT: usize = 200_000_000;

/// What a cell's text stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CellKind {
    Text,
    /// A spreadsheet's number, written with a decimal point whatever the locale.
    Number,
    /// Such a number, then a space and the unit that its format shows.
    NumberWithUnit,
    Date,
    Error,
    /// The zero that a program saves in place of a formula's value.
    Uncalculated,
}

/// A cell that is not empty. Its text starts where the one before it ends.
struct PackedCell {
    end: u32,
    column: u16,
    stored: CellKind,
    is_spread: bool,
}

/// Where the cells of a row that is not empty start.
struct PackedRow {
    number: u32,
    first_slot: u32,
    width: u16,
}

/// The cells of one sheet or text file.
pub struct SheetGrid {
    pub sheet: Arc<Sheet>,
    /// `None` for a spreadsheet.
    pub delimiter: Option<u8>,
    /// A formula, if the file says that its saved values may be out of date.
    pub stale_formula: Option<Origin>,
    text: String,
    slots: Vec<PackedCell>,
    lines: Vec<PackedRow>,
}

/// A row of a grid that is not empty.
#[derive(Clone, Copy)]
pub struct SheetRow<'g> {
    grid: &'g SheetGrid,
    index: usize,
}

/// A cell that is not empty.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SheetCell<'g> {
    pub text: &'g str,
    pub column: u16,
    pub stored: CellKind,
    /// It is merged with a cell to its left, whose value it repeats.
    pub is_spread: bool,
}

impl SheetGrid {
    pub fn new(sheet: Sheet, delimiter: Option<u8>) -> Self {
        Self {
            sheet: Arc::new(sheet),
            delimiter,
            stale_formula: None,
            text: String::new(),
            slots: Vec::new(),
            lines: Vec::new(),
        }
    }

    /// Adds the next cell in reading order. Row and column count from zero.
    pub fn push(
        &mut self,
        row: u32,
        column: usize,
        text: &str,
        stored: CellKind,
    ) -> Result<(), Problem> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || is_invisible(c));
        if text.is_empty() {
            return Ok(());
        }
        self.admit(row, column)?;
        if self.lines.last().is_none_or(|line| line.number != row) {
            self.lines.push(PackedRow {
                number: row,
                first_slot: self.slots.len() as u32,
                width: u16::MAX,
            });
        }
        if text.is_ascii() {
            self.text.push_str(text);
        } else {
            self.text
                .extend(text.chars().filter(|c| !is_invisible(*c)).map(plain_space));
        }
        self.slots.push(PackedCell {
            end: self.text.len() as u32,
            column: column as u16,
            stored,
            is_spread: false,
        });
        Ok(())
    }

    /// As `push`, for a cell that is merged with one to its left.
    pub fn push_spread(
        &mut self,
        row: u32,
        column: usize,
        text: &str,
        stored: CellKind,
    ) -> Result<(), Problem> {
        let before = self.slots.len();
        self.push(row, column, text, stored)?;
        if let Some(slot) = self.slots.get_mut(before) {
            slot.is_spread = true;
        }
        Ok(())
    }

    pub fn mark_uncalculated(&mut self, row: u32, column: u16) {
        if let Ok(index) = self.lines.binary_search_by_key(&row, |line| line.number)
            && let Some(slot) = self.row(index).slot_of(column)
        {
            self.slots[slot].stored = CellKind::Uncalculated;
        }
    }

    /// Records how many fields a line of text had, empty ones included.
    pub fn end_line(&mut self, row: u32, width: usize) {
        if let Some(line) = self.lines.last_mut().filter(|line| line.number == row) {
            line.width = width.min(MAX_COLUMNS) as u16;
        }
    }

    fn admit(&self, row: u32, column: usize) -> Result<(), Problem> {
        let last = self.lines.last().zip(self.slots.last());
        if last.is_some_and(|(line, slot)| (line.number, slot.column.into()) >= (row, column)) {
            let hint = "open the file in a spreadsheet program and save it again";
            return Err(Problem::at(
                &self.origin(row, None),
                "the cells are out of order",
                hint,
            ));
        }
        let limit = if self.lines.len() >= MAX_ROWS {
            format!("{MAX_ROWS} rows")
        } else if column >= MAX_COLUMNS {
            format!("{MAX_COLUMNS} columns")
        } else if self.slots.len() >= MAX_CELLS {
            format!("{MAX_CELLS} cells")
        } else if self.text.len() >= MAX_TEXT {
            format!("{MAX_TEXT} bytes of text")
        } else {
            return Ok(());
        };
        let message = format!("the table is past the limit of {limit}");
        Err(Problem::at(
            &self.origin(row, None),
            message,
            "split it, or delete what is not needed",
        ))
    }

    pub fn origin(&self, row: u32, column: Option<u16>) -> Origin {
        Origin::Cell {
            sheet: self.sheet.clone(),
            row,
            column: column.map(u32::from),
        }
    }

    /// The rows that are not empty.
    pub fn rows(
        &self,
    ) -> impl ExactSizeIterator<Item = SheetRow<'_>> + DoubleEndedIterator + Clone {
        self.rows_in(self.all())
    }

    pub fn rows_in(
        &self,
        range: Range<usize>,
    ) -> impl ExactSizeIterator<Item = SheetRow<'_>> + DoubleEndedIterator + Clone {
        range.map(|index| self.row(index))
    }

    /// The indices of its rows.
    pub fn all(&self) -> Range<usize> {
        0..self.lines.len()
    }

    pub fn row(&self, index: usize) -> SheetRow<'_> {
        SheetRow { grid: self, index }
    }

    fn cell(&self, slot: usize) -> SheetCell<'_> {
        let start = slot
            .checked_sub(1)
            .map_or(0, |before| self.slots[before].end);
        let PackedCell {
            end,
            column,
            stored,
            is_spread,
        } = self.slots[slot];
        SheetCell {
            text: &self.text[start as usize..end as usize],
            column,
            stored,
            is_spread,
        }
    }
}

impl<'g> SheetRow<'g> {
    /// The cells that are not empty.
    pub fn cells(self) -> impl ExactSizeIterator<Item = SheetCell<'g>> + DoubleEndedIterator {
        self.slots().map(|slot| self.grid.cell(slot))
    }

    pub fn cell(self, column: u16) -> Option<SheetCell<'g>> {
        self.slot_of(column).map(|slot| self.grid.cell(slot))
    }

    /// The cell in this column, or else the nearest to its left.
    pub fn cell_up_to(self, column: u16) -> Option<SheetCell<'g>> {
        let slots = self.slots();
        let count = self.grid.slots[slots.clone()].partition_point(|slot| slot.column <= column);
        Some(self.grid.cell(slots.start + count.checked_sub(1)?))
    }

    /// Its cells, with a range that is merged across counted once.
    pub fn own_cells(self) -> impl Iterator<Item = SheetCell<'g>> {
        self.cells().filter(|cell| !cell.is_spread)
    }

    /// A title has only one.
    pub fn has_several_cells(self) -> bool {
        self.own_cells().nth(1).is_some()
    }

    pub fn has_same_cells(self, other: SheetRow) -> bool {
        self.cells().eq(other.cells())
    }

    /// Its place among the rows that are not empty.
    pub fn index(self) -> usize {
        self.index
    }

    /// The row before it, unless an empty one lies between.
    pub fn above(self) -> Option<Self> {
        let index = self.index.checked_sub(1)?;
        let is_adjacent = self.grid.lines[index].number + 1 == self.grid.lines[self.index].number;
        is_adjacent.then_some(Self { index, ..self })
    }

    /// How many fields its line has. A spreadsheet's rows have no end.
    pub fn width(self) -> u16 {
        self.grid.lines[self.index].width
    }

    /// Its place in the file, counted from zero.
    pub fn number(self) -> u32 {
        self.grid.lines[self.index].number
    }

    pub fn origin(self) -> Origin {
        self.grid.origin(self.grid.lines[self.index].number, None)
    }

    pub fn origin_of(self, column: u16) -> Origin {
        self.grid
            .origin(self.grid.lines[self.index].number, Some(column))
    }

    fn slot_of(self, column: u16) -> Option<usize> {
        let slots = self.slots();
        let found =
            self.grid.slots[slots.clone()].binary_search_by_key(&column, |slot| slot.column);
        found.ok().map(|at| slots.start + at)
    }

    fn slots(self) -> Range<usize> {
        let next = self.grid.lines.get(self.index + 1);
        self.grid.lines[self.index].first_slot as usize
            ..next.map_or(self.grid.slots.len(), |line| line.first_slot as usize)
    }
}

impl<'g> SheetCell<'g> {
    /// Its text as a name: without the unit of a number format.
    pub fn label(self) -> &'g str {
        match self.text.split_once(' ') {
            Some((number, _)) if self.stored == CellKind::NumberWithUnit => number,
            _ => self.text,
        }
    }
}

/// Zero-width marks that come along with pasted text.
fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}'
    )
}

fn plain_space(c: char) -> char {
    if c.is_whitespace() && !c.is_ascii() {
        ' '
    } else {
        c
    }
}

//! Writes cells of a text table as the table writes its others.

use std::collections::BTreeMap;
use std::ops::Range;

use super::source_text::{SourceText, Splice};
use super::values::digits;
use crate::import::{TypedColumn, TypedTable};
use crate::quantity::{DecimalMark, Written};
use crate::source::{FileName, Problem};

/// A cell that can be changed in place.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub file: &'a str,
    pub table: &'a TypedTable,
    pub row: u32,
    pub column: &'a TypedColumn,
}

/// What is to go in a cell.
pub enum CellValue {
    Quantity(Written),
    Text(String),
}

/// The new values of one file's cells, by row and column.
pub type CellChanges<'a> = BTreeMap<(u32, u32), (Cell<'a>, CellValue)>;

pub fn rewrite(name: &FileName, bytes: &[u8], changes: &CellChanges) -> Result<Vec<u8>, Problem> {
    let refuse = |cause: String| {
        let message = format!("cannot change `{name}`: {cause}");
        Problem::new(message, "make this change in the file itself")
    };
    let Some((first, _)) = changes.values().next() else {
        return Ok(bytes.into());
    };
    let source = SourceText::open(bytes, first.table.code_page).map_err(refuse)?;
    let breaks = source.text.match_indices('\n').map(|(at, _)| at + 1);
    let line_starts: Vec<_> = std::iter::once(0).chain(breaks).collect();
    let mut splices = Vec::new();
    for (cell, value) in changes.values() {
        let field = (line_starts.get(cell.row as usize))
            .and_then(|start| cell.field_in(&source.text, *start))
            .ok_or_else(|| refuse(format!("the cell in row {} was not found", cell.row + 1)))?;
        splices.push(cell.splice(&source.text, field, value));
    }
    source.spliced(splices).map_err(refuse)
}

impl Cell<'_> {
    /// All that lies between its delimiters, in the row that starts at `start`.
    fn field_in(&self, text: &str, mut start: usize) -> Option<Range<usize>> {
        let bytes = text.as_bytes();
        for _ in 0..self.column.index {
            let end = self.end_of_field(bytes, start);
            if bytes.get(end) != Some(&self.table.delimiter) {
                return None;
            }
            start = end + 1;
        }
        Some(start..self.end_of_field(bytes, start))
    }

    fn end_of_field(&self, bytes: &[u8], start: usize) -> usize {
        // A quote counts only at the start of a field, or where it doubles the one before it.
        let mut is_quoted = false;
        let mut may_open = true;
        for (at, byte) in bytes.iter().enumerate().skip(start) {
            if *byte == b'"' && (is_quoted || may_open) {
                is_quoted = !is_quoted;
                may_open = true;
            } else if !is_quoted && (*byte == self.table.delimiter || *byte == b'\n') {
                return at;
            } else {
                may_open = false;
            }
        }
        bytes.len()
    }

    /// The field keeps its padding and its quotes, where they can hold the new text.
    fn splice(&self, text: &str, field: Range<usize>, value: &CellValue) -> Splice {
        let old = &text[field.clone()];
        let mut inner = old.trim();
        let opened = inner.strip_prefix('"').or(inner.strip_prefix("=\""));
        if let Some(within) = opened.and_then(|rest| rest.strip_suffix('"')) {
            inner = within.trim();
        }
        let start = inner.as_ptr().addr() - text.as_ptr().addr();
        let range = start..start + inner.len();
        let new = match value {
            CellValue::Quantity(written) => self.quantity_text(written, inner),
            CellValue::Text(text) => text.clone(),
        };
        let escaped = new.replace('"', "\"\"");
        if old.starts_with('"') {
            Splice {
                range,
                text: escaped,
            }
        } else if new.contains(['"', char::from(self.table.delimiter)]) {
            let text = format!("\"{escaped}\"");
            Splice { range: field, text }
        } else {
            Splice { range, text: new }
        }
    }

    /// A bare number in the column's unit, unless that would round it or the cell had its own unit.
    fn quantity_text(&self, written: &Written, old: &str) -> String {
        let had_unit = old.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c))
            && !old.ends_with(|c: char| c.is_ascii_digit() || ".,".contains(c));
        let bare = (self.column.unit.as_ref())
            .filter(|unit| unit.dimension() == written.unit.dimension())
            .filter(|_| !had_unit || written.unit.is_none())
            .and_then(|unit| written.whole_in(unit));
        match bare {
            Some(bare) => self.number_text(&bare),
            None => format!("{} {}", self.number_text(written), written.unit.ascii())
                .trim_end()
                .into(),
        }
    }

    fn number_text(&self, written: &Written) -> String {
        let mut number = digits(written);
        let has_comma = match self.table.decimal {
            Some(mark) => mark == DecimalMark::Comma,
            None => self.table.delimiter == b';',
        };
        // Where nothing else settles the mark, `1,250` could be a thousand and more.
        let has_three_decimals = number
            .split_once('.')
            .is_some_and(|(_, rest)| rest.len() == 3);
        if self.table.decimal.is_none() && has_three_decimals && !number.contains('e') {
            number.push('0');
        }
        if has_comma {
            number.replace('.', ",")
        } else {
            number
        }
    }
}

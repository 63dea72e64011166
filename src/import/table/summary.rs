//! What became of each row of a table.

use std::fmt;

use super::sheet_table::SheetTable;
use super::typed_table::TypedTable;
use crate::import::table::layout::table_layout::TableLayout;
use crate::source::Sheet;

/// Longer lists of names are cut short in print.
const MAX_NAMED: usize = 12;

/// A count of one table's rows, and how it was read.
#[derive(Debug, serde::Serialize)]
pub struct ImportSummary {
    pub file: String,
    pub sheet: Option<String>,
    /// Always the sum of the next three.
    pub rows: usize,
    pub used: usize,
    pub filtered: usize,
    pub unmatched: usize,
    /// What the unmatched rows name.
    pub unmatched_names: Vec<String>,
    pub notes: Vec<String>,
    /// How many of the filtered rows are mode shapes.
    #[serde(skip)]
    pub mode_shapes: usize,
    /// Set if its cells can be changed in place.
    #[serde(skip)]
    pub typed: Option<TypedTable>,
}

impl ImportSummary {
    pub fn of(table: &SheetTable) -> Self {
        let mut others: Vec<_> = table.columns.others.iter().collect();
        if table.layout == TableLayout::Loads {
            // A column that is joined into a name has been read.
            for part in table.columns.joined.iter().flat_map(|(_, parts)| parts) {
                others.retain(|column| column.index != part.index);
            }
        }
        let readable: Vec<_> = table.columns.readable_labels().collect();
        others.retain(|column| readable.iter().all(|label| label.index != column.index));
        let is_all_read = others.is_empty();
        let others = others.into_iter().map(|column| column.name.as_str());
        let mut notes = table.notes.clone();
        match table.layout {
            _ if is_all_read => {}
            TableLayout::Walls => notes.push(format!(
                "Columns taken as labels, not as inputs: {}.",
                some_of(others)
            )),
            TableLayout::Loads => notes.push(format!("Columns not read: {}.", some_of(others))),
            _ => {}
        }
        if !readable.is_empty() {
            notes.push(format!(
                "Columns taken as labels, and as inputs only where nothing else gives them: {}.",
                some_of(readable.iter().map(|column| column.name.as_str()))
            ));
        }
        if table.layout == TableLayout::Walls && !table.columns.tentative.is_empty() {
            let tentative = table.columns.tentative.iter();
            notes.push(format!(
                "Columns read as inputs, and kept as labels too: {}.",
                some_of(tentative.map(|column| column.name.as_str()))
            ));
        }
        let Sheet { file, name } = &*table.grid.sheet;
        Self {
            file: file.clone(),
            sheet: name.clone(),
            rows: table.rows().count(),
            used: 0,
            filtered: 0,
            unmatched: 0,
            unmatched_names: Vec::new(),
            notes,
            mode_shapes: 0,
            typed: table.typed(),
        }
    }

    /// Adds a note that lists some names, unless there are none.
    pub fn list<'n>(&mut self, lead: &str, names: impl IntoIterator<Item = &'n str>) {
        let names = some_of(names);
        if !names.is_empty() {
            self.notes.push(format!("{lead}: {names}."));
        }
    }
}

impl fmt::Display for ImportSummary {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self {
            rows,
            used,
            filtered,
            unmatched,
            ..
        } = self;
        let sheet = Sheet {
            file: self.file.clone(),
            name: self.sheet.clone(),
        };
        let noun = if *rows == 1 { "row" } else { "rows" };
        write!(
            f,
            "{sheet}: of {rows} {noun}, {used} used, {filtered} filtered out"
        )?;
        if self.mode_shapes > 0 {
            write!(
                f,
                " ({} of mode shapes, which are not loads)",
                self.mode_shapes
            )?;
        }
        write!(f, ", {unmatched} matched to no wall")?;
        if !self.unmatched_names.is_empty() {
            write!(
                f,
                " ({})",
                some_of(self.unmatched_names.iter().map(String::as_str))
            )?;
        }
        Ok(())
    }
}

/// The first few names, parted by semicolons, since a name may hold a comma.
pub fn some_of<'n>(names: impl IntoIterator<Item = &'n str>) -> String {
    let names: Vec<_> = names.into_iter().collect();
    match names.len().saturating_sub(MAX_NAMED) {
        0 => names.join("; "),
        more => format!("{}; and {more} more", names[..MAX_NAMED].join("; ")),
    }
}

//! Tells of the cells that stay tags because they cannot be read as their column's key.

use std::collections::BTreeMap;

use crate::import::description::WallDescription;
use crate::import::table::file::grid::SheetRow;
use crate::import::table::sheet_table::SheetTable;
use crate::source::{Origin, Problem, Problems};

/// The first such cell of each column.
#[derive(Default)]
pub struct UnreadCellReview(BTreeMap<u16, Problem>);

impl UnreadCellReview {
    pub fn row(&mut self, table: &SheetTable, row: SheetRow, wall: &mut WallDescription) {
        for (column, unread) in table.columns.unread_in(row) {
            if unread.is_doubt {
                let text = row.cell(column).map_or("", |cell| cell.text);
                wall.doubts.push(unread_doubt(text, &row.origin_of(column)));
            }
            self.0
                .entry(column)
                .or_insert_with(|| unread.problem.clone());
        }
    }

    pub fn warn(self, problems: &mut Problems) {
        for problem in self.0.into_values() {
            problems.warn_of_tag(problem);
        }
    }
}

pub fn unread_doubt(text: &str, origin: &Origin) -> String {
    format!("`{text}` ({origin}) is not read, and may be an input")
}

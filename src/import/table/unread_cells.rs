//! Tells of the cells that stay tags because they cannot be read as their column's key.

use std::collections::BTreeMap;

use crate::import::table::file::grid::SheetRow;
use crate::import::table::layout::table_layout::TableLayout;
use crate::import::table::sheet_table::SheetTable;
use crate::source::{Problem, Problems, unread_doubt};

/// The first such cell of each column.
#[derive(Default)]
pub struct UnreadCellReview(BTreeMap<u16, Problem>);

impl UnreadCellReview {
    pub fn row(&mut self, table: &SheetTable, row: SheetRow, doubts: &mut Vec<String>) {
        for (column, unread) in table.columns.unread_in(row) {
            if unread.is_doubt {
                let text = row.cell(column).map_or("", |cell| cell.text);
                doubts.push(unread_doubt(text, &row.origin_of(column)));
            }
            self.0
                .entry(column)
                .or_insert_with(|| unread.problem.clone());
        }
    }

    pub fn warn(self, table: &SheetTable, problems: &mut Problems) {
        for problem in self.0.into_values() {
            match table.layout {
                TableLayout::Loads => problems.warn_of_load_cell(problem),
                _ => problems.warn_of_tag(problem),
            }
        }
    }
}

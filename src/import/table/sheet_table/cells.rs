//! A row's cells, and the names in them.

use super::SheetTable;
use crate::import::table::file::grid::{CellKind, SheetCell, SheetRow};
use crate::import::table::file::spreadsheet::RECALCULATE;
use crate::import::table::head::header_row::TableColumn;
use crate::import::table::layout::field::Field;
use crate::source::{Located, Problem};

const SPREADSHEET_ERRORS: [&str; 9] = [
    "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!",
];

impl SheetTable {
    /// `None` for an empty cell.
    pub fn cell<'g>(
        &self,
        row: SheetRow<'g>,
        column: &TableColumn,
    ) -> Result<Option<SheetCell<'g>>, Problem> {
        let Some(cell) = row.cell(column.index) else {
            return Ok(None);
        };
        if cell.stored == CellKind::Error || SPREADSHEET_ERRORS.contains(&cell.text) {
            let message = format!(
                "`{}` holds the spreadsheet error `{}`",
                column.name, cell.text
            );
            return Err(Problem::at(
                &row.origin_of(column.index),
                message,
                "repair its formula, or type the value",
            ));
        }
        if cell.stored == CellKind::Uncalculated {
            let message = format!(
                "the formula for `{}` has never been calculated, so its 0 is no value",
                column.name
            );
            return Err(Problem::at(
                &row.origin_of(column.index),
                message,
                RECALCULATE,
            ));
        }
        Ok(Some(cell))
    }

    /// As `cell`, for a value that is to be read: refuses a date, and passes over a cell that is only a tag.
    pub fn cell_without_date<'g>(
        &self,
        row: SheetRow<'g>,
        column: &TableColumn,
    ) -> Result<Option<SheetCell<'g>>, Problem> {
        if self.columns.is_unread(row, column) {
            return Ok(None);
        }
        match self.cell(row, column)? {
            Some(cell) if cell.stored == CellKind::Date => Err(Problem::at(
                &row.origin_of(column.index),
                format!("`{}` holds the date {}", column.name, cell.text),
                "a spreadsheet turns entries such as `1-3` into dates; format the cell as text and type it again",
            )),
            cell => Ok(cell),
        }
    }

    /// `None` for an empty cell, or if there is no such column.
    pub fn text<'t>(&'t self, row: SheetRow<'t>, field: Field) -> Result<Option<&'t str>, Problem> {
        if let Some(index) = self
            .columns
            .joined
            .iter()
            .position(|(own, _)| *own == field)
        {
            for part in &self.columns.joined[index].1 {
                self.cell_without_date(row, part)?;
            }
            let name = &self.joined_names[index][row.index() - self.body.start];
            return Ok(Some(name.as_str()).filter(|name| !name.is_empty()));
        }
        let Some(column) = self.column(field) else {
            return Ok(None);
        };
        // A name that is merged across is still one name, but one storey may be both ends of a range.
        let cell = self
            .cell_without_date(row, column)?
            .filter(|cell| !cell.is_spread || field == Field::ToStorey);
        Ok(cell.map(SheetCell::label))
    }

    /// `None` if there is no such column. Its cell may not be empty.
    pub fn text_if_column<'t>(
        &'t self,
        row: SheetRow<'t>,
        field: Field,
    ) -> Result<Option<&'t str>, Problem> {
        if self.column(field).is_none() {
            return Ok(None);
        }
        self.needed_text(row, field).map(Some)
    }

    pub fn label(&self, row: SheetRow, field: Field) -> Result<Option<Located>, Problem> {
        let found = self.text(row, field)?.zip(self.column(field));
        Ok(found.map(|(text, column)| Located {
            text: text.into(),
            origin: row.origin_of(column.index),
        }))
    }

    /// Refuses a cell that must not be empty.
    pub fn refuse_empty<T>(
        &self,
        row: SheetRow,
        field: Field,
        value: Option<T>,
    ) -> Result<T, Problem> {
        value.ok_or_else(|| {
            let column = self.column(field);
            let name = column.map_or(self.layout.name_of(field), |column| &column.name);
            let hint = if field.is_numeric() {
                "fill it in, with 0 if it is zero"
            } else {
                "fill it in"
            };
            let origin = column.map_or(row.origin(), |column| row.origin_of(column.index));
            Problem::at(&origin, format!("`{name}` is empty"), hint)
        })
    }

    pub fn needed_text<'t>(&'t self, row: SheetRow<'t>, field: Field) -> Result<&'t str, Problem> {
        self.refuse_empty(row, field, self.text(row, field)?)
    }
}

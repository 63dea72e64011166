//! A table with its columns known, and its rows. `cells` and `numbers` read their values, and
//! `labels` sets apart what is only a label.

mod cells;
mod labels;
mod numbers;

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::request::{PositiveAxial, TableRequest};
use super::typed_table::{TypedColumn, TypedTable};
use crate::import::table::file::grid::{SheetCell, SheetGrid, SheetRow};
use crate::import::table::file::numbers::NumberReader;
use crate::import::table::head::columns::TableColumns;
use crate::import::table::head::header::Header;
use crate::import::table::head::header_match::HeaderMatch;
use crate::import::table::head::header_row::{HeaderRow, TableColumn, sides};
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::TableLayout;
use crate::model::Key;
use crate::quantity::DecimalMark;
use crate::source::{CodePage, Origin, Problem, Problems};

/// Past this many faults a table is wrong throughout, and more would say nothing new.
const MAX_FAULTS: usize = 10;

/// Some rows of a grid, under their headers.
pub struct SheetTable {
    pub layout: TableLayout,
    pub grid: Arc<SheetGrid>,
    pub columns: TableColumns,
    /// The same rows, with the second set of forces where two lie side by side.
    pub second_side: Option<Box<SheetTable>>,
    /// What the report should say of how it was found.
    pub notes: Vec<String>,
    /// Its titles, headers and units.
    head: Range<usize>,
    body: Range<usize>,
    fit: HeaderMatch,
    /// All its headers, ignored ones too.
    pub headers: Vec<Header>,
    numerals: NumberReader,
    code_page: CodePage,
    reverses_axial: bool,
    /// For each name that is made of several columns, that of each row of the body.
    joined_names: Vec<Vec<String>>,
}

impl SheetTable {
    pub fn of(
        grid: Arc<SheetGrid>,
        rows: Range<usize>,
        fit: HeaderMatch,
        request: &TableRequest,
        problems: &mut Problems,
    ) -> Self {
        let headers = fit.headers(&grid, request);
        let mut tables = Vec::new();
        for side in sides(headers.clone(), fit.layout, request) {
            let head = HeaderRow::new(grid.row(fit.row), side, fit.layout, request);
            let mut first = fit.row;
            let mut under_headers = None;
            if fit.has_headers {
                first += 1;
                under_headers = grid.rows_in(first..rows.end).next();
            }
            let columns = TableColumns::read(head, under_headers, problems);
            if columns.has_units_row {
                first += 1;
            }
            let mut table = Self {
                layout: fit.layout,
                grid: grid.clone(),
                notes: columns.notes.clone(),
                columns,
                second_side: None,
                head: rows.start..first,
                body: first..rows.end,
                fit,
                headers: headers.clone(),
                numerals: NumberReader(request.decimal),
                code_page: request.code_page,
                reverses_axial: request.axial_positive == Some(PositiveAxial::Tension),
                joined_names: Vec::new(),
            };
            table.joined_names = table
                .columns
                .joined
                .iter()
                .map(|(field, parts)| table.join(*field, parts))
                .collect();
            table.set_labels_apart(request);
            tables.push(table);
        }
        if request.decimal.is_none() {
            let numerals = Self::numerals_of(&tables);
            for table in &mut tables {
                table.numerals = numerals;
            }
        }
        let mut table = tables.remove(0);
        if table.layout.has_later_keys() {
            table.try_tentative_columns(request);
            table.leave_spare_columns_unread();
        }
        table.second_side = tables.pop().map(Box::new);
        table
    }

    /// `None` for a spreadsheet, and for an analysis program's export.
    pub fn typed(&self) -> Option<TypedTable> {
        if !matches!(self.layout, TableLayout::Walls | TableLayout::Loads) {
            return None;
        }
        let mut columns = Vec::new();
        for (field, column) in &self.columns.known {
            columns.push(TypedColumn {
                index: column.index.into(),
                unit: column.unit.clone(),
                is_shorthand: matches!(field, Field::Shorthand(_)),
            });
        }
        for (_, column) in &self.columns.options {
            columns.push(TypedColumn {
                index: column.index.into(),
                unit: column.unit.clone(),
                is_shorthand: false,
            });
        }
        Some(TypedTable {
            delimiter: self.grid.delimiter?,
            code_page: self.code_page,
            decimal: self.numerals.0,
            rows: self.rows().next()?.number()..=self.rows().last()?.number(),
            columns,
            reverses_axial: self.reverses_axial,
        })
    }

    fn numerals_of(sides: &[Self]) -> NumberReader {
        let columns = sides.iter().flat_map(Self::numeric_columns);
        let numeric: Vec<_> = columns.map(|(_, column)| column.index).collect();
        let cells = sides[0]
            .rows()
            .flat_map(|row| numeric.iter().filter_map(move |index| row.cell(*index)));
        // Where commas part the cells, a point is a decimal point.
        let usual = (sides[0].grid.delimiter == Some(b',')).then_some(DecimalMark::Unstated);
        NumberReader::shown_by(cells, usual)
    }

    /// Each row's name from several columns, as in `P1/L2` and `ULS1, Top`.
    fn join(&self, field: Field, parts: &[TableColumn]) -> Vec<String> {
        let separator = if field == Field::Case { ", " } else { "/" };
        let name = |row: SheetRow| {
            let cells = parts
                .iter()
                .filter_map(|part| row.cell(part.index))
                .filter(|cell| !cell.is_spread);
            cells
                .map(SheetCell::label)
                .collect::<Vec<_>>()
                .join(separator)
        };
        self.grid.rows_in(self.body.clone()).map(name).collect()
    }

    pub fn numeric_columns(&self) -> impl Iterator<Item = &(Field, TableColumn)> {
        self.columns
            .known
            .iter()
            .filter(|(field, _)| field.is_numeric())
    }

    pub fn shares_its_grid(&self) -> bool {
        (self.head.start..self.body.end) != self.grid.all()
    }

    pub fn has_headers(&self) -> bool {
        self.fit.has_headers
    }

    pub fn has_axial(&self) -> bool {
        self.inputs().any(|(key, _)| key.is_axial())
    }

    /// The columns with values and no header, each with its first value.
    /// One to the left of the table only numbers the rows.
    pub fn columns_without_header(&self) -> BTreeMap<u16, Origin> {
        let mut found = BTreeMap::new();
        if !self.fit.has_headers || self.layout.is_export() {
            return found;
        }
        let is_bare = |cell: &SheetCell| {
            matches!(
                self.headers
                    .binary_search_by_key(&cell.column, |header| header.column),
                Err(1..)
            )
        };
        for row in self.rows() {
            for cell in row.own_cells().filter(is_bare) {
                found
                    .entry(cell.column)
                    .or_insert_with(|| row.origin_of(cell.column));
            }
        }
        found
    }

    /// The row of its headers.
    pub fn origin(&self) -> Origin {
        self.grid.row(self.fit.row).origin()
    }

    pub fn column(&self, field: Field) -> Option<&TableColumn> {
        self.columns.of(field)
    }

    pub fn inputs(&self) -> impl Iterator<Item = (&'static Key, &TableColumn)> {
        self.columns
            .known
            .iter()
            .filter_map(|(field, column)| Some((field.key()?, column)))
    }

    /// The rows under the headers. Tables that were joined end to end repeat their head, which is left out.
    pub fn rows(&self) -> impl Iterator<Item = SheetRow<'_>> {
        let head = self.grid.rows_in(self.head.clone());
        self.grid
            .rows_in(self.body.clone())
            .filter(move |row| !head.clone().any(|above| above.has_same_cells(*row)))
    }

    /// Reads each row, or else reports the first faults.
    pub fn read_rows<'t, T>(
        &'t self,
        problems: &mut Problems,
        mut read: impl FnMut(SheetRow<'t>) -> Result<T, Problem>,
    ) -> Option<Vec<T>> {
        let before = problems.count();
        let mut values = Vec::new();
        for row in self.rows() {
            match self.refuse_overflow(row).and_then(|()| read(row)) {
                Ok(value) => values.push(value),
                Err(problem) => problems.push(problem),
            }
            if problems.count() >= before + MAX_FAULTS {
                break;
            }
        }
        (problems.count() == before).then_some(values)
    }

    /// An unquoted decimal comma moves every later value into the wrong column.
    fn refuse_overflow(&self, row: SheetRow) -> Result<(), Problem> {
        let last = self.headers.last().map_or(0, |header| header.column + 1);
        let width = self.grid.row(self.fit.row).width().max(last);
        match row.cells().next_back().filter(|cell| cell.column >= width) {
            Some(cell) => Err(Problem::at(
                &row.origin_of(cell.column),
                format!("this row has more cells than the {width} headers"),
                "put quotes round a value that holds the delimiter, or add the missing header",
            )),
            None => Ok(()),
        }
    }
}

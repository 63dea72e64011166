//! A table with its columns known, and the values of its rows.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use super::request::TableRequest;
use crate::import::table::file::grid::{CellKind, SheetCell, SheetGrid, SheetRow};
use crate::import::table::file::numbers::NumberReader;
use crate::import::table::file::spreadsheet::RECALCULATE;
use crate::import::table::head::columns::TableColumns;
use crate::import::table::head::header::Header;
use crate::import::table::head::header_match::HeaderMatch;
use crate::import::table::head::header_row::{HeaderRow, TableColumn, sides};
use crate::import::table::head::units::{is_same_unit, spelt};
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::TableLayout;
use crate::model::{BareRatio, Input, Key, read_form};
use crate::quantity::{DecimalMark, Number, Unit, Unreadable, Written};
use crate::source::Located;
use crate::source::{Origin, Problem, Problems};

/// Past this many faults a table is wrong throughout, and more would say nothing new.
const MAX_FAULTS: usize = 10;
const SPREADSHEET_ERRORS: [&str; 9] = [
    "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!",
];

/// Some rows of a grid, under their headers.
pub struct SheetTable {
    pub layout: TableLayout,
    pub grid: Rc<SheetGrid>,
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
    /// For each name that is made of several columns, that of each row of the body.
    joined_names: Vec<Vec<String>>,
}

impl SheetTable {
    pub fn of(
        grid: Rc<SheetGrid>,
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
        table.second_side = tables.pop().map(Box::new);
        table
    }

    /// Even under its exact key, a grade is a label beside a column of strengths, unless it is mapped.
    fn set_labels_apart(&mut self, request: &TableRequest) {
        let is_mapped = |field| {
            let mut mappings = request.columns.iter();
            mappings.any(|mapping| self.layout.keyed(&mapping.key.text) == Some(field))
        };
        let (labels, known) = self
            .columns
            .known
            .iter()
            .cloned()
            .partition(|(field, column)| {
                field.may_be_label() && !is_mapped(*field) && self.is_label(*field, column)
            });
        self.columns.known = known;
        for (field, column) in labels {
            self.columns.set_apart(field, column);
        }
    }

    fn is_label(&self, field: Field, column: &TableColumn) -> bool {
        let mut cells = self.rows().filter_map(|row| row.cell(column.index));
        let Field::Shorthand(shorthand) = field else {
            let has_unit = column.unit.is_some()
                || self.has_unit_in_cells(column) == Some(true)
                || self.starts_with_form(field, column);
            return !has_unit;
        };
        let mut others = shorthand.rivals();
        others.any(|key| self.column(Field::Input(key)).is_some())
            || !cells.any(|cell| cell.text.contains(|c: char| c.is_ascii_digit()))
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

    /// As `cell`, but refuses a date.
    pub fn cell_without_date<'g>(
        &self,
        row: SheetRow<'g>,
        column: &TableColumn,
    ) -> Result<Option<SheetCell<'g>>, Problem> {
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

    /// For a cell that is not read as an input, where only the kind of quantity matters.
    pub fn number_with_any_mark(&self, cell: SheetCell) -> Option<(Number, Option<Unit>)> {
        let marks = [
            self.numerals,
            NumberReader(Some(DecimalMark::Point)),
            NumberReader(Some(DecimalMark::Comma)),
        ];
        marks
            .into_iter()
            .find_map(|numerals| numerals.read(cell).ok())
    }

    /// A number in the unit of its cell, or else of its column, or else bare.
    pub fn written(&self, row: SheetRow, column: &TableColumn) -> Result<Option<Written>, Problem> {
        let Some(mut cell) = self.cell_without_date(row, column)? else {
            return Ok(None);
        };
        if cell.is_spread {
            self.refuse_mixed_merge(row, column)?;
        }
        if cell.stored == CellKind::NumberWithUnit
            && let Some(unit) = &column.unit
        {
            let shown = cell.text[cell.label().len()..].trim();
            if Unit::parse_loosely(shown).is_some_and(|shown| !is_same_unit(&shown, unit)) {
                let message = format!(
                    "`{}` is in `{}`, but the format of this cell shows `{shown}`",
                    column.name,
                    spelt(unit)
                );
                let hint = "correct the number and its format, or the column’s unit";
                return Err(Problem::at(&row.origin_of(column.index), message, hint));
            }
            cell.text = cell.label();
        }
        let written = self.numerals.read(cell).and_then(|(number, unit)| {
            Written::new(
                number,
                unit.or_else(|| column.unit.clone()).unwrap_or_default(),
            )
        });
        written.map(Some).map_err(|Unreadable { cause, hint }| {
            Problem::at(&row.origin_of(column.index), cause, hint)
        })
    }

    /// One number cannot be both a spacing and a strength, nor both a name and a length.
    fn refuse_mixed_merge(&self, row: SheetRow, column: &TableColumn) -> Result<(), Problem> {
        let first = row
            .own_cells()
            .take_while(|cell| cell.column < column.index)
            .last();
        let first = self
            .columns
            .known
            .iter()
            .find(|(_, own)| Some(own.index) == first.map(|cell| cell.column));
        let Some((field, first)) = first else {
            return Ok(());
        };
        let is_alike = match (&first.unit, &column.unit) {
            (Some(own), Some(other)) => is_same_unit(own, other),
            (own, other) => own.is_none() && other.is_none() && field.is_numeric(),
        };
        if is_alike {
            return Ok(());
        }
        let message = format!(
            "one merged cell covers `{}` and `{}`, which differ in unit",
            first.name, column.name
        );
        Err(Problem::at(
            &row.origin_of(column.index),
            message,
            "unmerge it, and give each its own value",
        ))
    }

    /// Whether a column's first value has a unit of its own. `None` if the column is empty.
    pub fn has_unit_in_cells(&self, column: &TableColumn) -> Option<bool> {
        let first = self.rows().find_map(|row| row.cell(column.index))?;
        Some(matches!(self.numerals.read(first), Ok((_, Some(_)))))
    }

    /// Whether a column's first value is a form such as `C30/37`, which needs no unit.
    pub fn starts_with_form(&self, field: Field, column: &TableColumn) -> bool {
        let mut rows = self.rows();
        let first = rows.find(|row| row.cell(column.index).is_some());
        first.is_some_and(|row| Self::form(row, field, column).is_some())
    }

    /// `None` unless the cell holds one of the forms that its key takes in place of a number.
    fn form(row: SheetRow, field: Field, column: &TableColumn) -> Option<Result<Input, Problem>> {
        let cell = row.cell(column.index)?;
        if cell.stored != CellKind::Text || cell.is_spread {
            return None;
        }
        read_form(field.key()?, cell.text, &row.origin_of(column.index))
    }

    /// A number that its field can hold. `None` for an empty cell, or if there is no such column.
    pub fn input(&self, row: SheetRow, field: Field) -> Result<Option<Input>, Problem> {
        let Some(column) = self.column(field) else {
            return Ok(None);
        };
        let origin = row.origin_of(column.index);
        if let Some(input) = Self::form(row, field, column).transpose()?
            && let Some(key) = field.key()
        {
            key.admit(&column.name, &input.written, column.bare_ratio, &origin)?;
            return Ok(Some(input));
        }
        let Some(written) = self.written(row, column)? else {
            return Ok(None);
        };
        if let Field::Input(key) = field {
            if let Err(mut problem) = key.admit(&column.name, &written, column.bare_ratio, &origin)
            {
                if written.unit.is_none()
                    && key.measure.unit().is("%")
                    && column.bare_ratio == BareRatio::Doubtful
                {
                    let name = &column.name;
                    problem.hint = format!(
                        "head the column `{name} [%]`, or `{name} [fraction]` if that is meant"
                    );
                }
                return Err(problem);
            }
        } else if let Some(usual) = field.usual_unit()
            && usual.dimension() != written.unit.dimension()
        {
            let message = format!(
                "`{}` must be {}, but is `{written}`",
                column.name,
                usual.dimension()
            );
            return Err(Problem::at(
                &origin,
                message,
                format!("give it a unit such as `{}`", usual.ascii()),
            ));
        }
        Ok(Some(Input::new(written, origin)))
    }

    pub fn needed_input(&self, row: SheetRow, field: Field) -> Result<Input, Problem> {
        self.refuse_empty(row, field, self.input(row, field)?)
    }

    /// As `needed_input`, in base units and without keeping how it was typed.
    pub fn value(&self, row: SheetRow, field: Field) -> Result<f64, Problem> {
        if let Some(column) = self.column(field)
            && let Some(unit) = &column.unit
            && let Some(cell) = row.cell(column.index)
            && let Some(number) = self.numerals.plain(cell)
        {
            return Ok(number * unit.factor());
        }
        Ok(self.needed_input(row, field)?.written.value)
    }
}

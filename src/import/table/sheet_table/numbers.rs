//! A row's numbers, with their units.

use super::SheetTable;
use crate::import::table::file::grid::{CellKind, SheetCell, SheetRow};
use crate::import::table::file::numbers::NumberReader;
use crate::import::table::head::header_row::TableColumn;
use crate::import::table::head::units::{is_same_unit, spelt};
use crate::import::table::layout::field::Field;
use crate::model::{BareRatio, Input, read_form};
use crate::quantity::{DecimalMark, Number, Unit, Unreadable, Written};
use crate::source::Problem;

impl SheetTable {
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
        let column = self.column(field);
        let Some(column) = column.filter(|column| !self.columns.is_unread(row, column)) else {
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

//! Columns and cells that are only labels, though their headers name a key that 0.1.0 did not have.

use super::SheetTable;
use crate::import::table::file::grid::{SheetCell, SheetRow};
use crate::import::table::head::columns::UnreadCell;
use crate::import::table::head::header_row::TableColumn;
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::TableLayout;
use crate::import::table::request::TableRequest;
use crate::import::waivers::StatedWaivers;
use crate::model::{Group, Inputs, PositionKey, StatedPosition};
use crate::source::yaml::parse_flag;
use crate::source::{Located, Problem};

/// What came of trying to read each cell of a column.
#[derive(Default)]
struct ColumnTrial {
    has_value: bool,
    /// By the index of the row.
    faults: Vec<(usize, Problem)>,
}

impl SheetTable {
    /// Even under its exact key, a grade is a label beside a column of strengths, unless it is mapped.
    pub(super) fn set_labels_apart(&mut self, request: &TableRequest) {
        let (labels, known) = self
            .columns
            .known
            .iter()
            .cloned()
            .partition(|(field, column)| {
                field.may_be_label()
                    && !self.is_mapped(*field, request)
                    && self.is_label(*field, column)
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

    fn is_mapped(&self, field: Field, request: &TableRequest) -> bool {
        let mut mappings = request.columns.iter();
        mappings.any(|mapping| self.layout.keyed(&mapping.key.text) == Some(field))
    }

    /// A later key's column was a tag in 0.1.0, unless it has a unit or is mapped. So a cell of it
    /// that cannot be read stays a tag, and is not refused.
    pub(super) fn try_tentative_columns(&mut self, request: &TableRequest) {
        let mut tentative = self.columns.known.clone();
        tentative.retain(|(field, column)| {
            field.is_later() && column.unit.is_none() && !self.is_mapped(*field, request)
        });
        let has_load = self.layout == TableLayout::Loads
            || self.inputs().any(|(key, column)| {
                key.group == Group::Load
                    && tentative.iter().all(|(_, own)| own.index != column.index)
            });
        // All are tried before any is set apart, since a position takes two columns.
        let mut trials = Vec::new();
        for (field, column) in &tentative {
            trials.push(self.try_column(column, |row| {
                if !has_load && is_force(*field) {
                    Err(force_without_load(row, column))
                } else {
                    self.try_field(row, *field, column)
                }
            }));
        }
        for ((field, column), trial) in tentative.into_iter().zip(trials) {
            self.settle(field, column, trial);
        }
        for (topic, column) in self.columns.waivers.clone() {
            let trial = self.try_column(&column, |row| self.try_waiver(row, &topic, &column));
            for (row, problem) in trial.faults {
                let is_doubt = false;
                self.columns
                    .leave_unread(row, &column, UnreadCell { problem, is_doubt });
            }
            self.columns.tentative.push(column);
        }
        let options = self.columns.options.iter().map(|(_, column)| column);
        let bare = options.filter(|column| column.unit.is_none());
        self.columns.tentative.extend(bare.cloned());
    }

    /// A spare column's cell may be a lost input, unless it only repeats the cell that is read.
    pub(super) fn leave_spare_columns_unread(&mut self) {
        for spare in std::mem::take(&mut self.columns.spare) {
            let grid = self.grid.clone();
            let rows: Vec<_> = self.rows().map(|row| row.index()).collect();
            for row in rows.into_iter().map(|index| grid.row(index)) {
                let Some(cell) = row.cell(spare.column.index) else {
                    continue;
                };
                let read = self.column(spare.field).and_then(|own| row.cell(own.index));
                let is_doubt = read.is_none_or(|read| read.text != cell.text)
                    && match spare.field {
                        Field::Position(_) => false,
                        Field::CriticalStorey => parse_flag(cell.text).is_none(),
                        _ => has_size(cell),
                    };
                let problem = spare.problem.clone();
                self.columns.leave_unread(
                    row.index(),
                    &spare.column,
                    UnreadCell { problem, is_doubt },
                );
            }
        }
    }

    fn try_column(
        &self,
        column: &TableColumn,
        read: impl Fn(SheetRow) -> Result<(), Problem>,
    ) -> ColumnTrial {
        let mut trial = ColumnTrial::default();
        for row in self.rows().filter(|row| row.cell(column.index).is_some()) {
            match read(row) {
                Ok(()) => trial.has_value = true,
                Err(problem) => trial.faults.push((row.index(), problem)),
            }
        }
        trial
    }

    fn try_field(&self, row: SheetRow, field: Field, column: &TableColumn) -> Result<(), Problem> {
        let origin = row.origin_of(column.index);
        let cell = self.cell_without_date(row, column)?;
        let text = cell.map_or("", |cell| cell.text);
        match field {
            Field::Shorthand(shorthand) => shorthand.add_to(&mut Inputs::default(), text, &origin),
            Field::Position(PositionKey::Angle) => {
                StatedPosition::new([None, None, self.input(row, field)?]).map(drop)
            }
            Field::Position(_) => {
                let [x, y] = [PositionKey::X, PositionKey::Y]
                    .map(|key| self.input(row, Field::Position(key)));
                StatedPosition::new([x?, y?, None]).map(drop)
            }
            Field::CriticalStorey if parse_flag(text).is_some() => Err(Problem::at(
                &origin,
                format!("`{text}` is no storey"),
                "name the storey of the critical section",
            )),
            Field::Input(_) => self.input(row, field).map(drop),
            _ => Ok(()),
        }
    }

    fn try_waiver(&self, row: SheetRow, topic: &str, column: &TableColumn) -> Result<(), Problem> {
        let Some(cell) = self.cell_without_date(row, column)? else {
            return Ok(());
        };
        let reason = Located::new(cell.text, &row.origin_of(column.index));
        StatedWaivers::default().add(Located::new(topic, &column.origin), reason)
    }

    fn settle(&mut self, field: Field, column: TableColumn, trial: ColumnTrial) {
        let is_force = is_force(field);
        let is_label = !trial.has_value && (is_force || !trial.faults.is_empty());
        if is_label {
            self.columns.known.retain(|(own, _)| *own != field);
        }
        if is_label && matches!(field, Field::Shorthand(_)) {
            return self.columns.set_apart(field, column);
        }
        for (row, problem) in trial.faults {
            let cell = self.grid.row(row).cell(column.index);
            let has_size = cell.is_some_and(has_size);
            // Among values that are read it is likely a slip, and a force must not go unchecked.
            let is_doubt =
                !matches!(field, Field::Position(_)) && (trial.has_value || is_force && has_size);
            self.columns
                .leave_unread(row, &column, UnreadCell { problem, is_doubt });
        }
        if is_label {
            self.columns.others.push(column);
            self.columns.others.sort_by_key(|column| column.index);
        } else {
            self.columns.tentative.push(column);
        }
    }
}

fn has_size(cell: SheetCell) -> bool {
    cell.text.contains(|c| matches!(c, '1'..='9'))
}

fn is_force(field: Field) -> bool {
    field.key().is_some_and(|key| key.group == Group::Load)
}

/// Read alone, it would take the place of the wall's loads.
fn force_without_load(row: SheetRow, column: &TableColumn) -> Problem {
    Problem::at(
        &row.origin_of(column.index),
        format!(
            "`{}` is part of a load, and this table has no load",
            column.name
        ),
        "give it with the other forces of its load",
    )
}

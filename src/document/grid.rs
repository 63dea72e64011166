//! The content of a table: its caption, columns and cells.

use std::sync::Arc;

use super::step_trace::{StepSubject, StepTrace, TracedItem, TypedTable};
use crate::engine::Status;
use crate::formula::typeset::Prose;
use crate::methods::kernels::{Cell, Table};
use crate::model::combinations::Combination;
use crate::quantity::{Number, RESULT_DIGITS, System, Unit};
use crate::source::Origin;

/// A table as it is to be read, with every number already written out.
#[derive(Clone, Default)]
pub struct Grid {
    pub caption: Prose,
    pub columns: Vec<GridColumn>,
    /// A row may be shorter than the header, and then ends in blank cells.
    pub rows: Vec<Vec<GridCell>>,
    /// Whether the last row is a total.
    pub has_total: bool,
    /// Whether a renderer may set a long table as several runs side by side.
    pub may_fold: bool,
    /// Whether it may set even a short table as two runs, where they fit.
    pub may_halve: bool,
    /// Whether the last column holds sentences, and so gets more room where text must wrap.
    pub ends_in_prose: bool,
    /// Whether it is set in smaller type, so that many columns fit.
    pub is_dense: bool,
}

/// The head of one column.
#[derive(Clone, Default)]
pub struct GridColumn {
    pub header: Prose,
    /// The unit of the column's numbers, or empty.
    pub unit: String,
}

/// One cell of a table.
#[derive(Clone, Default)]
pub struct GridCell {
    pub text: Prose,
    /// The status whose colour the cell takes.
    pub status: Option<Status>,
    /// Shades the cell, in a map of utilisation.
    pub utilisation: Option<f64>,
    /// It is no value, even if it starts with a number.
    pub is_words: bool,
    /// Where the value was typed, if it is an input.
    pub origin: Option<Box<Origin>>,
    /// What the cell shows, together with those beside it that have the same.
    pub trace: Option<Arc<StepTrace>>,
}

impl From<Prose> for GridColumn {
    fn from(header: Prose) -> Self {
        Self {
            header,
            unit: String::new(),
        }
    }
}

impl From<Prose> for GridCell {
    fn from(text: Prose) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }
}

impl From<String> for GridCell {
    fn from(text: String) -> Self {
        Prose::text(text).into()
    }
}

impl From<&str> for GridCell {
    fn from(text: &str) -> Self {
        Prose::text(text).into()
    }
}

impl From<Status> for GridCell {
    fn from(status: Status) -> Self {
        Self {
            status: Some(status),
            ..status.as_str().replace('-', " ").to_uppercase().into()
        }
    }
}

impl GridCell {
    /// An input as it was typed.
    pub(super) fn input(text: String, origin: &Origin) -> Self {
        Self {
            origin: Some(Box::new(origin.clone())),
            ..text.into()
        }
    }

    /// The factors and cases of a combination, which break only between terms.
    pub(super) fn sum(combination: &Combination) -> Self {
        let mut terms = combination.terms_in_words();
        for term in &mut terms {
            *term = term.replace(' ', "\u{a0}");
        }
        Self {
            is_words: true,
            ..terms.join(" ").into()
        }
    }

    fn of(cell: &Cell, column: &ColumnFormat, system: System) -> Self {
        match cell {
            Cell::Number(number) if column.is_count => Number::exact(*number).to_string().into(),
            Cell::Number(number) if number.is_finite() => {
                Number::rounded(number / column.unit.factor(), RESULT_DIGITS)
                    .to_string()
                    .into()
            }
            Cell::Text(text) => text.clone().into(),
            Cell::Subhead(text) => Self {
                status: Some(Status::OutOfRange),
                ..text.to_uppercase().into()
            },
            Cell::Quantity(written) => written.in_system(system).to_string().into(),
            _ => Self::default(),
        }
    }
}

impl Grid {
    pub fn new(caption: &str, headers: &[&str]) -> Self {
        Self {
            caption: Prose::text(caption),
            columns: headers
                .iter()
                .map(|text| Prose::text(*text).into())
                .collect(),
            ..Self::default()
        }
    }

    /// Writes out a table of values, each column in the unit that suits its largest.
    pub fn of(table: &Table, system: System) -> Self {
        let mut grid = Self {
            caption: table.caption.clone(),
            has_total: table.has_total,
            ..Self::default()
        };
        let mut formats = Vec::new();
        for (index, (header, unit)) in table.columns.iter().enumerate() {
            let unit = unit.for_value(largest_in_column(table, index), system);
            grid.columns.push(GridColumn {
                header: header.clone(),
                unit: unit.to_string(),
            });
            let is_count = unit.is_none() && numbers_in_column(table, index).all(is_whole);
            formats.push(ColumnFormat { unit, is_count });
        }
        for row in &table.rows {
            let cells = row.iter().zip(&formats);
            grid.rows.push(
                cells
                    .map(|(cell, format)| GridCell::of(cell, format, system))
                    .collect(),
            );
        }
        grid
    }

    /// Adds a row, all of whose cells show one thing.
    pub(super) fn push_traced(&mut self, mut row: Vec<GridCell>, trace: Option<StepTrace>) {
        set_trace(&mut row, trace);
        self.rows.push(row);
    }

    /// Says what each row shows, once it has all its cells.
    pub(super) fn trace_rows(&mut self, traces: impl IntoIterator<Item = StepTrace>) {
        for (row, trace) in self.rows.iter_mut().zip(traces) {
            set_trace(row, Some(trace));
        }
    }

    /// Says that the rows with typed values are those of this table.
    pub(super) fn traced_as(mut self, table: TypedTable) -> Self {
        for (index, row) in self.rows.iter_mut().enumerate() {
            if row.iter().any(|cell| cell.origin.is_some()) {
                let item = TracedItem::Row(table, index);
                set_trace(row, Some(StepSubject::Wall.with(item)));
            }
        }
        self
    }

    /// The cells of one column, from the top.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &GridCell> {
        self.rows.iter().filter_map(move |row| row.get(index))
    }

    /// Whether a column holds only values, and so is aligned on the right. The first column names the rows.
    pub fn is_numeric(&self, index: usize) -> bool {
        let is_value = |cell: &GridCell| {
            let is_rating = self.is_dense && cell.utilisation.is_some();
            cell.text.is_empty() || is_rating || !cell.is_words && is_number(cell.text.plain())
        };
        index > 0 && self.column(index).all(is_value)
    }

    /// Leaves out the columns in which no row has anything.
    pub fn without_empty_columns(mut self) -> Self {
        for index in (0..self.columns.len()).rev() {
            if self.column(index).all(|cell| cell.text.is_empty()) {
                self.remove_column(index);
            }
        }
        self
    }

    pub fn remove_column(&mut self, index: usize) {
        self.columns.remove(index);
        for row in &mut self.rows {
            if index < row.len() {
                row.remove(index);
            }
        }
    }

    /// Leaves out all but so many of the first columns.
    pub fn keep_columns(&mut self, count: usize) {
        self.columns.truncate(count);
        for row in &mut self.rows {
            row.truncate(count);
        }
    }

    /// Each new cell shows the same thing as the one before it.
    pub fn add_column(&mut self, header: &str, cells: impl IntoIterator<Item = GridCell>) {
        self.columns.push(Prose::text(header).into());
        for (row, mut cell) in self.rows.iter_mut().zip(cells) {
            cell.trace = row.last().and_then(|last| last.trace.clone());
            row.push(cell);
        }
    }

    /// Adds the columns of a grid that has as many rows.
    pub fn append_columns(&mut self, other: Self) {
        self.columns.extend(other.columns);
        for (row, cells) in self.rows.iter_mut().zip(other.rows) {
            row.extend(cells);
        }
    }

    /// Sets the rows in so many runs, side by side.
    pub fn folded(mut self, runs: usize) -> Self {
        let height = self.rows.len().div_ceil(runs);
        let mut rows = vec![Vec::new(); height];
        for (index, row) in self.rows.into_iter().enumerate() {
            rows[index % height].extend(row);
        }
        self.rows = rows;
        self.columns = vec![self.columns; runs].concat();
        self
    }
}

fn set_trace(cells: &mut [GridCell], trace: Option<StepTrace>) {
    let trace = trace.map(Arc::new);
    for cell in cells {
        cell.trace.clone_from(&trace);
    }
}

/// How the numbers of one column are written.
struct ColumnFormat {
    unit: Unit,
    /// They are all whole, and have no unit.
    is_count: bool,
}

fn numbers_in_column(table: &Table, index: usize) -> impl Iterator<Item = f64> {
    table
        .rows
        .iter()
        .filter_map(move |row| match row.get(index) {
            Some(Cell::Number(number)) => Some(*number),
            _ => None,
        })
}

fn largest_in_column(table: &Table, index: usize) -> f64 {
    numbers_in_column(table, index).fold(0.0, |largest, number| number.abs().max(largest))
}

fn is_whole(number: f64) -> bool {
    number.fract() == 0.0 && number.abs() < 1e6
}

/// Whether a cell shows a value, perhaps with its unit, and not a name such as `1.2D+L`.
fn is_number(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['−', '+', '≥', '≤', ' ']);
    let first_word = unsigned.split(' ').next().unwrap_or("");
    first_word.starts_with(|c: char| c.is_ascii_digit())
        && !first_word.contains(char::is_alphabetic)
}

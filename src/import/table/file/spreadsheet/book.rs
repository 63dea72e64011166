//! The sheets of an XLSX or XLSM file.

use std::collections::HashSet;
use std::io::Cursor;
use std::sync::Arc;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::format::NumberFormat;
use super::merged::{CellPosition, MergedCells};
use super::package::{FormulaState, MAX_UNPACKED_BYTES, Package, unpacks_within_limit};
use crate::import::table::file::grid::{CellKind, SheetGrid};
use crate::source::{Problem, Sheet};

/// How an XLS file starts, and an XLSX file with a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const SAVE_AGAIN: &str = "open it in a spreadsheet program and save it as XLSX or CSV";
/// LibreOffice does not recalculate on opening unless it is asked to.
pub const RECALCULATE: &str =
    "open the file in a spreadsheet program, recalculate every formula, and save it";

/// The cells whose value may only stand in for that of a formula.
#[derive(Default)]
struct Placeholders {
    empty: HashSet<CellPosition>,
    zero: HashSet<CellPosition>,
}

/// A sheet of cells, as the file lists it.
#[derive(Clone)]
pub struct SheetTab {
    pub name: String,
    pub is_shown: bool,
}

/// An open XLSX or XLSM file.
pub struct Spreadsheet {
    file: String,
    book: Xlsx<Cursor<Arc<[u8]>>>,
    calculation: FormulaState,
}

impl Spreadsheet {
    /// Whether the bytes are a spreadsheet's, even one that cannot be read.
    pub fn is_one(bytes: &[u8]) -> bool {
        bytes.starts_with(COMPOUND_FILE) || bytes.starts_with(b"PK\x03\x04")
    }

    pub fn open(file: &str, bytes: &Arc<[u8]>) -> Result<Self, Problem> {
        if bytes.starts_with(COMPOUND_FILE) {
            let message =
                format!("cannot read `{file}`: it is in the old XLS format, or has a password");
            return Err(Problem::new(
                message,
                "save it as XLSX or CSV, with no password",
            ));
        }
        if !unpacks_within_limit(bytes).map_err(|error| damaged(file, error))? {
            let most = MAX_UNPACKED_BYTES / 1_000_000;
            let message = format!("`{file}` unpacks to more than the limit of {most} MB");
            return Err(Problem::new(
                message,
                "delete the sheets that are not needed, or save one as CSV",
            ));
        }
        let book = Xlsx::new(Cursor::new(bytes.clone())).map_err(|error| damaged(file, error))?;
        let calculation = Package::read(bytes).unwrap_or_default().calculation;
        Ok(Self {
            file: file.into(),
            book,
            calculation,
        })
    }

    pub fn sheets(&self) -> Vec<SheetTab> {
        let mut tabs = Vec::new();
        for sheet in self.book.sheets_metadata() {
            if sheet.typ == SheetType::WorkSheet {
                tabs.push(SheetTab {
                    name: sheet.name.clone(),
                    is_shown: sheet.visible == SheetVisible::Visible,
                });
            }
        }
        tabs
    }

    pub fn head(&mut self, name: &str, most_rows: usize) -> Result<SheetGrid, Problem> {
        Ok(self.cells(name, most_rows, MergedCells::default())?.0)
    }

    pub fn whole(&mut self, name: &str) -> Result<SheetGrid, Problem> {
        let ranges = self
            .book
            .merge_cells_by_sheet_name(name)
            .map_err(|error| damaged(&self.file, error))?;
        let (mut grid, placeholders) = self.cells(name, usize::MAX, MergedCells::new(&ranges))?;
        self.review_formulas(name, &mut grid, &placeholders)?;
        Ok(grid)
    }

    fn cells(
        &mut self,
        name: &str,
        most_rows: usize,
        mut merged: MergedCells,
    ) -> Result<(SheetGrid, Placeholders), Problem> {
        let damaged = |error| damaged(&self.file, error);
        let mut grid = SheetGrid::new(
            Sheet {
                file: self.file.clone(),
                name: Some(name.into()),
            },
            None,
        );
        let mut reader = self.book.worksheet_cells_reader(name).map_err(damaged)?;
        let codes = reader
            .styles()
            .iter()
            .map(|style| style.number_format.as_ref());
        let formats: Vec<_> = codes
            .map(|code| {
                code.map_or(NumberFormat::General, |code| {
                    NumberFormat::of(&code.format_code)
                })
            })
            .collect();
        let mut placeholders = Placeholders::default();
        while grid.rows().len() < most_rows {
            let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? else {
                break;
            };
            let position = cell.get_position();
            if merged.fill_up_to(position, &mut grid)? {
                continue;
            }
            let Some((text, stored)) = shown(
                cell.get_value(),
                formats.get(style).unwrap_or(&NumberFormat::General),
            ) else {
                placeholders.empty.insert(position);
                continue;
            };
            if self.calculation == FormulaState::Pending {
                if text.is_empty() {
                    placeholders.empty.insert(position);
                } else if matches!(cell.get_value(), DataRef::Int(0) | DataRef::Float(0.0)) {
                    placeholders.zero.insert(position);
                }
            }
            grid.push(position.0, position.1 as usize, &text, stored)?;
            merged.copy_from(position, &text, stored, &grid)?;
        }
        merged.fill_up_to((u32::MAX, u32::MAX), &mut grid)?;
        Ok((grid, placeholders))
    }

    /// A program that writes formulas cannot work them out, so it saves no value or a zero.
    fn review_formulas(
        &mut self,
        name: &str,
        grid: &mut SheetGrid,
        placeholders: &Placeholders,
    ) -> Result<(), Problem> {
        if placeholders.empty.is_empty() && self.calculation == FormulaState::Current {
            return Ok(());
        }
        let damaged = |error| damaged(&self.file, error);
        let mut reader = self.book.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = reader.next_formula().map_err(damaged)? {
            if cell.get_value().is_empty() {
                continue;
            }
            let position = cell.get_position();
            let (row, column) = (position.0, position.1 as u16);
            if placeholders.empty.contains(&position) {
                let message = "this formula has never been calculated, so it has no value";
                return Err(Problem::at(
                    &grid.origin(row, Some(column)),
                    message,
                    RECALCULATE,
                ));
            }
            if placeholders.zero.contains(&position) {
                grid.mark_uncalculated(row, column);
            }
            if self.calculation != FormulaState::Current && grid.stale_formula.is_none() {
                grid.stale_formula = Some(grid.origin(row, Some(column)));
            }
        }
        Ok(())
    }
}

fn damaged(file: &str, error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("cannot read `{file}` as XLSX: {error}"), SAVE_AGAIN)
}

fn shown(value: &DataRef, format: &NumberFormat) -> Option<(String, CellKind)> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::Int(number) => format.write(*number as f64),
        DataRef::Float(number) => format.write(*number),
        DataRef::String(text) => (text.clone(), CellKind::Text),
        DataRef::SharedString(text) => (text.to_string(), CellKind::Text),
        DataRef::Bool(flag) => (flag.to_string().to_uppercase(), CellKind::Text),
        DataRef::Error(error) => (error.to_string(), CellKind::Error),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text.clone(), CellKind::Date),
        // Past the year 9999 there is no date to work out.
        DataRef::DateTime(date) if !(0.0..3e6).contains(&date.as_f64()) => {
            (date.as_f64().to_string(), CellKind::Date)
        }
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            (format!("{year}-{month:02}-{day:02}"), CellKind::Date)
        }
    })
}

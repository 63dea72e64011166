//! Finds the tables that a workbook means: their file, its delimiter or sheet, and their rows.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::mapping::column_position;
use super::request::{Purpose, TableRequest};
use super::sheet_table::SheetTable;
use crate::import::table::file::delimited;
use crate::import::table::file::grid::SheetGrid;
use crate::import::table::file::numbers::has_number;
use crate::import::table::file::spreadsheet::Sheets;
use crate::import::table::head::blocks::{self, RowBlock};
use crate::import::table::head::header_match::{HEAD_ROWS, HeaderMatch};
use crate::import::table::head::positions::settle_positions;
use crate::import::table::layout::table_layout::TableLayout;
use crate::source::{Files, Problem, Problems, Sheet, decode, listed};

/// A sheet or a text file, with the tables that were asked for.
#[derive(Clone)]
pub struct FoundTables {
    pub grid: Arc<SheetGrid>,
    /// With its letters and numbers of columns settled.
    pub request: TableRequest,
    /// Never empty.
    pub tables: Vec<FoundTable>,
    /// Tables that their title or headers show to be for something else.
    pub others: Vec<RowBlock>,
    /// Tables that may have been meant too.
    pub passed_over: Vec<RowBlock>,
}

/// The rows of one table, and its headers.
#[derive(Clone)]
pub struct FoundTable {
    pub rows: Range<usize>,
    pub fit: HeaderMatch,
}

/// A sheet whose headers show a layout that is wanted.
#[derive(Clone)]
struct MarkedSheet {
    name: String,
    layout: TableLayout,
}

pub fn open(request: &TableRequest, files: &Files) -> Result<FoundTables, Problem> {
    let (name, bytes) = files.named(&request.file)?;
    let found = match Sheets::of(name.as_str(), &bytes, files) {
        Some(mut book) => tables_of_spreadsheet(&mut book, request),
        None => read_text(name.as_str(), &bytes, request)
            .and_then(|grid| choose_blocks(Arc::new(grid), request)),
    };
    found.map_err(|problem| problem.or_at(&request.file.origin))
}

fn tables_of_spreadsheet(
    book: &mut Sheets,
    request: &TableRequest,
) -> Result<FoundTables, Problem> {
    let sheet = choose_sheet(book, request)?;
    let Some(plain) = plain_request(request) else {
        return choose_blocks(book.whole(&sheet)?, request);
    };
    let question = format!("{} in {sheet}", request.purpose.noun());
    let found = book.remembered(question, |book| choose_blocks(book.whole(&sheet)?, &plain))?;
    Ok(FoundTables {
        request: request.clone(),
        ..found
    })
}

/// Of all that a request says, only its purpose and its `columns` bear on finding headers.
/// So one without `columns` finds what this finds, and that may be remembered.
fn plain_request(request: &TableRequest) -> Option<TableRequest> {
    let plain = TableRequest::of_file(request.file.clone(), request.purpose);
    request.columns.is_empty().then_some(plain)
}

/// Takes the block with the best headers, and the others of its layout.
fn choose_blocks(grid: Arc<SheetGrid>, request: &TableRequest) -> Result<FoundTables, Problem> {
    let request = settle_positions(request, &grid);
    let blocks = blocks::split(&grid, &request)?;
    let fits: Vec<_> = blocks
        .iter()
        .map(|block| block.fit(&grid, &request))
        .collect();
    let best = fits.iter().flatten().min_by_key(|fit| Reverse(fit.rank()));
    let best = *best.ok_or_else(|| no_headers(&grid, &request))?;
    let mut opened = FoundTables {
        grid,
        request,
        tables: Vec::new(),
        others: Vec::new(),
        passed_over: Vec::new(),
    };
    for (block, fit) in blocks.into_iter().zip(fits) {
        if let Some(fit) = fit
            && (fit.row == best.row || opened.goes_with(&block, &fit, &best))
        {
            opened.tables.push(FoundTable {
                rows: block.rows,
                fit,
            });
        } else if block.title.is_some() || opened.serves_other_purpose(&block) {
            opened.others.push(block);
        } else if opened.grid.rows_in(block.rows.clone()).any(has_number)
            && (fit.is_some() || block.rows.start > 0)
        {
            opened.passed_over.push(block);
        }
    }
    Ok(opened)
}

impl FoundTables {
    fn goes_with(&self, block: &RowBlock, fit: &HeaderMatch, best: &HeaderMatch) -> bool {
        if self.request.has_positions() {
            return fit.has_headers
                && self
                    .grid
                    .row(fit.row)
                    .has_same_cells(self.grid.row(best.row));
        }
        if fit.layout != best.layout
            || fit.layout == TableLayout::Loads && self.serves_other_purpose(block)
        {
            return false;
        }
        // Loads under faulty headers are refused rather than passed over.
        let may_be_loads = fit.layout == TableLayout::Loads
            && fit.has_quantities
            && fit.row > best.row
            && block.title.is_none();
        fit.is_marked && fit.names_rows || may_be_loads
    }

    fn serves_other_purpose(&self, block: &RowBlock) -> bool {
        let other = if self.request.purpose == Purpose::Walls {
            Purpose::Loads
        } else {
            Purpose::Walls
        };
        let fit = block.fit(
            &self.grid,
            &TableRequest::of_file(self.request.file.clone(), other),
        );
        fit.is_some_and(|fit| fit.is_marked)
    }
}

/// The `Pier Section Properties` that were exported with a table of forces, if there are any.
pub fn sections_beside(
    forces: &SheetTable,
    request: &TableRequest,
    files: &Files,
) -> Option<SheetTable> {
    let request = TableRequest::of_file(request.file.clone(), Purpose::Walls);
    if forces.shares_its_grid()
        && let Some(sections) = sections_in(forces.grid.clone(), &request)
    {
        return Some(sections);
    }
    let (name, bytes) = files.named(&request.file).ok()?;
    let mut book = Sheets::of(name.as_str(), &bytes, files)?;
    let marked = marked_sheets(&mut book, &request).ok()?;
    let sheet = marked.iter().find(|sheet| sheet.layout.is_export())?;
    sections_in(book.whole(&sheet.name).ok()?, &request)
}

fn sections_in(grid: Arc<SheetGrid>, request: &TableRequest) -> Option<SheetTable> {
    let opened = choose_blocks(grid, request).ok()?;
    let FoundTable { rows, fit } = opened
        .tables
        .into_iter()
        .find(|table| table.fit.layout.is_export())?;
    // It is only compared with itself, so it may lack its units.
    Some(SheetTable::of(
        opened.grid,
        rows,
        fit,
        request,
        &mut Problems::default(),
    ))
}

fn read_text(file: &str, bytes: &[u8], request: &TableRequest) -> Result<SheetGrid, Problem> {
    if let Some(sheet) = &request.sheet {
        return Err(Problem::at(
            &sheet.origin,
            format!("`{file}` is text, so it has no sheets"),
            "remove `sheet`",
        ));
    }
    let mut text = decode(bytes, request.code_page).map_err(|cause| {
        let hint = "save it as XLSX or as CSV UTF-8, or name its code page, as in `encoding: windows-1251`";
        Problem::new(format!("cannot read `{file}`: {cause}"), hint)
    })?;
    let mut trials = Vec::new();
    for delimiter in delimited::delimiters(&text) {
        trials.push(DelimiterTrial::of(file, &text, delimiter, request));
    }
    let is_by_position = request
        .column_names()
        .any(|name| name.position.is_some() || column_position(&name.typed.text).is_some());
    let is_lined_up_by_spaces = is_by_position
        && request.purpose == Purpose::Record
        && trials.iter().all(|trial| !trial.splits);
    let delimiter = if is_lined_up_by_spaces {
        text = delimited::with_tabs(&text);
        b'\t'
    } else {
        let best = trials.iter().min_by_key(|trial| Reverse(trial.rank()));
        best.map_or(b',', |trial| trial.delimiter)
    };
    let mut grid = text_grid(file, delimiter);
    delimited::read(&text, &mut grid, usize::MAX)?;
    Ok(grid)
}

fn text_grid(file: &str, delimiter: u8) -> SheetGrid {
    SheetGrid::new(
        Sheet {
            file: file.into(),
            name: None,
        },
        Some(delimiter),
    )
}

/// How the head of a text file reads with one delimiter.
struct DelimiterTrial {
    delimiter: u8,
    fit: Option<HeaderMatch>,
    /// It parts a row of values into cells.
    splits: bool,
}

impl DelimiterTrial {
    fn of(file: &str, text: &str, delimiter: u8, request: &TableRequest) -> Self {
        let mut head = text_grid(file, delimiter);
        // A fault further down is reported when the whole is read.
        drop(delimited::read(text, &mut head, HEAD_ROWS));
        let splits = head.rows().next_back().is_some_and(|row| row.width() > 1);
        Self {
            delimiter,
            fit: best_fit(&head, request),
            splits,
        }
    }

    /// The best delimiter shows the most known headers.
    /// Where headers do not tell, a comma is the weakest sign, since it may mark decimals.
    fn rank(&self) -> impl Ord + use<> {
        (
            self.fit.map(|fit| fit.rank()),
            self.splits,
            self.splits && self.delimiter != b',',
        )
    }
}

fn best_fit(head: &SheetGrid, request: &TableRequest) -> Option<HeaderMatch> {
    HeaderMatch::best(head, head.all(), &settle_positions(request, head))
}

fn choose_sheet(book: &mut Sheets, request: &TableRequest) -> Result<String, Problem> {
    let names: Vec<_> = book.tabs()?.into_iter().map(|sheet| sheet.name).collect();
    if let Some(typed) = &request.sheet {
        let found = names
            .iter()
            .find(|name| name.trim().to_lowercase() == typed.text.to_lowercase());
        return found
            .cloned()
            .ok_or_else(|| typed.unknown("sheet", names.iter().map(String::as_str)));
    }
    if let [only] = &names[..] {
        return Ok(only.clone());
    }
    let mut marked = marked_sheets(book, request)?;
    if marked.iter().any(|sheet| sheet.layout.is_export()) {
        marked.retain(|sheet| sheet.layout.is_export());
    }
    let file = &request.file.text;
    let what = request.purpose.noun();
    match &marked[..] {
        [only] => Ok(only.name.clone()),
        [] => Err(Problem::new(
            format!("no sheet of `{file}` has the headers of {what}"),
            format!("name one with `sheet`; there are {}", listed(&names)),
        )),
        _ => Err(Problem::new(
            format!("more than one sheet of `{file}` could be {what}"),
            format!(
                "choose among {} with `sheet`",
                listed(marked.iter().map(|sheet| &sheet.name))
            ),
        )),
    }
}

/// The sheets that are shown and have the right headers.
fn marked_sheets(book: &mut Sheets, request: &TableRequest) -> Result<Vec<MarkedSheet>, Problem> {
    let Some(plain) = plain_request(request) else {
        return find_marked_sheets(book, request);
    };
    let question = format!("sheets for {}", request.purpose.noun());
    book.remembered(question, |book| find_marked_sheets(book, &plain))
}

fn find_marked_sheets(
    book: &mut Sheets,
    request: &TableRequest,
) -> Result<Vec<MarkedSheet>, Problem> {
    let mut marked = Vec::new();
    for sheet in book.tabs()? {
        if sheet.is_shown
            && let Some(fit) = best_fit(&*book.head(&sheet.name, HEAD_ROWS)?, request)
            && fit.is_marked
        {
            marked.push(MarkedSheet {
                name: sheet.name,
                layout: fit.layout,
            });
        }
    }
    Ok(marked)
}

fn no_headers(grid: &SheetGrid, request: &TableRequest) -> Problem {
    let what = request.purpose.noun();
    let hint = request.purpose.header_hint();
    match grid.rows().next() {
        Some(row) => Problem::at(
            &row.origin(),
            format!("neither this row nor one below has the headers of {what}"),
            hint,
        ),
        None => Problem::at(
            &request.file.origin,
            format!("`{}` is empty", grid.sheet),
            hint,
        ),
    }
}

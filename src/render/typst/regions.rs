//! Marks around the source of each step and row, by which the browser view finds it on the page.
//!
//! The marks are taken out again before Typst reads the source, so they cannot move anything. They are control
//! characters, which `escape` lets into no user's text.

use std::ops::Range;
use std::sync::Arc;

use serde::Serialize;

use super::markup::Markup;
use super::sheet::{SheetFields, SheetRow};
use crate::document::{Grid, RichText, StepTrace};
use crate::render::layout::columns::ColumnSize;

/// A region's number stands between these two.
const BEFORE_NUMBER: char = '\u{1}';
const AFTER_NUMBER: char = '\u{2}';
const END: char = '\u{3}';

/// What a template prints before and after the source of a region. Both are empty where there is none.
#[derive(Serialize, Clone, Default)]
pub struct RegionMarks {
    pub start: Markup,
    pub end: Markup,
}

/// What a marked stretch of the source draws.
pub enum Region {
    Text(TextRegion),
    /// The first picture of a sheet. The sheet's rows are found from where it lies.
    Sheet(SheetAnchor),
}

/// A step, a verdict or some cells.
pub struct TextRegion {
    pub trace: StepTrace,
    pub label: String,
    /// Those of one column have the same left and right edges.
    pub column: RegionColumn,
}

/// Regions that stand under one another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RegionColumn {
    Steps,
    /// `table` is the number of the table's first region, and `start` the place of a region's first cell in its row.
    Cells {
        table: usize,
        start: usize,
    },
}

/// A picture's place on its sheet, and the rows of that sheet.
pub struct SheetAnchor {
    pub corner: [f64; 2],
    pub width: f64,
    pub rows: Vec<SheetRow>,
}

/// The regions of a chapter, by their numbers.
pub struct Regions {
    is_wanted: bool,
    pub all: Vec<Region>,
}

/// The bytes of the source that were between a region's marks.
pub struct Stretch {
    pub region: usize,
    pub bytes: Range<usize>,
}

impl Regions {
    /// Marks nothing, as for a PDF.
    pub fn none() -> Self {
        Self {
            is_wanted: false,
            all: Vec::new(),
        }
    }

    pub fn wanted() -> Self {
        Self {
            is_wanted: true,
            all: Vec::new(),
        }
    }

    fn add(&mut self, region: Region) -> RegionMarks {
        let number = self.all.len();
        self.all.push(region);
        RegionMarks {
            start: Markup(format!("{BEFORE_NUMBER}{number}{AFTER_NUMBER}")),
            end: Markup(END.into()),
        }
    }

    pub fn of_step(
        &mut self,
        trace: Option<&StepTrace>,
        number: &str,
        about: &RichText,
    ) -> Option<RegionMarks> {
        let trace = trace.filter(|_| self.is_wanted)?;
        Some(self.add(Region::Text(TextRegion {
            trace: trace.clone(),
            label: format!("{number} {}", about.plain()).trim_end().into(),
            column: RegionColumn::Steps,
        })))
    }

    /// The marks around each cell in some of a grid's columns. Cells that show one thing share a region.
    pub fn of_table(&mut self, grid: &Grid, columns: &[ColumnSize]) -> Vec<Vec<RegionMarks>> {
        if !self.is_wanted {
            return Vec::new();
        }
        let table = self.all.len();
        let mut rows = Vec::new();
        for row in &grid.rows {
            let cells: Vec<_> = columns.iter().map(|size| &row[size.index]).collect();
            let mut marks = Vec::new();
            for run in cells.chunk_by(|a, b| a.trace == b.trace) {
                let start = marks.len();
                let mut of_run = RegionMarks::default();
                if let Some(trace) = &run[0].trace {
                    // A value that stands alone goes by the name of its row.
                    let named = if run.len() == 1 { cells[0] } else { run[0] };
                    of_run = self.add(Region::Text(TextRegion {
                        trace: Arc::unwrap_or_clone(trace.clone()),
                        label: named.text.plain().to_string(),
                        column: RegionColumn::Cells { table, start },
                    }));
                }
                marks.resize(start + run.len(), of_run);
            }
            rows.push(marks);
        }
        rows
    }

    /// A sheet's columns are each one text, so its rows cannot be marked themselves.
    pub fn mark_sheet(&mut self, sheet: &mut SheetFields) {
        let rows = std::mem::take(&mut sheet.traced_rows);
        if self.is_wanted
            && let Some(picture) = sheet.pictures.first_mut()
        {
            let RegionMarks { start, end } = self.add(Region::Sheet(SheetAnchor {
                corner: [picture.x, picture.y],
                width: picture.width,
                rows,
            }));
            picture.path = format!("{}{}{}", start.0, picture.path, end.0);
        }
    }

    /// The source without its marks, and the stretches that they enclosed, in order.
    pub fn strip(&self, marked: &str) -> (String, Vec<Stretch>) {
        let mut source = String::with_capacity(marked.len());
        let mut stretches = Vec::new();
        let mut pieces = marked.split(BEFORE_NUMBER);
        source += pieces.next().unwrap_or_default();
        for piece in pieces {
            let Some((region, inside, after)) = self.parse(piece) else {
                // It is a template's own character, and no mark.
                source.push(BEFORE_NUMBER);
                source += piece;
                continue;
            };
            let start = source.len();
            source += inside;
            stretches.push(Stretch {
                region,
                bytes: start..source.len(),
            });
            source += after;
        }
        (source, stretches)
    }

    /// A region's number, what it encloses and what follows it.
    fn parse<'p>(&self, piece: &'p str) -> Option<(usize, &'p str, &'p str)> {
        let (number, rest) = piece.split_once(AFTER_NUMBER)?;
        let (inside, after) = rest.split_once(END)?;
        let region = number.parse().ok()?;
        (region < self.all.len()).then_some((region, inside, after))
    }
}

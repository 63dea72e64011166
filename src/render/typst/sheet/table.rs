//! One table of a sheet, with its columns sized and its cells broken into lines.

use std::ops::Range;

use super::lines::Words;
use super::marks::{Edge, Face, Ink, SheetFields, SheetRow, TextLine};
use crate::document::{Grid, GridCell};
use crate::engine::Status;
use crate::formula::typeset::Prose;

/// In ems, between two columns.
const GAP: f64 = 0.9;
/// In ems, between a column with no header and the one that it belongs to.
const CLOSE_GAP: f64 = 0.3;
/// In ems, inside each side of the table.
const INSET: f64 = 0.3;
/// In ems, the bar that a utilisation of 1 has.
const BAR: f64 = 3.0;
/// Headers and failures are in bold type, which is this much wider.
const BOLD: f64 = 1.1;
/// In lines, between the headers and the rule under them.
const UNDER_HEADER: f64 = 0.1;

/// A table that is ready to be drawn, whole or some rows at a time.
pub struct SheetTable<'g> {
    grid: &'g Grid,
    columns: Vec<Column>,
    width: f64,
    /// How many lines each row takes.
    heights: Vec<usize>,
}

/// One column, with the markup of the lines of its header and of each cell.
struct Column {
    /// In points from the table's left.
    left: f64,
    right: f64,
    is_right: bool,
    has_bars: bool,
    header: Vec<TextLine>,
    cells: Vec<Vec<TextLine>>,
}

/// A column's text, before it is given a width. Widths are in ems.
struct ColumnText {
    header: Words,
    cells: Vec<Words>,
    cell_widths: Vec<f64>,
    natural: f64,
    is_right: bool,
    has_bars: bool,
    /// It has no header, and stands close before the next column.
    is_attached: bool,
}

impl<'g> SheetTable<'g> {
    /// `None` if its numbers alone need more than `width`.
    pub fn new(grid: &'g Grid, width: f64, size: f64) -> Option<Self> {
        let texts: Vec<_> = (0..grid.columns.len())
            .map(|index| ColumnText::new(grid, index))
            .collect();
        let gaps: f64 = texts[..texts.len() - 1].iter().map(ColumnText::gap).sum();
        let room = width / size - gaps - 2.0 * INSET;
        let widths = column_widths(&texts, room)?;
        let open_gaps = texts[..texts.len() - 1]
            .iter()
            .filter(|text| !text.is_attached)
            .count();
        let spare = room - widths.iter().sum::<f64>();
        // Sentences in the last column start close to what they are about.
        let stretch = if grid.ends_in_prose {
            0.0
        } else {
            spare / open_gaps.max(1) as f64
        };

        let mut columns = Vec::new();
        let mut left = INSET;
        for (index, (text, width)) in texts.iter().zip(widths).enumerate() {
            let cells = text.cells.iter().zip(&grid.rows);
            let cells = cells.map(|(words, row)| cell_lines(words, row.get(index), width));
            columns.push(Column {
                left: left * size,
                right: (left + width) * size,
                is_right: text.is_right,
                has_bars: text.has_bars,
                header: Face::Header.lines(text.header.lines(width / BOLD)),
                cells: cells.collect(),
            });
            left += width + text.gap() + if text.is_attached { 0.0 } else { stretch };
        }
        let heights = (0..grid.rows.len()).map(|row| {
            let lines = columns.iter().map(|column| column.cells[row].len());
            lines.max().unwrap_or(0).max(1)
        });
        Some(Self {
            grid,
            heights: heights.collect(),
            columns,
            width,
        })
    }

    pub fn wraps(&self) -> bool {
        self.heights.iter().any(|lines| *lines > 1)
    }

    pub fn all_rows(&self) -> Range<usize> {
        0..self.heights.len()
    }

    /// The rows in two runs of a like height.
    pub fn halves(&self) -> [Range<usize>; 2] {
        let total: usize = self.heights.iter().sum();
        let mut cut = 0;
        let mut above = 0;
        while 2 * above < total {
            above += self.heights[cut];
            cut += 1;
        }
        [0..cut, cut..self.heights.len()]
    }

    /// Draws the header and some rows, and returns where they end.
    pub fn draw(&self, sheet: &mut SheetFields, rows: Range<usize>, left: f64, top: f64) -> f64 {
        let pitch = sheet.pitch;
        let header_lines = self
            .columns
            .iter()
            .map(|column| column.header.len())
            .max()
            .unwrap_or(0);
        let body_top = top + (header_lines as f64 + UNDER_HEADER) * pitch;
        sheet.heavy_rules.rule(left, self.width, body_top);
        let mut y = body_top;
        for row in rows.clone() {
            self.shade_row(sheet, row, left, y);
            let height = self.heights[row] as f64 * pitch;
            if let Some(first) = self.grid.rows[row].first()
                && let Some(trace) = &first.trace
            {
                sheet.traced_rows.push(SheetRow {
                    trace: trace.clone(),
                    label: first.text.plain().clone(),
                    corner: [left, y],
                    size: [self.width, height],
                });
            }
            y += height;
            sheet.light_rules.rule(left, self.width, y);
        }
        for column in &self.columns {
            let mut lines = vec![TextLine::default(); header_lines - column.header.len()];
            lines.extend_from_slice(&column.header);
            for row in rows.clone() {
                let end = lines.len() + self.heights[row];
                lines.extend_from_slice(&column.cells[row]);
                lines.resize(end, TextLine::default());
            }
            let (x, edge) = if column.is_right {
                (column.right, Edge::Right)
            } else {
                (column.left, Edge::Left)
            };
            sheet.text(left + x, top + UNDER_HEADER * pitch, edge, &lines);
        }
        y
    }

    /// Tints a row whose last cell needs attention, and draws the bar of its utilisation.
    fn shade_row(&self, sheet: &mut SheetFields, row: usize, left: f64, top: f64) {
        let cells = &self.grid.rows[row];
        let (pitch, size) = (sheet.pitch, sheet.size);
        let status = cells.iter().filter_map(|cell| cell.status).min();
        if let Some(status) = status.filter(|status| status.needs_attention()) {
            sheet.patch(
                [left, top],
                [self.width, self.heights[row] as f64 * pitch],
                status,
                Ink::Tint,
            );
        }
        for (column, cell) in self.columns.iter().zip(cells) {
            if column.has_bars
                && let (Some(utilisation), Some(status)) = (cell.utilisation, cell.status)
            {
                let corner = [left + column.left, top + 0.34 * pitch];
                let (length, height) = (BAR * size, 0.32 * pitch);
                sheet.patch(corner, [length, height], Status::Calculated, Ink::Tint);
                sheet.patch(
                    corner,
                    [length * utilisation.min(1.0), height],
                    status,
                    Ink::Solid,
                );
            }
        }
    }
}

impl ColumnText {
    fn new(grid: &Grid, index: usize) -> Self {
        let column = &grid.columns[index];
        let mut header = column.header.clone();
        if !column.unit.is_empty() {
            header = header.then(" ", &Prose::text(format!("({})", column.unit)));
        }
        let is_attached = header.is_empty() && index + 1 < grid.columns.len();
        let header = Words::of_prose(&header);
        let mut cells = Vec::new();
        let mut cell_widths = Vec::new();
        for row in &grid.rows {
            let cell = row.get(index);
            let words = cell
                .map(|cell| Words::of_prose(&cell.text))
                .unwrap_or_default();
            cell_widths.push(words.width() * weight(cell));
            cells.push(words);
        }
        let mut widest = cell_widths.iter().copied().fold(0.0, f64::max);
        let has_bars = grid.column(index).any(|cell| cell.utilisation.is_some());
        if has_bars {
            widest += BAR + 2.0 * CLOSE_GAP;
        }
        Self {
            natural: widest.max(header.width() * BOLD),
            header,
            cells,
            cell_widths,
            is_right: is_attached || has_bars || grid.is_numeric(index),
            has_bars,
            is_attached,
        }
    }

    fn gap(&self) -> f64 {
        if self.is_attached { CLOSE_GAP } else { GAP }
    }
}

/// Numbers keep their width. The columns of words give way together, or all but one of them if that takes fewer lines.
fn column_widths(texts: &[ColumnText], room: f64) -> Option<Vec<f64>> {
    let mut best = narrowed(texts, room, None)?;
    let wrapping = (0..texts.len()).filter(|index| best[*index] < texts[*index].natural);
    for spared in Vec::from_iter(wrapping) {
        if let Some(widths) = narrowed(texts, room, Some(spared))
            && line_count(texts, &widths) < line_count(texts, &best)
        {
            best = widths;
        }
    }
    Some(best)
}

/// The widest columns of words, but for the `spared` one, give way until all fit in `room`.
fn narrowed(texts: &[ColumnText], room: f64, spared: Option<usize>) -> Option<Vec<f64>> {
    /// In ems: words are not wrapped closer than this.
    const NARROWEST: f64 = 5.0;
    const STEP: f64 = 0.25;
    let mut limit = room;
    while limit >= NARROWEST {
        let widths = texts.iter().enumerate().map(|(index, text)| {
            if text.is_right || spared == Some(index) {
                text.natural
            } else {
                text.natural.min(limit)
            }
        });
        if widths.clone().sum::<f64>() <= room {
            return Some(widths.collect());
        }
        limit -= STEP;
    }
    None
}

/// About how many lines the rows take, from the widths of their cells alone.
fn line_count(texts: &[ColumnText], widths: &[f64]) -> f64 {
    let mut count = 0.0;
    for row in 0..texts[0].cells.len() {
        let columns = texts.iter().zip(widths);
        let lines = columns.map(|(text, width)| (text.cell_widths[row] / width).ceil());
        count += lines.fold(1.0, f64::max);
    }
    count
}

fn face(cell: Option<&GridCell>) -> Face {
    match cell.map(|cell| (cell.status, cell.utilisation)) {
        Some((Some(status), None)) => Face::Status(status),
        Some((Some(Status::Fail), Some(_))) => Face::Bold,
        _ => Face::Plain,
    }
}

/// How much wider than plain text a cell is set.
fn weight(cell: Option<&GridCell>) -> f64 {
    if face(cell) == Face::Bold { BOLD } else { 1.0 }
}

fn cell_lines(words: &Words, cell: Option<&GridCell>, room: f64) -> Vec<TextLine> {
    face(cell).lines(words.lines(room / weight(cell)))
}

//! The document's tables, with their captions.

use super::look::Look;
use super::table::{Cell, Table};
use super::text::runs;
use super::writer::{Tone, Writer};
use super::xml::{Format, Paragraph, Twips, paragraph, run, styled};
use crate::document::{Audience, Grid, GridCell, RichText, TableBlock};
use crate::engine::Status;
use crate::formula::typeset::{Prose, Span};
use crate::render::layout::columns::{ColumnSize, parts, squared};
use crate::render::layout::metrics::{widest_word, width};

/// The type and the styles of one kind of table.
struct TableType {
    /// In twips. Columns are measured in the PDF's face, whose digits are narrower, so this is more than the size.
    em: f64,
    table_style: &'static str,
    heading_style: &'static str,
    unit_style: &'static str,
    text_style: &'static str,
}

impl TableType {
    fn of(grid: &Grid) -> Self {
        if grid.is_dense {
            Self {
                em: 138.0,
                table_style: "DenseTable",
                heading_style: "DenseHeading",
                unit_style: "DenseUnit",
                text_style: "DenseText",
            }
        } else {
            Self {
                em: 170.0,
                table_style: "ReportTable",
                heading_style: "TableHeading",
                unit_style: "TableUnit",
                text_style: "TableText",
            }
        }
    }
}

/// Bold type is this much wider.
const BOLD: f64 = 1.1;
/// A table with more rows may break across pages. Rows that wrap may be tall, so fewer make it long.
const LONG: usize = 14;
const LONG_IF_WRAPPED: usize = 9;
/// A long table leaves at least this many rows on each side of a break.
const ROWS_TOGETHER: usize = 3;

pub fn table(writer: &mut Writer, table: &TableBlock) -> String {
    let is_printed = match table.audience {
        Audience::All => true,
        Audience::Brief => writer.look != Look::Audit,
        Audience::Audit => writer.look == Look::Audit,
        Audience::Sheet => writer.look != Look::Appendix,
    };
    if !is_printed {
        return String::new();
    }
    let grid = squared(table.grid.clone());
    let mut xml = String::new();
    for (index, columns) in parts(&grid).iter().enumerate() {
        if !table.number.is_empty() && index == 0 {
            let label = writer.label("Table", &table.number, table.serial);
            let caption = prose(&grid.caption, Format::default());
            xml += &paragraph("TableCaption", &(label + &caption));
        } else if !table.number.is_empty() {
            let number = writer.printed_number(&table.number, table.serial);
            let label = styled("Strong", &format!("Table {number} "));
            xml += &paragraph("TableCaption", &(label + &run("continued")));
        }
        xml += &part(
            writer.look,
            &grid,
            columns,
            widths(&grid, columns, writer.width),
        );
    }
    xml
}

/// A table with no caption that is just as wide as `room`.
pub fn filling(look: Look, grid: &Grid, room: Twips) -> String {
    let grid = squared(grid.clone());
    let mut xml = String::new();
    for columns in parts(&grid) {
        let mut widths = widths(&grid, &columns, room);
        let spare = room - widths.iter().sum::<Twips>();
        // Sentences in the last column start close to what they are about.
        let first = if grid.ends_in_prose {
            widths.len() - 1
        } else {
            0
        };
        let share = spare / (widths.len() - first) as Twips;
        for width in &mut widths[first..] {
            *width += share;
        }
        xml += &part(look, &grid, &columns, widths);
    }
    xml
}

pub fn prose(text: &Prose, format: Format) -> String {
    runs(&RichText::prose(text), format)
}

fn part(look: Look, grid: &Grid, columns: &[ColumnSize], widths: Vec<Twips>) -> String {
    let kind = TableType::of(grid);
    let wraps = columns
        .iter()
        .zip(&widths)
        .any(|(size, width)| size.natural * kind.em > f64::from(*width));
    let mut table = Table::new(kind.table_style, widths);
    table.has_total = grid.has_total;
    let mut header = Vec::new();
    for size in columns {
        let column = &grid.columns[size.index];
        let mut form = Paragraph::styled(kind.heading_style);
        form.is_flush_right = size.is_numeric;
        let mut text = form.holding(&prose(&column.header, Format::default()));
        if !column.unit.is_empty() {
            form.style = kind.unit_style;
            text += &form.holding(&run(&column.unit));
        }
        header.push(Cell {
            has_left_rule: starts_run(grid, size),
            ..text.into()
        });
    }
    table.header(header);

    let count = grid.rows.len();
    let is_long = count > if wraps { LONG_IF_WRAPPED } else { LONG };
    for (index, row) in grid.rows.iter().enumerate() {
        let is_near_end = index + 1 < ROWS_TOGETHER || index + ROWS_TOGETHER >= count;
        let mut cells = Vec::new();
        for size in columns {
            let mut form = Paragraph::styled(kind.text_style);
            // A symbol stands next to its value, which is in the following column.
            let leads_to_value = row[size.index].text.plain().trim_end().ends_with('=');
            form.is_flush_right = size.is_numeric || leads_to_value;
            form.keeps_with_next = index + 1 < count && (is_near_end || !is_long);
            cells.push(Cell {
                has_left_rule: starts_run(grid, size),
                ..cell(look, form, &row[size.index])
            });
        }
        table.row(cells);
    }
    table.finish()
}

/// Whether a column starts a later run of a table that is folded side by side.
fn starts_run(grid: &Grid, size: &ColumnSize) -> bool {
    let header = grid.columns[size.index].header.plain();
    size.index > 0 && !header.is_empty() && header == grid.columns[0].header.plain()
}

/// Each column is as wide as its text. If that is more than `room`, the widest ones wrap.
fn widths(grid: &Grid, columns: &[ColumnSize], room: Twips) -> Vec<Twips> {
    let em = TableType::of(grid).em;
    let room_in_ems = f64::from(room) / em;
    let header = |size: &ColumnSize| grid.columns[size.index].header.plain();
    let least: Vec<_> = columns
        .iter()
        .map(|size| widest_word(header(size)) * BOLD)
        .collect();
    let mut ems = Vec::new();
    // In quarters of an em.
    for widest in (0..=4 * room_in_ems as u32).rev() {
        let each = columns.iter().zip(&least);
        ems = each
            .map(|(size, least)| size.within(f64::from(widest) / 4.0).max(*least) + size.padding)
            .collect();
        if ems.iter().sum::<f64>() <= room_in_ems {
            break;
        }
    }
    // What is left lets headers stand on one line.
    let mut spare = room_in_ems - ems.iter().sum::<f64>();
    for (size, own) in columns.iter().zip(&mut ems) {
        let lacking = width(header(size)) * BOLD + size.padding - *own;
        if (0.0..spare).contains(&lacking) {
            *own += lacking;
            spare -= lacking;
        }
    }
    let scale = em.min(f64::from(room) / ems.iter().sum::<f64>());
    ems.iter().map(|own| (own * scale) as Twips).collect()
}

fn cell(look: Look, form: Paragraph, cell: &GridCell) -> Cell {
    let (style, fill) = match (cell.status, cell.utilisation) {
        (None, _) => (None, None),
        (Some(status), None) => (Some(Tone::of(status).mark_style), None),
        (Some(Status::Fail), Some(_)) => (Some("FailingValue"), Some("A31F1F".into())),
        (Some(Status::Pass), Some(utilisation)) => (None, Some(shade(utilisation))),
        (Some(status), Some(_)) => (None, Some(Tone::of(status).fill.into())),
    };
    let format = style.map(Format::styled).unwrap_or_default();
    let text = if look == Look::Appendix {
        prose(&without_sections(&cell.text), format)
    } else {
        prose(&cell.text, format)
    };
    Cell {
        fill,
        ..form.holding(&text).into()
    }
}

/// From white at no load to blue at the limit.
fn shade(utilisation: f64) -> String {
    let level = utilisation.clamp(0.0, 1.0);
    let [red, green, blue] =
        [143.0, 176.0, 216.0].map(|full: f64| (255.0 + (full - 255.0) * level).round() as u8);
    format!("{red:02X}{green:02X}{blue:02X}")
}

/// The coverage table ends a cell with "See 3.2.", and an appendix does not print those numbers.
fn without_sections(text: &Prose) -> Prose {
    let mut spans = text.spans().to_vec();
    if let Some(Span::Text(words)) = spans.last_mut()
        && let Some(at) = words.rfind("See\u{a0}")
    {
        words.truncate(at);
    }
    Prose::new(spans)
}

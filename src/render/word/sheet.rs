//! A wall's sheet: its tables and figures, set closely and some side by side.

use super::grids::{filling, prose};
use super::table::{Cell, Table};
use super::text::plain_runs;
use super::writer::{Tone, Writer};
use super::xml::{Format, Twips, millimetres, paragraph};
use crate::document::{Block, Chapter, FigureBlock, Grid, SheetPart};
use crate::engine::Status;
use crate::render::layout::columns::{parts, squared};

/// Between two parts that stand side by side.
const GUTTER: Twips = 240;
/// In points. A drawing no wider than this stands beside the diagram, and the design goes below them.
const NARROW_DRAWING: i32 = 300;
/// Twips to a point of a figure, which is drawn large enough to be reduced.
const FIGURE_SCALE: Twips = 14;
const TALLEST_FIGURE_MM: f64 = 70.0;
/// Fewer rows of detailing than this are not set in two runs.
const FEW_ROWS: usize = 4;
/// A sheet with no more rows than this fits its page in the type of ordinary tables.
const MAX_ROWS_IN_FULL_TYPE: usize = 20;

pub fn sheet(writer: &mut Writer, chapter: &Chapter) -> String {
    let mut design = None;
    let mut drawing = None;
    let mut diagram = None;
    let mut head = String::new();
    let mut tables = String::new();
    let is_light = is_light(chapter);
    let sized = |grid: &Grid| Grid {
        is_dense: !is_light,
        ..grid.clone()
    };
    for (part, block) in chapter.sheet.iter().zip(&chapter.blocks) {
        match (part, block) {
            (SheetPart::Verdict, Block::Table(table)) => head += &tiles(writer, &table.grid),
            (SheetPart::Design, Block::Table(table)) => design = Some(sized(&table.grid)),
            (SheetPart::Detailing, Block::Table(table)) => {
                tables += &filling(writer.look, &in_two_runs(&sized(&table.grid)), writer.width);
            }
            (_, Block::Table(table)) => {
                tables += &filling(writer.look, &sized(&table.grid), writer.width);
            }
            (SheetPart::Diagram, Block::Figure(figure)) => diagram = Some(figure),
            (_, Block::Figure(figure)) => drawing = Some(figure),
            _ => unreachable!("a sheet has only tables and figures"),
        }
    }
    let (look, width) = (writer.look, writer.width);
    let design_in = |room| {
        design
            .as_ref()
            .map(|grid| filling(look, grid, room))
            .unwrap_or_default()
    };
    let Some(diagram) = diagram else {
        return head + &figure(writer, drawing, width) + &design_in(width) + &tables;
    };
    let diagram_width = (FIGURE_SCALE * diagram.width_in_points).min(width / 2);
    let beside = width - diagram_width - GUTTER;
    let left = if drawing.is_some_and(|one| one.width_in_points <= NARROW_DRAWING) {
        tables.insert_str(0, &design_in(width));
        figure(writer, drawing, beside)
    } else {
        head += &figure(writer, drawing, width);
        design_in(beside)
    };
    let mut pair = Table::new("SideBySide", vec![beside + GUTTER, diagram_width]);
    pair.row([
        left.into(),
        figure(writer, Some(diagram), diagram_width).into(),
    ]);
    head + &pair.finish() + &tables
}

/// Whether a sheet's tables are short and narrow enough to do without small type.
fn is_light(chapter: &Chapter) -> bool {
    let mut rows = 0;
    for block in &chapter.blocks[..chapter.sheet.len()] {
        let Block::Table(table) = block else { continue };
        let in_full_type = squared(Grid {
            is_dense: false,
            ..table.grid.clone()
        });
        if parts(&in_full_type).len() > 1 {
            return false;
        }
        rows += table.grid.rows.len();
    }
    rows <= MAX_ROWS_IN_FULL_TYPE
}

/// A tile for the wall's status, and one for each kind of check.
fn tiles(writer: &Writer, grid: &Grid) -> String {
    let count = grid.columns.len();
    let mut table = Table::new("Tiles", vec![writer.width / count as Twips; count]);
    let mut cells = Vec::new();
    for (place, (column, cell)) in grid.columns.iter().zip(&grid.rows[0]).enumerate() {
        let status = cell
            .status
            .filter(|status| place == 0 || status.needs_attention());
        let tone = Tone::of(status.unwrap_or(Status::Calculated));
        let format = status
            .map(|_| Format::styled(tone.colour_style))
            .unwrap_or_default();
        let name = paragraph("FieldName", &prose(&column.header, Format::default()));
        cells.push(Cell {
            fill: Some(tone.fill.into()),
            ..(name + &paragraph("Tile", &prose(&cell.text, format))).into()
        });
    }
    table.row(cells);
    table.finish()
}

fn in_two_runs(grid: &Grid) -> Grid {
    let folded = squared(squared(grid.clone()).folded(2));
    if grid.rows.len() >= FEW_ROWS && parts(&folded).len() == 1 {
        folded
    } else {
        grid.clone()
    }
}

fn figure(writer: &mut Writer, figure: Option<&FigureBlock>, room: Twips) -> String {
    let Some(figure) = figure else {
        return String::new();
    };
    let size = [
        room.min(FIGURE_SCALE * figure.width_in_points),
        millimetres(TALLEST_FIGURE_MM),
    ];
    let drawing = writer.drawing(&figure.path, size, &figure.caption.plain());
    let caption =
        writer.label("Figure", &figure.number, figure.serial) + &plain_runs(&figure.caption);
    paragraph("SheetFigure", &drawing) + &paragraph("SheetCaption", &caption)
}

//! Tables as a template sees them. Widths are in ems of the tables' type.

use super::escape::escape;
use super::markup::Markup;
use super::regions::Regions;
use super::variables::{BlockFields, CellFields, ColumnFields, TableFields};
use crate::document::{Audience, Block, Grid, GridCell, RichText, TableBlock};
use crate::formula::typeset::{Prose, Span};
use crate::render::layout::columns::{
    BOLD, ColumnSize, parts, room, squared, status_scale, widest_allowed,
};
use crate::render::layout::metrics::{breakable, sure_width, width};

/// An allowance for kerning and rounding.
const SLACK: f64 = 0.15;

/// One table, or several of a like width that each repeat the first column.
pub fn table(mut table: TableBlock, regions: &mut Regions) -> Vec<BlockFields> {
    table.grid = squared(table.grid);
    let mut blocks = Vec::new();
    for (index, columns) in parts(&table.grid).iter().enumerate() {
        let mut fields = part(&table, columns);
        fields.regions = regions.of_table(&table.grid, columns);
        if index > 0 && !table.grid.caption.is_empty() {
            fields.caption = Markup(escape("continued"));
        }
        blocks.push(BlockFields::Table(fields));
    }
    blocks
}

/// How many blocks a template gets for one of a sheet's, since a wide table is split.
pub fn block_count(block: &Block) -> usize {
    match block {
        Block::Table(table) => parts(&table.grid).len(),
        _ => 1,
    }
}

fn part(table: &TableBlock, sizes: &[ColumnSize]) -> TableFields {
    let grid = &table.grid;
    let widest = widest_allowed(sizes);
    let mut columns = Vec::new();
    for size in sizes {
        let column = &grid.columns[size.index];
        let wraps_at = size.wraps_at(widest);
        columns.push(ColumnFields {
            header: wrapped(&column.header, wraps_at),
            unit: column.unit.clone(),
            is_numeric: size.is_numeric,
            share: wraps_at.map_or(0, |width| (width + size.padding).round() as usize),
        });
    }
    let mut rows = Vec::new();
    for row in &grid.rows {
        let cells = sizes
            .iter()
            .map(|size| cell(&row[size.index], size.wraps_at(widest)));
        rows.push(cells.collect());
    }
    TableFields {
        number: table.number.clone(),
        serial: table.serial,
        caption: wrapped(&grid.caption, None),
        columns,
        rows,
        widths: sure_widths(grid, sizes).unwrap_or_default(),
        has_total: grid.has_total,
        is_dense: grid.is_dense,
        regions: Vec::new(),
        only: match table.audience {
            Audience::All => "",
            Audience::Brief => "brief",
            Audience::Audit => "audit",
            Audience::Sheet => "sheet",
        },
    }
}

fn cell(cell: &GridCell, wraps_at: Option<f64>) -> CellFields {
    let body = wrapped(&cell.text, wraps_at);
    match cell.status {
        Some(status) => CellFields::Marked {
            body,
            status,
            utilisation: cell.utilisation,
        },
        None => CellFields::Plain(body),
    }
}

/// With `wraps_at`, a word wider than that may break.
fn wrapped(text: &Prose, wraps_at: Option<f64>) -> Markup {
    let Some(room) = wraps_at else {
        return Markup::of(&RichText::prose(text));
    };
    let mut spans = text.spans().to_vec();
    for span in &mut spans {
        if let Span::Text(words) = span {
            *words = breakable(words, room);
        }
    }
    Markup::of(&RichText::prose(&Prose::new(spans)))
}

/// Each column's width, padding included, if no cell will wrap. Typst sets such a table three
/// times over unless it is told.
fn sure_widths(grid: &Grid, sizes: &[ColumnSize]) -> Option<Vec<f64>> {
    let mut widths = Vec::new();
    for size in sizes {
        let column = &grid.columns[size.index];
        let mut widest = (sure_width(&column.header)? * BOLD).max(width(&column.unit));
        for cell in grid.column(size.index) {
            let weight = if cell.utilisation.is_some() {
                BOLD
            } else {
                status_scale(grid, cell)
            };
            widest = widest.max(sure_width(&cell.text)? * weight);
        }
        widths.push(((widest + SLACK + size.padding) * 100.0).ceil() / 100.0);
    }
    (widths.iter().sum::<f64>() <= room(sizes)).then_some(widths)
}

//! Arranges a sheet's parts down the page, in the largest type that lets them fit.

use super::lines::Words;
use super::marks::{Edge, Face, Ink, Picture, SheetFields, rounded};
use super::table::SheetTable;
use crate::document::{Block, Chapter, FigureBlock, Grid, SheetPart};
use crate::engine::Status;
use crate::model::Paper;
use crate::render::typst::escape::escape;

/// Between two parts that stand side by side.
const GUTTER: f64 = 14.0;
const VERDICT_HEIGHT: f64 = 27.0;
/// A drawing no wider than this stands beside the diagram, and the design goes below them.
const NARROW_DRAWING: i32 = 300;
/// The scale of a diagram that leaves the design room beside it.
const LARGEST_DIAGRAM: f64 = 0.9;
/// A sheet that takes more than this share of its page has the page to itself.
const FULL: f64 = 0.7;
/// Fewer rows of detailing than this are not set in two runs.
const FEW_ROWS: usize = 4;

/// From the roomiest to the tightest.
const DENSITIES: [Density; 9] = [
    Density::new(8.5, 1.45, 1.0),
    Density::new(8.0, 1.4, 0.92),
    Density::new(7.5, 1.36, 0.86),
    Density::new(7.25, 1.28, 0.8),
    Density::new(7.0, 1.22, 0.75),
    Density::new(6.75, 1.2, 0.72),
    Density::new(6.5, 1.2, 0.7),
    Density::new(6.25, 1.18, 0.66),
    Density::new(6.0, 1.17, 0.62),
];

/// How closely a sheet is set.
#[derive(Clone, Copy)]
struct Density {
    /// Of the type, in points.
    size: f64,
    /// From one line to the next, in ems.
    pitch: f64,
    /// Of the figures, against the size that they are drawn at.
    scale: f64,
}

impl Density {
    const fn new(size: f64, pitch: f64, scale: f64) -> Self {
        Self { size, pitch, scale }
    }
}

/// A sheet as its parts are added.
struct SheetLayout<'c> {
    chapter: &'c Chapter,
    density: Density,
    sheet: SheetFields,
    /// Where the next part starts.
    top: f64,
}

/// `None` if the chapter has no sheet, or one that no type can fit on a page. Its blocks then flow as any others do.
pub fn fitted_sheet(chapter: &Chapter, paper: Paper) -> Option<SheetFields> {
    if chapter.sheet.is_empty() {
        return None;
    }
    // What the built-in page leaves under the chapter's heading.
    let [width, room] = match paper {
        Paper::A4 => [481.0, 668.0],
        Paper::Letter => [498.0, 618.0],
    };
    let fitting = |density: &Density| {
        SheetLayout::lay_out(chapter, *density, width).filter(|sheet| sheet.height <= room)
    };
    let too_roomy = DENSITIES.partition_point(|density| fitting(density).is_none());
    let mut sheet = fitting(DENSITIES.get(too_roomy)?)?;
    sheet.fills_page = sheet.height > FULL * room;
    Some(sheet)
}

impl<'c> SheetLayout<'c> {
    /// `None` if some table is too wide at this density.
    fn lay_out(chapter: &'c Chapter, density: Density, width: f64) -> Option<SheetFields> {
        let mut layout = Self {
            chapter,
            density,
            sheet: SheetFields {
                width,
                size: density.size,
                pitch: rounded(density.size * density.pitch),
                ..SheetFields::default()
            },
            top: 0.0,
        };
        layout.verdict(layout.grid(SheetPart::Verdict)?);
        layout.figures_and_design()?;
        for (part, block) in chapter.sheet.iter().zip(&chapter.blocks) {
            let Block::Table(table) = block else { continue };
            let bottom = match part {
                SheetPart::Detailing if table.grid.rows.len() >= FEW_ROWS => {
                    layout.in_two_runs(&table.grid)?
                }
                SheetPart::Verdict | SheetPart::Design | SheetPart::Loads => continue,
                _ => layout.table(&table.grid, width)?,
            };
            layout.end_part(bottom);
        }
        Some(layout.sheet)
    }

    fn block(&self, part: SheetPart) -> Option<&'c Block> {
        let place = self.chapter.sheet.iter().position(|known| *known == part)?;
        self.chapter.blocks.get(place)
    }

    fn grid(&self, part: SheetPart) -> Option<&'c Grid> {
        match self.block(part)? {
            Block::Table(table) => Some(&table.grid),
            _ => None,
        }
    }

    fn figure(&self, part: SheetPart) -> Option<&'c FigureBlock> {
        match self.block(part)? {
            Block::Figure(figure) => Some(figure),
            _ => None,
        }
    }

    fn end_part(&mut self, bottom: f64) {
        self.sheet.height = rounded(bottom);
        self.top = bottom + 0.75 * self.sheet.pitch;
    }

    /// A tile for the wall's status, and one for each kind of check.
    fn verdict(&mut self, grid: &Grid) {
        const SPACE: f64 = 4.0;
        const EDGE: f64 = 2.5;
        let count = grid.columns.len() as f64;
        let width = (self.sheet.width - SPACE * (count - 1.0)) / count;
        for (place, (column, cell)) in grid.columns.iter().zip(&grid.rows[0]).enumerate() {
            let left = place as f64 * (width + SPACE);
            let status = cell
                .status
                .filter(|status| place == 0 || status.needs_attention());
            let tone = status.unwrap_or(Status::Calculated);
            self.sheet
                .patch([left, 0.0], [width, VERDICT_HEIGHT], tone, Ink::Tint);
            if status.is_some() {
                self.sheet
                    .patch([left, 0.0], [EDGE, VERDICT_HEIGHT], tone, Ink::Solid);
            }
            let tile = format!(
                "#sheet-tile({}, [{}], [{}])",
                status.map_or("none".into(), |status| format!("\"{}\"", status.as_str())),
                escape(column.header.plain()),
                escape(cell.text.plain())
            );
            self.sheet
                .text(left + 7.0, 4.5, Edge::Left, &Face::Plain.lines(vec![tile]));
        }
        self.end_part(VERDICT_HEIGHT);
    }

    /// The drawing, the design, the diagram and the loads. The diagram has a narrow drawing beside it, or else the design.
    fn figures_and_design(&mut self) -> Option<()> {
        let drawing = self.figure(SheetPart::Drawing)?;
        let diagram = self.figure(SheetPart::Diagram);
        let mut design = self.grid(SheetPart::Design);
        let mut loads = self.grid(SheetPart::Loads);
        let (width, scale) = (self.sheet.width, self.density.scale);
        let is_narrow = drawing.width_in_points <= NARROW_DRAWING;
        if diagram.is_none() || !is_narrow {
            let bottom = self.picture(drawing, 0.0, width, scale);
            self.end_part(bottom);
        }
        if let Some(diagram) = diagram {
            let diagram_scale = scale.min(LARGEST_DIAGRAM);
            let diagram_width = f64::from(diagram.width_in_points) * diagram_scale;
            let beside = width - diagram_width - GUTTER;
            let right = self.picture(diagram, width - diagram_width, diagram_width, diagram_scale);
            let mut left = if is_narrow {
                self.picture(drawing, 0.0, beside, scale)
            } else {
                self.table(design.take()?, beside)?
            };
            if !is_narrow
                && let Some(grid) = loads.take_if(|grid| self.fits_unwrapped(grid, beside))
            {
                self.end_part(left);
                left = self.table(grid, beside)?;
            }
            self.end_part(left.max(right));
        }
        for grid in design.into_iter().chain(loads) {
            let bottom = self.table(grid, width)?;
            self.end_part(bottom);
        }
        Some(())
    }

    fn fits_unwrapped(&self, grid: &Grid, width: f64) -> bool {
        SheetTable::new(grid, width, self.density.size).is_some_and(|table| !table.wraps())
    }

    /// Centres a figure in `room`, with its caption under it, and returns where they end.
    fn picture(&mut self, figure: &FigureBlock, left: f64, room: f64, scale: f64) -> f64 {
        /// The size of a caption, against the sheet's type, as the template sets it.
        const SMALL: f64 = 0.9;
        let scale = scale.min(room / f64::from(figure.width_in_points));
        let width = f64::from(figure.width_in_points) * scale;
        self.sheet.pictures.push(Picture {
            x: rounded(left + (room - width) / 2.0),
            y: rounded(self.top),
            width: rounded(width),
            path: figure.path.clone(),
        });
        let top = self.top + f64::from(figure.height_in_points) * scale;
        let em = SMALL * self.density.size;
        let caption = Words::of(&figure.numbered_caption());
        let indent = (room - caption.width() * em).max(0.0) / 2.0;
        let lines = Face::Caption.lines(caption.lines(room / em));
        self.sheet.text(left + indent, top, Edge::Left, &lines);
        top + lines.len() as f64 * self.sheet.pitch
    }

    /// Returns where the table ends.
    fn table(&mut self, grid: &Grid, width: f64) -> Option<f64> {
        let table = SheetTable::new(grid, width, self.density.size)?;
        Some(table.draw(&mut self.sheet, table.all_rows(), 0.0, self.top))
    }

    fn in_two_runs(&mut self, grid: &Grid) -> Option<f64> {
        let width = (self.sheet.width - GUTTER) / 2.0;
        let Some(table) = SheetTable::new(grid, width, self.density.size) else {
            return self.table(grid, self.sheet.width);
        };
        let [first, second] = table.halves();
        let left = table.draw(&mut self.sheet, first, 0.0, self.top);
        let right = table.draw(&mut self.sheet, second, width + GUTTER, self.top);
        Some(left.max(right))
    }
}

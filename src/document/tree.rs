//! A report as chapters, sections and blocks, in no format.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::grid::Grid;
use super::note_title::NoteTitle;
use super::rich_text::RichText;
use super::steps::{RepeatBlock, StepBlock, VerdictBlock};
use crate::engine::Status;
use crate::methods::OwnMethod;
use crate::model::{FrontMatter, Paper, Project, Revision};
use crate::source::{Located, WarningKind};

/// A whole report, manual or record of changes.
#[derive(Default)]
pub struct Document {
    pub title: String,
    pub paper: Paper,
    pub project: Project,
    pub revisions: Vec<Revision>,
    pub logo: Option<Logo>,
    pub notes: RichText,
    pub status: Option<Status>,
    /// The statuses of the walls, in a sentence.
    pub tally: String,
    /// Whether the walls were checked to whole codes or only in part, in a sentence or two.
    pub coverage: String,
    /// The number of walls, with or without a chapter of their own.
    pub wall_count: usize,
    pub warnings: Vec<CoverWarning>,
    pub own_methods: Vec<OwnMethod>,
    pub summary: Chapter,
    pub basis: Chapter,
    pub walls: Vec<Chapter>,
    /// Tables and statistics across walls, or the chapters of a manual.
    pub chapters: Vec<Chapter>,
    pub scorecard: Option<Chapter>,
    /// Review comments, the register and the workbook's own methods.
    pub audit: Vec<Chapter>,
    /// Figures and pictures, by the paths that the blocks use.
    pub assets: BTreeMap<String, Arc<[u8]>>,
    /// The font files that the workbook names.
    pub fonts: Vec<Located>,
}

impl Document {
    /// An empty document under a workbook's title block.
    pub fn titled(front: &FrontMatter) -> Self {
        Self {
            title: front.title.clone(),
            paper: front.paper,
            project: front.project.clone(),
            revisions: front.revisions.clone(),
            fonts: front.fonts.clone(),
            ..Self::default()
        }
    }
}

/// The office's mark, for the cover and the title block.
#[derive(serde::Serialize)]
pub struct Logo {
    /// Among the document's assets.
    pub path: String,
    /// The width over the height.
    pub aspect: f64,
}

/// One of the workbook's warnings, for the first page.
pub struct CoverWarning {
    pub kind: WarningKind,
    pub body: RichText,
}

/// What stands under a heading of the first level.
#[derive(Default)]
pub struct Chapter {
    pub number: String,
    pub title: String,
    /// A wall's id, or in the manual a method's; empty for any other chapter.
    pub id: String,
    pub status: Option<Status>,
    /// What comes before the first section.
    pub blocks: Vec<Block>,
    pub sections: Vec<ChapterSection>,
    /// What each of the first blocks is, if they are a wall's sheet. A renderer may set them together on one page.
    pub sheet: Vec<SheetPart>,
}

/// What one table or figure is to a wall's sheet.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SheetPart {
    /// One row: the wall's status, and its utilisation in each kind of check.
    Verdict,
    Drawing,
    Design,
    Diagram,
    Loads,
    /// The checks of detailing that are met. Its rows are short enough to stand in two runs.
    Detailing,
    /// Any other table, which takes the whole width.
    Table,
}

/// What stands under a heading of the second level.
#[derive(Default)]
pub struct ChapterSection {
    pub number: String,
    pub title: String,
    /// A method's id; empty for any other section.
    pub method: String,
    pub status: Option<Status>,
    pub blocks: Vec<Block>,
    /// Those of the blocks that serve only to compare the method with tests. A submission leaves them out.
    pub comparison: Range<usize>,
}

/// One of the things that follow each other down the page.
pub enum Block {
    Text {
        body: RichText,
        keeps_with_next: bool,
    },
    /// A heading with no number, inside a section.
    Heading {
        body: RichText,
    },
    Note {
        title: NoteTitle,
        body: RichText,
    },
    /// A note that must not be missed.
    Warning {
        title: NoteTitle,
        body: RichText,
    },
    /// A reviewer's comment, and the response to it.
    Comment {
        by: String,
        text: RichText,
        response: RichText,
        is_open: bool,
    },
    /// Lines of a file, as they are written.
    Code {
        lines: Vec<String>,
    },
    /// Blocks that hold only under the condition in `head`.
    Group {
        head: RichText,
        reference: String,
        blocks: Vec<Block>,
    },
    Step(Box<StepBlock>),
    Repeat(RepeatBlock),
    Verdict(Box<VerdictBlock>),
    Figure(FigureBlock),
    Table(TableBlock),
}

/// A numbered drawing or chart.
pub struct FigureBlock {
    pub number: String,
    /// The figure's number when counted through the whole document.
    pub serial: usize,
    pub caption: RichText,
    /// The path of its SVG among the document's assets.
    pub path: String,
    pub width_in_points: i32,
    pub height_in_points: i32,
}

impl FigureBlock {
    /// As in "Figure 3.1. Section to scale".
    pub fn numbered_caption(&self) -> RichText {
        let mut caption = RichText::text(&format!("Figure\u{a0}{}. ", self.number));
        caption.append(self.caption.clone());
        caption
    }
}

/// A table, whole. A renderer splits one that is too wide for its page.
pub struct TableBlock {
    /// Empty for a table with no caption.
    pub number: String,
    /// The table's number when counted through the whole document.
    pub serial: usize,
    pub audience: Audience,
    pub grid: Grid,
}

/// Which kinds of report print a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    All,
    /// Every report but the one for a reviewer.
    Brief,
    /// Only the report for a reviewer.
    Audit,
    /// Every report that sets a wall's sheet as one page. In an appendix the inputs follow at once, and say the same.
    Sheet,
}

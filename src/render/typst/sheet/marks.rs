//! What the template draws on a sheet. Lengths are in points from its top left corner.

use std::fmt::Write;
use std::sync::Arc;

use serde::Serialize;

use crate::document::StepTrace;
use crate::engine::Status;
use crate::render::typst::markup::Markup;

/// A sheet, laid out. It stands for the first `block_count` blocks of its chapter.
#[derive(Serialize, Default)]
pub struct SheetFields {
    pub block_count: usize,
    /// Whether what follows it starts a new page.
    pub fills_page: bool,
    pub width: f64,
    pub height: f64,
    /// The size of its type.
    pub size: f64,
    /// From one line to the next.
    pub pitch: f64,
    /// In the order that they are painted.
    pub patches: Vec<Patches>,
    pub heavy_rules: Outline,
    pub light_rules: Outline,
    pub pictures: Vec<Picture>,
    pub texts: Vec<TextColumn>,
    /// The rows that show a check or a load.
    #[serde(skip)]
    pub traced_rows: Vec<SheetRow>,
}

/// A row of one of a sheet's tables.
pub struct SheetRow {
    pub trace: Arc<StepTrace>,
    /// The text of its first cell.
    pub label: Arc<str>,
    pub corner: [f64; 2],
    pub size: [f64; 2],
}

/// All the rectangles of one colour.
#[derive(Serialize)]
pub struct Patches {
    pub tone: Status,
    pub ink: Ink,
    pub outline: Outline,
}

/// The data of an SVG path. As shapes of Typst's own, a building's rules and bars would take a fifth of its memory.
#[derive(Serialize, Default)]
pub struct Outline(String);

/// How strong a colour is.
#[derive(Serialize, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "lowercase")]
pub enum Ink {
    Tint,
    Solid,
}

/// The side of a column that its lines are aligned on.
#[derive(Serialize, Clone, Copy, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub enum Edge {
    Left,
    Right,
}

/// A figure, by its top left corner.
#[derive(Serialize)]
pub struct Picture {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub path: String,
}

/// Lines of text, one under another.
#[derive(Serialize)]
pub struct TextColumn {
    /// Where the edge is that the lines are aligned on.
    pub x: f64,
    pub y: f64,
    pub edge: Edge,
    pub body: Markup,
}

/// One line of a column.
#[derive(Clone, Default)]
pub struct TextLine {
    pub face: Face,
    pub markup: String,
}

/// The type that a whole line is set in.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Face {
    #[default]
    Plain,
    Bold,
    Header,
    Caption,
    Status(Status),
}

impl Face {
    pub fn lines(self, markups: Vec<String>) -> Vec<TextLine> {
        let lines = markups.into_iter();
        lines
            .map(|markup| TextLine { face: self, markup })
            .collect()
    }

    fn set(self, markup: String) -> String {
        match self {
            Self::Plain => markup,
            Self::Bold => format!("#strong[{markup}]"),
            Self::Header => format!("#sheet-head[{markup}]"),
            Self::Caption => format!("#sheet-caption[{markup}]"),
            Self::Status(status) => format!("#sheet-mark(\"{}\")[{markup}]", status.as_str()),
        }
    }
}

impl SheetFields {
    /// Adds a column of lines, unless all are blank.
    pub(super) fn text(&mut self, x: f64, y: f64, edge: Edge, lines: &[TextLine]) {
        const NEW_LINE: &str = "#\"\\n\"";
        let has_text = |line: &TextLine| !line.markup.is_empty();
        let Some(first) = lines.iter().position(has_text) else {
            return;
        };
        let last = lines.iter().rposition(has_text).unwrap_or(first);
        let mut runs = Vec::new();
        for run in lines[first..=last].chunk_by(|a, b| a.face == b.face) {
            let markups: Vec<_> = run.iter().map(|line| line.markup.as_str()).collect();
            runs.push(run[0].face.set(markups.join(NEW_LINE)));
        }
        // Strings that meet become one, which Typst keeps as one element. In text, `"` and `#` are escaped.
        let body = runs.join(NEW_LINE).replace("\"#\"", "");
        self.texts.push(TextColumn {
            x: rounded(x),
            y: rounded(y + first as f64 * self.pitch),
            edge,
            body: Markup(body),
        });
    }

    pub(super) fn patch(
        &mut self,
        [x, y]: [f64; 2],
        [width, height]: [f64; 2],
        tone: Status,
        ink: Ink,
    ) {
        let place = self
            .patches
            .binary_search_by_key(&(ink, tone), |known| (known.ink, known.tone));
        let place = place.unwrap_or_else(|place| {
            let outline = Outline::default();
            self.patches.insert(place, Patches { tone, ink, outline });
            place
        });
        let path = &mut self.patches[place].outline.0;
        _ = write!(path, "M{x:.2} {y:.2}h{width:.2}v{height:.2}H{x:.2}z");
    }
}

impl Outline {
    /// Adds a line across.
    pub(super) fn rule(&mut self, left: f64, width: f64, y: f64) {
        _ = write!(self.0, "M{left:.2} {y:.2}h{width:.2}");
    }
}

/// To a hundredth of a point, which keeps the source short.
pub fn rounded(length: f64) -> f64 {
    (length * 100.0).round() / 100.0
}

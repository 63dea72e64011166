//! What a template is given. These names are public: `docs/templates.md` lists them.

use std::collections::BTreeMap;
use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Enumerator, Object, Serde};
use serde::Serialize;

use super::markup::Markup;
use super::regions::RegionMarks;
use super::rows::RowFields;
use super::sheet::SheetFields;
use crate::document::Logo;
use crate::engine::Status;
use crate::methods::OwnMethod;
use crate::model::{Project, Revision};
use crate::source::Located;
use crate::source::WarningKind;

/// Figures, pictures and other files, by the paths at which Typst finds them.
pub type Assets = BTreeMap<String, Arc<[u8]>>;

/// A document as a template sees it: fitted to the page, with its rich text as Typst markup.
#[derive(Serialize)]
pub struct Variables {
    pub(super) title: String,
    pub(super) paper: &'static str,
    pub(super) project: Project,
    pub(super) revisions: Vec<Revision>,
    /// The last revision, or a blank one.
    pub(super) revision: Revision,
    /// Not `logo`, which an office's template may well have set for itself.
    pub(super) workbook_logo: Option<Logo>,
    pub(super) notes: Markup,
    /// Set if the notes have pictures, which an appendix numbers in its own way.
    pub(super) appendix_notes: Option<Markup>,
    pub(super) status: Option<Status>,
    pub(super) tally: String,
    pub(super) coverage: String,
    pub(super) wall_count: usize,
    pub(super) warnings: Vec<WarningFields>,
    pub(super) own_methods: Vec<OwnMethod>,
    pub(super) summary: ChapterFields,
    pub(super) basis: ChapterFields,
    pub(super) walls: Vec<ChapterFields>,
    pub(super) chapters: Vec<ChapterFields>,
    pub(super) scorecard: Option<ChapterFields>,
    pub(super) audit: Vec<ChapterFields>,
    #[serde(skip)]
    pub(super) assets: Assets,
    #[serde(skip)]
    pub(super) fonts: Vec<Located>,
}

/// The fields of a warning on the first page.
#[derive(Serialize)]
pub struct WarningFields {
    pub id: WarningKind,
    pub body: Markup,
}

/// The fields of a chapter.
#[derive(Serialize)]
pub struct ChapterFields {
    pub number: String,
    pub title: String,
    pub id: String,
    pub status: Option<Status>,
    pub blocks: Vec<TemplateBlock>,
    /// How many of the last blocks stay on the page on which the chapter ends.
    pub held: usize,
    pub sections: Vec<SectionFields>,
    pub sheet: Option<SheetFields>,
}

/// The fields of a section.
#[derive(Serialize)]
pub struct SectionFields {
    pub number: String,
    pub title: String,
    pub method: String,
    pub status: Option<Status>,
    pub blocks: Vec<TemplateBlock>,
    /// The blocks from the first index up to the second are only for comparison with tests.
    pub comparison: [usize; 2],
    /// How many of the last blocks stay on the page on which the chapter ends.
    pub held: usize,
}

/// A block with its public fields, and with what only the built-in templates read of it.
pub struct TemplateBlock(pub BlockFields);

/// The public fields of each kind of block.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum BlockFields {
    Text {
        body: Markup,
        /// Set if `body` cites steps or has pictures, which an appendix numbers in its own way.
        #[serde(skip_serializing_if = "Option::is_none")]
        appendix_body: Option<Markup>,
        keeps_with_next: bool,
    },
    Heading {
        body: Markup,
    },
    Note {
        title: &'static str,
        body: Markup,
        #[serde(skip)]
        keeps_with_next_note: bool,
    },
    Warning {
        title: &'static str,
        body: Markup,
    },
    Comment {
        by: String,
        text: Markup,
        response: Markup,
        is_open: bool,
    },
    Code {
        lines: Vec<String>,
    },
    Group {
        head: Markup,
        reference: String,
        blocks: Vec<TemplateBlock>,
    },
    Step(StepFields),
    Verdict(VerdictFields),
    Figure {
        number: String,
        serial: usize,
        caption: Markup,
        path: String,
        width: i32,
    },
    Table(TableFields),
}

/// The fields of a numbered step.
#[derive(Serialize)]
pub struct StepFields {
    pub number: String,
    pub serial: usize,
    pub about: Markup,
    pub remarks: Markup,
    pub reference: String,
    pub is_given: bool,
    pub reason: String,
    pub arguments: Markup,
    pub equations: Vec<Markup>,
    /// How a submission sets the step, unless it has more than a description and its working.
    pub row: Option<RowFields>,
    pub gap: Markup,
    pub published: Vec<PublishedFields>,
    pub uses: Vec<UseFields>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<RegionMarks>,
}

/// The fields of an expected value beside its step.
#[derive(Serialize)]
pub struct PublishedFields {
    pub symbol: Markup,
    pub value: String,
    pub source: String,
    pub verdict: &'static str,
    pub status: Status,
    pub note: Markup,
}

/// The fields of a check or a limit of the range.
#[derive(Serialize)]
pub struct VerdictFields {
    pub number: String,
    pub about: Markup,
    pub reference: String,
    pub state: StateName,
    pub word: &'static str,
    pub equations: Vec<Markup>,
    /// Whether its one equation fits beside its title.
    pub is_short: bool,
    /// Set if the title fits beside the equations, in the columns of the steps.
    pub row: Option<RowFields>,
    pub cause: Markup,
    pub utilisation: String,
    pub uses: Vec<UseFields>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub region: Option<RegionMarks>,
    /// The status whose colour it takes.
    #[serde(skip)]
    pub tone: Option<Status>,
}

/// The states of a verdict that a template can tell apart.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum StateName {
    Holds,
    Fails,
    NotDone,
    InRange,
    OutOfRange,
}

/// The fields of a symbol that a step reads.
#[derive(Serialize)]
pub struct UseFields {
    pub symbol: Markup,
    pub target: String,
    pub place: String,
}

/// The fields of a table, or of one part of a table that is too wide for the page.
#[derive(Serialize)]
pub struct TableFields {
    pub number: String,
    pub serial: usize,
    pub caption: Markup,
    pub columns: Vec<ColumnFields>,
    pub rows: Vec<Vec<CellFields>>,
    /// In ems of the bundled text face. Empty unless every row is sure to be one line.
    pub widths: Vec<f64>,
    pub has_total: bool,
    pub is_dense: bool,
    /// `audit`, `brief` or `sheet` if only such a template should print it; otherwise empty.
    pub only: &'static str,
    /// The marks around each cell.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub regions: Vec<Vec<RegionMarks>>,
}

/// The fields of a table's column.
#[derive(Serialize)]
pub struct ColumnFields {
    pub header: Markup,
    pub unit: String,
    pub is_numeric: bool,
    /// The column's part of the width, if its text has to wrap; otherwise zero.
    pub share: usize,
}

/// A table's cell: bare markup, unless it has a status.
#[derive(Serialize)]
#[serde(untagged)]
pub enum CellFields {
    Plain(Markup),
    Marked {
        body: Markup,
        status: Status,
        utilisation: Option<f64>,
    },
}

impl Serialize for TemplateBlock {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (name, value) = match &self.0 {
            BlockFields::Verdict(verdict) => ("tone", Value::from(Serde(verdict.tone))),
            BlockFields::Note {
                keeps_with_next_note,
                ..
            } => ("keeps_with_next_note", Value::from(*keeps_with_next_note)),
            other => return other.serialize(serializer),
        };
        let listed = Value::from(Serde(&self.0));
        Value::from_object(WithPrivateField {
            listed,
            name,
            value,
        })
        .serialize(serializer)
    }
}

/// A map with one more field that it does not list, so that the field is no part of what users' templates rely on.
#[derive(Debug)]
struct WithPrivateField {
    listed: Value,
    name: &'static str,
    value: Value,
}

impl Object for WithPrivateField {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        if key.as_str() == Some(self.name) {
            return Some(self.value.clone());
        }
        self.listed.as_object()?.get_value(key)
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        match self.listed.as_object() {
            Some(listed) => listed.enumerate(),
            None => Enumerator::Empty,
        }
    }
}

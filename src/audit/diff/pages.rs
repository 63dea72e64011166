//! The changes as a PDF, to issue with a revision.

use super::change::{Change, ChangeKind, ChangedValue, Changes};
use super::labels::VersionLabels;
use super::version::ReportVersion;
use crate::audit::manifest::short_hash;
use crate::document::{ChapterBuilder, Document, Grid, GridCell, RichText, warnings};
use crate::formula::typeset::Prose;
use crate::render::typst::{Seal, Template, TypstReport};
use crate::source::Error;

/// Past this many results, only the main ones under the governing loads are printed.
const ALL_RESULTS_UP_TO: usize = 60;
const MAX_ROWS: usize = 2000;

/// Sets the changes under the title block of the new version.
pub fn changes_pdf(
    changes: &Changes,
    old: &ReportVersion,
    new: &ReportVersion,
) -> Result<Vec<u8>, Error> {
    let workbook = &new.evaluation.workbook;
    let front = &workbook.front;
    let mut document = Document::titled(front);
    let mut summary = ChapterBuilder::new(1, "What is compared", front.system);
    summarise(changes, [old, new], &mut summary);
    document.summary = summary.finish(&mut document);
    let labels = [old, new].map(VersionLabels::new);
    for (number, (kind, of_kind)) in (2..).zip(changes.by_kind()) {
        let mut pages = ChapterBuilder::new(number, kind.heading(), front.system);
        tabulate(kind, of_kind, &labels, &mut pages);
        let chapter = pages.finish(&mut document);
        document.chapters.push(chapter);
    }
    TypstReport::of(document)
        .render(
            &Template::BuiltIn("changes"),
            &Seal::default(),
            &workbook.files,
        )?
        .compile()
}

fn summarise(changes: &Changes, versions: [&ReportVersion; 2], pages: &mut ChapterBuilder) {
    warnings(pages, changes.warnings.iter().map(Into::into).collect());
    let mut grid = Grid::new(
        "",
        &[
            "",
            "File",
            "Revision",
            "Inputs SHA-256",
            "wallbook",
            "Walls",
            "Status",
        ],
    );
    for (side, version) in ["Old", "New"].into_iter().zip(versions) {
        let about = &version.about;
        let walls = version.walls(changes.only_wall.as_deref());
        let status = walls.values().map(|wall| wall.record.status).min();
        let hash = short_hash(&about.inputs_sha256);
        let count = walls.len().to_string();
        let cells = [
            side,
            &about.file,
            about.revision.as_deref().unwrap_or(""),
            &hash,
            &about.version,
            &count,
        ];
        grid.rows.push(
            cells
                .into_iter()
                .map(GridCell::from)
                .chain(status.map(GridCell::from))
                .collect(),
        );
    }
    pages.table(grid.without_empty_columns());
    if let Some(wall) = &changes.only_wall {
        pages.text(RichText::text(&format!(
            "One side holds wall {wall} alone, so no other wall is compared."
        )));
    }
    pages.text(match changes.changes.first().map(|change| change.kind) {
        None => "No input, method, override or result has changed.",
        Some(ChangeKind::Status) => {
            "The changes of status come first, and the worst of them at the top."
        }
        Some(_) => "No status has changed.",
    });
    pages.text("The same quantity in other units is no change. Notes, comments and the title block are not compared.");
}

fn tabulate(
    kind: ChangeKind,
    changes: &[Change],
    labels: &[VersionLabels; 2],
    pages: &mut ChapterBuilder,
) {
    let is_condensed = kind == ChangeKind::Result && changes.len() > ALL_RESULTS_UP_TO;
    let shown = changes
        .iter()
        .filter(|change| !is_condensed || change.is_headline)
        .take(MAX_ROWS);
    let mut grid = Grid::new(
        "",
        &["Wall", "Method", "Load", "What", "Old", "New", "Change"],
    );
    for change in shown {
        let mut row = row_of(change, labels);
        row.push(match (&change.old, &change.new) {
            (None, _) => "added".into(),
            (_, None) => "removed".into(),
            _ => change.percentage().unwrap_or_default().into(),
        });
        grid.rows.push(row);
    }
    let left = changes.len() - grid.rows.len();
    if left > 0 {
        let which = if is_condensed {
            "Each method’s main results are shown, under the loads that govern it before and after. "
        } else {
            ""
        };
        pages.lead(RichText::text(&format!(
            "{which}The text and JSON output list {left} more."
        )));
    }
    pages.table(grid.without_empty_columns());
}

/// Where a change is, and its old and new values.
fn row_of(change: &Change, [old, new]: &[VersionLabels; 2]) -> Vec<GridCell> {
    let method = new.method(change).or_else(|| old.method(change));
    let subject = new.subject(change).or_else(|| old.subject(change));
    let name = change.name.as_deref().unwrap_or("");
    let mut row = vec![
        change.wall.as_deref().unwrap_or("").into(),
        method.or(change.method.clone()).unwrap_or_default().into(),
        change.load.as_deref().unwrap_or("").into(),
        subject.unwrap_or_else(|| Prose::text(name)).into(),
    ];
    for (labels, side) in [(old, change.old.as_ref()), (new, change.new.as_ref())] {
        row.push(match side.and_then(|value| labels.phrase(change, value)) {
            Some(phrase) => phrase.into(),
            None => cell(side),
        });
    }
    row
}

fn cell(side: Option<&ChangedValue>) -> GridCell {
    let text = side.map_or("", |side| &side.text);
    let status = side.and_then(|side| side.status);
    match status {
        Some(_) => GridCell {
            status,
            ..text.replace('-', " ").to_uppercase().into()
        },
        None => text.into(),
    }
}

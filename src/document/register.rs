//! The reviewer's register: every comment, default, override, use out of range and departure,
//! and the text of the workbook's own methods.

use std::collections::BTreeSet;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;

use super::builder::ChapterBuilder;
use super::grid::{Grid, GridCell};
use super::notations::Notations;
use super::rich_text::RichText;
use super::tree::Block;
use super::worksheet::{Notice, NoticeKind, wall_notices};
use crate::formula::typeset::{Math, Prose};
use crate::results::{Evaluation, PlacedComment, comments_on};
use crate::source::{Origin, TextFile};

/// A row for a default names no more walls than this.
const MAX_NAMED: usize = 12;

/// What makes two walls' notices the same.
#[derive(PartialEq, Eq, Hash)]
struct NoticeKey {
    kind: NoticeKind,
    method: String,
    text: Arc<str>,
}

/// One notice of one method, and the walls that have it.
struct NoticeOnWalls<'e> {
    text: Prose,
    walls: IndexSet<&'e str>,
}

/// What makes two methods' notices share an entry.
#[derive(PartialEq, Eq, Hash)]
struct EntryKey<'e> {
    kind: NoticeKind,
    text: Arc<str>,
    walls: Vec<&'e str>,
}

/// One notice, with the methods that give it and the walls that have it.
pub struct RegisterEntry<'e> {
    pub kind: NoticeKind,
    pub text: Prose,
    /// Short titles. Empty for a notice of the wall itself.
    pub methods: Vec<String>,
    pub walls: Vec<&'e str>,
}

pub fn register(pages: &mut ChapterBuilder, evaluation: &Evaluation, covered: &[usize]) {
    let mut comments = Grid::new("", &["By", "On", "Comment", "Response", "State"]);
    for index in covered {
        comments
            .rows
            .extend(comments_on(evaluation, *index).iter().map(comment_row));
    }
    if !comments.rows.is_empty() {
        pages.section("Review comments");
        pages.table(comments);
    }

    pages.section("Defaults, overrides, ranges and departures");
    let mut notices = Grid::new("", &["Kind", "What, and in which methods", "Walls"]);
    for entry in register_entries(evaluation, covered) {
        notices.rows.push(notice_row(entry, covered.len()));
    }
    if notices.rows.is_empty() {
        pages.text("There are none.");
    } else {
        pages.table(notices);
    }

    own_methods(pages, evaluation);
}

fn comment_row(placed: &PlacedComment) -> Vec<GridCell> {
    let comment = placed.comment;
    let mut place = Prose::text(&comment.wall.text);
    if let Some(results) = placed.method {
        place = place.then(", ", &Prose::text(results.bound.short_title()));
    } else if let Some(method) = &comment.method {
        place = place.then(", ", &Prose::text(&method.text));
    }
    if let Some(leg) = &comment.leg {
        place = place.then(", leg ", &Prose::text(&leg.text));
    }
    if let (Some(results), Some(slot)) = (placed.method, placed.step) {
        let notation = results.bound.method.symbol(slot).notation.clone();
        place = place.then(", ", &Prose::math(Math::Symbol(notation)));
    }
    let state = if comment.is_open { "Open" } else { "Closed" };
    vec![
        comment.by.as_str().into(),
        place.into(),
        Prose::parse(&comment.text).into(),
        Prose::parse(comment.response.as_deref().unwrap_or("")).into(),
        state.into(),
    ]
}

/// The notices of some walls, the most important kind first.
pub fn register_entries<'e>(
    evaluation: &'e Evaluation,
    covered: &[usize],
) -> Vec<RegisterEntry<'e>> {
    // Methods that share a part say the same thing of the same walls.
    let mut merged = IndexMap::new();
    for (key, notice) in notices_by_method(evaluation, covered) {
        let walls = Vec::from_iter(notice.walls);
        let entry_key = EntryKey {
            kind: key.kind,
            text: key.text,
            walls: walls.clone(),
        };
        let entry = merged.entry(entry_key).or_insert(RegisterEntry {
            kind: key.kind,
            text: notice.text,
            methods: Vec::new(),
            walls,
        });
        if !key.method.is_empty() {
            entry.methods.push(key.method);
        }
    }
    merged.into_values().collect()
}

fn notice_row(entry: RegisterEntry, wall_count: usize) -> Vec<GridCell> {
    let walls = if entry.walls.len() == wall_count && wall_count > 1 {
        "All".into()
    } else {
        wall_names(entry.kind, &entry.walls)
    };
    let mut text = entry.text;
    if !entry.methods.is_empty() {
        text = text.then(" ", &Prose::text(format!("[{}]", entry.methods.join(", "))));
    }
    vec![entry.kind.describe().into(), text.into(), walls.into()]
}

/// The distinct notices, in order of kind and then of method.
fn notices_by_method<'e>(
    evaluation: &'e Evaluation,
    covered: &[usize],
) -> IndexMap<NoticeKey, NoticeOnWalls<'e>> {
    let workbook = &evaluation.workbook;
    let by_wall: Vec<_> = covered
        .par_iter()
        .map(|index| {
            let results = &evaluation.walls[*index];
            let mut notices = wall_notices(results, &workbook.walls[*index], workbook.front.system);
            let notations = Notations::of(results.methods().map(|one| &one.bound.method));
            for notice in &mut notices {
                notice.text = notations.prose(&notice.text);
            }
            notices
        })
        .collect();
    let mut distinct = IndexMap::new();
    for (index, notices) in covered.iter().zip(by_wall) {
        for Notice { kind, method, text } in notices {
            let key = NoticeKey {
                kind,
                method,
                text: text.plain().clone(),
            };
            let notice = distinct.entry(key).or_insert_with(|| NoticeOnWalls {
                text,
                walls: IndexSet::new(),
            });
            notice.walls.insert(workbook.walls[*index].id.text.as_str());
        }
    }
    distinct.sort_by(|a, _, b, _| (a.kind, &a.method).cmp(&(b.kind, &b.method)));
    distinct
}

/// A reviewer needs every wall that is overridden or out of range, but not every one with a default.
fn wall_names(kind: NoticeKind, names: &[&str]) -> String {
    if kind <= NoticeKind::Assumption || names.len() <= MAX_NAMED {
        return names.join(", ");
    }
    format!(
        "{} and {} more",
        names[..MAX_NAMED].join(", "),
        names.len() - MAX_NAMED
    )
}

/// The text of each method that the workbook defines.
fn own_methods(pages: &mut ChapterBuilder, evaluation: &Evaluation) {
    let mut printed = BTreeSet::new();
    for source in &evaluation.workbook.methods {
        let Origin::Text { file, range } = &source.node.origin else {
            continue;
        };
        let (first, last) = if source.file.is_some() {
            (1, file.line_of(file.text.len()))
        } else {
            let first = file.line_of(range.start);
            (first, last_line_of_method(file, first))
        };
        if printed.is_empty() {
            pages.section("The workbook’s own methods");
        }
        if printed.insert((file.name.clone(), first)) {
            pages.lead(RichText::text(&format!(
                "{}, from line {first}:",
                file.name
            )));
            let lines = (first..=last).map(|number| line(file, number).to_string());
            pages.push(Block::Code {
                lines: lines.collect(),
            });
        }
    }
}

/// A method written inside the workbook runs until the indentation falls below that of its first key.
fn last_line_of_method(file: &TextFile, first: usize) -> usize {
    let key_indent = line(file, first)
        .find(|c| !matches!(c, ' ' | '-'))
        .unwrap_or(0);
    let mut last = first;
    for number in first + 1..=file.line_of(file.text.len()) {
        let text = line(file, number);
        let content = text.trim_start_matches(' ');
        if content.is_empty() || content.starts_with('#') {
            continue;
        }
        if text.len() - content.len() < key_indent.max(1) {
            break;
        }
        last = number;
    }
    last
}

fn line(file: &TextFile, number: usize) -> &str {
    &file.text[file.line_range(number)]
}

//! Assembles a report from its chapters, and chooses the walls that get one.

use std::collections::BTreeMap;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::basis::basis;
use super::builder::ChapterBuilder;
use super::building::{piers_over_height, plans_of_storeys};
use super::coverage::coverage_statement;
use super::page_warnings::page_warnings;
use super::pictures::PictureFile;
use super::register::register;
use super::repeats::PrintedSteps;
use super::scope::ReportScope;
use super::scorecard::scorecard;
use super::serials::number_through;
use super::summary::{FIRST_WALL_CHAPTER, by_severity, summary};
use super::tree::{Chapter, Document, Logo};
use super::wall::{sheet_chapter, study_section, wall_chapter};
use crate::import::Workbook;
use crate::model::Detail;
use crate::results::{Evaluation, Scorecard};
use crate::source::{Error, Problems};
use crate::wording::wall_tally;

/// Past this many results in all, each table of loads shows only the worst few.
const MAX_TABULATED: usize = 3000;
const WORST_FEW: usize = 6;

/// A report as its chapters are added, with the faults found in them.
pub(super) struct ReportBuilder {
    pub document: Document,
    problems: Problems,
}

impl ReportBuilder {
    pub fn new(document: Document) -> Self {
        Self {
            document,
            problems: Problems::default(),
        }
    }

    pub fn add_logo(&mut self, workbook: &Workbook) {
        let Some(typed) = &workbook.front.logo else {
            return;
        };
        let read = PictureFile::read(&typed.text, &workbook.files);
        let read = read.map_err(|problem| problem.or_at(&typed.origin));
        if let Some(file) = self.problems.keep(read) {
            let path = format!("figures/logo.{}", file.ending);
            self.document.assets.insert(path.clone(), file.bytes);
            self.document.logo = Some(Logo {
                path,
                aspect: file.aspect,
            });
        }
    }

    pub fn finish_chapter(&mut self, mut pages: ChapterBuilder) -> Chapter {
        self.problems.append(std::mem::take(&mut pages.problems));
        pages.finish(&mut self.document)
    }

    pub fn finish(self) -> Result<Document, Error> {
        self.problems.into_result()?;
        Ok(self.document)
    }
}

/// The report of a workbook's results. It fails only if a picture cannot be read.
pub fn report(evaluation: &Evaluation, scope: ReportScope) -> Result<Document, Error> {
    let mut document = report_without_register(evaluation, scope)?;
    let closing = document.chapters.len() + usize::from(document.scorecard.is_some());
    let number = FIRST_WALL_CHAPTER + document.walls.len() + closing;
    let mut pages = ChapterBuilder::new(number, "Register", evaluation.workbook.front.system);
    register(&mut pages, evaluation, &scope.walls(evaluation));
    document.audit = vec![pages.finish(&mut document)];
    Ok(document)
}

/// For a template that prints no register, which works every method of every wall again.
pub fn report_without_register(
    evaluation: &Evaluation,
    scope: ReportScope,
) -> Result<Document, Error> {
    let front = &evaluation.workbook.front;
    let covered = scope.walls(evaluation);
    let (printed, worked) = chosen_walls(evaluation, scope);
    let mut report = ReportBuilder::new(cover(evaluation, scope, &covered));
    report.add_logo(&evaluation.workbook);

    let mut pages = ChapterBuilder::new(1, "Summary", front.system);
    summary(&mut pages, evaluation, scope, &printed, worked.len());
    if !matches!(scope, ReportScope::Wall(_)) {
        plans_of_storeys(&mut pages, evaluation);
        piers_over_height(&mut pages, evaluation);
    }
    if let Some(notes) = &front.notes {
        report.document.notes = pages.markdown(notes, &evaluation.workbook.files);
    }
    report.document.summary = report.finish_chapter(pages);

    let mut pages = ChapterBuilder::new(2, "Basis and sources", front.system);
    basis(&mut pages, evaluation, &covered);
    report.document.basis = report.finish_chapter(pages);

    for pages in wall_chapters(evaluation, &printed, &worked) {
        let chapter = report.finish_chapter(pages);
        report.document.walls.push(chapter);
    }

    let mut number = FIRST_WALL_CHAPTER + printed.len();
    let is_of_all_walls = !matches!(scope, ReportScope::Wall(_));
    if is_of_all_walls && !evaluation.studies.is_empty() {
        let mut pages = ChapterBuilder::new(number, "Across the walls", front.system);
        for study in &evaluation.studies {
            study_section(&mut pages, study, Vec::new());
        }
        report.document.chapters = vec![report.finish_chapter(pages)];
        number += 1;
    }
    if is_of_all_walls && let Some(totals) = Scorecard::of(evaluation) {
        let mut pages = ChapterBuilder::new(number, "Scorecard", front.system);
        scorecard(&mut pages, evaluation, totals);
        report.document.scorecard = Some(report.finish_chapter(pages));
    }

    number_through(&mut report.document);
    report.finish()
}

/// A document with all that the first page says, and no chapters.
fn cover(evaluation: &Evaluation, scope: ReportScope, covered: &[usize]) -> Document {
    Document {
        status: covered
            .iter()
            .map(|index| evaluation.walls[*index].status)
            .min(),
        tally: tally(evaluation, scope),
        coverage: coverage_statement(evaluation, covered),
        wall_count: covered.len(),
        warnings: page_warnings(evaluation),
        own_methods: evaluation.own_methods(covered),
        ..Document::titled(&evaluation.workbook.front)
    }
}

/// The file of one wall names it, so that its cover cannot be read as the result of the whole workbook.
pub fn tally(evaluation: &Evaluation, scope: ReportScope) -> String {
    let count = evaluation.walls.len();
    match scope {
        ReportScope::Wall(index) if count > 1 => format!(
            "Wall {} alone, of {count} in the workbook: {}",
            evaluation.workbook.walls[index].id.text,
            evaluation.walls[index].status.as_str()
        ),
        _ => wall_tally(&evaluation.statuses(&scope.walls(evaluation))),
    }
}

fn wall_chapters(
    evaluation: &Evaluation,
    printed: &[usize],
    worked: &[usize],
) -> Vec<ChapterBuilder> {
    let workbook = &evaluation.workbook;
    let max_loads = max_loads(evaluation, worked);
    // The storeys of a pier cite each other's steps, so they are written in turn.
    let mut piers: IndexMap<&str, Vec<usize>> = IndexMap::new();
    let mut groups = Vec::new();
    for (place, index) in printed.iter().enumerate() {
        match &workbook.walls[*index].pier {
            Some(pier) if worked.binary_search(index).is_ok() => {
                piers.entry(pier).or_default().push(place);
            }
            _ => groups.push(vec![place]),
        }
    }
    groups.extend(piers.into_values());
    let written = groups.par_iter().flat_map_iter(|places| {
        let mut steps = PrintedSteps::default();
        places.iter().map(move |place| {
            let index = printed[*place];
            let title = format!("Wall {}", workbook.walls[index].id.text);
            let mut pages =
                ChapterBuilder::new(FIRST_WALL_CHAPTER + place, &title, workbook.front.system);
            if worked.binary_search(&index).is_ok() {
                wall_chapter(&mut pages, evaluation, index, max_loads, &mut steps);
                steps.next_storey();
            } else {
                sheet_chapter(&mut pages, evaluation, index);
            }
            (*place, pages)
        })
    });
    let chapters: BTreeMap<usize, ChapterBuilder> = written.collect();
    chapters.into_values().collect()
}

/// How many loads each table may show, if there are too many results to show them all.
pub(super) fn max_loads(evaluation: &Evaluation, printed: &[usize]) -> Option<usize> {
    let mut results = 0;
    for index in printed {
        for method in evaluation.walls[*index].methods() {
            results += method.outcomes.len();
        }
    }
    if results <= MAX_TABULATED {
        return None;
    }
    Some(WORST_FEW.max(MAX_TABULATED / 10 / printed.len()))
}

/// The walls that have a chapter, and those of them that have their steps in it.
pub(super) fn chosen_walls(
    evaluation: &Evaluation,
    scope: ReportScope,
) -> (Vec<usize>, Vec<usize>) {
    let has_every_sheet = evaluation.workbook.front.has_every_sheet;
    match scope {
        ReportScope::Summary => (Vec::new(), Vec::new()),
        _ if has_every_sheet => {
            let printed = scope.walls(evaluation);
            let mut worked = detailed_walls(evaluation);
            worked.retain(|index| printed.binary_search(index).is_ok());
            (printed, worked)
        }
        ReportScope::Whole => {
            let worked = detailed_walls(evaluation);
            (worked.clone(), worked)
        }
        ReportScope::Wall(index) => (vec![index], vec![index]),
    }
}

/// The walls whose steps the workbook asks to have printed, in its own order.
fn detailed_walls(evaluation: &Evaluation) -> Vec<usize> {
    let mut walls = ReportScope::Whole.walls(evaluation);
    match &evaluation.workbook.front.detail {
        Detail::All => {}
        Detail::Failing => walls.retain(|index| evaluation.walls[*index].status.needs_attention()),
        Detail::Worst(count) => {
            walls = by_severity(evaluation, &walls);
            walls.truncate(*count);
        }
        Detail::Walls(ids) => {
            let named = ids
                .iter()
                .filter_map(|id| evaluation.workbook.wall_named(id).ok());
            walls = named.collect();
        }
    }
    walls.sort_unstable();
    walls.dedup();
    walls
}

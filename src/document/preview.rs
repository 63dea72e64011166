//! One wall's chapter, worked in full, to be shown by itself.

use super::builder::ChapterBuilder;
use super::repeats::PrintedSteps;
use super::report::{ReportBuilder, chosen_walls, max_loads, report};
use super::scope::ReportScope;
use super::serials::number_through;
use super::summary::FIRST_WALL_CHAPTER;
use super::tree::Document;
use super::wall::wall_chapter;
use crate::results::Evaluation;
use crate::source::Error;

/// How the report of a workbook prints one wall. One that it leaves out is printed as in a report of its own.
#[derive(Clone, Copy)]
pub struct ChapterPlace {
    /// How many walls have a chapter.
    pub chapter_count: usize,
    /// How many of those come before this one.
    pub chapters_before: usize,
    /// How many loads each table may show.
    max_loads: Option<usize>,
}

impl ChapterPlace {
    /// `building` has all the walls.
    pub fn of(building: &Evaluation, wall: usize, scope: ReportScope) -> Self {
        let (mut printed, mut worked) = chosen_walls(building, scope);
        if !printed.contains(&wall) {
            printed = vec![wall];
        }
        if !worked.contains(&wall) {
            worked = vec![wall];
        }
        Self {
            chapter_count: printed.len(),
            chapters_before: printed.partition_point(|index| *index < wall),
            max_loads: max_loads(building, &worked),
        }
    }
}

/// A document whose one wall has its whole chapter, citing no other.
pub struct WallPreview {
    pub document: Document,
    pub place: ChapterPlace,
}

impl WallPreview {
    /// The chapter under the workbook's title block, and nothing else.
    pub fn alone(evaluation: &Evaluation, wall: usize, place: ChapterPlace) -> Result<Self, Error> {
        let mut report = ReportBuilder::new(Document::titled(&evaluation.workbook.front));
        report.add_logo(&evaluation.workbook);
        Self::add_chapter(report, evaluation, wall, place)
    }

    /// The chapter among all else that a report of that one wall has.
    pub fn in_report(
        evaluation: &Evaluation,
        wall: usize,
        place: ChapterPlace,
    ) -> Result<Self, Error> {
        let document = report(evaluation, ReportScope::Wall(wall))?;
        Self::add_chapter(ReportBuilder::new(document), evaluation, wall, place)
    }

    fn add_chapter(
        mut report: ReportBuilder,
        evaluation: &Evaluation,
        wall: usize,
        place: ChapterPlace,
    ) -> Result<Self, Error> {
        let workbook = &evaluation.workbook;
        let number = FIRST_WALL_CHAPTER + place.chapters_before;
        let title = format!("Wall {}", workbook.walls[wall].id.text);
        let mut pages = ChapterBuilder::new(number, &title, workbook.front.system);
        let mut steps = PrintedSteps::default();
        wall_chapter(&mut pages, evaluation, wall, place.max_loads, &mut steps);
        report.document.walls = vec![report.finish_chapter(pages)];
        number_through(&mut report.document);
        Ok(Self {
            document: report.finish()?,
            place,
        })
    }
}

//! The summary: the cautions, the walls that need attention, the map and the schedule.

use super::builder::ChapterBuilder;
use super::coverage::{coverage_statement, unchecked_topics};
use super::grid::{Grid, GridCell};
use super::note_title::NoteTitle;
use super::page_warnings::page_warnings;
use super::rich_text::RichText;
use super::schedule::{ScheduleRow, schedule_table};
use super::scope::ReportScope;
use super::tree::CoverWarning;
use super::utilisation_map::utilisation_map;
use crate::engine::Score;
use crate::formula::typeset::Prose;
use crate::model::Wall;
use crate::results::{Evaluation, WallResults};
use crate::wording::{leg_aside, marked_short_title, marked_title, own_method_cautions_by_title};

/// The walls' chapters follow the summary and the basis.
pub const FIRST_WALL_CHAPTER: usize = 3;

/// Past this many walls, methods go by their short titles, in small type. Rows that wrap double the length of a building's table.
const MAX_WITH_TITLES: usize = 20;
const MAX_WARNINGS: usize = 50;

/// The walls, worst first.
pub fn by_severity(evaluation: &Evaluation, walls: &[usize]) -> Vec<usize> {
    let mut walls = walls.to_vec();
    walls.sort_by(|a, b| {
        let (a, b) = (&evaluation.walls[*a], &evaluation.walls[*b]);
        let within_status = match (a.utilisations.deciding(), b.utilisations.deciding()) {
            (Some(a), Some(b)) => a.severity(b),
            (a, b) => b.is_some().cmp(&a.is_some()),
        };
        a.status.cmp(&b.status).then(within_status)
    });
    walls
}

/// Of the walls in scope, the `printed` ones have chapters, and `worked_count` of those have steps.
pub fn summary(
    pages: &mut ChapterBuilder,
    evaluation: &Evaluation,
    scope: ReportScope,
    printed: &[usize],
    worked_count: usize,
) {
    let covered = scope.walls(evaluation);
    cautions(pages, evaluation, &covered);

    let mut checked = Vec::new();
    let mut unchecked_ids = Vec::new();
    for index in by_severity(evaluation, &covered) {
        let results = &evaluation.walls[index];
        if results.governing().is_some() || results.status.needs_attention() {
            checked.push(index);
        } else {
            unchecked_ids.push(evaluation.workbook.walls[index].id.text.as_str());
        }
    }
    let urgent = checked.partition_point(|index| evaluation.walls[*index].status.needs_attention());
    pages.table(governing_checks(evaluation, &checked[..urgent], printed));
    if covered.len() > 1
        && let Some(map) = utilisation_map(evaluation, &by_severity(evaluation, &covered))
    {
        pages.table(map);
    }
    let rows = covered
        .iter()
        .map(|index| ScheduleRow::of(evaluation, *index, chapter_of(*index, printed)));
    pages.table(schedule_table(&Vec::from_iter(rows), pages.system));
    if covered.len() > 1 {
        pages.table(unchecked_topics(evaluation, &covered));
    }
    // A template with a cover of its own would otherwise not say it.
    let statement = coverage_statement(evaluation, &covered);
    pages.note(NoteTitle::Coverage, RichText::text(&statement));

    if !unchecked_ids.is_empty() {
        let which = if checked.is_empty() {
            "any wall".into()
        } else {
            unchecked_ids.join(", ")
        };
        let text = format!("No method gives a status to {which}.");
        pages.warning(NoteTitle::NotChecked, RichText::text(&text));
    }
    match covered.len() - worked_count {
        0 => {}
        _ if scope == ReportScope::Summary => {
            pages.text("Each wall has a file of its own.");
        }
        1 if covered.len() == 1 => {
            pages.text("The wall’s steps are not printed. The JSON has every result.");
        }
        _ if worked_count == 0 => {
            pages.text("No wall’s steps are printed. The JSON has every result.");
        }
        _ => pages.text(RichText::text(&format!(
            "Steps are printed for {worked_count} of the {} walls. The JSON has every result.",
            covered.len()
        ))),
    }
}

/// Something that a reader must know before the statuses.
struct Caution {
    title: NoteTitle,
    body: RichText,
    is_warning: bool,
}

fn cautions(pages: &mut ChapterBuilder, evaluation: &Evaluation, covered: &[usize]) {
    for caution in cautions_on_results(evaluation, covered) {
        if caution.is_warning {
            pages.warning(caution.title, caution.body);
        } else {
            pages.note(caution.title, caution.body);
        }
    }
    warnings(pages, page_warnings(evaluation));
}

/// The cautions and warnings that open the summary, as plain text.
pub fn caution_texts(evaluation: &Evaluation, covered: &[usize]) -> Vec<String> {
    let cautions = cautions_on_results(evaluation, covered).into_iter();
    let warnings = page_warnings(evaluation).into_iter();
    let bodies = cautions
        .map(|caution| caution.body)
        .chain(warnings.map(|warning| warning.body));
    bodies.map(|body| body.plain()).collect()
}

fn cautions_on_results(evaluation: &Evaluation, covered: &[usize]) -> Vec<Caution> {
    let mut cautions = Vec::new();
    let unexplained = evaluation.score(Score::Unexplained);
    if unexplained > 0 {
        let text = format!(
            "{unexplained} of the workbook’s expected values disagree with no note, or carry a note that does not fit the computed value."
        );
        cautions.push(Caution {
            title: NoteTitle::Unexplained,
            body: RichText::text(&text),
            is_warning: true,
        });
    }
    for caution in own_method_cautions_by_title(&evaluation.own_methods(covered)) {
        cautions.push(Caution {
            title: NoteTitle::OwnMethod,
            body: RichText::message(&caution.text),
            is_warning: caution.is_of_built_in_id,
        });
    }
    cautions
}

pub fn warnings(pages: &mut ChapterBuilder, warnings: Vec<CoverWarning>) {
    let more = warnings.len().saturating_sub(MAX_WARNINGS);
    for warning in warnings.into_iter().take(MAX_WARNINGS) {
        pages.warning(NoteTitle::Warning, warning.body);
    }
    if more > 0 {
        pages.text(RichText::text(&format!(
            "The JSON has {more} more warnings."
        )));
    }
}

fn chapter_of(wall: usize, printed: &[usize]) -> Option<usize> {
    Some(FIRST_WALL_CHAPTER + printed.binary_search(&wall).ok()?)
}

/// What keeps each of some walls from passing.
fn governing_checks(evaluation: &Evaluation, walls: &[usize], printed: &[usize]) -> Grid {
    let headers = [
        "Wall",
        "Governing method",
        "Check",
        "Load",
        "Utilisation",
        "Status",
        "Section",
    ];
    let mut grid = Grid::new("Walls that need attention, worst first", &headers);
    grid.is_dense = evaluation.walls.len() > MAX_WITH_TITLES;
    for index in walls {
        let chapter = chapter_of(*index, printed).map(|number| number.to_string());
        let mut row = vec![evaluation.workbook.walls[*index].id.text.as_str().into()];
        row.extend(governing_cells(evaluation, *index));
        row.push(evaluation.walls[*index].status.into());
        row.push(chapter.unwrap_or_default().into());
        grid.rows.push(row);
    }
    grid.without_empty_columns()
}

/// What gives a wall its status, in one line. Empty for a wall with nothing to pass or to object to.
pub fn governing_text(evaluation: &Evaluation, index: usize) -> String {
    let results = &evaluation.walls[index];
    let deciding = results.utilisations.deciding();
    let is_rated = deciding.is_some_and(|rating| rating.status == results.status);
    if !is_rated && !results.status.needs_attention() {
        return String::new();
    }
    let cells = governing_cells(evaluation, index);
    let [method, check, load, _] = cells.map(|cell| cell.text.plain().to_string());
    let mut text = match (check.is_empty(), method.is_empty()) {
        (false, false) => format!("{check}, by {method}"),
        _ => check + &method,
    };
    if !load.is_empty() {
        text += &format!(", under {load}");
    }
    text
}

/// The method, check, load and utilisation that give a wall its status.
fn governing_cells(evaluation: &Evaluation, index: usize) -> [GridCell; 4] {
    let wall = &evaluation.workbook.walls[index];
    let results = &evaluation.walls[index];
    let deciding = results.utilisations.deciding();
    let Some(rating) = deciding.filter(|rating| rating.status == results.status) else {
        let cause = cause_outside_methods(wall, results);
        return ["".into(), cause.into(), "".into(), "".into()];
    };
    let method = results.rated(rating);
    let check = match rating.check {
        Some(label) => Prose::text(&method.bound.method.checks[label].about),
        None => method.outcomes[rating.load]
            .governing
            .clone()
            .unwrap_or_default(),
    };
    let name = if evaluation.walls.len() > MAX_WITH_TITLES {
        marked_short_title(&method.bound)
    } else {
        marked_title(&method.bound) + &leg_aside(&method.bound)
    };
    [
        name.into(),
        check.into(),
        wall.loads[rating.load].name().unwrap_or("").into(),
        rating.text().into(),
    ]
}

/// What makes a wall incomplete when none of its methods is.
fn cause_outside_methods(wall: &Wall, results: &WallResults) -> String {
    let unchecked = results.coverage.unchecked();
    let titles: Vec<_> = unchecked.map(|topic| topic.title.as_str()).collect();
    if !wall.doubts.is_empty() {
        "Table values not read".into()
    } else if wall.has_factored_load() && !titles.is_empty() {
        format!("Not checked: {}", titles.join("; "))
    } else {
        "No loads".into()
    }
}

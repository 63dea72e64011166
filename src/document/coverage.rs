//! Coverage on the page: each wall's table of topics, and what the cover and the summary say of them all.

use indexmap::{IndexMap, IndexSet};

use super::builder::ChapterBuilder;
use super::grid::{Grid, GridCell};
use super::note_title::NoteTitle;
use super::rich_text::{Inline, RichText, TextStyle};
use crate::engine::Status;
use crate::engine::coverage::{MadeChecks, TopicCoverage, TopicState};
use crate::formula::typeset::Prose;
use crate::model::Wall;
use crate::results::{Evaluation, WallResults};
use crate::source::in_words;
use crate::wording::{CoverageWriter, some_walls};

const ONLY_CHOSEN: &str = "Only the chosen checks were made";
const NO_COMPLIANCE: &str = "a pass does not mean compliance with a whole code";

/// The last section of a wall's chapter. `sections` has the number of the section of each of its results.
pub fn coverage_section(
    pages: &mut ChapterBuilder,
    wall: &Wall,
    results: &WallResults,
    sections: &[String],
) {
    let coverage = &results.coverage;
    if coverage.topics.is_empty() {
        return;
    }
    let caption = if coverage.is_under_suite {
        format!(
            "The topics of {}. The wall passes only if no check fails and no topic is left unchecked.",
            in_words(&suite_names(results))
        )
    } else {
        "The wall’s forces, and the chosen checks that read them.".into()
    };
    let mut grid = Grid::new(&caption, &["Topic", "Clause", "State", "Why"]);
    grid.ends_in_prose = true;
    let writer = results.coverage_writer(wall);
    let mut not_needed = Vec::new();
    let mut outside_scope = Vec::new();
    for topic in &coverage.topics {
        match topic.state() {
            TopicState::NotNeeded => not_needed.push(run_in(topic, &writer)),
            TopicState::OutsideScope => outside_scope.push(run_in(topic, &writer)),
            _ => grid.rows.push(topic_row(topic, &writer, sections)),
        }
    }
    pages.subject = None;
    pages.section("Coverage");
    pages.table(grid.without_empty_columns());
    pages.note(NoteTitle::NotNeeded, RichText::join(not_needed, " "));
    pages.note(NoteTitle::OutsideScope, RichText::join(outside_scope, " "));
}

/// A topic that takes no check, with its clauses and the reason, as a sentence among others.
fn run_in(topic: &TopicCoverage, writer: &CoverageWriter) -> RichText {
    let mut sentence = RichText::text("•\u{a0}");
    sentence.push(Inline::Styled(
        TextStyle::Emphasis,
        RichText::text(&topic.title),
    ));
    if !topic.references.is_empty() {
        sentence.push_text(&format!(" ({})", topic.references.join("; ")));
    }
    sentence.push_text(". ");
    sentence.append(RichText::prose(&writer.why(topic)));
    sentence
}

/// Whether some walls were checked to whole codes or only in part, for the first page.
pub fn coverage_statement(evaluation: &Evaluation, walls: &[usize]) -> String {
    let mut suites = IndexSet::new();
    let mut outside_scope = IndexSet::new();
    let mut under_suite = Vec::new();
    let mut others = Vec::new();
    for index in walls {
        let results = &evaluation.walls[*index];
        let id = evaluation.workbook.walls[*index].id.text.as_str();
        if !results.coverage.is_under_suite {
            others.push(id);
            continue;
        }
        under_suite.push(id);
        suites.extend(suite_names(results));
        for topic in &results.coverage.topics {
            if topic.state() == TopicState::OutsideScope {
                outside_scope.insert(topic.title.as_str());
            }
        }
    }
    if under_suite.is_empty() {
        let mut statuses = walls.iter().map(|index| evaluation.walls[*index].status);
        if statuses.all(|status| status == Status::Calculated) {
            return "The results are calculated values, which neither pass nor fail a wall.".into();
        }
        return format!("{ONLY_CHOSEN}, so {NO_COMPLIANCE}.");
    }
    let mut sentences = Vec::new();
    let suites = in_words(&Vec::from_iter(suites));
    if others.is_empty() {
        sentences.push(format!("The checks follow the topics of {suites}."));
    } else {
        sentences.push(format!(
            "{ONLY_CHOSEN} on {}, where {NO_COMPLIANCE}. On {} the checks follow the topics of {suites}.",
            some_walls(&others),
            some_walls(&under_suite)
        ));
    }
    if !outside_scope.is_empty() {
        let titles = Vec::from_iter(outside_scope).join("; ");
        sentences.push(format!("Outside the scope of this report: {titles}."));
    }
    sentences.join(" ")
}

/// The topics that keep any of several walls from passing, since not every wall may have a chapter.
pub fn unchecked_topics(evaluation: &Evaluation, walls: &[usize]) -> Grid {
    let mut walls_by_topic: IndexMap<&str, Vec<&str>> = IndexMap::new();
    for index in walls {
        for topic in evaluation.walls[*index].coverage.unchecked() {
            let id = &evaluation.workbook.walls[*index].id.text;
            walls_by_topic.entry(&topic.title).or_default().push(id);
        }
    }
    let mut grid = Grid::new("Topics that are not checked", &["Topic", "On"]);
    for (title, ids) in walls_by_topic {
        grid.rows.push(vec![title.into(), some_walls(&ids).into()]);
    }
    grid.without_empty_columns()
}

fn suite_names(results: &WallResults) -> Vec<String> {
    let mut names = IndexSet::new();
    for suite in &results.suites {
        let head = &suite.suite.head;
        names.insert(if head.is_built_in {
            head.title.clone()
        } else {
            format!("{} (the author’s own suite)", head.title)
        });
    }
    Vec::from_iter(names)
}

fn topic_row(topic: &TopicCoverage, writer: &CoverageWriter, sections: &[String]) -> Vec<GridCell> {
    let mut why = writer.why(topic);
    if topic.state() == TopicState::Checked {
        why = why.then(" ", &Prose::text(sections_citation(topic, sections)));
    }
    vec![
        topic.title.as_str().into(),
        topic.references.join("; ").into(),
        state_cell(topic),
        why.into(),
    ]
}

/// Where a topic's checks are worked.
fn sections_citation(topic: &TopicCoverage, sections: &[String]) -> String {
    let mut places: Vec<usize> = Vec::new();
    places.extend(topic.made_checks().flat_map(|made| &made.made_in));
    places.sort_unstable();
    let mut numbers: Vec<_> = places.iter().map(|place| &*sections[*place]).collect();
    numbers.dedup();
    format!("See\u{a0}{}.", in_words(&numbers))
}

/// A state takes the colour of a status, which every template knows.
fn state_cell(topic: &TopicCoverage) -> GridCell {
    let mut words = topic.state().as_str().replace('-', "\u{a0}");
    let colour = match topic.state() {
        TopicState::Checked if topic.made_checks().any(MadeChecks::fails) => {
            words += ":\u{a0}fails";
            Status::Fail
        }
        TopicState::Checked => Status::Pass,
        TopicState::NotChecked | TopicState::Waived => Status::Incomplete,
        TopicState::NotNeeded | TopicState::OutsideScope => Status::Calculated,
    };
    GridCell {
        status: Some(colour),
        ..words.to_uppercase().into()
    }
}

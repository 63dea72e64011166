//! The foot of a sheet: what keeps the wall from passing, and what was and was not checked.

use indexmap::IndexMap;

use super::checks::CheckRow;
use crate::document::grid::{Grid, GridCell};
use crate::engine::coverage::{Shortfall, TopicState};
use crate::engine::{MethodResults, Note, Status};
use crate::formula::typeset::Prose;
use crate::model::Wall;
use crate::results::WallResults;
use crate::wording::{described_note, leg_aside, marked_title};

pub fn coverage_in_brief(wall: &Wall, results: &WallResults, rows: &[CheckRow]) -> Grid {
    let mut grid = Grid::new("", &["Coverage", ""]);
    grid.ends_in_prose = true;
    if wall.lacks_loads || wall.has_only_service_loads() {
        let text = Prose::text("The wall has no factored load, so it is incomplete.");
        grid.rows
            .push(caution("No loads", Status::Incomplete, text));
    }
    for doubt in &wall.doubts {
        let text = format!("It cannot pass, since {}.", doubt.replace('`', ""));
        grid.rows
            .push(caution("Not read", Status::Incomplete, Prose::text(text)));
    }
    let causes = causes(results, rows);
    let topics = open_topics(wall, results, &causes);
    grid.rows.extend(causes.into_iter().chain(topics));
    let methods: Vec<_> = results.methods().collect();
    for own in MethodResults::worst_of_each_call(&methods) {
        let method = &own.bound.method;
        if !method.is_built_in && !method.not_covered.is_empty() {
            grid.rows.push(caution(
                "Not covered",
                Status::Incomplete,
                Prose::text(marked_title(&own.bound)).then(". ", &method.not_covered),
            ));
        }
    }
    for (title, state) in [
        ("Checked", TopicState::Checked),
        ("Not needed", TopicState::NotNeeded),
        ("Outside scope", TopicState::OutsideScope),
    ] {
        let topics = results
            .coverage
            .topics
            .iter()
            .filter(|topic| topic.state() == state);
        let titles: Vec<_> = topics.map(|topic| &*topic.title).collect();
        if !titles.is_empty() {
            grid.rows
                .push(vec![title.into(), format!("{}.", titles.join("; ")).into()]);
        }
    }
    grid
}

/// Why a method stopped, or could not make a check. Each reason comes once.
fn causes(results: &WallResults, rows: &[CheckRow]) -> Vec<Vec<GridCell>> {
    let mut said: Vec<Prose> = Vec::new();
    let mut lines = Vec::new();
    for CheckRow { rating, .. } in rows {
        let method = results.rated(rating);
        let outcome = &method.outcomes[rating.load];
        let note = match rating.check {
            None => outcome.cause(),
            // Under a load that also fails a check, the outcome's own cause is that failure.
            Some(_) if rating.status == Status::Incomplete => {
                let mut notes = outcome.notes.iter();
                notes
                    .find(|note| matches!(note, Note::NotDone { .. }))
                    .or(outcome.cause())
            }
            Some(_) => None,
        };
        let Some(note) = note else { continue };
        let cause = described_note(note, &method.bound);
        if said.iter().all(|known| known.plain() != cause.plain()) {
            let name = marked_title(&method.bound) + &leg_aside(&method.bound);
            let text = Prose::text(name).then(". ", &cause);
            lines.push(vec![rating.status.into(), text.into()]);
            said.push(cause);
        }
    }
    lines
}

/// The topics that are waived or not checked, with a row for each reason that no method has given.
fn open_topics(wall: &Wall, results: &WallResults, causes: &[Vec<GridCell>]) -> Vec<Vec<GridCell>> {
    let writer = results.coverage_writer(wall);
    let mut lines = Vec::new();
    for (title, state) in [
        ("Not checked", TopicState::NotChecked),
        ("Waived", TopicState::Waived),
    ] {
        let mut by_reason: IndexMap<String, (Vec<&str>, Prose)> = IndexMap::new();
        let topics = results.coverage.topics.iter();
        for topic in topics.filter(|topic| topic.state() == state) {
            let is_told = topic.shortfall().is_some_and(|shortfall| {
                (!causes.is_empty() && shortfall.shows_in_a_result())
                    || matches!(shortfall, Shortfall::NoFactoredLoad)
            });
            let why = if is_told {
                Prose::default()
            } else {
                writer.why(topic)
            };
            let (titles, _) = by_reason
                .entry(why.plain().to_string())
                .or_insert((Vec::new(), why));
            titles.push(&topic.title);
        }
        for (titles, why) in by_reason.into_values() {
            let text = Prose::text(format!("{}.", titles.join("; "))).then(" ", &why);
            lines.push(caution(title, Status::Incomplete, text));
        }
    }
    lines
}

fn caution(title: &str, colour: Status, text: Prose) -> Vec<GridCell> {
    let title = GridCell {
        status: Some(colour),
        ..title.to_uppercase().into()
    };
    vec![title, text.into()]
}

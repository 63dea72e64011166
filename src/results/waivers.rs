//! Refuses a waiver of an unknown topic, and warns of each waiver that is relied on or that does nothing.

use std::collections::HashSet;

use indexmap::{IndexMap, IndexSet};

use super::tree::{Evaluation, WallResults};
use crate::engine::coverage::{MadeChecks, TopicState};
use crate::model::{COMMON_TOPICS, Waiver};
use crate::source::{Problems, WarningKind};
use crate::wording::some_walls;

/// What a waiver does on one wall, from the most to the least worth telling.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum WaiverEffect {
    StandsInForChecks,
    CheckFails,
    CannotLift,
    NoSuite,
    NotNeeded,
}

/// The walls that waive one topic for one reason.
struct SharedWaiver<'e> {
    first: &'e Waiver,
    walls: Vec<(&'e str, WaiverEffect)>,
}

pub fn check_waivers(evaluation: &Evaluation, problems: &mut Problems) {
    if evaluation
        .workbook
        .walls
        .iter()
        .any(|wall| !wall.waivers.is_empty())
    {
        refuse_unknown_topics(evaluation, problems);
        warn_of_waivers(evaluation, problems);
    }
}

/// A topic of an office's own suite may be waived in `defaults`, though only some walls run that suite.
fn refuse_unknown_topics(evaluation: &Evaluation, problems: &mut Problems) {
    let mut known = IndexSet::new();
    for results in &evaluation.walls {
        if results.coverage.is_under_suite {
            known.extend(
                results
                    .coverage
                    .topics
                    .iter()
                    .map(|topic| topic.id.as_str()),
            );
        }
    }
    known.extend(COMMON_TOPICS.map(|(id, _)| id));
    let mut refused = HashSet::new();
    for wall in &evaluation.workbook.walls {
        for topic in wall.waivers.iter().map(|waiver| &waiver.topic) {
            if !known.contains(topic.text.as_str()) && refused.insert(topic.origin.to_string()) {
                problems.push_unless_tag(topic.unknown("topic", known.iter().copied()));
            }
        }
    }
}

fn warn_of_waivers(evaluation: &Evaluation, problems: &mut Problems) {
    let mut all = IndexMap::new();
    for (wall, results) in evaluation.each_wall() {
        for waiver in &wall.waivers {
            let shared = all
                .entry((&waiver.topic.text, &waiver.reason.text))
                .or_insert(SharedWaiver {
                    first: waiver,
                    walls: Vec::new(),
                });
            shared.walls.push((&wall.id.text, effect(waiver, results)));
        }
    }
    for shared in all.values() {
        shared.warn(problems);
    }
}

fn effect(waiver: &Waiver, results: &WallResults) -> WaiverEffect {
    if !results.coverage.is_under_suite {
        return WaiverEffect::NoSuite;
    }
    let Some(topic) = results.coverage.topic(&waiver.topic.text) else {
        return WaiverEffect::NotNeeded;
    };
    match topic.state() {
        TopicState::Waived => WaiverEffect::StandsInForChecks,
        TopicState::NotChecked => WaiverEffect::CannotLift,
        _ if topic.made_checks().any(MadeChecks::fails) => WaiverEffect::CheckFails,
        _ => WaiverEffect::NotNeeded,
    }
}

impl SharedWaiver<'_> {
    /// A waiver in `defaults` that some walls rely on is not faulted for the walls that do not.
    fn warn(&self, problems: &mut Problems) {
        let Some(effect) = self.walls.iter().map(|(_, effect)| *effect).min() else {
            return;
        };
        let affected = self.walls.iter().filter(|(_, own)| *own == effect);
        let ids: Vec<_> = affected.map(|(id, _)| *id).collect();
        let walls = some_walls(&ids);
        let Waiver { topic, reason } = self.first;
        let cause = match effect {
            WaiverEffect::StandsInForChecks => {
                let text = format!(
                    "{}: `{}` is waived, and not checked, on {walls}: “{}”",
                    reason.origin, topic.text, reason.text
                );
                problems.warn(WarningKind::TopicWaived, text);
                return;
            }
            WaiverEffect::CheckFails => "a check of it fails, and no waiver lifts a failure.",
            WaiverEffect::CannotLift => {
                "what keeps it from being checked cannot be waived. See the wall’s coverage."
            }
            WaiverEffect::NoSuite => {
                "with no suite in `run`, nothing is required that it could lift. It is only recorded."
            }
            WaiverEffect::NotNeeded => {
                "the topic is checked, or needs no check. Remove the waiver."
            }
        };
        let text = format!(
            "{}: the waiver of `{}` changes nothing on {walls}: {cause}",
            reason.origin, topic.text
        );
        problems.warn(WarningKind::UnusedWaiver, text);
    }
}

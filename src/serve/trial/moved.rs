//! What an edit changed in a wall's results, as far as the report's own digits show it.

use std::cmp::Ordering;

use serde::Serialize;

use crate::document::{ListedCheck, ListedValue, listed_checks, listed_values, made_checks};
use crate::engine::coverage::{Coverage, TopicState};
use crate::engine::{Rating, Status};
use crate::formula::Slot;
use crate::results::{Evaluation, WallResults};

/// Stands for a check or a topic on the side that lacks it.
const NO_CHECK: &str = "no check";

/// One thing that reads differently after the edit.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Moved {
    pub kind: MovedKind,
    pub about: String,
    pub before: String,
    pub after: String,
    pub direction: Option<Direction>,
}

/// What it is that moved.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum MovedKind {
    Status,
    Check,
    Value,
}

/// Whether a change brings the wall nearer to passing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Better,
    Worse,
}

/// Each side is an evaluation and the wall's place in it. The most important comes first: the wall's status,
/// checks that changed their verdict, topics that fell open or were closed, other checks from the worst, and values.
pub fn moved(before: (&Evaluation, usize), after: (&Evaluation, usize)) -> Vec<Moved> {
    let (was, now) = (&before.0.walls[before.1], &after.0.walls[after.1]);
    let mut all = Vec::new();
    if was.status != now.status {
        all.push(Moved {
            kind: MovedKind::Status,
            about: "Result".into(),
            before: in_words(was.status.as_str()),
            after: in_words(now.status.as_str()),
            direction: direction_of_status(was.status, now.status),
        });
    }
    let mut checks = moved_checks(&WallChecks::of(before), &WallChecks::of(after));
    checks.sort_by(|a, b| a.rating.severity(&b.rating));
    let (verdicts, others): (Vec<_>, Vec<_>) = checks.into_iter().partition(|one| one.is_verdict);
    all.extend(verdicts.into_iter().map(|check| check.moved));
    all.extend(moved_topics(&was.coverage, &now.coverage));
    all.extend(others.into_iter().map(|check| check.moved));
    all.extend(moved_values(
        &listed_values(before.0, before.1),
        &listed_values(after.0, after.1),
    ));
    all
}

/// The checks of a wall on one side of an edit.
struct WallChecks<'e> {
    rows: Vec<NamedCheck<'e>>,
    /// All that were made, the worst first. The sheet gives no row to one that repeats another.
    made: Vec<NamedCheck<'e>>,
}

impl<'e> WallChecks<'e> {
    fn of((evaluation, wall): (&'e Evaluation, usize)) -> Self {
        let named = |checks: Vec<ListedCheck>| {
            let checks = checks.into_iter();
            Vec::from_iter(checks.map(|check| NamedCheck::of(check, &evaluation.walls[wall])))
        };
        let mut made = named(made_checks(evaluation, wall));
        made.sort_by(|a, b| a.listed.rating.severity(&b.listed.rating));
        Self {
            rows: named(listed_checks(evaluation, wall)),
            made,
        }
    }
}

/// A check, with what it is known by on the other side of an edit.
struct NamedCheck<'e> {
    listed: ListedCheck,
    call: &'e str,
    slot: Option<Slot>,
}

impl<'e> NamedCheck<'e> {
    fn of(listed: ListedCheck, results: &'e WallResults) -> Self {
        let bound = &results.rated(&listed.rating).bound;
        let check = listed.rating.check;
        Self {
            call: bound.name(),
            slot: check.map(|label| bound.method.checks[label].slot),
            listed,
        }
    }

    /// One row stands for like checks at two ends or in two methods, and an edit may change which of them it shows.
    fn counterpart<'o>(&self, others: &'o [Self]) -> Option<&'o Self> {
        let is_same = |other: &&Self| (other.call, other.slot) == (self.call, self.slot);
        let is_like = |other: &&Self| {
            let (ours, theirs) = (&self.listed, &other.listed);
            ours.about == theirs.about && ours.reference == theirs.reference
        };
        let same = others.iter().find(is_same);
        same.or_else(|| others.iter().find(is_like))
    }

    /// Its utilisation or its state. The values of detailing that is met are left out, since nothing hangs on them.
    fn standing(&self) -> String {
        let ListedCheck { rating, values, .. } = &self.listed;
        let is_strength = rating.kind.is_strength();
        let utilisation = rating.text();
        match rating.status {
            Status::Incomplete | Status::OutOfRange => in_words(rating.status.as_str()),
            Status::Fail if is_strength && utilisation.is_empty() => "fails".into(),
            Status::Fail if is_strength => format!("{utilisation}, fails"),
            Status::Fail if values.is_empty() => "not met".into(),
            Status::Fail => format!("not met, {values}"),
            Status::Pass | Status::Calculated if utilisation.is_empty() => "met".into(),
            Status::Pass | Status::Calculated => utilisation,
        }
    }
}

/// A check that reads differently, with what ranks it.
struct MovedCheck {
    moved: Moved,
    /// As it now stands, or as it stood if it is gone.
    rating: Rating,
    /// It has come to need attention, or has ceased to, or needs it for another reason.
    is_verdict: bool,
}

fn moved_checks(before: &WallChecks, after: &WallChecks) -> Vec<MovedCheck> {
    let mut all = Vec::new();
    for now in &after.rows {
        let was = now.counterpart(&before.rows);
        let was = was.or_else(|| now.counterpart(&before.made));
        all.extend(moved_check(was, Some(now)));
    }
    for was in &before.rows {
        if was.counterpart(&after.rows).is_none() {
            all.extend(moved_check(Some(was), was.counterpart(&after.made)));
        }
    }
    all
}

fn moved_check(was: Option<&NamedCheck>, now: Option<&NamedCheck>) -> Option<MovedCheck> {
    let latest = &now.or(was)?.listed;
    // A limit of detailing that comes to apply, and is met, is no news.
    if was.is_none() && !latest.rating.kind.is_strength() && latest.rating.status == Status::Pass {
        return None;
    }
    let standing = |side: Option<&NamedCheck>| side.map_or(NO_CHECK.into(), NamedCheck::standing);
    let (before, after) = (standing(was), standing(now));
    if before == after {
        return None;
    }
    let [was, now] = [was, now].map(|side| side.map(|check| check.listed.rating));
    let concern = |side: Option<Rating>| {
        let status = side.map(|rating| rating.status);
        status.filter(|status| status.needs_attention())
    };
    let direction = match (was, now) {
        (Some(was), Some(now)) => direction_of_rating(&was, &now),
        (None, _) if concern(now).is_some() => Some(Direction::Worse),
        // A failing check also goes when its method stops short of it.
        _ => None,
    };
    Some(MovedCheck {
        moved: Moved {
            kind: MovedKind::Check,
            about: latest.about.clone(),
            before,
            after,
            direction,
        },
        rating: latest.rating,
        is_verdict: concern(was) != concern(now),
    })
}

fn direction_of_rating(was: &Rating, now: &Rating) -> Option<Direction> {
    if was.status != now.status {
        return direction_of_status(was.status, now.status);
    }
    match now.utilisation?.total_cmp(&was.utilisation?) {
        Ordering::Less => Some(Direction::Better),
        Ordering::Equal => None,
        Ordering::Greater => Some(Direction::Worse),
    }
}

/// Only a pass is better: a wall that failed and can now not be checked has gained nothing.
fn direction_of_status(was: Status, now: Status) -> Option<Direction> {
    if now == Status::Pass {
        Some(Direction::Better)
    } else if now < was || was == Status::Pass {
        Some(Direction::Worse)
    } else {
        None
    }
}

/// A topic that is not checked or is waived may have no row among the checks, and yet decide the status.
fn moved_topics(before: &Coverage, after: &Coverage) -> Vec<Moved> {
    let gone = before.topics.iter();
    let gone = gone.filter(|topic| after.topic(&topic.id).is_none());
    let is_open = |state| matches!(state, Some(TopicState::NotChecked | TopicState::Waived));
    let text = |state: Option<TopicState>| in_words(state.map_or(NO_CHECK, TopicState::as_str));
    let mut all = Vec::new();
    for topic in after.topics.iter().chain(gone) {
        let [was, now] = [before, after].map(|side| Some(side.topic(&topic.id)?.state()));
        if was != now && (is_open(was) || is_open(now)) {
            all.push(Moved {
                kind: MovedKind::Check,
                about: format!("Coverage: {}", topic.title),
                before: text(was),
                after: text(now),
                direction: (now == Some(TopicState::NotChecked)).then_some(Direction::Worse),
            });
        }
    }
    all
}

/// A value that only one side has is left out: the checks tell of what came and went.
fn moved_values(before: &[ListedValue], after: &[ListedValue]) -> Vec<Moved> {
    let mut all = Vec::new();
    for now in after {
        let is_same = |was: &&ListedValue| was.call == now.call && was.symbol == now.symbol;
        if let Some(was) = before.iter().find(is_same)
            && was.value != now.value
        {
            all.push(Moved {
                kind: MovedKind::Value,
                about: format!("{}, {}", now.symbol, now.method),
                before: value_beside(was, now),
                after: value_beside(now, was),
                direction: None,
            });
        }
    }
    all
}

/// With its leg and its load, where another one governs on the other side.
fn value_beside(own: &ListedValue, other: &ListedValue) -> String {
    let mut text = own.value.clone();
    if let Some(leg) = own.leg.as_ref().filter(|_| own.leg != other.leg) {
        text = format!("{text} on leg {leg}");
    }
    if let Some(load) = own.load.as_ref().filter(|_| own.load != other.load) {
        text = format!("{text} under {load}");
    }
    text
}

fn in_words(name: &str) -> String {
    name.replace('-', " ")
}

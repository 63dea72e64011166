//! A wall's worst result in each kind of check.

use std::cmp::Ordering;

use indexmap::IndexMap;

use super::checks::CheckResult;
use super::method_results::MethodResults;
use super::outcome::Outcome;
use super::status::Status;
use crate::methods::{CheckKind, CheckState, Method};

/// How a wall stands in one check, or in one method where no check says why.
#[derive(Debug, Clone, Copy)]
pub struct Rating {
    pub kind: CheckKind,
    pub status: Status,
    /// Only a check that was made has one, and detailing only where it fails.
    pub utilisation: Option<f64>,
    /// The place of its results among the wall's.
    pub method: usize,
    /// An index into the wall's loads.
    pub load: usize,
    /// An index into the method's `checks`. `None` for a refusal, an obstacle or a limit of range.
    pub check: Option<usize>,
}

/// The worst rating of each kind that a wall has.
#[derive(Debug, Clone, Default)]
pub struct Utilisations([Option<Rating>; CheckKind::ALL.len()]);

impl Utilisations {
    pub fn of_methods(methods: &[&MethodResults]) -> Self {
        let mut worst = Self::default();
        for (place, results) in methods.iter().enumerate() {
            results.rate(place, &mut |rating| {
                let known = &mut worst.0[rating.kind as usize];
                if known.is_none_or(|known| rating.severity(&known).is_lt()) {
                    *known = Some(rating);
                }
            });
        }
        worst
    }

    pub fn of(&self, kind: CheckKind) -> Option<&Rating> {
        self.0[kind as usize].as_ref()
    }

    /// The worst of all kinds but detailing.
    pub fn strength(&self) -> Option<&Rating> {
        let ratings = self.0.iter().flatten();
        let ratings = ratings.filter(|rating| rating.kind.is_strength());
        ratings.min_by(|a, b| a.severity(b))
    }

    /// The rating that stands for the wall: that of strength, unless detailing has a worse status.
    pub fn deciding(&self) -> Option<&Rating> {
        match (self.strength(), self.of(CheckKind::Detailing)) {
            (Some(strength), Some(detailing))
                if detailing.status.needs_attention() && detailing.status < strength.status =>
            {
                Some(detailing)
            }
            (strength, detailing) => strength.or(detailing),
        }
    }
}

impl Rating {
    /// Orders two ratings with the worse first. A want of strength comes before one of detailing.
    pub fn severity(&self, other: &Self) -> Ordering {
        self.status
            .cmp(&other.status)
            .then(other.kind.is_strength().cmp(&self.kind.is_strength()))
            .then(other.weight().total_cmp(&self.weight()))
    }

    /// The utilisation for ranking. A section that cannot carry its load has none, and outranks every other.
    fn weight(&self) -> f64 {
        match self.utilisation {
            Some(utilisation) => utilisation,
            None if self.status == Status::Fail && self.kind.is_strength() => f64::INFINITY,
            None => -1.0,
        }
    }

    /// The utilisation as it is printed, or nothing if there is none.
    pub fn text(&self) -> String {
        self.status.utilisation_text(self.utilisation)
    }
}

impl MethodResults {
    /// The worst rating of each check over all loads, and of any status that no check gave. These results are at `place`.
    pub fn worst_ratings(&self, place: usize) -> Vec<Rating> {
        let checks = &self.bound.method.checks;
        let mut worst: IndexMap<_, Rating> = IndexMap::new();
        self.rate(place, &mut |rating| {
            let id = rating.check.map(|label| checks[label].slot);
            let known = worst.entry(id).or_insert(rating);
            // A limit that is met has no utilisation, but its tightest case is the one to show.
            let is_tighter = self.tightness(&rating) > self.tightness(known);
            let order = rating.severity(known);
            if order.is_lt() || order.is_eq() && is_tighter {
                *known = rating;
            }
        });
        worst.into_values().collect()
    }

    fn tightness(&self, rating: &Rating) -> Option<f32> {
        let mut checks = self.outcomes[rating.load].checks.iter();
        Some(
            checks
                .find(|check| Some(check.label) == rating.check)?
                .tightness,
        )
    }

    /// Visits the rating of each check under each load, the governing load first. These results are at `place`.
    pub fn rate(&self, place: usize, visit: &mut impl FnMut(Rating)) {
        let method = &*self.bound.method;
        let others = (0..self.outcomes.len()).filter(|load| *load != self.governing);
        for load in std::iter::once(self.governing).chain(others) {
            let outcome = &self.outcomes[load];
            let mut worst_of_checks = Status::Calculated;
            for check in &outcome.checks {
                let Some(status) = status_of_check(check, outcome, method) else {
                    continue;
                };
                worst_of_checks = worst_of_checks.min(status);
                let kind = method.kind_of_check(check.label);
                let is_rated = kind.is_strength() || status == Status::Fail;
                visit(Rating {
                    kind,
                    status,
                    utilisation: check.utilisation.filter(|_| is_rated),
                    method: place,
                    load,
                    check: Some(check.label),
                });
            }
            if outcome.status.needs_attention() && outcome.status < worst_of_checks {
                visit(Rating {
                    kind: method.main_check_kind(),
                    status: outcome.status,
                    utilisation: None,
                    method: place,
                    load,
                    check: None,
                });
            }
        }
    }
}

/// `None` for a check that was not made and that the engineer has waived.
fn status_of_check(check: &CheckResult, outcome: &Outcome, method: &Method) -> Option<Status> {
    match check.state {
        CheckState::Fails => Some(Status::Fail),
        CheckState::NotDone if outcome.status <= Status::Incomplete => Some(Status::Incomplete),
        CheckState::NotDone | CheckState::NotNeeded => None,
        CheckState::Holds if method.kind.can_pass() => Some(Status::Pass),
        CheckState::Holds => Some(Status::Calculated),
    }
}

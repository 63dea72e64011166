//! Decides the state of one topic from a wall's results.

use super::evidence::{CheckRecord, Evidence};
use super::finding::{Finding, MadeChecks, NoNeed, Shortfall};
use super::questions::Question;
use crate::engine::method_results::MethodResults;
use crate::methods::CheckState;
use crate::model::{Demand, Demands, Uncarried, Wall};

/// A wall with all that its results show.
pub struct Assessor<'a> {
    wall: &'a Wall,
    questions: &'a [Question<'a>],
    /// Only of the methods that can pass a wall.
    evidence: Vec<Evidence<'a>>,
    /// The forces that each load states. A service load asks for no check of strength, and has none.
    stated_by_load: Vec<Demands>,
    stated: Demands,
    uncarried: Vec<Uncarried>,
}

/// Some of the checks of one method's results.
struct ChosenChecks<'a> {
    evidence: &'a Evidence<'a>,
    labels: Vec<usize>,
}

impl<'a> Assessor<'a> {
    pub fn new(
        wall: &'a Wall,
        questions: &'a [Question<'a>],
        results: &[&'a MethodResults],
    ) -> Self {
        let mut evidence = Vec::new();
        for (place, results) in results.iter().enumerate() {
            if results.bound.method.kind.can_pass() {
                evidence.push(Evidence::new(place, results));
            }
        }
        let mut stated_by_load = Vec::new();
        for load in &wall.loads {
            stated_by_load.push(if load.is_service() {
                Demands::default()
            } else {
                Demands::stated_by(load)
            });
        }
        Self {
            wall,
            questions,
            stated: stated_by_load.iter().copied().collect(),
            stated_by_load,
            uncarried: uncarried_forces(&evidence),
            evidence,
        }
    }

    /// Whether the wall has any of these forces to resist.
    pub fn is_loaded_by(&self, demands: Demands) -> bool {
        self.stated.overlaps(demands) || self.uncarried_among(demands).is_some()
    }

    pub fn finding(&self, question: &Question) -> Finding {
        let mut chosen = self.named_checks(question);
        if self.unread(question, &chosen).is_some() {
            self.add_other_readers(question, &mut chosen);
        }
        let made = made_checks(&chosen);
        let fails = made.as_ref().is_some_and(MadeChecks::fails);
        let shortfall = match self.decide(question, &chosen, made) {
            Finding::NotChecked(shortfall) => shortfall,
            finding => return finding,
        };
        match self.wall.waiver(question.id) {
            Some(waiver) if shortfall.may_be_waived() && !fails => {
                Finding::Waived(waiver.reason.text.clone())
            }
            _ => Finding::NotChecked(shortfall),
        }
    }

    /// What is amiss among the checks that no topic names, so that a clean table never stands beside a fault.
    pub fn fault_outside_topics(&self) -> Option<Finding> {
        let mut chosen = Vec::new();
        for evidence in &self.evidence {
            let method = evidence.method();
            let mut labels = Vec::new();
            for (label, record) in evidence.checks.iter().enumerate() {
                let fails = record
                    .made
                    .is_some_and(|made| made.state == CheckState::Fails);
                let is_undone = record.not_done.is_some()
                    && !evidence.results.bound.waived.checks.contains(&label);
                let mut questions = self.questions.iter();
                if (fails || is_undone)
                    && !questions.any(|one| one.names(method, &method.checks[label].id))
                {
                    labels.push(label);
                }
            }
            chosen.push(ChosenChecks { evidence, labels });
        }
        if let Some(made) = made_checks(&chosen).filter(MadeChecks::fails) {
            return Some(Finding::Checked(made));
        }
        let mut records = chosen.iter().flat_map(ChosenChecks::records);
        let at = records.find_map(|record| record.not_done)?;
        Some(Finding::NotChecked(Shortfall::NotDone(at)))
    }

    /// The finding, but for any waiver.
    fn decide(
        &self,
        question: &Question,
        chosen: &[ChosenChecks],
        made: Option<MadeChecks>,
    ) -> Finding {
        let fails = made.as_ref().is_some_and(MadeChecks::fails);
        let outside_scope = question
            .of_suite
            .and_then(|one| one.topic.outside_scope.as_ref());
        if !self.wall.has_factored_load() && outside_scope.is_none() {
            return Finding::NotChecked(Shortfall::NoFactoredLoad);
        }
        // A section that cannot carry its load is no news beside a check that fails.
        if !fails && let Some(at) = chosen.iter().find_map(|some| some.evidence.overload) {
            return Finding::NotChecked(Shortfall::Stopped(at));
        }
        if let Some(shortfall) = interruption(chosen) {
            return Finding::NotChecked(shortfall);
        }
        if let Some(uncarried) = self.uncarried_among(question.demands) {
            return Finding::NotChecked(Shortfall::Uncarried(uncarried));
        }
        if question.is_of_minor_forces() && !self.stated.overlaps(question.demands) && !fails {
            return Finding::NotNeeded(NoNeed::NoForce(question.demands));
        }
        let unread = self.unread(question, chosen);
        if let (Some(made), None) = (made, unread) {
            return Finding::Checked(made);
        }
        if !fails && let Some(no_need) = self.exemption(question) {
            return Finding::NotNeeded(no_need);
        }
        match (unread, outside_scope) {
            (Some(shortfall), _) => Finding::NotChecked(shortfall),
            (None, Some(why)) => Finding::OutsideScope(why.clone()),
            (None, None) => Finding::NotChecked(Shortfall::NoCheckReached),
        }
    }

    /// The checks that the suite lists. For a minor force only those that read it count, so that a core's shear
    /// check answers for its torsion and a straight wall's does not.
    fn named_checks(&self, question: &Question) -> Vec<ChosenChecks<'_>> {
        let mut chosen = Vec::new();
        for evidence in &self.evidence {
            let method = evidence.method();
            if !question.names_method(method) {
                continue;
            }
            let mut labels = Vec::from_iter(0..method.checks.len());
            labels.retain(|label| question.names(method, &method.checks[*label].id));
            if question.is_of_minor_forces() {
                labels.retain(|label| evidence.checks[*label].reads.overlaps(question.demands));
            }
            if !labels.is_empty() {
                chosen.push(ChosenChecks { evidence, labels });
            }
        }
        chosen
    }

    /// Where a suite says which checks must read a force, only a method that it does not know can stand in.
    /// A limit on detailing may grow with a force, but does not show that the wall carries it.
    fn add_other_readers<'s>(&'s self, question: &Question, chosen: &mut Vec<ChosenChecks<'s>>) {
        for evidence in &self.evidence {
            let mut questions = self.questions.iter();
            if question.names_demands && questions.any(|any| any.names_method(evidence.method())) {
                continue;
            }
            let mut labels = Vec::from_iter(0..evidence.checks.len());
            labels.retain(|label| {
                evidence.checks[*label].reads.overlaps(question.demands)
                    && evidence.method().kind_of_check(*label).is_strength()
            });
            if !labels.is_empty() {
                chosen.push(ChosenChecks { evidence, labels });
            }
        }
    }

    /// The first of the topic's forces that a load states, and that no check read under that load.
    fn unread(&self, question: &Question, chosen: &[ChosenChecks]) -> Option<Shortfall> {
        for (load, stated) in self.stated_by_load.iter().enumerate() {
            let asked = stated.shared_with(question.demands);
            if asked.is_empty() {
                continue;
            }
            let read = chosen.iter().map(|some| some.read_under(load)).collect();
            if let Some(demand) = asked.without(read).iter().next() {
                return Some(Shortfall::Unread { demand, load });
            }
        }
        None
    }

    fn exemption(&self, question: &Question) -> Option<NoNeed> {
        if let Some(topic) = question.of_suite
            && let Some(exemption) = topic.exemption
        {
            return Some(NoNeed::ByRule(topic.head.worded(&exemption.why)));
        }
        // Torsion above the threshold would have been uncarried.
        let is_torsion = question.demands == Demand::Torsion.into();
        if is_torsion && self.evidence.iter().any(Evidence::neglects_torsion) {
            return Some(NoNeed::SmallTorsion);
        }
        None
    }

    fn uncarried_among(&self, demands: Demands) -> Option<Uncarried> {
        let mut all = self.uncarried.iter().copied();
        all.find(|uncarried| demands.contains(Demand::of_uncarried(*uncarried)))
    }
}

impl ChosenChecks<'_> {
    fn records(&self) -> impl Iterator<Item = &CheckRecord> {
        let labels = self.labels.iter();
        labels.map(|label| &self.evidence.checks[*label])
    }

    /// The forces read by those of the checks that were made under one load.
    fn read_under(&self, load: usize) -> Demands {
        let mut read = Demands::default();
        for check in &self.evidence.results.outcomes[load].checks {
            if check.state != CheckState::NotDone && self.labels.contains(&check.label) {
                read.add(self.evidence.checks[check.label].reads);
            }
        }
        read
    }
}

/// What the legs of a core cannot carry, under any factored load.
fn uncarried_forces(evidence: &[Evidence]) -> Vec<Uncarried> {
    let mut all = Vec::new();
    // Every leg is told the same.
    let Some(leg) = evidence.iter().find_map(|one| one.results.leg.as_ref()) else {
        return all;
    };
    for load in leg.loads.iter().filter(|load| !load.is_service()) {
        for uncarried in load.leg.iter().flat_map(|share| &share.uncarried) {
            if !all.contains(uncarried) {
                all.push(*uncarried);
            }
        }
    }
    all
}

fn made_checks(chosen: &[ChosenChecks]) -> Option<MadeChecks> {
    let mut made: Option<MadeChecks> = None;
    for some in chosen {
        let place = some.evidence.place;
        for check in some.records().filter_map(|record| record.made) {
            let made = made.get_or_insert(MadeChecks {
                made_in: Vec::new(),
                governing: check,
                governing_in: place,
            });
            if !made.made_in.contains(&place) {
                made.made_in.push(place);
            }
            if check.is_worse_than(&made.governing) {
                made.governing = check;
                made.governing_in = place;
            }
        }
    }
    made
}

/// What kept any of the checks from being made, or from counting. What no waiver can lift comes first.
fn interruption(chosen: &[ChosenChecks]) -> Option<Shortfall> {
    let mut all = Vec::new();
    for some in chosen {
        all.extend(some.evidence.doubt);
        let not_done = some.records().find_map(|record| record.not_done);
        all.extend(not_done.map(Shortfall::NotDone));
    }
    all.into_iter()
        .min_by_key(|shortfall| shortfall.may_be_waived())
}

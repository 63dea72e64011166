//! The verdict on one run, and the values to keep from it.

use std::cmp::Ordering;

use super::agreement::{Agreement, agreements};
use super::checks::{CheckResult, check_results};
use super::findings::{RunFindings, StatusFinding};
use super::note::Note;
use super::noticed::{NoticedStep, noticed_events};
use super::obstacle::Obstacle;
use super::reported_values::ReportedValues;
use super::run::Run;
use super::status::Status;
use crate::formula::Slot;
use crate::formula::typeset::Prose;
use crate::methods::Action;
use crate::methods::binding::is_for;
use crate::quantity::System;

/// What is kept of one method's run on one wall under one load.
#[derive(Debug)]
pub struct Outcome {
    pub status: Status,
    /// The greatest utilisation among the checks. A failure never carries one below 1.
    pub utilisation: Option<f64>,
    /// The description of the step that decided the status: a check, a limit or a refusal.
    pub governing: Option<Prose>,
    /// The values of the method's `reported` symbols, in their order.
    pub values: ReportedValues,
    pub checks: Box<[CheckResult]>,
    /// The method is not for this kind of load, but is for another of the wall's.
    pub is_skipped: bool,
    pub reads_critical_section: bool,
    /// The symbols whose given values were used.
    pub givens: Box<[Slot]>,
    /// The symbols that were given for this load, and whose steps the run did not reach.
    pub unused_givens: Box<[Slot]>,
    pub agreements: Box<[Agreement]>,
    pub notes: Box<[Note]>,
    /// The steps that belong in the register. Loads with the same list have the same entries there.
    pub noticed: Box<[NoticedStep]>,
    /// Drift and shear at each corner, from the origin.
    pub backbone: Option<Box<[[f64; 2]]>>,
    /// An index into `notes`.
    cause: Option<usize>,
}

impl Outcome {
    pub fn of(run: &Run, system: System) -> Self {
        let found = RunFindings::of(run, system);
        let worst = found.findings.iter().min_by(|a, b| worse_first(a, b));
        let status = match worst {
            Some(worst) if worst.status != Status::Pass || run.method().kind.can_pass() => {
                worst.status
            }
            _ => Status::Calculated,
        };
        let utilisation = if status == Status::Fail {
            worst.and_then(|worst| worst.utilisation)
        } else {
            let findings = found.findings.iter();
            findings.filter_map(|one| one.utilisation).reduce(f64::max)
        };
        let governing_step = worst.and_then(|worst| worst.step);

        let unused_givens = unused_givens(run, &found.givens);
        let mut notes = found.notes;
        for slot in &unused_givens {
            notes.push(Note::UnusedGiven(*slot));
        }
        let checks = check_results(run);
        let reported = run.method().reported.iter();
        Self {
            status,
            utilisation,
            governing: governing_step.map(|step| step.about.clone()),
            values: ReportedValues::Alone(reported.map(|slot| run.cells[slot.0].ok()).collect()),
            agreements: agreements(run, &found.givens, &checks),
            checks,
            is_skipped: run.obstacle() == Some(Obstacle::OtherKindOfLoad),
            reads_critical_section: reads_critical_section(run),
            givens: found.givens.into(),
            unused_givens,
            notes: notes.into(),
            noticed: noticed_events(run).map(|noticed| noticed.step).collect(),
            backbone: found.backbone,
            cause: worst.and_then(|worst| worst.note),
        }
    }

    /// The note that says why the outcome has its status, unless a check that holds decides it.
    pub fn cause(&self) -> Option<&Note> {
        Some(&self.notes[self.cause?])
    }

    /// The note on the first limit of the method's range that is broken, whatever the status.
    pub fn broken_limit(&self) -> Option<&Note> {
        self.notes.iter().find(|note| {
            matches!(
                note,
                Note::Obstacle(Obstacle::Core)
                    | Note::OutOfRange { .. }
                    | Note::BackboneRunsBackwards { .. }
            )
        })
    }

    /// Orders two outcomes with the worse first.
    pub fn severity(&self, other: &Self) -> Ordering {
        self.status
            .cmp(&other.status)
            .then(self.is_skipped.cmp(&other.is_skipped))
            .then(other.weight().total_cmp(&self.weight()))
    }

    /// The utilisation for ranking. A failure that has none outranks every other.
    fn weight(&self) -> f64 {
        match self.utilisation {
            Some(utilisation) => utilisation,
            None if self.status == Status::Fail => f64::INFINITY,
            None => -1.0,
        }
    }

    /// The utilisation as it is printed, or nothing if there is none.
    pub fn utilisation_text(&self) -> String {
        self.status.utilisation_text(self.utilisation)
    }
}

fn worse_first(a: &StatusFinding, b: &StatusFinding) -> Ordering {
    let weight_a = a.utilisation.unwrap_or(-1.0);
    let weight_b = b.utilisation.unwrap_or(-1.0);
    a.status.cmp(&b.status).then(weight_b.total_cmp(&weight_a))
}

fn reads_critical_section(run: &Run) -> bool {
    run.events.iter().any(|event| match &event.step.action {
        Action::Extreme(extreme) => extreme.at_critical_section,
        _ => false,
    })
}

/// The symbols given for this load that are not among those `used`.
fn unused_givens(run: &Run, used: &[Slot]) -> Box<[Slot]> {
    let mut unused = Vec::new();
    for given in &run.bound.givens {
        let is_for_load = match &given.load {
            Some(named) => is_for(Some(named), run.load),
            None => !run.is_skipped(),
        };
        if is_for_load && !used.contains(&given.slot) {
            unused.push(given.slot);
        }
    }
    unused.into()
}

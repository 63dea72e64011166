//! Runs the edits: one wall at once, and the whole building in the background.

use std::sync::Arc;
use std::time::Duration;

use super::fault::Fault;
use super::latest::Published;
use super::snapshot::{CheckedBuilding, Results, Snapshot, WallRun};
use super::store::Session;
use crate::results::Evaluation;
use crate::source::{Error, Files};

/// The building is checked once the edits have paused this long, which leaves the processor to the edited wall.
const PAUSE: Duration = Duration::from_millis(300);

/// How much is run before a change is answered.
#[derive(Clone, Copy)]
pub enum Extent<'w> {
    Wall(&'w str),
    Building,
}

impl<'w> Extent<'w> {
    /// A trial of one wall cannot show that a fault elsewhere has gone.
    pub fn after_change_to(wall: &'w str, snapshot: &Snapshot) -> Self {
        let is_in_wall = |fault: &Fault| fault.at.as_ref().is_some_and(|at| at.wall == wall);
        // An edit can outlive its wall, which another program may have removed.
        let results = snapshot.results.as_ref();
        let exists = results.is_some_and(|results| results.saved.wall(wall).is_ok());
        if exists && snapshot.edit_faults.iter().all(is_in_wall) {
            Self::Wall(wall)
        } else {
            Self::Building
        }
    }
}

impl Session {
    /// Brings the results up to the edits. A fault leaves the results as they were.
    pub(super) fn run_edits(&self, snapshot: &mut Snapshot, extent: Extent) {
        if snapshot.edits.is_empty() {
            snapshot.changed_on_disk.clear();
        }
        let Some(results) = &snapshot.results else {
            return;
        };
        match self.results_of_edits(snapshot, results, extent) {
            Ok(results) => {
                snapshot.results = Some(results);
                snapshot.edit_faults.clear();
            }
            Err(faults) => snapshot.edit_faults = faults,
        }
    }

    fn results_of_edits(
        &self,
        snapshot: &Snapshot,
        before: &Results,
        extent: Extent,
    ) -> Result<Results, Vec<Fault>> {
        let mut results = Results::unedited(before.saved.clone());
        let edits = &snapshot.edits;
        if edits.is_empty() {
            return Ok(results);
        }
        let saved = &before.saved.evaluation;
        let changed = edits.apply(saved);
        let changed = changed.map_err(|faults| Fault::of_edits(&faults))?;
        let files = before.saved.files.with_changes(&changed);
        let faults_of_run = |error| snapshot.faults_of_run(saved, &error);
        match extent {
            Extent::Wall(id) => {
                results.trial = Some(self.run_wall(before, &files, id).map_err(faults_of_run)?);
                results.checked = before.checked.clone();
            }
            Extent::Building => {
                results.checked = self.run_building(before, &files).map_err(faults_of_run)?;
                let confirmed = edits.confirm(saved, &results.checked.evaluation.workbook);
                confirmed.map_err(|faults| Fault::of_edits(&faults))?;
            }
        }
        Ok(results)
    }

    pub(super) fn run_wall(
        &self,
        results: &Results,
        files: &Arc<Files>,
        id: &str,
    ) -> Result<WallRun, Error> {
        let name = &results.saved.evaluation.workbook.name;
        let trial = self.trials.wall(files, name, id)?;
        Ok(WallRun {
            files: files.clone(),
            evaluation: Arc::new(trial.evaluation),
            index: trial.index,
        })
    }

    fn run_building(
        &self,
        results: &Results,
        files: &Arc<Files>,
    ) -> Result<Arc<CheckedBuilding>, Error> {
        let name = &results.saved.evaluation.workbook.name;
        let evaluation = self.trials.building(files, name)?;
        Ok(CheckedBuilding::new(files.clone(), evaluation))
    }

    /// Checks the whole building whenever a trial is ahead of it. It never returns.
    pub(super) fn keep_building_checked(&self) {
        loop {
            let Some(results) = self.wait_for_pause_in_edits() else {
                continue;
            };
            let files = results.files();
            let outcome = self.supervise(|| self.run_building(&results, files));
            let outcome = outcome.unwrap_or_else(|problem| Err(problem.into()));
            self.finish_check(files, outcome);
        }
    }

    /// `None` if more edits came during the pause.
    fn wait_for_pause_in_edits(&self) -> Option<Results> {
        let has_trial = |now: &Published| now.snapshot.unchecked_files().is_some();
        let first = self.latest.wait_for(Duration::MAX, has_trial).snapshot;
        let files = first.unchecked_files()?;
        let after = self
            .latest
            .wait_for(PAUSE, |now| !awaits_check(&now.snapshot, files));
        if awaits_check(&after.snapshot, files) {
            after.snapshot.results.clone()
        } else {
            None
        }
    }

    /// The outcome is dropped if newer edits have overtaken it.
    fn finish_check(&self, files: &Arc<Files>, outcome: Result<Arc<CheckedBuilding>, Error>) {
        let (_turn, mut snapshot) = self.begin_change();
        if !awaits_check(&snapshot, files) {
            return;
        }
        let Some(mut results) = snapshot.results.take() else {
            return;
        };
        results.trial = None;
        let saved = &results.saved.evaluation;
        // A fault that stands is that of a later edit, which gave no trial.
        if snapshot.edit_faults.is_empty() {
            let found = self.supervise(|| faults_of_check(&snapshot, saved, &outcome));
            snapshot.edit_faults = found.unwrap_or_else(|problem| vec![Fault::of(&problem)]);
        }
        if let Ok(checked) = outcome {
            results.checked = checked;
        }
        snapshot.results = Some(results);
        self.latest.publish(snapshot);
    }
}

fn faults_of_check(
    snapshot: &Snapshot,
    saved: &Evaluation,
    outcome: &Result<Arc<CheckedBuilding>, Error>,
) -> Vec<Fault> {
    match outcome {
        Ok(checked) => {
            let confirmed = snapshot.edits.confirm(saved, &checked.evaluation.workbook);
            Fault::of_edits(&confirmed.err().unwrap_or_default())
        }
        Err(error) => snapshot.faults_of_run(saved, error),
    }
}

fn awaits_check(snapshot: &Snapshot, files: &Arc<Files>) -> bool {
    let unchecked = snapshot.unchecked_files();
    unchecked.is_some_and(|unchecked| Arc::ptr_eq(unchecked, files))
}

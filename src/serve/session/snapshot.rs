//! The files, edits and results at one moment.

use std::sync::{Arc, OnceLock};

use super::fault::{Fault, Reason, Refused};
use crate::edit::{Edits, FieldOfWall};
use crate::results::Evaluation;
use crate::serve::building::Building;
use crate::serve::steel::DesignJob;
use crate::source::{Error, Files, Problem};

/// Everything that can change while the server runs. It is cheap to copy.
#[derive(Clone, Default)]
pub struct Snapshot {
    /// The files as they were last read or written, with or without a fault. `None` until the first reading.
    pub disk: Option<Arc<Files>>,
    pub disk_version: u64,
    pub disk_faults: Vec<Fault>,
    /// The files are being read, so all results may be behind.
    pub is_reading: bool,
    pub edits: Edits,
    pub edit_faults: Vec<Fault>,
    pub changed_on_disk: Vec<String>,
    /// `None` until the workbook has once been read without a fault.
    pub results: Option<Results>,
    pub has_design_lists: bool,
    /// Dropping it cancels it.
    pub design: Option<Arc<DesignJob>>,
}

/// The last results that had no fault.
#[derive(Clone)]
pub struct Results {
    /// With no edits.
    pub saved: Arc<CheckedBuilding>,
    /// With the edits up to the last check of the whole building.
    pub checked: Arc<CheckedBuilding>,
    /// With edits that are newer than `checked`.
    pub trial: Option<WallRun>,
}

/// The results of every wall.
pub struct CheckedBuilding {
    pub files: Arc<Files>,
    pub evaluation: Arc<Evaluation>,
    /// Its schedule and plans, made when they are first asked for.
    pub overview: OnceLock<Arc<Building>>,
}

/// The results of one wall. Its evaluation may hold no other.
#[derive(Clone)]
pub struct WallRun {
    pub files: Arc<Files>,
    pub evaluation: Arc<Evaluation>,
    pub index: usize,
}

impl Snapshot {
    pub fn faults(&self) -> Vec<Fault> {
        [&self.disk_faults[..], &self.edit_faults].concat()
    }

    pub fn has_faults(&self) -> bool {
        !self.disk_faults.is_empty() || !self.edit_faults.is_empty()
    }

    /// The files of edits whose whole building has yet to be checked.
    pub fn unchecked_files(&self) -> Option<&Arc<Files>> {
        Some(&self.results.as_ref()?.trial.as_ref()?.files)
    }

    pub fn results(&self) -> Result<&Results, Refused> {
        let results = self.results.as_ref();
        results.ok_or_else(|| Reason::Conflict.with(self.faults()))
    }

    /// The faults of a run with these edits, each at its field where it has one.
    pub fn faults_of_run(&self, saved: &Evaluation, error: &Error) -> Vec<Fault> {
        let problems = error.shown().iter();
        problems
            .map(|problem| Fault::at_field(problem, self.field_of(saved, problem)))
            .collect()
    }

    /// A fault that stood before the latest edit does not come from it, and so stays at its field.
    fn field_of(&self, saved: &Evaluation, problem: &Problem) -> Option<FieldOfWall> {
        let likely = self.edits.field_of(saved, problem)?;
        let is_edited = |at: &FieldOfWall| {
            (self.edits.iter()).any(|edit| edit.wall == at.wall && edit.field == at.field)
        };
        let earlier = (self.edit_faults.iter())
            .filter(|fault| fault.message == problem.message)
            .filter_map(|fault| fault.at.clone())
            .find(|at| at.wall == likely.wall && is_edited(at));
        Some(earlier.unwrap_or(likely))
    }
}

impl Results {
    pub fn unedited(saved: Arc<CheckedBuilding>) -> Self {
        Self {
            checked: saved.clone(),
            saved,
            trial: None,
        }
    }

    /// The files with the newest edits that showed no fault.
    pub fn files(&self) -> &Arc<Files> {
        match &self.trial {
            Some(trial) => &trial.files,
            None => &self.checked.files,
        }
    }
}

impl CheckedBuilding {
    pub fn new(files: Arc<Files>, evaluation: Evaluation) -> Arc<Self> {
        Arc::new(Self {
            files,
            evaluation: Arc::new(evaluation),
            overview: OnceLock::new(),
        })
    }

    pub fn wall(&self, id: &str) -> Result<WallRun, Refused> {
        let mut walls = self.evaluation.workbook.walls.iter();
        let Some(index) = walls.position(|wall| wall.id.text == id) else {
            let message = format!("the workbook has no wall `{id}`");
            return Err(Reason::NotFound.because(message, "choose one from the schedule"));
        };
        Ok(WallRun {
            files: self.files.clone(),
            evaluation: self.evaluation.clone(),
            index,
        })
    }
}

impl WallRun {
    pub fn id(&self) -> &str {
        &self.evaluation.workbook.walls[self.index].id.text
    }
}

//! One run of `design`, on a thread of its own.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::thread;

use super::chosen::ChosenSteel;
use super::state::DesignState;
use crate::design::Monitor;
use crate::edit::{EditFault, Edits, SaveError};
use crate::results::Evaluation;
use crate::serve::threads::Background;
use crate::source::{Error, FileName, Files, Problem};

/// A run of `design`. Dropping it cancels the run.
pub struct DesignJob(Arc<Progress>);

/// What the job shares with its thread.
#[derive(Default)]
struct Progress {
    is_cancelled: AtomicBool,
    done: AtomicUsize,
    total: AtomicUsize,
    outcome: OnceLock<Result<ChosenSteel, Error>>,
}

impl DesignJob {
    /// `files` hold any unsaved edits. `on_change` is called from other threads whenever `state` has changed.
    pub fn start(
        files: Arc<Files>,
        workbook: FileName,
        on_change: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        let progress = Arc::new(Progress::default());
        let shared = progress.clone();
        thread::spawn(move || {
            let run = || shared.choose(&files, &workbook, &on_change);
            let outcome = catch_unwind(AssertUnwindSafe(run)).unwrap_or_else(|_| {
                let hint = "run `wallbook design` on the workbook, and report what it prints";
                Err(Problem::new("choosing steel broke off", hint).into())
            });
            if let Some(outcome) = outcome.transpose() {
                shared.outcome.get_or_init(|| outcome);
                on_change();
            }
        });
        Self(progress)
    }

    pub fn state(&self) -> DesignState {
        match self.0.outcome.get() {
            None => DesignState::running(
                self.0.done.load(Ordering::Relaxed),
                self.0.total.load(Ordering::Relaxed),
            ),
            Some(Ok(chosen)) => DesignState::done(chosen),
            Some(Err(error)) => DesignState::failed(error),
        }
    }

    /// The name and the text of the CSV file that the command would write, once the steel is chosen.
    pub fn table(&self) -> Option<(FileName, String)> {
        let chosen = self.chosen().ok()?;
        Some((chosen.table.clone(), chosen.design.table.clone()))
    }

    /// Adds the chosen steel to the edits that the job was started with, or leaves them as they are.
    pub fn apply(&self, saved: &Evaluation, edits: &mut Edits) -> Result<(), Vec<EditFault>> {
        let chosen = self
            .chosen()
            .map_err(|problem| vec![EditFault { problem, at: None }])?;
        *edits = chosen.added_to(saved, edits)?;
        Ok(())
    }

    /// Writes the whole table, if the files in the workbook's folder are still those that the job read.
    pub fn save_table(&self, folder: &Path) -> Result<(), SaveError> {
        self.chosen()?.save_table(folder)
    }

    fn chosen(&self) -> Result<&ChosenSteel, Problem> {
        match self.0.outcome.get() {
            Some(Ok(chosen)) => Ok(chosen),
            _ => Err(Problem::new(
                "no steel has been chosen",
                "run `design`, and wait for it to end",
            )),
        }
    }
}

impl Drop for DesignJob {
    fn drop(&mut self) {
        self.0.is_cancelled.store(true, Ordering::Relaxed);
    }
}

impl Progress {
    /// `None` if it is cancelled.
    fn choose(
        &self,
        files: &Files,
        workbook: &FileName,
        on_change: &(dyn Fn() + Sync),
    ) -> Result<Option<ChosenSteel>, Error> {
        let monitor = Monitor {
            on_wall: &|total| {
                self.total.store(total, Ordering::Relaxed);
                self.done.fetch_add(1, Ordering::Relaxed);
                on_change();
            },
            is_cancelled: &self.is_cancelled,
        };
        Background::default().run(|| ChosenSteel::choose(files, workbook, monitor))
    }
}

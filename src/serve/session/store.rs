//! The session itself, and the one way to change it.

use std::any::Any;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use super::fault::{Reason, Refused, without_panic};
use super::latest::{Latest, lock};
use super::page_cache::PageCache;
use super::snapshot::Snapshot;
use crate::document::ReportScope;
use crate::edit::Edit;
use crate::render::typst::Template;
use crate::serve::review::Review;
use crate::serve::trial::Trials;
use crate::source::Problem;

/// Starts to watch a piece of work, until what it returns is dropped.
pub type Supervisor = Box<dyn Fn() -> Box<dyn Any> + Send + Sync>;

/// What is served.
pub enum Subject {
    Workbook,
    Pdf(Box<ServedPdf>),
}

/// What a PDF gives besides its files. It may come from anyone, so all work on it is supervised.
pub struct ServedPdf {
    pub review: Arc<Review>,
    pub template: Template,
    pub scope: ReportScope,
    pub supervisor: Supervisor,
}

/// One workbook or PDF, as every open page sees it.
pub struct Session {
    pub(super) path: PathBuf,
    pub(super) subject: Subject,
    pub(super) latest: Arc<Latest>,
    pub(super) trials: Trials,
    pub(super) pages: PageCache,
    /// Held from copying a snapshot to publishing it.
    changing: Mutex<()>,
    /// Held while the user's files are written.
    pub(super) saving: Mutex<()>,
    /// Held while a whole report is built, since two at once need twice the memory.
    pub(super) building_report: Mutex<()>,
}

impl Session {
    pub(super) fn new(path: PathBuf, subject: Subject, snapshot: Snapshot) -> Arc<Self> {
        Arc::new(Self {
            path,
            subject,
            latest: Arc::new(Latest::new(snapshot)),
            trials: Trials::default(),
            pages: PageCache::default(),
            changing: Mutex::default(),
            saving: Mutex::default(),
            building_report: Mutex::default(),
        })
    }

    /// Does a piece of work under the limits on a PDF, if one is served, and survives a panic in it.
    pub fn supervise<T>(&self, work: impl FnOnce() -> T) -> Result<T, Problem> {
        let _watchdog = match &self.subject {
            Subject::Workbook => None,
            Subject::Pdf(pdf) => Some((pdf.supervisor)()),
        };
        without_panic(work)
    }

    /// Lets a save finish and stops any other, for the process is about to end. Gives the edits that will be lost.
    pub fn close(&self) -> Vec<Edit> {
        std::mem::forget(lock(&self.saving));
        match self.subject {
            Subject::Workbook => self.latest.snapshot().edits.iter().cloned().collect(),
            Subject::Pdf(_) => Vec::new(),
        }
    }

    /// A copy of the snapshot to change, and the sole right to publish it.
    pub(super) fn begin_change(&self) -> (MutexGuard<'_, ()>, Snapshot) {
        let turn = lock(&self.changing);
        (turn, Snapshot::clone(&self.latest.snapshot()))
    }

    /// The snapshot, once any reading of the files is over, so that older results are not taken as current.
    pub(super) fn once_read(&self) -> Arc<Snapshot> {
        let published = self
            .latest
            .wait_for(Duration::MAX, |published| !published.snapshot.is_reading);
        published.snapshot
    }

    pub(super) fn refuse_pdf(&self, message: &str) -> Result<(), Refused> {
        match self.subject {
            Subject::Workbook => Ok(()),
            Subject::Pdf(_) => Err(Reason::ReadOnly.because(
                message,
                "`wallbook extract` restores its workbook, which you can then serve",
            )),
        }
    }

    pub(super) fn file_name(&self) -> String {
        let name = self.path.file_name().unwrap_or_default();
        name.to_string_lossy().into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_that_panics_leaves_the_snapshot_and_lets_the_next_begin() {
        let before = Snapshot {
            disk_version: 7,
            ..Snapshot::default()
        };
        let session = Session::new("walls.yaml".into(), Subject::Workbook, before);
        let broken = session.supervise(|| {
            let (_turn, mut snapshot) = session.begin_change();
            snapshot.disk_version += 1;
            panic!("at {}", snapshot.disk_version);
        });
        assert!(broken.is_err());
        assert_eq!(session.begin_change().1.disk_version, 7);
    }
}

//! Follows the files on disk.

use std::sync::Arc;
use std::time::SystemTime;

use super::checker::Extent;
use super::fault::Fault;
use super::snapshot::{CheckedBuilding, Results, Snapshot};
use super::store::Session;
use crate::audit::{read_pictures, template_of};
use crate::serve::steel::has_lists;
use crate::source::saves::{Folders, Stamps};
use crate::source::{Error, FileName, Files};

impl Session {
    /// Reads the workbook, and again at each save of any file that it reads. It never returns.
    pub(super) fn watch_disk(&self) {
        let mut inputs = Stamps::default();
        let mut folders = Folders::new();
        loop {
            inputs.wait_until_saved();
            let started = SystemTime::now();
            let (turn, snapshot) = self.begin_change();
            self.catch_up_with_disk(snapshot);
            drop(turn);
            loop {
                // The list can grow, since a template's own files are met only when a page is set.
                if let Some(files) = &self.latest.snapshot().disk {
                    inputs.follow(files.paths(), started);
                }
                folders.watch(std::iter::once(&inputs));
                if inputs.are_stale() {
                    break;
                }
                folders.wait();
            }
        }
    }

    /// Reads the files again, and publishes that, if their bytes are not those last read or written.
    /// So our own save is no change, and nor is one that changed nothing.
    pub(super) fn catch_up_with_disk(&self, mut snapshot: Snapshot) -> Snapshot {
        if let Some(disk) = &snapshot.disk {
            let changed = disk.changed_on_disk();
            if changed.is_empty() {
                return snapshot;
            }
            snapshot.disk_version += 1;
            if !snapshot.edits.is_empty() {
                snapshot.changed_on_disk.extend(changed);
                snapshot.changed_on_disk.sort();
                snapshot.changed_on_disk.dedup();
            }
            snapshot.design = None;
            snapshot.is_reading = true;
            self.latest.publish(snapshot.clone());
        }
        snapshot.is_reading = false;
        if let Err(error) = self.read_disk(&mut snapshot) {
            snapshot.disk_faults = Fault::of_error(&error);
        }
        self.latest.publish(snapshot.clone());
        snapshot
    }

    fn read_disk(&self, snapshot: &mut Snapshot) -> Result<(), Error> {
        let (files, name) = Files::beside(&self.path)?;
        snapshot.disk = Some(files.clone());
        snapshot.has_design_lists = self.supervise(|| has_lists(&files, &name))?;
        *snapshot = self.supervise(|| self.rebased(snapshot, &files, &name))??;
        Ok(())
    }

    /// The snapshot with its edits carried over to these files.
    fn rebased(
        &self,
        snapshot: &Snapshot,
        files: &Arc<Files>,
        name: &FileName,
    ) -> Result<Snapshot, Error> {
        let evaluation = self.trials.building(files, name)?;
        // These are read now so that they are watched. A fault in one is told with the pages.
        read_pictures(&evaluation.workbook);
        let _ = template_of(&evaluation);

        let mut snapshot = snapshot.clone();
        snapshot.disk_faults.clear();
        snapshot.edits.rebase(&evaluation);
        let saved = CheckedBuilding::new(files.clone(), evaluation);
        snapshot.results = Some(Results::unedited(saved));
        self.run_edits(&mut snapshot, Extent::Building);
        Ok(snapshot)
    }
}

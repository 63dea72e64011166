//! What the page can ask to have changed: edits, the design job, and at last the files.

use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::checker::Extent;
use super::fault::{Fault, Reason, Refused};
use super::latest::{Published, lock};
use super::snapshot::{Results, Snapshot};
use super::state::State;
use super::store::Session;
use super::views::WallView;
use crate::edit::{Keep, SaveError};
use crate::serve::steel::DesignJob;
use crate::source::{Contents, Files};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EditRequest {
    wall: String,
    field: String,
    text: String,
}

#[derive(Serialize)]
pub struct EditOutcome {
    state: State,
    wall: Option<WallView>,
}

/// One field, one wall, or with neither every edit.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UndoRequest {
    wall: Option<String>,
    field: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ResolveRequest {
    wall: String,
    field: String,
    keep: Keep,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct SaveRequest {
    /// That of the last state which the user saw.
    disk_version: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DesignRequest {
    action: DesignAction,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum DesignAction {
    Start,
    Cancel,
    Apply,
    Write,
}

impl Session {
    pub fn edit(&self, request: &EditRequest) -> Result<EditOutcome, Refused> {
        let EditRequest { wall, field, text } = request;
        let (turn, mut snapshot) = self.begin_change();
        let saved = snapshot.results()?.saved.wall(wall)?.evaluation;
        let set = snapshot.edits.set(&saved, wall, field, text);
        set.map_err(|fault| Reason::Faulty.with(Fault::of_edits(&[*fault])))?;
        let published = self.publish_edits(snapshot, Some(wall));
        drop(turn);

        let view = if published.snapshot.has_faults() {
            None
        } else {
            Some(self.view_of_wall(&published.snapshot, wall)?)
        };
        Ok(EditOutcome {
            state: self.state_of(&published),
            wall: view,
        })
    }

    pub fn undo(&self, request: &UndoRequest) -> Result<State, Refused> {
        let (_turn, mut snapshot) = self.begin_change();
        let wall = request.wall.as_deref();
        snapshot.edits.undo(wall, request.field.as_deref());
        Ok(self.state_of(&self.publish_edits(snapshot, wall)))
    }

    pub fn resolve(&self, request: &ResolveRequest) -> Result<State, Refused> {
        let ResolveRequest { wall, field, keep } = request;
        let (_turn, mut snapshot) = self.begin_change();
        snapshot.edits.resolve(wall, field, *keep);
        Ok(self.state_of(&self.publish_edits(snapshot, Some(wall))))
    }

    /// `wall` is the only one whose edits have changed, if there is such a one.
    fn publish_edits(&self, mut snapshot: Snapshot, wall: Option<&str>) -> Published {
        let extent = match wall {
            Some(wall) => Extent::after_change_to(wall, &snapshot),
            None => Extent::Building,
        };
        // Steel that was chosen for other inputs is no longer the answer.
        snapshot.design = None;
        self.run_edits(&mut snapshot, extent);
        self.latest.publish(snapshot)
    }

    pub fn save(&self, request: &SaveRequest) -> Result<State, Refused> {
        self.refuse_pdf("a PDF is being reviewed, so nothing is saved")?;
        let (_turn, snapshot) = self.begin_change();
        let mut snapshot = self.catch_up_with_disk(snapshot);
        if snapshot.edits.is_empty() {
            return Ok(self.state_of(&self.latest.get()));
        }
        if snapshot.disk_version != request.disk_version {
            return Err(changed_on_disk(&snapshot.changed_on_disk));
        }
        if snapshot.edits.has_conflicts() {
            return Err(Reason::Conflict.because(
                "another program has changed a value that you changed too",
                "choose which to keep, and save again",
            ));
        }
        if snapshot.unchecked_files().is_some() && !snapshot.has_faults() {
            self.run_edits(&mut snapshot, Extent::Building);
            self.latest.publish(snapshot.clone());
        }
        if snapshot.has_faults() {
            return Err(Reason::Faulty.with(snapshot.faults()));
        }
        self.write_edits(snapshot)
    }

    /// The building must have been checked with these edits, since its results become those of the files.
    fn write_edits(&self, mut snapshot: Snapshot) -> Result<State, Refused> {
        let Results { saved, checked, .. } = snapshot.results()?.clone();
        let folder = self.path.parent().unwrap_or(Path::new(""));
        let _saving = lock(&self.saving);
        snapshot.edits.save(&saved.evaluation, folder)?;
        snapshot.changed_on_disk.clear();
        snapshot.disk = Some(checked.files.clone());
        snapshot.results = Some(Results::unedited(checked));
        Ok(self.state_of(&self.latest.publish(snapshot)))
    }

    pub fn design(&self, request: &DesignRequest) -> Result<State, Refused> {
        self.refuse_pdf("steel is chosen for a workbook, not for a PDF")?;
        let (_turn, mut snapshot) = self.begin_change();
        let published = match request.action {
            DesignAction::Start => {
                snapshot.design = Some(Arc::new(self.start_design(&snapshot)?));
                self.latest.publish(snapshot)
            }
            DesignAction::Cancel => {
                snapshot.design = None;
                self.latest.publish(snapshot)
            }
            DesignAction::Apply => {
                apply_design(&mut snapshot)?;
                self.publish_edits(snapshot, None)
            }
            DesignAction::Write => {
                self.write_design(&snapshot)?;
                self.catch_up_with_disk(snapshot);
                self.latest.get()
            }
        };
        Ok(self.state_of(&published))
    }

    fn write_design(&self, snapshot: &Snapshot) -> Result<(), Refused> {
        let job = snapshot.design.as_ref().ok_or_else(no_steel_chosen)?;
        if !snapshot.edits.is_empty() {
            return Err(Reason::Conflict.because(
                "this steel was chosen with edits that are not saved",
                "save them first",
            ));
        }
        let _saving = lock(&self.saving);
        Ok(job.save_table(self.path.parent().unwrap_or(Path::new("")))?)
    }

    /// With no edits it starts on a faulty workbook too, since the fault may be the lack of steel.
    fn start_design(&self, snapshot: &Snapshot) -> Result<DesignJob, Refused> {
        let (mut files, name) = Files::beside(&self.path)?;
        if !snapshot.edits.is_empty() {
            if snapshot.has_faults() {
                return Err(Reason::Faulty.with(snapshot.faults()));
            }
            files = snapshot.results()?.files().with_changes(&Contents::new());
        }
        let latest = self.latest.clone();
        Ok(DesignJob::start(files, name, move || latest.announce()))
    }
}

fn apply_design(snapshot: &mut Snapshot) -> Result<(), Refused> {
    let job = snapshot.design.clone().ok_or_else(no_steel_chosen)?;
    let saved = snapshot.results()?.saved.evaluation.clone();
    let applied = job.apply(&saved, &mut snapshot.edits);
    applied.map_err(|faults| Reason::Faulty.with(Fault::of_edits(&faults)))
}

pub(super) fn no_steel_chosen() -> Refused {
    Reason::Conflict.because(
        "no steel has been chosen for the inputs as they now are",
        "run the design first",
    )
}

fn changed_on_disk(names: &[String]) -> Refused {
    let message = if names.is_empty() {
        "another program has changed the workbook’s files".into()
    } else {
        format!("another program has changed `{}`", names.join("`, `"))
    };
    Reason::Conflict.because(
        message,
        "nothing was written, and your edits are kept; look at the results with both changes, and save again",
    )
}

impl From<SaveError> for Refused {
    fn from(error: SaveError) -> Self {
        match error {
            SaveError::ChangedOnDisk(names) => {
                changed_on_disk(&Vec::from_iter(names.iter().map(ToString::to_string)))
            }
            SaveError::Refused(faults) => Reason::Faulty.with(Fault::of_edits(&faults)),
        }
    }
}

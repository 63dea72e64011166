//! The state that the page follows.

use std::time::Duration;

use serde::Serialize;

use super::fault::Fault;
use super::latest::Published;
use super::snapshot::Snapshot;
use super::store::{Session, Subject};
use crate::edit::Edit;
use crate::serve::steel::DesignState;

/// A request for a newer state is answered after this long, since browsers give up on a silent one.
const LONGEST_WAIT: Duration = Duration::from_secs(20);

/// `web/api-types.js` describes its fields.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct State {
    version: u64,
    disk_version: u64,
    mode: Mode,
    file: String,
    title: String,
    has_results: bool,
    is_checking: bool,
    faults: Vec<Fault>,
    edits: Vec<Edit>,
    changed_on_disk: Vec<String>,
    design: Option<DesignView>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Mode {
    Workbook,
    Pdf,
}

/// The design job's state, with its problems as faults.
#[derive(Serialize)]
struct DesignView {
    #[serde(flatten)]
    state: DesignState,
    faults: Vec<Fault>,
}

impl Session {
    /// Waits a while for a version other than the one that the page has `seen`.
    pub fn state(&self, seen: Option<u64>) -> State {
        let is_new = |published: &Published| Some(published.version) != seen;
        self.state_of(&self.latest.wait_for(LONGEST_WAIT, is_new))
    }

    pub(super) fn state_of(&self, Published { version, snapshot }: &Published) -> State {
        let title = match &snapshot.results {
            Some(results) => results.saved.evaluation.workbook.front.title.clone(),
            None => self.file_name(),
        };
        State {
            version: *version,
            disk_version: snapshot.disk_version,
            mode: match self.subject {
                Subject::Workbook => Mode::Workbook,
                Subject::Pdf(_) => Mode::Pdf,
            },
            file: self.file_name(),
            title,
            has_results: snapshot.results.is_some(),
            is_checking: snapshot.is_reading || snapshot.unchecked_files().is_some(),
            faults: snapshot.faults(),
            edits: snapshot.edits.iter().cloned().collect(),
            changed_on_disk: snapshot.changed_on_disk.clone(),
            design: design_view(snapshot),
        }
    }
}

fn design_view(snapshot: &Snapshot) -> Option<DesignView> {
    if !snapshot.has_design_lists {
        return None;
    }
    let job = snapshot.design.as_ref();
    let state = job.map(|job| job.state()).unwrap_or_default();
    let faults = state.problems.iter().map(Fault::of).collect();
    Some(DesignView { state, faults })
}

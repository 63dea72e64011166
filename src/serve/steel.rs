//! Chooses steel in the background.

use std::sync::Arc;

use serde::Serialize;

use crate::source::{Contents, FileName, Files, Problem};

#[derive(Default, Serialize)]
pub struct DesignState {
    #[serde(skip)]
    pub problems: Vec<Problem>,
}

pub struct DesignJob {}

/// The text that one field of one wall is to have.
pub struct SteelEdit {
    pub wall: String,
    pub field: String,
    pub text: String,
}

pub fn has_lists(_files: &Arc<Files>, _name: &FileName) -> bool {
    false
}

impl DesignJob {
    pub fn start(
        _files: Arc<Files>,
        _name: FileName,
        _on_change: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        Self {}
    }

    pub fn state(&self) -> DesignState {
        DesignState::default()
    }

    pub fn table(&self) -> Option<(FileName, String)> {
        None
    }

    pub fn edits(&self) -> Result<Vec<SteelEdit>, Problem> {
        Ok(Vec::new())
    }

    pub fn changed_files(&self) -> Result<Contents, Problem> {
        Ok(Contents::new())
    }
}

//! A wall's inputs as the fields of a form, and changes to them as new bytes for its files.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::import::Workbook;
use crate::model::{Input, Key};
use crate::results::Evaluation;
use crate::source::{Contents, FileName, Problem};

#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FieldGroup {
    pub title: String,
    pub is_load: bool,
    pub fields: Vec<Field>,
}

#[derive(Debug, Clone, Serialize)]
pub struct Field {
    pub id: String,
    pub label: String,
    pub text: String,
    pub unit: String,
    pub choices: Vec<String>,
    pub source: String,
    pub locked: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
pub struct FieldOfWall {
    pub wall: String,
    pub field: String,
}

#[derive(Debug, Clone)]
pub struct EditFault {
    pub problem: Problem,
    pub at: Option<FieldOfWall>,
}

#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Edit {
    pub wall: String,
    pub field: String,
    pub label: String,
    pub was: String,
    pub text: String,
    pub saved_in: String,
    pub theirs: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Keep {
    Mine,
    Theirs,
}

#[derive(Debug)]
pub enum SaveError {
    ChangedOnDisk(Vec<FileName>),
    Refused(Vec<EditFault>),
}

pub fn form(_saved: &Evaluation, _wall: usize, _edits: &Edits) -> Vec<FieldGroup> {
    Vec::new()
}

#[derive(Debug, Clone, Default)]
pub struct Edits(Vec<Edit>);

impl Edits {
    pub fn iter(&self) -> impl Iterator<Item = &Edit> {
        self.0.iter()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_conflicts(&self) -> bool {
        self.0.iter().any(|edit| edit.theirs.is_some())
    }

    pub fn set(
        &mut self,
        _saved: &Evaluation,
        _wall: &str,
        _field: &str,
        _text: &str,
    ) -> Result<(), Box<EditFault>> {
        Ok(())
    }

    pub fn set_inputs<'v>(
        &mut self,
        _saved: &Evaluation,
        _walls: impl IntoIterator<Item = (&'v str, &'v [(&'static Key, Input)])>,
    ) -> Result<(), Vec<EditFault>> {
        Ok(())
    }

    pub fn undo(&mut self, _wall: Option<&str>, _field: Option<&str>) {}

    pub fn rebase(&mut self, _saved: &Evaluation) {}

    pub fn resolve(&mut self, _wall: &str, _field: &str, _keep: Keep) {}

    pub fn apply(&self, _saved: &Evaluation) -> Result<Contents, Vec<EditFault>> {
        Ok(Contents::new())
    }

    pub fn confirm(&self, _saved: &Evaluation, _edited: &Workbook) -> Result<(), Vec<EditFault>> {
        Ok(())
    }

    pub fn field_of(&self, _saved: &Evaluation, _problem: &Problem) -> Option<FieldOfWall> {
        None
    }

    pub fn save(&mut self, _saved: &Evaluation, _folder: &Path) -> Result<Contents, SaveError> {
        Ok(Contents::new())
    }
}

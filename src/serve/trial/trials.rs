//! Runs of one workbook that share what its unchanged files gave.

use std::sync::Arc;

use crate::results::{Evaluation, read_and_evaluate};
use crate::source::{Error, FileName, Files, Problem};

/// Runs one workbook as its files change. Threads may share it.
#[derive(Default)]
pub struct Trials {}

/// The results of one wall. Its evaluation may lack the other walls and their warnings.
pub struct WallTrial {
    pub evaluation: Evaluation,
    /// The wall's place in `evaluation`.
    pub index: usize,
}

impl Trials {
    /// What `check` gives.
    pub fn building(&self, files: &Arc<Files>, name: &FileName) -> Result<Evaluation, Error> {
        read_and_evaluate(files, name, &|_| {})
    }

    /// What `check` gives one wall.
    pub fn wall(&self, files: &Arc<Files>, name: &FileName, id: &str) -> Result<WallTrial, Error> {
        let evaluation = self.building(files, name)?;
        let walls = &evaluation.workbook.walls;
        match walls.iter().position(|wall| wall.id.text == id) {
            Some(index) => Ok(WallTrial { evaluation, index }),
            None => Err(Problem::new(
                format!("the workbook has no wall `{id}`"),
                "choose one from the schedule",
            )
            .into()),
        }
    }
}

//! Saves the edits, once it is proved that they change nothing else.

use std::path::Path;

use super::disk::{SaveError, refuse_changed, write};
use super::edits::Edits;
use super::fault::EditFault;
use crate::import;
use crate::results::Evaluation;
use crate::source::{Contents, Files, Problem, Problems};

impl Edits {
    /// Gives the files that were written, and leaves no edits. `folder` is the workbook's.
    pub fn save(&mut self, saved: &Evaluation, folder: &Path) -> Result<Contents, SaveError> {
        self.refuse_conflicts()?;
        let read = saved.workbook.files.contents();
        refuse_changed(&read, folder)?;
        let changed = self.apply(saved).map_err(SaveError::Refused)?;
        self.prove(saved, &read, &changed)?;
        write(folder, &read, &changed)?;
        self.undo(None, None);
        Ok(changed)
    }

    fn refuse_conflicts(&self) -> Result<(), SaveError> {
        let mut faults = Vec::new();
        for edit in self.iter().filter(|edit| edit.theirs.is_some()) {
            let message = format!(
                "`{}` of wall `{}` has changed on disk too",
                edit.label, edit.wall
            );
            faults.push(edit.fault(Problem::new(message, "choose which to keep")));
        }
        if faults.is_empty() {
            Ok(())
        } else {
            Err(SaveError::Refused(faults))
        }
    }

    /// Reads the whole workbook as it will be.
    fn prove(
        &self,
        saved: &Evaluation,
        read: &Contents,
        changed: &Contents,
    ) -> Result<(), SaveError> {
        let mut contents = read.clone();
        contents.extend(changed.clone());
        let mut problems = Problems::default();
        let edited = import::read(
            &Files::in_memory(contents),
            &saved.workbook.name,
            &mut problems,
        );
        if let Some(problem) = problems.first() {
            return Err(SaveError::Refused(vec![EditFault {
                at: self.field_of(saved, problem),
                problem: problem.clone(),
            }]));
        }
        match edited.filter(|edited| edited.walls.len() >= saved.workbook.walls.len()) {
            Some(edited) => self.confirm(saved, &edited).map_err(SaveError::Refused),
            None => {
                let hint = "undo the changes, and make them in the files themselves";
                Err(Problem::new("saving would take a wall away", hint).into())
            }
        }
    }
}

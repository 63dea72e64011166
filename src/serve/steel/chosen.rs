//! The steel that `design` chose, as changes to the workbook that give the results it promised.

use crate::design::{Design, Monitor, choose_steel, table_name};
use crate::edit::{EditFault, Edits};
use crate::engine::Status;
use crate::results::{Evaluation, WallResults, read_and_evaluate};
use crate::source::{Contents, Error, FileName, Files, Problem};
use crate::wording::some_walls;

/// A finished run of `design`.
pub struct ChosenSteel {
    pub design: Design,
    /// The name that its table has, or is to have, among the workbook's files.
    pub table: FileName,
}

impl ChosenSteel {
    /// `None` if it is cancelled.
    pub fn choose(
        files: &Files,
        workbook: &FileName,
        monitor: Monitor,
    ) -> Result<Option<Self>, Error> {
        let table = table_name(files, workbook);
        // The table must not count as read, whatever has been read from these files before.
        let unread = files.with_changes(&Contents::new());
        let design = choose_steel(&unread, workbook, &table, monitor)?;
        Ok(design.map(|design| Self { design, table }))
    }

    /// Some edits, with the chosen steel as further ones.
    pub fn added_to(&self, saved: &Evaluation, edits: &Edits) -> Result<Edits, Vec<EditFault>> {
        let mut edits = edits.clone();
        let walls = self.design.walls.iter();
        edits.set_inputs(saved, walls.map(|wall| (&*wall.id, &*wall.values)))?;
        let files = saved.workbook.files.with_changes(&edits.apply(saved)?);
        let kept = read_and_evaluate(&files, &saved.workbook.name, &|_| {})
            .and_then(|edited| Ok(self.check_promise(&edited)?));
        match kept {
            Ok(()) => Ok(edits),
            Err(error) => {
                let problems = error.shown().iter().cloned();
                Err(problems
                    .map(|problem| EditFault { problem, at: None })
                    .collect())
            }
        }
    }

    /// An edit changes a value where it is stated, but the table's row lies over some places and under others.
    fn check_promise(&self, edited: &Evaluation) -> Result<(), Problem> {
        let mut differing = Vec::new();
        for (wall, promised) in self.design.evaluation.each_wall() {
            let index = edited.workbook.wall_named(&wall.id)?;
            if standing(&edited.walls[index]) != standing(promised) {
                differing.push(wall.id.text.as_str());
            }
        }
        if differing.is_empty() {
            return Ok(());
        }
        let message = format!(
            "the chosen steel, put into the workbook, would not give {} the results that `design` found",
            some_walls(&differing)
        );
        let hint = format!(
            "download the table, put it beside the workbook as `{}`, and list it in `wall_tables`",
            self.table
        );
        Err(Problem::new(message, hint))
    }
}

/// A wall's status, and then that of each check under each load with its utilisation.
fn standing(results: &WallResults) -> Vec<(Status, Option<f64>)> {
    let mut all = vec![(results.status, None)];
    for (place, method) in results.methods().enumerate() {
        method.rate(place, &mut |rating| {
            all.push((rating.status, rating.utilisation));
        });
    }
    all
}

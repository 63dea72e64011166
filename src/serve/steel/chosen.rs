//! The steel that `design` chose, as changes to the workbook that give the results it promised.

use std::path::Path;
use std::sync::Arc;

use crate::design::{Design, Monitor, choose_steel, has_same_cells, table_name};
use crate::edit::{self, EditFault, Edits, SaveError};
use crate::engine::Status;
use crate::results::{Evaluation, WallResults, read_and_evaluate};
use crate::source::{Contents, Error, FileName, Files, Problem};
use crate::wording::some_walls;

/// A finished run of `design`.
pub struct ChosenSteel {
    pub design: Design,
    /// The name that its table has, or is to have, among the workbook's files.
    pub table: FileName,
    /// What the file of that name held, if there was one.
    old_table: Option<Arc<[u8]>>,
    /// Whether edits would change only that file's cells. They would otherwise become entries of `walls`,
    /// which every later design must keep.
    pub fits_old_table: bool,
}

impl ChosenSteel {
    /// `None` if it is cancelled.
    pub fn choose(
        files: &Files,
        workbook: &FileName,
        monitor: Monitor,
    ) -> Result<Option<Self>, Error> {
        let table = table_name(files, workbook);
        // `choose_steel` refuses a table that has been read, so each reading has its own record.
        let unread = || files.with_changes(&Contents::new());
        let old = unread();
        let old_table = old.bytes(&table).ok();
        let Some(design) = choose_steel(&unread(), workbook, &table, monitor)? else {
            return Ok(None);
        };
        let has_kept_end = design.walls.iter().any(|wall| wall.keeps_one_end);
        Ok(Some(Self {
            fits_old_table: !has_kept_end && has_same_cells(&old, &table, &design.table),
            design,
            table,
            old_table,
        }))
    }

    /// Writes the table as the command would, and lists it in the workbook.
    pub fn save_table(&self, folder: &Path) -> Result<(), SaveError> {
        let workbook = &self.design.evaluation.workbook;
        let mut read = workbook.files.contents();
        read.remove(&self.table);
        read.extend(self.old_table.clone().map(|old| (self.table.clone(), old)));
        let table = self.design.table.as_bytes();
        let mut changed = Contents::from([(self.table.clone(), table.into())]);
        if !self.design.is_listed {
            let listing = edit::with_wall_table(&workbook.files, &workbook.name, &self.table)?;
            changed.insert(workbook.name.clone(), listing.into());
        }
        edit::write(folder, &read, &changed)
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
            "download the table, put it beside the workbook as `{}`, and see that `wall_tables` lists it",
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

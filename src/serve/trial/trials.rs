//! Runs of one workbook that share its parsed sheets and the compiled library.

use std::sync::Arc;

use crate::import::{self, Workbook};
use crate::methods::BuiltIns;
use crate::model::Detail;
use crate::results::{Evaluation, evaluate_with};
use crate::serve::threads::Background;
use crate::source::{Error, FileName, Files, Memo, Problem, Problems};

/// Runs one workbook as its files change. Threads may share it.
#[derive(Default)]
pub struct Trials {
    memo: Arc<Memo>,
    built_ins: BuiltIns,
    background: Background,
}

/// The results of one wall. Its evaluation may lack the other walls and their warnings.
pub struct WallTrial {
    pub evaluation: Evaluation,
    /// The wall's place in `evaluation`.
    pub index: usize,
}

impl Trials {
    /// What `check` gives.
    pub fn building(&self, files: &Arc<Files>, name: &FileName) -> Result<Evaluation, Error> {
        self.background.run(|| self.whole(files, name))
    }

    /// What `check` gives one wall, or else all the faults that it tells.
    /// A fault that only the running of another wall brings out is left to `building`.
    pub fn wall(&self, files: &Arc<Files>, name: &FileName, id: &str) -> Result<WallTrial, Error> {
        if let Some(evaluation) = self.alone(files, name, id) {
            return Ok(WallTrial {
                evaluation,
                index: 0,
            });
        }
        let evaluation = self.whole(files, name)?;
        let walls = &evaluation.workbook.walls;
        let index = walls.iter().position(|wall| wall.id.text == id);
        let index = index.ok_or_else(|| {
            let message = format!("the workbook has no wall `{id}`");
            Problem::new(message, "choose one from the schedule")
        })?;
        Ok(WallTrial { evaluation, index })
    }

    /// `None` on any fault, since only the whole building shows whether it is one:
    /// an option in `defaults` needs only one wall that has it.
    fn alone(&self, files: &Arc<Files>, name: &FileName, id: &str) -> Option<Evaluation> {
        let mut problems = Problems::default();
        let workbook = self.read(files, name, &mut problems)?;
        if problems.count() > 0 {
            return None;
        }
        let workbook = of_one_wall(workbook, id)?;
        evaluate_with(workbook, problems, &self.built_ins, &|_| {}).ok()
    }

    fn whole(&self, files: &Arc<Files>, name: &FileName) -> Result<Evaluation, Error> {
        let mut problems = Problems::default();
        match self.read(files, name, &mut problems) {
            Some(workbook) => evaluate_with(workbook, problems, &self.built_ins, &|_| {}),
            None => Err(problems.into()),
        }
    }

    fn read(
        &self,
        files: &Arc<Files>,
        name: &FileName,
        problems: &mut Problems,
    ) -> Option<Workbook> {
        files.remember_in(&self.memo);
        let workbook = import::read(files, name, problems)?;
        // A faulty workbook may not have come to all its files.
        if problems.count() == 0 {
            let read = files.contents();
            self.memo
                .retain(|file| read.keys().any(|name| name.as_str() == file));
        }
        Some(workbook)
    }
}

/// Reading has given the wall all that it takes from the other storeys of its pier, so it runs without them.
/// `None` if the workbook asks for something across its walls, or names a wall that it lacks.
fn of_one_wall(mut workbook: Workbook, id: &str) -> Option<Workbook> {
    if !workbook.listings.is_empty() || !workbook.statistics.is_empty() {
        return None;
    }
    let mut named = Vec::from_iter(workbook.front.comments.iter().map(|comment| &comment.wall));
    if let Detail::Walls(ids) = &workbook.front.detail {
        named.extend(ids);
    }
    if named.iter().any(|id| workbook.wall_named(id).is_err()) {
        return None;
    }
    let front = &mut workbook.front;
    front.comments.retain(|comment| comment.wall.text == id);
    if let Detail::Walls(ids) = &mut front.detail {
        ids.retain(|named| named.text == id);
    }
    workbook.walls.retain(|wall| wall.id.text == id);
    (workbook.walls.len() == 1).then_some(workbook)
}

//! A cover, a grade or a bar mark that can be read, but that its wall cannot take. In 0.1.0 its
//! column was a tag, so the wall must still open.

use indexmap::IndexMap;

use super::label_columns::{LabelCell, LabelReview};
use crate::import::description::WallDescription;
use crate::import::table::file::grid::SheetRow;
use crate::import::table::layout::field::Field;
use crate::import::table::sheet_table::SheetTable;
use crate::model::validate::{self, Completeness};
use crate::model::{Group, InputLayer, Inputs, convert_steel_per_length};
use crate::source::{Located, Origin, Problem, Problems, unread_doubt};

/// One wall's cell in a column of such inputs, which nothing maps or gives a unit.
#[derive(Clone)]
pub struct TentativeCell {
    field: Field,
    cell: Located,
}

impl TentativeCell {
    pub fn all_in(table: &SheetTable, row: SheetRow) -> Vec<Self> {
        let mut cells = Vec::new();
        for (field, column) in &table.columns.known {
            if field.may_be_label()
                && table.columns.is_tentative(column)
                && let Ok(Some(cell)) = table.label(row, *field)
            {
                cells.push(Self {
                    field: *field,
                    cell,
                });
            }
        }
        cells
    }

    /// Whether a wall with these inputs has no need of it.
    fn is_spare(&self, inputs: &Inputs) -> bool {
        match self.field {
            Field::Shorthand(shorthand) if shorthand.key.group == Group::Wall => {
                shorthand.rivals().any(|key| inputs.of(key).is_some())
            }
            _ => true,
        }
    }
}

/// What a wall's inputs are made of, so that they can be laid again without a cell.
pub struct WallLayers<'a> {
    pub id: &'a Located,
    pub base: &'a Inputs,
    pub layers: &'a [InputLayer],
    pub labels: &'a [LabelCell],
}

impl WallLayers<'_> {
    fn without(&self, cells: &[&TentativeCell]) -> Inputs {
        let is_dropped = |origin: &Origin| {
            let mut dropped = cells.iter().map(|one| one.cell.origin.position());
            dropped.any(|position| position == origin.position())
        };
        let mut inputs = self.base.clone();
        for layer in self.layers {
            let mut kept = Inputs::default();
            for (key, input) in layer.inputs.iter() {
                if !is_dropped(&input.origin) {
                    kept.set(key, input.clone());
                }
            }
            inputs.overlay_without(&kept, &layer.removed);
        }
        inputs
    }

    fn faults(&self, description: &WallDescription, inputs: Inputs) -> Problems {
        let mut description = WallDescription {
            inputs,
            ..description.clone()
        };
        LabelReview::default().wall(&self.id.text, &mut description, self.labels);
        let mut wall = description.into_wall(self.id.clone());
        let mut faults = Problems::default();
        convert_steel_per_length(&mut wall, &mut faults);
        validate::wall(&wall, Completeness::Whole, &mut faults);
        faults
    }
}

/// For each key, the first fault that made a tag of its cell.
#[derive(Default)]
pub struct TentativeReview(IndexMap<&'static str, Problem>);

impl TentativeReview {
    /// Leaves out the cells that make a wall faulty, if it is sound without them.
    pub fn wall(&mut self, wall: &mut WallDescription, made: &WallLayers, cells: &[TentativeCell]) {
        // No workbook of 0.1.0 has a core, or steel to be chosen.
        if cells.is_empty() || wall.legs.is_some() || wall.design.is_some() {
            return;
        }
        if made.faults(wall, wall.inputs.clone()).count() == 0 {
            return;
        }
        let faults_without = |dropped: &[&TentativeCell]| made.faults(wall, made.without(dropped));
        let mut dropped: Vec<_> = cells.iter().collect();
        if faults_without(&dropped).count() > 0 {
            return;
        }
        // Each cell is read after all if the wall can take it. A cover may need the bars that follow it.
        let mut causes = Vec::new();
        let (covers, others): (Vec<_>, Vec<_>) =
            cells.iter().partition(|one| one.field.key().is_some());
        for cell in others.into_iter().chain(covers) {
            let mut fewer = dropped.clone();
            fewer.retain(|other| !std::ptr::eq(*other, cell));
            match faults_without(&fewer).first() {
                Some(cause) => causes.push((cell, cause.clone())),
                None => dropped = fewer,
            }
        }
        let inputs = made.without(&dropped);
        if dropped.iter().all(|cell| cell.is_spare(&inputs)) {
            wall.inputs = inputs;
            for (cell, cause) in causes {
                self.note(wall, cell, cause);
            }
        }
    }

    fn note(&mut self, wall: &mut WallDescription, dropped: &TentativeCell, mut cause: Problem) {
        let Located { text, origin } = &dropped.cell;
        let path = match dropped.field {
            Field::Shorthand(shorthand) => {
                wall.doubts.push(unread_doubt(text, origin));
                shorthand.path.as_str()
            }
            field => field.key().map_or("", |key| &key.path),
        };
        cause.origin = Some(origin.clone());
        self.0.entry(path).or_insert(cause);
    }

    pub fn warn(self, problems: &mut Problems) {
        for cause in self.0.into_values() {
            problems.warn_of_tag(cause);
        }
    }
}

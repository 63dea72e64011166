//! Edits into new bytes for the files.

use std::collections::BTreeMap;

use super::call_up::CallUp;
use super::cell::{self, Cell, CellChanges, CellValue};
use super::destination::Destination;
use super::edits::{Edit, Edits, SavedWalls};
use super::entry::Entries;
use super::fault::EditFault;
use super::field_id::FieldId;
use super::values::WallValues;
use super::yaml;
use crate::import::Workbook;
use crate::model::read_typed;
use crate::quantity::Written;
use crate::results::Evaluation;
use crate::source::{Contents, FileName, Problem};

/// What the files are to say.
struct Changes<'s, 'a> {
    walls: &'s SavedWalls<'a>,
    /// `None` until an edit goes to the workbook's own file.
    entries: Option<Entries<'s>>,
    cells: BTreeMap<&'a str, CellChanges<'a>>,
}

impl Edits {
    /// The files that change, whole. In a conflict the edit holds.
    pub fn apply(&self, saved: &Evaluation) -> Result<Contents, Vec<EditFault>> {
        let walls = SavedWalls::of(saved);
        let mut changes = Changes {
            walls: &walls,
            entries: None,
            cells: BTreeMap::new(),
        };
        let mut faults = Vec::new();
        for edit in self.placed() {
            if let Err(problem) = changes.add(edit) {
                // The text is in no file yet.
                let origin = None;
                faults.push(edit.fault(Problem { origin, ..problem }));
            }
        }
        if !faults.is_empty() {
            return Err(faults);
        }
        changes.into_files(&saved.workbook).map_err(|problem| {
            let at = self.field_of(saved, &problem);
            vec![EditFault { problem, at }]
        })
    }
}

impl<'a> Changes<'_, 'a> {
    fn add(&mut self, edit: &Edit) -> Result<(), Problem> {
        let Edit { wall, id, text, .. } = edit;
        let open = self.walls.open(wall, id)?;
        if !text.is_empty() {
            (open.description).admit(id.name(), text, &open.values.wall.id.origin)?;
        } else if matches!(id, FieldId::Point { .. }) {
            return Err(Problem::new("a point needs both x and y", "type a length"));
        }
        match self.walls.destinations.of_edit(open.values, id, text) {
            Destination::Cells(cells) => {
                for cell in cells {
                    self.set_cell(cell, open.values, edit)?;
                }
                Ok(())
            }
            Destination::Entry => {
                let saved = self.walls.destinations.text()?;
                let entries = self.entries.get_or_insert_with(|| Entries::new(saved));
                entries.set(open.values, id, text)
            }
        }
    }

    fn set_cell(
        &mut self,
        cell: Cell<'a>,
        values: &WallValues,
        edit: &Edit,
    ) -> Result<(), Problem> {
        let origin = &values.wall.id.origin;
        let changes = self.cells.entry(cell.file).or_default();
        let place = (cell.row, cell.column.index);
        let call_up = values.stated(&edit.id).and_then(|stated| stated.call_up);
        let as_text = CellValue::Text(edit.text.clone());
        let value = match (edit.id.key(), call_up) {
            (Some(key), Some(saved)) => {
                let current = match changes.get(&place) {
                    Some((_, CellValue::Text(changed))) => changed,
                    _ => &saved,
                };
                let changed = CallUp::giving(key, current, origin)
                    .and_then(|call_up| call_up.with(key, &edit.text));
                CellValue::Text(changed.ok_or_else(|| {
                    let message = format!("`{current}` cannot be made to say `{}`", edit.text);
                    Problem::new(message, "save the other changes to these bars first")
                })?)
            }
            _ if edit.text.is_empty() || cell.column.is_shorthand => as_text,
            (Some(key), None) => match read_typed(key, &edit.text, origin)? {
                input if input.form.is_some() => as_text,
                input if key.is_axial() && cell.table.reverses_axial => {
                    CellValue::Quantity(input.written.negated())
                }
                input => CellValue::Quantity(input.written),
            },
            (None, _) => Written::parse_plain(&edit.text).map_or(as_text, CellValue::Quantity),
        };
        changes.insert(place, (cell, value));
        Ok(())
    }

    fn into_files(self, workbook: &Workbook) -> Result<Contents, Problem> {
        let mut files = Vec::new();
        if let Some(entries) = &self.entries {
            let root = &self.walls.destinations.text()?.root;
            let old = workbook.files.bytes(&workbook.name)?;
            let new = yaml::rewrite(&workbook.name, &old, root, &entries.tree)?;
            files.push((workbook.name.clone(), old, new));
        }
        for (file, changes) in &self.cells {
            let name = FileName::recorded(file);
            let old = workbook.files.bytes(&name)?;
            let new = cell::rewrite(&name, &old, changes)?;
            files.push((name, old, new));
        }
        let changed = files.into_iter().filter(|(_, old, new)| **old != **new);
        Ok(changed.map(|(name, _, new)| (name, new.into())).collect())
    }
}

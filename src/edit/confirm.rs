//! Proves, from the changed files as they are read, that the edits hold and nothing else differs.

use std::collections::HashMap;

use super::destination::Destinations;
use super::edits::{Edit, Edits, SavedWalls};
use super::fault::EditFault;
use super::field_id::FieldId;
use super::values::{WallValues, is_same_input};
use crate::import::Workbook;
use crate::model::{End, Group, Inputs, Key, are_alternatives};
use crate::results::Evaluation;
use crate::source::Problem;

const HINT: &str = "undo this change, and make it in the file itself";

impl Edits {
    /// `edited` may hold only some of the walls.
    pub fn confirm(&self, saved: &Evaluation, edited: &Workbook) -> Result<(), Vec<EditFault>> {
        let walls = SavedWalls::of(saved);
        let mut by_wall: HashMap<&str, Vec<&Edit>> = HashMap::new();
        for edit in self.placed() {
            by_wall.entry(&edit.wall).or_default().push(edit);
        }
        let mut faults = Vec::new();
        for wall in &edited.walls {
            let after = WallValues::new(edited, wall);
            let Some((before, _)) = walls.wall(after.id()) else {
                let message = format!("saving would add a wall `{}`", after.id());
                faults.push(Problem::new(message, HINT).into());
                continue;
            };
            let comparison = Comparison {
                before,
                after: &after,
                edits: by_wall.get(after.id()).map_or(&[], Vec::as_slice),
                destinations: &walls.destinations,
            };
            for edit in comparison.edits {
                if let Some(problem) = comparison.failure_of(edit) {
                    faults.push(edit.fault(problem));
                }
            }
            if let Some(field) = comparison.stray_change() {
                let message = format!(
                    "saving would also change `{field}` of wall `{}`",
                    after.id()
                );
                let problem = Problem::new(message, HINT);
                let at = self.field_of(saved, &problem);
                faults.push(EditFault { problem, at });
            }
        }
        if faults.is_empty() {
            Ok(())
        } else {
            Err(faults)
        }
    }
}

/// One wall, as it is saved and as it is edited.
struct Comparison<'c, 'a, 'b> {
    before: &'c WallValues<'a>,
    after: &'c WallValues<'b>,
    edits: &'c [&'c Edit],
    destinations: &'c Destinations<'a>,
}

impl Comparison<'_, '_, '_> {
    /// `None` if the wall now has the edit's value.
    fn failure_of(&self, edit: &Edit) -> Option<Problem> {
        for field in at_each_end(&edit.id) {
            let is_replaced = field != edit.id && self.edits.iter().any(|own| own.id == field);
            let stated = self.after.stated(&field);
            let now = stated.as_ref().map_or("", |stated| &stated.text);
            if edit.text.is_empty() || is_replaced || self.after.is_same(&field, now, &edit.text) {
                continue;
            }
            let message = format!(
                "`{}` would have no effect on wall `{}`",
                edit.text, edit.wall
            );
            match (&stated, &field) {
                (Some(stated), _) => {
                    let hint = format!("{now} holds over it; change that");
                    return Some(Problem::at(&stated.origins[0], message, hint));
                }
                (None, FieldId::Input(key)) if self.is_given_no_length(key.group) => {}
                (None, _) => {
                    let hint = "its part has no length, or is stated in another way";
                    return Some(Problem::new(message, hint));
                }
            }
        }
        None
    }

    /// The wall's own inputs that are edited, with each end apart.
    fn edited_keys(&self) -> impl Iterator<Item = &'static Key> {
        let fields = self.edits.iter().flat_map(|edit| at_each_end(&edit.id));
        fields.filter_map(|field| match field {
            FieldId::Input(key) => Some(key),
            _ => None,
        })
    }

    /// Whether an edit takes a boundary element away.
    fn is_given_no_length(&self, group: Group) -> bool {
        group != Group::Wall
            && (self.edited_keys()).any(|key| key.group == group && key.name() == "length")
            && !has_length(self.after, group)
    }

    /// The first field that differs, though no edit accounts for it.
    fn stray_change(&self) -> Option<FieldId> {
        let mut fields = self.before.stated_fields();
        let added: Vec<_> = (self.after.stated_fields().into_iter())
            .filter(|field| !fields.contains(field))
            .collect();
        fields.extend(added);
        fields.retain(|field| {
            let (was, now) = (self.before.text(field), self.after.text(field));
            !self.before.is_same(field, &was, &now)
        });
        fields.extend(self.changed_forces());
        fields.into_iter().find(|field| !self.is_meant(field))
    }

    /// A combined or exported load follows from the wall's cases and its section, so it may change with them.
    fn changed_forces(&self) -> Vec<FieldId> {
        let mut changed = Vec::new();
        let none = Inputs::default();
        for (load, set) in self.before.forces() {
            if !self.edits.is_empty() && !self.destinations.is_typed(set) {
                continue;
            }
            let now = self
                .after
                .forces()
                .get(load)
                .map_or(&none, |set| set.inputs);
            for (key, _) in set.inputs.iter().chain(now.iter()) {
                if !matches!((set.inputs.of(key), now.of(key)), (Some(a), Some(b)) if is_same_input(a, b))
                {
                    let load = load.clone();
                    changed.push(FieldId::Force { load, key });
                }
            }
        }
        changed
    }

    fn is_meant(&self, field: &FieldId) -> bool {
        if (self.edits.iter()).any(|edit| at_each_end(&edit.id).contains(field)) {
            return true;
        }
        match field {
            FieldId::Input(key) => (self.edited_keys()).any(|edited| self.follows(key, edited)),
            _ => false,
        }
    }

    /// Whether one input comes or goes with another, by the rules for laying an entry over `defaults`.
    fn follows(&self, key: &'static Key, edited: &'static Key) -> bool {
        let (was, now) = (self.before.input(key), self.after.input(key));
        if was.is_some() && now.is_some() || key.group != edited.group {
            return false;
        }
        if are_alternatives(key, edited) {
            return true;
        }
        let comes_with_part = key.prefix() == edited.prefix()
            && (Key::settable().filter(|own| own.prefix() == key.prefix()))
                .all(|own| self.before.input(own).is_none());
        let is_of_element = matches!(key.group, Group::Boundary(_) | Group::Junction);
        comes_with_part
            || is_of_element
                && !(has_length(self.before, key.group) && has_length(self.after, key.group))
    }
}

fn has_length(values: &WallValues, group: Group) -> bool {
    let length = values.input(Key::known("boundary.length").in_group(group));
    length.is_some_and(|length| length.written.value > 0.0)
}

/// A field of both ends as two, and any other as it is.
fn at_each_end(field: &FieldId) -> Vec<FieldId> {
    match field {
        FieldId::Input(key) if key.group == Group::Boundary(None) => {
            End::BOTH.map(|end| FieldId::Input(key.at(end))).into()
        }
        _ => vec![field.clone()],
    }
}

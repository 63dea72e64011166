//! The changes that are not yet saved, and what becomes of them when the files change.

use std::collections::HashMap;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::description::Description;
use super::destination::Destinations;
use super::fault::{EditFault, FieldOfWall};
use super::field_id::FieldId;
use super::values::{StatedValue, WallValues};
use crate::model::{End, Group, Input, Key};
use crate::results::{Evaluation, WallResults};
use crate::source::{Origin, Problem};

/// A new value for one field of one wall.
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Edit {
    pub wall: String,
    pub field: String,
    pub label: String,
    /// Empty if it was not stated.
    pub was: String,
    /// Empty if it is taken away.
    pub text: String,
    pub saved_in: String,
    /// What the file now has, if another program changed this same value.
    pub theirs: Option<String>,
    #[serde(skip)]
    pub(super) id: FieldId,
    /// Its wall or its field has gone from the files, or can no longer be changed.
    #[serde(skip)]
    pub(super) has_no_place: bool,
}

/// Which side of a conflict holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Keep {
    Mine,
    Theirs,
}

/// Edits in the order in which they were made. Wherever a method takes `saved`, that is the
/// workbook as its files are on disk.
#[derive(Debug, Clone, Default)]
pub struct Edits(IndexMap<FieldOfWall, Edit>);

/// The walls of the saved workbook.
pub(super) struct SavedWalls<'a> {
    evaluation: &'a Evaluation,
    by_id: HashMap<&'a str, (usize, WallValues<'a>)>,
    pub destinations: Destinations<'a>,
}

/// A field that can be changed.
pub(super) struct OpenField<'s, 'a> {
    pub values: &'s WallValues<'a>,
    pub description: Description<'a>,
}

impl<'a> SavedWalls<'a> {
    pub fn of(evaluation: &'a Evaluation) -> Self {
        let workbook = &evaluation.workbook;
        let mut by_id = HashMap::new();
        for (index, wall) in workbook.walls.iter().enumerate() {
            let values = WallValues::new(workbook, wall);
            by_id.insert(values.id(), (index, values));
        }
        Self {
            evaluation,
            by_id,
            destinations: Destinations::of(workbook),
        }
    }

    pub fn wall(&self, id: &str) -> Option<(&WallValues<'a>, &'a WallResults)> {
        let (index, values) = self.by_id.get(id)?;
        Some((values, &self.evaluation.walls[*index]))
    }

    pub fn open(&self, wall: &str, field: &FieldId) -> Result<OpenField<'_, 'a>, Problem> {
        let Some((values, results)) = self.wall(wall) else {
            let message = format!("the workbook has no wall `{wall}`");
            return Err(Problem::new(message, "choose one from the schedule"));
        };
        let description = Description::of(field, values, results)
            .ok_or_else(|| unknown_field(wall, &field.to_string()))?;
        if let Some(lock) = self.destinations.lock(values, field) {
            let message = format!("`{}` cannot be changed here", description.full_label());
            return Err(Problem::new(message, lock.reason()));
        }
        Ok(OpenField {
            values,
            description,
        })
    }
}

fn unknown_field(wall: &str, field: &str) -> Problem {
    let message = format!("wall `{wall}` has no field `{field}`");
    Problem::new(message, "choose one from the wall’s form")
}

fn place(wall: &str, field: impl ToString) -> FieldOfWall {
    FieldOfWall {
        wall: wall.into(),
        field: field.to_string(),
    }
}

impl Edit {
    pub(super) fn fault(&self, problem: Problem) -> EditFault {
        EditFault {
            problem,
            at: Some(place(&self.wall, &self.field)),
        }
    }
}

impl Edits {
    pub fn iter(&self) -> impl Iterator<Item = &Edit> {
        self.0.values()
    }

    /// Those that have somewhere to go.
    pub(super) fn placed(&self) -> impl DoubleEndedIterator<Item = &Edit> + Clone {
        self.0.values().filter(|edit| !edit.has_no_place)
    }

    pub(super) fn get(&self, wall: &str, field: &FieldId) -> Option<&Edit> {
        self.0.get(&place(wall, field))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_conflicts(&self) -> bool {
        self.iter().any(|edit| edit.theirs.is_some())
    }

    /// Refuses only a field that is unknown or locked. A bad value is kept, and is a fault of `apply`.
    pub fn set(
        &mut self,
        saved: &Evaluation,
        wall: &str,
        field: &str,
        text: &str,
    ) -> Result<(), Box<EditFault>> {
        let refuse = |problem| {
            let at = Some(place(wall, field));
            Box::new(EditFault { problem, at })
        };
        let id = FieldId::parse(field).ok_or_else(|| refuse(unknown_field(wall, field)))?;
        let walls = SavedWalls::of(saved);
        let open = walls.open(wall, &id).map_err(refuse)?;
        let text = (open.description).completed(text, &open.values.wall.id.origin);
        self.record(&walls, &open, id, text);
        Ok(())
    }

    /// Sets inputs of many walls, each by its id. On a fault none is set.
    pub fn set_inputs<'v>(
        &mut self,
        saved: &Evaluation,
        inputs: impl IntoIterator<Item = (&'v str, &'v [(&'static Key, Input)])>,
    ) -> Result<(), Vec<EditFault>> {
        let walls = SavedWalls::of(saved);
        let mut edits = self.clone();
        for (wall, inputs) in inputs {
            for (key, input) in inputs {
                let id = FieldId::Input(key);
                let open = (walls.open(wall, &id)).map_err(|problem| vec![problem.into()])?;
                let (was, text) = (open.values.text(&id), StatedValue::of(key, input).text);
                let stays_absent =
                    was.is_empty() && key.name() == "length" && input.written.value == 0.0;
                let is_same = stays_absent || open.values.is_same(&id, &was, &text);
                edits.record(&walls, &open, id, if is_same { was } else { text });
            }
        }
        *self = edits;
        Ok(())
    }

    fn record(&mut self, walls: &SavedWalls, open: &OpenField, id: FieldId, text: String) {
        let wall = open.values.id();
        let mut is_over_both_ends = false;
        if let FieldId::Input(key) = id {
            match key.group {
                Group::Boundary(None) => {
                    for end in End::BOTH {
                        self.0.shift_remove(&place(wall, &key.at(end).path));
                    }
                }
                Group::Boundary(Some(_)) => {
                    let shared = key.in_group(Group::Boundary(None));
                    is_over_both_ends = self.0.contains_key(&place(wall, &shared.path));
                }
                _ => {}
            }
        }
        let earlier = self.0.shift_remove(&place(wall, &id));
        let on_disk = open.values.text(&id);
        if text == on_disk && !is_over_both_ends {
            return;
        }
        // Typing again does not settle a conflict.
        let (was, theirs) = earlier.map_or((on_disk, None), |edit| (edit.was, edit.theirs));
        let edit = Edit {
            wall: wall.into(),
            field: id.to_string(),
            label: open.description.full_label(),
            saved_in: walls.destinations.describe(open.values, &id, &text),
            was,
            text,
            theirs,
            id,
            has_no_place: false,
        };
        self.0.insert(place(wall, &edit.field), edit);
    }

    /// One field, one wall, or with neither every edit.
    pub fn undo(&mut self, wall: Option<&str>, field: Option<&str>) {
        self.0.retain(|at, _| {
            wall.is_some_and(|wall| wall != at.wall) || field.is_some_and(|field| field != at.field)
        });
    }

    /// Carries the edits over to files that have changed. One that the files now hold is dropped.
    pub fn rebase(&mut self, saved: &Evaluation) {
        let walls = SavedWalls::of(saved);
        self.0.retain(|_, edit| {
            let values = match walls.open(&edit.wall, &edit.id) {
                Ok(open) => open.values,
                Err(problem) => {
                    edit.has_no_place = true;
                    edit.theirs = Some(String::new());
                    edit.saved_in = format!("nowhere, since {}", problem.message);
                    return true;
                }
            };
            let now = values.text(&edit.id);
            let is_untouched = values.is_same(&edit.id, &now, &edit.was);
            let is_saved = !is_untouched && values.is_same(&edit.id, &now, &edit.text);
            edit.has_no_place = false;
            edit.saved_in = walls.destinations.describe(values, &edit.id, &edit.text);
            edit.theirs = (!is_untouched).then_some(now);
            !is_saved
        });
    }

    /// An edit that has nowhere to go can only be given up.
    pub fn resolve(&mut self, wall: &str, field: &str, keep: Keep) {
        let at = place(wall, field);
        if keep == Keep::Theirs {
            self.0.shift_remove(&at);
        } else if let Some(edit) = self.0.get_mut(&at)
            && !edit.has_no_place
            && let Some(theirs) = edit.theirs.take()
        {
            edit.was = theirs;
        }
    }

    /// The edit that a fault of the edited workbook most likely comes from: that at its place, or else
    /// the latest of the wall that it names, or of the only wall that is edited.
    pub fn field_of(&self, saved: &Evaluation, problem: &Problem) -> Option<FieldOfWall> {
        let walls = SavedWalls::of(saved);
        let latest_first = self.placed().rev();
        let mut of_named_wall = (latest_first.clone())
            .filter(|edit| problem.message.contains(&format!("`{}`", edit.wall)));
        let is_at_place = |edit: &&Edit| {
            (problem.origin.as_ref()).is_some_and(|origin| is_written_at(edit, origin, &walls))
        };
        let latest = latest_first.clone().next()?;
        let is_one_wall = self.placed().all(|edit| edit.wall == latest.wall);
        let edit = (of_named_wall.clone().find(is_at_place))
            .or_else(|| latest_first.clone().find(is_at_place))
            .or_else(|| of_named_wall.next())
            .or(is_one_wall.then_some(latest))?;
        Some(place(&edit.wall, &edit.field))
    }
}

fn is_written_at(edit: &Edit, origin: &Origin, walls: &SavedWalls) -> bool {
    match origin {
        Origin::Text { file, range } => {
            let before = file.text.get(..range.start).unwrap_or_default();
            let key = before.trim_end_matches([' ', ':', '"', '\'']);
            file.text.get(range.clone()) == Some(&edit.text) && key.ends_with(edit.id.name())
        }
        Origin::Cell { .. } => {
            let stated = (walls.wall(&edit.wall)).and_then(|(values, _)| values.stated(&edit.id));
            let mut origins = stated.iter().flat_map(|stated| &stated.origins);
            origins.any(|own| own.position() == origin.position())
        }
    }
}

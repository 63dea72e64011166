//! The fields of a wall's form, under their headings.

use indexmap::IndexMap;
use serde::Serialize;

use super::description::Description;
use super::destination::Destinations;
use super::edits::Edits;
use super::field_id::{FieldId, ShapeSize};
use super::options::{fallback, option_fields};
use super::usable::UsableKeys;
use super::values::{ForceKind, WallValues, typed};
use crate::import::Workbook;
use crate::model::{Group, Key};
use crate::results::{Evaluation, WallResults};
use crate::source::Origin;

/// What a leg may state for itself in the form, though it does not yet.
const LEG_KEYS: [&str; 5] = [
    "thickness",
    "vertical.diameter",
    "vertical.spacing",
    "horizontal.diameter",
    "horizontal.spacing",
];

/// The fields under one heading.
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FieldGroup {
    pub title: String,
    pub is_load: bool,
    pub fields: Vec<Field>,
}

/// One value of a wall.
#[derive(Debug, Clone, Serialize)]
pub struct Field {
    pub id: String,
    pub label: String,
    /// Empty if it is not stated.
    pub text: String,
    /// That which a bare number is given.
    pub unit: String,
    pub choices: Vec<String>,
    pub source: String,
    /// Why it cannot be changed.
    pub locked: Option<String>,
}

/// The form of a wall of the saved workbook, with its edits. `tried` is the workbook as it is read with
/// them, if it can be. It gives the values that follow from an edit, as a combination follows its cases.
pub fn form(
    saved: &Evaluation,
    wall: usize,
    edits: &Edits,
    tried: Option<&Workbook>,
) -> Vec<FieldGroup> {
    let values = WallValues::new(&saved.workbook, &saved.workbook.walls[wall]);
    let tried = tried.and_then(|workbook| {
        let wall = workbook
            .walls
            .iter()
            .find(|wall| wall.id.text == values.id())?;
        Some(WallValues::new(workbook, wall))
    });
    let results = &saved.walls[wall];
    let builder = FormBuilder {
        values,
        tried,
        results,
        edits,
        usable: UsableKeys::of(results),
        destinations: Destinations::of(&saved.workbook),
    };
    let mut groups: IndexMap<String, FieldGroup> = IndexMap::new();
    for id in builder.field_ids() {
        let Some(description) = Description::of(&id, &builder.values, results) else {
            continue;
        };
        let group = groups
            .entry(description.group.clone())
            .or_insert_with(|| FieldGroup {
                title: description.group.clone(),
                is_load: matches!(id, FieldId::Force { .. }),
                fields: Vec::new(),
            });
        group.fields.push(builder.field(&id, &description));
    }
    groups.into_values().collect()
}

struct FormBuilder<'a> {
    values: WallValues<'a>,
    tried: Option<WallValues<'a>>,
    results: &'a WallResults,
    edits: &'a Edits,
    usable: UsableKeys,
    destinations: Destinations<'a>,
}

impl FormBuilder<'_> {
    fn field_ids(&self) -> Vec<FieldId> {
        let mut ids = Vec::new();
        if self.values.shape().is_some() {
            ids.extend(ShapeSize::ALL.map(FieldId::Shape));
        }
        ids.extend(self.input_ids());
        for leg in self.values.leg_names() {
            ids.extend(self.leg_ids(leg));
        }
        ids.extend(option_fields(&self.values, self.results));
        ids.extend(self.force_ids());
        // An edit stays in sight, whatever has become of its field.
        for edit in self.edits.placed() {
            if edit.wall == self.values.id() && !ids.contains(&edit.id) {
                ids.push(edit.id.clone());
            }
        }
        ids
    }

    fn input_ids(&self) -> Vec<FieldId> {
        let has_edit_of_one_end = self.edits.placed().any(|edit| {
            edit.wall == self.values.id()
                && matches!(edit.id, FieldId::Input(key) if matches!(key.group, Group::Boundary(Some(_))))
        });
        let shows_each_end = has_edit_of_one_end || !self.values.has_like_ends();
        let mut ids = Vec::new();
        for key in Key::settable() {
            let is_shown = match key.group {
                Group::Boundary(end) => end.is_some() == shows_each_end,
                group => group != Group::Load,
            };
            let id = FieldId::Input(key);
            if is_shown && (self.is_stated(&id) || self.could_use(key)) {
                ids.push(id);
            }
        }
        ids
    }

    fn is_stated(&self, id: &FieldId) -> bool {
        self.values.stated(id).is_some()
            || (self.tried.as_ref()).is_some_and(|tried| tried.stated(id).is_some())
    }

    fn could_use(&self, key: &'static Key) -> bool {
        let is_replaced_by_list = self.values.lists_bars() && key.lays_out_vertical_bars();
        self.usable.contains(key)
            && !is_replaced_by_list
            && !self.values.is_stated_by_every_leg(key)
    }

    fn leg_ids(&self, leg: &str) -> Vec<FieldId> {
        let mut ids = self.values.fields_of_leg(leg);
        for key in LEG_KEYS.map(Key::known) {
            let leg = leg.into();
            let id = FieldId::OfLeg { leg, key };
            if !(ids.contains(&id) || self.values.lists_bars() && key.lays_out_vertical_bars()) {
                ids.push(id);
            }
        }
        ids.sort_by_key(|id| match id {
            FieldId::OfLeg { key, .. } => Some(key.index),
            _ => None,
        });
        ids
    }

    fn force_ids(&self) -> Vec<FieldId> {
        let keys: Vec<_> = Key::settable()
            .filter(|key| key.group == Group::Load)
            .collect();
        let mut ids = Vec::new();
        for (load, set) in self.values.forces() {
            // An export's cases are in its own axes.
            if set.kind == ForceKind::Case && !self.destinations.is_typed(set) {
                continue;
            }
            let can_grow = set.kind == ForceKind::Load && matches!(set.origin, Origin::Text { .. });
            for key in &keys {
                if set.inputs.of(key).is_some() || can_grow && self.usable.contains(key) {
                    let load = load.clone();
                    ids.push(FieldId::Force { load, key });
                }
            }
        }
        ids
    }

    fn field(&self, id: &FieldId, description: &Description) -> Field {
        let (text, source) = self.text_and_source(id);
        let mut choices = description.choices();
        if !choices.is_empty() && !text.is_empty() && !choices.contains(&text) {
            choices.push(text.clone());
        }
        let lock = self.destinations.lock(&self.values, id);
        Field {
            id: id.to_string(),
            label: description.label.clone(),
            text,
            unit: description.unit.ascii(),
            choices,
            source,
            locked: lock.map(|lock| lock.reason().into()),
        }
    }

    fn text_and_source(&self, id: &FieldId) -> (String, String) {
        let wall = self.values.id();
        let saved = self.values.text(id);
        let tried = self.tried.as_ref().filter(|tried| tried.has_owner_of(id));
        let now = tried.map(|tried| tried.text(id));
        match (self.edits.get(wall, id), now) {
            (Some(edit), Some(now)) if edit.text.is_empty() && !now.is_empty() => (
                String::new(),
                format!("Taken away, which leaves the {now} that is stated elsewhere"),
            ),
            (Some(edit), _) => (
                edit.text.clone(),
                format!("To be saved in {}", edit.saved_in),
            ),
            (None, Some(now)) if !self.values.is_same(id, &saved, &now) => {
                let source = if now.is_empty() {
                    format!("Was {saved}, which another change sets aside")
                } else {
                    "Follows from another change".into()
                };
                (now, source)
            }
            (None, _) => match self.values.stated(id) {
                Some(stated) => (saved, self.destinations.source(wall, &stated)),
                None => (saved, self.why_unstated(id)),
            },
        }
    }

    fn why_unstated(&self, id: &FieldId) -> String {
        let taken = match id {
            FieldId::Input(key) => {
                let wall = self.tried.as_ref().unwrap_or(&self.values).wall;
                let implied = wall.inputs.of(key).filter(|input| input.is_implied());
                implied.map(|input| input.with_form(typed(&input.written)))
            }
            FieldId::Option(name) => fallback(self.results, name),
            FieldId::OfLeg { .. } => return "As for the whole core".into(),
            _ => None,
        };
        match taken {
            Some(taken) => format!("Not stated; taken as {taken}"),
            None => "Not stated".into(),
        }
    }
}

//! Puts a new value into a wall's entry in `walls`.

use std::collections::HashMap;

use super::call_up::CallUp;
use super::destination::WorkbookText;
use super::field_id::FieldId;
use super::values::WallValues;
use super::yaml::Tree;
use crate::model::{End, Group, Key, Shorthand};
use crate::source::{Origin, Problem};

/// What the workbook is to say, while edits are made to it.
pub struct Entries<'a> {
    saved: &'a WorkbookText,
    pub tree: Tree,
    places: HashMap<String, usize>,
}

/// One value to be written. Empty text takes it away.
struct NewValue<'a> {
    text: &'a str,
    origin: &'a Origin,
}

impl<'a> Entries<'a> {
    pub fn new(saved: &'a WorkbookText) -> Self {
        Self {
            saved,
            tree: saved.tree.clone(),
            places: saved.entries.clone(),
        }
    }

    pub fn set(&mut self, values: &WallValues, field: &FieldId, text: &str) -> Result<(), Problem> {
        let origin = &values.wall.id.origin;
        let was_here = self.write(values, field, &NewValue { text, origin });
        match was_here {
            Some(false) if text.is_empty() => Err(Problem::new(
                "this value is not stated for this wall alone, so it cannot be taken away here",
                if field.name() == "length"
                    && field.key().is_some_and(|key| key.group != Group::Wall)
                {
                    "type 0 for none"
                } else {
                    "type another value, or take it away where it is stated"
                },
            )),
            Some(_) => Ok(()),
            None => Err(Problem::new(
                format!(
                    "the place of this value in `{}` was not found",
                    values.workbook.name
                ),
                "make this change in the file itself",
            )),
        }
    }

    /// Whether the entry stated it before. `None` if its place is not found.
    fn write(&mut self, values: &WallValues, field: &FieldId, new: &NewValue) -> Option<bool> {
        let wall = values.id();
        Some(match field {
            FieldId::Input(key) if key.group == Group::Boundary(None) => {
                new.write_at_ends(self.entry(wall), key)
            }
            FieldId::Input(key) => new.write_input(self.entry(wall), key, ""),
            FieldId::Option(name) => new.write_option(self.entry(wall), name),
            FieldId::CallOption { call, name } => {
                let call = values.call(call)?;
                let run = self.own_part(wall, "run", &call.call.method.origin)?;
                new.write_option(run.items_mut().get_mut(call.index)?, name)
            }
            FieldId::Force { load, key } => {
                let origin = values.forces().get(load)?.origin;
                let loads = self.own_part(wall, "loads", origin)?;
                new.write_input(item_named(loads, load, origin)?, key, "")
            }
            FieldId::OfLeg { leg, key } => match values.shape() {
                Some(shape) => {
                    let shape = self.own_part(wall, "shape", &shape.width.origin)?;
                    within(shape, leg, |part| new.write_input(part, key, ""))
                }
                None => new.write_input(self.leg(values, leg)?, key, ""),
            },
            FieldId::Point { leg, coordinate } => {
                let point = self.leg(values, leg)?.get_mut(coordinate.point())?;
                let place = point.items_mut().get_mut(usize::from(!coordinate.is_x))?;
                *place = Tree::scalar(new.text);
                true
            }
            FieldId::Shape(size) => {
                let shape = self.own_part(wall, "shape", &values.shape()?.width.origin)?;
                new.write_key(shape, size.name())
            }
        })
    }

    /// It is added if there is none.
    fn entry(&mut self, wall: &str) -> &mut Tree {
        let walls = self.tree.get_or_add("walls", || Tree::list(Vec::new()));
        let index = *self.places.entry(wall.into()).or_insert_with(|| {
            let mut entry = Tree::empty_map();
            entry.set("id", Tree::scalar(wall));
            walls.push(entry);
            walls.items().len() - 1
        });
        &mut walls.items_mut()[index]
    }

    /// A list or a shape, which replaces any under it whole. So the entry is given a copy of the one
    /// that it shares, which holds `origin`.
    fn own_part(&mut self, wall: &str, key: &str, origin: &Origin) -> Option<&mut Tree> {
        let saved = &self.saved.tree;
        if self.entry(wall).get(key).is_none() {
            let entries = saved.get("walls").map_or(&[][..], Tree::items);
            let holders = saved.get("defaults").into_iter().chain(entries);
            let mut parts = holders.filter_map(|holder| holder.get(key));
            let shared = parts.find(|part| part.holds(origin.position().byte_or_row))?;
            self.entry(wall).set(key, shared.clone());
        }
        self.entry(wall).get_mut(key)
    }

    fn leg(&mut self, values: &WallValues, id: &str) -> Option<&mut Tree> {
        let origin = &values.listed_leg(id)?.id.origin;
        item_named(self.own_part(values.id(), "legs", origin)?, id, origin)
    }
}

/// The load or the leg whose id is at `origin`. A load with no id is named by its number.
fn item_named<'t>(list: &'t mut Tree, name: &str, origin: &Origin) -> Option<&'t mut Tree> {
    let at = Some(origin.position().byte_or_row);
    let mut items = list.items_mut().iter_mut().enumerate();
    let found = items.find(|(index, item)| match item.get("id") {
        Some(id) => id.at == at,
        None => name.parse() == Ok(index + 1),
    });
    found.map(|(_, item)| item)
}

/// Changes the map under a key, which is added if need be and taken away if it is left empty.
fn within(map: &mut Tree, key: &str, change: impl FnOnce(&mut Tree) -> bool) -> bool {
    let inner = map.get_or_add(key, Tree::empty_map);
    let was_here = change(inner);
    if *inner == Tree::empty_map() {
        map.remove(key);
    }
    was_here
}

/// Each of these says whether the map stated the value before.
impl NewValue<'_> {
    fn write_key(&self, map: &mut Tree, name: &str) -> bool {
        let was_here = map.get(name).is_some();
        if self.text.is_empty() {
            map.remove(name);
        } else {
            map.set(name, Tree::scalar(self.text));
        }
        was_here
    }

    fn write_option(&self, map: &mut Tree, name: &str) -> bool {
        within(map, "options", |options| self.write_key(options, name))
    }

    /// An end's own value would win over that of `boundary`, so it is changed too.
    fn write_at_ends(&self, entry: &mut Tree, key: &'static Key) -> bool {
        let mut own_ends = 0;
        for end in End::BOTH {
            if self.write_if_stated(entry, key.at(end)) {
                own_ends += 1;
            }
        }
        if own_ends == End::BOTH.len() {
            self.write_if_stated(entry, key);
            return true;
        }
        self.write_input(entry, key, "") || own_ends > 0
    }

    fn write_if_stated(&self, entry: &mut Tree, key: &'static Key) -> bool {
        if key
            .path
            .split('.')
            .next()
            .and_then(|part| entry.get(part))
            .is_none()
        {
            return false;
        }
        let mut changed = entry.clone();
        let was_here = self.write_input(&mut changed, key, "");
        if was_here {
            *entry = changed;
        }
        was_here
    }

    /// `map` holds the keys under `prefix`.
    fn write_input(&self, map: &mut Tree, key: &'static Key, prefix: &str) -> bool {
        let Some((name, _)) = key.path[prefix.len()..].split_once('.') else {
            return self.write_in_part(map, key);
        };
        let prefix = format!("{prefix}{name}.");
        within(map, name, |part| {
            // A single value stands for the part's bars or its grade.
            let lone = part
                .text()
                .filter(|text| !text.eq_ignore_ascii_case("none"));
            let (Some(lone), Some(shorthand)) = (lone, Shorthand::under(&prefix).next()) else {
                return self.write_input(part, key, &prefix);
            };
            let mut spelt_out = Tree::empty_map();
            spelt_out.set(shorthand.name(), Tree::scalar(lone));
            let was_here = self.write_input(&mut spelt_out, key, &prefix);
            *part = match spelt_out.get(shorthand.name()) {
                Some(lone) if spelt_out.entries().count() == 1 => lone.clone(),
                _ => spelt_out,
            };
            was_here
        })
    }

    /// A value may be stated by `grade` or `bars`, by its own key, or by both.
    fn write_in_part(&self, part: &mut Tree, key: &'static Key) -> bool {
        let is_graded = matches!(key.name(), "fc" | "fy") && part.get("grade").is_some();
        let is_in_shorthand = if is_graded {
            self.write_key(part, "grade")
        } else {
            self.write_in_call_up(part, key)
        };
        if is_in_shorthand && part.get(key.name()).is_none() {
            return true;
        }
        self.write_key(part, key.name())
    }

    /// A call-up that cannot say the new value gives way to a key for each thing that it said.
    fn write_in_call_up(&self, part: &mut Tree, key: &'static Key) -> bool {
        let Some(text) = part.get("bars").and_then(Tree::text).map(String::from) else {
            return false;
        };
        let Some(call_up) = CallUp::giving(key, &text, self.origin) else {
            return false;
        };
        if let Some(changed) = call_up.with(key, self.text) {
            part.set("bars", Tree::scalar(&changed));
        } else {
            part.remove("bars");
            for (key, text) in call_up.parts() {
                part.get_or_add(key.name(), || Tree::scalar(&text));
            }
        }
        true
    }
}

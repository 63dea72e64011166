//! What a wall states in each field, as it would be typed.

use std::cell::OnceCell;

use indexmap::IndexMap;

use super::field_id::{Coordinate, FieldId, ShapeSize};
use crate::import::Workbook;
use crate::model::core::{Shape, StatedCore, StatedLeg, StatedPlan};
use crate::model::{
    Call, End, Group, Input, Inputs, Key, Meaning, RunEntry, StatedOption, Wall, read_typed,
};
use crate::quantity::{Unit, Written, same};
use crate::source::Origin;

/// All that a length in millimetres holds, without the noise of its conversion.
const COORDINATE_FIGURES: usize = 12;

/// One stated value.
#[derive(Debug, Clone)]
pub struct StatedValue {
    pub text: String,
    /// `None` for an option.
    pub unit: Option<Unit>,
    /// Two, if it is of both ends and each is stated apart.
    pub origins: Vec<Origin>,
    /// The call-up, such as `T16-200`, that it is a part of.
    pub call_up: Option<String>,
    /// The material of an export that it is a property of, as in `material C30`.
    pub material: Option<String>,
}

/// A load, or a case that is combined into loads.
pub struct ForceSet<'a> {
    pub inputs: &'a Inputs,
    /// That of its id.
    pub origin: &'a Origin,
    pub kind: ForceKind,
}

/// What a set of forces is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ForceKind {
    Load,
    Case,
    Combination,
}

/// An entry of `run` that names a method or a suite.
pub struct NamedCall<'a> {
    /// Distinct within its wall.
    pub name: String,
    /// In `run`.
    pub index: usize,
    pub call: &'a Call,
}

/// The stated values of one wall.
pub struct WallValues<'a> {
    pub workbook: &'a Workbook,
    pub wall: &'a Wall,
    forces: OnceCell<IndexMap<String, ForceSet<'a>>>,
}

impl<'a> WallValues<'a> {
    pub fn new(workbook: &'a Workbook, wall: &'a Wall) -> Self {
        Self {
            workbook,
            wall,
            forces: OnceCell::new(),
        }
    }

    pub fn id(&self) -> &'a str {
        &self.wall.id.text
    }

    fn core(&self) -> Option<&'a StatedCore> {
        self.wall.core.as_ref()?.stated.as_ref()
    }

    pub fn shape(&self) -> Option<&'a Shape> {
        match &self.core()?.plan {
            StatedPlan::Shape(shape) => Some(shape),
            StatedPlan::Legs { .. } => None,
        }
    }

    /// Empty unless it has `legs`.
    pub fn listed_legs(&self) -> &'a [StatedLeg] {
        match self.core().map(|core| &core.plan) {
            Some(StatedPlan::Legs { legs, .. }) => legs,
            _ => &[],
        }
    }

    /// The ids of its legs, or the names under which its shape may say more of them.
    pub fn leg_names(&self) -> Vec<&'a str> {
        match self.shape() {
            Some(shape) => shape.kind.part_names().to_vec(),
            None => (self.listed_legs().iter())
                .map(|leg| leg.id.text.as_str())
                .collect(),
        }
    }

    pub fn listed_leg(&self, id: &str) -> Option<&'a StatedLeg> {
        self.listed_legs().iter().find(|leg| leg.id.text == id)
    }

    /// What a leg states for itself. With no name, what a shape states for every leg.
    fn leg_inputs(&self, name: Option<&str>) -> Option<&'a Inputs> {
        match self.shape() {
            Some(shape) => {
                let part = shape.parts.iter().find(|part| part.name == name)?;
                Some(&part.own.inputs)
            }
            None => Some(&self.listed_leg(name?)?.own.first()?.inputs),
        }
    }

    pub fn lists_bars(&self) -> bool {
        !self.wall.bars.is_empty() || self.core().is_some_and(|core| !core.bars.is_empty())
    }

    pub fn is_stated_by_every_leg(&self, key: &Key) -> bool {
        (self.core()).is_some_and(|core| core.is_stated_by_every_leg(key))
    }

    /// As it was stated, before anything was worked out from it.
    pub fn input(&self, key: &Key) -> Option<&'a Input> {
        let per_length = &self.wall.steel_per_length;
        if let Some(steel) = per_length.iter().find(|steel| steel.key == key) {
            return Some(&steel.area);
        }
        let inputs = self.core().map_or(&self.wall.inputs, |core| &core.inputs);
        inputs.of(key).filter(|input| !input.is_implied())
    }

    /// Its cases and its loads, by names that are distinct.
    pub fn forces(&self) -> &IndexMap<String, ForceSet<'a>> {
        self.forces.get_or_init(|| {
            let mut sets = IndexMap::new();
            self.add_cases(&mut sets);
            for load in &self.wall.loads {
                let Some(id) = &load.id else {
                    continue;
                };
                let set = ForceSet {
                    inputs: &load.inputs,
                    origin: &id.origin,
                    kind: match load.combination {
                        Some(_) => ForceKind::Combination,
                        None => ForceKind::Load,
                    },
                };
                let name = distinct(&id.text, |name| sets.contains_key(name));
                sets.insert(name, set);
            }
            sets
        })
    }

    fn add_cases(&self, sets: &mut IndexMap<String, ForceSet<'a>>) {
        let Some(combinations) = &self.workbook.combinations else {
            return;
        };
        for case in self.wall.cases.iter() {
            let mut name = case.label(&combinations.cases[case.index].name.text);
            if let Some(storey) = &case.station.storey {
                name = format!("{storey}: {name}");
            }
            for inputs in &case.rows {
                let set = ForceSet {
                    inputs,
                    origin: &case.origin,
                    kind: ForceKind::Case,
                };
                let name = distinct(&name, |name| sets.contains_key(name));
                sets.insert(name, set);
            }
        }
    }

    pub fn calls(&self) -> Vec<NamedCall<'a>> {
        let mut calls: Vec<NamedCall> = Vec::new();
        for (index, entry) in self.wall.run.iter().enumerate() {
            let RunEntry::Method(call) = entry else {
                continue;
            };
            let name = call.label.as_ref().unwrap_or(&call.method.text);
            let name = distinct(name, |name| calls.iter().any(|own| own.name == name));
            calls.push(NamedCall { name, index, call });
        }
        calls
    }

    pub fn call(&self, name: &str) -> Option<NamedCall<'a>> {
        self.calls().into_iter().find(|call| call.name == name)
    }

    /// Whether the wall has the load, the leg or the entry that a field is of.
    pub fn has_owner_of(&self, field: &FieldId) -> bool {
        match field {
            FieldId::Input(key) if self.wall.core.is_some() => key.path != "length",
            FieldId::Input(key) => key.group != Group::Junction,
            FieldId::Option(_) => true,
            FieldId::CallOption { call, .. } => self.call(call).is_some(),
            FieldId::Force { load, .. } => self.forces().contains_key(load),
            FieldId::OfLeg { leg, .. } => self.leg_names().contains(&leg.as_str()),
            FieldId::Point { leg, .. } => self.listed_leg(leg).is_some(),
            FieldId::Shape(_) => self.shape().is_some(),
        }
    }

    pub fn stated(&self, field: &FieldId) -> Option<StatedValue> {
        let input = match field {
            FieldId::Input(key) if key.group == Group::Boundary(None) => return self.at_ends(key),
            FieldId::Input(key) => self.input(key)?,
            FieldId::Option(name) => return option_among(&self.wall.options, name),
            FieldId::CallOption { call, name } => {
                return option_among(&self.call(call)?.call.options, name);
            }
            FieldId::Force { load, key } => self.forces().get(load)?.inputs.of(key)?,
            FieldId::OfLeg { leg, key } => self.leg_inputs(Some(leg))?.of(key)?,
            FieldId::Point { leg, coordinate } => return self.coordinate(leg, *coordinate),
            FieldId::Shape(ShapeSize::Width) => &self.shape()?.width,
            FieldId::Shape(ShapeSize::Depth) => &self.shape()?.depth,
            FieldId::Shape(ShapeSize::Thickness) => self.leg_inputs(None)?.get("thickness")?,
        };
        Some(StatedValue::of(field.key()?, input))
    }

    /// Empty if it is not stated.
    pub fn text(&self, field: &FieldId) -> String {
        self.stated(field)
            .map(|value| value.text)
            .unwrap_or_default()
    }

    /// Whether two texts for a field mean the same.
    pub fn is_same(&self, field: &FieldId, a: &str, b: &str) -> bool {
        if a == b {
            return true;
        }
        let origin = &self.wall.id.origin;
        let read = |text| match field.key() {
            Some(key) => read_typed(key, text, origin).ok(),
            None => Some(Input::new(Written::parse(text).ok()?, origin.clone())),
        };
        matches!((read(a), read(b)), (Some(a), Some(b)) if is_same_input(&a, &b))
    }

    pub fn has_like_ends(&self) -> bool {
        let mut shared = Key::settable().filter(|key| key.group == Group::Boundary(None));
        shared.all(|key| match End::BOTH.map(|end| self.input(key.at(end))) {
            [Some(start), Some(end)] => is_same_input(start, end),
            [start, end] => start.is_none() && end.is_none(),
        })
    }

    fn at_ends(&self, key: &'static Key) -> Option<StatedValue> {
        let inputs = End::BOTH.map(|end| self.input(key.at(end)));
        let mut stated = inputs.into_iter().flatten();
        let mut value = StatedValue::of(key, stated.next()?);
        if let Some(end) = stated.next()
            && end.origin.position() != value.origins[0].position()
        {
            value.origins.push(end.origin.clone());
        }
        if !matches!(inputs, [Some(start), Some(end)] if is_same_input(start, end)) {
            let [start, end] = inputs.map(|input| match input {
                Some(input) => StatedValue::of(key, input).text,
                None => "none".into(),
            });
            value.text = format!("{start} at the start, {end} at the end");
        }
        Some(value)
    }

    fn coordinate(&self, leg: &str, coordinate: Coordinate) -> Option<StatedValue> {
        let leg = self.listed_leg(leg)?;
        let point = if coordinate.is_of_start {
            leg.from
        } else {
            leg.to
        };
        let value = if coordinate.is_x { point.x } else { point.y };
        let written = Written::trimmed(value, Unit::known("mm"), COORDINATE_FIGURES);
        let usual = written.unit.in_system(self.workbook.front.system);
        let written = written.whole_in(&usual).unwrap_or(written);
        Some(StatedValue {
            text: typed(&written),
            unit: Some(written.unit),
            origins: vec![leg.id.origin.clone()],
            call_up: None,
            material: None,
        })
    }

    /// Every field that is stated but the forces, with each end apart.
    pub fn stated_fields(&self) -> Vec<FieldId> {
        let stated = Key::settable().filter(|key| self.input(key).is_some());
        let mut fields: Vec<_> = stated.map(FieldId::Input).collect();
        for option in &self.wall.options {
            fields.push(FieldId::Option(option.name.text.clone()));
        }
        fields.extend(self.call_option_fields());
        if self.shape().is_some() {
            fields.extend(ShapeSize::ALL.map(FieldId::Shape));
        }
        for leg in self.leg_names() {
            fields.extend(self.fields_of_leg(leg));
        }
        fields
    }

    pub fn call_option_fields(&self) -> Vec<FieldId> {
        let mut fields = Vec::new();
        for NamedCall { name, call, .. } in self.calls() {
            for option in &call.options {
                fields.push(FieldId::CallOption {
                    call: name.clone(),
                    name: option.name.text.clone(),
                });
            }
        }
        fields
    }

    /// Its place, and what it states for itself.
    pub fn fields_of_leg(&self, name: &str) -> Vec<FieldId> {
        let mut fields = Vec::new();
        if self.listed_leg(name).is_some() {
            for coordinate in Coordinate::all() {
                let leg = name.into();
                fields.push(FieldId::Point { leg, coordinate });
            }
        }
        for (key, _) in self
            .leg_inputs(Some(name))
            .into_iter()
            .flat_map(Inputs::iter)
        {
            let leg = name.into();
            fields.push(FieldId::OfLeg { leg, key });
        }
        fields
    }
}

impl StatedValue {
    pub fn of(key: &Key, input: &Input) -> Self {
        let is_of_bars = ["diameter", "spacing", "layers", "count"].contains(&key.name());
        let (text, call_up, material) = match input.form.as_ref().map(|form| form.text.clone()) {
            Some(form) if read_typed(key, &form, &input.origin).is_ok() => (Some(form), None, None),
            Some(form) if is_of_bars => (input.bar_name(), Some(form), None),
            form => (as_in_workbook(key, input), None, form),
        };
        Self {
            text: text.unwrap_or_else(|| typed(&input.written)),
            unit: Some(input.written.unit.clone()),
            origins: vec![input.origin.clone()],
            call_up,
            material,
        }
    }
}

/// The value letter for letter, if it is typed in YAML.
fn as_in_workbook(key: &Key, input: &Input) -> Option<String> {
    let Origin::Text { file, range } = &input.origin else {
        return None;
    };
    let text = file.text.get(range.clone())?.trim();
    let read = read_typed(key, text, &input.origin).ok()?;
    (read.written == input.written).then(|| text.into())
}

/// With only the letters of a keyboard.
pub fn typed(written: &Written) -> String {
    format!("{} {}", digits(written), written.unit.ascii())
        .trim_end()
        .into()
}

/// Its number alone.
pub fn digits(written: &Written) -> String {
    match written.number.power_of_ten {
        Some(power) => format!("{}e{power}", written.number.digits),
        None => written.number.digits.clone(),
    }
}

/// A grade, a class or a US bar says more than its value.
pub fn is_same_input(a: &Input, b: &Input) -> bool {
    let strengths = |input: &Input| match input.meaning() {
        Some(Meaning::Concrete { cylinder, cube }) => Some((cylinder.value, cube.value)),
        _ => None,
    };
    same(a.written.value, b.written.value)
        && a.written.unit.dimension() == b.written.unit.dimension()
        && a.nominal_area() == b.nominal_area()
        && a.steel_class() == b.steel_class()
        && strengths(a) == strengths(b)
}

fn option_among(options: &[StatedOption], name: &str) -> Option<StatedValue> {
    let option = options.iter().find(|option| option.name.text == name)?;
    Some(StatedValue {
        text: option.value.text.clone(),
        unit: None,
        origins: vec![option.value.origin.clone()],
        call_up: None,
        material: None,
    })
}

/// The name, with a number after it if it is taken.
fn distinct(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut distinct = name.to_string();
    let mut number = 1;
    while is_taken(&distinct) {
        number += 1;
        distinct = format!("{name} ({number})");
    }
    distinct
}

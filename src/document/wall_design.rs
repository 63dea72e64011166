//! A wall's size, concrete and bars in brief, as the schedule and its sheet give them.

use super::plan_lengths::PlanLengths;
use crate::model::core::{BarSource, Core, LegEnd};
use crate::model::{End, Input, Inputs, Wall};
use crate::quantity::{Number, Written, same};

/// What is built. Lengths are in millimetres.
pub struct WallDesign {
    /// Of a core, its overall size along x and y.
    pub outline: [f64; 2],
    /// Empty for a straight wall.
    pub legs: Vec<LegSize>,
    /// The cylinder strength, if it is stated.
    pub cylinder_strength: Option<Written>,
    pub cube_strength: Option<Written>,
    pub vertical: Vec<BarSet>,
    pub horizontal: Vec<BarSet>,
    /// In boundary elements and junctions.
    pub ends: Vec<BarSet>,
    pub hoops: Vec<BarSet>,
}

/// One leg of a core.
pub struct LegSize {
    pub id: String,
    pub length: f64,
    pub thickness: f64,
}

/// Bars of one size and arrangement, as far as these are stated.
#[derive(Default)]
pub struct BarSet {
    /// The ends or legs that have it. Empty if all do.
    pub places: Vec<String>,
    pub count: Option<f64>,
    pub diameter: Option<Input>,
    /// Of one bar, where a listed bar has no diameter.
    pub area: Option<Written>,
    pub spacing: Option<f64>,
    pub layers: Option<f64>,
    pub ratio: Option<f64>,
    pub yield_strength: Option<Written>,
    /// The length and the width of the boundary element or junction that holds the bars.
    pub zone: Option<[f64; 2]>,
    /// The legs of a hoop set, along the wall and across it.
    pub hoop_legs: Option<[f64; 2]>,
}

/// The sets of one kind of steel, gathered from a wall's ends or legs.
#[derive(Default)]
struct BarSets {
    sets: Vec<BarSet>,
    places: usize,
}

/// The four kinds of steel, as they are gathered.
#[derive(Default)]
struct Steel {
    vertical: BarSets,
    horizontal: BarSets,
    ends: BarSets,
    hoops: BarSets,
}

impl WallDesign {
    pub fn of(wall: &Wall) -> Self {
        let mut steel = Steel::default();
        let mut outline = [wall.length(), wall.thickness()];
        let mut legs = Vec::new();
        if let Some(core) = &wall.core {
            outline = overall_size(core);
            for leg in &core.legs {
                let id = &leg.id.text;
                steel.add_web(&leg.inputs, id);
                for end in End::BOTH {
                    let place = match leg.end(end) {
                        LegEnd::Free => "free ends",
                        LegEnd::Junction => "junctions",
                    };
                    steel.add_end(&leg.inputs, end, leg.thickness, place);
                }
                legs.push(LegSize {
                    id: id.clone(),
                    length: leg.length(),
                    thickness: leg.thickness,
                });
            }
        } else {
            steel.add_web(&wall.inputs, "");
            for end in End::BOTH {
                steel.add_end(&wall.inputs, end, wall.thickness(), end.word());
            }
        }
        let stated = |path| Some(wall.inputs.get(path)?.written.clone());
        let mut design = Self {
            outline,
            legs,
            cylinder_strength: stated("concrete.fc"),
            cube_strength: stated("concrete.fcu"),
            vertical: steel.vertical.finish(),
            horizontal: steel.horizontal.finish(),
            ends: steel.ends.finish(),
            hoops: steel.hoops.finish(),
        };
        let listed = listed_bars(wall);
        if !listed.is_empty() {
            design.vertical = listed;
            design.ends.retain(|set| set.zone.is_some());
            for set in &mut design.ends {
                *set = BarSet {
                    places: std::mem::take(&mut set.places),
                    zone: set.zone,
                    ..BarSet::default()
                };
            }
        }
        design
    }

    /// The length by the thickness, with no unit. A core has its overall size, and then its thicknesses.
    pub fn size(&self, lengths: &PlanLengths) -> String {
        let size = by(self.outline, lengths);
        if self.legs.is_empty() {
            return size;
        }
        let mut thicknesses = Vec::new();
        for leg in &self.legs {
            let thickness = lengths.bare(leg.thickness);
            if !thicknesses.contains(&thickness) {
                thicknesses.push(thickness);
            }
        }
        let count = self.legs.len();
        let noun = if count == 1 { "leg" } else { "legs" };
        format!(
            "{size}, {count}\u{a0}{noun} of\u{a0}{}",
            thicknesses.join(", ")
        )
    }
}

/// Two lengths as "600 × 300", which does not break.
pub fn by([first, second]: [f64; 2], lengths: &PlanLengths) -> String {
    format!(
        "{}\u{a0}×\u{a0}{}",
        lengths.bare(first),
        lengths.bare(second)
    )
}

impl BarSet {
    /// As a drawing calls them up: "10 Ø25", "Ø16/200 ×2" or "0.25 %". Lengths have no unit.
    pub fn call_up(&self, lengths: &PlanLengths) -> String {
        let size = self.size(lengths);
        match (size, self.count, self.spacing, self.ratio) {
            (Some(size), Some(count), ..) => format!("{count}\u{a0}{size}"),
            (Some(size), _, Some(spacing), _) => {
                let bars = format!("{size}/{}", lengths.bare(spacing));
                match self.layers {
                    Some(layers) => format!("{bars}\u{a0}×{layers}"),
                    None => bars,
                }
            }
            (.., Some(ratio)) => percentage(ratio),
            (size, ..) => size.unwrap_or_default(),
        }
    }

    /// "Ø16" with no unit, "#5", or a listed bar's area.
    pub fn size(&self, lengths: &PlanLengths) -> Option<String> {
        match (&self.diameter, &self.area) {
            (Some(diameter), _) => {
                let size = lengths.bar_size(diameter.written.value);
                diameter.bar_name().or(Some(size))
            }
            (None, Some(area)) => Some(format!("×\u{a0}{area}")),
            (None, None) => None,
        }
    }

    /// `None` if nothing says how much steel there is. `input` finds a key of this kind of steel.
    fn read<'i>(input: impl Fn(&str) -> Option<&'i Input>) -> Option<Self> {
        let number = |name| input(name).map(value);
        let set = Self {
            count: number("count"),
            diameter: input("diameter").cloned(),
            spacing: number("spacing"),
            layers: number("layers"),
            ratio: number("ratio"),
            yield_strength: input("fy").map(|fy| fy.written.clone()),
            hoop_legs: number("legs_along")
                .zip(number("legs_across"))
                .map(Into::into),
            ..Self::default()
        };
        (set.diameter.is_some() || set.ratio.is_some()).then_some(set)
    }

    fn is_same_bar(&self, other: &Self) -> bool {
        let values = |set: &Self| {
            [
                set.diameter.as_ref().map(value),
                set.area.as_ref().map(|area| area.value),
                set.yield_strength.as_ref().map(|fy| fy.value),
            ]
        };
        values(self)
            .into_iter()
            .zip(values(other))
            .all(|pair| match pair {
                (Some(a), Some(b)) => same(a, b),
                (a, b) => a == b,
            })
    }

    fn is_like(&self, other: &Self) -> bool {
        self.is_same_bar(other)
            && (self.count, self.spacing, self.layers) == (other.count, other.spacing, other.layers)
            && (self.ratio, self.zone, self.hoop_legs) == (other.ratio, other.zone, other.hoop_legs)
    }
}

pub fn percentage(ratio: f64) -> String {
    format!("{}\u{a0}%", Number::trimmed(100.0 * ratio, 4))
}

impl Steel {
    fn add_web(&mut self, inputs: &Inputs, place: &str) {
        let vertical = BarSet::read(|name| inputs.get(&format!("vertical.{name}")));
        self.vertical.add(vertical, place);
        let horizontal = BarSet::read(|name| inputs.get(&format!("horizontal.{name}")));
        self.horizontal.add(horizontal, place);
    }

    fn add_end(&mut self, inputs: &Inputs, end: End, thickness: f64, place: &str) {
        let mut bars = BarSet::read(|name| inputs.at_end(end, name));
        let length = inputs.at_end(end, "length").map(value);
        if let Some(length) = length.filter(|length| *length > 0.0) {
            let width = inputs.at_end(end, "width").map_or(thickness, value);
            bars.get_or_insert_default().zone = Some([length, width]);
        }
        self.ends.add(bars, place);
        let hoops = BarSet::read(|name| inputs.at_end(end, &format!("hoops.{name}")));
        self.hoops.add(hoops, place);
    }
}

impl BarSets {
    fn add(&mut self, set: Option<BarSet>, place: &str) {
        self.places += 1;
        let Some(set) = set else { return };
        let known = match self.sets.iter().position(|known| known.is_like(&set)) {
            Some(index) => &mut self.sets[index],
            None => self.sets.push_mut(set),
        };
        known.places.push(place.into());
    }

    fn finish(mut self) -> Vec<BarSet> {
        for set in &mut self.sets {
            if set.places.len() == self.places {
                set.places.clear();
            }
            set.places.sort_unstable();
            set.places.dedup();
        }
        self.sets
    }
}

/// Bars that are listed one by one, counted by size and steel.
fn listed_bars(wall: &Wall) -> Vec<BarSet> {
    let bars = match wall.core.as_deref() {
        Some(Core {
            bar_source: BarSource::Listed,
            stated: Some(stated),
            ..
        }) => &stated.bars,
        _ => &wall.bars,
    };
    let mut sets: Vec<BarSet> = Vec::new();
    for bar in bars {
        let stated = |name| bar.inputs.get(name);
        let of_zone = match wall.end_at(bar.at()) {
            Some(end) => wall.inputs.at_end(end, "fy"),
            None => wall.inputs.get("vertical.fy"),
        };
        let set = BarSet {
            count: Some(bar.count()),
            diameter: stated("bars.diameter").cloned(),
            area: stated("bars.area").map(|area| area.written.clone()),
            yield_strength: stated("bars.fy").or(of_zone).map(|fy| fy.written.clone()),
            ..BarSet::default()
        };
        match sets.iter_mut().find(|known| known.is_same_bar(&set)) {
            Some(known) => known.count = known.count.map(|count| count + bar.count()),
            None => sets.push(set),
        }
    }
    sets
}

fn overall_size(core: &Core) -> [f64; 2] {
    let mut least = [f64::INFINITY; 2];
    let mut greatest = [f64::NEG_INFINITY; 2];
    for point in core.outline.iter().flatten() {
        least = [least[0].min(point.x), least[1].min(point.y)];
        greatest = [greatest[0].max(point.x), greatest[1].max(point.y)];
    }
    [greatest[0] - least[0], greatest[1] - least[1]]
}

fn value(input: &Input) -> f64 {
    input.written.value
}

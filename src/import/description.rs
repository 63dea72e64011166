//! A wall as one place describes it, before `defaults` and tables are merged.

use std::sync::Arc;

use super::waivers::StatedWaivers;
use crate::model::core::{StatedCore, StatedPlan};
use crate::model::validate::Completeness;
use crate::model::{
    Assumption, Bar, CriticalSection, DesignRequest, End, Group, Input, InputLayer, Inputs, Load,
    PierLevels, Placement, ProtocolLevel, Record, RemovedPart, RunEntry, StatedOption,
    StatedPosition, Tag, Wall,
};
use crate::source::Located;

/// What `defaults`, an entry of `walls` or a row of a table says of a wall. `None` is unstated.
#[derive(Debug, Clone, Default)]
pub struct WallDescription {
    pub inputs: Inputs,
    pub removed: Vec<RemovedPart>,
    pub notes: Option<Located>,
    /// Its `legs` or its `shape`.
    pub legs: Option<StatedPlan>,
    pub bars: Option<Vec<Bar>>,
    pub inserts: Option<Vec<Bar>>,
    pub protocol: Option<Vec<ProtocolLevel>>,
    pub record: Option<Arc<Record>>,
    pub loads: Option<Vec<Load>>,
    pub run: Option<Arc<[RunEntry]>>,
    pub assumed: Vec<Assumption>,
    pub waivers: StatedWaivers,
    pub tags: Vec<Tag>,
    pub pier: Option<String>,
    pub pier_angle: Option<Input>,
    pub storeys: Vec<Located>,
    pub position: StatedPosition,
    pub options: Vec<StatedOption>,
    pub critical_storey: Option<Located>,
    pub levels: Option<Arc<PierLevels>>,
    pub design: Option<DesignRequest>,
    /// It comes after the table of steel, while that is being chosen.
    pub is_over_steel_table: bool,
    /// The inputs before the first such description was laid on, and what each of them added.
    pub under_steel_table: Option<Inputs>,
    pub over_steel_table: Vec<InputLayer>,
    /// Its inputs are those of one layout among many, which need not be valid.
    pub is_open: bool,
    pub remarks: Vec<String>,
    pub doubts: Vec<String>,
    /// Its inputs could not all be read, and that has been reported.
    pub is_faulty: bool,
}

/// A description with the id of its wall.
pub struct NamedDescription {
    pub id: Located,
    pub description: WallDescription,
}

impl WallDescription {
    pub fn completeness(&self) -> Completeness {
        if self.is_faulty {
            Completeness::Partial
        } else {
            Completeness::Whole
        }
    }

    /// Lays `upper` over this. A list replaces a list.
    pub fn overlay(&mut self, upper: &Self) {
        self.overlay_assumptions(upper);
        self.overlay_form(upper);
        DesignRequest::overlay(&mut self.design, upper.design.as_ref());
        if upper.is_over_steel_table {
            self.keep_layer(upper);
        }
        self.inputs.overlay_without(&upper.inputs, &upper.removed);
        replace(&mut self.notes, &upper.notes);
        replace(&mut self.bars, &upper.bars);
        replace(&mut self.inserts, &upper.inserts);
        replace(&mut self.protocol, &upper.protocol);
        replace(&mut self.record, &upper.record);
        replace(&mut self.loads, &upper.loads);
        replace(&mut self.run, &upper.run);
        replace(&mut self.pier, &upper.pier);
        replace(&mut self.pier_angle, &upper.pier_angle);
        self.position.overlay(upper.position);
        replace(&mut self.critical_storey, &upper.critical_storey);
        replace(&mut self.levels, &upper.levels);
        if !upper.storeys.is_empty() {
            self.storeys = upper.storeys.clone();
        }
        for option in &upper.options {
            self.options.retain(|own| own.name.text != option.name.text);
        }
        self.options.extend_from_slice(&upper.options);
        self.waivers.overlay(&upper.waivers);
        for tag in &upper.tags {
            self.tags.retain(|own| own.name != tag.name);
        }
        self.tags.extend_from_slice(&upper.tags);
        self.remarks.extend_from_slice(&upper.remarks);
        self.is_faulty |= upper.is_faulty;
    }

    fn keep_layer(&mut self, upper: &Self) {
        if self.under_steel_table.is_none() {
            self.under_steel_table = Some(self.inputs.clone());
        }
        self.over_steel_table.push(upper.layer());
    }

    /// What it adds to the inputs under it, and takes from them.
    pub fn layer(&self) -> InputLayer {
        InputLayer {
            inputs: self.inputs.clone(),
            removed: self.removed.clone(),
        }
    }

    /// An assumption lapses with the value that it marks. One with no value is for whatever value follows.
    fn overlay_assumptions(&mut self, upper: &Self) {
        self.assumed.retain(|assumption| {
            let key = assumption.key;
            let is_replaced =
                self.inputs.of(key.at(End::Start)).is_some() && upper.inputs.of(key).is_some();
            !is_replaced && upper.assumed.iter().all(|other| other.key != key)
        });
        self.assumed.extend_from_slice(&upper.assumed);
    }

    /// Legs take the place of a length, and a length that of legs, each with its kind of bars.
    fn overlay_form(&mut self, upper: &Self) {
        let has_bars_with = |path| {
            let mut bars = self.bars.iter().flatten();
            bars.any(|bar| bar.inputs.get(path).is_some())
        };
        if upper.legs.is_some() {
            if has_bars_with("bars.at") {
                self.bars = None;
            }
            self.inserts = None;
            self.inputs.remove_if(|key| key.path == "length");
            self.legs.clone_from(&upper.legs);
        } else if upper.inputs.get("length").is_some() && self.legs.is_some() {
            if has_bars_with("bars.x") {
                self.bars = None;
            }
            self.legs = None;
        }
    }

    /// Takes out what a core is built from. `None` for a straight wall.
    pub fn take_core(&mut self) -> Option<StatedCore> {
        Some(StatedCore {
            plan: self.legs.take()?,
            inputs: self.inputs.clone(),
            bars: self.bars.take().unwrap_or_default(),
        })
    }

    /// A straight wall. A core is built on it afterwards.
    pub fn into_wall(mut self, id: Located) -> Wall {
        self.inputs.remove_parts_of_no_length();
        self.inputs.remove_if(|key| key.group == Group::Junction);
        self.inputs
            .add_implied(self.bars.as_deref().unwrap_or_default());
        Wall {
            id,
            notes: self.notes,
            inputs: self.inputs,
            core: None,
            leg: None,
            bars: self.bars.unwrap_or_default(),
            inserts: self.inserts.unwrap_or_default(),
            protocol: self.protocol.unwrap_or_default(),
            record: self.record,
            loads: self.loads.unwrap_or_default(),
            cases: Arc::default(),
            run: self.run.unwrap_or_default(),
            assumed: self.assumed,
            waivers: self.waivers.given,
            tags: self.tags,
            pier: self.pier,
            pier_angle: self.pier_angle,
            storeys: self.storeys,
            placement: Placement {
                stated: self.position,
                exported: Vec::new(),
            },
            options: self.options,
            critical_storey: self.critical_storey,
            critical: CriticalSection::default(),
            levels: self.levels,
            remarks: self.remarks,
            lacks_loads: false,
            doubts: self.doubts,
            steel_per_length: Vec::new(),
        }
    }
}

fn replace<T: Clone>(lower: &mut Option<T>, upper: &Option<T>) {
    if upper.is_some() {
        lower.clone_from(upper);
    }
}

#[cfg(test)]
mod tests {
    use crate::source::{FileName, Files, Problems};

    #[test]
    fn an_assumption_lapses_only_with_the_default_that_it_marked() {
        let text = "
wallbook: 1
defaults: {thickness: 200 mm, assumed: {thickness: Typical, length: Scaled from the figure}}
walls: [{id: A, length: 2 m, thickness: 150 mm}]";
        let name = FileName::new("a.yaml").unwrap();
        let files = Files::in_memory([(name.clone(), text.as_bytes().into())].into());
        let workbook = crate::import::read(&files, &name, &mut Problems::default()).unwrap();
        let assumed: Vec<_> = workbook.walls[0]
            .assumed
            .iter()
            .map(|assumption| &assumption.key.path)
            .collect();
        assert_eq!(assumed, ["length"]);
    }
}

//! The walls of a pier that share one layout, and what is known of each layout that they may take.

use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::grid::{LayoutGrid, ListSet};
use super::masks::InputMasks;
use super::objections::{Objection, Objections, Ruling};
use super::piers::Member;
use super::steel::{Steel, SteelIntensity};
use super::trial::WallTrials;
use crate::model::Wall;
use crate::results::RunContext;
use crate::source::{Problem, Problems};

/// Areas of steel are ranked in these steps, in mm², so that rounding error breaks no tie.
const AREA_STEP: f64 = 1e-5;
/// How many layouts are tried in looking for the nearest miss.
const MAX_TRIALS_FOR_NEAREST: usize = 60;

/// The place of a layout's value in each list, or why every layout is refused.
pub type Choice = Result<Vec<usize>, Option<Problem>>;

/// Why a search ends with no answer.
pub enum Stop {
    Cancelled,
    BadInput(Problems),
}

/// What all the searches of a workbook share.
#[derive(Clone, Copy)]
pub struct SearchContext<'a> {
    pub run: &'a RunContext,
    pub is_cancelled: &'a AtomicBool,
}

pub struct LayoutGroup<'a> {
    /// From the base up.
    pub members: &'a [Member<'a>],
    pub grid: LayoutGrid,
    /// The layouts, lightest first.
    pub order: Vec<usize>,
    /// By layout: the steel of the lowest member and of the highest. Empty without `no_more_above`.
    intensities: Vec<[SteelIntensity; 2]>,
    pub objections: Objections,
    passing: HashSet<usize>,
    /// The latest to fail comes first.
    trials: Vec<WallTrials<'a>>,
    /// The member that holds the pier's critical section.
    critical: Option<&'a Member<'a>>,
    /// Why the first layout that was refused was refused.
    pub first_fault: Option<Problem>,
    is_cancelled: &'a AtomicBool,
}

impl<'a> LayoutGroup<'a> {
    /// `critical_id` names the wall that holds the pier's critical section, if its steel is chosen too.
    pub fn new(
        members: &'a [Member<'a>],
        critical_id: Option<&str>,
        context: SearchContext<'a>,
    ) -> Result<Self, Stop> {
        let grid = grid_of(members);
        let is_critical = |wall: &Wall| Some(wall.id.text.as_str()) == critical_id;
        let masks_of =
            |member: &Member| InputMasks::new(member.wall, &member.design.layouts, &grid);
        let critical = members.iter().find(|member| is_critical(member.wall));
        let mut trials = Vec::new();
        for member in members {
            let of_critical = member
                .wall
                .critical
                .wall
                .as_ref()
                .map(|wall| match critical {
                    _ if !is_critical(wall) => InputMasks::uniform(ListSet::NONE),
                    Some(own) => masks_of(own),
                    None => InputMasks::uniform(ListSet::CRITICAL),
                });
            let layouts = &member.design.layouts;
            let masks = masks_of(member);
            trials.push(WallTrials::new(
                member.wall,
                layouts,
                masks,
                of_critical,
                context.run,
            ));
        }
        let mut group = Self {
            members,
            order: Vec::new(),
            intensities: Vec::new(),
            objections: Objections::new(&grid),
            grid,
            passing: HashSet::new(),
            trials,
            critical,
            first_fault: None,
            is_cancelled: context.is_cancelled,
        };
        group.weigh_layouts()?;
        Ok(group)
    }

    pub fn limits_steel_above(&self) -> bool {
        self.members.iter().any(|one| one.design.no_more_above)
    }

    pub fn holds_critical_section(&self) -> bool {
        self.critical.is_some()
    }

    fn stop_if_cancelled(&self) -> Result<(), Stop> {
        if self.is_cancelled.load(Ordering::Relaxed) {
            return Err(Stop::Cancelled);
        }
        Ok(())
    }

    fn weigh_layouts(&mut self) -> Result<(), Stop> {
        let mut ranked = Vec::with_capacity(self.grid.count);
        for layout in 0..self.grid.count {
            self.stop_if_cancelled()?;
            let mut ends = [SteelIntensity::default(); 2];
            match self.weigh(layout, &mut ends) {
                Ok(area) => ranked.push(((area / AREA_STEP).round() as i64, layout)),
                Err(fault) => self.refuse(layout, fault),
            }
            if self.limits_steel_above() {
                self.intensities.push(ends);
            }
        }
        ranked.sort_unstable();
        self.order = ranked.into_iter().map(|(_, layout)| layout).collect();
        Ok(())
    }

    /// The mean area of steel over the group's height. The trials are still in the order of the members.
    fn weigh(&mut self, layout: usize, ends: &mut [SteelIntensity; 2]) -> Result<f64, Problem> {
        let choice = self.grid.choice(layout);
        let has_heights = self.members.iter().all(|member| member.height.is_some());
        let (mut volume, mut height) = (0.0, 0.0);
        for (place, (member, trials)) in self.members.iter().zip(&mut self.trials).enumerate() {
            if trials.layouts.is_core() {
                trials.layouts.build(&mut trials.wall, &choice)?;
            } else {
                trials.layouts.lay(&mut trials.wall, &choice);
            }
            let steel = Steel::of(&trials.wall);
            let own_height = member.height.filter(|_| has_heights).unwrap_or(1.0);
            volume += steel.total() * own_height;
            height += own_height;
            if place == 0 {
                ends[0] = steel.intensity();
            }
            ends[1] = steel.intensity();
        }
        Ok(volume / height)
    }

    /// Whether `layout` has no more steel of any kind than the group below has with its own.
    pub fn may_stand_on(&self, layout: usize, below: &Self, layout_below: usize) -> bool {
        let [lowest, _] = &self.intensities[layout];
        let [_, highest_below] = &below.intensities[layout_below];
        lowest.is_within(highest_below)
    }

    /// The wall of the critical section with a layout, as the pier's other walls see it.
    pub fn critical_wall(&self, layout: usize) -> Option<Arc<Wall>> {
        let member = self.critical?;
        let mut wall = member.wall.clone();
        let choice = self.grid.choice(layout);
        member.design.layouts.build(&mut wall, &choice).ok()?;
        Some(Arc::new(wall))
    }

    /// Takes the critical section from another group, and forgets what rested on its earlier steel.
    pub fn set_critical(&mut self, critical: &Arc<Wall>) {
        for trials in &mut self.trials {
            if looks_to(&trials.wall, critical) {
                trials.set_critical(critical.clone());
            }
        }
        self.objections.keep_only_lasting();
        self.passing.clear();
    }

    pub fn passes(&mut self, layout: usize) -> Result<bool, Stop> {
        if self.objections.count(layout) > 0 {
            return Ok(false);
        }
        if !self.passing.contains(&layout) && self.has_fewer_objections(layout, 1)? {
            self.passing.insert(layout);
        }
        Ok(self.passing.contains(&layout))
    }

    pub fn lightest_passing(&mut self) -> Result<Option<usize>, Stop> {
        for place in 0..self.order.len() {
            if self.passes(self.order[place])? {
                return Ok(Some(self.order[place]));
            }
        }
        Ok(None)
    }

    /// Where none passes: of the layouts tried, that with the fewest objections. The heavier come first,
    /// so that what is left is not for want of steel. `None` if none is valid.
    pub fn nearest_miss(&mut self) -> Result<Option<usize>, Stop> {
        self.nearest_among(&self.order.clone())
    }

    /// A miss that leaves out a listed boundary element hides what is against having one. This finds the
    /// nearest miss that has it. `None` if `miss` leaves none out.
    pub fn nearest_miss_with_boundary(&mut self, miss: usize) -> Result<Option<Choice>, Stop> {
        let lists = &self.members[0].design.layouts.lists;
        let is_absent = |list: usize, choice: &[usize]| {
            let own = &lists[list].list;
            own.key.name() == "length" && own.values[choice[list]].written.value == 0.0
        };
        let choice = self.grid.choice(miss);
        let (left_out, others): (Vec<_>, Vec<_>) =
            (0..lists.len()).partition(|list| is_absent(*list, &choice));
        // A list of one value offers nothing else.
        let left_out: Vec<_> = left_out
            .into_iter()
            .filter(|list| self.grid.set_of(*list) != ListSet::NONE)
            .collect();
        let has_boundary = |layout: &usize| {
            let choice = self.grid.choice(*layout);
            !left_out.is_empty() && left_out.iter().all(|list| !is_absent(*list, &choice))
        };
        let others = others.into_iter().map(|list| self.grid.set_of(list));
        let kept = others.fold(ListSet::NONE, |all, set| all | set);
        let alike = self.grid.agreeing(miss, kept);
        let Some(shortest) = alike.into_iter().filter(has_boundary).min() else {
            return Ok(None);
        };
        let layouts: Vec<_> = self.order.iter().copied().filter(has_boundary).collect();
        if let Some(nearest) = self.nearest_among(&layouts)? {
            return Ok(Some(Ok(self.grid.choice(nearest))));
        }
        // The first fault that was met may have nothing to do with the boundary.
        self.first_fault = None;
        self.has_fewer_objections(shortest, u32::MAX)?;
        Ok(Some(Err(self.first_fault.clone())))
    }

    /// `layouts` has the lightest first.
    fn nearest_among(&mut self, layouts: &[usize]) -> Result<Option<usize>, Stop> {
        let mut nearest = None;
        let mut limit = Objections::MAX_OF_VALID_LAYOUT + 1;
        for _ in 0..MAX_TRIALS_FOR_NEAREST {
            let mut promising: Vec<_> = layouts.iter().rev().copied().collect();
            promising.retain(|layout| self.objections.count(*layout) < limit);
            promising.sort_by_key(|layout| self.objections.count(*layout));
            // An invalid layout uses up no trial.
            for layout in promising {
                if self.has_fewer_objections(layout, limit)? {
                    nearest = Some(layout);
                    limit = self.objections.count(layout);
                }
                if self.objections.count(layout) <= Objections::MAX_OF_VALID_LAYOUT {
                    break;
                }
            }
        }
        Ok(nearest)
    }

    /// Tries a layout on every member, and stops as soon as it has `limit` objections.
    fn has_fewer_objections(&mut self, layout: usize, limit: u32) -> Result<bool, Stop> {
        self.stop_if_cancelled()?;
        let choice = self.grid.choice(layout);
        let critical = match self.members.len() {
            1 => None,
            _ => self.critical_wall(layout),
        };
        for index in 0..self.trials.len() {
            let trials = &mut self.trials[index];
            if let Err(fault) = trials.layouts.build(&mut trials.wall, &choice) {
                self.refuse(layout, fault);
                return Ok(false);
            }
            if let Some(critical) = critical.as_ref().filter(|own| looks_to(&trials.wall, own)) {
                trials.wall.critical.wall = Some(critical.clone());
            }
            let is_ruled_out = trials.try_suspects(&self.grid, layout, |rulings| {
                self.objections.add_all(&self.grid, layout, rulings) >= limit
            });
            if is_ruled_out {
                self.trials[..=index].rotate_right(1);
                return Ok(false);
            }
        }
        for index in 0..self.trials.len() {
            self.stop_if_cancelled()?;
            let check = self.trials[index].check(layout).map_err(Stop::BadInput)?;
            self.first_fault = self.first_fault.take().or(check.fault);
            if self.objections.add_all(&self.grid, layout, check.rulings) >= limit {
                self.trials[..=index].rotate_right(1);
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn refuse(&mut self, layout: usize, fault: Problem) {
        let ruling = Ruling {
            objection: Objection::Invalid,
            rests_on: ListSet::OWN,
        };
        self.objections.add_all(&self.grid, layout, vec![ruling]);
        self.first_fault.get_or_insert(fault);
    }
}

/// A list that has no effect on any member counts as one value.
fn grid_of(members: &[Member]) -> LayoutGrid {
    let mut counts = Vec::new();
    for (index, own) in members[0].design.layouts.lists.iter().enumerate() {
        let mut lists = members.iter().map(|one| &one.design.layouts.lists[index]);
        if lists.all(|list| list.targets.is_empty()) {
            counts.push(1);
        } else {
            counts.push(own.list.values.len());
        }
    }
    LayoutGrid::new(&counts)
}

/// Whether a wall's critical section lies in `other`.
fn looks_to(wall: &Wall, other: &Wall) -> bool {
    let critical = wall.critical.wall.as_ref();
    critical.is_some_and(|critical| critical.id.text == other.id.text)
}

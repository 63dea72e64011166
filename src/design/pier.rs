//! Settles the groups of one pier in turn: that of its critical section, then those below it going down,
//! and those above going up. Each takes its lightest layout that passes and, under `no_more_above`, that
//! still leaves one to each of the rest.

use std::collections::HashSet;

use super::group::{Choice, LayoutGroup, SearchContext, Stop};
use super::piers::{Member, PierPlan};

/// What a search came to for one wall.
pub struct Chosen<'a> {
    pub member: Member<'a>,
    pub choice: Choice,
    /// Where `choice` is a miss that leaves out a listed boundary element, the nearest that has it.
    pub with_boundary: Option<Choice>,
    pub fit: Fit,
}

/// How the layout that a group ends with suits it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    Passes,
    /// It passes, but none that does keeps to `no_more_above`.
    BreaksRule,
    NearestMiss,
}

/// Groups that `no_more_above` links one to the next, by their places from the base.
#[derive(Clone)]
struct Chain {
    /// Set if the first of them is linked to the critical group.
    starts_at_root: bool,
    groups: Vec<usize>,
}

/// A group, by its place from the base, with a layout.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Placed {
    group: usize,
    layout: usize,
}

struct PierSearch<'a> {
    /// From the base up.
    groups: Vec<LayoutGroup<'a>>,
    /// The group that holds the critical section, if others look to it.
    root: Option<usize>,
    /// The root's layout, as the other groups now see it.
    root_layout: Option<usize>,
    /// Only the groups that have a layout, and the one that is being added.
    chains: Vec<Chain>,
    /// By group.
    layouts: Vec<Option<usize>>,
}

/// `on_wall` hears of each wall that is settled, though a later one may change it.
pub fn search_pier<'a>(
    plan: &'a PierPlan<'a>,
    context: SearchContext<'a>,
    on_wall: &(dyn Fn() + Sync),
) -> Result<Vec<Chosen<'a>>, Stop> {
    let mut groups = Vec::new();
    for members in &plan.groups {
        groups.push(LayoutGroup::new(members, plan.critical, context)?);
    }
    let mut search = PierSearch {
        root: groups.iter().position(LayoutGroup::holds_critical_section),
        root_layout: None,
        chains: Vec::new(),
        layouts: vec![None; groups.len()],
        groups,
    };
    let report = |group: usize| {
        for _ in &plan.groups[group] {
            on_wall();
        }
    };
    if let Some(root) = search.root {
        search.settle_root(root)?;
        report(root);
    }
    for chain in search.whole_chains() {
        search.chains.push(Chain {
            groups: Vec::new(),
            ..chain
        });
        for group in chain.groups {
            search.add_to_last_chain(group)?;
            report(group);
        }
    }
    search.finish()
}

impl<'a> PierSearch<'a> {
    fn settle_root(&mut self, root: usize) -> Result<(), Stop> {
        self.layouts[root] = self.groups[root].lightest_passing()?;
        let layout = match self.layouts[root] {
            Some(layout) => Some(layout),
            None => self.groups[root].nearest_miss()?,
        };
        if let Some(layout) = layout {
            self.show_root(Placed {
                group: root,
                layout,
            });
        }
        Ok(())
    }

    /// Makes the other groups see this layout at their critical section.
    fn show_root(&mut self, root: Placed) {
        if self.root_layout.replace(root.layout) == Some(root.layout) {
            return;
        }
        let Some(wall) = self.groups[root.group].critical_wall(root.layout) else {
            return;
        };
        for (place, group) in self.groups.iter_mut().enumerate() {
            if place != root.group {
                group.set_critical(&wall);
            }
        }
    }

    /// The root, if it passes and `no_more_above` links it to the others.
    fn linked_root(&self) -> Option<Placed> {
        let group = self
            .root
            .filter(|root| self.groups[*root].limits_steel_above())?;
        let layout = self.layouts[group]?;
        Some(Placed { group, layout })
    }

    /// Every group but the root. One that nothing links is a chain by itself.
    fn whole_chains(&self) -> Vec<Chain> {
        let others = (0..self.groups.len()).filter(|group| Some(*group) != self.root);
        let (linked, free): (Vec<_>, Vec<_>) =
            others.partition(|group| self.groups[*group].limits_steel_above());
        let mut chains = Vec::new();
        if let Some(root) = self.linked_root() {
            let (mut below, above): (Vec<_>, Vec<_>) =
                linked.into_iter().partition(|group| *group < root.group);
            below.reverse();
            chains.extend([below, above].map(|groups| Chain {
                starts_at_root: true,
                groups,
            }));
        } else {
            chains.push(Chain {
                starts_at_root: false,
                groups: linked,
            });
        }
        chains.extend(free.into_iter().map(|group| Chain {
            starts_at_root: false,
            groups: vec![group],
        }));
        chains
    }

    /// Gives one more group a layout, if the earlier ones can all keep one. Otherwise it is left out.
    fn add_to_last_chain(&mut self, group: usize) -> Result<(), Stop> {
        let last = self.chains.len() - 1;
        let chain = self.chains[last].clone();
        let neighbour = match chain.groups.last() {
            Some(&group) => self.layouts[group].map(|layout| Placed { group, layout }),
            None => self.linked_root().filter(|_| chain.starts_at_root),
        };
        self.chains[last].groups.push(group);
        if let Some(found) = self.complete(&[group], neighbour, &mut HashSet::new())? {
            self.keep(&found);
            return Ok(());
        }
        if neighbour.is_none()
            || self.groups[group].lightest_passing()?.is_none()
            || !self.redo()?
        {
            self.chains[last].groups.pop();
        }
        Ok(())
    }

    fn keep(&mut self, found: &[Placed]) {
        for placed in found {
            self.layouts[placed.group] = Some(placed.layout);
        }
    }

    /// Searches every chain again, making the root heavier if it must. Nothing changes if that fails.
    fn redo(&mut self) -> Result<bool, Stop> {
        let Some(root) = self.linked_root() else {
            return self.complete_all(None);
        };
        // No lighter layout of the root served even the groups before.
        let order = self.groups[root.group].order.clone();
        for layout in order.into_iter().skip_while(|own| *own != root.layout) {
            let tried = Placed { layout, ..root };
            let mut linked = self.chains.iter().filter(|chain| chain.starts_at_root);
            if self.groups[root.group].objections.count(layout) > 0
                || !linked.all(|chain| self.leaves_room(tried, &chain.groups))
                || !self.groups[root.group].passes(layout)?
            {
                continue;
            }
            self.show_root(tried);
            if self.complete_all(Some(tried))? {
                self.keep(&[tried]);
                return Ok(true);
            }
        }
        self.show_root(root);
        Ok(false)
    }

    fn complete_all(&mut self, root: Option<Placed>) -> Result<bool, Stop> {
        let mut found = Vec::new();
        // The last chain has the new group, and is the likeliest to fail.
        for chain in self.chains.clone().iter().rev() {
            let neighbour = root.filter(|_| chain.starts_at_root);
            match self.complete(&chain.groups, neighbour, &mut HashSet::new())? {
                Some(layouts) => found.extend(layouts),
                None => return Ok(false),
            }
        }
        self.keep(&found);
        Ok(true)
    }

    /// The lightest layout of the first group with which the rest have one, and theirs likewise.
    /// `dead_ends` gathers the layouts that leave none to the rest.
    fn complete(
        &mut self,
        groups: &[usize],
        neighbour: Option<Placed>,
        dead_ends: &mut HashSet<Placed>,
    ) -> Result<Option<Vec<Placed>>, Stop> {
        let Some((&group, rest)) = groups.split_first() else {
            return Ok(Some(Vec::new()));
        };
        for place in 0..self.groups[group].order.len() {
            let layout = self.groups[group].order[place];
            let tried = Placed { group, layout };
            if self.groups[group].objections.count(layout) > 0
                || neighbour.is_some_and(|neighbour| !self.keep_to_rule(neighbour, tried))
                || dead_ends.contains(&tried)
            {
                continue;
            }
            if self.leaves_room(tried, rest)
                && self.groups[group].passes(layout)?
                && let Some(mut found) = self.complete(rest, Some(tried), dead_ends)?
            {
                found.push(tried);
                return Ok(Some(found));
            }
            dead_ends.insert(tried);
        }
        Ok(None)
    }

    /// Whether each later group has a layout that keeps to the rule and is not known always to fail.
    /// This spares checking a layout in full only to find it a dead end.
    fn leaves_room(&self, placed: Placed, later: &[usize]) -> bool {
        later.iter().rev().all(|&group| {
            let other = &self.groups[group];
            other.order.iter().any(|&layout| {
                !other.objections.has_lasting(layout)
                    && self.keep_to_rule(placed, Placed { group, layout })
            })
        })
    }

    fn keep_to_rule(&self, a: Placed, b: Placed) -> bool {
        let (lower, upper) = if a.group < b.group { (a, b) } else { (b, a) };
        self.groups[upper.group].may_stand_on(upper.layout, &self.groups[lower.group], lower.layout)
    }

    /// Finds what to write for the groups that were left out.
    fn finish(mut self) -> Result<Vec<Chosen<'a>>, Stop> {
        let mut chosen = Vec::new();
        for (place, group) in self.groups.iter_mut().enumerate() {
            let (layout, fit) = if self.layouts[place].is_some() {
                (self.layouts[place], Fit::Passes)
            } else if Some(place) == self.root {
                (self.root_layout, Fit::NearestMiss)
            } else if let Some(layout) = group.lightest_passing()? {
                // With no rule, it passes only now that the critical section has changed.
                let is_linked = group.limits_steel_above();
                (
                    Some(layout),
                    if is_linked {
                        Fit::BreaksRule
                    } else {
                        Fit::Passes
                    },
                )
            } else {
                (group.nearest_miss()?, Fit::NearestMiss)
            };
            let with_boundary = match (layout, fit) {
                (Some(miss), Fit::NearestMiss) => group.nearest_miss_with_boundary(miss)?,
                _ => None,
            };
            for member in group.members {
                let choice = layout.map(|layout| group.grid.choice(layout));
                chosen.push(Chosen {
                    member: *member,
                    choice: choice.ok_or_else(|| group.first_fault.clone()),
                    with_boundary: with_boundary.clone(),
                    fit,
                });
            }
        }
        Ok(chosen)
    }
}

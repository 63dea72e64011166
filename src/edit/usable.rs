//! The inputs that a wall's methods could use, stated or not.

use std::collections::HashSet;

use crate::formula::Slot;
use crate::methods::{Method, Role, Step, base};
use crate::model::{Group, Key};
use crate::results::WallResults;

/// What makes a section. Kernels read these from the wall itself, through no symbol.
const OF_SECTION: [&str; 11] = [
    "length",
    "width",
    "thickness",
    "cover",
    "fc",
    "diameter",
    "spacing",
    "layers",
    "count",
    "fy",
    "axial",
];

/// Keys of a wall and a load. Those of either end and of a junction count as one.
pub struct UsableKeys(HashSet<usize>);

impl UsableKeys {
    pub fn of(results: &WallResults) -> Self {
        let mut methods: Vec<&Method> = Vec::new();
        for results in results.methods() {
            methods.push(&results.bound.method);
        }
        for study in results.studies() {
            methods.extend(study.methods().into_iter().map(|method| &**method));
        }
        for suite in &results.suites {
            methods.extend(suite.heads().map(|head| &*head.method));
            methods.extend(suite.suite.methods().into_iter().map(|method| &**method));
        }
        let mut seen = HashSet::new();
        let mut read = HashSet::new();
        for method in methods {
            if seen.insert(&method.id) {
                method.walk(&mut |step| add_reads(step, &mut read));
            }
        }
        add_sources(&mut read);
        let mut keys = HashSet::new();
        for slot in read {
            if let Role::Input(key) | Role::CoreLoad(key) = base().symbols[slot].role {
                keys.insert(shared_index(key));
            }
        }
        Self(keys)
    }

    pub fn contains(&self, key: &'static Key) -> bool {
        OF_SECTION.contains(&key.name()) || self.0.contains(&shared_index(key))
    }
}

fn shared_index(key: &'static Key) -> usize {
    key.in_group(Group::Boundary(None)).index
}

fn add_reads(step: &Step, read: &mut HashSet<usize>) {
    for slot in step.reads() {
        if base().contains(slot) {
            read.extend([slot.0, base().twin(slot).0]);
        }
    }
}

/// Adds what the symbols that are read are derived from.
fn add_sources(read: &mut HashSet<usize>) {
    let mut steps = Vec::new();
    for step in base().wall_steps.iter().chain(&base().load_steps) {
        step.walk(&mut |step| steps.push(step));
    }
    for step in steps.into_iter().rev() {
        if (step.defines().iter()).any(|Slot(slot)| read.contains(slot)) {
            add_reads(step, read);
        }
    }
}

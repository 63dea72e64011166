//! Finds the lists that each step of a method rests on: through its values, and through the conditions
//! that led to it. Two layouts that agree in those lists give that step the same result.

use super::grid::ListSet;
use super::masks::InputMasks;
use crate::engine::{Run, StepResult};
use crate::formula::{Expr, Kind};
use crate::methods::{Action, Case, Method, Step};

/// The lists that the parts of one method rest on.
pub struct Dependence {
    by_slot: Vec<ListSet>,
    by_step: Vec<ListSet>,
    /// For each of the method's `checks`, the lists that decide whether it is reached.
    pub reach: Vec<ListSet>,
}

impl Dependence {
    /// Whatever the load and the layout. `critical` is for the critical section, if that is another wall.
    pub fn of_method(method: &Method, inputs: &InputMasks, critical: Option<&InputMasks>) -> Self {
        let critical = critical.map(|critical| Self::of_method(method, critical, None));
        Tracer::trace(method, inputs, Knowledge::None(critical.as_ref()))
    }

    /// Along the path that one run took. `general` is that of its method.
    pub fn of_run(run: &Run, inputs: &InputMasks, general: &Self) -> Self {
        let mut results = vec![None; general.by_step.len()];
        for event in run.method_events() {
            results[event.step.id].get_or_insert(&event.result);
        }
        let knowledge = Knowledge::Run {
            run,
            results,
            general,
        };
        Tracer::trace(run.method(), inputs, knowledge)
    }

    pub fn of_step(&self, step: &Step) -> ListSet {
        self.by_step[step.id]
    }

    /// For a formula that follows all the steps.
    pub fn of_formula(&self, formula: &Expr) -> ListSet {
        let slots = formula.slots().into_iter();
        slots.fold(ListSet::NONE, |lists, slot| lists | self.by_slot[slot.0])
    }
}

/// What is known of the path through the steps.
enum Knowledge<'a> {
    /// With the dependence at the critical section, if that is another wall.
    None(Option<&'a Dependence>),
    Run {
        run: &'a Run<'a>,
        /// By the id of each step.
        results: Vec<Option<&'a StepResult<'a>>>,
        general: &'a Dependence,
    },
}

struct Tracer<'a> {
    inputs: &'a InputMasks,
    knowledge: Knowledge<'a>,
    found: Dependence,
}

impl<'a> Tracer<'a> {
    fn trace(method: &Method, inputs: &'a InputMasks, knowledge: Knowledge<'a>) -> Dependence {
        let mut by_slot = inputs.by_slot.clone();
        by_slot.resize(method.symbols.len(), inputs.everything);
        let step_count = match &knowledge {
            Knowledge::Run { results, .. } => results.len(),
            Knowledge::None(_) => {
                let mut count = 0;
                method.walk(&mut |step| count = count.max(step.id + 1));
                count
            }
        };
        let mut tracer = Self {
            inputs,
            knowledge,
            found: Dependence {
                by_slot,
                by_step: vec![ListSet::NONE; step_count],
                reach: vec![ListSet::NONE; method.checks.len()],
            },
        };
        tracer.follow(&method.steps, inputs.everything);
        tracer.found
    }

    /// `path` holds the lists that decide whether these steps are reached.
    fn follow(&mut self, steps: &[Step], path: ListSet) {
        for step in steps {
            match &step.action {
                Action::Use { steps, .. } => self.follow(steps, path),
                Action::Branch {
                    when,
                    then,
                    otherwise,
                    ..
                } => {
                    let path = path | self.of_formula(when);
                    self.follow_branch(step, then, otherwise, path);
                }
                Action::Let(slot, cases) => {
                    let lists = path | self.of_cases(step, cases);
                    self.found.by_slot[slot.0] |= lists;
                    self.found.by_step[step.id] = lists;
                }
                Action::Check {
                    condition, label, ..
                } => {
                    self.found.reach[*label] |= path;
                    self.found.by_step[step.id] = path | self.of_formula(condition);
                }
                Action::Text | Action::Heading | Action::Note(_) => {}
                // The steps inside a search all rest on each other.
                _ => {
                    let mut lists = path;
                    step.walk(&mut |inner| lists |= self.of_own_sources(inner));
                    self.mark(step, lists);
                }
            }
        }
    }

    fn follow_branch(&mut self, step: &Step, then: &[Step], otherwise: &[Step], path: ListSet) {
        self.found.by_step[step.id] = path;
        let decision = match self.result(step) {
            Some(StepResult::Decided(decision)) => Some(*decision),
            _ => None,
        };
        for (steps, taken_if) in [(then, true), (otherwise, false)] {
            if decision.is_none_or(|decision| decision == Ok(taken_if)) {
                self.follow(steps, path);
            } else if path != ListSet::NONE {
                // That these steps gave no values rests on the condition too.
                for inner in steps {
                    self.mark(inner, path);
                }
            }
        }
    }

    /// Makes a step, and all inside it, rest on some lists.
    fn mark(&mut self, step: &Step, lists: ListSet) {
        step.walk(&mut |inner| {
            self.found.by_step[inner.id] |= lists;
            for slot in inner.defines() {
                self.found.by_slot[slot.0] |= lists;
            }
            if let Action::Check { label, .. } = inner.action {
                self.found.reach[label] |= lists;
            }
        });
    }

    fn result(&self, step: &Step) -> Option<&'a StepResult<'a>> {
        match &self.knowledge {
            Knowledge::Run { results, .. } => results[step.id],
            Knowledge::None(_) => None,
        }
    }

    fn of_cases(&self, step: &Step, cases: &[Case]) -> ListSet {
        let taken = match self.result(step) {
            Some(StepResult::Given(_)) => return ListSet::NONE,
            Some(StepResult::Computed(case)) => Some(*case),
            _ => None,
        };
        let mut lists = ListSet::NONE;
        for case in cases {
            if let Some(when) = &case.when {
                lists |= self.of_formula(when);
            }
            match taken {
                Some(taken) if std::ptr::eq(taken, case) => {
                    return lists | self.of_formula(&case.value);
                }
                Some(_) => {}
                None => lists |= self.of_formula(&case.value),
            }
        }
        lists
    }

    /// What a step reads, leaving aside the steps inside it.
    fn of_own_sources(&self, step: &Step) -> ListSet {
        let mut lists = match (&step.action, &self.knowledge) {
            // Other loads take other paths, which this run does not show.
            (Action::Extreme(_), Knowledge::Run { general, .. }) => return general.of_step(step),
            (Action::Extreme(extreme), Knowledge::None(Some(critical)))
                if extreme.at_critical_section =>
            {
                return critical.of_step(step);
            }
            (Action::Extreme(_), _) => self.inputs.symmetry,
            (Action::Kernel(_), _) => self.inputs.section,
            _ => ListSet::NONE,
        };
        for formula in step.formulas() {
            lists |= self.of_all_symbols(formula);
        }
        lists
    }

    fn of_all_symbols(&self, formula: &Expr) -> ListSet {
        if let Kind::Symbol { slot, .. } = formula.kind {
            return self.found.by_slot[slot.0];
        }
        let parts = formula.children().iter();
        parts.fold(ListSet::NONE, |lists, part| {
            lists | self.of_all_symbols(part)
        })
    }

    /// As `of_all_symbols`, but one side of `and` or `or` that settles it in this run is enough.
    fn of_formula(&self, formula: &Expr) -> ListSet {
        let (pair, settled_by, run) = match (&formula.kind, &self.knowledge) {
            (Kind::Not(inner), _) => return self.of_formula(inner),
            (Kind::And(pair), Knowledge::Run { run, .. }) => (pair, false, *run),
            (Kind::Or(pair), Knowledge::Run { run, .. }) => (pair, true, *run),
            _ => return self.of_all_symbols(formula),
        };
        let sides = [self.of_formula(&pair[0]), self.of_formula(&pair[1])];
        let mut least = sides[0] | sides[1];
        for (side, lists) in pair.iter().zip(sides) {
            if lists.len() < least.len() && side.holds(run) == Ok(settled_by) {
                least = lists;
            }
        }
        least
    }
}

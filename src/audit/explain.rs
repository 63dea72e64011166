//! Picks the wall, method and load whose number is to be traced.

use std::cmp::Ordering;

use serde::Serialize;

use super::trace::{Trace, TraceSubject};
use crate::engine::{MethodResults, Status};
use crate::formula::Slot;
use crate::methods::binding::BoundMethod;
use crate::methods::{base, core_force_name};
use crate::model::{Group, Key, Load, Wall};
use crate::results::{Evaluation, WallResults};
use crate::source::{Problem, suggest};

const UTILISATION: &str = "utilisation";

/// The number that a user asks about, in the names that they typed.
pub struct ExplainRequest<'q> {
    pub wall: &'q str,
    pub symbol: &'q str,
    pub method: Option<&'q str>,
    pub leg: Option<&'q str>,
    pub load: Option<&'q str>,
}

/// The trace of one number, and the wall, method and load that it belongs to.
#[derive(Serialize)]
pub struct Explanation {
    pub wall: String,
    pub method: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub leg: Option<String>,
    /// Whether the method is the author's own.
    pub own: bool,
    pub load: Option<String>,
    /// Whether the load is the one that governs the method.
    pub governs: bool,
    pub status: Option<Status>,
    /// The wall's other methods that have a step of this name.
    pub also_in: Vec<String>,
    pub trace: Trace,
}

pub fn explain(evaluation: &Evaluation, request: &ExplainRequest) -> Result<Explanation, Problem> {
    let ids = evaluation
        .workbook
        .walls
        .iter()
        .map(|wall| wall.id.text.as_str());
    let found = evaluation
        .each_wall()
        .find(|(wall, _)| wall.id.text == request.wall);
    let (wall, results) =
        found.ok_or_else(|| unknown("the workbook has no wall", request.wall, ids))?;
    let named_load = request
        .load
        .map(|name| load_named(wall, name))
        .transpose()?;
    if let Some(explanation) = explain_suite_step(evaluation, wall, results, request, named_load) {
        return Ok(explanation);
    }
    let methods = on_named_leg(methods_named(results, request)?, request)?;
    let mut with_step: Vec<_> = methods
        .iter()
        .copied()
        .filter(|method| has_step(&method.bound, request.symbol))
        .collect();
    with_step.sort_by(|a, b| worst_first(a, b, named_load));
    // A symbol of the wall belongs to no method, but the worst of them still picks the load.
    let method = match with_step.first() {
        Some(method) => Some(*method),
        None => methods
            .iter()
            .copied()
            .min_by(|a, b| worst_first(a, b, named_load)),
    };
    let wall = method.map_or(wall, |method| method.ran_on(wall));
    let load = named_load.unwrap_or(method.map_or(0, |method| method.governing));
    let Some(subject) = subject(method, &wall.loads[load], request.symbol) else {
        let own = methods
            .iter()
            .flat_map(|method| method.bound.method.names.keys().rev());
        let known = own
            .chain(base().names.keys())
            .map(String::as_str)
            .chain([UTILISATION]);
        return Err(unknown(
            &format!("wall `{}` has no symbol", request.wall),
            request.symbol,
            known,
        ));
    };
    let bound = method.map(|method| &method.bound);
    let trace = Trace::of(
        subject,
        bound,
        wall,
        &wall.loads[load],
        evaluation.workbook.front.system,
    );
    let Some(trace) = trace else {
        let message = format!(
            "nothing is checked on wall `{}` here, so it has no utilisation",
            request.wall
        );
        return Err(Problem::new(
            message,
            "name a symbol, or pick another method with `--method`",
        ));
    };
    Ok(Explanation {
        wall: wall.id.text.clone(),
        method: bound.map(|bound| bound.name().into()),
        leg: wall.leg_id().map(String::from),
        own: bound.is_some_and(|bound| !bound.method.is_built_in),
        load: wall.loads[load].name().map(String::from),
        governs: method.is_some_and(|method| method.governing == load),
        status: method.map(|method| method.outcomes[load].status),
        also_in: other_names(&with_step),
        trace,
    })
}

/// A value that only a suite's conditions read, or any of a suite that is named. It has no status.
fn explain_suite_step(
    evaluation: &Evaluation,
    wall: &Wall,
    results: &WallResults,
    request: &ExplainRequest,
    named_load: Option<usize>,
) -> Option<Explanation> {
    let is_of_method = results
        .methods()
        .any(|one| has_step(&one.bound, request.symbol));
    if request.leg.is_some() || (request.method.is_none() && is_of_method) {
        return None;
    }
    let head = results.suite_heads().find(|head| {
        has_step(head, request.symbol) && request.method.is_none_or(|name| is_named(head, name))
    })?;
    let load = &wall.loads[named_load.unwrap_or(wall.first_factored_load())];
    let subject = TraceSubject::Symbol(head.method.names[request.symbol]);
    let system = evaluation.workbook.front.system;
    Some(Explanation {
        wall: wall.id.text.clone(),
        method: Some(head.name().into()),
        leg: None,
        own: !head.method.is_built_in,
        load: load.name().map(String::from),
        governs: false,
        status: None,
        also_in: Vec::new(),
        trace: Trace::of(subject, Some(head), wall, load, system)?,
    })
}

fn is_named(bound: &BoundMethod, name: &str) -> bool {
    bound.method.id == name || bound.name() == name || bound.label.as_deref() == Some(name)
}

/// Orders methods by their outcomes under a load, or under the load that governs each.
fn worst_first(a: &MethodResults, b: &MethodResults, load: Option<usize>) -> Ordering {
    let first = &a.outcomes[load.unwrap_or(a.governing)];
    let second = &b.outcomes[load.unwrap_or(b.governing)];
    first.severity(second)
}

fn unknown<'k>(what: &str, typed: &str, known: impl Iterator<Item = &'k str>) -> Problem {
    Problem::new(format!("{what} `{typed}`"), suggest(typed, known))
}

fn load_named(wall: &Wall, name: &str) -> Result<usize, Problem> {
    wall.loads
        .iter()
        .position(|load| load.name() == Some(name))
        .ok_or_else(|| {
            unknown(
                &format!("wall `{}` has no load", wall.id.text),
                name,
                wall.loads.iter().filter_map(Load::name),
            )
        })
}

/// All of the wall's methods, unless the request names one, or a suite, by its label or its id.
fn methods_named<'r>(
    results: &'r WallResults,
    request: &ExplainRequest,
) -> Result<Vec<&'r MethodResults>, Problem> {
    let Some(name) = request.method else {
        return Ok(results.methods().collect());
    };
    let mut named: Vec<_> = results
        .methods()
        .filter(|method| method.bound.name() == name)
        .collect();
    if named.is_empty() {
        named.extend(
            results
                .methods()
                .filter(|method| method.bound.method.id == name),
        );
    }
    if named.is_empty() {
        for suite in results
            .suites
            .iter()
            .filter(|suite| is_named(&suite.bound, name))
        {
            named.extend(results.methods().filter(|method| suite.includes(method)));
        }
    }
    if named.is_empty() {
        let suites = results.suites.iter().map(|suite| suite.bound.name());
        let known = suites.chain(results.methods().map(|method| method.bound.name()));
        return Err(unknown(
            &format!("wall `{}` runs no method", request.wall),
            name,
            known,
        ));
    }
    Ok(named)
}

/// Only the results on the leg that the request names, or on any leg if its symbol needs one.
fn on_named_leg<'r>(
    mut methods: Vec<&'r MethodResults>,
    request: &ExplainRequest,
) -> Result<Vec<&'r MethodResults>, Problem> {
    let Some(id) = request.leg else {
        let slot = base().names.get(request.symbol);
        let is_only_of_legs = slot.is_some_and(|slot| base().is_only_of_legs(*slot));
        let is_own_step = methods
            .iter()
            .any(|method| has_step(&method.bound, request.symbol));
        if is_only_of_legs && !is_own_step && methods.iter().any(|method| method.leg.is_some()) {
            methods.retain(|method| method.leg.is_some());
        }
        return Ok(methods);
    };
    let known: Vec<&str> = methods
        .iter()
        .filter_map(|method| method.bound.leg.as_deref())
        .collect();
    if known.is_empty() {
        let message = match request.method {
            Some(name) => format!("`{name}` does not run on a leg of wall `{}`", request.wall),
            None => format!("no method runs on a leg of wall `{}`", request.wall),
        };
        return Err(Problem::new(message, "leave out `--leg`"));
    }
    if !known.contains(&id) {
        let what = format!("wall `{}` has no leg", request.wall);
        return Err(unknown(&what, id, known.into_iter()));
    }
    methods.retain(|method| method.bound.leg.as_deref() == Some(id));
    Ok(methods)
}

/// The names of all but the first of some results. A method that ran on several legs counts once.
fn other_names(methods: &[&MethodResults]) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for method in methods {
        let name = method.bound.name();
        if method.leg.is_none() || !names.iter().any(|known| known == name) {
            names.push(name.into());
        }
    }
    names.into_iter().skip(1).collect()
}

fn has_step(bound: &BoundMethod, symbol: &str) -> bool {
    bound
        .method
        .names
        .get(symbol)
        .is_some_and(|slot| !base().contains(*slot))
}

fn subject(method: Option<&MethodResults>, load: &Load, typed: &str) -> Option<TraceSubject> {
    let names = method.map_or(&base().names, |method| &method.bound.method.names);
    if let Some(slot) = names.get(typed) {
        return Some(TraceSubject::Symbol(*slot));
    }
    if typed == UTILISATION {
        return Some(TraceSubject::Utilisation);
    }
    slot_of_key(Key::find(typed)?, load).map(TraceSubject::Symbol)
}

/// The symbol that holds a key of the wall or the load, in a run under that load.
pub(super) fn slot_of_key(key: &Key, load: &Load) -> Option<Slot> {
    let on_leg = core_force_name(key).filter(|_| load.leg.is_some());
    let slot = *base().names.get(on_leg.unwrap_or(&key.symbol))?;
    let far_end = load.compressed_end().other();
    if key.group == Group::Boundary(Some(far_end)) {
        Some(base().twin(slot))
    } else {
        Some(slot)
    }
}

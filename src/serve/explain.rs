//! Where the numbers of one step, check or input came from, as the page shows it.

use serde::Serialize;

use super::place::Place;
use super::target::{parse, target_of};
use crate::audit::{Trace, TracedRun};
use crate::document::StepTrace;
use crate::engine::Rating;
use crate::model::Load;
use crate::results::Evaluation;
use crate::source::Problem;
use crate::wording::marked_title;

/// The traces of one region, and the run that they belong to.
#[derive(Debug, Serialize)]
pub struct Explained {
    pub method: String,
    pub leg: String,
    pub load: String,
    pub traces: Vec<PlacedTrace>,
}

/// A trace whose typed values come with their lines.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlacedTrace {
    pub symbol: String,
    pub working: String,
    pub about: String,
    pub reference: String,
    pub remarks: Vec<String>,
    pub place: Option<Place>,
    pub is_repeat: bool,
    pub uses: Vec<PlacedTrace>,
}

pub fn explain(evaluation: &Evaluation, wall: usize, target: &str) -> Result<Explained, Problem> {
    let hint = "choose it again on the wall's pages";
    let Some(trace) = parse(target) else {
        return Err(Problem::new(
            "the request names no step, check or input",
            hint,
        ));
    };
    let stale = || {
        Problem::new(
            "that step is no longer part of this wall's calculation",
            hint,
        )
    };
    if target_of(evaluation, wall, &trace) != target {
        return Err(stale());
    }
    let run = TracedRun::of(evaluation, wall, trace.subject).ok_or_else(stale)?;
    let traces = run.traces(&trace.item).ok_or_else(stale)?;
    Ok(Explained {
        method: run.bound.map(marked_title).unwrap_or_default(),
        leg: run.wall.leg_id().unwrap_or_default().into(),
        load: run.load.and_then(Load::name).unwrap_or_default().into(),
        traces: traces.into_iter().map(PlacedTrace::of).collect(),
    })
}

/// The target that explains one of a wall's ratings.
pub fn target_of_rating(evaluation: &Evaluation, wall: usize, rating: &Rating) -> String {
    target_of(evaluation, wall, &StepTrace::of_rating(rating))
}

impl PlacedTrace {
    fn of(trace: Trace) -> Self {
        let mut place = trace.first_origin.as_ref().map(Place::of);
        // A list of bars or legs is stated in several places. The label names them all.
        if let (Some(place), Some(all)) = (&mut place, trace.origin) {
            place.label = all;
        }
        Self {
            symbol: trace.symbol,
            working: trace.working,
            about: trace.about,
            reference: trace.reference,
            remarks: trace.remarks,
            place,
            is_repeat: trace.is_repeat,
            uses: trace.uses.into_iter().map(Self::of).collect(),
        }
    }
}

//! The section of storey plans, which names every wall that they leave out.

use crate::document::builder::ChapterBuilder;
use crate::document::figures::{
    Drawing, DrawnLeg, PlanFigure, WallCaption, WallRating, plan_figures, single_plan_figures,
};
use crate::document::note_title::NoteTitle;
use crate::document::rich_text::RichText;
use crate::engine::Status;
use crate::model::{StoreyPlan, Wall, storey_plans};
use crate::results::{Evaluation, WallResults};

/// Each storey's plan as a figure of its own.
#[derive(Default)]
pub struct SinglePlans {
    pub plans: Vec<SinglePlan>,
    /// They name the walls of the storeys that have no plan.
    pub notes: Vec<String>,
}

/// The plan of one storey.
pub struct SinglePlan {
    pub storey: String,
    pub drawing: Drawing,
    pub legs: Vec<DrawnLeg>,
    /// Its caption, and then its footnotes.
    pub notes: Vec<String>,
}

/// Adds nothing if no wall has a position.
pub fn plans_of_storeys(pages: &mut ChapterBuilder, evaluation: &Evaluation) {
    let workbook = &evaluation.workbook;
    let plans = storey_plans(&workbook.walls, &workbook.storeys);
    if plans.is_empty() {
        return;
    }
    let (drawn, empty): (Vec<_>, Vec<_>) = plans.iter().partition(|plan| !plan.outlines.is_empty());
    pages.section("Storey plans");
    for figure in plan_figures(&drawn, &wall_captions(evaluation), pages.system) {
        let caption = figure_caption(&figure);
        let notes = figure_notes(evaluation, &figure);
        pages.figure(figure.drawing, RichText::text(&caption));
        add_footnotes(pages, &notes);
    }
    add_footnotes(pages, &unplaced_notes(evaluation, &empty));
}

impl SinglePlans {
    pub fn of(evaluation: &Evaluation) -> Self {
        let workbook = &evaluation.workbook;
        let plans = storey_plans(&workbook.walls, &workbook.storeys);
        if plans.is_empty() {
            return Self::default();
        }
        let (drawn, empty): (Vec<_>, Vec<_>) =
            plans.iter().partition(|plan| !plan.outlines.is_empty());
        let captions = wall_captions(evaluation);
        let mut plans = Vec::new();
        for figure in single_plan_figures(&drawn, &captions, workbook.front.system) {
            let mut notes = vec![figure_caption(&figure)];
            notes.extend(figure_notes(evaluation, &figure));
            plans.push(SinglePlan {
                storey: figure.plans[0].title().into(),
                drawing: figure.drawing,
                legs: figure.legs,
                notes,
            });
        }
        Self {
            plans,
            notes: unplaced_notes(evaluation, &empty),
        }
    }
}

fn add_footnotes(pages: &mut ChapterBuilder, notes: &[String]) {
    for note in notes {
        pages.note(NoteTitle::Footnote, RichText::text(note));
    }
}

fn wall_captions(evaluation: &Evaluation) -> Vec<WallCaption> {
    let walls = evaluation.each_wall();
    walls
        .map(|(wall, results)| wall_caption(wall, results))
        .collect()
}

/// A plan is of one storey, so a wall that is one storey of a pier goes by the pier's name.
fn wall_caption(wall: &Wall, results: &WallResults) -> WallCaption {
    let name = match &wall.storeys[..] {
        [storey] if wall.id.text == format!("{}/{}", wall.pier_name(), storey.text) => {
            wall.pier_name()
        }
        _ => &wall.id.text,
    };
    let deciding = results.utilisations.deciding();
    WallCaption {
        name: name.into(),
        result: result_text(results),
        rating: WallRating::new(results.status, deciding.and_then(|one| one.utilisation)),
    }
}

/// Only a wall that passes or fails shows a number, which would otherwise read as a pass.
fn result_text(results: &WallResults) -> String {
    let deciding = results.utilisations.deciding();
    let utilisation = deciding.map(|rating| rating.text()).unwrap_or_default();
    match results.status {
        Status::Fail if utilisation.is_empty() => "fails".into(),
        Status::Fail | Status::Pass => utilisation,
        Status::Incomplete => "incomplete".into(),
        Status::OutOfRange => "out of range".into(),
        Status::Calculated => String::new(),
    }
}

fn figure_caption(figure: &PlanFigure) -> String {
    let storeys: Vec<_> = figure
        .plans
        .iter()
        .filter_map(|plan| plan.storey.as_deref())
        .collect();
    let mut caption = match storeys[..] {
        [] => "Plan".into(),
        [only] => format!("Plan of {only}"),
        [first, second] => format!("Plans of {first} and {second}"),
        [first, .., last] => format!("Plans of {first} to {last}"),
    };
    caption += ", with each wall’s deciding utilisation.";
    if figure.has_thickened_walls {
        caption += " Lengths are to scale; thin walls are drawn thicker.";
    }
    caption
}

/// Names the walls that a figure may show wrongly turned, does not label, or leaves out.
fn figure_notes(evaluation: &Evaluation, figure: &PlanFigure) -> Vec<String> {
    let outlines = figure.plans.iter().flat_map(|plan| &plan.outlines);
    let unturned = outlines.filter(|outline| outline.is_angle_assumed);
    let mut notes = Vec::new();
    notes.extend(name_walls(
        evaluation,
        "Drawn with x along X, since neither a pier angle nor a position says how they are turned",
        unturned.map(|outline| outline.wall),
    ));
    notes.extend(name_walls(
        evaluation,
        "Drawn with no room for a label",
        figure.unlabelled.iter().copied(),
    ));
    notes.extend(unplaced_notes(evaluation, figure.plans));
    notes
}

fn unplaced_notes(evaluation: &Evaluation, plans: &[&StoreyPlan]) -> Vec<String> {
    let mut notes = Vec::new();
    for plan in plans {
        let lead = match &plan.storey {
            Some(storey) => format!("Not drawn in {storey}, for want of a position"),
            None => "Not drawn, for want of a position".into(),
        };
        notes.extend(name_walls(evaluation, &lead, plan.unplaced.iter().copied()));
    }
    notes
}

/// A note that lists some walls with their results, unless there are none.
fn name_walls(
    evaluation: &Evaluation,
    lead: &str,
    walls: impl IntoIterator<Item = usize>,
) -> Option<String> {
    let mut names = indexmap::IndexSet::new();
    for index in walls {
        let id = &evaluation.workbook.walls[index].id.text;
        let results = &evaluation.walls[index];
        names.insert(match (results.status, result_text(results)) {
            (Status::Fail, _) => format!("{id} (fails)"),
            (_, result) if result.is_empty() => id.clone(),
            (_, result) => format!("{id} ({result})"),
        });
    }
    if names.is_empty() {
        return None;
    }
    Some(format!("{lead}: {}.", Vec::from_iter(names).join(", ")))
}

//! One method on one wall: the governing load in full, and the others in a table.

use std::collections::HashMap;
use std::sync::Arc;

use super::basis::accuracy;
use super::builder::ChapterBuilder;
use super::combined_load::{load_notation, load_sums};
use super::expectations::{ComparedValue, WallColumn, comparisons, comparisons_of};
use super::inputs::TableRows;
use super::note_title::NoteTitle;
use super::outcomes::{checked_loads, outcome_table};
use super::repeats::PrintedSteps;
use super::rich_text::RichText;
use super::step_trace::StepSubject;
use super::steps::SymbolCitation;
use super::worksheet::{Line, WorkedStep, Worksheet};
use crate::engine::{MethodResults, Note, Status};
use crate::formula::Slot;
use crate::formula::typeset::{Equation, Math};
use crate::methods::binding::{BoundMethod, OptionValue};
use crate::methods::{Method, MethodKind, base};
use crate::model::{End, Group, Load, Wall};
use crate::quantity::System;
use crate::results::PlacedComment;
use crate::wording::{marked_title, note_text, option_phrase};

const FEW_FORCES: usize = 3;

/// One method's results on one wall, with the working of the governing load.
pub struct WorkedMethod<'w> {
    pub wall: &'w Wall,
    pub results: &'w MethodResults,
    /// The place of the results among the wall's.
    pub place: usize,
    pub sheet: &'w Worksheet,
    /// The reviewers' comments on the method and its steps.
    pub comments: Vec<&'w PlacedComment<'w>>,
}

impl WorkedMethod<'_> {
    pub fn subject(&self) -> StepSubject {
        StepSubject::Method {
            place: self.place,
            load: self.results.governing,
        }
    }
}

/// A method's section, which opens with `texts`. With `max_loads`, its table shows only that many of the worst loads.
pub fn method_section(
    pages: &mut ChapterBuilder,
    worked: &WorkedMethod,
    printed: &mut PrintedSteps,
    texts: Vec<RichText>,
    max_loads: Option<usize>,
) {
    let results = worked.results;
    let method = &results.bound.method;
    pages.write_as([method]);
    let section = pages.section(&marked_title(&results.bound));
    section.method = method.id.clone();
    section.status = Some(results.worst().status);
    working(pages, worked, texts, printed);
    limits_of_method(pages, method);
    every_load(pages, worked, max_loads);
}

/// What the author says that an own method leaves out, and how accurate a method is. The limits of a built-in
/// method are in the basis, and what the wall as a whole lacks is in its coverage.
pub fn limits_of_method(pages: &mut ChapterBuilder, method: &Method) {
    if !method.is_built_in && !method.not_covered.is_empty() {
        pages.warning(NoteTitle::NotCovered, RichText::prose(&method.not_covered));
    }
    accuracy(pages, method);
}

/// The table of loads, and the expected values that stand beside no step.
pub fn every_load(pages: &mut ChapterBuilder, worked: &WorkedMethod, max_loads: Option<usize>) {
    let WorkedMethod { wall, results, .. } = worked;
    if checked_loads(results).len() > 1 {
        outcome_table(pages, wall, results, worked.place, max_loads);
    }
    let mut others: Vec<_> = comparisons_of(wall, results).collect();
    for line in &worked.sheet.lines {
        if let Line::Step(step) = line {
            others.retain(|one| !belongs_beside(one, step, results));
        }
    }
    comparisons(
        pages,
        "Further computed values beside published or independent ones",
        &others,
        WallColumn::Hidden,
    );
}

/// The governing load, step by step. Steps that are among those `printed` are cited, and the rest are added to them.
pub fn working(
    pages: &mut ChapterBuilder,
    worked: &WorkedMethod,
    texts: Vec<RichText>,
    printed: &mut PrintedSteps,
) {
    let WorkedMethod { wall, results, .. } = worked;
    let introduction = introduction(pages, wall, results);
    pages.lead(introduction);
    for text in texts {
        pages.text(text);
    }
    pages.record_inputs(worked.sheet);
    pages.subject = Some(worked.subject());
    load_sums(pages, &wall.loads[results.governing]);
    let compared: Vec<_> = comparisons_of(wall, results).collect();
    let mut comments = worked.comments.clone();
    let has_remark_beside = |step: &WorkedStep| {
        let mut commented = worked.comments.iter().filter_map(|placed| placed.step);
        commented.any(|slot| defines(step, slot))
            || compared
                .iter()
                .any(|one| belongs_beside(one, step, results))
    };
    let comparison_from = worked.sheet.comparison_from.filter(|from| {
        let mut lines = worked.sheet.lines[*from..].iter();
        let is_wanted = lines.any(|line| match line {
            Line::Step(step) => {
                has_remark_beside(step)
                    || compared
                        .iter()
                        .any(|one| defines(step, one.expectation.slot))
            }
            _ => false,
        });
        !is_wanted && !is_a_test(wall)
    });
    let sheet = printed
        .pending(worked.sheet)
        .of_method(&results.bound.method)
        .with_comparison_from(comparison_from);
    sheet.print(pages, has_remark_beside, |pages, step| {
        let beside = compared
            .iter()
            .filter(|one| belongs_beside(one, step, results));
        pages.step(step, beside.map(ComparedValue::beside_step).collect());
        for placed in comments.extract_if(.., |placed| {
            placed.step.is_some_and(|slot| defines(step, slot))
        }) {
            pages.comment(placed.comment);
        }
    });
    for placed in comments {
        pages.comment(placed.comment);
    }
    for slot in &results.worst().unused_givens {
        let note = note_text(&Note::UnusedGiven(*slot), &results.bound);
        pages.warning(NoteTitle::Given, RichText::text(&note));
    }
}

/// The wall's properties are printed with its start compressed. Under the other sense, each end's stand for its twin's.
pub fn symbols_under_load(
    wall_symbols: &HashMap<Slot, Arc<SymbolCitation>>,
    wall: &Wall,
    load: &Load,
) -> HashMap<Slot, Arc<SymbolCitation>> {
    let mut symbols = wall_symbols.clone();
    if load.compressed_end() == End::End || wall.is_symmetric() {
        for (slot, found) in wall_symbols {
            symbols.insert(base().twin(*slot), found.clone());
        }
    }
    symbols
}

/// Whether the wall states what was measured on it.
fn is_a_test(wall: &Wall) -> bool {
    wall.stated_inputs()
        .iter()
        .any(|(key, _)| key.group == Group::Test)
}

fn defines(step: &WorkedStep, slot: Slot) -> bool {
    step.defines.iter().any(|defined| defined.slot == slot)
}

fn belongs_beside(value: &ComparedValue, step: &WorkedStep, results: &MethodResults) -> bool {
    value.load == results.governing && defines(step, value.expectation.slot)
}

/// Which load is worked, with its values, and the options.
fn introduction(pages: &mut ChapterBuilder, wall: &Wall, results: &MethodResults) -> RichText {
    let load = &wall.loads[results.governing];
    let mut sentences = vec![load_sentence(pages, load, results)];
    if wall.core.is_none() && !wall.is_symmetric() {
        let end = load.compressed_end().word();
        let noun = if wall.leg.is_some() { "leg" } else { "wall" };
        sentences.push(RichText::text(&format!(
            "The {end} of the {noun} is the compressed end."
        )));
    }
    if !results.bound.options.is_empty() {
        sentences.push(new_options(pages, &results.bound));
    }
    if results.bound.method.kind == MethodKind::Research {
        sentences.push(
            "This is a research model with no safety factors: it can fail a wall, but not pass one.".into(),
        );
    }
    RichText::join(sentences, " ")
}

/// What a load states. On a leg, the forces go by the symbols of the whole core.
pub fn stated_values(load: &Load, method: &Method, system: System) -> RichText {
    let mut values = Vec::new();
    for (key, input) in load.stated().iter() {
        let notation = method.notation.symbol(&load_notation(load, key));
        values.push(
            Equation::new(Math::Symbol(notation))
                .equals(Math::written(&input.written.in_system(system))),
        );
    }
    RichText::equations(&values)
}

/// Forces that would take a line of their own are stated only where a load is first worked.
fn load_sentence(pages: &mut ChapterBuilder, load: &Load, results: &MethodResults) -> RichText {
    let opening = which_load(load, results);
    let values = stated_values(load, &results.bound.method, results.bound.system);
    if let Some(name) = load.name()
        && load.stated().iter().count() > FEW_FORCES
        && !pages
            .stated_forces
            .insert(format!("{name}: {}", values.plain()))
    {
        return RichText::text(&format!("{opening}, with its forces as above."));
    }
    let mut sentence = RichText::join([RichText::text(&opening), values], ": ");
    let rows = TableRows::of(load.stated()).cited();
    if rows.is_empty() {
        sentence.push_text(".");
    } else {
        sentence.push_text(&format!(" ({rows})."));
    }
    sentence
}

fn which_load(load: &Load, results: &MethodResults) -> String {
    let Some(name) = load.name() else {
        return "No load is stated".into();
    };
    let name = match load.kind {
        Some(kind) => format!("{name} ({})", kind.word()),
        None => name.into(),
    };
    let count = checked_loads(results).len();
    let worst = results.worst();
    if count == 1 {
        format!("Load {name}")
    } else if worst.status == Status::Calculated && worst.utilisation.is_none() {
        format!("Load {name} is worked, of {count}")
    } else {
        format!("Load {name} governs, of {count} checked")
    }
}

/// The options that the chapter has not yet listed with these values.
pub fn new_options(pages: &mut ChapterBuilder, bound: &BoundMethod) -> RichText {
    let mut new = Vec::new();
    for option in &bound.options {
        let name = bound.method.symbol(option.slot).name.clone();
        if pages.listed_options.insert(name, option.text()) != Some(option.text()) {
            new.push(option);
        }
    }
    if new.is_empty() {
        return "The options are as above.".into();
    }
    let has_others = new.len() < bound.options.len();
    let mut sentence = listed_options(bound, new);
    if has_others {
        sentence.push_text(" The others are as above.");
    }
    sentence
}

fn listed_options(bound: &BoundMethod, listed: Vec<&OptionValue>) -> RichText {
    let mut options = Vec::new();
    for option in listed {
        options.push(RichText::prose(&option_phrase(&bound.method, option)));
    }
    let mut sentence = RichText::text("Options: ");
    sentence.append(RichText::join(options, "; "));
    sentence.push_text(".");
    sentence
}

//! One wall's chapter: its sheet, its inputs, and each entry of its `run`.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::builder::ChapterBuilder;
use super::combined_load::{WORST_COMBINED_LOADS, case_tables};
use super::coverage::coverage_section;
use super::defaults::Defaults;
use super::figures::PlanSize;
use super::inputs::{inputs, load_table};
use super::legs::{LegSymbols, SharedLoads, legs_method_section, legs_section};
use super::method::{WorkedMethod, method_section, symbols_under_load, working};
use super::note_title::NoteTitle;
use super::plan_figures::wall_figure;
use super::repeats::PrintedSteps;
use super::rich_text::RichText;
use super::sheet::wall_sheet;
use super::step_trace::StepSubject;
use super::studies::{study_lines, study_title};
use super::suite::WorkedSuite;
use super::tree::{Audience, Block, SheetPart};
use super::worksheet::Worksheet;
use crate::engine::MethodResults;
use crate::methods::Method;
use crate::model::{End, Wall};
use crate::quantity::System;
use crate::results::{EntryResults, Evaluation, PlacedComment, WallResults, comments_on};
use crate::source::Files;
use crate::studies::Study;

/// With `max_loads`, a table of loads shows only that many of the worst. `printed` has the steps of the pier's earlier storeys.
pub fn wall_chapter(
    pages: &mut ChapterBuilder,
    evaluation: &Evaluation,
    index: usize,
    mut max_loads: Option<usize>,
    printed: &mut PrintedSteps,
) {
    let wall = &evaluation.workbook.walls[index];
    let results = &evaluation.walls[index];
    let files = &evaluation.workbook.files;
    let comments = comments_on(evaluation, index);
    let mut sheets = Vec::new();
    let mut used = BTreeSet::new();
    let mut used_on_legs = BTreeSet::new();
    for method in results.methods() {
        let sheet = governing_sheet(method.ran_on(wall), method, pages.system);
        if method.leg.is_some() {
            used_on_legs.extend(&sheet.wall_slots);
        } else {
            used.extend(&sheet.wall_slots);
        }
        sheets.push(sheet);
    }
    let suites = WorkedSuite::all(wall, results, pages.system);
    used.extend(suites.iter().flat_map(|suite| &suite.sheet.wall_slots));

    pages.write_as(methods_of(results));
    pages.chapter.id = wall.id.text.clone();
    pages.chapter.status = Some(results.status);
    if let Some(has_diagram) = sheet_before_steps(pages, wall, results) {
        sheets[has_diagram].remove_plot_of_loads();
    }
    notes_and_comments(pages, wall, &comments, files);
    pages.section("Inputs");
    pages.subject = Some(StepSubject::Wall);
    let mut derived = Worksheet::of_wall(wall, End::Start, &used, pages.system);
    inputs(pages, wall, &Defaults::take_from(&mut derived));
    let has_named_loads = wall.loads.first().is_some_and(|load| load.id.is_some());
    let lacks_loads = warn_of_missing_loads(pages, wall);
    if let Some(combinations) = &evaluation.workbook.combinations
        && !wall.cases.is_empty()
    {
        case_tables(pages, wall, combinations);
        max_loads = Some(max_loads.unwrap_or(usize::MAX).min(WORST_COMBINED_LOADS));
    } else if !lacks_loads && max_loads.is_none() && has_named_loads {
        pages.table(load_table(wall, pages.system));
        pages.has_table_of_loads = true;
    }
    pages.record_inputs(&derived);
    printed.print_plainly(pages, &derived);

    let wall_symbols = pages.printed_symbols.clone();
    let mut leg_symbols = LegSymbols::new();
    let legs = results.legs();
    if !legs.is_empty() {
        leg_symbols = legs_section(pages, wall, &legs, &used_on_legs, printed);
    }
    let mut shared = SharedLoads::new();
    for suite in &suites {
        pages.printed_symbols = symbols_under_load(&wall_symbols, wall, suite.load());
        suite.section(pages, printed);
    }
    let mut sheets = sheets.iter().enumerate();
    // A text in the `run` opens the section of the entry after it.
    let mut texts = Vec::new();
    let mut section_numbers = Vec::new();
    for entry in &results.entries {
        match entry {
            EntryResults::Text(text) => texts.push(pages.markdown(text, files)),
            EntryResults::Study(study) => study_section(pages, study, std::mem::take(&mut texts)),
            EntryResults::Methods(methods) => {
                let mut all = Vec::new();
                for (method, (place, sheet)) in methods.iter().zip(&mut sheets) {
                    all.push(WorkedMethod {
                        wall: method.ran_on(wall),
                        results: method,
                        place,
                        sheet,
                        comments: comments_on_method(&comments, method),
                    });
                }
                for call in all.chunk_by(|a, b| a.results.is_of_same_call(b.results)) {
                    let texts = std::mem::take(&mut texts);
                    let first_section = pages.chapter.sections.len();
                    if call[0].results.leg.is_some() {
                        legs_method_section(
                            pages,
                            call,
                            &leg_symbols,
                            &mut shared,
                            printed,
                            texts,
                            max_loads,
                        );
                    } else {
                        let load = &wall.loads[call[0].results.governing];
                        pages.printed_symbols = symbols_under_load(&wall_symbols, wall, load);
                        method_section(pages, &call[0], printed, texts, max_loads);
                    }
                    // On a core this is the section that lists every leg.
                    let number = pages.chapter.sections[first_section].number.clone();
                    section_numbers.extend(vec![number; call.len()]);
                }
            }
        }
    }
    for text in texts {
        pages.text(text);
    }
    coverage_section(pages, wall, results, &section_numbers);
}

/// A chapter of a wall's sheet alone, with its notes and every comment on it.
pub fn sheet_chapter(pages: &mut ChapterBuilder, evaluation: &Evaluation, index: usize) {
    let wall = &evaluation.workbook.walls[index];
    let results = &evaluation.walls[index];
    pages.write_as(methods_of(results));
    pages.chapter.id = wall.id.text.clone();
    pages.chapter.status = Some(results.status);
    wall_sheet(pages, wall, results);
    let comments = comments_on(evaluation, index);
    notes_and_comments(pages, wall, &comments, &evaluation.workbook.files);
    for placed in comments.iter().filter(|placed| placed.method.is_some()) {
        pages.comment(placed.comment);
    }
}

/// The sheet of a chapter that goes on to the inputs and steps. Returns what `wall_sheet` does.
fn sheet_before_steps(
    pages: &mut ChapterBuilder,
    wall: &Wall,
    results: &WallResults,
) -> Option<usize> {
    // With nothing to check, a sheet would only repeat the inputs that follow.
    if results.utilisations.deciding().is_none() {
        full_drawing(pages, wall);
        return None;
    }
    let has_diagram = wall_sheet(pages, wall, results);
    let chapter = &mut pages.chapter;
    for (part, block) in chapter.sheet.iter().zip(&mut chapter.blocks) {
        if let (SheetPart::Design | SheetPart::Loads, Block::Table(table)) = (part, block) {
            table.audience = Audience::Sheet;
        }
    }
    has_diagram
}

/// The wall's notes, and the comments on it as a whole.
fn notes_and_comments(
    pages: &mut ChapterBuilder,
    wall: &Wall,
    comments: &[PlacedComment],
    files: &Files,
) {
    if let Some(notes) = &wall.notes {
        let notes = pages.markdown(notes, files);
        pages.text(notes);
    }
    for placed in comments {
        if placed.method.is_none() {
            pages.comment(placed.comment);
        }
    }
}

/// The methods that check a wall, and then those of its studies.
pub fn methods_of(results: &WallResults) -> Vec<&Arc<Method>> {
    let mut methods: Vec<_> = results.methods().map(|one| &one.bound.method).collect();
    for entry in &results.entries {
        if let EntryResults::Study(study) = entry {
            methods.extend(study.methods());
        }
    }
    methods
}

/// One method on one wall, from its inputs to its verdict, all in the current section.
pub fn example(pages: &mut ChapterBuilder, wall: &Wall, results: &MethodResults) {
    let sheet = governing_sheet(wall, results, pages.system);
    pages.write_as([&results.bound.method]);
    full_drawing(pages, wall);
    let mut derived = Worksheet::of_wall(wall, End::Start, &sheet.wall_slots, pages.system);
    inputs(pages, wall, &Defaults::take_from(&mut derived));
    warn_of_missing_loads(pages, wall);
    let mut printed = PrintedSteps::default();
    printed.print_plainly(pages, &derived);
    let worked = WorkedMethod {
        wall,
        results,
        place: 0,
        sheet: &sheet,
        comments: Vec::new(),
    };
    working(pages, &worked, Vec::new(), &mut printed);
}

/// A study's section, which opens with `texts`.
pub fn study_section(pages: &mut ChapterBuilder, study: &Study, texts: Vec<RichText>) {
    pages.subject = None;
    pages.write_as(study.methods());
    pages.section(&study_title(study));
    for text in texts {
        pages.lead(text);
    }
    for line in &study_lines(study, pages.system) {
        pages.line(line);
    }
}

fn governing_sheet(wall: &Wall, results: &MethodResults, system: System) -> Worksheet {
    Worksheet::of_method(&results.bound, wall, &wall.loads[results.governing], system)
}

/// Returns whether the wall is incomplete for want of a factored load.
fn warn_of_missing_loads(pages: &mut ChapterBuilder, wall: &Wall) -> bool {
    if wall.lacks_loads {
        pages.warning(
            NoteTitle::NoLoads,
            "No row of the load tables is this wall’s, so it is incomplete.",
        );
        return true;
    }
    if wall.has_only_service_loads() {
        pages.table(load_table(wall, pages.system));
        pages.warning(
            NoteTitle::ServiceLoadsOnly,
            "The wall has no factored load, so it is incomplete.",
        );
        return true;
    }
    false
}

fn comments_on_method<'c>(
    comments: &'c [PlacedComment<'c>],
    results: &MethodResults,
) -> Vec<&'c PlacedComment<'c>> {
    let own = comments
        .iter()
        .filter(|placed| placed.method.is_some_and(|on| std::ptr::eq(on, results)));
    own.collect()
}

fn full_drawing(pages: &mut ChapterBuilder, wall: &Wall) {
    let section = wall_figure(wall, pages.system, PlanSize::Full);
    pages.figure(section.drawing, section.caption);
}

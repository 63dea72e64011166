//! Runs a workbook: each wall, then the studies across walls, then the checks that need all the results.

use std::sync::Arc;

use rayon::prelude::*;

use super::calls::CallRunner;
use super::given_warnings::warn_of_givens;
use super::idle_options::refuse_idle_options;
use super::math_warnings::warn_of_unread_math;
use super::references::check_references;
use super::tree::{EntryResults, Evaluation, WallResults};
use super::unread_options::leave_out_faulty_options;
use super::waivers::check_waivers;
use crate::import::{self, Workbook};
use crate::methods::binding::{MethodCall, check_call};
use crate::methods::{BuiltIns, Catalogue};
use crate::model::{RunEntry, Wall};
use crate::quantity::System;
use crate::source::{Error, FileName, Files, Problems, WarningKind};
use crate::studies::{studies_across_walls, study_of_wall};

/// What every run in a workbook shares.
pub struct RunContext {
    catalogue: Catalogue,
    pub system: System,
}

impl RunContext {
    pub fn new(workbook: &Workbook, problems: &mut Problems) -> Self {
        Self::sharing(&BuiltIns::default(), workbook, problems)
    }

    fn sharing(built_ins: &BuiltIns, workbook: &Workbook, problems: &mut Problems) -> Self {
        let system = workbook.front.system;
        Self {
            catalogue: Catalogue::new(&workbook.methods, system, built_ins, problems),
            system,
        }
    }
}

/// Reads a workbook and runs it. `on_wall` hears of each finished wall, and how many there are.
pub fn read_and_evaluate(
    files: &Arc<Files>,
    name: &FileName,
    on_wall: &(dyn Fn(usize) + Sync),
) -> Result<Evaluation, Error> {
    let mut problems = Problems::default();
    match import::read(files, name, &mut problems) {
        Some(workbook) => evaluate(workbook, problems, on_wall),
        None => Err(problems.into()),
    }
}

/// Runs a workbook. `problems` holds what reading it found, so that all faults are told at once.
pub fn evaluate(
    workbook: Workbook,
    problems: Problems,
    on_wall: &(dyn Fn(usize) + Sync),
) -> Result<Evaluation, Error> {
    evaluate_with(workbook, problems, &BuiltIns::default(), on_wall)
}

/// As `evaluate`, with what earlier runs have compiled of the library.
pub fn evaluate_with(
    mut workbook: Workbook,
    mut problems: Problems,
    built_ins: &BuiltIns,
    on_wall: &(dyn Fn(usize) + Sync),
) -> Result<Evaluation, Error> {
    let context = RunContext::sharing(built_ins, &workbook, &mut problems);
    for call in &workbook.orphaned_calls {
        check_call(call, &context.catalogue, &mut problems);
    }
    let mut on_wall = on_wall;
    let (walls, studies) = loop {
        let mut found = Problems::default();
        let walls = run_walls(&workbook.walls, &context, on_wall, &mut found);
        let is_sound = problems.count() + found.count() == 0;
        let studies = is_sound.then(|| {
            let by_wall: Vec<Vec<_>> = walls.iter().map(|wall| wall.methods().collect()).collect();
            studies_across_walls(&workbook, &by_wall, &context.catalogue, &mut found)
        });
        if !leave_out_faulty_options(&mut workbook.walls, found.errors(), &mut problems) {
            problems.append(found);
            break (walls, studies);
        }
        // The walls have been counted once.
        on_wall = &|_| {};
    };
    let Some(studies) = studies else {
        return Err(problems.into());
    };
    let mut evaluation = Evaluation {
        workbook,
        walls,
        studies,
        warnings: Vec::new(),
        stale_givens: Vec::new(),
    };
    if problems.count() == 0 {
        refuse_idle_options(&mut evaluation, &mut problems);
    }
    check_references(&evaluation, &mut problems);
    check_waivers(&evaluation, &mut problems);
    evaluation.stale_givens = warn_of_givens(&evaluation, &context.catalogue, &mut problems);
    warn_of_unread_math(&evaluation.workbook, &mut problems);
    evaluation.warnings = problems.take_warnings();
    problems.into_result()?;
    Ok(evaluation)
}

/// Runs the walls in parallel, and records their problems in the order of the walls.
fn run_walls(
    walls: &[Wall],
    context: &RunContext,
    on_wall: &(dyn Fn(usize) + Sync),
    problems: &mut Problems,
) -> Vec<WallResults> {
    let (results, problems_by_wall): (Vec<_>, Vec<_>) = walls
        .par_iter()
        .map(|wall| {
            let mut found = Problems::default();
            let results = run_wall(wall, context, &mut found);
            on_wall(walls.len());
            (results, found)
        })
        .unzip();
    for found in problems_by_wall {
        problems.append(found);
    }
    results
}

/// Runs one wall. Its status here is the one that `check` gives it.
pub fn run_wall(wall: &Wall, context: &RunContext, problems: &mut Problems) -> WallResults {
    let runner = CallRunner::new(wall, &context.catalogue, context.system);
    let mut entries = Vec::new();
    let mut reads_critical_section = false;
    let plan = runner.plan(problems);
    for (index, entry) in wall.run.iter().enumerate() {
        let calls = plan.calls.iter().filter(|call| call.entry == index);
        let Some(results) = run_entry(entry, calls, &runner, context, problems) else {
            continue;
        };
        for method in results.methods() {
            reads_critical_section |= method.reads_critical_section();
        }
        entries.push(results);
    }
    if reads_critical_section && let Some(doubt) = wall.critical.describe_doubt(wall.pier_name()) {
        problems.warn(WarningKind::CriticalStoreyAssumed, doubt);
    }
    WallResults::new(wall, entries, plan.suites)
}

/// `calls` are those that the entry stands for, if it names a method or a suite.
fn run_entry<'c>(
    entry: &RunEntry,
    calls: impl Iterator<Item = &'c MethodCall<'c>>,
    runner: &CallRunner,
    context: &RunContext,
    problems: &mut Problems,
) -> Option<EntryResults> {
    match entry {
        RunEntry::Text(text) => Some(EntryResults::Text(text.clone())),
        RunEntry::Method(_) => {
            let results = calls.filter_map(|planned| runner.run(&planned.call, problems));
            Some(EntryResults::Methods(results.flatten().collect()))
        }
        _ => study_of_wall(
            entry,
            &runner.states,
            &context.catalogue,
            context.system,
            problems,
        )
        .map(|study| EntryResults::Study(Box::new(study))),
    }
}

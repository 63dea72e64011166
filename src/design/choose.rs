//! From a workbook to its table of steel, which is then read back and checked as `check` would.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use super::group::{Choice, SearchContext, Stop};
use super::pier::{Chosen, Fit, search_pier};
use super::piers::plan_piers;
use super::result::{Design, DesignedWall, Verdict, WithBoundary};
use super::steel::Steel;
use super::table::wall_table;
use crate::engine::Status;
use crate::import::{SteelTable, Workbook, read_with};
use crate::model::{Group, Input, Key, WallList};
use crate::results::{Evaluation, RunContext, evaluate};
use crate::source::{Error, FileName, Files, Problem, Problems};

/// How a caller follows the work, and stops it.
#[derive(Clone, Copy)]
pub struct Monitor<'m> {
    /// Hears of each wall that is settled, and how many there are.
    pub on_wall: &'m (dyn Fn(usize) + Sync),
    pub is_cancelled: &'m AtomicBool,
}

/// Chooses the steel of every wall that has lists. `table` is the name that the result is to have among
/// the workbook's files; whatever is there now is not read. Nothing is written. `None` if it is cancelled.
pub fn choose_steel(
    files: &Arc<Files>,
    name: &FileName,
    table: &FileName,
    monitor: Monitor,
) -> Result<Option<Design>, Error> {
    let mut problems = Problems::default();
    let Some(workbook) = read_with(files, name, SteelTable::Open(table), &mut problems) else {
        return Err(problems.into());
    };
    let context = RunContext::new(&workbook, &mut problems);
    if problems.count() == 0 {
        problems.keep(refuse_nothing_to_choose(&workbook));
    }
    if workbook.files.contents().contains_key(table) {
        let message = format!("`{table}` is one of the workbook’s inputs");
        problems.push(Problem::new(message, "choose another name"));
    }
    let plans = plan_piers(&workbook, &mut problems);
    problems.into_result()?;

    let context = SearchContext {
        run: &context,
        is_cancelled: monitor.is_cancelled,
    };
    let on_wall = || (monitor.on_wall)(workbook.designs.len());
    let searches: Vec<_> = plans
        .par_iter()
        .with_max_len(1)
        .map(|plan| search_pier(plan, context, &on_wall))
        .collect();
    let mut problems = Problems::default();
    let mut chosen = Vec::new();
    for search in searches {
        match search {
            Ok(walls) => chosen.extend(walls),
            Err(Stop::BadInput(found)) => problems.append(found),
            Err(Stop::Cancelled) => return Ok(None),
        }
    }
    problems.into_result()?;
    if monitor.is_cancelled.load(Ordering::Relaxed) {
        return Ok(None);
    }
    chosen.sort_by_key(|one| one.member.index);
    let mut walls = Vec::from_iter(chosen.iter().map(|one| designed_wall(one, &one.choice)));
    let text = wall_table(&walls);
    let evaluation = read_back(&workbook, table, &text, &walls)?;
    settle_verdicts(&mut walls, &evaluation)?;
    Ok(Some(Design {
        walls,
        table: text,
        evaluation,
        with_boundaries: check_with_boundaries(&workbook, table, &chosen)?,
        is_listed: workbook.lists_steel_table,
    }))
}

fn refuse_nothing_to_choose(workbook: &Workbook) -> Result<(), Problem> {
    let designs = workbook.designs.iter();
    let lists: Vec<&WallList> = designs.flat_map(|one| &one.layouts.lists).collect();
    if lists.iter().any(|list| !list.targets.is_empty()) {
        return Ok(());
    }
    for own in &lists {
        if let Some(origin) = &own.overruled_at {
            let message = format!(
                "there is nothing to choose: this is laid over the `{}` that `design` would write",
                own.list.key.path
            );
            return Err(Problem::at(
                origin,
                message,
                "remove it, or move it to `defaults`",
            ));
        }
    }
    Err(match lists.first() {
        Some(own) => Problem::at(
            &own.list.values[0].origin,
            format!(
                "there is nothing to choose: `{}` has no effect on any wall",
                own.list.key.path
            ),
            "a wall’s `bars`, and what each leg states for itself, take the place of such a list",
        ),
        None => Problem::new(
            format!("no wall of `{}` has lists to choose from", workbook.name),
            "add `design`, such as `design: {vertical: {diameter: [12 mm, 16 mm], spacing: [200 mm, 150 mm]}}`",
        ),
    })
}

/// Checks a second table, in which each miss that left out a boundary element has one.
fn check_with_boundaries(
    open: &Workbook,
    table: &FileName,
    chosen: &[Chosen],
) -> Result<Option<Evaluation>, Error> {
    if !chosen
        .iter()
        .any(|one| matches!(one.with_boundary, Some(Ok(_))))
    {
        return Ok(None);
    }
    let mut walls = Vec::new();
    for one in chosen {
        let valid = one.with_boundary.as_ref().filter(|choice| choice.is_ok());
        walls.push(designed_wall(one, valid.unwrap_or(&one.choice)));
    }
    read_back(open, table, &wall_table(&walls), &walls).map(Some)
}

fn designed_wall(chosen: &Chosen, choice: &Choice) -> DesignedWall {
    let member = &chosen.member;
    let layouts = &member.design.layouts;
    let storeys = member.wall.storeys.iter();
    let mut designed = DesignedWall {
        id: member.wall.id.text.clone(),
        storeys: storeys.map(|storey| storey.text.clone()).collect(),
        values: Vec::new(),
        kept: Vec::new(),
        keeps_one_end: layouts
            .lists
            .iter()
            .any(|own| own.list.key.group == Group::Boundary(None) && own.targets.len() == 1),
        layout_count: 1,
        steel: Steel::default(),
        height: member.height,
        verdict: match chosen.fit {
            Fit::Passes => Verdict::Passes,
            Fit::BreaksRule => Verdict::BreaksRule,
            Fit::NearestMiss => Verdict::NothingPasses,
        },
        with_boundary: chosen.with_boundary.as_ref().map(|choice| match choice {
            Ok(_) => WithBoundary::Misses,
            Err(fault) => WithBoundary::Refused(fault.clone()),
        }),
    };
    for (index, own) in layouts.lists.iter().enumerate() {
        if let Some(origin) = &own.overruled_at {
            designed.kept.push((own.list.key, origin.clone()));
        }
        if own.targets.is_empty() {
            continue;
        }
        designed.layout_count *= own.list.values.len();
        if let Ok(choice) = choice {
            let value = own.list.values[choice[index]].clone();
            designed.values.push((own.list.key, value));
        }
    }
    drop_parts_of_no_length(&mut designed.values);
    if let Err(fault) = choice {
        designed.verdict = Verdict::NoValidLayout(fault.clone());
    }
    designed
}

/// A row says nothing more of a boundary element that is not there.
fn drop_parts_of_no_length(values: &mut Vec<(&'static Key, Input)>) {
    let mut absent = Vec::new();
    for (key, input) in values.iter() {
        if key.name() == "length" && input.written.value == 0.0 {
            absent.push(key.group);
        }
    }
    values.retain(|(key, _)| key.name() == "length" || !absent.contains(&key.group));
}

fn read_back(
    open: &Workbook,
    table: &FileName,
    text: &str,
    walls: &[DesignedWall],
) -> Result<Evaluation, Error> {
    let mut faults = Problems::default();
    let mut rowless = HashSet::new();
    for wall in walls {
        if let Verdict::NoValidLayout(fault) = &wall.verdict {
            rowless.insert(&wall.id);
            if let Some(fault) = fault {
                faults.push(fault.clone());
            }
        }
    }
    if rowless.len() == walls.len() && faults.count() > 0 {
        return Err(faults.into());
    }
    let files = open.files.with_file(table, text.as_bytes());
    let mut problems = Problems::default();
    let read = read_with(
        &files,
        &open.name,
        SteelTable::Included(table),
        &mut problems,
    );
    let Some(mut workbook) = read.filter(|_| problems.count() == 0) else {
        // A wall that got no row may lack what only a row could give.
        problems.append(faults);
        return Err(problems.into());
    };
    if !rowless.is_empty() {
        workbook
            .walls
            .retain(|wall| !rowless.contains(&wall.id.text));
        // These may name the walls that are gone.
        workbook.listings.clear();
        workbook.statistics.clear();
        workbook.front.comments.clear();
        workbook.front.detail = Default::default();
    }
    evaluate(workbook, problems, &|_| {})
}

/// Only the table as it reads back can pass a wall, whatever the search found.
fn settle_verdicts(walls: &mut [DesignedWall], evaluation: &Evaluation) -> Result<(), Problem> {
    let checked = evaluation.each_wall();
    let checked: HashMap<_, _> = checked.map(|pair| (&pair.0.id.text, pair)).collect();
    for designed in walls {
        let Some((wall, results)) = checked.get(&designed.id) else {
            continue;
        };
        designed.steel = Steel::of(wall);
        match (&designed.verdict, results.status) {
            (Verdict::NothingPasses, Status::Pass) => {
                designed.verdict = Verdict::FailsElsewhereInRange;
            }
            (Verdict::NothingPasses, _) | (_, Status::Pass) => {}
            (_, status) => {
                let message = format!(
                    "wall `{}` passes with the layout chosen, but is `{}` when the table is read back",
                    designed.id,
                    status.as_str()
                );
                let hint = "list the table in `wall_tables` by its name alone, and give each wall a plain id";
                return Err(Problem::at(&wall.id.origin, message, hint));
            }
        }
    }
    Ok(())
}

//! A wall's defaults and identities, which stand among its inputs and not among its steps.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::builder::ChapterBuilder;
use super::grid::{Grid, GridCell};
use super::step_trace::TracedItem;
use super::steps::SymbolCitation;
use super::worksheet::{Line, WorkedStep, Worksheet};
use crate::formula::Slot;
use crate::formula::typeset::Prose;
use crate::methods::{Role, base};

/// The properties of a wall or a leg that take no arithmetic: a constant, or another input's value.
pub struct Defaults(Vec<WorkedStep>);

impl Defaults {
    /// Takes them out of the sheet that derives the properties.
    pub fn take_from(derived: &mut Worksheet) -> Self {
        let mut taken = Vec::new();
        let mut worked: BTreeSet<Slot> = BTreeSet::new();
        for line in std::mem::take(&mut derived.lines) {
            match line {
                Line::Step(step)
                    if step.has_no_arithmetic
                        && step.reference.is_empty()
                        && step.uses.iter().all(|slot| !worked.contains(slot)) =>
                {
                    taken.push(step);
                }
                line => {
                    if let Line::Step(step) = &line {
                        worked.extend(step.defines.iter().map(|symbol| symbol.slot));
                    }
                    derived.lines.push(line);
                }
            }
        }
        Self(taken)
    }

    /// Adds a row for each to a table of descriptions, symbols and values, and returns where each comes from.
    /// Steps cite the current section for them.
    pub fn add_rows(&self, pages: &mut ChapterBuilder, grid: &mut Grid) -> Vec<GridCell> {
        let mut origins = Vec::new();
        for step in &self.0 {
            let (Some(symbol), Some(equation)) = (step.defines.first(), step.equations.first())
            else {
                continue;
            };
            let origin = step.origin.clone().filter(|_| step.is_default);
            let value = equation.last().plain();
            // A constant may be written in the library in another unit than the page's.
            let name = if step.uses.is_empty() {
                symbol.math.clone()
            } else {
                equation.without_last()
            };
            let row = vec![
                description(step, symbol.slot).into(),
                Prose::math(name).into(),
                value.into(),
            ];
            let item = TracedItem::of_step(step);
            grid.push_traced(row, pages.subject.map(|subject| subject.with(item)));
            origins.push(
                if step.is_default {
                    "default"
                } else {
                    "derived"
                }
                .into(),
            );
            let citation = SymbolCitation {
                symbol: pages.notations.math(&symbol.math),
                target: pages.last_step_number().section,
                origin,
            };
            pages
                .printed_symbols
                .insert(symbol.slot, Arc::new(citation));
        }
        origins
    }

    /// A table of their own, for a leg, whose inputs are not echoed.
    pub fn table(&self, pages: &mut ChapterBuilder) {
        let mut grid = Grid::new("", &["Taken as", "", "Value"]);
        self.add_rows(pages, &mut grid);
        if !grid.rows.is_empty() {
            let runs = grid.rows.len().min(2);
            pages.table(grid.folded(runs));
        }
    }
}

/// A default goes by the name of the input that it stands in for. Any other step says why it holds.
fn description(step: &WorkedStep, slot: Slot) -> Prose {
    match base().symbols[slot.0].role {
        Role::Input(key) if step.is_default => Prose::text(format!("{} (default)", key.about)),
        _ => step.about.clone(),
    }
}

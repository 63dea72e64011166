//! Cites what a wall's chapter has already worked, in place of working it again in another method, on
//! another leg, at the other end or in another storey of its pier.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::builder::ChapterBuilder;
use super::grid::Grid;
use super::rich_text::RichText;
use super::steps::{CitedStep, StepNumber};
use super::worksheet::{Line, Verdict, VerdictState, WorkedStep, Worksheet};
use crate::formula::typeset::{Equation, Math, Prose};
use crate::methods::Method;
use crate::methods::kernels::Table;
use crate::quantity::System;

const MANY_ROWS: usize = 10;

/// What has been printed so far on one wall and its legs, and the steps of its pier's earlier storeys.
#[derive(Default)]
pub struct PrintedSteps {
    /// Under each of their [`keys_of`].
    steps: HashMap<String, Vec<Arc<PrintedStep>>>,
    /// How many walls of the pier come before this one.
    storey: usize,
    /// The steps of earlier storeys whose results this chapter has quoted.
    quoted: HashSet<String>,
    /// The checks that hold, by their titles.
    verdicts: HashMap<Arc<str>, Vec<PrintedVerdict>>,
    /// The assumptions, notes and departures of built-in methods, which are the same wherever they stand.
    statements: HashSet<Arc<str>>,
}

/// A step, and where it stands on the page.
struct PrintedStep {
    step: WorkedStep,
    /// The tables that show its work.
    tables: Vec<Table>,
    number: StepNumber,
    storey: usize,
}

/// A check or a limit, and where it stands on the page.
struct PrintedVerdict {
    verdict: Verdict,
    number: StepNumber,
}

/// A sheet that is about to be printed.
pub struct PendingSheet<'p> {
    printed: &'p mut PrintedSteps,
    lines: &'p [Line],
    is_built_in: bool,
    /// The lines from here on are left out of a submission, so nothing may cite them.
    comparison_from: usize,
    /// Whether a step was printed since a check was last cited.
    has_new_working: bool,
}

impl<'p> PendingSheet<'p> {
    /// Leaves out the assumptions, notes and departures of a built-in method that the chapter has already stated.
    pub fn of_method(mut self, method: &Method) -> Self {
        self.is_built_in = method.is_built_in;
        self
    }

    /// Marks the lines from this one on as being only for comparison with tests.
    pub fn with_comparison_from(mut self, line: Option<usize>) -> Self {
        self.comparison_from = line.unwrap_or(self.lines.len());
        self
    }

    /// Cites what is printed already, and hands the other steps to `print_step`.
    pub fn print(
        mut self,
        pages: &mut ChapterBuilder,
        must_print: impl Fn(&WorkedStep) -> bool,
        mut print_step: impl FnMut(&mut ChapterBuilder, &WorkedStep),
    ) {
        let lines = self.lines;
        let mut index = 0;
        pages.close_citation();
        while index < lines.len() {
            if index == self.comparison_from {
                pages.start_comparison();
            }
            match &lines[index] {
                Line::Step(step) => {
                    let tables = tables_after(&lines[index..]);
                    if let Some(earlier) = self.earlier_step(index, &must_print) {
                        self.printed.cite_step(pages, step, &earlier);
                        index += tables.len();
                    } else {
                        print_step(pages, step);
                        self.has_new_working = true;
                        self.record_step(index, step, &tables, pages.last_step_number());
                    }
                }
                Line::Verdict(verdict) => self.verdict(pages, index, verdict),
                Line::Heading(title) if self.is_all_cited_after(index, &must_print) => {
                    self.has_new_working = false;
                    pages.start_citation(RichText::prose(title));
                }
                _ if self.is_stated_already(index, &must_print) => {}
                line => {
                    if let Some(statement) = self.statement(index) {
                        self.printed.statements.insert(statement.plain().clone());
                    }
                    if !matches!(line, Line::Note(..)) {
                        pages.close_citation();
                    }
                    match line {
                        Line::Table(table) => pages.table(working_table(table, pages.system)),
                        _ => pages.line(line),
                    }
                }
            }
            index += 1;
        }
        if self.comparison_from < lines.len() {
            pages.end_comparison();
        }
    }

    /// The printed step that the line at `index` may cite.
    fn earlier_step(
        &self,
        index: usize,
        must_print: &impl Fn(&WorkedStep) -> bool,
    ) -> Option<Arc<PrintedStep>> {
        let Line::Step(step) = &self.lines[index] else {
            return None;
        };
        let tables = tables_after(&self.lines[index..]);
        let next = self.lines.get(index + 1 + tables.len());
        if matches!(next, Some(Line::NeutralAxis(..))) || must_print(step) {
            return None;
        }
        self.printed.find(step, &tables)
    }

    /// Whether there is something to cite and nothing to print, from `start` to the next heading.
    fn is_all_cited_after(&self, start: usize, must_print: &impl Fn(&WorkedStep) -> bool) -> bool {
        let mut cites_any = false;
        let mut index = start + 1;
        while index < self.comparison_from {
            match &self.lines[index] {
                Line::Heading(_) => break,
                Line::Step(_) if self.earlier_step(index, must_print).is_some() => {
                    cites_any = true;
                    index += tables_after(&self.lines[index..]).len();
                }
                Line::Verdict(verdict) if self.printed.find_verdict(verdict).is_some() => {
                    cites_any = true;
                }
                _ if self.is_stated_already(index, must_print) => {}
                _ => return false,
            }
            index += 1;
        }
        cites_any
    }

    fn record_step(
        &mut self,
        index: usize,
        step: &WorkedStep,
        tables: &[&Table],
        number: StepNumber,
    ) {
        if index >= self.comparison_from {
            return;
        }
        let printed = Arc::new(PrintedStep {
            step: step.clone(),
            tables: tables.iter().copied().cloned().collect(),
            number,
            storey: self.printed.storey,
        });
        for key in keys_of(step) {
            self.printed
                .steps
                .entry(key)
                .or_default()
                .push(printed.clone());
        }
    }

    fn verdict(&mut self, pages: &mut ChapterBuilder, index: usize, verdict: &Verdict) {
        if let Some(number) = self.printed.find_verdict(verdict) {
            // A check must not join a citation that stands above the steps that lead to it.
            if verdict.state == VerdictState::Holds && std::mem::take(&mut self.has_new_working) {
                pages.close_citation();
            }
            let checks = &mut pages.citation_of(number).checks;
            if checks.iter().all(|cited| cited.number != *number) {
                checks.push(CitedStep {
                    number: number.clone(),
                    serial: 0,
                    what: RichText::prose(&verdict.about),
                });
            }
            return;
        }
        pages.verdict(verdict);
        // Only a check that holds is ever cited.
        let holds = matches!(verdict.state, VerdictState::Holds | VerdictState::InRange);
        if holds && index < self.comparison_from {
            let title = verdict.about.plain().clone();
            let printed = PrintedVerdict {
                verdict: verdict.clone(),
                number: pages.last_step_number(),
            };
            self.printed
                .verdicts
                .entry(title)
                .or_default()
                .push(printed);
        }
    }

    /// The words of a built-in method's text or note.
    fn statement(&self, index: usize) -> Option<&'p Prose> {
        match &self.lines[index] {
            _ if !self.is_built_in || index >= self.comparison_from => None,
            Line::Text(text) | Line::Note(_, text) => Some(text),
            _ => None,
        }
    }

    /// A text that ends in a colon leads into the steps after it, so it goes only if they do.
    fn is_stated_already(&self, index: usize, must_print: &impl Fn(&WorkedStep) -> bool) -> bool {
        let Some(statement) = self.statement(index) else {
            return false;
        };
        let words = statement.plain();
        self.printed.statements.contains(words)
            && (!words.trim_end().ends_with(':') || self.is_all_cited_after(index, must_print))
    }
}

impl PrintedSteps {
    /// Goes on to the next wall of a pier. It may cite steps, but states its own checks and assumptions.
    pub fn next_storey(&mut self) {
        *self = Self {
            steps: std::mem::take(&mut self.steps),
            storey: self.storey + 1,
            ..Self::default()
        };
    }

    /// Prints a sheet that has no remarks beside its steps, such as a wall's properties.
    pub fn print_plainly(&mut self, pages: &mut ChapterBuilder, sheet: &Worksheet) {
        let pending = self.pending(sheet);
        pending.print(pages, |_| false, |pages, step| pages.step(step, Vec::new()));
    }

    pub fn pending<'p>(&'p mut self, sheet: &'p Worksheet) -> PendingSheet<'p> {
        PendingSheet {
            printed: self,
            lines: &sheet.lines,
            is_built_in: false,
            comparison_from: sheet.lines.len(),
            has_new_working: false,
        }
    }

    fn find(&self, step: &WorkedStep, tables: &[&Table]) -> Option<Arc<PrintedStep>> {
        let keys = keys_of(step);
        let mut candidates = keys.iter().filter_map(|key| self.steps.get(key)).flatten();
        let same = candidates.find(|one| {
            // A condition has no result to quote, so each storey shows how it came out.
            (one.storey == self.storey || !step.defines.is_empty())
                && steps_read_alike(&one.step, step)
                && one.tables.iter().eq(tables.iter().copied())
        })?;
        Some(same.clone())
    }

    fn find_verdict(&self, verdict: &Verdict) -> Option<&StepNumber> {
        let mut earlier = self.verdicts.get(verdict.about.plain())?.iter();
        let same = earlier.find(|one| verdicts_read_alike(&one.verdict, verdict))?;
        Some(&same.number)
    }

    /// Later steps cite the earlier one for what `step` defines. The results of another storey's step are quoted
    /// the first time, so that each chapter has every value that it uses.
    fn cite_step(&mut self, pages: &mut ChapterBuilder, step: &WorkedStep, earlier: &PrintedStep) {
        let (step, before) = (
            pages.notations.step(step),
            pages.notations.step(&earlier.step),
        );
        let number = earlier.number.to_string();
        pages.record_symbols(&step, &number);
        let mut what = if earlier.storey != self.storey && self.quoted.insert(number) {
            results_of(&step)
        } else {
            symbols_of(&step, &before)
        };
        if step.reference != before.reference {
            what.push_text(&format!(" by {}", step.reference));
        }
        let cited = &mut pages.citation_of(&earlier.number).steps;
        let is_cited =
            |one: &CitedStep| one.number == earlier.number && one.what.plain() == what.plain();
        if !cited.iter().any(is_cited) {
            cited.push(CitedStep {
                number: earlier.number.clone(),
                serial: 0,
                what,
            });
        }
    }
}

/// A narrow table of many rows, such as a pier's forces by storey, may stand in two runs.
fn working_table(table: &Table, system: System) -> Grid {
    let mut grid = Grid::of(table, system).without_empty_columns();
    grid.may_halve = !grid.has_total && grid.rows.len() >= MANY_ROWS;
    grid
}

/// Where the step's method has it, and the first symbol that it defines.
fn keys_of(step: &WorkedStep) -> Vec<String> {
    let place = step.origin.iter().map(ToString::to_string);
    let symbol = step.defines.first().map(|symbol| symbol.math.plain());
    place.chain(symbol).collect()
}

/// The tables that follow the first of `lines`.
fn tables_after(lines: &[Line]) -> Vec<&Table> {
    let mut tables = Vec::new();
    while let Some(Line::Table(table)) = lines.get(1 + tables.len()) {
        tables.push(table);
    }
    tables
}

/// A given value, or the lack of one, must be seen wherever it counts.
fn steps_read_alike(earlier: &WorkedStep, step: &WorkedStep) -> bool {
    let is_computed = |step: &WorkedStep| step.given.is_none() && step.why_no_value.is_none();
    is_computed(earlier)
        && is_computed(step)
        && (is_same_step(earlier, step)
            || is_same_formula(earlier, step)
            || is_word_for_word(earlier, step))
}

/// One step of one method with the same numbers, perhaps under the symbols of the other end.
fn is_same_step(a: &WorkedStep, b: &WorkedStep) -> bool {
    a.origin.as_ref().map(ToString::to_string) == b.origin.as_ref().map(ToString::to_string)
        && a.about == b.about
        && a.reference == b.reference
        && a.defines.len() == b.defines.len()
        && have_same_numbers(&a.facts, &b.facts)
        && have_same_numbers(&a.arguments, &b.arguments)
        && have_same_numbers(&a.equations, &b.equations)
}

/// A constant, a finding or a kernel's call that two methods each state in the same words.
fn is_word_for_word(a: &WorkedStep, b: &WorkedStep) -> bool {
    !a.about.is_empty()
        && a.about == b.about
        && a.reference == b.reference
        && a.defines.len() == b.defines.len()
        && a.facts == b.facts
        && a.arguments == b.arguments
        && a.equations == b.equations
}

/// A formula that two methods each write out, with the same symbols, numbers and clause.
fn is_same_formula(earlier: &WorkedStep, step: &WorkedStep) -> bool {
    let is_formula = |step: &WorkedStep| step.arguments.is_empty() && !step.is_across_loads;
    let has_working = |equation: &Equation| equation.links().len() > 1;
    is_formula(earlier)
        && is_formula(step)
        && !step.defines.is_empty()
        && step.defines.len() == earlier.defines.len()
        && step.equations.iter().all(has_working)
        && (is_default_by_clause(earlier, step)
            || (step.reference == earlier.reference && earlier.facts == step.facts))
        && earlier.equations == step.equations
}

/// The wall's own default, such as the concrete's modulus, cites no clause where a method that repeats it does.
fn is_default_by_clause(earlier: &WorkedStep, step: &WorkedStep) -> bool {
    earlier.is_default && earlier.reference.is_empty() && !step.reference.is_empty()
}

fn verdicts_read_alike(a: &Verdict, b: &Verdict) -> bool {
    let is_same_place = a.origin.is_some()
        && a.origin.as_ref().map(ToString::to_string) == b.origin.as_ref().map(ToString::to_string);
    (is_same_place || a.facts == b.facts)
        && a.state == b.state
        && a.about == b.about
        && a.reference == b.reference
        && a.cause == b.cause
        && have_same_numbers(&a.facts, &b.facts)
}

fn have_same_numbers(a: &[Equation], b: &[Equation]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.is_same_but_for_symbols(b))
}

/// The symbols of a step's numbers, each with the earlier step's name for it if that differs. A finding in words has none.
fn symbols_of(step: &WorkedStep, earlier: &WorkedStep) -> RichText {
    let mut symbols = Vec::new();
    for (symbol, before) in step.defines.iter().zip(&earlier.defines) {
        if step.equations.iter().any(|one| *one.head() == symbol.math) {
            let named = Equation::new(symbol.math.clone()).equals(before.math.clone());
            symbols.push(RichText::math(&named.unbroken()));
        }
    }
    RichText::join(symbols, ", ")
}

fn results_of(step: &WorkedStep) -> RichText {
    let mut results = Vec::new();
    for equation in &step.equations {
        results.push(match equation.head().clone().without_bold() {
            Math::Text(finding) => RichText::text(&finding),
            _ => RichText::math(&equation.ends().without_bold()),
        });
    }
    RichText::join(results, ", ")
}

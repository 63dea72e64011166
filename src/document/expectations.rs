//! Computed values beside published ones.

use std::collections::HashMap;

use indexmap::IndexSet;

use super::builder::ChapterBuilder;
use super::grid::{Grid, GridCell};
use super::rich_text::RichText;
use super::steps::{ComparisonOutcome, PublishedValue};
use crate::engine::{Agreement, ExpectFault, MethodResults, Score};
use crate::formula::Value;
use crate::formula::typeset::{Claim, Math, Prose};
use crate::methods::binding::Expectation;
use crate::model::Wall;

/// One `expect` under one load.
pub struct ComparedValue<'e> {
    wall: &'e Wall,
    results: &'e MethodResults,
    pub load: usize,
    agreement: &'e Agreement,
    pub expectation: &'e Expectation,
}

/// Whether a table of comparisons names each row's wall.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WallColumn {
    Shown,
    Hidden,
}

/// The columns that a table of comparisons fills, of those that it may leave out.
struct ComparisonColumns {
    wall: bool,
    method: bool,
    source: bool,
    outcome: bool,
}

pub fn comparisons_of<'e>(
    wall: &'e Wall,
    results: &'e MethodResults,
) -> impl Iterator<Item = ComparedValue<'e>> {
    results
        .agreements()
        .map(move |(load, agreement)| ComparedValue {
            wall,
            results,
            load,
            agreement,
            expectation: &results.bound.expectations[agreement.index],
        })
}

impl ComparedValue<'_> {
    fn symbol(&self) -> Math {
        let symbol = self.results.bound.method.symbol(self.expectation.slot);
        Math::Symbol(symbol.notation.clone())
    }

    fn expected_text(&self) -> String {
        let stated = &self.expectation.stated;
        self.words_for(stated.value)
            .unwrap_or_else(|| stated.text())
    }

    fn computed_text(&self) -> String {
        let computed = self.agreement.computed;
        let words = computed.and_then(|value| self.words_for(value));
        words.unwrap_or_else(|| self.expectation.computed_text(computed))
    }

    /// The method's own words for a choice, if it gives any.
    fn words_for(&self, value: Value) -> Option<String> {
        let symbol = self.results.bound.method.symbol(self.expectation.slot);
        symbol.phrases.stated(Claim::Is(value)).map(String::from)
    }

    fn reference(&self) -> Option<&str> {
        self.expectation.source.reference.as_deref()
    }

    pub(super) fn score(&self) -> Score {
        self.agreement.score()
    }

    pub(super) fn is_assumed(&self) -> bool {
        self.expectation.source.assumed.is_some()
    }

    fn outcome(&self) -> ComparisonOutcome {
        match self.score() {
            Score::Agreed => ComparisonOutcome::Agrees,
            Score::Fitted => ComparisonOutcome::Fitted,
            Score::Discrepancy if self.is_assumed() => ComparisonOutcome::DiffersByAssumption,
            Score::Discrepancy => ComparisonOutcome::KnownDiscrepancy,
            Score::Given => ComparisonOutcome::Given,
            Score::Unexplained => match self.agreement.fault {
                Some(ExpectFault::NoteOnAgreement) => ComparisonOutcome::AgreesDespiteNote,
                Some(ExpectFault::NoteForAnotherValue) => ComparisonOutcome::DisagreesWithNote,
                Some(ExpectFault::NoNote) | None => ComparisonOutcome::Disagrees,
            },
        }
    }

    pub(super) fn beside_step(&self) -> PublishedValue {
        PublishedValue {
            symbol: self.symbol(),
            value: self.expected_text(),
            source: self.reference().unwrap_or("Expected").into(),
            outcome: self.outcome(),
            note: RichText::prose(&Prose::parse(&self.remark().unwrap_or_default())),
        }
    }

    /// Every cell of the value's row but the number of its note.
    fn row(&self, columns: &ComparisonColumns) -> Vec<GridCell> {
        let load = self.wall.loads[self.load].name().unwrap_or("");
        let outcome = GridCell {
            status: Some(self.outcome().status()),
            ..self.outcome().words().into()
        };
        vec![
            if columns.wall {
                self.wall.id.text.as_str().into()
            } else {
                GridCell::default()
            },
            if columns.method {
                self.results.bound.short_title().into()
            } else {
                GridCell::default()
            },
            self.wall.leg_id().unwrap_or("").into(),
            if self.wall.loads.len() > 1 {
                load.into()
            } else {
                GridCell::default()
            },
            Prose::math(self.symbol()).into(),
            self.computed_text().into(),
            self.expected_text().into(),
            self.difference().unwrap_or_default().into(),
            if columns.source {
                self.reference().unwrap_or("").into()
            } else {
                GridCell::default()
            },
            if columns.outcome {
                outcome
            } else {
                GridCell::default()
            },
        ]
    }

    /// How far the computed value is from the expected one, as a percentage of the latter.
    fn difference(&self) -> Option<String> {
        let computed = self.agreement.computed?.number()?;
        let expected = self.expectation.stated.value.number()?;
        let percent = 100.0 * (computed - expected) / expected.abs();
        if !percent.is_finite() {
            return None;
        }
        let sign = if percent.abs() < 0.05 {
            ""
        } else if percent < 0.0 {
            "−"
        } else {
            "+"
        };
        Some(format!("{sign}{:.1} %", percent.abs()))
    }

    /// All that the workbook says of the value, if anything.
    fn remark(&self) -> Option<String> {
        let source = &self.expectation.source;
        let mut sentences = Vec::new();
        if let Some(fitted) = &source.fitted {
            sentences.push(format!(
                "Found from the published value: {}.",
                fitted.trim_end_matches('.')
            ));
        }
        if let Some(assumed) = &source.assumed {
            sentences.push(format!(
                "Our assumption: {}.",
                assumed.trim_end_matches('.')
            ));
        }
        if let Some(pinned) = &self.expectation.pinned
            && self.agreement.fault == Some(ExpectFault::NoteForAnotherValue)
        {
            sentences.push(format!("This note was written for {}:", pinned.text()));
        }
        if let Some(note) = &source.note {
            sentences.push(note.clone());
        }
        if let Some(typed) = &source.tolerance {
            sentences.push(format!("The stated tolerance is {}.", typed.text));
        }
        if sentences.is_empty() {
            return None;
        }
        Some(sentences.join(" "))
    }
}

/// A table of values, each with how it came out.
pub fn comparisons(
    pages: &mut ChapterBuilder,
    caption: &str,
    all: &[ComparedValue],
    walls: WallColumn,
) {
    comparison_table(pages, caption, all, walls, None);
}

/// If the caption states a score that all the values have, no row repeats it.
pub fn comparison_table(
    pages: &mut ChapterBuilder,
    caption: &str,
    all: &[ComparedValue],
    walls: WallColumn,
    stated: Option<Score>,
) {
    let headers = [
        "Wall",
        "Method",
        "Leg",
        "Load",
        "Result",
        "Computed",
        "Expected",
        "Difference",
        "Source",
        "",
        "Note",
    ];
    let shared_source = shared_source(all);
    let mut grid = match shared_source {
        Some(source) => Grid::new(&format!("{caption}. Source: {source}"), &headers),
        None => Grid::new(caption, &headers),
    };
    let columns = ComparisonColumns {
        wall: walls == WallColumn::Shown,
        method: has_ambiguous_symbol(all),
        source: shared_source.is_none(),
        outcome: all.iter().any(|one| Some(one.score()) != stated),
    };
    let mut notes = IndexSet::new();
    for one in all {
        let mut row = one.row(&columns);
        if let Some(remark) = one.remark() {
            let (index, _) = notes.insert_full(remark);
            row.push((index + 1).to_string().into());
        }
        grid.rows.push(row);
    }
    pages.table(grid.without_empty_columns());
    let notes: Vec<_> = notes.iter().map(|note| Prose::parse(note)).collect();
    pages.numbered_notes(&notes);
}

/// A source that several rows all share is named once, which keeps a long list to one table.
fn shared_source<'a>(all: &'a [ComparedValue]) -> Option<&'a str> {
    let source = all.first()?.reference()?;
    let is_shared = all.len() > 1 && all.iter().all(|one| one.reference() == Some(source));
    is_shared.then_some(source)
}

/// Whether two methods give a result that is written the same way.
fn has_ambiguous_symbol(all: &[ComparedValue]) -> bool {
    let mut methods = HashMap::new();
    for one in all {
        let method = one.results.bound.name();
        if *methods.entry(one.symbol().plain()).or_insert(method) != method {
            return true;
        }
    }
    false
}

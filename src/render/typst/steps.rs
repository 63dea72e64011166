//! Steps and verdicts, with their equations packed into lines. All widths are in ems.

use std::sync::Arc;

use super::markup::Markup;
use super::math::TypstLine;
use super::regions::{RegionMarks, Regions};
use super::rows::{step_row, verdict_row};
use super::variables::{
    BlockFields, PublishedFields, StateName, StepFields, UseFields, VerdictFields,
};
use crate::document::worksheet::VerdictState;
use crate::document::{PublishedValue, StepBlock, StepForm, SymbolCitation, VerdictBlock};
use crate::render::layout::working::{
    DisplayedMath, MAX_LINES, displayed, fits_beside_title, packed, working,
};

/// The width between a step's number and the right margin.
const ROOM: f64 = 41.0;
/// What each enclosing group takes from that width.
const GROUP_INDENT: f64 = 0.75;

/// The equations that stay in a block, and those that follow it.
struct FittedEquations {
    kept: Vec<Markup>,
    overflow: Vec<Markup>,
}

/// The step, then any lines that it cannot hold. `depth` counts the groups that it is in.
pub fn step(step: StepBlock, depth: u8, regions: &mut Regions) -> Vec<BlockFields> {
    let region = regions.of_step(step.trace.as_ref(), &step.number, &step.about);
    let room = ROOM - GROUP_INDENT * f64::from(depth);
    let mut row = None;
    let equations = match step.form {
        StepForm::Worked => {
            let equations = fit_to_page(&working(&step, room));
            row = step_row(&step, room).filter(|_| equations.overflow.is_empty());
            equations
        }
        StepForm::InSymbols => {
            let each = step.equations.iter();
            FittedEquations {
                kept: each
                    .map(|one| Markup::displayed(&displayed(one, room)))
                    .collect(),
                overflow: Vec::new(),
            }
        }
    };
    let fields = StepFields {
        number: step.number,
        serial: step.serial,
        about: Markup::of(&step.about),
        remarks: Markup::of(&step.remarks),
        reference: step.reference,
        is_given: step.given.is_some(),
        reason: step.given.unwrap_or_default(),
        arguments: Markup::of(&step.arguments),
        equations: equations.kept,
        row,
        gap: Markup::of(&step.why_no_value),
        published: step.published.into_iter().map(published).collect(),
        uses: uses(&step.uses),
        region: region.clone(),
    };
    followed_by(BlockFields::Step(fields), equations.overflow, region)
}

/// The verdict, then any lines that it cannot hold.
pub fn verdict(verdict: VerdictBlock, regions: &mut Regions) -> Vec<BlockFields> {
    let region = regions.of_step(verdict.trace.as_ref(), &verdict.number, &verdict.about);
    let state = match verdict.state {
        VerdictState::Holds | VerdictState::HoldsUnfactored | VerdictState::Found => {
            StateName::Holds
        }
        VerdictState::Fails => StateName::Fails,
        VerdictState::NotDone | VerdictState::NoneFound => StateName::NotDone,
        VerdictState::InRange => StateName::InRange,
        VerdictState::OutOfRange => StateName::OutOfRange,
    };
    let equations = fit_to_page(&packed(&verdict.facts, ROOM));
    let fits_a_row = matches!(
        state,
        StateName::Holds | StateName::Fails | StateName::InRange
    ) && equations.overflow.is_empty();
    let fields = VerdictFields {
        about: Markup::of(&verdict.title()),
        state,
        word: verdict.word(),
        equations: equations.kept,
        is_short: matches!(state, StateName::Holds | StateName::Fails)
            && fits_beside_title(&verdict, ROOM),
        row: verdict_row(&verdict, ROOM).filter(|_| fits_a_row),
        cause: Markup::of(&verdict.cause),
        utilisation: verdict.utilisation_text(),
        uses: uses(&verdict.uses),
        region: region.clone(),
        tone: verdict.status(),
        number: verdict.number,
        reference: verdict.reference,
    };
    followed_by(BlockFields::Verdict(fields), equations.overflow, region)
}

fn followed_by(
    block: BlockFields,
    overflow: Vec<Markup>,
    region: Option<RegionMarks>,
) -> Vec<BlockFields> {
    let RegionMarks { start, end } = region.unwrap_or_default();
    let mut blocks = vec![block];
    for Markup(lines) in overflow {
        blocks.push(BlockFields::Text {
            body: Markup(format!("{}#pad(left: 15mm)[{lines}]{}", start.0, end.0)),
            appendix_body: None,
            keeps_with_next: false,
        });
    }
    blocks
}

fn published(value: PublishedValue) -> PublishedFields {
    PublishedFields {
        symbol: Markup::math(&value.symbol),
        value: value.value,
        source: value.source,
        verdict: value.outcome.words(),
        status: value.outcome.status(),
        note: Markup::of(&value.note),
    }
}

fn uses(uses: &[Arc<SymbolCitation>]) -> Vec<UseFields> {
    let mut fields = Vec::new();
    for one in uses {
        fields.push(UseFields {
            symbol: Markup::math(&one.symbol),
            target: one.target.clone(),
            place: one.place(),
        });
    }
    fields
}

/// Keeps as many lines as a step can hold, and gives the rest in pieces that each fit a page.
fn fit_to_page(all: &[DisplayedMath<TypstLine>]) -> FittedEquations {
    let line_count: usize = all.iter().map(|math| math.lines.len()).sum();
    if line_count <= MAX_LINES {
        return FittedEquations {
            kept: all.iter().map(Markup::displayed).collect(),
            overflow: Vec::new(),
        };
    }
    let mut pieces = Vec::new();
    for math in all {
        let count = math.lines.len().div_ceil(MAX_LINES);
        for (index, lines) in math.lines.chunks(MAX_LINES).enumerate() {
            let open = if index == 0 { "$ " } else { "$ &" };
            let close = if index + 1 == count { "  $" } else { " $" };
            pieces.push(Markup(format!(
                "{open}{}{close}",
                TypstLine::join(lines).trim_start()
            )));
        }
    }
    let overflow = pieces.split_off(1);
    FittedEquations {
        kept: pieces,
        overflow,
    }
}

//! Finds the lowest way to set a step or a verdict in a submission: with its description beside its working, or
//! above it. All widths and heights are in ems.

use serde::Serialize;

use super::markup::Markup;
use crate::document::{RichText, StepBlock, VerdictBlock};
use crate::formula::typeset::{Equation, Math};
use crate::render::layout::columns::BOLD;
use crate::render::layout::equation_lines::{BRACKET, INDENT, MathLine, Piece};
use crate::render::layout::metrics::width;
use crate::render::layout::working::{self, DisplayedMath, MAX_LINES};

/// How much wider a row is than the room of a displayed equation, which is indented and set a little smaller.
const OUTDENT: f64 = 6.0;
/// The same for a working that stands below its description.
const OUTDENT_BELOW: f64 = 2.0;
/// The description's usual width, with the gap after it, so that the equations of most rows start in line.
const USUAL_DESCRIPTION: f64 = 16.5;
/// Its width where it is long and the working is short.
const WIDE_DESCRIPTION: f64 = 26.0;
const NARROWEST_DESCRIPTION: f64 = 9.0;
/// A longer reference wraps, if the working needs the room.
const WIDEST_REFERENCE: f64 = 8.0;
/// The width of a verdict's utilisation and word.
const VERDICT_WORD: f64 = 6.0;
const GAP: f64 = 1.0;
/// The sizes of a description's type and a reference's, over that of the equations.
const DESCRIPTION_SIZE: f64 = 0.95;
const REFERENCE_SIZE: f64 = 0.85;
/// The height of a line of words, with the space below it.
const TEXT_LINE: f64 = 1.2;
/// The height of mathematics with no fraction in it.
const FLAT: f64 = 0.85;
/// The space below a line of mathematics.
const LEADING: f64 = 0.5;
/// What each line after the first counts for besides, since a working on one line is the easiest to read.
const BREAK: f64 = 0.25;
/// What a less usual arrangement must save to be chosen.
const LEAST_SAVING: f64 = 0.35;

/// A step or a verdict as a submission sets it.
#[derive(Serialize)]
pub struct RowFields {
    /// The width of the equations' column. Zero if they stand below the description.
    working: f64,
    /// For a step's reference, or a verdict's utilisation and word. Zero if the reference stands at the end of the
    /// working's first line, because later lines run on under it.
    margin: f64,
    equations: Vec<Markup>,
    remarks: Markup,
}

/// A line of mathematics that is only measured.
#[derive(Default)]
struct MeasuredLine {
    width: f64,
    height: f64,
    /// Where the later lines of its equation start.
    alignment: f64,
    /// Whether it is the rest of a formula that was too long for a line.
    runs_on: bool,
}

impl MathLine for MeasuredLine {
    fn push(&mut self, piece: Piece) {
        match piece {
            Piece::Math(math) | Piece::Exponent(math) => {
                self.width += math.width();
                self.height = self.height.max(height(math));
            }
            Piece::Sign(sign) => self.width += sign.width(),
            Piece::Bracket(_) => self.width += BRACKET,
            Piece::Indent => {
                self.width += INDENT;
                self.runs_on = true;
            }
            Piece::Gap => self.width += working::GAP,
            Piece::Alignment => self.alignment = self.width,
        }
    }
}

fn height(math: &Math) -> f64 {
    match math {
        Math::Row(items) => items.iter().map(height).fold(FLAT, f64::max),
        Math::Fraction(parts) => 0.75 * (height(&parts[0]) + height(&parts[1])) + 1.0,
        Math::Power(parts) => height(&parts[0]),
        Math::Root(_, inner)
        | Math::Fenced(_, inner)
        | Math::Governing(inner)
        | Math::Bold(inner) => height(inner),
        _ => FLAT,
    }
}

/// Equations that are fitted to some room.
struct MeasuredWorking {
    room: f64,
    /// Where each line ends.
    ends: Vec<f64>,
    /// A formula that is broken is hard to read, so each such break counts as one more line.
    height: f64,
}

impl MeasuredWorking {
    fn of(all: &[DisplayedMath<MeasuredLine>], room: f64) -> Self {
        let mut ends = Vec::new();
        let mut height = 0.0;
        for math in all {
            for (index, line) in math.lines.iter().enumerate() {
                let start = if index == 0 {
                    0.0
                } else {
                    math.lines[0].alignment
                };
                ends.push(start + line.width);
                height += line.height + LEADING;
                if ends.len() > 1 {
                    height += BREAK;
                }
                if line.runs_on {
                    height += TEXT_LINE;
                }
            }
        }
        Self { room, ends, height }
    }
}

/// One way to set a description and its working.
#[derive(Clone, Copy)]
struct Arrangement {
    working: f64,
    margin: f64,
    /// What the equations are fitted to.
    room: f64,
    height: f64,
}

/// What stands at the right of a row.
#[derive(Clone, Copy)]
struct Margin {
    /// The width of its column. Zero if it shares the working's first line.
    column: f64,
    /// The width that it needs on one line.
    needed: f64,
}

/// `room` is the width of a displayed equation. `None` if the step has more than a description and its working.
pub fn step_row(step: &StepBlock, room: f64) -> Option<RowFields> {
    if !step.is_plain() {
        return None;
    }
    let step = step.in_brief();
    let usual = lowest_for_step(&step, room)?;
    if let Some(shorter) = with_facts_as_remark(&step)
        && let Some(lower) = lowest_for_step(&shorter, room)
        && lower.height + LEAST_SAVING < usual.height
    {
        return Some(step_fields(&shorter, lower));
    }
    Some(step_fields(&step, usual))
}

fn step_fields(step: &StepBlock, chosen: Arrangement) -> RowFields {
    let equations = working::working(step, chosen.room);
    RowFields {
        working: hundredths(chosen.working),
        margin: hundredths(chosen.margin),
        equations: equations.iter().map(Markup::displayed).collect(),
        remarks: Markup::of(&step.remarks),
    }
}

fn lowest_for_step(step: &StepBlock, room: f64) -> Option<Arrangement> {
    let description =
        (width(&step.about.plain()) + width(&step.remarks.plain())) * DESCRIPTION_SIZE;
    let needed = if step.reference.is_empty() {
        0.0
    } else {
        width(&step.reference) * REFERENCE_SIZE + GAP
    };
    let mut columns = vec![needed, needed.min(WIDEST_REFERENCE + GAP), 0.0];
    columns.dedup();
    let measure = |room| MeasuredWorking::of(&working::working(step, room), room);
    let mut all = Vec::new();
    for column in columns {
        all.extend(beside(
            description,
            Margin { column, needed },
            room,
            measure,
        ));
    }
    all.extend(below(description + needed, room, measure));
    lowest(all)
}

/// The step with the short facts that chose its formula moved into its description, if it has such facts.
fn with_facts_as_remark(step: &StepBlock) -> Option<StepBlock> {
    let has_formula = step.equations.iter().any(|one| one.links().len() > 1);
    let fits_in_text = |fact: &Equation| {
        let mut parts = fact.parts();
        parts.all(|part| height(part) <= FLAT && part.width() <= NARROWEST_DESCRIPTION - GAP)
    };
    if step.facts.is_empty() || !has_formula || !step.facts.iter().all(fits_in_text) {
        return None;
    }
    let facts = RichText::join(["since".into(), RichText::equations(&step.facts)], " ");
    Some(StepBlock {
        facts: Vec::new(),
        remarks: RichText::join([facts, step.remarks.clone()], "; "),
        ..step.clone()
    })
}

/// `None` if the verdict is lower with its facts below its title.
pub fn verdict_row(verdict: &VerdictBlock, room: f64) -> Option<RowFields> {
    if !verdict.cause.is_empty() {
        return None;
    }
    let title = width(&verdict.title().plain()) * DESCRIPTION_SIZE * BOLD;
    let description = title + width(&verdict.reference) * REFERENCE_SIZE;
    let margin = Margin {
        column: VERDICT_WORD,
        needed: VERDICT_WORD,
    };
    let measure = |room| MeasuredWorking::of(&working::packed(&verdict.facts, room), room);
    let mut all = beside(description, margin, room, measure);
    all.extend(below(description + VERDICT_WORD, room, measure));
    let chosen = lowest(all).filter(|chosen| chosen.working > 0.0)?;
    let equations = working::packed(&verdict.facts, chosen.room);
    Some(RowFields {
        working: hundredths(chosen.working),
        margin: VERDICT_WORD,
        equations: equations.iter().map(Markup::displayed).collect(),
        remarks: Markup(String::new()),
    })
}

/// The ways to set the working beside the description, the most usual first.
fn beside(
    description: f64,
    margin: Margin,
    room: f64,
    measure: impl Fn(f64) -> MeasuredWorking,
) -> Vec<Arrangement> {
    let across = room + OUTDENT - margin.column;
    let shares_first_line = margin.column == 0.0 && margin.needed > 0.0;
    let margin_height = if margin.column > 0.0 {
        (margin.needed / margin.column).ceil() * TEXT_LINE
    } else {
        0.0
    };
    let mut all = Vec::new();
    for (least, most) in [
        (USUAL_DESCRIPTION, USUAL_DESCRIPTION),
        (NARROWEST_DESCRIPTION, USUAL_DESCRIPTION),
        (USUAL_DESCRIPTION, WIDE_DESCRIPTION),
    ] {
        let mut fitted = measure(across - least);
        if shares_first_line {
            let [first, _, ..] = &mut fitted.ends[..] else {
                continue;
            };
            *first += margin.needed;
        }
        let Some(widest) = fitted.ends.iter().copied().reduce(f64::max) else {
            continue;
        };
        let column = (across - widest).min(most);
        if column >= least && fitted.ends.len() <= MAX_LINES {
            let description_height = (description / (column - GAP)).ceil() * TEXT_LINE;
            all.push(Arrangement {
                working: across - column,
                margin: margin.column,
                room: fitted.room,
                height: fitted.height.max(description_height).max(margin_height),
            });
        }
    }
    all
}

/// The working below a head of this width.
fn below(head: f64, room: f64, measure: impl Fn(f64) -> MeasuredWorking) -> Option<Arrangement> {
    let fitted = measure(room + OUTDENT_BELOW);
    (fitted.ends.len() <= MAX_LINES).then(|| Arrangement {
        working: 0.0,
        margin: 0.0,
        room: fitted.room,
        height: (head / (room + OUTDENT)).ceil() * TEXT_LINE + fitted.height,
    })
}

/// Of arrangements that are about as low, the first.
fn lowest(all: Vec<Arrangement>) -> Option<Arrangement> {
    let least = all.iter().map(|one| one.height).reduce(f64::min)?;
    all.into_iter()
        .find(|one| one.height <= least + LEAST_SAVING)
}

fn hundredths(ems: f64) -> f64 {
    (ems * 100.0).round() / 100.0
}

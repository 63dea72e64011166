//! Packs the equations of a step or a verdict into lines. All widths are in ems.

use super::equation_lines::{MathLine, Piece, lines};
use crate::document::{StepBlock, VerdictBlock};
use crate::formula::typeset::Equation;

/// The space between two equations on one line.
pub const GAP: f64 = 2.5;
/// A step is kept whole on one page, so lines past this many follow it as blocks of their own.
pub const MAX_LINES: usize = 14;
/// The width of a verdict's utilisation and word.
const VERDICT_WORD: f64 = 8.0;

/// One displayed equation, or several short ones side by side.
pub struct DisplayedMath<L> {
    pub lines: Vec<L>,
    /// The width that it would have on one line.
    width: f64,
}

/// The facts that chose a step's case, then its equations. A short last fact leads into a short equation.
pub fn working<L: MathLine>(step: &StepBlock, room: f64) -> Vec<DisplayedMath<L>> {
    let mut apart = packed(&step.facts, room);
    apart.append(&mut packed(&step.equations, room));
    if let ([others @ .., last], [equation]) = (&step.facts[..], &step.equations[..]) {
        let joined = last.clone().then("so", equation.clone());
        if joined.width() <= room {
            let together = packed(&[others, &[joined]].concat(), room);
            if together.len() < apart.len() {
                return together;
            }
        }
    }
    apart
}

pub fn displayed<L: MathLine>(equation: &Equation, room: f64) -> DisplayedMath<L> {
    DisplayedMath {
        lines: lines(equation, room),
        width: equation.width(),
    }
}

/// Displays equations, with short ones sharing a line.
pub fn packed<L: MathLine>(equations: &[Equation], room: f64) -> Vec<DisplayedMath<L>> {
    let mut all: Vec<DisplayedMath<L>> = Vec::new();
    for equation in equations {
        let width = equation.width();
        match all.last_mut() {
            Some(last) if last.width + GAP + width <= room => {
                last.lines[0].push(Piece::Gap);
                last.lines[0].push_equation(equation);
                last.width = last.width + GAP + width;
            }
            _ => all.push(displayed(equation, room)),
        }
    }
    all
}

pub fn fits_beside_title(verdict: &VerdictBlock, room: f64) -> bool {
    let [only] = &verdict.facts[..] else {
        return false;
    };
    let letters = verdict.about.plain().chars().count() + verdict.reference.chars().count();
    only.width() + 0.5 * letters as f64 <= room - VERDICT_WORD
}

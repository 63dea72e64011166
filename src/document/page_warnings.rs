//! A workbook's warnings as a report words them.

use indexmap::IndexMap;

use super::rich_text::RichText;
use super::tree::CoverWarning;
use crate::formula::typeset::{Math, Prose};
use crate::results::{Evaluation, StaleGiven};
use crate::source::{Warning, WarningKind};

/// A warning of a given value names no more walls than this.
const MAX_WALLS: usize = 8;

impl From<&Warning> for CoverWarning {
    fn from(warning: &Warning) -> Self {
        Self {
            kind: warning.kind,
            body: RichText::message(&warning.text),
        }
    }
}

/// A value may be given on purpose, so the report that is issued says so in symbols, once for each step.
/// The other warnings ask the author to change the workbook, and so name its lines and keys.
pub fn page_warnings(evaluation: &Evaluation) -> Vec<CoverWarning> {
    let mut of_givens = Some(given_warnings(&evaluation.stale_givens));
    let mut warnings = Vec::new();
    for warning in &evaluation.warnings {
        if warning.kind == WarningKind::StaleGiven {
            warnings.extend(of_givens.take().unwrap_or_default());
        } else {
            warnings.push(warning.into());
        }
    }
    warnings
}

fn given_warnings(stale: &[StaleGiven]) -> Vec<CoverWarning> {
    let mut by_step: IndexMap<_, Vec<_>> = IndexMap::new();
    for one in stale {
        let step = (&one.method, one.symbol.plain());
        by_step.entry(step).or_default().push(one);
    }
    by_step.values().map(|all| given_warning(all)).collect()
}

/// `all` are of one step of one method.
fn given_warning(all: &[&StaleGiven]) -> CoverWarning {
    let mut text = "is used, and differs from what its step computes.".to_string();
    for one in all.iter().take(MAX_WALLS) {
        text += &format!(" {}", on_wall(one));
    }
    if all.len() > MAX_WALLS {
        text += &format!(" The JSON has {} more.", all.len() - MAX_WALLS);
    }
    let sentence = Prose::text(format!("{}: the given", all[0].method))
        .then(" ", &Prose::math(Math::Symbol(all[0].symbol.clone())))
        .then(" ", &Prose::text(text));
    CoverWarning {
        kind: WarningKind::StaleGiven,
        body: RichText::prose(&sentence),
    }
}

fn on_wall(stale: &StaleGiven) -> String {
    let others = match stale.other_walls {
        0 => String::new(),
        count => format!(", the furthest off of {} walls", count + 1),
    };
    let under = match &stale.load {
        Some(load) => format!(" under load {load}"),
        None => String::new(),
    };
    format!(
        "Wall {}{others}: {} in place of {}{under}.",
        stale.wall, stale.given, stale.computed
    )
}

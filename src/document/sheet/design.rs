//! The table of a sheet that says what is built, and what the author has chosen or overridden.

use indexmap::IndexMap;

use super::names::named_once;
use crate::document::grid::{Grid, GridCell};
use crate::document::plan_lengths::PlanLengths;
use crate::document::wall_design::{BarSet, WallDesign, by, percentage};
use crate::engine::Status;
use crate::formula::typeset::Prose;
use crate::methods::binding::BoundMethod;
use crate::model::{OptionSource, Wall};
use crate::quantity::{System, Written};
use crate::results::WallResults;
use crate::wording::{marked_title, option_phrase, value_phrase};

/// The inputs of a wall that its other rows give.
const SHOWN_ELSEWHERE: [&str; 4] = ["length", "thickness", "concrete.fc", "concrete.fcu"];

pub fn design_table(wall: &Wall, results: &WallResults, system: System) -> Grid {
    let design = WallDesign::of(wall);
    let lengths = PlanLengths::new(system);
    let mut grid = Grid::new("", &["Design", ""]);
    grid.ends_in_prose = true;
    let suites = results
        .suites
        .iter()
        .filter_map(|suite| suite.heads().next());
    let suites: Vec<_> = suites.map(|head| marked_title(head)).collect();
    let methods = named_once(&Vec::from_iter(results.methods()));
    for (title, text) in [
        ("Code", Prose::text(suites.join("; "))),
        ("Methods", Prose::text(methods.join("; "))),
        ("Place", Prose::text(place(wall))),
        ("Size", Prose::text(size(&design, &lengths))),
        ("Concrete", Prose::text(concrete(&design, system))),
        ("Vertical", steel(&design.vertical, &lengths, system)),
        ("Horizontal", steel(&design.horizontal, &lengths, system)),
        ("Ends", steel(&design.ends, &lengths, system)),
        ("Hoops", steel(&design.hoops, &lengths, system)),
        ("Other inputs", other_inputs(wall, system)),
        ("Assumed", assumed(wall)),
        ("Options", options(results)),
    ] {
        if !text.is_empty() {
            grid.rows.push(vec![
                title.into(),
                GridCell {
                    is_words: true,
                    ..text.into()
                },
            ]);
        }
    }
    let givens = givens(results);
    if !givens.is_empty() {
        let title = GridCell {
            status: Some(Status::Incomplete),
            .."GIVEN".into()
        };
        grid.rows.push(vec![title, givens.into()]);
    }
    grid
}

fn place(wall: &Wall) -> String {
    let mut parts = Vec::new();
    parts.extend(wall.pier.as_ref().map(|pier| format!("Pier {pier}")));
    let storeys: Vec<_> = wall.storeys.iter().map(|storey| &*storey.text).collect();
    match storeys[..] {
        [] => {}
        [only] => parts.push(format!("storey {only}")),
        _ => parts.push(format!("storeys {}", storeys.join(", "))),
    }
    parts.join(", ")
}

fn size(design: &WallDesign, lengths: &PlanLengths) -> String {
    let outline = format!("{}\u{a0}{}", by(design.outline, lengths), lengths.unit);
    if design.legs.is_empty() {
        return outline;
    }
    let mut legs = Vec::new();
    for (number, leg) in (1..).zip(&design.legs) {
        let size = by([leg.length, leg.thickness], lengths);
        legs.push(format!("({number})\u{a0}{} {size}", leg.id));
    }
    format!("{outline} overall. Legs: {}", legs.join("; "))
}

fn concrete(design: &WallDesign, system: System) -> String {
    let mut parts = Vec::new();
    for (strength, specimen) in [
        (&design.cylinder_strength, "cylinder"),
        (&design.cube_strength, "cube"),
    ] {
        parts.extend(
            strength
                .as_ref()
                .map(|one| format!("{} {specimen} strength", shown(one, system))),
        );
    }
    parts.join(", ")
}

fn steel(sets: &[BarSet], lengths: &PlanLengths, system: System) -> Prose {
    let each: Vec<_> = sets
        .iter()
        .map(|set| bar_phrase(set, lengths, system))
        .collect();
    Prose::text(each.join("; "))
}

/// As in "Ø16 at 200 mm, 2 layers, yield 420 MPa".
fn bar_phrase(set: &BarSet, lengths: &PlanLengths, system: System) -> String {
    let unit = &lengths.unit;
    let mut bars = Vec::new();
    let size = set.size(lengths);
    let ratio = set.ratio.map(percentage);
    match (set.count, &size) {
        (Some(count), Some(size)) => bars.push(format!("{count}\u{a0}{size}")),
        (count, _) => {
            bars.extend(count.map(|count| format!("{count}\u{a0}bars,")));
            bars.extend(size.clone().or(ratio.clone()));
        }
    }
    bars.extend(
        set.spacing
            .map(|spacing| format!("at\u{a0}{}\u{a0}{unit}", lengths.bare(spacing))),
    );
    bars.extend(
        set.zone
            .map(|zone| format!("in\u{a0}{}\u{a0}{unit}", by(zone, lengths))),
    );
    let mut parts = vec![bars.join(" ")];
    parts.extend(size.and(ratio));
    if let Some(layers) = set.layers {
        let noun = if layers > 1.0 { "layers" } else { "layer" };
        parts.push(format!("{layers}\u{a0}{noun}"));
    }
    if let Some([along, across]) = set.hoop_legs {
        parts.push(format!("{along}\u{a0}legs along and {across}\u{a0}across"));
    }
    parts.extend(
        set.yield_strength
            .as_ref()
            .map(|fy| format!("yield\u{a0}{}", shown(fy, system))),
    );
    parts.retain(|part| !part.is_empty());
    match &set.places[..] {
        [] => parts.join(", "),
        places => format!("{} ({})", parts.join(", "), places.join(", ")),
    }
}

/// The heights, the edge distance and the like. The finer properties of the steel are left to the chapter.
fn other_inputs(wall: &Wall, system: System) -> Prose {
    let mut parts = Vec::new();
    for (key, input) in wall.inputs.iter() {
        let is_of_whole_wall = !key.path.contains('.') || key.path.starts_with("concrete.");
        if is_of_whole_wall && !SHOWN_ELSEWHERE.contains(&key.path.as_str()) {
            parts.push(format!("{} {}", key.about, shown(&input.written, system)));
        }
    }
    Prose::text(parts.join("; "))
}

fn assumed(wall: &Wall) -> Prose {
    let names: Vec<_> = wall.assumed.iter().map(|one| &*one.key.about).collect();
    Prose::text(names.join("; "))
}

/// Each option that the workbook states, once.
fn options(results: &WallResults) -> Prose {
    let methods = results.methods().map(|method| &method.bound);
    let mut phrases = IndexMap::new();
    for bound in results.suite_heads().chain(methods) {
        for option in &bound.options {
            if option.source == OptionSource::Author {
                let phrase = option_phrase(&bound.method, option);
                phrases.insert(phrase.plain().clone(), phrase);
            }
        }
    }
    joined(phrases.values())
}

/// Each value that stands in place of a step, with the author's reason.
fn givens(results: &WallResults) -> Prose {
    let mut phrases = IndexMap::new();
    for method in results.methods() {
        let BoundMethod { givens, .. } = &method.bound;
        for given in givens {
            let value = value_phrase(method.bound.method.symbol(given.slot), &given.stated);
            let mut text = String::new();
            if let Some(load) = &given.load {
                text += &format!(" under {}", load.text);
            }
            if let Some(leg) = &given.leg {
                text += &format!(" in leg {}", leg.text);
            }
            if let Some(reason) = &given.reason {
                text += &format!(" ({reason})");
            }
            let phrase = value.then("", &Prose::text(text));
            phrases.insert(phrase.plain().clone(), phrase);
        }
    }
    joined(phrases.values())
}

fn joined<'p>(phrases: impl Iterator<Item = &'p Prose>) -> Prose {
    phrases.fold(Prose::default(), |all, phrase| all.then("; ", phrase))
}

/// A typed value in the report's units, which does not break.
fn shown(written: &Written, system: System) -> String {
    written.in_system(system).to_string().replace(' ', "\u{a0}")
}

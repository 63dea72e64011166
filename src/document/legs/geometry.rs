//! The section on a core's legs: the rule of sharing, the geometry that it reads, and each leg as a wall.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use indexmap::IndexMap;

use crate::document::builder::ChapterBuilder;
use crate::document::defaults::Defaults;
use crate::document::grid::{Grid, GridCell};
use crate::document::note_title::NoteTitle;
use crate::document::repeats::PrintedSteps;
use crate::document::rich_text::RichText;
use crate::document::step_trace::{StepSubject, TracedItem};
use crate::document::steps::SymbolCitation;
use crate::document::tree::Block;
use crate::document::worksheet::{StepWriter, Worksheet};
use crate::engine::{Run, WallState};
use crate::formula::Slot;
use crate::formula::typeset::{Math, Prose};
use crate::methods::binding::BoundMethod;
use crate::methods::{GEOMETRY_SYMBOLS, GeometryValue, Role, Symbol, base};
use crate::model::core::{TorsionPath, Webs};
use crate::model::{End, Group, Load, Wall};

/// Where each symbol of a leg is printed, by the leg's id.
pub type LegSymbols = HashMap<String, HashMap<Slot, Arc<SymbolCitation>>>;

/// The tables that sum a load over the legs read these, whatever the methods do.
const ALWAYS_SHOWN: [&str; 4] = ["u_x_leg", "u_y_leg", "x_leg", "y_leg"];

/// The terms of each sum that the sharing reads.
const TERMS: [(&str, &[&str]); 7] = [
    ("A_webs", &["A_w_leg"]),
    ("A_xx_core", &["A_w_leg"]),
    ("A_yy_core", &["A_w_leg"]),
    ("x_webs", &["A_w_leg"]),
    ("y_webs", &["A_w_leg"]),
    ("J_webs", &["A_w_leg", "r_leg", "x_webs", "y_webs"]),
    ("A_cell", &["l_q_leg", "r_leg"]),
];

/// `used` holds the symbols that the methods on the legs rest on.
pub fn legs_section(
    pages: &mut ChapterBuilder,
    core: &Wall,
    legs: &[&Wall],
    used: &BTreeSet<Slot>,
    printed: &mut PrintedSteps,
) -> LegSymbols {
    let number = pages.section("The legs and their shares").number.clone();
    pages.text(RichText::prose(&Prose::parse(&rule(legs[0]))));
    let mut sheets: Vec<_> = legs
        .iter()
        .map(|leg| Worksheet::of_wall(leg, End::Start, used, pages.system))
        .collect();
    let mut shown: BTreeSet<Slot> = ALWAYS_SHOWN.iter().map(|name| base().slot(name)).collect();
    for sheet in &sheets {
        shown.extend(&sheet.wall_slots);
    }
    for (sum, terms) in TERMS {
        if shown.contains(&base().slot(sum)) {
            shown.extend(terms.iter().map(|name| base().slot(name)));
        }
    }
    value_tables(pages, core, legs, &shown);
    for leg in legs {
        if let Some(id) = leg.leg_id()
            && !leg.remarks.is_empty()
        {
            let text = format!("Leg {id}: {}", leg.remarks.join(" "));
            pages.note(NoteTitle::Note, RichText::text(&text));
        }
    }

    let mut common = pages.printed_symbols.clone();
    for slot in &shown {
        let symbol = &base().symbols[slot.0];
        if symbol.role == Role::Geometry {
            let citation = SymbolCitation {
                symbol: Math::Symbol(symbol.notation.clone()),
                target: number.clone(),
                origin: None,
            };
            common.insert(*slot, Arc::new(citation));
        }
    }
    let mut alike: IndexMap<Vec<String>, Vec<usize>> = IndexMap::new();
    for (index, sheet) in sheets.iter().enumerate() {
        alike
            .entry(sheet.equations_in_plain_text())
            .or_default()
            .push(index);
    }
    let mut symbols = LegSymbols::new();
    for group in alike.values() {
        pages.printed_symbols = common.clone();
        let ids: Vec<_> = group
            .iter()
            .filter_map(|index| legs[*index].leg_id())
            .collect();
        pages.subject = Some(StepSubject::Leg(group[0]));
        properties(pages, &ids, &mut sheets[group[0]], printed);
        for (index, id) in group.iter().zip(ids) {
            pages.record_inputs(&sheets[*index]);
            symbols.insert(id.into(), pages.printed_symbols.clone());
        }
    }
    symbols
}

fn rule(leg: &Wall) -> String {
    let Some(of_core) = &leg.leg else {
        return String::new();
    };
    let shear = match of_core.sharing.webs {
        Webs::Parallel { .. } => {
            "The legs share a shear along them by web area, and carry none across them."
        }
        Webs::Crossing(areas) if areas.xy == 0.0 => {
            "The legs share each shear by their web areas along it."
        }
        Webs::Crossing(_) => {
            "The legs share each shear as springs in their own planes, each as stiff as its web area."
        }
    };
    let torsion = match of_core.sharing.torsion {
        TorsionPath::Flow { .. } => "A torsion is carried by shear flow round the closed section.",
        TorsionPath::Couples { .. } => {
            "A torsion about the centre of the webs is carried by couples, each leg’s force going by its web area \
             times its lever arm."
        }
        TorsionPath::None => {
            "Their lines meet at one point, so they carry no torsion about it: a stated torsion must be small enough \
             to neglect."
        }
    };
    format!(
        "Each leg is checked as a straight wall, out to out, so a corner belongs to both its legs. Its axial force \
         and moment are those of the elastic stresses on the gross section of the core. {shear} {torsion} Positions \
         are measured from the gross centroid. A leg’s shear is positive from its start to its end."
    )
}

/// The values that no step derives: those of the whole core, and then those of each leg.
fn value_tables(pages: &mut ChapterBuilder, core: &Wall, legs: &[&Wall], shown: &BTreeSet<Slot>) {
    let columns: Vec<_> = legs
        .iter()
        .map(|leg| underived_values(leg, shown, pages))
        .collect();
    let stated = underived_values(core, shown, pages);
    let mut of_core = Grid::new("The whole core", &["Property", "", "Value"]);
    let mut headers = vec!["Property", ""];
    headers.extend(legs.iter().filter_map(|leg| leg.leg_id()));
    let mut of_legs = Grid::new(
        "Each leg as a straight wall. Its other inputs are those of the core",
        &headers,
    );
    for slot in shown {
        let symbol = &base().symbols[slot.0];
        let values: Vec<_> = columns.iter().map(|column| column.get(slot)).collect();
        if values.iter().all(Option::is_none) {
            continue;
        }
        let twin = base().twin(*slot);
        let ends_agree = twin != *slot
            && columns
                .iter()
                .all(|column| column.get(slot) == column.get(&twin));
        let is_input_of_core = matches!(symbol.role, Role::Input(_))
            && (ends_agree || twin == *slot)
            && values.iter().all(|value| *value == stated.get(slot));
        if is_input_of_core || (ends_agree && twin < *slot) {
            continue;
        }
        let about = if ends_agree {
            symbol.about.then(" ", &Prose::text("(both ends)"))
        } else {
            description(symbol)
        };
        let mut notation = symbol.notation.clone();
        if !ends_agree && let Some(side) = symbol.side {
            notation = notation.with_subscript(side.end(End::Start).word());
        }
        let mut row: Vec<GridCell> = vec![about.into(), Prose::math(Math::Symbol(notation)).into()];
        let cells = values.into_iter().enumerate();
        let cells = cells.map(|(leg, value)| value_cell(value, leg, *slot));
        if is_of_whole_core(symbol) {
            row.extend(cells.take(1));
            of_core.rows.push(row);
        } else {
            row.extend(cells);
            of_legs.rows.push(row);
        }
    }
    pages.table(of_core.without_empty_columns());
    pages.table(of_legs);
}

fn value_cell(value: Option<&String>, leg: usize, slot: Slot) -> GridCell {
    let Some(value) = value else {
        return "".into();
    };
    let trace = StepSubject::Leg(leg).with(TracedItem::Symbols(vec![slot]));
    GridCell {
        trace: Some(Arc::new(trace)),
        ..value.as_str().into()
    }
}

fn underived_values(
    leg: &Wall,
    shown: &BTreeSet<Slot>,
    pages: &ChapterBuilder,
) -> HashMap<Slot, String> {
    let state = WallState::new(leg, End::Start);
    let no_load = Load::default();
    let run = Run::new(BoundMethod::blank(), &state, &no_load);
    let writer = StepWriter::new(&run, pages.system);
    let derived: BTreeSet<Slot> = state
        .events
        .iter()
        .flat_map(|event| event.step.defines())
        .collect();
    let mut values = HashMap::new();
    for slot in shown.difference(&derived) {
        if state.cells[slot.0].is_ok()
            && !is_same_for_every_leg(&base().symbols[slot.0])
            && let Some(written) = writer.written(*slot)
        {
            values.insert(*slot, written.to_string());
        }
    }
    values
}

/// The core's own inputs already show these.
fn is_same_for_every_leg(symbol: &Symbol) -> bool {
    let Role::Input(key) = symbol.role else {
        return false;
    };
    key.group == Group::Test
        || key.path.starts_with("concrete.")
        || ["height", "clear_height", "shear_span"].contains(&key.path.as_str())
}

fn is_of_whole_core(symbol: &Symbol) -> bool {
    let mut all = GEOMETRY_SYMBOLS.iter();
    all.any(|one| one.name == symbol.name && matches!(one.value, GeometryValue::OfCore(_)))
}

fn description(symbol: &Symbol) -> Prose {
    match symbol.side {
        Some(side) => {
            let end = format!("({})", side.end(End::Start).word());
            symbol.about.then(" ", &Prose::text(end))
        }
        None => symbol.about.clone(),
    }
}

/// The steps that derive the properties of some legs that are alike.
fn properties(
    pages: &mut ChapterBuilder,
    ids: &[&str],
    sheet: &mut Worksheet,
    printed: &mut PrintedSteps,
) {
    if sheet.lines.is_empty() {
        return;
    }
    let noun = if ids.len() == 1 { "leg" } else { "legs" };
    pages.push(Block::Heading {
        body: RichText::text(&format!("Properties of {noun} {}", ids.join(", "))),
    });
    pages.record_inputs(sheet);
    Defaults::take_from(sheet).table(pages);
    printed.print_plainly(pages, sheet);
}

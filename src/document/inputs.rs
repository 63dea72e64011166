//! A wall's inputs, echoed as typed, with where they were read.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::builder::ChapterBuilder;
use super::conversions::conversions_sentence;
use super::core_bars::{bars_by_group, listed_bars};
use super::core_inputs::{leg_steel, leg_table, section_properties};
use super::defaults::Defaults;
use super::grid::{Grid, GridCell, GridColumn};
use super::note_title::NoteTitle;
use super::printed_forms::PrintedForms;
use super::rich_text::RichText;
use super::step_trace::{StepSubject, TracedItem, TypedTable};
use super::tree::Audience;
use crate::formula::typeset::{Math, Notation, Prose};
use crate::model::{Assumption, Bar, End, Group, Input, Inputs, Key, LoadKind, Wall};
use crate::quantity::System;
use crate::source::Origin;

/// All that is stated of a wall but its loads, and what is taken for the rest.
pub fn inputs(pages: &mut ChapterBuilder, wall: &Wall, defaults: &Defaults) {
    sizes_and_materials(pages, wall, defaults);
    pages.note(NoteTitle::Note, RichText::text(&wall.remarks.join(" ")));
    if let Some(core) = &wall.core {
        pages.table(leg_table(core, pages.system).traced_as(TypedTable::Legs));
        pages.table(leg_steel(core, pages.system).traced_as(TypedTable::LegSteel));
        pages.table(listed_bars(core, pages.system).traced_as(TypedTable::CoreBars));
        pages.table(bars_by_group(core, pages.system));
        pages.table(section_properties(core, pages.system));
    }
    let caption = "Vertical bars, from the start. They replace any other vertical steel above";
    pages.table(bar_table(caption, &wall.bars, pages.system).traced_as(TypedTable::Bars));
    let caption = "Inserts, which act in compression only";
    pages.table(bar_table(caption, &wall.inserts, pages.system).traced_as(TypedTable::Inserts));
    if !wall.protocol.is_empty() {
        let mut levels = Vec::new();
        for level in &wall.protocol {
            levels.push(format!("{} × {}", level.cycles, level.drift.written));
        }
        let text = format!("Cycles × drift: {}.", levels.join(", "));
        pages.note(NoteTitle::Protocol, RichText::text(&text));
    }
    if let Some(record) = &wall.record {
        let text = format!(
            "{} points from {}.",
            record.points.len(),
            record.origin.file_name()
        );
        pages.note(NoteTitle::Record, RichText::text(&text));
    }
    for doubt in &wall.doubts {
        let text = format!("It cannot pass, since {doubt}.");
        pages.warning(NoteTitle::NotRead, RichText::message(&text));
    }
}

/// The sizes and materials that are stated, a row each.
pub fn stated_table(wall: &Wall, system: System) -> Grid {
    let has_equal_ends = wall.has_equal_ends();
    let mut grid = Grid::new("", &["Input", "", "Value"]);
    let mut forms = PrintedForms::default();
    for (key, input) in wall.stated_inputs().iter() {
        let (about, name) = match key.group {
            Group::Boundary(Some(End::End)) if has_equal_ends => continue,
            Group::Boundary(Some(end)) if !has_equal_ends => (
                format!("{} ({})", key.about, end.word()),
                symbol_at_end(key, end),
            ),
            _ => (key.about.to_string(), symbol(key)),
        };
        let mut value = forms.value(key, input, system);
        if is_assumed(wall, key) {
            value += " †";
        }
        grid.rows.push(vec![
            about.into(),
            name.into(),
            GridCell::input(value, &input.origin),
        ]);
    }
    if let Some(angle) = &wall.pier_angle {
        grid.rows.push(vec![
            "From x to the pier’s axis 2".into(),
            "".into(),
            GridCell::input(angle.written.to_string(), &angle.origin),
        ]);
    }
    grid
}

fn sizes_and_materials(pages: &mut ChapterBuilder, wall: &Wall, defaults: &Defaults) {
    let mut grid = stated_table(wall, pages.system).traced_as(TypedTable::Inputs);
    let typed = grid.rows.iter().flatten();
    let mut origins: Vec<GridCell> = typed
        .filter_map(|cell| Some(cell.origin.as_ref()?.to_string().into()))
        .collect();
    let has_equal_ends = wall.has_equal_ends();
    let mut table_rows = TableRows::default();
    for (key, input) in wall.stated_inputs().iter() {
        if !has_equal_ends || key.group != Group::Boundary(Some(End::End)) {
            table_rows.add(input);
        }
    }
    origins.extend(defaults.add_rows(pages, &mut grid));
    pages.table_for(Audience::Brief, grid.clone().folded(2));
    grid.add_column("Origin", origins);
    pages.table_for(Audience::Audit, grid);
    for alike in wall.assumed.chunk_by(|a, b| a.reason == b.reason) {
        let symbols = alike.iter().map(|assumed| symbol(assumed.key));
        let symbols = symbols.fold(Prose::default(), |all, one| all.then(", ", &one));
        let text = symbols.then(": ", &Prose::text(&alike[0].reason));
        pages.note(NoteTitle::Assumed, RichText::prose(&text));
    }
    pages.note(NoteTitle::ReadFrom, RichText::text(&table_rows.cited()));
}

/// An assumption about both boundary elements marks the input of each.
fn is_assumed(wall: &Wall, key: &Key) -> bool {
    wall.assumed.iter().any(|Assumption { key: assumed, .. }| {
        *assumed == key || End::BOTH.iter().any(|end| assumed.at(*end) == key)
    })
}

pub fn bar_table(caption: &str, bars: &[Bar], system: System) -> Grid {
    let inputs: Vec<_> = bars.iter().map(|bar| &bar.inputs).collect();
    let caption = match conversions_sentence(Group::Bar, &inputs, system) {
        conversions if conversions.is_empty() => caption.into(),
        conversions => format!("{caption}.{conversions}"),
    };
    let mut grid = Grid::new(&caption, &[]);
    grid.rows = vec![Vec::new(); bars.len()];
    add_input_columns(&mut grid, Group::Bar, &inputs, bar_header, system);
    grid.without_empty_columns()
}

fn bar_header(key: &Key) -> Prose {
    let mut letters = key.about.trim_start_matches("Bars: ").chars();
    let Some(first) = letters.next() else {
        return Prose::default();
    };
    Prose::text(format!("{}{}", first.to_uppercase(), letters.as_str()))
}

/// Every load of a wall, with where it was read.
pub fn load_table(wall: &Wall, system: System) -> Grid {
    let mut rows = Vec::new();
    for load in &wall.loads {
        let origin = load.id.as_ref().map_or(&wall.id.origin, |id| &id.origin);
        rows.push((&load.inputs, origin));
    }
    let (only_table, mut origins) = TableRows::origin_column(&rows);
    for (load, origin) in wall.loads.iter().zip(&mut origins) {
        if let Some(combination) = &load.combination {
            *origin = GridCell::sum(combination);
        }
    }
    let mut caption = String::from(match wall.core {
        Some(_) => {
            "Loads, about the centroid. Compression is positive. A positive moment compresses the side of least x, and a positive minor moment that of least y. The shear acts along x, and the minor shear along y."
        }
        None => "Loads. Compression is positive, and a positive moment compresses the start.",
    });
    let has_own_loads = wall.loads.iter().any(|load| load.combination.is_none());
    if has_own_loads && let Some(table) = only_table {
        caption += &format!(" Rows are those of {table}.");
    }
    let inputs: Vec<_> = wall.loads.iter().map(|load| &load.inputs).collect();
    caption += &conversions_sentence(Group::Load, &inputs, system);
    let mut grid = load_values(&caption, wall, &Vec::from_iter(0..wall.loads.len()), system);
    grid.add_column("Origin", origins);
    grid.trace_rows((0..).map(|load| StepSubject::Load(load).with(TracedItem::Forces)));
    grid.without_empty_columns()
}

/// The names and values of some of a wall's loads.
pub fn load_values(caption: &str, wall: &Wall, loads: &[usize], system: System) -> Grid {
    let mut grid = Grid::new(caption, &["Load", "Kind"]);
    let mut inputs = Vec::new();
    for index in loads {
        let load = &wall.loads[*index];
        grid.rows.push(vec![
            load.name().unwrap_or("").into(),
            load.kind.map_or("", LoadKind::word).into(),
        ]);
        inputs.push(&load.inputs);
    }
    add_input_columns(&mut grid, Group::Load, &inputs, symbol, system);
    grid
}

/// Adds a column for each key of a group, in the report's units. A unit that all the rows share goes in the header.
pub fn add_input_columns(
    grid: &mut Grid,
    group: Group,
    rows: &[&Inputs],
    header: fn(&Key) -> Prose,
    system: System,
) {
    for key in Key::all().iter().filter(|key| key.group == group) {
        let typed = rows.iter().filter_map(|inputs| inputs.of(key));
        let mut units: BTreeSet<_> = typed
            .map(|input| input.written.in_system(system).unit.to_string())
            .collect();
        let shared_unit = if units.len() == 1 {
            units.pop_first()
        } else {
            None
        };
        for (row, inputs) in grid.rows.iter_mut().zip(rows) {
            row.push(match inputs.of(key) {
                Some(input) if shared_unit.is_some() => GridCell::input(
                    input.with_form(input.written.in_system(system).number.to_string()),
                    &input.origin,
                ),
                Some(input) => GridCell::input(
                    input.with_form(input.written.in_system(system).to_string()),
                    &input.origin,
                ),
                None => "".into(),
            });
        }
        grid.columns.push(GridColumn {
            header: header(key),
            unit: shared_unit.unwrap_or_default(),
        });
    }
}

/// The rows that some inputs were read from, by table.
#[derive(Default)]
pub struct TableRows(IndexMap<String, BTreeSet<usize>>);

impl TableRows {
    pub fn of(inputs: &Inputs) -> Self {
        let mut rows = Self::default();
        rows.add_all(inputs);
        rows
    }

    fn add_all(&mut self, inputs: &Inputs) {
        for (_, input) in inputs.iter() {
            self.add(input);
        }
    }

    /// Where each of some loads was read, given its place if that is in no table. If all the rows are of one table, that
    /// is returned too, and the cells do not name it.
    pub fn origin_column(loads: &[(&Inputs, &Origin)]) -> (Option<String>, Vec<GridCell>) {
        let mut all_rows = Self::default();
        for (inputs, _) in loads {
            all_rows.add_all(inputs);
        }
        let only_table = all_rows.only_table().cloned();
        let mut cells = Vec::new();
        for (inputs, place) in loads {
            let rows = Self::of(inputs);
            let origin = if rows.0.is_empty() {
                place.to_string()
            } else if only_table.is_some() {
                rows.0.values().map(row_numbers).collect()
            } else {
                rows.cited()
            };
            cells.push(origin.into());
        }
        (only_table, cells)
    }

    fn add(&mut self, input: &Input) {
        if let Some(terms) = &input.terms {
            for term in terms {
                self.add(&term.input);
            }
            return;
        }
        if let Origin::Cell { sheet, row, .. } = &input.origin {
            let rows = self.0.entry(sheet.to_string()).or_default();
            rows.insert(*row as usize + 1);
        }
    }

    fn only_table(&self) -> Option<&String> {
        if self.0.len() == 1 {
            self.0.keys().next()
        } else {
            None
        }
    }

    /// The tables and their rows in words. Empty if no input came from a table.
    pub fn cited(&self) -> String {
        let mut each = Vec::new();
        for (table, rows) in &self.0 {
            each.push(format!("{table}, {}", row_numbers(rows)));
        }
        each.join("; ")
    }
}

fn row_numbers(rows: &BTreeSet<usize>) -> String {
    let noun = if rows.len() == 1 { "row" } else { "rows" };
    let numbers: Vec<_> = rows.iter().map(usize::to_string).collect();
    format!("{noun} {}", numbers.join(", "))
}

fn symbol(key: &Key) -> Prose {
    Prose::math(Math::Symbol(Notation::of_name(&key.show)))
}

/// Where a wall's ends differ, the steps tell their symbols apart by this subscript.
fn symbol_at_end(key: &Key, end: End) -> Prose {
    let notation = Notation::of_name(&key.show).with_subscript(end.word());
    Prose::math(Math::Symbol(notation))
}

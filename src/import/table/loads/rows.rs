//! The rows of a load table, gathered by the place that they name.

use std::rc::Rc;

use indexmap::IndexMap;

use super::cases::{CaseFilter, names_a_spectrum};
use super::forces::{self, ForceExport, PlaceForces};
use super::sign::AxialSign;
use crate::import::table::file::grid::SheetRow;
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::TableLayout;
use crate::import::table::request::{NamesFound, PositiveAxial, TableRequest};
use crate::import::table::sheet_table::SheetTable;
use crate::import::table::storeys::WallPlace;
use crate::import::table::summary::ImportSummary;
use crate::import::table::unknown_columns::review_load_columns;
use crate::import::table::unread_cells::UnreadCellReview;
use crate::model::combinations::{CaseForces, CaseNames};
use crate::model::{Group, Inputs, Load};
use crate::source::Located;
use crate::source::{Problem, Problems};

/// A load table that has been read.
pub struct LoadTable {
    pub places: IndexMap<WallPlace, PlaceLoads>,
    pub naming: WallNaming,
    /// A remark for each wall that takes its rows.
    pub remark: Option<String>,
    /// Why those walls cannot pass.
    pub doubts: Vec<String>,
    pub summary: ImportSummary,
}

/// What the rows of a load table call their walls by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WallNaming {
    Id,
    Pier,
    /// A pier, or else an id.
    Either,
}

/// The rows of one place.
pub enum PlaceLoads {
    Plain(PlainRows),
    Exported(PlaceForces),
}

/// Rows in the wall's own axes and signs.
#[derive(Default)]
pub struct PlainRows {
    /// A load with no name has an empty one until its wall numbers it.
    pub loads: Vec<Load>,
    cases: Vec<CaseForces>,
    /// Of the first row with a force that is not read.
    doubts: Vec<String>,
}

impl PlaceLoads {
    pub fn count(&self) -> usize {
        match self {
            Self::Plain(rows) => rows.loads.len() + rows.cases.len(),
            Self::Exported(forces) => forces.rows,
        }
    }

    /// The rows that are to be combined.
    pub fn cases(&self) -> &[CaseForces] {
        match self {
            Self::Plain(rows) => &rows.cases,
            Self::Exported(forces) => &forces.cases,
        }
    }

    /// Why the walls that take these rows cannot pass.
    pub fn doubts(&self) -> &[String] {
        match self {
            Self::Plain(rows) => &rows.doubts,
            Self::Exported(_) => &[],
        }
    }

    pub fn export(&self) -> Option<&Rc<ForceExport>> {
        match self {
            Self::Plain(_) => None,
            Self::Exported(forces) => Some(&forces.source),
        }
    }
}

impl LoadTable {
    pub fn read(
        table: &SheetTable,
        request: &TableRequest,
        found: &mut NamesFound,
        problems: &mut Problems,
    ) -> Option<Self> {
        let mut summary = ImportSummary::of(table);
        let mut filter = problems.keep(CaseFilter::new(table, request))?;
        let mut sign = problems.keep(AxialSign::of(table, request))?;
        let mut places = if table.layout.is_export() {
            let places = forces::read(table, &mut filter, &mut sign, &mut summary, problems)?;
            places
                .into_iter()
                .map(|(place, forces)| (place, PlaceLoads::Exported(forces)))
                .collect()
        } else {
            read_own_loads(
                table,
                request.load_cases.as_ref(),
                &mut filter,
                &mut sign,
                problems,
            )?
        };
        summary.notes.extend(sign.note(table));
        sign.warn(table, problems);
        filter.report(&mut summary, found, problems);
        if !request.exclude_walls.is_empty() {
            exclude_walls(&mut places, request, &mut summary, found);
        }
        let is_reversed =
            table.layout == TableLayout::Loads && sign.positive == PositiveAxial::Tension;
        let remark = is_reversed.then(|| {
            format!(
                "The axial loads from {} have their sign reversed, so that compression is positive.",
                table.grid.sheet
            )
        });
        let doubts = review_load_columns(table, problems);
        Some(Self {
            places,
            naming: WallNaming::of(table, request),
            remark,
            doubts,
            summary,
        })
    }
}

impl WallNaming {
    fn of(table: &SheetTable, request: &TableRequest) -> Self {
        let maps_walls = request
            .columns
            .iter()
            .any(|mapping| TableLayout::Loads.keyed(&mapping.key.text) == Some(Field::Wall));
        match table.layout {
            TableLayout::Loads
                if table.column(Field::Wall).is_some() && table.column(Field::Storey).is_none() =>
            {
                Self::Id
            }
            TableLayout::Loads => Self::Pier,
            TableLayout::PierForces if !maps_walls => Self::Pier,
            _ => Self::Either,
        }
    }
}

fn exclude_walls(
    places: &mut IndexMap<WallPlace, PlaceLoads>,
    request: &TableRequest,
    summary: &mut ImportSummary,
    found: &mut NamesFound,
) {
    let mut left_out = Vec::new();
    places.retain(|place, rows| {
        let names = [place.id(), place.name.clone()];
        let is_excluded = request.exclude_walls.matches_any(&names);
        if is_excluded {
            summary.filtered += rows.count();
            left_out.push(place.id());
        }
        found.walls.extend(names);
        !is_excluded
    });
    summary.list("Walls filtered out", left_out.iter().map(String::as_str));
}

fn read_own_loads<'t>(
    table: &'t SheetTable,
    load_cases: Option<&CaseNames>,
    filter: &mut CaseFilter<'t>,
    sign: &mut AxialSign,
    problems: &mut Problems,
) -> Option<IndexMap<WallPlace, PlaceLoads>> {
    let naming = if table.column(Field::Wall).is_some() {
        Field::Wall
    } else {
        Field::Pier
    };
    let mut places: IndexMap<_, PlainRows> = IndexMap::new();
    let mut unread_cells = UnreadCellReview::default();
    table.read_rows(problems, |row| {
        let case = table.text_if_column(row, Field::Case)?.unwrap_or("");
        if let Some(taken) = filter.take(row, case)? {
            let storey = table.text_if_column(row, Field::Storey)?;
            let rows = places
                .entry((table.needed_text(row, naming)?, storey))
                .or_default();
            let mut doubts = Vec::new();
            unread_cells.row(table, row, &mut doubts);
            if rows.doubts.is_empty() {
                rows.doubts = doubts;
            }
            let load = Load {
                id: Some(Located {
                    text: case.into(),
                    origin: row.origin(),
                }),
                inputs: read_load_inputs(table, row, sign)?,
                kind: taken.kind,
                storey: storey.map(String::from),
                ..Load::default()
            };
            match load_cases.and_then(|names| CaseForces::of_load(&load, names)) {
                Some(mut forces) => {
                    forces.is_spectrum = table
                        .text(row, Field::CaseType)?
                        .is_some_and(names_a_spectrum);
                    rows.cases.push(forces);
                }
                None => rows.loads.push(load),
            }
        }
        Ok(())
    })?;
    unread_cells.warn(table, problems);
    let places = places.into_iter();
    Some(
        places
            .map(|((name, storey), rows)| (WallPlace::new(name, storey), PlaceLoads::Plain(rows)))
            .collect(),
    )
}

/// A row's load. An absent axial load would count as zero, so its cell may not be empty.
pub fn read_load_inputs(
    table: &SheetTable,
    row: SheetRow,
    sign: &mut AxialSign,
) -> Result<Inputs, Problem> {
    let mut inputs = Inputs::default();
    let mut axial = None;
    for (key, _) in table.inputs().filter(|(key, _)| key.group == Group::Load) {
        let is_axial = key.is_axial();
        if is_axial && axial.is_none() {
            axial = Some(Field::Input(key));
        }
        match table.input(row, Field::Input(key))? {
            Some(input) if is_axial => {
                sign.count(input.written.value);
                inputs.set(key, sign.positive.compression(input));
            }
            Some(input) => inputs.set(key, input),
            None => {}
        }
    }
    if let Some(field) = axial {
        table.refuse_empty(
            row,
            field,
            inputs.get("axial").or_else(|| inputs.get("axial_ratio")),
        )?;
    }
    Ok(inputs)
}

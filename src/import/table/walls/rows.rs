//! The rows of a wall table, each as part of a wall's description.

use std::collections::HashMap;
use std::sync::Arc;

use super::label_columns::LabelCell;
use super::row_description::read_description;
use super::tentative_cells::TentativeCell;
use crate::import::table::sheet_table::SheetTable;

use crate::import::description::{NamedDescription, WallDescription};
use crate::import::table::file::grid::SheetRow;
use crate::import::table::head::header_row::TableColumn;
use crate::import::table::layout::field::{Field, folded};
use crate::import::table::loads::sign::AxialSign;
use crate::import::table::record::read_record;
use crate::import::table::request::{NamesFound, Purpose, TableRequest};
use crate::import::table::storeys::WallPlace;
use crate::import::table::summary::ImportSummary;
use crate::import::table::unknown_columns::{UnreadValue, unknown_columns};
use crate::import::table::unread_cells::UnreadCellReview;
use crate::source::Located;
use crate::source::{Files, Origin, Problem, Problems, unguarded};

/// Says something of the wall with its id, or else of the walls of a pier.
pub struct WallRow {
    pub id: Option<Located>,
    /// Its `pier` and `storeys` are as typed.
    pub description: WallDescription,
    /// The length and thickness of an exported pier, which a core does not take.
    pub pier_sizes: Option<Box<WallDescription>>,
    pub range: Option<[Located; 2]>,
    /// Its numbers in unknown columns.
    pub unread: Vec<UnreadValue>,
    pub labels: Vec<LabelCell>,
    pub tentative: Vec<TentativeCell>,
    pub origin: Origin,
}

/// Who wrote the rows that describe walls.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WallSource {
    /// ETABS, as `Pier Section Properties`.
    PierSections,
    Engineer,
}

/// A wall table that has been read.
pub struct WallTable {
    pub rows: Vec<WallRow>,
    pub summary: ImportSummary,
    pub source: WallSource,
    /// The places that `exclude` leaves out.
    pub left_out: Vec<WallPlace>,
    /// How many rows were given a number for an id.
    pub numbered: usize,
    /// The cells of thicknesses that look like an average over several legs.
    pub averaged: Vec<Origin>,
}

impl WallTable {
    /// Where nothing names the walls, they are numbered on from `earlier`.
    pub fn read(
        table: &SheetTable,
        request: &TableRequest,
        earlier: usize,
        files: &Files,
        found: &mut NamesFound,
        problems: &mut Problems,
    ) -> Option<Self> {
        let has = |field| table.column(field).is_some();
        let is_by_storey =
            (has(Field::Storey) || has(Field::FromStorey)) && !has(Field::input("length"));
        let is_numbered = !has(Field::Wall) && !has(Field::Pier) && !is_by_storey;
        let is_by_id_alone = !has(Field::Pier) && !has(Field::Storey) && !has(Field::FromStorey);
        let mut sign = problems.keep(AxialSign::of(table, request))?;
        let unknown = unknown_columns(table);
        let mut numbered = 0;
        let mut left_out = Vec::new();
        let mut rows_by_id = HashMap::new();
        let mut faults_in_records = Problems::default();
        let mut unread_cells = UnreadCellReview::default();
        let rows = table.read_rows(problems, |row| {
            let mut placed = read_place(table, row)?;
            if is_numbered {
                numbered += 1;
                placed.id = Some(Located {
                    text: (earlier + numbered).to_string(),
                    origin: row.origin(),
                });
            }
            let names = placed.names();
            let is_excluded = request.exclude.matches_any(&names);
            if !request.exclude.is_empty() {
                found.walls.extend(names);
            }
            if is_excluded {
                if let Some(place) = placed.place() {
                    left_out.push(place);
                }
                return Ok(None);
            }
            refuse_summary(&placed)?;
            if is_by_id_alone
                && let Some(id) = &placed.id
                && let Some(first) = rows_by_id.insert(id.text.clone(), row)
            {
                return Err(repeated_id(table, id, first, row));
            }
            read_description(table, row, &mut sign, &mut placed.description)?;
            unread_cells.row(table, row, &mut placed.description.doubts);
            placed.unread = unknown
                .iter()
                .filter_map(|column| column.value(table, row))
                .collect();
            placed.tentative = TentativeCell::all_in(table, row);
            let labels = table.columns.labels.iter();
            placed.labels = labels
                .filter_map(|column| LabelCell::of(column, row))
                .collect();
            if let Some(file) = table.label(row, Field::Record)? {
                let request = TableRequest::of_file(file, Purpose::Record);
                placed.description.record =
                    read_record(&request, files, &mut faults_in_records).map(Arc::new);
            }
            Ok(Some(placed))
        });
        problems.append(faults_in_records);
        unread_cells.warn(table, problems);
        let rows: Vec<_> = rows?.into_iter().flatten().collect();
        sign.warn(table, problems);
        let mut summary = ImportSummary::of(table);
        summary.filtered = summary.rows - rows.len();
        if is_numbered {
            summary
                .notes
                .push("It has no ids, so its walls are numbered in order.".into());
        }
        summary.notes.extend(sign.note(table));
        Some(Self {
            rows,
            summary,
            source: WallSource::Engineer,
            left_out,
            numbered,
            averaged: Vec::new(),
        })
    }
}

impl WallRow {
    pub fn listed(NamedDescription { id, description }: NamedDescription) -> Self {
        Self {
            origin: id.origin.clone(),
            id: Some(id),
            description,
            pier_sizes: None,
            range: None,
            unread: Vec::new(),
            labels: Vec::new(),
            tentative: Vec::new(),
        }
    }

    pub fn has_length(&self) -> bool {
        self.description.inputs.get("length").is_some()
    }

    fn place(&self) -> Option<WallPlace> {
        match (&self.id, &self.description.pier) {
            (Some(id), _) => Some(WallPlace::new(&id.text, None)),
            (None, pier) => Some(WallPlace::new(
                pier.as_ref()?,
                self.description
                    .storeys
                    .first()
                    .map(|storey| storey.text.as_str()),
            )),
        }
    }

    /// The names by which `exclude` may leave it out.
    fn names(&self) -> Vec<String> {
        let mut names = Vec::new();
        if let Some(place) = self.place() {
            names.push(place.id());
        }
        if let Some(pier) = &self.description.pier {
            names.push(pier.clone());
        }
        for storey in &self.description.storeys {
            names.push(storey.text.clone());
        }
        names
    }
}

/// A row with only the cells that say which walls it is about.
fn read_place(table: &SheetTable, row: SheetRow) -> Result<WallRow, Problem> {
    let mut id = table.label(row, Field::Wall)?;
    // A table of steel names walls that are described elsewhere, and guards their ids.
    if let Some(id) = &mut id
        && table.column(Field::input("length")).is_none()
    {
        id.text = unguarded(&id.text);
    }
    let pier = table.text(row, Field::Pier)?;
    let naming = [Field::Wall, Field::Pier]
        .into_iter()
        .find(|field| table.column(*field).is_some());
    if id.is_none()
        && let Some(field) = naming
    {
        table.refuse_empty(row, field, pier)?;
    }
    let range = match (
        table.label(row, Field::FromStorey)?,
        table.label(row, Field::ToStorey)?,
    ) {
        (None, None) => None,
        (from, to) => Some([
            table.refuse_empty(row, Field::FromStorey, from)?,
            table.refuse_empty(row, Field::ToStorey, to)?,
        ]),
    };
    let storeys = table.label(row, Field::Storey)?.into_iter().collect();
    let description = WallDescription {
        pier: pier.map(String::from),
        storeys,
        ..WallDescription::default()
    };
    Ok(WallRow {
        id,
        description,
        pier_sizes: None,
        range,
        unread: Vec::new(),
        labels: Vec::new(),
        tentative: Vec::new(),
        origin: row.origin(),
    })
}

/// A row of totals would pass for one more wall.
fn refuse_summary(row: &WallRow) -> Result<(), Problem> {
    const WORDS: [&str; 7] = [
        "total",
        "totals",
        "subtotal",
        "grandtotal",
        "sum",
        "average",
        "mean",
    ];
    let Some(id) = row
        .id
        .as_ref()
        .filter(|id| WORDS.contains(&folded(&id.text).as_str()))
    else {
        return Ok(());
    };
    let hint = format!(
        "if it is one, add `exclude: \"{}\"`; if it is a wall, give it another id",
        id.text
    );
    Err(Problem::at(
        &id.origin,
        format!("`{}` looks like a summary of the rows, not a wall", id.text),
        hint,
    ))
}

/// The hint names a label that tells the two rows apart, if there is one.
fn repeated_id(table: &SheetTable, id: &Located, first: SheetRow, second: SheetRow) -> Problem {
    let differs = |column: &&TableColumn| first.cell(column.index) != second.cell(column.index);
    let fix = match (
        table.columns.others.iter().find(differs),
        table.column(Field::Wall),
    ) {
        (Some(label), Some(own)) => format!(
            "if they are two walls, make the id from two columns, with `columns: {{id: [\"{}\", \"{}\"]}}`",
            label.name, own.name
        ),
        _ => "give each wall its own id, or add a `storey` column if they are storeys of one pier"
            .into(),
    };
    let message = format!("this is a second row for wall `{}`", id.text);
    Problem::at(
        &second.origin(),
        message,
        format!("it is also in {}; {fix}", first.origin().place()),
    )
}

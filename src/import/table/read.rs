//! Reads the tables that a request names, and refuses those that lack columns, units or rows.

use indexmap::IndexMap;

use super::open::{FoundTable, FoundTables, open};
use super::request::TableRequest;
use super::sheet_table::SheetTable;
use super::summary::some_of;
use crate::import::table::file::spreadsheet::RECALCULATE;
use crate::import::table::head::units::unit_key;
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::TableLayout;
use crate::source::{Files, Problem, Problems, WarningKind, listed};

const MAP_THE_CUT: &str = "only the model knows this cut’s axes and sign; export it with the result type Design, \
    or state them, as in `columns: {axial: F3, shear: F1, moment: M2}, axial_positive: compression`";

/// The tables are never none. There are several where one sheet has more than one head.
pub fn read_tables(
    request: &TableRequest,
    files: &Files,
    problems: &mut Problems,
) -> Option<Vec<SheetTable>> {
    let opened = problems.keep(open(request, files))?;
    let request = &opened.request;
    let before = problems.count();
    let mut tables = Vec::new();
    for FoundTable { rows, fit } in &opened.tables {
        tables.push(SheetTable::of(
            opened.grid.clone(),
            rows.clone(),
            *fit,
            request,
            problems,
        ));
    }
    let headers = tables.iter().flat_map(|table| &table.headers);
    let spellings: Vec<_> = headers
        .flat_map(|header| header.spellings())
        .map(String::from)
        .collect();
    request.ignore.refuse_idle("header", &spellings, problems);
    request.tags.refuse_idle("header", &spellings, problems);
    if problems.count() > before {
        return None;
    }
    for table in tables
        .iter()
        .flat_map(|table| std::iter::once(table).chain(table.second_side.as_deref()))
    {
        problems.keep(refuse_wrong_shape(table, request))?;
        problems.keep(refuse_absent_units(table));
    }
    report_surroundings(&opened, &mut tables[0], problems);
    (problems.count() == before).then_some(tables)
}

fn refuse_wrong_shape(table: &SheetTable, request: &TableRequest) -> Result<(), Problem> {
    let what = request.purpose.noun();
    let hint = request.purpose.header_hint();
    let refuse = |message: String, hint: &str| Err(Problem::at(&table.origin(), message, hint));
    let layout = table.layout;
    let is_ignored = |field: Field| {
        field != Field::input("axial")
            && field.is_numeric()
            && request.ignore.matches(layout.name_of(field))
    };
    if let Some(field) = layout
        .required()
        .into_iter()
        .find(|field| table.column(*field).is_none() && !is_ignored(*field))
    {
        let hint = match layout {
            TableLayout::AnalysisCuts => MAP_THE_CUT,
            _ if layout.is_export() => "export the table again with all its columns",
            _ => hint,
        };
        return refuse(
            format!("there is no column `{}`", layout.name_of(field)),
            hint,
        );
    }
    if let Some(material) = request.materials.first()
        && table.column(Field::Material).is_none()
    {
        let hint = "`materials` is for ETABS's `Pier Section Properties`; in your own table, head a column `concrete.grade`";
        return Err(Problem::at(
            &material.name.origin,
            "this table has no `Material` of an export",
            hint,
        ));
    }
    let fields: Vec<_> = table
        .columns
        .known
        .iter()
        .map(|(field, _)| *field)
        .collect();
    let adds_to_walls = layout == TableLayout::Walls
        && (table.inputs().next().is_some()
            || !table.columns.options.is_empty()
            || table.columns.readable_labels().next().is_some()
            || !table.columns.waivers.is_empty());
    if !layout.is_marked_by(&fields) && !adds_to_walls && !layout.is_exported_forces() {
        return refuse(format!("these are not the headers of {what}"), hint);
    }
    let max_rows = match layout {
        TableLayout::Walls | TableLayout::PierSections => 100_000,
        TableLayout::Record => usize::MAX,
        _ => 1_000_000,
    };
    match table.rows().count() {
        0 => refuse(
            "there are no rows under these headers".into(),
            "add some, or remove the table",
        ),
        count if count > max_rows => refuse(
            format!("{what} may have {max_rows} rows, but this has {count}"),
            "split the work",
        ),
        _ => Ok(()),
    }
}

/// Refuses quantities with no unit once for the table, rather than once for each of its cells.
fn refuse_absent_units(table: &SheetTable) -> Result<(), Problem> {
    let mut bare = Vec::new();
    let mut entries = IndexMap::new();
    for (field, column) in table
        .numeric_columns()
        .filter(|(field, column)| column.unit.is_none() && !table.starts_with_form(*field, column))
    {
        if let Some(usual) = field.usual_unit()
            && !table.columns.is_tentative(column)
            && !usual.dimension().is_none()
            && table.has_unit_in_cells(column) == Some(false)
        {
            bare.push(column);
            entries.insert(unit_key(table.layout, *field), usual.ascii());
        }
    }
    let Some(first) = bare.first() else {
        return Ok(());
    };
    let in_headers = if table.has_headers() {
        format!(
            "in the headers, as in `{} [{}]`, or ",
            first.name, entries[0]
        )
    } else {
        String::new()
    };
    let entries: Vec<_> = entries
        .iter()
        .map(|(key, unit)| format!("{key}: {unit}"))
        .collect();
    Err(Problem::at(
        &first.origin,
        format!(
            "there is no unit for {}",
            listed(bare.iter().map(|column| &column.name))
        ),
        format!(
            "write units {in_headers}beside `file`, as in `units: {{{}}}`",
            entries.join(", ")
        ),
    ))
}

/// Reports what the sheet holds beside the tables that were read.
fn report_surroundings(opened: &FoundTables, first: &mut SheetTable, problems: &mut Problems) {
    let grid = &opened.grid;
    if !first.has_headers() {
        first.notes.push(format!(
            "It has no headers, and is read from {}.",
            first.origin().place()
        ));
    }
    let mut others = Vec::new();
    for block in &opened.others {
        others.push(match &block.title {
            Some(title) => title.clone(),
            None => grid.row(block.rows.start).origin().place(),
        });
    }
    if !others.is_empty() {
        first.notes.push(format!(
            "Other tables beside it: {}.",
            some_of(others.iter().map(String::as_str))
        ));
    }
    for block in &opened.passed_over {
        let text = format!(
            "{}: another table starts here, and is not read. If it is wanted, give it the headers of the one at {}, or a sheet of its own.",
            grid.row(block.rows.start).origin(),
            first.origin().place()
        );
        problems.warn(WarningKind::UnreadTable, text);
    }
    if let Some(formula) = &grid.stale_formula {
        let text = format!(
            "{formula}: the file was saved without calculating its formulas, so their values may be out of date. To be sure, {RECALCULATE}."
        );
        problems.warn(WarningKind::StaleFormulas, text);
    }
}

//! What one row of a wall table says of its wall: inputs, options, waivers, tags and a load.

use crate::import::description::WallDescription;
use crate::import::table::file::grid::{CellKind, SheetRow};
use crate::import::table::file::numbers::is_number;
use crate::import::table::head::header_row::TableColumn;
use crate::import::table::layout::field::{Field, folded};
use crate::import::table::loads::rows::read_load_inputs;
use crate::import::table::loads::sign::AxialSign;
use crate::import::table::request::PositiveAxial;
use crate::import::table::sheet_table::SheetTable;
use crate::model::{Group, Load, LoadKind, PositionKey, StatedOption, StatedPosition, Tag};
use crate::source::{Located, Problem};

pub fn read_description(
    table: &SheetTable,
    row: SheetRow,
    sign: &mut AxialSign,
    description: &mut WallDescription,
) -> Result<(), Problem> {
    // Lengths first: the rest of a boundary element of no length is often filled with zeros.
    let (lengths, others): (Vec<_>, Vec<_>) = table
        .inputs()
        .map(|(key, _)| key)
        .partition(|key| key.name() == "length");
    let mut absent = Vec::new();
    for key in lengths.into_iter().chain(others) {
        if key.group == Group::Load || absent.contains(&key.group) {
            continue;
        }
        let Some(input) = table.input(row, Field::Input(key))? else {
            continue;
        };
        if key.name() == "length" && input.written.value == 0.0 {
            absent.push(key.group);
        }
        description.inputs.set(key, input);
    }
    for (field, column) in &table.columns.known {
        if let Field::Shorthand(shorthand) = field
            && !absent.contains(&shorthand.key.group)
            && let Some(cell) = table.cell_without_date(row, column)?
        {
            let origin = row.origin_of(column.index);
            shorthand.add_to(&mut description.inputs, cell.text, &origin)?;
        }
    }
    let [x, y, angle] = PositionKey::ALL.map(|key| table.input(row, Field::Position(key)));
    description.position = StatedPosition::new([x?, y?, angle?])?;
    description.notes = table.label(row, Field::Notes)?;
    description.critical_storey = table.label(row, Field::CriticalStorey)?;
    for (name, column) in &table.columns.options {
        if let Some(value) = option_value(table, row, column)? {
            let name = Located::new(name, &column.origin);
            description.options.push(StatedOption { name, value });
        }
    }
    for (topic, column) in &table.columns.waivers {
        if let Some(cell) = table.cell_without_date(row, column)? {
            let reason = Located::new(cell.text, &row.origin_of(column.index));
            let topic = Located::new(topic, &column.origin);
            description.waivers.add(topic, reason)?;
        }
    }
    // A column that a study could group by stays a tag when it is read.
    let read = table.columns.known.iter();
    let read = read.filter(|(field, column)| field.may_be_label() && column.unit.is_none());
    let mut tagged: Vec<_> = read.map(|(_, column)| column).collect();
    tagged.extend(table.columns.tentative.iter().chain(&table.columns.others));
    tagged.sort_by_key(|column| column.index);
    tagged.dedup_by_key(|column| column.index);
    for column in tagged {
        // A label that is a formula with no value is no reason to refuse the inputs.
        let has_value = row
            .cell(column.index)
            .is_some_and(|cell| cell.stored != CellKind::Uncalculated && !cell.is_spread);
        if has_value && let Some(cell) = table.cell(row, column)? {
            description.tags.push(Tag {
                name: column.name.clone(),
                text: cell.label().into(),
            });
        }
    }
    if table.inputs().any(|(key, _)| key.group == Group::Load) {
        let id = Some(Located {
            text: "1".into(),
            origin: row.origin(),
        });
        // Here `kind` is a label, since it may as well be the wall's.
        let kind = description
            .tags
            .iter()
            .find(|tag| folded(&tag.name) == "kind")
            .and_then(|tag| LoadKind::named(&tag.text));
        description.loads = Some(vec![Load {
            id,
            inputs: read_load_inputs(table, row, sign)?,
            kind,
            ..Load::default()
        }]);
        if sign.positive == PositiveAxial::Tension {
            description.remarks.push(
                "The axial load in its table has its sign reversed, so that compression is positive.".into(),
            );
        }
    }
    Ok(())
}

/// A cell as it would be typed in the workbook: a number has a decimal point, and its column's unit.
fn option_value(
    table: &SheetTable,
    row: SheetRow,
    column: &TableColumn,
) -> Result<Option<Located>, Problem> {
    let Some(cell) = table.cell_without_date(row, column)? else {
        return Ok(None);
    };
    let written = if is_number(cell) {
        table.written(row, column)?
    } else {
        None
    };
    let text = match written {
        Some(written) => {
            let power = written
                .number
                .power_of_ten
                .map(|power| format!("e{power}"))
                .unwrap_or_default();
            format!("{}{power} {}", written.number.digits, written.unit.ascii())
                .trim_end()
                .into()
        }
        None => cell.text.into(),
    };
    Ok(Some(Located {
        text,
        origin: row.origin_of(column.index),
    }))
}

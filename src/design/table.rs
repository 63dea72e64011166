//! The chosen layouts as an ordinary wall table.

use super::result::{DesignedWall, Verdict, columns};
use crate::model::{Input, Key};
use crate::quantity::Unit;
use crate::source::guarded;

/// Without this mark, Excel reads a CSV file in the system's own encoding.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// Heads the column that marks the rows which are no answer. It is read back as a tag.
pub const REMARK_HEADER: &str = "design";

struct Column {
    key: &'static Key,
    /// Set if all its values have this unit, which then goes in the header.
    unit: Option<Unit>,
}

pub fn wall_table(walls: &[DesignedWall]) -> String {
    let keys = columns(walls).into_iter();
    let columns: Vec<_> = keys.map(|key| Column::new(key, walls)).collect();
    let has_remarks = walls.iter().any(|wall| remark(wall).is_some());
    let mut headers = vec!["id".to_string()];
    headers.extend(columns.iter().map(Column::header));
    if has_remarks {
        headers.push(REMARK_HEADER.into());
    }
    let mut rows = vec![headers];
    for wall in walls {
        if matches!(wall.verdict, Verdict::NoValidLayout(_)) {
            continue;
        }
        let mut row = vec![guarded(&wall.id)];
        row.extend(columns.iter().map(|column| column.cell(wall)));
        if has_remarks {
            row.push(remark(wall).unwrap_or_default().into());
        }
        rows.push(row);
    }
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row).expect("rows of one length");
    }
    let bytes = writer.into_inner().expect("memory takes every write");
    let text = String::from_utf8(bytes).expect("the cells are text");
    if text.is_ascii() {
        text
    } else {
        format!("{BYTE_ORDER_MARK}{text}")
    }
}

fn remark(wall: &DesignedWall) -> Option<&'static str> {
    match wall.verdict {
        Verdict::Passes | Verdict::NoValidLayout(_) => None,
        Verdict::NothingPasses | Verdict::FailsElsewhereInRange => Some("no layout passes"),
        Verdict::BreaksRule => Some("breaks no_more_above"),
    }
}

fn value_of<'w>(wall: &'w DesignedWall, key: &Key) -> Option<&'w Input> {
    let (_, input) = wall.values.iter().find(|(own, _)| *own == key)?;
    Some(input)
}

impl Column {
    fn new(key: &'static Key, walls: &[DesignedWall]) -> Self {
        let mut values = walls.iter().filter_map(|wall| value_of(wall, key));
        let first = values
            .clone()
            .next()
            .map(|input| input.written.unit.clone());
        Self {
            key,
            unit: first.filter(|unit| {
                values.all(|input| input.form.is_none() && input.written.unit == *unit)
            }),
        }
    }

    fn header(&self) -> String {
        match &self.unit {
            Some(unit) if !unit.is_none() => format!("{} [{}]", self.key.path, unit.ascii()),
            _ => self.key.path.clone(),
        }
    }

    /// The figures as they were typed, so that the value read back is the value tried.
    fn cell(&self, wall: &DesignedWall) -> String {
        let Some(Input { written, form, .. }) = value_of(wall, self.key) else {
            return String::new();
        };
        if let Some(form) = form {
            return form.text.clone();
        }
        let mut cell = written.number.digits.clone();
        if let Some(power) = written.number.power_of_ten {
            cell += &format!("e{power}");
        }
        if self.unit.is_none() && !written.unit.is_none() {
            cell += &format!(" {}", written.unit.ascii());
        }
        cell
    }
}

//! Where a field is stated, and where a change to it goes: its own cell, or the wall's entry in `walls`.

use std::cell::OnceCell;
use std::collections::HashMap;

use super::call_up::CallUp;
use super::cell::Cell;
use super::field_id::FieldId;
use super::values::{ForceKind, ForceSet, StatedValue, WallValues};
use super::yaml::Tree;
use crate::import::Workbook;
use crate::model::{End, Group};
use crate::quantity::Written;
use crate::source::yaml::{self, Node};
use crate::source::{Origin, Problem, guarded};

/// Where a new value is written.
pub enum Destination<'a> {
    Entry,
    /// Two, where each end has its own column.
    Cells(Vec<Cell<'a>>),
}

/// Why a force cannot be changed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Lock {
    Combined,
    Spreadsheet,
    Export,
    SharedRow,
    NoCell,
}

impl Lock {
    pub fn reason(self) -> &'static str {
        match self {
            Self::Combined => "It is a combination of load cases. Change a case, or the factors.",
            Self::Spreadsheet => "It is in a spreadsheet, which is never written. Change it there.",
            Self::Export => "It comes from an analysis program’s export. Run the analysis again.",
            Self::SharedRow => "Its row serves other walls too. Change it in the table.",
            Self::NoCell => "Its table has no value for it. Add one there.",
        }
    }
}

/// The workbook's own file, as it is read.
pub struct WorkbookText {
    pub root: Node,
    pub tree: Tree,
    /// The place in `walls` of the entry with each id.
    pub entries: HashMap<String, usize>,
}

impl WorkbookText {
    fn read(workbook: &Workbook) -> Result<Self, Problem> {
        let root = yaml::parse(&workbook.files.text(&workbook.name)?)?;
        let tree = Tree::of(&root);
        let mut entries = HashMap::new();
        let listed = tree.get("walls").map_or(&[][..], Tree::items);
        for (index, entry) in listed.iter().enumerate() {
            if let Some(id) = entry.get("id").and_then(Tree::text) {
                entries.insert(id.into(), index);
            }
        }
        Ok(Self {
            root,
            tree,
            entries,
        })
    }

    pub fn entry(&self, wall: &str) -> Option<&Tree> {
        self.tree
            .get("walls")?
            .items()
            .get(*self.entries.get(wall)?)
    }
}

/// The files of a workbook, as far as edits concern them.
pub struct Destinations<'a> {
    workbook: &'a Workbook,
    text: OnceCell<Result<WorkbookText, Problem>>,
    /// How many walls take a value from each row of a table, by its file.
    users: OnceCell<HashMap<(&'a str, u32), usize>>,
}

impl<'a> Destinations<'a> {
    pub fn of(workbook: &'a Workbook) -> Self {
        Self {
            workbook,
            text: OnceCell::new(),
            users: OnceCell::new(),
        }
    }

    pub fn text(&self) -> Result<&WorkbookText, Problem> {
        let text = self.text.get_or_init(|| WorkbookText::read(self.workbook));
        text.as_ref().map_err(Problem::clone)
    }

    /// `None` unless it is a cell of a table that can be written.
    fn cell_at(&self, origin: &Origin) -> Option<Cell<'a>> {
        let Origin::Cell { sheet, row, column } = origin else {
            return None;
        };
        self.workbook.import_summaries.iter().find_map(|summary| {
            let table = summary.typed.as_ref()?;
            if summary.file != sheet.file || !table.rows.contains(row) {
                return None;
            }
            Some(Cell {
                file: &summary.file,
                table,
                row: *row,
                column: (table.columns.iter()).find(|own| Some(own.index) == *column)?,
            })
        })
    }

    fn is_shared(&self, cell: &Cell<'a>) -> bool {
        let users = self.users.get_or_init(|| self.count_users());
        users
            .get(&(cell.file, cell.row))
            .is_some_and(|count| *count > 1)
    }

    fn count_users(&self) -> HashMap<(&'a str, u32), usize> {
        let mut users = HashMap::new();
        for wall in &self.workbook.walls {
            let stated = wall.core.as_ref().and_then(|core| core.stated.as_ref());
            let mut sets = vec![stated.map_or(&wall.inputs, |core| &core.inputs)];
            sets.extend(wall.loads.iter().map(|load| &load.inputs));
            sets.extend(wall.cases.iter().flat_map(|case| &case.rows));
            let inputs = sets.into_iter().flat_map(|inputs| inputs.iter());
            let origins = (inputs.map(|(_, input)| &input.origin))
                .chain(wall.options.iter().map(|option| &option.value.origin));
            let cells = origins.filter_map(|origin| self.cell_at(origin));
            let mut rows: Vec<_> = cells.map(|cell| (cell.file, cell.row)).collect();
            rows.sort_unstable();
            rows.dedup();
            for row in rows {
                *users.entry(row).or_default() += 1;
            }
        }
        users
    }

    /// Whether someone typed these forces as they are, in the workbook or in a text table.
    pub fn is_typed(&self, set: &ForceSet) -> bool {
        set.kind != ForceKind::Combination
            && (matches!(set.origin, Origin::Text { .. })
                || (set.inputs.iter()).any(|(_, input)| self.cell_at(&input.origin).is_some()))
    }

    pub fn lock(&self, values: &WallValues, field: &FieldId) -> Option<Lock> {
        let FieldId::Force { load, key } = field else {
            return None;
        };
        let set = values.forces().get(load)?;
        if set.kind == ForceKind::Combination {
            return Some(Lock::Combined);
        }
        let Origin::Cell { sheet, .. } = set.origin else {
            return None;
        };
        if sheet.name.is_some() {
            return Some(Lock::Spreadsheet);
        }
        if !self.is_typed(set) {
            return Some(Lock::Export);
        }
        match (set.inputs.of(key)).and_then(|input| self.cell_at(&input.origin)) {
            Some(cell) => self.is_shared(&cell).then_some(Lock::SharedRow),
            None => Some(Lock::NoCell),
        }
    }

    /// For a field that is not locked.
    pub fn of_edit(&self, values: &WallValues, field: &FieldId, text: &str) -> Destination<'a> {
        match self.own_cells(values, field, text) {
            Some(cells) => Destination::Cells(cells),
            None => Destination::Entry,
        }
    }

    /// `None` unless the value's cells are this field's alone, and can hold the text.
    fn own_cells(&self, values: &WallValues, field: &FieldId, text: &str) -> Option<Vec<Cell<'a>>> {
        let stated = values.stated(field)?;
        if let FieldId::Input(key) = field
            && let Group::Boundary(end) = key.group
        {
            let ends = End::BOTH.map(|end| values.input(key.at(end)));
            let can_be_written = match (ends, end) {
                ([Some(a), Some(b)], Some(_)) => a.origin.position() != b.origin.position(),
                ([a, b], None) => a.is_some() && b.is_some(),
                _ => true,
            };
            if !can_be_written {
                return None;
            }
        }
        if let Some(call_up) = &stated.call_up {
            let key = field.key()?;
            // Two ends may differ in the rest of their call-ups.
            if stated.origins.len() > 1 {
                return None;
            }
            CallUp::giving(key, call_up, &stated.origins[0])?.with(key, text)?;
        }
        // A spreadsheet program would take it for a formula.
        if guarded(text) != text && Written::parse(text).is_err() {
            return None;
        }
        let own_cell = |origin| self.cell_at(origin).filter(|cell| !self.is_shared(cell));
        stated.origins.iter().map(own_cell).collect()
    }

    /// Where Save will write a value, in words.
    pub fn describe(&self, values: &WallValues, field: &FieldId, text: &str) -> String {
        match (self.of_edit(values, field, text), values.stated(field)) {
            (Destination::Cells(_), Some(stated)) => places(&stated),
            _ => {
                let is_listed = self
                    .text()
                    .is_ok_and(|text| text.entry(values.id()).is_some());
                let entry = if is_listed {
                    "the entry"
                } else {
                    "a new entry"
                };
                format!("{}, in {entry} for {}", self.workbook.name, values.id())
            }
        }
    }

    /// Where a value is stated, in words.
    pub fn source(&self, wall: &str, stated: &StatedValue) -> String {
        let mut source = places(stated);
        if let Some(whole) = stated.call_up.as_ref().or(stated.material.as_ref()) {
            source = format!("{whole} at {source}");
        }
        if let (Origin::Text { range, .. }, Ok(text)) = (&stated.origins[0], self.text()) {
            let holds = |tree: Option<&Tree>| tree.is_some_and(|tree| tree.holds(range.start));
            if holds(text.tree.get("defaults")) && !holds(text.entry(wall)) {
                source += ", in the defaults";
            }
        } else if (self.cell_at(&stated.origins[0])).is_some_and(|cell| self.is_shared(&cell)) {
            source += ", for other walls too";
        }
        source
    }
}

fn places(stated: &StatedValue) -> String {
    let places: Vec<_> = stated.origins.iter().map(Origin::to_string).collect();
    places.join(" and ")
}

//! A table's columns, with their fields and units.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::header::Header;
use super::header_row::{HeaderRow, SpareColumn, TableColumn};
use super::misspelt::{nearly_later_field, refuse_misspelt_header};
use super::units::UnitSources;
use crate::import::table::file::grid::SheetRow;
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::TableLayout;
use crate::model::{Group, Shorthand};
use crate::source::{Problem, Problems};

/// A column of grades or bars that may be only a label.
pub struct LabelColumn {
    pub shorthand: &'static Shorthand,
    pub column: TableColumn,
}

impl LabelColumn {
    /// A wall can be calculated with no steel at its ends, so a label must not add any.
    pub fn may_be_read(&self) -> bool {
        self.shorthand.key.group == Group::Wall
    }
}

/// A cell that stays a tag, since it cannot be read as the key that heads it.
pub struct UnreadCell {
    pub problem: Problem,
    /// It may have been meant as an input, so its wall cannot pass.
    pub is_doubt: bool,
}

/// A table's columns, but for those that the workbook ignores.
pub struct TableColumns {
    pub known: Vec<(Field, TableColumn)>,
    /// Names that are made of several columns. `known` has the first of each.
    pub joined: Vec<(Field, Vec<TableColumn>)>,
    /// The columns of options, by the option's name.
    pub options: Vec<(String, TableColumn)>,
    /// The columns of waivers, by their topics.
    pub waivers: Vec<(String, TableColumn)>,
    /// The columns that hold no field.
    pub others: Vec<TableColumn>,
    /// Those of the others that nothing shows to be labels.
    pub unknown: Vec<TableColumn>,
    /// Those of the others that are settled for each wall.
    pub labels: Vec<Rc<LabelColumn>>,
    /// The columns that are read where they can be, and are tags too.
    pub tentative: Vec<TableColumn>,
    /// Those of the others whose cells are yet to be left unread.
    pub spare: Vec<SpareColumn>,
    /// By row and column.
    unread_cells: BTreeMap<(usize, u16), UnreadCell>,
    pub has_units_row: bool,
    /// How headers were read, where that is not plain from the file.
    pub notes: Vec<String>,
}

impl TableColumns {
    /// `next` is the row under the headers, which may hold their units.
    pub fn read(mut head: HeaderRow, next: Option<SheetRow>, problems: &mut Problems) -> Self {
        for mapping in &head.request.columns {
            problems.keep(head.map(mapping));
        }
        head.recognise(next, problems);
        head.turn_minor_axes();
        let spare = std::mem::take(&mut head.spare);
        let units = UnitSources::new(&head, next);
        let mut columns = Self {
            known: Vec::new(),
            joined: Vec::new(),
            options: Vec::new(),
            waivers: Vec::new(),
            others: Vec::new(),
            unknown: Vec::new(),
            labels: Vec::new(),
            tentative: Vec::new(),
            spare,
            unread_cells: BTreeMap::new(),
            has_units_row: units.has_row(),
            notes: head.notes(),
        };
        for header in head.headers.iter().filter(|header| !head.is_taken(header)) {
            columns.add_without_field(header, &head, &units, problems);
        }
        let spare = columns.spare.iter().map(|spare| spare.column.clone());
        columns.others.extend(spare);
        columns.others.sort_by_key(|column| column.index);
        units.refuse_idle(problems);
        for (field, header) in &head.known {
            if let Some(column) = problems.keep(units.of_field(*field, header)) {
                columns.known.push((*field, column));
            }
        }
        for (field, parts) in &head.joined {
            let parts: Vec<_> = parts
                .iter()
                .map(|part| head.column(part, &part.name))
                .collect();
            columns.known.push((*field, parts[0].clone()));
            columns.joined.push((*field, parts));
        }
        if head.layout.is_exported_forces() {
            columns.lend_units();
        }
        columns
    }

    /// Takes a column as an option, as a waiver, as a label, or as unknown.
    fn add_without_field(
        &mut self,
        header: &Header,
        head: &HeaderRow,
        units: &UnitSources,
        problems: &mut Problems,
    ) {
        let may_be_read = head.layout == TableLayout::Walls && !head.is_declared_label(header);
        if may_be_read && let Some(name) = header.option() {
            if let Some(column) = problems.keep(units.of_option(header)) {
                self.options.push((name.into(), column));
            }
            return;
        }
        let column = head.column(header, &header.text);
        if may_be_read && let Some(topic) = header.waived_topic() {
            self.waivers.push((topic.to_lowercase(), column));
            return;
        }
        if let Some(spare) = Self::spare_force_or_near_miss(header, head, units) {
            self.spare.push(spare);
            return;
        }
        if !head.is_label(header) {
            problems.keep(refuse_misspelt_header(head, header, units.under(header)));
            self.unknown.push(column.clone());
        } else if let Some(field) = head.layout.field(&header.name)
            && (field.may_be_label() || head.is_remarked_label(field, header))
            && !head.is_declared_label(header)
        {
            // A quantity is known by its name without its unit, and a label by its whole header.
            let name = if field.is_numeric() {
                &header.name
            } else {
                &header.text
            };
            self.note_unread(field, head.column(header, name));
        }
        self.others.push(column);
    }

    /// As `Minor moments` is, and `Torsion (kN-metre)`, whose unit cannot be read.
    fn spare_force_or_near_miss(
        header: &Header,
        head: &HeaderRow,
        units: &UnitSources,
    ) -> Option<SpareColumn> {
        if head.is_declared_label(header) {
            return None;
        }
        let Some(field) = head.layout.field(&header.name) else {
            let field = nearly_later_field(head, header)?;
            let problem = refuse_misspelt_header(head, header, units.under(header)).err()?;
            return Some(head.spare_column(field, header, problem));
        };
        let is_force = field.key().is_some_and(|key| key.group == Group::Load);
        if !is_force || field.may_be_label() || !head.is_remarked_label(field, header) {
            return None;
        }
        let problem = units.of_field(field, header).err()?;
        Some(head.spare_column(field, header, problem))
    }

    /// Takes a column that its header gave a field as a label after all.
    pub fn set_apart(&mut self, field: Field, column: TableColumn) {
        self.note_unread(field, column.clone());
        self.others.push(column);
        for list in [&mut self.unknown, &mut self.others] {
            list.sort_by_key(|column| column.index);
        }
    }

    fn note_unread(&mut self, field: Field, column: TableColumn) {
        match field {
            Field::Shorthand(shorthand) => {
                self.labels.push(Rc::new(LabelColumn { shorthand, column }));
            }
            _ => self.unknown.push(column),
        }
    }

    pub fn is_tentative(&self, column: &TableColumn) -> bool {
        self.tentative.iter().any(|own| own.index == column.index)
    }

    pub fn leave_unread(&mut self, row: usize, column: &TableColumn, cell: UnreadCell) {
        self.unread_cells.insert((row, column.index), cell);
    }

    pub fn is_unread(&self, row: SheetRow, column: &TableColumn) -> bool {
        self.unread_cells.contains_key(&(row.index(), column.index))
    }

    /// Each with the index of its column.
    pub fn unread_in(&self, row: SheetRow) -> impl Iterator<Item = (u16, &UnreadCell)> {
        let cells = self
            .unread_cells
            .range((row.index(), 0)..(row.index() + 1, 0));
        cells.map(|((_, column), cell)| (*column, cell))
    }

    /// The labels that give an input to a wall that lacks it.
    pub fn readable_labels(&self) -> impl Iterator<Item = &TableColumn> {
        let labels = self.labels.iter().filter(|label| label.may_be_read());
        labels.map(|label| &label.column)
    }

    pub fn of(&self, field: Field) -> Option<&TableColumn> {
        self.known
            .iter()
            .find(|(own, _)| *own == field)
            .map(|(_, column)| column)
    }

    /// A program writes all its forces in one unit, and all its moments in another.
    fn lend_units(&mut self) {
        for index in 0..self.known.len() {
            let (field, column) = &self.known[index];
            if column.unit.is_none()
                && let Some(lender) = field
                    .unit_key()
                    .and_then(|path| self.of(Field::input(path)))
            {
                self.known[index].1.unit = lender.unit.clone();
            }
        }
    }
}

//! Gives each header its field, by `columns` or else by its name.

use super::header::{Header, is_unit, unbracketed};
use crate::import::table::file::grid::SheetRow;
use crate::import::table::layout::field::Field;
use crate::import::table::layout::table_layout::{RankedField, TableLayout};
use crate::import::table::mapping::{ColumnName, Mapping};
use crate::import::table::request::TableRequest;
use crate::model::BareRatio;
use crate::quantity::Unit;
use crate::source::{Origin, Problem, Problems, column_letters};

/// One column, under its header.
#[derive(Debug, Clone)]
pub struct TableColumn {
    pub index: u16,
    /// Without its unit.
    pub name: String,
    /// The label above its header.
    pub group: Option<String>,
    pub origin: Origin,
    pub unit: Option<Unit>,
    /// `Fraction` if its unit is declared as `fraction`.
    pub bare_ratio: BareRatio,
}

/// A column with no unit that is not read, though its header suggests a key that 0.1.0 did not have.
pub struct SpareColumn {
    pub field: Field,
    pub column: TableColumn,
    pub problem: Problem,
}

/// A row of headers, while each is given its field.
pub struct HeaderRow<'a> {
    pub row: SheetRow<'a>,
    pub layout: TableLayout,
    pub request: &'a TableRequest,
    pub headers: Vec<Header>,
    pub known: Vec<(Field, Header)>,
    pub joined: Vec<(Field, Vec<Header>)>,
    pub spare: Vec<SpareColumn>,
}

impl<'a> HeaderRow<'a> {
    pub fn new(
        row: SheetRow<'a>,
        mut headers: Vec<Header>,
        layout: TableLayout,
        request: &'a TableRequest,
    ) -> Self {
        headers.retain(|header| {
            !request.ignore.matches_any(&header.spellings())
                || request.names_position(header.column)
        });
        Self {
            row,
            layout,
            request,
            headers,
            known: Vec::new(),
            joined: Vec::new(),
            spare: Vec::new(),
        }
    }

    pub fn has(&self, field: Field) -> bool {
        self.known.iter().any(|(own, _)| *own == field)
            || self.joined.iter().any(|(own, _)| *own == field)
    }

    pub fn is_taken(&self, header: &Header) -> bool {
        self.known
            .iter()
            .any(|(_, own)| own.column == header.column)
    }

    /// The workbook uses it as a label, or as part of a name.
    pub fn is_declared_label(&self, header: &Header) -> bool {
        self.joined.iter().any(|(_, parts)| parts.contains(header))
            || self.request.tags.matches_any(&header.spellings())
    }

    /// A header of a field that has a better column is a label too.
    pub fn is_label(&self, header: &Header) -> bool {
        self.layout.is_export()
            || self.layout == TableLayout::Record
            || self.layout.field(&header.name).is_some()
            || self.is_declared_label(header)
    }

    pub fn column(&self, header: &Header, name: &str) -> TableColumn {
        TableColumn {
            index: header.column,
            name: name.split_whitespace().collect::<Vec<_>>().join(" "),
            group: header.group.clone(),
            origin: self.row.origin_of(header.column),
            unit: None,
            bare_ratio: BareRatio::Doubtful,
        }
    }

    /// Applies one entry of `columns`.
    pub fn map(&mut self, Mapping { key, columns }: &Mapping) -> Result<(), Problem> {
        let Some(field) = self.layout.keyed(&key.text) else {
            return Err(key.unknown("column key", self.column_keys()));
        };
        let mut headers = columns
            .iter()
            .map(|name| self.find(name))
            .collect::<Result<Vec<_>, _>>()?;
        if self.has(field) {
            // An export names its rows once, so `wall` and `pier` are one there.
            if self.layout.is_exported_forces() && field == Field::Pier {
                return Ok(());
            }
            return Err(Problem::at(
                &key.origin,
                format!("`{}` already has a column", key.text),
                "keep one",
            ));
        }
        if headers.len() > 1 {
            if !matches!(
                field,
                Field::Wall | Field::Pier | Field::Storey | Field::Case
            ) {
                let hint =
                    "only the name of a wall, a pier, a storey or a load can be made of several";
                return Err(Problem::at(
                    &key.origin,
                    format!("`{}` takes one column", key.text),
                    hint,
                ));
            }
            self.joined.push((field, headers));
            return Ok(());
        }
        let header = headers.remove(0);
        let is_etabs =
            self.layout == TableLayout::PierForces && self.headers.iter().any(|own| own.is("Pier"));
        if is_etabs
            && field == Field::input("axial")
            && !header.is("P")
            && self.request.axial_positive.is_none()
        {
            let message = "the axial load of an ETABS table is its `P`, whose sign is known";
            let hint = "remove this entry, or state the sign of this column with `axial_positive`";
            return Err(Problem::at(&key.origin, message, hint));
        }
        self.known.push((field, header));
        Ok(())
    }

    /// The keys that `columns` may have.
    fn column_keys(&self) -> Vec<&'static str> {
        let mut keys = Vec::new();
        for known in self.layout.plain().unwrap_or(self.layout).headers() {
            if self.layout.keyed(known.headers[0]).is_some() {
                keys.push(known.headers[0]);
            }
        }
        keys
    }

    fn find(&self, name: &ColumnName) -> Result<Header, Problem> {
        let mut found: Vec<_> = self
            .headers
            .iter()
            .filter(|header| header.is_named_by(name))
            .collect();
        let is_exact = |header: &Header| header.spellings().contains(&name.typed.text.as_str());
        if found.iter().any(|header| is_exact(header)) {
            found.retain(|header| is_exact(header));
        }
        match found[..] {
            [only] => Ok(only.clone()),
            [] => Err(name.typed.unknown(
                "header",
                self.headers.iter().map(|header| header.text.as_str()),
            )),
            [first, second, ..] => Err(self.repeated(&name.typed.text, first, second)),
        }
    }

    /// Takes the columns that `columns` left. Of two for one label, the better header wins.
    /// `next` is the row under the headers.
    pub fn recognise(&mut self, next: Option<SheetRow>, problems: &mut Problems) {
        let mut named: Vec<(RankedField, Header)> = Vec::new();
        for header in &self.headers {
            let Some(mut ranked) = self.layout.ranked_field(&header.name) else {
                continue;
            };
            // `Position X` with no unit is a label, such as a grid line.
            let is_grid_line = matches!(ranked.field, Field::Position(_))
                && !header.name.contains('.')
                && !header.has_unit();
            if ranked.field == Field::CutAxis
                || self.is_remarked_label(ranked.field, header)
                || is_grid_line
                || ranked.field.may_be_label() && !self.is_meant_as(ranked.field, header, next)
                || self.has(ranked.field)
                || self.is_taken(header)
                || self.is_declared_label(header)
            {
                continue;
            }
            // Two columns for one quantity are always a fault, or at least a doubt.
            if ranked.field.is_numeric() {
                ranked.rank = 0;
            }
            named.push((ranked, header.clone()));
        }
        named
            .sort_by_key(|(ranked, header)| (ranked.rank, self.may_be_spare(ranked.field, header)));
        for (place, (ranked, header)) in named.iter().enumerate() {
            match named[..place]
                .iter()
                .find(|(earlier, _)| earlier.field == ranked.field)
            {
                None => self.known.push((ranked.field, header.clone())),
                Some((best, first)) if best.rank == ranked.rank => {
                    let problem = self.repeated(self.layout.name_of(ranked.field), first, header);
                    if self.may_be_spare(ranked.field, header) {
                        self.spare
                            .push(self.spare_column(ranked.field, header, problem));
                    } else {
                        problems.push(problem);
                    }
                    self.headers.retain(|other| other != header);
                }
                Some(_) => {}
            }
        }
    }

    /// Whether release 0.1.0 took the column without reading it, so that it must not be refused.
    pub fn may_be_spare(&self, field: Field, header: &Header) -> bool {
        self.layout.has_later_keys() && field.is_later() && !header.has_unit()
    }

    pub fn spare_column(&self, field: Field, header: &Header, problem: Problem) -> SpareColumn {
        SpareColumn {
            field,
            column: self.column(header, &header.text),
            problem,
        }
    }

    /// As `Torsion (checked by)` is.
    pub fn is_remarked_label(&self, field: Field, header: &Header) -> bool {
        header.unit.is_some() && self.may_be_spare(field, header)
    }

    /// Whether a header is its field's exact key, or is given a unit, which no label may be.
    fn is_meant_as(&self, field: Field, header: &Header, next: Option<SheetRow>) -> bool {
        let has_remark = header.unit.is_some() && !header.has_unit();
        if header.own_name == self.layout.name_of(field) && !has_remark {
            return true;
        }
        let is_bracketed = !header.text.ends_with(char::is_alphanumeric);
        let under = next.and_then(|row| row.cell(header.column));
        let mut stated = self.request.units.iter().map(|unit| &unit.column.text);
        field.is_numeric()
            && (header.has_unit() && is_bracketed
                || under.is_some_and(|cell| {
                    cell.text.contains(char::is_alphabetic) && is_unit(unbracketed(cell.text))
                })
                || stated.any(|key| header.is(key) || self.layout.keyed(key) == Some(field)))
    }

    /// A workbook that maps `shear` to `V3` has a wall along the other axis, so `V2` acts across it.
    pub fn turn_minor_axes(&mut self) {
        if !self.layout.is_exported_forces() {
            return;
        }
        for (major, minor) in [("shear", "minor_shear"), ("moment", "minor_moment")] {
            let [major, minor] = [major, minor].map(Field::input);
            let is_turned = self
                .known
                .iter()
                .any(|(field, header)| *field == major && header.is(self.layout.name_of(minor)));
            let free = self
                .headers
                .iter()
                .find(|header| header.is(self.layout.name_of(major)) && !self.is_taken(header));
            if is_turned
                && !self.has(minor)
                && let Some(header) = free
            {
                self.known.push((minor, header.clone()));
            }
        }
    }

    fn repeated(&self, name: &str, first: &Header, second: &Header) -> Problem {
        let hint = format!(
            "the first is at {}; rename one, or map each key to its letter, as in `columns: {{KEY: {{column: {}}}}}`",
            self.row.origin_of(first.column).place(),
            column_letters(second.column.into())
        );
        Problem::at(
            &self.row.origin_of(second.column),
            format!("this is a second column for `{name}`"),
            hint,
        )
    }

    pub fn notes(&self) -> Vec<String> {
        let mut readings = Vec::new();
        for (field, header) in &self.known {
            if self.request.names_position(header.column) || header.name != header.own_name {
                readings.push(format!(
                    "{} as {}",
                    column_letters(header.column.into()),
                    self.layout.name_of(*field)
                ));
            }
        }
        if readings.is_empty() {
            Vec::new()
        } else {
            vec![format!("Columns read: {}.", readings.join("; "))]
        }
    }
}

/// MIDAS Gen repeats `Part` and the forces, for the top of a wall and then for its bottom. Each set of
/// headers has the shared ones and those of one end.
pub fn sides(
    headers: Vec<Header>,
    layout: TableLayout,
    request: &TableRequest,
) -> Vec<Vec<Header>> {
    if layout != TableLayout::MidasWalls || request.has_positions() {
        return vec![headers];
    }
    let mut first = Vec::new();
    let mut second = Vec::new();
    let mut seen = Vec::new();
    let mut has_second = false;
    for header in headers {
        let field = layout.field(&header.name);
        match field.filter(|field| field.is_numeric() || *field == Field::Location) {
            None => {
                first.push(header.clone());
                second.push(header);
            }
            Some(field) if seen.contains(&field) => {
                has_second = true;
                second.push(header);
            }
            Some(field) => {
                seen.push(field);
                first.push(header);
            }
        }
    }
    if has_second {
        vec![first, second]
    } else {
        vec![first]
    }
}

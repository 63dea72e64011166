//! `Pier Section Properties`: a wall for each pier and storey.

use std::collections::HashMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::{cores, materials};
use crate::import::description::WallDescription;
use crate::import::table::file::grid::SheetRow;
use crate::import::table::layout::field::Field;
use crate::import::table::request::{NamesFound, TableRequest};
use crate::import::table::sheet_table::SheetTable;
use crate::import::table::storeys::{Storeys, WallPlace};
use crate::import::table::summary::ImportSummary;
use crate::import::table::walls::rows::{WallRow, WallSource, WallTable};
use crate::model::rise;
use crate::model::{BareRatio, Inputs, Key, PierLevels, StoreyLevels, Tag};
use crate::quantity::same;
use crate::source::Located;
use crate::source::{Origin, Problem, Problems};

/// One row: a pier in a storey.
struct PierSection<'t> {
    pier: &'t str,
    storey: &'t str,
    material: Option<Located>,
    levels: Option<StoreyLevels>,
    /// Its length and thickness, with any remarks on them.
    sizes: WallDescription,
    description: WallDescription,
    /// Its thickness looks like an average over several legs.
    is_averaged: bool,
    origin: Origin,
}

pub fn read_sections(
    table: &SheetTable,
    request: &TableRequest,
    storeys: &mut Storeys,
    found: &mut NamesFound,
    problems: &mut Problems,
) -> Option<WallTable> {
    let sections = table.read_rows(problems, |row| PierSection::read(table, row))?;
    let mut downwards: Vec<_> = sections.iter().collect();
    downwards.sort_by(|a, b| b.top().total_cmp(&a.top()));
    storeys.fix(downwards.iter().map(|section| section.storey));
    let piers = levels_by_pier(&sections);
    let mut rows = Vec::new();
    let mut left_out = Vec::new();
    let mut unmapped = IndexMap::new();
    for section in &sections {
        let names = [
            section.pier.into(),
            section.storey.into(),
            section.place().id(),
        ];
        let is_excluded = request.exclude.matches_any(&names);
        found.walls.extend(names);
        if is_excluded {
            left_out.push(section.place());
        } else {
            let mut row = section.wall_row(piers.get(section.pier));
            match section.concrete(request) {
                Ok(concrete) => row.description.inputs.overlay(&concrete),
                Err(problem) => {
                    let name = section.material.as_ref().map(|name| &name.text);
                    unmapped.entry(name).or_insert(problem);
                }
            }
            rows.push(row);
        }
    }
    if !unmapped.is_empty() {
        for problem in unmapped.into_values() {
            problems.push(problem);
        }
        return None;
    }
    let names = sections
        .iter()
        .filter_map(|section| section.material.as_ref());
    let names: Vec<_> = names.map(|name| name.text.as_str()).collect();
    materials::warn_of_unused(request, &names, problems);
    let mut summary = ImportSummary {
        filtered: left_out.len(),
        ..ImportSummary::of(table)
    };
    summary.notes.push(
        "ETABS pier sections. Each pier in each storey is taken as one straight wall.".into(),
    );
    summary.notes.push(if piers.is_empty() {
        "The table has no levels (CG Bottom Z and CG Top Z), so it gives no heights.".into()
    } else {
        "A wall’s height is that of its whole pier in this table, and its clear height is the storey’s, floor to floor.".into()
    });
    let averaged = sections.iter().filter(|section| section.is_averaged);
    let averaged = averaged
        .filter_map(|section| Some(section.sizes.inputs.get("thickness")?.origin.clone()))
        .collect();
    Some(WallTable {
        rows,
        summary,
        source: WallSource::PierSections,
        left_out,
        numbered: 0,
        averaged,
    })
}

fn levels_by_pier<'s>(sections: &'s [PierSection]) -> HashMap<&'s str, Arc<PierLevels>> {
    let mut piers: HashMap<&str, Vec<StoreyLevels>> = HashMap::new();
    for section in sections {
        if let Some(levels) = &section.levels {
            piers.entry(section.pier).or_default().push(levels.clone());
        }
    }
    for storeys in piers.values_mut() {
        storeys.sort_by(|a, b| a.bottom.written.value.total_cmp(&b.bottom.written.value));
    }
    piers
        .into_iter()
        .map(|(pier, storeys)| (pier, Arc::new(PierLevels { storeys })))
        .collect()
}

impl<'t> PierSection<'t> {
    fn read(table: &'t SheetTable, row: SheetRow<'t>) -> Result<Self, Problem> {
        let pier = table.needed_text(row, Field::Pier)?;
        let storey = table.needed_text(row, Field::Storey)?;
        let mut sizes = WallDescription::default();
        for (path, at_top) in [
            ("length", Field::TopLength),
            ("thickness", Field::TopThickness),
        ] {
            let mut size = table.needed_input(row, Field::input(path))?;
            if let Some(top) = table.input(row, at_top)?
                && !same(top.written.value, size.written.value)
            {
                Key::known(path).measure.admit(
                    path,
                    &top.written,
                    BareRatio::Doubtful,
                    &top.origin,
                )?;
                sizes.remarks.push(format!(
                    "The pier’s {path} is {} at the bottom of the storey and {} at the top. The smaller is taken for both.",
                    size.written, top.written
                ));
                if top.written.value < size.written.value {
                    size = top;
                }
            }
            sizes.inputs.set(Key::known(path), size);
        }
        let mut description = WallDescription::default();
        if let Some(material) = table.text(row, Field::Material)? {
            description.tags.push(tag("material", material));
        }
        description.tags.push(tag("pier", pier));
        description.tags.push(tag("storey", storey));
        let is_averaged = cores::is_averaged(table, row)?;
        Ok(Self {
            pier,
            storey,
            material: table.label(row, Field::Material)?,
            levels: read_levels(table, row, storey)?,
            sizes,
            description,
            is_averaged,
            origin: row.origin(),
        })
    }

    /// Empty if the workbook maps no materials.
    fn concrete(&self, request: &TableRequest) -> Result<Inputs, Problem> {
        match &self.material {
            _ if request.materials.is_empty() => Ok(Inputs::default()),
            Some(name) => materials::concrete_of(name, request),
            None => Err(Problem::at(
                &self.origin,
                "this pier has no `Material`",
                "fill it in",
            )),
        }
    }

    fn top(&self) -> f64 {
        self.levels
            .as_ref()
            .map_or(0.0, |levels| levels.top.written.value)
    }

    fn place(&self) -> WallPlace {
        WallPlace::new(self.pier, Some(self.storey))
    }

    fn wall_row(&self, pier: Option<&Arc<PierLevels>>) -> WallRow {
        let mut description = self.description.clone();
        description.pier = Some(self.pier.into());
        description.storeys = vec![Located {
            text: self.storey.into(),
            origin: self.origin.clone(),
        }];
        if let (Some(StoreyLevels { bottom, top, .. }), Some(pier)) = (&self.levels, pier) {
            let (base, roof) = (pier.base(), pier.roof());
            description
                .inputs
                .set(Key::known("clear_height"), rise(bottom, top));
            description
                .inputs
                .set(Key::known("height"), rise(base, roof));
            description.levels = Some(pier.clone());
            let [from, to, bottom, top] = [base, roof, bottom, top].map(|level| &level.written);
            description.remarks.push(format!(
                "The pier runs from level {from} to {to}, and this storey from {bottom} to {top}."
            ));
        }
        WallRow {
            id: None,
            description,
            pier_sizes: Some(Box::new(self.sizes.clone())),
            range: None,
            unread: Vec::new(),
            labels: Vec::new(),
            tentative: Vec::new(),
            origin: self.origin.clone(),
        }
    }
}

fn tag(name: &str, text: &str) -> Tag {
    Tag {
        name: name.into(),
        text: text.into(),
    }
}

fn read_levels(
    table: &SheetTable,
    row: SheetRow,
    storey: &str,
) -> Result<Option<StoreyLevels>, Problem> {
    if table.column(Field::BottomLevel).is_none() || table.column(Field::TopLevel).is_none() {
        return Ok(None);
    }
    let bottom = table.needed_input(row, Field::BottomLevel)?;
    let top = table.needed_input(row, Field::TopLevel)?;
    if top.written.value <= bottom.written.value {
        let message = format!(
            "the top of this pier, at {}, is not above its bottom, at {}",
            top.written, bottom.written
        );
        return Err(Problem::at(
            &top.origin,
            message,
            "check both levels and their units",
        ));
    }
    Ok(Some(StoreyLevels {
        storey: storey.into(),
        bottom,
        top,
    }))
}

//! The layouts that a table can have, and the fields that headers name in each.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::field::{FORCES, Field, FieldHeaders, folded};
use super::{etabs, midas, own, sap2000};
use crate::import::table::request::Purpose;
use crate::model::Group;

/// The layout of a table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TableLayout {
    Walls,
    Loads,
    Record,
    Bars,
    PierSections,
    PierForces,
    /// `Section Cut Forces - Design` of SAP2000 or ETABS, and other tables with its six forces.
    DesignCuts,
    /// `Section Cut Forces - Analysis`, whose axes only the model knows.
    AnalysisCuts,
    MidasWalls,
}

/// The field that a header names.
#[derive(Debug, Clone, Copy)]
pub struct RankedField {
    pub field: Field,
    /// The header's place among those of the field; the preferred one is zero.
    pub rank: usize,
}

impl TableLayout {
    const ALL: [Self; 9] = [
        Self::Walls,
        Self::Loads,
        Self::Record,
        Self::Bars,
        Self::PierSections,
        Self::PierForces,
        Self::DesignCuts,
        Self::AnalysisCuts,
        Self::MidasWalls,
    ];

    pub fn serving(purpose: Purpose) -> &'static [Self] {
        match purpose {
            Purpose::Walls => &[Self::Walls, Self::PierSections],
            Purpose::Loads => &[
                Self::Loads,
                Self::PierForces,
                Self::DesignCuts,
                Self::AnalysisCuts,
                Self::MidasWalls,
            ],
            Purpose::Record => &[Self::Record],
            Purpose::Bars => &[Self::Bars],
        }
    }

    /// The layout of an engineer's own table.
    pub fn own(purpose: Purpose) -> Self {
        Self::serving(purpose)[0]
    }

    /// Whether it has keys whose columns release 0.1.0 did not read.
    pub fn has_later_keys(self) -> bool {
        matches!(self, Self::Walls | Self::Loads)
    }

    /// Whether an analysis program wrote it, so its headers and conventions are known.
    pub fn is_export(self) -> bool {
        !matches!(self, Self::Walls | Self::Loads | Self::Record | Self::Bars)
    }

    pub fn is_exported_forces(self) -> bool {
        self.is_export() && self != Self::PierSections
    }

    pub fn headers(self) -> &'static [FieldHeaders] {
        static NAMES: LazyLock<[Vec<FieldHeaders>; 9]> =
            LazyLock::new(|| TableLayout::ALL.map(TableLayout::list_headers));
        &NAMES[self as usize]
    }

    fn list_headers(self) -> Vec<FieldHeaders> {
        match self {
            Self::Walls => own::wall_headers(),
            Self::Loads => own::load_headers(),
            Self::Record => own::record_headers(),
            Self::Bars => own::bar_headers(),
            Self::PierSections => etabs::pier_section_headers(),
            Self::PierForces => etabs::pier_force_headers(),
            Self::DesignCuts => sap2000::design_cut_headers(),
            Self::AnalysisCuts => sap2000::analysis_cut_headers(),
            Self::MidasWalls => midas::wall_force_headers(),
        }
    }

    /// The field that a header names.
    pub fn field(self, name: &str) -> Option<Field> {
        Some(self.ranked_field(name)?.field)
    }

    pub fn ranked_field(self, name: &str) -> Option<RankedField> {
        static BY_HEADER: LazyLock<[HashMap<String, RankedField>; 9]> =
            LazyLock::new(|| TableLayout::ALL.map(TableLayout::index_by_header));
        BY_HEADER[self as usize].get(&folded(name)).copied()
    }

    fn index_by_header(self) -> HashMap<String, RankedField> {
        let mut index = HashMap::new();
        // Backwards, so that a boundary's symbol means both ends.
        for known in self.headers().iter().rev() {
            for (rank, header) in known.headers.iter().enumerate() {
                index.insert(
                    folded(header),
                    RankedField {
                        field: known.field,
                        rank,
                    },
                );
            }
        }
        index
    }

    /// The field that a key under `columns` or `units` names.
    pub fn keyed(self, name: &str) -> Option<Field> {
        if let Some(field) = self.field(name) {
            return Some(field);
        }
        let field = self.plain()?.field(name)?;
        let field = if field == Field::Wall && self.is_exported_forces() {
            Field::Pier
        } else {
            field
        };
        self.headers()
            .iter()
            .any(|known| known.field == field)
            .then_some(field)
    }

    /// The kind of table whose keys name an export's columns in the workbook.
    pub fn plain(self) -> Option<Self> {
        match self {
            Self::Walls | Self::Loads | Self::Record | Self::Bars => None,
            Self::PierSections => Some(Self::Walls),
            _ => Some(Self::Loads),
        }
    }

    /// The preferred header of a field.
    pub fn name_of(self, field: Field) -> &'static str {
        self.headers()
            .iter()
            .find(|known| known.field == field)
            .map_or("", |known| known.headers[0])
    }

    /// Whether these columns mark a table as this kind, even if some that it needs are missing.
    pub fn is_marked_by(self, fields: &[Field]) -> bool {
        let has = |field| fields.contains(&field);
        let keys = || fields.iter().filter_map(|field| field.key());
        let in_plane_forces = keys()
            .filter(|key| FORCES[..3].contains(&key.path.as_str()))
            .count();
        match self {
            Self::Walls => {
                keys().any(|key| key.group != Group::Load)
                    || fields
                        .iter()
                        .any(|field| matches!(field, Field::Shorthand(_) | Field::Position(_)))
                    || has(Field::Record)
                    || has(Field::CriticalStorey)
            }
            Self::Loads => keys().count() > 0 && (has(Field::Wall) || has(Field::Pier)),
            Self::Record => has(Field::Displacement) && has(Field::Force),
            Self::Bars => has(Field::input("bars.x")) && has(Field::input("bars.y")),
            Self::PierSections => has(Field::Pier) && keys().count() >= 2,
            Self::PierForces => has(Field::Pier) && in_plane_forces >= 2,
            Self::DesignCuts | Self::MidasWalls => has(Field::Pier) && in_plane_forces == 3,
            Self::AnalysisCuts => has(Field::Pier) && has(Field::CutAxis) && has(Field::Case),
        }
    }

    /// The fields that must have a column.
    pub fn required(self) -> Vec<Field> {
        match self {
            Self::Walls | Self::Loads => Vec::new(),
            Self::Record => vec![Field::Displacement, Field::Force],
            Self::Bars => vec![Field::input("bars.x"), Field::input("bars.y")],
            Self::PierSections => vec![Field::Storey],
            _ => vec![
                Field::Pier,
                Field::Case,
                Field::input("axial"),
                Field::input("shear"),
                Field::input("moment"),
            ],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_fields_share_a_header() {
        for layout in TableLayout::ALL {
            for FieldHeaders {
                field,
                headers: names,
            } in layout.headers()
            {
                let is_one_end = matches!(field, Field::Input(key) if matches!(key.group, Group::Boundary(Some(_))));
                for name in &names[..if is_one_end { 1 } else { names.len() }] {
                    assert_eq!(layout.field(name), Some(*field), "{name}");
                }
            }
        }
    }
}

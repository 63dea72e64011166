//! Every numeric key of a wall, a load and a bar: one table for YAML, spreadsheets, sweeps, the
//! schema and the report.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::measure::BareRatio;
use super::measure::Measure::{self, *};
use crate::quantity::{Unit, Written};
use crate::source::{Located, Origin, Problem};

/// One of the two ends of a wall in plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum End {
    Start,
    End,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Start, Self::End];

    pub fn other(self) -> Self {
        if self == Self::Start {
            Self::End
        } else {
            Self::Start
        }
    }

    pub fn word(self) -> &'static str {
        if self == Self::Start { "start" } else { "end" }
    }
}

/// The part of a wall that a key describes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Wall,
    /// One end, or with `None` both.
    Boundary(Option<End>),
    /// Where the legs of a core meet.
    Junction,
    /// Measured in a test.
    Test,
    Load,
    Bar,
}

/// One numeric input, such as `concrete.fc`.
#[derive(Debug)]
pub struct Key {
    pub path: String,
    pub symbol: String,
    /// How the symbol is printed.
    pub show: String,
    pub about: String,
    pub measure: Measure,
    pub group: Group,
    /// Its place in the table, which is the order of print.
    pub index: usize,
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

/// A line of the tables below, from which one key or several are made.
struct KeyTemplate {
    path: &'static str,
    /// The symbol, then its printed form if that differs.
    symbol: &'static str,
    measure: Measure,
    about: &'static str,
}

const fn key(
    path: &'static str,
    symbol: &'static str,
    measure: Measure,
    about: &'static str,
) -> KeyTemplate {
    KeyTemplate {
        path,
        symbol,
        measure,
        about,
    }
}

const WALL: &[KeyTemplate] = &[
    key("length", "l_w", Length, "Length"),
    key("thickness", "t_w", Length, "Web thickness"),
    key("height", "h_w", Length, "Height of the whole wall"),
    key(
        "clear_height",
        "h_u",
        Length,
        "Clear height between restraints",
    ),
    key("shear_span", "a_v", Length, "Shear span"),
    key("cover", "c_cover c_clear", Length, "Clear cover"),
    key(
        "edge_distance",
        "d_edge",
        Length,
        "Face to centre of outermost bar",
    ),
    key(
        "concrete.fc",
        "f_c f'_c",
        ConcreteStrength,
        "Concrete cylinder strength",
    ),
    key(
        "concrete.fcu",
        "f_cu",
        ConcreteStrength,
        "Concrete cube strength",
    ),
    key("concrete.Ec", "E_c", Modulus, "Concrete modulus"),
    key(
        "concrete.ft",
        "f_t",
        TensileStrength,
        "Concrete tensile strength",
    ),
];

/// `#` stands for the steel's subscript.
const WEB: &[KeyTemplate] = &[
    key("ratio", "rho_#", SteelRatio, "ratio"),
    key("spacing", "s_#", Length, "spacing"),
    key("layers", "n_#", Count, "layers"),
];

const DIAMETER: &[KeyTemplate] = &[key("diameter", "d_b# d_b,#", Length, "diameter")];

/// Only a bar's number gives it.
const BAR_AREA: &[KeyTemplate] = &[key("bar_area", "A_bar# A_b,#", Area, "nominal area")];

const STEEL: &[KeyTemplate] = &[
    key("fy", "f_y#", SteelStrength, "yield strength"),
    key("fu", "f_u# f_u,#", SteelStrength, "tensile strength"),
    key("Es", "E_s# E_s,#", Modulus, "modulus"),
    key("eps_y", "eps_y# eps_y,#", Strain, "yield strain"),
    key("eps_sh", "eps_sh# eps_sh,#", Strain, "strain at hardening"),
    key("eps_u", "eps_u# eps_u,#", Strain, "ultimate strain"),
];

const BOUNDARY: &[KeyTemplate] = &[
    key("length", "l_be", LengthOrZero, "length"),
    key("width", "t_be", LengthOrZero, "width"),
];

const BOUNDARY_BARS: &[KeyTemplate] = &[
    key("ratio", "rho_be", SteelRatio, "ratio"),
    key("count", "n_be", Count, "number"),
    key("bar_spacing", "s_bar", Length, "spacing along the wall"),
];

const HOOPS: &[KeyTemplate] = &[
    key("ratio", "rho_hoop", SteelRatio, "volumetric ratio"),
    key("spacing", "s_hoop", Length, "spacing"),
    key("legs_along", "n_along", Count, "legs along the wall"),
    key("legs_across", "n_across", Count, "legs across the wall"),
    key(
        "core_length",
        "l_core",
        Length,
        "core length, to the outside of the hoops",
    ),
    key(
        "core_width",
        "t_core",
        Length,
        "core width, to the outside of the hoops",
    ),
];

const TEST: &[KeyTemplate] = &[
    key("test.peak_shear", "V_test", Force, "Measured peak shear"),
    key(
        "test.drift_at_peak",
        "drift_peak_test delta_peak,test",
        Drift,
        "Measured drift at peak",
    ),
    key(
        "test.drift_at_failure",
        "drift_u_test delta_u,test",
        Drift,
        "Measured drift at failure",
    ),
];

const LOAD: &[KeyTemplate] = &[
    key("axial", "N_u", Force, "Axial load, compression positive"),
    key("axial_ratio", "ALR", AxialRatio, "Axial load ratio"),
    key("shear", "V_u", Force, "Shear"),
    key("moment", "M_u", Moment, "Moment"),
    key(
        "minor_shear",
        "V_u_minor V_u,minor",
        Force,
        "Shear across the wall",
    ),
    key(
        "minor_moment",
        "M_u_minor M_u,minor",
        Moment,
        "Moment out of the wall’s plane",
    ),
    key("torsion", "T_u", Moment, "Torsion"),
    key(
        "seismic_shear",
        "V_uEh V_u,Eh",
        Force,
        "Part of the shear that the horizontal earthquake causes",
    ),
    key(
        "seismic_minor_shear",
        "V_uEh_minor V_u,Eh,minor",
        Force,
        "Part of the minor shear that the horizontal earthquake causes",
    ),
    key(
        "seismic_torsion",
        "T_uEh T_u,Eh",
        Moment,
        "Part of the torsion that the horizontal earthquake causes",
    ),
    key(
        "drift",
        "drift delta",
        Drift,
        "Drift (design displacement at the top over the height)",
    ),
    key("rotation", "rotation theta_u", Drift, "Plastic rotation"),
];

const BAR: &[KeyTemplate] = &[
    key("at", "x", Length, "position from the start"),
    key("x", "x", Coordinate, "x of the centre, in a wall with legs"),
    key("y", "y", Coordinate, "y of the centre, in a wall with legs"),
    key("count", "n", Count, "number"),
    key("area", "A", Area, "area"),
];

static KEYS: LazyLock<Vec<Key>> = LazyLock::new(all_keys);

/// What the keys of one part of a wall share.
struct KeyFamily<'a> {
    group: Group,
    prefix: &'a str,
    subscript: &'a str,
    /// Starts each description.
    subject: &'a str,
}

impl KeyFamily<'_> {
    fn plain(group: Group) -> Self {
        Self {
            group,
            prefix: "",
            subscript: "",
            subject: "",
        }
    }

    /// A core lists its junctions beside its free ends, so each has symbols of its own.
    fn printed_form(&self, show: &str) -> String {
        match (self.group, show.strip_suffix("be")) {
            (Group::Junction, Some(stem)) => format!("{stem}j"),
            (Group::Junction, None) => format!("{show},j"),
            _ => show.into(),
        }
    }

    fn add_to(&self, keys: &mut Vec<Key>, tables: &[&[KeyTemplate]]) {
        for template in tables.iter().copied().flatten() {
            let symbol = template.symbol.replace('#', self.subscript);
            let (name, show) = symbol.split_once(' ').unwrap_or((&symbol, &symbol));
            // A yield strength takes a comma only before a subscript of several letters.
            let show = match show {
                "f_yhoop" => "f_y,hoop",
                "f_ybe" => "f_y,be",
                other => other,
            };
            keys.push(Key {
                path: format!("{}{}", self.prefix, template.path),
                symbol: name.into(),
                show: self.printed_form(show),
                about: format!("{}{}", self.subject, template.about),
                measure: template.measure,
                group: self.group,
                index: keys.len(),
            });
        }
    }
}

fn all_keys() -> Vec<Key> {
    let mut keys = Vec::new();
    KeyFamily::plain(Group::Wall).add_to(&mut keys, &[WALL]);
    let vertical = KeyFamily {
        group: Group::Wall,
        prefix: "vertical.",
        subscript: "v",
        subject: "Vertical web bars: ",
    };
    vertical.add_to(&mut keys, &[WEB, DIAMETER, BAR_AREA, STEEL]);
    let horizontal = KeyFamily {
        group: Group::Wall,
        prefix: "horizontal.",
        subscript: "h",
        subject: "Horizontal bars: ",
    };
    horizontal.add_to(&mut keys, &[WEB, DIAMETER, BAR_AREA, STEEL]);
    // `Key::at` relies on the order of these four.
    add_boundary_keys(&mut keys, Group::Boundary(None), "boundary.");
    add_boundary_keys(
        &mut keys,
        Group::Boundary(Some(End::Start)),
        "boundary_start.",
    );
    add_boundary_keys(&mut keys, Group::Boundary(Some(End::End)), "boundary_end.");
    add_boundary_keys(&mut keys, Group::Junction, "junction.");
    KeyFamily::plain(Group::Test).add_to(&mut keys, &[TEST]);
    KeyFamily::plain(Group::Load).add_to(&mut keys, &[LOAD]);
    let bars = KeyFamily {
        group: Group::Bar,
        prefix: "bars.",
        subscript: "",
        subject: "Bars: ",
    };
    bars.add_to(&mut keys, &[BAR, DIAMETER, STEEL]);
    keys
}

fn add_boundary_keys(keys: &mut Vec<Key>, group: Group, prefix: &str) {
    let [of_element, of_bars, of_hoops] = match group {
        Group::Junction => ["Junction: ", "Junction bars: ", "Junction hoops: "],
        _ => ["Boundary element: ", "Boundary bars: ", "Hoops: "],
    };
    let element = KeyFamily {
        group,
        prefix,
        subscript: "be",
        subject: of_element,
    };
    element.add_to(keys, &[BOUNDARY]);
    let bars = KeyFamily {
        subject: of_bars,
        ..element
    };
    bars.add_to(keys, &[BOUNDARY_BARS, DIAMETER, BAR_AREA, STEEL]);
    let hoops = KeyFamily {
        group,
        prefix: &format!("{prefix}hoops."),
        subscript: "hoop",
        subject: of_hoops,
    };
    hoops.add_to(keys, &[HOOPS, DIAMETER, BAR_AREA, STEEL]);
}

/// How far the keys of a group lie after those under `boundary`, if they are of that kind.
fn boundary_offset(group: Group) -> Option<usize> {
    let keys_per_steel = DIAMETER.len() + BAR_AREA.len() + STEEL.len();
    let keys_per_end = BOUNDARY.len() + BOUNDARY_BARS.len() + HOOPS.len() + 2 * keys_per_steel;
    match group {
        Group::Boundary(None) => Some(0),
        Group::Boundary(Some(End::Start)) => Some(keys_per_end),
        Group::Boundary(Some(End::End)) => Some(2 * keys_per_end),
        Group::Junction => Some(3 * keys_per_end),
        _ => None,
    }
}

impl Key {
    pub fn all() -> &'static [Key] {
        &KEYS
    }

    pub fn find(path: &str) -> Option<&'static Key> {
        static BY_PATH: LazyLock<HashMap<&str, &Key>> =
            LazyLock::new(|| KEYS.iter().map(|key| (key.path.as_str(), key)).collect());
        BY_PATH.get(path).copied()
    }

    /// The key at a path that the program itself names.
    pub fn known(path: &str) -> &'static Key {
        Self::find(path).expect("a key of the table")
    }

    /// A key of a wall or a load by its path or its symbol.
    pub fn named(name: &str) -> Option<&'static Key> {
        Self::settable().find(|key| key.path == name || key.symbol == name)
    }

    /// As `named`, for a name that the workbook gives.
    pub fn stated(name: &Located) -> Result<&'static Key, Problem> {
        let paths = Self::settable().map(|key| key.path.as_str());
        Self::named(&name.text).ok_or_else(|| name.unknown("input", paths))
    }

    /// The keys of a wall and a load.
    pub fn settable() -> impl Iterator<Item = &'static Key> + Clone {
        KEYS.iter()
            .filter(|key| key.group != Group::Bar && key.can_be_typed())
    }

    /// The same key of one end; any other key is its own.
    pub fn at(&'static self, end: End) -> &'static Key {
        match self.group {
            Group::Boundary(_) => self.in_group(Group::Boundary(Some(end))),
            _ => self,
        }
    }

    /// The same key of another boundary element or of `junction`; any other key is its own.
    pub fn in_group(&'static self, group: Group) -> &'static Key {
        match (boundary_offset(self.group), boundary_offset(group)) {
            (Some(own), Some(other)) => &KEYS[self.index - own + other],
            _ => self,
        }
    }

    /// The last part of its path.
    pub fn name(&self) -> &str {
        self.path.rsplit('.').next().unwrap_or(&self.path)
    }

    /// Its path before its name, such as `vertical.`.
    pub fn prefix(&self) -> &str {
        &self.path[..self.path.len() - self.name().len()]
    }

    /// Another key of the same part.
    pub fn sibling(&self, name: &str) -> Option<&'static Key> {
        Self::find(&format!("{}{name}", self.prefix()))
    }

    pub fn can_be_typed(&self) -> bool {
        self.name() != "bar_area"
    }

    /// Whether a leg of a core may state it for itself.
    pub fn is_of_leg(&self) -> bool {
        let part = self.path.split('.').next();
        matches!(self.group, Group::Boundary(_) | Group::Junction)
            || matches!(
                part,
                Some("thickness" | "cover" | "edge_distance" | "vertical" | "horizontal")
            )
    }

    /// Whether a list of `bars` takes the place of this input.
    pub fn lays_out_vertical_bars(&self) -> bool {
        let is_of_web = self.path.starts_with("vertical.");
        let is_of_boundary = matches!(self.group, Group::Boundary(_) | Group::Junction)
            && !self.path.contains("hoops");
        (is_of_web || is_of_boundary)
            && [
                "ratio", "count", "diameter", "bar_area", "spacing", "layers",
            ]
            .contains(&self.name())
    }

    /// Whether it gives the axial load, as a force or as a ratio.
    pub fn is_axial(&self) -> bool {
        matches!(self.path.as_str(), "axial" | "axial_ratio")
    }

    /// The ratio of web steel may be given as an area per length, such as `2010 mm2/m`.
    pub fn is_steel_per_length(&self, unit: &Unit) -> bool {
        unit.is_area_per_length()
            && matches!(self.path.as_str(), "vertical.ratio" | "horizontal.ratio")
    }

    /// As `Measure::admit`, for a wall's own input, which may also be steel per length.
    pub fn admit(
        &self,
        name: &str,
        written: &Written,
        bare_ratio: BareRatio,
        origin: &Origin,
    ) -> Result<(), Problem> {
        if !self.is_steel_per_length(&written.unit) {
            return self.measure.admit(name, written, bare_ratio, origin);
        }
        if written.value < 0.0 {
            let message = format!("`{name}` must be zero or more, but is {written}");
            return Err(Problem::at(origin, message, "check its sign"));
        }
        Ok(())
    }
}

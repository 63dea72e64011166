//! The symbols from which `library/wall/leg.yaml` works out a leg's share of its core's load.

use super::symbol::{Role, Side, Symbol};
use crate::formula::Type;
use crate::formula::typeset::{Notation, Prose};
use crate::model::Key;
use crate::model::core::{LegGeometry, PlanPoint, Sharing, TorsionPath, Webs};
use crate::quantity::Unit;

/// A key of a load, and the symbol that holds it when the load is a whole core's.
struct CoreForce {
    path: &'static str,
    name: &'static str,
    show: &'static str,
    about: &'static str,
}

const CORE_FORCES: [CoreForce; 10] = [
    CoreForce {
        path: "axial",
        name: "N_core",
        show: "N_core",
        about: "Axial load on the core",
    },
    CoreForce {
        path: "axial_ratio",
        name: "ALR_core",
        show: "ALR_core",
        about: "Axial load ratio of the core",
    },
    CoreForce {
        path: "shear",
        name: "V_u_core",
        show: "V_core,x",
        about: "Shear on the core, along x",
    },
    CoreForce {
        path: "moment",
        name: "M_u_core",
        show: "M_core,x",
        about: "Moment on the core that compresses its side of least x",
    },
    CoreForce {
        path: "minor_shear",
        name: "V_u_minor_core",
        show: "V_core,y",
        about: "Shear on the core, along y",
    },
    CoreForce {
        path: "minor_moment",
        name: "M_u_minor_core",
        show: "M_core,y",
        about: "Moment on the core that compresses its side of least y",
    },
    CoreForce {
        path: "torsion",
        name: "T_core",
        show: "T_core",
        about: "Torsion on the core, anticlockwise about its gross centroid",
    },
    CoreForce {
        path: "seismic_shear",
        name: "V_uEh_core",
        show: "V_Eh,x",
        about: "Earthquake’s part of the shear on the core, along x",
    },
    CoreForce {
        path: "seismic_minor_shear",
        name: "V_uEh_minor_core",
        show: "V_Eh,y",
        about: "Earthquake’s part of the shear on the core, along y",
    },
    CoreForce {
        path: "seismic_torsion",
        name: "T_uEh_core",
        show: "T_Eh",
        about: "Earthquake’s part of the torsion on the core",
    },
];

/// A symbol that follows from the shape of a core.
pub struct GeometrySymbol {
    pub name: &'static str,
    show: &'static str,
    unit: &'static str,
    about: &'static str,
    pub value: GeometryValue,
}

/// How a symbol is read from a core's geometry. It is `None` where the symbol does not apply.
#[derive(Clone, Copy)]
pub enum GeometryValue {
    OfCore(fn(&Sharing) -> Option<f64>),
    OfLeg(fn(&LegGeometry) -> f64),
    /// The length within other legs, at one end.
    Joined(Side),
    /// A coordinate of the corner that the load in hand compresses most.
    OfPeak(fn(PlanPoint) -> f64),
}

const fn of_core(
    name: &'static str,
    show: &'static str,
    unit: &'static str,
    about: &'static str,
    value: fn(&Sharing) -> Option<f64>,
) -> GeometrySymbol {
    GeometrySymbol {
        name,
        show,
        unit,
        about,
        value: GeometryValue::OfCore(value),
    }
}

const fn of_leg(
    name: &'static str,
    show: &'static str,
    unit: &'static str,
    about: &'static str,
    value: fn(&LegGeometry) -> f64,
) -> GeometrySymbol {
    GeometrySymbol {
        name,
        show,
        unit,
        about,
        value: GeometryValue::OfLeg(value),
    }
}

pub const GEOMETRY_SYMBOLS: &[GeometrySymbol] = &[
    of_core(
        "A_core",
        "A_core",
        "m^2",
        "Gross area of the core",
        |core| Some(core.area),
    ),
    of_core("p_core", "p_core", "m", "Perimeter of the core", |core| {
        Some(core.perimeter)
    }),
    of_core(
        "I_y_core",
        "I_y",
        "m^4",
        "Second moment of the core about y",
        |core| Some(core.inertia.xx),
    ),
    of_core(
        "I_x_core",
        "I_x",
        "m^4",
        "Second moment of the core about x",
        |core| Some(core.inertia.yy),
    ),
    of_core(
        "I_xy_core",
        "I_xy",
        "m^4",
        "Product of inertia of the core: the integral of xy",
        |core| Some(core.inertia.xy),
    ),
    of_core(
        "A_webs",
        "A_webs",
        "m^2",
        "Web area of all the legs, if they are parallel",
        |core| match core.webs {
            Webs::Parallel { area } => Some(area),
            Webs::Crossing(_) => None,
        },
    ),
    of_core(
        "A_xx_core",
        "A_xx",
        "m^2",
        "Web area along x: the sum of $A_w * u_x^2$",
        |core| Some(core.webs.crossing()?.xx),
    ),
    of_core(
        "A_yy_core",
        "A_yy",
        "m^2",
        "Web area along y: the sum of $A_w * u_y^2$",
        |core| Some(core.webs.crossing()?.yy),
    ),
    of_core(
        "A_xy_core",
        "A_xy",
        "m^2",
        "Sum of $A_w * u_x * u_y$, from oblique legs",
        |core| Some(core.webs.crossing()?.xy),
    ),
    of_core(
        "x_webs",
        "x_s",
        "m",
        "Centre of the webs, along x",
        |core| Some(core.centre.x),
    ),
    of_core(
        "y_webs",
        "y_s",
        "m",
        "Centre of the webs, along y",
        |core| Some(core.centre.y),
    ),
    of_core(
        "J_webs",
        "J_w",
        "m^4",
        "Sum of $A_w * r_leg^2$, in an open section",
        |core| match core.torsion {
            TorsionPath::Couples { polar_moment } => Some(polar_moment),
            _ => None,
        },
    ),
    of_core(
        "A_cell",
        "A_0",
        "m^2",
        "Area within the shear flow: half the sum of $l_q * r_leg$",
        |core| match core.torsion {
            TorsionPath::Flow { enclosed } => Some(enclosed),
            _ => None,
        },
    ),
    of_core(
        "k_T_core",
        "k_T,sum",
        "1/m",
        "Sum of the sizes of the legs’ shears, for a unit torsion",
        Sharing::shears_of_unit_torsion,
    ),
    of_leg(
        "l_lap_leg",
        "l_lap",
        "mm",
        "Length that the leg shares with legs in line with it",
        |leg| leg.joins.lapped,
    ),
    of_leg(
        "u_x_leg",
        "u_x",
        "",
        "Cosine of the leg’s angle to x",
        |leg| leg.direction.x,
    ),
    of_leg(
        "u_y_leg",
        "u_y",
        "",
        "Sine of the leg’s angle to x",
        |leg| leg.direction.y,
    ),
    of_leg(
        "x_leg",
        "x_leg",
        "m",
        "The leg’s centroid from the core’s, along x",
        |leg| leg.centroid.x,
    ),
    of_leg(
        "y_leg",
        "y_leg",
        "m",
        "The leg’s centroid from the core’s, along y",
        |leg| leg.centroid.y,
    ),
    of_leg(
        "s_leg",
        "s_leg",
        "m",
        "The leg’s centroid from its start",
        |leg| leg.start_distance,
    ),
    of_leg(
        "A_g_leg",
        "A_g,leg",
        "m^2",
        "Area of the leg, out to out",
        |leg| leg.area,
    ),
    of_leg(
        "I_leg",
        "I_leg",
        "m^4",
        "Second moment of the leg, in its plane",
        |leg| leg.inertia,
    ),
    of_leg(
        "A_w_leg",
        "A_w",
        "m^2",
        "Web area of the leg: its length times its thickness",
        |leg| leg.web_area,
    ),
    of_leg(
        "r_leg",
        "r_leg",
        "m",
        "Lever arm of the leg about the centre of the webs",
        |leg| leg.lever_arm,
    ),
    of_leg(
        "l_q_leg",
        "l_q",
        "m",
        "Length of the leg that the shear flow runs along",
        |leg| leg.flow_length,
    ),
    of_leg(
        "l_whole",
        "l_whole",
        "mm",
        "Extent of the whole core along the leg",
        |leg| leg.extent,
    ),
    of_leg(
        "l_flange",
        "l_flange",
        "mm",
        "The leg’s longest overhang from the face of a leg that joins it",
        |leg| leg.joins.flange_overhang,
    ),
    of_core(
        "l_greatest",
        "l_greatest",
        "mm",
        "Greatest extent of the core along any leg",
        |core| core.legs.iter().map(|leg| leg.extent).reduce(f64::max),
    ),
    of_core(
        "A_s_core",
        "A_s,core",
        "mm^2",
        "All the core’s vertical steel",
        |core| Some(core.steel_area),
    ),
    of_core(
        "f_y_core",
        "f_y,core",
        "MPa",
        "Least yield strength of the core’s vertical bars",
        |core| core.yield_stress,
    ),
    GeometrySymbol {
        name: "t_join",
        show: "t_join",
        unit: "mm",
        about: "Length of the leg that lies within other legs",
        value: GeometryValue::Joined(Side::Compressed),
    },
    GeometrySymbol {
        name: "t_join_t",
        show: "t_join",
        unit: "mm",
        about: "Length of the leg that lies within other legs",
        value: GeometryValue::Joined(Side::Tension),
    },
    GeometrySymbol {
        name: "x_peak_core",
        show: "x_peak",
        unit: "m",
        about: "The core’s most compressed corner from its centroid, along x",
        value: GeometryValue::OfPeak(|corner| corner.x),
    },
    GeometrySymbol {
        name: "y_peak_core",
        show: "y_peak",
        unit: "m",
        about: "The core’s most compressed corner from its centroid, along y",
        value: GeometryValue::OfPeak(|corner| corner.y),
    },
];

pub(super) fn leg_symbols() -> Vec<Symbol> {
    let mut symbols = Vec::new();
    for force in &CORE_FORCES {
        let key = Key::known(force.path);
        let role = Role::CoreLoad(key);
        symbols.push(symbol(
            force.name,
            force.show,
            key.measure.unit(),
            force.about,
            role,
        ));
    }
    for one in GEOMETRY_SYMBOLS {
        let unit = if one.unit.is_empty() {
            Unit::default()
        } else {
            Unit::known(one.unit)
        };
        let mut symbol = symbol(one.name, one.show, unit, one.about, Role::Geometry);
        if let GeometryValue::Joined(side) = one.value {
            symbol.side = Some(side);
        }
        symbols.push(symbol);
    }
    symbols
}

/// The name of the symbol that holds a key of a core's load on its legs. `None` for a drift or a rotation.
pub fn core_force_name(key: &Key) -> Option<&'static str> {
    let force = CORE_FORCES.iter().find(|force| force.path == key.path)?;
    Some(force.name)
}

fn symbol(name: &str, show: &str, unit: Unit, about: &str, role: Role) -> Symbol {
    Symbol {
        notation: Notation::of_name(show),
        about: Prose::parse(about),
        unit: Some(unit.clone()),
        ..Symbol::new(name, Type::Quantity(unit.dimension()), role)
    }
}

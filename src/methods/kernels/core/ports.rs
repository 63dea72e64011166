//! The inputs, outputs and curves of the kernels for cores.

use super::diagrams::core_diagrams;
use super::geometry;
use super::strength::{core_dc_ratio, core_strength, least_eccentricity};
use crate::methods::kernels::section::{
    AXIAL, BALANCED_FORCE, BLOCK_DEPTH, BLOCK_STRESS, CAP_FORCE, CAP_STRESS, DC_RATIO, FACE_STRAIN,
    LEAST_PHI, MAX_PHI, TRANSITION, UNIFORM_STRAIN, YIELD_FACTOR, YIELD_LIMIT,
};
use crate::methods::kernels::{CurvePort, Kernel, Port};

const MOMENT: Port = Port::new("M", "kN*m", "Moment that compresses the side of least x");
const MINOR_MOMENT: Port = Port::new(
    "M_minor",
    "kN*m",
    "Moment that compresses the side of least y",
);
const OVERHANG: Port = Port::skippable(
    "overhang",
    "mm",
    "Effective overhang of a flange; without it the whole section counts",
);
const SHARES_AXIAL: Port = Port::optional_flag(
    "shares_axial",
    [
        "flanges that do not count keep their axial load",
        "the effective section takes all the axial load",
    ],
    "What a core’s flanges lose keeps its share of the axial load; the whole section counts if it is then the weaker",
);

/// The load and the rules for strength, and then a kernel's own inputs.
macro_rules! strength_inputs {
    ($($own:expr),* $(,)?) => {
        &[
            AXIAL, MOMENT, MINOR_MOMENT, BLOCK_STRESS, BLOCK_DEPTH, FACE_STRAIN, UNIFORM_STRAIN,
            YIELD_FACTOR, YIELD_LIMIT, LEAST_PHI, MAX_PHI, TRANSITION, CAP_STRESS, OVERHANG,
            SHARES_AXIAL, $($own),*
        ]
    };
}

const STRENGTH_INPUTS: &[Port] = strength_inputs![
    Port::optional_flag(
        "along_leg",
        ["bent along the leg", "bent by the load’s moments"],
        "On a leg, bends the core along that leg whatever its moments"
    ),
    Port::optional_flag(
        "reversed",
        ["bent the other way", "bent as the load bends it"],
        "Bends the section the other way"
    ),
];

const STRENGTH_OUTPUTS: &[Port] = &[
    Port::new("c", "mm", "Depth of the neutral axis, square to it"),
    Port::new(
        "theta",
        "deg",
        "Angle from the y axis to the neutral axis, anticlockwise",
    ),
    Port::new(
        "h",
        "mm",
        "Depth of the section, square to the neutral axis",
    ),
    Port::new(
        "l_M",
        "mm",
        "Size of the section in the plane of the moment",
    ),
    Port::new("M_n", "kN*m", "Nominal resultant moment"),
    Port::new("phi_M_n", "kN*m", "Reduced resultant moment"),
    Port::new(
        "phi_M_min",
        "kN*m",
        "Least reduced moment, if the axial load needs one",
    ),
    Port::new(
        "taper",
        "",
        "Mean width of the outer tenth of the stress block, over that of the whole block",
    ),
    Port::new("P_n", "kN", "Nominal axial force"),
    CAP_FORCE,
    BALANCED_FORCE,
    Port::new("d_t", "mm", "Depth of the outermost bar"),
    Port::new("eps_ty", "", "Yield strain of the outermost bar"),
    Port::new("d_near", "mm", "Least depth of the leg’s compressed end"),
    Port::new("d_far", "mm", "Least depth of its other end"),
    Port::new(
        "c_leg",
        "mm",
        "Compressed length of the leg, from its compressed end",
    ),
    Port::new("c_leg_t", "mm", "The same from its other end"),
];

const ECCENTRICITY_INPUTS: &[Port] = strength_inputs![
    Port::new("e_along", "mm", "Least eccentricity along the longest leg"),
    Port::new("e_across", "mm", "The same across it"),
];

const ECCENTRICITY_OUTPUTS: &[Port] = &[
    Port::new("M_major", "kN*m", "Moment of the worst eccentric load"),
    Port::new("M_minor", "kN*m", "Its minor moment"),
    Port::new(
        "phi_M_n",
        "kN*m",
        "Reduced resultant moment in its direction",
    ),
];

const DIAGRAM_INPUTS: &[Port] = strength_inputs![
    Port::new(
        "f_c",
        "MPa",
        "Concrete strength, for loads that state an axial ratio"
    ),
    Port::optional("N_max", "kN", "Axial load at which the surface is cut off"),
];

const DIAGRAM_CURVES: &[CurvePort] = &[
    CurvePort {
        name: "slice",
        x: "kN*m",
        y: "kN*m",
    },
    CurvePort {
        name: "slice_loads",
        x: "kN*m",
        y: "kN*m",
    },
    CurvePort {
        name: "meridian",
        x: "kN*m",
        y: "kN",
    },
    CurvePort {
        name: "meridian_loads",
        x: "kN*m",
        y: "kN",
    },
];

const SIZE_OUTPUTS: &[Port] = &[
    Port::new("l_along", "mm", "Size of the section along its longest leg"),
    Port::new("l_across", "mm", "Its size across that leg"),
    Port::new("l_x", "mm", "Size of the section along x"),
    Port::new("l_y", "mm", "Its size along y"),
    Port::new(
        "l_overhang",
        "mm",
        "Longest overhang of a flange from the face of a web",
    ),
    Port::new(
        "r_min",
        "mm",
        "Least radius of gyration of the gross section",
    ),
];

const BAR_OUTPUTS: &[Port] = &[
    Port::new("f_y_top", "MPa", "Strongest vertical steel"),
    Port::new("f_y_low", "MPa", "Weakest vertical steel"),
    Port::new(
        "rho_top",
        "%",
        "Greatest steel ratio of a leg, end or junction",
    ),
    Port::new("cover", "mm", "Least cover to a vertical bar"),
    Port::new(
        "s_clear",
        "mm",
        "Clear distance between the two most crowded bars",
    ),
    Port::new("d_b", "mm", "Diameter of the greater of those bars"),
];

const LEG_OUTPUTS: &[Port] = &[
    Port::text("leg", "The leg that is nearest to buckling"),
    Port::new(
        "N_leg",
        "kN",
        "Its axial force, by elastic stresses on the gross section",
    ),
    Port::new("A_leg", "mm^2", "Its area"),
    Port::new("t_leg", "mm", "Its thickness"),
    Port::new("A_s_leg", "mm^2", "Its vertical steel"),
    Port::new("f_y_leg", "MPa", "Mean yield strength of that steel"),
    Port::new("E_s_leg", "MPa", "Its mean modulus"),
    Port::new(
        "d_edge_leg",
        "mm",
        "From each face to that steel, as two equal layers",
    ),
];

pub const KERNELS: &[Kernel] = &[
    Kernel {
        name: "core_strength",
        inputs: STRENGTH_INPUTS,
        outputs: STRENGTH_OUTPUTS,
        curves: &[],
        needs_section: true,
        run: core_strength,
    },
    Kernel {
        name: "core_dc_ratio",
        inputs: strength_inputs![],
        outputs: &[DC_RATIO],
        curves: &[],
        needs_section: true,
        run: core_dc_ratio,
    },
    Kernel {
        name: "core_least_eccentricity",
        inputs: ECCENTRICITY_INPUTS,
        outputs: ECCENTRICITY_OUTPUTS,
        curves: &[],
        needs_section: true,
        run: least_eccentricity,
    },
    Kernel {
        name: "core_diagrams",
        inputs: DIAGRAM_INPUTS,
        outputs: &[],
        curves: DIAGRAM_CURVES,
        needs_section: true,
        run: core_diagrams,
    },
    Kernel {
        name: "core_size",
        inputs: &[],
        outputs: SIZE_OUTPUTS,
        curves: &[],
        needs_section: true,
        run: geometry::size,
    },
    Kernel {
        name: "core_bars",
        inputs: &[],
        outputs: BAR_OUTPUTS,
        curves: &[],
        needs_section: true,
        run: geometry::bars,
    },
    Kernel {
        name: "slender_leg",
        inputs: &[AXIAL, MOMENT, MINOR_MOMENT],
        outputs: LEG_OUTPUTS,
        curves: &[],
        needs_section: true,
        run: geometry::slender_leg,
    },
];

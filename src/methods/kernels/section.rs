//! Kernels for flexural strength in either plane, first yield and the interaction diagram.

use super::force_table::force_table;
use super::strength::{dc_ratio, interaction, strength_across, wall_strength};
use super::{Answer, CurvePort, Kernel, Port, Refusal, Request};
use crate::mechanics::section;

pub(super) const AXIAL: Port = Port::new("N", "kN", "Axial load, compression positive");
pub(super) const BLOCK_STRESS: Port = Port::new("f_block", "MPa", "Stress of the block");
pub(super) const BLOCK_DEPTH: Port = Port::new(
    "beta_1",
    "",
    "Depth of the block over that of the neutral axis",
);
pub(super) const FACE_STRAIN: Port = Port::new("eps_cu", "", "Strain at the compressed face");
pub(super) const UNIFORM_STRAIN: Port =
    Port::optional("eps_c2", "", "Limit on the strain in uniform compression");
pub(super) const YIELD_FACTOR: Port =
    Port::optional("k_y", "", "Factor on the yield strength of all steel");
pub(super) const YIELD_LIMIT: Port = Port::optional(
    "f_y_max",
    "MPa",
    "Limit on the yield strength, before that factor",
);
const STEEL_FACTOR: Port = Port::optional(
    "k_s",
    "",
    "Factor on the stress of all steel, elastic or yielded",
);
pub(super) const LEAST_PHI: Port = Port::optional(
    "phi_c",
    "",
    "Strength reduction up to yield of the outermost bar",
);
pub(super) const MAX_PHI: Port =
    Port::optional("phi_t", "", "Strength reduction in full tension control");
pub(super) const TRANSITION: Port = Port::optional(
    "Delta_eps",
    "",
    "Strain beyond yield over which the reduction changes",
);
pub(super) const CAP_STRESS: Port = Port::inherited(
    "sigma_phi_cap",
    "MPa",
    "Mean axial stress from which the reduction is held to a line that falls to its least at the balanced force",
);
pub(super) const CAP_FORCE: Port = Port::new(
    "P_cap",
    "kN",
    "Axial force from which the reduction is held down",
);
pub(super) const BALANCED_FORCE: Port = Port::new(
    "P_bal",
    "kN",
    "Nominal axial force at which the outermost bar just yields",
);
const NEAR_WIDTH: Port = Port::skippable(
    "t_near",
    "mm",
    "Greatest width that counts at the end which the load compresses",
);
const FAR_WIDTH: Port = Port::skippable("t_far", "mm", "The same at the other end");
pub(super) const DC_RATIO: Port = Port::new(
    "dc_ratio",
    "",
    "Load over the strength in the same proportions",
);

const STRENGTH_INPUTS: &[Port] = &[
    AXIAL,
    BLOCK_STRESS,
    BLOCK_DEPTH,
    FACE_STRAIN,
    UNIFORM_STRAIN,
    YIELD_FACTOR,
    YIELD_LIMIT,
    STEEL_FACTOR,
    LEAST_PHI,
    MAX_PHI,
    TRANSITION,
    CAP_STRESS,
    NEAR_WIDTH,
    FAR_WIDTH,
    Port::optional_flag(
        "reversed",
        ["bent the other way", "bent as the load bends it"],
        "Bends the section the other way",
    ),
];

const DC_RATIO_INPUTS: &[Port] = &[
    AXIAL,
    Port::new(
        "M",
        "kN*m",
        "Moment, positive if it compresses the same end as the load",
    ),
    BLOCK_STRESS,
    BLOCK_DEPTH,
    FACE_STRAIN,
    UNIFORM_STRAIN,
    YIELD_FACTOR,
    YIELD_LIMIT,
    STEEL_FACTOR,
    LEAST_PHI,
    MAX_PHI,
    TRANSITION,
    CAP_STRESS,
    NEAR_WIDTH,
    FAR_WIDTH,
];

const SLICE_INPUTS: &[Port] = &[
    AXIAL,
    Port::new("b", "mm", "Length of the slice, along the wall"),
    Port::new("t", "mm", "Its thickness"),
    Port::new(
        "A_s",
        "mm^2",
        "Its vertical steel, shared equally among the layers",
    ),
    Port::new("layers", "", "Number of layers; a single one is central"),
    Port::new(
        "d",
        "mm",
        "Depth of the layer farthest from the compressed face",
    ),
    Port::new("f_y", "MPa", "Yield strength of the steel"),
    Port::new("E_s", "MPa", "Its modulus"),
    STEEL_FACTOR,
    BLOCK_STRESS,
    BLOCK_DEPTH,
    FACE_STRAIN,
    UNIFORM_STRAIN,
    LEAST_PHI,
    MAX_PHI,
    TRANSITION,
    CAP_STRESS,
];

const STRENGTH_OUTPUTS: &[Port] = &[
    Port::new("c", "mm", "Depth of the neutral axis"),
    Port::new("M_n", "kN*m", "Nominal moment about the gross centroid"),
    Port::new("phi_M_n", "kN*m", "Reduced moment"),
    Port::new("P_n", "kN", "Nominal axial force"),
    CAP_FORCE,
    BALANCED_FORCE,
    Port::new("d_t", "mm", "Depth of the outermost bar"),
    Port::new("eps_ty", "", "Yield strain of the outermost bar"),
    Port::new("F_c", "kN", "Force in the concrete"),
    Port::new("F_t", "kN", "Force in the steel that is in tension"),
    Port::new("A_st", "mm^2", "Area of the steel that is in tension"),
    Port::new("d", "mm", "Depth of the resultant of that steel"),
];

pub(super) const KERNELS: &[Kernel] = &[
    Kernel {
        name: "section_strength",
        inputs: STRENGTH_INPUTS,
        outputs: STRENGTH_OUTPUTS,
        curves: &[],
        needs_section: true,
        run: wall_strength,
    },
    Kernel {
        name: "section_dc_ratio",
        inputs: DC_RATIO_INPUTS,
        outputs: &[DC_RATIO],
        curves: &[],
        needs_section: true,
        run: dc_ratio,
    },
    Kernel {
        name: "strength_across",
        inputs: SLICE_INPUTS,
        outputs: STRENGTH_OUTPUTS,
        curves: &[],
        needs_section: false,
        run: strength_across,
    },
    Kernel {
        name: "first_yield",
        inputs: &[
            AXIAL,
            Port::new("f_c", "MPa", "Peak of the concrete's parabola"),
            Port::new("eps_c0", "", "Strain at that peak"),
        ],
        outputs: &[
            Port::new("M_y", "kN*m", "Moment at first yield"),
            Port::new("phi_y", "1/m", "Curvature at first yield"),
            Port::new("c_y", "mm", "Depth of the neutral axis at first yield"),
            Port::text("first", "What reaches its limit first"),
        ],
        curves: &[],
        needs_section: true,
        run: first_yield,
    },
    Kernel {
        name: "yield_force",
        inputs: &[Port::new("f_y_max", "MPa", "Limit on the yield strength")],
        outputs: &[Port::new(
            "F_s",
            "kN",
            "Area times yield strength, over all bars but inserts",
        )],
        curves: &[],
        needs_section: true,
        run: yield_force,
    },
    Kernel {
        name: "interaction_diagram",
        inputs: STRENGTH_INPUTS,
        outputs: &[],
        curves: &[
            CurvePort {
                name: "nominal",
                x: "kN*m",
                y: "kN",
            },
            CurvePort {
                name: "reduced",
                x: "kN*m",
                y: "kN",
            },
        ],
        needs_section: true,
        run: interaction,
    },
];

fn first_yield(request: &Request) -> Result<Answer, Refusal> {
    let section = request.section;
    let (strength, peak_strain) = (request.number("f_c"), request.number("eps_c0"));
    let mut answer = Answer::to(request);
    let Some(first) = section::first_yield(section, strength, peak_strain, request.number("N"))
    else {
        let note = "There is no moment at first yield: the axial load alone passes it, or the wall has no steel.";
        answer.notes.push(note.into());
        return Ok(answer);
    };
    answer.set("M_y", first.moment);
    answer.set("phi_y", first.strain.curvature);
    let neutral_axis = first.strain.depth_of(0.0);
    if neutral_axis.is_finite() {
        answer.set("c_y", neutral_axis);
    }
    if first.steel_governs {
        answer.set_text("first", "steel");
    } else {
        answer.set_text("first", "concrete");
    }
    if request.shows_work {
        let mut forces = Vec::new();
        section::parabolic_forces(section, strength, peak_strain, first.strain, &mut |force| {
            forces.push(force);
        });
        let caption = "Forces on the section at first yield";
        answer
            .tables
            .push(force_table(caption, section, section.centroid(), &forces));
    }
    Ok(answer)
}

fn yield_force(request: &Request) -> Result<Answer, Refusal> {
    let limit = request.number("f_y_max");
    let force = match &request.wall.core {
        Some(core) => core
            .bars
            .iter()
            .map(|bar| bar.area * bar.yield_stress.min(limit))
            .sum(),
        None => {
            let section = request.section.with_yield(limit, 1.0);
            let bars = section.steel.iter().filter(|steel| !steel.compression_only);
            bars.map(|steel| steel.area * steel.yield_stress).sum()
        }
    };
    let mut answer = Answer::to(request);
    answer.set("F_s", force);
    Ok(answer)
}

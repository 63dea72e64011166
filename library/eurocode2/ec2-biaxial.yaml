id: ec2-biaxial
title: Axial load and two moments, Eurocode 2
short_title: Eurocode 2 biaxial bending
notation: eurocode
source: EN 1992-1-1:2004, 3.1.7, 5.8.9(1) and 6.1
kind: code
for: flexure
basis: secondary
cores: whole
about: >-
  Checks that each load lies inside the design interaction surface of a core or straight wall, with the rectangular
  stress block. Where the clear height is known, it adds imperfection and second-order effects to a straight wall’s
  minor moment, and checks that a core’s legs do not buckle.
not_covered: >-
  A heavily loaded section that is wholly in compression at its strength; sway and imperfections of the building, which
  the loads must include; buckling of the compressed end of a leg or wall alone; warping; and lightweight concrete.
results: [c, M_Rd, M_Ed, dc_ratio]
strength: {design: M_Rd, demand: M_Ed}
steps:
  - use: reinforced-wall
  - use: ec2-factors
  - {applies: f_c >= 12 MPa, about: Least strength class, ref: EC2 Table 3.1}
  - use: biaxial-load
  - when: is_core
    quiet: true
    steps:
      - use: core-bars-fit
      - use: ec2-steel-limits
        with: {f_yv: f_y_low, f_ybe: f_y_low, f_ybe_t: f_y_low}
    otherwise:
      - use: ec2-vertical-steel
  - use: ec2-concrete-strength
  - use: ec2-block
  - use: ec2-uniform-strain
  - {let: f_y_max, show: "f_y,max", is: 600 MPa, about: Greatest yield strength that counts, ref: EC2 3.2.2(3)}
  - let: k_y
    is: 1 / gamma_s
    about: Factor on the yield strength, with no hardening and no limit on strain
    ref: EC2 3.2.7(2)
  - kernel: core_size
    about: Size along and across the longest leg, longest overhang of a flange, and least radius of gyration
    ref: Geometry
    take: [l_along, l_across, l_overhang, r_min]
  - use: flange-overhang
    clauses: {"ACI §18.10.5.2; EC8 5.4.3.4.1, unconfirmed": "EC8 5.4.3.4.1, unconfirmed"}
  - use: ec2-biaxial-slenderness
  - {let: M_Ed, is: sqrt(M_major^2 + M_d_minor^2), about: Resultant design moment, ref: Statics}
  - kernel: core_strength
    about: Neutral axis and design resistance, from equilibrium with the axial load and the direction of the moment
    ref: EC2 6.1
    with:
      {N: N_u, M: M_major, M_minor: M_d_minor, eps_c2: eps_c2, k_y: k_y, f_y_max: f_y_max, overhang: l_eff,
       shares_axial: true}
    take: {c: c, theta: theta, h: h, taper: taper, M_Rd: phi_M_n, M_Rd_min: phi_M_min}
    show: {taper: k_taper}
  - {check: M_Ed <= M_Rd, id: flexural-strength, about: Flexural resistance, ref: EC2 6.1}
  - check: M_Ed >= M_Rd_min
    id: least-moment
    when: has(M_Rd_min)
    quiet: true
    about: Least moment that this axial load needs
    ref: EC2 6.1
  - use: ec2-biaxial-eccentricity
  - kernel: core_dc_ratio
    about: Demand/capacity ratio, the whole load over the point of the design surface that is in line with it
    ref: EC2 6.1
    with:
      {N: N_u, M: M_major, M_minor: M_d_minor, eps_c2: eps_c2, k_y: k_y, f_y_max: f_y_max, overhang: l_eff,
       shares_axial: true}
    take: [dc_ratio]
  - use: dc-ratio-note
  - use: ec2-biaxial-block-limits
  - kernel: core_diagrams
    with:
      {N: N_u, M: M_major, M_minor: M_d_minor, eps_c2: eps_c2, k_y: k_y, f_y_max: f_y_max, overhang: l_eff,
       shares_axial: true}
    take: [slice, meridian, slice_loads, meridian_loads]
  - figure: >-
      Design resistance at the governing axial load. The other loads are at their own axial loads,
      so their place on this figure is only a guide.
    x: {label: Moment, unit: kN*m}
    y: {label: Minor moment, unit: kN*m}
    series:
      - {label: Design resistance, curve: slice}
      - {label: Loads, curve: slice_loads, style: marks}
      - {label: Governing load, points: [[M_major, M_d_minor]]}
  - figure: >-
      Design resistance in the direction of the governing moment. The other loads are shown by the part of
      their moment in that direction.
    x: {label: Moment, unit: kN*m}
    y: {label: Axial load, unit: kN}
    series:
      - {label: Design resistance, curve: meridian}
      - {label: Loads, curve: meridian_loads, style: marks}
      - {label: Governing load, points: [[M_Ed, N_u]]}

id: aci318-19-biaxial
title: Axial load and two moments, ACI 318-19
short_title: ACI 318-19 biaxial bending
notation: aci
source: ACI 318-19, chapters 21 and 22, and §18.10.5
kind: code
for: flexure
basis: secondary
cores: whole
about: >-
  Checks that each load lies inside the design interaction surface of a tied core or straight wall. Where the clear
  height is known, it magnifies a straight wall’s minor moment or a slender core’s moments, and checks that a core’s
  legs do not buckle.
not_covered: >-
  Sway of the building, which the loads must include; buckling of the compressed end of a leg or wall alone; warping
  and lightweight concrete.
results: [c, phi, phi_M_n, dc_ratio]
strength: {nominal: M_n, design: phi_M_n, demand: M_r}
steps:
  - use: reinforced-wall
  - use: biaxial-load
  - text: The concrete is taken to be of normal weight.
  - when: is_core
    quiet: true
    steps:
      - use: core-bars-fit
      - {use: aci318-19-materials, with: {f_yv: f_y_top, f_ybe: f_y_top, f_ybe_t: f_y_top}}
    otherwise:
      - use: aci318-19-materials
      - use: bars-fit
  - use: aci318-block
  - use: aci318-19-axial-strength
  - kernel: core_size
    about: Longest overhang of a flange, and least radius of gyration
    ref: Geometry
    take: [l_overhang, r_min]
  - use: flange-overhang
    clauses: {"ACI §18.10.5.2; EC8 5.4.3.4.1, unconfirmed": §18.10.5.2}
  - use: aci318-19-biaxial-slenderness
  - {let: M_r, is: sqrt(M_c_major^2 + M_c_minor^2), about: Resultant moment, ref: Statics}
  - kernel: core_strength
    about: The state in which $phi P_n$ equals the axial load and the moment has the load’s direction
    ref: §22.2
    with:
      {N: N_u, M: M_c_major, M_minor: M_c_minor, phi_c: 0.65, phi_t: 0.9, Delta_eps: 0.003, overhang: l_eff,
       shares_axial: true}
    take: [c, theta, P_n, P_cap, P_bal, M_n, d_t, eps_ty, phi_M_min]
  - {let: eps_t, is: eps_cu * (d_t - c) / c, about: Tensile strain of the outermost bar, ref: §22.2.1.2}
  - use: aci318-19-flexure-phi
  - {let: phi_M_n, show: phi M_n, is: phi * M_n, about: Design flexural strength, ref: §11.5.1.1}
  - {check: M_r <= phi_M_n, id: flexural-strength, about: Flexural strength, ref: §11.5.1.1}
  - check: M_r >= phi_M_min
    id: least-moment
    when: has(phi_M_min)
    quiet: true
    about: Least moment that this axial load needs
    ref: §11.5.1.1
  - kernel: core_dc_ratio
    about: The whole load over the point of the design surface that is in line with it
    ref: §22.2
    with:
      {N: N_u, M: M_c_major, M_minor: M_c_minor, phi_c: 0.65, phi_t: 0.9, Delta_eps: 0.003, overhang: l_eff,
       shares_axial: true}
    take: {DCR_line: dc_ratio}
  - use: aci318-19-dc-ratio
  - kernel: core_diagrams
    with:
      {N: N_u, M: M_c_major, M_minor: M_c_minor, phi_c: 0.65, phi_t: 0.9, Delta_eps: 0.003, overhang: l_eff,
       shares_axial: true, N_max: phi_P_max}
    take: [slice, meridian, slice_loads, meridian_loads]
  - figure: >-
      Design strength at the governing axial load. The other loads are at their own axial loads,
      so their place on this figure is only a guide. Any notch is where $phi$ changes with the direction.
    x: {label: Moment, unit: kN*m}
    y: {label: Minor moment, unit: kN*m}
    series:
      - {label: Design strength, curve: slice}
      - {label: Loads, curve: slice_loads, style: marks}
      - {label: Governing load, points: [[M_c_major, M_c_minor]]}
  - figure: >-
      Design strength in the direction of the governing moment. The other loads are shown by the part of
      their moment in that direction. Where $phi$ falls from 0.90 to 0.65 faster than the nominal strength rises, as
      it can with a flange in compression, the curve turns back in a notch.
    x: {label: Moment, unit: kN*m}
    y: {label: Axial load, unit: kN}
    series:
      - {label: Design strength, curve: meridian}
      - {label: Loads, curve: meridian_loads, style: marks}
      - {label: Governing load, points: [[M_r, N_u]]}

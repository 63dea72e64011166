id: nzs3101-flexure
title: Flexure and axial load, NZS 3101
short_title: NZS 3101 flexure
notation: nzs
source: NZS 3101:2006 with Amendment 3, §7.4 and chapter 11, as concreteproperties 0.7.0 cites them
kind: code
for: flexure
basis: secondary
about: >-
  Checks that each load lies inside the design interaction diagram of a wall outside any plastic hinge region. Where the
  clear height is known, it also checks that the wall does not buckle out of its plane.
  The amount and spacing of the steel are checked with the shear.
not_covered: >-
  Plastic hinge regions, capacity design, slenderness in plane, and out of plane with no clear height; ties,
  anchorage and lightweight concrete.
options:
  plastic_region:
    describes_wall: true
    words: {true: in a plastic hinge region, false: outside any plastic hinge region}
    about: Whether the section lies in a plastic hinge region; needed under a seismic load unless its level is known
results: [c, phi, phi_M_n, dc_ratio]
strength: {nominal: M_n, design: phi_M_n}
steps:
  - use: reinforced-wall
  - use: section-assumptions
  - text: The concrete is taken to be of normal weight.
  - {use: nzs3101-outside-hinge, when: is_seismic or stated(plastic_region) and plastic_region, quiet: true}
  - {applies: 20 MPa <= f_c <= 100 MPa, about: Concrete strengths of the standard, ref: §5.2.1}
  - {let: f_y_max, show: "f_y,max", is: 500 MPa, about: Greatest yield strength of the standard, ref: §5.3.3}
  - use: strongest-vertical-steel
  - {applies: f_y_top <= f_y_max, about: Steel strengths of the standard, ref: §5.3.3}
  - use: bars-fit
  - let: alpha_1
    is: clamp(0.85 - 0.004 * (f_c - 55 MPa) / (1 MPa), 0.75, 0.85)
    about: Stress of the block over the concrete strength
    ref: §7.4.2.7
  - {let: f_block, is: alpha_1 * f_c, about: Stress of the block, ref: §7.4.2.7}
  - let: beta_1
    is: clamp(0.85 - 0.008 * (f_c - 30 MPa) / (1 MPa), 0.65, 0.85)
    about: Depth of the block over that of the neutral axis
    ref: §7.4.2.7
  - {let: eps_cu, is: 0.003, about: Strain at the compressed face, ref: §7.4.2}
  - use: nzs3101-axial-strength
  - use: effective-flanges
  - kernel: section_strength
    about: The state in which $phi P_n$ equals the axial load
    ref: §7.4.2
    with: {N: N_u, phi_c: phi, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
    take: [c, P_n, M_n]
  - {let: phi_M_n, show: phi M_n, is: phi * M_n, about: Design flexural strength, ref: §7.4.1}
  - {check: abs(M_u) <= phi_M_n, id: flexural-strength, about: Flexural strength, ref: §7.4.1}
  - when: not symmetric
    quiet: true
    steps:
      - kernel: section_strength
        about: The same in the other direction, since an unsymmetric wall may need a least moment
        ref: §7.4.2
        with: {N: N_u, phi_c: phi, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t, reversed: true}
        take: {M_R_rev: phi_M_n}
        tables: false
      - use: least-moment
  - when: has(M_u)
    quiet: true
    steps:
      - kernel: section_dc_ratio
        about: The whole load over the point of the design diagram that is in line with it
        ref: §7.4.2
        with: {N: N_u, M: abs(M_u), phi_c: phi, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
        take: {DCR_line: dc_ratio}
      - {use: capped-dc-ratio, with: {N_cap: N_max}}
  - kernel: interaction_diagram
    with: {N: N_max, phi_c: phi, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
    take: [nominal, reduced]
  - use: design-diagram
  - {use: nzs3101-out-of-plane, when: has(h_u) or has(M_u_minor) and M_u_minor != 0, quiet: true}

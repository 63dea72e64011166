id: kds-flexure
title: Flexure and axial load, KDS 14 20
short_title: KDS flexure
notation: kds
source: KDS 14 20 20, §4.1; KDS 14 20 10, §4.2.3; and KDS 14 20 80, §4.7.6
kind: code
for: flexure
basis: secondary
about: >-
  Checks that each load lies inside the design interaction diagram of a tied section, and that a lightly loaded one is
  ductile. Where the clear height is known, it also checks that the wall does not buckle out of its plane.
  The amount and spacing of the steel are checked with the shear.
not_covered: >-
  Special walls that need boundary elements or ties, slenderness in plane, and out of plane with no clear height;
  anchorage and lightweight concrete.
options:
  special:
    default: false
    describes_wall: true
    about: Whether it is a special structural wall of KDS 14 20 80
    words: {true: special structural wall, false: ordinary wall}
results: [c, phi, phi_M_n, dc_ratio]
strength: {nominal: M_n, design: phi_M_n}
steps:
  - use: reinforced-wall
  - use: section-assumptions
  - text: The concrete is taken to be of normal weight.
  - applies: 18 MPa <= f_c <= 90 MPa
    about: Concrete strengths of the stress block (the least is unconfirmed)
    ref: KDS 14 20 20 Table 4.1-2
  - {let: f_y_max, show: "f_y,max", is: 600 MPa, about: Greatest yield strength of the code, ref: KDS 14 20 10 §4.2}
  - use: strongest-vertical-steel
  - {applies: f_y_top <= f_y_max, about: Steel strengths of the code (unconfirmed), ref: KDS 14 20 10 §4.2}
  - use: bars-fit
  - use: kds-block
  - use: kds-greatest-axial-load
  - when: N_u >= 0
    quiet: true
    steps:
      - {check: N_u <= phi_P_n_max, id: axial-compression, about: Axial compression, ref: KDS 14 20 20 Eq. 4.1-17}
    otherwise:
      - let: phi_P_nt
        show: phi P_nt
        is: 0.85 * f_y * A_s
        about: Design strength in tension
        ref: KDS 14 20 10 §4.2.3
      - {check: abs(N_u) <= phi_P_nt, id: axial-tension, about: Axial tension, ref: KDS 14 20 10 §4.2.3}
  - use: effective-flanges
  - kernel: section_strength
    about: Yield strain of the outermost bar in tension
    ref: KDS 14 20 20 §4.1.2
    with: {N: 0 kN, f_y_max: f_y_max}
    take: [eps_ty]
    tables: false
  - let: Delta_eps
    show: Delta eps
    is: max(0.005, 2.5 * eps_ty) - eps_ty
    about: Strain from yield to tension control
    ref: KDS 14 20 20 §4.1.2
  - kernel: section_strength
    about: The state in which $phi P_n$ equals the axial load
    ref: KDS 14 20 20 §4.1.1
    with: {N: N_u, phi_c: 0.65, phi_t: 0.85, Delta_eps: Delta_eps, f_y_max: f_y_max, t_near: t_be_eff,
           t_far: t_be_eff_t}
    take: [c, P_n, M_n, d_t]
  - {let: eps_t, is: eps_cu * (d_t - c) / c, about: Tensile strain of the outermost bar, ref: KDS 14 20 20 §4.1.1}
  - let: phi
    is: clamp(0.65 + 0.2 * (eps_t - eps_ty) / Delta_eps, 0.65, 0.85)
    about: Strength reduction factor
    ref: KDS 14 20 10 §4.2.3
  - {let: phi_M_n, show: phi M_n, is: phi * M_n, about: Design flexural strength, ref: KDS 14 20 10 §4.2.3}
  - {check: abs(M_u) <= phi_M_n, id: flexural-strength, about: Flexural strength, ref: KDS 14 20 10 §4.2.3}
  - check: eps_t >= max(0.004, 2 * eps_ty)
    id: least-tensile-strain
    when: N_u < 0.1 * f_c * A_g
    quiet: true
    rated: false
    about: Least tensile strain under a light axial load
    ref: KDS 14 20 20 §4.1.2
  - when: not symmetric
    quiet: true
    steps:
      - departure: In the other direction $phi$ rises over the same range of strain, though that end’s steel differs.
        when: f_ybe != f_ybe_t
        quiet: true
      - kernel: section_strength
        about: The same in the other direction, since an unsymmetric wall may need a least moment
        ref: KDS 14 20 20 §4.1.1
        with: {N: N_u, phi_c: 0.65, phi_t: 0.85, Delta_eps: Delta_eps, f_y_max: f_y_max, t_near: t_be_eff,
               t_far: t_be_eff_t, reversed: true}
        take: {M_R_rev: phi_M_n}
        tables: false
      - use: least-moment
  - when: has(M_u)
    quiet: true
    steps:
      - kernel: section_dc_ratio
        about: The whole load over the point of the design diagram that is in line with it
        ref: KDS 14 20 20 §4.1.1
        with: {N: N_u, M: abs(M_u), phi_c: 0.65, phi_t: 0.85, Delta_eps: Delta_eps, f_y_max: f_y_max,
               t_near: t_be_eff, t_far: t_be_eff_t}
        take: {DCR_line: dc_ratio}
      - {use: capped-dc-ratio, with: {N_cap: phi_P_n_max}}
  - kernel: interaction_diagram
    with: {N: phi_P_n_max, phi_c: 0.65, phi_t: 0.85, Delta_eps: Delta_eps, f_y_max: f_y_max, t_near: t_be_eff,
           t_far: t_be_eff_t}
    take: [nominal, reduced]
  - use: design-diagram
  - {use: kds-special-ends, when: special}
  - {use: kds-out-of-plane, when: has(h_u) and N_u > 0 or has(M_u_minor) and M_u_minor != 0, quiet: true}

# What nzs3101-flexure checks across a wall that has a clear height or a minor moment.
id: nzs3101-out-of-plane
kind: part
for: out-of-plane
inputs: {f_block: MPa, beta_1: number, eps_cu: number, phi: number, phi_M_n: kN*m}
outputs: []
steps:
  - heading: Out of plane
  - when: has(h_u)
    quiet: true
    steps:
      - use: effective-height
      - applies: l_0 / t_w <= 30
        about: Not a thin panel, whose lateral torsional buckling is not checked here
        ref: Ruling
      - check: l_0 / t_w <= 20
        id: slenderness
        when: N_u > 0.2 * f_c * A_g
        rated: false
        about: Slenderness under a high axial load (unconfirmed)
        ref: §11.3.7
  - when: N_u > 0 or has(M_u_minor) and M_u_minor != 0
    quiet: true
    steps:
      - use: web-slice
      - kernel: strength_across
        about: Design strength across the wall
        ref: §7.4.2
        with: {N: N_w, b: l_w, t: t_w, A_s: A_w, f_y: "min(f_yv, f_y)", E_s: E_sv, phi_c: phi}
        take: {M_R_minor: phi_M_n}
        show: {M_R_minor: "phi M_n,minor"}
        tables: false
      - {use: magnified-moment-across, when: has(h_u) and N_u > 0, quiet: true, with: {E_code: E_c}}
      - {use: two-moments-on-a-line, when: has(M_u_minor) and M_u_minor != 0, quiet: true, with: {M_R_major: phi_M_n}}

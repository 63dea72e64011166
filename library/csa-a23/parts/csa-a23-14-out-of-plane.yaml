# What csa-a23-14-flexure checks across a wall that has a clear height or a minor moment.
id: csa-a23-14-out-of-plane
kind: part
for: out-of-plane
inputs: {f_block: MPa, beta_1: number, eps_cu: number, phi_s: number, M_r: kN*m}
outputs: []
steps:
  - heading: Out of plane
  - check: t_w >= max(min(h_u, l_w) / 25, 150 mm)
    id: least-thickness
    when: has(h_u)
    quiet: true
    rated: false
    about: Least thickness (unconfirmed)
    ref: Cl. 14.1.7.1
  - when: N_u > 0 or has(M_u_minor) and M_u_minor != 0
    quiet: true
    steps:
      - use: web-slice
      - kernel: strength_across
        about: Factored resistance across the wall
        ref: Cl. 10.1
        with: {N: N_w, b: l_w, t: t_w, A_s: A_w, f_y: "min(f_yv, f_y)", E_s: E_sv, k_s: phi_s}
        take: {M_R_minor: phi_M_n}
        show: {M_R_minor: "M_r,minor"}
        tables: false
      - when: has(h_u) and N_u > 0
        quiet: true
        steps:
          - use: effective-height
          - applies: l_0 / (0.3 * t_w) <= 100
            about: Slenderness up to which moments may be magnified (unconfirmed)
            ref: Cl. 10.13.2
          - let: E_code
            show: E_c_code
            about: Modulus of the concrete
            ref: Cl. 8.6.2
            cases:
              - {when: stated(E_c), is: E_c}
              - {is: 3300 * sqrt_mpa(f_c) + 6900 MPa, about: unconfirmed}
          - use: magnified-moment-across
      - {use: two-moments-on-a-line, when: has(M_u_minor) and M_u_minor != 0, quiet: true, with: {M_R_major: M_r}}

# What kds-flexure checks across a wall that has a minor moment, or is compressed and has a clear height.
id: kds-out-of-plane
kind: part
for: out-of-plane
inputs: {f_block: MPa, beta_1: number, eps_cu: number, phi_M_n: kN*m}
outputs: []
steps:
  - heading: Out of plane
  - use: web-slice
  - kernel: strength_across
    about: Design strength across the wall
    ref: KDS 14 20 20 §4.1.1
    with:
      {N: N_w, b: l_w, t: t_w, A_s: A_w, f_y: "min(f_yv, f_y)", E_s: E_sv, phi_c: 0.65, phi_t: 0.85,
       Delta_eps: "max(0.005 - f_yv / E_sv, 1.5 * f_yv / E_sv)"}
    take: {M_R_minor: phi_M_n}
    show: {M_R_minor: "phi M_n,minor"}
    tables: false
  - when: has(h_u) and N_u > 0
    quiet: true
    steps:
      - use: effective-height
      - applies: l_0 / (0.3 * t_w) <= 100
        about: Slenderness up to which moments may be magnified (unconfirmed)
        ref: KDS 14 20 20 §4.4
      - let: f_cm
        is: f_c + clamp(0.1 * f_c, 4 MPa, 6 MPa)
        about: Mean strength of the concrete
        ref: KDS 14 20 10 §4.3.3
      - let: E_code
        show: E_c_code
        about: Modulus of the concrete
        ref: KDS 14 20 10 §4.3.3
        cases:
          - {when: stated(E_c), is: E_c}
          - {is: 8500 MPa * cbrt(f_cm / (1 MPa))}
      - use: magnified-moment-across
      - check: delta <= 1.4
        id: second-order-limit
        when: has(delta) and has(M_u_minor) and M_u_minor != 0
        quiet: true
        rated: false
        about: Second-order moment against the first-order one
        ref: KDS 14 20 20 §4.4.2(2)
  - {use: two-moments-on-a-line, when: has(M_u_minor) and M_u_minor != 0, quiet: true, with: {M_R_major: phi_M_n}}

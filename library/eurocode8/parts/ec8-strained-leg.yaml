# Whether the load's moment, raised to the envelopes, strains a leg past 0.002. Follows ec8-moment-envelope.
id: ec8-strained-leg
kind: part
inputs: {M_env_x: kN*m, M_env_y: kN*m, f_002: MPa, lambda_002: number, f_block: MPa, beta_1: number,
         eps_cu: number, k_y: number,
         f_y_max: MPa}
outputs: [M_002, l_002]
steps:
  - let: M_Ed
    about: Design moment of the whole core in the direction of this load
    ref: EC8 5.4.2.4(5)
    cases:
      - when: has(M_env_x) and min(M_env_x, M_env_y, M_core) > 0
        is: M_core / max(abs(M_u_core) / M_env_x, abs(M_u_minor_core) / M_env_y)
        about: raised until it meets either envelope
      - {when: has(M_env_x) and M_core > 0, is: M_env_x + M_env_y, about: one of the envelopes is zero}
      - {is: M_core}
  - use: core-overhang
    clauses: {"ACI §18.10.5.2; EC8 5.4.3.4.1, unconfirmed": "EC8 5.4.3.4.1, unconfirmed"}
  - kernel: core_strength
    about: Moment at which the core’s most compressed corner reaches a strain of 0.002
    ref: EC8 5.4.3.4.2(11)
    with:
      {N: N_core, M: M_u_core, M_minor: M_u_minor_core, f_block: f_002, beta_1: lambda_002, eps_cu: 0.002, k_y: k_y,
       f_y_max: f_y_max, overhang: b_eff, shares_axial: true}
    take: {M_002: phi_M_n}
    tables: false
  - when: M_Ed > M_002
    about: Whether the design moment strains it more
    ref: EC8 5.4.3.4.2(11)
    steps:
      - kernel: core_strength
        about: Neutral axis at the design resistance
        ref: EC2 6.1
        with: {N: N_core, M: M_u_core, M_minor: M_u_minor_core, k_y: k_y, f_y_max: f_y_max, overhang: b_eff}
        take: [c, d_near, d_far]
        tables: false
      - {let: d_002, is: c * (1 - 0.002 / eps_cu), about: Depth that may be strained more, ref: Plane sections}
      - when: d_near < d_002
        about: Whether this leg lies within it
        ref: Geometry
        steps:
          - let: l_002
            about: Length of the leg within it
            ref: Geometry
            cases:
              - {when: d_far <= d_002, is: l_w}
              - {is: l_w * (d_002 - d_near) / (d_far - d_near)}
          - use: ec8-strained-steel
      - when: d_far < d_002
        quiet: true
        steps:
          - text: "The leg’s other end lies within it too:"
          - use: ec8-strained-steel
            with: {l_002: l_w, has_boundary: has_boundary_t, l_be: l_be_t, rho_be: rho_be_t}
            suffix: far

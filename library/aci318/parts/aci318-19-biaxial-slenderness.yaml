# Slenderness out of plane for aci318-19-biaxial. Follows aci318-block.
id: aci318-19-biaxial-slenderness
kind: part
inputs: {edition: text, f_block: MPa, beta_1: number, eps_cu: number, M_major: kN*m, M_minor: kN*m, r_min: mm}
outputs: [M_c_major, M_c_minor]
steps:
  - when: has(h_u) and (is_core or N_u > 0)
    quiet: true
    steps:
      - heading: Slenderness
      - use: effective-height
      - when: is_core
        quiet: true
        steps:
          - use: aci318-19-core-magnifier
          - use: slender-leg
          - when: has(N_leg)
            quiet: true
            steps:
              - use: aci318-19-least-eccentricity
                with:
                  {N_u: N_leg, A_g: A_leg, t_w: t_leg, A_s: A_s_leg, f_y: f_y_leg, E_sv: E_s_leg, n_v: 2,
                   d_edge: d_edge_leg, M_u_minor: 0 kN*m}
                take: {phi_M_n_minor: phi_M_n_minor, delta_leg: delta}
              - check: delta_leg <= 1.4
                id: second-order-limit
                for: out-of-plane
                when: has(delta_leg)
                quiet: true
                rated: false
                about: Limit on second-order effects in that leg
                ref: §6.2.5.3
        otherwise:
          - use: aci318-19-least-eccentricity
          - check: delta <= 1.4
            id: second-order-limit
            when: has(P_c) and has(delta) and M_minor != 0
            quiet: true
            rated: false
            about: Limit on second-order effects
            ref: §6.2.5.3
      - heading: Strength
  - let: M_c_major
    show: M_c,major
    about: Design moment
    ref: §6.6.4.5.1
    cases:
      - {when: has(delta_core), is: delta_core * M_major, about: magnified}
      - {is: M_major, about: not magnified}
  - when: has(delta) or has(delta_core)
    quiet: true
    steps:
      - let: M_c_minor
        show: M_c,minor
        about: Magnified minor moment
        ref: §6.6.4.5.1
        cases:
          - {when: is_core, is: delta_core * M_minor}
          - {is: delta * M_minor}
    otherwise:
      - {let: M_c_minor, show: "M_c,minor", is: M_minor, about: "Design minor moment, not magnified", ref: §6.2.5.1}

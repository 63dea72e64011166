# The axial load against the design strength with no moment.
id: kds-axial-strength
kind: part
inputs: {}
outputs: []
optional: [rho_v, f_yv, rho_be, f_ybe]
steps:
  - when: not is_leg
    quiet: true
    steps:
      - when: N_u < 0
        quiet: true
        steps:
          - check: abs(N_u) <= 0.85 * A_s * min(f_y, 600 MPa)
            id: axial-tension
            rated: false
            about: Axial tension
            ref: KDS 14 20 10 §4.2.3
        otherwise:
          - use: kds-greatest-axial-load
          - check: N_u <= phi_P_n_max
            id: axial-compression
            rated: false
            about: Axial compression
            ref: KDS 14 20 20 Eq. 4.1-17
    otherwise:
      - let: phi_N_max
        show: phi N_max
        about: Design axial strength of the whole core
        cases:
          - {when: N_core < 0, is: "0.85 * A_s_core * min(f_y_core, 600 MPa)", ref: KDS 14 20 10 §4.2.3}
          - is: 0.8 * 0.65 * (0.85 * f_c * (A_core - A_s_core) + A_s_core * min(f_y_core, 600 MPa))
            ref: KDS 14 20 20 Eq. 4.1-17
      - {check: abs(N_core) <= phi_N_max, id: axial-load, rated: false, about: Axial load, ref: KDS 14 20 20 §4.1}

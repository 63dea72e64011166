# The parameters, limits and checks of a wall controlled by flexure, at the caller's p and level.
id: asce41-17-flexure-hinge
kind: part
inputs: {A_cv: mm^2, p: number, V_f: kN, level: text, V_n: kN}
outputs: [c, drift_peak, drift_u]
steps:
  - heading: Wall controlled by flexure
  - when: >-
      has_boundary and has(d_bhoop) and has(n_along) and has(n_across) and has(l_core) and has(t_core) and has(d_bbe)
    quiet: true
    steps:
      - let: f_yt_hoop
        show: f_yt,hoop
        is: min(f_yhoop, 690 MPa)
        about: Yield strength that counts for confinement
        ref: ACI Table 20.2.2.4(a)
      - use: aci318-19-hoop-ratios
      - let: rho_sh
        is: min(rho_across, rho_along)
        about: Ratio provided in the weaker direction
        ref: ACI Table 18.10.6.4(g)
      - use:
          # The length from the compressed face that hoops must cover for the boundary to count as confined.
          id: asce41-17-confined-length
          kind: part
          inputs: {}
          outputs: [l_be_min]
          steps:
            - use: aci318-block
            - kernel: section_strength
              about: Depth of the neutral axis, with the stress block of ACI 318-19
              ref: Plane sections
              with: {N: N_u}
              take: {c_n: c}
              tables: false
            - let: l_be_min
              show: l_be,min
              is: max(c_n - 0.1 * l_w, c_n / 2)
              about: Length that the hoops must cover
              ref: ACI §18.10.6.4(a)
        take: [l_be_min]
      - let: boundary
        words: {confined: confined boundary, unconfined: unconfined boundary}
        about: The compressed end
        ref: Secondary source
        cases:
          - {when: rho_sh >= 0.75 * rho_sh_min and s_hoop <= 8 * d_bbe and l_be >= l_be_min, is: "'confined'"}
          - {is: "'unconfined'"}
      - departure: >-
          A boundary counts as confined with 75 % of ACI 318’s hoops at no more than 8 bar diameters, over the whole
          length that ACI 318 would confine. That is the safe reading, and is unconfirmed, since it could not be checked
          against the standard.
    otherwise:
      - let: boundary
        is: "'unconfined'"
        about: "The compressed end, as no layout of hoops is stated"
        ref: Ours
        words: {unconfined: unconfined boundary}
      - note: >-
          The hoops earn no credit, since a confined boundary is judged from their diameter, legs and core and the
          diameter of the boundary bars.
        when: has(s_hoop) or has(rho_hoop)
        quiet: true
  - use: asce41-17-yield-shear
  - let: v
    about: Shear stress over the root of the concrete strength
    ref: Kim Table 2-1
    cases:
      - {when: has(V_u), is: "max(V_f_max, abs(V_u)) / (A_cv * sqrt_mpa(f_c))"}
      - {is: V_f_max / (A_cv * sqrt_mpa(f_c))}
  - departure: >-
      Kim’s Table 2-1 keeps the limits of 4 and 6 that hold in psi; in MPa they are 0.332 and 0.498. The shear is that
      at the flexural strength, or the load’s if greater. The table is interpolated and never extrapolated.
  - let: w_p
    is: clamp((p - 0.10) / (0.25 - 0.10), 0, 1)
    about: Weight of the rows for high axial load
    ref: Kim Table 2-1
  - let: w_v
    is: clamp((v - 0.332) / (0.498 - 0.332), 0, 1)
    about: Weight of the rows for high shear
    ref: Kim Table 2-1
  - let: a
    about: Plastic rotation at which strength starts to fall
    ref: Kim Table 2-1
    cases:
      - when: boundary == 'confined'
        is: (1 - w_p) * ((1 - w_v) * 0.015 + w_v * 0.010) + w_p * ((1 - w_v) * 0.009 + w_v * 0.005)
      - {is: "(1 - w_p) * ((1 - w_v) * 0.008 + w_v * 0.006) + w_p * ((1 - w_v) * 0.003 + w_v * 0.002)"}
  - let: b
    about: Ultimate plastic rotation
    ref: Kim Table 2-1
    cases:
      - when: boundary == 'confined'
        is: (1 - w_p) * ((1 - w_v) * 0.020 + w_v * 0.015) + w_p * ((1 - w_v) * 0.012 + w_v * 0.010)
      - {is: "(1 - w_p) * ((1 - w_v) * 0.015 + w_v * 0.010) + w_p * ((1 - w_v) * 0.005 + w_v * 0.004)"}
  - let: c
    show: c_res
    about: Residual strength ratio
    ref: Kim Table 2-1
    cases:
      - when: boundary == 'confined'
        is: (1 - w_p) * ((1 - w_v) * 0.75 + w_v * 0.40) + w_p * ((1 - w_v) * 0.60 + w_v * 0.30)
      - {is: "(1 - w_p) * ((1 - w_v) * 0.60 + w_v * 0.30) + w_p * ((1 - w_v) * 0.25 + w_v * 0.20)"}
  - let: theta_IO
    about: Limit for immediate occupancy
    ref: Table 10-19
    cases:
      - when: boundary == 'confined'
        is: (1 - w_p) * ((1 - w_v) * 0.005 + w_v * 0.004) + w_p * ((1 - w_v) * 0.003 + w_v * 0.0015)
      - {is: "(1 - w_p) * ((1 - w_v) * 0.002 + w_v * 0.002) + w_p * ((1 - w_v) * 0.001 + w_v * 0.001)"}
  - {let: theta_LS, is: a, about: Limit for life safety, ref: Table 10-19}
  - {let: theta_CP, is: b, about: Limit for collapse prevention, ref: Table 10-19}
  - {let: r, show: r_span, is: a_v / l_w, about: Shear span over length, ref: Kim Eq. 6-56}
  - use: kim-yield-drift
  - let: drift_peak
    show: delta_peak
    is: drift_y + a
    unit: "%"
    about: Drift at which strength starts to fall
    ref: Kim Eq. 6-56
  - {let: drift_u, show: delta_u, is: drift_y + b, unit: "%", about: Ultimate drift, ref: Kim Eq. 6-56}
  - departure: >-
      The table gives plastic rotations. To draw them as drifts over the shear span, Kim’s yield drift is added in place
      of one from the standard’s stiffness. The acceptance check does not use it.
  - backbone: Wall controlled by flexure
    corners:
      - {name: Yield, drift: drift_y, shear: V_f}
      - {name: Start of the loss, drift: drift_peak, shear: V_f}
      - {name: Residual strength, drift: drift_peak, shear: c * V_f}
      - {name: Ultimate, drift: drift_u, shear: c * V_f}
  - when: has(rotation)
    quiet: true
    steps:
      - check: abs(rotation) <= theta_IO
        id: plastic-rotation
        when: level == 'IO'
        about: Plastic rotation for immediate occupancy
        ref: Table 10-19
      - check: abs(rotation) <= theta_LS
        id: plastic-rotation
        when: level == 'LS'
        about: Plastic rotation for life safety
        ref: Table 10-19
      - check: abs(rotation) <= theta_CP
        id: plastic-rotation
        when: level == 'CP'
        about: Plastic rotation for collapse prevention
        ref: Table 10-19
    otherwise:
      - note: >-
          The wall is controlled by flexure and the load states no plastic rotation, so no acceptance limit is checked.
  - text: The load’s drift is its whole displacement at the shear span, elastic and inelastic, over that span.
    when: has(drift)
  # Alone, these two may fail a wall but must not pass one.
  - check: abs(drift) <= drift_u
    id: drift-capacity
    when: has(drift) and (has(rotation) or abs(drift) > drift_u)
    quiet: true
    about: The load’s drift is within the backbone
    ref: Ours
  - check: abs(V_u) <= V_n
    id: shear-strength
    when: has(V_u) and (has(rotation) or abs(V_u) > V_n)
    quiet: true
    about: The wall does not fail in shear
    ref: Ours

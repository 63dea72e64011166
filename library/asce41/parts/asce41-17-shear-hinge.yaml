# The parameters, limits and check of a wall controlled by shear, at the caller's p and level.
id: asce41-17-shear-hinge
kind: part
inputs: {p: number, V_n: kN, A_cv: mm^2, level: text}
outputs: [drift_peak, drift_u]
steps:
  - heading: Wall controlled by shear
  - when: p <= 0.05
    about: Whether the row for low axial load applies
    ref: Kim Table 2-2
    steps:
      - let: drift_peak
        show: delta_peak
        is: 1.0 %
        unit: "%"
        about: Drift $d$ at which strength starts to fall
        ref: Kim Table 2-2
      - {let: drift_u, show: delta_u, is: 2.0 %, unit: "%", about: Ultimate drift $e$, ref: Kim Table 2-2}
      - {let: c, show: c_res, is: 0.2, about: Residual strength ratio, ref: Kim Table 2-2}
      - {let: drift_LS, show: delta_LS, is: 1.5 %, unit: "%", about: Limit for life safety, ref: Table 10-20}
    otherwise:
      - let: drift_peak
        show: delta_peak
        is: 0.75 %
        unit: "%"
        about: Drift $d$ at which strength starts to fall
        ref: Kim Table 2-2
      - {let: drift_u, show: delta_u, is: 1.0 %, unit: "%", about: Ultimate drift $e$, ref: Kim Table 2-2}
      - {let: c, show: c_res, is: 0, about: Residual strength ratio, ref: Kim Table 2-2}
      - {let: drift_LS, show: delta_LS, is: 0.75 %, unit: "%", about: Limit for life safety, ref: Table 10-20}
  - {let: drift_IO, show: delta_IO, is: 0.4 %, unit: "%", about: Limit for immediate occupancy, ref: Table 10-20}
  - {let: drift_CP, show: delta_CP, is: drift_u, unit: "%", about: Limit for collapse prevention, ref: Table 10-20}
  - {let: drift_g, show: g, is: 0.4 %, unit: "%", about: Drift at the end of the stiff range, ref: Kim Table 2-2}
  - {let: f, is: 0.6, about: Cracking strength over peak strength, ref: Kim Table 2-2}
  - use: asce41-shear-shape
  - when: has(drift)
    quiet: true
    steps:
      - text: >-
          The load’s drift is the storey’s whole displacement at the target displacement, elastic and inelastic, over
          the storey’s height.
      - check: abs(drift) <= drift_IO
        id: storey-drift
        when: level == 'IO'
        about: Drift for immediate occupancy
        ref: Table 10-20
      - check: abs(drift) <= drift_LS
        id: storey-drift
        when: level == 'LS'
        about: Drift for life safety
        ref: Table 10-20
      - check: abs(drift) <= drift_CP
        id: storey-drift
        when: level == 'CP'
        about: Drift for collapse prevention
        ref: Table 10-20
    otherwise:
      - note: The wall is controlled by shear and the load states no drift, so no acceptance limit is checked.
  # Alone, this may fail a wall but must not pass one.
  - check: abs(V_u) <= V_n
    id: shear-strength
    when: has(V_u) and (has(drift) or abs(V_u) > V_n)
    quiet: true
    about: The backbone can carry the load’s shear
    ref: Ours

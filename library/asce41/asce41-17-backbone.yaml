id: asce41-17-backbone
title: Backbone and acceptance limits, ASCE/SEI 41-17
short_title: ASCE 41-17 backbone
source: ASCE/SEI 41-17, Tables 10-19 and 10-20, from Kim (2021), Tables 2-1 and 2-2, and secondary accounts
kind: code
basis: secondary
about: >-
  The modelling parameters and nonlinear acceptance limits of a wall controlled by flexure or by shear. A load’s plastic
  rotation (flexure) or drift (shear) is checked against the chosen level.
not_covered: >-
  Linear procedures and their m-factors, the knowledge factor, force-controlled walls, coupling beams, sliding, lap
  splices and lightweight concrete. It is no evaluation of a building to the standard.
loads: seismic
options:
  level:
    default: LS
    choices: [IO, LS, CP]
    about: The performance level that is checked
    words: {IO: Immediate Occupancy, LS: Life Safety, CP: Collapse Prevention}
results: [controlled_by, V_peak, drift_peak, drift_u]
steps:
  - text: >-
      Strengths are used as entered, with no factor, so enter expected strengths. The concrete is taken to be of normal
      weight.
  - use: assumed-seismic
  - heading: Shear strength by ACI 318-19
  - {use: aci318-19-wall-shear, with: {special: true}, take: [V_n, A_cv]}
  - heading: Flexural strength
  - {use: flexural-strength, take: [V_f]}
  - use: asce41-17-yield-shear
  - let: controlled_by
    show: control
    words: {shear: controlled by shear, flexure: controlled by flexure}
    about: The weaker action controls
    ref: Kim §2.1.4
    cases:
      - {when: V_n < V_f_max, is: "'shear'"}
      - {is: "'flexure'"}
  - let: V_peak
    about: Peak of the backbone
    ref: Kim §2.1.4
    cases:
      - {when: controlled_by == 'shear', is: V_n}
      - {is: V_f}

  - heading: Conditions
  - applies: V_n < V_f
    when: controlled_by == 'shear' and V_f_max > V_f
    quiet: true
    about: Shear also controls with the load at the top, so the shear span need not be stated
    ref: Ours
  - {let: P_0, is: 0.85 * f_c * (A_g - A_s) + f_y * A_s, about: Axial strength, ref: ACI §22.4.2.2}
  - {applies: N_u <= 0.35 * P_0, about: The wall may be counted on to resist earthquakes, ref: Secondary source}
  - {applies: rho_h >= 0.15 %, about: Enough horizontal steel to be deformation-controlled, ref: Secondary source}
  - departure: The limits on axial load and horizontal steel could not be checked against any source.
  - applies: ALR <= 0.15
    when: controlled_by == 'shear'
    quiet: true
    about: Above this axial load ratio, a wall controlled by shear is force-controlled
    ref: Kim §2.1.4
  - applies: has_boundary or has_boundary_t
    when: not symmetric
    quiet: true
    about: Unequal bars need boundary elements, to tell the tension steel from the compression steel
    ref: Ours
  - applies: has(M_u) and M_u != 0
    when: not symmetric and (has(rotation) or has(drift))
    quiet: true
    about: The ends differ, and the load has a moment to tell which of them is compressed
    ref: Ours
  - let: p
    about: Axial load and unbalanced steel
    ref: Kim Table 2-1
    cases:
      - {when: symmetric, is: N_u / (A_cv * f_c), about: the ends have equal steel}
      - {is: (A_sbe_t * f_ybe_t - A_sbe * f_ybe + N_u) / (A_cv * f_c)}
  - departure: >-
      Only the boundary bars count as tension and compression steel. Counting the web’s bars too would raise $p$ and
      could lower the limits.

  - when: N_u <= 0.35 * P_0 and rho_h >= 0.15 % and (controlled_by == 'flexure' or ALR <= 0.15)
    quiet: true
    steps:
      - when: controlled_by == 'flexure'
        quiet: true
        steps: [{use: asce41-17-flexure-hinge}]
        otherwise: [{use: asce41-17-shear-hinge}]
    otherwise:
      - note: The wall is not deformation-controlled, so it has no backbone, and no rotation or drift is checked.

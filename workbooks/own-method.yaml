wallbook: 1
title: Core wall, to an office’s own methods
project: {name: Harbour Road, number: "2417", document: 2417-CAL-007}
notes: |
  This workbook shows how to add methods. One is written in the workbook, and one comes from a file
  that several workbooks can share. **Both are examples of the language, not design rules.**

methods:
  - id: base-sliding
    title: Sliding at the base joint
    source: Example office standard, 4.2
    about: Checks the construction joint between the wall and its foundation by shear friction.
    not_covered: Anchorage of the bars that cross the joint, and the foundation itself.
    options:
      joint:
        default: plain
        choices: [plain, roughened]
        words: {plain: joint left as cast, roughened: roughened joint}
        about: How the joint is finished
    results: [V_sl, phi_V_sl]
    steps:
      - text: Friction acts on the steel that crosses the joint, and on the axial load.
      - {applies: f_c >= 20 MPa, about: Structural concrete, ref: "4.2"}
      - let: mu
        about: Coefficient of friction
        ref: 4.2(a)
        cases:
          - {when: joint == 'roughened', is: 1.0, about: the joint is roughened}
          - {is: 0.6}
      - {let: f_yd, is: "min(f_y, 420 MPa)", about: Yield strength that counts, ref: 4.2(b)}
      - {let: V_max, is: 0.2 * f_c * l_w * t_w, unit: kN, about: Crushing limit, ref: 4.2(c)}
      - {let: V_sl, is: "clamp(mu * (A_s * f_yd + N_u), 0, V_max)", unit: kN, about: Sliding resistance, ref: 4.2(c)}
      - {let: phi_V_sl, show: phi V_sl, is: 0.75 * V_sl, about: Design resistance, ref: 4.2(d)}
      - {check: abs(V_u) <= phi_V_sl, about: Sliding, ref: 4.2(d)}
  - file: methods/cracking-moment.yaml

walls:
  - id: W1
    length: 4000 mm
    thickness: 300 mm
    height: 12 m
    concrete: {fc: 40 MPa}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
    boundary: {length: 600 mm, count: 10, diameter: 25 mm, fy: 500 MPa}
    loads:
      - {id: EQ1, kind: seismic, axial: 2400 kN, shear: 1700 kN, moment: 8200 kN*m}
      - {id: EQ2, kind: seismic, axial: -600 kN, shear: -1500 kN, moment: -7200 kN*m}
    run:
      - text: The joint is left as cast. Uplift under EQ2 takes away from the clamping force $A_s * f_y$.
      - base-sliding
      - text: The wall should be stronger than its *cracking moment*, so that it does not fail as soon as it cracks.
      - {use: cracking-moment, options: {margin: 1.3}}

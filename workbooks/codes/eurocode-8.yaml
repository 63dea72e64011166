wallbook: 1
title: Ductile walls at their base, Eurocode 8
project: {name: Hillside Clinic, number: "3152", client: Example Health, document: 3152-CAL-006}
revisions:
  - {rev: A, date: 2026-05-06, description: First issue, prepared: AB, checked: CD, approved: EF}
notes: |
  The critical region of a six-storey wall, designed for ductility class M and, as an alternative, for class H.
  The seismic shears are those of the analysis; the methods raise them. The wind load is checked for strength only.
detail: {walls: [W3]}

defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 19.5 m
  clear_height: 2900 mm
  concrete: {fc: 30 MPa}
  vertical: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
  horizontal: {diameter: 10 mm, spacing: 150 mm, layers: 2, fy: 500 MPa}
  boundary:
    length: 900 mm
    count: 14
    diameter: 20 mm
    fy: 500 MPa
    hoops: {diameter: 8 mm, spacing: 100 mm, legs_along: 3, legs_across: 6, core_length: 840 mm, core_width: 240 mm, fy: 500 MPa}
  options: {T1: 0.62 s, Tc: 0.5 s, steel_class: C}
  run: [ec2-flexure, ec8-shear, ec8-confinement]

walls:
  - id: W3
    options: {ductility_class: DCM, q0: 3}
    loads:
      - {id: E+, kind: seismic, axial: 2900 kN, shear: 860 kN, moment: 9400 kN*m}
      - {id: E-, kind: seismic, axial: 2100 kN, shear: -860 kN, moment: -9400 kN*m}
      - {id: Wind, kind: strength, axial: 3900 kN, shear: 420 kN, moment: 4600 kN*m}

  - id: W3H
    notes: The higher behaviour factor lowers the moment, so the ends need less steel but closer hoops.
    horizontal: {spacing: 125 mm}
    boundary:
      length: 1000 mm
      count: 18
      diameter: 14 mm
      hoops: {spacing: 75 mm, legs_across: 8, core_length: 940 mm}
    options: {ductility_class: DCH, q0: 4, behaviour_factor: 4}
    loads:
      - {id: E+, kind: seismic, axial: 2800 kN, shear: 600 kN, moment: 7050 kN*m}
      - {id: E-, kind: seismic, axial: 2200 kN, shear: -600 kN, moment: -7050 kN*m}

wallbook: 1
title: Walls that do not say whether a hinge forms, NZS 3101
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 12 m
  concrete: {fc: 40 MPa}
  vertical: {ratio: 0.6 %, layers: 2, fy: 500 MPa}
  horizontal: {ratio: 0.4 %, fy: 500 MPa}
  loads: [{id: U1, kind: seismic, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
  run: [nzs3101-flexure, nzs3101-shear]
walls:
  - {id: flexure, tags: {status: incomplete}, run: [nzs3101-flexure]}
  - {id: shear, tags: {status: incomplete}, run: [nzs3101-shear]}
  - id: no-kind
    tags: {status: incomplete}
    loads: [{id: U1, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
  - id: wind
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
  - {id: no-hinge, tags: {status: pass}, options: {plastic_region: false}}
  - {id: below-the-critical-section, tags: {status: out-of-range}, options: {above_critical: -3 m}}

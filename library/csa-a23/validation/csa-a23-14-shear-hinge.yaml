wallbook: 1
title: Shear in and above a plastic hinge, CSA A23.3-14
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 12000 mm
  concrete: {fc: 40 MPa}
  vertical: {ratio: 0.5 %, fy: 400 MPa}
  horizontal: {ratio: 0.4 %, fy: 400 MPa}
  loads: [{id: U1, kind: seismic, axial: 2400 kN, shear: 1690 kN, moment: 4200 kN*m}]
  run: [csa-a23-14-shear]
walls:
  - id: no-level
    tags: {status: incomplete}
    run: [{use: csa-a23-14-shear, expect: {V_r: {value: 1700.3 kN, tolerance: 0.1 %, ref: model-checked}}}]
  - {id: hinge, tags: {status: out-of-range}, options: {plastic_region: true}}
  - {id: ductile-hinge, tags: {status: out-of-range}, options: {plastic_region: true, moderately_ductile: false}}
  - {id: moderately-ductile-hinge, tags: {status: pass}, options: {plastic_region: true, moderately_ductile: true}}
  - {id: no-hinge, tags: {status: pass}, options: {plastic_region: false}}
  - {id: just-in-the-hinge, tags: {status: out-of-range}, options: {above_critical: 3150 mm}}
  - {id: just-above-the-hinge, tags: {status: pass}, options: {above_critical: 3200 mm}}
  - id: wind
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: 2400 kN, shear: 1690 kN, moment: 4200 kN*m}]

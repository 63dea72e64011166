wallbook: 1
title: The height of the structure, ACI 318-25
notes: One invented wall, which passes in a structure of its own height and fails in a taller one.
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 16 m
  clear_height: 3000 mm
  concrete: {fc: 35 MPa}
  vertical: {ratio: 0.5 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  horizontal: {ratio: 0.4 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  options: {special: true}
  loads: [{id: E, kind: seismic, axial: 3000 kN, shear: 1200 kN, moment: 12000 kN*m}]
  run: [aci318-25-shear]
walls:
  - {id: own-height, tags: {status: pass}, options: {structural_height: 16 m}}
  - {id: taller, tags: {status: fail}, options: {structural_height: 100 m}}
  - id: not-stated
    tags: {status: incomplete}
    run: [{use: aci318-25-shear, expect: {shear-strength: not-done}}]
  - id: not-stated-with-the-earthquakes-part
    tags: {status: incomplete}
    loads: [{id: E, kind: seismic, axial: 3000 kN, shear: 1200 kN, moment: 12000 kN*m, seismic_shear: 1100 kN}]
  - id: not-stated-for-sliding
    tags: {status: incomplete}
    run: [{use: aci318-25-sliding, options: {joint: roughened}}]
  - {id: not-needed-with-overstrength, tags: {status: pass}, options: {amplification: overstrength, Omega_0: 2}}
  - {id: not-needed-below-a-ratio-of-2, tags: {status: pass}, height: 7.9 m}

wallbook: 1
title: A whole wall, ACI 318-25
notes: The walls are invented.
defaults:
  height: 16 m
  clear_height: 3000 mm
  concrete: {fc: 35 MPa}
  vertical: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
walls:
  - id: special
    tags: {status: pass}
    length: 4000 mm
    thickness: 300 mm
    options: {special: true, structural_height: 16 m, web_tie_spacing: 200 mm, joint: roughened}
    boundary:
      {length: 900 mm, count: 14, diameter: 20 mm, fy: 420 MPa,
       hoops: {spacing: 80 mm, diameter: 12 mm, legs_across: 6, legs_along: 3, core_length: 850 mm,
               core_width: 250 mm, fy: 420 MPa}}
    loads:
      - {id: E+, kind: seismic, axial: 5000 kN, shear: 1400 kN, seismic_shear: 1300 kN, moment: 11000 kN*m, drift: 1 %}
      - {id: E-, kind: seismic, axial: 3000 kN, shear: -1200 kN, seismic_shear: -1300 kN, moment: -9000 kN*m}
    run:
      - use: aci318-25
        expect:
          V_e: {method: aci318-25-shear, load: E+, value: 2317.1 kN, tolerance: 0.1 %, ref: model-checked}
  - id: ordinary-with-minor-forces
    tags: {status: pass}
    length: 3000 mm
    thickness: 250 mm
    loads:
      - {id: W, kind: strength, axial: 2500 kN, shear: 600 kN, moment: 1800 kN*m, minor_shear: 40 kN,
         minor_moment: 50 kN*m, torsion: 5 kN*m}
    run: [aci318-25]
  - id: ordinary-core
    tags: {status: pass}
    shape: {type: C, width: 2500 mm, depth: 5000 mm, thickness: 300 mm}
    loads:
      - {id: W, kind: strength, axial: 12000 kN, shear: 200 kN, moment: 2000 kN*m, minor_shear: 900 kN,
         minor_moment: 15000 kN*m, torsion: 100 kN*m}
    run: [aci318-25]
  - id: wall-pier
    tags: {status: pass}
    length: 1200 mm
    thickness: 250 mm
    clear_height: 2500 mm
    concrete: {fc: 30 MPa}
    vertical: {spacing: 136 mm}
    horizontal: {diameter: 10 mm, spacing: 130 mm}
    options: {special: true, horizontal_ends: hoops, pier_height: 2500 mm, joint: roughened}
    loads:
      - {id: E1, kind: seismic, axial: 500 kN, shear: 180 kN, moment: 240 kN*m}
      - {id: E2, kind: seismic, axial: 200 kN, shear: -180 kN, moment: -220 kN*m}
    run:
      - use: aci318-25
        expect:
          V_e: {method: aci318-25-wall-pier, load: E1, value: 540 kN, tolerance: 0.1 %, ref: model-checked}
  - id: simplified
    tags: {status: pass}
    length: 4000 mm
    thickness: 250 mm
    options: {procedure: simplified}
    loads: [{axial: 4000 kN, shear: 100 kN, moment: 1000 kN*m, minor_moment: 160 kN*m}]
    run: [aci318-25]
  - id: outside-the-middle-third
    tags: {status: out-of-range}
    length: 4000 mm
    thickness: 250 mm
    options: {procedure: simplified}
    loads: [{axial: 4000 kN, shear: 100 kN, moment: 1000 kN*m, minor_moment: -170 kN*m}]
    run: [aci318-25]
  - id: tilt-up
    tags: {status: pass}
    length: 4000 mm
    thickness: 300 mm
    clear_height: 9 m
    concrete: {fc: 40 MPa}
    vertical: {diameter: 16 mm}
    options: {slender_wall: true}
    loads:
      - {id: U, kind: strength, axial: 300 kN, shear: 0 kN, moment: 0 kN*m, minor_moment: 100 kN*m}
      - {id: S, kind: service, axial: 250 kN, minor_moment: 60 kN*m}
    run: [aci318-25]
  - id: torsion-in-hoops
    tags: {status: pass}
    length: 4000 mm
    thickness: 300 mm
    concrete: {fc: 40 MPa}
    vertical: {diameter: 16 mm}
    options: {horizontal_ends: hoops}
    loads: [{kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m, torsion: 94 kN*m}]
    run: [aci318-25]

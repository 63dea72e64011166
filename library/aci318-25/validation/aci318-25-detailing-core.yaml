wallbook: 1
title: Ties at the corners of a core, ACI 318-25
notes: >-
  The cores are invented.
defaults:
  height: 24 m
  clear_height: 2900 mm
  concrete: {fc: 35 MPa}
  vertical: {ratio: 0.5 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  horizontal: {ratio: 0.4 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  options: {special: true, structural_height: 24 m, storeys_above: 6, web_tie_spacing: 200 mm}
  shape: {type: C, width: 2500 mm, depth: 5000 mm, thickness: 300 mm}
  boundary: {length: 900 mm, count: 14, diameter: 20 mm, fy: 420 MPa, hoops: {spacing: 80 mm, diameter: 12 mm,
     legs_across: 6, legs_along: 3, core_length: 850 mm, core_width: 250 mm, fy: 420 MPa}}
  junction: {length: 700 mm, count: 20, diameter: 20 mm, fy: 420 MPa, hoops: {spacing: 80 mm, diameter: 12 mm,
     legs_across: 5, legs_along: 3, core_length: 650 mm, core_width: 250 mm, fy: 420 MPa}}
walls:
  - id: ties-reach
    tags: {status: pass}
    junction: {hoops: {core_length: 560 mm}}
    loads:
      - {id: Y+, kind: seismic, axial: 8000 kN, shear: 0 kN, moment: 0 kN*m, minor_shear: 1200 kN,
         minor_moment: 15000 kN*m}
      - {id: Y-, kind: seismic, axial: 8000 kN, shear: 0 kN, moment: 0 kN*m, minor_shear: -1200 kN,
         minor_moment: -15000 kN*m}
      - {id: X+, kind: seismic, axial: 8000 kN, shear: 500 kN, moment: 3000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
      - {id: X-, kind: seismic, axial: 8000 kN, shear: -500 kN, moment: -3000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
    run:
      - use: aci318-25-detailing
        expect:
          l_corner: {value: 600 mm, tolerance: 0.1 %, ref: model-checked, leg: south, load: Y+}
  - id: refused-only-in-2025
    tags: {status: fail}
    junction: {hoops: {core_length: 540 mm}}
    loads:
      - {id: Y+, kind: seismic, axial: 8000 kN, shear: 0 kN, moment: 0 kN*m, minor_shear: 1200 kN,
         minor_moment: 15000 kN*m}
      - {id: Y-, kind: seismic, axial: 8000 kN, shear: 0 kN, moment: 0 kN*m, minor_shear: -1200 kN,
         minor_moment: -15000 kN*m}
      - {id: X+, kind: seismic, axial: 8000 kN, shear: 500 kN, moment: 3000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
      - {id: X-, kind: seismic, axial: 8000 kN, shear: -500 kN, moment: -3000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
    run:
      - use: aci318-19-detailing
        expect:
          hooped-length: {value: holds, leg: south, load: Y+}
      - use: aci318-25-detailing
        expect:
          hooped-length: {value: fails, leg: south, load: Y+}
  - id: inch-pound
    tags: {status: pass}
    options: {edition: US}
    loads:
      - {id: Y+, kind: seismic, axial: 8000 kN, shear: 0 kN, moment: 0 kN*m, minor_shear: 1200 kN,
         minor_moment: 15000 kN*m}
      - {id: Y-, kind: seismic, axial: 8000 kN, shear: 0 kN, moment: 0 kN*m, minor_shear: -1200 kN,
         minor_moment: -15000 kN*m}
      - {id: X+, kind: seismic, axial: 8000 kN, shear: 500 kN, moment: 3000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
      - {id: X-, kind: seismic, axial: 8000 kN, shear: -500 kN, moment: -3000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
    run:
      - use: aci318-25-detailing
        expect:
          l_corner: {value: 604.8 mm, tolerance: 0.1 %, ref: model-checked, leg: south, load: Y+}

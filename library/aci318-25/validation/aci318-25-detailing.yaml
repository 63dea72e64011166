wallbook: 1
title: Reinforcement limits, ACI 318-25
notes: >-
  The walls are invented.
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 16 m
  clear_height: 3000 mm
  concrete: {fc: 35 MPa}
  vertical: {ratio: 0.5 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  horizontal: {ratio: 0.4 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  options: {special: true, structural_height: 16 m, web_tie_spacing: 200 mm}
  boundary: {length: 900 mm, count: 14, diameter: 20 mm, fy: 420 MPa, hoops: {spacing: 80 mm, diameter: 12 mm,
     legs_across: 6, legs_along: 3, core_length: 850 mm, core_width: 250 mm, fy: 420 MPa}}
walls:
  - id: special-boundary
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 5000 kN, shear: 1200 kN, moment: 12000 kN*m, drift: 1 %}
    run:
      - use: aci318-25-detailing
        expect:
          V_e: {value: 2046.6 kN, tolerance: 0.1 %, ref: model-checked}
          end_detail: {value: special, ref: model-checked}
  - id: squat
    tags: {status: pass}
    height: 4 m
    loads:
      - {id: E, kind: seismic, axial: 1000 kN, shear: 1200 kN, moment: 3000 kN*m}
    run:
      - use: aci318-25-detailing
        expect:
          V_e: {value: 1200 kN, tolerance: 0.1 %, ref: model-checked}
          end_detail: {value: ties, ref: model-checked}
  - id: tied-column
    tags: {status: pass}
    boundary: {length: 300 mm, width: 890 mm, count: 16, hoops: {legs_across: 3, legs_along: 6, core_length: 250 mm,
       core_width: 840 mm}}
    loads:
      - {id: E, kind: seismic, axial: 1000 kN, shear: 300 kN, moment: 2000 kN*m}
    run:
      - use: aci318-25-detailing
        expect:
          end_detail: {value: ties, ref: model-checked}
  # The workbook cannot say that the flange’s ties run into the web.
  - id: tied-flange
    tags: {status: out-of-range}
    boundary: {length: 300 mm, width: 910 mm, count: 16, hoops: {legs_across: 3, legs_along: 6, core_length: 250 mm,
       core_width: 860 mm}}
    loads:
      - {id: E, kind: seismic, axial: 1000 kN, shear: 300 kN, moment: 2000 kN*m}
    run:
      - use: aci318-25-detailing
  # The shear is amplified by 1.5 × 1.137, against a limit of 589.2 kN.
  - id: straight-ends
    tags: {status: pass}
    options: {horizontal_ends: straight}
    loads: [{id: E, kind: seismic, axial: 1000 kN, shear: 340 kN, moment: 2000 kN*m}]
    run:
      - use: aci318-25-detailing
        expect:
          V_hooks: {value: 579.9 kN, tolerance: 0.1 %, ref: model-checked}
          straight-ends: holds
  - id: needs-hooks
    tags: {status: fail}
    options: {horizontal_ends: straight}
    loads: [{id: E, kind: seismic, axial: 1000 kN, shear: 350 kN, moment: 2000 kN*m}]
    run:
      - use: aci318-25-detailing
        expect:
          straight-ends: fails
  - id: gravity-opposes-the-earthquake
    tags: {status: fail}
    options: {horizontal_ends: straight}
    loads: [{id: E, kind: seismic, axial: 1000 kN, shear: 300 kN, seismic_shear: 420 kN, moment: 2000 kN*m}]
    run:
      - use: aci318-25-detailing
        expect:
          V_hooks: {value: 596.3 kN, tolerance: 0.1 %, ref: model-checked}
          straight-ends: fails

wallbook: 1
title: Flexure and axial load, CSA A23.3-14
notes: Each limit from both sides. The strengths are compared with another program in csa-a23-14-flexure-peer.yaml.
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 12 m
  concrete: {fc: 40 MPa}
  vertical: {ratio: 0.6 %, layers: 2, fy: 400 MPa}
walls:
  - id: typical
    tags: {status: pass}
    boundary: {length: 600 mm, count: 8, diameter: 20 mm, fy: 400 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 7500 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          c: {value: 755.29 mm, tolerance: 0.1 %, ref: model-checked}
          M_r: {value: 9688.7 kN*m, tolerance: 0.1 %, ref: model-checked}
  - id: moment-within
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: -7975 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          M_r: {value: 8055.8 kN*m, tolerance: 0.1 %, ref: model-checked}
  - id: moment-beyond
    tags: {status: fail}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: -8136 kN*m}]
    run: [csa-a23-14-flexure]
  - id: no-moment
    tags: {status: incomplete}
    loads: [{id: U1, kind: strength, axial: 2400 kN}]
    run: [csa-a23-14-flexure]
  - id: compression-within
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: 20009 kN, moment: 100 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          P_r_max: {value: 20211 kN, tolerance: 0.1 %, ref: model-checked}
          dc_ratio: {value: 0.99, tolerance: 0.1 %, ref: model-checked}
  - id: compression-beyond
    tags: {status: fail}
    loads: [{id: U1, kind: strength, axial: 20413 kN, moment: 100 kN*m}]
    run: [csa-a23-14-flexure]
  - id: tension-within
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: -2424 kN, moment: 0 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          P_rt: {value: 2448 kN, tolerance: 0.1 %, ref: model-checked}
  - id: tension-beyond
    tags: {status: fail}
    loads: [{id: U1, kind: strength, axial: -2472 kN, moment: 0 kN*m}]
    run: [{use: csa-a23-14-flexure, expect: {axial-tension: fails}}]
  - id: least-moment-met
    tags: {status: pass}
    notes: The steel lies mostly at the far end, so the tension needs a moment to hold it there.
    boundary_start: {length: 600 mm, ratio: 0.5 %, fy: 400 MPa}
    boundary_end: {length: 600 mm, ratio: 3 %, fy: 400 MPa}
    loads: [{id: U1, kind: strength, axial: -2800 kN, moment: 550 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          M_R_rev: {value: -538.97 kN*m, tolerance: 0.1 %, ref: model-checked}
  - id: least-moment-missed
    tags: {status: fail}
    boundary_start: {length: 600 mm, ratio: 0.5 %, fy: 400 MPa}
    boundary_end: {length: 600 mm, ratio: 3 %, fy: 400 MPa}
    loads: [{id: U1, kind: strength, axial: -2800 kN, moment: 528 kN*m}]
    run: [csa-a23-14-flexure]
  - id: least-moment-of-the-wrong-sign
    tags: {status: fail}
    boundary_start: {length: 600 mm, ratio: 0.5 %, fy: 400 MPa}
    boundary_end: {length: 600 mm, ratio: 3 %, fy: 400 MPa}
    loads: [{id: U1, kind: strength, axial: -2800 kN, moment: -550 kN*m}]
    run: [csa-a23-14-flexure]
  - id: weakest-concrete
    tags: {status: pass}
    concrete: {fc: 20 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: concrete-too-weak
    tags: {status: out-of-range}
    concrete: {fc: 19.5 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: strongest-concrete
    tags: {status: pass}
    concrete: {fc: 80 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: concrete-too-strong
    tags: {status: out-of-range}
    concrete: {fc: 81 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: strongest-steel
    tags: {status: pass}
    vertical: {fy: 500 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: one-end-too-strong
    tags: {status: out-of-range}
    boundary_end: {length: 600 mm, ratio: 1 %, fy: 510 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: one-strong-bar
    tags: {status: fail}
    notes: The mean yield strength is within the limit, and the strong bar counts for 500 MPa.
    bars: [{at: 100 mm, area: 4000 mm^2, fy: 400 MPa}, {at: 3900 mm, area: 1000 mm^2, fy: 850 MPa}]
    loads: [{id: U1, kind: strength, axial: 0 kN, moment: 1678 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          M_r: {value: 1645 kN*m, tolerance: 0.1 %, ref: model-checked}
  - id: plain-concrete
    tags: {status: out-of-range}
    vertical: {ratio: 0 %}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 100 kN*m}]
    run: [csa-a23-14-flexure]
  - id: two-moments-within
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m, minor_moment: -281 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          M_R_minor: {value: 598.96 kN*m, tolerance: 0.1 %, ref: model-checked}
  - id: two-moments-beyond
    tags: {status: out-of-range}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m, minor_moment: -292 kN*m}]
    run: [csa-a23-14-flexure]
  - id: minor-moment-within
    tags: {status: pass}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 0 kN*m, minor_moment: 587 kN*m}]
    run: [csa-a23-14-flexure]
  - id: minor-moment-beyond
    tags: {status: fail}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 0 kN*m, minor_moment: 611 kN*m}]
    run: [csa-a23-14-flexure]
  - id: heavy-ends-do-not-help-the-web
    tags: {status: fail}
    boundary: {length: 600 mm, ratio: 3 %, fy: 400 MPa}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 0 kN*m, minor_moment: 611 kN*m}]
    run: [csa-a23-14-flexure]
  - id: slender-within
    tags: {status: pass}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 3496 kN, moment: 1000 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          P_c: {value: 5826.7 kN, tolerance: 0.1 %, ref: model-checked}
  - id: slender-beyond
    tags: {status: fail}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 3510 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: near-buckling
    tags: {status: fail}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 4312 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: buckled
    tags: {status: fail}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 4428 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: magnified-minor-moment-within
    tags: {status: pass}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 1000 kN, moment: 0 kN*m, minor_moment: 164 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          delta: {value: 1.2967, tolerance: 0.1 %, ref: model-checked}
  - id: magnified-minor-moment-beyond
    tags: {status: fail}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 1000 kN, moment: 0 kN*m, minor_moment: 171 kN*m}]
    run: [csa-a23-14-flexure]
  - id: two-moments-beyond-once-magnified
    tags: {status: out-of-range}
    thickness: 200 mm
    clear_height: 5600 mm
    loads: [{id: U1, kind: strength, axial: 1000 kN, moment: 2269 kN*m, minor_moment: 89 kN*m}]
    run: [csa-a23-14-flexure]
  - id: stated-modulus
    tags: {status: fail}
    thickness: 200 mm
    clear_height: 5600 mm
    concrete: {Ec: 20 GPa}
    loads: [{id: U1, kind: strength, axial: 3153 kN, moment: 1000 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          P_c: {value: 4196.3 kN, tolerance: 0.1 %, ref: model-checked}
  - id: tallest
    tags: {status: pass}
    thickness: 200 mm
    clear_height: 6000 mm
    loads: [{id: U1, kind: strength, axial: 500 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: too-tall
    tags: {status: out-of-range}
    thickness: 200 mm
    clear_height: 6100 mm
    loads: [{id: U1, kind: strength, axial: 500 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: in-a-hinge
    tags: {status: out-of-range}
    options: {plastic_region: true}
    loads: [{id: U1, kind: seismic, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: in-a-hinge-under-wind
    tags: {status: out-of-range}
    options: {plastic_region: true}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: no-hinge
    tags: {status: pass}
    options: {plastic_region: false, above_critical: 0 mm}
    loads: [{id: U1, kind: seismic, axial: 9000 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: above-the-hinge
    tags: {status: pass}
    options: {above_critical: 3200 mm}
    loads: [{id: U1, kind: seismic, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: top-of-the-hinge
    tags: {status: out-of-range}
    options: {above_critical: 3100 mm}
    loads: [{id: U1, kind: seismic, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: may-be-a-hinge
    tags: {status: incomplete}
    loads: [{id: U1, kind: seismic, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: may-be-seismic
    tags: {status: incomplete}
    loads: [{id: U1, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]
  - id: thinnest
    tags: {status: pass}
    thickness: 150 mm
    clear_height: 3000 mm
    loads: [{id: U1, kind: strength, axial: 500 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: too-thin
    tags: {status: fail}
    thickness: 145 mm
    clear_height: 3000 mm
    loads: [{id: U1, kind: strength, axial: 500 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: too-thin-for-its-height
    tags: {status: fail}
    thickness: 155 mm
    clear_height: 4000 mm
    loads: [{id: U1, kind: strength, axial: 500 kN, moment: 1000 kN*m}]
    run: [csa-a23-14-flexure]
  - id: thin-wall-compression
    tags: {status: fail}
    thickness: 200 mm
    loads: [{id: U1, kind: strength, axial: 9980 kN, moment: 100 kN*m}]
    run:
      - use: csa-a23-14-flexure
        expect:
          P_r_max: {value: 9881 kN, tolerance: 0.1 %, ref: model-checked}
  - id: core
    tags: {status: out-of-range}
    shape: {type: C, width: 2500 mm, depth: 5000 mm, thickness: 300 mm}
    loads: [{id: U1, kind: strength, axial: 2400 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-flexure]

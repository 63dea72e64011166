wallbook: 1
title: Validation of ec2-stability
notes: "The walls are invented, and each value was worked separately from the equations."
defaults:
  length: 4000 mm
  thickness: 200 mm
  height: 24 m
  concrete: {fc: 30 MPa}
  vertical: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
  horizontal: {diameter: 10 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
  clear_height: 4500 mm
walls:
  - id: typical
    tags: {status: pass}
    loads: [{kind: strength, axial: 1500 kN, moment: 1000 kN*m}]
    run:
      - use: ec2-stability
        expect:
          M_Ed: {value: 108.59 kN*m, tolerance: 0.1 %, ref: model-checked}
          M_Rd: {value: 269.07 kN*m, tolerance: 0.3 %, ref: model-checked}
          M_Rd_major: {value: 5667.7 kN*m, tolerance: 0.2 %, ref: model-checked}
  - id: each-moment-alone-holds
    tags: {status: fail}
    loads: [{kind: strength, axial: 1500 kN, moment: 4534 kN*m}]
    run:
      - use: ec2-stability
        expect:
          minor-flexure: holds
          flexural-strength: holds
          both-moments: fails
  - id: buckling-holds
    tags: {status: pass}
    loads: [{kind: strength, axial: 7017 kN}]
    run:
      - use: ec2-stability
        expect:
          minor-flexure: holds
  - id: buckling-fails
    tags: {status: fail}
    loads: [{kind: strength, axial: 7581 kN}]
    run:
      - use: ec2-stability
        expect:
          minor-flexure: fails
  - id: tension
    tags: {status: calculated}
    loads: [{kind: strength, axial: -500 kN}]
    run: [ec2-stability]
  - id: minor-moment
    tags: {status: pass}
    loads: [{kind: strength, axial: 1500 kN, minor_moment: 5 kN*m}]
    run: [ec2-stability]
  - id: minor-moment-too-great
    tags: {status: fail}
    loads: [{kind: strength, axial: 1500 kN, minor_moment: -900 kN*m}]
    run: [{use: ec2-stability, expect: {minor-flexure: fails}}]
  - id: minor-moment-in-tension
    tags: {status: fail}
    loads: [{kind: strength, axial: -500 kN, minor_moment: 900 kN*m}]
    run: [{use: ec2-stability, expect: {minor-flexure: fails}}]
  - id: no-minor-moment
    tags: {status: pass}
    loads: [{kind: strength, axial: 1500 kN, minor_moment: 0 kN*m}]
    run: [ec2-stability]
  - id: C12
    tags: {status: pass}
    concrete: {fc: 12 MPa}
    loads: [{kind: strength, axial: 500 kN}]
    run: [ec2-stability]
  - id: C11
    tags: {status: out-of-range}
    concrete: {fc: 11.8 MPa}
    loads: [{kind: strength, axial: 500 kN}]
    run: [ec2-stability]
  - id: slender-in-plane
    tags: {status: fail}
    length: 800 mm
    clear_height: 6 m
    options: {effective_length_factor: 0.5}
    loads:
      - {id: holds, kind: strength, axial: 1200 kN, moment: 150 kN*m}
      - {id: fails, kind: strength, axial: 1200 kN, moment: 165 kN*m}
    run:
      - use: ec2-stability
        expect:
          e_2_p: {load: fails, value: 49.256 mm, tolerance: 0.1 %, ref: model-checked}
          both-moments: [{load: holds, value: holds}, {load: fails, value: fails}]

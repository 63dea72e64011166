wallbook: 1
title: Shear across the wall, ACI 318-25
notes: >-
  The walls are invented.
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 16 m
  clear_height: 3000 mm
  concrete: {fc: 35 MPa}
  edge_distance: 50 mm
  vertical: {ratio: 0.15 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  horizontal: {ratio: 0.4 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
walls:
  - id: lower-bound
    tags: {status: pass}
    loads:
      - {id: U, kind: strength, axial: 0 kN, shear: 0 kN, minor_shear: 365 kN}
    run:
      - use: aci318-25-minor-shear
        expect:
          phi_V_n: {value: 368.28 kN, tolerance: 0.1 %, ref: model-checked}
  - id: beyond-the-lower-bound
    tags: {status: fail}
    loads:
      - {id: U, kind: strength, axial: 0 kN, shear: 0 kN, minor_shear: 372 kN}
    run:
      - use: aci318-25-minor-shear
        expect:
          minor-shear: fails
  - id: refused-only-in-2019
    tags: {status: fail}
    loads:
      - {id: U, kind: strength, axial: 0 kN, shear: 0 kN, minor_shear: 365 kN}
    run:
      - use: aci318-19-minor-shear
        expect:
          minor-shear: fails
      - use: aci318-25-minor-shear
        expect:
          minor-shear: holds
  - id: net-tension
    tags: {status: fail}
    loads:
      - {id: U, kind: strength, axial: -10 kN, shear: 0 kN, minor_shear: 365 kN}
    run:
      - use: aci318-25-minor-shear
        expect:
          phi_V_n: {value: 281.7 kN, tolerance: 0.1 %, ref: model-checked}
  - id: above-the-bound
    tags: {status: pass}
    loads:
      - {id: U, kind: strength, axial: 2000 kN, shear: 0 kN, minor_shear: 100 kN}
    run:
      - use: aci318-25-minor-shear
        expect:
          phi_V_n: {value: 491.07 kN, tolerance: 0.1 %, ref: model-checked}
  - id: inch-pound
    tags: {status: pass}
    options: {edition: US}
    loads:
      - {id: light, kind: strength, axial: 0 kN, shear: 0 kN, minor_shear: 100 kN}
      - {id: heavy, kind: strength, axial: 2000 kN, shear: 0 kN, minor_shear: 100 kN}
    run:
      - use: aci318-25-minor-shear
        expect:
          phi_V_n: {value: 368.43 kN, tolerance: 0.1 %, ref: model-checked, load: light}
  - id: with-the-amplified-shear
    tags: {status: fail}
    options: {special: true, structural_height: 16 m}
    loads:
      - {id: E, kind: seismic, axial: 0 kN, shear: 1200 kN, moment: 12000 kN*m, minor_shear: 260 kN}
    run:
      - use: aci318-25-minor-shear
        expect:
          u_major: {value: 0.84669, tolerance: 0.1 %, ref: model-checked}
          both-shears: fails

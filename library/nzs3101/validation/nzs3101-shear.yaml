wallbook: 1
title: In-plane shear, NZS 3101
notes: >-
  WP001 and EP01 are from the output of NZShearWallDesign, a public script by R. Laxmidas that has
  no releases. The others are invented.
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 12000 mm
  concrete: {fc: 40 MPa}
  vertical: {ratio: 0.5 %, fy: 420 MPa}
  horizontal: {ratio: 0.4 %, fy: 420 MPa}
  boundary: {length: 600 mm, width: 300 mm, ratio: 2.5 %, fy: 420 MPa}
  loads: [{id: U1, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
  options: {above_critical: 12 m}
walls:
  - id: ordinary
    tags: {status: pass}
    concrete: {fc: 35 MPa}
    run:
      - use: nzs3101-shear
        expect:
          N_max: {value: 10710 kN, tolerance: 0.1 %, ref: model-checked}
          V_c: {value: 1235.9 kN, tolerance: 0.1 %, ref: model-checked}
          V_s: {value: 1612.8 kN, tolerance: 0.1 %, ref: model-checked}
          V_n: {value: 2848.7 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 2136.5 kN, tolerance: 0.1 %, ref: model-checked}
  - id: crushing
    tags: {status: pass}
    concrete: {fc: 25 MPa}
    horizontal: {ratio: 1 %, fy: 600 MPa}
    run:
      - use: nzs3101-shear
        expect:
          V_c: {value: 1104 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 3600 kN, tolerance: 0.1 %, ref: model-checked}
  - id: crushing-8-MPa
    tags: {status: fail}
    concrete: {fc: 50 MPa}
    horizontal: {ratio: 1.6 %, fy: 500 MPa}
    loads: [{id: U1, axial: 2400 kN, shear: -5800 kN, moment: 4200 kN*m}]
    run:
      - use: nzs3101-shear
        expect:
          V_c: {value: 2312.8 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 5760 kN, tolerance: 0.1 %, ref: model-checked}
  - id: strong-steel
    tags: {status: pass}
    horizontal: {fy: 600 MPa}
    run:
      - use: nzs3101-shear
        expect:
          V_c: {value: 1294.7 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 2411.1 kN, tolerance: 0.1 %, ref: model-checked}
  - id: axial-limit
    tags: {status: fail}
    loads: [{id: U1, axial: 12300 kN, shear: 700 kN, moment: 4200 kN*m}]
    run:
      - use: nzs3101-shear
        expect:
          V_c: {value: 2878.7 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 3368.7 kN, tolerance: 0.1 %, ref: model-checked}
  - id: tension
    tags: {status: fail}
    loads: [{id: U1, axial: -5000 kN, shear: 700 kN, moment: 4200 kN*m}]
    run:
      - use: nzs3101-shear
        expect:
          axial-tension: fails
          V_c: {value: 110.74 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 1292.7 kN, tolerance: 0.1 %, ref: model-checked}
  - id: no-shear
    tags: {status: incomplete}
    loads: [{id: U1, axial: 2400 kN, moment: 4200 kN*m}]
    run:
      - use: nzs3101-shear
        expect:
          V_c: {value: 700.04 kN, tolerance: 0.1 %, ref: model-checked}
          phi_V_n: {value: 1734.6 kN, tolerance: 0.1 %, ref: model-checked}
  - id: one-layer
    tags: {status: out-of-range}
    vertical: {ratio: 0.5 %, layers: 1}
    run:
      - use: nzs3101-shear
        expect:
          N_max: {value: 12240 kN, tolerance: 0.1 %, ref: model-checked}
  - id: weak-concrete
    tags: {status: out-of-range}
    concrete: {fc: 15 MPa}
    run:
      - use: nzs3101-shear
        expect:
          V_max: {value: 2880 kN, tolerance: 0.1 %, ref: model-checked}
  - id: WP001
    length: 6000 mm
    thickness: 350 mm
    boundary: none
    loads: [{axial: -1938.03 kN, shear: 5980.97 kN, moment: 2992.99 kN*m}]
    run: [{use: nzs3101-shear, expect: {V_c: {value: 2481.21 kN, tolerance: 0.01 %, ref: Laxmidas NZShearWallDesign}}}]
  - id: EP01
    length: 8000 mm
    boundary: none
    loads: [{axial: -1544 kN, shear: 6403 kN, moment: 21575 kN*m}]
    run: [{use: nzs3101-shear, expect: {V_c: {value: 2969.85 kN, tolerance: 0.01 %, ref: Laxmidas NZShearWallDesign}}}]
  - id: barbell
    tags: {status: fail}
    thickness: 200 mm
    vertical: {ratio: 0.4 %, fy: 500 MPa}
    horizontal: {ratio: 0.25 %, fy: 500 MPa}
    boundary: {width: 700 mm, ratio: 1.2 %, fy: 500 MPa}
    loads:
      - {id: E, axial: 10000 kN, shear: 1700 kN, moment: 13600 kN*m}
      - {id: T, axial: -1000 kN, shear: 700 kN, moment: 5600 kN*m}
    run:
      - use: nzs3101-shear
        expect:
          phi_V_n: {load: E, value: 1411.3 kN, tolerance: 0.1 %, ref: model-checked}
          V_c: {load: T, value: 365.57 kN, tolerance: 0.1 %, ref: model-checked}
          shear-strength: {load: E, value: fails}
  - id: no-horizontal-steel
    tags: {status: fail}
    thickness: 200 mm
    horizontal: {ratio: 0}
    loads: [{axial: 3000 kN, shear: 900 kN, moment: 3600 kN*m}]
    run: [{use: nzs3101-shear, expect: {shear-strength: holds, least-horizontal-steel: fails}}]
  # Each check and range, on both sides of its limit.
  - id: shear
    tags: {status: fail}
    shear_span: 6 m
    loads: [{id: under, axial: 2400 kN, shear: 2160 kN}, {id: over, axial: 2400 kN, shear: -2200 kN}]
    run: [{use: nzs3101-shear, expect: {shear-strength: [{load: under, value: holds}, {load: over, value: fails}]}}]
  - id: axial-load
    tags: {status: fail}
    loads:
      - {id: under, axial: 12200 kN, shear: 700 kN, moment: 4200 kN*m}
      - {id: over, axial: 12300 kN, shear: 700 kN, moment: 4200 kN*m}
    run: [{use: nzs3101-shear, expect: {axial-compression: [{load: under, value: holds}, {load: over, value: fails}]}}]
  - id: pulled-apart
    tags: {status: fail}
    vertical: {fy: 600 MPa}
    boundary: {fy: 600 MPa}
    loads:
      - {id: under, axial: -5550 kN, shear: 700 kN, moment: 0 kN*m}
      - {id: over, axial: -5650 kN, shear: 700 kN, moment: 0 kN*m}
    run: [{use: nzs3101-shear, expect: {axial-tension: [{load: under, value: holds}, {load: over, value: fails}]}}]
  - id: 20-MPa
    tags: {status: pass}
    concrete: {fc: 20 MPa}
    vertical: {ratio: 0.5 %, layers: 2}
    run: [nzs3101-shear]
  - id: 100-MPa
    tags: {status: pass}
    concrete: {fc: 100 MPa}
    vertical: {ratio: 0.6 %}
    run: [nzs3101-shear]
  - id: under-20-MPa
    tags: {status: out-of-range}
    concrete: {fc: 19.5 MPa}
    run: [nzs3101-shear]
  - id: over-100-MPa
    tags: {status: out-of-range}
    concrete: {fc: 102 MPa}
    vertical: {ratio: 0.7 %}
    run: [nzs3101-shear]
  - id: least-steel
    tags: {status: pass}
    horizontal: {ratio: 0.14 %, spacing: 450 mm, fy: 500 MPa}
    vertical: {ratio: 0.32 %, spacing: 300 mm, fy: 600 MPa}
    loads: [{axial: 900 kN, shear: 200 kN, moment: 900 kN*m}]
    run:
      - use: nzs3101-shear
        expect:
          least-horizontal-steel: holds
          least-vertical-steel: holds
          horizontal-spacing: holds
          vertical-spacing: holds
  - id: too-little-steel
    tags: {status: fail}
    horizontal: {ratio: 0.137 %, spacing: 460 mm, fy: 500 MPa}
    vertical: {ratio: 0.31 %, spacing: 310 mm, fy: 600 MPa}
    loads: [{axial: 900 kN, shear: 200 kN, moment: 900 kN*m}]
    run:
      - use: nzs3101-shear
        expect:
          least-horizontal-steel: fails
          least-vertical-steel: fails
          horizontal-spacing: fails
          vertical-spacing: fails
  - id: thin
    tags: {status: pass}
    thickness: 90 mm
    horizontal: {ratio: 0.4 %, spacing: 270 mm}
    vertical: {ratio: 3.8 %, spacing: 270 mm}
    boundary: none
    loads: [{axial: 900 kN, shear: 200 kN, moment: 900 kN*m}]
    run:
      - use: nzs3101-shear
        expect: {most-vertical-steel: holds, horizontal-spacing: holds, vertical-spacing: holds}
  - id: too-thin
    tags: {status: fail}
    thickness: 90 mm
    horizontal: {ratio: 0.4 %, spacing: 280 mm}
    vertical: {ratio: 3.9 %, spacing: 280 mm}
    boundary: none
    loads: [{axial: 900 kN, shear: 200 kN, moment: 900 kN*m}]
    run:
      - use: nzs3101-shear
        expect: {most-vertical-steel: fails, horizontal-spacing: fails, vertical-spacing: fails}
  - id: short
    tags: {status: pass}
    length: 2000 mm
    horizontal: {ratio: 0.4 %, spacing: 400 mm}
    loads: [{axial: 900 kN, shear: 200 kN, moment: 900 kN*m}]
    run: [{use: nzs3101-shear, expect: {horizontal-spacing: holds}}]
  - id: too-short
    tags: {status: fail}
    length: 2000 mm
    horizontal: {ratio: 0.4 %, spacing: 410 mm}
    loads: [{axial: 900 kN, shear: 200 kN, moment: 900 kN*m}]
    run: [{use: nzs3101-shear, expect: {horizontal-spacing: fails}}]
  - id: largest-bars
    tags: {status: pass}
    thickness: 210 mm
    vertical: {ratio: 0.5 %, diameter: 30 mm}
    boundary_start: {width: 280 mm, ratio: 3.8 %, diameter: 40 mm}
    boundary_end: {width: 210 mm, diameter: 30 mm}
    run:
      - use: nzs3101-shear
        expect: {most-steel-in-a-zone: holds, web-bar-size: holds, end-bar-size: holds, other-end-bar-size: holds}
  - id: too-large-bars
    tags: {status: fail}
    thickness: 210 mm
    vertical: {ratio: 0.5 %, diameter: 31 mm}
    boundary_start: {width: 280 mm, diameter: 41 mm}
    boundary_end: {width: 210 mm, ratio: 3.9 %, diameter: 31 mm}
    run:
      - use: nzs3101-shear
        expect:
          most-vertical-steel: holds
          most-steel-in-a-zone: fails
          web-bar-size: fails
          end-bar-size: fails
          other-end-bar-size: fails
  - id: smallest-bars
    tags: {status: pass}
    vertical: {ratio: 0.5 %, diameter: 10 mm}
    run: [{use: nzs3101-shear, expect: {web-bar-size: holds}}]
  - id: too-small-bars
    tags: {status: fail}
    vertical: {ratio: 0.5 %, diameter: 9.8 mm}
    run: [{use: nzs3101-shear, expect: {web-bar-size: fails}}]
  # Plastic hinge regions.
  - id: in-a-hinge
    tags: {status: out-of-range}
    run: [{use: nzs3101-shear, options: {plastic_region: true}}]
  - id: wind-on-a-hinge
    tags: {status: pass}
    loads: [{kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
    run: [{use: nzs3101-shear, options: {plastic_region: true}}]
  - id: at-the-base
    tags: {status: out-of-range}
    run: [{use: nzs3101-shear, options: {above_critical: 0 m}}]
  - id: at-the-base-with-no-hinge
    tags: {status: pass}
    run: [{use: nzs3101-shear, options: {above_critical: 0 m, plastic_region: false}}]
  - id: just-within-a-hinge
    tags: {status: out-of-range}
    run: [{use: nzs3101-shear, options: {above_critical: 7.9 m}}]
  - id: just-above-a-hinge
    tags: {status: pass}
    run: [{use: nzs3101-shear, options: {above_critical: 8 m}}]

wallbook: 1
title: In-plane shear, CSA A23.3-14
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 12000 mm
  concrete: {fc: 40 MPa}
  vertical: {ratio: 0.5 %, fy: 400 MPa}
  horizontal: {ratio: 0.4 %, fy: 400 MPa}
  loads: [{id: U1, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
  options: {moderately_ductile: true}
walls:
  - id: moderately-ductile
    tags: {status: pass}
    run:
      - use: csa-a23-14-shear
        expect:
          V_c: {value: 607.16 kN, tolerance: 0.1 %, ref: model-checked}
          V_s: {value: 1536 kN, tolerance: 0.1 %, ref: model-checked}
          V_n: {value: 2143.2 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 1700.3 kN, tolerance: 0.1 %, ref: model-checked}
  - id: crushing
    tags: {status: fail}
    horizontal: {ratio: 1.2 %}
    loads: [{id: U1, axial: 2400 kN, shear: -3200 kN, moment: 4200 kN*m}]
    run:
      - use: csa-a23-14-shear
        expect:
          V_n: {value: 4800 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 3120 kN, tolerance: 0.1 %, ref: model-checked}
  - id: factored-crushing
    tags: {status: pass}
    horizontal: {ratio: 0.9 %}
    run:
      - use: csa-a23-14-shear
        expect:
          V_n: {value: 4063.2 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 3120 kN, tolerance: 0.1 %, ref: model-checked}
  - id: strong-materials
    tags: {status: out-of-range}
    concrete: {fc: 80 MPa}
    horizontal: {fy: 550 MPa}
    run:
      - use: csa-a23-14-shear
        expect:
          V_n: {value: 2880 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 2294.4 kN, tolerance: 0.1 %, ref: model-checked}
  - id: squat
    tags: {status: out-of-range}
    height: 8000 mm
    run:
      - use: csa-a23-14-shear
        expect:
          V_n: {value: 2143.2 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 1700.3 kN, tolerance: 0.1 %, ref: model-checked}
  - id: tension
    tags: {status: out-of-range}
    loads: [{id: U1, axial: -100 kN, shear: 700 kN, moment: 4200 kN*m}]
    run:
      - use: csa-a23-14-shear
        expect:
          V_n: {value: 2143.2 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 1700.3 kN, tolerance: 0.1 %, ref: model-checked}
  - id: no-shear
    tags: {status: incomplete}
    loads: [{id: U1, axial: 2400 kN, moment: 4200 kN*m}]
    run:
      - use: csa-a23-14-shear
        expect:
          V_n: {value: 2143.2 kN, tolerance: 0.1 %, ref: model-checked}
          V_r: {value: 1700.3 kN, tolerance: 0.1 %, ref: model-checked}
  - id: concrete-too-strong
    tags: {status: out-of-range}
    concrete: {fc: 100 MPa}
    run:
      - use: csa-a23-14-shear
        expect:
          V_r: {value: 1804.8 kN, tolerance: 0.1 %, ref: model-checked}
  - id: wind
    tags: {status: pass}
    concrete: {fc: 60 MPa}
    loads:
      - {id: E, kind: seismic, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}
      - {id: W, kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}
    run:
      - use: csa-a23-14-shear
        expect:
          V_r:
            - {load: E, value: 1788.9 kN, tolerance: 0.1 %, ref: model-checked}
            - {load: W, value: 2461.1 kN, tolerance: 0.1 %, ref: model-checked}
          V_max: {load: W, value: 12960 kN, tolerance: 0.1 %, ref: model-checked}
  - id: wind-strong-steel
    tags: {status: pass}
    vertical: {fy: 420 MPa}
    loads: [{kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
    run: [{use: csa-a23-14-shear, expect: {V_r: {value: 1530.2 kN, tolerance: 0.1 %, ref: model-checked}}}]
  - id: wind-strong-concrete
    tags: {status: pass}
    concrete: {fc: 62 MPa}
    loads: [{kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
    run: [{use: csa-a23-14-shear, expect: {V_r: {value: 1617.2 kN, tolerance: 0.1 %, ref: model-checked}}}]
  - id: squat-above-its-basement
    tags: {status: out-of-range}
    run: [{use: csa-a23-14-shear, options: {height_above: 8 m}}]
  # Each check and range, on both sides of its limit.
  - id: shear
    tags: {status: fail}
    loads:
      - {id: under, axial: 2400 kN, shear: 1690 kN, moment: 4200 kN*m}
      - {id: over, axial: 2400 kN, shear: -1710 kN, moment: 4200 kN*m}
    run: [{use: csa-a23-14-shear, expect: {shear-strength: [{load: under, value: holds}, {load: over, value: fails}]}}]
  - id: squashed
    tags: {status: fail}
    thickness: 200 mm
    loads:
      - {id: under, axial: 9700 kN, shear: 700 kN, moment: 0 kN*m}
      - {id: over, axial: 9850 kN, shear: 700 kN, moment: 0 kN*m}
    run:
      - use: csa-a23-14-shear
        expect:
          P_r_max: {load: under, value: 9740.4 kN, tolerance: 0.1 %, ref: model-checked}
          axial-compression: [{load: under, value: holds}, {load: over, value: fails}]
  - id: thick
    tags: {status: pass}
    thickness: 400 mm
    run: [{use: csa-a23-14-shear, expect: {P_r_max: {value: 26565 kN, tolerance: 0.1 %, ref: model-checked}}}]
  - id: pulled-apart
    tags: {status: fail}
    loads:
      - {id: under, axial: -2020 kN, shear: 700 kN, moment: 0 kN*m}
      - {id: over, axial: -2060 kN, shear: 700 kN, moment: 0 kN*m}
    run: [{use: csa-a23-14-shear, expect: {axial-tension: [{load: under, value: holds}, {load: over, value: fails}]}}]
  - id: least-of-each-range
    tags: {status: pass}
    height: 8100 mm
    concrete: {fc: 20 MPa}
    loads: [{axial: 0 kN, shear: 700 kN, moment: 4200 kN*m}]
    run: [csa-a23-14-shear]
  - id: greatest-of-each-range
    tags: {status: pass}
    concrete: {fc: 80 MPa}
    horizontal: {fy: 500 MPa}
    vertical: {fy: 500 MPa}
    run: [csa-a23-14-shear]
  - id: under-20-MPa
    tags: {status: out-of-range}
    concrete: {fc: 19.5 MPa}
    run: [csa-a23-14-shear]
  - id: over-80-MPa
    tags: {status: out-of-range}
    concrete: {fc: 82 MPa}
    run: [csa-a23-14-shear]
  - id: strong-horizontal-steel
    tags: {status: out-of-range}
    horizontal: {fy: 510 MPa}
    run: [csa-a23-14-shear]
  - id: strong-vertical-steel
    tags: {status: out-of-range}
    vertical: {fy: 510 MPa}
    run: [csa-a23-14-shear]
  - id: least-steel
    tags: {status: pass}
    horizontal: {ratio: 0.25 %, spacing: 500 mm}
    vertical: {ratio: 0.25 %, spacing: 500 mm}
    run:
      - use: csa-a23-14-shear
        expect:
          least-horizontal-steel: holds
          least-vertical-steel: holds
          horizontal-spacing: holds
          vertical-spacing: holds
  - id: too-little-steel
    tags: {status: fail}
    horizontal: {ratio: 0.245 %, spacing: 510 mm}
    vertical: {ratio: 0.245 %, spacing: 510 mm}
    run:
      - use: csa-a23-14-shear
        expect:
          least-horizontal-steel: fails
          least-vertical-steel: fails
          horizontal-spacing: fails
          vertical-spacing: fails
  - id: least-steel-for-wind
    tags: {status: pass}
    horizontal: {ratio: 0.2 %, layers: 2}
    vertical: {ratio: 0.15 %, layers: 2}
    loads: [{kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
    run:
      - use: csa-a23-14-shear
        expect: {least-horizontal-steel: holds, least-vertical-steel: holds, two-layers: holds}
  - id: too-little-steel-for-wind
    tags: {status: fail}
    thickness: 220 mm
    horizontal: {ratio: 0.196 %, layers: 1}
    vertical: {ratio: 0.147 %, layers: 2}
    loads: [{kind: strength, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]
    run:
      - use: csa-a23-14-shear
        expect: {least-horizontal-steel: fails, least-vertical-steel: fails, two-layers: fails}
  - id: thin
    tags: {status: pass}
    thickness: 150 mm
    horizontal: {ratio: 0.4 %, spacing: 450 mm}
    vertical: {ratio: 0.5 %, spacing: 450 mm}
    boundary: {length: 600 mm, ratio: 6 %, fy: 400 MPa}
    run:
      - use: csa-a23-14-shear
        expect: {most-vertical-steel: holds, horizontal-spacing: holds, vertical-spacing: holds}
  - id: too-thin
    tags: {status: fail}
    thickness: 150 mm
    horizontal: {ratio: 0.4 %, spacing: 460 mm}
    vertical: {ratio: 0.5 %, spacing: 460 mm}
    boundary: {length: 600 mm, ratio: 6.2 %, fy: 400 MPa}
    run:
      - use: csa-a23-14-shear
        expect: {most-vertical-steel: fails, horizontal-spacing: fails, vertical-spacing: fails}
  - id: strongest-at-an-end
    tags: {status: out-of-range}
    boundary_start: {length: 600 mm, ratio: 1 %, fy: 400 MPa}
    boundary_end: {length: 600 mm, ratio: 1 %, fy: 550 MPa}
    run: [csa-a23-14-shear]
  - id: strongest-at-the-ends
    tags: {status: out-of-range}
    boundary: {length: 600 mm, ratio: 1 %, fy: 550 MPa}
    run: [csa-a23-14-shear]
  - id: one-vertical-layer
    tags: {status: fail}
    vertical: {ratio: 0.5 %, layers: 1}
    run: [{use: csa-a23-14-shear, expect: {two-layers: fails}}]
  - id: largest-bars
    tags: {status: pass}
    horizontal: {ratio: 0.4 %, diameter: 30 mm}
    vertical: {ratio: 0.5 %, diameter: 30 mm}
    run: [{use: csa-a23-14-shear, expect: {horizontal-bar-size: holds, vertical-bar-size: holds}}]
  - id: too-large-bars
    tags: {status: fail}
    horizontal: {ratio: 0.4 %, diameter: 31 mm}
    vertical: {ratio: 0.5 %, diameter: 31 mm}
    run: [{use: csa-a23-14-shear, expect: {horizontal-bar-size: fails, vertical-bar-size: fails}}]
  - id: high-shear-open-bars
    tags: {status: fail}
    horizontal: {ratio: 0.8 %, spacing: 305 mm}
    loads:
      - {id: under, kind: strength, axial: 2400 kN, shear: 2790 kN}
      - {id: over, kind: strength, axial: 2400 kN, shear: -2830 kN}
    run:
      - use: csa-a23-14-shear
        expect: {horizontal-spacing-for-shear: [{load: under, value: not-needed}, {load: over, value: fails}]}
  - id: high-shear-close-bars
    tags: {status: pass}
    horizontal: {ratio: 0.8 %, spacing: 300 mm}
    loads: [{kind: strength, axial: 2400 kN, shear: 2830 kN}]
    run: [{use: csa-a23-14-shear, expect: {horizontal-spacing-for-shear: holds}}]
  - id: high-shear-short-wall
    tags: {status: fail}
    length: 1000 mm
    horizontal: {ratio: 0.8 %, spacing: 255 mm}
    loads: [{kind: strength, axial: 600 kN, shear: 720 kN}]
    run: [{use: csa-a23-14-shear, expect: {horizontal-spacing-for-shear: fails}}]

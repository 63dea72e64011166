wallbook: 1
title: Sliding at a joint, ACI 318-25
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
  options: {special: true, structural_height: 16 m}
walls:
  - id: typical
    tags: {status: pass}
    loads:
      - {id: E-min, kind: seismic, axial: 1000 kN, shear: 1500 kN, moment: 12000 kN*m}
      - {id: E-max, kind: seismic, axial: 3000 kN, shear: 1500 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          N_f: {value: 1000 kN, tolerance: 0.1 %, ref: model-checked, load: E-max}
          phi_V_n: {value: 2640 kN, tolerance: 0.1 %, ref: model-checked, load: E-max}
          V_e: {value: 2558.2 kN, tolerance: 0.1 %, ref: model-checked, load: E-max}
  - id: just-slides
    tags: {status: fail}
    loads:
      - {id: E-min, kind: seismic, axial: 1000 kN, shear: 1560 kN, moment: 12000 kN*m}
      - {id: E-max, kind: seismic, axial: 3000 kN, shear: 1560 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          sliding: {value: fails, load: E-max}
  - id: refused-only-in-2019
    tags: {status: fail}
    loads:
      - {id: W, kind: strength, axial: 1000 kN, shear: 2500 kN, moment: 3000 kN*m}
    run:
      - use: aci318-19-sliding
        options: {joint: roughened}
        expect:
          sliding: fails
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          sliding: holds
  - id: another-load-in-tension
    tags: {status: pass}
    loads:
      - {id: down, kind: strength, axial: 3000 kN, shear: 1800 kN, moment: 3000 kN*m}
      - {id: up, kind: strength, axial: -450 kN, shear: 1400 kN, moment: 3000 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          N_f:
            - {value: 0 kN, tolerance: 0.1 %, ref: model-checked, load: down}
            - {value: -500 kN, tolerance: 0.1 %, ref: model-checked, load: up}
  - id: own-compression
    tags: {status: pass}
    loads:
      - {id: heavy, kind: strength, axial: 3000 kN, shear: 3000 kN, moment: 3000 kN*m}
      - {id: light, kind: strength, axial: 500 kN, shear: 1400 kN, moment: 3000 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened, permanent_compression: true}
        expect:
          N_f: {value: 3000 kN, tolerance: 0.1 %, ref: model-checked, load: heavy}
  - id: earthquake-part
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1500 kN, moment: 12000 kN*m, seismic_shear: 1000 kN}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          V_e: {value: 2205.5 kN, tolerance: 0.1 %, ref: model-checked}

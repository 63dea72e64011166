wallbook: 1
title: Sliding of a core, ACI 318-25
notes: >-
  The cores are invented.
defaults:
  height: 16 m
  clear_height: 3000 mm
  concrete: {fc: 35 MPa}
  vertical: {ratio: 0.5 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  horizontal: {ratio: 0.4 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  options: {special: true, structural_height: 16 m}
  shape: {type: box, width: 4300 mm, depth: 4300 mm, thickness: 300 mm}
walls:
  - id: earthquake-part
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1800 kN, seismic_minor_shear: 0 kN}
      - {id: light, kind: seismic, axial: 4000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1800 kN, seismic_minor_shear: 0 kN}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          V_slide: {value: 3269.9 kN, tolerance: 0.1 %, ref: model-checked, leg: south, load: E}
          N_f_core: {value: 4000 kN, tolerance: 0.1 %, ref: model-checked, leg: south, load: E}
          N_f: {value: 1075 kN, tolerance: 0.1 %, ref: model-checked, leg: south, load: E}
  - id: with-torsion
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1800 kN, seismic_minor_shear: 0 kN, torsion: 2000 kN*m,
         seismic_torsion: -1600 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          V_slide: {value: 4834.2 kN, tolerance: 0.1 %, ref: model-checked, leg: south}
  - id: whole-shear
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          V_slide: {value: 3411 kN, tolerance: 0.1 %, ref: model-checked, leg: south}
  - id: another-load-in-tension
    tags: {status: pass}
    loads:
      - {id: down, kind: strength, axial: 8000 kN, shear: 1000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
      - {id: up, kind: strength, axial: -450 kN, shear: 200 kN, moment: 600 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          N_f_core:
            - {value: 0 kN, tolerance: 0.1 %, ref: model-checked, leg: south, load: down}
            - {value: -500 kN, tolerance: 0.1 %, ref: model-checked, leg: south, load: up}
          V_slide: {value: 1000 kN, tolerance: 0.1 %, ref: model-checked, leg: south, load: down}
  - id: lifted-by-overturning
    tags: {status: pass}
    loads:
      - {id: W, kind: strength, axial: 4000 kN, shear: 500 kN, moment: 3000 kN*m, minor_shear: 500 kN,
         minor_moment: 0 kN*m}
    run:
      - use: aci318-25-sliding
        options: {joint: roughened}
        expect:
          N_f: {value: 473.69 kN, tolerance: 0.1 %, ref: model-checked, leg: east}

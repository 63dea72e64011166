wallbook: 1
title: Shear in the legs of a core, ACI 318-25
notes: >-
  The cores are invented. The box is 4 m square between its centre lines, so a torsion gives each leg an eighth of it
  per metre.
defaults:
  height: 16 m
  clear_height: 3000 mm
  concrete: {fc: 35 MPa}
  vertical: {ratio: 0.5 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  horizontal: {ratio: 0.4 %, fy: 420 MPa, spacing: 200 mm, layers: 2}
  options: {special: true, structural_height: 16 m}
walls:
  - id: earthquake-part
    shape: {type: box, width: 4300 mm, depth: 4300 mm, thickness: 300 mm}
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1800 kN, seismic_minor_shear: 0 kN}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 1634.9 kN, tolerance: 0.1 %, ref: model-checked, leg: south}
  - id: with-torsion
    shape: {type: box, width: 4300 mm, depth: 4300 mm, thickness: 300 mm}
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1800 kN, seismic_minor_shear: 0 kN, torsion: 2000 kN*m,
         seismic_torsion: -1600 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_Eh: {value: 1100 kN, tolerance: 0.1 %, ref: model-checked, leg: south}
          V_e: {value: 2026 kN, tolerance: 0.1 %, ref: model-checked, leg: south}
  # The earthquake’s part of the torsion is not stated, so the whole shear is amplified.
  - id: torsion-not-split
    shape: {type: box, width: 4300 mm, depth: 4300 mm, thickness: 300 mm}
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 2000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1800 kN, seismic_minor_shear: 0 kN, torsion: 2000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2131.8 kN, tolerance: 0.1 %, ref: model-checked, leg: south}
  - id: legs-in-line
    tags: {status: pass}
    legs:
      - {id: a, from: [0 mm, 0 mm], to: [3000 mm, 0 mm], thickness: 300 mm}
      - {id: web, from: [3000 mm, 0 mm], to: [3000 mm, 3000 mm], thickness: 300 mm}
      - {id: b, from: [3000 mm, 0 mm], to: [6000 mm, 0 mm], thickness: 300 mm}
    loads:
      - {id: E, kind: seismic, axial: 8000 kN, shear: 1000 kN, moment: 6000 kN*m, minor_shear: 0 kN,
         minor_moment: 0 kN*m, seismic_shear: 1000 kN, seismic_minor_shear: 0 kN}
    run:
      - use: aci318-25-shear
        expect:
          V_Eh: {value: 525 kN, tolerance: 0.1 %, ref: model-checked, leg: a}

wallbook: 1
title: In-plane shear, ACI 318-25
notes: >-
  The walls are invented, but for the last. No published example to this edition was found.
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
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1400 kN, moment: 12000 kN*m, seismic_shear: 1300 kN}
    run:
      - use: aci318-25-shear
        expect:
          Omega_v: {value: 1.5, tolerance: 0.1 %, ref: model-checked}
          omega_v: {value: 1.137, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 2317.1 kN, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.75, tolerance: 0.1 %, ref: model-checked}
          V_n: {value: 3222.9 kN, tolerance: 0.1 %, ref: model-checked}
  - id: just-too-weak
    tags: {status: fail}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1510 kN, moment: 12000 kN*m, seismic_shear: 1300 kN}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2427.1 kN, tolerance: 0.1 %, ref: model-checked}
          shear-strength: fails
  - id: whole-shear-amplified
    tags: {status: pass}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1410 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2404.7 kN, tolerance: 0.1 %, ref: model-checked}
  - id: whole-shear-too-great
    tags: {status: fail}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: -1425 kN, moment: -12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2430.3 kN, tolerance: 0.1 %, ref: model-checked}
  # The earthquake’s part is greater than the whole, so amplifying the whole would pass this wall.
  - id: gravity-opposes
    tags: {status: fail}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1300 kN, moment: 12000 kN*m, seismic_shear: 1600 kN}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2428.8 kN, tolerance: 0.1 %, ref: model-checked}
  - id: part-without-its-sign
    tags: {status: fail}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: -1510 kN, moment: -12000 kN*m, seismic_shear: 1300 kN}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2427.1 kN, tolerance: 0.1 %, ref: model-checked}
  # Gravity gives 300 kN and the earthquake 1000 kN.
  - id: gravity-found-from-both-directions
    tags: {status: pass}
    loads:
      - {id: E+, kind: seismic, axial: 3000 kN, shear: 1300 kN, moment: 12000 kN*m}
      - {id: E-, kind: seismic, axial: 3000 kN, shear: -700 kN, moment: -12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_e:
            - {value: 2217.1 kN, tolerance: 0.1 %, ref: model-checked, load: E+}
            - {value: 1405.5 kN, tolerance: 0.1 %, ref: model-checked, load: E-}
  - id: taller-structure
    tags: {status: fail}
    options: {structural_height: 100 m}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1200 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          omega_v: {value: 1.4207, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 2557.3 kN, tolerance: 0.1 %, ref: model-checked}
  - id: low-structure
    tags: {status: pass}
    length: 1500 mm
    thickness: 200 mm
    height: 3 m
    options: {structural_height: 3 m}
    loads:
      - {id: E, kind: seismic, axial: 500 kN, shear: 300 kN, moment: 1500 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          omega_v: {value: 1, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 450 kN, tolerance: 0.1 %, ref: model-checked}
  - id: wall-below-its-critical-section
    tags: {status: pass}
    options: {height_above: 12 m}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1000 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          omega_v: {value: 1.137, tolerance: 0.1 %, ref: model-checked}
  - id: height-above-exceeds-the-wall
    tags: {status: pass}
    options: {height_above: 30 m, structural_height: 30 m}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1000 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          omega_v: {value: 1.2155, tolerance: 0.1 %, ref: model-checked}
  - id: squat
    tags: {status: pass}
    height: 4 m
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2200 kN, moment: 4000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          Omega_v: {value: 1, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 2200 kN, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.6, tolerance: 0.1 %, ref: model-checked}
          V_n: {value: 3790.8 kN, tolerance: 0.1 %, ref: model-checked}
  # At an aspect ratio of 1.5 the 2019 edition does not amplify.
  - id: refused-only-in-2025
    tags: {status: fail}
    height: 6 m
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2400 kN, moment: 12000 kN*m}
    run:
      - use: aci318-19-shear
        expect:
          shear-strength: holds
      - use: aci318-25-shear
        expect:
          Omega_v: {value: 1.25, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 3000 kN, tolerance: 0.1 %, ref: model-checked}
          shear-strength: fails
  # Spare flexural strength no longer raises the shear, nor lowers the reduction factor.
  - id: refused-only-in-2019
    tags: {status: fail}
    options: {storeys_above: 5}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1200 kN, moment: 4000 kN*m}
    run:
      - use: aci318-19-shear
        expect:
          V_e: {value: 3600 kN, tolerance: 0.1 %, ref: model-checked}
          shear-strength: fails
      - use: aci318-25-shear
        expect:
          phi: {value: 0.75, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 2046.6 kN, tolerance: 0.1 %, ref: model-checked}
          shear-strength: holds
  - id: system-overstrength
    tags: {status: pass}
    height: 4 m
    options: {amplification: overstrength, Omega_0: 2.5}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 1100 kN, moment: 3000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_e: {value: 2750 kN, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.75, tolerance: 0.1 %, ref: model-checked}
  - id: ordinary
    tags: {status: pass}
    options: {special: false}
    loads:
      - {id: W, kind: strength, axial: 3000 kN, shear: 2400 kN, moment: 9000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          phi_V_n: {value: 2417.2 kN, tolerance: 0.1 %, ref: model-checked}
  - id: high-strength-concrete
    tags: {status: pass}
    concrete: {fc: 100 MPa}
    horizontal: {ratio: 1.2 %}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2500 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_c: {value: 1855.2 kN, tolerance: 0.1 %, ref: model-checked}
          V_max: {value: 7202.4 kN, tolerance: 0.1 %, ref: model-checked}
  - id: high-strength-concrete-US
    tags: {status: pass}
    concrete: {fc: 15000 psi}
    horizontal: {ratio: 1.2 %}
    options: {edition: US}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2500 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_max: {value: 7250.7 kN, tolerance: 0.1 %, ref: model-checked}
  - id: just-under-the-concrete-limit-US
    tags: {status: pass}
    concrete: {fc: 11998 psi}
    horizontal: {ratio: 1.2 %}
    options: {edition: US}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2500 kN, moment: 12000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          V_max: {value: 7250.1 kN, tolerance: 0.1 %, ref: model-checked}
  - id: flanged
    tags: {status: pass}
    horizontal: {ratio: 1.2 %}
    boundary: {length: 350 mm, width: 1200 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2276 kN, moment: 20000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          alpha_sh: {value: 1.1157, tolerance: 0.1 %, ref: model-checked}
          V_n: {value: 5227.8 kN, tolerance: 0.1 %, ref: model-checked}
  - id: flanged-crushing
    tags: {status: fail}
    horizontal: {ratio: 1.2 %}
    boundary: {length: 350 mm, width: 1200 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2322 kN, moment: 20000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          shear-strength: fails
  - id: wide-flanges
    tags: {status: pass}
    horizontal: {ratio: 1.2 %}
    boundary: {length: 300 mm, width: 2000 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2000 kN, moment: 20000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          alpha_sh: {value: 1.2, tolerance: 0.1 %, ref: model-checked}
  - id: small-columns
    tags: {status: pass}
    horizontal: {ratio: 1.2 %}
    boundary: {length: 500 mm, width: 500 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2000 kN, moment: 20000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          alpha_sh: {value: 1, tolerance: 0.1 %, ref: model-checked}
          V_n: {value: 4685.5 kN, tolerance: 0.1 %, ref: model-checked}
  - id: unlike-ends
    tags: {status: pass}
    horizontal: {ratio: 1.2 %}
    boundary_start: {length: 350 mm, width: 1200 mm, ratio: 1 %, fy: 420 MPa}
    boundary_end: {length: 350 mm, width: 2500 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E+, kind: seismic, axial: 3000 kN, shear: 2000 kN, moment: 20000 kN*m}
      - {id: E-, kind: seismic, axial: 3000 kN, shear: -2000 kN, moment: -20000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          alpha_sh:
            - {value: 1.1157, tolerance: 0.1 %, ref: model-checked, load: E+}
            - {value: 1.1157, tolerance: 0.1 %, ref: model-checked, load: E-}
  - id: unlike-ends-beyond-their-effective-width
    tags: {status: pass}
    horizontal: {ratio: 1.2 %}
    vertical: {ratio: 1.2 %}
    height: 3 m
    boundary_start: {length: 200 mm, width: 3000 mm, ratio: 1 %, fy: 420 MPa}
    boundary_end: {length: 250 mm, width: 3000 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2000 kN, moment: 4000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          A_cf: {value: 300000 mm^2, tolerance: 0.1 %, ref: model-checked}
  - id: flanges-beyond-their-effective-width
    tags: {status: pass}
    horizontal: {ratio: 1.2 %}
    vertical: {ratio: 1.2 %}
    height: 3 m
    boundary: {length: 200 mm, width: 3000 mm, ratio: 1 %, fy: 420 MPa}
    loads:
      - {id: E, kind: seismic, axial: 3000 kN, shear: 2000 kN, moment: 4000 kN*m}
    run:
      - use: aci318-25-shear
        expect:
          A_cf: {value: 300000 mm^2, tolerance: 0.1 %, ref: model-checked}
  - id: MNL-17 example 2
    tags: {status: pass}
    notes: The handbook works this wall to the 2019 edition. Its nominal strength is the same in both.
    length: 336 in
    thickness: 12 in
    height: 92 ft
    concrete: {fc: 5000 psi}
    vertical: {diameter: 1 in, spacing: 12 in, layers: 2, fy: 60 ksi}
    horizontal: {diameter: 0.75 in, spacing: 12 in, layers: 2, fy: 60 ksi}
    options: {edition: US, structural_height: 92 ft}
    loads: [{id: E, kind: seismic, axial: 1015 kip, shear: 470 kip, seismic_shear: 470 kip, moment: 37200 kip*ft}]
    run:
      - use: aci318-25-shear
        expect:
          V_n: {value: 2045 kip, ref: ACI MNL-17 (2021) wall example 2}
          omega_v: {value: 1.2063, tolerance: 0.1 %, ref: model-checked}
          V_e: {value: 850.44 kip, tolerance: 0.1 %, ref: model-checked}

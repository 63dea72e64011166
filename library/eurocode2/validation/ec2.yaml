wallbook: 1
title: Validation of ec2
notes: "Invented walls that the suite must pass, and walls that pass some of its methods but that the code refuses."
defaults:
  length: 4000 mm
  thickness: 300 mm
  height: 24 m
  concrete: {fc: 30 MPa}
  vertical: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
  horizontal: {diameter: 10 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
  clear_height: 2800 mm
walls:
  - id: typical
    tags: {status: pass}
    loads: [{kind: strength, axial: 2400 kN, shear: 600 kN, moment: 4000 kN*m}]
    run:
      - use: ec2
        expect:
          M_Rd: {value: 7318.1 kN*m, tolerance: 0.2 %, ref: model-checked, method: ec2-flexure}
  - id: every-force
    tags: {status: pass}
    loads:
      - kind: strength
        axial: 2400 kN
        shear: 600 kN
        moment: 4000 kN*m
        minor_shear: 30 kN
        minor_moment: 40 kN*m
        torsion: 5 kN*m
    run: [ec2]
  - id: tension
    tags: {status: pass}
    loads: [{kind: strength, axial: -300 kN, shear: 100 kN, moment: 0 kN*m}]
    run: [ec2]
  - id: cracked-by-torsion
    tags: {status: pass}
    loads:
      - {id: W, kind: strength, axial: 2400 kN, shear: 900 kN, moment: 4000 kN*m, torsion: 60 kN*m}
      - {id: G, kind: strength, axial: 3000 kN, shear: 50 kN, moment: 300 kN*m, torsion: 2 kN*m}
    run:
      - use: ec2
        expect:
          torsion-steel: {value: holds, method: ec2-torsion, load: W}
  - id: too-much-torsion
    tags: {status: fail}
    loads: [{kind: strength, axial: 2400 kN, shear: 900 kN, moment: 4000 kN*m, torsion: 400 kN*m}]
    run:
      - use: ec2
        expect:
          torsion-steel: {value: fails, method: ec2-torsion}
  - id: compatibility-torsion
    tags: {status: pass}
    options: {compatibility_torsion: true}
    loads: [{kind: strength, axial: 2400 kN, shear: 900 kN, moment: 4000 kN*m, torsion: 400 kN*m}]
    run: [ec2]
  - id: slender-and-bent
    tags: {status: fail}
    thickness: 200 mm
    clear_height: 4500 mm
    loads: [{kind: strength, axial: 1500 kN, shear: 300 kN, moment: 4500 kN*m}]
    run:
      - use: ec2
        expect:
          flexural-strength: {value: holds, method: ec2-flexure}
          both-moments: {value: fails, method: ec2-stability}
  - id: minor-forces-on-one-load-only
    tags: {status: incomplete}
    loads:
      - {id: G, kind: strength, axial: 2400 kN, shear: 100 kN, moment: 300 kN*m}
      - {id: W, kind: strength, axial: 2400 kN, shear: 100 kN, moment: 300 kN*m, minor_moment: 30 kN*m,
         minor_shear: 20 kN}
    run: [ec2]
  - id: minor-forces-stated-as-zero
    tags: {status: pass}
    loads:
      - {id: G, kind: strength, axial: 2400 kN, shear: 100 kN, moment: 300 kN*m, minor_moment: 0 kN*m,
         minor_shear: 0 kN}
      - {id: W, kind: strength, axial: 2400 kN, shear: 100 kN, moment: 300 kN*m, minor_moment: 30 kN*m,
         minor_shear: 20 kN}
    run: [ec2]
  - id: slides
    tags: {status: fail}
    loads: [{kind: strength, axial: 0 kN, shear: 1500 kN, moment: 1000 kN*m}]
    run:
      - use: ec2
        expect:
          shear-strength: {value: holds, method: ec2-shear}
          joint-shear: {value: fails, method: ec2-joint}
  - id: one-layer
    tags: {status: fail}
    vertical: {diameter: 12 mm, spacing: 150 mm, layers: 1, fy: 500 MPa}
    loads: [{kind: strength, axial: 2400 kN, shear: 300 kN, moment: 1000 kN*m}]
    run:
      - use: ec2
        expect:
          both-faces: {value: fails, method: ec2-detailing}
  - id: heavy-ends-with-no-links
    tags: {status: incomplete}
    boundary: {length: 500 mm, count: 10, diameter: 20 mm, fy: 500 MPa}
    loads: [{kind: strength, axial: 2400 kN, shear: 600 kN, moment: 4000 kN*m}]
    run: [ec2]
  - id: bars-unstated
    tags: {status: incomplete}
    vertical: {ratio: 0.4 %}
    loads: [{kind: strength, axial: 2400 kN, shear: 600 kN, moment: 4000 kN*m}]
    run: [ec2]
  - id: base
    tags: {status: pass}
    pier: P
    storeys: [L1]
    critical_storey: L1
    vertical: {diameter: 12 mm, spacing: 100 mm, layers: 2, fy: 500 MPa}
    loads: [{kind: strength, axial: 2400 kN, shear: 900 kN, moment: 8000 kN*m}]
    run: [ec2]
  - id: cut-too-soon
    tags: {status: fail}
    pier: P
    storeys: [L2]
    loads: [{kind: strength, axial: 2000 kN, shear: 850 kN, moment: 5300 kN*m}]
    run:
      - use: ec2
        expect:
          flexural-strength: [{value: holds, method: ec2-flexure}, {value: fails, method: ec2-tension-shift}]
  - id: base-below-the-peak
    tags: {status: fail}
    pier: Q
    storeys: [L1]
    critical_storey: L1
    loads: [{kind: strength, axial: 2000 kN, shear: 850 kN, moment: 5300 kN*m}]
    run:
      - use: ec2
        expect:
          flexural-strength: [{value: holds, method: ec2-flexure}, {value: fails, method: ec2-tension-shift}]
  - id: peak-above-the-base
    tags: {status: pass}
    pier: Q
    storeys: [L2]
    vertical: {diameter: 12 mm, spacing: 100 mm, layers: 2, fy: 500 MPa}
    loads: [{kind: strength, axial: 2400 kN, shear: 900 kN, moment: 8000 kN*m}]
    run: [ec2]
  - id: core
    tags: {status: pass}
    shape: {type: C, width: 2500 mm, depth: 5000 mm, thickness: 300 mm}
    concrete: {fc: 35 MPa}
    boundary: {length: 500 mm, count: 8, diameter: 16 mm, fy: 500 MPa}
    junction: {length: 300 mm, count: 4, diameter: 16 mm, fy: 500 MPa}
    loads:
      - kind: strength
        axial: 6000 kN
        shear: 300 kN
        moment: 3000 kN*m
        minor_shear: 900 kN
        minor_moment: 9000 kN*m
        torsion: 200 kN*m
    run: [ec2]
  - id: core-in-tension
    tags: {status: pass}
    shape: {type: C, width: 2500 mm, depth: 5000 mm, thickness: 300 mm}
    concrete: {fc: 35 MPa}
    boundary: {length: 500 mm, count: 8, diameter: 16 mm, fy: 500 MPa}
    junction: {length: 300 mm, count: 4, diameter: 16 mm, fy: 500 MPa}
    loads:
      - {kind: strength, axial: -500 kN, shear: 50 kN, moment: 100 kN*m, minor_shear: 50 kN, minor_moment: 100 kN*m}
    run: [ec2]

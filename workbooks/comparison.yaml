wallbook: 1
title: Shear strength of two walls by every model
project: {name: Alder Street Substation, number: "3112"}
notes: |
  Both walls are invented. The first is designed to ACI 318-19, and the comparison shows how it would fare under other
  codes and under research models, which have no safety factors. The second stands for a test specimen.

walls:
  - id: W1
    length: 3000 mm
    thickness: 200 mm
    height: 3600 mm
    concrete: {fc: 32 MPa}
    vertical:   {diameter: 12 mm, spacing: 250 mm, layers: 2, fy: 420 MPa}
    horizontal: {diameter: 12 mm, spacing: 250 mm, layers: 2, fy: 420 MPa}
    boundary: {length: 400 mm, count: 8, diameter: 22 mm, fy: 420 MPa}
    loads:
      - {id: EQ1, kind: seismic, axial: 1500 kN, shear: 950 kN, moment: 3420 kN*m}
    run:
      - aci318-19-shear
      - title: Shear
        compare:
          - aci318-19-shear
          - aci318-14-shear
          - ec2-shear
          - ec8-shear
          - {use: nzs3101-shear, options: {plastic_region: false}}
          - {use: csa-a23-14-shear, options: {moderately_ductile: true}}
          - kds-shear
          - kim-shear
          - looi-su-shear
          - gulec-whittaker-shear
          - barda-shear
          - {use: krolicki-shear, options: {ductility: low}}
      - title: Flexure
        compare: [aci318-19-flexure, ec2-flexure, flexure]

  - id: S1
    length: 1200 mm
    thickness: 100 mm
    height: 1200 mm
    concrete: {fc: 30 MPa}
    vertical:   {ratio: 0.6 %, fy: 480 MPa}
    horizontal: {ratio: 0.5 %, fy: 480 MPa}
    boundary: {length: 200 mm, ratio: 6 %, fy: 480 MPa}
    loads:
      - {id: Test, kind: seismic, axial_ratio: 0.1}
    test: {peak_shear: 560 kN}
    run:
      - kim-shear
      - compare:
          - aci318-19-shear
          - kim-shear
          - looi-su-shear
          - gulec-whittaker-shear
          - adorno-bonilla-shear
          - barda-shear
          - sanchez-alcocer-shear
          - carrillo-alcocer-shear

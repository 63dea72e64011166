id: ec2-stability
title: Slenderness between floors, Eurocode 2
short_title: Eurocode 2 stability
notation: eurocode
source: EN 1992-1-1:2004, 5.2, 5.8.3, 5.8.8, 5.8.9 and 6.1
kind: code
for: out-of-plane
basis: secondary
for_cores: ec2-biaxial
about: >-
  Checks the moment that imperfection and second-order effects give a straight wall across its plane, with any minor
  moment that a load states: alone, with the moment in plane, and on a strip at the compressed end.
not_covered: Shear across the wall, spanning between cross walls, sway of the whole building, and lightweight concrete.
results: [M_Ed, M_Rd]
optional: [h_u]
steps:
  - use: ec2-factors
  - {applies: f_c >= 12 MPa, about: Least strength class, ref: EC2 Table 3.1}
  - when: N_u > 0 or has(M_u) and M_u != 0 or has(M_u_minor) and M_u_minor != 0
    about: Whether any of the wall may be in compression
    quiet: true
    steps:
      - use: ec2-concrete-strength
      - use: ec2-block
      - {let: f_y_max, show: "f_y,max", is: 600 MPa, about: Greatest yield strength that counts, ref: EC2 3.2.2(3)}
      - use: ec2-materials-across
      - use: web-slice
      - use: ec2-slenderness
      - when: has(M_u_minor)
        quiet: true
        steps:
          - {let: M_0, is: abs(M_u_minor), about: First-order minor moment, ref: Inputs}
        otherwise:
          - {let: M_0, is: 0 kN*m, about: First-order minor moment, ref: Inputs}
      - use: ec2-flexure-across
      - {check: M_Ed <= M_Rd, id: minor-flexure, about: Flexure across the wall, ref: EC2 6.1}
      - {use: moment-in-plane-unstated, when: has(M_u_minor), quiet: true}
      - when: has(M_u) and M_u != 0
        quiet: true
        steps:
          - use: ec2-both-moments
          - use: ec2-end-strip

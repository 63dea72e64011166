id: csa-a23-14-shear
title: In-plane shear, CSA A23.3-14
short_title: CSA A23.3 shear
notation: csa
source: >-
  CSA A23.3-14, Cl. 11.3, and Cl. 21.5.9.5.3 as quoted in Eq. 3 of Looi and Su, “Predictive seismic shear capacity
  model of rectangular squat RC shear walls”
kind: code
for: shear
basis: as-quoted
about: >-
  Checks the shear resistance, the axial load and the web steel of a wall by the simplified method; under a seismic
  load, as a moderately ductile wall that yields in flexure. In a plastic hinge region, the wall must be
  stated to be one.
not_covered: >-
  The hinges of ductile walls, squat walls, the general method, amplification of the shear, proof that flexure yields
  first, sliding at joints, openings, concentrated steel and its ties, anchorage and lightweight concrete.
results: [V_c, V_s, V_n, V_r]
strength: {nominal: V_n, design: V_r}
options:
  moderately_ductile:
    describes_wall: true
    words: {true: "moderately ductile, with its seismic shear already amplified", false: not moderately ductile}
    about: Whether the wall is moderately ductile, and its seismic shear already amplified; needed to pass in a hinge
optional: [f_yv, f_ybe]
steps:
  - use: reinforced-wall
  - use: assumed-seismic
  - text: The concrete is taken to be of normal weight.
  - departure: >-
      Looi and Su apply Eq. 3 to squat walls. The clause is for walls that yield in flexure, so an aspect ratio of 2
      or less is out of range here, and so is net tension.
  - use: height-above-base
  - {applies: r_above > 2, about: Not a squat wall, ref: Cl. 21.5.9}
  - {applies: N_u >= 0, about: No net tension, ref: Cl. 21.5.9}
  - departure: >-
      Eq. 3 leaves out the ranges of the materials, the resistance factors and the limit of 8 MPa on the root of the
      concrete strength. They are restored here, and the concrete’s factor also reduces the crushing limit. The range
      of the concrete is unconfirmed.
  - {applies: 20 MPa <= f_c <= 80 MPa, about: Concrete strengths of the standard, ref: Cl. 8.6.1.1}
  - use: strongest-vertical-steel
  - {applies: f_yh <= 500 MPa and f_y_top <= 500 MPa, about: Steel strengths of the standard, ref: Cl. 8.5.1}
  - let: d
    about: Effective shear depth
    cases:
      - {when: is_seismic, is: 0.8 * l_w, ref: Cl. 21.5.9.2}
      - {is: 0.72 * l_w, about: "the least, since the load is not seismic", ref: Cl. 3.2}
  - when: not is_seismic and f_y_top <= 400 MPa and f_c <= 60 MPa
    quiet: true
    steps:
      - {let: beta, is: 0.18, about: Factor for the shear carried by cracked concrete, ref: Cl. 11.3.6.3}
      - {let: theta, is: 35 deg, unit: deg, about: Angle of the diagonal compression, ref: Cl. 11.3.6.3}
    otherwise:
      - text: Cl. 11.3.6.3 holds to 400 MPa steel and 60 MPa concrete, so the lower values for a hinge are taken.
        when: not is_seismic
      - note: >-
          The values for the hinge of a moderately ductile wall are taken at any level. The shear $V_u$ must already
          be amplified for flexural overstrength and higher modes; that is not done here.
        when: is_seismic
        quiet: true
      - {let: beta, is: 0.1, about: Factor for the shear carried by cracked concrete, ref: Cl. 21.5.9.5.3}
      - {let: theta, is: 45 deg, unit: deg, about: Angle of the diagonal compression, ref: Cl. 21.5.9.5.3}
  - {let: f_root, is: "min(sqrt_mpa(f_c), 8 MPa)", about: Root of the concrete strength that counts, ref: Cl. 11.3.4}
  - {let: V_c, is: beta * f_root * t_w * d, about: "Concrete contribution, unfactored", ref: Looi and Su Eq. 3}
  - let: V_s
    is: rho_h * f_yh * cot(theta) * t_w * d
    about: Horizontal steel contribution, unfactored
    ref: Looi and Su Eq. 3
  - let: V_max
    about: Web crushing limit, unfactored
    cases:
      - {when: is_seismic, is: 0.125 * f_c * t_w * d, ref: Looi and Su Eq. 3}
      - {is: 0.25 * f_c * t_w * d, ref: Cl. 11.3.3}
  - {let: V_n, is: "min(V_c + V_s, V_max)", about: Nominal strength, ref: Looi and Su Eq. 3}
  - use: csa-a23-14-factors
  - {let: V_r, is: "min(phi_c * V_c + phi_s * V_s, phi_c * V_max)", about: Factored resistance, ref: Cl. 11.3.3}
  - {check: abs(V_u) <= V_r, id: shear-strength, about: Shear resistance, ref: Cl. 11.3.1}
  - when: is_seismic and not (has(moderately_ductile) and moderately_ductile)
    quiet: true
    steps:
      - text: >-
          A ductile wall’s hinge has less resistance than this (unconfirmed), so the section must lie outside any hinge
          unless the wall is stated to be moderately ductile.
      - use: csa-a23-14-outside-hinge
  - heading: Axial load and steel
  - use: csa-a23-14-axial-resistance
  - {check: N_u <= P_r_max, id: axial-compression, rated: false, about: Axial compression, ref: Cl. 10.10.4}
  - check: abs(N_u) <= phi_s * f_y * A_s
    id: axial-tension
    when: N_u < 0
    quiet: true
    rated: false
    about: Axial tension
    ref: Cl. 8.4.3
  - use: csa-a23-14-web-steel
  - use: bars-fit

id: aci318-19-slender-wall
title: Slender wall method, ACI 318-19
short_title: ACI 318-19 slender wall
notation: aci
source: ACI 318-19, §11.8
kind: code
for: out-of-plane
basis: secondary
for_cores: aci318-19-biaxial
about: >-
  Checks a lightly loaded wall, such as a tilt-up panel, that spans simply between two supports under a uniform load
  across it. Each load is the axial load and first-order minor moment at midheight, eccentric loads included.
  It needs a service load for the deflection.
not_covered: >-
  Cantilevers and continuous walls, the spread of point loads, a single layer that is off centre, lifting and
  lightweight concrete.
options:
  braced:
    default: true
    describes_wall: true
    about: Whether the top of the wall is held against moving out of plane
    words: {true: braced at the top, false: not braced at the top}
results: [M_minor, phi_M_n, Delta_s]
steps:
  - text: The concrete is taken to be of normal weight.
  - use: aci318-19-materials
  - use: bars-fit
  - {applies: braced, when: not braced, about: The wall is supported at top and bottom, ref: §11.8.2.1}
  - {applies: t_be == t_w and t_be_t == t_w, about: The section is rectangular, ref: §11.8.1.1(a)}
  - {applies: 0 <= N_u / A_g <= 0.06 * f_c, about: The axial load is a light compression, ref: §11.8.1.1(d)}
  - use: aci318-block
  - use: aci318-19-modulus
  - use: aci318-19-span
  - use: web-slice
  - {let: f_yw, show: "f_y,w", is: "min(f_yv, f_y)", about: Yield strength that counts, ref: §20.2.2.1}
  - let: A_se
    is: A_w / layers + N_u * t_w / (2 * d * f_yw)
    unit: mm^2
    about: Effective area of the layer in tension
    ref: R11.8.3.1
  - {let: c, is: A_se * f_yw / (f_block * beta_1 * l_w), about: Depth of the neutral axis, ref: §22.2.2.4}
  - {let: eps_t, is: eps_cu * (d - c) / c, about: Tensile strain of that layer, ref: §22.2.1.2}
  - {applies: eps_t >= f_yw / E_sv + 0.003, about: The wall is tension-controlled, ref: §11.8.1.1(b)}
  - let: M_n
    show: M_n,minor
    is: A_se * f_yw * (d - beta_1 * c / 2)
    about: Nominal strength across the wall
    ref: §22.3
  - {let: phi_M_n, show: "phi M_n,minor", is: 0.9 * M_n, about: Design strength, ref: Table 21.2.2}
  - let: f_r
    about: Modulus of rupture
    ref: §19.2.3.1
    cases:
      - {when: edition == 'US', is: 7.5 * sqrt_psi(f_c)}
      - {is: 0.62 * sqrt_mpa(f_c)}
  - {let: M_cr, is: f_r * l_w * t_w^2 / 6, about: Cracking moment, ref: §24.2.3.5}
  - {check: M_cr <= phi_M_n, id: cracking-moment, rated: false, about: Strength against cracking, ref: §11.8.1.1(c)}
  - let: I_cr
    is: max(E_sv / E_c, 6) * A_se * (d - c)^2 + l_w * c^3 / 3
    about: Cracked second moment of area
    ref: Eq. 11.8.3.1c
  - let: K_b
    is: 48 * E_c * I_cr / (5 * l_c^2)
    unit: kN
    about: Moment at midheight for each unit of deflection
    ref: Eq. 11.8.3.1b
  - {check: N_u < 0.75 * K_b, id: buckling, about: Buckling out of plane, ref: Eq. 11.8.3.1d}
  - when: N_u < 0.75 * K_b
    quiet: true
    steps:
      - {let: M_minor, is: abs(M_u_minor) / (1 - N_u / (0.75 * K_b)), about: Magnified moment, ref: Eq. 11.8.3.1d}
      - {let: Delta_u, is: M_minor / (0.75 * K_b), about: Deflection under the factored load, ref: Eq. 11.8.3.1b}
      - {check: M_minor <= phi_M_n, id: minor-flexure, about: Flexure across the wall, ref: §11.5.1.1}
      - use: moment-in-plane-unstated
      - when: has(M_u) and M_u != 0
        quiet: true
        steps:
          - use: aci318-19-both-moments
          - use: end-strip
          - {applies: sigma_end <= 0.06 * f_c, about: That strip too is lightly loaded, ref: "§11.8.1.1(d), ruling"}
  - use: aci318-19-service-deflection
  - when: has(V_u_minor)
    quiet: true
    steps:
      - use: aci318-19-shear-across-alone
    otherwise:
      - note: No minor shear is stated, so shear across the wall is not checked.

id: nzs3101-shear
title: In-plane shear, NZS 3101
short_title: NZS 3101 shear
notation: nzs
source: >-
  NZS 3101:2006, chapter 11, with the concrete’s share from Eq. 1 of Looi and Su, “Predictive seismic shear capacity
  model of rectangular squat RC shear walls”
kind: code
for: shear
basis: secondary
cores: legs
about: Checks the in-plane shear strength, the axial load and the web steel of a wall outside any plastic hinge region.
not_covered: >-
  Plastic hinge regions, capacity design, walls with one layer of bars, shear out of plane, sliding at joints,
  openings, ties, anchorage and lightweight concrete.
results: [V_c, V_s, V_n, phi_V_n]
strength: {nominal: V_n, design: phi_V_n}
steps:
  - use: reinforced-wall
  - text: The concrete is taken to be of normal weight.
  - {use: nzs3101-outside-hinge, when: is_seismic, quiet: true}
  - {applies: 20 MPa <= f_c <= 100 MPa, about: Concrete strengths of the standard, ref: §5.2.1}
  - applies: n_v >= 2
    when: has(n_v)
    quiet: true
    about: Two layers of bars, which the limits on axial load assume
    ref: §2.3.2.2
  - {let: d, is: 0.8 * l_w, about: Effective depth, ref: Looi and Su §5}
  - {let: f_root, is: sqrt_mpa(f_c), about: Root of the concrete strength, ref: Looi and Su Eq. 1}
  - {let: k_web, is: 0.27, about: Coefficient for web cracking, ref: Looi and Su Eq. 1}
  - when: not is_leg
    quiet: true
    steps:
      - when: A_g == l_w * t_w
        quiet: true
        steps: [{use: wall-cracking-shear}]
        otherwise:
          - let: N_w
            is: min(N_u * l_w * t_w / A_g, N_u)
            about: Axial load on the web, with a compression spread over the gross area (unconfirmed)
            ref: §11.3
          - {use: wall-cracking-shear, with: {N_u: N_w}}
    otherwise:
      - use: leg-cracking-shear
  - departure: >-
      Looi and Su quote no limit on the yield strength. The 500 MPa is the one that concreteproperties 0.7.0 applies;
      it was not checked against the standard’s text.
  - {let: f_yt, is: "min(f_yh, 500 MPa)", about: Yield strength that counts for shear, ref: §5.3.3}
  - {let: V_s, is: rho_h * f_yt * t_w * d, about: Horizontal steel contribution, ref: Looi and Su Eq. 1}
  - {let: V_max, is: "min(0.2 * f_c, 8 MPa) * t_w * d", about: Web crushing limit, ref: §7.5.2}
  - {let: V_n, is: "min(V_c + V_s, V_max)", about: Nominal strength, ref: Looi and Su §2.1}
  - {let: phi, is: 0.75, about: Strength reduction factor, ref: §2.3.2.2}
  - {let: phi_V_n, show: phi V_n, is: phi * V_n, about: Design strength, ref: §7.5.1}
  - {check: abs(V_u) <= phi_V_n, id: shear-strength, about: Shear strength, ref: §7.5.1}
  - heading: Axial load and steel
  - when: not is_leg
    quiet: true
    steps:
      - {let: N_max, is: 0.3 * 0.85 * f_c * A_g, about: Greatest axial load allowed on a wall, ref: §11.3.1.6}
      - {check: N_u <= N_max, id: axial-compression, rated: false, about: Axial load, ref: §11.3.1.6}
      - check: abs(N_u) <= 0.85 * A_s * min(f_y, 500 MPa)
        id: axial-tension
        when: N_u < 0
        quiet: true
        rated: false
        about: Axial tension
        ref: §2.3.2.2
    otherwise:
      - {let: N_max, is: 0.3 * 0.85 * f_c * A_core, about: Greatest axial load on the whole core, ref: §11.3.1.6}
      - {check: N_core <= N_max, id: axial-compression, rated: false, about: Axial load, ref: §11.3.1.6}
      - check: abs(N_core) <= 0.85 * A_s_core * min(f_y_core, 500 MPa)
        id: axial-tension
        when: N_core < 0
        quiet: true
        rated: false
        about: Axial tension on the whole core
        ref: §2.3.2.2
  - use: nzs3101-web-steel
  - use: bars-fit

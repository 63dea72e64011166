id: kds-shear
title: In-plane shear, KDS 14 20
short_title: KDS shear
notation: kds
source: KDS 14 20 22:2022, §4.9.2, and KDS 14 20 80:2021, §4.7.4; Kim (2021), Eq. 2-15 and 5-36
kind: code
for: shear
basis: code-text
cores: legs
about: >-
  Checks the in-plane shear strength, the axial load and the web steel of a wall by the detailed method, or by the
  seismic rules for a special structural wall under a seismic load.
not_covered: >-
  Shear out of plane, sliding at joints, openings, the higher limit of a single wall segment,
  boundary elements, ties, anchorage and lightweight concrete.
options:
  special:
    default: false
    describes_wall: true
    about: Whether it is a special structural wall of KDS 14 20 80
    words: {true: special structural wall, false: ordinary wall}
results: [V_c, V_s, V_n, phi_V_n]
strength: {nominal: V_n, design: phi_V_n}
steps:
  - use: reinforced-wall
  - {use: assumed-seismic, when: special}
  - text: The concrete is taken to be of normal weight.
  - departure: >-
      Table 3-7 of Kim counts the full measured yield strength and leaves out the crushing limit. Both limits
      apply here.
  - let: f_root
    is: min(sqrt_mpa(f_c), 8.4 MPa)
    about: Root of the concrete strength that counts
    ref: KDS 14 20 22 §4.1.1(4)
  - {let: f_yt, is: "min(f_yh, 600 MPa)", about: Yield strength that counts for shear, ref: KDS 14 20 22 §4.3.1(3)}
  - when: special and is_seismic
    quiet: true
    steps:
      - when: not is_leg
        quiet: true
        steps:
          - departure: The seismic equation takes no account of axial load, so net tension is outside its range here.
          - {applies: N_u >= 0, about: No net tension, ref: Ruling}
        otherwise:
          - departure: >-
              The seismic equation takes no account of axial load. Net tension on the whole core is outside its range,
              and the concrete of a leg in tension is not counted.
          - {applies: N_core >= 0, about: No net tension on the core, ref: Ruling}
      - use: shear-area
      - {let: r, is: h_w / l_w, about: Aspect ratio, ref: KDS 14 20 80 §4.7.4}
      - when: not is_leg or N_u >= 0
        quiet: true
        steps:
          - {let: alpha_c, is: "interp(r, 1.5, 1 / 4, 2, 1 / 6)", about: Concrete coefficient, ref: KDS 14 20 80 §4.7.4}
        otherwise: [{let: alpha_c, is: 0, about: Concrete coefficient of a leg in tension, ref: Ruling}]
      - {let: V_c, is: alpha_c * f_root * A_cv, about: Concrete contribution, ref: KDS 14 20 80 §4.7.4}
      - {let: V_s, is: rho_h * f_yt * A_cv, about: Horizontal steel contribution, ref: KDS 14 20 80 §4.7.4}
      - {let: V_max, is: 2 / 3 * f_root * A_cv, about: Web crushing limit, ref: KDS 14 20 80 §4.7.4}
    otherwise:
      - {text: "This load is not seismic, so the rules for an ordinary wall apply.", when: special}
      - departure: >-
          Eq. 2-15b and 5-35b of Kim divide the axial stress by 4, a misprint that the code’s Eq. 4.9-2 does not have.
          Kim’s Eq. 5-34 sets a floor under the concrete’s share; the only floor here is zero.
      - {let: d, is: 0.8 * l_w, about: Effective depth, ref: KDS 14 20 22 §4.9.1(3)}
      - {let: k_web, is: 0.28, about: Coefficient for web cracking, ref: KDS 14 20 22 §4.9.2(2)}
      - text: The two cracking loads are the code’s Eq. 4.9-1 and 4.9-2, as Looi and Su quote them from ACI 318-14.
      - when: not is_leg
        quiet: true
        steps:
          - use: wall-cracking-shear
        otherwise:
          - use: leg-cracking-shear
      - {let: V_s, is: rho_h * f_yt * t_w * d, about: Horizontal steel contribution, ref: KDS 14 20 22 §4.9.2(5)}
      - {let: V_max, is: 5 / 6 * f_root * t_w * d, about: Web crushing limit, ref: KDS 14 20 22 §4.9.2(3)}
  - {let: V_n, is: "min(V_c + V_s, V_max)", about: Nominal strength, ref: KDS 14 20 22 §4.1.1(1)}
  - {let: phi, is: 0.75, about: Strength reduction factor, ref: KDS 14 20 10 §4.2.3}
  - {let: phi_V_n, show: phi V_n, is: phi * V_n, about: Design strength, ref: KDS 14 20 22 §4.1.1(1)}
  - {check: abs(V_u) <= phi_V_n, id: shear-strength, about: Shear strength, ref: KDS 14 20 22 §4.1.1(1)}
  - heading: Axial load and steel
  - use: kds-axial-strength
  - when: special and is_seismic
    quiet: true
    steps: [{use: kds-special-web-steel}]
    otherwise: [{use: kds-least-web-steel}]
  - use: kds-web-steel
  - use: bars-fit

id: aci318-19-one-way-shear
title: One-way shear, ACI 318-19
short_title: ACI 318-19 one-way shear
notation: aci
source: ACI 318-19, §22.5; Kim (2021), Eq. 2-2 and 2-3
kind: code
for: shear
basis: secondary
for_cores: aci318-19-shear
about: Applies the shear equations for beams and columns to a wall in its own plane, for comparison.
not_covered: >-
  The provisions of §18.10, a wall’s least steel, the spacing of the bars, sliding at joints, flexure, openings and
  lightweight concrete.
options:
  edition:
    default: SI
    choices: [SI, US]
    describes_wall: true
    words: {SI: SI edition, US: inch-pound edition}
    about: "Whose constants are used: the SI edition’s or the inch-pound edition’s"
  expression:
    default: a
    choices: [a, b]
    words: {a: row (a) of Table 22.5.5.1, b: row (b) of Table 22.5.5.1}
    about: "With at least the minimum shear steel, which row of Table 22.5.5.1: (b) depends on the tension steel"
optional: [h_w]
results: [V_c, V_s, V_n, phi_V_n]
strength: {nominal: V_n, design: phi_V_n}
steps:
  - use: reinforced-wall
  - use: aci318-19-concrete-limits
  - use: aci318-axial-limits
  - when: special
    steps:
      - use: assumed-seismic
      - applies: not is_seismic
        about: No earthquake load on a special wall, whose shear §18.10.3 amplifies
        ref: §18.10.3
  - text: The concrete is taken to be of normal weight.
  - note: This is for comparison. The code checks a wall’s in-plane shear by §11.5.4 or §18.10.4.
  - departure: >-
      Kim prints the effective depth as 0.8 times the thickness; it is 0.8 times the length. The limits on the
      materials, the axial stress and both contributions, which Eq. 2-2 and 2-3 leave out, are applied.
  - {let: d, is: 0.8 * l_w, about: Effective depth, ref: Kim Eq. 2-2}
  - let: f_root
    about: Root of the concrete strength that counts for the concrete’s share
    ref: §22.5.3.1
    cases:
      - {when: edition == 'US', is: "min(sqrt_psi(f_c), 100 psi)"}
      - {is: "min(sqrt_mpa(f_c), 8.3 MPa)"}
  - let: f_yt
    about: Yield strength that counts for shear
    ref: §22.5.3.3
    cases:
      - {when: edition == 'US', is: "min(f_yh, 60 ksi)"}
      - {is: "min(f_yh, 420 MPa)"}
  - let: v_s_min
    show: v_s,min
    about: Least $rho_h * f_yt$ that counts as minimum shear steel
    ref: Table 9.6.3.4
    cases:
      - {when: edition == 'US', is: "max(0.75 * sqrt_psi(f_c), 50 psi)"}
      - {is: "max(0.062 * sqrt_mpa(f_c), 0.35 MPa)"}
  - when: rho_h * f_yt >= v_s_min and expression == 'a'
    about: Row (a) needs the minimum shear steel
    ref: Table 22.5.5.1
    steps:
      - let: v_c
        about: Shear stress of the concrete with no axial load
        ref: Table 22.5.5.1(a)
        cases:
          - {when: edition == 'US', is: 2 * f_root}
          - {is: 0.17 * f_root}
    otherwise:
      - departure: >-
          Kim does not say which of a wall’s bars are its tension steel. Those in the third of the length furthest
          from the compressed face are counted, with the steel spread evenly over each zone.
      - note: The listed bars are spread evenly over their zones here; give $A_sl$ if fewer lie in that third.
        when: has_bars
      - let: A_sl
        about: Tension steel
        ref: R22.5.5.1
        unit: mm^2
        cases:
          - {when: l_be_t >= l_w / 3, is: A_sbe_t * l_w / (3 * l_be_t)}
          - {is: A_sbe_t + rho_v * t_w * (l_w / 3 - l_be_t)}
      - {let: rho_w, is: A_sl / (t_w * d), about: Ratio of the tension steel, ref: Kim Eq. 2-2}
      - let: lambda_s
        about: Size effect factor
        ref: §22.5.5.1.3
        cases:
          - {when: rho_h * f_yt >= v_s_min, is: 1, about: "row (b), which has none"}
          - {when: edition == 'US', is: "min(sqrt(2 / (1 + d / 10)), 1)", empirical: {d: in}}
          - {is: "min(sqrt(2 / (1 + 0.004 * d)), 1)", empirical: {d: mm}}
      - let: v_c
        about: Shear stress of the concrete with no axial load
        ref: "Table 22.5.5.1(b), (c)"
        cases:
          - {when: edition == 'US', is: 8 * lambda_s * cbrt(rho_w) * f_root}
          - {is: 0.66 * lambda_s * cbrt(rho_w) * f_root}
  - {let: v_N, is: "min(N_u / (6 * A_g), 0.05 * f_c)", about: Shear stress added by the axial load, ref: §22.5.5.1.2}
  - let: V_c
    about: Concrete contribution
    ref: §22.5.5.1.1
    cases:
      - {when: edition == 'US', is: "clamp(v_c + v_N, 0, 5 * f_root) * t_w * d"}
      - {is: "clamp(v_c + v_N, 0, 0.42 * f_root) * t_w * d"}
  - let: V_s
    about: "Horizontal steel contribution, held to the limit on the section’s size"
    ref: "§22.5.8.5.3, §22.5.1.2"
    cases:
      - {when: edition == 'US', is: "min(rho_h * f_yt, 8 * sqrt_psi(f_c)) * t_w * d"}
      - {is: "min(rho_h * f_yt, 0.66 * sqrt_mpa(f_c)) * t_w * d"}
  - {let: V_n, is: V_c + V_s, about: Nominal strength, ref: §22.5.1.1}
  - {let: phi, is: 0.75, about: Strength reduction factor, ref: Table 21.2.1}
  - {let: phi_V_n, show: phi V_n, is: phi * V_n, about: Design strength, ref: §9.5.1.1}
  - {check: abs(V_u) <= phi_V_n, id: shear-strength, about: Shear strength, ref: §9.5.1.1}
  - when: has(V_u) and rho_h * f_yt < v_s_min
    quiet: true
    steps:
      - let: V_unreinforced
        show: V_u,lim
        about: Greatest shear with less than the minimum shear steel
        ref: §9.6.3.1
        cases:
          - {when: edition == 'US', is: phi * f_root * t_w * d}
          - {is: phi * 0.083 * f_root * t_w * d}
      - check: abs(V_u) <= V_unreinforced
        id: least-shear-steel
        for: detailing
        about: Shear that needs no minimum shear steel
        ref: §9.6.3.1
  - when: has(V_u)
    quiet: true
    steps:
      - heading: Strength as a wall, which the code also asks for
      - {use: aci318-19-wall-shear, suffix: wall}
      - check: abs(V_u) <= phi * V_n_wall
        id: wall-shear-strength
        rated: false
        about: Shear strength as a wall
        ref: §11.5.1.1

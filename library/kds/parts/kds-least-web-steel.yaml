# The least web steel of an ordinary wall, which depends on its shear. The caller gives V_c, phi, d and f_yt.
id: kds-least-web-steel
kind: part
for: detailing
inputs: {phi: number, V_c: kN, f_yt: MPa, d: mm}
outputs: [rho_h_min, rho_v_min]
steps:
  - when: abs(V_u) > phi * V_c / 2
    about: A shear beyond half the concrete’s strength needs more web steel
    ref: KDS 14 20 22 §4.9.3
    steps:
      - let: rho_sh
        show: rho_s,min
        is: 0.25 % * 400 MPa / clamp(f_yh, 400 MPa, 500 MPa)
        unit: "%"
        about: Least ratio for shear
        ref: KDS 14 20 22 §4.9.3
      - let: rho_h_min
        show: rho_h,min
        unit: "%"
        about: Least horizontal ratio
        cases:
          - {when: has(d_bh) and d_bh <= 16 mm, is: rho_sh, ref: KDS 14 20 22 §4.9.3}
          - {is: 0.25 %, about: the bars are large or of unknown size, ref: KDS 14 20 72 §4.2}
      - let: rho_h_req
        show: rho_h,req
        unit: "%"
        about: Horizontal ratio that the shear needs
        ref: KDS 14 20 22 §4.9.2(5)
        cases:
          - {when: rho_h > 0, is: "max((abs(V_u) / phi - V_c) / (f_yt * t_w * d), rho_sh)"}
          - {is: rho_sh, about: "there is no horizontal steel, so the least"}
      - {use: height-above-base, when: has(h_w), quiet: true}
      - let: rho_v_min
        show: rho_v,min
        unit: "%"
        about: Least vertical ratio
        ref: KDS 14 20 22 §4.9.3
        cases:
          - when: has(h_w)
            is: clamp(rho_sh + 0.5 * (2.5 - r_above) * (rho_h - rho_sh), rho_sh, rho_h_req)
          - {is: rho_h_req, about: "the height is not stated, so as for a squat wall"}
      - check: s_h <= l_w / 5
        id: horizontal-spacing-for-shear
        when: has(s_h)
        quiet: true
        rated: false
        about: Spacing of the horizontal bars against the length
        ref: KDS 14 20 22 §4.9.3
      - check: s_v <= l_w / 3
        id: vertical-spacing-for-shear
        when: has(s_v)
        quiet: true
        rated: false
        about: Spacing of the vertical bars against the length
        ref: KDS 14 20 22 §4.9.3
    otherwise:
      - let: rho_h_min
        show: rho_h,min
        unit: "%"
        about: Least horizontal ratio
        ref: KDS 14 20 72 §4.2
        cases:
          - {when: has(d_bh) and d_bh <= 16 mm and f_yh >= 400 MPa, is: "0.2 % * 400 MPa / min(f_yh, 500 MPa)"}
          - {is: 0.25 %, about: "the bars are large, weak or of unknown size"}
      - let: rho_v_min
        show: rho_v,min
        unit: "%"
        about: Least vertical ratio
        ref: KDS 14 20 72 §4.2
        cases:
          - {when: has(d_bv) and d_bv <= 16 mm and f_yv >= 400 MPa, is: 0.12 %}
          - {is: 0.15 %, about: "the bars are large, weak or of unknown size"}

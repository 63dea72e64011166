# The materials and least web steel of a special structural wall. The caller gives f_root and A_cv.
id: kds-special-web-steel
kind: part
for: detailing
inputs: {f_root: MPa, A_cv: mm^2}
outputs: [rho_h_min, r_above, rho_v_min]
steps:
  - use: kds-special-concrete
  - use: strongest-vertical-steel
  - check: f_y_top <= 600 MPa
    id: most-steel-strength
    rated: false
    about: Greatest grade of the vertical steel (unconfirmed)
    ref: KDS 14 20 80 §4.1
  - when: (has(n_v) or has(n_h)) and abs(V_u) > f_root * A_cv / 6
    quiet: true
    steps:
      - {use: web-layers, take: {n_shear: n_web}}
      - check: n_shear >= 2
        id: two-layers-for-shear
        rated: false
        about: Two layers of bars under this shear (unconfirmed)
        ref: KDS 14 20 80 §4.7
  - let: rho_h_min
    show: rho_h,min
    is: 0.25 %
    unit: "%"
    about: Least horizontal ratio (unconfirmed)
    ref: KDS 14 20 80 §4.7
  - use: height-above-base
  - let: rho_v_min
    show: rho_v,min
    unit: "%"
    about: Least vertical ratio (unconfirmed)
    ref: KDS 14 20 80 §4.7
    cases:
      - {when: r_above <= 2, is: "max(rho_h, rho_h_min)", about: a squat wall}
      - {is: rho_h_min}

# The amount and spacing of the web steel. The caller gives rho_h_min and rho_v_min.
# Spacing and layers are checked where the workbook states them.
id: kds-web-steel
kind: part
for: detailing
inputs: {rho_h_min: number, rho_v_min: number}
outputs: []
optional: [rho_v, f_yv, rho_be, f_ybe]
steps:
  - {check: rho_h >= rho_h_min, id: least-horizontal-steel, rated: false, about: Least horizontal steel, ref: KDS 14 20}
  - {check: rho_v >= rho_v_min, id: least-vertical-steel, rated: false, about: Least vertical steel, ref: KDS 14 20}
  - check: A_s <= 0.08 * A_g
    id: most-vertical-steel
    rated: false
    about: Most vertical steel (unconfirmed)
    ref: KDS 14 20 20 §4.3
  - check: s_h <= min(3 * t_w, 450 mm)
    id: horizontal-spacing
    when: has(s_h)
    quiet: true
    rated: false
    about: Spacing of the horizontal bars
    ref: KDS 14 20 72 §4.2
  - check: s_v <= min(3 * t_w, 450 mm)
    id: vertical-spacing
    when: has(s_v)
    quiet: true
    rated: false
    about: Spacing of the vertical bars
    ref: KDS 14 20 72 §4.2
  - when: (has(n_v) or has(n_h)) and t_w >= 250 mm
    quiet: true
    steps:
      - {use: web-layers, take: [n_web]}
      - check: n_web >= 2
        id: two-layers
        rated: false
        about: Two layers of bars in a wall this thick
        ref: KDS 14 20 72 §4.2

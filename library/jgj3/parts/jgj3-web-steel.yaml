# The amount of the web steel, and its bars where the workbook states them.
id: jgj3-web-steel
kind: part
for: detailing
inputs: {}
outputs: []
options:
  seismic_grade:
    show: seismic grade
    describes_wall: true
    about: Seismic grade, 1 to 4; if not set, the least steel is that of grades 1 to 3
optional: [rho_v, rho_be]
steps:
  - require: 1 <= seismic_grade <= 4 and seismic_grade == floor(seismic_grade)
    when: has(seismic_grade)
    about: the seismic grade is 1, 2, 3 or 4
  - let: rho_min
    unit: "%"
    about: Least ratio of web steel
    ref: §7.2.17
    cases:
      - {when: has(seismic_grade) and seismic_grade == 4 or not has(seismic_grade) and not is_seismic, is: 0.2 %}
      - {is: 0.25 %, about: for seismic grades 1 to 3}
  - {check: rho_h >= rho_min, id: least-horizontal-steel, rated: false, about: Least horizontal steel, ref: §7.2.17}
  - {check: rho_v >= rho_min, id: least-vertical-steel, rated: false, about: Least vertical steel, ref: §7.2.17}
  - check: A_s <= 0.05 * A_g
    id: most-vertical-steel
    rated: false
    about: Most vertical steel (unconfirmed)
    ref: GB 50010 9.3.1
  - {use: jgj3-web-bars, with: {s_b: s_h, n_b: n_h}, suffix: h}
  - {use: jgj3-web-bars, with: {s_b: s_v, n_b: n_v}, suffix: v}
  - check: 8 mm <= d_bh <= t_w / 10
    id: web-bar-size-h
    when: has(d_bh)
    quiet: true
    rated: false
    about: Size of the horizontal bars (unconfirmed)
    ref: §7.2.18
  # A listed area may stand for several bars.
  - check: 8 mm <= d_bv <= t_w / 10
    id: web-bar-size-v
    when: has(d_bv) and not has_bars
    quiet: true
    rated: false
    about: Size of the vertical web bars (unconfirmed)
    ref: §7.2.18

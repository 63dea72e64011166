# The limits of bars-fit for a core, measured on its bars as they lie. Each is printed only for a core that comes near.
id: core-bars-fit
kind: part
for: detailing
inputs: {}
outputs: [f_y_top, f_y_low]
steps:
  - kernel: core_bars
    about: The grades of the bars, and where they are most crowded
    ref: Geometry
    take: [f_y_top, f_y_low, rho_top, cover, s_clear, d_b]
    show: {cover: c_min}
  - check: cover >= 15 mm
    id: layers-fit
    when: has(cover) and cover < 20 mm
    quiet: true
    rated: false
    about: The bars have the least cover that any of the codes allows
    ref: Ruling
  - check: s_clear >= max(d_b, 20 mm)
    id: bars-fit
    when: has(s_clear) and s_clear < d_b + 30 mm
    quiet: true
    rated: false
    about: Concrete can pass between the vertical bars
    ref: Ruling
  - applies: rho_top <= 8 %
    when: rho_top > 6 %
    quiet: true
    about: No leg, end or junction holds more steel than a column may
    ref: Ruling

# The strength reduction in flexure and the limits on axial load, which depend on the layers of bars.
id: nzs3101-axial-strength
kind: part
inputs: {}
outputs: [phi, N_max]
steps:
  - when: has(n_v) and n_v >= 2 or not has(n_v) and t_w > 200 mm
    quiet: true
    steps:
      - note: The layers of bars are not stated. Two are assumed, as a wall over $200 mm$ thick needs (unconfirmed).
        when: not has(n_v)
        quiet: true
      - {let: phi, is: 0.85, about: Strength reduction factor, ref: §2.3.2.2}
      - {let: N_max, is: 0.3 * phi * f_c * A_g, about: Greatest axial load allowed on a wall, ref: §11.3.1.6}
    otherwise:
      - note: The layers of vertical bars are not stated, so a wall this thin is taken to have one.
        when: not has(n_v)
        quiet: true
      - note: A wall with one layer of bars is allowed only in a nominally ductile structure.
      - check: t_w <= 200 mm
        id: one-layer
        for: detailing
        rated: false
        about: Thin enough for one layer of bars (unconfirmed)
        ref: §11.3
      - {let: phi, is: 0.7, about: Strength reduction factor for one layer of bars, ref: §2.3.2.2}
      - departure: >-
          The manual of concreteproperties 0.7.0 states the next limit without $phi$, and the program applies it. The
          lower value is taken.
      - {let: N_max, is: 0.015 * phi * f_c * A_g, about: Greatest axial load with one layer of bars, ref: §11.3.1.6}
  - when: N_u >= 0
    quiet: true
    steps:
      - {check: N_u <= N_max, id: axial-compression, about: Axial compression, ref: §11.3.1.6}
    otherwise:
      - {let: phi_N_t, show: phi N_t, is: phi * f_y * A_s, about: Design strength in tension, ref: §2.3.2.2}
      - {check: abs(N_u) <= phi_N_t, id: axial-tension, about: Axial tension, ref: §2.3.2.2}

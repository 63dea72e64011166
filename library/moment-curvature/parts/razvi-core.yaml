# The size and stress-strain curve of one end's core. The caller sets eps_c0.
id: razvi-core
kind: part
inputs: {eps_c0: number}
outputs: [b_cx, b_cy, x_c, f_cc, eps_1, n_c, Z_c]
steps:
  - when: has(l_core) and has(t_core) and has(d_bhoop)
    quiet: true
    steps:
      - let: b_cx
        is: l_core - d_bhoop
        about: Length of the core, to the centrelines of the hoops
        ref: Saatcioglu–Razvi
      - let: b_cy
        is: t_core - d_bhoop
        about: Width of the core, to the centrelines of the hoops
        ref: Saatcioglu–Razvi
    otherwise: [{use: core-size}]
  - use: core-position
  - when: has(d_bhoop) and has(n_along) and has(n_across)
    quiet: true
    steps:
      - let: A_leg
        unit: mm^2
        about: Area of one leg
        ref: Geometry
        cases: [{when: has(A_barhoop), is: A_barhoop}, {is: pi * d_bhoop^2 / 4}]
      - let: rho_c
        is: (n_along + n_across) * A_leg / (s_hoop * (b_cx + b_cy))
        about: Area ratio of the legs both ways
        ref: Saatcioglu–Razvi
    otherwise:
      - departure: >-
          The legs of the hoops are not stated. Their volume is shared equally between the two directions, and only the
          corner bars count as held. State the diameter and legs to take credit for cross-ties.
      - {let: rho_c, is: rho_hoop / 2, about: Area ratio of the legs each way, ref: Ours}
  - text: The hoops press on the sides of the core that run along the wall (x), and on those that run across it (y).
  - {use: razvi-side-pressure, with: {b_c: b_cx, n: n_across}, suffix: x}
  - {use: razvi-side-pressure, with: {b_c: b_cy, n: n_along}, suffix: y}
  - let: f_le
    is: (k_2_x * f_l_x * b_cx + k_2_y * f_l_y * b_cy) / (b_cx + b_cy)
    about: Equivalent uniform pressure, the mean by length of side
    ref: Saatcioglu–Razvi
  - let: k_1
    is: 6.7 * f_le^(-0.17)
    empirical: {f_le: MPa}
    about: Gain in strength for each unit of pressure
    ref: Saatcioglu–Razvi
  - {let: f_cc, show: "f'_cc", is: f_c + k_1 * f_le, about: Peak stress of the core, ref: Saatcioglu–Razvi}
  - {let: K, is: k_1 * f_le / f_c, about: Relative gain in strength, ref: Saatcioglu–Razvi}
  - {let: eps_1, is: eps_c0 * (1 + 5 * K), about: Strain at that peak, ref: Saatcioglu–Razvi}
  - {let: n_c, is: 1 / (1 + 2 * K), about: Exponent of the rising branch, ref: Saatcioglu–Razvi}
  - let: eps_85
    is: 260 * rho_c * eps_1 + 0.0038
    about: Strain at which 85 % of the peak remains
    ref: Saatcioglu–Razvi
  - {let: Z_c, is: 0.15 / (eps_85 - eps_1), about: Slope of the falling branch, ref: Saatcioglu–Razvi}
  - departure: >-
      Cheng et al. name the model of Saatcioglu and Razvi (1992) without its equations, and the exponent of its rising
      branch could not be checked against any source.

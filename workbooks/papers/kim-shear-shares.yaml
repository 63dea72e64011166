wallbook: 1
title: "Kim (2021), Tables 4-1 and 4-2: shares of the measured shear"
template: appendix
notes: |
  Chapter 4 of Kim (2021) takes one term of the ACI 318-19 equation from a wall’s measured strength to
  see what the other carried: the steel in Table 4-1, and the concrete in Table 4-2.

  That arithmetic tests no built-in model. The walls all failed in shear, however, so the statistics at the end try
  on them the two models that ask for no boundary steel, which the tables do not print.

  The tables print stresses and no dimensions. Kim’s own walls have their section and peak from chapter 3, and the
  heavily reinforced ones their bars. Every other wall has a nominal section of 1000 by 100 mm, with the height and peak
  shear that keep its aspect ratio and stress. No result depends on that section. Its steel ratio is as printed, to two
  decimals; Kim worked with more, which shows where a result is a small difference of two large stresses.
  A wall’s id starts with the first author whom Kim credits for the test.
detail: {walls: [Kim-NS2H-30]}

methods:
  - id: steel-share
    title: Shear stress carried by the horizontal steel
    source: Kim (2021), Eq. 4-1 and 4-2
    kind: analysis
    results: [v_s, r_s]
    steps:
      - {let: A_cv, is: l_w * t_w, about: Area resisting shear, ref: Eq. 4-1}
      - {let: alpha_c, is: "interp(h_w / l_w, 1.5, 1 / 4, 2, 1 / 6)", about: Concrete coefficient, ref: Eq. 4-1}
      - {let: V_c, is: alpha_c * sqrt_mpa(f_c) * A_cv, about: Concrete contribution, ref: Eq. 4-1}
      - {let: v_s, is: (V_test - V_c) / A_cv, about: Stress left for the steel, ref: Eq. 4-2}
      - {let: r_s, is: v_s / (rho_h * f_yh), about: That stress over the steel’s yield capacity, ref: Table 4-1}
  - id: concrete-share
    title: Shear stress carried by the concrete
    source: Kim (2021), Eq. 4-3 and 4-4
    kind: analysis
    results: [v_c, alpha_c]
    steps:
      - {let: A_cv, is: l_w * t_w, about: Area resisting shear, ref: Eq. 4-1}
      - {let: V_s, is: rho_h * f_yh * A_cv, about: Horizontal steel contribution, ref: Eq. 4-3}
      - {let: v_c, is: (V_test - V_s) / A_cv, about: Stress left for the concrete, ref: Eq. 4-4}
      - {let: alpha_c, is: v_c / sqrt_mpa(f_c), about: Concrete coefficient that it implies, ref: Table 4-2}

defaults:
  length: 1000 mm
  thickness: 100 mm
  assumed:
    height: The printed aspect ratio times the length

walls:
  - id: Baek-SW6
    assumed: &nominal
      length: Not printed; no result depends on it
      thickness: Not printed; no result depends on it
      test.peak_shear: The printed stress times the nominal area
    height: 2700 mm
    concrete: {fc: 37.1 MPa}
    vertical: {ratio: 0.18 %, fy: 540 MPa}
    horizontal: {ratio: 0.20 %, fy: 540 MPa}
    loads: [{id: test, axial_ratio: 0.14}]
    test: {peak_shear: 251 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 1.49 MPa, ref: Table 4-1}, r_s: {value: 1.38, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 1.42 MPa, ref: Table 4-2}, alpha_c: {value: 0.23, ref: Table 4-2}}}
  - id: Baek-SW5
    assumed: *nominal
    height: 2700 mm
    concrete: {fc: 37.1 MPa}
    vertical: {ratio: 0.18 %, fy: 454 MPa}
    horizontal: {ratio: 0.25 %, fy: 454 MPa}
    loads: [{id: test, axial_ratio: 0.14}]
    test: {peak_shear: 260 kN}
    run:
      - use: steel-share
        expect:
          v_s: {value: 1.58 MPa, ref: Table 4-1}
          r_s: {value: 1.38, ours: 1.396, ref: Table 4-1, assumed: "The steel ratio, to two decimals", note: "Ours is 1.2 % higher. It agrees with the 1.14 MPa that the table prints for the steel, where the rounded ratio gives 1.135."}
      - use: concrete-share
        expect:
          v_c: {value: 1.45 MPa, ours: 1.465 MPa, ref: Table 4-2, assumed: "The steel ratio, to two decimals", note: "Ours is 1.0 % higher. It agrees with the 1.14 MPa that the table prints for the steel, where the rounded ratio gives 1.135."}
          alpha_c: {value: 0.24, ref: Table 4-2}
  - id: Kim-HS2R
    thickness: 150 mm
    height: 2250 mm
    concrete: {fc: 38.7 MPa}
    vertical: {ratio: 0.12 %, fy: 809 MPa}
    horizontal: {ratio: 0.14 %, fy: 809 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 347 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 1.28 MPa, ref: Table 4-1}, r_s: {value: 1.13, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 1.18 MPa, ref: Table 4-2}, alpha_c: {value: 0.19, ref: Table 4-2}}}
  - id: Kim-NS2M
    thickness: 150 mm
    height: 2250 mm
    concrete: {fc: 42.3 MPa}
    vertical: {ratio: 0.24 %, fy: 505 MPa}
    horizontal: {ratio: 0.25 %, fy: 505 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 475 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 2.08 MPa, ref: Table 4-1}, r_s: {value: 1.65, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 1.90 MPa, ref: Table 4-2}, alpha_c: {value: 0.29, ref: Table 4-2}}}
  - id: Baek-NS2L
    assumed: *nominal
    height: 2170 mm
    concrete: {fc: 36.5 MPa}
    vertical: {ratio: 0.66 %, fy: 470 MPa}
    horizontal: {ratio: 0.46 %, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 445 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 3.45 MPa, ref: Table 4-1}, r_s: {value: 1.59, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 2.28 MPa, ref: Table 4-2}, alpha_c: {value: 0.38, ref: Table 4-2}}}
  - id: Baek-HS2L
    assumed: *nominal
    height: 2170 mm
    concrete: {fc: 36.5 MPa}
    vertical: {ratio: 0.42 %, fy: 667 MPa}
    horizontal: {ratio: 0.34 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 482 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 3.81 MPa, ref: Table 4-1}, r_s: {value: 1.69, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 2.57 MPa, ref: Table 4-2}, alpha_c: {value: 0.42, ref: Table 4-2}}}
  - id: Kim-NS1H-30
    thickness: 150 mm
    height: 1250 mm
    concrete: {fc: 35.0 MPa}
    vertical: {ratio: 2.21 %, fy: 470 MPa}
    horizontal: {diameter: 15.9 mm, spacing: 400 mm, layers: 2, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.30}]
    test: {peak_shear: 991 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 5.13 MPa, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 3.50 MPa, ref: Table 4-2}, alpha_c: {value: 0.59, ref: Table 4-2}}}
  - id: Kim-NS2H-30
    thickness: 150 mm
    height: 2250 mm
    concrete: {fc: 36.3 MPa}
    vertical: {ratio: 2.21 %, fy: 470 MPa}
    horizontal: {diameter: 15.9 mm, spacing: 400 mm, layers: 2, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.30}]
    test: {peak_shear: 829 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 4.52 MPa, ref: Table 4-1}, r_s: {value: 1.45, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 2.42 MPa, ref: Table 4-2}, alpha_c: {value: 0.40, ref: Table 4-2}}}
  - id: Kim-HS1H-30
    thickness: 150 mm
    height: 1250 mm
    concrete: {fc: 35.0 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.30}]
    test: {peak_shear: 889 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 4.45 MPa, ref: Table 4-1}, r_s: {value: 1.37, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 2.67 MPa, ref: Table 4-2}, alpha_c: {value: 0.45, ref: Table 4-2}}}
  - id: Kim-HS1H
    thickness: 150 mm
    height: 1250 mm
    concrete: {fc: 35.0 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 780 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 3.72 MPa, ref: Table 4-1}, r_s: {value: 1.14, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 1.95 MPa, ref: Table 4-2}, alpha_c: {value: 0.33, ref: Table 4-2}}}
  - id: Kim-HS2H-30
    thickness: 150 mm
    height: 2250 mm
    concrete: {fc: 36.3 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.30}]
    test: {peak_shear: 749 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 3.99 MPa, ref: Table 4-1}, r_s: {value: 1.23, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 1.74 MPa, ref: Table 4-2}, alpha_c: {value: 0.29, ref: Table 4-2}}}
  - id: Kim-HS2H
    thickness: 150 mm
    height: 2250 mm
    concrete: {fc: 36.3 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 708 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 3.72 MPa, ref: Table 4-1}, r_s: {value: 1.14, ref: Table 4-1}}}
      - {use: concrete-share, expect: {v_c: {value: 1.47 MPa, ref: Table 4-2}, alpha_c: {value: 0.24, ref: Table 4-2}}}
  - id: Baek-NS05M
    assumed: *nominal
    height: 670 mm
    concrete: {fc: 44.6 MPa}
    vertical: {ratio: 0.92 %, fy: 470 MPa}
    horizontal: {ratio: 0.92 %, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.06}]
    test: {peak_shear: 844 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 6.77 MPa, ref: Table 4-1}, r_s: {value: 1.56, ref: Table 4-1}}}
  - id: Baek-NS1M
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 52.9 MPa}
    vertical: {ratio: 1.10 %, fy: 470 MPa}
    horizontal: {ratio: 0.92 %, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 773 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 5.91 MPa, ref: Table 4-1}, r_s: {value: 1.36, ref: Table 4-1}}}
  - id: Baek-NS2M
    assumed: *nominal
    height: 2170 mm
    concrete: {fc: 36.5 MPa}
    vertical: {ratio: 1.10 %, fy: 470 MPa}
    horizontal: {ratio: 0.92 %, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 672 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 5.71 MPa, ref: Table 4-1}, r_s: {value: 1.32, ref: Table 4-1}}}
  - id: Baek-HS2M
    assumed: *nominal
    height: 2170 mm
    concrete: {fc: 36.5 MPa}
    vertical: {ratio: 0.56 %, fy: 667 MPa}
    horizontal: {ratio: 0.68 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 653 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 5.53 MPa, ref: Table 4-1}, r_s: {value: 1.23, ref: Table 4-1}}}
  - id: Baek-HS05M
    assumed: *nominal
    height: 670 mm
    concrete: {fc: 37.4 MPa}
    vertical: {ratio: 0.58 %, fy: 667 MPa}
    horizontal: {ratio: 0.68 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.06}]
    test: {peak_shear: 809 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 6.56 MPa, ref: Table 4-1}, r_s: {value: 1.45, ref: Table 4-1}}}
  - id: Baek-HS1M
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 52.9 MPa}
    vertical: {ratio: 0.70 %, fy: 667 MPa}
    horizontal: {ratio: 0.68 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 715 kN}
    run:
      - {use: steel-share, expect: {v_s: {value: 5.33 MPa, ref: Table 4-1}, r_s: {value: 1.18, ref: Table 4-1}}}
  - id: Cheng-H115
    assumed: *nominal
    height: 1000 mm
    concrete: {fc: 44.0 MPa}
    vertical: {ratio: 0.41 %, fy: 806 MPa}
    horizontal: {ratio: 0.41 %, fy: 806 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 428 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.98 MPa, ref: Table 4-2}, alpha_c: {value: 0.15, ref: Table 4-2}}}
  - id: Cheng-H60
    assumed: *nominal
    height: 1000 mm
    concrete: {fc: 44.0 MPa}
    vertical: {ratio: 0.82 %, fy: 475 MPa}
    horizontal: {ratio: 0.82 %, fy: 475 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 440 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.51 MPa, ref: Table 4-2}, alpha_c: {value: 0.08, ref: Table 4-2}}}
  - id: Hidalgo-13
    assumed: *nominal
    height: 500 mm
    concrete: {fc: 18.9 MPa}
    vertical: {ratio: 0.26 %, fy: 385 MPa}
    horizontal: {ratio: 0.26 %, fy: 385 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 206 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.06 MPa, ref: Table 4-2}, alpha_c: {value: 0.24, ref: Table 4-2}}}
  - id: Hidalgo-7
    assumed: *nominal
    height: 690 mm
    concrete: {fc: 18.9 MPa}
    vertical: {ratio: 0.13 %, fy: 490 MPa}
    horizontal: {ratio: 0.25 %, fy: 490 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 233 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.11 MPa, ref: Table 4-2}, alpha_c: {value: 0.25, ref: Table 4-2}}}
  - id: Hidalgo-8
    assumed: *nominal
    height: 690 mm
    concrete: {fc: 16.3 MPa}
    vertical: {ratio: 0.26 %, fy: 490 MPa}
    horizontal: {ratio: 0.25 %, fy: 490 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 240 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.17 MPa, ref: Table 4-2}, alpha_c: {value: 0.29, ref: Table 4-2}}}
  - id: Hidalgo-2
    assumed: *nominal
    height: 1000 mm
    concrete: {fc: 20.4 MPa}
    vertical: {ratio: 0.25 %, fy: 418 MPa}
    horizontal: {ratio: 0.25 %, fy: 418 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 225 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.20 MPa, ref: Table 4-2}, alpha_c: {value: 0.27, ref: Table 4-2}}}
  - id: Hidalgo-4
    assumed: *nominal
    height: 1000 mm
    concrete: {fc: 20.3 MPa}
    vertical: {ratio: 0.25 %, fy: 418 MPa}
    horizontal: {ratio: 0.38 %, fy: 418 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 270 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.11 MPa, ref: Table 4-2}, alpha_c: {value: 0.25, ref: Table 4-2}}}
  - id: Luna-SW10
    assumed: *nominal
    height: 540 mm
    concrete: {fc: 31.7 MPa}
    vertical: {ratio: 1.50 %, fy: 462 MPa}
    horizontal: {ratio: 0.33 %, fy: 462 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 356 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 2.03 MPa, ref: Table 4-2}, alpha_c: {value: 0.36, ref: Table 4-2}}}
  - id: Luna-SW9
    assumed: *nominal
    height: 540 mm
    concrete: {fc: 29.7 MPa}
    vertical: {ratio: 1.50 %, fy: 462 MPa}
    horizontal: {ratio: 0.67 %, fy: 462 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 447 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.37 MPa, ref: Table 4-2}, alpha_c: {value: 0.25, ref: Table 4-2}}}
  - id: Pilakoutas-SW4
    assumed: *nominal
    height: 2130 mm
    concrete: {fc: 36.9 MPa}
    vertical: {ratio: 0.50 %, fy: 550 MPa}
    horizontal: {ratio: 0.39 %, fy: 550 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 292 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.78 MPa, ref: Table 4-2}, alpha_c: {value: 0.13, ref: Table 4-2}}}
  - id: Pilakoutas-SW5
    assumed: *nominal
    height: 2130 mm
    concrete: {fc: 31.8 MPa}
    vertical: {ratio: 0.59 %, fy: 550 MPa}
    horizontal: {ratio: 0.31 %, fy: 400 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 312 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.88 MPa, ref: Table 4-2}, alpha_c: {value: 0.33, ref: Table 4-2}}}
  - id: Pilakoutas-SW6
    assumed: *nominal
    height: 2130 mm
    concrete: {fc: 38.6 MPa}
    vertical: {ratio: 0.50 %, fy: 550 MPa}
    horizontal: {ratio: 0.31 %, fy: 400 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 301 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.77 MPa, ref: Table 4-2}, alpha_c: {value: 0.28, ref: Table 4-2}}}
  - id: Pilakoutas-SW7
    assumed: *nominal
    height: 2130 mm
    concrete: {fc: 32.0 MPa}
    vertical: {ratio: 0.59 %, fy: 550 MPa}
    horizontal: {ratio: 0.39 %, fy: 550 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 359 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.44 MPa, ref: Table 4-2}, alpha_c: {value: 0.26, ref: Table 4-2}}}
  - id: Pilakoutas-SW8
    assumed: *nominal
    height: 2130 mm
    concrete: {fc: 45.8 MPa}
    vertical: {ratio: 0.50 %, fy: 550 MPa}
    horizontal: {ratio: 0.28 %, fy: 400 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 264 kN}
    run:
      - use: concrete-share
        expect:
          v_c: {value: 1.52 MPa, ref: Table 4-2}
          alpha_c: {value: 0.23, ours: 0.2246, ref: Table 4-2, assumed: "The peak shear and steel ratio, from rounded values", note: "Ours is 2.3 % lower. The difference is within the rounding of the printed stresses."}
  - id: Pilakoutas-SW9
    assumed: *nominal
    height: 2130 mm
    concrete: {fc: 38.9 MPa}
    vertical: {ratio: 0.50 %, fy: 550 MPa}
    horizontal: {ratio: 0.56 %, fy: 400 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 273 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.49 MPa, ref: Table 4-2}, alpha_c: {value: 0.08, ref: Table 4-2}}}
  - id: Kim-HS2M
    thickness: 150 mm
    height: 2250 mm
    concrete: {fc: 38.7 MPa}
    vertical: {ratio: 0.24 %, fy: 809 MPa}
    horizontal: {ratio: 0.25 %, fy: 809 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 541 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 1.58 MPa, ref: Table 4-2}, alpha_c: {value: 0.25, ref: Table 4-2}}}
  - id: Carrillo-MCL100D
    assumed: *nominal
    height: 1060 mm
    concrete: {fc: 21.0 MPa}
    vertical: {ratio: 0.27 %, fy: 435 MPa}
    horizontal: {ratio: 0.27 %, fy: 435 MPa}
    loads: [{id: test, axial_ratio: 0.01}]
    test: {peak_shear: 159 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.42 MPa, ref: Table 4-2}, alpha_c: {value: 0.09, ref: Table 4-2}}}
  - id: Carrillo-MEN100C
    assumed: *nominal
    height: 2040 mm
    concrete: {fc: 16.2 MPa}
    vertical: {ratio: 0.28 %, fy: 447 MPa}
    horizontal: {ratio: 0.28 %, fy: 447 MPa}
    loads: [{id: test, axial_ratio: 0.02}]
    test: {peak_shear: 168 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.43 MPa, ref: Table 4-2}, alpha_c: {value: 0.11, ref: Table 4-2}}}
  - id: Park-HS1T
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 46.5 MPa}
    vertical: {ratio: 0.66 %, fy: 653 MPa}
    horizontal: {ratio: 0.51 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 710 kN}
    run:
      - use: concrete-share
        expect:
          v_c: {value: 3.72 MPa, ref: Table 4-2}
          alpha_c: {value: 0.55, ours: 0.5423, ref: Table 4-2, assumed: "The steel ratio, to two decimals", note: "Ours is 1.4 % lower. It agrees with the 3.38 MPa that the table prints for the steel, where the rounded ratio gives 3.402."}
  - id: Park-NS1T
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 46.5 MPa}
    vertical: {ratio: 0.66 %, fy: 653 MPa}
    horizontal: {ratio: 0.70 %, fy: 477 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 755 kN}
    run:
      - use: concrete-share
        expect:
          v_c: {value: 4.19 MPa, ref: Table 4-2}
          alpha_c: {value: 0.61, ours: 0.6175, ref: Table 4-2, assumed: "The steel ratio, to two decimals", note: "Ours is 1.2 % higher. It agrees with the 3.36 MPa that the table prints for the steel, where the rounded ratio gives 3.339."}
  - id: Park-HS1O-B
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 46.5 MPa}
    vertical: {ratio: 0.36 %, fy: 653 MPa}
    horizontal: {ratio: 0.25 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 591 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 4.22 MPa, ref: Table 4-2}, alpha_c: {value: 0.62, ref: Table 4-2}}}
  - id: Park-HS1T-H
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 70.3 MPa}
    vertical: {ratio: 0.66 %, fy: 653 MPa}
    horizontal: {ratio: 0.51 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 703 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 3.64 MPa, ref: Table 4-2}, alpha_c: {value: 0.43, ref: Table 4-2}}}
  - id: Park-HS1O-H
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 70.3 MPa}
    vertical: {ratio: 0.36 %, fy: 653 MPa}
    horizontal: {ratio: 0.25 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 607 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 4.38 MPa, ref: Table 4-2}, alpha_c: {value: 0.52, ref: Table 4-2}}}
  - id: Park-HS1O
    assumed: *nominal
    height: 1170 mm
    concrete: {fc: 46.1 MPa}
    vertical: {ratio: 0.36 %, fy: 653 MPa}
    horizontal: {ratio: 0.25 %, fy: 667 MPa}
    loads: [{id: test, axial_ratio: 0.07}]
    test: {peak_shear: 489 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 3.20 MPa, ref: Table 4-2}, alpha_c: {value: 0.47, ref: Table 4-2}}}
  - id: Baek-SW1
    assumed: *nominal
    height: 2700 mm
    concrete: {fc: 19.5 MPa}
    vertical: {ratio: 0.18 %, fy: 454 MPa}
    horizontal: {ratio: 0.25 %, fy: 454 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 170 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.56 MPa, ref: Table 4-2}, alpha_c: {value: 0.13, ref: Table 4-2}}}
  - id: Baek-SW2
    assumed: *nominal
    height: 2700 mm
    concrete: {fc: 19.5 MPa}
    vertical: {ratio: 0.18 %, fy: 454 MPa}
    horizontal: {ratio: 0.25 %, fy: 454 MPa}
    loads: [{id: test, axial_ratio: 0.25}]
    test: {peak_shear: 212 kN}
    run:
      - use: concrete-share
        expect:
          v_c: {value: 0.97 MPa, ours: 0.9850 MPa, ref: Table 4-2, assumed: "The peak shear and steel ratio, from rounded values", note: "Ours is 1.5 % higher. The difference is within the rounding of the printed stresses."}
          alpha_c: {value: 0.22, ref: Table 4-2}
  - id: Baek-SW3
    assumed: *nominal
    height: 2700 mm
    concrete: {fc: 19.5 MPa}
    vertical: {ratio: 0.18 %, fy: 540 MPa}
    horizontal: {ratio: 0.20 %, fy: 540 MPa}
    loads: [{id: test, axial_ratio: 0.00}]
    test: {peak_shear: 159 kN}
    run:
      - use: concrete-share
        expect:
          v_c: {value: 0.50 MPa, ours: 0.5100 MPa, ref: Table 4-2, assumed: "The peak shear and steel ratio, from rounded values", note: "Ours is 2.0 % higher. The difference is within the rounding of the printed stresses."}
          alpha_c: {value: 0.11, ours: 0.1155, ref: Table 4-2, assumed: "The peak shear and steel ratio, from rounded values", note: "Ours is 5.0 % higher. The difference is within the rounding of the printed stresses."}
  - id: Baek-SW4
    assumed: *nominal
    height: 2700 mm
    concrete: {fc: 19.5 MPa}
    vertical: {ratio: 0.18 %, fy: 540 MPa}
    horizontal: {ratio: 0.20 %, fy: 540 MPa}
    loads: [{id: test, axial_ratio: 0.25}]
    test: {peak_shear: 205 kN}
    run:
      - {use: concrete-share, expect: {v_c: {value: 0.97 MPa, ref: Table 4-2}, alpha_c: {value: 0.22, ref: Table 4-2}}}

tables:
  - title: "Table 4-1, rebuilt: the share of the steel"
    walls: [Baek-SW6, Baek-SW5, Kim-HS2R, Kim-NS2M, Baek-NS2L, Baek-HS2L, Kim-NS1H-30, Kim-NS2H-30, Kim-HS1H-30,
            Kim-HS1H, Kim-HS2H-30, Kim-HS2H, Baek-NS05M, Baek-NS1M, Baek-NS2M, Baek-HS2M, Baek-HS05M,
            Baek-HS1M]
    columns:
      - {value: h_w / l_w, of: steel-share}
      - f_c
      - {value: rho_h * f_yh, of: steel-share, unit: MPa}
      - {value: V_test / A_g, unit: MPa, header: Measured}
      - {value: v_s, of: steel-share}
      - {value: v_s, of: steel-share, published: true}
      - {value: r_s, of: steel-share}
      - {value: r_s, of: steel-share, published: true}
  - title: "Table 4-2, rebuilt: the share of the concrete"
    walls: [Cheng-H115, Cheng-H60, Hidalgo-13, Hidalgo-7, Hidalgo-8, Hidalgo-2, Hidalgo-4, Luna-SW10, Luna-SW9,
            Pilakoutas-SW4, Pilakoutas-SW5, Pilakoutas-SW6, Pilakoutas-SW7, Pilakoutas-SW8, Pilakoutas-SW9,
            Kim-HS1H, Kim-HS2R, Kim-HS2M, Kim-NS2M, Kim-HS2H, Carrillo-MCL100D, Carrillo-MEN100C, Park-HS1T,
            Park-NS1T, Park-HS1O-B, Park-HS1T-H, Park-HS1O-H, Park-HS1O, Kim-NS1H-30, Kim-HS1H-30,
            Kim-NS2H-30, Kim-HS2H-30, Baek-NS2L, Baek-HS2L, Baek-SW1, Baek-SW2, Baek-SW3, Baek-SW4,
            Baek-SW5, Baek-SW6]
    columns:
      - {value: h_w / l_w, of: concrete-share}
      - f_c
      - {value: rho_h * f_yh, of: concrete-share, unit: MPa}
      - {value: V_test / A_g, unit: MPa, header: Measured}
      - {value: v_c, of: concrete-share}
      - {value: v_c, of: concrete-share, published: true}
      - {value: alpha_c, of: concrete-share}
      - {value: alpha_c, of: concrete-share, published: true}
statistics:
  - title: Shear strength of the walls of Tables 4-1 and 4-2
    methods: [sanchez-alcocer-shear, carrillo-alcocer-shear]

not_reproducible:
  - {what: "Fig. 4-1 to 4-4 and 4-9", why: "They are pictures, and print no values beyond those of the two tables."}
  - what: "Fig. 4-13, the concrete’s share against the depth of the compression zone"
    why: "It is a picture, and neither its walls nor the sizes of their ends are listed."
  - {what: "Table 4-1, the stress ratio of NS1H-30", why: That cell is missing from the text of the thesis that was used.}

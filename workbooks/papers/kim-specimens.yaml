wallbook: 1
title: "Kim (2021), Tables 3-1 to 3-5 and Fig. 4-5: the fifteen specimens"
template: appendix
notes: |
  Tables 3-1 and 3-2 of Kim (2021) give the shear and flexural strengths to which fifteen walls were designed, and
  Tables 3-4 and 3-5 set the lesser beside the test. Two walls, CS2C and CS2C-AH, are old walls extended along their
  length with stronger bars. The inputs are as for Table 3-7. The bars’ positions and the hoops are only in drawings,
  so steel is smeared over its zone.

  **Flexure.** For the thirteen walls of one grade, the stress block of ACI 318-19 gives 0.74 to 1.01 of Kim’s strength.
  The chief cause is its strain of 0.003. Bars of 770 MPa yield at 0.00385, so in compression they never do, and the
  shortfall is greatest where they are many and the axial load is high. With every bar at yield the range is 0.92 to
  1.14. In the tested walls, hoops let the concrete reach such strains. The last two tables weigh this against the
  positions of the bars and their hardening. What remains cannot be settled from the text, which itself gives 584, 582
  and 164 kN in §3.4.2 for the 622, 643 and 173 kN of Table 3-1.

  **Shear.** The thesis says that it uses ACI 318-19, and for the seven lightly reinforced walls it does. The strengths
  of the other eight change with axial load, which that equation ignores. They lie within 1.5 % of the older Eq. 2-10
  on 0.8 of the length, shown beside them. Three of the eight agree with ours only because its limit falls close by.
detail: {walls: [HF2H-30, HS2H-varied]}

methods:
  - id: design-strengths
    title: Strengths for the design of a specimen
    source: Kim (2021), Eq. 2-1, §3.3.1 and §3.4.2
    kind: research
    options:
      extension:
        default: none
        choices: [none, HD13, HD13-and-HD10]
        words: {none: wall not extended, HD13: extended with HD13 bars, HD13-and-HD10: extended with HD13 and HD10 bars}
        about: The horizontal bars of the added half
    results: [V_n, V_f, test_ratio]
    steps:
      - {let: A_cv, is: l_w * t_w, about: Area resisting shear, ref: Eq. 4-1}
      - when: extension == 'none'
        steps: [{let: v_s, is: rho_h * f_yh, unit: MPa, about: Strength of the horizontal steel, ref: Eq. 2-1}]
        otherwise:
          - let: F_new
            unit: kN
            about: Yield force of the added half’s horizontal bars, in each 400 mm
            ref: §3.3.1, Table 3-3
            cases:
              - {when: extension == 'HD13', is: 2 * 126.7 mm^2 * 700 MPa}
              - {is: 2 * 126.7 mm^2 * 700 MPa + 2 * 71.3 mm^2 * 809 MPa}
          - {let: v_s, is: (rho_h * f_yh + F_new / (t_w * 400 mm)) / 2, unit: MPa, about: Mean of the halves, ref: §3.3.1}
      - {let: alpha_c, is: "interp(h_w / l_w, 1.5, 1 / 4, 2, 1 / 6)", about: Concrete coefficient, ref: Eq. 2-1}
      - let: V_n
        about: Shear strength
        ref: Eq. 2-1
        is: "min(alpha_c * sqrt_mpa(f_c) + v_s, 2 / 3 * sqrt_mpa(f_c)) * A_cv"
      - let: V_older
        about: Shear strength with the older concrete term for members in compression
        ref: Eq. 2-10
        is: ((1 + N_u / (14 MPa * A_g)) * sqrt_mpa(f_c) / 6 + v_s) * 0.8 * A_cv
      - {use: flexural-strength, take: [V_f]}
      - {let: V_pred, is: "min(V_f, V_n)", about: Predicted strength, ref: §3.4.2}
      - {let: test_ratio, show: V_test/V_pred, is: V_test / V_pred, about: Test over prediction, ref: "Tables 3-4, 3-5"}

  - id: flexural-estimates
    title: Three estimates of the flexural strength
    source: Plane sections
    kind: analysis
    results: [V_block, V_plastic, V_fibre]
    steps:
      - {use: kim-flexural-strength, take: {V_block: V_fn, V_plastic: V_fp}}
      - {use: moment-curvature, with: {confinement: "'kent-park'"}, take: [M_max]}
      - {let: V_fibre, is: M_max / a_v, about: Shear at the peak of the curve, ref: Statics}

  - id: zone-state
    kind: part
    steps:
      - kernel: compression_zone
        about: The section at this curvature
        ref: Eq. 2-45
        take: [eps_c, c, M, V_c]
        tables: false
      - {let: alpha, is: eps_c / eps_c0, about: Strain coefficient, ref: §4.3}
      - {let: c_eff, is: "min(c / max(alpha, 1), l_w)", about: Depth of the concrete that has not crushed, ref: §4.3}
      - {let: V_cap, is: V_c + V_s, about: Shear capacity, ref: Eq. 2-48}

  - id: zone-curves
    title: Demand and capacity as the section bends
    source: Kim (2021), §2.3.1 and §4.3
    kind: analysis
    results: [V_cap_0, V_cap_30]
    steps:
      - {let: eps_c0, is: 0.002, about: Strain at the peak of the parabola, ref: Eq. 2-40}
      - {let: f_t, is: 0.2 * sqrt_mpa(f_c), about: Tensile strength, ref: Eq. 2-43}
      - {let: V_s, is: rho_h * f_yh * l_w * t_w, about: Share of the horizontal steel, ref: Eq. 2-47}
      - {let: phi, is: 0.004 / l_w, unit: 1/m, about: "Curvature, which the figures vary", ref: Ours}
      - heading: With no axial load
      - {use: zone-state, with: {N: 0 kN}, suffix: "0"}
      - heading: At an axial load ratio of 0.3
      - {use: zone-state, with: {N: 0.3 * f_c * A_g}, suffix: "30"}
      - figure: "After Fig. 4-5(a) and (b): the capacity, and the demand on walls of aspect ratio 1 and 2."
        x: {label: "Strain coefficient, $alpha$"}
        y: {label: Shear, unit: kN}
        series:
          - {label: "Capacity, ALR = 0", vary: phi, from: &first 0.0001 / l_w, to: &plain 0.012 / l_w,
             x: alpha_0, y: V_cap_0}
          - {label: "Capacity, ALR = 0.3", vary: phi, from: *first, to: &loaded 0.008 / l_w, x: alpha_30, y: V_cap_30}
          - {label: "Demand, aspect 1, ALR = 0",
             vary: phi, from: *first, to: *plain, x: alpha_0, y: M_0 / (1250 mm)}
          - {label: "Demand, aspect 1, ALR = 0.3",
             vary: phi, from: *first, to: *loaded, x: alpha_30, y: M_30 / (1250 mm)}
          - {label: "Demand, aspect 2, ALR = 0",
             vary: phi, from: *first, to: *plain, x: alpha_0, y: M_0 / (2250 mm)}
          - {label: "Demand, aspect 2, ALR = 0.3",
             vary: phi, from: *first, to: *loaded, x: alpha_30, y: M_30 / (2250 mm)}
          - {label: Horizontal steel alone, horizontal: V_s, style: thin}
      - figure: "After Fig. 4-5(c): the effective depth of the compression zone."
        x: {label: "Strain coefficient, $alpha$"}
        y: {label: Effective depth, unit: mm}
        series:
          - {label: No axial load, vary: phi, from: *first, to: *plain, x: alpha_0, y: c_eff_0}
          - {label: Axial load ratio 0.3, vary: phi, from: *first, to: *loaded, x: alpha_30, y: c_eff_30}

defaults:
  length: 1000 mm
  thickness: 150 mm
  height: 2000 mm
  shear_span: 2250 mm
  assumed:
    boundary.length: The length at which the printed ratios match the bars and totals

walls:
  - id: NF2H-30
    concrete: {fc: 37 MPa}
    horizontal: {diameter: 15.9 mm, spacing: 400 mm, layers: 2, fy: 470 MPa}
    vertical: {ratio: 2.21 %, fy: 470 MPa}
    boundary: {length: 200 mm, ratio: 5.96 %, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 650 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 584 kN, ours: 608.3 kN, ref: Table 3-1,
            note: &older "Kim’s value fits the older Eq. 2-10, not the ACI 318-19 equation that the thesis names."}
          V_f: {value: 622 kN, ours: 556.4 kN, ref: Table 3-1,
            assumed: &layout "The positions of the bars, and the analysis of the section",
            note: &ordinary "Our steel is smeared, and our stress block has no hoops or hardening. Kim’s analysis is not described."}
          test_ratio: {value: 1.05, ours: 1.168, ref: Table 3-4,
            assumed: *layout,
            note: &flexure "It follows from our flexural strength."}
      - flexural-estimates
  - id: HF2H-30
    concrete: {fc: 37 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 4.49 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 669 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 603 kN, ref: Table 3-1}
          V_f: {value: 643 kN, ours: 501.7 kN, ref: Table 3-1,
            assumed: *layout,
            note: &strain "Our stress block ends before the compressed bars yield, and our steel is smeared. Kim’s analysis is not described."}
          test_ratio: {value: 1.04, ours: 1.334, ref: Table 3-4, assumed: *layout, note: *flexure}
      - flexural-estimates
  - id: HF2R
    concrete: {fc: 38.3 MPa}
    horizontal: {ratio: 0.14 %, fy: 809 MPa}
    vertical: {diameter: 9.53 mm, spacing: 700 mm, layers: 2, fy: 809 MPa}
    boundary: {length: 150 mm, count: 2, diameter: 9.53 mm, fy: 809 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 95 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 325 kN, ref: Table 3-1}
          V_f: {value: 79 kN, ours: 71.91 kN, ref: Table 3-1, assumed: *layout, note: *ordinary}
          test_ratio: {value: 1.20, ours: 1.321, ref: Table 3-4, assumed: *layout, note: *flexure}
      - flexural-estimates
  - id: HF2R-AB
    concrete: {fc: 38.3 MPa}
    horizontal: {ratio: 0.14 %, fy: 809 MPa}
    vertical: {diameter: 9.53 mm, spacing: 350 mm, layers: 2, fy: 809 MPa}
    boundary: {length: 150 mm, ratio: 2.08 %, fy: 707 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 189 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 325 kN, ref: Table 3-1}
          V_f: {value: 173 kN, ours: 175.3 kN, ref: Table 3-1, assumed: *layout, note: *ordinary}
          test_ratio: {value: 1.09, ours: 1.078, ref: Table 3-4, assumed: *layout, note: *flexure}
      - flexural-estimates
  - id: NS2H-30
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 15.9 mm, spacing: 400 mm, layers: 2, fy: 470 MPa}
    vertical: {ratio: 2.21 %, fy: 470 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 829 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 580 kN, ours: 602.5 kN, ref: Table 3-2, note: *older}
          V_f: {value: 1102 kN, ours: 817.8 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.43, ours: 1.376, ref: Table 3-5,
            note: &shear "It follows from the difference in shear strength."}
      - flexural-estimates
  - id: HS2H-30
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 749 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 599 kN, ref: Table 3-2}
          V_f: {value: 1085 kN, ours: 807.7 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.23, ours: 1.243, ref: Table 3-5,
            note: The table’s own 749 and 600 kN give 1.25.}
      - flexural-estimates
  - id: HS2H
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 708 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 506 kN, ours: 602.5 kN, ref: Table 3-2, note: *older}
          V_f: {value: 1026 kN, ours: 908.7 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.40, ours: 1.175, ref: Table 3-5, note: *shear}
      - flexural-estimates
  - id: HS2R
    concrete: {fc: 38.7 MPa}
    horizontal: {ratio: 0.14 %, fy: 809 MPa}
    vertical: {diameter: 9.53 mm, spacing: 700 mm, layers: 2, fy: 809 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 22.2 mm, fy: 760 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 347 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 325 kN, ref: Table 3-2}
          V_f: {value: 505 kN, ours: 467.9 kN, ref: Table 3-2, assumed: *layout, note: *ordinary}
          test_ratio: {value: 1.07, ref: Table 3-5}
      - flexural-estimates
  - id: HS2M
    concrete: {fc: 38.7 MPa}
    horizontal: {ratio: 0.25 %, fy: 809 MPa}
    vertical: {diameter: 9.53 mm, spacing: 350 mm, layers: 2, fy: 809 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 25.4 mm, fy: 760 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 541 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 459 kN, ref: Table 3-2}
          V_f: {value: 661 kN, ours: 614.3 kN, ref: Table 3-2, assumed: *layout, note: *ordinary}
          test_ratio: {value: 1.18, ref: Table 3-5}
      - flexural-estimates
  - id: NS2M
    concrete: {fc: 42.3 MPa}
    horizontal: {ratio: 0.25 %, fy: 505 MPa}
    vertical: {diameter: 9.53 mm, spacing: 350 mm, layers: 2, fy: 505 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 22.2 mm, fy: 760 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 475 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 352 kN, ref: Table 3-2}
          V_f: {value: 509 kN, ours: 474.9 kN, ref: Table 3-2, assumed: *layout, note: *ordinary}
          test_ratio: {value: 1.35, ref: Table 3-5}
      - flexural-estimates
  - id: CS2C
    concrete: {fc: 41.7 MPa}
    horizontal: {diameter: 9.53 mm, spacing: 400 mm, layers: 2, fy: 505 MPa}
    vertical: {ratio: 0.755 %, fy: 684 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 31.8 mm, fy: 769 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 495 kN}
    assumed: &mixed
      horizontal.fy: "That of the old half, as are these bars"
      vertical.ratio: "The bars of both halves, spread evenly"
      vertical.fy: Their mean by area
    run:
      - use: design-strengths
        options: {extension: HD13}
        expect:
          V_n: {value: 473 kN, ref: Table 3-2,
            fitted: &grade "The 700 MPa of Table 3-3’s seismic HD13 bars; Table 3-2 prints 809 MPa"}
          V_f: {value: 1191 kN, ours: 965.5 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.05, ref: Table 3-5, fitted: *grade}
  - id: CS2C-AH
    concrete: {fc: 41.7 MPa}
    horizontal: {diameter: 9.53 mm, spacing: 400 mm, layers: 2, fy: 505 MPa}
    vertical: {ratio: 0.755 %, fy: 684 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 31.8 mm, fy: 769 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 638 kN}
    assumed: *mixed
    run:
      - use: design-strengths
        options: {extension: HD13-and-HD10}
        expect:
          V_n: {value: 617 kN, ref: Table 3-2, fitted: *grade}
          V_f: {value: 1138 kN, ours: 965.5 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.03, ref: Table 3-5, fitted: *grade}
  - id: NS1H-30
    height: 1000 mm
    shear_span: 1250 mm
    concrete: {fc: 35 MPa}
    horizontal: {diameter: 15.9 mm, spacing: 400 mm, layers: 2, fy: 470 MPa}
    vertical: {ratio: 2.21 %, fy: 470 MPa}
    boundary: {length: 200 mm, ratio: 5.96 %, fy: 470 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 991 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 572 kN, ours: 591.6 kN, ref: Table 3-2, note: *older}
          V_f: {value: 1056 kN, ours: 981.5 kN, ref: Table 3-2, assumed: *layout, note: *ordinary}
          test_ratio: {value: 1.73, ours: 1.675, ref: Table 3-5, note: *shear}
      - flexural-estimates
  - id: HS1H-30
    height: 1000 mm
    shear_span: 1250 mm
    concrete: {fc: 35 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 4.49 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 889 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 592 kN, ref: Table 3-2}
          V_f: {value: 1044 kN, ours: 884.6 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.50, ref: Table 3-5}
      - flexural-estimates
  - id: HS1H
    height: 1000 mm
    shear_span: 1250 mm
    concrete: {fc: 35 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 4.49 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 780 kN}
    run:
      - use: design-strengths
        expect:
          V_n: {value: 503 kN, ours: 591.6 kN, ref: Table 3-2, note: *older}
          V_f: {value: 920 kN, ours: 871.6 kN, ref: Table 3-2, assumed: *layout, note: *strain}
          test_ratio: {value: 1.55, ours: 1.318, ref: Table 3-5, note: *shear}
      - flexural-estimates
  - id: HF2H-30-bars
    concrete: {fc: 37 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    vertical: {fy: 770 MPa}
    boundary: {length: 200 mm, fy: 770 MPa}
    bars: [{at: 40 mm, area: 673.5 mm^2}, {at: 100 mm, area: 673.5 mm^2}, {at: 260 mm, area: 253.8 mm^2},
           {at: 380 mm, area: 253.8 mm^2}, {at: 500 mm, area: 253.8 mm^2}, {at: 620 mm, area: 253.8 mm^2},
           {at: 740 mm, area: 253.8 mm^2}, {at: 900 mm, area: 673.5 mm^2}, {at: 960 mm, area: 673.5 mm^2}]
    assumed: {bars: The same steel with the boundary bars close to the ends}
    run: [flexural-estimates]
  - id: HF2H-30-hardening
    concrete: {fc: 37 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    vertical: {ratio: 1.41 %, fy: 770 MPa, fu: 894 MPa}
    boundary: {length: 200 mm, ratio: 4.49 %, fy: 770 MPa, fu: 847 MPa}
    run: [flexural-estimates]
  - id: HF2H-30-hoops
    concrete: {fc: 37 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 4.49 %, fy: 770 MPa,
               hoops: {ratio: 2 %, spacing: 50 mm, fy: 770 MPa, core_length: 170 mm, core_width: 110 mm}}
    assumed: {boundary.hoops.ratio: "Only their spacing is printed; an ordinary amount and cover"}
    run: [flexural-estimates]
  - id: HS2H-varied
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    run:
      - text: >-
          Section 4.3 varies HS2H in the compression zone model. It does not list the axial loads of Fig. 4-5,
          so those of the tests are drawn. The shorter span meets the capacity at a smaller strain, where axial load
          still adds much to it.
      - zone-curves

tables:
  - title: "Table 3-1, rebuilt: the walls designed to yield"
    walls: &yielding [NF2H-30, HF2H-30, HF2R, HF2R-AB]
    columns: &design
      - f_c
      - ALR
      - {value: v_s, of: design-strengths, header: $rho_h * f_yh$}
      - {value: V_n, of: design-strengths}
      - {value: V_n, of: design-strengths, published: true}
      - {value: V_older, of: design-strengths, header: Older}
      - {value: V_f, of: design-strengths}
      - {value: V_f, of: design-strengths, published: true}
      - {value: V_f / V_n, of: design-strengths}
  - title: "Table 3-2, rebuilt: the walls designed to fail in shear"
    walls: &shearing [NS2H-30, HS2H-30, HS2H, HS2R, HS2M, NS2M, CS2C, CS2C-AH, NS1H-30, HS1H-30, HS1H]
    columns: *design
  - title: "Table 3-4, rebuilt: the greater peak of each wall that yielded"
    walls: *yielding
    columns: &results
      - V_test
      - {value: V_pred, of: design-strengths}
      - {value: test_ratio, of: design-strengths}
      - {value: test_ratio, of: design-strengths, published: true}
  - title: "Table 3-5, rebuilt: the greater peak of each wall that failed in shear"
    walls: *shearing
    columns: *results
  - title: The flexural strength three ways, beside Kim’s
    walls: [NF2H-30, HF2H-30, HF2R, HF2R-AB, NS2H-30, HS2H-30, HS2H, HS2R, HS2M, NS2M, NS1H-30, HS1H-30, HS1H]
    notes: The fibre analysis has no hoops and no hardening here, but does not stop at a strain of 0.003.
    columns:
      - ALR
      - f_ybe
      - {value: V_f, of: design-strengths, published: true, header: Kim}
      - &block {value: V_block, of: flexural-estimates, header: Stress block}
      - &plastic {value: V_plastic, of: flexural-estimates, header: All bars at yield}
      - &fibre {value: V_fibre, of: flexural-estimates, header: Peak by fibres}
  - title: HF2H-30, with one thing changed at a time
    walls: [HF2H-30, HF2H-30-bars, HF2H-30-hardening, HF2H-30-hoops]
    notes: Kim gives 643 kN, and the wall carried 669 kN. Only the fibre analysis sees hardening and hoops.
    columns: [*block, *plastic, *fibre]

not_reproducible:
  - what: "Tables 3-4 and 3-5, the peaks and modes of failure"
    why: They are observations. The greater peak of each wall is an input here.
  - what: "Table 3-6, ductility and energy by grade of bar"
    why: They are read from the loops of the tests, which exist only as pictures. Its strength ratios are Table 3-4’s.
  - {what: The curves of Fig. 4-5, why: "They exist only as pictures. They are redrawn from the equations, not compared."}

wallbook: 1
title: "Kim (2021), Table 3-7: four predictions of shear strength"
template: appendix
notes: |
  Table 3-7 of Kim (2021) sets three codes and one research model against nine walls that failed in
  shear. To study 700 MPa bars it takes measured strengths, no safety factors and no limit for web
  crushing. The three methods defined in this workbook do the same with the built-in equations, so they
  are not for design. Eurocode 8 alone keeps its limit of 600 MPa on the bars, since the table does.
  Wall NS2H-30 is worked in full, and then compared with the codes as they stand. These are the only shear failures
  that the thesis describes in full, so the statistics at the end try the built-in research models on them.

  The walls are those of Tables 3-2 and 3-5, with the shear spans of §3.4.2. Section 3.3.1 gives the heavily reinforced
  ones a boundary length of 300 mm, but their steel adds up to the totals of Table 6-3 only with 200 mm. Their web
  ratios are those of Table 4-1, which also fit that length.

  Steel is entered as bars where the thesis gives them. The horizontal steel of the three lightly reinforced walls keeps
  its printed ratio, which the thesis itself multiplies by the yield strength; the bars of §3.3.1 give 3 to 5 % less.
detail: {walls: [NS2H-30]}

methods:
  - id: kci-unlimited
    title: KCI 2017 without its limits
    source: Kim (2021), Eq. 2-15 and section 3.5.1
    kind: research
    strength: {nominal: V_n}
    steps:
      - {let: d, is: 0.8 * l_w, about: Effective depth, ref: Eq. 2-15}
      - {let: k_web, is: 0.28, about: Coefficient for web cracking, ref: Eq. 2-15}
      - {let: f_root, is: sqrt_mpa(f_c), about: Root of the concrete strength, ref: Eq. 2-15}
      - use: wall-cracking-shear
      - departure: Kim prints the axial stress in the second equation divided by 4. Table 3-7 comes out only without that divisor.
      - {let: V_s, is: rho_h * f_yh * t_w * d, about: "Horizontal steel, at its measured strength", ref: §3.5.1}
      - {let: V_n, is: V_c + V_s, about: Strength with no crushing limit, ref: §3.5.1}
      - {let: test_ratio, show: V_test/V_n, is: V_test / V_n, about: Test over prediction, ref: Table 3-7}
  - id: aci-unlimited
    title: ACI 318-19 without its limits
    source: Kim (2021), section 3.5.1
    kind: research
    strength: {nominal: V_n}
    steps:
      - {use: aci318-19-wall-shear, with: {special: true}, take: [A_cv, V_c]}
      - heading: Without the limits
      - {let: V_s, is: rho_h * f_yh * A_cv, about: "Horizontal steel, at its measured strength", ref: §3.5.1}
      - {let: V_n, is: V_c + V_s, about: Strength with no crushing limit, ref: §3.5.1}
      - {let: test_ratio, show: V_test/V_n, is: V_test / V_n, about: Test over prediction, ref: Table 3-7}
  - id: ec8-unlimited
    title: Eurocode 8 without its strut limit
    source: Kim (2021), Eq. 2-4 to 2-6 and section 3.5.1
    kind: research
    strength: {nominal: V_n}
    steps:
      - use: ec2-shear-section
      - {let: z, is: 0.8 * l_w, about: Lever arm, ref: Eq. 2-5}
      - {let: theta, is: 45 deg, unit: deg, about: Strut angle, ref: §3.5.1}
      - {let: alpha_s, is: a_v / l_w, about: Shear ratio, ref: Eq. 2-6}
      - let: critical_region
        is: "false"
        words: {true: in the critical region, false: outside the critical region}
        about: Which of the code’s rules apply
      - use: ec8-high-ductility-shear
        with: {gamma_c: 1, gamma_s: 1, alpha_cc: 1}
        take: [V_Rd_c, V_Rd_s]
      - heading: Without the strut limit
      - let: V_n
        about: Strength
        ref: §3.5.1
        cases:
          - {when: alpha_s >= 2, is: V_Rd_s}
          - {is: V_Rd_c + V_Rd_s}
      - {let: test_ratio, show: V_test/V_n, is: V_test / V_n, about: Test over prediction, ref: Table 3-7}

defaults:
  length: 1000 mm
  thickness: 150 mm
  assumed:
    boundary.length: The length at which the printed ratios match the bars and totals

walls:
  - id: NS2H-30
    height: 2000 mm
    shear_span: 2250 mm
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 15.9 mm, spacing: 400 mm, layers: 2, fy: 470 MPa}
    vertical: {ratio: 2.21 %, fy: 470 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 829 kN}
    run:
      - {use: kci-unlimited, expect: {V_n: {value: 600 kN, ref: Table 3-7}, test_ratio: {value: 1.38, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 617 kN, ref: Table 3-7}, test_ratio: {value: 1.34, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 373 kN, ref: Table 3-7}, test_ratio: {value: 2.22, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 750 kN, ref: Table 3-7}}}
      - compare:
          - {use: kds-shear, label: KCI 2017}
          - {use: aci318-19-shear, label: ACI 318-19}
          - {use: ec8-shear, label: Eurocode 8, options: {ductility_class: DCH, epsilon: 1.5, critical_region: false}}
        title: The three codes with their limits
  - id: HS2H-30
    height: 2000 mm
    shear_span: 2250 mm
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0.3}]
    test: {peak_shear: 749 kN}
    run:
      - {use: kci-unlimited, expect: {V_n: {value: 617 kN, ref: Table 3-7}, test_ratio: {value: 1.21, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 639 kN, ref: Table 3-7}, test_ratio: {value: 1.17, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 304 kN, ref: Table 3-7}, test_ratio: {value: 2.46, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 750 kN, ref: Table 3-7}}}
  - id: HS2H
    height: 2000 mm
    shear_span: 2250 mm
    concrete: {fc: 36.3 MPa}
    horizontal: {diameter: 12.7 mm, spacing: 400 mm, layers: 2, fy: 770 MPa}
    vertical: {ratio: 1.41 %, fy: 770 MPa}
    boundary: {length: 200 mm, ratio: 10.59 %, fy: 770 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 708 kN}
    run:
      - {use: kci-unlimited, expect: {V_n: {value: 468 kN, ref: Table 3-7}, test_ratio: {value: 1.51, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 639 kN, ref: Table 3-7}, test_ratio: {value: 1.11, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 304 kN, ref: Table 3-7}, test_ratio: {value: 2.33, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 750 kN, ref: Table 3-7}}}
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
      - {use: kci-unlimited, expect: {V_n: {value: 840 kN, ref: Table 3-7}, test_ratio: {value: 1.18, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 689 kN, ref: Table 3-7}, test_ratio: {value: 1.44, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 697 kN, ref: Table 3-7}, test_ratio: {value: 1.42, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 737 kN, ref: Table 3-7}}}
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
      - {use: kci-unlimited, expect: {V_n: {value: 857 kN, ref: Table 3-7}, test_ratio: {value: 1.04, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 710 kN, ref: Table 3-7}, test_ratio: {value: 1.25, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 610 kN, ref: Table 3-7}, test_ratio: {value: 1.46, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 737 kN, ref: Table 3-7}}}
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
      - {use: kci-unlimited, expect: {V_n: {value: 521 kN, ref: Table 3-7}, test_ratio: {value: 1.50, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 710 kN, ref: Table 3-7}, test_ratio: {value: 1.10, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 484 kN, ref: Table 3-7}, test_ratio: {value: 1.61, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 737 kN, ref: Table 3-7}}}
  - id: HS2R
    height: 2000 mm
    shear_span: 2250 mm
    concrete: {fc: 38.7 MPa}
    horizontal: {ratio: 0.14 %, fy: 809 MPa}
    vertical: {diameter: 9.53 mm, spacing: 700 mm, layers: 2, fy: 809 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 22.2 mm, fy: 760 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 347 kN}
    run:
      - {use: kci-unlimited, expect: {V_n: {value: 216 kN, ref: Table 3-7}, test_ratio: {value: 1.61, ref: Table 3-7}}}
      - use: aci-unlimited
        expect:
          V_n:
            value: 325 kN
            ours: 328.5 kN
            ref: Table 3-7
            note: Ours is 1.1 % higher. Kim takes the coefficient as 1/6, where the SI edition of ACI 318-19 has 0.17.
          test_ratio: {value: 1.07, ours: 1.056, ref: Table 3-7, note: "Ours is 1.3 % lower, since our prediction is higher."}
      - {use: ec8-unlimited, expect: {V_n: {value: 101 kN, ref: Table 3-7}, test_ratio: {value: 3.44, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 433 kN, ref: Table 3-7}}}
  - id: HS2M
    height: 2000 mm
    shear_span: 2250 mm
    concrete: {fc: 38.7 MPa}
    horizontal: {ratio: 0.25 %, fy: 809 MPa}
    vertical: {diameter: 9.53 mm, spacing: 350 mm, layers: 2, fy: 809 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 25.4 mm, fy: 760 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 541 kN}
    run:
      - {use: kci-unlimited, expect: {V_n: {value: 323 kN, ref: Table 3-7}, test_ratio: {value: 1.68, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 459 kN, ref: Table 3-7}, test_ratio: {value: 1.18, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 180 kN, ref: Table 3-7}, test_ratio: {value: 3.01, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 554 kN, ref: Table 3-7}}}
  - id: NS2M
    height: 2000 mm
    shear_span: 2250 mm
    concrete: {fc: 42.3 MPa}
    horizontal: {ratio: 0.25 %, fy: 505 MPa}
    vertical: {diameter: 9.53 mm, spacing: 350 mm, layers: 2, fy: 505 MPa}
    boundary: {length: 150 mm, count: 4, diameter: 22.2 mm, fy: 760 MPa}
    loads: [{id: test, axial_ratio: 0}]
    test: {peak_shear: 475 kN}
    run:
      - {use: kci-unlimited, expect: {V_n: {value: 235 kN, ref: Table 3-7}, test_ratio: {value: 2.02, ref: Table 3-7}}}
      - {use: aci-unlimited, expect: {V_n: {value: 352 kN, ref: Table 3-7}, test_ratio: {value: 1.35, ref: Table 3-7}}}
      - {use: ec8-unlimited, expect: {V_n: {value: 152 kN, ref: Table 3-7}, test_ratio: {value: 3.14, ref: Table 3-7}}}
      - {use: gulec-whittaker-shear, expect: {V_n: {value: 442 kN, ref: Table 3-7}}}

tables:
  - title: "Table 3-7, rebuilt: the predictions"
    columns:
      - V_test
      - {value: V_n, of: kci-unlimited, unit: kN, header: KCI}
      - {value: V_n, of: kci-unlimited, unit: kN, published: true}
      - {value: V_n, of: aci-unlimited, unit: kN, header: ACI}
      - {value: V_n, of: aci-unlimited, unit: kN, published: true}
      - {value: V_n, of: ec8-unlimited, unit: kN, header: EC8}
      - {value: V_n, of: ec8-unlimited, unit: kN, published: true}
      - {value: V_n, of: gulec-whittaker-shear, unit: kN, header: Gulec}
      - {value: V_n, of: gulec-whittaker-shear, unit: kN, published: true}
  - title: "Table 3-7, rebuilt: test over prediction"
    notes: >-
      Kim’s means are 1.46 for KCI, 1.22 for ACI, 2.34 for Eurocode 8 and 1.06 for Gulec and Whittaker, with
      coefficients of variation of 0.19, 0.10, 0.30 and 0.14. Ours follow; their scatter is about 6 % greater, as is that
      of a sample of nine over that of a population.
    columns:
      - {value: test_ratio, of: kci-unlimited, header: KCI}
      - {value: test_ratio, of: kci-unlimited, published: true}
      - {value: test_ratio, of: aci-unlimited, header: ACI}
      - {value: test_ratio, of: aci-unlimited, published: true}
      - {value: test_ratio, of: ec8-unlimited, header: EC8}
      - {value: test_ratio, of: ec8-unlimited, published: true}
      - {value: V_test / V_n, of: gulec-whittaker-shear, header: Gulec}
statistics:
  - title: The four predictions of Table 3-7
    methods:
      - {use: kci-unlimited, label: KCI}
      - {use: aci-unlimited, label: ACI}
      - {use: ec8-unlimited, label: EC8}
      - {use: gulec-whittaker-shear, label: Gulec}
  - title: Shear strength of the walls of Table 3-7 by the built-in research models
    methods:
      - kim-shear
      - gulec-whittaker-shear
      - adorno-bonilla-shear
      - compression-zone
      - looi-su-shear
      - looi-2017-shear
      - {use: krolicki-shear, options: {ductility: low}}

not_reproducible:
  - {what: "Fig. 3-30 and 3-31, the curves of the compression zone model", why: "They are pictures, and §3.5.2 prints only the range of test over prediction."}

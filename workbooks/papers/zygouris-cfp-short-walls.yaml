wallbook: 1
title: "Zygouris et al.: short walls by the compressive force path"
template: appendix
detail: {walls: [CFP-1]}
notes: |
  This appendix recalculates Zygouris, Kotsovos and Kotsovos, “Design for earthquake-resistant short
  RC structural walls”: the design of the six specimens, the strengths of Table 3, the ductilities
  of Table 4 and the short-wall branch of Fig. 2.

  The paper prints neither its stress block nor the steps of its design. The block’s depth and the
  tensile strength were inferred from the flexural capacity of CFP-1, so that value, and those of
  the two walls with the same section, count as fitted. With them the method asks for 823 mm² of
  horizontal steel in CFP-1, which has 928 mm². Another tensile strength fits about as well and asks for more;
  the second table compares the two.

  The extra bars of DCM-1 and the inserts of CFPU-2 and CFPC-2 are placed only in drawings. Their
  positions are assumed, and were not varied to improve the agreement:

  - DCM-1 has one 10 mm bar 30 mm from each end and two at 80 mm. Table 1 groups DCM-2 with it, but
    the text and Table 3 give that wall no extra bars, and we follow them.
  - Each insert is 80 mm from its end. The U65 section is taken as 903 mm². Of the two tubes only the
    inner one is counted, as 565 mm².
  - Table 4 prints one nominal yield for each pair of walls, and it is used for both.

methods:
  - id: test-results
    title: Test over calculation, and ductility
    source: Zygouris, Kotsovos and Kotsovos, Tables 1, 3 and 4
    kind: analysis
    options:
      delta_yn: {unit: mm, required: true, show: "delta_y,n", about: "Displacement at nominal yield, from Table 4"}
      delta_sust: {unit: mm, about: "Displacement of the last sustained cycle, from Table 4"}
      delta_fail: {unit: mm, required: true, about: "Displacement of the cycle that failed, from Table 4"}
      against_cfp2:
        default: false
        words: {true: compared with CFP-2, false: not compared with CFP-2}
        about: Whether to set the ductilities against those of CFP-2
    results: [test_ratio, mu_fail]
    steps:
      - {let: rho_all, is: A_s / A_g, unit: "%", about: Ratio of all the vertical bars, ref: Table 1}
      - {use: flexural-strength, take: [V_f]}
      - {let: test_ratio, show: V_test/V_f, is: V_test / V_f, about: Peak load over the calculated capacity, ref: Table 3}
      - {let: mu_sust, is: delta_sust / delta_yn, when: has(delta_sust), quiet: true, about: Sustained ductility, ref: §5.1}
      - {let: mu_fail, is: delta_fail / delta_yn, about: Ductility at failure, ref: §5.1}
      - when: against_cfp2
        steps:
          - {let: gain_sust, is: mu_sust / (30.3 mm / (7.9 mm)) - 1, unit: "%", about: Gain in sustained ductility over CFP-2, ref: §5.2}
          - {let: gain_fail, is: mu_fail / (31.2 mm / (7.9 mm)) - 1, unit: "%", about: Gain in ductility at failure over CFP-2, ref: §5.2}

defaults:
  length: 1060 mm
  thickness: 150 mm
  height: 1200 mm
  shear_span: 1350 mm
  concrete: {fc: 43 MPa}
  vertical: {fy: 600 MPa}
  horizontal: {diameter: 8 mm, spacing: 130 mm, layers: 2, fy: 563 MPa}
  loads: [{id: test, axial: 0 kN}]
  notes: "**Assumed.** The paper gives the bars’ spacing. Centred on the wall, they start 30 mm from each end."
  bars:
    - {at: 30 mm, count: 2, diameter: 12 mm}
    - {at: 130 mm, count: 2, diameter: 12 mm}
    - {at: 230 mm, count: 2, diameter: 12 mm}
    - {at: 330 mm, count: 2, diameter: 12 mm}
    - {at: 430 mm, count: 2, diameter: 12 mm}
    - {at: 530 mm, count: 2, diameter: 12 mm}
    - {at: 630 mm, count: 2, diameter: 12 mm}
    - {at: 730 mm, count: 2, diameter: 12 mm}
    - {at: 830 mm, count: 2, diameter: 12 mm}
    - {at: 930 mm, count: 2, diameter: 12 mm}
    - {at: 1030 mm, count: 2, diameter: 12 mm}

walls:
  - id: CFP-1
    tags: {status: calculated}
    test: {peak_shear: 547.84 kN}
    run:
      - use: flexure
        options: {stress_block: kotsovos}
        expect:
          M_y: {value: 436 kN*m, ref: Table 3}
          V_y: {value: 323.0 kN, ref: Table 3}
          M_n: {value: 698 kN*m, ref: Table 3, fitted: &block the stress block’s depth and the tensile strength}
          V_f: {value: 517.0 kN, ref: Table 3, fitted: *block}
      - use: cfp-short-wall
        expect:
          d: {value: 636 mm, ref: §5}
          span_ratio: {value: 2.12, ref: §5}
      - &other {use: cfp-short-wall, label: other tensile strength, options: {f_t_formula: ceb-1990}}
      - {sweep: shear_span, from: 650 mm, to: 1550 mm, points: 19, methods: [cfp-short-wall], plot: [A_sv], title: Horizontal steel needed against the shear span}
      - text: >-
          DCM-2 has this section and this web steel, but was designed to the Eurocodes. Both methods are given
          measured strengths and no safety factors here.
      - title: The web steel by Eurocode 2 and by the compressive force path
        compare:
          - {use: ec2-shear, label: Eurocode 2, options: {gamma_c: 1, gamma_s: 1}}
          - {use: cfp-short-wall, label: Compressive force path}
      - use: test-results
        options: {stress_block: kotsovos, delta_yn: 7.9 mm, delta_fail: 30.1 mm}
        expect:
          rho_all: {value: 1.55 %, ref: Table 1}
          test_ratio: {value: 1.06, ref: Table 3, fitted: *block}
          mu_fail: {value: 3.8, ref: Table 4}
  - id: CFP-2
    tags: {status: calculated}
    notes: Table 4 prints one nominal yield for this wall and CFP-1.
    test: {peak_shear: 536.62 kN}
    run:
      - use: flexure
        options: {stress_block: kotsovos}
        expect:
          M_y: {value: 436 kN*m, ref: Table 3}
          V_y: {value: 323.0 kN, ref: Table 3}
          M_n: {value: 698 kN*m, ref: Table 3, fitted: *block}
          V_f: {value: 517.0 kN, ref: Table 3, fitted: *block}
      - cfp-short-wall
      - use: test-results
        options: {stress_block: kotsovos, delta_yn: 7.9 mm, delta_sust: 30.3 mm, delta_fail: 31.2 mm}
        expect:
          test_ratio: {value: 1.04, ref: Table 3, fitted: *block}
          mu_sust: {value: 3.8, ref: Table 4}
          mu_fail: {value: 4.0, ref: Table 4, ours: 3.949, note: The table’s own displacements give 3.9 when rounded.}
  - id: DCM-1
    tags: {status: calculated}
    bars:
      - {at: 30 mm, count: 2, diameter: 12 mm}
      - {at: 130 mm, count: 2, diameter: 12 mm}
      - {at: 230 mm, count: 2, diameter: 12 mm}
      - {at: 330 mm, count: 2, diameter: 12 mm}
      - {at: 430 mm, count: 2, diameter: 12 mm}
      - {at: 530 mm, count: 2, diameter: 12 mm}
      - {at: 630 mm, count: 2, diameter: 12 mm}
      - {at: 730 mm, count: 2, diameter: 12 mm}
      - {at: 830 mm, count: 2, diameter: 12 mm}
      - {at: 930 mm, count: 2, diameter: 12 mm}
      - {at: 1030 mm, count: 2, diameter: 12 mm}
      - {at: 30 mm, count: 1, diameter: 10 mm, fy: 621 MPa}
      - {at: 80 mm, count: 2, diameter: 10 mm, fy: 621 MPa}
      - {at: 980 mm, count: 2, diameter: 10 mm, fy: 621 MPa}
      - {at: 1030 mm, count: 1, diameter: 10 mm, fy: 621 MPa}
    notes: "**Assumed.** The three 10 mm bars at each end are put at the middle of the outer legs of a hoop round the outer two pairs of bars."
    test: {peak_shear: 623.84 kN}
    run:
      - use: flexure
        options: {stress_block: kotsovos}
        expect:
          M_y:
            value: 535 kN*m
            ref: Table 3
            ours: 552.2 kN*m
            assumed: &extra-bars the positions of the extra bars
            note: &further They are only drawn. Bars further from the ends would give the paper’s lower strengths.
          V_y: {value: 396.3 kN, ref: Table 3, ours: 409.0 kN, assumed: *extra-bars, note: *further}
          M_n: {value: 810 kN*m, ref: Table 3, ours: 828.9 kN*m, assumed: *extra-bars, note: *further}
          V_f: {value: 600.0 kN, ref: Table 3, ours: 614.0 kN, assumed: *extra-bars, note: *further}
      - cfp-short-wall
      - use: test-results
        options: {stress_block: kotsovos, delta_yn: 7.7 mm, delta_fail: 35.5 mm}
        expect:
          rho_all: {value: 1.85 %, ref: Table 1}
          test_ratio: {value: 1.04, ref: Table 3, ours: 1.016, assumed: *extra-bars, note: *further}
          mu_fail: {value: 4.6, ref: Table 4}
  - id: DCM-2
    tags: {status: calculated}
    notes: |
      Table 1 groups this wall with DCM-1, but the text and Table 3 give it no extra bars, and we follow
      them. Table 4 prints one nominal yield for both. Its hoops do not enter these calculations.
    test: {peak_shear: 554.66 kN}
    run:
      - use: flexure
        options: {stress_block: kotsovos}
        expect:
          M_y: {value: 436 kN*m, ref: Table 3}
          V_y: {value: 323.0 kN, ref: Table 3}
          M_n: {value: 698 kN*m, ref: Table 3, fitted: *block}
          V_f: {value: 517.0 kN, ref: Table 3, fitted: *block}
      - cfp-short-wall
      - use: test-results
        options: {stress_block: kotsovos, delta_yn: 7.7 mm, delta_sust: 20.1 mm, delta_fail: 28.0 mm}
        expect:
          test_ratio: {value: 1.07, ref: Table 3, fitted: *block}
          mu_sust: {value: 2.6, ref: Table 4}
          mu_fail: {value: 3.6, ref: Table 4}
  - id: CFPU-2
    tags: {status: calculated}
    concrete: {fc: 20.4 MPa}
    vertical: {fy: 550 MPa}
    inserts: [{at: 80 mm, area: 903 mm^2, fy: 235 MPa}, {at: 980 mm, area: 903 mm^2, fy: 235 MPa}]
    notes: |
      **Assumed.** The U65 section is taken as a standard channel of 903 mm². Each insert is put midway between the outer two pairs of bars.
    test: {peak_shear: 491 kN}
    run:
      - use: flexure
        options: {stress_block: kotsovos}
        expect:
          M_y: {value: 385 kN*m, ref: Table 3}
          V_y: {value: 285.2 kN, ref: Table 3}
          M_n: {value: 607 kN*m, ref: Table 3}
          V_f: {value: 449.6 kN, ref: Table 3}
      - cfp-short-wall
      - *other
      - use: test-results
        options: {stress_block: kotsovos, delta_yn: 7.9 mm, delta_sust: 50.0 mm, delta_fail: 60.0 mm, against_cfp2: true}
        expect:
          rho_all: {value: 1.55 %, ref: Table 1}
          test_ratio: {value: 1.09, ref: Table 3}
          mu_sust: {value: 6.3, ref: Table 4}
          mu_fail: {value: 7.6, ref: Table 4}
          gain_sust: {value: 64 %, ref: §5.2, ours: 65.02 %,
                      note: "The paper’s figure follows if this wall’s ductility is first rounded to 6.3."}
          gain_fail: {value: 92.5 %, ref: §5.2}
  - id: CFPC-2
    tags: {status: calculated}
    concrete: {fc: 20.4 MPa}
    vertical: {fy: 550 MPa}
    inserts: [{at: 80 mm, area: 565 mm^2, fy: 235 MPa}, {at: 980 mm, area: 565 mm^2, fy: 235 MPa}]
    notes: |
      **Assumed.** Only the inner tube, 49 × 4 mm, is counted, and not its duct. Each insert is put midway between the outer two pairs of bars.
      Table 4 prints one nominal yield for this wall and CFPU-2.
    test: {peak_shear: 466 kN}
    run:
      - use: flexure
        options: {stress_block: kotsovos}
        expect:
          M_y: {value: 380 kN*m, ref: Table 3}
          V_y: {value: 281.5 kN, ref: Table 3}
          M_n:
            value: 600 kN*m
            ref: Table 3
            ours: 606.8 kN*m
            assumed: &insert the tensile strength and the position of the insert
            note: &other-f_t The other tensile strength that is tabulated here brings it within 1 %.
          V_f: {value: 444.4 kN, ref: Table 3, ours: 449.5 kN, assumed: *insert, note: *other-f_t}
      - cfp-short-wall
      - *other
      - use: test-results
        options: {stress_block: kotsovos, delta_yn: 7.9 mm, delta_sust: 41.0 mm, delta_fail: 41.0 mm, against_cfp2: true}
        expect:
          test_ratio: {value: 1.05, ref: Table 3, ours: 1.037, assumed: *insert, note: *other-f_t}
          mu_sust: {value: 5.2, ref: Table 4}
          mu_fail: {value: 5.2, ref: Table 4}
          gain_sust: {value: 36 %, ref: §5.2, ours: 35.31 %,
                      note: "The paper’s figure follows if this wall’s ductility is first rounded to 5.2."}
          gain_fail: {value: 62.5 %, ref: §5.2, ours: 31.41 %,
                      note: "Table 4 gives half of what the text says. We found no reading of the table that gives 62.5 %."}

tables:
  - title: Design by the compressive force path
    notes: >-
      Of these the paper prints only $d$ of the CFP walls. Every wall has 8 mm stirrups at 130 mm; the last
      column is the greatest spacing that the method allows. The two DCM walls were designed to the Eurocodes.
    columns:
      - {value: d, of: cfp-short-wall, unit: mm}
      - {value: V_II1, of: cfp-short-wall, unit: kN}
      - {value: V_II2, of: cfp-short-wall, unit: kN}
      - {value: M_f, of: cfp-short-wall, unit: kN*m}
      - {value: M_u, of: cfp-short-wall, unit: kN*m}
      - {value: A_sv, of: cfp-short-wall, unit: mm^2}
      - {value: A_sh, of: cfp-short-wall, unit: mm^2}
      - {value: s_h * A_sh / A_sv, of: cfp-short-wall, unit: mm, header: Spacing needed}
  - title: The design with another tensile strength
    walls: [CFP-1, CFPU-2, CFPC-2]
    notes: >-
      Each second column takes the tensile strength of the CEB-FIP Model Code 1990, recalled from memory, in place
      of Eurocode 2’s. We have no source that shows which of them the authors used, so it is not scored.
      It asks 1 % more steel of DCM-1, a Eurocode design, than that wall has.
    columns:
      - {value: f_t, of: cfp-short-wall}
      - {value: f_t, of: other tensile strength, header: Other}
      - {value: M_f, of: cfp-short-wall, unit: kN*m}
      - {value: M_f, of: other tensile strength, unit: kN*m, header: Other}
      - {value: A_sv, of: cfp-short-wall, unit: mm^2}
      - {value: A_sv, of: other tensile strength, unit: mm^2, header: Other}
  - title: "Table 3, rebuilt: first yield and flexural capacity"
    columns:
      - {value: M_y, of: flexure, unit: kN*m}
      - {value: M_y, of: flexure, unit: kN*m, published: true}
      - {value: V_y, of: flexure, unit: kN}
      - {value: V_y, of: flexure, unit: kN, published: true}
      - {value: M_n, of: flexure, unit: kN*m}
      - {value: M_n, of: flexure, unit: kN*m, published: true}
      - {value: V_f, of: flexure, unit: kN}
      - {value: V_f, of: flexure, unit: kN, published: true}
  - title: "Tables 3 and 4, rebuilt: the tests"
    notes: The walls under type 1 loading went straight to their greatest displacement, and have no sustained ductility.
    columns:
      - V_test
      - {value: test_ratio, of: test-results}
      - {value: test_ratio, of: test-results, published: true}
      - {value: mu_sust, of: test-results}
      - {value: mu_sust, of: test-results, published: true}
      - {value: mu_fail, of: test-results}
      - {value: mu_fail, of: test-results, published: true}

statistics:
  - {title: The method against the tests of Table 3, methods: [cfp-short-wall]}

not_reproducible:
  - {what: "The displacements of Table 4, and Fig. 12 to 20", why: "The test records are only pictures. The displacements are taken as inputs, and only their ratios are recalculated."}
  - {what: Fig. 2, why: "It is a sketch and only a picture. Its branch for short walls is redrawn here for CFP-1."}
  - {what: "The hoops of the DCM walls, 8 mm at 65 mm by Eurocode 8", why: "The behaviour factor, the periods and the size of the confined core are not in the text."}
  - {what: The steel that ACI 318-11 would need, why: "The paper gives the result without its loads or factors, and that edition is not implemented."}

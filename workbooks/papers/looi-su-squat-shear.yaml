wallbook: 1
title: "Looi and Su: shear capacity of rectangular squat walls"
template: appendix
detail: {walls: [ALR-0.2, ALR-0.2 by the codes, ALR-0.3 by the codes, ALR-0.4 by the codes]}
notes: |
  This appendix recalculates Looi and Su, “Predictive seismic shear capacity model of rectangular
  squat RC shear walls in flexural and shear zones”: Table 2, the coefficient charts of Fig. 2, and
  the codes and models of sections 2 and 3 on the paper’s three walls.

  The Zone S strengths of Table 2 come out. Its flexural strengths do not: with the ACI 318 stress
  block they are 21 to 35 % lower. That matters, because it would move two of the three walls into
  Zone F. The model is therefore worked with the paper’s own $V_f$, and its zones are not scored.

  The paper prints no code or model strengths for these walls, so the comparisons have nothing
  published beside them. They use measured material strengths.

methods:
  - id: test-over-model
    title: The test against the Zone S model
    source: Looi and Su, Table 2
    kind: analysis
    results: [v_ratio_test, test_ratio]
    steps:
      - {use: looi-su-zone-s, take: [d, v_ratio_S]}
      - {let: v_ratio_test, show: v_test/f'_c, is: V_test / (t_w * d * f_c), about: Normalised stress in the test, ref: Table 2}
      - {let: test_ratio, show: v_test/v_S, is: v_ratio_test / v_ratio_S, about: Test over model, ref: Table 2}

defaults:
  length: 800 mm
  thickness: 80 mm
  height: 800 mm
  shear_span: 950 mm
  vertical: {diameter: 10 mm, spacing: 100 mm, layers: 2, fy: 601 MPa}
  horizontal: {ratio: 1.4 %, fy: 289 MPa}
  assumed:
    vertical.spacing: Sixteen bars, which Table 2 rounds to 2 % and the authors’ paper on axial collapse to 1.96 %

walls:
  - id: ALR-0.2
    tags: {status: calculated}
    concrete: &concrete-2 {fc: 27.6 MPa}
    loads: &load-2 [{id: test, axial_ratio: 0.22}]
    test: &test-2 {peak_shear: 245 kN}
    run:
      - use: flexure
        expect:
          M_n:
            value: 310 kN*m
            ref: Table 2
            ours: 246.2 kN*m
            note: >-
              The paper prints neither its bar positions nor its stress block. Eight even pairs of bars change our
              value by under 1 %; the much stronger Kotsovos block gives 316 kN·m.
          V_f: {value: 326.3 kN, ref: Table 2, ours: 259.2 kN, note: It follows from the moment.}
      - use: looi-su-shear
        given: {V_f: {value: 326.3 kN, reason: "From Table 2, as we cannot reproduce it"}}
        expect:
          span_ratio: {value: 1.48, ref: Table 2}
          A: {value: 0.159, ref: Table 2}
          B: {value: 0.178, ref: Table 2}
          C: {value: 0.204, ref: Table 2}
          omega_v: {value: 0.43, ref: Table 2}
          omega_h: {value: 0.15, ref: Table 2}
          v_ratio_S: {value: 0.161, ref: Table 2}
      - use: test-over-model
        expect:
          v_ratio_test: {value: 0.173, ref: Table 2}
          test_ratio: {value: 1.07, ref: Table 2}
  - id: ALR-0.3
    tags: {status: calculated}
    concrete: &concrete-3 {fc: 28.0 MPa}
    loads: &load-3 [{id: test, axial_ratio: 0.38}]
    test: &test-3 {peak_shear: 255 kN}
    run:
      - use: flexure
        expect:
          M_n:
            value: 335 kN*m
            ref: Table 2
            ours: 244.4 kN*m
            note: >-
              The paper prints neither its bar positions nor its stress block. Eight even pairs of bars change our
              value by under 1 %; the much stronger Kotsovos block gives 354 kN·m.
          V_f: {value: 352.6 kN, ref: Table 2, ours: 257.2 kN, note: It follows from the moment.}
      - use: looi-su-shear
        given: {V_f: {value: 352.6 kN, reason: "From Table 2, as we cannot reproduce it"}}
        expect:
          span_ratio: {value: 1.48, ref: Table 2}
          A: {value: 0.159, ref: Table 2}
          B: {value: 0.178, ref: Table 2}
          C: {value: 0.204, ref: Table 2}
          omega_v: {value: 0.42, ref: Table 2}
          omega_h:
            value: 0.15
            ref: Table 2
            ours: 0.1445
            assumed: the horizontal steel ratio, which the paper prints only to two figures
            note: Any ratio from 1.41 % up gives the printed value, and Kim (2021) lists 1.44 % for these walls.
          v_ratio_S: {value: 0.183, ref: Table 2}
      - use: test-over-model
        expect:
          v_ratio_test: {value: 0.178, ref: Table 2}
          test_ratio: {value: 0.97, ref: Table 2}
  - id: ALR-0.4
    tags: {status: calculated}
    concrete: &concrete-4 {fc: 29.1 MPa}
    loads: &load-4 [{id: test, axial_ratio: 0.42}]
    test: &test-4 {peak_shear: 256 kN}
    run:
      - use: flexure
        expect:
          M_n:
            value: 380 kN*m
            ref: Table 2
            ours: 246.0 kN*m
            note: >-
              The paper prints neither its bar positions nor its stress block. Eight even pairs of bars change our
              value by under 1 %; the much stronger Kotsovos block gives 368 kN·m.
          V_f: {value: 400.0 kN, ref: Table 2, ours: 259.0 kN, note: It follows from the moment.}
      - use: looi-su-shear
        given: {V_f: {value: 400.0 kN, reason: "From Table 2, as we cannot reproduce it"}}
        expect:
          span_ratio: {value: 1.48, ref: Table 2}
          A: {value: 0.159, ref: Table 2}
          B: {value: 0.178, ref: Table 2}
          C: {value: 0.204, ref: Table 2}
          omega_v: {value: 0.41, ref: Table 2}
          omega_h: {value: 0.14, ref: Table 2}
          v_ratio_S: {value: 0.186, ref: Table 2}
      - use: test-over-model
        expect:
          v_ratio_test: {value: 0.171, ref: Table 2}
          test_ratio: {value: 0.92, ref: Table 2}
  # The same walls again, so that their comparisons print without all their steps.
  - id: ALR-0.2 by the codes
    concrete: *concrete-2
    loads: *load-2
    test: *test-2
    run:
      - title: The codes and models of sections 2 and 3
        compare: &models
          - {use: looi-su-shear, label: "Looi and Su, our flexure"}
          - {use: aci318-14-shear, label: "ACI 318-14, detailed"}
          - {use: aci318-14-shear, label: "ACI 318-14, special", options: {special: true}}
          - {use: nzs3101-shear, label: NZS 3101, options: {plastic_region: false}}
          - {use: csa-a23-14-shear, label: CSA A23.3-14, options: {moderately_ductile: true}}
          - {use: jgj3-shear, label: JGJ 3-2010, options: {strengths: test}}
          - {use: krolicki-shear, label: "Krolicki, low ductility", options: {ductility: low}}
          - {use: krolicki-shear, label: "Krolicki, high ductility", options: {ductility: high}}
          - {use: gulec-whittaker-shear, label: Gulec and Whittaker}
          - {use: sanchez-alcocer-shear, label: Sánchez and Alcocer}
  - id: ALR-0.3 by the codes
    concrete: *concrete-3
    loads: *load-3
    test: *test-3
    run:
      - {title: The codes and models of sections 2 and 3, compare: *models}
  - id: ALR-0.4 by the codes
    concrete: *concrete-4
    loads: *load-4
    test: *test-4
    run:
      - {title: The codes and models of sections 2 and 3, compare: *models}

tables:
  - title: "Table 2, rebuilt: flexure"
    walls: &walls [ALR-0.2, ALR-0.3, ALR-0.4]
    columns:
      - f_c
      - {value: M_n, of: flexure, unit: kN*m}
      - {value: M_n, of: flexure, unit: kN*m, published: true}
      - {value: V_f, of: flexure, unit: kN}
      - {value: V_f, of: flexure, unit: kN, published: true}
  - title: "Table 2, rebuilt: the terms of Eq. 8"
    walls: *walls
    notes: The table prints $A$, $B$ and $C$ as 0.159, 0.178 and 0.204 for all three walls.
    columns:
      - ALR
      - {value: A, of: looi-su-shear}
      - {value: B, of: looi-su-shear}
      - {value: C, of: looi-su-shear}
      - {value: omega_v, of: looi-su-shear}
      - {value: omega_v, of: looi-su-shear, published: true}
      - {value: omega_h, of: looi-su-shear}
      - {value: omega_h, of: looi-su-shear, published: true}
  - title: "Table 2, rebuilt: the model against the tests"
    walls: *walls
    columns:
      - V_test
      - {value: v_ratio_test, of: test-over-model}
      - {value: v_ratio_test, of: test-over-model, published: true}
      - {value: v_ratio_S, of: looi-su-shear}
      - {value: v_ratio_S, of: looi-su-shear, published: true}
      - {value: test_ratio, of: test-over-model}
      - {value: test_ratio, of: test-over-model, published: true}

statistics:
  - {title: The model against the tests of Table 2, walls: *walls, methods: [looi-su-shear]}

not_reproducible:
  - {what: "Table 1 and Fig. 1, 3, 4 and 5", why: "They rest on a database of 183 walls that the paper does not print, and the figures are only pictures."}
  - {what: Fig. 2, why: "It is redrawn here from Eq. 8 and 9, but the original is only a picture, so the two cannot be compared."}

wallbook: 1
title: "Kim (2021), chapters 5 and 6: the parametric figures"
template: appendix
detail: {walls: [A, B]}
notes: |
  Chapters 5 and 6 of S.-H. Kim’s thesis (Seoul National University, 2021) reach each design equation by simplifying
  a fuller one, and plot the two together. Those figures are drawn again here from the equations, at values within the
  ranges that the text states. The originals are pictures, so only the numbers quoted in the text can be compared.

  The walls are invented: A serves chapter 5 and B chapter 6. Both are rectangular, with evenly spread steel and a shear
  span of twice the length. Load N0 has no axial force, and N20 an axial load ratio of 0.2. The fuller equation of each
  figure is worked once before it is drawn.

defaults:
  length: 2000 mm
  thickness: 200 mm
  height: 4000 mm
  concrete: {fc: 50 MPa}
  vertical: {ratio: 1 %, fy: 400 MPa}
  horizontal: {ratio: 0.25 %, fy: 400 MPa}
  loads: [{id: N0, axial_ratio: 0}]

methods:
  - id: compression-depth
    title: Depth of the compression zone
    source: Kim (2021), Eq. 5-11 to 5-16
    kind: research
    options:
      equation:
        default: full
        choices: [full, series, fixed, fitted]
        words: {full: full solution, series: series expansion, fixed: series with fixed ratios, fitted: fitted curve}
      chi: 0
    results: [depth]
    steps:
      - {let: rho_avg, is: A_s / A_g, about: Ratio of all vertical steel, ref: Eq. 5-10}
      - {let: n, about: Modular ratio, ref: Eq. 5-10, cases: [{when: equation == 'fixed', is: 8}, {is: E_sv * 0.002 / (2 * f_c)}]}
      - {let: psi, about: Ratio of strengths, ref: Eq. 5-10, cases: [{when: equation == 'fixed', is: 0.05}, {is: f_c / f_y}]}
      - {let: A, is: n * (rho_avg + ALR * psi), about: Half the linear term, ref: Eq. 5-10}
      - {let: B, is: n * (rho_avg * (1 + chi) + 2 * ALR * psi), about: The constant term, ref: Eq. 5-10}
      - {use: kim-compression-depth, when: equation == 'fitted'}
      - let: depth
        show: c/l_w
        about: Depth over length
        cases:
          - {when: equation == 'full', is: sqrt(A^2 + B) - A, ref: Eq. 5-11}
          - {when: equation == 'fitted', is: c_over_l_w, ref: Eq. 5-16}
          - {is: (B + 1 / 16) / (2 * (A + 1 / 4)), ref: "Eq. 5-14, 5-15"}

  - id: against-kds
    title: The concrete coefficient beside the Korean code’s
    source: Kim (2021), §5.5
    kind: research
    steps:
      - use: kim-shear
      - let: alpha_KDS
        about: The code’s coefficient, as the thesis quotes it
        ref: §5.5
        cases: [{when: ALR == 0, is: 1 / 6}, {when: ALR == 0.2, is: 0.30}]
      - {let: ratio, show: alpha_c/alpha_KDS, is: alpha_c / alpha_KDS, about: Model over code, ref: §5.5}

  - id: shear-share
    title: Share of shear in the hinge’s deformation
    source: Kim (2021), Eq. 6-30, 6-35 and 6-37
    kind: research
    options:
      s_be: 1
      fitted: {default: true, words: {true: fitted straight line, false: full equation}}
    steps:
      - {let: r, is: a_v / l_w, about: Aspect ratio, ref: Eq. 6-29}
      - use: kim-hinge-shape
      - let: share
        show: c_v
        about: Share of shear, as plotted
        cases:
          - {when: fitted, is: c_v, ref: Eq. 6-35}
          - is: (0.8 * (1 - 0.3 * s_be) - 0.8 * (r - 0.4) * eps_yv / (2 % * r)) / (0.6 * r * s_be - 0.48 * s_be + 0.8)
            about: at a plastic rotation of 2 %
            ref: Eq. 6-30

  - id: concrete-loss
    title: Loss of the concrete’s strength in diagonal tension
    source: Kim (2021), Eq. 6-39, 6-43 and 6-45
    kind: research
    options:
      c_1: 1.25
      depth: {default: 0.25, show: c/l_w}
      simplified: &simplified {default: false, words: {true: simplified equation, false: full equation}}
    steps:
      - {let: k, show: phi l_w, is: c_1 * rotation + 2 * eps_yv, about: Curvature times length, ref: Eq. 6-38}
      - {let: m, is: sqrt(0.2 * sqrt_mpa(f_c) / f_c), about: Root of tensile over compressive strength, ref: §6.3.1}
      - {let: v_c0, is: 0.2 * cot(15 deg) * depth * sqrt_mpa(f_c), unit: MPa, about: Stress before yield, ref: "Eq. 5-4a, 5-5a"}
      - let: v_web
        about: Stress carried by the web
        unit: MPa
        cases:
          - {when: simplified, is: v_c0 * 0.002 / (depth * k), about: with the length that the printed equation lacks, ref: Eq. 6-39b}
          - {is: 1.38e-3 * m * f_c / k, ref: Eq. 6-39a}
      - {let: v_flange, is: "max(1 - 75 * k, 0) * f_c", unit: MPa, about: Stress carried by a flange, ref: Eq. 6-39c}
      - let: eta
        about: Share of the concrete’s strength that is left, with no confinement
        cases:
          - {when: simplified, is: "max(1 - 125 * c_1 * rotation / (1 / depth - 1.5), 0.2)", ref: Eq. 6-45}
          - {is: "min(0.002 / (depth * k), 1)", ref: Eq. 6-43}

  - id: crushing-loss
    title: Loss of the web’s crushing strength
    source: Kim (2021), Eq. 6-51 and 6-53
    kind: research
    options: {c_v: 0.5, beta_c: 0.20, simplified: *simplified}
    steps:
      - let: eta
        about: Share of the crushing strength that is left
        cases:
          - {when: simplified, is: "max(1 - 70 * a_v / l_w * c_v * rotation, 0.2)", ref: Eq. 6-53}
          - {is: 1 / (1 + 700 * a_v / l_w * beta_c * c_v * rotation), ref: Eq. 6-51}

walls:
  - id: A
    loads: [{id: N0, axial_ratio: 0}, {id: N20, axial_ratio: 0.2}]
    run:
      - text: >-
          The concrete’s strength rests on the depth of the compression zone. The thesis plots its three approximations against
          the full solution for random walls; here they follow one wall as its steel grows. Eq. 5-6 gives this concrete a modular
          ratio of 4, where Eq. 5-15 and 5-16 assume 8 and the text allows 6 to 10, which sets those two apart.
      - compression-depth
      - title: "After Fig. 5-5: no axial load"
        sweep: vertical.ratio
        from: 0.25 %
        to: 6 %
        load: N0
        methods: &depths
          - {use: compression-depth, label: Eq. 5-11}
          - {use: compression-depth, label: Eq. 5-14, options: {equation: series}}
          - {use: compression-depth, label: Eq. 5-15, options: {equation: fixed}}
          - {use: compression-depth, label: Eq. 5-16, options: {equation: fitted}}
        plot: [depth]
      - {title: "After Fig. 5-5: axial load ratio 0.2", sweep: vertical.ratio, from: 0.25 %, to: 6 %, load: N20, methods: *depths, plot: [depth]}
      - text: The resulting coefficient grows with the steel and the axial load until it meets its cap.
      - title: Eq. 5-19a across the range of the tests
        sweep: vertical.ratio
        from: 0.25 %
        to: 3.5 %
        family: {sweep: axial_ratio, values: [0, 0.1, 0.2, 0.3]}
        methods: [kim-shear]
        plot: [alpha_c]
      - text: >-
          The Korean code’s ordinary and seismic equations follow, as a stress on the whole web. The ordinary one acts
          on 0.8 of the length and, unlike Eq. 5-34, has no floor, so it lies lower here than the coefficients quoted in §5.5.
      - title: "After Fig. 5-10: KDS 14 20 22 and 14 20 80"
        sweep: height
        from: 1 m
        to: 6 m
        family: {sweep: axial_ratio, values: [0, 0.2]}
        methods:
          - {use: kds-shear, label: Ordinary}
          - {use: kds-shear, label: Seismic, options: {special: true}}
        plot: [V_c / (sqrt_mpa(f_c) * l_w * t_w)]

  - id: B
    loads: [{id: N0, axial_ratio: 0, rotation: 0.005}]
    run:
      - text: A straight line stands in for the share of the hinge’s deformation that is shear.
      - {use: shear-share, options: {fitted: false}}
      - title: "After Fig. 6-6: share of shear"
        sweep: shear_span
        from: 1600 mm
        to: 5000 mm
        points: 18
        methods:
          - {use: shear-share, label: "Eq. 6-30, stress level 0.5", options: {s_be: 0.5, fitted: false}}
          - {use: shear-share, label: "Eq. 6-31, stress level 0.5", options: {s_be: 0.5}}
          - {use: shear-share, label: "Eq. 6-30, stress level 1", options: {fitted: false}}
          - {use: shear-share, label: "Eq. 6-31, stress level 1"}
        plot: [share]
      - text: >-
          As the hinge rotates, the web’s concrete loses strength slowly and a flange loses all of it early, which is why the
          model leaves the flange out. Unless a label says otherwise, $c_1$ is 1.25 and the compression zone is a quarter of the length.
      - concrete-loss
      - title: "After Fig. 6-7: stress carried by the web"
        sweep: rotation
        from: 0
        to: 0.04
        family: {sweep: concrete.fc, values: [20 MPa, 100 MPa]}
        methods:
          - {use: concrete-loss, label: Eq. 6-39a}
          - {use: concrete-loss, label: Eq. 6-39b, options: {simplified: true}}
        plot: [v_web]
      - title: "After Fig. 6-8: stress carried by a flange"
        sweep: rotation
        from: 0
        to: 0.015
        points: 31
        family: {sweep: concrete.fc, values: [20 MPa, 50 MPa, 100 MPa]}
        methods: [{use: concrete-loss, label: Eq. 6-39c}]
        plot: [v_flange]
      - text: Each mechanism’s curve is then replaced by a secant that stops at a fifth of the strength.
      - title: "After Fig. 6-9: strength left in diagonal tension"
        sweep: rotation
        from: 0
        to: 0.03
        points: 31
        methods:
          - {use: concrete-loss, label: "Eq. 6-43, depth 0.25"}
          - {use: concrete-loss, label: "Eq. 6-45, depth 0.25", options: {simplified: true}}
          - {use: concrete-loss, label: "Eq. 6-43, depth 0.5", options: {depth: 0.5}}
          - {use: concrete-loss, label: "Eq. 6-45, depth 0.5", options: {depth: 0.5, simplified: true}}
        plot: [eta]
      - crushing-loss
      - title: "After Fig. 6-11: strength left in web crushing, with half the deformation in shear"
        sweep: rotation
        from: 0
        to: 0.04
        family: {sweep: shear_span, values: [1 m, 5 m]}
        methods:
          - {use: crushing-loss, label: "Eq. 6-51, 0.20"}
          - {use: crushing-loss, label: "Eq. 6-51, 0.16", options: {beta_c: 0.16}}
          - {use: crushing-loss, label: Eq. 6-53, options: {simplified: true}}
        plot: [eta]

  - id: 0.5%-plain
    vertical: {ratio: 0.5 %}
    run: [{use: against-kds, expect: {alpha_c: {value: 0.12, ref: §5.5}, ratio: {value: 0.72, ref: §5.5}}}]
  - id: 1.35%-plain
    vertical: {ratio: 1.35 %}
    run: [{use: against-kds, expect: {alpha_c: {value: 0.1667, ref: §5.5}}}]
  - id: 2%-plain
    vertical: {ratio: 2 %}
    run: [{use: against-kds, expect: {alpha_c: {value: 0.19, ref: §5.5}, ratio: {value: 1.14, ref: §5.5}}}]
  - id: 0.5%-loaded
    vertical: {ratio: 0.5 %}
    loads: &loaded [{id: N20, axial_ratio: 0.2}]
    run: [{use: against-kds, expect: {alpha_c: {value: 0.26, ref: §5.5}, ratio: {value: 0.87, ref: §5.5}}}]
  - id: 1.11%-loaded
    vertical: {ratio: 1.11 %}
    loads: *loaded
    run: [{use: against-kds, expect: {alpha_c: {value: 0.30, ref: §5.5}}}]
  - id: 2%-loaded
    vertical: {ratio: 2 %}
    loads: *loaded
    run: [{use: against-kds, expect: {alpha_c: {value: 0.33, ref: §5.5}, ratio: {value: 1.10, ref: §5.5}}}]

  - id: shortest
    shear_span: 1600 mm
    run:
      - use: shear-share
        options: {s_be: 0.5}
        expect:
          c_v: {value: 0.75, ours: 0.7230, ref: §6.3.2, assumed: The corner of the stated range, note: "Ours is 4 % lower. The text seems to round the upper end of the range outwards."}
          c_1: {value: 0.70, ours: 0.6925, ref: §6.3.2, assumed: The corner of the stated range, note: "Ours is 1 % lower. The text gives a round lower end for the range; an aspect ratio of 1 takes it down to 0.66."}
  - id: tallest
    shear_span: 5000 mm
    run:
      - use: shear-share
        expect:
          c_v: {value: 0.25, ours: 0.2750, ref: §6.3.2, assumed: The corner of the stated range, note: "Ours is 10 % higher. The text seems to round the lower end of the range outwards."}
          c_1: {value: 1.05, ours: 1.079, ref: §6.3.2, assumed: The corner of the stated range, note: "Ours is 3 % higher. The text gives a round upper end for the range, and no working."}
  - id: yielding-ends
    run: [{use: shear-share, options: {s_be: 1.5}, expect: {c_1: {value: 1.25, ref: Eq. 6-38}}}]

tables:
  - title: The concrete coefficient in §5.5
    walls: [0.5%-plain, 1.35%-plain, 2%-plain, 0.5%-loaded, 1.11%-loaded, 2%-loaded]
    columns:
      - rho_v
      - ALR
      - {value: alpha_c, of: against-kds}
      - {value: alpha_c, of: against-kds, published: true}
      - {value: ratio, of: against-kds}
      - {value: ratio, of: against-kds, published: true}

not_reproducible:
  - {what: "The curves and points of Fig. 5-5, 5-10, 6-6 to 6-9 and 6-11", why: "They exist only as pictures. They are redrawn from the equations, not compared."}
  - {what: "Fig. 5-6, 5-8, 5-9 and 6-4, and the statistics of 252 tests", why: The dimensions of those walls are not printed.}

wallbook: 1
title: "Kim (2021), §7.3.2: the design tables from their equations"
template: appendix
detail: {walls: [s0.5-r2]}
notes: |
  Tables 7-2 and 7-3 of S.-H. Kim’s thesis (Seoul National University, 2021) condense the model of strength loss into
  rotations and shear strains for a few aspect ratios $r$ and stress levels $s_be$, with $k_c$ = 1. Each row is worked
  here from Eq. 6-35, 6-37 and 7-6 to 7-11. Its name gives $s_be$ and $r$; 1.5 stands for any $s_be$ above 1.

  The wall is invented, and only its aspect ratio enters. The tables are rounded more coarsely than their digits
  suggest, which accounts for most of the differences. Rows with $s_be$ up to 1 and $r$ above 2.5 lie beyond the fit
  of Eq. 6-31, and are marked out of range. The floor on $c_v$ was inferred from row s1-r4, so that row does not test it.

defaults:
  length: 2 m
  thickness: 200 mm
  assumed: {length: Only its ratio to the shear span enters, thickness: No result depends on it}

methods:
  - id: table-row
    title: One row of Tables 7-2 and 7-3
    source: Kim (2021), §7.3.2
    about: The rotations and strains of the model for $k_c$ = 1. Those at the start of the loss are for a unit margin, as the tables give them.
    kind: research
    basis: paper
    options:
      s_be: {required: true, about: Stress level of the compressed boundary bars}
    steps:
      - {let: r, is: a_v / l_w, about: "Aspect ratio, which the thesis calls $a$", ref: Eq. 6-29}
      - use: kim-hinge-shape
      - heading: Plastic rotations
      - {let: a_dt, show: a_dt/omega_1, is: 1 / (125 * c_1), about: Start of the loss in diagonal tension, ref: Eq. 7-6a}
      - {let: b_dt, is: 0.8 / (125 * c_1), about: Residual strength in diagonal tension, ref: Eq. 7-9}
      - {let: a_wc, show: a_wc/omega_2, is: 1 / (70 * r * c_v), about: Start of the loss in web crushing, ref: Eq. 7-8a}
      - {let: b_wc, is: 0.8 / (70 * r * c_v), about: Residual strength in web crushing, ref: Eq. 7-10}
      - heading: Plastic shear strains
      - {let: g, is: 1.25 * r * c_v, about: Shear strain for a unit of rotation, ref: Eq. 7-11}
      - {let: gamma_a_dt, show: "gamma_a,dt/omega_1", is: g * a_dt, about: Start of the loss in diagonal tension, ref: Eq. 7-12a}
      - {let: gamma_b_dt, is: g * b_dt, about: Residual strength in diagonal tension, ref: Eq. 7-12b}
      - {let: gamma_a_wc, show: "gamma_a,wc/omega_2", is: g * a_wc, about: Start of the loss in web crushing, ref: Eq. 7-12c}
      - {let: gamma_b_wc, is: g * b_wc, about: Residual strength in web crushing, ref: Eq. 7-12d}

walls:
  - id: s0.5-r1
    shear_span: 2 m
    run:
      - use: table-row
        options: {s_be: 0.5}
        expect:
          a_dt: {value: 0.012, ref: Table 7-2}
          b_dt: {value: 0.0100, ours: 0.009752, ref: Table 7-2, note: "Ours is 2 % lower. The table rounds to the nearest 0.0005."}
  - id: s0.5-r2
    shear_span: 4 m
    run:
      - use: table-row
        options: {s_be: 0.5}
        expect:
          a_dt: {value: 0.010, ref: Table 7-2}
          b_dt: {value: 0.0080, ours: 0.008111, ref: Table 7-2, note: "Ours is 1 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          a_wc: {value: 0.015, ours: 0.01443, ref: Table 7-2, note: "Ours is 4 % lower. The table seems to round up to a multiple of 0.005."}
          b_wc: {value: 0.0120, ours: 0.01154, ref: Table 7-2, note: "Ours is 4 % lower. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0120, ours: 0.01255, ref: Table 7-3, note: "Ours is 5 % higher. The table seems to round down."}
          gamma_b_dt: {value: 0.0010, ours: 0.01004, ref: Table 7-3, note: "Ours is ten times as much. The table misprints 0.0100."}
  - id: s0.5-r3
    shear_span: 6 m
    tags: {status: out-of-range}
    run:
      - use: table-row
        options: {s_be: 0.5}
        expect:
          a_dt: {value: 0.008, ref: Table 7-2}
          b_dt: {value: 0.0065, ours: 0.006385, ref: Table 7-2, note: "Ours is 2 % lower. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0090, ours: 0.009128, ref: Table 7-3, note: "Ours is 1 % higher. The table rounds to the nearest 0.0005."}
          gamma_b_dt: {value: 0.0070, ours: 0.007302, ref: Table 7-3, note: "Ours is 4 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
  - id: s0.5-r4
    shear_span: 8 m
    tags: {status: out-of-range}
    run:
      - use: table-row
        options: {s_be: 0.5}
        expect:
          a_dt: {value: 0.006, ours: 0.006508, ref: Table 7-2, note: "Ours is 8 % higher. The table seems to round down."}
          b_dt: {value: 0.0050, ours: 0.005207, ref: Table 7-2, note: "Ours is 4 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0030, ours: 0.003742, ref: Table 7-3, note: "Ours is 25 % higher. This row also stands for any greater $r$, and repeats the table’s least values."}
          gamma_b_dt: {value: 0.0025, ours: 0.002994, ref: Table 7-3, note: "Ours is 20 % higher. This row also stands for any greater $r$, and repeats the table’s least values."}
  - id: s1-r1
    shear_span: 2 m
    run:
      - use: table-row
        options: {s_be: 1}
        expect:
          a_dt: {value: 0.009, ref: Table 7-2}
          b_dt: {value: 0.0070, ref: Table 7-2}
          a_wc: {value: 0.025, ours: 0.02551, ref: Table 7-2, note: "Ours is 2 % higher. The table uses the 0.014 of Eq. 7-8a for 1/70."}
          b_wc: {value: 0.0200, ours: 0.02041, ref: Table 7-2, note: "Ours is 2 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
  - id: s1-r2
    shear_span: 4 m
    run:
      - use: table-row
        options: {s_be: 1}
        expect:
          a_dt: {value: 0.008, ref: Table 7-2}
          b_dt: {value: 0.0065, ref: Table 7-2}
          a_wc: {value: 0.020, ours: 0.01931, ref: Table 7-2, note: "Ours is 3 % lower. The table seems to round up to a multiple of 0.005."}
          b_wc: {value: 0.0160, ours: 0.01544, ref: Table 7-2, note: "Ours is 3 % lower. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0070, ours: 0.007517, ref: Table 7-3, note: "Ours is 7 % higher. The table seems to round down."}
          gamma_b_dt: {value: 0.0055, ours: 0.006014, ref: Table 7-3, note: "Ours is 9 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
  - id: s1-r3
    shear_span: 6 m
    tags: {status: out-of-range}
    run:
      - use: table-row
        options: {s_be: 1}
        expect:
          a_dt: {value: 0.007, ref: Table 7-2}
          b_dt: {value: 0.0055, ours: 0.005411, ref: Table 7-2, note: "Ours is 2 % lower. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0045, ours: 0.004566, ref: Table 7-3, note: "Ours is 1 % higher. The table rounds to the nearest 0.0005."}
          gamma_b_dt: {value: 0.0035, ours: 0.003653, ref: Table 7-3, note: "Ours is 4 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
  - id: s1-r4
    shear_span: 8 m
    tags: {status: out-of-range}
    run:
      - use: table-row
        options: {s_be: 1}
        expect:
          a_dt: {value: 0.006, ref: Table 7-2, fitted: "The floor on $c_v$, inferred from this row"}
          b_dt: {value: 0.0050, ours: 0.005120, ref: Table 7-2, note: "Ours is 2 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0030, ours: 0.003200, ref: Table 7-3, note: "Ours is 7 % higher. The table rounds to the nearest 0.0005."}
          gamma_b_dt: {value: 0.0025, ours: 0.002560, ref: Table 7-3, note: "Ours is 2 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
  - id: s1.5-r2
    shear_span: 4 m
    run:
      - use: table-row
        options: {s_be: 1.5}
        expect:
          a_dt: {value: 0.006, ref: Table 7-2}
          b_dt: {value: 0.0050, ours: 0.005120, ref: Table 7-2, note: "Ours is 2 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          a_wc: {value: 0.035, ours: 0.03571, ref: Table 7-2, note: "Ours is 2 % higher. The table uses the 0.014 of Eq. 7-8a for 1/70."}
          b_wc: {value: 0.0280, ours: 0.02857, ref: Table 7-2, note: "Ours is 2 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_dt: {value: 0.0030, ours: 0.003200, ref: Table 7-3, note: "Ours is 7 % higher. The table rounds to the nearest 0.0005."}
          gamma_b_dt: {value: 0.0025, ours: 0.002560, ref: Table 7-3, note: "Ours is 2 % higher. The table has 0.8 of its own rounded multiplier, to the nearest 0.0005."}
          gamma_a_wc: {value: 0.018, ref: Table 7-3}
          gamma_b_wc: {value: 0.0140, ours: 0.01429, ref: Table 7-3, note: "Ours is 2 % higher. Eq. 7-12d rounds it to 0.014."}

tables:
  - title: "Table 7-2, rebuilt: rotations in diagonal tension"
    walls: [s0.5-r1, s0.5-r2, s0.5-r3, s0.5-r4, s1-r1, s1-r2, s1-r3, s1-r4, s1.5-r2]
    columns:
      - s_be
      - r
      - c_v
      - a_dt
      - {value: a_dt, published: true}
      - b_dt
      - {value: b_dt, published: true}
  - title: "Table 7-2, rebuilt: rotations in web crushing"
    walls: [s0.5-r2, s1-r1, s1-r2, s1.5-r2]
    columns:
      - s_be
      - r
      - c_v
      - a_wc
      - {value: a_wc, published: true}
      - b_wc
      - {value: b_wc, published: true}
  - title: "Table 7-3, rebuilt: strains in diagonal tension"
    walls: [s0.5-r2, s0.5-r3, s0.5-r4, s1-r2, s1-r3, s1-r4, s1.5-r2]
    columns:
      - s_be
      - r
      - c_v
      - gamma_a_dt
      - {value: gamma_a_dt, published: true}
      - gamma_b_dt
      - {value: gamma_b_dt, published: true}
  - title: "Table 7-3, rebuilt: strains in web crushing"
    walls: [s1.5-r2]
    notes: These depend on neither $s_be$ nor $r$.
    columns:
      - s_be
      - r
      - c_v
      - gamma_a_wc
      - {value: gamma_a_wc, published: true}
      - gamma_b_wc
      - {value: gamma_b_wc, published: true}

not_reproducible:
  - {what: The first web-crushing row of Table 7-2, why: Its values are missing from the text consulted.}

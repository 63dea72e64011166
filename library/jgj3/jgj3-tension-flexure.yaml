id: jgj3-tension-flexure
title: Flexure with axial tension, JGJ 3-2010
short_title: JGJ 3 flexure with tension
notation: jgj
source: JGJ 3-2010, §7.2.9, as quoted by Cheng, Ji, Henry and Xu (2019), Eq. 7 to 9
kind: code
for: flexure
basis: as-quoted
for_cores: biaxial
about: >-
  Checks a symmetric rectangular wall in tension against a straight line between its strengths in pure tension and
  pure bending.
not_covered: >-
  Compression, unsymmetric steel, a full check of a minor moment, shear and sliding, crack widths, the seismic
  adjustment of the resistance, detailing and lightweight concrete.
results: [N_0, M_0, M_n]
strength: {nominal: M_nom, design: M_R}
steps:
  - use: jgj3-materials
  - use: bars-fit
  - {applies: N_u <= 0, about: The wall is not in compression, ref: Cheng Eq. 7}
  - {applies: symmetric, about: The steel is symmetric, ref: Cheng Eq. 8}
  - {applies: has_boundary, about: There is boundary steel, ref: Cheng Eq. 9}
  - {applies: t_be == t_w, about: The section is rectangular, ref: Cheng §4.2}
  - {use: jgj3-steel-strength, with: {f_yk: f_ybe_t}, take: {f_ybd: f_yd}}
  - {use: jgj3-steel-strength, with: {f_yk: f_yv}, take: {f_ywd: f_yd}}
  - departure: >-
      Cheng et al. do not say where the effective depth ends. It is taken to the centroid of the boundary steel.
  - use: jgj3-depth
  - {let: N_0, is: 2 * f_ybd * A_sbe_t + f_ywd * A_sw, about: Strength in pure tension, ref: Cheng Eq. 8}
  - let: M_0
    is: (f_ybd * A_sbe_t + f_ywd * A_sw / 2) * (h_w0 - d_c)
    about: Strength in pure bending
    ref: Cheng Eq. 9
  - {let: T, is: "max(-N_u, 0)", about: Axial tension, ref: Cheng Eq. 7}
  - let: M_n
    about: Flexural strength at this tension
    ref: Cheng Eq. 7
    cases:
      - {when: T >= N_0, is: 0 kN*m, about: the tension alone takes all the steel}
      - {is: M_0 * (1 - T / N_0)}
  - when: strengths == 'design'
    steps:
      - let: M_R
        is: M_n
        about: Design resistance, since the strengths already hold the material factors
        ref: Cheng Eq. 7
      - {check: T <= N_0, id: axial-tension, about: Axial tension, ref: Cheng Eq. 8}
      - {check: abs(M_u) <= M_R, id: flexural-strength, about: Flexural resistance, ref: Cheng Eq. 7}
      - when: has(M_u_minor) and M_u_minor != 0
        quiet: true
        steps:
          - let: M_across
            is: max(N_0 - T, 0) * t_w / 2
            about: Most that the steel left by the tension resists across the wall
            ref: Statics
          - {use: minor-moment-bound, with: {M_R_major: M_R, M_R_minor: M_across}}
    otherwise:
      - {let: M_nom, is: M_n, about: "Nominal strength, since the strengths hold no material factors", ref: Cheng Eq. 7}
      # A check that held would read as a pass, so each is made only where it fails.
      - check: T <= N_0
        id: axial-tension
        when: T > N_0
        quiet: true
        about: Axial tension, with no safety factor
        ref: Cheng Eq. 8
      - check: abs(M_u) <= M_n
        id: flexural-strength
        when: has(M_u) and abs(M_u) > M_n
        quiet: true
        about: Moment, with no safety factor
        ref: Cheng Eq. 7
  - when: N_0 > 0
    quiet: true
    steps:
      - kernel: interaction_diagram
        with:
          N: N_u
          f_block: f_c
          beta_1: 0.8
          eps_cu: 0.0033
          k_y: (f_ybd * (A_s - A_sw) + f_ywd * A_sw) / (f_y * A_s)
        take: [nominal]
      - figure: >-
          The code’s line on the interaction diagram, with tension negative. The diagram is for comparison
          only: it uses the same strengths, and the stress block of GB 50010 for grades up to C50.
        x: {label: Moment, unit: kN*m}
        y: {label: Axial load, unit: kN}
        series:
          - {label: JGJ 3-2010, points: [[-M_0, 0 kN], [0 kN*m, -N_0], [M_0, 0 kN]], style: line}
          - {label: Plane sections, curve: nominal, style: thin}
          - {label: Loads, loads: [M_u, N_u]}

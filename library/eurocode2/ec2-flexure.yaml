id: ec2-flexure
title: Flexure and axial load, Eurocode 2
short_title: Eurocode 2 flexure
notation: eurocode
source: EN 1992-1-1:2004, 3.1.7 and 6.1
kind: code
for: flexure
for_cores: ec2-biaxial
basis: secondary
about: >-
  Checks that each load lies inside the design interaction diagram, with the rectangular stress block. Where the clear
  height is known, it also checks that the axial load alone does not buckle the wall out of its plane.
not_covered: >-
  A section wholly in compression at its strength, slenderness and imperfections in plane, and lightweight concrete.
results: [c, M_Rd, M_Ed, dc_ratio]
strength: {nominal: M_n, design: M_Rd, demand: M_Ed}
steps:
  - use: reinforced-wall
  - use: ec2-factors
  - {applies: f_c >= 12 MPa, about: Least strength class, ref: EC2 Table 3.1}
  - use: ec2-vertical-steel
  - use: ec2-design-moment
  - when: N_u > 0 and (not has(c) or c > l_w)
    quiet: true
    steps:
      - {use: ec2-axial-resistance, take: [N_Rd]}
  - kernel: section_strength
    about: Nominal moment, with no partial factors
    ref: EC2 6.1
    with: {N: N_u, f_block: eta * f_c, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
    take: [M_n]
    tables: false
  - {let: e_0, is: "max(l_w / 30, 20 mm)", about: Least eccentricity of a compression, ref: EC2 6.1(4)}
  - {let: M_Ed, is: "max(abs(M_u), N_u * e_0)", about: Design moment, ref: EC2 6.1(4)}
  - {check: M_Ed <= M_Rd, id: flexural-strength, about: Flexural resistance, ref: EC2 6.1}
  - when: not symmetric
    quiet: true
    steps:
      - departure: >-
          The code states the least eccentricity for symmetric steel. It is applied here too, in both directions.
      - kernel: section_strength
        about: The same in the other direction, since an unsymmetric wall may need a least moment
        ref: EC2 6.1
        with: {N: N_u, k_y: k_y, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t, reversed: true}
        take: {M_Rd_rev: phi_M_n}
        tables: false
      - check: abs(M_u) >= -M_Rd_rev
        id: least-moment
        when: M_Rd_rev < 0
        quiet: true
        about: Least moment that this axial load needs
        ref: EC2 6.1
      - check: N_u * e_0 <= M_Rd_rev
        id: reversed-eccentricity
        when: abs(M_u) < N_u * e_0
        quiet: true
        about: Least eccentricity in the other direction
        ref: EC2 6.1(4)
  - when: has(M_Ed)
    quiet: true
    steps:
      - use: ec2-uniform-strain
      - kernel: section_dc_ratio
        about: Demand/capacity ratio, the whole load over the point of the design diagram that is in line with it
        ref: EC2 6.1
        with: {N: N_u, M: M_Ed, eps_c2: eps_c2, k_y: k_y, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
        take: [dc_ratio]
      - use: dc-ratio-note
  - kernel: interaction_diagram
    with: {N: N_u, k_y: k_y, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
    take: {design: nominal}
  - kernel: interaction_diagram
    with: {N: N_u, f_block: eta * f_c, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t}
    take: [nominal]
  - figure: >-
      Interaction diagram with every load. A positive moment compresses the start of the wall. The tip, where the
      whole section is in compression, is drawn without the code’s tighter limit on strain and is out of range.
    x: {label: Moment, unit: kN*m}
    y: {label: Axial load, unit: kN}
    series:
      - {label: Design resistance, curve: design}
      - {label: Nominal resistance, curve: nominal, style: thin}
      - {label: Loads, loads: [M_u, N_u]}
      - {label: Governing load, points: [[M_u, N_u]]}
  - when: has(h_u) and N_u > 0 or has(M_u_minor) and M_u_minor != 0
    quiet: true
    steps:
      - heading: Out of plane
      - {use: ec2-least-eccentricity, take: [M_Ed_minor, M_Rd_minor]}
      - when: has(M_u_minor) and M_u_minor != 0
        quiet: true
        steps:
          - {use: minor-moment-bound, with: {M_R_major: M_Rd, M_R_minor: M_Rd_minor}}

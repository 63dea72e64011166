# The resistance across the wall and, where its clear height is known, whether it carries its compression with no minor
# moment. The caller gives f_cd, f_y_max and the stress block.
id: ec2-least-eccentricity
kind: part
for: out-of-plane
inputs: {f_y_max: MPa, gamma_s: number, f_block: MPa, beta_1: number, eps_cu: number, f_cd: MPa}
outputs: [M_Rd_minor, M_Ed_minor]
steps:
  - use: steel-layers
  - use: ec2-materials-across
  - kernel: strength_across
    about: Design resistance across the wall, with all its area and steel at the thickness of the web
    ref: EC2 6.1
    with: {N: N_u, b: A_g / t_w, t: t_w, f_y: f_yd, E_s: E_sv, eps_c2: eps_c2}
    take: {M_Rd_minor: M_n}
    show: {M_Rd_minor: "M_Rd,minor,all"}
    tables: false
  - when: has(h_u) and N_u > 0
    quiet: true
    steps:
      - use: ec2-slenderness
      - {let: n, is: N_u / (A_g * f_cd), about: Relative axial force, ref: EC2 5.8.3.1(1)}
      - {let: omega, is: A_s * f_yd / (A_g * f_cd), about: Mechanical steel ratio, ref: EC2 5.8.3.1(1)}
      - {let: C, is: 0.7, about: Factor for a moment that comes from imperfection alone, ref: EC2 5.8.3.1(1)}
      - use: ec2-nominal-curvature
      - {let: M_Ed_minor, is: "N_u * max(e_i + e_2, e_0)", about: Least moment across the wall, ref: EC2 Eq. 5.31}
      - check: M_Ed_minor <= M_Rd_minor
        id: least-eccentricity
        about: Axial load at the least eccentricity out of plane
        ref: EC2 5.8.8

# The design moment and resistance across a wall. Follows web-slice and ec2-slenderness. The caller gives the
# first-order minor moment M_0.
id: ec2-flexure-across
kind: part
inputs: {M_0: kN*m, N_w: kN, A_w: mm^2, layers: number, d: mm, l_0: mm, lambda_w: number, e_i: mm, e_0: mm,
         braced: condition, f_cd: MPa, f_yd: MPa, gamma_s: number, f_block: MPa, beta_1: number, eps_cu: number,
         eps_c2: number}
outputs: [M_Ed, M_Rd, c]
steps:
  - when: N_u > 0
    quiet: true
    steps:
      - {let: n, is: N_u / (A_g * f_cd), about: Relative axial force, ref: EC2 5.8.3.1(1)}
      - {let: omega, is: A_s * f_yd / (A_g * f_cd), about: Mechanical steel ratio, ref: EC2 5.8.3.1(1)}
      - use: ec2-moment-across
    otherwise:
      - let: M_Ed
        show: M_Ed_minor
        is: M_0
        about: Design moment across the wall, which is not in compression
        ref: EC2 6.1
  - {let: f_yd_web, is: "min(f_yv / gamma_s, f_yd)", about: Design yield strength across the wall, ref: EC2 3.2.7(2)}
  - kernel: strength_across
    about: Neutral axis and design resistance across the wall
    ref: EC2 6.1
    with: {N: N_w, b: l_w, t: t_w, A_s: A_w, f_y: f_yd_web, E_s: E_sv, eps_c2: eps_c2}
    take: {c: c, M_Rd: M_n}
    show: {c: c_minor, M_Rd: "M_Rd,minor"}

# Whether the moment M_Ed strains one end of a straight wall past 0.002. Follows effective-flanges.
id: ec8-strained-end
kind: part
inputs: {M_Ed: kN*m, f_002: MPa, lambda_002: number, f_block: MPa, beta_1: number, eps_cu: number, k_y: number,
         f_y_max: MPa, t_be_eff: mm, t_be_eff_t: mm}
outputs: [M_002, l_002]
options:
  reversed:
    default: false
    words: {true: bent the other way, false: bent as the load bends it}
steps:
  - kernel: section_strength
    about: Moment at which the compressed face reaches a strain of 0.002
    ref: EC8 5.4.3.4.2(11)
    with:
      {N: N_u, f_block: f_002, beta_1: lambda_002, eps_cu: 0.002, k_y: k_y, f_y_max: f_y_max, t_near: t_be_eff,
       t_far: t_be_eff_t, reversed: reversed}
    take: {M_002: phi_M_n}
    tables: false
  - when: M_Ed > M_002
    about: Whether the design moment strains it more
    ref: EC8 5.4.3.4.2(11)
    steps:
      - kernel: section_strength
        about: Neutral axis at the design resistance
        ref: EC2 6.1
        with: {N: N_u, k_y: k_y, f_y_max: f_y_max, t_near: t_be_eff, t_far: t_be_eff_t, reversed: reversed}
        take: [c]
        tables: false
      - {let: l_002, is: c * (1 - 0.002 / eps_cu), about: Length that may be strained more, ref: Plane sections}
      - use: ec8-strained-steel

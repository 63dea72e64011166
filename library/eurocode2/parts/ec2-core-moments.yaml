# Checks a whole core under two moments M_x and M_y that are not the load's own. Follows ec2-core-section.
id: ec2-core-moments
kind: part
inputs: {M_x: kN*m, M_y: kN*m, f_narrow: MPa, beta_1: number, eps_cu: number, eps_c2: number, f_y_max: MPa,
         k_y: number, l_eff: mm}
outputs: [M_Ed, M_Rd]
steps:
  - {let: M_Ed, is: sqrt(M_x^2 + M_y^2), about: Resultant design moment, ref: Statics}
  - kernel: core_strength
    about: Design resistance in its direction
    ref: EC2 6.1
    with:
      {N: N_u, M: M_x, M_minor: M_y, f_block: f_narrow, eps_c2: eps_c2, k_y: k_y, f_y_max: f_y_max, overhang: l_eff,
       shares_axial: true}
    take: {M_Rd: phi_M_n}
    tables: false
  - {check: M_Ed <= M_Rd, id: flexural-strength, about: Flexural resistance under the envelope, ref: EC2 6.1}

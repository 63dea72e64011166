# The design strength across a straight wall at its axial load. Follows aci318-block and web-slice.
id: aci318-19-strength-across
kind: part
inputs: {N_w: kN, A_w: mm^2, layers: number, d: mm, f_block: MPa, beta_1: number, eps_cu: number}
outputs: [phi_M_n]
steps:
  - kernel: strength_across
    about: The state in which $phi P_n$ equals the axial load
    ref: §22.2
    with:
      {N: N_w, b: l_w, t: t_w, A_s: A_w, f_y: "min(f_yv, f_y)", E_s: E_sv, phi_c: 0.65, phi_t: 0.9,
       Delta_eps: 0.003}
    take: [c, P_n, P_cap, P_bal, M_n]
    show: {M_n: "M_n,minor"}
  - {let: eps_t, is: eps_cu * (d - c) / c, about: Tensile strain of the outermost layer, ref: §22.2.1.2}
  - {let: eps_ty, is: f_yv / E_sv, about: Yield strain of that layer, ref: §21.2.2.1}
  - use: aci318-19-flexure-phi
  - {let: phi_M_n, show: "phi M_n,minor", is: phi * M_n, about: Design strength across the wall, ref: §11.5.1.1}

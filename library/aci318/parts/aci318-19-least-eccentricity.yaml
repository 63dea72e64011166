# Whether a slender wall carries its axial load at the least eccentricity out of plane. It defines phi_M_n_minor for
# such a wall, and for one with a minor moment. Follows aci318-block.
id: aci318-19-least-eccentricity
kind: part
for: out-of-plane
inputs: {edition: text, f_block: MPa, beta_1: number, eps_cu: number}
outputs: [phi_M_n_minor]
steps:
  - when: has(h_u) and N_u > 0
    quiet: true
    steps:
      - use: aci318-19-slenderness
      - when: has(P_c)
        quiet: true
        steps:
          - use: aci318-19-magnifier
  - when: has(delta) or has(M_u_minor) and M_u_minor != 0
    quiet: true
    steps:
      - use: steel-layers
      - kernel: strength_across
        about: Design strength across the wall, with all its area and steel at the thickness of the web
        ref: §22.2
        with: {N: N_u, b: A_g / t_w, t: t_w, E_s: E_sv, phi_c: 0.65, phi_t: 0.9, Delta_eps: 0.003}
        take: {phi_M_n_minor: phi_M_n}
        show: {phi_M_n_minor: "phi M_n,minor,all"}
        tables: false
      - check: delta * N_u * e_min <= phi_M_n_minor
        id: least-eccentricity
        when: has(delta)
        quiet: true
        about: Axial load at the least eccentricity out of plane
        ref: §6.6.4.5.4

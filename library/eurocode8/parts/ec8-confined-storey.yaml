# The boundary elements of a storey in the critical region, or of the one that continues them in class H.
id: ec8-confined-storey
kind: part
for: detailing
inputs: {is_continued: condition, ductility_class: text, alpha_cc: number, gamma_c: number, gamma_s: number}
outputs: [mu_phi, alpha_omega_req, alpha_omega_wd, l_c]
optional: [s_hoop, f_yhoop, d_bhoop, n_along, n_across, l_core, t_core, d_bbe]
steps:
  - use: ec8-ductile-wall
  - when: not is_leg and not symmetric
    quiet: true
    steps:
      - {use: ec8-both-directions, take: [M_each]}
      - applies: A_sbe_t * f_ybe_t <= A_sbe * f_ybe
        about: The tension end has no more steel than this one, as Eq. 5.20 assumes
        ref: EC8 5.4.3.4.2(4)
  - heading: Ductility demand
  - when: not is_leg
    quiet: true
    steps:
      - use: ec2-design-moment
      - {applies: abs(M_u) <= M_Rd, about: The wall resists the moment, ref: EC8 5.4.3.4.1(1)}
    otherwise:
      - use: core-both-ways
      - use: ec8-core-materials
      - use: core-overhang
        clauses: {"ACI §18.10.5.2; EC8 5.4.3.4.1, unconfirmed": "EC8 5.4.3.4.1, unconfirmed"}
      - kernel: core_strength
        about: "Design resistance of the whole core, in the direction of this load"
        ref: EC2 6.1
        with:
          {N: N_core, M: M_u_core, M_minor: M_u_minor_core, k_y: k_y, f_y_max: f_y_max, overhang: b_eff,
           shares_axial: true}
        take: {M_Rd: phi_M_n}
        tables: false
      - {applies: M_core <= M_Rd, about: The core resists the moment, ref: EC8 5.4.3.4.1(1)}
  - use: ec8-ductility-demand
  - use: ec8-axial-limit
  - check: nu_d <= nu_max
    id: axial-ratio
    about: Axial load
    ref: EC8 5.4.3.4.1, 5.5.3.4.1
  - {let: f_yd_v, is: f_yv / gamma_s, about: Design strength of the web bars, ref: EC2 3.2.7(2)}
  - when: t_be == t_w
    quiet: true
    steps:
      - {let: nu, is: nu_d, about: Axial load over the compressed width, ref: EC8 5.4.3.4.2(4)}
      - {let: omega_v, is: rho_v * f_yd_v / f_cd, about: Mechanical ratio of the web bars, ref: EC8 5.4.3.4.2(4)}
    otherwise:
      - {let: nu, is: N_u / (l_w * t_be * f_cd), about: Axial load over the compressed width, ref: EC8 5.4.3.4.2(5)}
      - let: omega_v
        is: A_sw * f_yd_v / (l_w * t_be * f_cd)
        about: Mechanical ratio of the web bars
        ref: EC8 5.4.3.4.2(5)
  - heading: Confinement
  - when: is_leg
    quiet: true
    steps:
      - let: ends_meet
        show: meet
        is: l_be + l_be_t >= l_w
        about: Whether the two elements meet
        ref: Geometry
        words: {true: the two elements meet, false: the two elements do not meet}
      - let: at_far_end
        show: far
        is: "false"
        about: The more compressed end comes first
        ref: Geometry
        words: {true: the less compressed end, false: the more compressed end}
  - use: ec8-confined-end
  - when: is_leg
    quiet: true
    steps:
      - heading: Confinement of the other end
      - use: ec8-confined-end
        with:
          {at_far_end: "true", has_boundary: has_boundary_t, l_be: l_be_t, t_be: t_be_t, rho_be: rho_be_t,
           f_ybe: f_ybe_t, E_sbe: E_sbe_t, n_be: n_be_t, d_bbe: d_bbe_t, s_bar: s_bar_t, s_hoop: s_hoop_t,
           A_barhoop: A_barhoop_t,
           d_bhoop: d_bhoop_t, f_yhoop: f_yhoop_t, n_along: n_along_t, n_across: n_across_t, l_core: l_core_t,
           t_core: t_core_t}
        suffix: far
  - use: bars-fit

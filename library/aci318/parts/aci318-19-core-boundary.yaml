# What both ends of a leg of a special core need under a seismic load. The whole section decides whether there is a
# special boundary element and how deep it reaches; the leg must confine whatever of it lies within that depth.
id: aci318-19-core-boundary
kind: part
for: detailing
inputs: {N_top: kN, f_block: MPa, beta_1: number, eps_cu: number, h_wcs: mm, critical_section: condition,
         r_wcs: number, edition: text, V_e: kN, A_cv: mm^2, above_critical: mm}
outputs: [end_detail, l_be_min]
steps:
  - use: core-both-ways
  - use: core-overhang
    clauses: {"ACI §18.10.5.2; EC8 5.4.3.4.1, unconfirmed": §18.10.5.2}
  - kernel: core_strength
    about: "Neutral axis of the whole core, in the direction of this load and at the greatest seismic axial load"
    ref: "§18.10.6.2(a), §18.10.6.4(a)"
    with: {N: N_top, M: M_u_core, M_minor: M_u_minor_core, overhang: b_eff}
    take: {c_max: c, l_n: h, l_M: l_M, d_near: d_near, d_far: d_far}
    tables: false
  - let: l_bent
    is: min(l_n, l_M)
    about: "Length of the core: the lesser of its depths square to the neutral axis and along the moment"
    ref: Ruling
  - use: aci318-19-core-needs-hoops
  - let: d_be
    is: max(c_max - 0.1 * l_bent, c_max / 2)
    about: "Depth of the boundary, from the most compressed fibre of the core"
    ref: §18.10.6.4(a)
  - let: is_across
    show: across
    is: abs(M_along) <= M_core * cos(45 deg)
    words: {true: the core bends across the leg, false: the core bends along the leg}
    about: Whether the core bends more across this leg than along it
    ref: Ruling
  - let: is_flange
    show: flange
    is: is_across and N_u / A_g > N_core / A_core and sigma_core_t > 0
    words: {true: the leg is a compressed flange, false: the leg is not a compressed flange}
    about: Whether the leg is a flange in compression
    ref: Ruling
  - {let: d_leg, is: "min(d_near, d_far)", about: Depth of the leg’s most compressed corner, ref: Geometry}
  - let: l_reach
    about: Length of the leg that lies within the boundary
    ref: §18.10.6.4(a)
    cases:
      - when: is_flange and (d_leg < d_be or needs_hoops and sigma_core > 0.2 * f_c)
        is: l_w
        about: all of a flange in compression
        ref: §18.10.6.4(d)
      - {when: d_leg >= d_be, is: 0 mm, about: it lies deeper}
      - {when: "max(d_near, d_far) <= d_be", is: l_w, about: all of it}
      - is: l_w * (d_be - d_leg) / abs(d_far - d_near)
  - let: is_through
    show: throughout
    words: {true: hoops or ties from end to end, false: no hoops or ties from end to end}
    about: Whether the leg needs hoops or ties from end to end
    ref: "§18.10.6.4(d), §18.10.6.5(b)"
    cases:
      - {when: l_reach == l_w and needs_hoops, is: "true", about: all of it is a special boundary element}
      - when: l_reach == l_w and l_web > 0 and edition == 'US'
        is: rho_v * f_yv > 400 psi
      - when: l_reach == l_w and l_web > 0
        is: rho_v * f_yv > 2.8 MPa
      - when: >-
          l_web == 0 and l_reach < l_w and (d_near <= d_far and l_reach > l_be or d_far < d_near and l_reach > l_be_t)
        is: "true"
        about: the boundary runs from one end’s element into the other’s
      - {is: "false"}
  - when: is_through
    quiet: true
    steps:
      - check: l_be + l_be_t >= l_w
        id: confined-throughout
        rated: false
        about: The elements at the two ends meet
        ref: "§18.10.6.4(d), §18.10.6.5(b)"
      - note: >-
          Hoops or ties at the ends are not enough for this leg. Lengthen its boundary or junction until the two
          meet. Where another leg joins it part way along, first divide it into two legs there.
        when: l_web > 0
        quiet: true
  - heading: The end that the leg’s moment compresses
  - {use: aci318-19-leg-end, with: {d_end: d_near, d_other: d_far}}
  - heading: The other end
  - use: aci318-19-leg-end
    with:
      {d_end: d_far, d_other: d_near, sigma_core: sigma_core_t, t_join: t_join_t, has_boundary: has_boundary_t,
       l_be: l_be_t, t_be: t_be_t, rho_be: rho_be_t, f_ybe: f_ybe_t, A_sbe: A_sbe_t, n_be: n_be_t, d_bbe: d_bbe_t,
       A_barbe: A_barbe_t, A_barhoop: A_barhoop_t,
       s_hoop: s_hoop_t, d_bhoop: d_bhoop_t, f_yhoop: f_yhoop_t, n_along: n_along_t, n_across: n_across_t,
       l_core: l_core_t, t_core: t_core_t}
    suffix: far

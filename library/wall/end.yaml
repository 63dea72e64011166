# One end of the wall; compiled for each. A step here gives way to a stated value.
- {let: l_be, is: 0 mm, about: There is no boundary element}
- {let: t_be, is: t_w, about: "Width of the boundary element, by default the web’s"}
- let: A_sbe
  about: Vertical steel in the boundary element
  show: A_s,be
  unit: mm^2
  cases:
    - {when: not has_boundary, is: 0 mm^2}
    - {when: has(n_be) and has(A_barbe), is: n_be * A_barbe}
    - {when: has(n_be) and has(d_bbe), is: n_be * pi * d_bbe^2 / 4}
    - {is: rho_be * l_be * t_be}
- let: rho_be
  about: Steel ratio of the boundary element
  cases:
    - {when: not has_boundary, is: 0, about: there is none}
    - {when: has(A_sbe), is: A_sbe / (l_be * t_be)}
- let: f_ybe
  about: Yield strength at an end with no boundary steel
  cases: [{when: not has_boundary or rho_be == 0, is: f_yv}]
- let: E_sbe
  about: Modulus of the boundary bars, by default
  cases:
    - {when: has_boundary, is: 200 GPa}
    - {is: E_sv}
- let: eps_ybe
  about: Yield strain of the boundary bars
  cases:
    - {when: not has_boundary and stated(eps_yv), is: eps_yv, about: "there are none, so the web’s"}
    - {is: f_ybe / E_sbe}
- {let: E_shoop, is: 200 GPa, about: "Modulus of the hoops, by default"}
- {let: eps_yhoop, is: f_yhoop / E_shoop, about: Yield strain of the hoops}
- let: rho_hoop
  about: Volumetric ratio of the hoops
  cases:
    - when: has(A_barhoop) and has(n_along) and has(n_across) and has(l_core) and has(t_core)
      is: A_barhoop * (n_along * l_core + n_across * t_core) / (l_core * t_core * s_hoop)
    - when: has(d_bhoop) and has(n_along) and has(n_across) and has(l_core) and has(t_core)
      is: pi * d_bhoop^2 / 4 * (n_along * l_core + n_across * t_core) / (l_core * t_core * s_hoop)

# What one end of a leg needs. It lies d_end below the most compressed fibre of the core, and the other end d_other.
id: aci318-19-leg-end
kind: part
for: detailing
inputs: {d_end: mm, d_other: mm, d_be: mm, l_reach: mm, l_n: mm, c_max: mm, needs_hoops: condition,
         is_through: condition, is_across: condition, route: text, critical_section: condition, edition: text, V_e: kN,
         A_cv: mm^2}
outputs: [end_detail, l_be_min]
steps:
  - let: confined
    words: {true: a special boundary element is needed, false: no special boundary element is needed}
    about: Whether this end is part of a special boundary element
    ref: §18.10.6.4
    cases:
      - {when: not needs_hoops, is: "false"}
      - {when: is_through or d_end < d_be, is: "true"}
      - when: t_join > 0 and not is_across and sigma_core > N_core / A_core
        is: "true"
        about: a web meets the compressed flange
        ref: §18.10.6.4(d)
      - {when: route == 'stress' and sigma_core >= 0.15 * f_c, is: "true", about: by its own stress, ref: §18.10.6.3}
      - {is: "false"}
  - let: rho_tie
    about: Steel ratio at the end above which its bars need ties
    ref: §18.10.6.5(b)
    when: not confined
    quiet: true
    cases:
      - {when: edition == 'US', is: 400 psi / f_ybe}
      - {is: 2.8 MPa / f_ybe}
  - let: end_detail
    show: detail
    words: {special: the end needs special hoops, ties: the end needs ties, none: the end needs no hoops or ties}
    about: What this end needs
    ref: §18.10.6
    cases:
      - {when: confined, is: "'special'"}
      - {when: is_through, is: "'ties'"}
      - {when: d_end >= c_max and l_reach < l_w, is: "'none'", about: this load does not compress it}
      - {when: rho_be > rho_tie, is: "'ties'"}
      - {when: rho_be == 0 and rho_v > rho_tie, is: "'ties'", about: the web’s bars run to the end}
      - {is: "'none'"}
  - when: end_detail != 'none'
    quiet: true
    steps:
      - let: l_inner
        about: Length from this end that the boundary takes in
        ref: §18.10.6.4(a)
        cases:
          - {when: is_through, is: 0 mm, about: "none of its own, as the two elements must meet"}
          - {when: l_reach == l_w, is: 0 mm, about: "none of its own, as the bars between the ends need no ties"}
          - {when: d_end < d_other, is: l_reach}
          - {is: 0 mm}
      - let: l_be_min
        show: l_be,min
        about: Least length within hoops or ties
        ref: §18.10.6.4(d)
        cases:
          - {when: confined and t_join > 0 and edition == 'US', is: "max(l_inner, t_join + 12 in)"}
          - {when: confined and t_join > 0, is: "max(l_inner, t_join + 300 mm)"}
          - {is: "max(l_inner, t_w)", ref: §18.10.6.4(a)}
      - {use: aci318-19-end-hoops, with: {l_w: l_n}}
      # Hoops or ties that stop short leave some of the element's own bars unheld.
      - when: has(l_hooped) and (is_through or l_reach == l_w)
        quiet: true
        steps:
          - let: l_held
            about: Length of the element whose bars must be held
            ref: §18.10.6.4(a)
            cases:
              - {when: is_through, is: l_be}
              - {is: "min(d_be, l_be)"}
          - {check: l_hooped >= l_held, id: hooped-length, about: Reach of the hoops or ties, ref: §18.10.6.4(a)}

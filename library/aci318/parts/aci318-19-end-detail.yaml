# The hoops or ties at the compressed end, once the caller has decided whether it is a special boundary element.
id: aci318-19-end-detail
kind: part
inputs: {confined: condition, c_max: mm, critical_section: condition, edition: text, route: text, V_e: kN, A_cv: mm^2}
outputs: [end_detail, l_be_min]
steps:
  - let: rho_tie
    about: Steel ratio at the end above which its bars need ties
    ref: §18.10.6.5(b)
    when: not confined and (rho_be > 0 or rho_v > 0)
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
      - {when: rho_be > 0 and rho_be > rho_tie, is: "'ties'"}
      - {when: rho_be == 0 and rho_v > 0 and rho_v > rho_tie, is: "'ties'", about: the web’s bars run to the end}
      - {is: "'none'"}
  - when: end_detail != 'none'
    about: Hoops or ties at this end
    quiet: true
    steps:
      - let: l_be_min
        show: l_be,min
        is: max(c_max - 0.1 * l_w, c_max / 2)
        about: Least length within hoops or ties
        ref: §18.10.6.4(a)
      - use: aci318-19-end-hoops

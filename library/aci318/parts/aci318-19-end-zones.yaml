# What the rules for a special wall's ends presume, whether the section yields, and the least steel at each end.
id: aci318-19-end-zones
kind: part
inputs: {edition: text, flanges_omitted: condition}
outputs: [in_hinge]
options:
  critical_section:
    default: true
    describes_wall: true
    words: {true: at the critical section, false: away from the critical section}
    about: >-
      For a special wall: whether the section is in the region where the bars are expected to yield. Unless it is
      stated, an export’s levels decide
  segment_ratio:
    show: r_segment
    describes_wall: true
    about: Height over length of the segment or the entire wall, where that is not this wall’s own
steps:
  - applies: not flanges_omitted
    when: stated(flanges_omitted)
    quiet: true
    about: The whole section is described, since a flange in tension deepens the neutral axis
    ref: §18.10.5.1
  - {use: aci318-19-flange-width, when: not is_leg, quiet: true}
  - when: has_bars
    quiet: true
    steps:
      - note: >-
          The steel ratios at the ends are those of the listed bars spread evenly over each zone, and the hoops are
          checked against the smallest of them.
      - applies: min(l_be, l_be_t) > 0
        about: Listed bars need a boundary length at each end, to tell the end’s steel from the web’s
        ref: Ruling
  - use: aci318-19-hinge-region
  - when: in_hinge and (h_w / l_w >= 2 or has(segment_ratio) and segment_ratio >= 2)
    about: A slender wall needs a least amount of steel at each end
    ref: §18.10.2.4
    steps:
      - {let: l_end, is: 0.15 * l_w, about: Length of each end, ref: §18.10.2.4(a)}
      - let: q_min
        about: Least steel ratio times yield strength
        ref: §18.10.2.4(a)
        cases:
          - {when: edition == 'US', is: 6 * sqrt_psi(f_c)}
          - {is: 0.5 * sqrt_mpa(f_c)}
      - use: aci318-19-end-steel
      - when: not symmetric
        quiet: true
        steps:
          - text: "The same at the other end:"
          - {use: aci318-19-end-steel, with: {l_be: l_be_t, rho_be: rho_be_t, f_ybe: f_ybe_t}, suffix: t}

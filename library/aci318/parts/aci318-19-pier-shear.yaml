# The design shear and reduction factor of a wall pier under a seismic load.
id: aci318-19-pier-shear
kind: part
inputs: {V_n: kN}
outputs: [V_e, phi, c]
options:
  Omega_0:
    default: 3
    describes_wall: true
    about: Overstrength factor of the building; ASCE 7 gives 2.5 for wall systems, and no more than 3 for any
  flanges_omitted:
    default: false
    describes_wall: true
    words: {true: flanges left out of the section, false: no flanges left out}
    about: "For a special wall: whether it has flanges that are not described, as one leg of a core has"
  above_critical:
    unit: mm
    show: z_cs
    describes_wall: true
    about: Height of this section above the critical section; an export’s levels give it
optional: [h_u]
steps:
  - {require: Omega_0 >= 2, about: "`Omega_0` is the building’s overstrength factor, which is 2 or more for walls"}
  - use: assumed-seismic
  - {applies: l_w / t_w > 2.5, about: "Not a column, which is designed by §18.7.4 to §18.7.6", ref: §18.10.8.1}
  - applies: not flanges_omitted
    when: stated(flanges_omitted)
    quiet: true
    about: The whole section is described, since a flange raises the shear that the pier can develop
    ref: §18.10.5.1
  - use: aci318-block
  - use: aci318-pier-height
  - let: l_u
    about: Clear height of the pier
    ref: §18.10.8.1
    cases:
      - {when: has(pier_height) and has(h_u) and pier_height > h_u, is: h_u, about: no more than that of the wall}
      - {when: has(pier_height), is: pier_height}
      - {when: has(above_critical), is: 2 * l_w, about: "the least for a pier, as an export shows no openings"}
      - {is: h_u, about: by default that of the wall}
  - note: A shorter pier develops more shear. State the height of the opening beside it as the pier height.
    when: not has(pier_height)
  - {let: N_max, greatest: N_u, over: seismic, about: Axial load, ref: §18.7.6.1.1}
  - {let: N_min, least: N_u, over: seismic, about: Axial load, ref: §18.7.6.1.1}
  - {use: aci318-19-pier-moments, with: {N_pr: N_max}, take: {M_top: M_ends}}
  # The strength rises with the axial load up to the balanced point, which a light load is far below.
  - when: N_min < N_max and N_max > 0.05 * f_c * A_g
    quiet: true
    steps:
      - let: Delta_N
        is: 0.001 * f_c * A_g
        about: A small step in the axial load, to find whether the strength has passed its peak
        ref: Ruling
      - {use: aci318-19-pier-moments, with: {N_pr: N_max - Delta_N}, take: {M_below: M_ends}}
  - when: has(M_below) and M_below > M_top
    quiet: true
    steps:
      - solve: N_peak
        from: N_min
        to: N_max
        about: Axial load at which the strength is greatest
        ref: §18.7.6.1.1
        steps:
          - {use: aci318-19-pier-moments, with: {N_pr: N_peak}, take: {M_peak: M_ends}}
          - {use: aci318-19-pier-moments, with: {N_pr: N_peak + Delta_N}, take: {M_above: M_ends}}
        until: M_above <= M_peak
      - {let: V_pr, is: M_peak / l_u, about: Shear with both ends at their probable strength, ref: §18.7.6.1.1}
    otherwise:
      - {let: V_pr, is: M_top / l_u, about: Shear with both ends at their probable strength, ref: §18.7.6.1.1}
  - let: V_load
    about: Shear of this load
    ref: §18.10.8.1(a)
    cases:
      - {when: has(V_uEh) and abs(V_uEh) > abs(V_u), is: abs(V_uEh), about: "the earthquake’s, which gravity opposes"}
      - {is: abs(V_u)}
  - {let: V_E, greatest: V_load, over: seismic, about: Shear from the analysis, ref: §18.10.8.1(a)}
  - {let: V_e, is: "max(min(V_pr, Omega_0 * V_E), abs(V_u))", about: Design shear, ref: §18.10.8.1(a)}
  - kernel: section_strength
    about: Neutral axis and nominal flexural strength at this axial load
    ref: §22.2
    with: {N: N_u}
    take: [c, M_n]
    tables: false
  - when: not symmetric
    quiet: true
    steps:
      - kernel: section_strength
        about: Nominal flexural strength in the other direction
        ref: §22.2
        with: {N: N_u, reversed: true}
        take: {M_n_rev: M_n}
        tables: false
      - let: M_n_sum
        greatest: M_n + M_n_rev
        over: seismic
        about: Sum of the nominal strengths at the top and bottom
        ref: §21.2.4.1
      - {let: V_f, is: M_n_sum / l_u, about: Shear with both ends at their nominal strength, ref: §21.2.4.1}
    otherwise:
      - let: M_n_max
        show: M_n,max
        greatest: M_n
        over: seismic
        about: Nominal flexural strength that the pier can develop
        ref: §21.2.4.1
      - {let: V_f, is: 2 * M_n_max / l_u, about: Shear with both ends at their nominal strength, ref: §21.2.4.1}
  - let: phi
    about: Strength reduction factor
    ref: §21.2.4.1
    cases:
      - {when: V_n < V_f, is: 0.60, about: shear fails before flexure}
      - {is: 0.75, about: flexure comes first}

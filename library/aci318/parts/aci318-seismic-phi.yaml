# The reduction factor for shear in a special wall under a seismic load, the same in 2014 and 2019. The caller
# defines V_n and the stress block.
id: aci318-seismic-phi
kind: part
inputs: {f_block: MPa, beta_1: number, eps_cu: number, V_n: kN}
outputs: [c, phi, N_top]
options:
  flanges_omitted:
    default: false
    describes_wall: true
    words: {true: flanges left out of the section, false: no flanges left out}
    about: "For a special wall: whether it has flanges that are not described, as one leg of a core has"
steps:
  - use: assumed-seismic
  - when: not is_leg
    quiet: true
    steps:
      - text: >-
          The whole section counts towards the flexural strength. The wall is taken to have no flanges beyond those
          drawn, since leaving one out is unsafe for shear.
        when: not flanges_omitted
      - kernel: section_strength
        about: Neutral axis and nominal flexural strength at this axial load
        ref: §22.2
        with: {N: N_u}
        take: [c, M_n]
      - let: M_n_max
        show: M_n,max
        greatest: M_n
        over: seismic
        bending: same
        about: Nominal flexural strength that the wall can develop
        ref: §21.2.4.1
      - {let: V_f, is: M_n_max / a_v, about: Shear at the nominal flexural strength, ref: §21.2.4.1}
      - let: phi
        about: Strength reduction factor
        ref: §21.2.4.1
        cases:
          - {when: V_n < V_f, is: 0.60, about: shear fails before flexure}
          - {when: flanges_omitted, is: 0.60, about: "the flanges add strength, so shear may fail first"}
          - when: not stated(a_v) and (not has(M_u) or M_u == 0)
            is: 0.60
            about: "with no moment, shear may fail first"
          - {is: 0.75, about: flexure comes first}
      - use:
          # For a method whose resistance a shorter shear span can lower.
          id: assumed-shear-span
          kind: part
          inputs: {}
          outputs: []
          steps:
            - note: >-
                The load gives no shear span, so the whole height is taken. A shorter span can lower this resistance;
                state the moment and the shear, or the shear span.
              when: not stated(a_v) and not (has(M_u) and has(V_u) and M_u != 0 and V_u != 0)
              quiet: true
        when: phi > 0.60
        quiet: true
    otherwise:
      - use: aci318-core-phi

# The shear in a wall below its critical section, when that section reaches its overstrength.
id: ec8-basement-shear
kind: part
inputs: {ductility_class: text, alpha_cc: number, gamma_c: number, gamma_s: number}
outputs: [V_box]
steps:
  - {kernel: pier_level, about: Depth of the pier below the critical section, ref: Geometry, take: [h_below]}
  - note: >-
      The depth of the basement is not known. Give the critical storey and those below it the same pier, with their
      storeys and levels, or state that there is no box basement.
    when: not has(h_below)
    quiet: true
  - let: gamma_Rd
    about: Factor for overstrength (unconfirmed)
    ref: EC8 5.8.1(5)
    cases:
      - {when: ductility_class == 'DCM', is: 1.1}
      - {is: 1.2}
  - when: not is_leg
    quiet: true
    steps:
      - {use: ec2-design-moment, take: {M_Rd_own: M_Rd}}
      - {let: M_Rd_base, greatest: M_Rd_own, over: seismic, at: critical-section, about: Resistance, ref: EC8 5.8.1(5)}
      - let: V_box
        is: gamma_Rd * M_Rd_base / h_below
        about: Shear that takes that moment to zero at the foundation (unconfirmed)
        ref: EC8 5.8.1(5)
    otherwise:
      - {use: ec8-core-moment, take: {M_Rd_own: M_Rd}}
      - let: M_Rd_base
        greatest: M_Rd_own * abs(M_along) / M_core
        where: M_core > 0
        over: seismic
        at: critical-section
        about: Resistance of the whole core along this leg
        ref: EC8 5.8.1(5)
      - let: V_box
        is: abs(k_x_leg * u_x_leg + k_y_leg * u_y_leg) * gamma_Rd * M_Rd_base / h_below
        about: The leg’s share of the shear that takes that moment to zero at the foundation (unconfirmed)
        ref: EC8 5.8.1(5)

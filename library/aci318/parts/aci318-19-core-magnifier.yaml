# Defines delta_core only for a core that is slender as a whole between floors.
id: aci318-19-core-magnifier
kind: part
inputs: {edition: text, l_0: mm, r_min: mm}
outputs: [delta_core]
options:
  beta_dns:
    default: 0.6
    describes_wall: true
    about: Sustained share of the factored axial load, for creep; the commentary allows 0.6
steps:
  - when: N_u > 0 and l_0 / r_min > 22
    about: Whether the core as a whole is slender between floors
    ref: §6.2.5.1
    steps:
      - {require: 0 <= beta_dns <= 1, about: "`beta_dns` is the sustained share of the axial load, from 0 to 1"}
      - departure: Both moments take the magnifier for the weakest axis, with no relief for unequal end moments.
      - use: aci318-19-modulus
      - let: P_c_core
        show: P_c,core
        is: pi^2 * 0.4 * E_c * A_g * r_min^2 / ((1 + beta_dns) * l_0^2)
        unit: kN
        about: Critical load of the whole core
        ref: §6.6.4.4.2, §6.6.4.4.4(a)
      - check: N_u <= 0.75 * P_c_core * (1 - 1 / 1.4)
        id: second-order-whole
        for: out-of-plane
        about: The whole core’s magnifier is no more than 1.4
        ref: §6.2.5.3
      - let: delta_core
        when: N_u < 0.75 * P_c_core
        quiet: true
        is: 1 / (1 - N_u / (0.75 * P_c_core))
        words: {known: the core is slender, unknown: no magnifier of the whole core}
        about: Moment magnifier of the whole core
        ref: §6.6.4.5.2

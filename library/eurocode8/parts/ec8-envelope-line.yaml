# The envelope of one moment, for a section of length l_1. `minor` says which of the pier's moments it is.
id: ec8-envelope-line
kind: part
inputs: {l_1: mm, z_s: mm, H: mm, cot_env: number, linear_envelope: condition}
outputs: [a_l, M_base, M_top, M_env]
options:
  minor:
    default: false
    words: {true: the minor forces, false: the major forces}
steps:
  - let: a_l
    is: 0.8 * l_1 * cot_env
    unit: m
    about: "Tension shift, the lever arm times the strut’s cotangent (unconfirmed)"
    ref: EC8 5.4.2.4(5)
  - {let: z_l, is: "max(z_s - a_l, 0)", unit: m, about: Height whose moment this storey takes, ref: EC8 5.4.2.4(5)}
  - kernel: pier_moments
    about: Greatest seismic moments of the analysis at the base, at the top, and from that height up
    ref: Analysis
    with: {minor: minor, h: H, from: z_l}
    take: [M_base, M_top, M_from]
    tables: false
  - let: M_env
    words: {known: the envelope applies, unknown: no envelope applies}
    about: Moment of the envelope
    ref: EC8 5.4.2.4(5)
    cases:
      - {when: linear_envelope, is: "max(M_base - (M_base - M_top) * z_l / H, M_from)"}
      - {is: M_from}

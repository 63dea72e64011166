# Keeps a method for bending in plane from passing a minor moment that the section cannot carry. The caller gives the
# design strengths M_R_major in plane and M_R_minor across the wall.
id: minor-moment-bound
kind: part
for: out-of-plane
inputs: {M_R_major: kN*m, M_R_minor: kN*m}
outputs: []
steps:
  - note: >-
      The minor moment is only held to a generous bound here, with no allowance for slenderness. Only a method for
      walls out of plane checks it in full.
  - when: has(M_u) and has(M_R_major) and abs(M_u) <= M_R_major and M_R_major > 0
    quiet: true
    steps:
      - let: M_bound
        is: M_R_minor * sqrt(1 - (M_u / M_R_major)^2)
        about: Most that the moment in plane leaves, on an ellipse through the two strengths
        ref: Ruling
      - when: t_be == t_w and t_be_t == t_w
        quiet: true
        steps:
          - {check: abs(M_u_minor) <= M_bound, id: minor-moment, rated: false, about: Minor moment, ref: Ruling}
        otherwise:
          - applies: abs(M_u_minor) <= M_bound
            about: The minor moment does not need the extra width of the ends
            ref: Ruling

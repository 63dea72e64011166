# The greatest shear that can go with flexural yield, from the caller's V_f.
id: asce41-17-yield-shear
kind: part
inputs: {V_f: kN}
outputs: [V_f_max]
steps:
  - when: stated(a_v) or has(M_u) and has(V_u) and M_u != 0 and V_u != 0
    quiet: true
    steps:
      - {let: V_f_max, show: "V_f,max", is: V_f, about: "Greatest shear at yield, as the span is known", ref: Statics}
    otherwise:
      - let: V_f_max
        show: V_f,max
        is: 2 * V_f
        about: Greatest shear at yield, with the load spread evenly over the height
        ref: Unconfirmed
      - departure: >-
          No shear span is stated, so half the height, the safe reading, decides the controlling action and the shear
          stress. That is unconfirmed: it could not be checked against the standard. The backbone keeps the whole
          height. State the shear span, or the load’s moment and shear.

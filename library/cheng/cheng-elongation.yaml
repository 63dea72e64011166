id: cheng-elongation
title: Axial elongation under tension and cyclic drift, Cheng et al.
short_title: Cheng elongation
source: Cheng, Ji, Henry and Xu (2019), Eq. 1, 2 and 11–25, after Lee and Watanabe
kind: research
basis: paper
about: >-
  How much a slender wall in axial tension grows in height as it is cycled, at a load’s drift and through a loading
  protocol.
not_covered: >-
  Safety factors, axial compression, an axial load that varies, restraint by floors or coupling beams, and elongation
  under the tension alone.
options:
  yield_drift:
    unit: "%"
    show: theta_y_set
    about: "Drift at first yield, for the histories; estimated from the yield strain if not set"
results: [n_c, n_s, alpha, elongation]
steps:
  - require: 0 < yield_drift <= 8 %
    when: has(yield_drift)
    about: "a yield drift lies between 0 and 8 %; if it is a percentage, write `%`"
  - heading: Level of tension
  - {let: T_n, is: 0 - N_u, about: Axial tension, ref: §2.2}
  - when: stated(f_t)
    quiet: true
    steps: [{let: f_t, is: f_t, about: "Tensile strength of the concrete, as stated", ref: §2.1}]
    otherwise: [{use: cheng-tensile-strength}]
  - let: n_c
    is: T_n / ((A_g - A_s + A_s * E_sv / E_c) * f_t)
    about: Tension over that which cracks the concrete
    ref: Eq. 1
  - departure: >-
      The paper does not say whether its concrete area is net of the bars, nor give its moduli. The net area and the
      wall’s own moduli are used.
  - note: >-
      The tension alone cracks the whole section, as $n_c$ is 1 or more. The model did not trace the one wall tested in
      that state.
    when: n_c >= 1
  - {applies: A_sbe > 0 and A_sbe_t > 0, about: Boundary steel at both ends, ref: §2.1}
  - {applies: symmetric, about: Both ends alike, ref: §2.1}
  - note: "The model was tested only at a shear span of twice the length, and this wall’s is shorter."
    when: has(a_v) and a_v < 2 * l_w
  - when: A_s > 0
    quiet: true
    steps:
      - {let: n_s, is: T_n / (A_s * f_y), about: Tension over that which yields all the vertical bars, ref: Eq. 2}
      - applies: 0 <= n_s <= 0.59
        about: Tension within that of the walls that the model traced
        ref: Table 2, §5.3
      - departure: >-
          Table 2 prints $n_s$ = 0.63 for the last wall that the model traced. That wall’s bars give 0.59 by
          Eq. 2, as it is worked here, so the range ends there.
      - check: n_s < 1
        id: axial-tension
        for: other
        rated: false
        about: The bars carry the tension without yielding
        ref: Eq. 2
      - when: 0 <= n_s < 1 and A_sbe > 0 and A_sbe_t > 0
        quiet: true
        steps:
          - heading: Greatest elongation at a drift
          - {let: alpha, is: n_s / (1 - n_s), about: Elongation from the tension over that from bending, ref: Eq. 21}
          - let: d_prime
            show: "d'"
            is: l_w - (l_be + l_be_t) / 2
            about: "Distance between the ends’ steel, each taken at the middle of its boundary element"
            ref: Eq. 15
          - let: theta
            is: abs(drift)
            unit: "%"
            about: "Rotation of the hinge, taken as the load’s drift"
            ref: Eq. 25
          - let: elongation
            show: delta_el
            is: (1 + alpha) * theta * d_prime
            unit: mm
            about: Elongation at the load’s drift
            ref: Eq. 25
          - let: elongation_ratio
            show: delta_el/Delta
            is: (1 + alpha) * d_prime / a_v
            about: Elongation over lateral displacement
            ref: Eq. 25
          - departure: >-
              The hinge’s rotation is taken as the drift: the greatest lateral displacement, inelastic part
              included, over the height at which it is found. In the tests that height is the shear span.
          - {kernel: loading_protocol, about: Loading protocol, ref: Fig. 4, take: [n_cycles]}
          - {use: cheng-elongation-history, when: n_cycles > 0, quiet: true}

# Peak, yield, ultimate and ductility in one direction. The caller gives its sign, sense.
id: record-direction
kind: part
inputs: {dead_band: number, sense: number, ultimate_at: number}
outputs: [V_peak, delta_peak, delta_y, delta_full, delta_u, mu]
steps:
  - {kernel: record_envelope, about: Peak and envelope, ref: Record, take: [V_peak, delta_peak]}
  - {let: V_75, is: 0.75 * V_peak, about: Force that fixes the secant, ref: Kim §3.4.6}
  - {use: record-rising, with: {V: V_75}, take: {delta_75: delta}}
  - let: delta_y
    is: delta_75 / 0.75
    about: Yield displacement, where the secant reaches the peak force
    ref: Kim §3.4.6
  - {let: V_ult, is: ultimate_at * V_peak, about: Force that marks the ultimate state, ref: Cheng §3.3}
  - use:
      # Where a test record's envelope falls to the caller's force V after its peak.
      id: record-falling
      kind: part
      inputs: {dead_band: number, V: kN}
      outputs: [delta_full, delta]
      steps:
        - kernel: record_crossing
          about: >-
            Points of the falling envelope on either side of that force, or else the reach of the largest complete cycle
          ref: Envelope
          with: {falling: true}
          take: [delta_1, V_1, delta_2, V_2, delta_full]
        - use: record-crossing
    with: {V: V_ult}
    take: {delta_fall: delta, delta_full: delta_full}
  - let: delta_u
    about: Ultimate displacement
    ref: Cheng §3.3
    cases:
      - {when: has(delta_full), is: delta_full, about: "a lower bound, as the envelope never falls that far"}
      - {is: delta_fall}
  - {let: mu, is: delta_u / delta_y, about: Ductility, ref: Kim §3.4.6}

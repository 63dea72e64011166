id: epackachi-backbone
title: Backbone of a shear-critical wall, Epackachi et al. (2019)
short_title: Epackachi backbone
source: Epackachi et al. (2019), as quoted by Kim (2021), §2.2.8 and Table 2-3
kind: research
basis: as-quoted
about: The backbone of ASCE/SEI 41-17 for shear, refitted to 240 tests by shape, aspect ratio and axial load.
not_covered: Safety factors, acceptance limits, walls that yield in flexure first, sliding and net tension.
results: [V_n, drift_peak, drift_u]
steps:
  - {let: r, show: a, is: a_v / l_w, about: Shear span over length, ref: Kim Table 6-1}
  - {applies: r <= 2, about: Shear span, ref: Kim Table 2-3}
  - {applies: 0 <= ALR <= 0.2, about: Axial load ratio, ref: Kim Table 2-3}
  - {applies: t_be == t_be_t, when: not symmetric, quiet: true, about: Both ends have one width, ref: Kim Table 2-3}
  - use: shear-area
  - when: t_be > t_w and t_be_t > t_w
    quiet: true
    steps:
      - heading: Strength of a barbell or flanged wall, by Barda et al.
      - {use: barda-strength, take: [V_n]}
      - heading: Backbone
      - let: drift_peak
        show: delta_peak
        about: Drift $d$ at which strength starts to fall
        ref: Kim Table 2-3
        unit: "%"
        cases:
          - {when: r < 1, is: 0.7 %}
          - {is: 0.9 %}
      - let: drift_u
        show: delta_u
        about: Ultimate drift $e$
        ref: Kim Table 2-3
        unit: "%"
        cases:
          - {when: r < 1 and ALR < 0.05, is: 1.8 %}
          - {when: r < 1, is: 1.4 %}
          - {when: ALR < 0.05, is: 2.6 %}
          - {is: 1.6 %}
      - departure: Kim’s Table 6-2 gives the same range of aspect ratio for both pairs of rows. Table 2-3 is followed.
    otherwise:
      - heading: Strength of a rectangular wall, by ACI 318-19
      - {use: aci318-19-wall-shear, with: {special: true}, take: [V_n]}
      - heading: Backbone
      - let: drift_peak
        show: delta_peak
        is: 1.0 %
        unit: "%"
        about: Drift $d$ at which strength starts to fall
        ref: Kim Table 2-3
      - let: drift_u
        show: delta_u
        about: Ultimate drift $e$
        ref: Kim Table 2-3
        unit: "%"
        cases:
          - {when: r < 1, is: 2.1 %}
          - {is: 2.5 %}
  - {let: drift_g, show: g, is: 0.4 %, unit: "%", about: Drift at the end of the stiff range, ref: Kim Table 2-3}
  - {let: f, is: 0.5, about: Cracking strength over peak strength, ref: Kim Table 2-3}
  - {let: c, show: c_res, is: 0, about: Residual strength ratio, ref: Kim Table 2-3}
  - note: >-
      The wall has no strength left at its ultimate drift, which is therefore not comparable with a drift at 80 % of the
      peak.
  - {applies: V_n > 0, when: V_n <= 0, quiet: true, about: The strength equation gives a strength, ref: Ours}
  - {use: asce41-shear-shape, when: V_n > 0, quiet: true}
  - use: drift-shear-span-note
  - use: flexure-first-note
  - use: drift-capacity-check
  - use: measured-shear-check

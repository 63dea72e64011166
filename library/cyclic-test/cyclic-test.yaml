id: cyclic-test
title: Reduction of a cyclic test record
short_title: Cyclic test
source: Kim (2021), §3.4.6 and Eq. 7-13; Zygouris, Kotsovos and Kotsovos, §5.1; Cheng et al. (2019), §3.3
kind: analysis
basis: paper
about: >-
  The cycles, envelope, peaks, yield, ultimate, ductility and energy of a measured record of force against displacement.
not_covered: >-
  Smoothing, removal of spikes or of a zero offset, corrections for the test rig or for second-order effects, and cycles
  that stay on one side of zero.
options:
  ultimate_at:
    default: 80 %
    show: k_u
    about: "The share of the peak force that marks the ultimate state: 80 % or 85 %"
  dead_band: {default: 2 %, show: k_band, about: The share of the largest displacement that may be noise}
results: [V_peak_pos, V_peak_neg, mu, ultimate, energy]
steps:
  - {require: ultimate_at == 80 % or ultimate_at == 85 %, about: write `80 %` or `85 %`}
  - require: 0 < dead_band <= 25 %
    about: the dead band is above 0 and at most 25 %; if it is a percentage, write `%`
  - heading: Cycles
  - departure: >-
      The sources do not say how to read a noisy record, so these rules are ours. A half cycle counts
      once it leaves a dead band about zero displacement; smaller ones add only their energy. Its tip
      is the point of greatest force times displacement within one dead band of its reach. A cycle
      runs from zero displacement to both sides, and the last is complete once it is back at zero or
      unloaded. The envelope joins the tips that reach more than a dead band beyond the one before.
      Between them it follows the record where that rises above their chord or loses strength, but
      never at a secant stiffness above that of the earlier tip. For the first half cycle the other way, the
      limit is the stiffness of the first loading at three quarters of its force.
  - kernel: record_cycles
    about: "Cycles, and their energy by the trapezoidal rule"
    ref: Kim Eq. 3-1
    take: [n_cycles, delta_band, s_first, energy, loops, envelope]
  - applies: energy >= 0
    about: The rows are in the order measured, as the wall absorbs energy
    ref: Kim Eq. 3-1
  - heading: Positive direction
  - {use: record-direction, with: {sense: 1}, suffix: pos}
  - heading: Negative direction
  - {use: record-direction, with: {sense: -1}, suffix: neg}
  - heading: Both directions
  - {let: V_peak, is: (V_peak_pos - V_peak_neg) / 2, about: Mean peak force, ref: Cheng §3.3}
  - {let: delta_y, is: (delta_y_pos - delta_y_neg) / 2, about: Mean yield displacement, ref: Kim §3.4.6}
  - {let: delta_u, is: (delta_u_pos - delta_u_neg) / 2, about: Mean ultimate displacement, ref: Cheng §3.3}
  - {let: mu, is: (mu_pos + mu_neg) / 2, about: Mean ductility, ref: Kim §3.4.6}
  - let: ultimate
    words: {lower bound: only a lower bound, reached: ultimate state reached}
    about: Whether the test reached the ultimate state both ways
    ref: Cheng §3.3
    cases:
      - {when: has(delta_full_pos) or has(delta_full_neg), is: "'lower bound'"}
      - {when: has(delta_u), is: "'reached'"}
  - note: >-
      The positive envelope never falls to $=ultimate_at$ of its peak, so its ultimate displacement and ductility are
      lower bounds.
    when: has(delta_full_pos)
  - note: >-
      The negative envelope never falls to $=ultimate_at$ of its peak, so its ultimate displacement and ductility are
      lower bounds.
    when: has(delta_full_neg)
  - when: has(a_v)
    quiet: true
    steps:
      - let: drift_peak
        show: theta_peak
        is: (delta_peak_pos - delta_peak_neg) / (2 * a_v)
        unit: "%"
        about: Mean drift at the peak
        ref: Cheng §3.3
      - {let: drift_u, show: theta_ult, is: delta_u / a_v, unit: "%", about: Mean ultimate drift, ref: Cheng §3.3}
  - figure: The record and its envelope. A long record is thinned for this figure alone, and keeps its peaks.
    x: {label: Displacement, unit: mm}
    y: {label: Force, unit: kN}
    series:
      - {label: Record, curve: loops, style: faint}
      - {label: Envelope, curve: envelope}
      - {label: Peak, style: marks, points: [[delta_peak_pos, V_peak_pos], [delta_peak_neg, V_peak_neg]]}
      - label: Equivalent elastic–plastic wall
        style: both
        points: [[delta_u_neg, V_peak_neg], [delta_y_neg, V_peak_neg], [0 mm, 0 kN], [delta_y_pos, V_peak_pos],
                 [delta_u_pos, V_peak_pos]]
  - heading: Sustained cycle
  - kernel: record_endurance
    about: "Failure is the first tip after the peak with less than 80 % of its force"
    ref: Zygouris §3.2
    with: {share: 80 %}
    take: [i_sust, delta_sust, E_d, delta_fail]
  - departure: >-
      Repeated cycles can fail, but not one that stops more than 5 % and a dead band short of an
      earlier reach. The sustained cycle is the largest complete one before failure, however few
      cycles its level had. Both rules are ours.
  - {note: "No cycle fails, so the sustained displacement and ductility are lower bounds.", when: not has(delta_fail)}
  - {note: "The wall fails in its first cycle, so it sustains none.", when: not has(delta_sust)}
  - note: >-
      A half cycle to $=delta_fail$ lost more than a fifth of the peak force, short of the ultimate
      displacement on the envelope, which leaves out repeated cycles.
    when: "has(delta_fail) and has(delta_u) and delta_fail + delta_band < min(delta_u_pos, -delta_u_neg)"
  - when: has(f_c) and has(A_s) and has(f_y) and has(a_v) and A_s > 0
    quiet: true
    steps: [{use: record-nominal-yield}]
    otherwise:
      - note: >-
          The nominal yield and its ductilities are left out: they need the wall’s concrete, vertical steel and shear
          span.
  - heading: Energy factor
  - departure: >-
      Kim does not define his elastic–plastic loop. Ours has the mean peak force, the mean yield
      displacement and the cycle’s amplitude. Below a ductility of 1.5 it is too thin to divide by.
  - when: has(delta_sust) and has(delta_y) and delta_sust >= 1.5 * delta_y
    quiet: true
    steps:
      - let: mu_cycle
        is: delta_sust / delta_y
        about: Ductility of the sustained cycle, on the secant yield
        ref: Kim §7.4.5
      - let: E_0
        is: 4 * V_peak * (delta_sust - delta_y)
        unit: kN*m
        about: Energy of the elastic–plastic loop
        ref: Kim §7.4.5
      - {let: energy_factor, show: E_d/E_0, is: E_d / E_0, about: Energy factor measured in that cycle, ref: Kim §7.4.5}
      - {use: kim-energy-factor, with: {mu: mu_cycle}, suffix: kim, when: has(f_y), quiet: true}
    otherwise:
      - note: No sustained cycle is far enough past yield to have an energy factor.
  - {kernel: record_energy_factors, about: Every cycle in the same way, ref: Kim §7.4.5, take: [factors]}
  - figure: Energy factor of each cycle against its ductility.
    x: {label: Ductility}
    y: {label: Energy factor}
    series:
      - {label: Measured, curve: factors, style: marks}
      - {label: Kim Eq. 7-13, vary: mu_cycle, from: 1.5, to: "1.2 * max(mu_cycle, mu)", y: energy_factor_kim}

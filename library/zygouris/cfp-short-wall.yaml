id: cfp-short-wall
title: Horizontal steel of a short wall by the compressive force path
short_title: Compressive force path
source: >-
  Zygouris, Kotsovos and Kotsovos, “Design for earthquake-resistant short RC structural walls”, Eq. 1 and 3 and section
  2.1
kind: research
basis: paper
about: >-
  In a short wall an inclined crack cuts into the compression zone, which then fails before the section
  reaches its flexural capacity. The method finds the horizontal steel that makes up the lost moment.
not_covered: >-
  Safety factors, axial load, slender walls, sliding, web crushing, minimum steel and any code’s rules for confinement.
results: [M_f, M_u, A_sv, V_n]
strength: {nominal: V_n}
steps:
  - {applies: N_u == 0, about: No axial load, ref: Eq. 1}
  - {applies: A_g == l_w * t_w, about: A rectangular section, ref: §3.1}
  - departure: >-
      The paper tests only rectangular walls and sets no limit on the shear stress. Wider ends raise the
      flexural capacity but not that of the web, so they are out of range here.
    when: t_be != t_w or t_be_t != t_w
    quiet: true
  - heading: Flexural capacity
  - use: section-assumptions
  - {text: Inserts act in compression only., when: has_inserts, quiet: true}
  - use: kotsovos-block
  - kernel: section_strength
    about: Flexural capacity, and the depth to the resultant of the tension steel
    ref: §3.3
    with: {N: N_u}
    take: {c: c, M_f: M_n, d: d}
  - {let: a, is: "min(beta_1 * c, l_w)", about: Depth of the stress block, ref: Inferred}
  - let: F_c
    about: Force of the stress block
    ref: Inferred
    cases:
      - {when: t_be == t_w, is: f_block * t_w * a}
      - {is: "f_block * (t_w * a + (t_be - t_w) * min(a, l_be))"}
  - departure: >-
      Section 2.1 calls $d$ the depth of the section. It is taken to the resultant of the tension steel,
      as in section 5. $F_c$ is not defined; it is taken as the force of the concrete’s whole
      stress block, with nothing added or deducted for the bars in it.
  - {let: V_f, is: M_f / a_v, about: Shear at the flexural capacity, ref: §3.3}
  - check: abs(M_u) <= M_f
    id: flexural-strength
    when: has(M_u)
    quiet: true
    about: The load’s moment against the flexural capacity, with no safety factor
    ref: Ours
  - {applies: has(d), when: not has(d), quiet: true, about: Some steel is in tension, ref: §5}
  - when: has(d)
    quiet: true
    steps:
      - heading: Capacity without horizontal steel
      - {let: span_ratio, show: a_v/d, is: a_v / d, about: Shear span over depth, ref: §2.1}
      - {applies: 1 <= span_ratio <= 2.5, about: A short wall (type III behaviour), ref: §2.1}
      - let: V_II1
        show: "V_II,1"
        is: 0.5 * t_w * d * f_t
        about: Shear sustained where the path of compression turns
        ref: Eq. 1
      - let: V_II2
        show: "V_II,2"
        is: F_c * (1 - 1 / (1 + 5 * f_t / f_c))
        about: Shear sustained before the compression zone splits
        ref: Eq. 3
      - {let: M_II, is: "2.5 * d * min(V_II1, V_II2)", about: Moment at failure for a shear span of 2.5 $d$, ref: §2.1}
      - when: span_ratio <= 2.5
        quiet: true
        steps:
          - text: >-
              From here on $M_u$ is the paper’s moment at failure without horizontal steel, not the moment of the load.
          - let: M_u
            about: "Moment at failure, linear from $M_f$ at a shear span of $d$ to $M_II$ at 2.5 $d$"
            ref: §2.1
            cases:
              - {when: span_ratio < 1 or M_II >= M_f, is: M_f, about: the flexural capacity is reached}
              - {is: M_f - (M_f - M_II) * (span_ratio - 1) / 1.5}
          - {let: M_ratio, show: M_u/M_f, is: M_u / M_f, about: Share of the flexural capacity, ref: Fig. 2}
          - heading: Horizontal steel
          - {let: T_sv, is: 2 * (M_f - M_u) / a_v, about: Force that makes up the lost moment, ref: §2.1}
          - let: A_sv
            about: Steel needed, spread evenly over the shear span
            ref: §2.1
            unit: mm^2
            when: f_yh > 0 or T_sv == 0
            quiet: true
            cases:
              - {when: T_sv == 0, is: 0 mm^2}
              - {is: T_sv / f_yh}
          - let: A_sh
            is: "rho_h * t_w * min(a_v, h_w)"
            unit: mm^2
            about: Steel provided within the shear span and the wall
            ref: Ours
          - when: N_u == 0
            quiet: true
            steps:
              - when: f_yh > 0
                quiet: true
                steps:
                  - check: A_sv <= A_sh
                    id: horizontal-steel
                    for: shear
                    about: Horizontal steel to reach the flexural capacity
                    ref: §2.1
                otherwise:
                  - check: T_sv <= 0
                    id: horizontal-steel
                    for: shear
                    rated: false
                    about: A wall with no horizontal steel must need none
                    ref: §2.1
          - let: V_n
            is: "min(M_u / a_v + A_sh * f_yh / 2, V_f)"
            about: Shear strength with the steel provided
            ref: Ours
          - departure: >-
              The paper gives only the steel needed. Counting the steel provided up to the lesser of the
              shear span and the height is ours, and so is $V_n$, which solves the same equation for the shear.
          - note: Flexure governs. With the steel provided, the wall reaches its flexural capacity at a shear of $=V_f$.
            when: V_n == V_f
            quiet: true
          - use: measured-shear-check
          - figure: Moment at failure without horizontal steel, as a share of the flexural capacity.
            x: {label: Shear span over depth}
            y: {label: Share of the flexural capacity}
            series:
              - {label: Without horizontal steel, vary: span_ratio, from: 1, to: 2.5, y: M_ratio}
              - {label: Flexural capacity, horizontal: 1, style: thin}
              - {label: This wall without its steel, points: [[span_ratio, M_ratio]], style: marks}
              - {label: This wall with its steel, points: [[span_ratio, V_n / V_f]], style: marks}

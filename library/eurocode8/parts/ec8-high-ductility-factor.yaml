# Whether a DCH wall's section is in the critical region, and the factor on its shear. Follows ec2-factors.
id: ec8-high-ductility-factor
kind: part
inputs: {alpha_cc: number, gamma_c: number, gamma_s: number}
outputs: [is_critical, epsilon_Ed, c]
options:
  epsilon:
    describes_wall: true
    about: "For DCH: magnification of the shear, 1.5 or more; if not set, it is found from `behaviour_factor`"
  critical_region:
    default: true
    describes_wall: true
    words: {true: not stated to be outside the critical region, false: outside the critical region}
    about: "For DCH: whether this is in the critical region; if not set, its height decides where that is known"
  behaviour_factor: {show: q, describes_wall: true, about: "For DCH: the behaviour factor of the analysis"}
steps:
  - {require: epsilon >= 1.5, when: has(epsilon), about: the magnification `epsilon` is at least 1.5}
  - use: ec8-critical-region
  - {use: ec8-critical-height, when: not critical_region, quiet: true}
  - let: is_critical
    show: critical
    words: {true: in the critical region, false: outside the critical region}
    about: Whether the storey is in the critical region
    ref: EC8 5.4.3.4.2(1)
    cases:
      - {when: not stated(critical_region) and has(h_hinge), is: z_s < h_hinge}
      - {is: critical_region}
  - when: is_critical or has(behaviour_factor) or not has(epsilon)
    quiet: true
    steps:
      - heading: Flexural resistance
      - when: not is_leg
        quiet: true
        steps:
          - {use: ec2-design-moment, take: [c, M_Rd]}
        otherwise:
          - {use: ec8-core-moment, take: [M_Rd, c_core, d_near, d_far]}
          - use: ec8-leg-compression
  - heading: Design shear
  - when: has(behaviour_factor) or not has(epsilon)
    quiet: true
    steps: [{use: ec8-shear-magnification}]
  - let: epsilon_Ed
    about: Magnification that is used
    ref: EC8 Eq. 5.24
    cases:
      - {when: not has(epsilon), is: epsilon_code}
      - {when: has(behaviour_factor), is: "max(epsilon, epsilon_code)"}
      - {is: epsilon, about: as stated}

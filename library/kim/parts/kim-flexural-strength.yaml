# The shear V_f at which the wall yields, for a model whose rotations grow as V_f falls.
id: kim-flexural-strength
kind: part
inputs: {}
outputs: [V_f]
options:
  flexural_strength:
    default: nominal
    choices: [nominal, plastic, measured]
    words:
      nominal: nominal flexural strength
      plastic: plastic flexural strength
      measured: measured flexural strength
    about: "The source of $V_f$: the stress block, the same with every bar at yield, or the peak shear of the test"
steps:
  - when: flexural_strength == 'measured'
    steps: [{let: V_f, is: V_test, about: "Shear at the flexural strength, as measured", ref: Kim §7.4.2}]
    otherwise:
      - {use: flexural-strength, take: {V_fn: V_f, f_block: f_block, beta_1: beta_1}}
      - kernel: section_strength
        about: Plastic moment, with the same block and a strain so great that every bar yields
        ref: Ours
        with: {N: N_u, eps_cu: 1}
        take: {M_pl: M_n}
        tables: false
      - {let: V_fp, is: M_pl / a_v, about: Shear at the plastic moment, ref: Statics}
      - when: flexural_strength == 'plastic'
        steps:
          - {let: V_f, is: V_fp, about: Flexural strength adopted, ref: Ours}
          - note: >-
              $V_f$ is computed here, with every bar at yield and no hardening. For 13 of Kim’s walls that gives
              0.92 to 1.14 of Kim’s own values. A low $V_f$ overstates the rotation capacity.
        otherwise:
          - {let: V_f, is: V_fn, about: Flexural strength adopted, ref: Kim Eq. 7-4}
          - note: >-
              $V_f$ is computed here and may be low, which overstates the rotation capacity. For 13 of Kim’s walls it
              is 0.74 to 1.01 of Kim’s own values, chiefly because the stress block ends before strong bars yield in
              compression. With every bar at yield this wall has $=V_fp$ in place of $=V_fn$. To use that, choose
              the plastic flexural strength in the options, or give $V_f$ from a section analysis.

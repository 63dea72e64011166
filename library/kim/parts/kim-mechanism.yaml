# Apart from its caller, so that the result can be taken under the option's own name.
id: kim-mechanism
kind: part
inputs: {V_wcm: kN, V_r_dt: kN, a_dt: number, b_dt: number, c_dt: number, a_wc: number, b_wc: number, c_wc: number,
         V_f: kN, V_n: kN}
outputs: [governing, a, b, c, theta_CP, theta_LS]
options:
  mechanism:
    default: auto
    choices: [auto, diagonal-tension, web-crushing]
    words:
      auto: mechanism by Table 7-1
      diagonal-tension: diagonal tension assumed
      web-crushing: web crushing assumed
    about: "The mechanism of failure; `auto` follows Table 7-1"
steps:
  - heading: Mechanism and modelling parameters
  - let: governing
    words: {diagonal-tension: diagonal tension, web-crushing: web crushing}
    about: Mechanism of failure
    ref: Table 7-1
    cases:
      - {when: mechanism == 'diagonal-tension', is: "'diagonal-tension'", about: named in the options}
      - {when: mechanism == 'web-crushing', is: "'web-crushing'", about: named in the options}
      - {when: V_wcm / V_r_dt >= 5, is: "'diagonal-tension'", about: it leaves less strength}
      - {is: "'web-crushing'", about: it leaves less strength}
  - when: governing == 'diagonal-tension'
    quiet: true
    steps:
      - {let: a, is: a_dt, about: &a Plastic rotation at the start of the loss, ref: Table 7-1}
      - {let: b, is: b_dt, about: &b Plastic rotation at the residual strength, ref: Table 7-1}
      - {let: c, show: c_res, is: c_dt, about: &c Residual over flexural strength, ref: Table 7-1}
    otherwise:
      - {let: a, is: a_wc, about: *a, ref: Table 7-1}
      - {let: b, is: b_wc, about: *b, ref: Table 7-1}
      - {let: c, show: c_res, is: c_wc, about: *c, ref: Table 7-1}
  - when: V_f < V_n
    quiet: true
    steps:
      - heading: Limits on plastic rotation
      - when: mechanism != 'auto'
        steps: [{use: kim-collapse-rotation}]
        otherwise:
          - departure: >-
              Table 7-1 picks the mechanism that leaves less strength, though the other may start first; §7.4.2 itself
              departs from it for NF2H-30. So the limits here are the smaller of both mechanisms’, unless one is named.
          - when: c_dt < 1
            quiet: true
            steps:
              - heading: Limits in diagonal tension
              - {use: kim-collapse-rotation, with: {a: a_dt, b: b_dt, c: c_dt}, suffix: dt}
              - heading: Limits in web crushing
              - {use: kim-collapse-rotation, with: &crushing {a: a_wc, b: b_wc, c: c_wc}, suffix: wc}
              - heading: Limits for the wall
              - {let: theta_CP, is: "min(theta_CP_dt, theta_CP_wc)", about: Limit for collapse prevention, ref: Ours}
              - {let: theta_LS, is: "min(theta_LS_dt, theta_LS_wc)", about: Limit for life safety, ref: Ours}
            otherwise:
              - text: >-
                  With $c_dt$ = 1, diagonal tension never lowers the strength, so web crushing alone sets the limits.
              - {use: kim-collapse-rotation, with: *crushing}

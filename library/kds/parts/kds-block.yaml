id: kds-block
kind: part
inputs: {}
outputs: [f_block, beta_1, eps_cu]
steps:
  - let: eta
    about: Factor on the stress of the block
    ref: KDS 14 20 20 Table 4.1-2
    cases:
      - {when: f_c <= 40 MPa, is: 1}
      - is: interp(f_c, 40 MPa, 1, 50 MPa, 0.97, 60 MPa, 0.95, 70 MPa, 0.91, 80 MPa, 0.87, 90 MPa, 0.84)
  - {let: f_block, is: eta * 0.85 * f_c, about: Stress of the block, ref: KDS 14 20 20 §4.1.1(8)}
  - let: beta_1
    about: Depth of the block over that of the neutral axis
    ref: KDS 14 20 20 Table 4.1-2
    cases:
      - {when: f_c <= 50 MPa, is: 0.8}
      - is: interp(f_c, 50 MPa, 0.8, 60 MPa, 0.76, 70 MPa, 0.74, 80 MPa, 0.72, 90 MPa, 0.7)
  - let: eps_cu
    about: Strain at the compressed face
    ref: KDS 14 20 20 Table 4.1-2
    cases:
      - {when: f_c <= 40 MPa, is: 0.0033}
      - is: 0.0033 - 0.0001 * (f_c - 40 MPa) / (10 MPa)

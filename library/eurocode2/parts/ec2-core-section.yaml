# What ec2-core-moments needs to know of a whole core. Follows ec2-factors.
id: ec2-core-section
kind: part
inputs: {alpha_cc: number, gamma_c: number, gamma_s: number}
outputs: [f_narrow, beta_1, eps_cu, eps_c2, f_y_max, k_y, l_eff]
steps:
  - heading: Resistance
  - use: ec8-core-materials
  - use: ec2-uniform-strain
  - let: f_narrow
    is: 0.9 * f_block
    about: "Stress of the block, cut in case the compressed zone narrows (unconfirmed)"
    ref: EC2 3.1.7(3)
  - {kernel: core_size, about: Longest overhang of a flange, ref: Geometry, take: [l_overhang]}
  - use: flange-overhang
    clauses: {"ACI §18.10.5.2; EC8 5.4.3.4.1, unconfirmed": "EC8 5.4.3.4.1, unconfirmed"}

wallbook: 1
title: "Looi and Su, axial collapse: the worked example of Appendix A"
template: appendix
notes: |
  Appendix A of Looi and Su, “Seismic axial collapse of shear damaged heavily reinforced shear walls
  experiencing cyclic tension-compression excursions”, finds the stress left in a buckled bar of
  specimen C30-N-ALR01. The whole check is worked here, down to the Mohr’s circles of Fig. 10(a). The
  last steps give the terms that the appendix prints before it applies their limits.

  The wall collapsed at its edges in the test, so a failed check is the right answer. The limit on drift is in another
  paper, so that check is left incomplete.

methods:
  - id: appendix-a
    title: Axial collapse after shear damage
    source: Looi and Su, axial collapse, Eq. 1 to 8 and Appendix A
    about: The built-in method, followed by the intermediate terms of Eq. A.7 to A.10.
    kind: research
    basis: paper
    not_covered: Safety factors, sliding, walls that yield in flexure first, and the drift limit, which another paper gives.
    steps:
      - use: looi-su-axial-collapse
      - heading: Terms of Appendix A before their limits
      - {let: r_eps, is: 55 - 2.3 * slenderness, about: Intermediate strain over the yield strain, ref: Eq. A.7}
      - {let: alpha_eps, is: 0.75 + (eps_uv - eps_shv) / (300 * eps_yv), about: Hardening factor from the strains, ref: Eq. A.8}
      - {let: alpha_f, is: f_uv / (1.5 * f_yv), about: Its limit from the strengths, ref: Eq. A.8}
      - {let: r_sigma, is: alpha * (1.1 - 0.016 * slenderness), about: Intermediate stress over the yield strength, ref: Eq. A.9}
      - let: sigma_5b
        is: f_yv - (f_yv - sigma_star) * (eps_sm - eps_yv) / (eps_star - eps_yv)
        about: Stress on the branch that does not apply
        ref: Eq. A.10

walls:
  - id: C30-N-ALR01
    length: 800 mm
    thickness: 80 mm
    height: 800 mm
    clear_height: 800 mm
    shear_span: 950 mm
    concrete: {fc: 29.1 MPa}
    vertical: {diameter: 10 mm, spacing: 100 mm, layers: 2, fy: 601 MPa, fu: 644 MPa,
               Es: 203000 MPa, eps_y: 0.003, eps_sh: 0.02, eps_u: 0.12}
    horizontal: {ratio: 1.4 %, fy: 289 MPa}
    loads: [{id: test, axial: 220 kN}]
    test: {peak_shear: 252.5 kN}
    assumed:
      vertical.spacing: The printed 1.96 % of 10 mm bars is sixteen of them
      shear_span: The height of the actuator, from section 5.1
      horizontal.ratio: From the authors’ paper on squat walls
      horizontal.fy: From the authors’ paper on squat walls
    tags: {status: fail}
    run:
      - use: appendix-a
        given:
          V_n: {value: 252.5 kN, reason: "Measured, Table 2"}
          SLR: {value: 1.0, reason: The value that Table 4 implies}
        expect:
          m: {value: 0.41, ref: Eq. A.1}
          zeta: {value: 0.14, ref: Eq. A.2}
          L_buck: {value: 560 mm, ref: Eq. A.3}
          eps_sm: {value: 0.023, ref: Eq. A.4}
          slenderness: {value: 137.3, ref: Eq. A.5}
          eps_star: {value: 0.021, ref: Eq. A.11}
          alpha: {value: 0.75, ref: Eq. A.8}
          sigma_star: {value: 120.2 MPa, ref: Eq. A.9}
          sigma_soft:
            value: 119.4 MPa
            ref: Eq. A.11
            ours: 112.7 MPa
            note: Ours is 6 % lower. The printed value follows from a slope of 0.002 times the modulus, where Eq. 5c has 0.02. The floor governs either way.
          sigma_buck: {value: 120.2 MPa, ref: Eq. A.11}
          r_eps: {value: -261, ref: Eq. A.7}
          alpha_eps: {value: 0.86, ref: Eq. A.8}
          alpha_f: {value: 0.71, ref: Eq. A.8}
          r_sigma: {value: -0.82, ref: Eq. A.9}
          sigma_5b: {value: 70.1 MPa, ref: Eq. A.10}

# The terms of ec2-shear-section without its limit of range, which a suite may not hold.
id: ec2-shear-terms
kind: part
inputs: {}
outputs: [d, rho_l, k, v_min, nu_1, f_ywk]
steps:
  - departure: >-
      The Eurocodes fix neither the effective depth of a wall nor its tension steel. They are taken as
      $0.8 * l_w$ and the steel in the tension half, which reproduce Table 3-7 of Kim (2021). That steel
      must be anchored beyond the section.
  - {let: d, is: 0.8 * l_w, about: Effective depth, ref: Kim Table 3-7}
  - let: A_sl
    about: Vertical steel in the tension half
    ref: EC2 6.2.2(1)
    unit: mm^2
    cases:
      - {when: symmetric, is: A_s / 2}
      - {when: has_bars, is: A_sbe_t,
         about: "of unsymmetric listed bars, only those of the boundary element are counted"}
      - {is: A_sbe_t + rho_v * t_w * (l_w / 2 - l_be_t)}
  - {let: rho_l, is: "min(A_sl / (t_w * d), 0.02)", about: Ratio of the tension steel, ref: EC2 6.2.2(1)}
  - {let: k, is: "min(1 + sqrt(200 mm / d), 2)", about: Size factor, ref: EC2 6.2.2(1)}
  - {let: v_min, is: 0.035 * k^1.5 * sqrt_mpa(f_c), about: Least shear stress of the concrete, ref: EC2 Eq. 6.3N}
  - {let: nu_1, is: 0.6 * (1 - f_c / (250 MPa)), about: Strength factor of concrete cracked in shear, ref: EC2 Eq. 6.6N}
  - {let: f_ywk, is: "min(f_yh, 600 MPa)", about: Yield strength that counts for shear, ref: EC2 3.2.2(3)}
  - departure: >-
      Kim (2021) quotes the concrete’s resistance without its floor $v_min$ (Eq. 2-4), and the strut
      limit with the unfactored strength (Eq. 2-7). The floor is restored. The limit uses $f_cd$,
      with $nu_1$ as above and $alpha_cw$ = 1.

# Shear across a wall that has no links through it. Follows web-slice. The caller gives gamma_c and f_cd.
id: ec2-shear-across
kind: part
for: out-of-plane
inputs: {A_w: mm^2, layers: number, d: mm, f_cd: MPa, gamma_c: number}
outputs: [V_Rd_c]
steps:
  - heading: Shear across the wall
  - let: rho_l
    is: min(A_w / (layers * l_w * d), 0.02)
    about: Ratio of the layer in tension, which must be anchored beyond the section
    ref: EC2 6.2.2(1)
  - {let: k, show: k_minor, is: "min(1 + sqrt(200 mm / d), 2)", about: Size factor, ref: EC2 6.2.2(1)}
  - {let: sigma_cp, is: "min(N_u / A_g, 0.2 * f_cd)", about: Axial stress that counts, ref: EC2 6.2.2(1)}
  - let: v_Rd_c
    is: max(0.18 / gamma_c * k * (100 * rho_l * f_c)^(1/3), 0.035 * k^1.5 * sqrt(f_c))
    empirical: {f_c: MPa}
    unit: MPa
    about: Shear stress of the concrete with no axial load
    ref: EC2 Eq. 6.2, 6.3N
  - let: V_Rd_c
    is: max(v_Rd_c + 0.15 * sigma_cp, 0) * l_w * d
    about: Resistance without shear steel
    ref: EC2 Eq. 6.2
  - {check: abs(V_u_minor) <= V_Rd_c, id: minor-shear, about: Shear across the wall, ref: EC2 6.2.1(3)}

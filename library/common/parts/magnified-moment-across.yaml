# The moment magnifier that NZS 3101, CSA A23.3 and KDS 14 20 have alike, for a wall in compression whose clear height
# is known. Follows effective-height and web-slice. The caller gives the code's modulus E_code and the design strength
# M_R_minor across the wall.
id: magnified-moment-across
kind: part
for: out-of-plane
inputs: {E_code: MPa, M_R_minor: kN*m, l_0: mm, N_w: kN}
outputs: [delta]
options:
  beta_dns:
    default: 0.6
    describes_wall: true
    about: Sustained share of the factored axial load, for creep
steps:
  - {require: 0 <= beta_dns <= 1, about: "`beta_dns` is the sustained share of the axial load, from 0 to 1"}
  - departure: >-
      The code’s moment magnifier for a column (unconfirmed) is applied to the wall however stocky it is, with the
      moment uniform over its height.
  - let: P_c
    is: pi^2 * 0.4 * E_code * A_g * t_w^2 / (12 * (1 + beta_dns) * l_0^2)
    unit: kN
    about: Critical load, with the radius of gyration of the web
    ref: As for a column
  - {check: N_u < 0.75 * P_c, id: buckling, about: Buckling out of plane, ref: As for a column}
  - when: N_u < 0.75 * P_c
    quiet: true
    steps:
      - {let: delta, show: delta_ns, is: 1 / (1 - N_u / (0.75 * P_c)), about: Magnifier, ref: As for a column}
      - {let: e_min, is: 15 mm + 0.03 * t_w, about: Least eccentricity, ref: As for a column}
      - let: M_c
        about: Magnified moment across the wall
        ref: As for a column
        unit: kN*m
        cases:
          - {when: has(M_u_minor), is: "delta * max(abs(M_u_minor), N_w * e_min)"}
          - {is: delta * N_w * e_min}
      - {check: M_c <= M_R_minor, id: magnified-moment, about: Magnified moment out of plane, ref: As for a column}

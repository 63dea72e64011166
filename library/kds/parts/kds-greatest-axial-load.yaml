id: kds-greatest-axial-load
kind: part
inputs: {}
outputs: [phi_P_n_max]
steps:
  - let: phi_P_n_max
    show: phi P_n,max
    is: 0.8 * 0.65 * (0.85 * f_c * (A_g - A_s) + A_s * min(f_y, 600 MPa))
    about: Greatest design axial strength
    ref: KDS 14 20 20 Eq. 4.1-17

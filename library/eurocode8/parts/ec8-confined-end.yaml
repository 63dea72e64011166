# The boundary element at one end: its hoops and its size.
id: ec8-confined-end
kind: part
for: detailing
inputs: {gamma_s: number, mu_phi: number, nu: number, omega_v: number, f_y_max: MPa, f_cd: MPa, ductility_class: text,
         f_block: MPa, beta_1: number, eps_cu: number, k_y: number, b_eff: mm, at_far_end: condition,
         ends_meet: condition, is_continued: condition}
outputs: [alpha_omega_req, alpha_omega_wd, l_c]
steps:
  - check: l_be > 0
    rated: false
    id: boundary-element
    about: The end has a boundary element
    ref: EC8 5.4.3.4.2(6)
  - when: has_boundary
    quiet: true
    steps:
      - when: is_continued
        quiet: true
        steps:
          - use: ec8-hoop-confinement
          - let: alpha_omega_base
            show: alpha omega_wd,base
            greatest: alpha_omega_req
            over: seismic
            at: critical-section
            about: Confinement needed in the critical region
            ref: EC8 Eq. 5.20
          - check: alpha_omega_wd >= alpha_omega_base / 2
            id: continued-confinement
            about: Half the confinement of the critical region
            ref: EC8 5.5.3.4.5
          - {check: omega_wd >= 0.12 / 2, id: continued-hoops, about: Half the least hoops, ref: EC8 5.5.3.4.5}
          - use: ec2-end-links
        otherwise:
          - use: ec8-confining-hoops
          - use: ec8-hoop-detailing
      - heading: Size of the boundary element
      - use: ec8-boundary-size

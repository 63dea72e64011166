# The design shear of a storey under a seismic load. The caller gives the magnification epsilon_Ed.
id: ec8-raised-shear
kind: part
inputs: {epsilon_Ed: number, ductility_class: text, alpha_cc: number, gamma_c: number, gamma_s: number}
outputs: [V_Ed]
options:
  dual_system:
    default: false
    describes_wall: true
    words: {true: dual system, false: wall system}
    about: Whether frames share the earthquake with the walls, so that the upper storeys follow the shear envelope
  box_basement:
    default: false
    describes_wall: true
    words: {true: box basement, false: no box basement}
    about: Whether the storeys below the critical section are a stiff box that holds the wall’s moment
steps:
  - use: ec2-storey-level
  - note: "No shear envelope is applied. If frames share the earthquake, state that it is a dual system."
    when: not dual_system and not stated(dual_system) and not in_critical_storey
    quiet: true
  - when: dual_system and has(z_s) and (z_s > 0 or z_s == 0 and not in_critical_storey)
    quiet: true
    steps:
      - {use: ec8-dual-shear, take: [V_dual]}
      - {let: V_Ed, is: epsilon_Ed * V_dual, about: Design shear, ref: EC8 5.4.2.4(8)}
    otherwise:
      - when: box_basement and has(z_s) and z_s < 0
        quiet: true
        steps:
          - {use: ec8-basement-shear, take: [V_box]}
          - {let: V_Ed, is: "max(epsilon_Ed * abs(V_u), V_box)", about: Design shear, ref: EC8 5.8.1(5)}
        otherwise:
          - {let: V_Ed, is: epsilon_Ed * abs(V_u), about: Design shear, ref: "EC8 5.4.2.4(7), Eq. 5.24"}

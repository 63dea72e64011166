# The design shear of a special wall under a seismic load.
id: aci318-25-design-shear
kind: part
inputs: {special: condition}
outputs: [h_wcs, r_wcs, k_v, V_e]
options:
  amplification:
    default: table
    choices: [table, overstrength]
    describes_wall: true
    words: {table: shear amplified by Table 18.10.3.3.3, overstrength: shear amplified by the overstrength factor}
    about: "What amplifies a special wall’s shear: Table 18.10.3.3.3, or the system’s overstrength factor"
  Omega_0:
    default: 3
    describes_wall: true
    about: Overstrength factor of the building; ASCE 7 gives 2.5 for wall systems, and no more than 3 for any
  structural_height:
    unit: m
    show: h_n
    describes_wall: true
    about: Height from the base to the top of the seismic-force-resisting system; needed for a slender special wall
optional: [structural_height]
steps:
  - use: assumed-seismic
  - use: aci318-19-critical-aspect
  - when: amplification == 'overstrength'
    steps:
      - {require: Omega_0 >= 2, about: "the overstrength factor of a wall system is 2 or more; most have 2.5"}
      - {let: k_v, is: Omega_0, about: Amplification of the earthquake’s shear, ref: §18.10.3.3.4}
    otherwise:
      - let: Omega_v
        about: Overstrength factor
        ref: Table 18.10.3.3.3
        cases:
          - {when: r_wcs >= 2, is: 1.5, about: the wall is slender}
          - {when: r_wcs <= 1, is: 1, about: the wall is squat}
          - {is: "interp(r_wcs, 1, 1, 2, 1.5)"}
      - when: r_wcs >= 2
        quiet: true
        steps:
          - require: structural_height >= h_wcs
            when: has(structural_height)
            about: the structure is at least as high as the wall above its critical section
          - {let: h_n, is: structural_height, unit: m, about: Height of the structure, ref: §18.10.3.3.3}
          - let: omega_v
            is: max(0.8 + 0.09 * cbrt(h_n), 1)
            empirical: {h_n: ft}
            about: Dynamic amplification factor
            ref: Table 18.10.3.3.3
        otherwise:
          - {let: omega_v, is: 1, about: Dynamic amplification factor, ref: Table 18.10.3.3.3}
      - {let: k_v, is: Omega_v * omega_v, about: Amplification of the earthquake’s shear, ref: §18.10.3.3.2}
  - use: aci318-25-earthquake-shear
  - when: has(V_Eh)
    quiet: true
    steps:
      - {let: V_e, is: abs(V_u) + (k_v - 1) * V_Eh, about: Design shear, ref: §18.10.3.3.2}
    otherwise:
      - use: aci318-25-whole-shear

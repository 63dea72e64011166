# Keeps a special wall from passing if its ends need confinement or ties, which are not checked.
id: kds-special-ends
kind: part
inputs: {}
outputs: []
options:
  above_critical:
    unit: mm
    show: z_cs
    describes_wall: true
    about: Height of this section above the critical one; an export’s levels give it
steps:
  - heading: Ends of a special wall
  - use: assumed-seismic
  - use: kds-special-concrete
  - let: sigma_max
    greatest: N_u / A_g + abs(M_u) * x_g / I_g
    over: seismic
    unit: MPa
    about: Greatest elastic compression under a seismic load
    ref: KDS 14 20 80 §4.7.6
  - let: sigma_lim
    about: Stress that needs no special boundary element
    ref: KDS 14 20 80 §4.7.6
    cases:
      - {when: has(above_critical) and above_critical != 0, is: 0.15 * f_c, about: where one from the base may stop}
      - {is: 0.2 * f_c}
  - {applies: sigma_max <= sigma_lim, about: No special boundary element is needed, ref: KDS 14 20 80 §4.7.6}
  - applies: has_boundary and has_boundary_t
    when: has_bars
    quiet: true
    about: Each end of a wall with listed bars has a `boundary` length, over which its steel ratio is taken
    ref: Ruling
  - applies: max(rho_v * f_yv, rho_be * f_ybe, rho_be_t * f_ybe_t) <= 2.8 MPa
    about: The ends have too little steel to need ties
    ref: KDS 14 20 80 §4.7.6

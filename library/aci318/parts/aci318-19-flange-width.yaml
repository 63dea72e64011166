# For a method that counts the whole section, and would gain from a flange that is wider than the code counts.
id: aci318-19-flange-width
kind: part
inputs: {}
outputs: []
steps:
  - use: effective-flanges
  - applies: not has(t_be_eff) and not has(t_be_eff_t)
    when: has(h_flange)
    quiet: true
    about: No flange is wider than its effective width
    ref: §18.10.5.2
  - note: State each flange’s effective width as the boundary’s width, with the steel that lies in it.
    when: has(t_be_eff) or has(t_be_eff_t)

# The amount and grade of vertical steel for which the code's rules hold. Each limit is printed only near it.
id: ec2-steel-limits
kind: part
inputs: {}
outputs: []
steps:
  - applies: A_s / A_g <= 4 %
    when: A_s / A_g > 3 %
    quiet: true
    about: Greatest vertical steel in a wall
    ref: EC2 9.6.2(1)
  - applies: f_y >= 400 MPa
    when: A_s > 0 and f_y < 450 MPa
    quiet: true
    about: Least yield strength for the code’s rules
    ref: EC2 3.2.2(3)
  - applies: min(f_yv, f_ybe, f_ybe_t) >= 400 MPa
    when: 0 < min(f_yv, f_ybe, f_ybe_t) < f_y
    quiet: true
    about: The weakest of several grades is strong enough too
    ref: EC2 3.2.2(3)

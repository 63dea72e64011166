# The slenderness out of plane, and the eccentricities that no load changes.
id: ec2-slenderness
kind: part
inputs: {}
outputs: [l_0, lambda_w, e_i, e_0]
steps:
  - use: effective-height
  - {let: lambda_w, is: l_0 * sqrt(12) / t_w, about: Slenderness of the web, ref: EC2 Eq. 5.14}
  - let: e_i
    is: l_0 / 400
    about: Eccentricity from imperfection, with no reduction for height
    ref: EC2 Eq. 5.2
  - let: e_0
    show: e_0,minor
    is: max(t_w / 30, 20 mm)
    about: Least eccentricity across the wall
    ref: EC2 6.1(4)

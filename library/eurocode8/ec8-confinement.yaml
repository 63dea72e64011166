id: ec8-confinement
title: Confined boundary element, Eurocode 8
short_title: Eurocode 8 confinement
notation: eurocode
source: EN 1998-1:2004, 5.2.3.4, 5.4.3.2.2, 5.4.3.4 and 5.5.3.4.5
kind: code
for: detailing
basis: secondary
cores: legs
loads: seismic
about: >-
  Checks the hoops and the size of the boundary element in the critical region at the base of a wall of ductility
  class M or H, and in class H those of the next storey.
not_covered: The reliefs for lightly loaded and for flanged walls, and lightweight concrete.
results: [mu_phi, alpha_omega_req, alpha_omega_wd, l_c]
optional: [h_u]
steps:
  - use: ec2-factors
  - use: assumed-seismic
  - use: ec8-ductility-class
  - use: ec8-critical-region
  - let: is_continued
    when: ductility_class == 'DCH' and has(h_hinge) and z_s >= h_hinge
    quiet: true
    show: continued
    is: z_s < h_hinge + h_u
    words:
      true: the element is carried on from below
      false: no element is carried on from below
      known: the storey is above the critical region of class H
      unknown: not a storey above the critical region of class H
    about: Whether this is the storey above the critical region, through which class H continues the element
    ref: EC8 5.5.3.4.5
  - when: has(h_hinge) and z_s >= h_hinge and (ductility_class == 'DCM' or not is_continued)
    quiet: true
    steps:
      - text: The storey lies above the critical region, and needs no confined boundary element.
    otherwise:
      - {use: ec8-confined-storey, with: {is_continued: has(is_continued)}}

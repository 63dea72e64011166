id: ec8
kind: suite
title: Eurocodes 2 and 8
notation: eurocode
source: EN 1998-1:2004, section 5, with EN 1992-1-1:2004
basis: secondary
about: >-
  All of Eurocode 2, and under the seismic loads every check that Eurocode 8 asks of a primary ductile wall or core of
  class M or H.
options:
  ductility_class:
    default: DCM
    choices: [DCM, DCH]
    describes_wall: true
    about: Medium or high ductility
    words: {DCM: ductility class M, DCH: ductility class H}
  dual_system:
    default: true
    describes_wall: true
    words: {true: dual system, false: wall system}
    about: Whether frames share the earthquake with the walls, so that the upper storeys follow the shear envelope
  box_basement:
    default: true
    describes_wall: true
    words: {true: box basement, false: no box basement}
    about: Whether the storeys below the critical section are a stiff box that holds the wall’s moment
  compatibility_torsion:
    default: false
    describes_wall: true
    words: {true: compatibility torsion, false: equilibrium torsion}
    about: Whether a straight wall’s torsion arises from compatibility alone, so that the building stands without it
  above_critical:
    unit: mm
    show: z_cs
    describes_wall: true
    about: Height of this section above the critical one; an export’s levels give it
steps:
  - let: is_twisted
    show: twisted
    is: not is_core and not compatibility_torsion and has(T_u) and T_u != 0
    words: {true: torsion must be carried, false: no torsion need be carried}
    about: Whether a straight wall must carry a torsion
    ref: EC2 6.3.1(1)
  - when: is_twisted
    quiet: true
    steps:
      - use: ec2-storey-level
      # These shears rest on the flexural resistance, so the method itself applies Eq. 6.31.
      - when: is_seismic and (ductility_class == 'DCH' or box_basement and has(z_s) and z_s < 0)
        quiet: true
        steps:
          - let: is_cracked
            show: cracked
            is: "true"
            about: Torsion may need steel
            ref: EC2 6.3.2(5)
            words: {true: torsion steel is checked, false: the least steel serves for torsion}
        otherwise:
          - when: is_seismic and dual_system and has(z_s) and (z_s > 0 or z_s == 0 and not in_critical_storey)
            about: Whether the shear follows the envelope of a dual system
            ref: EC8 5.4.2.4(8)
            steps: [{use: ec8-dual-shear, take: [V_dual]}]
            otherwise: [{let: V_dual, is: abs(V_u), about: Shear of the analysis, ref: Inputs}]
          - let: V_Ed
            about: Design shear
            ref: EC8 5.4.2.4(7)
            cases: [{when: is_seismic, is: 1.5 * V_dual}, {is: V_dual}]
          - use: ec2-factors
          - use: ec2-shear-terms
          - {use: ec2-torsion-threshold, take: [is_cracked]}
run:
  - ec2
  - {use: ec2-torsion, when: is_twisted and is_cracked}
  - {use: ec8-flexure, when: not in_critical_storey or has(above_critical) and above_critical > 0}
  - ec8-shear
  - {use: ec8-torsion, when: is_twisted and is_cracked}
  - ec8-joint
  - ec8-confinement
  - ec8-detailing
topics:
  - topic: materials
    about: Materials and thickness
    ref: EC8 5.4.1, 5.5.1
    checks:
      [ec2-detailing/concrete-class, ec2-detailing/steel-grade, ec8-detailing/web-thickness, ec8-shear/web-thickness,
       ec8-confinement/steel-class, ec8-confinement/least-steel-class]
  - topic: axial
    about: Axial load
    ref: EC8 5.4.3.4.1, 5.5.3.4.1
    demand: axial
    checks:
      [ec2-shear/axial-compression, ec2-shear/axial-tension, ec2-flexure/axial-compression, ec2-flexure/axial-tension,
       ec8-shear/axial-ratio, ec8-shear/axial-compression, ec8-shear/axial-tension]
  - topic: shear
    about: Shear
    ref: EC8 5.4.2.4, 5.5.3.4
    demand: shear
    checks:
      [ec2-shear/shear-strength, ec2-shear/steel-within-height, ec8-shear/shear-strength, ec8-shear/steel-within-height,
       ec8-shear/diagonal-tension, ec8-shear/vertical-web-steel]
  - topic: minor-shear
    about: Minor shear
    ref: EC2 6.2
    demand: minor_shear
    checks: [ec2-out-of-plane/minor-shear, ec8-shear/shear-strength]
  - topic: torsion
    about: Torsion
    ref: EC2 6.3
    demand: torsion
    checks: [ec2-torsion, ec8-torsion, ec8-shear/shear-strength]
    not_needed:
      - when: not is_core and compatibility_torsion
        why: It is stated to arise from compatibility alone (EC2 6.3.1(2)).
      - when: not is_core and not is_twisted or not is_core and not is_cracked
        why: With the design shear it is within Eq. 6.31, so the least steel suffices.
  - topic: sliding
    about: Sliding and construction joints
    ref: EC2 6.2.5; EC8 5.5.3.4.4
    checks: [ec2-joint, ec8-joint, ec8-shear/sliding, ec8-shear/inclined-bars, ec8-shear/joint-steel]
  - topic: least-steel
    about: Least steel
    ref: EC2 9.6; EC8 5.5.3.4.5
    checks:
      [ec2-detailing/least-vertical-steel, ec2-detailing/least-horizontal-steel, ec2-detailing/least-total-steel,
       ec2-detailing/least-slab-steel, ec2-detailing/both-faces, ec2-shear/least-vertical-steel,
       ec2-shear/least-horizontal-steel, ec8-shear/least-vertical-steel, ec8-shear/least-horizontal-steel,
       ec8-shear/least-web-steel, ec8-shear/two-layers-h, ec8-shear/two-layers-v, ec2-detailing/least-face-steel,
       ec8-shear/distributed-steel]
  - topic: greatest-steel
    about: Greatest steel
    ref: EC2 9.6.2(1)
    checks: [ec2-detailing/most-vertical-steel, ec2-shear/most-vertical-steel, ec8-shear/most-vertical-steel]
  - topic: spacing
    about: Spacing of bars, and links
    ref: EC2 8.2, 9.6; EC8 5.5.3.4.5
    checks:
      [ec2-detailing/vertical-spacing, ec2-detailing/horizontal-spacing, ec2-detailing/slab-spacing,
       ec2-detailing/vertical-clear-distance, ec2-detailing/horizontal-clear-distance,
       ec2-detailing/layer-clear-distance, ec2-detailing/web-links, ec2-detailing/outer-bar-links,
       ec2-detailing/end-clear-distance, ec2-detailing/end-spacing, ec2-detailing/end-clear-distance-far,
       ec2-detailing/end-spacing-far, ec2-shear/vertical-spacing, ec2-shear/horizontal-spacing, ec2-shear/layers-fit,
       ec2-shear/bars-fit, ec2-flexure/layers-fit, ec2-flexure/bars-fit, ec2-biaxial/layers-fit, ec2-biaxial/bars-fit,
       ec2-out-of-plane/layers-fit, ec2-out-of-plane/bars-fit, ec8-shear/vertical-spacing, ec8-shear/horizontal-spacing,
       ec8-shear/web-bar-spacing-h, ec8-shear/web-bar-spacing-v, ec8-shear/web-bar-size-h, ec8-shear/web-bar-size-v,
       ec8-shear/layers-fit, ec8-shear/bars-fit, ec8-detailing/web-ties]
  - topic: boundary-elements
    about: Boundary elements
    ref: EC8 5.4.3.4.2, 5.5.3.4.5
    checks:
      [ec8-confinement, ec8-detailing/strained-steel, ec8-detailing/strained-steel-far, ec2-detailing/link-spacing,
       ec2-detailing/link-size, ec2-detailing/held-bars, ec2-detailing/link-spacing-far, ec2-detailing/link-size-far,
       ec2-detailing/held-bars-far]
    not_needed:
      - when: not in_critical_storey or has(above_critical) and above_critical > 0
        why: The storey is above the critical region, and its concrete is strained to less than 0.002.
  - topic: envelopes
    about: Envelopes of moment and shear
    ref: EC8 5.4.2.4
    checks: [ec8-flexure, ec2-tension-shift]
    not_needed:
      - when: in_critical_storey and not peaks_elsewhere and not (has(above_critical) and above_critical != 0)
        why: "This is the critical section, as is any wall that has no storeys."
  - topic: openings
    about: Openings and coupling beams
    ref: EC8 5.5.3.5
    outside_scope: The workbook describes a solid section.

id: ec2
kind: suite
title: Eurocode 2
notation: eurocode
source: EN 1992-1-1:2004
basis: secondary
about: >-
  Every check that Eurocode 2 asks of a straight wall or a core at the ultimate limit state, with the recommended values
  of the nationally determined parameters. It has none of the rules for earthquakes.
options:
  above_critical:
    unit: mm
    show: z_cs
    describes_wall: true
    about: Height of this section above the critical one; an export’s levels give it
  compatibility_torsion:
    default: false
    describes_wall: true
    words: {true: compatibility torsion, false: equilibrium torsion}
    about: Whether a straight wall’s torsion arises from compatibility alone, so that the building stands without it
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
      - use: ec2-factors
      - use: ec2-shear-terms
      - {use: ec2-torsion-threshold, with: {V_Ed: abs(V_u)}, take: [is_cracked]}
run:
  - {use: ec2-flexure, when: not is_core}
  - {use: ec2-biaxial, when: is_core}
  - {use: ec2-out-of-plane, when: not is_core and (has(M_u_minor) or has(V_u_minor))}
  - {use: ec2-stability, when: not is_core and not has(M_u_minor) and not has(V_u_minor)}
  - use: ec2-tension-shift
    when: not in_critical_storey or peaks_elsewhere or has(above_critical) and above_critical != 0
  - ec2-shear
  - {use: ec2-torsion, when: is_twisted and is_cracked}
  - ec2-joint
  - ec2-detailing
topics:
  - topic: materials
    about: Materials
    ref: EC2 3.1.2, 3.2.2
    checks: [ec2-detailing/concrete-class, ec2-detailing/steel-grade]
  - topic: axial
    about: Axial load
    ref: EC2 6.1
    demand: axial
    checks:
      [ec2-shear/axial-compression, ec2-shear/axial-tension, ec2-flexure/axial-compression, ec2-flexure/axial-tension]
  - topic: flexure
    about: Flexure
    ref: EC2 6.1
    demand: moment
    checks:
      [ec2-flexure/flexural-strength, ec2-flexure/least-moment, ec2-flexure/reversed-eccentricity,
       ec2-biaxial/flexural-strength, ec2-biaxial/least-moment, ec2-biaxial/eccentric-load, ec2-biaxial/narrowing-zone,
       ec2-out-of-plane/flexural-strength, ec2-stability/flexural-strength]
  - topic: minor-flexure
    about: Flexure with the minor moment
    ref: EC2 5.8.9
    demand: minor_moment
    checks:
      [ec2-out-of-plane/minor-flexure, ec2-out-of-plane/both-moments, ec2-flexure/minor-moment,
       ec2-biaxial/flexural-strength]
  - topic: slenderness
    about: Slenderness
    ref: EC2 5.8
    checks:
      [ec2-stability/minor-flexure, ec2-stability/both-moments, ec2-stability/end-buckling,
       ec2-out-of-plane/minor-flexure, ec2-out-of-plane/least-eccentricity, ec2-out-of-plane/end-buckling,
       ec2-flexure/least-eccentricity, ec2-biaxial/least-eccentricity]
    not_needed:
      - {when: N_u <= 0 and (not has(M_u) or M_u == 0) and not is_core, why: No load compresses the wall.}
      - {when: is_core and has(h_u), why: No load compresses a leg.}
    not_checked: State `clear_height`.
  - topic: shear
    about: Shear
    ref: EC2 6.2
    demand: shear
    checks: [ec2-shear/shear-strength, ec2-shear/steel-within-height]
  - topic: minor-shear
    about: Minor shear
    ref: EC2 6.2
    demand: minor_shear
    checks: [ec2-out-of-plane/minor-shear, ec2-shear/shear-strength]
  - topic: torsion
    about: Torsion
    ref: EC2 6.3
    demand: torsion
    checks: [ec2-torsion, ec2-shear/shear-strength]
    not_needed:
      - when: not is_core and compatibility_torsion
        why: It is stated to arise from compatibility alone (6.3.1(2)).
      - when: not is_core and not is_twisted or not is_core and not is_cracked
        why: With the shear it is within Eq. 6.31, so the least steel suffices.
  - {topic: sliding, about: Construction joints, ref: EC2 6.2.5, checks: [ec2-joint]}
  - topic: least-steel
    about: Least steel
    ref: EC2 9.6.2, 9.6.3
    checks:
      [ec2-detailing/least-vertical-steel, ec2-detailing/least-horizontal-steel, ec2-detailing/least-total-steel,
       ec2-detailing/least-slab-steel, ec2-detailing/both-faces, ec2-shear/least-vertical-steel,
       ec2-shear/least-horizontal-steel, ec2-detailing/least-face-steel]
  - topic: greatest-steel
    about: Greatest steel
    ref: EC2 9.6.2(1)
    checks: [ec2-detailing/most-vertical-steel, ec2-shear/most-vertical-steel]
  - topic: spacing
    about: Spacing of bars, and links
    ref: EC2 8.2, 9.6
    checks:
      [ec2-detailing/vertical-spacing, ec2-detailing/horizontal-spacing, ec2-detailing/slab-spacing,
       ec2-detailing/vertical-clear-distance, ec2-detailing/horizontal-clear-distance,
       ec2-detailing/layer-clear-distance, ec2-detailing/web-links, ec2-detailing/outer-bar-links,
       ec2-detailing/end-clear-distance, ec2-detailing/end-spacing, ec2-detailing/end-clear-distance-far,
       ec2-detailing/end-spacing-far, ec2-shear/vertical-spacing, ec2-shear/horizontal-spacing, ec2-shear/layers-fit,
       ec2-shear/bars-fit, ec2-flexure/layers-fit, ec2-flexure/bars-fit, ec2-biaxial/layers-fit, ec2-biaxial/bars-fit,
       ec2-out-of-plane/layers-fit, ec2-out-of-plane/bars-fit]
  - topic: boundary-elements
    about: Boundary elements
    ref: EC2 9.6.4
    checks:
      [ec2-detailing/link-spacing, ec2-detailing/link-size, ec2-detailing/held-bars, ec2-detailing/link-spacing-far,
       ec2-detailing/link-size-far, ec2-detailing/held-bars-far]
    not_needed:
      - when: is_core or max(rho_be, rho_be_t) <= 2 %
        why: Eurocode 2 asks for none, and no end has steel that needs links.
  - topic: envelopes
    about: Tension from shear in the upper storeys
    ref: EC2 6.2.3(7)
    checks: [ec2-tension-shift]
    not_needed:
      - when: in_critical_storey and not peaks_elsewhere and not (has(above_critical) and above_critical != 0)
        why: "This is the critical section, as is any wall that has no storeys."
  - topic: anchorage
    about: Anchorage
    ref: EC2 8.4
    outside_scope: The workbook does not describe how bars end in the foundation, the floors or a joining leg.
  - topic: flange-shear
    about: Shear between a web and its flanges
    ref: EC2 6.2.4
    outside_scope: The workbook does not describe the bars that cross from a web into a flange.
  - {topic: splices, about: Laps, ref: EC2 8.7, outside_scope: The workbook does not place laps.}
  - {topic: openings, about: Openings, ref: EC2 6.5, outside_scope: The workbook describes a solid section.}
  - topic: cover
    about: Cover and fire
    ref: EC2 4.4
    outside_scope: The workbook states no exposure class or fire rating.
  - topic: serviceability
    about: "Cracking, deflection and sway"
    ref: EC2 5.8.3.3, 7
    outside_scope: "They need the whole building, whose sway and imperfections the loads must include."

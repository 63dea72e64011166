id: aci318-19
kind: suite
title: ACI 318-19
notation: aci
source: ACI 318-19, chapter 11 and §18.10
basis: secondary
about: >-
  Makes every check that the code asks of a cast-in-place wall or core, ordinary or special, and says what is left.
options:
  edition:
    default: from_units
    choices: [SI, US]
    describes_wall: true
    words: {SI: SI edition, US: inch-pound edition}
    about: "Whose constants are used: the SI edition’s or the inch-pound edition’s"
  special:
    default: false
    describes_wall: true
    about: Whether it is a special structural wall of §18.10
    words: {true: special structural wall, false: ordinary wall}
  slender_wall:
    default: false
    words: {true: slender wall method, false: slender wall method not used}
    about: Whether bending across the wall is checked by §11.8, as for a tilt-up panel, and not by the moment magnifier
  procedure:
    default: magnifier
    choices: [magnifier, simplified]
    words: {magnifier: moment magnifier method, simplified: simplified method}
    about: The moment magnifier of §6.6.4, or the simplified method of §11.5.3
steps:
  - use: aci318-pier-height
  - use: aci318-19-horizontal-ends
  - use: effective-height
  - let: is_pier
    show: pier
    words: {true: it is a wall pier, false: it is not a wall pier}
    about: Whether the wall is a wall pier
    ref: Table R18.10.1
    is: >-
      special and not is_core and l_w / t_w <= 6 and h_w / l_w >= 2 and (not has(h_u) or h_u / l_w >= 2)
      and (not has(pier_height) or pier_height / l_w >= 2)
  - {use: aci318-19-threshold-torsion, when: not is_core and has(T_u), quiet: true}
run:
  - aci318-19-limits
  - {use: aci318-19-flexure, when: not is_core}
  - {use: aci318-19-biaxial, when: is_core}
  - use: aci318-19-out-of-plane
    when: not is_core and has(M_u_minor) and not slender_wall
    options: {shear_across: false}
  - {use: aci318-19-slender-wall, when: not is_core and slender_wall}
  # The two methods above allow for slenderness out of plane themselves.
  - use: aci318-19-stability
    when: >-
      not is_core and N_u > 0
      and (h_u / sqrt(I_g / A_g) > 22 or not braced and 2 * h_u / sqrt(I_g / A_g) > 22
      or not has(M_u_minor) and not slender_wall and l_0 / (0.3 * t_w) > 22)
  - {use: aci318-19-shear, when: not is_pier}
  - {use: aci318-19-wall-pier, when: is_pier}
  - {use: aci318-19-minor-shear, when: not is_core and has(V_u_minor)}
  - use: aci318-19-torsion
    when: not is_core and has(T_u) and abs(T_u) > phi_T_th and has(horizontal_ends) and horizontal_ends == 'hoops'
  - aci318-19-sliding
  - {use: aci318-19-detailing, when: not is_pier}
topics:
  - topic: materials
    about: Strength of the concrete and steel
    ref: "§19.2.1, §20.2.2"
    checks: [aci318-19-limits/concrete-strength]
  - topic: axial
    about: Axial load
    ref: §22.4
    demand: axial
    checks:
      - aci318-19-flexure/axial-compression
      - aci318-19-flexure/axial-tension
      - aci318-19-biaxial/axial-compression
      - aci318-19-biaxial/axial-tension
  - topic: flexure
    about: Flexure in plane
    ref: "§11.5.2, §18.10.5"
    demand: moment
    checks:
      [aci318-19-flexure/flexural-strength, aci318-19-flexure/least-moment, aci318-19-biaxial/flexural-strength,
       aci318-19-biaxial/least-moment]
  - topic: minor-flexure
    about: Minor moment, with the moment in plane
    ref: §11.5.2
    demand: minor_moment
    checks:
      [aci318-19-out-of-plane/minor-flexure, aci318-19-out-of-plane/simplified-strength,
       aci318-19-out-of-plane/both-moments, aci318-19-slender-wall/minor-flexure, aci318-19-slender-wall/both-moments,
       aci318-19-biaxial/flexural-strength]
    not_needed:
      - when: procedure == 'simplified' and not is_core and not slender_wall and has(M_u_minor)
        why: Each load is in the middle third of the thickness, which the axial strength of §11.5.3 allows for.
  - topic: slenderness
    about: Slenderness between floors
    ref: "§11.4.1.3, §6.2.5"
    checks:
      [aci318-19-stability, aci318-19-out-of-plane/buckling, aci318-19-out-of-plane/simplified-strength,
       aci318-19-out-of-plane/simplified-end-strength,
       aci318-19-out-of-plane/least-thickness, aci318-19-out-of-plane/second-order-limit,
       aci318-19-out-of-plane/least-eccentricity, aci318-19-out-of-plane/end-buckling, aci318-19-slender-wall/buckling,
       aci318-19-biaxial/buckling, aci318-19-biaxial/least-eccentricity, aci318-19-biaxial/second-order-limit,
       aci318-19-biaxial/second-order-whole, aci318-19-flexure/buckling, aci318-19-flexure/least-eccentricity]
    not_needed:
      - {when: not is_core and N_u <= 0, why: No load compresses the wall.}
      - {when: has(h_u), why: The slenderness is within the limit of §6.2.5.1.}
    not_checked: State `clear_height`.
  - topic: shear
    about: Shear in plane
    ref: "§11.5.4, §18.10.3, §18.10.4"
    demand: shear
    checks: [aci318-19-shear/shear-strength, aci318-19-wall-pier/shear-strength]
  - topic: minor-shear
    about: Minor shear
    ref: "§11.5.5, §22.5"
    demand: minor_shear
    checks:
      [aci318-19-minor-shear, aci318-19-shear/shear-strength, aci318-19-slender-wall/minor-shear]
  - topic: torsion
    about: Torsion
    ref: §22.7
    demand: torsion
    checks:
      - aci318-19-torsion
      - aci318-19-shear/shear-strength
    not_needed:
      - {when: not has(T_u), why: No load states a torsion.}
      - when: not is_core and (not has(T_u) or abs(T_u) <= phi_T_th)
        why: Every torsion is below the threshold of §22.7.4.
    not_checked: "The torsion is above the threshold of §22.7.4, and needs `horizontal_ends: hoops`."
  - topic: sliding
    about: Sliding at a joint
    ref: "§22.9, §18.10.10"
    checks:
      [aci318-19-sliding/sliding, aci318-19-sliding/sliding-both-ways, aci318-19-sliding/roughened-joint,
       aci318-19-sliding/core-sliding]
  - topic: least-steel
    about: Least steel
    ref: "§11.6, §18.10.2"
    checks:
      [aci318-19-detailing/horizontal-ratio, aci318-19-detailing/vertical-ratio, aci318-19-detailing/end-steel,
       aci318-19-detailing/end-steel-t, aci318-19-wall-pier/horizontal-ratio, aci318-19-wall-pier/vertical-ratio,
       aci318-19-wall-pier/end-steel, aci318-19-wall-pier/end-steel-t, aci318-19-shear/horizontal-ratio,
       aci318-19-shear/vertical-ratio, aci318-19-detailing/distributed-ratio, aci318-19-wall-pier/distributed-ratio]
  - topic: greatest-steel
    about: Greatest steel, and ties on compression steel
    ref: §11.7.4
    checks:
      [aci318-19-limits/greatest-ratio, aci318-19-detailing/untied-web-steel, aci318-19-detailing/web-tie-spacing,
       aci318-19-detailing/greatest-web-ratio, aci318-19-detailing/greatest-boundary-ratio,
       aci318-19-detailing/greatest-boundary-ratio-t, aci318-19-detailing/end-tie-spacing-c,
       aci318-19-detailing/end-tie-spacing-t, aci318-19-detailing/tie-size-c, aci318-19-detailing/tie-size-t,
       aci318-19-detailing/alternate-bars-tied-c, aci318-19-detailing/alternate-bars-tied-t,
       aci318-19-detailing/untied-end-steel-c, aci318-19-detailing/untied-end-steel-t,
       aci318-19-wall-pier/untied-web-steel, aci318-19-wall-pier/web-tie-spacing,
       aci318-19-wall-pier/greatest-web-ratio, aci318-19-wall-pier/greatest-boundary-ratio,
       aci318-19-wall-pier/greatest-boundary-ratio-t, aci318-19-wall-pier/end-tie-spacing-c,
       aci318-19-wall-pier/end-tie-spacing-t, aci318-19-wall-pier/tie-size-c, aci318-19-wall-pier/tie-size-t,
       aci318-19-wall-pier/alternate-bars-tied-c, aci318-19-wall-pier/alternate-bars-tied-t,
       aci318-19-wall-pier/untied-end-steel-c, aci318-19-wall-pier/untied-end-steel-t]
  - topic: spacing
    about: Spacing and layers of the bars
    ref: "§11.7.2, §11.7.3, §25.2"
    checks:
      [aci318-19-detailing/vertical-spacing, aci318-19-detailing/horizontal-spacing,
       aci318-19-detailing/vertical-layers, aci318-19-detailing/horizontal-layers, aci318-19-detailing/web-bars-fit,
       aci318-19-detailing/listed-boundary-spacing, aci318-19-wall-pier/listed-boundary-spacing,
       aci318-19-detailing/vertical-clear-spacing, aci318-19-detailing/horizontal-clear-spacing,
       aci318-19-detailing/least-cover,
       aci318-19-detailing/hoop-cover, aci318-19-detailing/hoop-cover-t, aci318-19-detailing/hoop-end-cover,
       aci318-19-detailing/hoop-end-cover-t, aci318-19-detailing/boundary-clear-spacing,
       aci318-19-detailing/boundary-clear-spacing-t, aci318-19-detailing/boundary-bars-fit,
       aci318-19-detailing/boundary-bars-fit-t, aci318-19-wall-pier/vertical-spacing,
       aci318-19-wall-pier/horizontal-spacing, aci318-19-wall-pier/vertical-layers,
       aci318-19-wall-pier/horizontal-layers, aci318-19-wall-pier/web-bars-fit,
       aci318-19-wall-pier/vertical-clear-spacing, aci318-19-wall-pier/horizontal-clear-spacing,
       aci318-19-wall-pier/least-cover,
       aci318-19-wall-pier/hoop-cover, aci318-19-wall-pier/hoop-cover-t, aci318-19-wall-pier/hoop-end-cover,
       aci318-19-wall-pier/hoop-end-cover-t, aci318-19-wall-pier/boundary-clear-spacing,
       aci318-19-wall-pier/boundary-clear-spacing-t, aci318-19-wall-pier/boundary-bars-fit,
       aci318-19-wall-pier/boundary-bars-fit-t]
  - topic: boundary-elements
    about: Boundary elements
    ref: §18.10.6
    checks:
      [aci318-19-detailing/boundary-length, aci318-19-detailing/boundary-length-far, aci318-19-detailing/hooped-length,
       aci318-19-detailing/boundary-width, aci318-19-detailing/deep-zone-width, aci318-19-detailing/drift-capacity,
       aci318-19-detailing/hoop-spacing, aci318-19-detailing/bar-at-each-leg, aci318-19-detailing/tie-size,
       aci318-19-detailing/alternate-bars-held, aci318-19-detailing/free-bar-distance,
       aci318-19-detailing/held-bar-spacing, aci318-19-detailing/stated-bar-spacing,
       aci318-19-detailing/hoop-spacing-for-held-bars, aci318-19-detailing/hoops-across,
       aci318-19-detailing/hoops-along, aci318-19-detailing/web-crossties, aci318-19-detailing/tie-spacing,
       aci318-19-detailing/confined-throughout, aci318-19-detailing/hooped-length-far,
       aci318-19-detailing/boundary-width-far, aci318-19-detailing/deep-zone-width-far,
       aci318-19-detailing/drift-capacity-far, aci318-19-detailing/hoop-spacing-far,
       aci318-19-detailing/bar-at-each-leg-far, aci318-19-detailing/tie-size-far,
       aci318-19-detailing/alternate-bars-held-far, aci318-19-detailing/free-bar-distance-far,
       aci318-19-detailing/held-bar-spacing-far, aci318-19-detailing/stated-bar-spacing-far,
       aci318-19-detailing/hoop-spacing-for-held-bars-far, aci318-19-detailing/hoops-across-far,
       aci318-19-detailing/hoops-along-far, aci318-19-detailing/web-crossties-far, aci318-19-detailing/tie-spacing-far,
       aci318-19-wall-pier/boundary-length, aci318-19-wall-pier/hooped-length, aci318-19-wall-pier/boundary-width,
       aci318-19-wall-pier/deep-zone-width, aci318-19-wall-pier/drift-capacity, aci318-19-wall-pier/hoop-spacing,
       aci318-19-wall-pier/bar-at-each-leg, aci318-19-wall-pier/tie-size, aci318-19-wall-pier/alternate-bars-held,
       aci318-19-wall-pier/free-bar-distance, aci318-19-wall-pier/held-bar-spacing,
       aci318-19-wall-pier/stated-bar-spacing, aci318-19-wall-pier/hoop-spacing-for-held-bars,
       aci318-19-wall-pier/hoops-across, aci318-19-wall-pier/hoops-along, aci318-19-wall-pier/web-crossties,
       aci318-19-wall-pier/tie-spacing]
    not_needed:
      - {when: not special, why: The wall is not a special one.}
      - {when: special, why: No end needs hoops or ties.}
  - topic: wall-piers
    about: Wall piers
    ref: §18.10.8
    checks: [aci318-19-wall-pier/pier-hoops, aci318-19-wall-pier/pier-hoop-spacing]
    not_needed:
      - {when: not special, why: The wall is not a special one.}
      - {when: is_core, why: A leg of a core is not a wall pier.}
      - {when: not is_pier, why: "The wall is too long or too low to be one, by Table R18.10.1."}
  - topic: anchorage
    about: Anchorage
    ref: "§25.4, §18.10.2.3, §18.10.2.4, §18.10.6.4"
    outside_scope: >-
      Development of the bars, the shape and hooks of hoops, and how far bars and hoops run into supports, floors and
      the wall above and below. Hooks on the horizontal bars, unless their ends are stated.
  - topic: splices
    about: Splices
    ref: "§25.5, §18.10.2.3"
    outside_scope: The workbook does not say where or how bars are spliced.
  - topic: openings
    about: Openings
    ref: "§11.7.5, §18.10.4.4, §18.10.7, §18.10.8.2, §18.10.9"
    outside_scope: >-
      Bars round openings, coupling beams and coupled walls, the limit on the sum of segments that share a shear, and
      the transfer of a pier’s shear into the wall.
  - topic: supports
    about: Floors and supports
    ref: "§11.2.3, §11.2.4, §18.10.6.4(h), §18.10.11"
    outside_scope: Concentrated loads, the connection to floors and their concrete, and columns under a wall that stops.
  - topic: cover
    about: Cover for exposure and fire
    ref: "§20.5.1, §19.3"
    outside_scope: The workbook states no exposure. The bars are checked to fit with an interior wall’s cover.
  - topic: serviceability
    about: Drift and cracking
    ref: Chapter 24
    outside_scope: These come from the analysis of the building.

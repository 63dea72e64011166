id: aci318-25-slender-wall
title: Slender wall method, ACI 318-25
short_title: ACI 318-25 slender wall
notation: aci
source: ACI 318-25, §11.8
kind: code
for: out-of-plane
basis: secondary
for_cores: aci318-25-biaxial
about: >-
  Checks a lightly loaded wall, such as a tilt-up panel, that spans simply between two supports under a uniform load
  across it. Each load is the axial load and first-order minor moment at midheight, eccentric loads included.
  It needs a service load for the deflection.
not_covered: >-
  Cantilevers and continuous walls, the spread of point loads, a single layer that is off centre, lifting and
  lightweight concrete.
results: [M_minor, phi_M_n, Delta_s]
steps:
  - use: aci318-19-slender-wall
    replace:
      aci318-block: aci318-25-block
      aci318-19-concrete-across: aci318-25-concrete-across
    clauses: {ACI 318-19: ACI 318-25}

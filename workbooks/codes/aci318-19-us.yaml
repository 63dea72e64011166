wallbook: 1
title: Stair wall to ACI 318-19, in US units
units: US
paper: letter
project: {name: Maple Street Garage, number: "2615", client: Example Inc, document: 2615-CAL-003}
notes: |
  An ordinary wall of an invented four-story garage. Loads are factored, and the constants are those of the
  inch-pound edition.

walls:
  - id: W1
    length: 16 ft
    thickness: 10 in
    height: 48 ft
    edge_distance: 2 in
    concrete: {fc: 5000 psi}
    vertical: {diameter: "#5", spacing: 12 in, layers: 2, fy: 60 ksi, Es: 29000 ksi}
    horizontal: {diameter: "#4", spacing: 12 in, layers: 2, fy: 60 ksi}
    loads:
      - {id: 1.2D+W+L, kind: strength, axial: 620 kip, shear: 140 kip, moment: 4200 kip*ft}
      - {id: 0.9D+W, kind: strength, axial: 350 kip, shear: 140 kip, moment: 4200 kip*ft}
    # `units` sets how results are shown; this picks the constants.
    options: {edition: US}
    run: [aci318-19-flexure, aci318-19-shear, aci318-19-detailing]

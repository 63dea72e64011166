// A small workbook, so that most tests typeset few pages. W1 passes, and W2 fails until it is thicker.

export const TWO_WALLS = `# Checked against drawing S-101
wallbook: 1
title: Two walls

defaults:   # for both
  length: 3000 mm
  height: 4 m
  concrete: {fc: 30 MPa}
  vertical:   {diameter: 16 mm, spacing: 250 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 12 mm, spacing: 190 mm, layers: 2, fy: 420 MPa}
  run: [aci318-19-shear]

walls:
  - id: W1
    thickness: 220 mm
    loads: [{id: Wind, kind: strength, axial: 300 kN, shear: 280 kN, moment: 1120 kN*m}]
  - id: W2
    thickness:   200 mm   # the architect's
    loads: [{id: Wind, kind: strength, axial: 300 kN, shear: 1800 kN, moment: 1120 kN*m}]
`;

wallbook: 1
title: Shear walls
project: {name: Alder House, number: "2614", client: Example Ltd, document: 2614-CAL-002}
revisions:
  - {rev: A, date: 2026-06-01, description: First issue, prepared: AB}
notes: |
  An invented building of three storeys. Its forces are made up, and come from no analysis.
detail: [sheets, {worst: 1}]    # a page for every wall, and every step of the worst

wall_tables:
  - {file: pier-sections.csv, materials: {C30: 30 MPa}}
load_tables:
  - {file: pier-forces.csv, kinds: {strength: "*"}}

defaults:                       # what a wall has, unless a table says otherwise
  vertical: {diameter: 10 mm, spacing: 300 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 10 mm, spacing: 300 mm, layers: 2, fy: 420 MPa}
  run: [aci318-19]

design:                         # the bars that `wallbook design` may choose
  vertical: {diameter: [10 mm, 12 mm, 16 mm], spacing: [300 mm, 250 mm, 200 mm, 150 mm]}
  horizontal: {diameter: [10 mm, 12 mm], spacing: [300 mm, 250 mm, 200 mm]}

# Keeps a section in a plastic hinge region, whose rotation and concentrated steel are not checked, from passing.
id: csa-a23-14-outside-hinge
kind: part
inputs: {}
outputs: []
options:
  plastic_region:
    describes_wall: true
    words: {true: in a plastic hinge region, false: outside any plastic hinge region}
    about: Whether the section lies in a plastic hinge region; needed under a seismic load unless its level is known
  above_critical:
    unit: mm
    show: z_cs
    describes_wall: true
    about: Height of this section above the critical one; an export’s levels give it
optional: [h_w, above_critical]
steps:
  - when: stated(plastic_region)
    quiet: true
    steps:
      - {applies: not plastic_region, about: Outside any plastic hinge region, ref: Cl. 21.5.2}
    otherwise:
      - when: is_seismic
        quiet: true
        steps:
          - use: assumed-seismic
          - applies: above_critical >= 0.5 * l_w + 0.1 * h_w
            about: Above the plastic hinge region; if no hinge forms, set `plastic_region` to false
            ref: Cl. 21.5.2.1.2

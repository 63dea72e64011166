# Keeps a section in a plastic hinge region, whose stricter rules are not checked, from passing.
id: nzs3101-outside-hinge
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
optional: [above_critical]
steps:
  - when: stated(plastic_region)
    quiet: true
    steps:
      - {applies: not plastic_region, about: Outside any plastic hinge region, ref: §11.4}
    otherwise:
      - use: assumed-seismic
      - when: not is_leg
        quiet: true
        steps:
          - applies: above_critical >= 2 * l_w
            about: >-
              Above the longest plastic hinge region (unconfirmed); if no hinge forms, set `plastic_region` to false
            ref: §11.4
        otherwise:
          - applies: above_critical >= 2 * l_greatest
            about: >-
              Above the core’s longest plastic hinge region (unconfirmed); if no hinge forms, set
              `plastic_region` to false
            ref: §11.4

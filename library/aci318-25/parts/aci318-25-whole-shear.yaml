# The design shear where the load does not say how much of its shear is the earthquake's. If gravity opposes the
# earthquake, that part is greater than the whole; the loads in the two directions then show by how much.
id: aci318-25-whole-shear
kind: part
inputs: {k_v: number}
outputs: [V_e]
steps:
  - when: k_v > 1
    quiet: true
    steps:
      - when: not is_leg
        quiet: true
        steps:
          - note: >-
              The load states no seismic shear, so all of its shear is amplified, gravity’s included. The loads must
              include the earthquake in both directions.
        otherwise:
          - note: >-
              The load does not state the seismic parts of both its shears and of any torsion, so all of its
              shear is amplified, gravity’s included. The loads must include the earthquake in both directions.
      - {let: V_top, show: "V_u,max", greatest: V_u, over: seismic, about: Shear, ref: Ruling}
      - {let: V_bottom, show: "V_u,min", least: V_u, over: seismic, about: Shear, ref: Ruling}
      - let: V_G
        when: V_top > 0 and V_bottom < 0 and V_u * (V_top + V_bottom) < 0
        quiet: true
        is: abs(V_top + V_bottom) / 2
        about: "Gravity’s shear, midway between those two, which opposes this load’s"
        ref: Ruling
  - when: has(V_G)
    quiet: true
    steps:
      - {let: V_e, is: k_v * (abs(V_u) + V_G) - V_G, about: Design shear, ref: §18.10.3.3.2}
    otherwise:
      - {let: V_e, is: k_v * abs(V_u), about: Design shear, ref: §18.10.3.3.2}

# Where the vertical bars lie across the thickness.
id: steel-layers
kind: part
inputs: {}
outputs: [layers, d]
options:
  face_distance:
    unit: mm
    show: d'
    describes_wall: true
    about: From a side face to the centre of the nearest vertical bars; the wall’s edge distance if not set
steps:
  - require: 0 < face_distance <= t_w / 2
    when: has(face_distance)
    about: "`face_distance` runs from a side face to the centre of the nearest bars, and is at most half the thickness"
  - note: The number of layers of vertical steel is not stated, so it counts as one central layer.
    when: not has(n_v)
    quiet: true
  - note: A single layer is taken as central, whatever distance from the face is stated.
    when: has(n_v) and n_v == 1 and has(face_distance) and face_distance < t_w / 2
    quiet: true
  - let: layers
    show: n_l
    about: Layers of vertical steel
    ref: Geometry
    cases:
      - {when: has(n_v), is: n_v}
      - {is: 1}
  - let: d
    about: Effective depth across the wall
    ref: Geometry
    cases:
      - {when: layers == 1, is: t_w / 2}
      - {when: has(face_distance), is: t_w - face_distance}
      - {is: "max(t_w - d_edge, t_w / 2)"}

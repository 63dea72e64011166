# The class of a ductile wall, and the limits on its materials and its proportions.
id: ec8-ductile-wall
kind: part
for: detailing
inputs: {}
outputs: []
optional: [f_yv, f_ybe]
steps:
  - use: ec8-ductility-class
  - {use: weakest-vertical-steel, take: {f_y_min: f_y_low}}
  - use: strongest-vertical-steel
  # Capping the strength would not do: a stronger bar raises the moment at which the wall yields, and so its shear.
  - applies: f_y_min >= 400 MPa and f_y_top <= 600 MPa
    about: Grades of the vertical steel
    ref: EC2 3.2.2(3)
  - when: not is_leg
    quiet: true
    steps:
      - {applies: l_w >= 4 * t_w, about: "It is a wall, not a column", ref: EC8 5.1.2(1)}
    otherwise:
      - {applies: l_greatest >= 4 * t_w, about: "The whole core is a wall, not a column", ref: EC8 5.1.2(1)}
  - when: has(h_u)
    quiet: true
    steps:
      - check: t_w >= max(150 mm, h_u / 20)
        id: web-thickness
        rated: false
        about: Thickness of the web
        ref: EC8 5.4.1.2.3(1)
    otherwise:
      - check: t_w >= 150 mm
        id: web-thickness
        rated: false
        about: Least thickness of the web
        ref: EC8 5.4.1.2.3(1)
      - let: h_u_max
        show: h_u,max
        is: 20 * t_w
        about: Greatest clear storey height for this web
        ref: EC8 5.4.1.2.3(1)
      - note: The wall states no clear height. Its web is too thin for one over $=h_u_max$.

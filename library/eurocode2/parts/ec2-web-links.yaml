# Links through the web. Follows ec2-web-ties. The caller gives the largest vertical bar, d_most.
id: ec2-web-links
kind: part
for: detailing
inputs: {web_tie_spacing: mm, d_most: mm}
outputs: []
options:
  outer_bars:
    default: vertical
    choices: [vertical, horizontal]
    describes_wall: true
    words: {vertical: vertical bars outermost, horizontal: horizontal bars outermost}
    about: The web bars that lie nearest to the faces
optional: [d_bv]
steps:
  - when: rho_v > 2 %
    about: Whether the web needs links for its amount of steel
    ref: EC2 9.6.4(1)
    steps:
      - check: web_tie_spacing <= 0.6 * min(20 * d_bv, t_w, 400 mm)
        id: web-links
        rated: false
        about: Spacing of the web’s links near a floor (unconfirmed)
        ref: EC2 9.5.3(3), (4)
  - when: outer_bars == 'vertical' and (d_most > 16 mm or d_edge - d_most / 2 <= 2 * d_most)
    about: "Whether the vertical bars are outermost, and large or thinly covered"
    ref: EC2 9.6.4(2)
    steps:
      - note: "The vertical bars are taken as the outer bars. If the horizontal ones are, state that."
        when: not has(web_tie_spacing)
        quiet: true
      - check: web_tie_spacing <= 500 mm
        id: outer-bar-links
        rated: false
        about: Four links in each square metre (unconfirmed)
        ref: EC2 9.6.4(2)

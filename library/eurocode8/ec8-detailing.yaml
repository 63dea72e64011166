id: ec8-detailing
title: Detailing of a ductile wall, Eurocode 8
short_title: Eurocode 8 detailing
notation: eurocode
source: EN 1998-1:2004, 5.4.1.2.3, 5.4.3.4.2(11) and 5.5.3.4.5
kind: code
for: detailing
basis: secondary
cores: legs
loads: seismic
about: >-
  Checks the thickness of the web, the cross-ties of a web in class H, and, above the critical region, the vertical
  steel where the concrete is strained past 0.002.
not_covered: Large lightly reinforced walls and lightweight concrete.
results: [M_Ed, M_002, l_002]
options:
  critical_region:
    default: true
    describes_wall: true
    words: {true: not stated to be outside the critical region, false: outside the critical region}
    about: "For DCH: whether this is in the critical region; if not set, its height decides where that is known"
steps:
  - use: ec2-factors
  # The factors are the same under all loads, and only an earthquake may have those of an accidental situation.
  - when: gamma_c < 1.3 or gamma_s < 1.05
    quiet: true
    steps:
      - let: N_other
        greatest: N_u
        where: not is_seismic
        over: factored
        about: Greatest axial load that is not seismic
        ref: Inputs
      - applies: not has(N_other)
        about: "Partial factors this low serve seismic loads only, so the others belong on a wall of their own"
        ref: "EC2 2.4.2.4, Annex A"
  - use: assumed-seismic
  - use: ec8-ductile-wall
  - when: ductility_class == 'DCH'
    steps:
      - use: ec2-web-ties
      - check: web_tie_spacing <= 500 mm
        id: web-ties
        rated: false
        about: Cross-ties between the web’s two grids (unconfirmed)
        ref: EC8 5.5.3.4.5
  - use: ec8-critical-region
  - applies: has(z_s) and z_s != 0
    when: ductility_class == 'DCH' and not critical_region
    quiet: true
    about: "A section with `critical_region: false` has a known height, from its storey or `above_critical`"
    ref: EC8 5.4.3.4.2(1)
  - when: has(h_hinge) and z_s >= h_hinge
    quiet: true
    steps:
      - {use: ec8-moment-envelope, take: [M_env, M_env_x, M_env_y]}
      - heading: Steel of the compressed end
      - use: ec8-core-materials
      - use: ec2-uniform-strain
      - let: f_002
        is: 8 / 9 * f_block * 0.002 / eps_c2
        about: Stress of the block, three quarters deep, that stands for the parabola at a strain of 0.002
        ref: EC2 3.1.7(1)
      - {let: lambda_002, is: 0.75, about: Depth of that block over that of the neutral axis, ref: EC2 3.1.7(1)}
      - when: is_leg
        quiet: true
        steps: [{use: ec8-strained-leg}]
        otherwise:
          - use: effective-flanges
          - let: M_Ed
            about: Design moment
            ref: EC8 5.4.2.4(5)
            cases:
              - {when: has(M_env), is: M_env}
              - {is: abs(M_u)}
          - {use: ec8-strained-end, with: {reversed: "false"}}
          - when: not symmetric
            quiet: true
            steps:
              - text: "The same at the other end:"
              - use: ec8-strained-end
                with: {reversed: "true", has_boundary: has_boundary_t, l_be: l_be_t, rho_be: rho_be_t}
                suffix: far

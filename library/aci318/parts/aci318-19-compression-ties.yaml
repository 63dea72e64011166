# Ties on vertical steel that is needed for compression. The caller defines edition.
id: aci318-19-compression-ties
kind: part
for: detailing
inputs: {edition: text}
outputs: []
options:
  web_tie_spacing:
    unit: mm
    show: s_tie,web
    describes_wall: true
    about: Vertical spacing of the ties that hold the web’s vertical bars, if it has any
optional: [d_bv]
steps:
  - {require: web_tie_spacing > 0, when: has(web_tie_spacing), about: the spacing of the ties must be more than zero}
  # The least value of phi_P_c is 0.166 f_c A_g, so a lighter load prints nothing.
  - when: has(A_s) and A_s > 0.01 * A_g and N_u > 0.16 * f_c * A_g
    quiet: true
    steps:
      - heading: Ties on compression steel
      - departure: >-
          The code does not say when bars are needed for compression. Here they are if the concrete centred on the load
          cannot carry it alone. At least 30 % of the section counts, as so shallow a zone is controlled by tension.
      - let: phi_P_c
        show: phi P_c
        is: 0.65 * 0.85 * f_c * A_g * clamp(1 - 2 * abs(M_u) / (N_u * l_w), 0.3, 0.8)
        about: Design axial strength of the concrete alone
        ref: Ruling
      - when: N_u > phi_P_c
        about: The vertical steel exceeds 1 % and is needed for compression
        ref: §11.7.4.1
        steps:
          - when: l_web > 0
            quiet: true
            steps:
              - when: has(web_tie_spacing) and rho_v > 1 %
                quiet: true
                steps:
                  - check: web_tie_spacing <= min(16 * d_bv, t_w)
                    id: web-tie-spacing
                    about: Spacing of the web’s ties
                    ref: §25.7.2.1
                otherwise:
                  - {check: rho_v <= 1 %, id: untied-web-steel, about: Web steel that needs no ties, ref: §11.7.4.1}
                  - {note: "If the web’s vertical bars are tied, state the tie spacing.", when: rho_v > 1 %}
          - {use: aci318-19-end-ties, when: has_boundary, quiet: true, suffix: c}
          - when: has_boundary_t and not symmetric
            quiet: true
            steps:
              - text: "The same at the other end:"
              - use: aci318-19-end-ties
                with:
                  {l_be: l_be_t, t_be: t_be_t, rho_be: rho_be_t, d_bbe: d_bbe_t, s_hoop: s_hoop_t, d_bhoop: d_bhoop_t,
                   n_be: n_be_t, n_across: n_across_t, n_along: n_along_t}
                suffix: t

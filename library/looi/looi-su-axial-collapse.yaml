id: looi-su-axial-collapse
title: Axial collapse after shear damage, Looi and Su
short_title: Looi–Su axial collapse
source: >-
  Looi and Su, “Seismic axial collapse of shear damaged heavily reinforced shear walls experiencing cyclic
  tension-compression excursions”, Eq. 1–8 and steps 1–12
kind: research
basis: paper
about: >-
  Whether a short, heavily reinforced wall that has failed in shear can still carry its axial load, once its vertical
  bars buckle.
not_covered: >-
  Safety factors, sliding, walls that yield in flexure first, and the drift limit itself, which another paper gives.
options:
  drift_limit: {unit: "%", show: delta_limit, about: "The drift at collapse, from Looi et al. (2017)"}
optional: [drift_limit]
results: [v, sigma_buck, ALR_cap, ALR_edge, ALR_centre]
steps:
  - require: 0 < drift_limit <= 8 %
    when: has(drift_limit)
    about: "a drift limit lies between 0 and 8 %; if it is a percentage, write `%`"
  - heading: Shear strength
  - {let: SLR, is: a_v / l_w, about: Shear span over length, ref: Step 1}
  - {applies: SLR <= 1.5, about: Short shear span, ref: Step 1}
  - {applies: rho_v > 1 %, about: Heavy vertical steel, ref: §6.4(a)}
  - {applies: N_u >= 0, about: No net tension, ref: Eq. 7a}
  - when: N_u >= 0
    quiet: true
    steps:
      - {use: looi-2017-strength, take: [V_n]}
      - heading: Whether shear comes first
      - {use: flexural-strength, take: [V_f]}
      - {applies: V_f >= V_n, about: "The wall is in Zone S, where shear governs", ref: Step 3}
      - heading: Stresses and drift
      - use: shear-area
      - {let: v, is: V_n / A_cv, about: Shear stress capacity over the whole web, ref: Step 2}
      - departure: >-
          Eq. 7 gives a stress on 0.8 of the length, but Tables 2 and 4 divide the force by the whole web. The tables
          are followed.
      - {let: p, is: N_u / A_g, about: Axial stress, ref: Step 4}
      - {let: p_over_v, show: p/v, is: p / v, about: Axial over shear stress, ref: Step 4, when: v > 0, quiet: true}
      - applies: p_over_v < 2
        about: The edges cycle between tension and compression
        ref: Step 4
        when: v > 0
        quiet: true
      - departure: >-
          Step 5b takes its drift limit from Looi et al. (2017), which is not built in. The limit must be stated as an
          option. The drift is the top’s greatest displacement, inelastic part included, over the height.
      - check: abs(drift) <= drift_limit
        id: drift-limit
        about: No collapse by drift
        ref: Step 5b
      - heading: Capacity at the edge
      - departure: >-
          The stress of the tension envelope is taken as the yield strength, as in Appendix A, and the buckling stress
          is not allowed above it. Eq. A.11 prints 119.4 MPa for about 112 MPa; its floor governs either way.
      - note: "The ends differ, and only the one that this load compresses is checked. Add a load of the other sign."
        when: not symmetric
      - when: has_boundary
        quiet: true
        steps:
          - departure: "The paper has one thickness. The edge is taken to buckle with the boundary element’s own width."
            when: t_be > t_w
          - use: looi-su-axial-capacity
            with:
              t: t_be
              rho: rho_be
              f_y: f_ybe
              f_u: f_ube
              E_s: E_sbe
              d_b: d_bbe
              eps_y: eps_ybe
              eps_sh: eps_shbe
              eps_u: eps_ube
          - heading: Capacity at the centre
          - departure: >-
              The paper works no example at the centre of a wall with boundary elements. Steps 5a to 8 are repeated with
              the web’s steel.
          - use: looi-su-axial-capacity
            with: &web {t: t_w, rho: rho_v, f_y: f_yv, f_u: f_uv, E_s: E_sv, d_b: d_bv,
                        eps_y: eps_yv, eps_sh: eps_shv, eps_u: eps_uv}
            suffix: centre
        otherwise:
          - {use: looi-su-axial-capacity, with: *web}
          - {let: ALR_cap_centre, is: ALR_cap, about: The centre has the same steel, ref: Step 12}
      - figure: Stress left in an edge bar against the tensile strain that it has been through.
        x: {label: Strain $eps_sm$}
        y: {label: Buckling stress, unit: MPa}
        series:
          - {label: Eq. 5, vary: eps_sm, from: eps_ybe, to: "1.5 * max(eps_sm, eps_star)", y: sigma_buck}
          - {label: This wall, points: [[eps_sm, sigma_buck]]}
      - heading: Demand
      - let: ALR_edge
        is: "(p + v * clamp(SLR, 0.5, 1.5)) / f_c"
        about: "Axial load ratio at the edge, with the thrust of the strut"
        ref: Eq. 8
      - departure: >-
          Table 4 comes out only with the measured shear strengths and $SLR$ = 1.0, though those walls were loaded 950
          mm above an 800 mm base. Here $SLR$ follows the shear span.
      - {let: ALR_centre, is: p / f_c, about: Axial load ratio at the centre, ref: Step 11}
      - when: v > 0
        quiet: true
        steps:
          - {check: ALR_edge <= ALR_cap, id: edge-collapse, about: No collapse at the edge, ref: Step 10}
          - {check: ALR_centre <= ALR_cap_centre, id: centre-collapse, about: No collapse at the centre, ref: Step 12}
      - figure: >-
          Mohr’s circles, drawn from the paper’s description of its Fig. 5 and 10. The edge
          collapses if its point lies to the right of the capacity.
        x: {label: "Normal stress over $f_c$, compression positive"}
        y: {label: Shear stress over $f_c$}
        equal_scales: true
        series:
          - {label: Cracked concrete, circle: [0, 2 * v / f_c]}
          - {label: Steel, circle: [-rho_h * f_yh / f_c, ALR_steel]}
          - label: Applied at the edge
            style: thin
            circle:
              - ALR_edge / 2 - sqrt((ALR_edge / 2)^2 + (v / f_c)^2)
              - ALR_edge / 2 + sqrt((ALR_edge / 2)^2 + (v / f_c)^2)
          - {label: Capacity at the edge, vertical: ALR_cap}
          - {label: Demand at the edge, points: [[ALR_edge, v / f_c]]}
          - {label: Demand at the centre, points: [[ALR_centre, v / f_c]]}

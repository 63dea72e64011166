id: jgj3-shear
title: In-plane shear, JGJ 3-2010
short_title: JGJ 3 shear
notation: jgj
source: >-
  JGJ 3-2010, §7.2.7, §7.2.10 and §7.2.11, as quoted in Eq. 4 of Looi and Su, “Predictive seismic shear capacity
  model of rectangular squat RC shear walls”
kind: code
for: shear
basis: as-quoted
cores: legs
about: Checks the in-plane shear resistance of a wall in compression or tension, its axial load and its web steel.
not_covered: >-
  The choice of the shear factor, flexure, sliding at joints, the limit on the axial ratio under gravity loads,
  stability, openings, boundary elements, anchorage and lightweight concrete.
results: [V_c, V_s, V_max, V_n]
strength: {nominal: V_nom, design: V_R, demand: V_w}
options:
  eta_vw:
    describes_wall: true
    about: Factor on a seismic shear for the wall’s grade and level, 1 or more; required with design strengths
  gamma_RE: {default: 0.85, about: Adjustment of the resistance to a seismic load; 1 leaves it out}
  non_seismic_equation:
    default: false
    words: {true: higher coefficients for other loads, false: seismic coefficients for all loads}
    about: Whether a load that is not seismic takes the code’s higher coefficients for it, which are unconfirmed
steps:
  - use: reinforced-wall
  - use: assumed-seismic
  - {require: 0.85 <= gamma_RE <= 1, about: "`gamma_RE` is 0.85 for shear, or up to 1 to leave the adjustment out"}
  - use: jgj3-materials
  - note: A stated tensile strength or modulus is not used here; both follow from the cube strength.
    when: stated(f_t) or stated(E_c)
    quiet: true
  - when: strengths == 'test'
    steps: [{use: cheng-tensile-strength}]
    otherwise:
      - let: f_t
        about: Design tensile strength
        ref: GB 50010 4.1.4
        is: >-
          interp(f_cu, 15, 0.91, 20, 1.10, 25, 1.27, 30, 1.43, 35, 1.57, 40, 1.71, 45, 1.80, 50, 1.89,
          55, 1.96, 60, 2.04, 65, 2.09, 70, 2.14, 75, 2.18, 80, 2.22)
        empirical: {f_cu: MPa}
        unit: MPa
  - let: E_c
    is: 100000 / (2.2 + 34.7 / f_cu)
    empirical: {f_cu: MPa}
    unit: MPa
    about: Concrete modulus, for information
    ref: GB 50010 4.1.5
  - departure: >-
      Looi and Su write the cube strength in the limits on shear and axial force, which makes both about
      twice too high. The prism strength is used; that could not be checked against the code’s text.
  - {use: jgj3-steel-strength, with: {f_yk: f_yh}, take: {f_yhd: f_yd}}
  - let: f_yt
    about: Yield strength for shear
    ref: GB 50010 4.2.3
    cases:
      - {when: strengths == 'test', is: f_yhd}
      - {is: "min(f_yhd, 360 MPa)"}
  - use: jgj3-depth
  - use: shear-area
  - when: not is_leg
    quiet: true
    steps:
      - {let: lambda_0, is: a_v / h_w0, about: Shear span ratio, ref: §7.2.10; Looi Eq. 4}
    otherwise:
      - use: core-shear-span
      - let: lambda_0
        is: a_core / (l_whole - d_c)
        about: Shear span ratio of the whole core
        ref: §7.2.10; Looi Eq. 4
  - {let: lambda, is: "clamp(lambda_0, 1.5, 2.2)", about: Shear span ratio that counts, ref: §7.2.10; Looi Eq. 4}
  - let: N
    show: N_eff
    is: min(N_u, 0.2 * f_c * t_w * h_w0)
    about: Axial force that counts
    ref: §7.2.10; Looi Eq. 4
  - departure: >-
      The shear span ratio is over the effective depth, not the length, and at exactly 2.5 the lower
      limit on shear is taken. The 0.2 caps the axial force that is credited, not the load allowed.
      Tension lowers the concrete’s share, at most to zero. The web takes $A_cv / A_g$ of the axial
      force, which could not be checked against the code’s text.
  - {let: N_w, is: N * A_cv / A_g, about: The part of it on the web, ref: §7.2.10}
  - let: beta_c
    about: Factor for high-strength concrete
    ref: §7.2.7; Looi Eq. 4
    cases:
      - {when: f_cu <= 50 MPa, is: 1}
      - {is: "interp(f_cu, 50 MPa, 1, 80 MPa, 0.8)"}
  - let: gamma_R
    about: Adjustment of the resistance
    ref: §3.8.2
    cases:
      - {when: is_seismic, is: gamma_RE}
      - {is: 1, about: "none, since the load is not seismic"}
  - when: not is_seismic and non_seismic_equation
    quiet: true
    steps:
      - departure: As chosen, the coefficients are those for a load that is not seismic. They are unconfirmed.
      - let: V_c
        is: max(0.5 * f_t * t_w * h_w0 + 0.13 * N_w, 0) / (lambda - 0.5)
        about: Share of the concrete and the axial force
        ref: §7.2.10
      - {let: V_s, is: rho_h * f_yt * t_w * h_w0, about: Share of the horizontal steel, ref: §7.2.10}
      - {let: V_max, is: 0.25 * beta_c * f_c * t_w * h_w0, about: Limit on the section, ref: §7.2.7}
    otherwise:
      - departure: >-
          The code’s higher coefficients for a load that is not seismic are unconfirmed, so the seismic ones are
          kept. An option takes the higher ones.
        when: not is_seismic
        quiet: true
      - let: V_c
        is: max(0.4 * f_t * t_w * h_w0 + 0.1 * N_w, 0) / (gamma_R * (lambda - 0.5))
        about: Share of the concrete and the axial force
        ref: §7.2.10; Looi Eq. 4
      - let: V_s
        is: 0.8 * rho_h * f_yt * t_w * h_w0 / gamma_R
        about: Share of the horizontal steel
        ref: §7.2.10; Looi Eq. 4
      - let: V_max
        about: Limit on the section
        ref: §7.2.7; Looi Eq. 4
        cases:
          - {when: lambda_0 <= 2.5, is: 0.15 * beta_c * f_c * t_w * h_w0 / gamma_R}
          - when: stated(a_v) or has(M_u) and has(V_u) and M_u != 0
            is: 0.20 * beta_c * f_c * t_w * h_w0 / gamma_R
          - is: 0.15 * beta_c * f_c * t_w * h_w0 / gamma_R
            about: the lower one, since the load gives no shear span
  - {let: V_n, is: "min(V_c + V_s, V_max)", about: Shear resistance, ref: §7.2.10; Looi Eq. 4}
  - when: strengths == 'design'
    steps:
      - {require: eta_vw >= 1, when: is_seismic or has(eta_vw), about: the shear factor `eta_vw` is 1 or more}
      - departure: >-
          The shear factor and the limit of 360 MPa on the horizontal steel are not in the quotation, and could
          not be checked against the code’s text.
      - let: V_R
        is: V_n
        about: Design resistance, since the strengths already hold the material factors
        ref: §7.2.10; Looi Eq. 4
      - let: V_w
        about: Design shear
        ref: §7.2.6
        cases:
          - {when: is_seismic, is: eta_vw * abs(V_u)}
          - {is: abs(V_u), about: which must already hold the importance factor}
      - {check: V_w <= V_R, id: shear-strength, about: Shear resistance, ref: §7.2.10; Looi Eq. 4}
      - heading: Axial load and steel
      - use:
          # The axial load against the design resistance with no moment. Follows jgj3-materials; the caller gives
          # gamma_R.
          id: jgj3-axial-resistance
          kind: part
          inputs: {strengths: text, gamma_R: number}
          outputs: []
          optional: [rho_v, f_yv, rho_be, f_ybe]
          steps:
            - when: not is_leg
              quiet: true
              steps:
                - {use: jgj3-steel-strength, with: {f_yk: f_y}, take: {f_yvd: f_yd}}
                - when: N_u < 0
                  quiet: true
                  steps:
                    - {check: abs(N_u) <= A_s * f_yvd / gamma_R, id: axial-tension, rated: false, about: Axial tension,
                       ref: §7.2.9}
                  otherwise:
                    - let: N_R
                      is: (f_c * (A_g - A_s) + f_yvd * A_s) / gamma_R
                      about: Squash load (unconfirmed)
                      ref: §7.2.8
                    - {check: N_u <= N_R, id: axial-compression, rated: false, about: Axial compression, ref: §7.2.8}
              otherwise:
                - {use: jgj3-steel-strength, with: {f_yk: f_y_core}, take: {f_yvd: f_yd}}
                - let: N_R
                  about: Axial resistance of the whole core (unconfirmed)
                  ref: "§7.2.8, §7.2.9"
                  cases:
                    - {when: N_core < 0, is: A_s_core * f_yvd / gamma_R}
                    - {is: (f_c * (A_core - A_s_core) + f_yvd * A_s_core) / gamma_R}
                - {check: abs(N_core) <= N_R, id: axial-load, rated: false, about: Axial load, ref: "§7.2.8, §7.2.9"}
      - {check: t_w >= 160 mm, id: web-thickness, for: detailing, rated: false,
         about: Least thickness (unconfirmed), ref: §7.2.1}
      - use: jgj3-web-steel
      - use:
          # Holds the stated shear factor to the wall's grade, at a section known to lie in the strengthened zone at the
          # base.
          # The caller gives eta_vw and seismic_grade.
          id: jgj3-base-shear-factor
          kind: part
          inputs: {eta_vw: number, seismic_grade: number}
          outputs: []
          options:
            above_critical:
              unit: mm
              show: z_cs
              describes_wall: true
              about: Height of this section above the critical one; an export’s levels give it
          steps:
            - check: eta_vw >= interp(seismic_grade, 1, 1.6, 4, 1)
              id: shear-factor
              when: has(above_critical) and (above_critical == 0 or has(h_w) and 0 < above_critical < h_w / 10)
              quiet: true
              rated: false
              about: Shear factor of this grade in the strengthened zone (unconfirmed)
              ref: §7.2.6
        when: is_seismic and has(seismic_grade)
        quiet: true
      - use: bars-fit
    otherwise:
      - require: not has(eta_vw)
        about: "a test is compared with the shear as stated; remove `eta_vw` or `strengths: test`"
      - let: V_nom
        is: V_n
        about: Nominal strength, since the strengths hold no material factors
        ref: §7.2.10; Looi Eq. 4
      # A check that held would read as a pass, so these are made only where they fail.
      - {use: measured-shear-check, when: has(V_u) and abs(V_u) > V_n, quiet: true}
      - use: axial-bounds
        when: has(A_s) and has(f_y) and (N_u < -A_s * f_y or N_u > f_c * A_g + A_s * f_y)
        quiet: true

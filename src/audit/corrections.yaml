# What each release corrected. `verify` quotes it, and docs/upgrading.md has a row for each entry.
- version: 0.2.0
  corrections:
    # ACI 318
    - methods: [aci318-19-shear, aci318-19-sliding, aci318-19-detailing]
      parts: [aci318-19-design-shear, aci318-19-height-above]
      fault: >-
        Overstrength was found for each load alone, not from the worst seismic load at the critical section.
      check_again: Special walls taller than 1.5 times their length, with several loads or storeys.
    - methods: [aci318-19-shear, aci318-14-shear, aci318-19-detailing]
      parts: [aci318-seismic-phi]
      fault: The seismic φ was judged on each load’s own flexural strength, not on the greatest.
      check_again: Special walls that passed with φ = 0.75 at a utilisation above 0.80.
    - methods:
        [aci318-19-shear, aci318-14-shear, aci318-19-one-way-shear, aci318-19-sliding, aci318-19-detailing,
         aci318-19-flexure]
      parts: [aci318-19-wall-shear]
      fault: >-
        Limits on materials were missing, and `special` or `edition` stated on one method did not reach the wall’s
        others.
      check_again: >-
        Concrete under 21 MPa (3000 psi), high-strength bars in special walls, and walls that state those options on
        only some methods.
    - methods: [aci318-19-shear, aci318-14-shear, aci318-19-one-way-shear, aci318-19-sliding]
      fault: The design axial strength was not checked, and a special wall’s pier could pass as a wall.
      check_again: Walls in net tension or high compression, and wall piers.
    - methods: [aci318-19-shear, aci318-14-shear]
      fault: The least web steel was not checked, and in 318-14 a squat segment of a slender wall counted as squat.
      check_again: >-
        Webs with under 0.25 % either way, squat walls with less vertical than horizontal steel, and segments.
    - methods: [aci318-19-one-way-shear]
      fault: It passed a shear beyond a wall’s strength, with no amplification and without the least shear steel.
      check_again: Any wall that relied on this method alone.
    - methods: [aci318-19-sliding]
      fault: >-
        Net tension was deducted without its φ, and a flange of any width counted. A special wall could have a smooth
        joint, and φ = 0.75 where it slides before it yields.
      check_again: Walls in net tension, flanged walls and special walls.
    - methods: [aci318-19-detailing]
      parts: [aci318-19-special-boundary, aci318-19-boundary-detailing, aci318-19-held-bars, aci318-19-web-detailing]
      fault: >-
        A boundary element was judged on each load’s own neutral axis, at one end. Hoop sizes, the support of bars, ties
        in the web and room for the bars were not checked. Bars at exactly the least ratio could fail.
      check_again: >-
        Special walls, which may now need `web_tie_spacing`, above all if `drift` was elastic or a storey’s. Walls with
        over 1 % of vertical steel.
    # Flexure
    - methods: [aci318-19-flexure, ec2-flexure]
      fault: They passed an axial load that buckles the wall out of plane.
      check_again: Compressed walls, the thinnest first. State `clear_height` where it is missing.
    - methods: [aci318-19-flexure, ec2-flexure, ec8-confinement, ec8-shear]
      parts: [ec2-design-moment]
      fault: A flange counted whole, however wide.
      check_again: Ends wider than the web plus half the height above the section.
    - methods: [aci318-19-flexure, ec2-flexure, jgj3-tension-flexure]
      fault: Bars that cannot be placed counted, and the minor moment in an export was ignored.
      check_again: Crowded bars, ends with over 8 % of steel, and walls with a minor moment.
    - methods: [ec2-flexure]
      fault: It passed over 4 % of vertical steel and steel below 400 MPa, and left a crushed wall out of range.
      check_again: Those walls.
    # Eurocodes
    - methods: [ec2-shear, ec8-shear]
      parts: [ec2-wall-shear]
      fault: >-
        The amount, grade and spacing of web steel and the design axial resistance were not checked. The truss counted
        steel over more height than the wall has.
      check_again: >-
        A light web, a high axial load, and walls lower than 0.7 of their length (1.8 with a chosen `cot_theta`).
    - methods: [ec8-shear]
      fault: >-
        The limits on thickness and axial load were missing, and so were class H’s magnification and its rules for web
        bars, short walls and sliding.
      check_again: All of class H. In class M, ν_d over 0.40, or a web under 150 mm or 1/20 of the storey.
    - methods: [ec8-confinement]
      fault: >-
        The behaviour factor came from each load alone, and the least confined length from the web’s thickness. Storey
        height, hoop size and class H were ignored. Engaged bars were taken too far apart, which failed sound walls.
      check_again: All walls; first those with several seismic loads, wider ends or tall storeys.
    # Other codes
    - methods: [nzs3101-shear, kds-shear, csa-a23-14-shear, jgj3-shear]
      fault: The amount, size and spacing of web bars and the design axial strength were not checked.
      check_again: A light web, large or crowded bars, and a high axial load.
    - methods: [nzs3101-shear]
      fault: >-
        All compression was put on the web, not the gross area, and a hinge region had no limits of its own on steel.
      check_again: Flanges or wider ends, and all seismic walls, which now need `plastic_region` or `above_critical`.
    - methods: [kds-shear]
      fault: A special wall’s materials were not checked, and its seismic equation served for wind too.
      check_again: Special walls. State each load’s `kind`.
    - methods: [csa-a23-14-shear]
      fault: >-
        Storeys below the critical section could make a squat wall slender, and vertical bars could exceed 500 MPa.
        Any wall’s hinge passed as that of a moderately ductile one.
      check_again: >-
        Piers with basements, high-strength bars, and all seismic walls, which now need `moderately_ductile`,
        `plastic_region` or `above_critical`.
    - methods: [jgj3-shear]
      fault: >-
        A web could be under 160 mm, wind had the seismic adjustment γ_RE, and an assumed shear span could raise the
        limit on shear.
      check_again: Thin walls, those with no stated moment or shear span, and wind. State each load’s `kind`.
    - methods: [asce41-17-backbone]
      parts: [asce41-17-flexure-hinge]
      fault: >-
        An assumed shear span decided the controlling action, hoops of any length counted as confinement, and a load
        with no moment was checked at one end.
      check_again: Walls with no stated moment or shear span, short boundary elements, and unsymmetric walls.
    # Research models
    - methods: [adorno-bonilla-backbone]
      fault: The boundary steel ratio was taken over the end alone, not the web, so the wall cracked too late.
      check_again: Walls with boundary steel.
    - methods: [barda-shear, epackachi-backbone]
      parts: [barda-strength]
      fault: Barda’s effective depth was always 0.6 of the length, which understated the strength.
      check_again: Walls with boundary steel, and hinges exported from barbell or flanged walls.
    - methods: [asce41-17-backbone, epackachi-backbone, hidalgo-backbone]
      fault: The `edition` or `segment_ratio` stated on a wall’s ACI method did not reach these.
      check_again: Walls that run both.
    - methods: [cheng-elongation]
      fault: The range admitted 7 % more tension than was tested.
      check_again: Walls with `n_s` from 0.59 to 0.63.
    - methods: [compression-zone]
      fault: Wider ends were in range, though the model ignores them.
      check_again: Barbell and flanged walls.
    - methods: [kim-shear]
      fault: The range had no least horizontal steel.
      check_again: Walls with under 0.11 %.
    - methods:
        [barda-shear, carrillo-alcocer-shear, gulec-whittaker-shear, kim-shear, looi-2017-shear, sanchez-alcocer-shear]
      fault: They did not say when the wall fails first in flexure, or under its axial load alone.
      check_again: Walls whose flexure was not checked too.
    - methods: [carrillo-alcocer-backbone, epackachi-backbone, hidalgo-backbone, sanchez-backbone]
      parts: [flexure-first-note]
      fault: A wall with no vertical steel and no axial load was given a flexural strength of zero.
      check_again: Those walls.
    - methods: [kim-degradation, eom-park-web-crushing]
      changes: text
      fault: >-
        They did not say that their flexural strength can be a quarter too low, which overstates the drift capacity.
      check_again: "Bars over 600 MPa, or a high axial load. `flexural_strength: plastic` is safer."
    # Files
    - subject: The sign of the axial load
      fault: Tension was read as compression from MIDAS Gen, section cuts, and ETABS under its API field names.
      check_again: >-
        Any table but ETABS’s usual Pier Forces. If you reversed the sign yourself, add `axial_positive: compression`.
    - subject: Rows that are no loads
      fault: Mode shapes and buckling modes were checked as loads, and unfactored cases raised no warning.
      check_again: Exports that hold load cases as well as combinations.
    - subject: Cells of a spreadsheet
      fault: >-
        A formula never calculated was read as 0, a merged cell as blank beyond its first column, and a unit in a
        number format was ignored.
      check_again: XLSX files written by a script, or with merged cells or units in formats.
    - subject: Unknown columns and names
      fault: A default stood in for a column with an unknown header, and a row for `W-1` did not count against `W1`.
      check_again: Tables with unread columns or unmatched rows.
    - subject: Decimal commas
      fault: Among decimal commas, `2.900 kN` was read as 2.9 kN.
      check_again: Files with a point between thousands.
    - subject: Piers of several legs
      changes: text
      fault: A core’s area over its length was taken as its web’s thickness, with no warning.
      check_again: L, T, C and box piers whose sizes came from ETABS.
    - subject: Hints
      changes: text
      fault: One advised deleting a repeated row, which may be a real load, and one removing the unit from `2010 mm2/m`.
      check_again: Any table or ratio that you changed on that advice. Both are now read as they were.
    # Printed text
    - subject: Studies
      changes: studies
      fault: >-
        A study ignored `special`, `edition` and the like on the wall’s own entry of the same method, so it could size a
        special wall as an ordinary one.
      check_again: Studies of a wall that states such an option on its entry alone.
    - subject: Notes
      changes: text
      fault: >-
        Asterisks were dropped, so `4000*300` printed as 4000300, and `Provide #5` was cut to “Provide” with no warning.
      check_again: Notes and titles with a product or a bar size.
    - subject: OpenSees scripts
      changes: text
      fault: An unsymmetric wall had one direction’s backbone both ways, and your `drift_height` was overwritten.
      check_again: Unsymmetric walls, and springs with a height of their own.

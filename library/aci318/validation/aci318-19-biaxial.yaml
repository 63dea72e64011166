wallbook: 1
title: Axial load and two moments, ACI 318-19
defaults:
  height: 40 m
  concrete: {fc: 35 MPa}
  vertical: {fy: 420 MPa}
walls:
  - id: l-core
    tags: {status: pass}
    legs: &l-legs
      - {id: long, from: [2000 mm, 125 mm], to: [125 mm, 125 mm], thickness: 250 mm}
      - {id: short, from: [125 mm, 125 mm], to: [125 mm, 1200 mm], thickness: 250 mm}
    bars: &l-bars [
      {x: 50 mm, y: 50 mm, diameter: 16 mm}, {x: 50 mm, y: 200 mm, diameter: 16 mm},
      {x: 200 mm, y: 50 mm, diameter: 16 mm}, {x: 200 mm, y: 200 mm, diameter: 16 mm},
      {x: 600 mm, y: 50 mm, diameter: 16 mm}, {x: 600 mm, y: 200 mm, diameter: 16 mm},
      {x: 1000 mm, y: 50 mm, diameter: 16 mm}, {x: 1000 mm, y: 200 mm, diameter: 16 mm},
      {x: 1400 mm, y: 50 mm, diameter: 16 mm}, {x: 1400 mm, y: 200 mm, diameter: 16 mm},
      {x: 50 mm, y: 500 mm, diameter: 16 mm}, {x: 50 mm, y: 825 mm, diameter: 16 mm},
      {x: 50 mm, y: 1150 mm, diameter: 16 mm}, {x: 200 mm, y: 500 mm, diameter: 16 mm},
      {x: 200 mm, y: 825 mm, diameter: 16 mm}, {x: 200 mm, y: 1150 mm, diameter: 16 mm},
      {x: 1800 mm, y: 50 mm, diameter: 28 mm}, {x: 1800 mm, y: 200 mm, diameter: 28 mm},
      {x: 1950 mm, y: 50 mm, diameter: 28 mm}, {x: 1950 mm, y: 200 mm, diameter: 28 mm}]
    loads: [{id: U1, axial: 1500 kN, moment: 1500 kN*m, minor_moment: 600 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          phi_M_n: {value: 2144.4 kN*m, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.9, tolerance: 0.1 %, ref: model-checked}
          c: {value: 248.83 mm, tolerance: 0.1 %, ref: model-checked}
          dc_ratio: {value: 0.65502, tolerance: 0.1 %, ref: model-checked}
  - id: transition
    tags: {status: pass}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 6000 kN, moment: -1500 kN*m, minor_moment: -600 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          phi_M_n: {value: 2811.8 kN*m, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.73993, tolerance: 0.1 %, ref: model-checked}
          c: {value: 541.16 mm, tolerance: 0.1 %, ref: model-checked}
  - id: compression-controlled
    tags: {status: pass}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 10000 kN, moment: -300 kN*m, minor_moment: -100 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          phi_M_n: {value: 2554.1 kN*m, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.65, tolerance: 0.1 %, ref: model-checked}
          c: {value: 894.15 mm, tolerance: 0.1 %, ref: model-checked}
  - id: above-the-axial-cap
    tags: {status: fail}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 12700 kN, moment: -10 kN*m, minor_moment: 0 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          axial-compression: fails
          phi_P_max: {value: 12562 kN, tolerance: 0.1 %, ref: model-checked}
          dc_ratio: {value: 1.011, tolerance: 0.1 %, ref: model-checked}
  - id: no-moment-stated
    tags: {status: incomplete}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 1500 kN}]
    run: [aci318-19-biaxial]
  - id: strength-met
    tags: {status: pass}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 1500 kN, moment: 1987 kN*m, minor_moment: 794.8 kN*m}]
    run: [aci318-19-biaxial]
  - id: strength-not-met
    tags: {status: fail}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 1500 kN, moment: 2037 kN*m, minor_moment: 814.8 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          flexural-strength: fails
  - id: least-moment-met
    tags: {status: pass}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: -1950 kN, moment: 588.9 kN*m, minor_moment: -117.78 kN*m}]
    run: [aci318-19-biaxial]
  - id: least-moment-not-met
    tags: {status: fail}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: -1950 kN, moment: 574.5 kN*m, minor_moment: -114.9 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          least-moment: fails
  # The short leg counts for 500 mm beyond the face of the long one.
  - id: flange-cut
    tags: {status: pass}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 1500 kN, moment: 1000 kN*m, minor_moment: 0 kN*m}]
    run:
      - use: aci318-19-biaxial
        options: {height_above: 2 m}
        expect:
          phi_M_n: {value: 2918.8 kN*m, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.9, tolerance: 0.1 %, ref: model-checked}
          c: {value: 367.16 mm, tolerance: 0.1 %, ref: model-checked}
  # The short leg keeps a third of its last 450 mm, and the long leg two thirds of its last 1250 mm.
  - id: flanges-cut-under-a-skew-moment
    tags: {status: pass}
    legs: *l-legs
    bars: *l-bars
    loads: [{id: U1, axial: 1500 kN, moment: 800 kN*m, minor_moment: 400 kN*m}]
    run:
      - use: aci318-19-biaxial
        options: {height_above: 2 m}
        expect:
          phi_M_n: {value: 1116.5 kN*m, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.9, tolerance: 0.1 %, ref: model-checked}
          c: {value: 137.05 mm, tolerance: 0.1 %, ref: model-checked}
  - id: lip-is-no-web
    tags: {status: pass}
    legs:
      - {id: web, from: [125 mm, 3000 mm], to: [125 mm, 125 mm], thickness: 250 mm}
      - {id: flange, from: [125 mm, 125 mm], to: [1875 mm, 125 mm], thickness: 250 mm}
      - {id: lip, from: [1875 mm, 125 mm], to: [1875 mm, 800 mm], thickness: 250 mm}
    bars: [
      {x: 125 mm, y: 100 mm, diameter: 20 mm}, {x: 125 mm, y: 1000 mm, diameter: 20 mm},
      {x: 125 mm, y: 2000 mm, diameter: 20 mm}, {x: 125 mm, y: 2900 mm, diameter: 20 mm},
      {x: 600 mm, y: 125 mm, diameter: 20 mm}, {x: 1200 mm, y: 125 mm, diameter: 20 mm},
      {x: 1875 mm, y: 125 mm, diameter: 20 mm}, {x: 1875 mm, y: 700 mm, diameter: 20 mm}]
    loads: [{id: U1, axial: 1000 kN, moment: 0 kN*m, minor_moment: -300 kN*m}]
    run:
      - use: aci318-19-biaxial
        options: {height_above: 2 m}
        expect:
          phi_M_n: {value: 1919.6 kN*m, tolerance: 0.1 %, ref: model-checked}
          phi: {value: 0.9, tolerance: 0.1 %, ref: model-checked}
          c: {value: 167.14 mm, tolerance: 0.1 %, ref: model-checked}
  - id: box-flange-between-webs
    tags: {status: pass}
    shape: {type: box, width: 3000 mm, depth: 3000 mm, thickness: 250 mm}
    bars: [
      {x: 125 mm, y: 125 mm, diameter: 20 mm}, {x: 125 mm, y: 600 mm, diameter: 20 mm},
      {x: 125 mm, y: 1500 mm, diameter: 20 mm}, {x: 125 mm, y: 2400 mm, diameter: 20 mm},
      {x: 125 mm, y: 2875 mm, diameter: 20 mm}, {x: 2875 mm, y: 125 mm, diameter: 20 mm},
      {x: 2875 mm, y: 600 mm, diameter: 20 mm}, {x: 2875 mm, y: 1500 mm, diameter: 20 mm},
      {x: 2875 mm, y: 2400 mm, diameter: 20 mm}, {x: 2875 mm, y: 2875 mm, diameter: 20 mm},
      {x: 1500 mm, y: 125 mm, diameter: 20 mm}, {x: 1500 mm, y: 2875 mm, diameter: 20 mm}]
    loads: [{id: U1, axial: 6000 kN, moment: 3000 kN*m, minor_moment: 0 kN*m}]
    run:
      - use: aci318-19-biaxial
        options: {height_above: 2 m}
        expect:
          phi_M_n: {value: 7946 kN*m, tolerance: 0.1 %, ref: model-checked}
  # The gross centroid lies far beyond the part of the long leg that counts.
  - id: long-leg-under-gravity
    tags: {status: pass}
    height: 2.5 m
    legs:
      - {id: long, from: [0 m, 0 m], to: [0 m, 10.2 m], thickness: 200 mm}
      - {id: short, from: [0 m, 0 m], to: [0.6 m, 0 m], thickness: 200 mm}
    vertical: {diameter: 10 mm, spacing: 200 mm, layers: 2}
    loads:
      - {id: skew, axial: 733 kN, moment: 24 kN*m, minor_moment: 9 kN*m}
      - {id: across, axial: 733 kN, moment: -24 kN*m, minor_moment: 0 kN*m}
      - {id: none, axial: 20000 kN, moment: 0 kN*m, minor_moment: 0 kN*m}
      - {id: tension, axial: -300 kN, moment: 5 kN*m, minor_moment: 0 kN*m}
    run: [aci318-19-biaxial]
  # What counts has steel enough for its share of the tension. The whole section yields at 1,520 kN.
  - id: tension-on-what-is-left-out
    tags: {status: fail}
    height: 2 m
    shape: {type: I, width: 8000 mm, depth: 2000 mm, thickness: 250 mm}
    bars: [{x: 4000 mm, y: 125 mm, diameter: 32 mm}, {x: 4000 mm, y: 1875 mm, diameter: 32 mm},
           {x: 4000 mm, y: 600 mm, diameter: 32 mm}, {x: 4000 mm, y: 1000 mm, diameter: 32 mm},
           {x: 4000 mm, y: 1400 mm, diameter: 32 mm}]
    loads: [{id: U1, axial: -1600 kN, moment: 0 kN*m, minor_moment: 10 kN*m}]
    run: [aci318-19-biaxial]
  # Under one moment it agrees with `aci318-19-flexure`.
  - id: straight-with-wide-ends
    tags: {status: pass}
    length: 4000 mm
    thickness: 300 mm
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    boundary: {length: 300 mm, width: 3000 mm, ratio: 1 %, fy: 420 MPa}
    options: {height_above: 2 m}
    loads: [{id: U1, axial: 2000 kN, moment: 5000 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          phi_M_n: {value: 14388 kN*m, tolerance: 0.2 %, ref: model-checked}
      - use: aci318-19-flexure
        expect:
          phi_M_n: {value: 14388 kN*m, tolerance: 0.2 %, ref: model-checked}
  - id: cover-met
    tags: {status: pass}
    legs: *l-legs
    bars:
      - {x: 25.18 mm, y: 125 mm, diameter: 20 mm}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  - id: cover-not-met
    tags: {status: fail}
    legs: *l-legs
    bars:
      - {x: 24.93 mm, y: 125 mm, diameter: 20 mm}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          layers-fit: fails
  - id: gap-of-small-bars-met
    tags: {status: pass}
    legs: *l-legs
    bars:
      - {x: 100 mm, y: 125 mm, diameter: 16 mm}
      - {x: 136.16 mm, y: 125 mm, diameter: 16 mm}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  - id: gap-of-small-bars-not-met
    tags: {status: fail}
    legs: *l-legs
    bars:
      - {x: 100 mm, y: 125 mm, diameter: 16 mm}
      - {x: 135.8 mm, y: 125 mm, diameter: 16 mm}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          bars-fit: fails
  - id: gap-of-large-bars-met
    tags: {status: pass}
    legs: *l-legs
    bars:
      - {x: 100 mm, y: 125 mm, diameter: 32 mm}
      - {x: 164.06 mm, y: 125 mm, diameter: 32 mm}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  - id: gap-of-large-bars-not-met
    tags: {status: fail}
    legs: *l-legs
    bars:
      - {x: 100 mm, y: 125 mm, diameter: 32 mm}
      - {x: 163.42 mm, y: 125 mm, diameter: 32 mm}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          bars-fit: fails
  - id: end-steel-met
    tags: {status: pass}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 250 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    boundary: {length: 400 mm, count: 10, diameter: 31.85 mm, fy: 420 MPa}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  - id: end-steel-not-met
    tags: {status: out-of-range}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 250 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    boundary: {length: 400 mm, count: 10, diameter: 32.16 mm, fy: 420 MPa}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  - id: one-bar-too-strong
    tags: {status: out-of-range}
    legs: *l-legs
    bars:
      - {x: 125 mm, y: 125 mm, diameter: 20 mm, fy: 800 MPa}
      - {x: 1900 mm, y: 125 mm, diameter: 25 mm}
      - {x: 125 mm, y: 1100 mm, diameter: 25 mm}
    loads: [{id: U1, axial: 500 kN, moment: 50 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  # A leg is more slender than the whole, so these two fail by their leg’s magnifier.
  - id: slender-core-met
    tags: {status: fail}
    shape: {type: L, width: 400 mm, depth: 6000 mm, thickness: 200 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 4 m
    loads: [{id: U1, axial: 5077 kN, moment: 20 kN*m, minor_moment: -500 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          M_c_major: {value: 27.944 kN*m, tolerance: 0.1 %, ref: model-checked}
          M_c_minor: {value: -698.6 kN*m, tolerance: 0.1 %, ref: model-checked}
          second-order-whole: holds
  - id: slender-core-not-met
    tags: {status: fail}
    shape: {type: L, width: 400 mm, depth: 6000 mm, thickness: 200 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 4 m
    loads: [{id: U1, axial: 5128 kN, moment: 20 kN*m, minor_moment: -500 kN*m}]
    run: [{use: aci318-19-biaxial, expect: {second-order-whole: fails}}]
  - id: buckling-leg-met
    tags: {status: fail}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 150 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 5 m
    loads: [{id: U1, axial: 2000 kN, moment: 0 kN*m, minor_moment: 1312 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          least-eccentricity: holds
          second-order-limit: fails
  - id: buckling-leg-not-met
    tags: {status: fail}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 150 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 5 m
    loads: [{id: U1, axial: 2000 kN, moment: 0 kN*m, minor_moment: 1345 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          least-eccentricity: fails
  - id: leg-magnifier-met
    tags: {status: pass}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 150 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 5 m
    loads: [{id: U1, axial: 1090 kN, moment: 0 kN*m, minor_moment: 0 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          delta_leg: {value: 1.3909, tolerance: 0.1 %, ref: model-checked}
          second-order-limit: holds
  - id: leg-magnifier-not-met
    tags: {status: fail}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 150 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 5 m
    loads: [{id: U1, axial: 1125 kN, moment: 0 kN*m, minor_moment: 0 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          delta_leg: {value: 1.4086, tolerance: 0.1 %, ref: model-checked}
          second-order-limit: fails
  - id: no-leg-in-compression
    tags: {status: pass}
    shape: {type: C, width: 2000 mm, depth: 3000 mm, thickness: 150 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 5 m
    loads: [{id: U1, axial: -200 kN, moment: 0 kN*m, minor_moment: 0 kN*m}]
    run: [aci318-19-biaxial]
  - id: magnifier-met
    tags: {status: pass}
    length: 4000 mm
    thickness: 200 mm
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 4 m
    loads: [{id: U1, axial: 2398 kN, moment: 1000 kN*m, minor_moment: 20 kN*m}]
    run: [aci318-19-biaxial]
  - id: magnifier-not-met
    tags: {status: fail}
    length: 4000 mm
    thickness: 200 mm
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 4 m
    loads: [{id: U1, axial: 2458 kN, moment: 1000 kN*m, minor_moment: 20 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          second-order-limit: fails
  - id: magnified-minor-moment
    tags: {status: pass}
    length: 4000 mm
    thickness: 200 mm
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}
    clear_height: 4 m
    loads: [{id: U1, axial: 2000 kN, moment: 1000 kN*m, minor_moment: -50 kN*m}]
    run:
      - use: aci318-19-biaxial
        expect:
          M_c_minor: {value: -65.207 kN*m, tolerance: 0.1 %, ref: model-checked}
  # Under one moment it agrees with `aci318-19-flexure`. The tension reaches the far side of the diagram.
  - id: dc-ratio-in-plane
    tags: {status: pass}
    length: 2000 mm
    thickness: 250 mm
    bars: [{at: 100 mm, count: 1, diameter: 20 mm}, {at: 1000 mm, count: 1, diameter: 20 mm},
           {at: 1800 mm, count: 1, diameter: 32 mm}, {at: 1900 mm, count: 1, diameter: 32 mm}]
    loads:
      - {id: bending, axial: 1000 kN, moment: 900 kN*m}
      - {id: reversed, axial: 3000 kN, moment: -1200 kN*m}
      - {id: tension, axial: -200 kN, moment: 20 kN*m}
    run:
      - use: aci318-19-biaxial
        expect:
          dc_ratio:
            - {load: bending, value: 0.2854, tolerance: 0.1 %, ref: model-checked}
            - {load: reversed, value: 0.45873, tolerance: 0.1 %, ref: model-checked}
            - {load: tension, value: 0.42543, tolerance: 0.1 %, ref: model-checked}
      - use: aci318-19-flexure
        expect:
          dc_ratio:
            - {load: bending, value: 0.2854, tolerance: 0.1 %, ref: model-checked}
            - {load: reversed, value: 0.45873, tolerance: 0.1 %, ref: model-checked}
            - {load: tension, value: 0.42543, tolerance: 0.1 %, ref: model-checked}

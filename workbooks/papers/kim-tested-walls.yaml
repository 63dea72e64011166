wallbook: 1
title: "Kim (2021), Tables 6-3 and 6-4: drift capacity beside 143 tested walls"
template: appendix
notes: |
  Tables 6-3 and 6-4 of Kim (2021) list the walls behind the model of strength degradation: 78 rectangular, and 65 with
  barbells or flanges. They hold test data and no predictions, and the thesis compares the model with them only in
  pictures. Here each predicted drift capacity stands beside the drift at which the wall failed.

  These walls yielded in flexure before they failed in shear, so their peak does not measure a model of shear strength.
  As in §7.4.2, Kim’s model takes that peak as the flexural strength.

  The tables print no dimensions, no hoops and no division of the steel between web and ends. Each wall is given a
  nominal web of 1000 by 100 mm, evenly spread steel, no hoops, and the height and peak shear that keep its aspect ratio
  and stress. The size changes no result. The spread of the steel does, and hoops would raise the predicted drift.
  The ends of the walls of Table 6-4 are nominal too, so only models that ask no more than the shape are run on them.
  A wall’s id starts with the first author whom Kim credits for the test.
detail: {walls: [Looi-C30-N-ALR04]}

defaults:
  length: 1000 mm
  thickness: 100 mm
  assumed:
    length: Not printed; no result depends on it
    thickness: Not printed; no result depends on it
    height: The printed shear span ratio times the nominal length
    vertical.ratio: "The printed ratio of all vertical steel, spread evenly"
    test.peak_shear: The printed stress times the nominal area
  run: [{use: kim-degradation, options: &measured {flexural_strength: measured}}]

walls:
  # Table 6-3.
  - {id: Kim-HF2R-AB, height: 2250 mm, concrete: {fc: 38.3 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.79 %, fy: 737 MPa}, horizontal: {ratio: 0.14 %, fy: 809 MPa},
     test: {peak_shear: 126 kN, drift_at_peak: 2.84 %, drift_at_failure: 3.00 %}}
  - {id: Kim-NF2H-30, height: 2250 mm, concrete: {fc: 37 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 3.71 %, fy: 470 MPa}, horizontal: {ratio: 0.66 %, fy: 470 MPa},
     test: {peak_shear: 433 kN, drift_at_peak: 1.48 %, drift_at_failure: 1.99 %}}
  - {id: Kim-HF2H-30, height: 2250 mm, concrete: {fc: 37 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 2.64 %, fy: 770 MPa}, horizontal: {ratio: 0.42 %, fy: 770 MPa},
     test: {peak_shear: 446 kN, drift_at_peak: 1.51 %, drift_at_failure: 1.89 %}}
  - {id: Kim-RF2-0, height: 2160 mm, concrete: {fc: 47.4 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.70 %, fy: 466 MPa}, horizontal: {ratio: 0.56 %, fy: 445 MPa},
     test: {peak_shear: 261 kN, drift_at_peak: 1.50 %, drift_at_failure: 1.97 %}}
  - {id: Baek-NF1M, height: 1170 mm, concrete: {fc: 50.9 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.85 %, fy: 653 MPa}, horizontal: {ratio: 0.92 %, fy: 470 MPa},
     test: {peak_shear: 484 kN, drift_at_peak: 1.21 %, drift_at_failure: 1.30 %}}
  - {id: Baek-HF1M, height: 1170 mm, concrete: {fc: 50.9 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.57 %, fy: 653 MPa}, horizontal: {ratio: 0.68 %, fy: 667 MPa},
     test: {peak_shear: 437 kN, drift_at_peak: 0.99 %, drift_at_failure: 1.26 %}}
  - {id: Baek-HF1M_B, height: 1170 mm, concrete: {fc: 50.9 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.57 %, fy: 653 MPa}, horizontal: {ratio: 0.68 %, fy: 667 MPa},
     test: {peak_shear: 474 kN, drift_at_peak: 1.19 %, drift_at_failure: 2.56 %}}
  - {id: Baek-NF1T_B, height: 1170 mm, concrete: {fc: 52.9 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.19 %, fy: 470 MPa}, horizontal: {ratio: 0.40 %, fy: 470 MPa},
     test: {peak_shear: 368 kN, drift_at_peak: 1.69 %, drift_at_failure: 2.45 %}}
  - {id: Baek-HF1T_B, height: 1170 mm, concrete: {fc: 46.5 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 0.79 %, fy: 653 MPa}, horizontal: {ratio: 0.25 %, fy: 667 MPa},
     test: {peak_shear: 359 kN, drift_at_peak: 1.62 %, drift_at_failure: 3.21 %}}
  - {id: Baek-NF05M, height: 670 mm, concrete: {fc: 38.7 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.06 %, fy: 470 MPa}, horizontal: {ratio: 0.92 %, fy: 470 MPa},
     test: {peak_shear: 472 kN, drift_at_peak: 1.59 %, drift_at_failure: 2.00 %}}
  - {id: Baek-HF05M, height: 670 mm, concrete: {fc: 38.7 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 0.68 %, fy: 667 MPa}, horizontal: {ratio: 0.68 %, fy: 667 MPa},
     test: {peak_shear: 456 kN, drift_at_peak: 1.03 %, drift_at_failure: 2.21 %}}
  - {id: Baek-HF05M_B, height: 670 mm, concrete: {fc: 37.4 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 0.68 %, fy: 667 MPa}, horizontal: {ratio: 0.68 %, fy: 667 MPa},
     test: {peak_shear: 461 kN, drift_at_peak: 1.64 %, drift_at_failure: 3.20 %}}
  - {id: Baek-HF2, height: 2170 mm, concrete: {fc: 36.7 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 3.32 %, fy: 617 MPa}, horizontal: {ratio: 0.68 %, fy: 667 MPa},
     test: {peak_shear: 497 kN, drift_at_peak: 2.08 %, drift_at_failure: 2.55 %}}
  - {id: Baek-NF2, height: 2170 mm, concrete: {fc: 38.1 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 3.61 %, fy: 617 MPa}, horizontal: {ratio: 0.92 %, fy: 470 MPa},
     test: {peak_shear: 474 kN, drift_at_peak: 1.60 %, drift_at_failure: 2.02 %}}
  - {id: Baek-HF2_500, height: 2170 mm, concrete: {fc: 38.2 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 3.41 %, fy: 617 MPa}, horizontal: {ratio: 0.79 %, fy: 563 MPa},
     test: {peak_shear: 463 kN, drift_at_peak: 1.24 %, drift_at_failure: 1.89 %}}
  - {id: Baek-HF2_600, height: 2170 mm, concrete: {fc: 26.1 MPa}, loads: [{id: test, axial_ratio: 0.09}],
     vertical: {ratio: 3.27 %, fy: 617 MPa}, horizontal: {ratio: 0.72 %, fy: 642 MPa},
     test: {peak_shear: 465 kN, drift_at_peak: 1.22 %, drift_at_failure: 2.01 %}}
  - {id: Baek-HF2B, height: 2170 mm, concrete: {fc: 38.1 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 3.32 %, fy: 617 MPa}, horizontal: {ratio: 0.68 %, fy: 667 MPa},
     test: {peak_shear: 454 kN, drift_at_peak: 1.58 %, drift_at_failure: 2.00 %}}
  - {id: Baek-HF2B_500, height: 2170 mm, concrete: {fc: 30.3 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 3.41 %, fy: 617 MPa}, horizontal: {ratio: 0.79 %, fy: 563 MPa},
     test: {peak_shear: 464 kN, drift_at_peak: 2.04 %, drift_at_failure: 2.04 %}}
  - {id: Baek-HF2B_600, height: 2170 mm, concrete: {fc: 26.1 MPa}, loads: [{id: test, axial_ratio: 0.09}],
     vertical: {ratio: 3.27 %, fy: 617 MPa}, horizontal: {ratio: 0.72 %, fy: 642 MPa},
     test: {peak_shear: 466 kN, drift_at_peak: 2.01 %, drift_at_failure: 2.22 %}}
  - {id: Baek-FW4, height: 2700 mm, concrete: {fc: 16.46 MPa}, loads: [{id: test, axial_ratio: 0.29}],
     vertical: {ratio: 0.48 %, fy: 555 MPa}, horizontal: {ratio: 0.20 %, fy: 540 MPa},
     test: {peak_shear: 107 kN, drift_at_peak: 1.39 %, drift_at_failure: 2.84 %}}
  - {id: Looi-C30-N-ALR01, height: 1250 mm, concrete: {fc: 29.1 MPa}, loads: [{id: test, axial_ratio: 0.12}],
     vertical: {ratio: 1.85 %, fy: 601 MPa}, horizontal: {ratio: 1.44 %, fy: 289 MPa},
     test: {peak_shear: 395 kN, drift_at_peak: 0.88 %, drift_at_failure: 1.11 %}}
  - {id: Looi-C30-N-ALR02, height: 1250 mm, concrete: {fc: 26.4 MPa}, loads: [{id: test, axial_ratio: 0.22}],
     vertical: {ratio: 1.85 %, fy: 601 MPa}, horizontal: {ratio: 1.44 %, fy: 289 MPa},
     test: {peak_shear: 383 kN, drift_at_peak: 0.89 %, drift_at_failure: 1.03 %}}
  - {id: Looi-C30-N-ALR03, height: 1250 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.38}],
     vertical: {ratio: 1.85 %, fy: 601 MPa}, horizontal: {ratio: 1.44 %, fy: 289 MPa},
     test: {peak_shear: 390 kN, drift_at_peak: 0.50 %, drift_at_failure: 0.63 %}}
  - {id: Looi-C30-N-ALR04, height: 1250 mm, concrete: {fc: 28 MPa}, loads: [{id: test, axial_ratio: 0.44}],
     vertical: {ratio: 1.85 %, fy: 601 MPa}, horizontal: {ratio: 1.44 %, fy: 289 MPa},
     test: {peak_shear: 392 kN, drift_at_peak: 0.37 %, drift_at_failure: 0.47 %}}
  - {id: Cheng-H115, height: 1000 mm, concrete: {fc: 44 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.17 %, fy: 770 MPa}, horizontal: {ratio: 0.41 %, fy: 806 MPa},
     test: {peak_shear: 428 kN, drift_at_peak: 1.38 %, drift_at_failure: 1.87 %}}
  - {id: Cheng-H60, height: 1000 mm, concrete: {fc: 44 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.30 %, fy: 450 MPa}, horizontal: {ratio: 0.82 %, fy: 475 MPa},
     test: {peak_shear: 440 kN, drift_at_peak: 1.38 %, drift_at_failure: 1.64 %}}
  - {id: Cheng-H60X, height: 1000 mm, concrete: {fc: 42 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.30 %, fy: 450 MPa}, horizontal: {ratio: 0.82 %, fy: 475 MPa},
     test: {peak_shear: 441 kN, drift_at_peak: 0.90 %, drift_at_failure: 1.57 %}}
  - {id: Cheng-M115, height: 1000 mm, concrete: {fc: 38 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.69 %, fy: 770 MPa}, horizontal: {ratio: 0.15 %, fy: 786 MPa},
     test: {peak_shear: 260 kN, drift_at_peak: 1.44 %, drift_at_failure: 3.37 %}}
  - {id: Cheng-M60, height: 1000 mm, concrete: {fc: 39 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.26 %, fy: 450 MPa}, horizontal: {ratio: 0.31 %, fy: 453 MPa},
     test: {peak_shear: 266 kN, drift_at_peak: 0.69 %, drift_at_failure: 2.41 %}}
  - {id: Luna-SW11, height: 540 mm, concrete: {fc: 34.5 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.89 %, fy: 462 MPa}, horizontal: {ratio: 0.67 %, fy: 462 MPa},
     test: {peak_shear: 305 kN, drift_at_peak: 0.80 %, drift_at_failure: 2.35 %}}
  - {id: Luna-SW12, height: 540 mm, concrete: {fc: 34.5 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.77 %, fy: 462 MPa}, horizontal: {ratio: 0.33 %, fy: 462 MPa},
     test: {peak_shear: 262 kN, drift_at_peak: 1.22 %, drift_at_failure: 2.00 %}}
  - {id: Luna-SW2, height: 540 mm, concrete: {fc: 48.3 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.00 %, fy: 462 MPa}, horizontal: {ratio: 1.00 %, fy: 462 MPa},
     test: {peak_shear: 405 kN, drift_at_peak: 1.32 %, drift_at_failure: 2.20 %}}
  - {id: Luna-SW3, height: 540 mm, concrete: {fc: 53.82 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.67 %, fy: 462 MPa}, horizontal: {ratio: 0.67 %, fy: 462 MPa},
     test: {peak_shear: 336 kN, drift_at_peak: 2.08 %, drift_at_failure: 2.95 %}}
  - {id: Luna-SW4, height: 540 mm, concrete: {fc: 28.98 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.33 %, fy: 462 MPa}, horizontal: {ratio: 0.33 %, fy: 462 MPa},
     test: {peak_shear: 162 kN, drift_at_peak: 1.12 %, drift_at_failure: 2.30 %}}
  - {id: Luna-SW5, height: 330 mm, concrete: {fc: 29.67 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.00 %, fy: 462 MPa}, horizontal: {ratio: 1.00 %, fy: 462 MPa},
     test: {peak_shear: 522 kN, drift_at_peak: 1.32 %, drift_at_failure: 1.40 %}}
  - {id: Luna-SW6, height: 330 mm, concrete: {fc: 26.22 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.67 %, fy: 462 MPa}, horizontal: {ratio: 0.67 %, fy: 462 MPa},
     test: {peak_shear: 410 kN, drift_at_peak: 0.80 %, drift_at_failure: 1.40 %}}
  - {id: Luna-SW7, height: 330 mm, concrete: {fc: 26.22 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.33 %, fy: 462 MPa}, horizontal: {ratio: 0.33 %, fy: 462 MPa},
     test: {peak_shear: 229 kN, drift_at_peak: 0.49 %, drift_at_failure: 2.95 %}}
  - {id: Luna-SW8, height: 540 mm, concrete: {fc: 24.15 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.50 %, fy: 462 MPa}, horizontal: {ratio: 1.50 %, fy: 462 MPa},
     test: {peak_shear: 448 kN, drift_at_peak: 0.70 %, drift_at_failure: 2.30 %}}
  - {id: Luna-SW9, height: 540 mm, concrete: {fc: 29.67 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.50 %, fy: 462 MPa}, horizontal: {ratio: 0.67 %, fy: 462 MPa},
     test: {peak_shear: 447 kN, drift_at_peak: 0.78 %, drift_at_failure: 2.30 %}}
  - {id: Ghorbani-B2C_end-A, height: 2080 mm, concrete: {fc: 30 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.74 %, fy: 413 MPa}, horizontal: {ratio: 1.33 %, fy: 413 MPa},
     test: {peak_shear: 179 kN, drift_at_peak: 1.17 %, drift_at_failure: 4.06 %}}
  - {id: Zhang-SW1-1, height: 2000 mm, concrete: {fc: 20.7 MPa}, loads: [{id: test, axial_ratio: 0.21}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 162 kN, drift_at_peak: 0.92 %, drift_at_failure: 1.06 %}}
  - {id: Zhang-SW2-2, height: 1500 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 298 kN, drift_at_peak: 0.64 %, drift_at_failure: 0.91 %}}
  - {id: Zhang-SW2-3, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 189 kN, drift_at_peak: 0.55 %, drift_at_failure: 0.72 %}}
  - {id: Zhang-SW4-1, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.70 %, fy: 343 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 204 kN, drift_at_peak: 0.54 %, drift_at_failure: 0.81 %}}
  - {id: Zhang-SW4-2, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 185 kN, drift_at_peak: 0.43 %, drift_at_failure: 0.53 %}}
  - {id: Zhang-SW4-3, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 183 kN, drift_at_peak: 0.60 %, drift_at_failure: 0.72 %}}
  - {id: Zhang-SW5-1, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.93 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 205 kN, drift_at_peak: 0.51 %, drift_at_failure: 0.90 %}}
  - {id: Zhang-SW5-2, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 181 kN, drift_at_peak: 0.57 %, drift_at_failure: 0.72 %}}
  - {id: Zhang-SW5-3, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 1.01 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 233 kN, drift_at_peak: 0.59 %, drift_at_failure: 0.98 %}}
  - {id: Zhang-SW6-1, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 224 kN, drift_at_peak: 0.67 %, drift_at_failure: 0.96 %}}
  - {id: Zhang-SW6-2, height: 2000 mm, concrete: {fc: 30.8 MPa}, loads: [{id: test, axial_ratio: 0.30}],
     vertical: {ratio: 0.97 %, fy: 366 MPa}, horizontal: {ratio: 0.36 %, fy: 392 MPa},
     test: {peak_shear: 188 kN, drift_at_peak: 0.56 %, drift_at_failure: 0.72 %}}
  - {id: Belmouden-WSH6, height: 2260 mm, concrete: {fc: 51 MPa}, loads: [{id: test, axial_ratio: 0.09}],
     vertical: {ratio: 0.95 %, fy: 579 MPa}, horizontal: {ratio: 0.25 %, fy: 532 MPa},
     test: {peak_shear: 200 kN, drift_at_peak: 1.11 %, drift_at_failure: 2.08 %}}
  - {id: Greifenhagen-M1, height: 690 mm, concrete: {fc: 50.7 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 0.40 %, fy: 504 MPa}, horizontal: {ratio: 0.32 %, fy: 504 MPa},
     test: {peak_shear: 213 kN, drift_at_peak: 0.53 %, drift_at_failure: 3.70 %}}
  - {id: Greifenhagen-M2, height: 690 mm, concrete: {fc: 51 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 0.40 %, fy: 504 MPa}, horizontal: {ratio: 0.14 %, fy: 745 MPa},
     test: {peak_shear: 205 kN, drift_at_peak: 1.07 %, drift_at_failure: 2.25 %}}
  - {id: Greifenhagen-M4, height: 770 mm, concrete: {fc: 24.4 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 0.47 %, fy: 504 MPa}, horizontal: {ratio: 0.26 %, fy: 745 MPa},
     test: {peak_shear: 187 kN, drift_at_peak: 0.99 %, drift_at_failure: 1.80 %}}
  - {id: Oh-HRI-W2, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.53 %, fy: 449 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     test: {peak_shear: 147 kN, drift_at_peak: 2.52 %, drift_at_failure: 3.93 %}}
  - {id: Oh-HRI-W5, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.53 %, fy: 449 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     test: {peak_shear: 145 kN, drift_at_peak: 2.53 %, drift_at_failure: 3.82 %}}
  - {id: Sittipunt-W1, height: 1430 mm, concrete: {fc: 36.6 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.85 %, fy: 473 MPa}, horizontal: {ratio: 0.15 %, fy: 444 MPa},
     test: {peak_shear: 131 kN, drift_at_peak: 1.52 %, drift_at_failure: 2.65 %}}
  - {id: Sittipunt-W2, height: 1430 mm, concrete: {fc: 35.8 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.85 %, fy: 473 MPa}, horizontal: {ratio: 0.15 %, fy: 444 MPa},
     test: {peak_shear: 164 kN, drift_at_peak: 1.50 %, drift_at_failure: 2.58 %}}
  - {id: Sittipunt-W3, height: 1430 mm, concrete: {fc: 37.8 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.85 %, fy: 473 MPa}, horizontal: {ratio: 0.15 %, fy: 444 MPa},
     test: {peak_shear: 152 kN, drift_at_peak: 1.62 %, drift_at_failure: 1.75 %}}
  - {id: Sittipunt-W4, height: 1430 mm, concrete: {fc: 36.3 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.85 %, fy: 473 MPa}, horizontal: {ratio: 0.15 %, fy: 444 MPa},
     test: {peak_shear: 165 kN, drift_at_peak: 1.60 %, drift_at_failure: 1.81 %}}
  - {id: Oh-WR-20, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.64 %, fy: 449 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     test: {peak_shear: 147 kN, drift_at_peak: 2.54 %, drift_at_failure: 3.90 %}}
  - {id: Oh-WR-10, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.64 %, fy: 449 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     test: {peak_shear: 141 kN, drift_at_peak: 2.54 %, drift_at_failure: 3.83 %}}
  - {id: Oh-WR-0, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.64 %, fy: 449 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     test: {peak_shear: 139 kN, drift_at_peak: 1.33 %, drift_at_failure: 2.98 %}}
  - {id: Lopes-SW13, height: 1100 mm, concrete: {fc: 55 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.92 %, fy: 527 MPa}, horizontal: {ratio: 0.93 %, fy: 414 MPa},
     test: {peak_shear: 534 kN, drift_at_peak: 1.40 %, drift_at_failure: 1.75 %}}
  - {id: Ji-SW1, height: 3000 mm, concrete: {fc: 13.5 MPa}, loads: [{id: test, axial_ratio: 0.09}],
     vertical: {ratio: 2.58 %, fy: 372 MPa}, horizontal: {ratio: 0.42 %, fy: 453 MPa},
     test: {peak_shear: 152 kN, drift_at_peak: 0.76 %, drift_at_failure: 0.78 %}}
  - {id: Dazio-WSH6, height: 2260 mm, concrete: {fc: 45.6 MPa}, loads: [{id: test, axial_ratio: 0.11}],
     vertical: {ratio: 0.87 %, fy: 576 MPa}, horizontal: {ratio: 0.25 %, fy: 519 MPa},
     test: {peak_shear: 196 kN, drift_at_peak: 1.42 %, drift_at_failure: 2.10 %}}
  - {id: Adajar-RCW1, height: 1430 mm, concrete: {fc: 46.8 MPa}, loads: [{id: test, axial_ratio: 0.01}],
     vertical: {ratio: 2.79 %, fy: 598 MPa}, horizontal: {ratio: 0.52 %, fy: 490 MPa},
     test: {peak_shear: 329 kN, drift_at_peak: 1.03 %, drift_at_failure: 2.09 %}}
  - {id: Adajar-RCW3, height: 1430 mm, concrete: {fc: 46.6 MPa}, loads: [{id: test, axial_ratio: 0.01}],
     vertical: {ratio: 2.24 %, fy: 598 MPa}, horizontal: {ratio: 0.52 %, fy: 490 MPa},
     test: {peak_shear: 387 kN, drift_at_peak: 0.51 %, drift_at_failure: 1.07 %}}
  - {id: Pilakoutas-SW4, height: 2130 mm, concrete: {fc: 36.9 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.84 %, fy: 500 MPa}, horizontal: {ratio: 0.39 %, fy: 550 MPa},
     test: {peak_shear: 292 kN, drift_at_peak: 0.94 %, drift_at_failure: 1.88 %}}
  - {id: Pilakoutas-SW5, height: 2130 mm, concrete: {fc: 31.8 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 3.03 %, fy: 540 MPa}, horizontal: {ratio: 0.31 %, fy: 400 MPa},
     test: {peak_shear: 312 kN, drift_at_peak: 0.80 %, drift_at_failure: 0.78 %}}
  - {id: Pilakoutas-SW6, height: 2130 mm, concrete: {fc: 38.6 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.84 %, fy: 500 MPa}, horizontal: {ratio: 0.31 %, fy: 400 MPa},
     test: {peak_shear: 301 kN, drift_at_peak: 1.37 %, drift_at_failure: 1.72 %}}
  - {id: Pilakoutas-SW7, height: 2130 mm, concrete: {fc: 32 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 3.03 %, fy: 540 MPa}, horizontal: {ratio: 0.39 %, fy: 550 MPa},
     test: {peak_shear: 359 kN, drift_at_peak: 1.40 %, drift_at_failure: 1.72 %}}
  - {id: Pilakoutas-SW8, height: 2130 mm, concrete: {fc: 45.8 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 2.94 %, fy: 540 MPa}, horizontal: {ratio: 0.28 %, fy: 400 MPa},
     test: {peak_shear: 264 kN, drift_at_peak: 1.71 %, drift_at_failure: 2.04 %}}
  - {id: Oesterle-B6, height: 2400 mm, concrete: {fc: 21.8 MPa}, loads: [{id: test, axial_ratio: 0.09}],
     vertical: {ratio: 1.23 %, fy: 441 MPa}, horizontal: {ratio: 0.20 %, fy: 512 MPa},
     test: {peak_shear: 148 kN, drift_at_peak: 1.66 %, drift_at_failure: 1.70 %}}
  - {id: Hirosawa-7-2, height: 1000 mm, concrete: {fc: 20.8 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 1.55 %, fy: 376 MPa}, horizontal: {ratio: 0.63 %, fy: 419 MPa},
     test: {peak_shear: 311 kN, drift_at_peak: 0.90 %, drift_at_failure: 0.90 %}}
  - {id: Hirosawa-7-3, height: 1000 mm, concrete: {fc: 20.8 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 1.55 %, fy: 376 MPa}, horizontal: {ratio: 1.26 %, fy: 421 MPa},
     test: {peak_shear: 307 kN, drift_at_peak: 0.50 %, drift_at_failure: 1.11 %}}
  - {id: Hirosawa-7-5, height: 1000 mm, concrete: {fc: 14.7 MPa}, loads: [{id: test, axial_ratio: 0.14}],
     vertical: {ratio: 1.54 %, fy: 376 MPa}, horizontal: {ratio: 2.51 %, fy: 415 MPa},
     test: {peak_shear: 302 kN, drift_at_peak: 0.97 %, drift_at_failure: 1.33 %}}
  # Table 6-4.
  - {id: Burgueno-M05C, height: 2500 mm, concrete: {fc: 46 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 3.51 %, fy: 491 MPa}, horizontal: {ratio: 2.44 %, fy: 445 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 3.51 %, fy: 491 MPa},
     test: {peak_shear: 574.8 kN, drift_at_peak: 1.49 %, drift_at_failure: 1.95 %},
     assumed: &ends {boundary.length: Not printed; no result depends on it, boundary.width: Nominal}, run: &by-shape [epackachi-backbone]}
  - {id: Burgueno-M10C, height: 2500 mm, concrete: {fc: 56.4 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 3.51 %, fy: 457 MPa}, horizontal: {ratio: 2.44 %, fy: 476 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 3.51 %, fy: 457 MPa},
     test: {peak_shear: 537.6 kN, drift_at_peak: 1.66 %, drift_at_failure: 1.70 %},
     assumed: *ends, run: *by-shape}
  - {id: Burgueno-M15C, height: 2500 mm, concrete: {fc: 102 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 3.41 %, fy: 439 MPa}, horizontal: {ratio: 1.83 %, fy: 481 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 3.41 %, fy: 439 MPa},
     test: {peak_shear: 584.4 kN, drift_at_peak: 3.09 %, drift_at_failure: 3.09 %},
     assumed: *ends, run: *by-shape}
  - {id: Burgueno-M20C, height: 2500 mm, concrete: {fc: 131 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 3.51 %, fy: 449 MPa}, horizontal: {ratio: 2.44 %, fy: 438 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 3.51 %, fy: 449 MPa},
     test: {peak_shear: 583.2 kN, drift_at_peak: 3.03 %, drift_at_failure: 3.03 %},
     assumed: *ends, run: *by-shape}
  - {id: Liang-DHSCW-01, height: 2100 mm, concrete: {fc: 93 MPa}, loads: [{id: test, axial_ratio: 0.11}],
     vertical: {ratio: 1.64 %, fy: 463 MPa}, horizontal: {ratio: 1.96 %, fy: 494 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.64 %, fy: 463 MPa},
     test: {peak_shear: 633.6 kN, drift_at_peak: 1.48 %, drift_at_failure: 3.03 %},
     assumed: *ends, run: *by-shape}
  - {id: Liang-DHSCW-02, height: 2100 mm, concrete: {fc: 93 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 1.64 %, fy: 463 MPa}, horizontal: {ratio: 1.96 %, fy: 494 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.64 %, fy: 463 MPa},
     test: {peak_shear: 556.8 kN, drift_at_peak: 0.96 %, drift_at_failure: 2.91 %},
     assumed: *ends, run: *by-shape}
  - {id: Liang-DHSCW-03, height: 1600 mm, concrete: {fc: 93 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 1.64 %, fy: 463 MPa}, horizontal: {ratio: 1.96 %, fy: 494 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.64 %, fy: 463 MPa},
     test: {peak_shear: 784.8 kN, drift_at_peak: 1.55 %, drift_at_failure: 2.73 %},
     assumed: *ends, run: *by-shape}
  - {id: Liang-DHSCW-04, height: 1600 mm, concrete: {fc: 93 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 1.64 %, fy: 463 MPa}, horizontal: {ratio: 1.96 %, fy: 494 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.64 %, fy: 463 MPa},
     test: {peak_shear: 772.8 kN, drift_at_peak: 1.11 %, drift_at_failure: 2.63 %},
     assumed: *ends, run: *by-shape}
  - {id: Liang-DHSCW-05, height: 1100 mm, concrete: {fc: 93 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 1.64 %, fy: 463 MPa}, horizontal: {ratio: 1.96 %, fy: 494 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.64 %, fy: 463 MPa},
     test: {peak_shear: 1010.4 kN, drift_at_peak: 1.45 %, drift_at_failure: 3.54 %},
     assumed: *ends, run: *by-shape}
  - {id: Liang-DHSCW-06, height: 1100 mm, concrete: {fc: 93 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 1.64 %, fy: 463 MPa}, horizontal: {ratio: 1.96 %, fy: 494 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.64 %, fy: 463 MPa},
     test: {peak_shear: 919.2 kN, drift_at_peak: 1.91 %, drift_at_failure: 3.15 %},
     assumed: *ends, run: *by-shape}
  - {id: Oh-HRI-W7, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.61 %, fy: 342 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.61 %, fy: 342 MPa},
     test: {peak_shear: 170.4 kN, drift_at_peak: 2.40 %, drift_at_failure: 3.77 %},
     assumed: *ends, run: *by-shape}
  - {id: Shaingchin-WC150, height: 1500 mm, concrete: {fc: 27.3 MPa}, loads: [{id: test, axial_ratio: 0.05}],
     vertical: {ratio: 1.39 %, fy: 575 MPa}, horizontal: {ratio: 0.81 %, fy: 451 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.39 %, fy: 575 MPa},
     test: {peak_shear: 426.0 kN, drift_at_peak: 1.86 %, drift_at_failure: 2.40 %},
     assumed: *ends, run: *by-shape}
  - {id: Shaingchin-WD150, height: 1500 mm, concrete: {fc: 40.3 MPa}, loads: [{id: test, axial_ratio: 0.05}],
     vertical: {ratio: 1.39 %, fy: 575 MPa}, horizontal: {ratio: 0.81 %, fy: 451 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.39 %, fy: 575 MPa},
     test: {peak_shear: 439.2 kN, drift_at_peak: 0.98 %, drift_at_failure: 1.70 %},
     assumed: *ends, run: *by-shape}
  - {id: Shaingchin-WD170, height: 1500 mm, concrete: {fc: 32.9 MPa}, loads: [{id: test, axial_ratio: 0.05}],
     vertical: {ratio: 1.33 %, fy: 596 MPa}, horizontal: {ratio: 0.71 %, fy: 506 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.33 %, fy: 596 MPa},
     test: {peak_shear: 470.4 kN, drift_at_peak: 1.57 %, drift_at_failure: 2.01 %},
     assumed: *ends, run: *by-shape}
  - {id: Shaingchin-WD200, height: 1500 mm, concrete: {fc: 33.7 MPa}, loads: [{id: test, axial_ratio: 0.05}],
     vertical: {ratio: 1.26 %, fy: 575 MPa}, horizontal: {ratio: 0.60 %, fy: 451 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.26 %, fy: 575 MPa},
     test: {peak_shear: 439.2 kN, drift_at_peak: 2.03 %, drift_at_failure: 2.39 %},
     assumed: *ends, run: *by-shape}
  - {id: Oh-WB, height: 1500 mm, concrete: {fc: 27.6 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 0.62 %, fy: 342 MPa}, horizontal: {ratio: 0.31 %, fy: 342 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.62 %, fy: 342 MPa},
     test: {peak_shear: 172.8 kN, drift_at_peak: 2.43 %, drift_at_failure: 3.73 %},
     assumed: *ends, run: *by-shape}
  - {id: Ji-SW2, height: 3000 mm, concrete: {fc: 13.5 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.85 %, fy: 372 MPa}, horizontal: {ratio: 0.42 %, fy: 453 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.85 %, fy: 372 MPa},
     test: {peak_shear: 186.0 kN, drift_at_peak: 1.16 %, drift_at_failure: 1.88 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-NW-1, height: 2000 mm, concrete: {fc: 87.6 MPa}, loads: [{id: test, axial_ratio: 0.11}],
     vertical: {ratio: 0.91 %, fy: 776 MPa}, horizontal: {ratio: 0.53 %, fy: 1001 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.91 %, fy: 776 MPa},
     test: {peak_shear: 692.4 kN, drift_at_peak: 1.86 %, drift_at_failure: 3.00 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-NW-2, height: 1330 mm, concrete: {fc: 93.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.91 %, fy: 776 MPa}, horizontal: {ratio: 0.53 %, fy: 1001 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.91 %, fy: 776 MPa},
     test: {peak_shear: 957.6 kN, drift_at_peak: 1.54 %, drift_at_failure: 2.10 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-NW-3, height: 2000 mm, concrete: {fc: 55.5 MPa}, loads: [{id: test, axial_ratio: 0.13}],
     vertical: {ratio: 0.71 %, fy: 840 MPa}, horizontal: {ratio: 0.26 %, fy: 753 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.71 %, fy: 840 MPa},
     test: {peak_shear: 468.0 kN, drift_at_peak: 1.01 %, drift_at_failure: 1.30 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-NW-4, height: 2000 mm, concrete: {fc: 54.6 MPa}, loads: [{id: test, axial_ratio: 0.16}],
     vertical: {ratio: 0.87 %, fy: 840 MPa}, horizontal: {ratio: 0.26 %, fy: 753 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.87 %, fy: 840 MPa},
     test: {peak_shear: 511.2 kN, drift_at_peak: 0.99 %, drift_at_failure: 1.40 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-NW-5, height: 2000 mm, concrete: {fc: 60.3 MPa}, loads: [{id: test, axial_ratio: 0.12}],
     vertical: {ratio: 1.08 %, fy: 840 MPa}, horizontal: {ratio: 0.53 %, fy: 753 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.08 %, fy: 840 MPa},
     test: {peak_shear: 586.8 kN, drift_at_peak: 1.50 %, drift_at_failure: 2.00 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-NW-6, height: 2000 mm, concrete: {fc: 65.2 MPa}, loads: [{id: test, axial_ratio: 0.13}],
     vertical: {ratio: 1.30 %, fy: 776 MPa}, horizontal: {ratio: 0.53 %, fy: 753 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.30 %, fy: 776 MPa},
     test: {peak_shear: 688.8 kN, drift_at_peak: 1.41 %, drift_at_failure: 1.80 %},
     assumed: *ends, run: *by-shape}
  - {id: Kimura-W8N18, height: 1710 mm, concrete: {fc: 72.8 MPa}, loads: [{id: test, axial_ratio: 0.15}],
     vertical: {ratio: 1.51 %, fy: 580 MPa}, horizontal: {ratio: 1.18 %, fy: 849 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.51 %, fy: 580 MPa},
     test: {peak_shear: 664.8 kN, drift_at_peak: 1.51 %, drift_at_failure: 1.60 %},
     assumed: *ends, run: *by-shape}
  - {id: Kimura-W8N13, height: 1710 mm, concrete: {fc: 79 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 1.51 %, fy: 580 MPa}, horizontal: {ratio: 1.18 %, fy: 849 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.51 %, fy: 580 MPa},
     test: {peak_shear: 588.0 kN, drift_at_peak: 1.99 %, drift_at_failure: 2.97 %},
     assumed: *ends, run: *by-shape}
  - {id: Kimura-W8N08H, height: 1710 mm, concrete: {fc: 79.4 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.51 %, fy: 580 MPa}, horizontal: {ratio: 1.18 %, fy: 849 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.51 %, fy: 580 MPa},
     test: {peak_shear: 518.4 kN, drift_at_peak: 1.45 %, drift_at_failure: 2.98 %},
     assumed: *ends, run: *by-shape}
  - {id: Kimura-W4N18, height: 1710 mm, concrete: {fc: 43.1 MPa}, loads: [{id: test, axial_ratio: 0.26}],
     vertical: {ratio: 1.51 %, fy: 580 MPa}, horizontal: {ratio: 1.18 %, fy: 849 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.51 %, fy: 580 MPa},
     test: {peak_shear: 594.0 kN, drift_at_peak: 1.00 %, drift_at_failure: 1.49 %},
     assumed: *ends, run: *by-shape}
  - {id: Kimura-W4N18C, height: 1710 mm, concrete: {fc: 42.5 MPa}, loads: [{id: test, axial_ratio: 0.26}],
     vertical: {ratio: 1.51 %, fy: 580 MPa}, horizontal: {ratio: 1.18 %, fy: 849 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.51 %, fy: 580 MPa},
     test: {peak_shear: 573.6 kN, drift_at_peak: 0.99 %, drift_at_failure: 1.52 %},
     assumed: *ends, run: *by-shape}
  - {id: Tatsuya-M35X, height: 1620 mm, concrete: {fc: 60 MPa}, loads: [{id: test, axial_ratio: 0.16}],
     vertical: {ratio: 1.09 %, fy: 900 MPa}, horizontal: {ratio: 0.71 %, fy: 880 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.09 %, fy: 900 MPa},
     test: {peak_shear: 688.8 kN, drift_at_peak: 1.05 %, drift_at_failure: 1.45 %},
     assumed: *ends, run: *by-shape}
  - {id: Tatsuya-M30H, height: 1620 mm, concrete: {fc: 60 MPa}, loads: [{id: test, axial_ratio: 0.13}],
     vertical: {ratio: 1.09 %, fy: 900 MPa}, horizontal: {ratio: 0.71 %, fy: 800 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.09 %, fy: 900 MPa},
     test: {peak_shear: 628.8 kN, drift_at_peak: 1.09 %, drift_at_failure: 1.11 %},
     assumed: *ends, run: *by-shape}
  - {id: Tatsuya-M35H, height: 1620 mm, concrete: {fc: 60 MPa}, loads: [{id: test, axial_ratio: 0.17}],
     vertical: {ratio: 1.09 %, fy: 900 MPa}, horizontal: {ratio: 0.71 %, fy: 800 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.09 %, fy: 900 MPa},
     test: {peak_shear: 691.2 kN, drift_at_peak: 1.06 %, drift_at_failure: 1.24 %},
     assumed: *ends, run: *by-shape}
  - {id: Tatsuya-MW35H, height: 1620 mm, concrete: {fc: 60 MPa}, loads: [{id: test, axial_ratio: 0.15}],
     vertical: {ratio: 1.09 %, fy: 900 MPa}, horizontal: {ratio: 0.71 %, fy: 800 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.09 %, fy: 900 MPa},
     test: {peak_shear: 666.0 kN, drift_at_peak: 1.09 %, drift_at_failure: 1.10 %},
     assumed: *ends, run: *by-shape}
  - {id: Tatsuya-P35H, height: 1620 mm, concrete: {fc: 60 MPa}, loads: [{id: test, axial_ratio: 0.17}],
     vertical: {ratio: 1.09 %, fy: 900 MPa}, horizontal: {ratio: 0.71 %, fy: 800 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.09 %, fy: 900 MPa},
     test: {peak_shear: 670.8 kN, drift_at_peak: 1.06 %, drift_at_failure: 1.14 %},
     assumed: *ends, run: *by-shape}
  - {id: Esaki-H-1.4-N0.25, height: 1400 mm, concrete: {fc: 21.7 MPa}, loads: [{id: test, axial_ratio: 0.14}],
     vertical: {ratio: 0.86 %, fy: 359 MPa}, horizontal: {ratio: 0.50 %, fy: 291 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.86 %, fy: 359 MPa},
     test: {peak_shear: 338.4 kN, drift_at_peak: 2.01 %, drift_at_failure: 2.58 %},
     assumed: *ends, run: *by-shape}
  - {id: Esaki-H-1.4-N0.33, height: 1400 mm, concrete: {fc: 24.2 MPa}, loads: [{id: test, axial_ratio: 0.18}],
     vertical: {ratio: 0.86 %, fy: 359 MPa}, horizontal: {ratio: 0.50 %, fy: 291 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.86 %, fy: 359 MPa},
     test: {peak_shear: 404.4 kN, drift_at_peak: 0.87 %, drift_at_failure: 1.81 %},
     assumed: *ends, run: *by-shape}
  - {id: Esaki-H-2-N0.33, height: 2000 mm, concrete: {fc: 18.7 MPa}, loads: [{id: test, axial_ratio: 0.18}],
     vertical: {ratio: 0.67 %, fy: 359 MPa}, horizontal: {ratio: 0.50 %, fy: 291 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.67 %, fy: 359 MPa},
     test: {peak_shear: 238.8 kN, drift_at_peak: 1.60 %, drift_at_failure: 1.67 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B2, height: 2400 mm, concrete: {fc: 53.6 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.36 %, fy: 410 MPa}, horizontal: {ratio: 0.61 %, fy: 532 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.36 %, fy: 410 MPa},
     test: {peak_shear: 262.8 kN, drift_at_peak: 2.52 %, drift_at_failure: 2.89 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B5, height: 2400 mm, concrete: {fc: 45.3 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.36 %, fy: 444 MPa}, horizontal: {ratio: 0.61 %, fy: 502 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.36 %, fy: 444 MPa},
     test: {peak_shear: 294.0 kN, drift_at_peak: 2.73 %, drift_at_failure: 2.86 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B5R, height: 2400 mm, concrete: {fc: 42.8 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.37 %, fy: 444 MPa}, horizontal: {ratio: 0.61 %, fy: 502 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.37 %, fy: 444 MPa},
     test: {peak_shear: 301.2 kN, drift_at_peak: 3.29 %, drift_at_failure: 3.37 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B10, height: 2400 mm, concrete: {fc: 45.6 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 0.91 %, fy: 448 MPa}, horizontal: {ratio: 0.61 %, fy: 475 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.91 %, fy: 448 MPa},
     test: {peak_shear: 286.8 kN, drift_at_peak: 2.98 %, drift_at_failure: 3.36 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B11, height: 2400 mm, concrete: {fc: 53.8 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 1.36 %, fy: 436 MPa}, horizontal: {ratio: 0.61 %, fy: 434 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.36 %, fy: 436 MPa},
     test: {peak_shear: 286.8 kN, drift_at_peak: 2.86 %, drift_at_failure: 2.95 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B7, height: 2400 mm, concrete: {fc: 49.3 MPa}, loads: [{id: test, axial_ratio: 0.09}],
     vertical: {ratio: 1.36 %, fy: 450 MPa}, horizontal: {ratio: 0.61 %, fy: 490 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.36 %, fy: 450 MPa},
     test: {peak_shear: 382.8 kN, drift_at_peak: 2.79 %, drift_at_failure: 3.28 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B8, height: 2400 mm, concrete: {fc: 42 MPa}, loads: [{id: test, axial_ratio: 0.11}],
     vertical: {ratio: 1.36 %, fy: 450 MPa}, horizontal: {ratio: 0.61 %, fy: 482 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.36 %, fy: 450 MPa},
     test: {peak_shear: 400.8 kN, drift_at_peak: 2.77 %, drift_at_failure: 3.64 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B9, height: 2400 mm, concrete: {fc: 44.1 MPa}, loads: [{id: test, axial_ratio: 0.10}],
     vertical: {ratio: 1.36 %, fy: 448 MPa}, horizontal: {ratio: 0.61 %, fy: 461 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.36 %, fy: 448 MPa},
     test: {peak_shear: 385.2 kN, drift_at_peak: 2.91 %, drift_at_failure: 3.02 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-B9R, height: 2400 mm, concrete: {fc: 51.8 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 1.37 %, fy: 430 MPa}, horizontal: {ratio: 0.61 %, fy: 461 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.37 %, fy: 430 MPa},
     test: {peak_shear: 385.2 kN, drift_at_peak: 3.63 %, drift_at_failure: 5.46 %},
     assumed: *ends, run: *by-shape}
  - {id: Endo-W7101, height: 830 mm, concrete: {fc: 26 MPa}, loads: [{id: test, axial_ratio: 0.05}],
     vertical: {ratio: 0.73 %, fy: 359 MPa}, horizontal: {ratio: 1.41 %, fy: 623 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.73 %, fy: 359 MPa},
     test: {peak_shear: 297.6 kN, drift_at_peak: 1.20 %, drift_at_failure: 2.94 %},
     assumed: *ends, run: *by-shape}
  - {id: Endo-W7102, height: 830 mm, concrete: {fc: 24.6 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 0.36 %, fy: 359 MPa}, horizontal: {ratio: 0.47 %, fy: 623 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.36 %, fy: 359 MPa},
     test: {peak_shear: 255.6 kN, drift_at_peak: 0.94 %, drift_at_failure: 1.55 %},
     assumed: *ends, run: *by-shape}
  - {id: Endo-W7103, height: 830 mm, concrete: {fc: 26 MPa}, loads: [{id: test, axial_ratio: 0.05}],
     vertical: {ratio: 0.36 %, fy: 359 MPa}, horizontal: {ratio: 0.47 %, fy: 623 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.36 %, fy: 359 MPa},
     test: {peak_shear: 243.6 kN, drift_at_peak: 0.69 %, drift_at_failure: 1.20 %},
     assumed: *ends, run: *by-shape}
  - {id: Endo-W7104, height: 830 mm, concrete: {fc: 24.6 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 0.47 %, fy: 359 MPa}, horizontal: {ratio: 0.75 %, fy: 623 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.47 %, fy: 359 MPa},
     test: {peak_shear: 289.2 kN, drift_at_peak: 0.79 %, drift_at_failure: 1.11 %},
     assumed: *ends, run: *by-shape}
  - {id: Ji-SW3, height: 3000 mm, concrete: {fc: 13.5 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 0.75 %, fy: 372 MPa}, horizontal: {ratio: 0.42 %, fy: 453 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.75 %, fy: 372 MPa},
     test: {peak_shear: 158.4 kN, drift_at_peak: 1.32 %, drift_at_failure: 1.86 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-HW-1, height: 1820 mm, concrete: {fc: 35.5 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 0.69 %, fy: 367 MPa}, horizontal: {ratio: 0.57 %, fy: 402 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.69 %, fy: 367 MPa},
     test: {peak_shear: 154.8 kN, drift_at_peak: 2.32 %, drift_at_failure: 2.67 %},
     assumed: *ends, run: *by-shape}
  - {id: Kabeyasawa-HW-2, height: 1820 mm, concrete: {fc: 35.5 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 1.33 %, fy: 367 MPa}, horizontal: {ratio: 0.57 %, fy: 402 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.33 %, fy: 367 MPa},
     test: {peak_shear: 187.2 kN, drift_at_peak: 0.78 %, drift_at_failure: 1.70 %},
     assumed: *ends, run: *by-shape}
  - {id: Mo-HN6-1, height: 740 mm, concrete: {fc: 29.5 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.98 %, fy: 443 MPa}, horizontal: {ratio: 0.82 %, fy: 443 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.98 %, fy: 443 MPa},
     test: {peak_shear: 394.8 kN, drift_at_peak: 0.76 %, drift_at_failure: 1.38 %},
     assumed: *ends, run: *by-shape}
  - {id: Mo-HN6-2, height: 740 mm, concrete: {fc: 29.5 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.98 %, fy: 443 MPa}, horizontal: {ratio: 0.82 %, fy: 443 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.98 %, fy: 443 MPa},
     test: {peak_shear: 315.6 kN, drift_at_peak: 0.24 %, drift_at_failure: 0.79 %},
     assumed: *ends, run: *by-shape}
  - {id: Mo-HN6-3, height: 740 mm, concrete: {fc: 31 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.98 %, fy: 443 MPa}, horizontal: {ratio: 0.82 %, fy: 443 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.98 %, fy: 443 MPa},
     test: {peak_shear: 316.8 kN, drift_at_peak: 0.56 %, drift_at_failure: 0.92 %},
     assumed: *ends, run: *by-shape}
  - {id: Seki-RA-15P, height: 590 mm, concrete: {fc: 29.5 MPa}, loads: [{id: test, axial_ratio: 0.03}],
     vertical: {ratio: 1.20 %, fy: 349 MPa}, horizontal: {ratio: 1.20 %, fy: 349 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.20 %, fy: 349 MPa},
     test: {peak_shear: 451.2 kN, drift_at_peak: 0.67 %, drift_at_failure: 0.83 %},
     assumed: *ends, run: *by-shape}
  - {id: Seki-RB-15P, height: 780 mm, concrete: {fc: 28.9 MPa}, loads: [{id: test, axial_ratio: 0.04}],
     vertical: {ratio: 1.20 %, fy: 381 MPa}, horizontal: {ratio: 1.20 %, fy: 381 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.20 %, fy: 381 MPa},
     test: {peak_shear: 394.8 kN, drift_at_peak: 0.52 %, drift_at_failure: 0.75 %},
     assumed: *ends, run: *by-shape}
  - {id: Seki-RC-15P, height: 980 mm, concrete: {fc: 29.2 MPa}, loads: [{id: test, axial_ratio: 0.04}],
     vertical: {ratio: 1.20 %, fy: 349 MPa}, horizontal: {ratio: 1.20 %, fy: 349 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.20 %, fy: 349 MPa},
     test: {peak_shear: 315.6 kN, drift_at_peak: 0.56 %, drift_at_failure: 0.83 %},
     assumed: *ends, run: *by-shape}
  - {id: Maier-S1, height: 1120 mm, concrete: {fc: 36.9 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 1.13 %, fy: 574 MPa}, horizontal: {ratio: 1.01 %, fy: 574 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.13 %, fy: 574 MPa},
     test: {peak_shear: 458.4 kN, drift_at_peak: 1.70 %, drift_at_failure: 2.27 %},
     assumed: *ends, run: *by-shape}
  - {id: Maier-S2, height: 1120 mm, concrete: {fc: 38.4 MPa}, loads: [{id: test, axial_ratio: 0.24}],
     vertical: {ratio: 1.13 %, fy: 574 MPa}, horizontal: {ratio: 1.01 %, fy: 574 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.13 %, fy: 574 MPa},
     test: {peak_shear: 625.2 kN, drift_at_peak: 0.79 %, drift_at_failure: 0.94 %},
     assumed: *ends, run: *by-shape}
  - {id: Maier-S3, height: 1120 mm, concrete: {fc: 36.7 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 2.54 %, fy: 530 MPa}, horizontal: {ratio: 1.01 %, fy: 574 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 2.54 %, fy: 530 MPa},
     test: {peak_shear: 658.8 kN, drift_at_peak: 1.11 %, drift_at_failure: 1.24 %},
     assumed: *ends, run: *by-shape}
  - {id: Maier-S5, height: 1120 mm, concrete: {fc: 37.3 MPa}, loads: [{id: test, axial_ratio: 0.06}],
     vertical: {ratio: 1.13 %, fy: 574 MPa}, horizontal: {ratio: 1.01 %, fy: 574 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.13 %, fy: 574 MPa},
     test: {peak_shear: 459.6 kN, drift_at_peak: 1.60 %, drift_at_failure: 1.65 %},
     assumed: *ends, run: *by-shape}
  - {id: Maier-S6, height: 1120 mm, concrete: {fc: 35.6 MPa}, loads: [{id: test, axial_ratio: 0.07}],
     vertical: {ratio: 1.13 %, fy: 479 MPa}, horizontal: {ratio: 0.57 %, fy: 537 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 1.13 %, fy: 479 MPa},
     test: {peak_shear: 450.0 kN, drift_at_peak: 1.41 %, drift_at_failure: 1.86 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-F1, height: 2400 mm, concrete: {fc: 38.4 MPa}, loads: [{id: test, axial_ratio: 0.00}],
     vertical: {ratio: 0.65 %, fy: 438 MPa}, horizontal: {ratio: 0.70 %, fy: 475 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.65 %, fy: 438 MPa},
     test: {peak_shear: 285.6 kN, drift_at_peak: 2.19 %, drift_at_failure: 2.35 %},
     assumed: *ends, run: *by-shape}
  - {id: Oesterle-F2, height: 2400 mm, concrete: {fc: 45.6 MPa}, loads: [{id: test, axial_ratio: 0.08}],
     vertical: {ratio: 0.46 %, fy: 417 MPa}, horizontal: {ratio: 0.61 %, fy: 525 MPa},
     boundary: {length: 100 mm, width: 200 mm, ratio: 0.46 %, fy: 417 MPa},
     test: {peak_shear: 306.0 kN, drift_at_peak: 2.23 %, drift_at_failure: 3.07 %},
     assumed: *ends, run: *by-shape}

tables:
  - title: "Table 6-3, with the shear stress of Eq. 5-33 and the drift capacity of Kim’s model"
    walls: &rectangular
      [Kim-HF2R-AB, Kim-NF2H-30, Kim-HF2H-30, Kim-RF2-0, Baek-NF1M, Baek-HF1M, Baek-HF1M_B, Baek-NF1T_B,
       Baek-HF1T_B, Baek-NF05M, Baek-HF05M, Baek-HF05M_B, Baek-HF2, Baek-NF2, Baek-HF2_500, Baek-HF2_600, Baek-HF2B,
       Baek-HF2B_500, Baek-HF2B_600, Baek-FW4, Looi-C30-N-ALR01, Looi-C30-N-ALR02, Looi-C30-N-ALR03,
       Looi-C30-N-ALR04, Cheng-H115, Cheng-H60, Cheng-H60X, Cheng-M115, Cheng-M60, Luna-SW11, Luna-SW12, Luna-SW2,
       Luna-SW3, Luna-SW4, Luna-SW5, Luna-SW6, Luna-SW7, Luna-SW8, Luna-SW9, Ghorbani-B2C_end-A, Zhang-SW1-1,
       Zhang-SW2-2, Zhang-SW2-3, Zhang-SW4-1, Zhang-SW4-2, Zhang-SW4-3, Zhang-SW5-1, Zhang-SW5-2, Zhang-SW5-3,
       Zhang-SW6-1, Zhang-SW6-2, Belmouden-WSH6, Greifenhagen-M1, Greifenhagen-M2, Greifenhagen-M4, Oh-HRI-W2,
       Oh-HRI-W5, Sittipunt-W1, Sittipunt-W2, Sittipunt-W3, Sittipunt-W4, Oh-WR-20, Oh-WR-10, Oh-WR-0, Lopes-SW13,
       Ji-SW1, Dazio-WSH6, Adajar-RCW1, Adajar-RCW3, Pilakoutas-SW4, Pilakoutas-SW5, Pilakoutas-SW6, Pilakoutas-SW7,
       Pilakoutas-SW8, Oesterle-B6, Hirosawa-7-2, Hirosawa-7-3, Hirosawa-7-5]
    notes: A wall whose peak exceeds the predicted shear strength is out of range, and has no predicted drift.
    columns:
      - h_w / l_w
      - f_c
      - ALR
      - {value: rho_v, header: $rho_avg$}
      - {value: rho_h * f_yh, unit: MPa}
      - {value: V_test / A_g, unit: MPa, header: Peak}
      - {value: v_n, of: kim-degradation}
      - {value: drift_u_test, unit: "%", header: Failed at}
      - {value: drift_u, of: kim-degradation, unit: "%", header: Predicted}
  - title: "Table 6-4, with the drift capacity of Epackachi et al."
    walls:
      [Burgueno-M05C, Burgueno-M10C, Burgueno-M15C, Burgueno-M20C, Liang-DHSCW-01, Liang-DHSCW-02, Liang-DHSCW-03,
       Liang-DHSCW-04, Liang-DHSCW-05, Liang-DHSCW-06, Oh-HRI-W7, Shaingchin-WC150, Shaingchin-WD150,
       Shaingchin-WD170, Shaingchin-WD200, Oh-WB, Ji-SW2, Kabeyasawa-NW-1, Kabeyasawa-NW-2, Kabeyasawa-NW-3,
       Kabeyasawa-NW-4, Kabeyasawa-NW-5, Kabeyasawa-NW-6, Kimura-W8N18, Kimura-W8N13, Kimura-W8N08H, Kimura-W4N18,
       Kimura-W4N18C, Tatsuya-M35X, Tatsuya-M30H, Tatsuya-M35H, Tatsuya-MW35H, Tatsuya-P35H, Esaki-H-1.4-N0.25,
       Esaki-H-1.4-N0.33, Esaki-H-2-N0.33, Oesterle-B2, Oesterle-B5, Oesterle-B5R, Oesterle-B10, Oesterle-B11,
       Oesterle-B7, Oesterle-B8, Oesterle-B9, Oesterle-B9R, Endo-W7101, Endo-W7102, Endo-W7103, Endo-W7104, Ji-SW3,
       Kabeyasawa-HW-1, Kabeyasawa-HW-2, Mo-HN6-1, Mo-HN6-2, Mo-HN6-3, Seki-RA-15P, Seki-RB-15P, Seki-RC-15P,
       Maier-S1, Maier-S2, Maier-S3, Maier-S5, Maier-S6, Oesterle-F1, Oesterle-F2]
    columns:
      - h_w / l_w
      - f_c
      - ALR
      - {value: rho_v, header: $rho_avg$}
      - {value: rho_h * f_yh, unit: MPa}
      - {value: V_test / A_g, unit: MPa, header: Peak}
      - {value: drift_peak_test, unit: "%", header: Peak at}
      - {value: drift_u_test, unit: "%", header: Failed at}
      - {value: drift_u, of: epackachi-backbone, unit: "%", header: Predicted}
statistics:
  - title: Drift capacity by Kim’s model, Table 6-3
    walls: *rectangular
    measured: drift_u_test
    predicted: drift_u
    methods: [{use: kim-degradation, options: *measured}]
    against: [ALR, a_v / l_w]
  - title: Drift capacity by Kim’s model with a computed flexural strength, Table 6-3
    walls: *rectangular
    measured: drift_u_test
    predicted: drift_u
    methods:
      - {use: kim-degradation, label: Nominal}
      - {use: kim-degradation, label: Plastic, options: {flexural_strength: plastic}}
  - title: Drift capacity in web crushing by Eom and Park, Table 6-3
    walls: *rectangular
    measured: drift_u_test
    predicted: drift_u
    methods: [{use: eom-park-web-crushing, options: *measured}]
  - title: Drift capacity by the models of shape and aspect ratio, Tables 6-3 and 6-4
    measured: drift_u_test
    predicted: drift_u
    methods: [epackachi-backbone, hidalgo-backbone, duffey-drift]

not_reproducible:
  - what: Kim’s model for the 65 walls of Table 6-4
    why: Their strength depends on the size of the ends, which is not printed.
  - what: "The drifts of the compression zone model, Carrillo and Alcocer, Sánchez and Adorno-Bonilla for these walls"
    why: "They depend on the size of the wall or of its bars, or on their spacing, which are not printed."
  - what: "Fig. 6-12, 6-13, A-1 and A-2, predicted envelopes"
    why: "They are pictures, and need boundary details that the tables do not print."

//! PDFs that releases built. Never replace them: they stand for every report that was issued.

use super::*;

/// With that fixture as `old.pdf`.
fn issued(name: &str) -> Folder {
    Folder::with(
        "old.pdf",
        std::fs::read(project("tests/fixtures").join(name)).unwrap(),
    )
}

#[test]
fn a_pdf_of_the_first_release_still_extracts_and_verifies() {
    let folder = issued("release-0.1.0.pdf");
    let ran = verified(&folder, "old.pdf").exits(3);
    assert!(!ran.stdout.contains("Corrected since"), "{ran:?}");
    says(&ran.stdout, "2 walls: 1 fail, 1 pass");
    folder
        .run(&["extract", "old.pdf", "--out", "files"])
        .exits(0);
    let results = folder
        .run(&["check", "files/walls.yaml", "--json"])
        .exits(1)
        .json();
    let value = |wall: usize, result: usize, symbol: &str| {
        results["walls"][wall]["results"][result]["values"][symbol]["value"]
            .as_f64()
            .unwrap()
    };
    assert!(
        (value(0, 0, "V_sl") - 2952e3).abs() < 1e-3 && (value(1, 0, "V_sl") - 564e3).abs() < 1e-3
    );
    folder
        .run(&["diff", "old.pdf", "files/walls.yaml"])
        .exits(0);
    folder.run(&["explain", "old.pdf", "W1", "V_sl"]).exits(0);
    folder.run(&["build", "files/walls.yaml"]).exits(0);
}

/// It has a core, load cases from a table, a suite, bar call-ups, a waiver and lists for `design`.
#[test]
fn a_pdf_of_the_second_release_still_extracts_and_verifies() {
    let folder = issued("release-0.2.0.pdf");
    // Only the very program that built it can also vouch for its pages.
    let ran = verified(&folder, "old.pdf");
    assert!(matches!(ran.code, 0 | 3), "{ran:?}");
    says(&ran.stdout, "2 walls: 2 pass");
    folder
        .run(&["extract", "old.pdf", "--out", "files"])
        .exits(0);
    folder
        .run(&["diff", "old.pdf", "files/walls.yaml"])
        .exits(0);
    says(
        &folder
            .run(&["explain", "old.pdf", "W1", "V_u"])
            .exits(0)
            .stdout,
        "cases.csv",
    );
    folder.run(&["build", "files/walls.yaml"]).exits(0);
}

/// Its special wall passed in shear at 0.95, with overstrength found for each load alone.
#[test]
fn a_pass_that_is_now_a_failure_names_the_corrected_method_and_no_other() {
    let folder = issued("release-0.1.0-false-pass.pdf");
    let stdout = verified(&folder, "old.pdf").exits(1).stdout;
    says(&stdout, "Coupled-pier: fail 1.25, by aci318-19-shear");
    says(
        &stdout,
        "Coupled-pier, status is \"pass\" in the PDF and \"fail\" when recomputed",
    );
    let (_, corrections) = stdout.split_once("Corrected since it was built:").unwrap();
    let (corrections, _) = corrections.split_once("It is from wallbook 0.1.0").unwrap();
    says(
        corrections,
        "aci318-19-shear: Overstrength was found for each load alone",
    );
    assert!(
        !corrections.contains("aci318-19-flexure") && !corrections.contains("Studies"),
        "{corrections}"
    );

    folder
        .run(&["extract", "old.pdf", "--out", "files"])
        .exits(0);
    says(
        &folder
            .run(&["diff", "old.pdf", "files/walls.yaml"])
            .exits(1)
            .stdout,
        "pass (0.81) → fail (1.25)",
    );
}

#[test]
fn an_own_method_is_named_with_the_corrected_part_that_it_uses() {
    let folder = folder_of(&edited(
        WORKBOOK,
        "    vertical:",
        "    height: 3 m\n    horizontal: {ratio: 0.3 %, fy: 420 MPa}\n    vertical:",
    ));
    folder.write("sliding.yaml", format!("{METHOD}  - use: barda-strength\n"));
    folder.run(&["build", "walls.yaml", "--out", "."]).exits(0);
    edit_manifest(&folder, |manifest| manifest["version"] = "0.1.0".into());
    forge_results(&folder, "1812000.0", "1812100.0");
    says(
        &verified(&folder, "walls.pdf").exits(1).stdout,
        "sliding (through barda-strength): Barda’s effective depth",
    );
}

#[test]
fn a_study_that_differs_names_the_correction_of_studies() {
    let sweep = "[{sweep: thickness, from: 200 mm, to: 400 mm, methods: [sliding], plot: [V_sl]}]";
    let folder = built(&edited(WORKBOOK, "[sliding]", sweep));
    edit_manifest(&folder, |manifest| manifest["version"] = "0.1.0".into());
    forge_results(&folder, "400.0", "450.0");
    says(
        &verified(&folder, "walls.pdf").exits(1).stdout,
        "Studies: A study ignored `special`",
    );
}

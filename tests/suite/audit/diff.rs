use super::*;

fn compared(old: &str, new: &str) -> Ran {
    let folder = folder_of(old);
    folder.write("new.yaml", new);
    folder.run(&["diff", "walls.yaml", "new.yaml"])
}

/// W1 is thinner and fails under EQ2, where V_sl = 0.5 (4000 × 420 + 500 000) = 1090 kN.
fn revision_b() -> String {
    let edits = [
        ("rev: A", "rev: B"),
        ("300 mm", "0.2 m"),
        ("id: EQ1, axial: 2400 kN", "id: EQ3, axial: 2400 kN"),
        (
            "run: [sliding]",
            "run: [{use: sliding, options: {mu: 0.5}, given: {V_sl: {value: 2 MN, load: EQ3, reason: Tested}}}]",
        ),
    ];
    with_edits(WORKBOOK, &edits) + SECOND_WALL
}

#[test]
fn other_units_order_and_wording_are_no_change() {
    let edits = [
        ("4000 mm", "4 m"),
        ("0.5 %", "0.005"),
        ("420 MPa", "0.42 GPa"),
        (
            "    run: [sliding]",
            "    concrete: {fc: 40 N/mm2}\n    run: [{use: sliding, options: {mu: 0.60}}] # checked",
        ),
        ("      - {id: EQ1, axial: 2400 kN, shear: 700 kN}\n", ""),
        (
            "900 kN}\n",
            "0.9 MN}\n      - {id: EQ1, shear: 700 kN, axial: 2.4 MN}\n",
        ),
    ];
    let same = with_edits(&format!("units: US\n{WORKBOOK}"), &edits);
    says(
        &compared(WORKBOOK, &same).exits(0).stdout,
        "No input, method, override or result has changed",
    );
    compared(
        &edited(WORKBOOK, "4000 mm", "13 ft"),
        &edited(WORKBOOK, "4000 mm", "156 in"),
    )
    .exits(0);
}

#[test]
fn every_kind_of_change_is_listed_with_statuses_first() {
    insta::assert_snapshot!(compared(WORKBOOK, &revision_b()).exits(1).stdout);
}

#[test]
fn a_brief_list_keeps_walls_and_overrides_and_counts_what_is_under_a_load() {
    let folder = folder_of(WORKBOOK);
    folder.write("new.yaml", revision_b());
    let ran = folder.run(&["diff", "walls.yaml", "new.yaml", "--brief"]);
    insta::assert_snapshot!(ran.exits(1).stdout);
}

#[test]
fn the_smallest_change_shows_with_enough_figures() {
    let ran = compared(WORKBOOK, &edited(WORKBOOK, "500 kN", "500.1 kN")).exits(1);
    says(&ran.stdout, "1812.0 kN → 1812.1 kN");
}

#[test]
fn one_more_bar_changes_no_other() {
    let with = |bars: &str| {
        edited(
            WORKBOOK,
            "    loads:",
            &format!("    bars: [{bars}]\n    loads:"),
        )
    };
    let (near, far) = (
        "{at: 50 mm, count: 2, diameter: 20 mm}",
        "{at: 3950 mm, count: 2, diameter: 20 mm}",
    );
    compared(
        &with(&format!("{near}, {far}")),
        &with(&format!("{far}, {near}")),
    )
    .exits(0);
    let ran = compared(&with(far), &with(&format!("{near}, {far}"))).exits(1);
    says(&ran.stdout, "bars at 50 mm: diameter");
    assert!(!ran.stdout.contains("3950"));
}

#[test]
fn a_pdf_stands_for_its_workbook_and_a_changed_method_is_named() {
    let folder = built(WORKBOOK);
    let json = folder
        .run(&["diff", "walls.pdf", "walls.yaml", "--json"])
        .exits(0)
        .json();
    assert_eq!(json["old"]["inputs_sha256"], json["new"]["inputs_sha256"]);
    folder.write("sliding.yaml", edited(METHOD, "0.75", "0.45"));
    let json = folder
        .run(&["diff", "walls.pdf", "walls.yaml", "--json"])
        .exits(1)
        .json();
    let changes = json["changes"].as_array().unwrap();
    assert_eq!(
        (&changes[0]["kind"], &changes[0]["new"]["value"]),
        (&"status".into(), &"fail".into())
    );
    assert!(
        changes
            .iter()
            .any(|change| change["method"] == "sliding" && change["name"] == "definition")
    );
    let moved = changes
        .iter()
        .find(|change| change["name"] == "utilisation" && change["load"] == "EQ2")
        .unwrap();
    assert!((moved["new"]["value"].as_f64().unwrap() - 900.0 / (0.45 * 1812.0)).abs() < 1e-12);
}

#[test]
fn a_pdf_of_another_version_gives_the_results_that_it_was_issued_with() {
    let folder = built(WORKBOOK);
    forge_results(&folder, "1812000.0", "1900000.0");
    says(
        &folder
            .run(&["diff", "walls.pdf", "walls.yaml"])
            .exits(2)
            .stderr,
        "do not follow from its inputs",
    );
    edit_manifest(&folder, |manifest| manifest["version"] = "0.0.1".into());
    says(
        &folder
            .run(&["diff", "walls.pdf", "walls.yaml"])
            .exits(1)
            .stdout,
        "1900 kN → 1812 kN",
    );
}

#[test]
fn the_pdf_of_one_wall_is_compared_with_that_wall() {
    let folder = folder_of(&format!("{WORKBOOK}{SECOND_WALL}"));
    folder.run(&["build", "walls.yaml", "--split"]).exits(0);
    says(
        &folder
            .run(&["diff", "output/walls/W2.pdf", "walls.yaml"])
            .exits(0)
            .stdout,
        "Only wall W2",
    );
}

#[test]
fn the_changes_can_be_issued_as_a_pdf() {
    let folder = built(WORKBOOK);
    folder.write("new.yaml", revision_b());
    folder
        .run(&["diff", "walls.pdf", "new.yaml", "--pdf", "changes.pdf"])
        .exits(1);
    let text = text_of(&folder, "changes.pdf");
    for words in [
        "Changes of status",
        "PASS (0.66) FAIL (1.10)",
        "Web thickness",
        "300 mm 0.2 m",
        "1812 kN 1090 kN",
    ] {
        says(&text, words);
    }
    says(
        &folder
            .run(&["diff", "walls.pdf", "new.yaml", "--pdf", "./walls.pdf"])
            .exits(2)
            .stderr,
        "one of the files",
    );
}

#[test]
fn a_long_record_prints_the_governing_load_and_counts_the_rest() {
    let loads: String = (1..=40)
        .map(|n| format!("      - {{id: L{n}x, shear: {n} kN}}\n"))
        .collect();
    let old = edited(WORKBOOK, "    run:", &format!("{loads}    run:"));
    let folder = folder_of(&old);
    folder.write("new.yaml", edited(&old, "300 mm", "290 mm"));
    folder
        .run(&["diff", "walls.yaml", "new.yaml", "--pdf", "changes.pdf"])
        .exits(1);
    let text = text_of(&folder, "changes.pdf");
    // Three values move under each of 42 loads, and two are printed.
    for words in ["EQ2 utilisation", "124 more"] {
        says(&text, words);
    }
    assert!(!text.contains("L40x"));
}

fn with_edits(text: &str, edits: &[(&str, &str)]) -> String {
    let mut text = text.to_string();
    for (old, new) in edits {
        text = edited(&text, old, new);
    }
    text
}

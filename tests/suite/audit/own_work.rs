//! The author's own methods and templates are marked wherever they could mislead a reviewer.

use super::*;

#[test]
fn an_own_method_under_a_built_in_id_is_marked_wherever_its_result_shows() {
    let folder = case("same-id.yaml");
    let marked = "aci318-19-shear (own method, not the built-in one)";
    says(
        &folder.run(&["check", "walls.yaml"]).exits(0).stdout,
        marked,
    );
    says(
        &folder
            .run(&["check", "walls.yaml", "--failing"])
            .exits(0)
            .stdout,
        "NOT wallbook’s built-in",
    );
    let json = folder.run(&["check", "walls.yaml", "--json"]).json();
    assert_eq!(json["walls"][0]["results"][0]["own"], true);
    says(
        &folder
            .run(&["explain", "walls.yaml", "W1", "V_n"])
            .exits(0)
            .stdout,
        "the author’s own method",
    );
    says(
        &folder
            .run(&["export", "walls.yaml", "--to", "csv"])
            .exits(0)
            .stdout,
        "the author’s own method",
    );

    for template in ["appendix", "audit", "submission"] {
        folder
            .run(&["build", "walls.yaml", "--out", ".", "--template", template])
            .exits(0);
        says(
            &first_page(&folder),
            "aci318-19-shear is the author’s own method",
        );
        let text = text_of(&folder, "walls.pdf");
        says(
            &text,
            "In-plane shear, ACI 318-19 (own method, not the built-in one)",
        );
        says(
            &text,
            "The author describes it as: “Design code. Code text.”",
        );
        assert_eq!(text.matches("Code text").count(), 1, "{text}");
    }

    let stdout = verified(&folder, "walls.pdf").exits(0).stdout;
    let (opening, _) = stdout.split_once("identical").unwrap();
    says(
        opening,
        "`aci318-19-shear` is the author’s own method, NOT wallbook’s built-in",
    );
    says(
        &folder
            .run(&["verify", "walls.pdf", "--strict"])
            .exits(1)
            .stdout,
        "under a built-in id",
    );
}

#[test]
fn an_own_method_under_its_own_id_is_marked_and_passes_strict() {
    let folder = built(WORKBOOK);
    says(
        &folder
            .run(&["check", "walls.yaml", "--strict"])
            .exits(0)
            .stdout,
        "sliding (own method)",
    );
    let ran = folder.run(&["verify", "walls.pdf", "--strict"]).exits(0);
    says(&ran.stdout, "`sliding` is the author’s own method.");
    says(
        &text_of(&folder, "walls.pdf"),
        "As the author states it: Office standard 4.2",
    );
}

#[test]
fn several_own_methods_share_one_sentence() {
    let workbook = edited(
        WORKBOOK,
        "{file: sliding.yaml}",
        "{file: sliding.yaml}, {file: other.yaml}",
    );
    let folder = folder_of(&edited(&workbook, "[sliding]", "[sliding, other]"));
    folder.write("other.yaml", edited(METHOD, "id: sliding", "id: other"));
    says(
        &folder.run(&["check", "walls.yaml"]).exits(0).stdout,
        "`sliding`, `other` are the author’s own methods.",
    );
}

#[test]
fn an_own_part_under_a_built_in_id_does_not_reach_a_built_in_method() {
    let results = |workbook: &str| {
        Folder::with("w.yaml", workbook)
            .run(&["check", "w.yaml", "--json"])
            .json()["walls"]
            .clone()
    };
    let workbook = case_text("built-in-walls.yaml");
    let part =
        "methods: [{id: aci318-19-wall-shear, kind: part, steps: [{let: V_n, is: 99 MN}]}]\n";
    assert_eq!(results(&format!("{workbook}{part}")), results(&workbook));
}

#[test]
fn an_own_method_is_marked_inside_a_study() {
    let sweep = "[{sweep: thickness, from: 200 mm, to: 400 mm, methods: [sliding], plot: [V_sl]}]";
    let folder = built(&edited(WORKBOOK, "[sliding]", sweep));
    says(&folder.text("walls.json"), "\"own\": true");
    let text = text_of(&folder, "walls.pdf");
    says(
        text.rsplit_once("Wall W1").unwrap().1,
        "“Sliding at the base joint” is the author’s own method",
    );
}

#[test]
fn a_built_in_method_is_not_marked() {
    let folder = case("built-in-walls.yaml");
    let json = folder.run(&["check", "walls.yaml", "--json"]).json();
    assert_eq!(json["walls"][0]["results"][0].get("own"), None);
    assert!(
        !folder
            .run(&["check", "walls.yaml"])
            .stdout
            .contains("own method")
    );
}

#[test]
fn verify_opens_with_the_failure_that_a_template_hides() {
    let folder = case("says-pass.yaml");
    folder.write("office.typ", case_text("office.typ"));
    folder.run(&["build", "walls.yaml", "--out", "."]).exits(0);
    assert!(!text_of(&folder, "walls.pdf").contains("FAIL"));

    let stdout = verified(&folder, "walls.pdf").exits(0).stdout;
    let lines: Vec<_> = stdout.lines().collect();
    assert_eq!(
        lines[..2],
        [
            "walls.pdf: Recomputed 1 wall: 1 fail",
            "  W1: fail 1.66, by aci318-19-shear under EQ1"
        ]
    );
    says(lines[2], "own template `office.typ`");
    says(lines[3], "identical");
    says(
        &folder
            .run(&["verify", "walls.pdf", "--strict"])
            .exits(1)
            .stdout,
        "as it has an own template",
    );
}

#[test]
fn a_files_name_does_not_make_its_inputs_defaults() {
    for name in ["built-in-walls.yaml", "built-in walls.yaml"] {
        let folder = Folder::with(name, case_text("built-in-walls.yaml"));
        folder
            .run(&["build", name, "--out", ".", "--typst"])
            .exits(0);
        let source = folder.text(&format!("{}/main.typ", name.trim_end_matches(".yaml")));
        says(&source, &format!("({name}:6)"));
        says(&source, "(default)]");
    }
}

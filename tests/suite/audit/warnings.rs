//! Warnings: what raises them, and where they show.

use super::*;

fn warnings(folder: &Folder) -> Vec<Value> {
    folder.run(&["check", "walls.yaml", "--json"]).json()["warnings"]
        .as_array()
        .unwrap()
        .clone()
}

fn with_given(given: &str) -> Folder {
    folder_of(&edited(
        WORKBOOK,
        "[sliding]",
        &format!("[{{use: sliding, given: {given}}}]"),
    ))
}

#[test]
fn text_cut_at_a_hash_is_a_warning_everywhere_and_changes_no_exit_code() {
    let folder = case("hash.yaml");
    let found = warnings(&folder);
    assert_eq!(
        found
            .iter()
            .map(|warning| &warning["id"])
            .collect::<Vec<_>>(),
        ["text-cut-at-hash"; 2]
    );

    let stdout = folder.run(&["check", "walls.yaml"]).exits(0).stdout;
    says(
        stdout.lines().last().unwrap(),
        "Warning: walls.yaml:3: YAML takes `#5 at 12 in each face`",
    );
    folder.run(&["check", "walls.yaml", "--strict"]).exits(1);
    folder
        .run(&["check", "walls.yaml", "--strict", "--json"])
        .exits(1);

    for template in ["appendix", "audit", "submission"] {
        let ran = folder
            .run(&["build", "walls.yaml", "--out", ".", "--template", template])
            .exits(0);
        says(&ran.stderr, "Warning: walls.yaml:2");
        let page = first_page(&folder);
        says(&page, "YAML takes #5 at 12 in each face for a comment");
        assert_eq!(page.matches("YAML takes").count(), 2, "{page}");
    }
    says(
        &verified(&folder, "walls.pdf").exits(0).stdout,
        "Warning: walls.yaml:3",
    );
    says(
        &folder
            .run(&["verify", "walls.pdf", "--strict"])
            .exits(1)
            .stdout,
        "as it has warnings",
    );
}

#[test]
fn a_methods_file_is_searched_for_cut_text_too() {
    let folder = folder_of(WORKBOOK);
    folder.write(
        "sliding.yaml",
        edited(METHOD, "Office standard 4.2", "Office standard #4"),
    );
    says(
        warnings(&folder)[0]["text"].as_str().unwrap(),
        "sliding.yaml:3",
    );
}

#[test]
fn a_value_that_is_all_comment_is_refused_with_the_fix() {
    let ran = folder_of(&format!("notes: #5 bars\n{WORKBOOK}"))
        .run(&["check", "walls.yaml"])
        .exits(2);
    says(&ran.stderr, "put quotes round the value");
}

#[test]
fn a_template_that_replaces_the_first_page_still_prints_the_warnings() {
    for (base, block) in [("submission", "cover"), ("appendix", "head")] {
        let folder = case("hash.yaml");
        folder.write(
            "mine.typ",
            format!("{{% extends '{base}' %}}{{% block {block} %}}Ours{{% endblock %}}"),
        );
        folder
            .run(&[
                "build",
                "walls.yaml",
                "--out",
                ".",
                "--template",
                "mine.typ",
            ])
            .exits(0);
        assert_eq!(
            first_page(&folder).matches("YAML takes").count(),
            2,
            "{base}"
        );
    }
}

#[test]
fn the_cover_keeps_its_sign_off_however_many_warnings_there_are() {
    let tags: String = (1..=9)
        .map(|number| format!("      tag{number}: Bars #{number}\n"))
        .collect();
    let folder = built(&format!("{WORKBOOK}    tags:\n{tags}"));
    let page = first_page(&folder);
    says(&page, "See the summary for 5 more.");
    says(&page, "SIGNATURE AND DATE");
    says(&text_of(&folder, "walls.pdf"), "YAML takes #9");
}

#[test]
fn asterisks_in_notes_are_printed_as_typed() {
    let folder = case("stars.yaml");
    folder.run(&["build", "walls.yaml", "--out", "."]).exits(0);
    says(
        &text_of(&folder, "walls.pdf"),
        "Combination 1.2*D+1.6*L. Web area 4000*300 mm2, 2*16 bars a row.",
    );
}

/// Under EQ2 the step gives 1812 kN, and 2 % of that is 36.24 kN.
#[test]
fn a_given_value_is_stale_past_two_percent_either_way() {
    for (value, is_stale) in [
        ("1848", false),
        ("1849", true),
        ("1776", false),
        ("1775", true),
    ] {
        let found = warnings(&with_given(&format!(
            "{{V_sl: {{value: {value} kN, load: EQ2}}}}"
        )));
        assert_eq!(found.len(), usize::from(is_stale), "{value}: {found:?}");
    }
    let found = warnings(&with_given("{V_sl: 2.952 MN}"));
    assert_eq!(found[0]["id"], "stale-given");
    assert_eq!(
        found[0]["text"],
        "walls.yaml:15: `V_sl` is given as 2952 kN in `sliding` on wall W1, but its step computes 1812 kN \
         under EQ2, from which it differs by 62.9 %. Check that it still holds."
    );
}

#[test]
fn a_page_has_one_warning_for_a_step_that_is_given_on_several_walls_and_names_no_key() {
    let given = |value: &str| format!("[{{use: sliding, given: {{V_sl: {value}}}}}]");
    let first = edited(WORKBOOK, "[sliding]", &given("2952 kN"));
    let second = edited(SECOND_WALL, "[sliding]", &given("2000 kN"));
    let folder = built(&format!("{first}{second}"));
    assert_eq!(warnings(&folder).len(), 2);
    let page = first_page(&folder);
    assert_eq!(page.matches("Warning").count(), 1, "{page}");
    says(&page, "Sliding at the base joint: the given");
    says(
        &page,
        "Wall W1: 2952 kN in place of 1812 kN under load EQ2.",
    );
    says(&page, "Wall W2: 2000 kN in place of 564.0 kN.");
    assert!(!page.contains("V_sl") && !page.contains(".yaml"), "{page}");
}

#[test]
fn a_given_value_is_judged_with_the_other_given_values_in_place() {
    let folder = with_given("{V_sl: 2000 kN, V_d: 1500 kN, mode: shear}");
    let steps = r#"  - {let: V_d, is: 0.75 * V_sl, unit: kN}
  - {let: mode, cases: [{when: V_d > 9 MN, is: "'shear'"}, {is: "'sliding'"}]}
"#;
    folder.write("sliding.yaml", format!("{METHOD}{steps}"));
    let found = warnings(&folder);
    assert_eq!(found.len(), 2, "{found:?}");
    says(found[0]["text"].as_str().unwrap(), "`V_sl` is given");
    says(
        found[1]["text"].as_str().unwrap(),
        "`mode` is given as shear in `sliding` on wall W1, but its step computes sliding",
    );
}

#[test]
fn a_given_value_whose_step_cannot_be_computed_is_not_stale() {
    let workbook = edited(
        WORKBOOK,
        "[sliding]",
        "[{use: sliding, given: {V_sl: 2 MN}}]",
    );
    let folder = folder_of(&edited(
        &workbook,
        "    vertical: {ratio: 0.5 %, fy: 420 MPa}\n",
        "",
    ));
    folder.run(&["check", "walls.yaml", "--strict"]).exits(0);
}

#[test]
fn a_given_value_is_unused_only_if_no_load_reaches_its_step() {
    for (limit, count) in [("800 kN", 0), ("1000 kN", 1)] {
        let folder = with_given("{V_x: 900 kN}");
        folder.write(
            "sliding.yaml",
            format!("{METHOD}  - {{let: V_x, is: V_u, when: V_u > {limit}}}\n"),
        );
        let found = warnings(&folder);
        assert_eq!(
            found
                .iter()
                .map(|warning| &warning["id"])
                .collect::<Vec<_>>(),
            vec!["unused-given"; count]
        );
    }
}

#[test]
fn a_given_value_in_the_defaults_is_one_warning_for_all_walls() {
    let walls = format!("{WORKBOOK}{SECOND_WALL}").replace("    run: [sliding]\n", "");
    let folder = folder_of(&edited(
        &walls,
        "defaults:\n",
        "defaults:\n  run: [{use: sliding, given: {V_sl: 2 MN}}]\n",
    ));
    let found = warnings(&folder);
    assert_eq!(found.len(), 1);
    let text = found[0]["text"].as_str().unwrap();
    says(text, "on wall W2, but its step computes 564.0 kN");
    says(text, "The same holds for 1 more wall.");
}

#[test]
fn failing_prints_only_what_needs_attention() {
    let folder = folder_of(&format!("notes: Bars #5\n{WORKBOOK}{SECOND_WALL}"));
    let stdout = folder
        .run(&["check", "walls.yaml", "--failing"])
        .exits(1)
        .stdout;
    let lines: Vec<_> = stdout.lines().collect();
    assert_eq!(lines.len(), 3, "{stdout}");
    assert_eq!(lines[0], "walls.yaml: 2 walls: 1 fail, 1 pass");
    says(lines[1], "W2  sliding");
    says(lines[2], "Warning: ");
    let passing = folder_of(WORKBOOK)
        .run(&["check", "walls.yaml", "--failing"])
        .exits(0);
    assert_eq!(passing.stdout, "walls.yaml: 1 wall: 1 pass\n");
}

#[test]
fn diff_warns_when_inputs_change_under_one_revision() {
    let folder = built(WORKBOOK);
    let warnings_against = |workbook: &str| {
        folder.write("new.yaml", workbook);
        folder
            .run(&["diff", "walls.pdf", "new.yaml", "--json"])
            .json()["warnings"]
            .as_array()
            .unwrap()
            .len()
    };
    let thinner = edited(WORKBOOK, "300 mm", "250 mm");
    assert_eq!(
        warnings_against(&format!(
            "# A comment\n{}",
            edited(WORKBOOK, "4000 mm", "4 m")
        )),
        0
    );
    assert_eq!(warnings_against(&edited(&thinner, "rev: A", "rev: B")), 0);
    assert_eq!(
        warnings_against(&edited(WORKBOOK, "id: EQ2,", "id: EQ2, kind: service,")),
        1
    );
    assert_eq!(warnings_against(&thinner), 1);

    let ran = folder
        .run(&["diff", "walls.pdf", "new.yaml", "--pdf", "changes.pdf"])
        .exits(1);
    says(
        &ran.stdout,
        "Warning: The inputs changed, but both are revision A.",
    );
    says(&text_of(&folder, "changes.pdf"), "both are revision A");

    folder.write("sliding.yaml", edited(METHOD, "0.75", "0.9"));
    assert_eq!(warnings_against(WORKBOOK), 1);
}

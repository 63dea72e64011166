//! The pages of studies, appendices and audits are in a reader's words.

use crate::pdf;
use crate::support::Folder;

/// A tested wall: its load has no shear.
fn specimen(run: &str, rest: &str) -> Folder {
    let text = format!(
        "wallbook: 1
walls:
  - id: S1
    length: 1200 mm
    thickness: 100 mm
    height: 1200 mm
    concrete: {{fc: 30 MPa}}
    vertical: {{ratio: 0.6 %, fy: 480 MPa}}
    horizontal: {{ratio: 0.5 %, fy: 480 MPa}}
    test: {{peak_shear: 400 kN}}
    loads: [{{id: Test, kind: seismic, axial_ratio: 0.1}}]
    run: [{run}]
{rest}"
    );
    Folder::with("w.yaml", text)
}

fn printed(folder: &Folder, template: &str) -> String {
    folder
        .run(&["build", "w.yaml", "--out", "out", "--template", template])
        .exits(0);
    pdf::text(&folder.path("out/w.pdf"))
}

#[test]
fn a_code_compared_under_a_load_with_no_shear_has_no_demand() {
    let folder = specimen("{compare: [aci318-19-shear, kim-shear]}", "");
    let text = printed(&folder, "submission");
    assert!(
        text.contains("No demand: the load states no shear"),
        "{text}"
    );
    assert!(
        !text.contains("incomplete") && !text.contains("not done"),
        "{text}"
    );
}

#[test]
fn models_with_the_same_options_share_a_note() {
    let run =
        "{compare: [{use: kim-shear, label: 'Kim, first'}, {use: kim-shear, label: 'Kim, second'},
        {use: krolicki-shear, options: {ductility: low}}]}";
    let text = printed(&specimen(run, ""), "submission");
    for note in [
        "Kim, first; Kim, second. Options by default:",
        "Krolicki shear. Options: low ductility. Options by default:",
    ] {
        assert!(text.contains(note), "no `{note}` in: {text}");
    }
}

#[test]
fn a_study_with_no_title_names_its_input_in_words_on_the_page_and_by_key_in_the_json() {
    let run = "{sweep: concrete.fc, from: 25 MPa, to: 40 MPa, methods: [kim-shear], plot: [V_n]}";
    let folder = specimen(run, "");
    let text = printed(&folder, "submission");
    assert!(
        text.contains("Sweep of concrete cylinder strength"),
        "{text}"
    );
    assert!(!text.contains("concrete.fc"), "{text}");
    assert!(folder.text("out/w.json").contains("Sweep of concrete.fc"));
}

#[test]
fn the_walls_of_statistics_are_counted_only_if_some_are_left_out() {
    for (method, is_counted) in [("kim-shear", false), ("barda-shear", true)] {
        let folder = specimen(
            "kim-shear",
            &format!("statistics: [{{methods: [{method}]}}]"),
        );
        let text = printed(&folder, "appendix");
        assert_eq!(
            text.contains("why the others are not"),
            is_counted,
            "{text}"
        );
    }
}

#[test]
fn an_audit_cites_an_option_by_its_words() {
    let text = printed(&specimen("aci318-19-shear", ""), "audit");
    assert!(
        text.contains("Uses") && !text.contains(", edition (default)"),
        "{text}"
    );
}

#[test]
fn an_appendix_gives_the_design_once() {
    let has_design_table = |rest: &str, template: &str| {
        printed(&specimen("aci318-19-shear", rest), template).contains("Other inputs")
    };
    assert!(!has_design_table("", "appendix"));
    assert!(has_design_table("", "submission"));
    assert!(has_design_table("detail: sheets", "appendix"));
}

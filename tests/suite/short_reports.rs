//! A report says each thing once, and loses nothing by it.

use crate::pdf;
use crate::support::{Folder, project};

const WALL: &str = "id: W, length: 4 m, thickness: 300 mm, height: 12 m, concrete: {fc: 40 MPa}, \
    vertical: {ratio: 0.5 %, fy: 420 MPa}, horizontal: {ratio: 0.38 %, fy: 420 MPa}, \
    loads: [{id: E, axial: 2400 kN, shear: 700 kN, moment: 4200 kN*m}]";

/// The text of the report of `WALL`, which has these further keys.
#[track_caller]
fn report(methods: &str, keys: &str, template: &str) -> String {
    let workbook = format!("wallbook: 1\n{methods}\nwalls:\n  - {{{WALL}, {keys}}}\n");
    let folder = Folder::with("a.yaml", workbook);
    folder
        .run(&["build", "a.yaml", "--template", template])
        .exits(0);
    pdf::text(&folder.path("output/a.pdf"))
}

#[test]
fn one_wall_takes_six_pages_at_most_with_all_its_working() {
    let folder = Folder::new();
    let workbook = project("workbooks/one-wall.yaml");
    folder.run(&["build", workbook.to_str().unwrap()]).exits(0);
    let pages = pdf::pages(&folder.path("output/one-wall.pdf"));
    assert!(pages.len() <= 6, "{} pages", pages.len());
    let text = pages.join(" ");
    for check in ["Axial compression", "Flexural strength", "Shear strength"] {
        assert!(text.contains(check), "{check}");
    }
    // The resistances, the probable moment, the amplified shear and what they rest on.
    for value in [
        "24320", "14120", "17760", "15300", "2100", "2404", "1290", "1915", "5009", "0.7643",
    ] {
        assert!(text.contains(value), "{value}");
    }
    assert_eq!(text.matches("Forces on the section").count(), 3);
}

#[test]
fn a_default_is_an_input_that_steps_cite_and_the_register_lists() {
    let methods =
        "methods: [{id: own, steps: [{let: k, is: E_sv * l_web / l_w, about: Stiffness}]}]";
    let brief = report(methods, "run: [own]", "submission");
    let inputs = &brief[brief.rfind("3.1 Inputs").unwrap()..];
    assert!(
        inputs.contains("(default)") && inputs.contains("200000 MPa"),
        "{inputs}"
    );
    assert!(
        inputs.contains("Length of the web") && !inputs.contains("3.1.1"),
        "{inputs}"
    );

    let audit = report(methods, "run: [own]", "audit");
    let uses = &audit[audit.rfind("Uses").unwrap()..];
    let (citations, register) = uses.split_once("Register").unwrap();
    assert!(
        citations.contains("(default)") && citations.contains("(3.1)"),
        "{citations}"
    );
    assert!(
        register.contains("Default Modulus of the vertical web bars"),
        "{register}"
    );
}

#[test]
fn a_given_value_does_not_take_the_words_of_a_case() {
    let run =
        "run: [{use: aci318-19-shear, given: {alpha_c: {value: 0.17, reason: Taken as slender}}}]";
    let text = report("", run, "submission");
    assert!(text.contains("Concrete coefficient, given: Taken as slender"));
    assert!(!text.contains("is in net tension"));
}

const TWO_ENDS: &str = "\
methods:
  - id: end
    kind: part
    inputs: {b: mm}
    steps:
      - {let: A_end, is: b * t_w, about: Area of one end}
      - {check: A_end <= 200000 mm^2, about: Size of one end}
  - id: own
    steps:
      - {use: end, with: {b: l_w / 8}, suffix: a}
      - {use: end, with: {b: SECOND}, suffix: z}";

#[test]
fn the_other_end_is_cited_only_if_its_numbers_are_the_same() {
    let same = report(
        &TWO_ENDS.replace("SECOND", "l_w / 8"),
        "run: [own]",
        "submission",
    );
    assert_eq!(same.matches("Area of one end").count(), 1, "{same}");
    assert!(
        same.contains("Met as above, with the same numbers: Size"),
        "{same}"
    );

    let other = report(
        &TWO_ENDS.replace("SECOND", "l_w / 9"),
        "run: [own]",
        "submission",
    );
    assert_eq!(other.matches("Area of one end").count(), 2, "{other}");
    assert!(!other.contains("as above"), "{other}");
}

#[test]
fn a_check_that_fails_is_printed_each_time() {
    let methods = TWO_ENDS
        .replace("SECOND", "l_w / 8")
        .replace("200000", "100");
    let text = report(&methods, "run: [own]", "submission");
    let steps = &text[text.rfind("3.1 Inputs").unwrap()..];
    assert_eq!(steps.matches("FAIL ").count(), 2, "{steps}");
    assert!(!steps.contains("Met as above"), "{steps}");
}

#[test]
fn two_methods_that_write_out_one_formula_work_it_once() {
    let methods = "methods:\n  - {id: a, steps: [{let: A_v, is: l_w * t_w, about: First area}]}\n  \
        - {id: b, steps: [{let: A_v, is: l_w * t_w, about: Second area}]}";
    let text = report(methods, "run: [a, b]", "submission");
    assert!(
        text.contains("First area") && !text.contains("Second area"),
        "{text}"
    );
    assert!(
        text.contains("As worked above") && text.contains("(3.2.1)"),
        "{text}"
    );
}

const COMPARED: &str = "\
methods:
  - id: own
    steps:
      - {let: V_test, is: 2 * V_u, about: Beside tests, comparison: true}
      - {check: V_u <= LIMIT, about: Shear}";

#[test]
fn a_step_for_comparison_is_left_out_of_a_submission_alone() {
    let methods = COMPARED.replace("LIMIT", "900 kN");
    assert!(!report(&methods, "run: [own]", "submission").contains("Beside tests"));
    for template in ["audit", "appendix"] {
        assert!(report(&methods, "run: [own]", template).contains("Beside tests"));
    }
}

#[test]
fn a_step_for_comparison_is_printed_wherever_something_rests_on_it() {
    let checked = COMPARED.replace("LIMIT", "V_test");
    assert!(report(&checked, "run: [own]", "submission").contains("Beside tests"));
    let methods = COMPARED.replace("LIMIT", "900 kN");
    for run in [
        "run: [{use: own, expect: {V_test: 1400 kN}}]",
        "run: [{use: own, given: {V_test: {value: 1 kN, reason: Measured}}}]",
    ] {
        assert!(
            report(&methods, run, "submission").contains("Beside tests"),
            "{run}"
        );
    }
}

#[test]
fn an_option_is_listed_again_only_where_its_value_changes() {
    let methods =
        "methods: [{id: own, options: {k: {default: 2}}, steps: [{let: x, is: k * l_w}]}]";
    let run = "run: [own, {use: own, label: again}, {use: own, label: other, options: {k: 3}}, {use: own, label: back}]";
    let text = report(methods, run, "submission");
    let steps = &text[text.rfind("3.1 Inputs").unwrap()..];
    assert_eq!(steps.matches("Options:").count(), 3, "{steps}");
    assert_eq!(
        steps.matches("The options are as above").count(),
        1,
        "{steps}"
    );
}

/// The text of a workbook's report.
#[track_caller]
fn text_of(workbook: &str, template: &str) -> String {
    let folder = Folder::with("a.yaml", workbook);
    folder
        .run(&["build", "a.yaml", "--template", template])
        .exits(0);
    pdf::text(&folder.path("output/a.pdf"))
}

/// What follows the last place that has `heading`.
#[track_caller]
fn after<'t>(text: &'t str, heading: &str) -> &'t str {
    &text[text.rfind(heading).unwrap()..]
}

const STOREYS: &str = "\
wallbook: 1
methods:
  - id: own
    steps:
      - {let: A_v, is: l_w * t_w, unit: mm^2, about: Area in shear}
      - {check: t_w >= 200 mm, about: Thickness}
defaults: {length: 4100 mm, run: [own]}
walls:
  - {id: A, pier: P1, storeys: L1, thickness: 210 mm}
  - {id: B, pier: PIER, storeys: L2, thickness: THICKNESS}
";

#[test]
fn a_storey_quotes_what_its_pier_has_worked_and_makes_its_own_checks() {
    let second_wall = |pier, thickness| {
        let workbook = STOREYS
            .replace("PIER", pier)
            .replace("THICKNESS", thickness);
        after(&text_of(&workbook, "submission"), "4.1 Inputs").to_string()
    };
    let same = second_wall("P1", "210 mm");
    assert!(!same.contains("Area in shear"), "{same}");
    assert!(
        same.contains("861000") && same.contains("(3.2.1)"),
        "{same}"
    );
    assert!(
        same.contains("Thickness") && !same.contains("Met as above"),
        "{same}"
    );
    for other in [second_wall("P1", "220 mm"), second_wall("P2", "210 mm")] {
        assert!(
            other.contains("Area in shear") && !other.contains("as above"),
            "{other}"
        );
    }
}

#[test]
fn a_long_formula_is_shown_once_in_a_submission_and_its_numbers_each_time() {
    let methods = "methods: [{id: own, options: {k: {default: 2}}, steps: \
        [{let: x, is: k * l_w + 1.37 * t_w + h_w / 7 + l_w / 11 + t_w / 13 + h_w / 17 + 0.19 * l_w + 0.23 * t_w, about: Reach}]}]";
    let run = "run: [own, {use: own, label: again, options: {k: 3}}]";
    let brief = report(methods, run, "submission");
    assert_eq!(brief.matches("formula as in").count(), 1, "{brief}");
    assert!(after(&brief, "formula as in").contains("3.2.1"), "{brief}");
    assert_eq!(brief.matches("1.37").count(), 3, "{brief}");
    for template in ["audit", "appendix"] {
        assert!(!report(methods, run, template).contains("formula as in"));
    }
}

#[test]
fn a_heading_with_nothing_new_opens_its_citation() {
    let methods = "methods: [{id: own, options: {k: {default: 2}}, steps: [\
        {heading: Section}, {let: A_v, is: l_w * t_w}, {let: is_long, is: l_w > 1 m}, \
        {heading: Reach}, {let: x, is: k * l_w}]}]";
    let run = "run: [own, {use: own, label: again, options: {k: 3}}]";
    let text = report(methods, run, "submission");
    let cited = after(&text, "Section. As worked above");
    assert!(cited.contains("(3.2.1, 3.2.2). Reach 3.3.1"), "{cited}");
    assert!(!cited.contains("long"), "{cited}");
}

const FOUR_LOADS: &str = "\
wallbook: 1
methods:
  - id: own
    results: [V_cap]
    steps:
      - {let: V_cap, is: 987 kN}
      - {check: V_u <= V_cap, about: Shear}
walls:
  - id: W
    length: 4 m
    thickness: 300 mm
    loads:
      - {id: A, shear: 100 kN}
      - {id: B, shear: 200 kN}
      - {id: C, shear: 300 kN}
      - {id: D, shear: LAST}
    run: [own]
";

#[test]
fn a_table_of_loads_that_all_pass_states_once_what_they_share() {
    let text = text_of(&FOUR_LOADS.replace("LAST", "400 kN"), "submission");
    let table = after(&text, "Every load");
    let table = &table[..table.find("Coverage").unwrap_or(table.len())];
    assert!(
        table.contains("All pass") && !table.contains("PASS"),
        "{table}"
    );
    assert_eq!(table.matches("987").count(), 1, "{table}");
    for utilisation in ["0.10", "0.20", "0.30", "0.41"] {
        assert!(table.contains(utilisation), "{table}");
    }

    let text = text_of(&FOUR_LOADS.replace("LAST", "1000 kN"), "submission");
    let table = after(&text, "Every load");
    assert!(
        table.contains("FAIL") && !table.contains("All pass"),
        "{table}"
    );
}

#[test]
fn a_core_states_its_forces_inputs_and_notes_once() {
    let folder = Folder::new();
    let workbook = project("workbooks/codes/aci318-19-core.yaml");
    folder.run(&["build", workbook.to_str().unwrap()]).exits(0);
    let text = pdf::text(&folder.path("output/aci318-19-core.pdf"));
    assert!(text.contains("with its forces as above"));
    let note = "The drift is the design displacement at the top of the core";
    assert_eq!(text.matches(note).count(), 1);
    let legs = after(&text, "Each leg as a straight wall");
    let legs = &legs[..legs.find("Properties of leg").unwrap()];
    assert!(legs.contains("Boundary bars: number"), "{legs}");
    assert!(!legs.contains("Horizontal bars: spacing"), "{legs}");
}

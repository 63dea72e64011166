//! A suite picks the methods that suit a wall, hands its options down, and runs each once.

use serde_json::{Value, json};

use crate::support::Folder;

const METHODS: &str = "
  - id: bend
    options:
      special: {default: false, describes_wall: true}
      edition: {default: SI, choices: [SI, US], describes_wall: true}
      factor: 1
    steps: &shared
      - {let: area, is: l_w * t_w, about: Area of the web}
      - {let: strength, is: factor * area * 1 MPa, about: Strength of the web}
      - {let: demand, is: abs(V_u), about: Size of the shear}
      - {let: share, is: demand / strength, about: Share that is used}
      - {check: share <= 1, id: strength, about: Strength}
  - {id: twin, options: {factor: 1}, steps: *shared}
  - id: squash
    options: {special: {default: false, describes_wall: true}}
    steps: [{check: N_u <= 1 MN, id: crushing, about: Crushing}]
  - {id: whole, cores: whole, steps: [{check: A_g > 0, id: area, about: Area}]}
  - {id: legs, cores: legs, steps: [{check: t_w >= 100 mm, id: thickness, about: Thickness}]}
  - id: office
    kind: suite
    title: Office rules
    options:
      edition: {default: from_units, choices: [SI, US]}
    steps: [{let: is_squashed, is: N_u > 500 kN or V_u > 1 MN, about: Whether the load is heavy}]
    run:
      - {use: bend, when: not is_core}
      - {use: squash, when: not is_core and is_squashed}
      - {use: whole, when: is_core}
      - {use: legs, when: is_core}";

const STRAIGHT: &str = "length: 2 m, thickness: 200 mm";
const LIGHT: &str = "loads: [{id: A, axial: 100 kN, shear: 100 kN}]";

/// `more` holds further methods, and then any further keys of the workbook.
fn workbook(more: &str, wall: &str) -> Folder {
    let text = format!("wallbook: 1\nmethods:{METHODS}\n{more}\nwalls: [{{id: W, {wall}}}]");
    Folder::with("w.yaml", text)
}

fn light_wall(more: &str, keys: &str) -> Folder {
    workbook(more, &format!("{STRAIGHT}, {LIGHT}, {keys}"))
}

fn check(folder: &Folder) -> Value {
    let ran = folder.run(&["check", "w.yaml", "--json"]);
    assert!(!ran.stdout.is_empty(), "{}", ran.stderr);
    ran.json()
}

fn results(folder: &Folder) -> Vec<Value> {
    let json = check(folder);
    json["walls"][0]["results"].as_array().unwrap().clone()
}

/// Each method once, however many loads it has.
fn methods(folder: &Folder) -> Vec<String> {
    let mut ids: Vec<String> = Vec::new();
    for result in results(folder) {
        ids.push(result["method"].as_str().unwrap().into());
    }
    ids.dedup();
    ids
}

/// Stated or not.
fn option(result: &Value, name: &str) -> Value {
    let stated = result["options"].get(name);
    stated.unwrap_or(&result["defaults"][name]).clone()
}

#[test]
fn a_method_runs_unless_every_factored_load_rules_it_out() {
    for (second, is_run) in [
        ("axial: 500 kN, shear: 1 kN", false),
        ("axial: 501 kN, shear: 1 kN", true),
        ("axial: 501 kN, kind: service", false),
        // With no shear the condition has no value.
        ("axial: 1 kN", true),
    ] {
        let loads = format!("[{{id: A, axial: 0 kN, shear: 1 kN}}, {{id: B, {second}}}]");
        let folder = workbook("", &format!("{STRAIGHT}, loads: {loads}, run: [office]"));
        let expected = if is_run {
            &["bend", "squash"][..]
        } else {
            &["bend"]
        };
        assert_eq!(methods(&folder), expected, "{second}");
    }
}

#[test]
fn a_core_gets_the_methods_for_cores() {
    let legs = "vertical: {ratio: 0.5 %, fy: 420 MPa}, concrete: {fc: 30 MPa},
      legs: [{id: a, from: [0 m, 0 m], to: [2 m, 0 m], thickness: 200 mm},
      {id: b, from: [0 m, 0 m], to: [0 m, 2 m], thickness: 200 mm}]";
    let found = results(&workbook("", &format!("{legs}, {LIGHT}, run: [office]")));
    let names: Vec<_> = found
        .iter()
        .map(|one| json!([one["method"], one["leg"], one["suite"]]))
        .collect();
    let expected = json!([
        ["whole", null, "office"],
        ["legs", "a", "office"],
        ["legs", "b", "office"]
    ]);
    assert_eq!(json!(names), expected);
}

#[test]
fn the_edition_follows_the_units_unless_told_and_only_under_a_suite() {
    for (units, keys, edition) in [
        ("SI", "run: [office]", "SI"),
        ("US", "run: [office]", "US"),
        ("US", "run: [bend]", "SI"),
        ("US", "run: [bend, office]", "US"),
        ("US", "run: [{use: office, options: {edition: SI}}]", "SI"),
        ("US", "options: {edition: SI}, run: [office]", "SI"),
        (
            "US",
            "run: [office, {use: bend, options: {edition: SI}}]",
            "SI",
        ),
    ] {
        let found = results(&light_wall(&format!("units: {units}"), keys));
        assert_eq!(found.len(), 1, "{keys}");
        assert_eq!(option(&found[0], "edition"), edition, "{units}, {keys}");
    }
}

#[test]
fn options_pass_down_through_suites_and_a_suite_may_fix_one() {
    let outer = "  - {id: outer, kind: suite, run: [office, {use: twin, options: {factor: 3}}]}";
    let found = results(&light_wall(
        outer,
        "run: [{use: outer, options: {factor: 2}}]",
    ));
    let strengths: Vec<_> = found
        .iter()
        .map(|one| &one["values"]["strength"]["value"])
        .collect();
    assert_eq!(json!(strengths), json!([800_000.0, 1_200_000.0]));
    assert!(found.iter().all(|one| one["suite"] == "outer"));
}

#[test]
fn what_a_suites_entry_says_of_the_wall_holds_for_its_other_methods() {
    let found = results(&light_wall(
        "",
        "run: [{use: office, options: {special: true}}, squash]",
    ));
    assert!(found.iter().all(|one| option(one, "special") == true));
    let other = "  - {id: other, kind: suite, run: [bend]}";
    for keys in [
        "run: [{use: other, options: {special: true}}, squash]",
        "run: [other, {use: squash, options: {special: true}}]",
    ] {
        let found = results(&light_wall(other, keys));
        assert_eq!(found.len(), 2);
        assert!(
            found.iter().all(|one| option(one, "special") == true),
            "{keys}"
        );
    }
}

#[test]
fn an_option_of_a_method_that_is_not_picked_is_not_idle() {
    let other = "  - {id: other, kind: suite, run: [twin, {use: squash, when: is_core}]}";
    let folder = light_wall(other, "options: {special: true}, run: [other]");
    assert_eq!(methods(&folder), ["twin"]);
}

#[test]
fn a_method_that_is_listed_too_runs_once_with_the_values_given_there() {
    let listed = "{use: bend, given: {strength: 50 kN}}";
    for run in [
        format!("[office, {listed}]"),
        format!("[{listed}, office, office]"),
    ] {
        let found = results(&light_wall("", &format!("run: {run}")));
        assert_eq!(found.len(), 1, "{run}");
        assert_eq!(found[0]["suite"], "office");
        assert_eq!(found[0]["status"], "fail");
    }
}

#[test]
fn a_listed_method_does_not_stand_in_for_the_suites_if_an_option_differs() {
    let run = "run: [{use: office, options: {factor: 0.1}}, {use: bend, options: {factor: 2}}]";
    let found = results(&light_wall("", run));
    let states: Vec<_> = found
        .iter()
        .map(|one| json!([one["suite"], one["status"]]))
        .collect();
    assert_eq!(json!(states), json!([["office", "fail"], [null, "pass"]]));
}

#[test]
fn two_suites_share_a_method_only_if_its_options_are_the_same() {
    for (factor, count) in [(1, 1), (2, 2)] {
        let other = format!(
            "  - {{id: other, kind: suite, run: [{{use: bend, options: {{factor: {factor}}}}}]}}"
        );
        assert_eq!(
            results(&light_wall(&other, "run: [office, other]")).len(),
            count
        );
    }
}

#[test]
fn a_labelled_suite_is_a_variant() {
    let run = "run: [office, {use: office, label: Special, options: {special: true}}]";
    let found = results(&light_wall("", run));
    let variants: Vec<_> = found
        .iter()
        .map(|one| json!([one["label"], option(one, "special")]))
        .collect();
    assert_eq!(json!(variants), json!([[null, false], ["Special", true]]));
}

#[test]
fn given_and_expected_values_go_to_the_method_that_they_name() {
    let both = "  - {id: both, kind: suite, run: [bend, twin]}";
    let run = "run: [{use: both, given: {strength: {value: 200 kN, method: twin}},
      expect: {share: [{value: 0.25, method: bend}, {value: 0.5, method: twin}]}}]";
    for result in results(&light_wall(both, run)) {
        assert_eq!(result["expected"].as_array().unwrap().len(), 1);
        assert_eq!(result["expected"][0]["agrees"], true, "{result}");
    }
}

#[test]
fn a_value_given_for_a_method_that_is_not_picked_is_warned_of() {
    let other = "  - {id: other, kind: suite, run: [bend, {use: twin, when: is_core}]}";
    let run = "run: [{use: other, given: {strength: {value: 1 kN, method: twin}}}]";
    let json = check(&light_wall(other, run));
    assert_eq!(json["warnings"][0]["id"], "unused-given");
}

#[test]
fn a_method_that_lacks_an_input_or_an_option_is_incomplete_and_no_error() {
    for (method, cause) in [
        ("steps: [{check: f_c > 1 MPa}]", "concrete.fc"),
        (
            "steps: [{let: unread, is: 2 * f_c}, {check: l_w > 1 m}]",
            "concrete.fc",
        ),
        (
            "options: {k: {required: true}}, steps: [{check: k > 1}]",
            "option k",
        ),
    ] {
        let more =
            format!("  - {{id: needy, {method}}}\n  - {{id: other, kind: suite, run: [needy]}}");
        let found = results(&light_wall(&more, "run: [other]"));
        assert_eq!(found[0]["status"], "incomplete", "{method}");
        assert!(
            found[0]["notes"][0].as_str().unwrap().contains(cause),
            "{}",
            found[0]
        );
        light_wall(&more, "run: [needy]")
            .run(&["check", "w.yaml"])
            .exits(2);
    }
}

#[test]
fn the_critical_section_runs_a_method_as_its_own_suite_does() {
    let text = "wallbook: 1
methods:
  - id: base
    steps:
      - {let: strength, is: 100 kN}
      - {let: at_base, greatest: strength, at: critical-section}
      - {check: at_base > 0}
  - {id: office, kind: suite, run: [base]}
defaults: {length: 2 m, thickness: 200 mm, pier: P, critical_storey: L1, loads: [{id: A, shear: 1 kN}]}
walls:
  - {id: upper, storeys: [L2], run: [office]}
  - {id: lower, storeys: [L1], run: [{use: office, given: {strength: {value: 101 kN, method: base}}}]}";
    let found = results(&Folder::with("w.yaml", text));
    assert_eq!(found[0]["values"]["at_base"]["value"], 101_000.0);
}

#[test]
fn a_built_in_suite_never_runs_an_own_method_of_the_same_id() {
    let own = "  - {id: aci318-19-shear, steps: [{check: l_w > 0}]}";
    let found = results(&light_wall(own, "run: [aci318-19, aci318-19-shear]"));
    let shear = found
        .iter()
        .filter(|one| one["method"] == "aci318-19-shear");
    let marks: Vec<_> = shear
        .map(|one| json!([one["suite"], one["own"], one["status"]]))
        .collect();
    assert_eq!(
        json!(marks),
        json!([["aci318-19", null, "incomplete"], [null, true, "pass"]])
    );
}

#[test]
fn an_own_suite_is_flagged_and_one_under_a_built_in_id_fails_a_strict_verify() {
    let own = "  - {id: aci318-19, kind: suite, run: [bend]}";
    let folder = light_wall(own, "run: [aci318-19]");
    assert_eq!(results(&folder)[0]["own_suite"], true);
    folder.run(&["build", "w.yaml", "--out", "."]);
    let said = folder.run(&["verify", "w.pdf"]).exits(0).stdout;
    assert!(
        said.contains("own suite, NOT wallbook’s built-in suite"),
        "{said}"
    );
    folder.run(&["verify", "w.pdf", "--strict"]).exits(1);
}

#[test]
fn explain_follows_a_suites_own_steps_and_takes_a_suite_for_a_method() {
    let folder = light_wall("", "run: [office]");
    let explain = |symbol| {
        let arguments = [
            "explain", "w.yaml", "W", symbol, "--method", "office", "--json",
        ];
        folder.run(&arguments).exits(0).json()
    };
    assert_eq!(explain("is_squashed")["method"], "office");
    assert_eq!(explain("share")["method"], "bend");
}

#[test]
fn diff_tells_a_change_to_a_suite_that_changes_no_result() {
    let folder = light_wall("", "run: [office]");
    folder.write(
        "new.yaml",
        folder.text("w.yaml").replace("500 kN", "600 kN"),
    );
    let said = folder.run(&["diff", "w.yaml", "new.yaml"]).exits(1).stdout;
    assert!(said.contains("office"), "{said}");
}

#[test]
fn methods_lists_and_describes_the_suites() {
    let listed = Folder::new().run(&["methods"]).exits(0).stdout;
    assert!(
        listed
            .lines()
            .any(|line| line.split_whitespace().take(2).eq(["aci318-19", "Suite"]))
    );
    let described = Folder::new().run(&["methods", "aci318-19"]).exits(0).stdout;
    for words in [
        "aci318-19-biaxial",
        "as the workbook’s units",
        "storeys_above",
        "torsion",
    ] {
        assert!(described.contains(words), "{words}");
    }
}

fn typst_source(folder: &Folder) -> String {
    folder.run(&["build", "w.yaml", "--out", ".", "--typst"]);
    folder.text("w/main.typ")
}

#[test]
fn a_step_is_cited_only_where_its_numbers_are_the_same() {
    // Both loads have a shear of one size, so that only their names differ.
    let loads =
        "loads: [{id: A, shear: 100 kN, kind: seismic}, {id: B, shear: 100 kN, kind: strength}]";
    let other_load = "  - {id: other, loads: strength, options: {factor: 1}, steps: *shared}";
    for (second, areas, shares) in [
        ("twin", 1, 1),
        ("other", 1, 1),
        ("{use: twin, options: {factor: 2}}", 1, 2),
        ("{use: twin, given: {share: 0.25}}", 1, 2),
    ] {
        let wall = format!("{STRAIGHT}, {loads}, run: [bend, {second}]");
        let source = typst_source(&workbook(other_load, &wall));
        let count = |about: &str| source.matches(about).count();
        assert_eq!(count("Area of the web"), areas, "{second}");
        assert_eq!(count("Share that is used"), shares, "{second}");
    }
}

#[test]
fn the_page_says_why_a_method_is_not_run() {
    let source = typst_source(&light_wall("", "run: [office]"));
    for words in [
        "Choice of methods, Office rules (own suite)",
        "Whether the load is heavy",
        "Not run",
    ] {
        assert!(source.contains(words), "{words}");
    }
}

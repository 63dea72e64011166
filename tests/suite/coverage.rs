//! Under a suite, a wall passes only when nothing is left unchecked, and every output says why.

use serde_json::Value;

use crate::pdf;
use crate::support::Folder;

/// Small methods whose limits can be read off, and an office's suites of them.
const METHODS: &str = "
methods:
  - id: strength
    not_covered: Impact.
    options: {capacity: {default: 500 kN}}
    steps:
      - {applies: t_w >= 150 mm, about: Least thickness}
      - {check: abs(N_u) <= 9000 kN, id: axial, about: Axial load}
      - {check: abs(V_u) <= capacity, id: shear, about: Shear strength}
      - {check: abs(M_u) <= 2000 kN*m, id: flexure, about: Bending, when: V_u != 0}
  - id: bars
    optional: [s_h, s_v]
    steps:
      - {check: s_h <= 300 mm, id: across, about: Horizontal spacing}
      - {check: s_v <= 300 mm, id: up, about: Vertical spacing}
  - id: twist
    steps: [{check: abs(T_u) <= 80 kN*m, about: Twist}]
  - id: twist-bars
    steps: [{check: abs(T_u) / (20000 kN*m) <= rho_h, for: detailing, about: Least bars for twist}]
  - id: spoils
    steps:
      - {let: span, is: abs(M_u_minor / V_u)}
      - {check: abs(V_u) / (1 + abs(T_u) / (1 kN*m)) <= 500 kN + abs(V_u_minor), when: span > 0 mm}
      - {check: abs(M_u_minor) <= 900 kN*m, rated: false}
  - id: office
    kind: suite
    title: Office rules
    run: [strength, bars]
    topics:
      - {topic: shear, about: Shear, ref: R1, demand: shear, checks: [strength/shear]}
      - {topic: flexure, about: Flexure, ref: R2, demand: moment, checks: [strength/flexure]}
      - {topic: spacing, about: Spacing, ref: R3, checks: [bars/across]}
      - {topic: pitch, about: Pitch, ref: R4, checks: [bars/up]}
      - topic: torsion
        about: Torsion
        ref: R5
        demand: torsion
        checks: [strength/shear]
        not_needed: [{when: abs(T_u) <= 10 kN*m, why: It is below the threshold.}]
      - {topic: anchorage, about: Anchorage, ref: R6, outside_scope: The footing is not described.}
  - id: stricter
    kind: suite
    title: Stricter rules
    run: [{use: strength, label: tight, options: {capacity: 250 kN}}]
    topics:
      - {topic: shear, ref: S1, demand: shear, checks: [strength/shear]}
      - {topic: torsion, ref: S2, demand: torsion, not_needed: [{when: abs(T_u) <= 5 kN*m, why: It is slight.}]}
  - id: legs
    kind: suite
    run: [aci318-19-biaxial, aci318-19-shear]
    topics:
      - {topic: shear, demand: shear, checks: [aci318-19-shear/shear-strength]}
      - {topic: minor-shear, demand: minor_shear, checks: [aci318-19-shear/shear-strength]}
      - {topic: torsion, demand: torsion, checks: [aci318-19-shear/shear-strength]}
defaults:
  length: 3000 mm
  thickness: 200 mm
  height: 3000 mm
  concrete: {fc: 30 MPa}
  vertical: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
  loads: [{id: E, axial: 500 kN, shear: 200 kN, moment: 600 kN*m}]
  run: [office]
";

const FORCES: &str = "axial: 500 kN, shear: 200 kN, moment: 600 kN*m";
const NO_SPACING: &str = "horizontal: {ratio: 0.5 %}";
const ELL: &str =
    "legs: [{id: a, from: [3 m, 0 m], to: [0 m, 0 m]}, {id: b, from: [0 m, 0 m], to: [0 m, 3 m]}]";
const IN_LINE: &str = "legs: [{id: a, from: [0 m, 0 m], to: [2 m, 0 m]}, \
                       {id: b, from: [2 m, 0 m], to: [4 m, 0 m], thickness: 300 mm}]";
const BOX: &str = "legs: [{id: a, from: [0 m, 0 m], to: [3 m, 0 m]}, {id: b, from: [3 m, 0 m], to: [3 m, 3 m]}, \
                   {id: c, from: [3 m, 3 m], to: [0 m, 3 m]}, {id: d, from: [0 m, 3 m], to: [0 m, 0 m]}]";

/// A workbook with a wall W1, W2 … for each text of keys.
fn workbook(walls: &[&str]) -> String {
    let mut text = format!("wallbook: 1{METHODS}walls:\n");
    for (number, keys) in (1..).zip(walls) {
        text += &format!("  - {{id: W{number}, {keys}}}\n");
    }
    text
}

fn loaded_with(more: &str) -> String {
    format!("loads: [{{id: E, {FORCES}, {more}}}]")
}

/// The JSON of a workbook of one wall.
struct Checked(Value);

#[track_caller]
fn checked(keys: &str) -> Checked {
    let ran = Folder::with("a.yaml", workbook(&[keys])).run(&["check", "a.yaml", "--json"]);
    let json = ran.json();
    let is_settled = json["status"] == "pass" || json["status"] == "calculated";
    ran.exits(i32::from(!is_settled));
    Checked(json)
}

impl Checked {
    fn topics(&self) -> &[Value] {
        self.0["walls"][0]["coverage"].as_array().unwrap()
    }

    #[track_caller]
    fn topic(&self, id: &str) -> &Value {
        let found = self.topics().iter().find(|one| one["topic"] == id);
        found.unwrap_or_else(|| panic!("no `{id}` in {:#?}", self.topics()))
    }

    #[track_caller]
    fn is(self, status: &str) -> Self {
        assert_eq!(self.0["walls"][0]["status"], status, "{:#?}", self.topics());
        self
    }

    #[track_caller]
    fn has(self, id: &str, state: &str, words: &str) -> Self {
        let topic = self.topic(id);
        assert_eq!(topic["state"], state, "{topic}");
        assert!(topic["why"].as_str().unwrap().contains(words), "{topic}");
        self
    }

    #[track_caller]
    fn warns(self, id: &str, words: &str) -> Self {
        let warnings = &self.0["warnings"];
        assert_eq!(warnings.as_array().unwrap().len(), 1, "{warnings}");
        assert_eq!(warnings[0]["id"], id);
        assert!(
            warnings[0]["text"].as_str().unwrap().contains(words),
            "{warnings}"
        );
        self
    }
}

#[test]
fn a_wall_passes_with_each_topic_accounted_for() {
    let wall = checked("")
        .is("pass")
        .has("shear", "checked", "Shear strength: holds, at 0.40.")
        .has("torsion", "not-needed", "No factored load has a torsion.")
        .has("anchorage", "outside-scope", "The footing")
        .has("axial", "checked", "Axial load");
    assert_eq!(wall.topic("shear")["ref"], "R1");
    checked("loads: [{axial: 0 kN, shear: 501 kN, moment: 1 kN*m}]")
        .is("fail")
        .has("shear", "checked", "Shear strength: fails, at 1.0");
}

#[test]
fn torsion_needs_no_check_only_below_the_threshold_under_every_factored_load() {
    checked(&loaded_with("torsion: -10 kN*m")).is("pass").has(
        "torsion",
        "not-needed",
        "below the threshold",
    );
    let second = |more: &str| {
        format!(
            "loads: [{{{FORCES}, torsion: 1 kN*m}}, {{id: F, {FORCES}, torsion: -10.1 kN*m{more}}}]"
        )
    };
    checked(&second(""))
        .is("incomplete")
        .has("torsion", "not-checked", "which no check reads");
    checked(&second(", kind: service")).is("pass");
}

#[test]
fn a_force_that_the_suite_forgets_is_not_checked() {
    for (force, topic) in [
        ("minor_moment: 1 kN*m", "minor-flexure"),
        ("minor_shear: -1 kN", "minor-shear"),
    ] {
        checked(&loaded_with(force)).is("incomplete").has(
            topic,
            "not-checked",
            "Load E has a minor",
        );
    }
    checked(&loaded_with("minor_moment: 0 kN*m, minor_shear: 0 kN")).is("pass");
}

#[test]
fn a_force_is_read_only_as_the_demand_of_a_check_with_a_utilisation() {
    let loads = loaded_with("minor_moment: 5 kN*m, minor_shear: 5 kN, torsion: 50 kN*m");
    checked(&format!("{loads}, run: [office, spoils]"))
        .is("incomplete")
        .has("minor-flexure", "not-checked", "")
        .has("minor-shear", "not-checked", "")
        .has("torsion", "not-checked", "");
}

#[test]
fn a_method_listed_beside_the_suite_can_read_a_force() {
    let with = |torsion| format!("{}, run: [office, twist]", loaded_with(torsion));
    checked(&with("torsion: 50 kN*m"))
        .is("pass")
        .has("torsion", "checked", "Twist: holds");
    checked(&with("torsion: 81 kN*m")).is("fail");
}

#[test]
fn a_check_that_one_load_skips_leaves_its_force_unread() {
    checked(&format!(
        "loads: [{{{FORCES}}}, {{id: pure, axial: 0 kN, shear: 0 kN, moment: 9000 kN*m}}]"
    ))
    .is("incomplete")
    .has("flexure", "not-checked", "Load pure has a moment");
    checked("loads: [{axial: 0 kN, shear: 0 kN, moment: 0 kN*m}]")
        .is("incomplete")
        .has("flexure", "not-checked", "None of its checks");
}

#[test]
fn a_check_that_lacks_an_input_leaves_only_its_own_topic_unchecked() {
    checked(NO_SPACING)
        .is("incomplete")
        .has("spacing", "not-checked", "Horizontal spacing: not done")
        .has("pitch", "checked", "");
}

#[test]
fn a_wall_out_of_range_is_not_checked_and_stays_out_of_range() {
    for waiver in [
        "",
        ", waive: {shear: Checked by hand, flexure: Checked by hand}",
    ] {
        checked(&format!("thickness: 149 mm{waiver}"))
            .is("out-of-range")
            .has("shear", "not-checked", "Least thickness")
            .has("spacing", "checked", "");
    }
}

#[test]
fn nothing_is_checked_or_waived_without_a_factored_load() {
    for loads in [
        "[]".into(),
        "[{id: E}]".into(),
        format!("[{{kind: service, {FORCES}}}]"),
    ] {
        let wall =
            checked(&format!("loads: {loads}, waive: {{shear: No shear here}}")).is("incomplete");
        for topic in wall.topics() {
            let is_outside = topic["topic"] == "anchorage";
            assert!(is_outside || topic["state"] == "not-checked", "{topic}");
        }
    }
}

#[test]
fn a_waiver_stands_in_for_its_own_topic_and_is_warned_of() {
    let loads = loaded_with("torsion: 50 kN*m");
    checked(&format!("{loads}, waive: {{torsion: Compatibility only}}"))
        .is("pass")
        .has("torsion", "waived", "Compatibility only")
        .warns("topic-waived", "wall W1: “Compatibility only”");
    checked(&format!("{loads}, waive: {{cover: Indoors}}"))
        .is("incomplete")
        .warns("unused-waiver", "Remove the waiver");
}

#[test]
fn a_waiver_lifts_an_undone_check_but_no_other_and_no_failure() {
    let waiver = "waive: {spacing: On the drawings}";
    checked(&format!("{NO_SPACING}, {waiver}")).is("pass").has(
        "spacing",
        "waived",
        "On the drawings",
    );
    checked(&format!(
        "{NO_SPACING}, vertical: {{ratio: 0.5 %}}, {waiver}"
    ))
    .is("incomplete")
    .has("pitch", "not-checked", "");
    checked(&format!(
        "{NO_SPACING}, vertical: {{spacing: 301 mm}}, {waiver}"
    ))
    .is("fail");
    checked(&format!("horizontal: {{spacing: 301 mm}}, {waiver}"))
        .is("fail")
        .has("spacing", "checked", "fails")
        .warns("unused-waiver", "no waiver lifts a failure");
    // The shear check is among torsion's too, but shear still needs it.
    checked("loads: [{axial: 1 kN, moment: 1 kN*m}], waive: {torsion: None to speak of, flexure: By hand}")
        .is("incomplete")
        .has("shear", "not-checked", "not done");
}

#[test]
fn a_fault_in_a_check_that_no_topic_names_has_a_row() {
    checked("loads: [{axial: 9001 kN, shear: 1 kN, moment: 1 kN*m}]")
        .is("fail")
        .has("other-checks", "checked", "Axial load: fails");
    checked("run: [stricter, bars], vertical: {ratio: 0.5 %}, waive: {other-checks: By hand}")
        .is("incomplete")
        .has("other-checks", "not-checked", "Vertical spacing: not done");
    assert!(
        checked("")
            .topics()
            .iter()
            .all(|one| one["topic"] != "other-checks")
    );
}

#[test]
fn aci_is_passed_only_with_its_slenderness_and_torsion_checked_or_waived() {
    let wall = |keys: &str| {
        let loads = loaded_with("minor_moment: 9 kN*m, minor_shear: 9 kN, torsion: 300 kN*m");
        checked(&format!("{loads}, run: [aci318-19], {keys}"))
    };
    wall("clear_height: 2.8 m").is("incomplete").has(
        "torsion",
        "not-checked",
        "above the threshold",
    );
    wall("clear_height: 2.8 m, waive: {torsion: By hand}").is("pass");
    wall("waive: {torsion: By hand, slenderness: By hand}")
        .is("incomplete")
        .has("minor-flexure", "not-checked", "clear_height");
    wall("waive: {torsion: By hand, slenderness: By hand, minor-flexure: By hand}").is("pass");
}

#[test]
fn without_a_suite_coverage_and_waivers_change_no_status() {
    let loads = loaded_with("torsion: 50 kN*m, minor_moment: 1 kN*m");
    checked(&format!("{loads}, run: [aci318-19-shear]"))
        .is("pass")
        .has("axial", "not-checked", "")
        .has("shear", "checked", "")
        .has("flexure", "not-checked", "")
        .has("torsion", "not-checked", "")
        .has("other-provisions", "not-checked", "no suite");
    // Its bound on the minor moment is no check of it.
    checked(&format!("{loads}, run: [aci318-19-flexure]"))
        .is("pass")
        .has("flexure", "checked", "")
        .has("minor-flexure", "not-checked", "");
    checked(&format!(
        "{NO_SPACING}, run: [bars], waive: {{spacing: On the drawings}}"
    ))
    .is("incomplete")
    .warns("unused-waiver", "no suite");
    assert!(checked("run: [flexure]").topics().is_empty());
}

#[test]
fn a_detailing_check_does_not_answer_for_a_force() {
    // The least web steel grows with the shear.
    checked("run: [aci318-19-detailing]").has("shear", "not-checked", "a shear");
    checked("run: [aci318-19-detailing, aci318-19-shear]").has(
        "shear",
        "checked",
        "Shear strength",
    );
    let twisted = loaded_with("torsion: 50 kN*m");
    checked(&format!("{twisted}, run: [office, twist-bars]"))
        .is("incomplete")
        .has("torsion", "not-checked", "a torsion");
}

#[test]
fn two_suites_give_one_row_for_a_topic_with_the_worse_state() {
    let both = |more: &str| checked(&format!("{}, run: [office, stricter]", loaded_with(more)));
    let wall =
        both("torsion: 4 kN*m")
            .is("pass")
            .has("torsion", "not-needed", "threshold. It is slight.");
    assert_eq!(wall.topic("shear")["ref"], "R1; S1");
    let shear_rows = wall.topics().iter().filter(|one| one["topic"] == "shear");
    assert_eq!(shear_rows.count(), 1);
    both("torsion: 6 kN*m")
        .is("incomplete")
        .has("torsion", "not-checked", "");
}

#[test]
fn the_legs_of_a_core_answer_for_its_shears_and_torsion() {
    let core = |legs: &str, more: &str, waive: &str| {
        checked(&format!(
            "{legs}, {}, run: [legs], waive: {{{waive}}}",
            loaded_with(more)
        ))
    };
    core(
        BOX,
        "minor_shear: 100 kN, minor_moment: 90 kN*m, torsion: 400 kN*m",
        "",
    )
    .is("pass")
    .has("minor-shear", "checked", "in leg")
    .has("minor-flexure", "checked", "")
    .has("torsion", "checked", "in leg");
    // 200 kN along leg a, which lies 0.75 m from the centroid, is a torsion of 150 kN·m about it.
    core(ELL, "minor_shear: 0 kN, torsion: 150 kN*m", "")
        .is("pass")
        .has("torsion", "not-needed", "below the threshold");
    core(ELL, "torsion: 900 kN*m", "")
        .is("incomplete")
        .has("torsion", "not-checked", "");
    for torsion in [
        "minor_shear: 0 kN, torsion: 900 kN*m",
        "minor_shear: 0 kN, torsion: 0 kN*m",
    ] {
        core(ELL, torsion, "")
            .is("incomplete")
            .has("shear", "checked", "")
            .has("torsion", "not-checked", "meet at one point");
        core(ELL, torsion, "torsion: Carried by the slabs")
            .is("pass")
            .has("torsion", "waived", "");
    }
    let both = "minor_shear: 50 kN, torsion: 900 kN*m";
    core(IN_LINE, both, "minor-shear: By hand")
        .is("incomplete")
        .has("torsion", "not-checked", "");
    core(IN_LINE, both, "minor-shear: By hand, torsion: By hand").is("pass");
}

#[test]
fn waivers_come_from_defaults_and_tables_and_can_be_withdrawn() {
    let loads = loaded_with("torsion: 50 kN*m");
    let walls = [
        loads.clone(),
        format!("{loads}, waive: {{torsion: none}}"),
        format!("{loads}, waive: none"),
        loads.clone(),
        loads.clone(),
    ];
    let text = workbook(&walls.each_ref().map(String::as_str)).replace(
        "defaults:\n",
        "wall_tables: [w.csv]\ndefaults:\n  waive: {torsion: By default}\n",
    );
    let folder = Folder::with("a.yaml", text);
    folder.write(
        "w.csv",
        "id,Waive.Torsion\nW1,\nW4,\"See sheet 7, item 2\"\nW5,no\n",
    );
    let json = folder.run(&["check", "a.yaml", "--json"]).exits(1).json();
    let mut statuses = Vec::new();
    for wall in json["walls"].as_array().unwrap() {
        statuses.push(format!("{} {}", wall["id"], wall["status"]).replace('"', ""));
    }
    statuses.sort();
    assert_eq!(
        statuses,
        [
            "W1 pass",
            "W2 incomplete",
            "W3 incomplete",
            "W4 pass",
            "W5 incomplete"
        ]
    );
    assert!(json["warnings"].to_string().contains("See sheet 7, item 2"));
}

#[test]
fn check_and_diff_name_the_topic_in_the_way() {
    let loads = loaded_with("torsion: 50 kN*m");
    let folder = Folder::with("a.yaml", workbook(&[&loads]));
    let failing = folder
        .run(&["check", "a.yaml", "--failing"])
        .exits(1)
        .stdout;
    assert!(
        failing.contains("Load E has a torsion") && failing.contains("waive: {torsion: …}"),
        "{failing}"
    );
    folder.write(
        "b.yaml",
        workbook(&[&format!("{loads}, waive: {{torsion: By hand}}")]),
    );
    folder.run(&["check", "b.yaml"]).exits(0);
    folder.run(&["check", "b.yaml", "--strict"]).exits(1);
    let changes = folder.run(&["diff", "a.yaml", "b.yaml"]).stdout;
    for words in ["waive torsion", "By hand", "topic torsion", "not-checked"] {
        assert!(changes.contains(words), "`{words}` is not in: {changes}");
    }
}

/// The text of a report without its spaces, which lines break at.
#[track_caller]
fn printed(walls: &[&str], template: &str) -> String {
    let folder = Folder::with("a.yaml", workbook(walls));
    folder.write(
        "own.typ",
        "{% extends \"submission\" %}{% block cover %}{{ tally }}{% endblock %}",
    );
    folder
        .run(&["build", "a.yaml", "--template", template])
        .exits(0);
    assert_eq!(pdf::strays(&folder.path("output/a.pdf")), [""; 0]);
    squeezed(&pdf::text(&folder.path("output/a.pdf")))
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

#[test]
fn every_template_prints_coverage_and_says_which_walls_have_no_suite() {
    let twisted = loaded_with("torsion: 50 kN*m");
    let waived = format!("{twisted}, waive: {{torsion: \"#panic() $5 *only*\"}}");
    for template in ["submission", "audit", "appendix", "own.typ"] {
        let text = printed(&[&twisted, &waived, "run: [aci318-19-shear]"], template);
        let mut wanted = vec![
            "Only the chosen checks were made on wall W3",
            "On walls W1 and W2 the checks follow the topics of Office rules (the author’s own suite)",
            "Torsion R5 NOT CHECKED",
            "Torsion R5 WAIVED #panic() $5 *only*",
            "• Anchorage (R6)",
            "Impact.",
        ];
        match template {
            "audit" => wanted.push("Waived torsion: #panic()"),
            "submission" => wanted.push("Not checked: Torsion"),
            _ => {}
        }
        assert_eq!(text.contains("See3."), template != "appendix", "{template}");
        for words in wanted {
            assert!(
                text.contains(&squeezed(words)),
                "{template} lacks `{words}`: {text}"
            );
        }
    }
}

#[test]
fn a_built_in_method_tells_its_limits_once_and_in_no_box() {
    let chosen = "run: [aci318-19-shear]";
    let text = printed(&[chosen, chosen], "submission");
    assert!(text.contains(&squeezed("Only the chosen checks were made, so")));
    assert!(!text.contains("Notcovered"), "{text}");
    assert_eq!(text.matches("Outsidethismethod").count(), 1);
    let own = printed(&[""], "submission");
    assert!(
        !own.contains("Onlythechosen") && own.contains("NotcoveredImpact."),
        "{own}"
    );
}

//! Comparisons, overlays, sweeps, sizing and statistics, on methods simple enough to work by hand.

use serde_json::{Value, json};

use crate::pdf;
use crate::support::{Folder, project};

/// On this wall `steel` gives 0.4 % × 500 MPa × 2000 mm × 100 mm = 400 kN, and `concrete` gives
/// 0.1 × 30 MPa × 2000 mm × 100 mm = 600 kN.
const HEAD: &str = r#"
wallbook: 1
title: Studies
methods:
  - id: steel
    options: {factor: 0.75}
    strength: {nominal: V_n, design: V_d, demand: V_e}
    steps:
      - {let: V_n, is: rho_h * f_yh * l_w * t_w}
      - {let: V_d, is: factor * V_n}
      - {let: V_e, is: 1.5 * abs(V_u)}
      - {check: V_e <= V_d, about: Shear}
  - id: concrete
    kind: research
    strength: {nominal: V_n}
    steps:
      - {applies: f_c <= 40 MPa, about: Concrete strength}
      - {let: V_n, is: 0.1 * f_c * l_w * t_w + N_u / 2}
      - {backbone: Envelope, when: V_n > 0, corners: [{name: Peak, drift: 0.5 %, shear: V_n}, {name: End, drift: 1 %, shear: 0.8 * V_n}]}
  - id: drifts
    kind: research
    steps: [{let: drift_u, is: 1.5 %}]
  - id: window
    steps: [{check: "0.5 % <= rho_h <= 0.6 %", about: Steel}]
  - id: no-check
    steps: [{let: x, is: 1}]
defaults:
  length: 2000 mm
  thickness: 100 mm
  height: 4 m
  concrete: {fc: 30 MPa}
  horizontal: {ratio: 0.4 %, fy: 500 MPa}
  loads: [{id: small, shear: 100 kN}, {id: large, shear: -300 kN}]
"#;

fn results(rest: &str) -> Value {
    Folder::with("w.yaml", format!("{HEAD}{rest}"))
        .run(&["check", "--json", "w.yaml"])
        .json()
}

/// The study that is the wall's only entry of `run`.
fn study(inputs: &str, entry: &str) -> Value {
    results(&format!("walls: [{{id: W1, {inputs} run: [{entry}]}}]"))["walls"][0]["studies"][0]
        .clone()
}

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array()
        .unwrap()
        .iter()
        .map(|row| row[key].clone())
        .collect()
}

#[track_caller]
fn assert_near(found: &Value, expected: &[f64]) {
    let found: Vec<_> = found
        .as_array()
        .unwrap()
        .iter()
        .map(|value| value.as_f64().unwrap())
        .collect();
    let is_near = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-9 * b.abs();
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_near),
        "{found:?}"
    );
}

#[test]
fn a_comparison_keeps_nominal_from_design_and_sets_apart_what_is_out_of_range() {
    let study = study(
        "concrete: {fc: 50 MPa}, test: {peak_shear: 500 kN},",
        "{compare: [concrete, steel]}",
    );
    assert_eq!(
        [&study["load"], &study["demand"], &study["measured"]],
        [&json!("large"), &json!(300e3), &json!(500e3)]
    );
    let models = &study["models"];
    assert_eq!(column(models, "method"), json!(["steel", "concrete"]));
    assert_eq!(column(models, "in_range"), json!([true, false]));
    assert_eq!(column(models, "status"), json!(["fail", "out-of-range"]));
    assert_near(&column(models, "nominal"), &[400e3, 1000e3]);
    assert_eq!(column(models, "design"), json!([300e3, null]));
    assert_near(&column(models, "demand"), &[450e3, 300e3]);
}

#[test]
fn a_comparison_takes_a_named_load_and_options() {
    let study = study(
        "",
        "{compare: [steel, {use: steel, label: low, options: {factor: 0.5}}], load: small}",
    );
    assert_near(&column(&study["models"], "utilisation"), &[0.5, 0.75]);
}

#[test]
fn no_study_changes_the_wall_or_its_status() {
    let studies = "{compare: steel}, {size: rho_h, values: [1 %], methods: steel}, \
                   {sweep: f_c, values: [50 MPa], methods: concrete, plot: V_n}";
    let [alone, studied] = [String::new(), format!("{studies},")].map(|first| {
        results(&format!("walls: [{{id: W1, run: [{first} concrete]}}]"))["walls"][0].clone()
    });
    assert_eq!(studied["studies"].as_array().unwrap().len(), 3);
    assert_eq!(
        (&studied["status"], &studied["results"]),
        (&json!("calculated"), &alone["results"])
    );
}

#[test]
fn an_overlay_has_each_backbone_or_else_the_ultimate_drift() {
    let curves = &study("", "{overlay: [concrete, drifts]}")["curves"];
    assert_eq!(
        column(curves, "backbone"),
        json!([[[0.0, 0.0], [0.005, 600e3], [0.01, 480e3]], null])
    );
    assert_eq!(column(curves, "drift_u"), json!([null, 0.015]));
}

#[test]
fn a_sweep_gives_a_curve_for_each_result_and_member_of_its_family() {
    let entry = "{sweep: concrete.fc, from: 20 MPa, to: 50 MPa, step: 10 MPa, methods: concrete, \
                 family: {sweep: axial_ratio, values: [0.2, 0]}, plot: [V_n, V_n / (l_w * t_w * f_c)]}";
    let curves = &study("loads: [{axial: 999 kN}],", entry)["curves"];
    assert_eq!(column(curves, "family"), json!([0.0, 0.2, 0.0, 0.2]));
    assert_eq!(column(curves, "unit"), json!(["N", "N", "", ""]));
    assert_near(
        &column(&curves[0]["points"], "x"),
        &[20.0, 30.0, 40.0, 50.0],
    );
    assert_near(
        &column(&curves[0]["points"], "y"),
        &[400e3, 600e3, 800e3, 1000e3],
    );
    assert_near(&column(&curves[3]["points"], "y"), &[0.2; 4]);
    assert_eq!(
        column(&curves[0]["points"], "in_range"),
        json!([true, true, true, false])
    );
}

#[test]
fn a_sweep_replaces_a_layout_by_a_ratio_and_skips_a_method_that_lacks_the_result() {
    let entry =
        "{sweep: rho_h, from: 0.2 %, to: 0.006, points: 3, methods: [concrete, steel], plot: V_d}";
    let curves = &study(
        "horizontal: {diameter: 12 mm, spacing: 90 mm, layers: 2},",
        entry,
    )["curves"];
    assert_eq!(column(curves, "method"), json!(["steel"]));
    assert_near(&column(&curves[0]["points"], "y"), &[150e3, 300e3, 450e3]);
}

#[test]
fn a_sweep_agrees_with_the_wall_run_alone_and_has_a_gap_where_the_section_fails() {
    let steel = "vertical: {ratio: 1 %, fy: 500 MPa},";
    let swept = study(
        steel,
        "{sweep: axial, values: [1000 kN, 9000 kN], methods: flexure, plot: M_n}",
    );
    let alone = results(&format!(
        "walls: [{{id: W1, {steel} loads: [{{axial: 1000 kN}}], run: [flexure]}}]"
    ));
    let moment = &alone["walls"][0]["results"][0]["values"]["M_n"]["value"];
    assert!(moment.is_number());
    assert_eq!(
        column(&swept["curves"][0]["points"], "y"),
        json!([moment, null])
    );
    assert_eq!(swept["curves"][0]["points"][1]["status"], "fail");
}

#[test]
fn sizing_finds_the_least_value_that_passes_under_every_load() {
    // 1.5 × 300 kN over 0.75 × 500 MPa × 2000 mm × 100 mm is exactly 0.6 %.
    let study = study(
        "",
        "{size: horizontal.ratio, from: 0.4 %, to: 1 %, step: 0.1 %, methods: steel}",
    );
    assert_near(&json!([study["answer"]]), &[0.006]);
    assert_near(&column(&study["tried"], "utilisation"), &[1.5, 1.2, 1.0]);
    assert_eq!(
        column(&study["tried"], "load"),
        json!(["large", "large", "large"])
    );
}

#[test]
fn sizing_can_find_the_greatest_value() {
    // Two 8 mm bars give 0.6 % at a spacing of 167.6 mm.
    let entry = "{size: horizontal.spacing, find: greatest, values: [150 mm, 200 mm, 100 mm, 170 mm], methods: steel}";
    let study = study(
        "horizontal: {diameter: 8 mm, spacing: 300 mm, layers: 2},",
        entry,
    );
    assert_near(&column(&study["tried"], "value"), &[200.0, 170.0, 150.0]);
    assert_eq!(study["answer"], 150.0);
}

#[test]
fn sizing_does_not_assume_that_more_is_better() {
    let study = study(
        "",
        "{size: rho_h, from: 0.1 %, to: 3 %, step: 0.1 %, methods: [window, steel]}",
    );
    assert_near(&json!([study["answer"]]), &[0.006]);
}

#[test]
fn sizing_takes_nothing_short_of_a_pass_for_an_answer() {
    let cases = [
        ("", "0.5 %", "steel", "fail"),
        ("loads: [{axial: 1 kN}],", "2 %", "steel", "incomplete"),
        ("", "2 %", "[steel, no-check]", "calculated"),
    ];
    for (inputs, value, methods, status) in cases {
        let study = study(
            inputs,
            &format!("{{size: rho_h, values: [{value}], methods: {methods}}}"),
        );
        assert_eq!(
            (&study["answer"], &study["tried"][0]["status"]),
            (&Value::Null, &json!(status))
        );
    }
}

const TESTED: &str = "
walls:
  - {id: A, test: {peak_shear: 480 kN}, tags: {series: one}, height: 5 m}
  - {id: B, test: {peak_shear: -600 kN}, tags: {series: two}}
  - {id: C, test: {peak_shear: 900 kN}, tags: {series: one}}
  - {id: strong, test: {peak_shear: 2000 kN}, concrete: {fc: 50 MPa}}
  - {id: untested}
  - {id: pulled, test: {peak_shear: 100 kN}, loads: [{axial: -1300 kN}]}
";

#[test]
fn statistics_count_every_wall_once() {
    let all = results(&format!(
        "{TESTED}statistics: [{{methods: concrete, against: h_w / l_w, group_by: series}}]"
    ));
    let method = &all["studies"][0]["methods"][0];
    let figures = |summary: &Value| {
        json!(["count", "mean", "median", "cov", "min", "max"].map(|key| &summary[key]))
    };
    // The ratios are 0.8, 1.0 and 1.5, and 2.0 out of range.
    assert_near(
        &figures(&method["in_range"]),
        &[3.0, 1.1, 1.0, 0.13_f64.sqrt() / 1.1, 0.8, 1.5],
    );
    assert_near(
        &figures(&method["all"]),
        &[
            4.0,
            1.325,
            1.25,
            (0.8675_f64 / 3.0).sqrt() / 1.325,
            0.8,
            2.0,
        ],
    );
    assert_eq!(
        json!(["out_of_range", "lacks_input", "no_prediction"].map(|key| &method[key])),
        json!([1, 1, 1])
    );
    assert_eq!(
        column(&method["groups"], "group"),
        json!(["one", "two", "none"])
    );
    assert_near(&json!([method["groups"][0]["in_range"]["mean"]]), &[1.15]);
    assert_eq!(method["walls"][0]["against"], json!([2.5]));
}

#[test]
fn statistics_take_the_walls_named_and_count_those_overpredicted() {
    let all = results(&format!(
        "{TESTED}statistics: [{{methods: concrete, walls: [A, B, A]}}]"
    ));
    // The ratios are 0.8 and 1.0.
    let summary = &all["studies"][0]["methods"][0]["all"];
    assert_eq!(
        (&summary["count"], &summary["overpredicted"]),
        (&json!(2), &json!(1))
    );
}

#[test]
fn statistics_read_a_measurement_from_a_tag_and_refuse_one_of_another_kind() {
    let workbook = |tag: &str| {
        format!(
            "walls: [{{id: A, tags: {{cracked: {tag}}}}}, {{id: B}}]
statistics: [{{methods: concrete, measured: cracked}}]"
        )
    };
    let all = results(&workbook("0.3 MN"));
    let method = &all["studies"][0]["methods"][0];
    assert_near(
        &json!([method["all"]["mean"], method["lacks_input"]]),
        &[0.5, 1.0],
    );
    for tag in ["300", "300 mm", "early"] {
        let ran = Folder::with("w.yaml", format!("{HEAD}{}", workbook(tag)))
            .run(&["check", "w.yaml"])
            .exits(2);
        assert!(
            ran.stderr
                .contains(&format!("the tag `cracked` of this wall is `{tag}`")),
            "{}",
            ran.stderr
        );
    }
}

#[test]
fn statistics_group_by_a_number_in_ascending_order_and_take_any_prediction() {
    let all = results(&format!(
        "{TESTED}statistics: [{{methods: steel, predicted: V_d, group_by: h_w}}]"
    ));
    let groups = &all["studies"][0]["methods"][0]["groups"];
    assert_eq!(column(groups, "group"), json!(["4000 mm", "5000 mm"]));
    assert_near(&json!([groups[1]["all"]["mean"]]), &[1.6]);
}

/// All the SVG of the report on `w.yaml`.
fn figures(folder: &Folder) -> String {
    folder.run(&["build", "w.yaml", "--typst"]).exits(0);
    let files = std::fs::read_dir(folder.path("output/w/figures")).unwrap();
    files
        .map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap())
        .collect()
}

#[test]
fn a_long_record_is_drawn_small_and_with_its_peak() {
    let row = |index: u32| {
        let angle = f64::from(index) / 400.0;
        let force = if index == 23_456 {
            1900.0
        } else {
            400.0 * (angle + 0.4).sin()
        };
        format!("{:.3},{force:.1}\n", angle / 4.0 * angle.sin())
    };
    let walls = "walls: [{id: W1, test: {record: r.csv}, run: [{overlay: drifts}]}]";
    let folder = Folder::with("w.yaml", format!("{HEAD}{walls}"));
    folder.write(
        "r.csv",
        format!(
            "Displacement (mm),Force (kN)\n{}",
            (0..60_000).map(row).collect::<String>()
        ),
    );
    let svg = figures(&folder);
    assert!(svg.len() < 100_000, "{} bytes", svg.len());
    assert!(
        svg.contains("\n2000\n"),
        "the axis reaches the one point at 1900 kN"
    );
}

#[test]
fn a_label_stays_text_in_a_figure() {
    let label = "</text><script>& #a $b$ _c";
    let walls =
        format!("walls: [{{id: W1, run: [{{compare: [{{use: steel, label: '{label}'}}]}}]}}]");
    let folder = Folder::with("w.yaml", format!("{HEAD}{walls}"));
    let svg = figures(&folder);
    assert!(
        svg.contains("&lt;/text&gt;&lt;script&gt;&amp; #a $b$ _c"),
        "{svg}"
    );
}

#[test]
fn the_sizing_example_still_fails_and_finds_what_aci_318_asks() {
    let path = project("workbooks/sizing.yaml");
    let all = Folder::new()
        .run(&["check", "--json", path.to_str().unwrap()])
        .exits(1)
        .json();
    // (1150 kN / 0.75 / 600 000 mm² − 0.17 √30 MPa) / 420 MPa = 0.387 %, or two 10 mm bars at 203 mm.
    assert_near(
        &json!([0, 1].map(|index| &all["walls"][0]["studies"][index]["answer"])),
        &[0.004, 200.0],
    );
    assert_eq!(all["status"], "fail");
}

/// `gain` multiplies a strength of 100 kN, and describes the wall.
fn with_gain(rest: &str) -> Folder {
    let method = |id: &str| {
        format!(
            "{{id: {id}, options: {{gain: {{required: true, describes_wall: true}}}}, strength: {{nominal: V_n}},
              steps: [{{let: V_n, is: gain * 100 kN}}, {{check: abs(V_u) <= V_n, about: Shear}}]}}"
        )
    };
    let methods = ["a", "b", "c"].map(method).join(", ");
    let defaults =
        "{length: 2 m, thickness: 200 mm, loads: [{shear: 150 kN}], test: {peak_shear: 400 kN}}";
    Folder::with(
        "w.yaml",
        format!("wallbook: 1\nmethods: [{methods}]\ndefaults: {defaults}\n{rest}"),
    )
}

#[test]
fn statistics_take_each_walls_own_options_and_list_them() {
    let folder = with_gain(
        "walls:
  - {id: A, options: {gain: 2}}
  - {id: B, options: {gain: 4}}
  - {id: C, run: [{use: a, options: {gain: 4}}]}
  - {id: D, run: [{use: b, options: {gain: 2}}, {use: c, options: {gain: 4}}]}
statistics:
  - methods: [a, {use: a, label: fixed, options: {gain: 8}}]",
    );
    let json = folder.run(&["check", "--json", "w.yaml"]).exits(0).json();
    let methods = &json["studies"][0]["methods"];
    // The entries of D disagree, so its option is unknown.
    assert_eq!(
        column(&methods[0]["walls"], "ratio"),
        json!([2.0, 1.0, 1.0, null])
    );
    assert_eq!(methods[0]["lacks_input"], 1);
    assert_near(&column(&methods[1]["walls"], "ratio"), &[0.5; 4]);
    folder.run(&["build", "w.yaml", "--out", "out"]).exits(0);
    let report = pdf::text(&folder.path("out/w.pdf"));
    assert!(
        report.contains("gain = 4 for 2 of 4 walls. fixed. Options: gain = 8."),
        "{report}"
    );
}

#[test]
fn statistics_name_a_wall_that_lacks_a_required_option() {
    let folder =
        with_gain("walls: [{id: A, options: {gain: 2}}, {id: B}]\nstatistics: [{methods: a}]");
    let ran = folder.run(&["check", "w.yaml"]).exits(2);
    for part in ["`a` needs the option `gain`", "the options of wall `B`"] {
        assert!(ran.stderr.contains(part), "{part}: {}", ran.stderr);
    }
}

#[test]
fn statistics_may_give_a_value_for_a_load_that_only_some_walls_have() {
    let all = results(
        "walls:
  - {id: A, test: {peak_shear: 600 kN}}
  - {id: B, test: {peak_shear: 600 kN}, loads: [{id: other}]}
statistics: [{methods: [{use: concrete, given: {V_n: {value: 300 kN, load: small}}}]}]",
    );
    assert_near(
        &column(&all["studies"][0]["methods"][0]["walls"], "ratio"),
        &[2.0, 1.0],
    );
}

#[test]
fn a_study_of_one_wall_takes_its_options_from_the_wall_or_its_entries() {
    let studies = "{compare: [a]}, {sweep: thickness, values: [200 mm], methods: [a], plot: [V_n]},
        {size: thickness, values: [200 mm], methods: [a]}";
    for wall in [
        "options: {gain: 2}, run: [",
        "run: [{use: a, options: {gain: 2}},",
        "run: [{use: b, options: {gain: 2}},",
    ] {
        let folder = with_gain(&format!("walls: [{{id: W1, {wall} {studies}]}}]"));
        let json = folder.run(&["check", "--json", "w.yaml"]).exits(0).json();
        let [compare, sweep, size] = [0, 1, 2].map(|index| &json["walls"][0]["studies"][index]);
        let found = json!([
            compare["models"][0]["nominal"],
            sweep["curves"][0]["points"][0]["y"],
            size["answer"]
        ]);
        assert_near(&found, &[200e3, 200e3, 200.0]);
    }
}

#[test]
fn the_register_has_the_given_value_of_a_method_that_follows_two_uses_of_another() {
    let walls = "
walls:
  - id: W
    run:
      - compare:
          - steel
          - {use: steel, label: again}
          - {use: concrete, given: {V_n: {value: 555 kN, reason: From the mock-up}}}
";
    let folder = Folder::with("a.yaml", format!("{HEAD}{walls}"));
    folder.run(&["build", "a.yaml"]).exits(0);
    let text = pdf::text(&folder.path("output/a.pdf"));
    assert!(text.contains("555 kN: From the mock-up"), "{text}");
}

//! The workbooks that regenerate the papers, and the rules that their scorecards keep.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use serde_json::{Value, json};
use serde_yaml::Value as Yaml;

use crate::pdf;
use crate::support::{Folder, Ran, project, wallbook};

/// Each workbook's file name and results.
static PAPERS: LazyLock<Vec<(String, Value)>> = LazyLock::new(|| {
    let folder = project("workbooks/papers");
    let mut papers = Vec::new();
    for name in workbooks_in(&folder) {
        let results = Ran::of(&mut wallbook(&folder, &["check", "--json", &name])).json();
        papers.push((name, results));
    }
    papers
});

fn workbooks_in(folder: &Path) -> Vec<String> {
    let names = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let is_workbook = |name: &String| {
        name.ends_with(".yaml")
            && std::fs::read_to_string(folder.join(name))
                .unwrap()
                .contains("wallbook: 1")
    };
    names.filter(is_workbook).collect()
}

fn items<'j>(value: &'j Value, key: &str) -> impl Iterator<Item = &'j Value> + use<'j> {
    value[key].as_array().unwrap().iter()
}

fn expected(workbook: &Value) -> impl Iterator<Item = &Value> {
    items(workbook, "walls")
        .flat_map(|wall| items(wall, "results"))
        .flat_map(|result| items(result, "expected"))
}

#[test]
fn the_papers_hold_200_different_published_results() {
    // A value that a paper prints for several walls, or in several places, counts once.
    let mut different = BTreeSet::new();
    for (name, workbook) in PAPERS.iter() {
        let author = name.split('-').next().unwrap();
        for one in expected(workbook)
            .filter(|one| one["score"] == "agreed" || one["score"] == "discrepancy")
        {
            different.insert((author, one["symbol"].to_string(), one["value"].to_string()));
        }
    }
    assert!(different.len() >= 200, "only {}", different.len());
    let authors: BTreeSet<_> = different.iter().map(|(author, ..)| *author).collect();
    assert_eq!(
        Vec::from_iter(authors),
        ["cheng", "kim", "looi", "zygouris"]
    );
}

#[test]
fn each_scorecard_totals_its_results_and_each_result_cites_its_place() {
    for (name, workbook) in PAPERS.iter() {
        for score in ["agreed", "fitted", "discrepancy", "unexplained"] {
            let count = expected(workbook)
                .filter(|one| one["score"] == score)
                .count();
            assert_eq!(workbook["scorecard"][score], count, "{name}: {score}");
        }
        assert!(
            expected(workbook).all(|one| one["ref"].is_string()),
            "{name}"
        );
    }
}

#[test]
fn no_paper_widens_a_tolerance() {
    for (name, _) in PAPERS.iter() {
        let text = std::fs::read_to_string(project("workbooks/papers").join(name)).unwrap();
        assert!(!text.contains("tolerance:"), "{name}");
    }
}

fn yaml_files(folder: &Path, found: &mut Vec<PathBuf>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            yaml_files(&path, found);
        } else if path.extension().is_some_and(|ending| ending == "yaml") {
            found.push(path);
        }
    }
}

/// Every map in a file that has a `value` and a `note`, which only an `expect` can have.
fn noted_values<'y>(node: &'y Yaml, found: &mut Vec<&'y Yaml>) {
    if node.get("value").is_some() && node.get("note").is_some() {
        found.push(node);
    }
    let listed = node.as_sequence().into_iter().flatten();
    for inner in listed.chain(node.as_mapping().into_iter().flat_map(|map| map.values())) {
        noted_values(inner, found);
    }
}

#[test]
fn every_known_discrepancy_in_the_project_is_pinned() {
    let mut paths = Vec::new();
    for folder in ["library", "workbooks"] {
        yaml_files(&project(folder), &mut paths);
    }
    let mut count = 0;
    for path in paths {
        let text = std::fs::read_to_string(&path).unwrap();
        let root: Yaml = serde_yaml::from_str(&text).unwrap();
        let mut noted = Vec::new();
        noted_values(&root, &mut noted);
        for expect in noted {
            assert!(
                expect.get("ours").is_some(),
                "{}: no `ours` in {expect:?}",
                path.display()
            );
            count += 1;
        }
        // A pin holds to its last digit, so a short one would excuse a wide range. YAML drops trailing zeros.
        for typed in text.split(" ours: ").skip(1) {
            let number: String = typed
                .chars()
                .take_while(|c| c.is_ascii_digit() || ".-".contains(*c))
                .collect();
            let figures = number
                .trim_start_matches(['-', '0', '.'])
                .replace('.', "")
                .len();
            assert!(
                number.is_empty() || figures >= 3,
                "{}: `ours: {number}` is too short",
                path.display()
            );
        }
    }
    assert!(count > 50, "only {count} notes were found");
}

#[test]
fn the_printed_accuracy_of_each_model_is_that_of_its_table_of_tests() {
    let mut paths = Vec::new();
    yaml_files(&project("library"), &mut paths);
    paths.retain(|path| path.ends_with("accuracy.yaml"));
    let mut tables = Vec::new();
    for path in paths {
        let recorded: Value =
            serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
        if let Some(own) = recorded["tables"].as_array() {
            tables.extend_from_slice(own);
        }
    }
    assert!(tables.len() > 10);
    for table in &tables {
        let (_, workbook) = PAPERS
            .iter()
            .find(|(name, _)| table["workbook"] == *name)
            .unwrap();
        let study = items(workbook, "studies")
            .find(|study| study["title"] == table["study"])
            .unwrap();
        for (id, printed) in table["models"].as_object().unwrap() {
            let is_it = |run: &&Value| run["method"] == *id && run["label"] == table["label"];
            let found = &items(study, "methods").find(is_it).unwrap()["in_range"];
            let rounded = |number: Option<f64>| number.map(|number| format!("{number:.2}"));
            for key in ["count", "mean", "cov", "overpredicted"] {
                assert_eq!(
                    rounded(printed[key].as_f64()),
                    rounded(found[key].as_f64()),
                    "{id}: {key}"
                );
            }
            let worst = found["min"].as_f64().map(f64::recip);
            assert_eq!(
                rounded(printed["worst"].as_f64()),
                rounded(worst),
                "{id}: worst"
            );
        }
    }
}

#[test]
fn a_research_model_is_reported_with_its_accuracy_or_the_lack_of_it() {
    let text = "wallbook: 1
walls:
  - {id: W1, length: 1 m, thickness: 150 mm, height: 1 m, concrete: {fc: 30 MPa}, vertical: {ratio: 1 %, fy: 500 MPa},
     horizontal: {ratio: 0.5 %, fy: 500 MPa}, run: [kim-degradation, barda-shear]}";
    let folder = Folder::with("w.yaml", text);
    folder.run(&["build", "w.yaml", "--out", "out"]).exits(0);
    let report = pdf::text(&folder.path("out/w.pdf"));
    let figures =
        "for 62 walls in range from Kim (2021), Table 6-3: mean 1.35, CoV 0.48. It overpredicts 21";
    for (id, words) in [
        ("kim-degradation", figures),
        ("barda-shear", "no test data that can measure it"),
    ] {
        // Once beside the result, and once under the basis of the calculation.
        assert_eq!(report.matches(words).count(), 2, "{id}: {report}");
        assert!(
            folder.run(&["methods", id]).exits(0).stdout.contains(words),
            "{id}"
        );
    }
    assert!(
        !folder
            .run(&["methods", "flexure"])
            .exits(0)
            .stdout
            .contains("Accuracy")
    );
}

#[test]
fn every_research_model_of_shear_says_when_flexure_governs() {
    let models = [
        "adorno-bonilla-shear",
        "barda-shear",
        "carrillo-alcocer-shear",
        "cfp-short-wall",
        "compression-zone",
        "eom-park-web-crushing",
        "gulec-whittaker-shear",
        "kim-shear",
        "krolicki-shear",
        "looi-2017-shear",
        "looi-su-shear",
        "sanchez-alcocer-shear",
    ];
    let folder = Folder::with(
        "w.yaml",
        format!(
            "wallbook: 1
walls:
  - {{id: W1, length: 1600 mm, thickness: 110 mm, height: 1600 mm, concrete: {{fc: 42 MPa}}, options: {{ductility: low}},
     vertical: {{ratio: 0.3 %, diameter: 10 mm, fy: 440 MPa}}, horizontal: {{ratio: 0.75 %, fy: 440 MPa}},
     loads: [{{shear: 520 kN}}], run: [{}, {{compare: [kim-shear, looi-su-shear]}}]}}",
            models.join(", ")
        ),
    );
    let json = folder.run(&["check", "--json", "w.yaml"]).json();
    assert_eq!(items(&json["walls"][0], "results").count(), models.len());
    for result in items(&json["walls"][0], "results") {
        assert!(
            result["notes"].to_string().contains("Flexure governs"),
            "{result}"
        );
    }
    folder.run(&["build", "w.yaml", "--out", "out"]);
    assert!(
        pdf::text(&folder.path("out/w.pdf"))
            .contains("Kim shear. Flexure governs: the wall reaches")
    );
}

#[test]
fn a_drift_capacity_far_above_the_test_comes_with_its_cautions() {
    // These two walls of Kim's Table 6-3 failed at 0.47 % and 1.89 %.
    let text = "wallbook: 1
defaults: {run: [kim-degradation]}
walls:
  - {id: C30-N-ALR04, length: 800 mm, thickness: 80 mm, height: 1000 mm, concrete: {fc: 28 MPa},
     vertical: {ratio: 1.85 %, fy: 601 MPa}, horizontal: {ratio: 1.44 %, fy: 289 MPa}, loads: [{axial_ratio: 0.44}]}
  - {id: HF2H-30, length: 1000 mm, thickness: 150 mm, height: 2000 mm, shear_span: 2250 mm, concrete: {fc: 37 MPa},
     vertical: {ratio: 1.41 %, fy: 770 MPa}, horizontal: {ratio: 0.42 %, fy: 770 MPa}, loads: [{axial_ratio: 0.30}],
     boundary: {length: 200 mm, ratio: 4.49 %, fy: 770 MPa, hoops: {ratio: 2 %, spacing: 50 mm, fy: 770 MPa}}}";
    let json = Folder::with("w.yaml", text)
        .run(&["check", "--json", "w.yaml"])
        .exits(0)
        .json();
    for index in 0..2 {
        let notes = json["walls"][index]["results"][0]["notes"].to_string();
        assert!(
            notes.contains("may be low, which overstates the rotation capacity"),
            "{notes}"
        );
    }
}

#[test]
fn the_readme_gives_the_totals_of_the_scorecards() {
    let total = |key: &str| -> u64 {
        PAPERS
            .iter()
            .map(|(_, workbook)| workbook["scorecard"][key].as_u64().unwrap_or(0))
            .sum()
    };
    let readme = std::fs::read_to_string(project("README.md")).unwrap();
    let readme = readme.split_whitespace().collect::<Vec<_>>().join(" ");
    let statements = [
        format!(
            "Of {} comparisons",
            total("agreed") + total("fitted") + total("discrepancy")
        ),
        format!(
            "{} agree with a built-in model",
            total("agreed") - total("agreed_own")
        ),
        format!("Another {} agree", total("agreed_own")),
        format!("{} are fitted", total("fitted")),
        format!("{} are known discrepancies", total("discrepancy")),
        format!("{} of them from inputs", total("discrepancy_assumed")),
        format!("{} values are taken as given", total("given")),
        format!("{} figures or statements", total("not_reproducible")),
    ];
    for statement in statements {
        assert!(
            readme.contains(&statement),
            "the README should say `{statement}`"
        );
    }
}

/// Two walls whose `F` is 1000 kN under `low` and 3000 kN under `high`. `entry` ends the first one's call.
fn workbook(entry: &str, rest: &str) -> Folder {
    let text = format!(
        "wallbook: 1
template: appendix
methods:
  - {{id: twice, kind: analysis, steps: [{{let: F, is: 2 * N_u, unit: kN}}, {{let: G, is: F / 2, unit: kN}}]}}
defaults: {{length: 2 m, thickness: 200 mm}}
walls:
  - {{id: W1, loads: [{{id: low, axial: 500 kN}}], run: [{{use: twice, {entry}}}]}}
  - {{id: W2, loads: [{{id: high, axial: 1500 kN}}, {{id: low, axial: 500 kN}}], run: [twice]}}
{rest}"
    );
    Folder::with("paper.yaml", text)
}

/// The exit code, and the scorecard's counts of agreed, discrepant, given and unexplained values.
fn scored(entry: &str) -> (i32, [u64; 4]) {
    let ran = workbook(entry, "").run(&["check", "--json", "paper.yaml"]);
    let scorecard = &ran.json()["scorecard"];
    (
        ran.code,
        ["agreed", "discrepancy", "given", "unexplained"]
            .map(|key| scorecard[key].as_u64().unwrap()),
    )
}

#[test]
fn a_disagreement_needs_a_note() {
    assert_eq!(scored("expect: {F: 1010 kN}"), (0, [1, 0, 0, 0]));
    assert_eq!(scored("expect: {F: 1011 kN}"), (1, [0, 0, 0, 1]));
    assert_eq!(
        scored("expect: {F: {value: 1011 kN, note: Misprinted}}"),
        (0, [0, 1, 0, 0])
    );
    let ran = workbook("expect: {F: 1011 kN}", "")
        .run(&["check", "paper.yaml"])
        .exits(1);
    assert!(
        ran.stdout.contains("disagrees, with no note"),
        "{}",
        ran.stdout
    );
}

#[test]
fn a_note_on_a_value_that_agrees_is_unexplained() {
    let entry = "expect: {F: {value: 1000 kN, note: Misprinted}}";
    assert_eq!(scored(entry), (1, [0, 0, 0, 1]));
    let ran = workbook(entry, "").run(&["check", "paper.yaml"]).exits(1);
    assert!(
        ran.stdout.contains("agrees, so remove its note"),
        "{}",
        ran.stdout
    );
}

#[test]
fn a_pinned_note_holds_only_for_our_value() {
    let pinned =
        |ours: &str| format!("expect: {{F: {{value: 1100 kN, ours: {ours}, note: Misprinted}}}}");
    assert_eq!(scored(&pinned("1000 kN")), (0, [0, 1, 0, 0]));
    assert_eq!(scored(&pinned("1.00 MN")), (0, [0, 1, 0, 0]));
    assert_eq!(scored(&pinned("1001 kN")), (1, [0, 0, 0, 1]));
    let ran = workbook(&pinned("1001 kN"), "")
        .run(&["check", "paper.yaml"])
        .exits(1);
    assert!(
        ran.stdout
            .contains("computed 1000 kN: its note is for 1001 kN"),
        "{}",
        ran.stdout
    );
}

#[test]
fn a_pin_needs_a_note_and_the_unit_of_its_value() {
    let refusal = |keys: &str| {
        let folder = workbook(&format!("expect: {{F: {{value: 1100 kN, {keys}}}}}"), "");
        folder.run(&["check", "paper.yaml"]).exits(2).stderr
    };
    assert!(refusal("ours: 1000 kN").contains("this value has no `note`"));
    assert!(refusal("assumed: the load").contains("this value has no `note`"));
    assert!(refusal("ours: 1000, note: Misprinted").contains("write it with a unit such as `kN`"));
}

#[test]
fn a_fitted_value_is_no_agreement_and_must_still_come_out() {
    let fitted = |value: &str| format!("expect: {{F: {{value: {value}, fitted: the load}}}}");
    assert_eq!(scored(&fitted("1000 kN")), (0, [0, 0, 0, 0]));
    assert_eq!(scored(&fitted("1100 kN")), (1, [0, 0, 0, 1]));
    let folder = workbook(&fitted("1000 kN"), "");
    let json = folder.run(&["check", "--json", "paper.yaml"]).json();
    assert_eq!(json["scorecard"]["fitted"], 1);
    assert_eq!(expected(&json).next().unwrap()["score"], "fitted");
    assert!(
        folder
            .run(&["check", "paper.yaml"])
            .stdout
            .contains("Expected values: 1 fitted")
    );
}

#[test]
fn a_report_sets_apart_what_is_fitted_and_what_differs_by_our_assumption() {
    let entry = "expect: {F: {value: 1000 kN, fitted: the load},
        G: {value: 600 kN, ours: 500 kN, assumed: the span, note: It is only drawn.}}";
    let folder = workbook(entry, "");
    folder
        .run(&["build", "paper.yaml", "--out", "out"])
        .exits(0);
    let text = pdf::text(&folder.path("out/paper.pdf"));
    let parts = [
        "fitted Found from the published value: the load.",
        "differs by our assumption Our assumption: the span. It is only drawn.",
        "Agreed 0",
        "Fitted 1",
        "Known discrepancy 1",
        "of these, from assumptions 1",
    ];
    for part in parts {
        assert!(text.contains(part), "no `{part}` in: {text}");
    }
}

#[test]
fn an_agreement_that_rests_on_no_built_in_step_is_counted_apart() {
    let own = |given: &str| {
        let text = format!(
            "wallbook: 1
methods:
  - {{id: own, kind: analysis, steps: [{{use: shear-area}}, {{let: A, is: 2 * A_cv}}, {{let: L, is: 2 * l_w}}]}}
walls:
  - {{id: W1, length: 2 m, thickness: 0.5 m, run: [{{use: own, {given} expect: {{A: 2 m^2, L: 4 m}}}}]}}"
        );
        let json = Folder::with("w.yaml", text)
            .run(&["check", "--json", "w.yaml"])
            .exits(0)
            .json();
        assert_eq!(json["scorecard"]["agreed"], 2);
        json["scorecard"]["agreed_own"].clone()
    };
    assert_eq!(own(""), 1);
    assert_eq!(own("given: {A_cv: 1 m^2},"), 2);
}

#[test]
fn a_given_never_counts_as_reproduced() {
    let given = "given: {F: {value: 1200 kN, reason: From the paper}}";
    assert_eq!(
        scored(&format!("{given}, expect: {{F: 1200 kN}}")),
        (0, [0, 0, 1, 0])
    );
    assert_eq!(
        scored(&format!("{given}, expect: {{G: 600 kN}}")),
        (0, [1, 0, 1, 0])
    );
}

#[test]
fn only_a_workbook_that_compares_has_a_scorecard() {
    let json = |rest| {
        workbook("label: plain", rest)
            .run(&["check", "--json", "paper.yaml"])
            .exits(0)
            .json()
    };
    assert_eq!(json("").get("scorecard"), None);
    assert_eq!(
        json("not_reproducible: [{what: Fig. 1, why: A picture}]")["scorecard"]["not_reproducible"],
        1
    );
}

const TABLE: &str = "tables: [{title: Table 1, columns: [N_u, F, {value: F, published: true}]}]";

#[test]
fn a_table_sets_published_values_beside_results_of_one_load() {
    let folder = workbook(
        "expect: {F: {value: 1.1 MN, note: Misprinted, ref: Table 1}}",
        TABLE,
    );
    let json = folder
        .run(&["check", "--json", "paper.yaml"])
        .exits(0)
        .json();
    let columns: Vec<_> = items(&json["studies"][0], "columns").collect();
    assert_eq!(columns[0]["values"], json!([500e3, 1500e3]));
    assert_eq!(columns[1]["values"], json!([1000e3, 3000e3]));
    assert_eq!(columns[1]["loads"], json!(["low", "high"]));
    assert_eq!(columns[2]["values"], json!([1100e3, null]));
}

#[test]
fn a_published_column_needs_an_expect() {
    let ran = workbook("label: plain", TABLE)
        .run(&["check", "paper.yaml"])
        .exits(2);
    assert!(
        ran.stderr
            .contains("`F` has no `expect` on any of these walls"),
        "{}",
        ran.stderr
    );
}

#[test]
fn an_appendix_numbers_its_equations_and_closes_with_the_scorecard() {
    let entry = "given: {F: {value: 1200 kN, reason: From the paper}},
        expect: {G: {value: 0.65 MN, ref: Table 9, note: The table doubles a term.}}";
    let tables =
        "tables: [{title: Rebuilt, walls: [W1], columns: [F, G, {value: G, published: true}]}]
not_reproducible: [{what: Fig. 1, why: A picture}]";
    let folder = workbook(entry, tables);
    folder
        .run(&["build", "paper.yaml", "--out", "out"])
        .exits(0);
    let text = pdf::text(&folder.path("out/paper.pdf"));
    let in_order = [
        "(A.1)",
        "(A.2)",
        "= 0.65 MN known discrepancy The table doubles a term.",
        "W1 1200* 600.0 650.0†",
        "Agreed 0",
        "Known discrepancy 1",
        "Given 1",
        "Not reproducible 1",
        "0.6000 MN 0.65 MN −7.7 % Table 9",
        "1200 kN From the paper",
        "Fig. 1 A picture",
    ];
    in_order.iter().fold(text.as_str(), |rest, part| {
        rest.split_once(part)
            .unwrap_or_else(|| panic!("no `{part}` in: {rest}"))
            .1
    });
}

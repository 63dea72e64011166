//! A trial gives what a fresh run of the whole workbook gives.

use std::io::{Cursor, Write};

use serde_json::Value;

use super::Example;
use crate::document::{ChapterPlace, ReportScope};
use crate::render::json::results_json;
use crate::render::typst::Template;
use crate::results::{Evaluation, read_and_evaluate};
use crate::serve::pages::WallPages;
use crate::serve::trial::{Trials, checks, moved};
use crate::source::{Error, FileName};

const BUILDING: &str = "building/building.yaml";
const PIER: &str = "eurocode-pier/eurocode-pier.yaml";

/// With nothing kept from an earlier run.
fn check(example: &Example) -> Result<Evaluation, Error> {
    read_and_evaluate(&example.files(), &example.name, &|_| {})
}

fn wall_json(evaluation: &Evaluation, wall: usize) -> Value {
    let json: Value = serde_json::from_slice(&results_json(evaluation, &[wall])).unwrap();
    json["walls"][0].clone()
}

/// Gives the wall's results, and how many walls the trial ran.
fn assert_same_wall(
    trials: &Trials,
    example: &Example,
    whole: &Evaluation,
    id: &str,
) -> (Value, usize) {
    let walls = &whole.workbook.walls;
    let index = walls.iter().position(|wall| wall.id.text == id).unwrap();
    let trial = trials.wall(&example.files(), &example.name, id).unwrap();
    let json = wall_json(whole, index);
    let place = format!("{id} of {}", example.name);
    assert!(wall_json(&trial.evaluation, trial.index) == json, "{place}");
    assert_eq!(
        checks(&trial.evaluation, trial.index),
        checks(whole, index),
        "{place}"
    );
    assert_eq!(
        moved((whole, index), (&trial.evaluation, trial.index)),
        [],
        "{place}"
    );
    (json, trial.evaluation.walls.len())
}

/// Each of these walls runs alone, and has the results that `check` gives it. Returns them.
fn assert_same_alone(trials: &Trials, example: &Example, ids: &[&str]) -> Vec<Value> {
    let whole = check(example).unwrap();
    let mut results = Vec::new();
    for id in ids {
        let (json, walls_run) = assert_same_wall(trials, example, &whole, id);
        assert_eq!(walls_run, 1, "{id}");
        results.push(json);
    }
    results
}

fn assert_same_faults(trials: &Trials, example: &Example, id: &str, expected: &str) {
    let of_check = check(example).err().unwrap().to_string();
    assert!(of_check.contains(expected), "{of_check}");
    let of_wall = trials.wall(&example.files(), &example.name, id);
    assert_eq!(of_wall.err().unwrap().to_string(), of_check);
}

#[test]
fn the_examples_give_the_same_alone_as_in_their_workbooks() {
    // One for all, so that what it keeps of one workbook is tried on the next.
    let trials = Trials::default();
    let mut paths = Vec::from(
        [
            BUILDING,
            PIER,
            "load-cases/load-cases.yaml",
            "steel/steel.yaml",
        ]
        .map(String::from),
    );
    for folder in [".", "codes"] {
        let entries =
            std::fs::read_dir(format!("{}/workbooks/{folder}", env!("CARGO_MANIFEST_DIR")));
        let names = entries.unwrap().map(|entry| entry.unwrap().file_name());
        let names = names.map(|name| format!("{folder}/{}", name.display()));
        paths.extend(names.filter(|name| name.ends_with(".yaml")));
    }
    paths.sort();
    assert!(paths.len() > 20);
    for path in paths {
        let example = Example::open(&path);
        let whole = check(&example).unwrap();
        let walls = &whole.workbook.walls;
        for wall in walls.iter().step_by(walls.len().div_ceil(4)) {
            assert_same_wall(&trials, &example, &whole, &wall.id.text);
        }
    }
}

#[test]
fn the_building_is_what_check_gives_however_often_it_is_run() {
    let trials = Trials::default();
    let mut example = Example::open(BUILDING);
    let mut seen = Vec::new();
    for strength in ["fc: 35 MPa", "fc: 25 MPa"] {
        example.edit("fc: 35 MPa", strength);
        let (whole, building) = (
            check(&example),
            trials.building(&example.files(), &example.name),
        );
        let (whole, building) = (whole.unwrap(), building.unwrap());
        let all = Vec::from_iter(0..whole.walls.len());
        let json = results_json(&whole, &all);
        assert!(results_json(&building, &all) == json);
        assert!(building.workbook.files.contents() == whole.workbook.files.contents());
        assert!(!seen.contains(&json));
        seen.push(json);
    }
}

#[test]
fn a_storey_alone_follows_each_edit_of_its_pier() {
    let trials = Trials::default();
    let mut example = Example::open(PIER);
    let ids = ["W1/L1", "W1/L3", "W1/L6"];
    let mut last = assert_same_alone(&trials, &example, &ids);
    let workbook = "eurocode-pier.yaml";
    for (file, old, new, affected) in [
        // The moment of resistance at the base, and the forces of other storeys, reach the third.
        (
            workbook,
            "storeys: L1\n",
            "storeys: L1\n    concrete: {fc: 45 MPa}\n",
            0,
        ),
        ("pier-forces.csv", "6.8,430", "6.8,9430", 2),
        (
            workbook,
            "{id: W1/L5,",
            "{id: W1/L5, critical_storey: L2,",
            1,
        ),
        (workbook, "critical_storey: L2", "critical_storey: L3", 1),
        (
            "pier-sections.csv",
            "L6,W1,0,4000,250,4000,250",
            "L6,W1,0,4000,200,4000,200",
            2,
        ),
        (workbook, "q0: 3.6", "q0: 3.0", 0),
        (workbook, "title:", "units: US\ntitle:", 1),
    ] {
        example.edit_file(file, old, new);
        let now = assert_same_alone(&trials, &example, &ids);
        assert!(
            new.starts_with("units") || now[affected] != last[affected],
            "{new}"
        );
        last = now;
    }
}

#[test]
fn a_wall_of_the_tables_follows_edits_of_its_rows_and_entries() {
    let trials = Trials::default();
    let mut example = Example::open(BUILDING);
    let ids = ["P1/L1", "P1/L3"];
    let mut last = assert_same_alone(&trials, &example, &ids);
    let workbook = "building.yaml";
    for (file, old, new) in [
        ("reinforcement.csv", "P1,L1,L2,12,200", "P1,L1,L2,10,450"),
        (
            "reinforcement.csv",
            "P1,L3,L4,10,200,10,200",
            "P1,L3,L4,10,200,8,600",
        ),
        (
            workbook,
            "load_tables:",
            "walls:\n  - {id: P1/L1, thickness: 150 mm}\nload_tables:",
        ),
        (
            workbook,
            "thickness: 150 mm",
            "thickness: 350 mm, options: {special: true}",
        ),
        (
            workbook,
            "special: true}",
            "special: true}, critical_storey: L3",
        ),
        (workbook, "run: [aci318-19]", "run: [aci318-19-shear]"),
    ] {
        example.edit_file(file, old, new);
        let now = assert_same_alone(&trials, &example, &ids);
        assert!(now != last, "{new}");
        last = now;
    }
}

#[test]
fn faults_are_those_that_check_tells() {
    let trials = Trials::default();
    let entry = |keys: &str| format!("walls:\n  - {{id: P1/L1, {keys}}}\nload_tables:");
    let comment = |keys: &str| format!("comments: [{{by: CD, text: Why?, {keys}}}]\nload_tables:");
    for (new, expected) in [
        (entry("thickness: 3 MPa"), "thickness"),
        (entry("thickness: -300 mm"), "thickness"),
        (entry("critical_storey: L9"), "has no wall in a storey `L9`"),
        (entry("options: {specail: true}"), "specail"),
        (entry("options: {special: 3 m}"), "special"),
        (entry("waive: {torsoin: by others}"), "torsoin"),
        (entry("run: [aci318-91]"), "aci318-91"),
        (entry("thickness: [300 mm"), "building.yaml"),
        (comment("wall: P9/L1"), "P9/L1"),
        (comment("wall: P1/L1, step: V_nothing"), "V_nothing"),
        (
            "tables: [{title: All, columns: [V_nothing]}]\nload_tables:".into(),
            "V_nothing",
        ),
    ] {
        let mut example = Example::open(BUILDING);
        example.edit("load_tables:", &new);
        assert_same_faults(&trials, &example, "P1/L1", expected);
    }
    // Those of another wall's row, and of the walls that the workbook names.
    let mut example = Example::open(BUILDING);
    example.edit_file("reinforcement.csv", "P3,L1,L1,12", "P3,L1,L1,twelve");
    assert_same_faults(&trials, &example, "P1/L1", "twelve");
    let mut example = Example::open(PIER);
    example.edit("W1/L4]", "W1/L9]");
    assert_same_faults(&trials, &example, "W1/L1", "W1/L9");
}

#[test]
fn a_fault_that_only_running_another_wall_shows_is_found_with_the_building() {
    let trials = Trials::default();
    let mut example = Example::open(PIER);
    example.edit("{id: W1/L6,", "{id: W1/L6, run: [ec88],");
    assert!(
        trials
            .wall(&example.files(), &example.name, "W1/L1")
            .is_ok()
    );
    let of_building = trials.building(&example.files(), &example.name);
    assert_eq!(
        of_building.err().unwrap().to_string(),
        check(&example).err().unwrap().to_string()
    );
}

#[test]
fn a_storey_alone_has_the_pages_that_it_has_in_its_building() {
    let example = Example::open(PIER);
    let whole = check(&example).unwrap();
    let walls = &whole.workbook.walls;
    let index = walls
        .iter()
        .position(|wall| wall.id.text == "W1/L4")
        .unwrap();
    let place = || ChapterPlace::of(&whole, index, ReportScope::Whole);
    let trial = Trials::default()
        .wall(&example.files(), &example.name, "W1/L4")
        .unwrap();
    let template = Template::default();
    let keys = |pages: WallPages| Vec::from_iter(pages.pages.into_iter().map(|page| page.key));
    let alone = WallPages::of(&trial.evaluation, trial.index, &template, place());
    let in_building = keys(WallPages::of(&whole, index, &template, place()).unwrap());
    assert!(in_building.len() > 1);
    assert_eq!(keys(alone.unwrap()), in_building);
}

#[test]
fn an_option_that_only_other_walls_have_is_no_fault() {
    let mut example = Example::open(PIER);
    example.edit("{id: W1/L6,", "{id: W1/L6, run: [ec2-shear],");
    let whole = check(&example).unwrap();
    assert_same_wall(&Trials::default(), &example, &whole, "W1/L6");
}

#[test]
fn a_comment_on_another_wall_does_not_slow_this_one() {
    let mut example = Example::open(BUILDING);
    example.edit(
        "load_tables:",
        "comments: [{by: CD, text: Why?, wall: P2/L1}]\nload_tables:",
    );
    assert_same_alone(&Trials::default(), &example, &["P1/L1", "P2/L1"]);
}

#[test]
fn an_unknown_wall_is_refused() {
    let example = Example::open("one-wall.yaml");
    let refused = Trials::default().wall(&example.files(), &example.name, "W9");
    assert!(
        refused
            .err()
            .unwrap()
            .to_string()
            .contains("has no wall `W9`")
    );
}

#[test]
fn an_own_method_hides_a_built_in_one_only_while_it_is_there() {
    let trials = Trials::default();
    let mut example = Example::open("one-wall.yaml");
    let built_in = assert_same_alone(&trials, &example, &["W1"]);
    let own = "methods:\n  - {id: aci318-19-flexure, title: Own, steps: [{let: a_x, is: 2 * l_w, about: Twice the length}]}\nwalls:";
    example.edit("walls:", own);
    let doubled = assert_same_alone(&trials, &example, &["W1"]);
    example.edit("2 * l_w", "3 * l_w");
    let tripled = assert_same_alone(&trials, &example, &["W1"]);
    assert!(built_in != doubled && doubled != tripled);
    example.changed.clear();
    assert!(assert_same_alone(&trials, &example, &["W1"]) == built_in);
}

#[test]
fn a_trial_reads_a_file_that_the_saved_workbook_does_not() {
    let folder = tempfile::tempdir().unwrap();
    let write = |file: &str, text: &str| std::fs::write(folder.path().join(file), text).unwrap();
    write(
        "walls.yaml",
        &Example::open("one-wall.yaml").text("one-wall.yaml"),
    );
    let mut example = Example::open(folder.path().join("walls.yaml").to_str().unwrap());
    let trials = Trials::default();
    let saved = trials.building(&example.saved, &example.name).unwrap();

    example.edit("walls:", "load_tables: [more.csv]\nwalls:");
    assert_same_faults(&trials, &example, "W1", "cannot read `more.csv`");
    let mut seen = vec![wall_json(&saved, 0)];
    for shear in [900, 950] {
        write(
            "more.csv",
            &format!("wall,case,axial [kN],shear [kN],moment [kN*m]\nW1,W,2000,{shear},3000\n"),
        );
        let results = assert_same_alone(&trials, &example, &["W1"]).remove(0);
        assert!(!seen.contains(&results));
        seen.push(results);
    }
    assert_eq!(
        Vec::from_iter(example.saved.contents().into_keys()),
        [FileName::new("walls.yaml").unwrap()]
    );
}

#[test]
fn a_spreadsheet_is_read_again_once_it_changes() {
    let trials = Trials::default();
    let mut example = Example::open(PIER);
    let (sections, forces) = (
        example.text("pier-sections.csv"),
        example.text("pier-forces.csv"),
    );
    example.edit("[pier-sections.csv]", "[export.xlsx]");
    example.edit("pier-forces.csv", "export.xlsx");
    example.write("export.xlsx", &xlsx(&[&sections, &forces]));
    let first = assert_same_alone(&trials, &example, &["W1/L6", "W1/L1"]);

    // Each sheet now has the name that the other had.
    let greater = forces.replacen("6.8,430", "6.8,9430", 1);
    example.write("export.xlsx", &xlsx(&[&greater, &sections]));
    assert!(assert_same_alone(&trials, &example, &["W1/L6"])[0] != first[0]);

    example.edit("file: export.xlsx", "file: export.xlsx, sheet: Sheet2");
    assert_same_faults(&trials, &example, "W1/L6", "export.xlsx");
    example.write("export.xlsx", b"PK\x03\x04 cut short");
    assert_same_faults(&trials, &example, "W1/L6", "as XLSX");
}

/// A spreadsheet with a sheet for each of these CSV texts.
fn xlsx(tables: &[&str]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, xml: String| {
        let options = zip::write::SimpleFileOptions::default();
        archive.start_file(path, options).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    };
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let (mut sheets, mut links) = (String::new(), String::new());
    for (number, table) in (1..).zip(tables) {
        sheets += &format!(r#"<sheet name="Sheet{number}" sheetId="{number}" r:id="r{number}"/>"#);
        links += &format!(
            r#"<Relationship Id="r{number}" Type="{kinds}/worksheet" Target="worksheets/{number}.xml"/>"#
        );
        let mut rows = String::new();
        for line in table.lines() {
            let cells = line.split(',');
            let cells = cells.map(|text| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#));
            rows += &format!("<row>{}</row>", String::from_iter(cells));
        }
        add(
            &format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    let main =
        format!(r#"<Relationship Id="r" Type="{kinds}/officeDocument" Target="xl/workbook.xml"/>"#);
    add(
        "_rels/.rels",
        format!("<Relationships>{main}</Relationships>"),
    );
    add(
        "xl/_rels/workbook.xml.rels",
        format!("<Relationships>{links}</Relationships>"),
    );
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{kinds}"><sheets>{sheets}</sheets></workbook>"#),
    );
    archive.finish().unwrap().into_inner()
}

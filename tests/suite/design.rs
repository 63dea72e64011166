//! `wallbook design`, and its table read back by `check`.

use crate::support::{Folder, Ran, project, wallbook};

const HEAD: &str = "wallbook: 1
design:
  vertical: {diameter: [16 mm, 10 mm], spacing: 200 mm}
  horizontal: {diameter: [10 mm, 12 mm, 16 mm], spacing: 200 mm}
defaults:
  length: 4 m
  thickness: 250 mm
  height: 10 m
  concrete: {fc: 30 MPa}
  vertical: {layers: 2, fy: 420 MPa}
  horizontal: {ratio: 0.1 %, layers: 2, fy: 420 MPa}
  loads: [{kind: strength, axial: 500 kN, shear: 1900 kN, moment: 1000 kN*m}]
  run: [aci318-19-flexure, aci318-19-shear]
";
const HEADERS: &str = "id,vertical.spacing [mm],vertical.diameter [mm],horizontal.spacing [mm],horizontal.diameter [mm]";
const DESIGN: [&str; 4] = ["design", "a.yaml", "--out", "steel.csv"];

fn with_walls(walls: &str) -> Folder {
    Folder::with("a.yaml", format!("{HEAD}walls:\n{walls}\n"))
}

fn edit(folder: &Folder, from: &str, to: &str) {
    let text = folder.text("a.yaml");
    assert!(text.contains(from), "{from}");
    folder.write("a.yaml", text.replacen(from, to, 1));
}

fn list_table(folder: &Folder) {
    folder.write(
        "a.yaml",
        folder.text("a.yaml") + "wall_tables: [steel.csv]\n",
    );
}

fn design_again(folder: &Folder) -> Ran {
    folder.run(&[&DESIGN[..], &["--force"]].concat())
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words(text).contains(&words(part)), "{text}");
}

#[test]
fn the_table_makes_check_pass_and_its_mass_is_printed() {
    let folder = with_walls("  - id: W1");
    let workbook = folder.read("a.yaml");
    let ran = folder.run(&DESIGN).exits(0);
    // φVn = 0.75 (0.17 √30 + 420 ρ) × 250 × 4000 is 1,688 kN with 10 mm bars and 2,123 kN with 12 mm.
    assert_eq!(
        folder.text("steel.csv"),
        format!("{HEADERS}\nW1,200,10,200,12\n")
    );
    // 400 m each of 10 mm bars at 0.6165 kg/m, and of 12 mm at 0.8878.
    assert_has(&ran.stdout, "In all 246.6 355.1 0.0 0.0 601.7");
    assert_has(&ran.stdout, "List `steel.csv` last in `wall_tables`");
    assert!(!ran.stdout.contains("analysis"));
    assert_eq!(folder.read("a.yaml"), workbook);
    list_table(&folder);
    folder.run(&["check", "a.yaml"]).exits(0);
}

#[test]
fn steel_is_weighed_in_pounds_under_us_units() {
    let ran = with_walls("  - id: W1\nunits: US").run(&DESIGN).exits(0);
    assert_has(&ran.stdout, "in lb at 490 lb/ft³");
    // 246.6 kg and 355.1 kg, at 2.2046 lb each.
    assert_has(&ran.stdout, "In all 543.7 782.9 0.0 0.0 1326.6");
}

#[test]
fn a_listed_table_need_not_exist_and_is_replaced_only_when_asked() {
    let folder = with_walls("  - id: W1");
    list_table(&folder);
    let first = folder.run(&DESIGN).exits(0);
    assert!(!first.stdout.contains("List `"));
    let table = folder.text("steel.csv");
    let edited = "id,thickness [mm]\nW1,900\nnot,a,table";
    folder.write("steel.csv", edited);
    assert_has(&folder.run(&DESIGN).exits(2).stderr, "add `--force`");
    assert_eq!(folder.text("steel.csv"), edited);
    assert_eq!(design_again(&folder).exits(0).stdout, first.stdout);
    assert_eq!(folder.text("steel.csv"), table);
}

#[test]
fn the_table_is_known_in_the_list_from_any_folder() {
    let text = format!("{HEAD}walls: [{{id: W1}}]\nwall_tables: [../tables/steel.csv]");
    let folder = Folder::with("job/a.yaml", text);
    let arguments = ["design", "job/a.yaml", "--out", "./tables/steel.csv"];
    folder.run(&arguments).exits(0);
    folder.run(&["check", "job/a.yaml"]).exits(0);
}

#[test]
fn no_input_is_overwritten_even_by_force() {
    let folder = with_walls("  - id: W1\nload_tables: [steel.csv]");
    let loads = "wall,shear [kN],moment [kN*m]\nW1,10,10\n";
    folder.write("steel.csv", loads);
    assert_has(
        &design_again(&folder).exits(2).stderr,
        "is one of the workbook’s inputs",
    );
    assert_eq!(folder.text("steel.csv"), loads);
    let over_workbook = folder.run(&["design", "a.yaml", "--out", "a.yaml", "--force"]);
    assert_has(&over_workbook.exits(2).stderr, "not the name of a CSV file");
}

#[test]
fn a_wall_that_nothing_passes_names_its_check_and_keeps_the_workbook_readable() {
    let folder = with_walls(
        "  - id: W1\n  - {id: W2, loads: [{id: U9, kind: strength, shear: 9000 kN, moment: 10 kN*m}]}",
    );
    let ran = folder.run(&DESIGN).exits(1);
    assert_has(
        &ran.stdout,
        "2 walls: 1 passes, 1 has no layout that passes; 6 layouts a wall",
    );
    assert_has(&ran.stdout, "W2 aci318-19-shear U9");
    assert_has(&ran.stdout, "Shear strength");
    assert_has(
        &folder.text("steel.csv"),
        "W1,200,10,200,12,\nW2,200,16,200,16,no layout passes",
    );
    list_table(&folder);
    assert_has(
        &folder.run(&["check", "a.yaml"]).exits(1).stdout,
        "1 fail, 1 pass",
    );
}

#[test]
fn an_invalid_layout_is_passed_over_and_a_wall_with_no_other_has_no_row() {
    let folder = with_walls(
        "  - {id: W1, design: {vertical: {spacing: [12 mm, 200 mm]}}}
  - {id: W2, design: {vertical: {spacing: 8 mm}}}",
    );
    let ran = folder.run(&DESIGN).exits(1);
    assert_has(&ran.stdout, "W2 every layout is refused");
    assert_has(&ran.stdout, "is more than the spacing");
    assert_eq!(
        folder.text("steel.csv"),
        format!("{HEADERS}\nW1,200,10,200,12\n")
    );
}

#[test]
fn a_wall_may_have_its_own_lists_or_none_and_keeps_what_it_states() {
    let folder = with_walls(
        "  - {id: own, design: {horizontal: {diameter: [0.375 in, 0.5 in]}}}
  - {id: stated, vertical: {diameter: 20 mm}}
  - {id: apart, design: none, vertical: {ratio: 0.5 %}, horizontal: {ratio: 0.5 %}}
  - {id: by ratio, design: {horizontal: {ratio: [0.3 %, 0.4 %]}}}",
    );
    let ran = folder.run(&DESIGN).exits(0);
    assert_has(&ran.stdout, "`vertical.diameter` is not chosen for 1 wall");
    assert_eq!(
        folder.text("steel.csv"),
        "id,vertical.spacing [mm],vertical.diameter [mm],horizontal.ratio [%],horizontal.spacing [mm],horizontal.diameter
own,200,10,,200,0.5 in
stated,200,,,200,12 mm
by ratio,200,10,0.4,,
"
    );
    list_table(&folder);
    folder.run(&["check", "a.yaml"]).exits(0);
}

#[test]
fn a_table_listed_later_is_laid_over_the_steel() {
    let folder = with_walls("  - id: W1\nwall_tables: [steel.csv, site.csv]");
    folder.write("site.csv", "id,horizontal.spacing [mm]\nW1,300\n");
    folder.run(&DESIGN).exits(0);
    assert_has(&folder.text("steel.csv"), "W1,200,10,16");
    folder.run(&["check", "a.yaml"]).exits(0);
}

#[test]
fn a_listed_thickness_asks_for_a_new_analysis() {
    let folder = with_walls("  - id: W1");
    edit(
        &folder,
        "design:",
        "design:\n  thickness: [400 mm, 200 mm, 250 mm]",
    );
    let ran = folder.run(&DESIGN).exits(0);
    assert_has(&ran.stdout, "The analysis must be run again.");
    // All three pass with the same bars, and the tie goes to the least.
    assert_has(&folder.text("steel.csv"), "W1,200,200,10,200,12");
}

#[test]
fn a_boundary_element_is_left_out_where_the_wall_needs_none() {
    let folder = with_walls(
        "  - id: W1\n  - {id: W2, loads: [{kind: strength, shear: 100 kN, moment: 7000 kN*m}]}",
    );
    let lists =
        "design:\n  boundary: {length: [0 mm, 400 mm], count: 6, diameter: 25 mm, fy: 420 MPa}";
    edit(&folder, "design:", lists);
    folder.run(&DESIGN).exits(0);
    let table = folder.text("steel.csv");
    assert_has(
        &table,
        "W1,200,10,200,12,0,,,\nW2,200,16,200,10,400,6,25,420",
    );
    list_table(&folder);
    folder.run(&["check", "a.yaml"]).exits(0);
}

#[test]
fn a_miss_with_no_boundary_element_also_says_what_is_against_having_one() {
    let folder = with_walls(
        "  - {id: short, length: 700 mm, loads: [{kind: strength, shear: 10 kN, moment: 900 kN*m}]}
  - {id: crowded, loads: [{kind: strength, shear: 100 kN, moment: 90000 kN*m}]}
  - {id: sound}",
    );
    let lists =
        "design:\n  boundary: {length: [0 mm, 400 mm], count: 14, diameter: 32 mm, fy: 420 MPa}";
    edit(&folder, "design:", lists);
    let ran = folder.run(&DESIGN).exits(1);
    let (without, with) = ran.stdout.split_once("in the way with one:").unwrap();
    let (with, _) = with.split_once("Steel of").unwrap();
    assert_has(without, "short aci318-19-flexure");
    assert_has(with, "short no listed boundary element fits:");
    assert_has(with, "is longer than half the wall");
    assert_has(with, "crowded aci318-19-flexure 1 4.62 fail");
    assert_has(without, "crowded aci318-19-flexure 1 16.65 fail");
    assert!(!with.contains("sound"), "{with}");
}

#[test]
fn ids_stay_text_and_read_back() {
    let folder = with_walls(
        r#"  - id: =1+2
  - id: "-A;@B"
  - id: "'=C"
  - id: Mur "é", 2
  - id: 1.10"#,
    );
    folder.run(&DESIGN).exits(0);
    let table = folder.text("steel.csv");
    let ids = table
        .lines()
        .filter_map(|row| row.strip_suffix(",200,10,200,12"));
    assert_eq!(
        ids.collect::<Vec<_>>(),
        ["'=1+2", "'-A;'@B", "''=C", r#""Mur ""é"", 2""#, "1.10"]
    );
    list_table(&folder);
    assert_has(&folder.run(&["check", "a.yaml"]).exits(0).stdout, "5 pass");
}

#[test]
fn bad_lists_are_refused_with_the_cause_and_nothing_is_written() {
    let many = format!(
        "[{}]",
        Vec::from_iter((100..300).map(|size| format!("{size} mm"))).join(", ")
    );
    let too_many = format!("design:\n  thickness: {many}\n  edge_distance: {many}");
    for (from, to, cause) in [
        (
            "[16 mm, 10 mm]",
            "[]",
            "the list of `vertical.diameter` is empty",
        ),
        ("[16 mm, 10 mm]", "[16 mm, 10 kN]", "10 kN"),
        ("[16 mm, 10 mm]", "[16, 10]", "unit"),
        ("{diameter: [16", "{diametre: [16", "unknown key `diametre`"),
        ("design:", "design:\n  axial: [1 kN]", "unknown key `axial`"),
        (
            "design:",
            "design:\n  same_layout: L1 to L3",
            "no wall stands in `L1 to L3`",
        ),
        (
            "design:",
            &too_many,
            "240000 layouts for a wall; the limit is 100000",
        ),
        (
            "id: W1",
            "{id: W1, design: none, vertical: {ratio: 1 %}}",
            "has lists to choose from",
        ),
        (
            "id: W1",
            "{id: W1, vertical: {ratio: 1 %}, horizontal: {ratio: 1 %}}",
            "move it to `defaults`",
        ),
        ("aci318-19-shear", "aci318-19-sheer", "aci318-19-sheer"),
        ("{layers: 2, fy: 420 MPa}", "{layers: 2}", "vertical.fy"),
    ] {
        let folder = with_walls("  - id: W1");
        edit(&folder, from, to);
        assert_has(&folder.run(&DESIGN).exits(2).stderr, cause);
        assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
    }
}

#[test]
fn an_export_gets_the_same_bytes_on_any_number_of_threads_and_then_passes() {
    let folder = Folder::with(
        "a.yaml",
        r#"wallbook: 1
design:
  vertical: {diameter: [10 mm, 20 mm]}
  horizontal: {diameter: [10 mm, 16 mm]}
  boundary_start: {diameter: [16 mm, 32 mm]}
  same_layout: [L3 to L4]
  no_more_above: true
defaults:
  concrete: {fc: 35 MPa}
  vertical: {spacing: 200 mm, layers: 2, fy: 420 MPa}
  horizontal: {spacing: 200 mm, layers: 2, fy: 420 MPa}
  boundary: {length: 400 mm, count: 4, diameter: 16 mm, fy: 420 MPa}
  run: [aci318-19-flexure, aci318-19-shear]
wall_tables: [steel.csv, pier-sections.csv]
load_tables: [{file: pier-forces.csv, case_types: Combination}]
"#,
    );
    for name in ["pier-sections.csv", "pier-forces.csv"] {
        folder.write(
            name,
            std::fs::read(project("workbooks/building").join(name)).unwrap(),
        );
    }
    let [one, several] = ["1", "4"].map(|threads| {
        let mut command = wallbook(&folder.path(""), &DESIGN);
        let ran = Ran::of(command.arg("--force").env("RAYON_NUM_THREADS", threads));
        (ran.exits(0).stdout, folder.text("steel.csv"))
    });
    assert_eq!(one, several);
    assert_has(&one.0, "Storey Vertical Horizontal Boundary Hoops Total L4");
    folder.run(&["check", "a.yaml"]).exits(0);
}

#[test]
fn the_example_holds_the_table_that_design_writes() {
    let folder = Folder::new();
    folder
        .run(&["new", "a.yaml", "--example", "steel"])
        .exits(0);
    let shipped = folder.text("chosen.csv");
    let arguments = ["design", "a.yaml", "--out", "chosen.csv", "--force"];
    folder.run(&arguments).exits(0);
    assert_eq!(folder.text("chosen.csv"), shipped);
    folder.run(&["check", "a.yaml"]).exits(0);
}

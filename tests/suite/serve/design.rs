//! Choosing steel from the page, held against the command.

use serde_json::{Value, json};

use super::client::Answer;
use super::{Served, listing};
use crate::support::{Folder, project};

/// The web carries 200 kN for each mm of bar, so W1 needs 12 mm bars, and W2 10 mm.
const NO_STEEL: &str = "wallbook: 1
methods: [{id: cap, steps: [{check: V_u <= 200 kN/mm * d_bh, about: Web}]}]
design: {horizontal: {diameter: [10 mm, 12 mm, 16 mm]}}   # what the yard stocks
defaults:
  length: 4 m
  thickness: 200 mm
  horizontal: {spacing: 200 mm, layers: 2, fy: 420 MPa}
  run: [cap]
walls:
  - {id: W1, loads: [{id: A, shear: 2300 kN}]}
  - {id: W2, loads: [{id: A, shear: 1900 kN}]}
";

const TABLE: &str = "id,horizontal.diameter [mm]\nW1,12\nW2,10\n";

fn serve(folder: &Folder, workbook: &str) -> Served {
    let served = Served::start(folder, workbook);
    served.settled();
    served
}

fn ask(served: &Served, action: &str) -> Answer {
    served.post("api/design", &json!({"action": action}))
}

/// The state of a design that has ended.
fn designed(served: &Served) -> Value {
    ask(served, "start").ok();
    served.state_when(|state| state["design"]["phase"] != "running")["design"].clone()
}

#[test]
fn applying_and_saving_gives_the_table_that_the_command_writes() {
    let folder = Folder::new();
    for file in project("workbooks/steel").read_dir().unwrap() {
        let file = file.unwrap();
        let contents = std::fs::read(file.path()).unwrap();
        folder.write(file.file_name().to_str().unwrap(), contents);
    }
    let (workbook, chosen) = (folder.text("steel.yaml"), folder.text("chosen.csv"));
    let light = chosen.replace("P1/L1,150,10,250,10,8,16", "P1/L1,250,10,250,10,4,16");
    assert_ne!(light, chosen);
    folder.write("chosen.csv", &light);
    let served = serve(&folder, "steel.yaml");
    assert_eq!(served.get("api/building").json()["status"], "fail");

    let design = designed(&served);
    assert_eq!([&design["done"], &design["total"]], [8, 8], "{design:#}");
    assert_eq!(design["table"], "chosen.csv");
    assert_eq!(design["fitsTable"], true);
    assert_eq!(
        design["walls"][0]["chosen"]
            .as_str()
            .unwrap()
            .replace('\u{a0}', " "),
        "Vertical Ø10/150 ×2 · Horizontal Ø10/250 ×2 · Ends 8 Ø16 · Hoops Ø10/200"
    );
    assert_eq!(served.get("api/design.csv").ok().text(), chosen);

    ask(&served, "apply").ok();
    let state = served.settled();
    assert_eq!(state["edits"].as_array().unwrap().len(), 2, "{state:#}");
    assert_eq!(folder.text("chosen.csv"), light);
    served.save(&state).ok();
    assert_eq!(folder.text("chosen.csv"), chosen);
    assert_eq!(folder.text("steel.yaml"), workbook);
    folder.run(&["check", "steel.yaml"]).exits(0);
}

#[test]
fn walls_with_no_steel_yet_get_a_table_that_the_workbook_lists() {
    let cases = [
        ("", "wall_tables: [steel.csv]\n", "steel.csv"),
        (
            "wall_tables: [bars.csv]\n",
            "wall_tables: [bars.csv]\n",
            "bars.csv",
        ),
    ];
    for (before, after, table) in cases {
        let as_on_windows = |end: &str| format!("{NO_STEEL}{end}").replace('\n', "\r\n");
        let folder = Folder::with("walls.yaml", as_on_windows(before));
        let served = serve(&folder, "walls.yaml");
        assert_eq!(served.settled()["hasResults"], false);
        let design = designed(&served);
        assert_eq!(design["table"], table, "{design:#}");
        assert_eq!(design["fitsTable"], false);
        assert_eq!(listing(&folder), ["walls.yaml"]);

        ask(&served, "write").ok();
        assert_eq!(folder.text(table), TABLE);
        assert_eq!(folder.text("walls.yaml"), as_on_windows(after));
        assert_eq!(served.settled()["faults"], json!([]));
        assert_eq!(served.get("api/building").json()["status"], "pass");
        assert_eq!(designed(&served)["fitsTable"], true);
    }
}

#[test]
fn a_table_that_lacks_a_new_wall_is_written_again() {
    let folder = Folder::with("walls.yaml", format!("{NO_STEEL}wall_tables: steel.csv\n"));
    folder.write("steel.csv", "id,horizontal.diameter [mm]\nW1,16\n");
    let served = serve(&folder, "walls.yaml");
    assert_eq!(designed(&served)["fitsTable"], false);
    ask(&served, "write").ok();
    assert_eq!(folder.text("steel.csv"), TABLE);
}

#[test]
fn a_table_that_holds_anything_else_is_never_replaced() {
    let own = "id,horizontal.diameter [mm],thickness [mm]\nW1,10,250\nW2,10,250\n";
    let folder = Folder::with("walls.yaml", format!("{NO_STEEL}wall_tables: steel.csv\n"));
    folder.write("steel.csv", own);
    let served = serve(&folder, "walls.yaml");
    assert_eq!(designed(&served)["table"], "steel-2.csv");

    folder.write("steel-2.csv", "Somebody's notes");
    assert_ne!(ask(&served, "write").status, 200);
    assert_eq!(folder.text("steel-2.csv"), "Somebody's notes");

    assert_eq!(designed(&served)["table"], "steel-3.csv");
    ask(&served, "write").ok();
    assert_eq!(folder.text("steel.csv"), own);
    let workbook = folder.text("walls.yaml");
    assert!(
        workbook.ends_with("wall_tables: [steel.csv, steel-3.csv]\n"),
        "{workbook}"
    );
    folder.run(&["check", "walls.yaml"]).exits(0);
}

#[test]
fn unsaved_edits_are_designed_for_and_must_be_saved_before_the_table() {
    let workbook = NO_STEEL.replace("{spacing:", "{diameter: 10 mm, spacing:");
    let folder = Folder::with("walls.yaml", workbook);
    let served = serve(&folder, "walls.yaml");
    let wall = served.wall("W2");
    let groups = wall["form"].as_array().unwrap().iter();
    let mut fields = groups.flat_map(|group| group["fields"].as_array().unwrap());
    let shear = fields.find(|field| field["text"] == "1900 kN").unwrap();
    served
        .edit("W2", shear["id"].as_str().unwrap(), "4000 kN")
        .ok();
    served.settled();

    let design = designed(&served);
    let summary = design["summary"].as_str().unwrap();
    assert!(summary.starts_with("2 walls: 1 passes, 1 has no layout that passes"));
    let miss = &design["walls"][0];
    assert_eq!(
        [&miss["wall"], &miss["passes"]],
        [&json!("W2"), &json!(false)]
    );
    assert!(
        miss["obstacle"]
            .as_str()
            .unwrap()
            .contains("under A: fail 1.25"),
        "{miss}"
    );

    ask(&served, "write").refuses(409, "not saved");
    served.save(&served.settled()).ok();
    ask(&served, "write").ok();
    folder
        .run(&["design", "walls.yaml", "--out", "again.csv"])
        .exits(1);
    assert_eq!(folder.text("steel.csv"), folder.text("again.csv"));
}

#[test]
fn steel_from_defaults_can_be_applied_as_edits() {
    let workbook = NO_STEEL.replace("{spacing:", "{diameter: 10 mm, spacing:");
    let folder = Folder::with("walls.yaml", workbook);
    let served = serve(&folder, "walls.yaml");
    designed(&served);
    ask(&served, "apply").ok();
    served.save(&served.settled()).ok();
    assert_eq!(listing(&folder), ["walls.yaml"]);
    folder.run(&["check", "walls.yaml"]).exits(0);
}

/// The entry keeps its 12 mm at the start, so a row of the table reaches only the other end.
#[test]
fn edits_that_would_not_give_the_results_of_the_design_are_refused() {
    let workbook = "wallbook: 1
methods: [{id: cap, steps: [{check: V_u <= 100 MPa * A_s, about: Dowels}]}]
design: {boundary: {diameter: [16 mm, 25 mm]}}
wall_tables: [steel.csv]
walls:
  - id: W1
    length: 4 m
    thickness: 200 mm
    vertical: {ratio: 0.25 %, fy: 420 MPa}
    boundary: {length: 500 mm, count: 6, fy: 420 MPa}
    boundary_start: {diameter: 12 mm}
    loads: [{id: A, shear: 450 kN}]
    run: [cap]
";
    let folder = Folder::with("walls.yaml", workbook);
    folder.write("steel.csv", "id,boundary.diameter [mm]\nW1,16\n");
    let served = serve(&folder, "walls.yaml");
    assert_eq!(designed(&served)["fitsTable"], false);
    ask(&served, "apply").refuses(422, "would not give wall W1 the results");
    assert_eq!(served.settled()["edits"], json!([]));
    ask(&served, "write").ok();
    assert_eq!(served.wall("W1")["checks"][0]["rating"]["text"], "0.88");
}

#[test]
fn a_cancelled_or_faulty_design_leaves_nothing_to_use() {
    let folder = Folder::with("walls.yaml", NO_STEEL);
    let served = serve(&folder, "walls.yaml");
    ask(&served, "start").ok();
    let before = ask(&served, "cancel").json();
    assert_eq!(before["design"]["phase"], "idle");
    ask(&served, "write").refuses(409, "no steel");

    folder.write("walls.yaml", NO_STEEL.replace("16 mm]", "16 kN]"));
    served.reloaded(&before);
    let design = designed(&served);
    assert_eq!(design["phase"], "failed");
    assert_eq!(design["faults"][0]["place"]["label"], "walls.yaml:3");
    assert_ne!(ask(&served, "write").status, 200);
    assert_eq!(listing(&folder), ["walls.yaml"]);
}

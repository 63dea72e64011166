//! Saves by another program, with and without unsaved edits.

use serde_json::{Value, json};

use super::{Served, WORKBOOK, scheduled_status, serve_workbook, utilisation};
use crate::support::Folder;

/// Saves as many editors do, and gives the state once that has been noticed.
#[track_caller]
fn save_elsewhere(folder: &Folder, served: &Served, name: &str, text: &str) -> Value {
    let before = served.settled();
    folder.write("draft.tmp", text);
    std::fs::rename(folder.path("draft.tmp"), folder.path(name)).unwrap();
    served.reloaded(&before)
}

#[test]
fn each_save_in_another_editor_is_shown() {
    let (folder, served) = serve_workbook();
    for (thickness, expected) in [("200 mm", "0.75"), ("100 mm", "1.50")] {
        let text = WORKBOOK.replace("300 mm", thickness);
        let state = save_elsewhere(&folder, &served, "walls.yaml", &text);
        assert_eq!(state["changedOnDisk"], json!([]));
        assert_eq!(utilisation(&served.wall("W1")), expected);
    }
    assert_eq!(scheduled_status(&served, "W1"), "fail");
}

#[test]
fn a_table_is_watched_even_before_it_exists() {
    let folder = Folder::with("walls.yaml", format!("{WORKBOOK}wall_tables: [more.csv]\n"));
    let served = Served::start(&folder, "walls.yaml");
    assert_eq!(served.settled()["hasResults"], false);
    let table = "id,thickness [mm],shear [kN]\nW3,200,400\n";
    save_elsewhere(&folder, &served, "more.csv", table);
    assert_eq!(utilisation(&served.wall("W3")), "0.50");
    save_elsewhere(&folder, &served, "more.csv", &table.replace("400", "600"));
    assert_eq!(utilisation(&served.wall("W3")), "0.75");
}

#[test]
fn a_wall_that_cannot_be_typeset_says_why_and_keeps_its_checks() {
    let folder = Folder::with("walls.yaml", format!("{WORKBOOK}template: mine.typ\n"));
    let served = Served::start(&folder, "walls.yaml");
    let wall = served.wall("W1");
    assert_eq!(utilisation(&wall), "0.50");
    assert_eq!(wall["pages"], json!([]));
    assert_eq!(wall["pageFaults"][0]["place"]["label"], "walls.yaml:12");

    save_elsewhere(&folder, &served, "mine.typ", "{% extends 'submission' %}");
    assert_eq!(served.wall("W1")["pageFaults"], json!([]));
}

#[test]
fn a_wall_is_never_answered_from_before_a_change_that_was_announced() {
    let (folder, served) = serve_workbook();
    let before = served.settled();
    folder.write("draft.tmp", WORKBOOK.replace("300 mm", "100 mm"));
    std::fs::rename(folder.path("draft.tmp"), folder.path("walls.yaml")).unwrap();
    served.state_when(|state| state["version"] != before["version"]);
    assert_eq!(served.wall("W1")["status"], "fail");
}

#[test]
fn a_fault_on_disk_leaves_the_last_results_and_the_edits() {
    let (folder, served) = serve_workbook();
    served.edit("W1", "thickness", "200 mm").ok();
    let faulty = WORKBOOK.replace("250 mm", "250");
    let state = save_elsewhere(&folder, &served, "walls.yaml", &faulty);
    assert_eq!(state["faults"][0]["place"]["label"], "walls.yaml:10");
    assert_eq!(state["edits"][0]["text"], "200 mm");
    assert_eq!(utilisation(&served.wall("W2")), "0.80");
    assert_ne!(served.save(&state).status, 200);
    assert_eq!(folder.text("walls.yaml"), faulty);

    let state = save_elsewhere(&folder, &served, "walls.yaml", WORKBOOK);
    assert_eq!(state["faults"], json!([]));
    assert_eq!(utilisation(&served.wall("W1")), "0.75");
}

#[test]
fn a_report_of_a_faulty_workbook_is_refused() {
    let (folder, served) = serve_workbook();
    let faulty = WORKBOOK.replace("250 mm", "250");
    save_elsewhere(&folder, &served, "walls.yaml", &faulty);
    served.get("api/report.pdf").refuses(422, "has no unit");
}

#[test]
fn changes_to_different_values_are_both_kept() {
    let (folder, served) = serve_workbook();
    let seen = served.edit("W1", "thickness", "200 mm").json()["state"].clone();
    let theirs = format!("# Reviewed\n{}", WORKBOOK.replace("250 mm", "400 mm"));
    // The save may come before the watcher has noticed.
    folder.write("walls.yaml", &theirs);
    served.save(&seen).refuses(409, "walls.yaml");
    assert_eq!(folder.text("walls.yaml"), theirs);

    let state = served.reloaded(&seen);
    assert_eq!(state["changedOnDisk"], json!(["walls.yaml"]));
    assert_eq!(state["edits"][0]["theirs"], Value::Null);
    assert_eq!(utilisation(&served.wall("W1")), "0.75");
    assert_eq!(utilisation(&served.wall("W2")), "0.50");
    assert_eq!(served.save(&state).json()["changedOnDisk"], json!([]));
    assert_eq!(
        folder.text("walls.yaml"),
        theirs.replace("300 mm", "200 mm")
    );
}

#[test]
fn changes_to_the_same_value_wait_for_a_choice() {
    for (keep, kept) in [("mine", "200 mm"), ("theirs", "500 mm")] {
        let (folder, served) = serve_workbook();
        served.edit("W1", "thickness", "200 mm").ok();
        let theirs = WORKBOOK.replace("300 mm", "500 mm");
        let state = save_elsewhere(&folder, &served, "walls.yaml", &theirs);
        assert_eq!(state["edits"][0]["text"], "200 mm");
        assert_eq!(state["edits"][0]["theirs"], "500 mm");
        assert_eq!(served.save(&state).status, 409);
        assert_eq!(folder.text("walls.yaml"), theirs);

        let choice = json!({"wall": "W1", "field": "thickness", "keep": keep});
        let state = served.post("api/resolve", &choice).json();
        served.save(&state).ok();
        assert_eq!(folder.text("walls.yaml"), WORKBOOK.replace("300 mm", kept));
    }
}

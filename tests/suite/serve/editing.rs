//! Looking, editing, saving and downloading.

use serde_json::{Value, json};

use super::{Served, WORKBOOK, listing, scheduled_status, serve_workbook, utilisation};
use crate::support::Folder;

fn first_page(wall: &Value) -> &str {
    wall["pages"][0]["url"].as_str().unwrap()
}

#[test]
fn a_check_is_traced_to_the_line_of_its_input() {
    let (_folder, served) = serve_workbook();
    let wall = served.wall("W1");
    assert!(served.get(first_page(&wall)).ok().text().contains("<svg"));
    let target = wall["checks"][0]["target"].as_str().unwrap();
    let explained = served.get(&format!("api/explain?wall=W1&target={target}"));
    assert!(explained.ok().text().contains("walls.yaml:7"));
    served.get("api/wall?id=W9").refuses(404, "W9");
    served.get("api/page?wall=W1&key=0").refuses(404, "page");
    served.get("api/review").refuses(404, "workbook");
}

#[test]
fn a_wall_of_any_name_has_pages() {
    let folder = Folder::with("walls.yaml", WORKBOOK.replace("W1", "'P1/L2 &#+é'"));
    let served = Served::start(&folder, "walls.yaml");
    served.settled();
    let wall = served.wall("P1%2FL2%20%26%23%2B%C3%A9");
    assert_eq!(wall["id"], "P1/L2 &#+é");
    served.get(first_page(&wall)).ok();
}

#[test]
fn an_edit_moves_the_wall_and_the_building_and_writes_nothing() {
    let (folder, served) = serve_workbook();
    let before = served.wall("W1");
    assert_eq!(utilisation(&before), "0.50");

    let outcome = served.edit("W1", "thickness", "125 mm").json();
    assert_eq!(utilisation(&outcome["wall"]), "1.20");
    assert_eq!(outcome["wall"]["status"], "fail");
    assert_eq!(outcome["wall"]["moved"][0]["direction"], "worse");
    assert_eq!(outcome["state"]["edits"][0]["was"], "300 mm");
    assert_ne!(first_page(&outcome["wall"]), first_page(&before));
    served.get(first_page(&outcome["wall"])).ok();
    assert_eq!(scheduled_status(&served, "W1"), "fail");
    assert_eq!(served.wall("W1"), outcome["wall"]);
    assert_eq!(folder.text("walls.yaml"), WORKBOOK);

    let state = served.post("api/undo", &json!({"wall": "W1"})).json();
    assert_eq!(state["edits"], json!([]));
    assert_eq!(served.wall("W1"), before);
    assert_eq!(scheduled_status(&served, "W1"), "pass");
}

#[test]
fn the_building_ends_on_the_last_of_many_edits() {
    let (_folder, served) = serve_workbook();
    for thickness in ["100 mm", "400 mm", "120 mm", "500 mm", "140 mm"] {
        served.edit("W1", "thickness", thickness).ok();
    }
    served.edit("W2", "thickness", "400 mm").ok();
    assert_eq!(served.wall("W1")["status"], "fail");
    assert_eq!(scheduled_status(&served, "W1"), "fail");
    assert_eq!(utilisation(&served.wall("W2")), "0.50");
}

#[test]
fn a_save_changes_only_the_value_and_is_not_taken_for_anothers() {
    let (folder, served) = serve_workbook();
    served.edit("W1", "thickness", "200 mm").ok();
    let saved = served.save(&served.settled()).json();
    assert_eq!(saved["edits"], json!([]));
    assert_eq!(
        folder.text("walls.yaml"),
        WORKBOOK.replace("300 mm", "200 mm")
    );
    assert_eq!(listing(&folder), ["walls.yaml"]);
    let wall = served.wall("W1");
    assert_eq!(utilisation(&wall), "0.75");
    assert_eq!(wall["moved"], json!([]));

    // A save looks at the disk first, so a mistaken change would refuse this one.
    let outcome = served.edit("W1", "thickness", "220 mm").json();
    assert_eq!(outcome["state"]["edits"][0]["was"], "200 mm");
    let state = served.save(&saved).json();
    assert_eq!(state["changedOnDisk"], json!([]));
    assert_eq!(state["diskVersion"], saved["diskVersion"]);
}

#[test]
fn a_faulty_edit_is_shown_at_its_field_beside_the_last_good_pages() {
    let (folder, served) = serve_workbook();
    let good = served.edit("W1", "thickness", "200 mm").json();
    let outcome = served.edit("W1", "thickness", "200 kN").json();
    assert_eq!(outcome["wall"], Value::Null);
    let state = served.settled();
    let at = json!({"wall": "W1", "field": "thickness"});
    assert_eq!(outcome["state"]["faults"][0]["at"], at);
    assert_eq!(state["faults"][0]["at"], at);
    assert_eq!(state["edits"][0]["text"], "200 kN");
    assert_eq!(served.wall("W1")["pages"], good["wall"]["pages"]);
    served.get(first_page(&good["wall"])).ok();

    assert_eq!(served.save(&state).status, 422);
    assert_eq!(folder.text("walls.yaml"), WORKBOOK);

    let outcome = served.edit("W1", "thickness", "250 mm").json();
    assert_eq!(outcome["state"]["faults"], json!([]));
    assert_eq!(utilisation(&outcome["wall"]), "0.60");
}

#[test]
fn an_edit_of_no_field_is_refused_and_not_kept() {
    let (_folder, served) = serve_workbook();
    served.edit("W9", "thickness", "1 m").refuses(404, "W9");
    assert_eq!(served.edit("W1", "template", "a.typ").status, 422);
    assert_eq!(served.settled()["edits"], json!([]));
}

#[test]
fn downloads_are_what_build_writes_and_only_of_saved_files() {
    let (folder, served) = serve_workbook();
    served.wall("W2");
    served.edit("W1", "thickness", "200 mm").ok();
    served.get("api/report.pdf").refuses(409, "not saved");
    served.save(&served.settled()).ok();
    for format in ["pdf", "docx"] {
        let answer = served.get(&format!("api/report.{format}")).ok();
        folder
            .run(&["build", "walls.yaml", "--format", format])
            .exits(0);
        assert!(answer.body == folder.read(&format!("output/walls.{format}")));
        let disposition = answer.header("content-disposition");
        assert!(disposition.ends_with(&format!("walls.{format}")));
    }
}

fn form_field(wall: &Value, id: &str) -> Value {
    let groups = wall["form"].as_array().unwrap().iter();
    let mut fields = groups.flat_map(|group| group["fields"].as_array().unwrap());
    fields.find(|field| field["id"] == id).unwrap().clone()
}

#[test]
fn a_fault_stays_at_its_field_while_others_are_edited() {
    let bars = "defaults: {vertical: T16-200 EF, ";
    let folder = Folder::with("walls.yaml", WORKBOOK.replace("defaults: {", bars));
    let served = Served::start(&folder, "walls.yaml");
    served.settled();
    for (field, text) in [("thickness", "1 mm"), ("height", "9 m")] {
        let outcome = served.edit("W1", field, text).json();
        let at = &outcome["state"]["faults"][0]["at"];
        assert_eq!(*at, json!({"wall": "W1", "field": "thickness"}));
    }
    let outcome = served.edit("W1", "thickness", "200 mm").json();
    assert_eq!(outcome["state"]["faults"], json!([]));
}

#[test]
fn a_whole_number_is_a_bars_size_only_where_diameters_are_in_inches() {
    let bars = "defaults: {vertical: '#5 @ 12 in EF', horizontal: T10-200 EF, ";
    let folder = Folder::with("walls.yaml", WORKBOOK.replace("defaults: {", bars));
    let served = Served::start(&folder, "walls.yaml");
    served.settled();
    for (field, typed, completed) in [
        ("vertical.diameter", "6", "#6"),
        ("vertical.diameter", "1", "1 in"),
        ("vertical.diameter", "0.75", "0.75 in"),
        ("vertical.spacing", "6", "6 in"),
        ("horizontal.diameter", "8", "8 mm"),
    ] {
        let outcome = served.edit("W1", field, typed).json();
        assert_eq!(form_field(&outcome["wall"], field)["text"], completed);
    }
}

#[test]
fn the_material_of_an_export_is_shown_by_its_strength() {
    let tutorial = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("workbooks/tutorial");
    let text = |name: &str| std::fs::read_to_string(tutorial.join(name)).unwrap();
    for strength in ["30 MPa", "C30/37"] {
        let workbook = text("tutorial.yaml").replace("30 MPa", strength);
        let folder = Folder::with("walls.yaml", workbook);
        for table in ["pier-sections.csv", "pier-forces.csv"] {
            folder.write(table, text(table));
        }
        let served = Served::start(&folder, "walls.yaml");
        served.settled();
        let field = form_field(&served.wall("P3/L1"), "concrete.fc");
        assert_eq!(field["text"], strength);
        let source = field["source"].as_str().unwrap();
        assert!(source.starts_with("material C30"), "{source}");
    }
}

//! The kinds of a table's loads, and the options of its walls.

use serde_json::Value;

use super::{items, refused, wall, warning, warnings};
use crate::support::{Folder, Ran};

/// A method whose results are the kind of each load and the wall's options.
const HEAD: &str = "\
wallbook: 1
methods:
  - id: echo
    title: Kinds and options as read
    source: The tests
    loads: all
    options:
      special: {default: false, about: Special}
      cover: {default: 40 mm, about: Cover}
    steps:
      - {let: seismic, is: is_seismic and has_kind, about: Seismic}
      - {let: service, is: is_service, about: Service}
      - {let: stated_kind, is: has_kind, about: Stated}
      - {let: is_special, is: special, about: Special}
      - {let: c, is: cover, about: Cover}
defaults: {length: 4 m, thickness: 0.3 m, run: [echo]}
";

fn run(workbook: &str, rows: &str) -> Ran {
    let folder = Folder::with("book.yaml", format!("{HEAD}{workbook}"));
    folder.write("f.csv", rows);
    folder.run(&["check", "book.yaml", "--json"])
}

fn loaded(keys: &str, rows: &str) -> Ran {
    run(
        &format!("walls: {{id: P1}}\nload_tables: {{file: f.csv, {keys}}}"),
        rows,
    )
}

fn kinds(json: &Value) -> Vec<&'static str> {
    let kind = |result: &Value| match ["seismic", "service", "stated_kind"]
        .map(|name| result["values"][name]["value"] == true)
    {
        [true, ..] => "seismic",
        [_, true, _] => "service",
        [.., true] => "strength",
        _ => "",
    };
    items(&wall(json, "P1")["results"])
        .iter()
        .map(kind)
        .collect()
}

#[test]
fn a_column_gives_each_load_its_kind() {
    let rows = "wall,id,kind,axial [kN]\nP1,A,Seismic,1\nP1,B,strength,1\nP1,C,service,1\nP1,D,,1";
    assert_eq!(
        kinds(&loaded("", rows).json()),
        ["seismic", "strength", "service", ""]
    );
    refused(
        loaded("", &rows.replace("strength", "wind")),
        &["cell C3", "`wind`", "`seismic`, `strength`, `service`"],
    );
    refused(
        loaded("kinds: {service: A}", rows),
        &["cell C2", "seismic here, but service by `kinds`"],
    );
}

#[test]
fn a_kind_column_that_means_something_else_still_opens() {
    let rows = "wall,id,kind,axial [kN]\nP1,A,ULS,1\nP1,B,SLS,1";
    let json = loaded("", rows).json();
    assert_eq!(kinds(&json), ["", ""]);
    assert!(warning(&json, "kind-assumed").contains("`ULS`"));
    refused(
        loaded("", &rows.replace("ULS", "siesmic")),
        &["cell C2", "unknown kind of load `siesmic`"],
    );
}

#[test]
fn patterns_give_kinds_and_the_rest_is_strength() {
    let rows = "Story,Pier,Load Case/Combo,P [kN],V2 [kN],M3 [kN-m]
L1,P1,D+EQx Max,-1,1,5\nL1,P1,D+EQx Min,-1,1,-5\nL1,P1,1.4D,-1,1,1\nL1,P1,SLS1,-1,1,1";
    let json = loaded("kinds: {seismic: ['*eq*'], service: SLS*}", rows).json();
    assert_eq!(kinds(&json), ["seismic", "seismic", "strength", "service"]);
    refused(
        loaded("kinds: {seismic: RS*}", rows),
        &["book.yaml:", "unknown case `RS*`", "`D+EQx`"],
    );
    refused(
        loaded("kinds: {seismik: SLS*}", rows),
        &["did you mean `seismic`?"],
    );
    refused(
        loaded("kinds: {seismic: D*, service: '*x'}", rows),
        &["both seismic and service", "narrower"],
    );
}

#[test]
fn an_earthquake_that_no_pattern_matches_is_questioned() {
    let rows = "wall,id,axial [kN]\nP1,1.2D+1.0E,1\nP1,0.9D-RSX,1\nP1,EQU Dead,1\nP1,SLS1,1";
    let json = loaded("kinds: {service: SLS*}", rows).json();
    assert!(warning(&json, "kind-assumed").contains("them: 1.2D+1.0E; 0.9D-RSX. List"));
    assert_eq!(
        warnings(&loaded("kinds: {seismic: '*RSX', strength: '*E'}", rows).json()),
        [""; 0]
    );
}

#[test]
fn a_wall_table_gives_options() {
    let rows = "id;options.special;options.cover [in]\nA;TRUE;1,5\nB;;";
    let json = run("wall_tables: f.csv", rows).json();
    let value = |id, name: &str| wall(&json, id)["results"][0]["values"][name]["value"].clone();
    assert_eq!(
        [value("A", "is_special"), value("B", "is_special")],
        [true, false]
    );
    assert_eq!([value("A", "c"), value("B", "c")], [1.5 * 25.4, 40.0]);
    let json = run("wall_tables: f.csv", &rows.replace("special", "specal")).json();
    assert_eq!(wall(&json, "A")["status"], "incomplete");
    assert!(warning(&json, "tag-not-read").contains("did you mean `special`?"));
}

#[test]
fn a_wall_table_gives_the_critical_storey() {
    let rows = "pier,storey,length [m],critical_storey\nP1,L2,4,L1\nP1,L1,4,L1";
    assert_eq!(
        run("wall_tables: f.csv", rows).exits(0).json()["warnings"],
        serde_json::json!([])
    );
    let json = run("wall_tables: f.csv", &rows.replace("4,L1", "4,L7")).json();
    assert_eq!(json["status"], "incomplete");
    assert!(warning(&json, "tag-not-read").contains("storey `L7`"));
}

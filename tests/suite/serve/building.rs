//! The schedule and the storey plans.

use serde_json::{Value, json};

use super::{Served, WORKBOOK};
use crate::pdf;
use crate::support::{Folder, project};

/// A's utilisation is 0.50 and B's 1.25. A runs along X, and B, which is half as long, up Y from A's right end.
const PLACED: &str = "wallbook: 1
methods: [{id: cap, title: Cap, steps: [{check: V_u <= 1 MPa * l_w * t_w, about: Web}]}]
defaults: {thickness: 400 mm, run: [cap]}
wall_tables: [piers.csv]
load_tables: [loads.csv]
";

const PIERS: &str = "\
Story,Pier,AxisAngle,Width Bottom,Thickness Bottom,CG Bottom X,CG Bottom Y,CG Bottom Z,CG Top Z
,,deg,mm,mm,m,m,m,m
L1,A,0,4000,400,2,0,0,3
L1,B,90,2000,400,5,1,0,3
L1,C,0,2000,400,n/a,0,0,3
";

const LOADS: &str = "pier,storey,id,shear [kN]\nA,L1,W,800\nB,L1,W,1000\nC,L1,W,80\n";

fn serve_placed(name_of_a: &str) -> (Folder, Served) {
    let renamed = |table: &str| {
        let table = table.replace("L1,A,", &format!("L1,{name_of_a},"));
        table.replace("\nA,", &format!("\n{name_of_a},"))
    };
    let folder = Folder::with("walls.yaml", PLACED);
    folder.write("piers.csv", renamed(PIERS));
    folder.write("loads.csv", renamed(LOADS));
    let served = Served::start(&folder, "walls.yaml");
    served.settled();
    (folder, served)
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

/// The least and the greatest of a wall's corners, across and then down.
fn extent(plan: &Value, wall: &str) -> [[f64; 2]; 2] {
    let own = items(&plan["walls"]).iter().find(|one| one["wall"] == wall);
    let corners = items(&own.unwrap()["outline"]);
    [0, 1].map(|axis| {
        let values = corners.iter().map(|corner| corner[axis].as_f64().unwrap());
        let least = values.clone().fold(f64::INFINITY, f64::min);
        [least, values.fold(0.0, f64::max)]
    })
}

#[test]
fn the_worst_wall_is_first_with_the_check_that_decides_it() {
    let (_folder, served) = serve_placed("A");
    let building = served.get("api/building").json();
    assert_eq!(building["status"], "fail");
    assert_eq!(building["tally"], "3 walls: 1 fail, 2 pass");
    let walls = items(&building["walls"]);
    let ids: Vec<_> = walls.iter().map(|wall| text(&wall["id"])).collect();
    assert_eq!(ids, ["B/L1", "A/L1", "C/L1"]);
    assert_eq!([&walls[0]["pier"], &walls[0]["storey"]], ["B", "L1"]);
    assert_eq!(walls[0]["governing"], "Web, by Cap (own method), under W");
    let [kind] = items(&building["kinds"]) else {
        panic!("{building:#}");
    };
    assert_eq!(
        walls[0]["ratings"][text(&kind["id"])],
        json!({"status": "fail", "utilisation": 1.25, "text": "1.25"})
    );
    assert!(text(&building["warnings"][0]).contains("own method"));
}

#[test]
fn every_row_of_the_schedule_is_in_the_report() {
    let folder = Folder::new();
    for file in project("workbooks/building").read_dir().unwrap() {
        let file = file.unwrap();
        let contents = std::fs::read_to_string(file.path()).unwrap();
        let contents = contents.replace("detail: {worst: 3}", "detail: none");
        folder.write(file.file_name().to_str().unwrap(), contents);
    }
    folder.run(&["build", "building.yaml", "--out", "."]);
    let pages = pdf::read(&folder.path("building.pdf")).into_iter();
    let printed = pages.map(|page| page.text).collect::<String>();
    let printed: String = printed.split_whitespace().collect();

    let building = Served::start(&folder, "building.yaml")
        .get("api/building")
        .json();
    assert_eq!(items(&building["walls"]).len(), 11);
    for wall in items(&building["walls"]) {
        let mut row = text(&wall["id"]).to_string();
        row.extend(
            items(&wall["design"])
                .iter()
                .map(|cell| text(&cell["text"])),
        );
        for kind in items(&building["kinds"]) {
            row.extend(wall["ratings"][text(&kind["id"])]["text"].as_str());
        }
        row += &text(&wall["status"]).to_uppercase();
        let row: String = row.split_whitespace().collect();
        assert!(printed.contains(&row), "no {row} in {printed}");
    }
}

#[test]
fn outlines_lie_where_the_walls_are_drawn() {
    let (_folder, served) = serve_placed("A");
    let building = served.get("api/building").json();
    let plan = &building["plans"][0];
    assert_eq!(plan["storey"], "L1");
    let ([a_across, a_down], [b_across, b_down]) = (extent(plan, "A/L1"), extent(plan, "B/L1"));
    let metre = (a_across[1] - a_across[0]) / 4.0;
    for (drawn, metres) in [
        (a_down[1] - a_down[0], 0.4),
        (b_down[1] - b_down[0], 2.0),
        (b_across[0] - a_across[0], 4.8),
        (a_down[0] - b_down[0], 1.8),
    ] {
        assert!((drawn - metres * metre).abs() < 0.3, "{plan:#}");
    }
    assert_eq!(
        plan["notes"][1],
        "Not drawn in L1, for want of a position: C/L1 (0.10)."
    );

    let svg = served.get(text(&plan["url"])).ok().text();
    assert!(!svg.contains("<text"), "a browser has no bundled font");
    let corner = &plan["walls"][0]["outline"][0];
    let corner = [0, 1].map(|axis| corner[axis].as_f64().unwrap().to_string());
    assert!(svg.contains(&corner.join(" ")), "{corner:?}");
}

#[test]
fn a_plan_has_a_new_address_when_a_result_on_it_changes() {
    let (_folder, served) = serve_placed("A");
    let address = || {
        served.settled();
        served.get("api/building").json()["plans"][0]["url"].clone()
    };
    let before = address();
    served.edit("B/L1", "thickness", "600 mm").ok();
    assert_ne!(address(), before);
    served.post("api/undo", &json!({})).ok();
    assert_eq!(address(), before);
}

#[test]
fn a_name_that_no_bundled_font_can_set_is_left_to_the_browser_as_text() {
    let (_folder, served) = serve_placed("墙<b>");
    let building = served.get("api/building").json();
    let svg = served.get(text(&building["plans"][0]["url"])).ok().text();
    assert!(svg.contains("墙&lt;b&gt;: 0.50</text>"), "{svg}");
}

#[test]
fn a_wall_that_is_only_calculated_has_nothing_that_governs_it() {
    let workbook = WORKBOOK.replace("check: V_u <= 1 MPa * l_w * t_w", "let: A, is: l_w * t_w");
    let folder = Folder::with("walls.yaml", workbook);
    let building = Served::start(&folder, "walls.yaml")
        .get("api/building")
        .json();
    assert_eq!(building["walls"][0]["status"], "calculated");
    assert_eq!(building["walls"][0]["governing"], "");
    assert_eq!(building["plans"], json!([]));
}

//! `serve`, driven over HTTP as its page drives it.

mod building;
mod client;
mod design;
mod disk;
mod editing;
mod guards;
mod review;
mod starting;
mod verdicts;

use serde_json::Value;

use self::client::Served;
use crate::support::Folder;

/// W1 has a utilisation of 150 mm over its thickness, and W2 of 200 mm.
const WORKBOOK: &str = "wallbook: 1
title: Two walls
methods: [{id: cap, steps: [{check: V_u <= 1 MPa * l_w * t_w}]}]
defaults: {length: 4 m, run: [cap]}
walls:
  - id: W1
    thickness: 300 mm   # agreed with the architect
    loads: [{id: A, shear: 600 kN}]
  - id: W2
    thickness: 250 mm
    loads: [{id: A, shear: 800 kN}]
";

fn serve_workbook() -> (Folder, Served) {
    let folder = Folder::with("walls.yaml", WORKBOOK);
    let served = Served::start(&folder, "walls.yaml");
    served.settled();
    (folder, served)
}

/// The utilisation of a wall's only check, as printed.
fn utilisation(wall: &Value) -> &str {
    wall["checks"][0]["rating"]["text"].as_str().unwrap()
}

/// The status of a wall in the schedule, once the building has been checked.
#[track_caller]
fn scheduled_status(served: &Served, id: &str) -> Value {
    served.settled();
    let building = served.get("api/building").json();
    let mut rows = building["walls"].as_array().unwrap().iter();
    rows.find(|row| row["id"] == id).unwrap()["status"].clone()
}

/// The names in a folder, hidden ones too, in order.
fn listing(folder: &Folder) -> Vec<String> {
    let entries = folder.path("").read_dir().unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

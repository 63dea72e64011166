//! Serving a PDF.

use std::time::Duration;

use serde_json::json;

use super::{Served, WORKBOOK, listing, scheduled_status, utilisation};
use crate::support::Folder;

/// A folder that holds the report and nothing else.
fn report_alone() -> Folder {
    let author = Folder::with("walls.yaml", WORKBOOK);
    author.run(&["build", "walls.yaml"]).exits(0);
    Folder::with("report.pdf", author.read("output/walls.pdf"))
}

#[test]
fn a_reviewer_can_trace_and_try_but_not_save() {
    let folder = report_alone();
    let original = folder.read("report.pdf");
    let served = Served::start(&folder, "report.pdf");
    let state = served.settled();
    assert_eq!(state["mode"], "pdf");
    assert_eq!(state["file"], "report.pdf");
    let review = served.get("api/review").json();
    // The caution is for the workbook's own method.
    assert_eq!(review["verdict"], "caution");
    assert!(review["headline"].as_str().unwrap().contains("identical"));

    let wall = served.wall("W1");
    served.get(wall["pages"][0]["url"].as_str().unwrap()).ok();
    let target = wall["checks"][0]["target"].as_str().unwrap();
    let explained = served.get(&format!("api/explain?wall=W1&target={target}"));
    assert!(explained.ok().text().contains("walls.yaml:7"));

    let outcome = served.edit("W1", "thickness", "125 mm").json();
    assert_eq!(utilisation(&outcome["wall"]), "1.20");
    assert_eq!(scheduled_status(&served, "W1"), "fail");
    assert_eq!(served.get("api/review").json(), review);
    served.save(&state).refuses(403, "PDF");
    served.post("api/undo", &json!({})).ok();
    served.get("api/report.pdf").refuses(403, "PDF");
    assert_eq!(listing(&folder), ["report.pdf"]);
    assert!(folder.read("report.pdf") == original);
}

#[test]
fn the_limits_of_verify_hold() {
    let ran = report_alone()
        .run(&["serve", "report.pdf", "--no-open", "--max-memory", "1"])
        .exits(2);
    assert!(ran.stderr.contains("limit of 1 MB of memory"), "{ran:?}");
    assert_eq!(ran.stdout, "");
}

#[test]
fn the_limit_of_time_does_not_end_an_idle_server() {
    let folder = report_alone();
    let served = Served::with_flags(&folder, "report.pdf", &["--max-time", "10"]);
    served.settled();
    std::thread::sleep(Duration::from_secs(11));
    served.get("api/building").ok();
}

#[cfg(unix)]
#[test]
fn the_worker_ends_with_the_first_process() {
    let folder = report_alone();
    let served = Served::start(&folder, "report.pdf");
    served.settled();
    served.press_ctrl_c();
    // Standard error closes only when both processes have ended.
    assert_eq!(served.ended().0, Some(130));
}

//! How it starts and ends.

use std::net::{Ipv4Addr, TcpListener};

use super::{Served, WORKBOOK, serve_workbook, utilisation};
use crate::support::Folder;

#[track_caller]
fn refused(folder: &Folder, arguments: &[&str], words: &str) {
    let ran = folder
        .run(&[&["serve", "--no-open"], arguments].concat())
        .exits(2);
    assert!(ran.stderr.contains(words), "{}", ran.stderr);
    assert_eq!(ran.stdout, "");
}

#[test]
fn what_cannot_be_served_is_refused_with_no_address() {
    let folder = Folder::with("walls.docx", "PK");
    folder.write("walls.pdf", "not one");
    folder.write("job/walls.yaml", WORKBOOK);
    refused(&folder, &["walls.yaml"], "no such file");
    refused(&folder, &["other.pdf"], "no such file");
    refused(&folder, &["walls.docx"], "is a Word file");
    refused(&folder, &["walls.pdf"], "PDF");
    refused(&folder, &["job"], "is a folder");
}

#[test]
fn a_port_in_use_is_refused() {
    let folder = Folder::with("walls.yaml", WORKBOOK);
    let holder = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let port = holder.local_addr().unwrap().port();
    refused(
        &folder,
        &["walls.yaml", "--port", &port.to_string()],
        &format!("port {port} is in use"),
    );
}

#[test]
fn a_workbook_with_a_fault_is_served_until_it_is_mended() {
    let folder = Folder::with("walls.yaml", WORKBOOK.replace("250 mm", "250"));
    let served = Served::start(&folder, "walls.yaml");
    let state = served.settled();
    assert_eq!(state["hasResults"], false);
    assert_eq!(state["faults"][0]["place"]["label"], "walls.yaml:10");
    served.get("api/building").refuses(409, "has no unit");
    served.get("api/wall?id=W1").refuses(409, "has no unit");

    folder.write("walls.yaml", WORKBOOK);
    let state = served.reloaded(&state);
    assert_eq!(state["hasResults"], true);
    assert_eq!(state["title"], "Two walls");
    assert_eq!(state["faults"][0], serde_json::Value::Null);
    assert_eq!(utilisation(&served.wall("W2")), "0.80");
}

#[cfg(unix)]
#[test]
fn ctrl_c_lists_the_edits_that_were_not_saved() {
    let (_folder, served) = serve_workbook();
    served.press_ctrl_c();
    let (code, said) = served.ended();
    assert_eq!(code, Some(130));
    assert!(!said.contains("not saved"), "{said}");

    let (folder, served) = serve_workbook();
    served.edit("W1", "thickness", "200 mm").ok();
    served.press_ctrl_c();
    let (code, said) = served.ended();
    assert_eq!(code, Some(130));
    assert!(
        said.contains("not saved") && said.contains("300 mm → 200 mm"),
        "{said}"
    );
    assert_eq!(folder.text("walls.yaml"), WORKBOOK);
}

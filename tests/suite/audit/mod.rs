//! The audit trail.

mod diff;
mod explain;
mod extract;
mod limits;
mod older_reports;
mod own_work;
mod same_bytes;
mod template;
mod verify;
mod warnings;

use lopdf::{Dictionary, Object, Stream, dictionary};
use serde_json::{Value, json};

use crate::pdf::{self, PdfCopy};
use crate::support::{Folder, Ran, project};

const MANIFEST: &str = "wallbook-manifest.json";
const RESULTS: &str = "wallbook-results.json";

/// A_s = 0.005 × 300 × 4000 = 6000 mm², so V_sl = 0.6 (6000 × 420 + N_u): 2952 kN under EQ1 and
/// 1812 kN under EQ2.
const WORKBOOK: &str = "\
wallbook: 1
title: Base joint
revisions: [{rev: A, date: 2026-03-02}]
methods: [{file: sliding.yaml}]
defaults:
  concrete: {fc: 40 MPa}
walls:
  - id: W1
    length: 4000 mm
    thickness: 300 mm
    vertical: {ratio: 0.5 %, fy: 420 MPa}
    loads:
      - {id: EQ1, axial: 2400 kN, shear: 700 kN}
      - {id: EQ2, axial: 500 kN, shear: 900 kN}
    run: [sliding]
";

const SECOND_WALL: &str = "  - id: W2
    length: 2000 mm
    thickness: 200 mm
    vertical: {ratio: 0.5 %, fy: 420 MPa}
    loads: [{id: EQ1, axial: 100 kN, shear: 800 kN}]
    run: [sliding]
";

const METHOD: &str = "\
id: sliding
title: Sliding at the base joint
source: Office standard 4.2
options: {mu: 0.6}
steps:
  - {let: V_sl, is: mu * (A_s * f_yv + N_u), unit: kN, about: Sliding resistance, ref: 4.2(a)}
  - {check: abs(V_u) <= 0.75 * V_sl, about: Sliding}
";

const PICTURE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="9"><rect width="40" height="9"/></svg>"#;

fn folder_of(workbook: &str) -> Folder {
    let folder = Folder::with("walls.yaml", workbook);
    folder.write("sliding.yaml", METHOD);
    folder
}

fn case_text(name: &str) -> String {
    std::fs::read_to_string(project("tests/cases/audit").join(name)).unwrap()
}

/// With that case as `walls.yaml`.
fn case(name: &str) -> Folder {
    Folder::with("walls.yaml", case_text(name))
}

/// With its report at `walls.pdf`.
fn built(workbook: &str) -> Folder {
    let folder = folder_of(workbook);
    folder.run(&["build", "walls.yaml", "--out", "."]).exits(0);
    folder
}

#[track_caller]
fn edited(text: &str, old: &str, new: &str) -> String {
    assert!(text.contains(old), "{old}");
    text.replacen(old, new, 1)
}

#[track_caller]
fn says(text: &str, words: &str) {
    assert!(text.contains(words), "no `{words}` in:\n{text}");
}

/// With single spaces between its words.
fn text_of(folder: &Folder, pdf: &str) -> String {
    let pages = pdf::read(&folder.path(pdf)).into_iter();
    pdf::single_spaced(&pages.map(|page| page.text).collect::<String>())
}

/// Of `walls.pdf`, with single spaces between its words.
fn first_page(folder: &Folder) -> String {
    pdf::single_spaced(&pdf::read(&folder.path("walls.pdf"))[0].text)
}

/// Of `walls.pdf`.
fn copy_of(folder: &Folder) -> PdfCopy {
    PdfCopy::of(&folder.path("walls.pdf"))
}

/// Saves `walls.pdf` under `name`, with a change.
fn save_changed(folder: &Folder, name: &str, change: impl FnOnce(&mut PdfCopy)) {
    let mut copy = copy_of(folder);
    change(&mut copy);
    copy.save(&folder.path(name));
}

fn attachment(folder: &Folder, name: &str) -> String {
    copy_of(folder).attachment(name)
}

/// Puts a file into `walls.pdf`, in place of any of that name.
fn attach(folder: &Folder, name: &str, contents: &str) {
    save_changed(folder, "walls.pdf", |copy| copy.attach(name, contents));
}

fn edit_manifest(folder: &Folder, edit: impl FnOnce(&mut Value)) {
    let mut manifest = serde_json::from_str(&attachment(folder, MANIFEST)).unwrap();
    edit(&mut manifest);
    attach(folder, MANIFEST, &manifest.to_string());
}

fn sha256(text: &str) -> String {
    use sha2::Digest;
    sha2::Sha256::digest(text)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

/// Replaces the results, and their hash with them.
fn forge_results(folder: &Folder, old: &str, new: &str) {
    let results = edited(&attachment(folder, RESULTS), old, new);
    attach(folder, RESULTS, &results);
    edit_manifest(folder, |manifest| {
        manifest["results_sha256"] = sha256(&results).into();
    });
}

/// Replaces an input, and every hash that covers it.
fn forge_input(folder: &Folder, name: &str, contents: &str) {
    attach(folder, name, contents);
    edit_manifest(folder, |manifest| {
        let mut listing = String::new();
        for file in manifest["files"].as_array_mut().unwrap() {
            if file["path"] == name {
                file["sha256"] = sha256(contents).into();
            }
            listing += &format!(
                "{}  {}\n",
                file["sha256"].as_str().unwrap(),
                file["path"].as_str().unwrap()
            );
        }
        manifest["inputs_sha256"] = sha256(&listing).into();
    });
}

/// Writes `changed.pdf`, with the first page's dictionary edited.
fn edit_first_page(folder: &Folder, edit: impl FnOnce(&mut Dictionary)) {
    save_changed(folder, "changed.pdf", |copy| {
        let first = copy.pages()[0];
        edit(copy.0.get_dictionary_mut(first).unwrap());
    });
}

fn verified(folder: &Folder, pdf: &str) -> Ran {
    folder.run(&["verify", pdf])
}

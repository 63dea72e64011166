//! What the reviewer is told of a PDF, held against `verify`.

use serde_json::{Value, json};

use super::{Served, WORKBOOK};
use crate::pdf::PdfCopy;
use crate::support::{Folder, project};

/// It has only built-in methods, and no warning.
const PLAIN: &str = "wallbook: 1
detail: none
defaults:
  length: 3000 mm
  thickness: 200 mm
  height: 4 m
  concrete: {fc: 30 MPa}
  vertical: {diameter: 12 mm, spacing: 250 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 10 mm, spacing: 250 mm, layers: 2, fy: 420 MPa}
  run: [aci318-19-shear]
walls:
  - id: W1
    loads: [{id: Wind, kind: strength, axial: 300 kN, shear: 280 kN, moment: 1120 kN*m}]
  - id: W2
    assumed: {thickness: Scaled from the drawing}
    loads: [{id: Wind, kind: strength, axial: 300 kN, shear: 2800 kN, moment: 1120 kN*m}]
comments: [{by: CD, wall: W1, text: Is the wind factored?}]
";

/// A served PDF, and its review.
struct Reviewed {
    served: Served,
    review: Value,
    _folder: Folder,
}

impl Reviewed {
    /// Holds that `verify` exits with this code, and that the findings are its text.
    #[track_caller]
    fn of(pdf: Vec<u8>, exit: i32) -> Self {
        let folder = Folder::with("report.pdf", pdf);
        let printed = folder.run(&["verify", "report.pdf"]).exits(exit).stdout;
        let served = Served::start(&folder, "report.pdf");
        let review = served.get("api/review").json();
        let findings: Vec<String> = serde_json::from_value(review["findings"].clone()).unwrap();
        assert_eq!(format!("report.pdf: {}\n", findings.join("\n")), printed);
        let note = review["pagesNote"].as_str().unwrap();
        assert!(note.contains("not the PDF’s own pages"));
        Self {
            served,
            review,
            _folder: folder,
        }
    }

    #[track_caller]
    fn is(self, verdict: &str, words: &str) -> Self {
        let headline = self.review["headline"].as_str().unwrap();
        assert_eq!(self.review["verdict"], verdict, "{:#}", self.review);
        assert!(headline.contains(words), "{headline}");
        self
    }
}

/// With its report as `walls.pdf`.
fn built(workbook: &str) -> Folder {
    let folder = Folder::with("walls.yaml", workbook);
    folder.run(&["build", "walls.yaml", "--out", "."]);
    folder
}

fn changed(folder: &Folder, change: impl FnOnce(&mut PdfCopy)) -> Vec<u8> {
    let mut copy = PdfCopy::of(&folder.path("walls.pdf"));
    change(&mut copy);
    copy.save(&folder.path("changed.pdf"));
    folder.read("changed.pdf")
}

#[test]
fn an_untouched_pdf_is_verified_and_its_failing_wall_is_in_the_headline() {
    use sha2::Digest;

    let pdf = built(PLAIN).read("walls.pdf");
    let Reviewed { review, .. } = Reviewed::of(pdf, 0).is("verified", "2 walls: 1 fail, 1 pass");
    let digest = sha2::Sha256::digest(PLAIN);
    let hash: String = digest.iter().map(|byte| format!("{byte:02x}")).collect();
    assert_eq!(
        review["files"],
        json!([{"name": "walls.yaml", "sha256": hash}])
    );
    let register = review["register"].as_array().unwrap();
    let first_of = |kind| register.iter().find(|row| row["kind"] == kind).unwrap();
    assert_eq!(
        first_of("Open comment")["text"],
        "CD: Is the wind factored?"
    );
    assert_eq!(first_of("Assumed")["walls"], json!(["W2"]));
    assert_eq!(first_of("Default")["walls"], json!(["W1", "W2"]));
}

#[test]
fn a_pdf_that_was_changed_is_never_verified() {
    let folder = built(PLAIN);
    Reviewed::of(changed(&folder, |_| {}), 3).is("caution", "in other bytes");
    let with_letter = changed(&folder, |copy| copy.attach("letter.txt", "Dear checker"));
    Reviewed::of(with_letter, 3).is("caution", "later additions");

    let overdrawn = changed(&folder, |copy| {
        let pages = copy.pages();
        copy.overlay(pages[0], pages[1]);
    });
    let reviewed = Reviewed::of(overdrawn, 1).is("failed", "differs");
    assert_eq!(reviewed.served.wall("W2")["status"], "fail");

    let eased = PLAIN.replace("2800 kN", "280 kN");
    let swapped = changed(&folder, |copy| copy.attach("walls.yaml", &eased));
    let reviewed = Reviewed::of(swapped, 1).is("failed", "nothing in it was run");
    assert_eq!(reviewed.served.settled()["hasResults"], false);
    assert_eq!(reviewed.review["register"], json!([]));
}

#[test]
fn own_methods_call_for_caution() {
    let pdf = built(WORKBOOK).read("walls.pdf");
    Reviewed::of(pdf, 0).is("caution", "methods of the author’s own");
    let disguised = WORKBOOK.replace("cap", "aci318-19-shear");
    let pdf = built(&disguised).read("walls.pdf");
    Reviewed::of(pdf, 0).is("caution", "under a built-in id");
}

#[test]
fn an_own_template_calls_for_caution_and_does_not_set_the_pages_shown() {
    let folder = Folder::with("walls.yaml", format!("template: mine.typ\n{PLAIN}"));
    folder.write("mine.typ", "#set page(width: 99pt, height: 99pt)\nAll pass");
    folder.run(&["build", "walls.yaml", "--out", "."]);
    let reviewed = Reviewed::of(folder.read("walls.pdf"), 0).is("caution", "an own template");
    let page = &reviewed.served.wall("W2")["pages"][0];
    assert!(page["width"].as_f64().unwrap() > 500.0, "{page}");
}

#[test]
fn the_file_of_one_wall_speaks_for_that_wall_alone() {
    let folder = Folder::with("walls.yaml", PLAIN.replace("detail: none\n", ""));
    folder.run(&["build", "walls.yaml", "--split", "--out", "."]);
    let reviewed =
        Reviewed::of(folder.read("walls/W1.pdf"), 0).is("verified", "Wall W1 alone, of 2");
    let building = reviewed.served.get("api/building").json();
    assert_eq!(building["walls"].as_array().unwrap().len(), 1);
    assert!(building["tally"].as_str().unwrap().contains("W1 alone"));
    assert!(!reviewed.review["register"].to_string().contains("W2"));
}

#[test]
fn pdfs_of_the_first_release_open_and_are_not_verified() {
    let issued = |name| std::fs::read(project("tests/fixtures").join(name)).unwrap();
    let reviewed =
        Reviewed::of(issued("release-0.1.0.pdf"), 3).is("caution", "pages were not checked");
    assert_ne!(reviewed.served.wall("W1")["pages"], json!([]));
    let reviewed =
        Reviewed::of(issued("release-0.1.0-false-pass.pdf"), 1).is("failed", "1 wall: 1 fail");
    assert_eq!(reviewed.served.wall("Coupled-pier")["status"], "fail");
}

#[test]
fn a_pdf_without_its_inputs_is_refused_as_verify_refuses_it() {
    let folder = built(&format!("attachments: false\n{PLAIN}"));
    let served = folder.run(&["serve", "walls.pdf", "--no-open"]).exits(2);
    let verified = folder.run(&["verify", "walls.pdf"]).exits(2);
    assert!(served.stderr.contains("attachments: false"), "{served:?}");
    assert_eq!(served.stderr, verified.stderr);
}

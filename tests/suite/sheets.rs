//! The schedule, each wall's sheet, `detail: sheets`, and utilisation by kind of check.

use crate::pdf;
use crate::support::{Folder, project};

const DEFAULTS: &str = "
defaults:
  height: 30 m
  clear_height: 3 m
  concrete: {fc: 35 MPa}
  vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
  horizontal: {diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
";

/// `TIGHT` has horizontal bars at their greatest spacing and little load. `BUSY` is the more loaded, and `WEAK` fails.
const THREE_WALLS: &str = "
  length: 4 m
  thickness: 200 mm
  options: {special: false, joint: roughened}
  run: [aci318-19]
walls:
  - id: TIGHT
    horizontal: {diameter: 16 mm, spacing: 450 mm}
    loads: [{id: U1, axial: 500 kN, shear: 50 kN, moment: 300 kN*m}]
  - {id: BUSY, loads: [{id: U1, axial: 500 kN, shear: 300 kN, moment: 3500 kN*m}]}
";
const WEAK: &str =
    "  - {id: WEAK, loads: [{id: U9, axial: 500 kN, shear: 300 kN, moment: 9000 kN*m}]}\n";

const SPECIAL: &str = "
  options: {special: true, storeys_above: 10, joint: roughened, horizontal_ends: hoops, web_tie_spacing: 300 mm}
  boundary:
    length: 900 mm
    count: 14
    diameter: 25 mm
    fy: 420 MPa
    hoops: {diameter: 12 mm, spacing: 100 mm, legs_along: 3, legs_across: 7, fy: 420 MPa}
  run: [aci318-19]
walls:
  - id: W
    length: 5 m
    thickness: 400 mm
    boundary_end: {length: 800 mm, count: 12, diameter: 28 mm}
    loads: &loads
      - {id: E1, kind: seismic, axial: 7000 kN, shear: 1500 kN, moment: 16000 kN*m, minor_moment: 60 kN*m, minor_shear: 30 kN, torsion: 400 kN*m, drift: 1 %}
      - {id: E2, kind: seismic, axial: 3000 kN, shear: -1600 kN, moment: -15000 kN*m, minor_moment: 40 kN*m, minor_shear: 20 kN, torsion: 20 kN*m, drift: 1 %}
      - {id: U1, kind: strength, axial: 9000 kN, shear: 200 kN, moment: 900 kN*m, minor_moment: 90 kN*m, minor_shear: 50 kN, torsion: 5 kN*m}
  - id: C
    legs:
      - {id: south, from: [3000 mm, 200 mm], to: [200 mm, 200 mm], thickness: 400 mm}
      - {id: web, from: [200 mm, 200 mm], to: [200 mm, 4800 mm], thickness: 400 mm}
      - {id: north, from: [200 mm, 4800 mm], to: [3000 mm, 4800 mm], thickness: 400 mm}
    loads: *loads
";

fn book(front: &str, walls: &str) -> Folder {
    Folder::with(
        "book.yaml",
        format!(
            "wallbook: 1\n{front}{DEFAULTS}{}",
            walls.trim_start_matches('\n')
        ),
    )
}

/// The text of each page, with single spaces.
fn pages_of(folder: &Folder, pdf: &str) -> Vec<String> {
    let pages = pdf::read(&folder.path(pdf)).into_iter();
    pages.map(|page| pdf::single_spaced(&page.text)).collect()
}

fn built(folder: &Folder) -> Vec<String> {
    folder.run(&["build", "book.yaml", "--out", "."]).exits(0);
    pages_of(folder, "book.pdf")
}

/// The pages whose title block names this wall.
fn chapter<'p>(pages: &'p [String], id: &str) -> Vec<&'p String> {
    let subject = format!("Walls: {id} ");
    pages
        .iter()
        .filter(|page| page.contains(&subject))
        .collect()
}

fn results(folder: &Folder) -> serde_json::Value {
    folder.run(&["check", "book.yaml", "--json"]).json()
}

#[test]
fn detailing_at_its_limit_does_not_make_a_wall_the_worst() {
    let folder = book("title: Walls\ndetail: {worst: 1}", THREE_WALLS);
    let json = results(&folder);
    let tight = &json["walls"][0];
    let released = tight["results"].as_array().unwrap().iter();
    let greatest = released
        .filter_map(|one| one["utilisation"].as_f64())
        .fold(0.0, f64::max);
    assert_eq!(greatest, 1.0);
    assert!(
        tight["utilisations"]["strength"]["utilisation"]
            .as_f64()
            .unwrap()
            < 0.3
    );
    assert_eq!(tight["utilisations"]["detailing"]["status"], "pass");
    assert!(tight["utilisations"]["detailing"]["utilisation"].is_null());

    let pages = built(&folder);
    assert!(chapter(&pages, "TIGHT").is_empty() && !chapter(&pages, "BUSY").is_empty());
    // The wall with no chapter still has its design in the report.
    let row = "TIGHT 4000 × 200 35 Ø16/200 ×2 Ø16/450 ×2";
    assert!(pages.iter().any(|page| page.contains(row)), "{pages:#?}");
}

#[test]
fn detailing_that_fails_makes_a_wall_the_worst() {
    let folder = book(
        "title: Walls\ndetail: {worst: 1}",
        &THREE_WALLS.replace("450 mm", "460 mm"),
    );
    let pages = built(&folder);
    let sheet = chapter(&pages, "TIGHT")[0];
    assert!(
        sheet.contains("not met") && sheet.contains("460 mm") && sheet.contains("450 mm 1.02 FAIL"),
        "{sheet}"
    );
    assert!(chapter(&pages, "BUSY").is_empty());
}

#[test]
fn sheets_alone_take_a_page_each_and_combine_with_steps() {
    let walls = format!("{THREE_WALLS}{WEAK}");
    for (detail, has_steps) in [
        ("sheets", [false, false, false]),
        ("[sheets, failing]", [false, false, true]),
        ("[{worst: 2}, sheets]", [false, true, true]),
    ] {
        let folder = book(&format!("title: Walls\ndetail: {detail}"), &walls);
        let pages = built(&folder);
        for (id, has_steps) in ["TIGHT", "BUSY", "WEAK"].into_iter().zip(has_steps) {
            let count = chapter(&pages, id).len();
            assert!(
                count > 0 && (count > 1) == has_steps,
                "{detail}: {id} has {count} pages"
            );
        }
        let verified = folder.run(&["verify", "book.pdf"]);
        assert!(
            verified.stdout.contains("The PDF is identical"),
            "{}",
            verified.stdout
        );
    }
}

#[test]
fn split_files_follow_sheets() {
    let folder = book(
        "title: Walls\ndetail: [sheets, failing]",
        &format!("{THREE_WALLS}{WEAK}"),
    );
    folder
        .run(&["build", "book.yaml", "--out", ".", "--split"])
        .exits(0);
    assert_eq!(
        chapter(&pages_of(&folder, "book/BUSY.pdf"), "BUSY").len(),
        1
    );
    assert!(chapter(&pages_of(&folder, "book/WEAK.pdf"), "WEAK").len() > 1);
}

#[test]
fn a_special_wall_and_a_core_fit_one_page_with_every_check() {
    for paper in ["a4", "letter"] {
        let folder = book(
            &format!("title: Walls\ndetail: sheets\npaper: {paper}"),
            SPECIAL,
        );
        let pages = built(&folder);
        for wall in results(&folder)["walls"].as_array().unwrap() {
            let [sheet] = chapter(&pages, wall["id"].as_str().unwrap())[..] else {
                panic!("{} is not on one page of {paper}", wall["id"]);
            };
            let outcomes = wall["results"].as_array().unwrap().iter();
            let checks: Vec<_> = outcomes
                .flat_map(|one| one["checks"].as_array().unwrap())
                .collect();
            assert!(checks.len() > 100);
            for check in checks {
                let clause = check["ref"].as_str().unwrap().split(' ').next().unwrap();
                assert!(sheet.contains(clause), "{check} is not on {sheet}");
            }
            for kind in ["flexure", "out-of-plane"] {
                let ratio = wall["utilisations"][kind]["utilisation"].as_f64().unwrap();
                assert!(sheet.contains(&format!("{ratio:.2}")), "{kind} of {sheet}");
            }
        }
    }
}

fn own_method(steps: &str) -> Folder {
    let walls = format!(
        "walls:
  - {{id: W, length: 4 m, thickness: 200 mm, run: [mine], loads: [{{id: U1, axial: 1 MN, shear: 2 MN, moment: 3 MN*m, minor_moment: 4 kN*m, drift: 1 %}}]}}
methods:
  - id: mine
    steps:
{steps}"
    );
    book("title: Walls\ndetail: sheets", &walls)
}

#[test]
fn a_users_check_takes_its_kind_from_what_it_reads_unless_it_says() {
    let folder = own_method(
        "      - {check: M_u <= 10 MN*m, about: A}
      - {check: V_u <= 5 MN, about: B}
      - {check: M_u_minor <= 8 kN*m, about: C}
      - {check: drift <= 2 %, about: D}
      - {check: s_v <= 210 mm, about: E}
      - {check: N_u <= 10 MN, for: shear, about: F}
",
    );
    let json = results(&folder);
    let wall = &json["walls"][0];
    let checks = wall["results"][0]["checks"].as_array().unwrap().iter();
    let kinds: Vec<_> = checks.map(|check| check["for"].as_str().unwrap()).collect();
    assert_eq!(
        kinds,
        [
            "flexure",
            "shear",
            "out-of-plane",
            "other",
            "detailing",
            "shear"
        ]
    );
    assert_eq!(wall["utilisations"]["shear"]["utilisation"], 0.4);
    assert_eq!(wall["utilisations"]["strength"]["utilisation"], 0.5);
}

#[test]
fn too_many_checks_for_a_page_run_on_and_none_is_dropped() {
    let steps =
        (1..=150).map(|n| format!("      - {{check: V_u <= {n} kN, about: Number {n} here}}\n"));
    let pages = built(&own_method(&steps.collect::<String>()));
    let text = Vec::from_iter(chapter(&pages, "W").into_iter().cloned()).concat();
    for number in 1..=150 {
        assert!(text.contains(&format!("Number {number} here")), "{number}");
    }
}

#[test]
fn a_sheet_shows_a_given_value() {
    let walls = "walls:
  - id: W
    length: 4 m
    thickness: 200 mm
    loads: [{id: U1, axial: 500 kN, shear: 300 kN}]
    run: [{use: aci318-19-shear, options: {special: false}, given: {phi: {value: 0.9, reason: By agreement}}}]
";
    let pages = built(&book("title: Walls\ndetail: sheets", walls));
    let sheet = chapter(&pages, "W")[0];
    assert!(
        sheet.contains("GIVEN") && sheet.contains("= 0.9 (By agreement)"),
        "{sheet}"
    );
}

#[test]
fn detail_chooses_the_worked_walls_once() {
    let folder = book("detail: [failing, {worst: 2}]", THREE_WALLS);
    let ran = folder.run(&["check", "book.yaml"]).exits(2);
    assert!(ran.stderr.contains("chooses twice"), "{}", ran.stderr);
}

/// The pages of an example with sheets alone.
fn sheets_of_example(name: &str) -> Vec<String> {
    let text = std::fs::read_to_string(project(&format!("workbooks/{name}.yaml"))).unwrap();
    built(&Folder::with("book.yaml", text + "\ndetail: sheets\n"))
}

fn first_sheet(pages: &[String]) -> &str {
    let is_sheet = |page: &&String| page.contains("Check, at its worst");
    pages.iter().find(is_sheet).unwrap()
}

#[test]
fn a_sheet_numbers_its_figures() {
    let pages = sheets_of_example("one-wall");
    let sheet = first_sheet(&pages);
    for caption in ["Figure 3.1. Section", "Figure 3.2. Interaction"] {
        assert!(sheet.contains(caption), "{sheet}");
    }
}

#[test]
fn the_methods_of_one_code_are_named_once() {
    let pages = sheets_of_example("codes/aci318-19-core");
    let sheet = first_sheet(&pages);
    for words in [
        "ACI 318-19 detailing",
        "ACI 318-19 sliding",
        "Horizontal steel ratio",
    ] {
        assert_eq!(sheet.matches(words).count(), 1, "{words}: {sheet}");
    }
}

fn wall_that_runs(methods: &str, axial: &str) -> Vec<String> {
    let walls = format!(
        "walls:
  - {{id: W, length: 4 m, thickness: 200 mm, run: [{methods}], options: {{special: false}},
     loads: [{{id: U1, axial: {axial}, shear: 300 kN, moment: 900 kN*m}}]}}
"
    );
    built(&book("title: Walls\ndetail: sheets", &walls))
}

#[test]
fn checks_of_two_codes_or_of_one_name_have_their_methods_beside_them() {
    for (methods, names) in [
        ("aci318-19-flexure, kds-shear", ["ACI 318-19", "KDS shear"]),
        (
            "aci318-19-shear, aci318-14-shear",
            ["ACI 318-19 shear", "ACI 318-14 shear"],
        ),
    ] {
        let pages = wall_that_runs(methods, "500 kN");
        let (_, checks) = first_sheet(&pages).split_once("Check, at").unwrap();
        assert!(names.iter().all(|name| checks.contains(name)), "{checks}");
    }
}

#[test]
fn a_check_that_two_methods_make_has_one_row_with_its_utilisation() {
    for methods in ["kds-flexure, kds-shear", "kds-shear, kds-flexure"] {
        let pages = wall_that_runs(methods, "5000 kN");
        let sheet = first_sheet(&pages);
        let [_, row] = sheet.split("Axial compression").collect::<Vec<_>>()[..] else {
            panic!("{sheet}");
        };
        let (before_result, _) = row.split_once(" PASS").unwrap();
        assert!(!before_result.ends_with("kN"), "{row}");
    }
}

#[test]
fn a_cores_sheet_says_when_an_envelope_governs() {
    let walls = "
  shape: {type: C, width: 2500 mm, depth: 5000 mm, thickness: 300 mm}
  pier: C
  run: [ec2-biaxial, ec8-flexure]
walls:
  - id: BASE
    run: [ec2-biaxial]
    storeys: [L1]
    options: {above_critical: 0 m}
    loads: [{id: E, kind: seismic, axial: 4 MN, shear: 500 kN, moment: 3 MN*m, minor_shear: 900 kN, minor_moment: 9 MN*m}]
  - id: ABOVE
    storeys: [L2]
    options: {above_critical: 3 m}
    loads: [{id: E, kind: seismic, axial: 4 MN, shear: 400 kN, moment: 1 MN*m, minor_shear: 400 kN, minor_moment: 3 MN*m}]
";
    let pages = built(&book("title: Walls\ndetail: sheets", walls));
    for words in ["under the envelope", "drawn:"] {
        assert!(!chapter(&pages, "BASE")[0].contains(words), "{pages:#?}");
        assert!(chapter(&pages, "ABOVE")[0].contains(words), "{pages:#?}");
    }
}

#[test]
fn each_reason_for_an_unchecked_topic_has_a_row() {
    let pages = wall_that_runs("aci318-19-shear", "500 kN");
    let sheet = first_sheet(&pages);
    for row in [
        "NOT CHECKED The rest of the code.",
        "Flexure. Load U1 has a moment",
    ] {
        assert!(sheet.contains(row), "{sheet}");
    }
}

#[test]
fn the_summary_counts_the_walls_that_have_steps() {
    for (detail, sentence) in [
        ("sheets", "No wall’s steps are printed."),
        ("{worst: 1}", "Steps are printed for 1 of the 2 walls."),
    ] {
        let pages = built(&book(&format!("detail: {detail}"), THREE_WALLS));
        assert!(pages.concat().contains(sentence), "{pages:#?}");
    }
}

#[test]
fn a_report_with_no_verdict_does_not_speak_of_a_pass() {
    let cover = &sheets_of_example("sweep")[0];
    assert!(
        cover.contains("neither pass nor fail") && !cover.contains("a pass does not"),
        "{cover}"
    );
}

#[test]
fn the_title_block_keeps_a_walls_id_on_one_line() {
    let walls = "walls: [{id: Tower-West-W1/Level-4, length: 4 m, thickness: 200 mm}]\n";
    let pages = built(&book("title: Shear walls of the northern block", walls));
    let (title_block, _) = pages.last().unwrap().split_once("3 Wall").unwrap();
    assert!(
        title_block.contains("Tower-West-W1/Level-4"),
        "{title_block}"
    );
}

#[test]
fn an_entry_of_the_contents_that_wraps_hangs_under_its_title() {
    let walls = "walls: [{id: A, length: 4 m, thickness: 200 mm, run: [mine]}, {id: B, length: 4 m, thickness: 200 mm}]
methods: [{id: mine, title: Opening and then a great many more words than one line of a column holds, steps: [{let: x, is: l_w}]}]
";
    let folder = book("", walls);
    built(&folder);
    let pages = pdf::read(&folder.path("book.pdf"));
    let left_of = |text: &str| {
        let mut words = pages.iter().flat_map(|page| &page.words);
        words.find(|word| word.text == text).unwrap().left
    };
    let later_words = ["words", "than", "one", "line", "column", "holds"];
    let second_line = later_words
        .map(left_of)
        .into_iter()
        .fold(f64::MAX, f64::min);
    assert!(second_line > left_of("3.2") + 10.0);
}

#[test]
fn one_long_name_of_a_check_wraps_before_the_load_of_every_row() {
    let load = "1.2D+L+W, Bottom (P Max, M3 Max)";
    let mut steps = vec![format!(
        "{{check: V_u <= 9 MN, about: {}}}",
        "Long ".repeat(8)
    )];
    steps.extend((1..=8).map(|n| format!("{{check: V_u <= {n} MN, about: Short {n}}}")));
    let walls = format!(
        "walls: [{{id: W, length: 4 m, thickness: 200 mm, run: [m], loads: [{{id: '{load}', shear: 500 kN}}]}}]
methods: [{{id: m, steps: [{}]}}]
",
        steps.join(", ")
    );
    let pages = built(&book("detail: sheets", &walls));
    let text = pages.concat();
    assert!(text.matches(load).count() >= 9, "{text}");
}

#[test]
fn short_contents_stand_on_the_cover() {
    for paper in ["a4", "letter"] {
        let front = format!(
            "title: Shear walls of the northern and the southern blocks\npaper: {paper}
project: {{name: Quay, client: Port, number: '1', document: C-1}}
revisions: [{{rev: A, date: 2026-01-02, description: First}}, {{rev: B, date: 2026-02-03, description: Second}}]"
        );
        let pages = built(&book(&format!("{front}\ndetail: sheets"), THREE_WALLS));
        assert!(pages[0].contains("Contents") && pages[0].contains("SIGNATURE"));
        assert!(!pages[1].contains("Contents"));

        let pages = built(&book(&front, THREE_WALLS));
        assert!(!pages[0].contains("Contents") && pages[1].contains("Contents"));
    }
}

#[test]
fn a_long_map_is_folded_with_each_pier_on_one_line() {
    let mut walls =
        String::from("  length: 3 m\n  thickness: 200 mm\n  run: [aci318-19-shear]\nwalls:\n");
    for pier in 0..60 {
        walls += &format!(
            "  - {{id: W{pier}, pier: PFran-B{pier}-1, storeys: [Cielo S0{}], loads: [{{axial: 0 kN, shear: 9 kN}}]}}\n",
            pier % 4
        );
    }
    let text = built(&book("detail: none", &walls)).concat();
    assert!(text.contains("Cielo S03 Pier Cielo S00"), "{text}");
    for pier in 0..60 {
        assert!(
            text.contains(&format!("PFran-B{pier}-1 ")),
            "{pier}: {text}"
        );
    }
}

#[test]
fn crowded_ticks_are_labelled_evenly_from_zero() {
    let pages = sheets_of_example("codes/aci318-19-core");
    let sheet = first_sheet(&pages);
    assert!(sheet.contains("−40000 0 40000 80000"), "{sheet}");
}

#[test]
fn a_range_that_is_met_shows_both_its_limits() {
    let walls = "
  length: 4 m
  thickness: 200 mm
methods:
  - id: own
    title: Own
    source: The tests
    for: detailing
    steps: [{check: 12 MPa <= f_c <= 90 MPa, id: class, rated: false, about: Class of concrete}]
walls: [{id: W, run: [own]}]
";
    let text = built(&book("detail: sheets", walls)).join(" ");
    assert!(text.contains("12 ≤ 35 ≤ 90 MPa"), "{text}");
}

#[test]
fn a_call_up_is_printed_once_among_the_inputs() {
    let workbook = "wallbook: 1
walls:
  - id: W
    length: 4 m
    thickness: 200 mm
    vertical: {bars: T16-200 EF, fy: 500 MPa}
    horizontal: {bars: T16-200 EF, fy: 500 MPa}
    run: [{text: None}]
";
    let text = built(&Folder::with("book.yaml", workbook)).join(" ");
    assert_eq!(text.matches("(T16-200 EF)").count(), 2, "{text}");
}

#[test]
fn a_wall_that_does_not_say_where_its_hinge_is_has_no_default_for_it() {
    let walls = "
  length: 4 m
  thickness: 300 mm
  loads: [{kind: seismic, axial: 500 kN, shear: 50 kN, moment: 300 kN*m}]
walls: [{id: W, run: [nzs3101-shear, csa-a23-14-shear]}]
";
    let folder = book("", walls);
    folder.run(&["build", "book.yaml", "--out", "."]);
    let text = pages_of(&folder, "book.pdf").join(" ");
    assert!(text.contains("INCOMPLETE"), "{text}");
    assert!(!text.contains("hinge region (default)"), "{text}");
}

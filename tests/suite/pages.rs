//! Faults that users of other calculation tools find in print.

use crate::pdf;
use crate::support::{Folder, project};

const WALL: &str = "length: 4 m, thickness: 300 mm, concrete: {fc: 27.579 MPa}";

/// A workbook that runs these steps on one wall.
fn with_steps(steps: &[&str]) -> String {
    let steps: String = steps
        .iter()
        .map(|step| format!("      - {step}\n"))
        .collect();
    format!(
        "wallbook: 1\nmethods:\n  - id: own\n    steps:\n{steps}walls:\n  - {{id: W, {WALL}, run: [own]}}\n"
    )
}

/// The text of the report, which must stay between its margins.
#[track_caller]
fn printed(folder: &Folder, template: &str) -> String {
    folder
        .run(&["build", "a.yaml", "--template", template])
        .exits(0);
    assert_eq!(pdf::strays(&folder.path("output/a.pdf")), [""; 0]);
    pdf::text(&folder.path("output/a.pdf"))
}

#[track_caller]
fn assert_prints(text: &str, wanted: &[&str]) {
    let squeezed = text.replace(' ', "");
    for wanted in wanted {
        assert!(
            squeezed.contains(&wanted.replace(' ', "")),
            "`{wanted}` is not in: {text}"
        );
    }
}

#[test]
fn inputs_print_as_typed_and_small_numbers_keep_their_figures() {
    let steps = [
        "{let: f, is: 2 * f_c}",
        "{let: tiny, is: 1 mm / l_w / 1000000}",
        "{let: b, is: 10 - (4 - 3)}",
    ];
    let text = printed(&Folder::with("a.yaml", with_steps(&steps)), "submission");
    assert_prints(
        &text,
        &[
            "2 × 27.579 MPa = 55.16 MPa",
            "2.500 × 10",
            "10 − (4 − 3) = 9",
        ],
    );
}

#[test]
fn the_branch_and_the_cap_that_govern_are_shown() {
    let steps = [
        "{let: k, cases: [{when: l_w > 5 m, is: 0.7, about: long}, {is: 0.9, about: short}]}",
        "{let: t_e, is: \"min(t_w, 250 mm)\"}",
    ];
    let text = printed(&Folder::with("a.yaml", with_steps(&steps)), "submission");
    assert_prints(
        &text,
        &[
            "short",
            "= 4000 mm ≤ 5 m = 5000 mm",
            "min(300 mm, 250 mm) = 250 mm",
            "governs",
        ],
    );
}

#[test]
fn long_sums_fractions_and_wide_tables_stay_on_the_page() {
    let terms = |joint: &str| {
        (1..=15)
            .map(|n| format!("{n}.125 * f_c * l_w * t_w"))
            .collect::<Vec<_>>()
            .join(joint)
    };
    let (sum, columns) = (
        terms(" + "),
        (1..=30)
            .map(|n| format!("Column {n}"))
            .collect::<Vec<_>>()
            .join(", "),
    );
    let steps = [
        format!("{{let: a, is: {sum}}}"),
        format!("{{let: b, is: ({sum}) / ({sum} - f_c * l_w^2)}}"),
        format!("{{let: c, is: sqrt({sum}) * sqrt(a)}}"),
        format!("{{let: d, is: \"max({})\"}}", terms(", ")),
        format!("{{let: e, is: \"exp(({sum}) / a) * abs({sum})^2\"}}"),
        format!(
            "{{check: {sum} <= 2 * ({sum}), about: {}}}",
            "Long ".repeat(60)
        ),
        format!(
            "{{table: Wide, columns: [Row, {columns}], rows: [[First, {0}, {0}]]}}",
            terms(", ")
        ),
        format!("{{text: {}}}", "W".repeat(300)),
    ];
    let folder = Folder::with("a.yaml", with_steps(&steps.each_ref().map(String::as_str)));
    for template in ["submission", "audit", "appendix"] {
        assert_prints(&printed(&folder, template), &["15.125", "Column 30"]);
    }
}

#[test]
fn a_step_taller_than_a_page_carries_on_over_the_next() {
    let sum = (1..=70)
        .map(|n| format!("{n}.0000000001 * l_w / (t_w + {n}.0000000001 mm)"))
        .collect::<Vec<_>>()
        .join(" + ");
    let steps = [
        format!("{{let: a, is: {sum}}}"),
        format!("{{check: {sum} > 0}}"),
    ];
    let folder = Folder::with("a.yaml", with_steps(&steps.each_ref().map(String::as_str)));
    for template in ["submission", "audit", "appendix"] {
        assert_prints(&printed(&folder, template), &["300 mm + 70.0000000001 mm"]);
    }
}

#[test]
fn users_text_stays_text() {
    let texts = [
        "a_b_ #let *x* @y",
        "$z$ <w> // \"q\" \\ ]",
        "= Ωμέγα Стена-1",
    ];
    let [id, title, load] = texts;
    let workbook = format!(
        "wallbook: 1\ntitle: '{title}'\nproject: {{name: '{id}', client: '{load}'}}\nwalls:\n  - {{id: '{id}', {WALL}, \
         height: 9 m, vertical: {{ratio: 1 %, fy: 420 MPa}}, run: [aci318-19-flexure],\n    loads: \
         [{{id: '{load}', moment: 1 kNm}}, {{id: '{title}', moment: 2 kNm}}]}}\n"
    );
    let folder = Folder::with("a.yaml", workbook);
    for template in ["submission", "audit", "appendix"] {
        assert_prints(&printed(&folder, template), &texts);
    }
}

#[test]
fn the_longest_names_stay_in_their_boxes() {
    let long = |letter: &str| format!("{} {}", letter.repeat(70), "and more ".repeat(20));
    let [a, b, c] = ["A", "M", "w"].map(long);
    let workbook = format!(
        "wallbook: 1\ntitle: {a}\nproject: {{name: {b}, number: {b}, client: {b}, document: {b}}}\n\
         revisions: [{{rev: {b}, date: 2026-01-01, description: {b}, prepared: {b}, checked: {b}, approved: {b}}}]\n\
         walls:\n  - {{id: {c}, {WALL}, height: 9 m, horizontal: {{ratio: 1 %, fy: 420 MPa}}, run: [aci318-19-shear],\n    \
         loads: [{{id: {a}, shear: 1 kN}}, {{id: {b}, shear: 2 kN}}]}}\n"
    );
    assert_prints(
        &printed(&Folder::with("a.yaml", workbook), "submission"),
        &[&a],
    );
}

#[test]
fn a_character_that_no_font_has_is_refused_until_a_font_is_named() {
    let workbook = format!("wallbook: 1\ntitle: Core 墙\nwalls:\n  - {{id: W, {WALL}}}\n");
    let folder = Folder::with("a.yaml", &workbook);
    let refused = folder.run(&["build", "a.yaml"]).exits(2);
    assert_prints(&refused.stderr, &["a.yaml:2:", "`墙` (U+5899)", "fonts"]);
    assert!(!folder.path("output/a.pdf").exists());

    folder.write(
        "one-glyph.ttf",
        std::fs::read(project("tests/fixtures/one-glyph.ttf")).unwrap(),
    );
    folder.write("a.yaml", workbook + "fonts: [one-glyph.ttf]\n");
    assert_prints(&printed(&folder, "submission"), &["Core 墙"]);
}

#[test]
fn the_templates_in_the_docs_work() {
    let docs = std::fs::read_to_string(project("docs/templates.md"))
        .unwrap()
        .replace("\r\n", "\n");
    let templates: Vec<_> = docs
        .split("```jinja\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        .collect();
    let folder = Folder::with(
        "a.yaml",
        with_steps(&["{check: l_w <= t_w, about: Too long}"]),
    );
    folder.write(
        "logo.svg",
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>"#,
    );
    assert_eq!(templates.len(), 2);
    for template in templates {
        folder.write("t.typ", template);
        assert_prints(&printed(&folder, "t.typ"), &["Too long", "FAIL"]);
    }
}

#[test]
fn a_template_reads_only_the_files_in_its_own_folder() {
    let folder = Folder::with("a.yaml", with_steps(&["{let: a, is: 1}"]));
    folder.write("private.txt", "private");
    folder.write("office/motto.txt", "Measure twice");
    let extending = |cover: &str| {
        format!("{{% extends \"submission\" %}}{{% block cover %}}{cover}{{% endblock %}}")
    };
    folder.write("office/t.typ", extending("#read(\"motto.txt\")"));
    assert_prints(&printed(&folder, "office/t.typ"), &["Measure twice"]);

    let refusals = [
        ("#read(\"../private.txt\")", "cannot set the report"),
        (
            "{% include \"../private.txt\" %}",
            "outside the template's folder",
        ),
        (
            "#import \"@preview/cetz:0.3.0\"",
            "packages are not available",
        ),
        ("{{ titel }}", "t.typ:1:"),
    ];
    for (cover, cause) in refusals {
        folder.write("office/t.typ", extending(cover));
        assert_prints(
            &folder
                .run(&["build", "a.yaml", "--template", "office/t.typ"])
                .exits(2)
                .stderr,
            &[cause],
        );
    }
}

#[test]
fn of_caps_within_caps_only_the_value_that_reaches_the_result_is_said_to_govern() {
    let steps = [
        "{let: a, is: \"min(max(t_w, 450 mm), 350 mm)\", about: Outer}",
        "{let: b, is: \"min(max(t_w, 450 mm), 550 mm)\", about: Inner}",
    ];
    let text = printed(&Folder::with("a.yaml", with_steps(&steps)), "audit");
    assert_prints(&text, &["Outer; 350 mm governs", "Inner; 450 mm governs"]);
    assert!(!text.contains("governs;"), "{text}");
}

const TWO_WALLS: &str = "wallbook: 1
defaults:
  {length: 4 m, thickness: 300 mm, height: 12 m, concrete: {fc: 40 MPa},
   vertical: {ratio: 0.5 %, fy: 420 MPa}, horizontal: {ratio: 0.3 %, fy: 420 MPa}}
walls:
  - {id: A, loads: [{id: E, shear: 100 kN}], run: [aci318-19-shear]}
  - id: B
    loads: [{id: E, shear: 100 kN, moment: 900 kN*m}, {id: F, shear: 200 kN, moment: 900 kN*m}]
    run: [gulec-whittaker-shear, ec2-shear]
comments: [{by: CD, wall: A, step: V_s, text: Is $V_s$ anchored?}]
";

#[test]
fn options_causes_and_comments_print_symbols_and_not_their_names() {
    let folder = Folder::with("a.yaml", TWO_WALLS);
    let text = printed(&folder, "submission");
    assert_prints(&text, &["out of range, as", "ordinary wall (default)"]);
    assert!(!text.contains('_'), "{text}");
    let text = printed(&folder, "audit");
    assert!(
        text.contains("anchored?") && !text.contains("V_s"),
        "{text}"
    );
}

#[test]
fn the_cover_of_one_wall_among_several_names_it() {
    let folder = Folder::with("a.yaml", TWO_WALLS);
    folder.run(&["build", "a.yaml", "--split"]).exits(0);
    assert_prints(
        &pdf::text(&folder.path("output/a/A.pdf")),
        &["Wall A alone, of 2 in the workbook: pass"],
    );
}

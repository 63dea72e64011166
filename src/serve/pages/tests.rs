//! Each region lies on its page, covers its own text, and explains to the number that is printed there.

use std::collections::BTreeSet;
use std::path::Path;

use super::{Page, Region, WallPages};
use crate::audit::template_of;
use crate::document::{Block, ChapterPlace, ReportScope, WallPreview};
use crate::render::typst::Template;
use crate::results::{Evaluation, read_and_evaluate};
use crate::serve::explain::{Explained, PlacedTrace, explain, target_of_rating};
use crate::source::{FileName, Files};

const WORKBOOK: &str = "\
wallbook: 1
methods:
  - id: cap
    steps:
      - {let: k, is: 2}
      - {let: V_cap, is: k * f_c * t_w * 10 mm, about: Capacity}
      - {check: abs(V_u) <= V_cap, about: Shear}
      - {check: abs(V_u) <= 4 * V_cap, about: Crushing}
walls:
  - id: W1
    length: 4 m
    thickness: 300 mm
    concrete: {fc: 30 MPa}
    loads: [{id: A, shear: 45 kN}, {id: B, shear: 90 kN}]
    run:
      - use: cap
        given: {k: {value: 3, reason: Tested}}
";

fn example(path: &str) -> Evaluation {
    let path = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("workbooks")
        .join(path);
    let (files, name) = Files::beside(&path).unwrap();
    read_and_evaluate(&files, &name, &|_| {}).unwrap()
}

fn with_template(workbook: &str, template: &str) -> Evaluation {
    let name = FileName::new("a.yaml").unwrap();
    let files = Files::in_memory(
        [
            (name.clone(), workbook.as_bytes().into()),
            (
                FileName::new("own.typ").unwrap(),
                template.as_bytes().into(),
            ),
        ]
        .into(),
    );
    read_and_evaluate(&files, &name, &|_| {}).unwrap()
}

fn evaluated(workbook: &str) -> Evaluation {
    with_template(workbook, "")
}

fn pages_in(evaluation: &Evaluation, wall: usize, template: &Template) -> WallPages {
    let place = ChapterPlace::of(evaluation, wall, ReportScope::Whole);
    WallPages::of(evaluation, wall, template, place).unwrap()
}

fn pages_of(evaluation: &Evaluation, wall: usize) -> WallPages {
    pages_in(evaluation, wall, &template_of(evaluation).unwrap())
}

fn regions(pages: &WallPages) -> impl Iterator<Item = &Region> {
    pages.pages.iter().flat_map(|page| &page.regions)
}

fn target_labelled(pages: &WallPages, end: &str) -> String {
    let region = regions(pages).find(|region| region.label.ends_with(end));
    region.unwrap().target.clone()
}

fn all_text(page: &Page) -> String {
    let texts = page.typeset.texts().into_iter();
    texts.map(|(_, text)| text).collect()
}

fn texts_in(page: &[([f64; 2], String)], region: &Region) -> Vec<String> {
    let [left, top, width, height] = region.bounds;
    let inside = page
        .iter()
        .filter(|([x, y], _)| (left..left + width).contains(x) && (top..top + height).contains(y));
    inside.map(|(_, text)| text.clone()).collect()
}

/// The digits and decimal points of a text. A result is set in the bold digits of mathematics.
fn digits(text: &str) -> String {
    let digit = |c: char| match c {
        '0'..='9' | '.' => Some(c),
        '𝟎'..='𝟗' => char::from_digit(c as u32 - '𝟎' as u32, 10),
        _ => None,
    };
    text.chars().filter_map(digit).collect()
}

/// The figures of the number that a trace ends in, if it ends in one.
fn result_of(trace: &PlacedTrace) -> Option<String> {
    let (_, result) = trace.working.rsplit_once(" = ")?;
    let number = result.split(' ').next()?.trim_start_matches('−');
    let is_number = number.starts_with(|c: char| c.is_ascii_digit());
    is_number.then(|| digits(number))
}

fn step_number(region: &Region) -> Option<&str> {
    let first = region.label.split(' ').next()?;
    let parts: Vec<_> = first.split('.').map(str::parse::<usize>).collect();
    (parts.len() == 3 && parts.iter().all(Result::is_ok)).then_some(first)
}

/// The numbers of the steps and checks that every template prints, but for those of studies.
fn numbers_in_chapter(evaluation: &Evaluation, wall: usize) -> BTreeSet<String> {
    let place = ChapterPlace::of(evaluation, wall, ReportScope::Whole);
    let preview = WallPreview::alone(evaluation, wall, place).unwrap();
    let mut numbers = BTreeSet::new();
    for section in &preview.document.walls[0].sections {
        for (index, block) in section.blocks.iter().enumerate() {
            let (number, trace) = match block {
                _ if section.comparison.contains(&index) => continue,
                Block::Step(step) => (&step.number, &step.trace),
                Block::Verdict(verdict) => (&verdict.number, &verdict.trace),
                _ => continue,
            };
            if trace.is_some() || !section.method.is_empty() {
                numbers.insert(number.clone());
            }
        }
    }
    numbers
}

/// What is wrong with a region that has these texts in it and explains thus.
fn faults_of(region: &Region, texts: &[String], explained: &Explained) -> Vec<String> {
    let mut faults = Vec::new();
    let printed = digits(&texts.concat());
    // A sheet gives no utilisation for detailing that is met, nor a table of loads every result.
    let is_brief = region.target.contains("-check.") && !texts.concat().contains("PASS")
        || region.target.contains("-outcome") && explained.traces[0].symbol != "utilisation";
    for trace in &explained.traces {
        if !is_brief && result_of(trace).is_some_and(|result| !printed.contains(&result)) {
            faults.push(format!(
                "`{}` is not in `{}`",
                trace.working,
                texts.concat()
            ));
        }
    }
    faults
}

fn check_wall(evaluation: &Evaluation, wall: usize, template: &Template) -> Vec<String> {
    let pages = pages_in(evaluation, wall, template);
    let numbers = numbers_in_chapter(evaluation, wall);
    let mut unmarked = numbers.clone();
    let mut faults = Vec::new();
    for page in &pages.pages {
        let on_page = page.typeset.texts();
        for region in &page.regions {
            let [left, top, width, height] = region.bounds;
            assert!(left > 0.0 && left + width < page.width, "{region:?}");
            assert!(top > 0.0 && top + height < page.height, "{region:?}");
            let texts = texts_in(&on_page, region);
            assert!(!texts.is_empty(), "{region:?}");
            if let Some(own) = step_number(region) {
                unmarked.remove(own);
                if template.name() != "appendix" {
                    let first = texts.iter().find(|text| numbers.contains(*text));
                    assert!(
                        first.is_none_or(|first| first == own),
                        "{region:?} {texts:?}"
                    );
                    assert!(texts.iter().any(|text| text == own), "{region:?} {texts:?}");
                }
            }
            let found = match explain(evaluation, wall, &region.target) {
                Ok(explained) if explained.traces.is_empty() => vec!["no trace".into()],
                Ok(explained) => faults_of(region, &texts, &explained),
                Err(problem) => vec![problem.message],
            };
            faults.extend(
                found
                    .iter()
                    .map(|fault| format!("{} ({}): {fault}", region.label, region.target)),
            );
        }
    }
    faults.extend(
        unmarked
            .iter()
            .map(|number| format!("{number} has no region")),
    );
    faults
}

/// Checks the first and last wall of each example.
fn check_examples(paths: &[&str]) {
    let mut faults = Vec::new();
    for path in paths {
        let evaluation = example(path);
        let template = template_of(&evaluation).unwrap();
        for wall in BTreeSet::from([0, evaluation.walls.len() - 1]) {
            let found = check_wall(&evaluation, wall, &template);
            faults.extend(
                found
                    .iter()
                    .map(|fault| format!("{path}, wall {wall}: {fault}")),
            );
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_regions_of_straight_walls_explain_what_they_cover() {
    check_examples(&[
        "one-wall.yaml",
        "us-units.yaml",
        "own-method.yaml",
        "assessment.yaml",
        "sizing.yaml",
        "cyclic-test.yaml",
        "codes/aci318-19.yaml",
        "codes/csa-a23.yaml",
        "codes/eurocode-8.yaml",
        "codes/out-of-plane.yaml",
    ]);
}

#[test]
fn the_regions_of_cores_explain_what_they_cover() {
    check_examples(&["codes/aci318-19-core.yaml", "codes/eurocode-core.yaml"]);
}

#[test]
fn the_regions_of_walls_from_tables_explain_what_they_cover() {
    check_examples(&["building/building.yaml", "load-cases/load-cases.yaml"]);
}

#[test]
fn the_regions_of_every_template_explain_what_they_cover() {
    check_examples(&[
        "own-template/letterhead.yaml",
        "papers/kim-worked-examples.yaml",
    ]);
    let evaluation = example("one-wall.yaml");
    for template in ["audit", "appendix"].map(Template::BuiltIn) {
        assert_eq!(check_wall(&evaluation, 0, &template), [""; 0]);
    }
}

#[test]
fn a_check_that_does_not_govern_is_traced_to_its_lines() {
    let evaluation = evaluated(WORKBOOK);
    let pages = pages_of(&evaluation, 0);
    let explained = explain(&evaluation, 0, &target_labelled(&pages, " Crushing")).unwrap();
    assert_eq!(explained.load, "B");
    let check = &explained.traces[0];
    // 90 kN over 4 × 3 × 30 MPa × 300 mm × 10 mm
    assert_eq!(check.working, "utilisation = 0.08, PASS");
    let shear = check.uses[0].place.as_ref().unwrap();
    assert_eq!(shear.label, "a.yaml:14");
    let given = check.uses[1].uses[0].place.as_ref().unwrap();
    assert_eq!(given.label, "a.yaml:17");
}

#[test]
fn a_property_of_the_wall_is_traced_in_the_symbols_of_its_code() {
    let evaluation = example("one-wall.yaml");
    let target = target_labelled(&pages_of(&evaluation, 0), "Vertical steel ratio of the web");
    let explained = explain(&evaluation, 0, &target).unwrap();
    assert!(
        explained.traces[0].working.starts_with("ρ_ℓ = "),
        "{explained:?}"
    );
}

#[test]
fn a_method_out_of_range_is_traced_first_to_its_limit() {
    let limit = "      - {applies: t_w <= 250 mm, about: Thin}\n      - {let: k,";
    let evaluation = evaluated(&WORKBOOK.replace("      - {let: k,", limit));
    let pages = pages_of(&evaluation, 0);
    let row = regions(&pages).find(|region| region.target.contains("-outcome"));
    let explained = explain(&evaluation, 0, &row.unwrap().target).unwrap();
    let first = &explained.traces[0];
    assert_eq!([&first.about, &first.working], ["Thin", "OUT OF RANGE"]);
}

#[test]
fn a_rating_has_the_target_of_its_row_on_the_sheet() {
    let evaluation = evaluated(WORKBOOK);
    let rating = evaluation.walls[0].utilisations.deciding().unwrap();
    let pages = pages_of(&evaluation, 0);
    let on_sheet = regions(&pages).find(|region| region.label == "Shear");
    assert_eq!(
        on_sheet.unwrap().target,
        target_of_rating(&evaluation, 0, rating)
    );
}

#[test]
fn a_target_outlives_a_new_value_but_not_a_new_meaning() {
    let target = target_labelled(&pages_of(&evaluated(WORKBOOK), 0), " Capacity");
    let thicker = evaluated(&WORKBOOK.replace("300 mm", "400 mm"));
    let explained = explain(&thicker, 0, &target).unwrap();
    assert!(
        explained.traces[0].working.ends_with("360.0 kN"),
        "{explained:?}"
    );
    for (old, new) in [
        ("id: B", "id: C"),
        (", {id: B, shear: 90 kN}", ""),
        (
            "      - {let: k,",
            "      - {let: j, is: 1}\n      - {let: k,",
        ),
        ("id: W1", "id: W2"),
    ] {
        let changed = evaluated(&WORKBOOK.replace(old, new));
        let refusal = explain(&changed, 0, &target).unwrap_err();
        assert!(refusal.message.contains("no longer"), "{new}");
    }
}

#[test]
fn a_malformed_target_is_refused() {
    let evaluation = evaluated(WORKBOOK);
    for target in [
        "",
        "V_cap",
        "wall-symbols.99999999-000000000000",
        "method.7.7-step.1-000000000000",
        "method.0.99999999999999999999999-outcome-0",
        "wall-row.9.0-0",
        "wall-row.0.900-0",
    ] {
        assert!(explain(&evaluation, 0, target).is_err(), "{target}");
    }
}

#[test]
fn a_page_keeps_its_key_for_as_long_as_it_looks_the_same() {
    let text = std::fs::read_to_string(
        Path::new(env!("CARGO_MANIFEST_DIR")).join("workbooks/one-wall.yaml"),
    )
    .unwrap();
    let before = pages_of(&evaluated(&text), 0);
    let after = pages_of(
        &evaluated(&text.replace("storeys_above: 4", "storeys_above: 8")),
        0,
    );
    let mut same = Vec::new();
    for (old, new) in before.pages.iter().zip(&after.pages) {
        let looks_the_same = before.svg(&old.key) == after.svg(&new.key);
        assert_eq!(old.key == new.key, looks_the_same);
        same.push(looks_the_same);
    }
    assert!(same.contains(&true) && same.contains(&false), "{same:?}");
    assert_eq!(before.svg("0"), None);
}

#[test]
fn a_chapter_has_its_number_in_the_report_and_no_hash() {
    let second = WORKBOOK[WORKBOOK.find("  - id: W1").unwrap()..].replace("W1", "W2");
    let building = evaluated(&format!("{WORKBOOK}{second}"));
    let alone = evaluated(&WORKBOOK.replace("W1", "W2"));
    let place = ChapterPlace::of(&building, 1, ReportScope::Whole);
    let trial = WallPages::of(&alone, 0, &Template::default(), place).unwrap();
    let text = all_text(&trial.pages[0]);
    assert!(text.contains("4\u{2002}Wall W2"), "{text}");
    assert!(text.contains("none in a preview"), "{text}");
    let in_building = all_text(&pages_of(&building, 1).pages[0]);
    // The wall's loads are on another line of its own file.
    assert_eq!(text.replace("a.yaml:14", "a.yaml:22"), in_building);

    let left_out = evaluated(&format!("{WORKBOOK}{second}detail: none\n"));
    let pages = pages_of(&left_out, 1);
    assert!(regions(&pages).any(|region| region.label == "3.2.2 Capacity"));
}

#[test]
fn a_storey_cites_no_other() {
    let evaluation = example("building/building.yaml");
    let wall = evaluation.walls.len() - 1;
    let place = ChapterPlace::of(&evaluation, wall, ReportScope::Whole);
    let preview = WallPreview::alone(&evaluation, wall, place).unwrap();
    let chapter = &preview.document.walls[0];
    let mut citations = 0;
    for block in chapter.sections.iter().flat_map(|section| &section.blocks) {
        if let Block::Repeat(repeat) = block {
            for cited in repeat.steps.iter().chain(&repeat.checks) {
                assert!(
                    cited
                        .number
                        .section
                        .starts_with(&format!("{}.", chapter.number))
                );
                citations += 1;
            }
        }
    }
    assert!(citations > 0);
}

#[test]
fn an_own_template_has_regions_where_it_draws_with_the_macros() {
    let workbook = format!("{WORKBOOK}template: own.typ\n");
    let plain = with_template(
        &workbook,
        "{{ tally }} \u{1}0 {% for wall in walls %}{{ wall.title }}{% endfor %}",
    );
    let pages = pages_of(&plain, 0);
    assert!(all_text(&pages.pages[0]).contains("Wall W1"));
    assert_eq!(regions(&pages).count(), 0);

    let smaller = "{% import \"parts/blocks\" as parts %}#let gutter = 9mm\n{% include \"parts/style\" %}\n\
        #set page(paper: \"a5\")\nA cover #pagebreak()\n{% for wall in walls %}{{ parts.chapter(wall, \"sheet\") }}{% endfor %}";
    let evaluation = with_template(&workbook, smaller);
    assert!(!all_text(&pages_of(&evaluation, 0).pages[0]).contains("A cover"));
    assert_eq!(
        check_wall(&evaluation, 0, &template_of(&evaluation).unwrap()),
        [""; 0]
    );
}

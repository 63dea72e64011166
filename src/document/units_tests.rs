//! A report keeps to one system of units, and its printed numbers give its printed results.

use std::collections::BTreeSet;
use std::path::Path;

use super::{Block, Chapter, Document, Grid, ReportScope, report};
use crate::formula::typeset::Equation;
use crate::results::read_and_evaluate;
use crate::source::{FileName, Files};

/// Each value of `units`, with the only units that its reports may name.
const SYSTEMS: [(&str, &[&str]); 4] = [
    ("SI", &["mm", "m", "N", "kN", "MN", "MPa", "GPa"]),
    ("US", &["in", "ft", "lbf", "kip", "psi", "ksi"]),
    ("metric", &["cm", "m", "kgf", "tonf"]),
    ("{force: tonf}", &["mm", "m", "tonf", "MPa", "GPa"]),
];

/// Bars are named by their size in millimetres, even where lengths are in centimetres.
const BAR_SIZES: &str = "(Ø:\u{a0}mm)";

const EXAMPLES: [&str; 14] = [
    "one-wall",
    "us-units",
    "tower",
    "sizing",
    "sweep",
    "comparison",
    "assessment",
    "cyclic-test",
    "own-method",
    "hinge-ductility",
    "building/building",
    "load-cases/load-cases",
    "eurocode-pier/eurocode-pier",
    "codes/aci318-19-core",
];

fn example_in(name: &str, units: &str) -> Document {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("workbooks/{name}.yaml"));
    let text = std::fs::read_to_string(&path).unwrap();
    let lines: Vec<_> = text
        .lines()
        .filter(|line| !line.starts_with("units:"))
        .collect();
    let text = format!("{}\nunits: {units}\n", lines.join("\n"));
    let (files, name) = Files::beside(&path).unwrap();
    // A copy of the files holds only those that were read.
    read_and_evaluate(&files, &name, &|_| {}).unwrap();
    let evaluation = read_and_evaluate(&files.with_file(&name, text.as_bytes()), &name, &|_| {});
    report(&evaluation.unwrap(), ReportScope::Whole).unwrap()
}

fn chapters(document: &Document) -> impl Iterator<Item = &Chapter> {
    let opening = std::iter::once(&document.summary);
    opening.chain(&document.walls).chain(&document.chapters)
}

/// What the program prints of values. It leaves out the conversions themselves, and the words of authors.
fn printed_values(document: &Document) -> Vec<String> {
    let mut texts = Vec::new();
    for chapter in chapters(document) {
        add_blocks(&chapter.blocks, &mut texts);
        for section in &chapter.sections {
            add_blocks(&section.blocks, &mut texts);
        }
    }
    for (_, svg) in document
        .assets
        .iter()
        .filter(|(path, _)| path.ends_with(".svg"))
    {
        let svg = String::from_utf8_lossy(svg);
        let between_tags = svg.split('<').filter_map(|piece| piece.split_once('>'));
        texts.extend(between_tags.map(|(_, text)| text.to_string()));
    }
    texts
}

fn add_blocks(blocks: &[Block], texts: &mut Vec<String>) {
    for block in blocks {
        match block {
            Block::Step(step) if step.given.is_none() => {
                texts.push(step.arguments.plain());
                texts.extend(step.facts.iter().map(Equation::plain));
                for equation in &step.equations {
                    let is_empirical = step.remarks.plain().contains(" in ");
                    let text = equation.plain();
                    // An empirical formula gives its own unit first, and then the report's.
                    let last = text.rsplit(" = ").next().unwrap_or_default();
                    texts.push(if is_empirical {
                        last.into()
                    } else {
                        text.clone()
                    });
                }
            }
            Block::Verdict(verdict) => {
                texts.extend(verdict.facts.iter().map(Equation::plain));
                texts.push(verdict.cause.plain());
            }
            Block::Text { body, .. } => texts.push(body.plain()),
            Block::Figure(figure) => texts.push(figure.caption.plain().replace(BAR_SIZES, "")),
            Block::Table(table) => add_grid(&table.grid, texts),
            Block::Group { blocks, .. } => add_blocks(blocks, texts),
            _ => {}
        }
    }
}

fn add_grid(grid: &Grid, texts: &mut Vec<String>) {
    texts.extend(
        grid.columns
            .iter()
            .filter(|column| column.header.plain().as_ref() != "Ø")
            .map(|column| format!("1 {}", column.unit)),
    );
    for cell in grid.rows.iter().flatten() {
        let text = cell.text.plain();
        texts.push(match cell.origin {
            Some(_) => converted_input(text).into(),
            None => text.to_string(),
        });
    }
}

/// An input without what stands as typed: its value before conversion, and the sum from a cover.
fn converted_input(text: &str) -> &str {
    let value = text.split_once(" (cover ").map_or(text, |(value, _)| value);
    value.rsplit(" = ").next().unwrap_or(value)
}

/// The words of units in a text. One that is also a common word or symbol counts only after a number.
fn units_named(text: &str) -> Vec<&'static str> {
    let words: Vec<_> = text.split([' ', '\u{a0}']).collect();
    let mut named = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let follows_number = index > 0 && words[index - 1].ends_with(|c: char| c.is_ascii_digit());
        // A metric bar keeps its size in any system, as in "Ø16 mm/8".
        if follows_number && words[index - 1].starts_with('Ø') && word.starts_with("mm") {
            continue;
        }
        let next = words.get(index + 1).unwrap_or(&"");
        let is_preposition = *word == "in" && next.starts_with(char::is_alphanumeric);
        for part in word.split(|c: char| !c.is_ascii_alphabetic() && c != '_') {
            let mut known = SYSTEMS.iter().flat_map(|(_, units)| *units);
            if let Some(unit) = known.find(|unit| **unit == part)
                && (!matches!(part, "in" | "m" | "N") || follows_number && !is_preposition)
            {
                named.push(*unit);
            }
        }
    }
    named
}

#[test]
fn no_example_prints_a_value_in_another_system() {
    let mut strays = BTreeSet::new();
    for (units, allowed) in SYSTEMS {
        let mut seen = BTreeSet::new();
        for name in EXAMPLES {
            for text in printed_values(&example_in(name, units)) {
                let named = units_named(&text);
                if named.iter().any(|unit| !allowed.contains(unit)) {
                    strays.insert(format!("{name} in {units}: {text}"));
                }
                seen.extend(named);
            }
        }
        assert!(seen.len() >= 4, "the scan finds no units in {units}");
    }
    assert!(strays.is_empty(), "{strays:#?}");
}

#[test]
fn a_metric_bar_keeps_its_size_among_inches() {
    let texts = printed_values(&example_in("codes/aci318-19", "US"));
    assert!(texts.iter().any(|text| text.contains("Ø16\u{a0}mm")));
    assert!(!texts.iter().any(|text| text.contains("Ø0.")), "{texts:?}");
}

#[test]
fn every_modulus_of_a_core_is_in_the_unit_of_its_stresses() {
    let texts = printed_values(&example_in("codes/aci318-19-core", "SI"));
    assert!(texts.iter().any(|text| text == "E_s,leg = 200000 MPa"));
    assert!(!texts.iter().any(|text| text.contains("GPa")));
}

/// The equations, remarks and verdicts of a method with these steps, a line each.
fn working(units: &str, steps: &[&str]) -> Vec<String> {
    let workbook = format!(
        "\
wallbook: 1
units: {units}
methods: [{{id: own, steps: [{}]}}]
walls:
  - id: W
    length: 4000 mm
    height: 12 m
    thickness: 300 mm
    concrete: {{fc: 4000 psi}}
    horizontal: {{diameter: 10 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}}
    loads: [{{id: E, moment: 94 tonf*m}}]
    run: [own]
",
        steps.join(", ")
    );
    let name = FileName::new("a.yaml").unwrap();
    let files = Files::in_memory([(name.clone(), workbook.as_bytes().into())].into());
    let evaluation = read_and_evaluate(&files, &name, &|_| {}).unwrap();
    let document = report(&evaluation, ReportScope::Whole).unwrap();
    let sections = &document.walls[0].sections;
    let own = sections
        .iter()
        .find(|section| section.method == "own")
        .unwrap();
    let mut lines = Vec::new();
    for block in &own.blocks {
        match block {
            Block::Step(step) => {
                lines.extend(step.equations.iter().map(Equation::plain));
                lines.push(step.remarks.plain());
            }
            Block::Verdict(verdict) => lines.extend(verdict.facts.iter().map(Equation::plain)),
            _ => {}
        }
    }
    lines.retain(|line| !line.is_empty());
    lines
}

#[track_caller]
fn assert_ends(lines: &[String], endings: &[&str]) {
    let is_met = |(line, ending): (&String, &&str)| line.ends_with(ending);
    assert!(
        lines.len() == endings.len() && lines.iter().zip(endings).all(is_met),
        "{lines:#?}"
    );
}

#[test]
fn a_demand_is_in_the_unit_of_its_strength() {
    let steps = ["{let: M_n, is: 980.665 kN*m}", "{check: M_u <= M_n}"];
    assert_ends(
        &working("SI", &steps),
        &["980.665 kN·m", "M_u = 921.8 kN·m ≤ M_n = 980.665 kN·m"],
    );
    assert_ends(
        &working("{force: tonf}", &steps),
        &["100 tonf·m", "M_u = 94 tonf·m ≤ M_n = 100 tonf·m"],
    );
}

#[test]
fn one_formula_has_one_unit_of_length() {
    let steps = [
        "{let: r, is: h_w / l_w}",
        "{let: z, is: h_w / 8, unit: m}",
        "{let: a, is: z + l_w + 1 ft}",
    ];
    assert_ends(
        &working("SI", &steps),
        &[
            "(12000 mm)/(4000 mm) = 3.000",
            "1.500 m",
            "1500 mm + 4000 mm + 304.8 mm = 5805 mm",
        ],
    );
}

#[test]
fn an_empirical_root_is_converted_on_the_page() {
    let steps = ["{let: v, is: 0.17 * sqrt_mpa(f_c)}"];
    assert_ends(
        &working("metric", &steps),
        &[
            "0.17 × √(27.58) × 10.1972 kgf/cm² = 9.104 kgf/cm²",
            "in MPa; 1 MPa = 10.1972 kgf/cm²",
        ],
    );
    assert_ends(
        &working("SI", &steps),
        &["0.17 × √(27.58) MPa = 0.8928 MPa", "in MPa"],
    );
}

#[test]
fn a_step_can_keep_its_unit() {
    let steps = [
        "{let: p, is: 14 psi, unit: psi}",
        "{let: q, is: 14 psi, unit: psi, keep_unit: true}",
        "{let: r, is: q + f_c}",
    ];
    assert_ends(
        &working("SI", &steps),
        &[
            "p = 0.09653 MPa",
            "q = 14 psi",
            "0.09653 MPa + 27.58 MPa = 27.68 MPa",
        ],
    );
}

#[test]
fn steel_per_length_is_no_length() {
    let steps = [
        "{let: a, is: rho_h * t_w}",
        "{let: b, is: 2 * a}",
        "{let: c, is: 100 mm^2 / s_h}",
        "{let: s, is: 100 mm^2 / a}",
        "{let: d, is: a * f_yh / 840 MPa}",
        "{check: c <= 2 * a}",
    ];
    assert_ends(
        &working("SI", &steps),
        &[
            "785.4 mm²/m",
            "1571 mm²/m",
            "500.0 mm²/m",
            "= 127.3 mm",
            "392.7 mm²/m",
            "1571 mm²/m",
        ],
    );
}

#[test]
fn a_count_is_a_whole_number() {
    let steps = [
        "{let: n, is: n_h * (ceil(l_w / 600 mm) + 1)}",
        "{check: n >= 2 * n_h}",
    ];
    assert_ends(&working("SI", &steps), &["= 16", "= 4"]);
}

//! Each input in the tree leads back to where it is written, and a leg cites the steps that it repeats.

use std::collections::HashMap;

use super::{Block, Document, ReportScope, StepSubject, report};
use crate::results::{Evaluation, read_and_evaluate};
use crate::source::{FileName, Files};

const WORKBOOK: &str = "\
wallbook: 1
methods:
  - id: cap
    steps:
      - {let: k, is: 2}
      - {let: V_cap, is: k * V_u, about: Twice the shear}
walls:
  - id: W1
    length: 4 m
    thickness: 300 mm
    loads: [{id: E, shear: 1 kN}]
    run:
      - use: cap
        given: {k: {value: 3, reason: Tested}}
";

const CORE: &str = "\
wallbook: 1
methods:
  - id: cap
    cores: legs
    steps:
      - {let: k, is: 2}
      - {let: m, is: 3 * k}
      - {check: k <= m, about: The same under every load}
      - {let: N_half, is: N_core / 2}
      - {let: N_quarter, is: N_half / 2}
      - {check: abs(V_u) <= k * 1000 kN, about: Shear}
walls:
  - id: C1
    shape: {type: L, width: 2 m, depth: 4 m, thickness: 300 mm}
    vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}
    edge_distance: 50 mm
    loads: LOADS
    run: [cap]
";

const ALONG_X: &str = "{id: A, axial: 900 kN, shear: 200 kN, minor_shear: 10 kN}";
const ALONG_Y: &str = "{id: B, axial: 900 kN, shear: 10 kN, minor_shear: 300 kN}";

fn document() -> Document {
    document_of(WORKBOOK)
}

fn core_text(loads: &[&str]) -> String {
    CORE.replace("LOADS", &format!("[{}]", loads.join(", ")))
}

fn core_under(loads: &[&str]) -> Document {
    document_of(&core_text(loads))
}

fn evaluated(workbook: &str) -> Evaluation {
    let name = FileName::new("a.yaml").unwrap();
    let files = Files::in_memory([(name.clone(), workbook.as_bytes().into())].into());
    read_and_evaluate(&files, &name, &|_| {}).unwrap()
}

fn document_of(workbook: &str) -> Document {
    report(&evaluated(workbook), ReportScope::Whole).unwrap()
}

#[test]
fn an_input_knows_its_line() {
    let document = document();
    let Block::Table(inputs) = &document.walls[0].sections[0].blocks[0] else {
        panic!("the inputs open with a table");
    };
    let cells = inputs.grid.rows.iter().flatten();
    let origins: Vec<_> = cells
        .filter_map(|cell| Some(cell.origin.as_ref()?.to_string()))
        .collect();
    assert_eq!(origins, ["a.yaml:9", "a.yaml:10"]);
}

/// The symbols of the steps that the last leg cites. Each citation must lead to a printed step.
fn symbols_cited_on_last_leg(document: &Document) -> Vec<String> {
    let sections = &document.walls[0].sections;
    let mut printed = HashMap::new();
    for block in sections.iter().flat_map(|section| &section.blocks) {
        if let Block::Step(step) = block {
            printed.insert(step.number.clone(), step);
        }
    }
    let mut cited = Vec::new();
    let mut checks = 0;
    let last_leg = sections.iter().rfind(|section| section.method == "cap");
    for block in &last_leg.unwrap().blocks {
        match block {
            Block::Repeat(repeat) => {
                checks += repeat.checks.len();
                for earlier in &repeat.steps {
                    let step = printed[&earlier.number.to_string()];
                    assert_eq!(step.serial, earlier.serial);
                    for equation in &step.equations {
                        cited.extend(equation.plain().split(" = ").next().map(String::from));
                    }
                }
            }
            Block::Verdict(verdict) => {
                checks += 1;
                for used in verdict.uses.iter().filter(|used| used.origin.is_none()) {
                    assert!(printed.contains_key(&used.target), "{}", used.target);
                }
            }
            _ => {}
        }
    }
    assert_eq!(checks, 2);
    cited
}

#[test]
fn a_leg_cites_what_is_already_worked_under_its_load() {
    let cited = symbols_cited_on_last_leg(&core_under(&[ALONG_X]));
    assert!(cited.ends_with(&["k", "m", "N_half", "N_quarter"].map(String::from)));
}

#[test]
fn a_leg_under_another_load_cites_only_what_has_the_same_numbers() {
    let heavier = ALONG_Y.replace("900 kN", "950 kN");
    let cited = symbols_cited_on_last_leg(&core_under(&[ALONG_X, &heavier]));
    assert!(cited.ends_with(&["k", "m"].map(String::from)), "{cited:?}");
}

#[test]
fn of_loads_that_tie_each_leg_works_the_one_that_asks_most() {
    for loads in [[ALONG_X, ALONG_Y], [ALONG_Y, ALONG_X]] {
        let evaluation = evaluated(&core_text(&loads));
        let document = report(&evaluation, ReportScope::Whole).unwrap();
        let mut worked = Vec::new();
        for section in &document.walls[0].sections {
            let mut blocks = section.blocks.iter();
            if let Some(Block::Verdict(last)) =
                blocks.rfind(|block| matches!(block, Block::Verdict(_)))
                && let StepSubject::Method { place, load } = last.trace.as_ref().unwrap().subject
            {
                let results = evaluation.walls[0].methods().nth(place).unwrap();
                let leg = results.bound.leg.as_ref().unwrap();
                let load = evaluation.workbook.walls[0].loads[load].name().unwrap();
                worked.push(format!("{leg} {load}"));
            }
        }
        worked.sort();
        assert_eq!(worked, ["flange A", "web B"]);
    }
}

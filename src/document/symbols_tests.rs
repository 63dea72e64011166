//! A symbol has one meaning on a page, and a condition says nothing twice.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use super::{Block, Document, NoteTitle, ReportScope, StepBlock, report};
use crate::formula::typeset::{Equation, Math, Sign};
use crate::methods::library;
use crate::model::{Group, Key};
use crate::results::read_and_evaluate;
use crate::source::yaml::{Content, Node};
use crate::source::{FileName, Files};

const EXAMPLES: [&str; 14] = [
    "assessment",
    "codes/aci318-14",
    "codes/aci318-19",
    "codes/aci318-19-core",
    "codes/aci318-19-us",
    "codes/csa-a23",
    "codes/eurocode-2",
    "codes/eurocode-8",
    "codes/eurocode-core",
    "codes/jgj3",
    "codes/kds",
    "codes/nzs3101",
    "codes/out-of-plane",
    "eurocode-pier/eurocode-pier",
];

fn example(name: &str) -> Document {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("workbooks/{name}.yaml"));
    let (files, name) = Files::beside(&path).unwrap();
    let evaluation = read_and_evaluate(&files, &name, &|_| {}).unwrap();
    report(&evaluation, ReportScope::Whole).unwrap()
}

/// The report of a wall with like ends that runs these steps, or why it is refused.
fn own_method(steps: &str) -> Result<Document, String> {
    let text = format!(
        "wallbook: 1
methods: [{{id: own, steps: [{steps}]}}]
walls:
  - id: W1
    length: 4 m
    thickness: 300 mm
    concrete: {{fc: 30 MPa}}
    vertical: {{diameter: 16 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}}
    boundary: {{length: 600 mm, count: 8, diameter: 20 mm, fy: 420 MPa}}
    loads: [{{id: E, axial: 900 kN, moment: 0 kN*m}}]
    run: [own]
"
    );
    let name = FileName::new("a.yaml").unwrap();
    let files = Files::in_memory([(name.clone(), text.as_bytes().into())].into());
    let evaluation =
        read_and_evaluate(&files, &name, &|_| {}).map_err(|error| error.to_string())?;
    Ok(report(&evaluation, ReportScope::Whole).unwrap())
}

fn steps_of(blocks: &[Block]) -> Vec<&StepBlock> {
    let mut steps = Vec::new();
    for block in blocks {
        match block {
            Block::Step(step) => steps.push(&**step),
            Block::Group { blocks, .. } => steps.extend(steps_of(blocks)),
            _ => {}
        }
    }
    steps
}

/// The facts and then the equations of the method's last step.
fn last_step(steps: &str) -> Vec<String> {
    let document = own_method(steps).unwrap();
    let mut sections = document.walls[0].sections.iter();
    let own = sections.find(|section| section.method == "own").unwrap();
    let step = steps_of(&own.blocks).pop().unwrap();
    let all = step.facts.iter().chain(&step.equations);
    all.map(Equation::plain).collect()
}

/// The symbols that the steps of one section give two values.
fn defined_twice(blocks: &[Block]) -> BTreeSet<String> {
    let mut values = BTreeMap::new();
    let mut twice = BTreeSet::new();
    for step in steps_of(blocks) {
        for equation in &step.equations {
            let is_definition = equation
                .links()
                .iter()
                .all(|link| link.sign == Sign::EQUALS);
            if let (Math::Symbol(symbol), Some(last), true) =
                (equation.head(), equation.links().last(), is_definition)
                && *values.entry(symbol.plain()).or_insert(&last.math) != &last.math
            {
                twice.insert(symbol.plain());
            }
        }
    }
    twice
}

#[test]
fn no_section_of_a_code_example_gives_a_symbol_two_values() {
    let mut found = BTreeSet::new();
    for name in EXAMPLES {
        for wall in &example(name).walls {
            // The section on a core's legs works each leg in turn, under its own heading.
            for section in wall.sections.iter().filter(|one| !one.method.is_empty()) {
                for symbol in defined_twice(&section.blocks) {
                    found.insert(format!("{}: {symbol}", section.method));
                }
            }
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn the_scan_finds_a_symbol_with_two_values() {
    let steps = "{let: a, is: l_w / 2}, {let: b, show: a, is: l_w / 3}, {let: c, is: a + b}";
    let document = own_method(steps).unwrap();
    let sections = document.walls[0].sections.iter();
    let found: Vec<_> = sections
        .flat_map(|one| defined_twice(&one.blocks))
        .collect();
    assert_eq!(found, ["a"]);
}

#[test]
fn no_two_inputs_of_a_core_share_a_symbol() {
    let mut shown = BTreeSet::new();
    for key in Key::all() {
        if matches!(
            key.group,
            Group::Wall | Group::Boundary(None) | Group::Junction
        ) {
            assert!(shown.insert(&key.show), "{} is {}", key.path, key.show);
        }
    }
}

#[test]
fn a_kernels_result_takes_the_form_that_its_step_gives() {
    let call = |show: &str| {
        format!(
            "{{kernel: section_strength, with: {{N: N_u, f_block: f_c, beta_1: 0.8, eps_cu: 0.003}}, \
             take: {{depth: c}}, show: {show}}}"
        )
    };
    assert!(last_step(&call("{depth: x_u}"))[0].starts_with("x_u = "));
    let error = own_method(&call("{c: x_u}")).err().unwrap();
    assert!(error.contains("unknown taken name `c`"), "{error}");
}

#[test]
fn a_condition_says_nothing_twice() {
    let cases = |when: &str| format!("{{let: k, cases: [{when}, {{is: l_w / 2}}]}}");
    for (when, facts) in [
        ("{when: M_u != 0, is: l_w}", &["M_u = 0 kN·m"][..]),
        (
            "{when: t_be == t_w and t_be_t == t_w, is: 2 * l_w}",
            &["t_be = t_w = 300 mm"],
        ),
        (
            "{when: d_bv == 12 mm, is: l_w}, {when: d_bv == 16 mm, is: 2 * l_w}",
            &["d_b,v = 16 mm"],
        ),
        ("{when: has(s_v), is: 2 * s_v}", &[]),
        ("{when: has(s_v), is: 2 * l_w}", &["s_v is known"]),
        ("{when: has(h_u), is: h_u}", &["h_u is not known"]),
        ("{when: has(A_barv), is: A_barv / t_w}", &[]),
    ] {
        let lines = last_step(&cases(when));
        assert_eq!(lines[..lines.len() - 1], *facts, "{when}");
    }
}

#[test]
fn a_default_that_a_code_replaces_is_not_worked() {
    let document = example("codes/kds");
    let sections = document.walls[0].sections.iter();
    let steps = sections.flat_map(|section| steps_of(&section.blocks));
    let equations = steps.flat_map(|step| &step.equations);
    let mut moduli = equations
        .map(Equation::plain)
        .filter(|one| one.starts_with("E_c"));
    assert!(moduli.next().unwrap().contains("8500"));
    assert_eq!(moduli.next(), None);
}

#[test]
fn like_ends_are_one_argument_of_a_cap() {
    let lines = last_step("{let: f, is: 'min(f_yv, f_ybe, f_ybe_t)'}");
    assert!(
        lines[0].starts_with("f = min(f_yv, f_y,be) = "),
        "{lines:?}"
    );
}

#[test]
fn no_list_of_choices_denies_a_method_that_is_run() {
    let mut is_run_by_other_suite = false;
    for wall in &example("eurocode-pier/eurocode-pier").walls {
        let titles: Vec<_> = wall.sections.iter().map(|one| one.title.as_str()).collect();
        for block in wall.sections.iter().flat_map(|one| &one.blocks) {
            let Block::Note {
                title: answer @ (NoteTitle::Run | NoteTitle::NotRun),
                body,
            } = block
            else {
                continue;
            };
            for choice in body.plain().split("•\u{a0}").skip(1) {
                let (methods, why) = choice.split_once(": ").unwrap();
                for method in methods.split("; ") {
                    assert_eq!(
                        *answer == NoteTitle::Run,
                        titles.contains(&method),
                        "{method}"
                    );
                }
                is_run_by_other_suite |= why.contains("another suite");
            }
        }
    }
    assert!(is_run_by_other_suite);
}

/// The notes, departures and other prose of a definition that set a name as code.
fn prose_with_keys(node: &Node) -> Vec<&str> {
    match &node.content {
        Content::List(items) => items.iter().flat_map(prose_with_keys).collect(),
        Content::Map(entries) => {
            let mut found = Vec::new();
            for (key, value) in entries {
                if let Some("note" | "departure" | "text" | "why") = key.scalar() {
                    found.extend(value.scalar().filter(|text| text.contains('`')));
                }
                found.extend(prose_with_keys(value));
            }
            found
        }
        Content::Empty | Content::Scalar(_) => Vec::new(),
    }
}

#[test]
fn no_note_of_the_library_names_a_key() {
    for file in library::definition_files() {
        let definition = file.parse().unwrap();
        assert_eq!(prose_with_keys(&definition), [""; 0], "{}", file.path);
    }
}

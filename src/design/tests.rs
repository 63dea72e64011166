//! Holds the search to an exhaustive one, in which every layout is a wall that is simply checked.

use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::group::{LayoutGroup, SearchContext};
use super::piers::plan_piers;
use super::result::Verdict;
use super::{Design, Monitor, choose_steel};
use crate::engine::Status;
use crate::import::{SteelTable, read_with};
use crate::results::{RunContext, read_and_evaluate};
use crate::source::{FileName, Files, Problems};

const BY_HAND: &str = "[aci318-19-flexure, aci318-19-shear]";

/// The same numbers on every run.
struct Random(u64);

impl Random {
    fn between(&mut self, least: f64, most: f64) -> f64 {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (least + (most - least) * (self.0 >> 40) as f64 / f64::from(1 << 24)).round()
    }
}

/// Lists of rising values with their units, in the order of the key table.
type Lists<'a> = &'a [(&'a str, &'a [&'a str])];

fn files_of(workbook: &str, table: &str) -> (Arc<Files>, FileName) {
    let name = FileName::new("a.yaml").unwrap();
    let contents = [
        (name.clone(), workbook.as_bytes().into()),
        (table_name(), table.as_bytes().into()),
    ];
    (Files::in_memory(contents.into()), name)
}

fn table_name() -> FileName {
    FileName::new("steel.csv").unwrap()
}

fn design_with(workbook: &str, monitor: Monitor) -> Option<Design> {
    let (files, name) = files_of(workbook, "");
    choose_steel(&files, &name, &table_name(), monitor).unwrap()
}

fn design(workbook: &str) -> Design {
    let monitor = Monitor {
        on_wall: &|_| {},
        is_cancelled: &AtomicBool::new(false),
    };
    design_with(workbook, monitor).unwrap()
}

/// The text of `design`, whose keys are nested by their paths.
fn design_key(lists: Lists, rules: &str) -> String {
    let mut text = format!("design:\n{rules}");
    let mut open: Vec<&str> = Vec::new();
    for (path, values) in lists {
        let parts: Vec<_> = path.split('.').collect();
        let shared = open.iter().zip(&parts).take_while(|(a, b)| a == b).count();
        for (depth, part) in parts.iter().enumerate().skip(shared) {
            text += &format!("\n{}{part}:", "  ".repeat(depth + 1));
        }
        text += &format!(" [{}]", values.join(", "));
        open = parts;
    }
    text + "\n"
}

/// Every layout, with the last list changing fastest.
fn layouts<'a>(lists: Lists<'a>) -> Vec<Vec<&'a str>> {
    let mut all = vec![Vec::new()];
    for (_, values) in lists {
        let longer = all.iter().flat_map(|start: &Vec<&'a str>| {
            values.iter().map(|value| [&start[..], &[*value]].concat())
        });
        all = longer.collect();
    }
    all
}

/// Whether each wall passes `check`. Each is given by its keys but the id, and by its row of steel.
fn checked(head: &str, lists: Lists, walls: &[(String, &Vec<&str>)]) -> Vec<bool> {
    let paths: Vec<_> = lists.iter().map(|(path, _)| *path).collect();
    let mut table = format!("id,{}\n", paths.join(","));
    let mut workbook = format!("{head}wall_tables: steel.csv\nwalls:\n");
    for (index, (keys, layout)) in walls.iter().enumerate() {
        table += &format!("W{index},{}\n", layout.join(","));
        workbook += &format!("  - {{id: W{index}, {keys}}}\n");
    }
    let (files, name) = files_of(&workbook, &table);
    let evaluation = read_and_evaluate(&files, &name, &|_| {}).unwrap();
    let statuses = evaluation.walls.iter().map(|wall| wall.status);
    statuses.map(|status| status == Status::Pass).collect()
}

/// Asserts that the search rules out exactly the layouts that `check` does not pass, and says which pass.
fn compare_every_layout(head: &str, lists: Lists, keys: &str) -> Vec<bool> {
    let layouts = layouts(lists);
    let walls: Vec<_> = layouts.iter().map(|one| (keys.to_string(), one)).collect();
    let expected = checked(head, lists, &walls);

    let text = format!("{head}{}walls: [{{id: W, {keys}}}]", design_key(lists, ""));
    let (files, name) = files_of(&text, "");
    let problems = &mut Problems::default();
    let workbook = read_with(&files, &name, SteelTable::Open(&table_name()), problems).unwrap();
    let context = SearchContext {
        run: &RunContext::new(&workbook, problems),
        is_cancelled: &AtomicBool::new(false),
    };
    let plans = plan_piers(&workbook, problems);
    let Ok(mut group) = LayoutGroup::new(&plans[0].groups[0], None, context) else {
        panic!("nothing cancels it");
    };
    for layout in group.order.clone() {
        let found = group.passes(layout).ok();
        assert_eq!(
            found,
            Some(expected[layout]),
            "{:?} of {text}",
            layouts[layout]
        );
    }
    assert_eq!(group.order.len(), layouts.len());
    expected
}

fn head(run: &str, options: &str) -> String {
    format!(
        "wallbook: 1
defaults:
  thickness: 300 mm
  concrete: {{fc: 35 MPa}}
  vertical: {{diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}}
  horizontal: {{diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}}
  boundary:
    {{length: 600 mm, count: 8, diameter: 20 mm, fy: 420 MPa, hoops: {{diameter: 12 mm, spacing: 75 mm,
     legs_along: 3, legs_across: 5, core_length: 560 mm, core_width: 250 mm, fy: 420 MPa}}}}
  options: {{{options}}}
  run: {run}
"
    )
}

fn load(axial: f64, shear: f64, moment: f64) -> String {
    format!("{{axial: {axial} kN, shear: {shear} kN, moment: {moment} kN*m}}")
}

fn random_wall(random: &mut Random) -> String {
    let mut loads = Vec::new();
    for sign in [1.0, -1.0] {
        let axial = random.between(200.0, 3000.0);
        let shear = random.between(300.0, 1300.0);
        loads.push(load(axial, shear, sign * random.between(3000.0, 8000.0)));
    }
    format!(
        "length: 4 m, height: 12 m, clear_height: 3 m, loads: [{}]",
        loads.join(", ")
    )
}

const THREE_KINDS: Lists = &[
    ("vertical.diameter", &["10 mm", "16 mm"]),
    ("horizontal.spacing", &["100 mm", "250 mm"]),
    ("horizontal.diameter", &["10 mm", "16 mm"]),
    ("boundary.diameter", &["16 mm", "22 mm", "28 mm"]),
];

/// Of a layout of `THREE_KINDS` in a wall 4 m long: its vertical, horizontal and boundary steel, in mm².
fn areas(layout: &[&str]) -> [f64; 3] {
    let number = |index: usize| {
        layout[index]
            .trim_end_matches(" mm")
            .parse::<f64>()
            .unwrap()
    };
    let bar = |index| FRAC_PI_4 * number(index) * number(index);
    [
        2.0 * bar(0) / 200.0 * 2800.0,
        2.0 * bar(2) / number(1) * 4000.0,
        16.0 * bar(3),
    ]
}

fn by_mass(layouts: &[Vec<&str>]) -> Vec<usize> {
    let total = |index: &usize| areas(&layouts[*index]).iter().sum::<f64>();
    let mut order = Vec::from_iter(0..layouts.len());
    order.sort_by(|a, b| total(a).total_cmp(&total(b)));
    order
}

/// The layout of each wall that passes.
fn answers(design: &Design) -> Vec<Option<Vec<String>>> {
    let mut all = Vec::new();
    for wall in &design.walls {
        let values = wall.values.iter().map(|(_, one)| one.written.to_string());
        all.push(wall.passes().then(|| values.collect()));
    }
    all
}

fn owned(layout: &[&str]) -> Vec<String> {
    layout.iter().map(ToString::to_string).collect()
}

#[test]
fn the_lightest_layout_that_passes_is_chosen_even_where_more_steel_fails() {
    let head = head(BY_HAND, "special: true, storeys_above: 4");
    let layouts = layouts(THREE_KINDS);
    let mut random = Random(1);
    let mut workbook = format!("{head}{}walls:\n", design_key(THREE_KINDS, ""));
    let mut expected = Vec::new();
    let mut more_steel_fails = 0;
    for index in 0..8 {
        let keys = random_wall(&mut random);
        let passes = compare_every_layout(&head, THREE_KINDS, &keys);
        let lightest = by_mass(&layouts).into_iter().find(|layout| passes[*layout]);
        expected.push(lightest.map(|layout| owned(&layouts[layout])));
        workbook += &format!("  - {{id: W{index}, {keys}}}\n");
        // Each three in a row differ only in their rising boundary bars.
        if passes
            .chunks(3)
            .any(|row| row[..2].contains(&true) && !row[2])
        {
            more_steel_fails += 1;
        }
    }
    assert!(more_steel_fails > 0 && expected.iter().flatten().count() > 3);
    assert_eq!(answers(&design(&workbook)), expected);
}

#[test]
fn nothing_that_passes_a_suite_is_ruled_out() {
    let lists: [Lists; 3] = [
        &[
            ("vertical.spacing", &["150 mm", "450 mm"]),
            ("horizontal.diameter", &["10 mm", "20 mm"]),
            ("boundary.diameter", &["16 mm", "25 mm"]),
            ("boundary.hoops.spacing", &["75 mm", "250 mm"]),
        ],
        &[
            ("thickness", &["250 mm", "350 mm"]),
            ("concrete.fc", &["25 MPa", "45 MPa"]),
            ("horizontal.ratio", &["700 mm2/m", "3000 mm2/m"]),
            ("boundary.length", &["0 mm", "600 mm"]),
        ],
        &[
            ("horizontal.diameter", &["10 mm", "20 mm"]),
            ("boundary.hoops.legs_along", &["2", "3"]),
            ("boundary_start.diameter", &["16 mm", "25 mm"]),
            ("boundary_end.diameter", &["16 mm", "25 mm"]),
        ],
    ];
    let mut random = Random(2);
    for (run, options) in [
        ("aci318-19", "special: false"),
        (
            "aci318-19",
            "special: true, storeys_above: 4, joint: roughened, web_tie_spacing: 300 mm",
        ),
    ] {
        let head = head(run, options).replace("count: 8", "count: 14");
        let mut passes = Vec::new();
        for lists in lists {
            let keys = random_wall(&mut random);
            passes.extend(compare_every_layout(&head, lists, &keys));
        }
        assert!(
            passes.contains(&true) && passes.contains(&false),
            "{options}"
        );
    }
}

#[test]
fn a_suite_may_pick_its_methods_and_excuse_its_topics_by_the_steel() {
    let head = head("office", "") + "methods:
  - {id: thin-bars, title: Thin bars, kind: design, steps: [{check: s_v <= 150 mm, id: spacing}]}
  - {id: thick-bars, title: Thick bars, kind: design, steps: [{check: s_h <= 150 mm, id: spacing}]}
  - {id: ends, title: Ends, kind: design, steps: [{check: d_bbe <= 40 mm, id: size, when: d_bbe > 20 mm}]}
  - id: office
    kind: suite
    title: Office
    run: [{use: thin-bars, when: d_bv < 12 mm}, {use: thick-bars, when: d_bv >= 12 mm}, ends]
    topics: [{topic: ends, about: Ends, checks: ends, not_needed: {when: d_bh > 12 mm, why: They are held}}]
";
    let lists: Lists = &[
        ("vertical.spacing", &["150 mm", "300 mm"]),
        ("vertical.diameter", &["10 mm", "16 mm"]),
        ("horizontal.spacing", &["150 mm", "300 mm"]),
        ("horizontal.diameter", &["10 mm", "16 mm"]),
        ("boundary.diameter", &["16 mm", "25 mm"]),
    ];
    let passes = compare_every_layout(&head, lists, "length: 4 m, loads: [{axial: 0 kN}]");
    // Half have the right spacing, and three quarters of those have their ends checked or excused.
    assert_eq!(passes.iter().filter(|passes| **passes).count(), 12);
}

#[test]
fn nothing_that_passes_a_core_is_ruled_out() {
    let lists: Lists = &[
        ("vertical.diameter", &["10 mm", "20 mm"]),
        ("horizontal.diameter", &["10 mm", "16 mm"]),
        ("boundary.diameter", &["16 mm", "28 mm"]),
    ];
    let keys = "shape: {type: C, width: 2500 mm, depth: 5 m}, height: 12 m, loads: [
      {axial: 2000 kN, shear: 0 kN, minor_shear: 2000 kN, moment: 0 kN*m, minor_moment: 17000 kN*m}]";
    let head = head("[aci318-19-biaxial, aci318-19-shear]", "");
    let passes = compare_every_layout(&head, lists, keys);
    assert!(
        passes.contains(&true) && passes.contains(&false),
        "{passes:?}"
    );
}

/// A special pier of three storeys, with whether each passes for each layout of its own and of the lowest.
struct TestPier {
    storeys: Vec<String>,
    /// By the lowest storey's layout, then by storey, then by that storey's layout.
    passes: Vec<Vec<Vec<bool>>>,
}

const PIER_LISTS: Lists = &[
    ("vertical.diameter", &["12 mm"]),
    ("horizontal.spacing", &["200 mm"]),
    ("horizontal.diameter", &["10 mm", "14 mm", "20 mm"]),
    ("boundary.diameter", &["16 mm", "28 mm"]),
];

impl TestPier {
    fn new(head: &str, random: &mut Random) -> Self {
        let mut storeys = Vec::new();
        for storey in 1..=3 {
            let axial = random.between(500.0, 2500.0);
            let load = load(
                axial,
                random.between(400.0, 1100.0),
                random.between(3500.0, 8000.0),
            );
            storeys.push(format!(
                "storeys: L{storey}, critical_storey: L1, length: 4 m, height: 12 m, clear_height: 3 m, loads: [{load}]"
            ));
        }
        // Its storeys keep their order whatever their axial loads.
        storeys[0] = storeys[0].replace(
            "loads: [",
            "loads: [{kind: strength, axial: 2600 kN, shear: 0 kN, moment: 0 kN*m}, ",
        );
        let layouts = layouts(PIER_LISTS);
        let mut walls = Vec::new();
        for (lowest, own) in (0..36).map(|pair| (pair / 6, pair % 6)) {
            for (storey, layout) in [lowest, own, own].into_iter().enumerate() {
                let keys = format!("pier: P{lowest}{own}, {}", storeys[storey]);
                walls.push((keys, &layouts[layout]));
            }
        }
        let found = checked(head, PIER_LISTS, &walls);
        let of_lowest = |rows: &[bool]| {
            let of_storey = |storey| rows.iter().copied().skip(storey).step_by(3).collect();
            (0..3).map(of_storey).collect()
        };
        Self {
            storeys,
            passes: found.chunks(18).map(of_lowest).collect(),
        }
    }

    /// The first table that passes and is allowed, taking the storeys from the base and each by mass.
    fn first_table(&self, is_allowed: impl Fn([usize; 3]) -> bool) -> Option<[usize; 3]> {
        let order = by_mass(&layouts(PIER_LISTS));
        let mut tables =
            (0..216).map(|index| [index / 36, index / 6 % 6, index % 6].map(|at| order[at]));
        tables.find(|table| {
            is_allowed(*table) && (0..3).all(|storey| self.passes[table[0]][storey][table[storey]])
        })
    }

    fn designed(&self, head: &str, rules: &str) -> Vec<Option<Vec<String>>> {
        let mut workbook = format!("{head}{}walls:\n", design_key(PIER_LISTS, rules));
        for (index, keys) in self.storeys.iter().enumerate() {
            workbook += &format!("  - {{id: W{index}, pier: P, {keys}}}\n");
        }
        answers(&design(&workbook))
    }
}

#[test]
fn the_rules_between_storeys_give_what_an_exhaustive_search_does() {
    let head = head(BY_HAND, "special: true, storeys_above: 4");
    let layouts = layouts(PIER_LISTS);
    let stands_on = |upper: usize, lower: usize| {
        let mut pairs = areas(&layouts[upper])
            .into_iter()
            .zip(areas(&layouts[lower]));
        pairs.all(|(above, below)| above <= below)
    };
    let tapers = |[a, b, c]: [usize; 3]| stands_on(b, a) && stands_on(c, b);
    let mut random = Random(3);
    let mut changed_by_rule = [0; 5];
    for _ in 0..6 {
        let pier = TestPier::new(&head, &mut random);
        let free = pier.first_table(|_| true);
        let cases = [
            ("", free),
            ("  no_more_above: true", pier.first_table(tapers)),
            (
                "  same_layout: L1 to L2",
                pier.first_table(|[a, b, _]| a == b),
            ),
            (
                "  same_layout: L2 to L3",
                pier.first_table(|[_, b, c]| b == c),
            ),
            (
                "  same_layout: L2 to L3\n  no_more_above: true",
                pier.first_table(|table| table[1] == table[2] && tapers(table)),
            ),
        ];
        for (case, (rules, table)) in cases.into_iter().enumerate() {
            let found = pier.designed(&head, rules);
            let Some(table) = table else {
                assert!(found.contains(&None), "{rules}: {:?}", pier.storeys);
                continue;
            };
            let expected = table.map(|layout| Some(owned(&layouts[layout])));
            assert_eq!(found, expected, "{rules}: {:?}", pier.storeys);
            changed_by_rule[case] += usize::from(Some(table) != free);
        }
    }
    assert!(!changed_by_rule[1..].contains(&0), "{changed_by_rule:?}");
}

#[test]
fn a_storey_that_nothing_passes_leaves_the_rest_of_its_pier_to_the_rule() {
    let mut workbook = head(BY_HAND, "") + &design_key(PIER_LISTS, "  no_more_above: true");
    workbook += "walls:\n";
    // The base is weak in nothing, the second storey is past help, and the third needs 14 mm bars for its shear.
    for (storey, axial, shear) in [(1, 900.0, 100.0), (2, 600.0, 9000.0), (3, 300.0, 2200.0)] {
        let load = load(axial, shear, 1000.0);
        workbook += &format!(
            "  - {{id: W{storey}, pier: P, storeys: L{storey}, length: 4 m, height: 12 m, loads: [{load}]}}\n"
        );
    }
    let design = design(&workbook);
    let layout = Some(owned(&["12 mm", "200 mm", "14 mm", "16 mm"]));
    assert_eq!(answers(&design), [layout.clone(), None, layout]);
    assert!(matches!(design.walls[1].verdict, Verdict::NothingPasses));
}

#[test]
fn each_wall_is_reported_once_and_the_search_can_be_cancelled() {
    let mut random = Random(4);
    let mut workbook = format!(
        "{}{}walls:\n",
        head(BY_HAND, ""),
        design_key(PIER_LISTS, "")
    );
    for index in 0..3 {
        workbook += &format!("  - {{id: W{index}, {}}}\n", random_wall(&mut random));
    }
    let is_cancelled = &AtomicBool::new(false);
    let heard = AtomicUsize::new(0);
    let count = Monitor {
        on_wall: &|total| assert!(heard.fetch_add(1, Ordering::Relaxed) < total),
        is_cancelled,
    };
    assert!(design_with(&workbook, count).is_some());
    assert_eq!(heard.into_inner(), 3);
    let cancel = Monitor {
        on_wall: &|_| is_cancelled.store(true, Ordering::Relaxed),
        is_cancelled,
    };
    assert!(design_with(&workbook, cancel).is_none());
}

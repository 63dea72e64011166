//! What release 0.1.0 accepted keeps its meaning, though later releases have given its names a use.

use serde_json::Value;

use crate::support::Folder;

const ECHO: &str = "wallbook: 1
methods:
  - id: echo
    title: Inputs as read
    source: The tests
    steps:
      - {let: f, is: f_c, about: Cylinder}
      - {let: edge, is: d_edge, about: Edge}
      - {let: web, is: rho_v, about: Web}
defaults:
  length: 4 m
  thickness: 300 mm
  run: [echo]
";
const CONCRETE: &str = "  concrete: {fc: 25 MPa}\n";
const STEEL: &str = "  vertical: {ratio: 0.4 %, fy: 500 MPa}\n";
const TABLE: &str = "wall_tables: [a.csv]\n";

fn check(workbook: &str, table: &str) -> Value {
    let folder = Folder::with("a.yaml", workbook);
    folder.write("a.csv", table);
    folder.write("b.csv", "id,fc [MPa]\nW,25\n");
    let ran = folder.run(&["check", "a.yaml", "--json"]);
    assert_ne!(ran.code, 2, "{table}{}", ran.stderr);
    ran.json()
}

fn echo(rest: &[&str], table: &str) -> Value {
    check(&format!("{ECHO}{}", rest.concat()), table)
}

#[track_caller]
fn value(json: &Value, name: &str) -> f64 {
    let value = &json["walls"][0]["results"][0]["values"][name]["value"];
    value.as_f64().unwrap_or_else(|| panic!("{json:#}"))
}

fn warns(json: &Value, text: &str) -> bool {
    json["warnings"].to_string().contains(text)
}

#[test]
fn a_grade_stays_a_tag_wherever_the_strength_is_stated() {
    for rest in [
        [CONCRETE, STEEL, TABLE],
        [STEEL, TABLE, "walls: [{id: W, concrete: {fc: 25 MPa}}]"],
        [STEEL, "wall_tables: [b.csv, a.csv]", ""],
        [STEEL, "wall_tables: [a.csv, b.csv]", ""],
    ] {
        for (cell, differs) in [
            ("C30/37", true),
            ("C30", true),
            ("C25/30", false),
            ("C25", false),
        ] {
            let json = echo(
                &rest,
                &format!("id,height [m],Concrete grade\nW,3,{cell}\n"),
            );
            assert_eq!(value(&json, "f"), 25.0);
            assert_eq!(warns(&json, "columns: {concrete.grade:"), differs, "{cell}");
        }
    }
}

#[test]
fn other_columns_that_were_tags_change_nothing() {
    let rest = [CONCRETE, STEEL, TABLE];
    let plain = echo(&rest, "id,height [m]\nW,3\n");
    for (headers, cells, warning) in [
        ("Vertical bars", "T16-200 EF", "tag-not-read"),
        ("vertical_bars", "2 layers of 16", "tag-not-read"),
        ("Boundary bars", "6T25", "tag-not-read"),
        ("Horizontal bars", "T10-200", "tag-not-read"),
        (
            "Concrete grade (design),Concrete grade (cast)",
            "C30,C35",
            "tag-not-read",
        ),
        ("Cover", "30 mm", "unknown-column"),
        ("Cover mm", "30", "unknown-column"),
        ("Cover (nominal)", "30", "unknown-column"),
        ("cover", "30", "unknown-column"),
        ("Seismic shear", "300", "unknown-column"),
        ("seismic_shear", "300", "unknown-column"),
        ("x,y,angle,Position,Position X,waive", "1,2,90,N,B,no", ""),
    ] {
        let json = echo(&rest, &format!("id,height [m],{headers}\nW,3,{cells}\n"));
        assert_eq!(json["walls"][0]["results"], plain["walls"][0]["results"]);
        assert!(warns(&json, warning), "{headers}: {}", json["warnings"]);
    }
}

#[test]
fn a_load_tables_spare_column_is_not_refused() {
    let rest = [CONCRETE, STEEL, "walls: [{id: W}]\nload_tables: [a.csv]"];
    for header in ["Seismic shear", "seismic_shear", "Seismic shears", "V_uEh"] {
        let table = format!("wall,axial [kN],shear [kN],{header}\nW,100,50,1\n");
        assert_eq!(value(&echo(&rest, &table), "f"), 25.0);
    }
}

#[test]
fn a_column_that_is_read_is_still_a_tag() {
    let mapped = "wall_tables: [{file: a.csv, columns: {concrete.grade: Concrete grade}}]\n";
    for (concrete, tables, header) in [
        (CONCRETE, mapped, "Concrete grade"),
        (CONCRETE, TABLE, "concrete.grade"),
        ("", TABLE, "Concrete grade"),
    ] {
        let study = format!(
            "statistics: {{methods: [echo], predicted: f * l_w * t_w, group_by: {header}}}"
        );
        let table = format!("id,V_test [kN],{header}\nW,300,C30/37\n");
        let json = echo(&[concrete, STEEL, tables, &study], &table);
        assert_eq!(value(&json, "f"), 30.0);
        assert!(!warns(&json, "tag-not-read"));
        let wall = &json["studies"][0]["methods"][0]["walls"][0];
        assert_eq!(wall["group"], "C30/37");
    }
}

#[test]
fn a_cover_with_a_declared_unit_is_read() {
    let steel = "  vertical: {bars: T16-200 EF, fy: 500 MPa}\n";
    let with_units = "wall_tables: [{file: a.csv, units: {cover: mm}}]";
    for (tables, table) in [
        (TABLE, "id,Cover [mm]\nW,25\n"),
        (TABLE, "id,Cover\n,mm\nW,25\n"),
        (with_units, "id,Cover\nW,25\n"),
    ] {
        let json = echo(&[CONCRETE, steel, tables], table);
        assert_eq!(value(&json, "edge"), 33.0);
    }
}

const LOADED: &str = "  loads: [{axial: 100 kN, shear: 50 kN}]\n";

#[test]
fn a_column_that_cannot_be_read_as_its_later_key_stays_a_tag() {
    let study = |header: &str| {
        format!("statistics: {{methods: [echo], predicted: f * l_w * t_w, group_by: {header}}}")
    };
    let plain = echo(&[CONCRETE, STEEL, LOADED, TABLE], "id,height [m]\nW,3\n");
    for (header, cell) in [
        ("concrete.grade", "C30"),
        ("vertical.bars", "2 layers of 16"),
        ("cover", "30 kN"),
        ("cover", "30 mm"),
        ("position.x", "B"),
        ("position.x", "12"),
        ("position.y", "12 m"),
        ("position.angle", "North"),
        ("Torsion", "ignored"),
        ("minor_moment", "no"),
        ("Junction length", "600"),
        ("Critical storey", "yes"),
        ("critical_storey", "L1"),
        ("waive.torsion", "yes"),
        ("waive.fee", "For a charity"),
        ("options.finish", "fair-faced"),
    ] {
        let json = echo(
            &[CONCRETE, STEEL, LOADED, TABLE, &study(header)],
            &format!("id,height [m],V_test [kN],{header}\nW,3,300,{cell}\n"),
        );
        let (wall, plain) = (&json["walls"][0], &plain["walls"][0]);
        assert_eq!(wall["results"], plain["results"], "{header}");
        assert_eq!(wall["status"], plain["status"], "{header}");
        assert!(warns(&json, "tag-not-read"), "{header}: {json:#}");
        assert_eq!(json["studies"][0]["methods"][0]["walls"][0]["group"], cell);
    }
}

#[test]
fn a_cell_that_may_be_a_lost_input_keeps_its_wall_from_passing() {
    let statuses =
        |tables: &str, table: &str| statuses(&echo(&[CONCRETE, STEEL, LOADED, tables], table));
    for (header, first, second) in [
        ("concrete.grade", "C30/37", "C3O/37"),
        ("vertical.bars", "T16-200 EF", "T16-200"),
        ("boundary.bars", "", "6T25"),
        ("torsion", "0", "120"),
        ("torsion", "", "120 kN*m"),
    ] {
        let table = format!("id,height [m],{header}\nA,3,{first}\nB,3,{second}\n");
        assert_eq!(statuses(TABLE, &table), "calculated incomplete", "{table}");
        let tagged = format!("wall_tables: [{{file: a.csv, tags: {header}}}]");
        assert_eq!(statuses(&tagged, &table), "calculated calculated");
    }
}

#[test]
fn a_cell_that_its_wall_cannot_take_leaves_the_others_read() {
    let table = "id,cover,concrete.grade\nW,30 mm,C20/25\n";
    let json = echo(&[CONCRETE, STEEL, TABLE], table);
    assert_eq!([value(&json, "f"), value(&json, "edge")], [20.0, 40.0]);
    assert!(warns(&json, "cell B2"), "{}", json["warnings"]);
}

fn statuses(json: &Value) -> String {
    let walls = json["walls"].as_array().unwrap().iter();
    let statuses: Vec<_> = walls.map(|wall| wall["status"].as_str().unwrap()).collect();
    statuses.join(" ")
}

#[test]
fn a_load_tables_column_that_cannot_be_read_as_its_later_key_is_left_out() {
    let load = |tables: &str, headers: &str, first: &str, second: &str| {
        let rest = [CONCRETE, STEEL, "walls: [{id: A}, {id: B}]\n", tables];
        let head = format!("wall,axial [kN],shear [kN],{headers}");
        echo(
            &rest,
            &format!("{head}\nA,100,50,{first}\nB,100,50,{second}\n"),
        )
    };
    let table = "load_tables: [a.csv]";
    for (headers, first, second, of_second) in [
        ("torsion", "0", "120", "incomplete"),
        ("minor_moment", "", "-4.5", "incomplete"),
        ("Minor shear", "0 kN", "12", "incomplete"),
        ("Minor moments", "0", "12", "incomplete"),
        ("Torsion (per pier)", "0", "12", "incomplete"),
        ("Torsion,T_u", "0,0", "0,120", "incomplete"),
        ("T_u,Torsion [kN*m]", "0,0", "120,0", "incomplete"),
        ("Torsion", "no", "ignored", "calculated"),
        ("Torsion (checked by)", "AB", "CD", "calculated"),
    ] {
        let json = load(table, headers, first, second);
        assert_eq!(
            statuses(&json),
            format!("calculated {of_second}"),
            "{headers}"
        );
        assert!(warns(&json, "list it under `ignore`"), "{headers}");
    }
    let ignored = load(
        "load_tables: [{file: a.csv, ignore: torsion}]",
        "torsion",
        "0",
        "120",
    );
    assert_eq!(statuses(&ignored), "calculated calculated");
    let with_units = load(table, "torsion", "0 kN*m", "0 kN*m");
    assert!(!warns(&with_units, "tag-not-read"));
}

#[test]
fn a_second_column_for_a_later_key_stays_a_tag() {
    let table = "id,axial [kN],Torsion,T_u\nA,100,no,0\nB,100,no,120\n";
    let json = echo(&[CONCRETE, STEEL, TABLE], table);
    assert_eq!(statuses(&json), "calculated incomplete");
    assert!(warns(&json, "a second column for `torsion`"));

    let folder = Folder::with("a.yaml", format!("{ECHO}{CONCRETE}{STEEL}{TABLE}"));
    folder.write(
        "a.csv",
        "id,axial [kN],Torsion [kN*m],T_u [kN*m]\nA,100,1,2\n",
    );
    folder.run(&["check", "a.yaml"]).exits(2);
}

#[test]
fn a_misspelt_option_or_an_invalid_value_keeps_its_wall_from_passing() {
    let method = ECHO.replace("    steps:", "    options: {special: false}\n    steps:");
    let workbook = |tables: &str| format!("{method}{CONCRETE}{STEEL}{tables}");
    for (header, first, second, warning) in [
        ("options.specail", "", "true", "did you mean `special`"),
        ("options.special", "true", "perhaps", "cell C3"),
    ] {
        let table = format!("id,height [m],{header},waive.fee\nA,3,{first},yes\nB,3,{second},\n");
        let json = check(&workbook(TABLE), &table);
        assert_eq!(statuses(&json), "calculated incomplete", "{header}");
        assert!(warns(&json, warning), "{}", json["warnings"]);
        let tagged = format!("wall_tables: [{{file: a.csv, tags: [{header}, waive.fee]}}]");
        let json = check(&workbook(&tagged), &table);
        assert_eq!(statuses(&json), "calculated calculated");
        assert!(!warns(&json, "tag-not-read"));
    }
    for option in ["specail: true", "special: perhaps"] {
        let walls = format!("walls: [{{id: W, options: {{{option}}}}}]");
        Folder::with("a.yaml", workbook(&walls))
            .run(&["check", "a.yaml"])
            .exits(2);
    }
}

#[test]
fn a_critical_storey_that_its_pier_lacks_keeps_the_pier_from_passing() {
    let table = "pier,storey,length [m],critical_storey\nP1,L1,4,L9\nP1,L2,4,\nP2,L1,4,L1\n";
    let json = echo(&[CONCRETE, STEEL, TABLE], table);
    assert_eq!(statuses(&json), "incomplete incomplete calculated");
    assert!(warns(&json, "has no wall in a storey `L9`"));
}

#[test]
fn the_report_names_a_former_tag_that_is_now_read() {
    let folder = Folder::with("a.yaml", format!("{ECHO}{CONCRETE}{STEEL}{TABLE}"));
    folder.write(
        "a.csv",
        "id,vertical.bars,concrete.grade\nW,T16-200 EF,C30/37\n",
    );
    folder.run(&["build", "a.yaml"]).exits(0);
    let text = crate::pdf::text(&folder.path("output/a.pdf"));
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let note = "Columns read as inputs, and kept as labels too: vertical.bars; concrete.grade.";
    for words in [note, "C30/37"] {
        assert!(text.contains(words), "{text}");
    }
}

/// A wall that runs an own method with this id, whose other keys are `body`.
fn own_method(id: &str, body: &str) -> Value {
    let workbook = format!(
        "wallbook: 1
methods:
  - {{id: {id}, title: Own, source: The tests, {body}}}
walls:
  - id: W
    length: 4 m
    thickness: 300 mm
    height: 12 m
    clear_height: 3 m
    concrete: {{fc: 30 MPa}}
    vertical: {{diameter: 0.625 in, spacing: 200 mm, layers: 2, fy: 420 MPa}}
    horizontal: {{diameter: 12 mm, spacing: 200 mm, layers: 2, fy: 420 MPa}}
    loads: [{{axial: 2000 kN, shear: 500 kN, moment: 3000 kN*m}}]
    run: [{id}]"
    );
    check(&workbook, "")
}

#[test]
fn an_own_method_keeps_an_id_or_a_symbol_that_is_now_built_in() {
    for (id, name) in [
        ("ec2", "c_cover"),
        ("ec8", "A_barv"),
        ("aci318-19", "peaks_elsewhere"),
        ("aci318-25", "in_critical_storey"),
        ("own", "V_uEh"),
    ] {
        let twice = format!("{{let: twice, is: 2 * {name}, about: Twice}}");
        for body in [
            format!("steps: [{{let: {name}, is: 7, about: Own}}, {twice}]"),
            format!("options: {{{name}: {{default: 7, about: Own}}}}, steps: [{twice}]"),
        ] {
            assert_eq!(value(&own_method(id, &body), "twice"), 14.0);
        }
    }
}

#[test]
fn an_own_name_stands_beside_the_same_name_in_a_built_in_method() {
    let used = "{use: aci318-19-shear}";
    let own = "{let: alpha_c, is: 7, about: Own}";
    let option = "options: {alpha_c: {default: 7, about: Own}}";
    let last = "{let: twice, is: 2 * alpha_c, about: Twice}, {let: V, is: V_n, about: Strength}";
    let alone = own_method("own", &format!("steps: [{used}, {last}]"));
    for body in [
        format!("steps: [{own}, {used}, {last}]"),
        format!("steps: [{used}, {own}, {last}]"),
        format!("{option}, steps: [{used}, {last}]"),
    ] {
        let json = own_method("own", &body);
        assert_eq!(value(&json, "twice"), 14.0);
        assert_eq!(value(&json, "V"), value(&alone, "V"));
    }
}

/// All that an own method gives, but for its symbols `name` and `twice`.
fn results_without(json: &Value, name: &str) -> Value {
    let mut results = json["walls"][0]["results"][0].clone();
    let mut values = results["values"].take();
    let own = [name, "twice"];
    let values = values.as_object_mut().unwrap();
    values.retain(|known, _| !own.contains(&known.as_str()));
    serde_json::json!([results["status"], results["utilisation"], values])
}

#[test]
fn an_own_name_stands_beside_one_that_a_built_in_definition_has_gained() {
    for (id, name) in [
        ("aci318-19-flexure", "braced"),
        ("aci318-19-flexure", "special"),
        ("aci318-19-flexure", "moment_ratio"),
        ("aci318-19-shear", "above_critical"),
        (
            "aci318-19-design-shear, with: {special: 2 > 1, storeys_above: 4}",
            "above_critical",
        ),
        ("barda-shear", "edition"),
        ("barda-shear", "M_n"),
    ] {
        let used = format!("{{use: {id}}}");
        let own = format!("{{let: {name}, is: 7, about: Own}}");
        let twice = format!("{{let: twice, is: 2 * {name}, about: Twice}}");
        let option = format!("options: {{{name}: 7}}");
        let part = format!("{{use: {{id: piece, kind: part, {option}, steps: [{{text: Own}}]}}}}");
        let alone = own_method("own", &format!("steps: [{used}]"));
        for body in [
            format!("steps: [{own}, {used}, {twice}]"),
            format!("steps: [{used}, {own}, {twice}]"),
            format!("{option}, steps: [{used}, {twice}]"),
            format!("steps: [{used}, {part}, {twice}]"),
            format!("steps: [{{when: l_w < t_w, steps: [{used}], otherwise: [{own}]}}, {twice}]"),
        ] {
            let json = own_method("own", &body);
            assert_eq!(value(&json, "twice"), 14.0, "{body}");
            if !body.contains("otherwise") {
                let [both, alone] = [&json, &alone].map(|json| results_without(json, name));
                assert_eq!(both, alone, "{body}");
            }
        }
    }
}

#[test]
fn an_option_set_apart_in_one_branch_reaches_the_steps_after_it() {
    let used = "{use: aci318-19-detailing}";
    let body = format!(
        "options: {{flanges_omitted: 7}}, steps: [{used}, {{let: own, is: flanges_omitted}}]"
    );
    assert_eq!(value(&own_method("own", &body), "own"), 7.0);
}

#[test]
fn a_gained_option_is_shared_under_a_name_of_0_1_0_and_otherwise_set_apart() {
    let body = "options: {special: true, moment_ratio: 0.5}, steps: [{use: aci318-19-flexure}]";
    let json = own_method("own", body);
    let defaults = &json["walls"][0]["results"][0]["defaults"];
    assert_eq!(defaults["special"], true);
    assert!(defaults.get("aci318-19-flexure.special").is_none());
    assert_eq!(defaults["moment_ratio"], 0.5);
    assert_ne!(defaults["aci318-19-flexure.moment_ratio"], 0.5);
}

#[test]
fn two_built_in_methods_that_had_no_name_in_common_can_still_be_used_together() {
    let [first, second] = ["{use: aci318-19-flexure}", "{use: barda-shear}"];
    let moment = value(&own_method("own", &format!("steps: [{first}]")), "M_n");
    let shear = value(&own_method("own", &format!("steps: [{second}]")), "V_n");
    for steps in [[first, second], [second, first]] {
        let json = own_method("own", &format!("steps: [{}]", steps.join(", ")));
        assert_eq!([value(&json, "M_n"), value(&json, "V_n")], [moment, shear]);
    }
}

#[test]
fn every_result_and_option_of_0_1_0_can_still_be_named() {
    let path = crate::support::project("src/methods/compile/released_names.txt");
    let mut workbook = String::from(
        "wallbook: 1\nwalls: [{id: W, length: 3 m, thickness: 200 mm, run: [{text: None}]}]\nmethods:\n",
    );
    let parts = std::fs::read_to_string(crate::support::project("tests/fixtures/parts-0.1.0.yaml"));
    let parts = parts.unwrap();
    for line in std::fs::read_to_string(path).unwrap().lines().skip(1) {
        let (id, names) = line.split_once(" |").unwrap();
        let (names, _curves) = names.rsplit_once('|').unwrap();
        if !parts.contains(&format!("id: with-{id}\n")) {
            let names: Vec<_> = names
                .split([' ', '|'])
                .filter(|name| !name.is_empty())
                .collect();
            let names = names.join(", ");
            workbook +=
                &format!("  - {{id: with-{id}, steps: [{{use: {id}}}], results: [{names}]}}\n");
        }
    }
    Folder::with("a.yaml", workbook)
        .run(&["check", "a.yaml"])
        .exits(0);
}

#[test]
fn a_built_in_part_reads_the_walls_symbol_and_not_its_callers() {
    let inputs = "{special: 1 > 2, rho_h_prov: 0.003, phi: 0.75, V_c: 900 kN, f_y_low: 420 MPa, rho_h_min: 0.0025, f_yt: 420 MPa, A_cv: l_w * t_w}";
    let used = format!("{{use: aci318-least-vertical-steel, with: {inputs}}}");
    let own = "{let: A_barv, is: 7, about: Own}";
    let json = own_method("own", &format!("steps: [{own}, {used}]"));
    assert_eq!(value(&json, "A_barv"), 7.0);
    // The part takes a bar of 0.625 in as a #5, unless the wall has an `A_barv`.
    let ratio = 2.0 * 0.31 * 645.16 / (200.0 * 300.0);
    let provided = value(&json, "rho_v_prov");
    assert!((provided / ratio - 1.0).abs() < 1e-9, "{provided}");
}

#[test]
fn an_own_template_keeps_its_plain_names() {
    let rest = "walls: [{id: W, notes: It costs $5 or $10.}]\ntemplate: own.typ\n";
    let folder = Folder::with("a.yaml", format!("{ECHO}{CONCRETE}{STEEL}{rest}"));
    folder.write(
        "own.typ",
        r#"{% import "parts/blocks" as parts %}
#let (row, hairline, wraps) = ("Own", "names", "stand")
#let gutter = 11mm
{% include "parts/style" %}
#let paragraph = "here"
#row #hairline #wraps #paragraph
{% for wall in walls %}{{ parts.chapter(wall, "sheet") }}{% endfor %}"#,
    );
    let ran = folder.run(&["build", "a.yaml"]);
    assert_ne!(ran.code, 2, "{}", ran.stderr);
    let text = crate::pdf::text(&folder.path("output/a.pdf"));
    for words in ["Own names stand here", "It costs $5 or $10."] {
        assert!(text.contains(words), "{text}");
    }
}

//! What an edit does to the workbook's own text.

use encoding_rs::WINDOWS_1252;

use super::{Typed, WORKBOOK, changed_files, edits_of, evaluated, name, text_of, workbook};
use crate::edit::with_wall_table;
use crate::edit::yaml::{Tree, rewrite};
use crate::source::yaml::parse;
use crate::source::{Files, TextFile};

/// Gives the bytes of a text as some editor saves it.
type Encoder<'a> = &'a dyn Fn(&str) -> Vec<u8>;

const HEAD: &str = "wallbook: 1\ndefaults: {length: 4 m, thickness: 250 mm}\n";

fn outcome(body: &str, typed: &[Typed]) -> Result<String, String> {
    let changed = changed_files(&workbook(&format!("{HEAD}{body}")), typed)?;
    Ok(text_of(&changed, WORKBOOK)
        .strip_prefix(HEAD)
        .unwrap()
        .into())
}

#[track_caller]
fn assert_edit(body: &str, typed: &[Typed], expected: &str) {
    assert_eq!(outcome(body, typed).unwrap(), expected);
}

#[track_caller]
fn assert_refused(body: &str, typed: &[Typed], words: &str) {
    let message = outcome(body, typed).unwrap_err();
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_value_changes_in_place_with_its_quotes_and_comments() {
    assert_edit(
        "walls:   # all\n- id: A\n  height:   '9 m'  # to roof\n  shear_span: \"3000 mm\"\n  concrete: { fc : 30 MPa , }",
        &[
            ("A", "height", "12"),
            ("A", "shear_span", "4000"),
            ("A", "concrete.fc", "35"),
        ],
        "walls:   # all\n- id: A\n  height:   '12 m'  # to roof\n  shear_span: \"4000 mm\"\n  concrete: { fc : 35 MPa , }",
    );
}

#[test]
fn a_default_is_overruled_in_the_walls_own_entry() {
    assert_edit(
        "walls:\n  - id: A\n    concrete:\n      fc: 30 MPa # cores\n    notes: |\n      a: b\n      # text\n    # last\n\n  # next\n  - {id: B}",
        &[
            ("A", "thickness", "300"),
            ("A", "concrete.Ec", "28 GPa"),
            ("B", "concrete.fc", "40"),
        ],
        "walls:\n  - id: A\n    concrete:\n      fc: 30 MPa # cores\n      Ec: 28 GPa\n    notes: |\n      a: b\n      # text\n    thickness: 300 mm\n    # last\n\n  # next\n  - {id: B, concrete: {fc: 40 MPa}}",
    );
}

#[test]
fn taking_a_value_away_keeps_its_comment_and_leaves_no_empty_part() {
    assert_edit(
        "walls:\n  - id: A\n    concrete: # mix\n      fc: 30 MPa # cores\n    height: 9 m\n  - {height: 9 m, id: B, shear_span: 3 m, thickness: 1 m}\n  - height: 9 m\n    id: C\n",
        &[
            ("A", "concrete.fc", ""),
            ("A", "height", ""),
            ("B", "height", ""),
            ("B", "shear_span", ""),
            ("B", "thickness", ""),
            ("C", "height", ""),
        ],
        "walls:\n  - id: A\n    # mix\n    # cores\n  - {id: B}\n  -\n    id: C\n",
    );
    assert_refused(
        "walls: [{id: A}]",
        &[("A", "thickness", "")],
        "cannot be taken away",
    );
    assert_refused(
        "walls: [{id: A, # first\n  height: 9 m}]",
        &[("A", "height", "")],
        "a comment beside the value would be lost",
    );
}

#[test]
fn an_alias_keeps_its_value_when_its_anchor_changes() {
    let body = "walls:\n  - {id: A, height: &h 9 m, concrete: &c {fc: 30 MPa, Ec: 28 GPa}}\n  - {id: B, height: *h, concrete: *c}\n";
    assert_edit(
        body,
        &[("A", "height", "12"), ("A", "concrete.fc", "40")],
        "walls:\n  - {id: A, height: &h 12 m, concrete: &c {fc: 40 MPa, Ec: 28 GPa}}\n  - {id: B, height: 9 m, concrete: {<<: *c, fc: 30 MPa}}\n",
    );
    assert_edit(
        body,
        &[("B", "height", "12"), ("B", "concrete.fc", "40")],
        &body
            .replace("*h", "12 m")
            .replace("*c", "{<<: *c, fc: 40 MPa}"),
    );
    assert_edit(
        body,
        &[("A", "concrete.ft", "3")],
        &(body.replace("GPa}", "GPa, ft: 3 MPa}")).replace("*c", "{fc: 30 MPa, Ec: 28 GPa}"),
    );
}

#[test]
fn a_wall_that_merges_another_neither_follows_it_nor_changes_it() {
    let body = "walls:\n  - &a\n    id: A\n    height: 9 m\n    concrete: {fc: 30 MPa, Ec: 28 GPa}\n  - <<: *a\n    id: B\n";
    assert_edit(
        body,
        &[("A", "height", "12")],
        &(body.replace("9 m", "12 m") + "    height: 9 m\n"),
    );
    assert_edit(
        body,
        &[("B", "concrete.fc", "40")],
        &format!("{body}    concrete: {{fc: 40 MPa, Ec: 28 GPa}}\n"),
    );
    assert_refused(body, &[("A", "cover", "30")], "`<<` would bring in a value");
    assert_refused(body, &[("B", "height", "")], "`<<` would bring in a value");
}

#[test]
fn a_call_up_keeps_its_form_where_it_can() {
    let body = "walls: [{id: A, vertical: T16-200 EF, horizontal: {bars: \"#5 @ 12 in EF\", grade: Grade 60}, concrete: C30/37}]";
    for (typed, from, to) in [
        (
            &[
                ("A", "vertical.spacing", "160"),
                ("A", "vertical.diameter", "20"),
            ][..],
            "T16-200",
            "T20-160",
        ),
        (&[("A", "horizontal.diameter", "#6")], "#5", "#6"),
        (&[("A", "horizontal.spacing", "9")], "12 in", "9 in"),
        (
            &[("A", "horizontal.fy", "Grade 80")],
            "Grade 60",
            "Grade 80",
        ),
        (&[("A", "concrete.fc", "C35/45")], "C30/37", "C35/45"),
        (
            &[("A", "concrete.Ec", "30 GPa")],
            "C30/37",
            "{grade: C30/37, Ec: 30 GPa}",
        ),
        (
            &[("A", "vertical.fy", "500")],
            "T16-200 EF",
            "{bars: T16-200 EF, fy: 500 MPa}",
        ),
        (
            &[("A", "vertical.layers", "1")],
            "T16-200 EF",
            "{diameter: 16 mm, spacing: 200 mm, layers: 1}",
        ),
        (
            &[("A", "vertical.diameter", "#5")],
            "T16-200 EF",
            "{diameter: \"#5\", spacing: 200 mm, layers: 2}",
        ),
    ] {
        assert_edit(body, typed, &body.replace(from, to));
    }
}

#[test]
fn a_field_of_both_ends_changes_each_where_it_is_stated() {
    let ends = "boundary_start: {length: 400 mm}, boundary_end: {length: 400 mm}";
    let body = format!("walls: [{{id: A, boundary: {{count: 4, diameter: 16 mm}}, {ends}}}]");
    assert_edit(
        &body,
        &[("A", "boundary.length", "500")],
        &body.replace("400", "500"),
    );
    assert_edit(
        &body,
        &[("A", "boundary_end.count", "6")],
        &body.replace("400 mm}}", "400 mm, count: 6}}"),
    );
    assert_edit(
        &body,
        &[("A", "boundary.length", "0")],
        &body.replace("400", "0"),
    );
}

#[test]
fn a_list_from_the_defaults_is_copied_into_the_entry() {
    let text = "wallbook: 1\ndefaults:\n  length: 4 m\n  thickness: 250 mm\n  loads: [{axial: 1 kN}, {id: \"a: b\", axial: 2 kN}]\nwalls:\n  - id: A\n  - id: B\n";
    let typed = [("A", "load:1:axial", "-5"), ("A", "load:a: b:shear", "7")];
    let changed = changed_files(&workbook(text), &typed).unwrap();
    let own = "id: A\n    loads:\n      - {axial: -5 kN}\n      - {id: \"a: b\", axial: 2 kN, shear: 7 kN}\n";
    assert_eq!(text_of(&changed, WORKBOOK), text.replace("id: A\n", own));
}

#[test]
fn every_way_of_saving_the_file_is_kept() {
    let before = "# Béton\nwallbook: 1\nwalls:\n  - id: A\n\u{a0}\u{a0}  length: 4\u{a0}m\n    thickness: 250 mm";
    let after = before.replace("250 mm", "300 mm\n    height: 9 m");
    let utf16 = |text: &str, to: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(to).collect();
    let ways: [Encoder; 7] = [
        &|text| text.replace('\n', "\r\n").into(),
        &|text| text.replace('\n', "\r").into(),
        &|text| text.replace('\n', "\r\r\n").into(),
        &|text| format!("\u{feff}{text}\r\n\u{1a}").into(),
        &|text| {
            utf16(
                &format!("\u{feff}{}", text.replace('\n', "\r\n")),
                u16::to_le_bytes,
            )
        },
        &|text| utf16(text, u16::to_be_bytes),
        &|text| WINDOWS_1252.encode(text).0.into(),
    ];
    for save in ways {
        let saved = evaluated(&[(WORKBOOK, &save(before))]);
        let changed = changed_files(&saved, &[("A", "thickness", "300"), ("A", "height", "9 m")]);
        assert_eq!(*changed.unwrap()[&name(WORKBOOK)], *save(&after));
    }
    let saved = evaluated(&[(WORKBOOK, &WINDOWS_1252.encode(before).0)]);
    let message = changed_files(&saved, &[("A", "height", "9′")]).unwrap_err();
    assert!(message.contains("windows-1252"), "{message}");
}

#[test]
fn any_text_stays_one_value_in_any_layout() {
    let texts = [
        "#5", "a # b", "a: b", "a:", "}, b: {", "[", "a, b", "*x", "&x", "!x", "- a", "-", "|",
        ">", "'", "\"", "\\", "null", "~", "%", "@", "`", "?", "=1+1", "a\nb: 1", "a\u{85}b",
        "a\u{7}b", "---", "é", "<<",
    ];
    let layouts = [
        "k: x # c\nz: 1\n",
        "{k: x, z: 1}",
        "k: 'x'\nz: 1",
        "%YAML 1.1\n---\nk:\n  x\n  y\nz: [a: b, \"]\", {c}]\n...\n",
        "\"k\": >-\n  x\n\n  y\nz:\n- - !!str 1\n  - 'a''#\n    b'\n-\n",
        "{\n\"k\":\"x\", # c\n\"z\":[1,\n2]}",
    ];
    for layout in layouts {
        let root = parse(&TextFile::new(WORKBOOK, layout.into())).unwrap();
        for text in texts {
            let mut wanted = Tree::of(&root);
            wanted.set("k", Tree::scalar(text));
            wanted.set("new", Tree::scalar(text));
            let bytes = rewrite(&name(WORKBOOK), layout.as_bytes(), &root, &wanted)
                .unwrap_or_else(|problem| panic!("{text:?} in {layout:?}: {problem}"));
            let read: serde_yaml::Mapping = serde_yaml::from_slice(&bytes).unwrap();
            assert_eq!(
                (read["k"].as_str(), read["new"].as_str()),
                (Some(text), Some(text))
            );
            assert_eq!(read.len(), 3);
        }
    }
}

#[test]
fn a_bad_value_is_a_fault_of_its_field_and_reaches_no_file() {
    let saved = workbook(&format!("{HEAD}walls: [{{id: A}}]"));
    for text in [
        "thick",
        "300 kN",
        "-5",
        "1,250",
        "3 m}, {id: B",
        "3 m\nlength: 1 m",
    ] {
        let faults = edits_of(&saved, &[("A", "thickness", text)])
            .apply(&saved)
            .unwrap_err();
        assert_eq!(faults[0].at.as_ref().unwrap().field, "thickness", "{text}");
    }
}

#[test]
fn a_table_is_listed_after_the_others() {
    for (before, after) in [
        ("a: 1", "a: 1\nwall_tables: [s.csv]"),
        (
            "wall_tables: a.csv # c\n",
            "wall_tables: [a.csv, s.csv] # c\n",
        ),
        ("wall_tables: [a.csv]\n", "wall_tables: [a.csv, s.csv]\n"),
        (
            "wall_tables: {file: a.csv}\n",
            "wall_tables: [{file: a.csv}, s.csv]\n",
        ),
        (
            "wall_tables:\r\n- a.csv\r\nb: 1",
            "wall_tables:\r\n- a.csv\r\n- s.csv\r\nb: 1",
        ),
    ] {
        let files = Files::in_memory([(name(WORKBOOK), before.as_bytes().into())].into());
        let bytes = with_wall_table(&files, &name(WORKBOOK), &name("s.csv")).unwrap();
        assert_eq!(String::from_utf8(bytes).unwrap(), after);
    }
}

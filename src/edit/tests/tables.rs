//! Edits of values that tables state.

use encoding_rs::WINDOWS_1251;

use super::{Typed, WORKBOOK, changed_files, evaluated, example, field, name, read_with, text_of};
use crate::edit::Edits;
use crate::model::{Key, read_typed};
use crate::results::Evaluation;

const LISTS_TABLE: &str = "wallbook: 1\nwall_tables: [t.csv]\n";

fn with_table(workbook: &str, table: &str) -> Evaluation {
    evaluated(&[(WORKBOOK, workbook.as_bytes()), ("t.csv", table.as_bytes())])
}

#[track_caller]
fn assert_cells(workbook: &str, table: &str, typed: &[Typed], expected: &str) {
    let changed = changed_files(&with_table(workbook, table), typed).unwrap();
    assert_eq!(changed.len(), 1);
    assert_eq!(text_of(&changed, "t.csv"), expected);
}

#[test]
fn a_cell_keeps_its_delimiter_quotes_padding_mark_and_unit() {
    let typed = [("B", "length", "2500 mm"), ("B", "thickness", "212.5")];
    for (before, after) in [
        ("B,3,200", "B,2.5,212.5"),
        ("\"B\",\"3\", 200 \r\n", "\"B\",\"2.5\", 212.5 \r\n"),
        ("B;3,5;200\n", "B;2,5;212,5\n"),
        ("B;3;200\n", "B;2,5;212,5\n"),
        ("B;3.5;200\n", "B;2.5;212.5\n"),
        ("B\t3\t200\n", "B\t2.5\t212.5\n"),
        ("B,\"3,5\",200\n", "B,\"2,5\",\"212,5\"\n"),
        ("B,3000 mm,200\n", "B,2500 mm,212.5\n"),
    ] {
        let delimiter = before.matches([',', ';', '\t']).next().unwrap();
        let head = [
            "\u{feff}id",
            "length [m]",
            "thickness [mm]\n\n\"A \"\"1\"\",\nx\"",
            "4",
            "250\r\n",
        ]
        .join(delimiter);
        assert_cells(
            LISTS_TABLE,
            &format!("{head}{before}"),
            &typed,
            &format!("{head}{after}"),
        );
    }
    let table = "id;length [m];thickness [mm]\nA;4;250\n";
    let typed = [("A", "length", "1.125"), ("A", "thickness", "13.37 in")];
    assert_cells(
        LISTS_TABLE,
        table,
        &typed,
        &table.replace("4;250", "1,1250;13,37 in"),
    );
}

#[test]
fn a_table_keeps_its_code_page() {
    let workbook = b"wallbook: 1\nwall_tables: [{file: t.csv, encoding: windows-1251}]";
    let table = |length| {
        WINDOWS_1251
            .encode(&format!("id,length [m],thickness [mm]\nСтена,{length},250"))
            .0
            .to_vec()
    };
    let saved = evaluated(&[(WORKBOOK, workbook), ("t.csv", &table(4))]);
    let changed = changed_files(&saved, &[("Стена", "length", "5")]).unwrap();
    assert_eq!(*changed[&name("t.csv")], *table(5));
}

#[test]
fn a_call_up_or_a_grade_changes_in_its_cell() {
    let table =
        "id,length [m],thickness [mm],vertical.bars,concrete.grade\nA,4,250,T16-200 EF,C30/37\n";
    let typed = [
        ("A", "vertical.spacing", "150"),
        ("A", "vertical.diameter", "12"),
        ("A", "concrete.fc", "C40/50"),
    ];
    let expected = table
        .replace("T16-200", "T12-150")
        .replace("C30/37", "C40/50");
    assert_cells(LISTS_TABLE, table, &typed, &expected);
    let changed = changed_files(
        &with_table(LISTS_TABLE, table),
        &[("A", "vertical.layers", "1")],
    );
    let entry = "walls:\n  - id: A\n    vertical: {layers: 1}\n";
    assert_eq!(
        text_of(&changed.unwrap(), WORKBOOK),
        format!("{LISTS_TABLE}{entry}")
    );
}

#[test]
fn a_row_of_several_storeys_is_left_as_it_is() {
    let table = "pier,storey,length [m],thickness [mm]\nP1,\"L1, L2\",4,250\n";
    let saved = with_table(LISTS_TABLE, table);
    assert_eq!(
        field(&saved, 0, "length").source,
        "t.csv, row 2, cell C2, for other walls too"
    );
    let changed = changed_files(&saved, &[("P1/L2", "length", "5")]).unwrap();
    assert_eq!(changed.len(), 1);
    let entry = "walls:\n  - {id: P1/L2, length: 5 m}\n";
    assert_eq!(text_of(&changed, WORKBOOK), format!("{LISTS_TABLE}{entry}"));
}

#[test]
fn an_entry_that_another_overrules_is_refused() {
    let workbook = format!("{LISTS_TABLE}walls: [{{id: P1/L1}}, {{id: P1, thickness: 300 mm}}]");
    let saved = with_table(&workbook, "pier,storey,length [m]\nP1,\"L1, L2\",4\n");
    let message = changed_files(&saved, &[("P1/L1", "thickness", "350")]).unwrap_err();
    assert_eq!(message, "`350 mm` would have no effect on wall `P1/L1`");
}

#[test]
fn a_change_that_no_edit_accounts_for_is_found() {
    let table = "id,length [m],thickness [mm],axial [kN]\nA,4,250,10\nB,4,200,20\n";
    let saved = with_table(LISTS_TABLE, table);
    let edits = super::edits_of(&saved, &[("A", "length", "5")]);
    for (from, to, stray) in [
        ("250", "260", "`thickness` of wall `A`"),
        ("200", "210", "`thickness` of wall `B`"),
        (",10", ",11", "`load:1:axial` of wall `A`"),
        (",20\n", ",21\n", "`load:1:axial` of wall `B`"),
    ] {
        let bytes = table.replace("A,4", "A,5").replace(from, to);
        let edited = read_with(&saved, &[(name("t.csv"), bytes.as_bytes().into())].into());
        let faults = edits.confirm(&saved, &edited.unwrap()).unwrap_err();
        assert_eq!(
            faults[0].problem.message,
            format!("saving would also change {stray}")
        );
    }
}

#[test]
fn an_axial_load_is_written_with_its_tables_sign() {
    let workbook = "wallbook: 1\nwalls: [{id: A, length: 4 m, thickness: 250 mm}]\nload_tables: [{file: t.csv, axial_positive: tension}]";
    let table = "wall,id,axial [kN],shear [kN]\nA,U1,0,50\nA,U2,-900,50\n";
    assert_eq!(
        field(&with_table(workbook, table), 0, "load:U2:axial").text,
        "900 kN"
    );
    let typed = [
        ("A", "load:U1:axial", "1.2 MN"),
        ("A", "load:U2:axial", "-30"),
        ("A", "load:U2:shear", "-60"),
    ];
    let expected = "wall,id,axial [kN],shear [kN]\nA,U1,-1200,50\nA,U2,30,-60\n";
    assert_cells(workbook, table, &typed, expected);
}

#[test]
fn text_that_a_spreadsheet_would_run_goes_to_the_workbook() {
    let workbook = "wallbook: 1\nmethods: [{id: m, title: M, options: {mark: {default: a}}, steps: [{text: None}]}]\ndefaults: {run: [m]}\nwall_tables: [t.csv]\n";
    let table = "id,length [m],thickness [mm],options.mark\nA,4,250,b\n";
    assert_cells(
        workbook,
        table,
        &[("A", "option:mark", "c, \"d\"")],
        &table.replace(",b", ",\"c, \"\"d\"\"\""),
    );
    let changed = changed_files(
        &with_table(workbook, table),
        &[("A", "option:mark", "=1+1")],
    )
    .unwrap();
    assert_eq!(changed.len(), 1);
    assert!(text_of(&changed, WORKBOOK).ends_with("options: {mark: \"=1+1\"}\n"));
}

#[test]
fn exported_and_combined_forces_are_locked() {
    for (path, reason) in [
        ("building/building.yaml", "export"),
        ("load-cases/load-cases.yaml", "combination"),
    ] {
        let saved = example(path);
        let last = super::fields_of(&saved, 0).pop().unwrap();
        assert!(last.locked.unwrap().contains(reason), "{path}");
        let wall = &saved.workbook.walls[0].id.text;
        let fault = Edits::default()
            .set(&saved, wall, &last.id, "1")
            .unwrap_err();
        assert!(fault.problem.hint.contains(reason), "{path}");
    }
}

#[test]
fn inputs_of_many_walls_are_set_at_once_and_only_where_they_differ() {
    let rows: String = (0..300)
        .map(|index| format!("W{index},4,{}\n", 200 + index % 2 * 50))
        .collect();
    let saved = with_table(
        LISTS_TABLE,
        &format!("id,length [m],thickness [mm]\n{rows}"),
    );
    let walls = &saved.workbook.walls;
    let inputs = [
        ("thickness", "0.25 m"),
        ("vertical.ratio", "0.004"),
        ("boundary.length", "0 mm"),
    ]
    .map(|(path, text)| {
        let key = Key::known(path);
        (key, read_typed(key, text, &walls[0].id.origin).unwrap())
    });
    let mut edits = Edits::default();
    let for_each_wall = walls
        .iter()
        .map(|wall| (wall.id.text.as_str(), &inputs[..]));
    edits.set_inputs(&saved, for_each_wall).unwrap();
    assert_eq!(edits.iter().count(), 150 + 300);
    let edited = read_with(&saved, &edits.apply(&saved).unwrap()).unwrap();
    edits.confirm(&saved, &edited).unwrap();
    for wall in &edited.walls {
        assert_eq!(
            (wall.thickness(), wall.inputs.number("vertical.ratio")),
            (250.0, Some(0.004))
        );
    }
}

//! What a form shows.

use super::{edits_of, example, field, fields_of, read_with, workbook};
use crate::edit::{Edits, form};
use crate::source::{Files, Problems};

#[test]
fn a_field_has_its_words_unit_choices_and_place() {
    let saved = example("one-wall.yaml");
    let spacing = field(&saved, 0, "vertical.spacing");
    let shown = [
        &spacing.label,
        &spacing.text,
        &spacing.unit,
        &spacing.source,
    ];
    assert_eq!(shown, ["Spacing", "200 mm", "mm", "one-wall.yaml:13"]);
    assert_eq!(
        field(&saved, 0, "option:special").choices,
        ["true", "false"]
    );
    assert_eq!(field(&saved, 0, "load:EQ1:moment").unit, "kN*m");
    let unstated = field(&saved, 0, "edge_distance");
    assert_eq!([unstated.text, unstated.source], ["", "Not stated"]);
    let ids: Vec<_> = fields_of(&saved, 0)
        .into_iter()
        .map(|field| field.id)
        .collect();
    for absent in [
        "test.peak_shear",
        "junction.length",
        "boundary_end.count",
        "load:EQ1:rotation",
    ] {
        assert!(!ids.contains(&absent.into()), "{absent}");
    }
}

#[test]
fn an_exports_material_is_shown_as_its_strength() {
    let saved = example("tutorial/tutorial.yaml");
    assert_eq!(field(&saved, 0, "concrete.fc").text, "30 MPa");
}

#[test]
fn a_bare_number_takes_the_stated_unit_or_else_the_workbooks() {
    let saved = workbook(
        "wallbook: 1\nunits: US\nwalls: [{id: A, length: 12 ft, thickness: 10 in, vertical: {ratio: 0.003}}]",
    );
    for (id, typed, completed) in [
        ("length", " 14 ", "14 ft"),
        ("length", "4 m", "4 m"),
        ("cover", "1,5", "1,5 in"),
        ("concrete.fc", "4000", "4000 psi"),
        ("vertical.fy", "60", "60 ksi"),
        ("vertical.ratio", "0.004", "0.004"),
        ("horizontal.ratio", "0.4", "0.4 %"),
    ] {
        let edits = edits_of(&saved, &[("A", id, typed)]);
        assert_eq!(edits.iter().next().unwrap().text, completed);
    }
    assert!(edits_of(&saved, &[("A", "length", "14"), ("A", "length", "12")]).is_empty());
    for (wall, id) in [
        ("B", "length"),
        ("A", "id"),
        ("A", "option:none"),
        ("A", "load:1:axial"),
        ("A", "shape:width"),
    ] {
        assert!(Edits::default().set(&saved, wall, id, "1").is_err(), "{id}");
    }
}

#[test]
fn a_value_that_an_edit_sets_aside_is_shown_so() {
    let saved = workbook(
        "wallbook: 1\ndefaults: {edge_distance: 50 mm, horizontal: T10-200 EF, vertical: T12-200 EF}\nwalls: [{id: A, length: 4 m, thickness: 250 mm}]",
    );
    assert_eq!(
        field(&saved, 0, "vertical.spacing").source,
        "T12-200 EF at w.yaml:2, in the defaults"
    );
    let edits = edits_of(&saved, &[("A", "cover", "30")]);
    let tried = read_with(&saved, &edits.apply(&saved).unwrap()).unwrap();
    edits.confirm(&saved, &tried).unwrap();
    let size = form(&saved, 0, &edits, Some(&tried)).remove(0).fields;
    let shown = |id| {
        let field = size.iter().find(|field| field.id == id).unwrap();
        [field.text.as_str(), field.source.as_str()]
    };
    assert_eq!(
        shown("cover"),
        ["30 mm", "To be saved in w.yaml, in the entry for A"]
    );
    assert_eq!(
        shown("edge_distance"),
        ["", "Was 50 mm, which another change sets aside"]
    );
}

#[test]
fn a_fault_of_the_edited_workbook_is_put_at_its_field() {
    let saved = workbook(
        "wallbook: 1\ndefaults: {length: 4 m, thickness: 250 mm}\nwalls: [{id: A}, {id: B}]",
    );
    let typed = [
        ("A", "boundary.length", "3000"),
        ("A", "height", "9 m"),
        ("B", "height", "9 m"),
    ];
    let edits = edits_of(&saved, &typed);
    let mut problems = Problems::default();
    crate::import::read(
        &Files::in_memory(edits.apply(&saved).unwrap()),
        &saved.workbook.name,
        &mut problems,
    );
    let at = edits.field_of(&saved, problems.first().unwrap()).unwrap();
    assert_eq!([at.wall, at.field], ["A", "boundary.length"]);
}

//! Each field of a wall of each example is edited and read back.

use std::collections::BTreeMap;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::{edits_of, example, fields_of, read_with};
use crate::edit::field_id::FieldId;
use crate::edit::form::Field;
use crate::import::Workbook;
use crate::model::{Inputs, Measure};
use crate::quantity::Written;
use crate::results::Evaluation;

const EXAMPLES: [&str; 14] = [
    "one-wall.yaml",
    "assessment.yaml",
    "us-units.yaml",
    "own-method.yaml",
    "cyclic-test.yaml",
    "building/building.yaml",
    "steel/steel.yaml",
    "load-cases/load-cases.yaml",
    "eurocode-pier/eurocode-pier.yaml",
    "codes/aci318-19-us.yaml",
    "codes/aci318-19-core.yaml",
    "codes/eurocode-8.yaml",
    "codes/eurocode-core.yaml",
    "papers/kim-specimens.yaml",
];

#[test]
fn an_edit_changes_its_value_alone_and_typing_the_old_one_restores_the_bytes() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[18; 32]);
    for path in EXAMPLES {
        let mut saved = example(path);
        let wall = random.next_u32() as usize % saved.walls.len();
        let before = fields_of(&saved, wall);
        let mut fields = before.clone();
        fields.retain(|field| field.locked.is_none());
        let mut read_back = 0;
        for field in &fields {
            let text = other_value(field, random.next_u32());
            // It is shown only on a failure.
            eprintln!("{path}: {} from `{}` to `{text}`", field.id, field.text);
            read_back += usize::from(try_edit(&mut saved, wall, &before, field, &text));
        }
        assert!(2 * read_back > fields.len(), "{path}");
    }
}

/// False if the value makes a wall that the workbook's reader refuses, or a part that is not there.
fn try_edit(
    saved: &mut Evaluation,
    wall: usize,
    before: &[Field],
    field: &Field,
    text: &str,
) -> bool {
    let id = saved.workbook.walls[wall].id.text.clone();
    let edits = edits_of(saved, &[(&id, &field.id, text)]);
    let changed = edits.apply(saved).unwrap();
    let Ok(edited) = read_with(saved, &changed) else {
        return false;
    };
    if let Err(faults) = edits.confirm(saved, &edited) {
        assert!(
            faults[0].problem.hint.contains("has no length"),
            "{faults:?}"
        );
        return false;
    }
    assert_eq!(
        numbers_of_others(&edited, wall),
        numbers_of_others(&saved.workbook, wall)
    );

    let original = std::mem::replace(&mut saved.workbook, edited);
    for now in fields_of(saved, wall) {
        if now.id == field.id {
            assert_eq!(now.text, edits.iter().next().unwrap().text);
        } else if let Some(was) = before.iter().find(|was| was.id == now.id) {
            let comes_or_goes =
                field.text.is_empty() && (was.text.is_empty() || now.text.is_empty());
            assert!(
                was.text == now.text || comes_or_goes || now.locked.is_some(),
                "{was:?} {now:?}"
            );
        }
    }
    let undone = edits_of(saved, &[(&id, &field.id, &field.text)]).apply(saved);
    saved.workbook = original;
    let is_changed_in_place = !field.text.is_empty()
        && changed.iter().all(|(name, bytes)| {
            let punctuation = |bytes: &[u8]| bytes.iter().filter(|byte| **byte == b':').count();
            punctuation(bytes) == punctuation(&saved.workbook.files.bytes(name).unwrap())
        });
    if is_changed_in_place {
        let undone = undone.unwrap();
        for name in changed.keys() {
            let bytes = saved.workbook.files.bytes(name).unwrap();
            assert_eq!(
                String::from_utf8_lossy(&undone[name]),
                String::from_utf8_lossy(&bytes)
            );
        }
    }
    true
}

fn other_value(field: &Field, random: u32) -> String {
    if let Some(choice) = field.choices.iter().find(|choice| **choice != field.text) {
        return choice.clone();
    }
    let measure = FieldId::parse(&field.id)
        .unwrap()
        .key()
        .map(|key| key.measure);
    if let Ok(written) = Written::parse_plain(&field.text) {
        let number = written.number.value();
        return match measure {
            Some(Measure::Count) => format!("{}", number + 2.0),
            _ if number == 0.0 => "1".into(),
            _ => {
                Written::trimmed(
                    number * (1.01 + f64::from(random % 3) / 100.0),
                    Default::default(),
                    4,
                )
                .number
                .digits
            }
        };
    }
    let usual = match measure {
        Some(Measure::Length) if field.id.ends_with("diameter") => "14 mm",
        Some(Measure::Length) if field.id.contains("height") => "31 m",
        Some(Measure::Length) if field.id == "cover" || field.id == "edge_distance" => "45 mm",
        Some(Measure::Length | Measure::LengthOrZero) => "310 mm",
        Some(Measure::ConcreteStrength) => "C45/55",
        Some(Measure::SteelStrength) => "610 MPa",
        Some(Measure::Modulus) => "199 GPa",
        Some(Measure::SteelRatio | Measure::Drift) => "0.7 %",
        Some(Measure::Strain | Measure::AxialRatio) => "0.05",
        _ => "2",
    };
    usual.into()
}

/// Read from the model, and not as the form reads them.
fn numbers_of_others(workbook: &Workbook, edited: usize) -> BTreeMap<String, Vec<String>> {
    let mut walls = BTreeMap::new();
    for (_, wall) in workbook
        .walls
        .iter()
        .enumerate()
        .filter(|(index, _)| *index != edited)
    {
        let mut sets: Vec<&Inputs> = vec![&wall.inputs];
        sets.extend(wall.loads.iter().map(|load| &load.inputs));
        sets.extend(
            wall.core
                .iter()
                .flat_map(|core| &core.legs)
                .map(|leg| &leg.inputs),
        );
        let inputs = sets.into_iter().flat_map(Inputs::iter);
        let mut numbers: Vec<_> = inputs
            .map(|(key, input)| format!("{} {}", key.path, input.written.value))
            .collect();
        numbers.extend(wall.options.iter().map(|option| option.value.text.clone()));
        walls.insert(wall.id.text.clone(), numbers);
    }
    walls
}

//! Holds the schema to the keys that the readers ask for.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::Value;

use crate::methods::Catalogue;
use crate::source::yaml::ASKED;
use crate::source::{Files, Problems};

/// The keys of each map that the schema describes.
fn maps<'s>(schema: &'s Value, found: &mut Vec<BTreeSet<&'s str>>) {
    match schema {
        Value::Object(parts) => {
            let keys = parts.get("properties").and_then(Value::as_object);
            if let Some(keys) = keys {
                found.push(keys.keys().map(String::as_str).collect());
            }
            for part in parts.values() {
                maps(part, found);
            }
        }
        Value::Array(parts) => {
            for part in parts {
                maps(part, found);
            }
        }
        _ => {}
    }
}

fn read_all(folder: &Path) {
    for path in folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        if path.is_dir() {
            read_all(&path);
        } else if path.extension().is_some_and(|ending| ending == "yaml") {
            let (files, name) = Files::beside(&path).unwrap();
            let problems = &mut Problems::default();
            if let Some(workbook) = crate::import::read(&files, &name, problems) {
                Catalogue::new(
                    &workbook.methods,
                    workbook.front.system,
                    &Default::default(),
                    problems,
                );
            }
        }
    }
}

#[test]
fn the_schema_has_every_key_that_a_reader_asks_for() {
    // Making the schema reads every built-in method.
    let schema = super::schema().unwrap();
    for folder in ["workbooks", "library"] {
        read_all(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
    }
    let mut known = Vec::new();
    maps(schema.as_value(), &mut known);
    // A use of a method asks for these only to suggest them for a misspelt key.
    let other_entries = ["text", "compare", "overlay", "sweep", "size"];
    let mut asked = ASKED.take();
    assert!(asked.len() > 30);
    // No workbook holds a standard.
    asked.retain(|(what, _)| what != "a built-in standard");
    asked.retain(|(_, keys)| {
        let own = || {
            keys.iter()
                .filter(|key| !(keys.contains("use") && other_entries.contains(key)))
        };
        !known.iter().any(|map| own().all(|key| map.contains(key)))
    });
    assert!(
        asked.is_empty(),
        "no map in src/schema/ has all these keys: {asked:#?}"
    );
}

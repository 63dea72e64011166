//! Edits made through the form, and the bytes that come of them.

mod conflicts;
mod every_field;
mod forms;
mod tables;
mod yaml_text;

use super::form::Field;
use super::{Edits, form};
use crate::import::{self, Workbook};
use crate::results::{Evaluation, read_and_evaluate};
use crate::source::{Contents, FileName, Files, Problems};

const WORKBOOK: &str = "w.yaml";

/// A wall's id, a field and its new text.
type Typed<'a> = (&'a str, &'a str, &'a str);

fn name(text: &str) -> FileName {
    FileName::new(text).unwrap()
}

fn evaluated(files: &[(&str, &[u8])]) -> Evaluation {
    let contents = files
        .iter()
        .map(|(file, bytes)| (name(file), (*bytes).into()));
    read_and_evaluate(
        &Files::in_memory(contents.collect()),
        &name(WORKBOOK),
        &|_| (),
    )
    .unwrap()
}

fn workbook(text: &str) -> Evaluation {
    evaluated(&[(WORKBOOK, text.as_bytes())])
}

fn edits_of(saved: &Evaluation, typed: &[Typed]) -> Edits {
    let mut edits = Edits::default();
    for (wall, field, text) in typed {
        edits.set(saved, wall, field, text).unwrap();
    }
    edits
}

/// The error is the first fault.
fn read_with(saved: &Evaluation, changed: &Contents) -> Result<Workbook, String> {
    let mut contents = saved.workbook.files.contents();
    contents.extend(changed.clone());
    let mut problems = Problems::default();
    let read = import::read(
        &Files::in_memory(contents),
        &saved.workbook.name,
        &mut problems,
    );
    match problems.first() {
        Some(problem) => Err(problem.message.clone()),
        None => Ok(read.unwrap()),
    }
}

/// The files that change, once they are read back and confirmed. The error is the first fault.
fn changed_files(saved: &Evaluation, typed: &[Typed]) -> Result<Contents, String> {
    let edits = edits_of(saved, typed);
    let first = |faults: Vec<super::EditFault>| faults[0].problem.message.clone();
    let changed = edits.apply(saved).map_err(first)?;
    edits
        .confirm(saved, &read_with(saved, &changed)?)
        .map_err(first)?;
    Ok(changed)
}

fn text_of(files: &Contents, file: &str) -> String {
    String::from_utf8(files[&name(file)].to_vec()).unwrap()
}

fn fields_of(saved: &Evaluation, wall: usize) -> Vec<Field> {
    let groups = form(saved, wall, &Edits::default(), None).into_iter();
    groups.flat_map(|group| group.fields).collect()
}

fn field(saved: &Evaluation, wall: usize, id: &str) -> Field {
    let found = fields_of(saved, wall)
        .into_iter()
        .find(|field| field.id == id);
    found.unwrap_or_else(|| panic!("no field {id}"))
}

fn example(path: &str) -> Evaluation {
    let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("workbooks")
        .join(path);
    let (files, name) = Files::beside(&path).unwrap();
    read_and_evaluate(&files, &name, &|_| ()).unwrap()
}

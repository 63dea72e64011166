//! `wallbook new`

use std::path::{Path, PathBuf};

use clap::builder::PossibleValuesParser;
use include_dir::{Dir, File, include_dir};

use super::exit::{CommandResult, Exit};
use super::output;
use crate::audit::{publish, template_of};
use crate::document::{ReportScope, report};
use crate::render::typst::Template;
use crate::results::read_and_evaluate;
use crate::source::{Contents, Error, FileName, Files, Problem};

static EXAMPLES: Dir = include_dir!("$CARGO_MANIFEST_DIR/workbooks");
const STARTER: &str = include_str!("starter.yaml");
const SCHEMA: &str = "wallbook.schema.json";

/// The arguments of `wallbook new`.
#[derive(clap::Args)]
pub struct Arguments {
    /// The workbook to write, such as walls.yaml; it must not exist
    file: PathBuf,
    /// Copy an example, with its files
    #[arg(long, value_name = "NAME", value_parser = PossibleValuesParser::new(examples().map(name_of)))]
    example: Option<String>,
}

pub fn run(Arguments { file, example }: &Arguments) -> CommandResult {
    Files::beside(file)?;
    if exists(file) {
        let message = format!("`{}` already exists", file.display());
        return Err(Problem::new(message, "choose another name; `new` overwrites nothing").into());
    }
    let (text, companions) =
        match examples().find(|found| Some(name_of(found)) == example.as_deref()) {
            Some(example) => (example.contents(), companions_of(example)?),
            None => (STARTER.as_bytes(), Contents::new()),
        };
    let modeline = format!("# yaml-language-server: $schema=./{SCHEMA}\n");
    let mut files = vec![(file.clone(), [modeline.as_bytes(), text].concat())];
    for (name, bytes) in &companions {
        let path = file.with_file_name(name.as_str());
        if path == *file || exists(&path) && !has_contents(&path, bytes) {
            let message = format!(
                "the example needs a file `{}`, and that name is taken",
                path.display()
            );
            return Err(Problem::new(message, "write the example into an empty folder").into());
        }
        files.push((path, bytes.to_vec()));
    }
    let path = file.with_file_name(SCHEMA);
    let schema = crate::schema::json()?;
    if exists(&path) && !has_contents(&path, schema.as_bytes()) {
        output::say(&format!(
            "`{}` is not this version's; `wallbook schema` prints that",
            path.display()
        ));
    }
    if path != *file {
        files.push((path, schema.into_bytes()));
    }
    files.retain(|(path, _)| !exists(path));
    output::write_files(&files)?;
    output::print_paths(&files)?;
    output::say(&format!("Next: wallbook build {}", file.display()));
    Ok(Exit::Done)
}

/// A link counts, even one that leads nowhere.
fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

fn has_contents(path: &Path, bytes: &[u8]) -> bool {
    path.is_file() && std::fs::read(path).is_ok_and(|found| found == bytes)
}

fn files_below(folder: &'static Dir) -> Vec<&'static File<'static>> {
    folder
        .files()
        .chain(folder.dirs().flat_map(files_below))
        .collect()
}

fn examples() -> impl Iterator<Item = &'static File<'static>> {
    files_below(&EXAMPLES)
        .into_iter()
        .filter(|file| is_workbook(file))
}

fn is_workbook(file: &File) -> bool {
    let is_yaml = file
        .path()
        .extension()
        .is_some_and(|ending| ending == "yaml");
    let mut lines = file.contents().split(|byte| *byte == b'\n');
    is_yaml && lines.any(|line| line.starts_with(b"wallbook:"))
}

/// A file's name from a folder, if the file is in or below it.
fn name_from(folder: &Path, file: &File) -> Option<FileName> {
    let path = file.path().strip_prefix(folder).ok()?;
    FileName::new(path.to_str()?).ok()
}

fn name_of(example: &'static File) -> &'static str {
    example
        .path()
        .file_stem()
        .and_then(|stem| stem.to_str())
        .unwrap_or_default()
}

/// The other files of an example: all those in a folder named after it, as the tutorial's later
/// export is, or else those that it reads.
fn companions_of(example: &'static File) -> Result<Contents, Error> {
    let folder = example.path().parent().unwrap_or(Path::new(""));
    let mut beside = Contents::new();
    for file in files_below(&EXAMPLES) {
        if let Some(name) = name_from(folder, file) {
            beside.insert(name, file.contents().into());
        }
    }
    let name = name_from(folder, example).expect("it is in its own folder");
    let mut companions = if folder.ends_with(name_of(example)) {
        beside
    } else {
        files_read_by(&name, beside)?
    };
    companions.remove(&name);
    Ok(companions)
}

/// The files that a workbook reads, found by running it.
fn files_read_by(name: &FileName, beside: Contents) -> Result<Contents, Error> {
    let files = Files::in_memory(beside);
    let evaluation = read_and_evaluate(&files, name, &|_| {})?;
    // Pictures are read with the prose, and a template's own files only as it is typeset.
    match template_of(&evaluation)? {
        Template::BuiltIn(_) => drop(report(&evaluation, ReportScope::Whole)?),
        own => drop(publish(&evaluation, &own, ReportScope::Whole)?),
    }
    Ok(files.contents())
}

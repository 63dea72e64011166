//! Runs a template: its syntax, filters, files and limits, and its faults as messages.

use std::sync::Arc;

use include_dir::{Dir, include_dir};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::ValueKind;
use minijinja::{AutoEscape, Environment, ErrorKind, Output, UndefinedBehavior, Value};

use super::escape::escape;
use super::template::Template;
use crate::render::layout::metrics::{breakable, shorten};
use crate::source::{FileName, Files, Origin, Problem};

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

/// Instructions for any template, and more for each block, so that only a runaway loop runs out.
const BASE_FUEL: u64 = 20_000_000;
const FUEL_PER_BLOCK: u64 = 20_000;
const MAX_SOURCE_BYTES: usize = 200_000_000;

/// The Typst source that a template gives for some variables, which hold `block_count` blocks.
/// `extension` is the text of a template to run in its place, which extends it.
pub fn run(
    template: &Template,
    extension: Option<&str>,
    files: &Arc<Files>,
    variables: Value,
    block_count: u64,
) -> Result<String, Problem> {
    let mut environment = environment(template, files);
    environment.set_fuel(Some(BASE_FUEL + FUEL_PER_BLOCK * block_count));
    let mut output = CappedOutput(Vec::new());
    let loaded = match extension {
        Some(text) => environment.template_from_str(text),
        None => environment.get_template(template.name()),
    };
    loaded
        .and_then(|loaded| loaded.render_captured_to(variables, &mut output).map(drop))
        .map_err(|error| explain(&error, template, files))?;
    Ok(String::from_utf8_lossy(&output.0).into_owned())
}

/// A template's output, which stops a runaway loop before it fills the memory.
struct CappedOutput(Vec<u8>);

impl std::io::Write for CappedOutput {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.len() + bytes.len() > MAX_SOURCE_BYTES {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }
        self.0.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn environment(template: &Template, files: &Arc<Files>) -> Environment<'static> {
    let mut environment = Environment::new();
    // `{#` is common in Typst, so comments are marked otherwise.
    let syntax = SyntaxConfig::builder()
        .comment_delimiters("{##", "##}")
        .trim_blocks(true)
        .lstrip_blocks(true)
        .keep_trailing_newline(true)
        .build();
    environment.set_syntax(syntax.expect("the delimiters are distinct"));
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.set_debug(true);
    // A user's template may change the type, and with it the width of every column.
    environment.add_global("is_built_in", matches!(template, Template::BuiltIn(_)));
    environment.set_auto_escape_callback(|_| AutoEscape::Custom("typst".into()));
    environment.set_formatter(|out, _, value| print(out, value));
    environment.add_filter("shorten", shorten);
    environment.add_filter("within", breakable);
    let template = template.clone();
    let files = files.clone();
    environment.set_loader(move |name| load(&template, &files, name));
    environment
}

/// Prints markup as it is, and escapes all other text.
fn print(out: &mut Output, value: &Value) -> Result<(), minijinja::Error> {
    if value.is_undefined() {
        return Err(ErrorKind::UndefinedError.into());
    }
    match value.as_str() {
        Some(markup) if value.is_safe() => out.write_str(markup)?,
        Some(text) => out.write_str(&escape(text))?,
        None if value.is_none() => {}
        None if value.is_number() => write!(out, "{value}")?,
        None if value.kind() == ValueKind::Bool => write!(out, "{}", value.is_true())?,
        None => out.write_str(&escape(&value.to_string()))?,
    }
    Ok(())
}

/// The text of a template, or of a part that it names. Only the built-in ones have no dot in their names.
fn load(
    template: &Template,
    files: &Files,
    name: &str,
) -> Result<Option<String>, minijinja::Error> {
    if !name.contains('.')
        && let Some(file) = TEMPLATES.get_file(format!("{name}.typ"))
    {
        return Ok(file.contents_utf8().map(|text| text.replace("\r\n", "\n")));
    }
    match own_name(template, name).and_then(|name| files.text(&name)) {
        Ok(file) => Ok(Some(file.text.clone())),
        Err(problem) => Err(minijinja::Error::new(
            ErrorKind::InvalidOperation,
            problem.message,
        )),
    }
}

/// A template names files in its own folder or below it.
fn own_name(template: &Template, name: &str) -> Result<FileName, Problem> {
    match template {
        Template::Own(own) if own.as_str() == name => Ok(own.clone()),
        Template::Own(own) if !FileName::new(name)?.as_str().starts_with("../") => own.beside(name),
        _ => Err(Problem::new(
            format!("`{name}` is outside the template's folder"),
            "move it beside the template",
        )),
    }
}

/// The innermost cause of a fault, at the innermost place that is in a file of the user's.
fn explain(error: &minijinja::Error, template: &Template, files: &Files) -> Problem {
    let mut cause = error;
    let mut origin = origin_of(error, template, files);
    while let Some(inner) = std::error::Error::source(cause).and_then(|inner| inner.downcast_ref())
    {
        cause = inner;
        origin = origin_of(inner, template, files).or(origin);
    }
    let hint = match cause.kind() {
        ErrorKind::UndefinedError => "check the name against the variables in docs/templates.md",
        ErrorKind::WriteFailure => {
            "the template gives over 200 MB of text; look for a runaway loop"
        }
        ErrorKind::OutOfFuel => {
            "the template ran past its limit of instructions; look for a runaway loop"
        }
        _ => "correct the template, or choose `submission`, `audit` or `appendix`",
    };
    let message = format!(
        "the template `{}` failed: {}",
        template.name(),
        cause
            .detail()
            .map_or(cause.kind().to_string(), String::from)
    );
    Problem {
        message,
        origin,
        hint: hint.into(),
    }
}

/// `None` for a fault in a built-in template.
fn origin_of(error: &minijinja::Error, template: &Template, files: &Files) -> Option<Origin> {
    let name = error.name()?;
    if !name.contains('.') {
        return None;
    }
    let file = files.text(&own_name(template, name).ok()?).ok()?;
    let line = file.line_range(error.line()?);
    Some(file.origin(error.range().unwrap_or(line)))
}

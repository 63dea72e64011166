//! `wallbook build`

mod format;
mod split;

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use self::format::{BuiltReport, Format};
use super::exit::{CommandResult, Exit, report_error};
use super::output::{self, Staged};
use super::summary;
use super::workbooks;
use crate::audit::{template_of, warning_lines};
use crate::document::ReportScope;
use crate::render::typst::{Template, TypstSource};
use crate::results::Evaluation;
use crate::source::{Error, Problem};

/// The arguments of `wallbook build`.
#[derive(clap::Args)]
pub struct Arguments {
    /// Workbooks, or folders of them
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub options: BuildOptions,
}

/// The flags that `build` and `watch` share.
#[derive(clap::Args)]
pub struct BuildOptions {
    /// The folder to write to
    #[arg(long, default_value = "output", value_name = "DIR")]
    out: PathBuf,
    /// submission, audit, appendix, or the path of your own; overrides the workbook's
    #[arg(long, value_name = "T")]
    template: Option<String>,
    /// The kind of report
    #[arg(long, value_enum, default_value = "pdf")]
    format: Format,
    /// Also write NAME/main.typ with all that it needs
    #[arg(long)]
    typst: bool,
    /// Write a summary and one report a wall under NAME/
    #[arg(long)]
    split: bool,
}

pub fn run(Arguments { paths, options }: &Arguments) -> CommandResult {
    options.check()?;
    let mut exit = Exit::Done;
    for path in find(paths)? {
        exit = exit.max(report_error(open_and_build(&path, options)));
    }
    Ok(exit)
}

fn open_and_build(path: &Path, options: &BuildOptions) -> CommandResult {
    build(path, &workbooks::open(path)?, options)?;
    Ok(Exit::Done)
}

/// The workbooks that `paths` name, no two of which write the same files.
pub fn find(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Problem> {
    let found = workbooks::find(paths)?;
    let mut seen = HashMap::new();
    for path in &found {
        if let Some(first) = seen.insert(name_of(path).to_lowercase(), path) {
            let message = format!(
                "`{}` and `{}` would write the same files",
                first.display(),
                path.display()
            );
            return Err(Problem::new(
                message,
                "rename one, or build them into different folders",
            ));
        }
    }
    Ok(found)
}

fn name_of(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    // The stem of `...yaml` would name the folder above.
    if stem.trim_matches('.').is_empty() {
        format!("_{stem}_")
    } else {
        stem.into()
    }
}

/// Writes one workbook's files, and says what they hold.
pub fn build(path: &Path, evaluation: &Evaluation, options: &BuildOptions) -> Result<(), Error> {
    let outcome = write(path, evaluation, options)
        .and_then(|report| Ok(announce(path, &report, evaluation)?));
    // After a failure too, or the memory of `watch` would grow with each slip in a template.
    TypstSource::evict_cache(1);
    outcome
}

/// Returns the path of the report.
fn write(path: &Path, evaluation: &Evaluation, options: &BuildOptions) -> Result<PathBuf, Error> {
    let name = name_of(path);
    let folder = options.out.join(&name);
    let json = options.out.join(format!("{name}.json"));
    let format = options.format;
    let whole = options.out.join(format!("{name}.{}", format.ending()));
    let summary = folder.join(split::summary_name(format));
    let scope = if options.split {
        ReportScope::Summary
    } else {
        ReportScope::Whole
    };
    let (report, other) = if options.split {
        (summary, whole)
    } else {
        (whole, summary)
    };

    let template = options.template(evaluation)?;
    let BuiltReport {
        bytes,
        results,
        source,
        caveat,
    } = format.build(evaluation, &template, scope)?;
    let mut staged = Staged::default();
    staged.add(&[(report.clone(), &bytes[..]), (json, &results[..])])?;
    if options.typst
        && let Some(source) = &source
    {
        add_source(source, &folder, &mut staged)?;
    }
    drop((results, source));
    if options.split {
        split::add_walls(evaluation, &template, format, &folder, &bytes, &mut staged)?;
    }
    refuse_overwriting_inputs(evaluation, &staged)?;
    staged.commit()?;

    if let Some(caveat) = caveat {
        output::say(&format!("{}: {caveat}", path.display()));
    }
    if other.exists() {
        output::say(&format!(
            "`{}` is from an earlier build, and was left as it is",
            other.display()
        ));
    }
    Ok(report)
}

fn announce(path: &Path, report: &Path, evaluation: &Evaluation) -> Result<(), Problem> {
    for warning in warning_lines(&evaluation.warnings).chain(summary::not_passing(evaluation)) {
        output::say(&format!("{}: {warning}", path.display()));
    }
    output::print(&format!(
        "{}: {}\n",
        report.display(),
        summary::tally(evaluation)
    ))
}

impl BuildOptions {
    /// Refuses flags that do not go together.
    pub fn check(&self) -> Result<(), Problem> {
        if self.typst && self.format == Format::Docx {
            return Err(Problem::new(
                "`--typst` writes the source of a PDF, and a Word file has none",
                "leave out `--typst` or `--format docx`",
            ));
        }
        Ok(())
    }

    fn template(&self, evaluation: &Evaluation) -> Result<Template, Problem> {
        match &self.template {
            None => template_of(evaluation),
            Some(typed) if typed.contains(['.', '/', '\\']) => evaluation
                .workbook
                .files
                .mount(Path::new(typed))
                .map(Template::Own),
            Some(name) => Template::named(name),
        }
    }
}

fn add_source(source: &TypstSource, folder: &Path, staged: &mut Staged) -> Result<(), Problem> {
    for (path, bytes) in &source.assets {
        staged.add(&[(folder.join(path), &bytes[..])])?;
    }
    staged.add(&[(folder.join("main.typ"), source.main.as_bytes())])
}

/// With `--out .`, a template kept as `NAME/main.typ` would be lost to `--typst`.
fn refuse_overwriting_inputs(evaluation: &Evaluation, staged: &Staged) -> Result<(), Problem> {
    let inputs: HashSet<_> = evaluation
        .workbook
        .files
        .paths()
        .iter()
        .filter_map(|path| path.canonicalize().ok())
        .collect();
    for path in staged.paths() {
        if path.canonicalize().is_ok_and(|path| inputs.contains(&path)) {
            let message = format!(
                "the output would replace `{}`, which is one of its inputs",
                path.display()
            );
            return Err(Problem::new(message, "choose another folder with `--out`"));
        }
    }
    Ok(())
}

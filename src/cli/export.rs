//! `wallbook export`

use std::path::{Path, PathBuf};

use super::exit::{CommandResult, Exit};
use super::summary;
use super::{output, workbooks};
use crate::audit::warning_lines;
use crate::render::export::{self, ExportCase, Language};
use crate::results::Evaluation;
use crate::source::{Problem, suggest};

/// Without this mark, Excel reads a CSV file in the system's own encoding.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The arguments of `wallbook export`.
#[derive(clap::Args)]
pub struct Arguments {
    workbook: PathBuf,
    #[arg(long, value_name = "FORMAT")]
    to: ExportFormat,
    /// Write files to this folder in place of printing
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Only the results under the load with this id
    #[arg(long, value_name = "ID")]
    load: Option<String>,
    /// The tag of the first OpenSees material
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=1_000_000_000))]
    first_tag: u32,
}

/// What `export` can write.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum ExportFormat {
    /// Every result, with a row for each wall, method and load
    Csv,
    /// The shear material and hinge of kim-degradation, as tables to type in
    Perform3d,
    /// Each backbone as a uniaxial material in Tcl; with --out, in Python too
    Opensees,
    /// The same in Python
    Openseespy,
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let evaluation = workbooks::open(&arguments.workbook)?;
    let cases = chosen_cases(&evaluation, arguments.load.as_deref())?;
    match &arguments.out {
        None => output::print(&render(arguments.to, &evaluation, &cases, arguments)?)?,
        Some(folder) => write_to(folder, &evaluation, &cases, arguments)?,
    }
    for warning in warning_lines(&evaluation.warnings) {
        output::say(&format!("{}: {warning}", arguments.workbook.display()));
    }
    if cases.iter().any(ExportCase::needs_attention) {
        let path = arguments.workbook.display();
        let tally = summary::tally(&evaluation);
        output::say(&format!(
            "{path}: {tally}. The export states the status of each result in it."
        ));
    }
    Ok(Exit::Done)
}

fn write_to(
    folder: &Path,
    evaluation: &Evaluation,
    cases: &[ExportCase],
    arguments: &Arguments,
) -> Result<(), Problem> {
    let name = arguments
        .workbook
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let mut formats = vec![arguments.to];
    if arguments.to == ExportFormat::Opensees {
        formats.push(ExportFormat::Openseespy);
    }
    let mut files = Vec::new();
    for format in formats {
        let mut text = render(format, evaluation, cases, arguments)?;
        if format == ExportFormat::Csv {
            text.insert_str(0, BYTE_ORDER_MARK);
        }
        let ending = match format {
            ExportFormat::Csv => "results.csv",
            ExportFormat::Perform3d => "perform3d.txt",
            ExportFormat::Opensees => "materials.tcl",
            ExportFormat::Openseespy => "materials.py",
        };
        files.push((folder.join(format!("{name}-{ending}")), text));
    }
    output::write_files(&files)?;
    output::print_paths(&files)
}

fn chosen_cases<'e>(
    evaluation: &'e Evaluation,
    load: Option<&str>,
) -> Result<Vec<ExportCase<'e>>, Problem> {
    let cases: Vec<_> = ExportCase::all(evaluation)
        .filter(|case| load.is_none() || case.load().name() == load)
        .collect();
    match load {
        Some(load) if cases.is_empty() => {
            let known = ExportCase::all(evaluation).filter_map(|case| case.load().name());
            Err(Problem::new(
                format!("no result is under a load `{load}`"),
                suggest(load, known),
            ))
        }
        _ => Ok(cases),
    }
}

fn render(
    format: ExportFormat,
    evaluation: &Evaluation,
    cases: &[ExportCase],
    arguments: &Arguments,
) -> Result<String, Problem> {
    let front = &evaluation.workbook.front;
    let script = |language| {
        export::opensees(
            &front.title,
            cases,
            front.system,
            language,
            arguments.first_tag,
        )
    };
    let backbone = "a method with a backbone, such as `asce41-17-backbone`,";
    let (text, wanted) = match format {
        ExportFormat::Csv => (export::csv(cases, front.system), "a method"),
        ExportFormat::Perform3d => (
            export::perform3d(&front.title, cases, front.system),
            "`kim-degradation`",
        ),
        ExportFormat::Opensees => (script(Language::Tcl), backbone),
        ExportFormat::Openseespy => (script(Language::Python), backbone),
    };
    text.ok_or_else(|| {
        Problem::new(
            format!(
                "`{}` has nothing to export in this format",
                arguments.workbook.display()
            ),
            format!("add {wanted} to a wall's `run`; the methods inside a study are not exported"),
        )
    })
}

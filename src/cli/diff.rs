//! `wallbook diff`

use std::path::{Path, PathBuf};

use indexmap::IndexSet;

use super::exit::{CommandResult, Exit};
use super::limits::Limits;
use super::progress::Progress;
use super::summary;
use super::workbooks;
use super::{output, pdf};
use crate::audit::{
    Change, Changes, ReportVersion, changes_pdf, compare_versions, one_line, warning_lines,
};
use crate::source::{Error, Problem};

/// The arguments of `wallbook diff`.
#[derive(clap::Args)]
#[command(after_help = "Exit 0: nothing changed. Exit 1: something changed. Exit 2: bad input.")]
pub struct Arguments {
    /// A workbook, or a PDF that wallbook built
    old: PathBuf,
    /// A workbook, or a PDF that wallbook built
    new: PathBuf,
    /// Print the changes as JSON
    #[arg(long)]
    json: bool,
    /// List the changes to walls, and only count those under each load
    #[arg(long, conflicts_with = "json")]
    brief: bool,
    /// Also write the changes as a PDF, to issue with the revision
    #[arg(long, value_name = "FILE")]
    pdf: Option<PathBuf>,
    #[command(flatten)]
    limits: Limits,
}

impl Arguments {
    /// The first side that is a PDF.
    pub fn pdf(&self) -> Option<&Path> {
        [&self.old, &self.new]
            .into_iter()
            .map(PathBuf::as_path)
            .find(|path| pdf::is_pdf(path))
    }
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let Arguments {
        old,
        new,
        json,
        brief,
        pdf,
        limits,
    } = arguments;
    if let Some(path) = pdf
        && (is_same_file(path, old) || is_same_file(path, new))
    {
        let message = format!("`{}` is one of the files compared", path.display());
        return Err(Problem::new(message, "give `--pdf` another name").into());
    }
    let old = open(old, *limits)?;
    let new = open(new, *limits)?;
    let watchdog = arguments.pdf().map(|path| limits.watch(path));
    let changes = compare_versions(&old, &new);
    if let Some(path) = pdf {
        output::write_files(&[(path.clone(), changes_pdf(&changes, &old, &new)?)])?;
    }
    drop(watchdog);
    if *json {
        output::print_json(&changes)?;
    } else {
        let list = if *brief { list_briefly } else { list_all };
        output::print(&describe(&changes, list))?;
    }
    Ok(if changes.changes.is_empty() {
        Exit::Done
    } else {
        Exit::Attention
    })
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    match (first.canonicalize(), second.canonicalize()) {
        (Ok(first), Ok(second)) => first == second,
        _ => false,
    }
}

fn open(path: &Path, limits: Limits) -> Result<ReportVersion, Error> {
    pdf::refuse_word_file(path)?;
    if !pdf::is_pdf(path) {
        return Ok(ReportVersion::of_workbook(workbooks::open(path)?));
    }
    let _watchdog = limits.watch(path);
    let sealed = pdf::open(path, limits)?;
    let progress = Progress::new("Calculating walls");
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    ReportVersion::of_pdf(&name, &sealed, &|total| progress.advance(total))
}

fn describe(changes: &Changes, list: fn(&[Change]) -> String) -> String {
    let mut text = one_line(&format!(
        "{} → {}",
        changes.old.title(),
        changes.new.title()
    )) + "\n";
    if let Some(wall) = &changes.only_wall {
        text += &format!("Only wall {} is compared.\n", one_line(wall));
    }
    for warning in warning_lines(&changes.warnings) {
        text += &format!("{warning}\n");
    }
    if changes.changes.is_empty() {
        text += "No input, method, override or result has changed.\n";
    }
    for (kind, changes) in changes.by_kind() {
        text += &format!("\n{}\n{}", kind.heading(), list(changes));
    }
    text
}

fn list_all(changes: &[Change]) -> String {
    output::columns(&changes.iter().map(row).collect::<Vec<_>>())
}

/// A new analysis changes every load of a building, and would bury the changes to its walls.
fn list_briefly(changes: &[Change]) -> String {
    let (counted, listed): (Vec<_>, Vec<_>) =
        changes.iter().partition(|change| change.is_of_one_load());
    let text = output::columns(&listed.into_iter().map(row).collect::<Vec<_>>());
    if counted.is_empty() {
        return text;
    }
    let walls: IndexSet<_> = counted
        .iter()
        .filter_map(|change| change.wall.as_deref())
        .collect();
    let walls = one_line(&summary::first_names(walls.into_iter().collect()));
    let count = match counted.len() {
        1 => "1 change under one load".into(),
        count => format!("{count} changes under individual loads"),
    };
    format!("{text}  {count}, on {walls}\n")
}

fn row(change: &Change) -> [String; 2] {
    let place: Vec<_> = [&change.wall, &change.method, &change.load, &change.name]
        .into_iter()
        .filter_map(Option::as_deref)
        .collect();
    let what = match (&change.old, &change.new) {
        (Some(old), Some(new)) => match change.percentage() {
            Some(percentage) => format!("{} → {} ({percentage})", old.text, new.text),
            None => format!("{} → {}", old.text, new.text),
        },
        (Some(old), None) => format!("removed: {}", old.text),
        (None, Some(new)) => format!("added: {}", new.text),
        (None, None) => "added: ".into(),
    };
    [one_line(&place.join(", ")), one_line(&what)]
}

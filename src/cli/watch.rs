//! `wallbook watch`

use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

use indexmap::IndexMap;

use super::build::{self, BuildOptions};
use super::exit::{CommandResult, Exit, report_error};
use super::{output, workbooks};
use crate::results::{Evaluation, summary_rows};
use crate::source::saves::{Folders, Stamps};
use crate::source::{FileName, Files, Problem};

/// The arguments of `wallbook watch`.
#[derive(clap::Args)]
pub struct Arguments {
    /// A workbook, or a folder of them
    path: PathBuf,
    #[command(flatten)]
    options: BuildOptions,
}

pub fn run(Arguments { path, options }: &Arguments) -> CommandResult {
    options.check()?;
    let found = build::find(std::slice::from_ref(path))?;
    let mut watched = found
        .into_iter()
        .map(WatchedWorkbook::new)
        .collect::<Result<Vec<_>, _>>()?;
    output::say(&format!("Watching {}; Ctrl-C stops", path.display()));
    for workbook in &mut watched {
        report_error(workbook.rebuild(options));
    }
    let mut folders = Folders::new();
    loop {
        folders.watch(watched.iter().map(|workbook| &workbook.inputs));
        let stale = watched
            .iter_mut()
            .find(|workbook| workbook.inputs.are_stale());
        if let Some(workbook) = stale {
            report_error(workbook.rebuild(options));
        } else {
            folders.wait();
        }
    }
}

/// A workbook that is built again whenever one of its files is saved.
struct WatchedWorkbook {
    path: PathBuf,
    /// The files that the last attempt read or looked for.
    inputs: Stamps,
    /// The results in the last report written.
    standings: Option<Standings>,
}

impl WatchedWorkbook {
    /// Refuses a file that is not there: a mistyped name would be waited on for ever.
    fn new(path: PathBuf) -> Result<Self, Problem> {
        let (files, name) = Files::beside(&path)?;
        files.bytes(&name)?;
        Ok(Self {
            path,
            inputs: Stamps::default(),
            standings: None,
        })
    }

    fn rebuild(&mut self, options: &BuildOptions) -> CommandResult {
        let (files, name) = Files::beside(&self.path)?;
        self.inputs.wait_until_saved();
        let started = SystemTime::now();
        let outcome = self.build(&files, &name, options);
        self.inputs.follow(files.paths(), started);
        outcome
    }

    fn build(
        &mut self,
        files: &Arc<Files>,
        name: &FileName,
        options: &BuildOptions,
    ) -> CommandResult {
        let evaluation = workbooks::evaluate_with_progress(files, name)?;
        build::build(&self.path, &evaluation, options)?;
        let now = standings(&evaluation);
        if let Some(before) = self.standings.replace(now.clone()) {
            output::print(&output::columns(&changed_rows(&before, &now)))?;
        }
        Ok(Exit::Done)
    }
}

/// One use of a method on a wall.
#[derive(Clone, PartialEq, Eq, Hash)]
struct MethodUse {
    wall: String,
    method: String,
    /// How many earlier uses the wall has of the same method.
    repeat: usize,
}

/// The status and utilisation of each use of a method, as printed.
type Standings = IndexMap<MethodUse, String>;

fn standings(evaluation: &Evaluation) -> Standings {
    let mut standings = Standings::new();
    for row in summary_rows(evaluation) {
        let standing = format!("{} {}", row.status.as_str(), row.utilisation);
        let mut key = MethodUse {
            wall: row.wall,
            method: row.method,
            repeat: 0,
        };
        while standings.contains_key(&key) {
            key.repeat += 1;
        }
        standings.insert(key, standing.trim_end().into());
    }
    standings
}

fn changed_rows(before: &Standings, now: &Standings) -> Vec<[String; 3]> {
    let gone = before.keys().filter(|key| !now.contains_key(*key));
    let mut rows = Vec::new();
    for key in now.keys().chain(gone) {
        if before.get(key) != now.get(key) {
            let from = before.get(key).map_or("new", String::as_str);
            let to = now.get(key).map_or("removed", String::as_str);
            rows.push([
                key.wall.clone(),
                key.method.clone(),
                format!("{from} → {to}"),
            ]);
        }
    }
    rows
}

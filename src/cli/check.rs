//! `wallbook check`

use std::path::{Path, PathBuf};

use super::exit::{CommandResult, Exit, report_error};
use super::{output, summary, workbooks};
use crate::audit::warning_lines;
use crate::document::ReportScope;
use crate::engine::Score;
use crate::render::json::write_results_json;
use crate::results::{Evaluation, summary_rows};
use crate::source::Problem;
use crate::wording::own_method_cautions;

/// The arguments of `wallbook check`.
#[derive(clap::Args)]
pub struct Arguments {
    /// Workbooks, or folders of them
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Print the results as JSON
    #[arg(long)]
    json: bool,
    /// Also exit 1 on any warning
    #[arg(long)]
    strict: bool,
    /// Print only what needs attention
    #[arg(long, conflicts_with = "json")]
    failing: bool,
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let found = workbooks::find(&arguments.paths)?;
    if !arguments.json {
        return Ok(arguments.check_each(&found, |path, evaluation| {
            arguments.print_summary(path, evaluation)
        }));
    }
    if matches!(&arguments.paths[..], [only] if !only.is_dir()) {
        return Ok(arguments.check_each(&found, |_, evaluation| print_json("", evaluation)));
    }
    output::print("[")?;
    let mut separator = "";
    let exit = arguments.check_each(&found, |_, evaluation| {
        print_json(std::mem::replace(&mut separator, ","), evaluation)
    });
    output::print("]\n")?;
    Ok(exit)
}

impl Arguments {
    fn check_each(
        &self,
        found: &[PathBuf],
        mut print: impl FnMut(&Path, &Evaluation) -> Result<(), Problem>,
    ) -> Exit {
        let mut exit = Exit::Done;
        for path in found {
            let outcome = workbooks::open(path).and_then(|evaluation| {
                print(path, &evaluation)?;
                Ok(self.exit_for(&evaluation))
            });
            exit = exit.max(report_error(outcome));
        }
        exit
    }

    fn exit_for(&self, evaluation: &Evaluation) -> Exit {
        let needs_attention = evaluation.status().needs_attention()
            || evaluation.score(Score::Unexplained) > 0
            || (self.strict && !evaluation.warnings.is_empty());
        if needs_attention {
            Exit::Attention
        } else {
            Exit::Done
        }
    }

    fn print_summary(&self, path: &Path, evaluation: &Evaluation) -> Result<(), Problem> {
        let mut rows = Vec::new();
        for row in summary_rows(evaluation) {
            if !self.failing || row.status.needs_attention() {
                rows.push(row.cells());
            }
        }
        let table = output::columns(&rows);

        let mut lines = Vec::new();
        if !self.failing {
            lines.extend(summary::findings(evaluation));
        }
        lines.extend(summary::unexplained(evaluation));
        if !self.failing {
            lines.extend(
                evaluation
                    .workbook
                    .import_summaries
                    .iter()
                    .map(ToString::to_string),
            );
        }
        for caution in
            own_method_cautions(&evaluation.own_methods(&ReportScope::Whole.walls(evaluation)))
        {
            if caution.is_of_built_in_id || !self.failing {
                lines.push(caution.text);
            }
        }
        lines.extend(warning_lines(&evaluation.warnings));
        let remarks: String = lines.iter().map(|line| format!("  {line}\n")).collect();
        output::print(&format!(
            "{}: {}\n{table}{remarks}",
            path.display(),
            summary::tally(evaluation)
        ))
    }
}

fn print_json(separator: &str, evaluation: &Evaluation) -> Result<(), Problem> {
    output::stream(|out| {
        out.write_all(separator.as_bytes())?;
        write_results_json(evaluation, &Vec::from_iter(0..evaluation.walls.len()), out)
    })
}

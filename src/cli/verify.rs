//! `wallbook verify`

use std::path::PathBuf;

use super::exit::{CommandResult, Exit};
use super::limits::Limits;
use super::progress::Progress;
use super::summary;
use super::{output, pdf};
use crate::audit::{PdfVerdict, verify};

/// The arguments of `wallbook verify`.
#[derive(clap::Args)]
#[command(
    after_help = "Exit 0: identical bytes. Exit 3: the same content in other bytes, or the same results from \
    another version.\nExit 1: an input, a result or a page differs. Exit 2: not our PDF, encrypted, damaged or \
    past a limit."
)]
pub struct Arguments {
    /// A PDF that wallbook built
    pub pdf: PathBuf,
    /// Also exit 1 on a warning, an own template, or an own method under a built-in id
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    limits: Limits,
}

pub fn run(
    Arguments {
        pdf,
        strict,
        limits,
    }: &Arguments,
) -> CommandResult {
    let watchdog = limits.watch(pdf);
    let sealed = pdf::open(pdf, *limits)?;
    let progress = Progress::new("Calculating walls");
    let found = verify(&sealed, &|total| progress.advance(total))?;
    drop((progress, watchdog));

    let mut text = format!("{}: {}", pdf.display(), found.describe());
    let objections = if *strict {
        found.objections()
    } else {
        Vec::new()
    };
    if !objections.is_empty() {
        text += &format!(
            "Refused by --strict, as it has {}.\n",
            objections.join(" and ")
        );
    }
    output::print(&text)?;
    if let Some(failure) = &found.failure {
        output::say(summary::printable_lines(&failure.to_string()).trim_end());
    }
    Ok(match found.verdict {
        _ if !objections.is_empty() => Exit::Attention,
        PdfVerdict::Identical => Exit::Done,
        PdfVerdict::SameContent | PdfVerdict::SameResults => Exit::SameContent,
        PdfVerdict::Differs | PdfVerdict::WrongHash => Exit::Attention,
    })
}

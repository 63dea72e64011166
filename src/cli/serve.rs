//! `wallbook serve`

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::exit::{CommandResult, Exit};
use super::limits::Limits;
use super::progress::Progress;
use super::{output, pdf, worker};
use crate::audit::one_line;
use crate::edit::Edit;
use crate::serve::{ReviewedPdf, Server, Session, serve_pdf, serve_workbook};
use crate::source::Problem;

/// The steel of a whole building can be thousands of edits.
const MAX_EDITS_LISTED: usize = 40;

/// The arguments of `wallbook serve`.
#[derive(clap::Args)]
pub struct Arguments {
    /// A workbook to edit, or a PDF to review
    path: PathBuf,
    /// The port to listen on; any free one by default
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Print the address, and open no browser
    #[arg(long)]
    no_open: bool,
    #[command(flatten)]
    limits: Limits,
}

impl Arguments {
    pub fn pdf(&self) -> Option<&Path> {
        pdf::is_pdf(&self.path).then_some(&self.path)
    }
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let path = &arguments.path;
    let server = Server::bind(arguments.port.unwrap_or(0))?;
    let session = match arguments.pdf() {
        Some(pdf) => open_pdf(pdf, arguments.limits)?,
        None => open_workbook(path)?,
    };
    let closing = session.clone();
    output::before_interrupt(move || list_lost_edits(&closing.close()));

    let url = server.url();
    output::print(&format!("{url}\n"))?;
    output::say(&format!("Serving {}; Ctrl-C stops", path.display()));
    if !arguments.no_open && open::that_detached(&url).is_err() {
        output::say("No browser could be opened. Copy the address into one.");
    }
    server.run(session)?;
    Ok(Exit::Done)
}

fn open_workbook(path: &Path) -> Result<Arc<Session>, Problem> {
    pdf::refuse_word_file(path)?;
    if path.is_dir() {
        return Err(Problem::new(
            format!("`{}` is a folder", path.display()),
            "name one workbook or PDF in it",
        ));
    }
    serve_workbook(path)
}

/// The limits hold for verifying it, and then for each piece of work on its own.
fn open_pdf(path: &Path, limits: Limits) -> Result<Arc<Session>, Problem> {
    let watchdog = limits.watch(path);
    let sealed = pdf::open(path, limits)?;
    let progress = Progress::new("Calculating walls");
    let reviewed = ReviewedPdf::of(&sealed, &|total| progress.advance(total))?;
    drop((progress, watchdog));

    worker::end_with_parent();
    let watched = path.to_path_buf();
    serve_pdf(
        path,
        reviewed,
        Box::new(move || Box::new(limits.watch(&watched))),
    )
}

fn list_lost_edits(edits: &[Edit]) {
    if edits.is_empty() {
        return;
    }
    output::say("\nThese edits were not saved:");
    for edit in edits.iter().take(MAX_EDITS_LISTED) {
        let line = format!(
            "{}, {}: {} → {}",
            edit.wall,
            edit.label,
            or_not_stated(&edit.was),
            or_not_stated(&edit.text)
        );
        output::say(&format!("  {}", one_line(&line)));
    }
    if edits.len() > MAX_EDITS_LISTED {
        output::say(&format!("  and {} more", edits.len() - MAX_EDITS_LISTED));
    }
}

fn or_not_stated(text: &str) -> &str {
    if text.is_empty() { "not stated" } else { text }
}

//! `wallbook serve`

use std::path::PathBuf;

use super::exit::{CommandResult, Exit};
use super::output;
use crate::serve::Server;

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
}

pub fn run(arguments: &Arguments) -> CommandResult {
    let server = Server::bind(arguments.port.unwrap_or(0))?;
    let url = server.url();
    output::print(&format!("{url}\n"))?;
    output::say(&format!(
        "Serving {}; Ctrl-C stops",
        arguments.path.display()
    ));
    if !arguments.no_open && open::that_detached(&url).is_err() {
        output::say("No browser could be opened. Copy the address into one.");
    }
    server.run()?;
    Ok(Exit::Done)
}

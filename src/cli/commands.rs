//! Reads the command line, and runs the command that it names.

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use super::exit::{CommandResult, report_error};
#[cfg(feature = "library-tools")]
use super::library;
use super::{
    build, check, completions, design, diff, explain, export, extract, manual, methods, new,
    output, schema, serve, verify, watch, worker,
};

/// Step-by-step calculation reports for reinforced concrete walls, from a YAML workbook.
#[derive(Parser)]
#[command(name = "wallbook", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

/// The commands. The line above each is its help.
#[derive(Subcommand)]
enum Command {
    /// Write a PDF, or a Word file, and a JSON file for each workbook
    Build(build::Arguments),
    /// Evaluate workbooks and print a summary; exit 1 if any wall needs attention
    Check(check::Arguments),
    /// Choose the least steel that passes, as a wall table; exit 1 if some wall has none
    Design(design::Arguments),
    /// List the built-in methods, or describe one
    Methods(methods::Arguments),
    /// Write a starter workbook
    New(new::Arguments),
    /// Build again whenever the workbook or a file that it reads is saved
    Watch(watch::Arguments),
    /// Open a workbook to edit, or a PDF to review, in your browser
    Serve(serve::Arguments),
    /// Write results for other programs
    Export(export::Arguments),
    /// Show how one number came about, down to the inputs
    Explain(explain::Arguments),
    /// Recompute a PDF from the inputs inside it, and compare
    Verify(verify::Arguments),
    /// Restore the files that a PDF was made from
    Extract(extract::Arguments),
    /// List what changed between two workbooks or PDFs
    Diff(diff::Arguments),
    /// Write the theory and validation manual
    Manual(manual::Arguments),
    /// Print the JSON Schema of a workbook, for editors
    Schema(schema::Arguments),
    /// Print completions for a shell
    Completions(completions::Arguments),
    /// Check the built-in methods against their validation
    #[cfg(feature = "library-tools")]
    Library(library::Arguments),
}

impl Command {
    /// A PDF that the command reads, if it reads any.
    fn pdf(&self) -> Option<&Path> {
        match self {
            Self::Verify(arguments) => Some(&arguments.pdf),
            Self::Extract(arguments) => Some(&arguments.pdf),
            Self::Explain(arguments) => arguments.pdf(),
            Self::Diff(arguments) => arguments.pdf(),
            Self::Serve(arguments) => arguments.pdf(),
            _ => None,
        }
    }
}

pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    output::clean_up_on_interrupt();
    let outcome = run_here_or_in_worker(arguments.command);
    ExitCode::from(worker::exit_code(report_error(outcome)))
}

fn run_here_or_in_worker(command: Command) -> CommandResult {
    if !worker::is_worker()
        && let Some(pdf) = command.pdf()
        && let Some(outcome) = worker::delegate(pdf)
    {
        return outcome;
    }
    run(command)
}

fn run(command: Command) -> CommandResult {
    match command {
        Command::Build(arguments) => build::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Design(arguments) => design::run(&arguments),
        Command::Methods(arguments) => methods::run(&arguments),
        Command::New(arguments) => new::run(&arguments),
        Command::Watch(arguments) => watch::run(&arguments),
        Command::Serve(arguments) => serve::run(&arguments),
        Command::Export(arguments) => export::run(&arguments),
        Command::Explain(arguments) => explain::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Extract(arguments) => extract::run(&arguments),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Manual(arguments) => manual::run(&arguments),
        Command::Schema(arguments) => schema::run(&arguments),
        Command::Completions(arguments) => completions::run(&arguments, Arguments::command()),
        #[cfg(feature = "library-tools")]
        Command::Library(arguments) => library::run(&arguments),
    }
}

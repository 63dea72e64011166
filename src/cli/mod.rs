//! The command line: arguments, progress, writing files and exit codes.

mod build;
mod check;
mod commands;
mod completions;
mod design;
mod design_summary;
mod diff;
mod exit;
mod explain;
mod export;
mod extract;
mod findings;
#[cfg(feature = "library-tools")]
mod library;
mod limits;
mod manual;
mod methods;
mod new;
mod output;
mod pdf;
mod progress;
mod schema;
mod serve;
mod summary;
mod verify;
mod watch;
mod workbooks;
mod worker;

pub use commands::main;

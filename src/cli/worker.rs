//! Runs a command that reads a PDF in a second process of this program.
//!
//! A refused allocation or a stack overflow ends a process at once. If that is the worker, the
//! first process is left to report it as bad input.

use std::path::Path;
use std::process::{Command, ExitStatus};
use std::time::Duration;

use super::exit::{CommandResult, Exit};
use super::output;
use crate::source::Problem;

/// Set for a worker, to the id of the process that started it.
const PARENT_VARIABLE: &str = "WALLBOOK_WORKER_OF";
/// Added to a worker's exit code. A crash can exit with 1 or 3, which would read as a verdict.
const CODE_OFFSET: u8 = 40;
const ORPHAN_INTERVAL: Duration = Duration::from_millis(200);

pub fn is_worker() -> bool {
    std::env::var_os(PARENT_VARIABLE).is_some()
}

/// Whether this is a worker whose parent has been killed.
#[cfg(unix)]
pub fn is_orphan() -> bool {
    std::env::var(PARENT_VARIABLE)
        .is_ok_and(|id| id != std::os::unix::process::parent_id().to_string())
}

/// Windows sends Ctrl-C to both processes, and otherwise the worker stops at its limit of time.
#[cfg(not(unix))]
pub fn is_orphan() -> bool {
    false
}

/// For a worker that waits for requests, and so has no limit of time to end it.
pub fn end_with_parent() {
    std::thread::spawn(|| {
        while !is_orphan() {
            std::thread::sleep(ORPHAN_INTERVAL);
        }
        output::abandon(output::INTERRUPTED)
    });
}

/// The code with which this process reports `exit`.
pub fn exit_code(exit: Exit) -> u8 {
    if is_worker() {
        exit.code() + CODE_OFFSET
    } else {
        exit.code()
    }
}

/// Repeats this command line in a worker. `None` if the system will not start one.
pub fn delegate(pdf: &Path) -> Option<CommandResult> {
    let status = Command::new(std::env::current_exe().ok()?)
        .args(std::env::args_os().skip(1))
        .env(PARENT_VARIABLE, std::process::id().to_string())
        .status()
        .ok()?;
    Some(outcome_of(status, pdf))
}

fn outcome_of(status: ExitStatus, pdf: &Path) -> CommandResult {
    if status.code() == Some(output::INTERRUPTED.into()) {
        output::abandon(output::INTERRUPTED);
    }
    let reported = Exit::ALL
        .into_iter()
        .find(|exit| status.code() == Some((exit.code() + CODE_OFFSET).into()));
    reported.ok_or_else(|| {
        let message = format!(
            "the work on `{}` broke off ({status}), as when a file asks for more memory than there is",
            pdf.display()
        );
        Problem::new(message, "nothing in it has been checked; ask for another copy").into()
    })
}

//! The limits of time, memory and unpacked size on a PDF, which may come from anyone.

use std::path::Path;
use std::sync::Once;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::exit::Exit;
use super::{output, worker};
use crate::source::Problem;

const BYTES_PER_MB: u64 = 1_000_000;
/// In this time a process can touch some tens of megabytes, by which it may overshoot its limit.
const WATCH_INTERVAL: Duration = Duration::from_millis(10);

/// The flags that every command which reads a PDF shares.
#[derive(clap::Args, Clone, Copy)]
#[command(next_help_heading = "Limits on a PDF")]
pub struct Limits {
    /// Give up after this many seconds
    #[arg(long, value_name = "SECONDS", default_value_t = 60, value_parser = clap::value_parser!(u32).range(1..))]
    max_time: u32,
    /// Give up on needing more memory than this
    #[arg(long, value_name = "MB", default_value_t = 3000, value_parser = clap::value_parser!(u32).range(1..))]
    max_memory: u32,
    /// Refuse a PDF whose attachments and pages unpack to more than this
    #[arg(long, value_name = "MB", default_value_t = 500, value_parser = clap::value_parser!(u32).range(1..))]
    max_unpacked: u32,
}

/// Ends the process if it passes a limit before this is dropped. Drop it before printing, since a
/// pager can keep the output waiting.
pub struct Watchdog {
    stop: Sender<()>,
    thread: Option<JoinHandle<()>>,
}

impl Limits {
    pub fn unpacked_bytes(self) -> u64 {
        u64::from(self.max_unpacked) * BYTES_PER_MB
    }

    /// Typst and the parsers cannot be asked to stop, so another thread watches the whole process.
    pub fn watch(self, pdf: &Path) -> Watchdog {
        if memory_stats::memory_stats().is_none() {
            static TOLD: Once = Once::new();
            TOLD.call_once(|| output::say(
                "This system does not tell how much memory is in use, so memory is not limited.",
            ));
        }
        let (stop, stopped) = mpsc::channel();
        let name = pdf.display().to_string();
        let started = Instant::now();
        let thread = thread::spawn(move || {
            while stopped.recv_timeout(WATCH_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                if worker::is_orphan() {
                    output::abandon(output::INTERRUPTED);
                }
                if let Some(problem) = self.exceeded(&name, started.elapsed()) {
                    output::say(problem.to_string().trim_end());
                    output::abandon(worker::exit_code(Exit::BadInput));
                }
            }
        });
        Watchdog {
            stop,
            thread: Some(thread),
        }
    }

    fn exceeded(self, name: &str, elapsed: Duration) -> Option<Problem> {
        let memory = memory_stats::memory_stats().map_or(0, |usage| usage.physical_mem as u64);
        let (limit, flag) = if memory > u64::from(self.max_memory) * BYTES_PER_MB {
            (
                format!("{} MB of memory", self.max_memory),
                "--max-memory MB",
            )
        } else if elapsed > Duration::from_secs(self.max_time.into()) {
            (format!("{} s", self.max_time), "--max-time SECONDS")
        } else {
            return None;
        };
        Some(Problem::new(
            format!("the work on `{name}` was stopped at the limit of {limit}"),
            format!(
                "if it is a very long report from someone you trust, raise the limit with `{flag}`"
            ),
        ))
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        // Either call fails only if the thread has ended already.
        let _ = self.stop.send(());
        if let Some(thread) = self.thread.take() {
            let _ = thread.join();
        }
    }
}

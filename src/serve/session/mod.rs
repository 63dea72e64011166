//! What is being served: the files as they are on disk, the unsaved edits, and the results of both.
//!
//! All of it is one `Snapshot`, which readers share and never wait for. A change is made on a copy and published
//! whole, so one that breaks off loses nothing.

mod changes;
mod checker;
mod disk;
mod downloads;
mod fault;
mod latest;
mod page_cache;
mod snapshot;
mod start;
mod state;
mod store;
mod views;

pub use downloads::Download;
pub use fault::{Fault, Reason, Refused};
pub use start::{serve_pdf, serve_workbook};
pub use store::Session;

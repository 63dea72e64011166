//! Runs `design` in the background, and brings the steel that it chose into the workbook.

mod chosen;
mod job;
mod state;

pub use crate::design::has_lists;
pub use job::DesignJob;
pub use state::DesignState;

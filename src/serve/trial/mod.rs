//! Runs a workbook again and again as it is edited, and tells how one wall stands and what moved.

mod checks;
mod moved;
#[cfg(test)]
mod tests;
mod trials;

pub use checks::{Check, checks};
pub use moved::{Moved, moved};
pub use trials::Trials;

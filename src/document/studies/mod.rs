//! The results of studies as the lines of a calculation: tables, plots and notes.

mod comparison;
mod lines;
mod listing;
mod overlay;
mod phrases;
mod settings;
mod sizing;
mod statistics;
mod sweep;
mod title;

pub use lines::study_lines;
pub use phrases::key_label;
pub use sizing::sought_word;
pub use statistics::sample_cause;
pub use title::{study_title, study_title_with_keys};

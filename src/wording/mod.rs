//! The engine's typed notes and faults as sentences.

mod coverage;
mod extremes;
mod faults;
mod missing;
mod notes;
mod obstacle;
mod options;
mod own;
mod printer;
mod sentence;
mod step_index;
mod tally;

pub use coverage::CoverageWriter;
pub use extremes::deciding_load_phrase;
pub use faults::{report_faults, run_problems};
pub use missing::{cause_clause, missing_clause};
pub use notes::{
    BACKWARDS_BACKBONE, described_note, note_prose, note_text, notes_by_load, refusal_text,
};
pub use obstacle::{conflict_text, obstacle_text};
pub use options::{option_phrase, value_phrase};
pub use own::{
    leg_aside, marked_name, marked_short_title, marked_title, own_method_cautions,
    own_method_cautions_by_title,
};
pub use printer::Printer;
pub use sentence::facts_prose;
pub use tally::{some_walls, wall_tally};

//! One run of a method, worked in full as the lines of a calculation.

mod exhibits;
mod extreme_step;
mod figure;
mod kernel_step;
mod let_step;
mod line;
mod notices;
mod plot;
mod sheet;
mod step_lines;
mod verdicts;
mod writer;

pub use line::{Line, Verdict, VerdictState, WorkedStep};
pub use notices::{Notice, NoticeKind, wall_notices};
pub use plot::{Extent, Plot, Series};
pub use sheet::Worksheet;
pub use step_lines::step_lines;
pub use verdicts::obstacle_verdict;
pub use writer::StepWriter;

//! The results of a whole workbook: its walls, their methods and studies, the scorecard and the warnings.

mod calls;
mod comments;
mod evaluate;
mod given_warnings;
mod givens;
mod idle_options;
#[cfg(test)]
mod leg_steel_tests;
#[cfg(test)]
mod leg_tests;
mod math_warnings;
mod plan;
mod references;
mod scorecard;
mod suites;
mod summary_rows;
mod tree;
mod unread_options;
mod waivers;

#[cfg(any(test, feature = "library-tools"))]
pub use calls::CallRunner;
pub use comments::{PlacedComment, comments_on};
pub use evaluate::{RunContext, evaluate, evaluate_with, read_and_evaluate, run_wall};
pub use givens::givens_used;
pub use scorecard::Scorecard;
pub use summary_rows::{SummaryRow, summary_rows};
pub use tree::{EntryResults, Evaluation, StaleGiven, WallResults};

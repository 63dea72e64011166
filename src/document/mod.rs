//! Results into a tree of blocks, inlines and mathematics. Nothing here knows a format, or any one method.

mod basis;
mod builder;
mod building;
mod combinations;
pub mod combined_load;
mod conversions;
mod core_bars;
mod core_inputs;
mod coverage;
mod defaults;
mod expectations;
pub mod figures;
mod grid;
mod inputs;
mod legs;
pub mod manual;
mod markdown;
mod method;
mod notations;
mod note_title;
mod outcomes;
mod page_warnings;
mod pdf_page;
mod pictures;
mod plan_figures;
mod plan_lengths;
mod preview;
mod printed_forms;
mod register;
mod repeats;
mod report;
mod rich_text;
mod schedule;
mod scope;
mod scorecard;
mod serials;
mod sheet;
mod shown_formulas;
mod step_trace;
mod steps;
pub mod studies;
mod suite;
mod summary;
#[cfg(test)]
mod symbols_tests;
#[cfg(test)]
mod tests;
mod tree;
mod typed_rows;
#[cfg(test)]
mod units_tests;
mod utilisation_map;
mod wall;
mod wall_design;
#[cfg(test)]
mod words_tests;
pub mod worksheet;

pub use basis::provenance;
pub use builder::ChapterBuilder;
pub use building::{SinglePlan, SinglePlans};
pub use conversions::typed_and_converted;
pub use coverage::coverage_statement;
pub use expectations::{ComparedValue, WallColumn, comparisons, comparisons_of};
pub use grid::{Grid, GridCell};
#[cfg(test)]
pub use markdown::parse_markdown;
pub use notations::Notations;
pub use note_title::NoteTitle;
pub use pdf_page::TYPST_LIBRARY;
pub use pictures::PictureFile;
pub use preview::{ChapterPlace, WallPreview};
pub use register::register_entries;
pub use report::{report, report_without_register, tally};
pub use rich_text::{Inline, NotePicture, RichText, TextStyle};
pub use schedule::{ScheduleRow, design_table, rating_cell};
pub use scope::ReportScope;
pub use sheet::{ListedCheck, ListedValue, listed_checks, listed_values, made_checks};
pub use step_trace::{StepSubject, StepTrace, TracedItem, TypedTable};
pub use steps::{PublishedValue, StepBlock, StepForm, SymbolCitation, VerdictBlock};
pub use studies::key_label;
pub use summary::{by_severity, caution_texts, governing_text, warnings};
pub use tree::{Audience, Block, Chapter, Document, FigureBlock, Logo, SheetPart, TableBlock};
pub use typed_rows::TypedRow;
pub use wall::{example, methods_of};

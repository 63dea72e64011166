//! The document into Typst source, and that into a PDF.

mod chapter_end;
mod chapters;
mod compile;
mod escape;
mod jinja;
mod markup;
mod math;
mod preview;
mod regions;
mod report;
mod rows;
mod seal;
mod sheet;
mod steps;
mod tables;
mod template;
#[cfg(test)]
mod tests;
mod variables;

pub use compile::TypstSource;
pub use preview::{PreviewPage, preview_pages};
pub use report::TypstReport;
pub use seal::{Attachment, Seal};
pub use template::Template;

//! The document into a PDF or a Word file, and results into JSON and files for other programs.

pub mod export;
mod fonts;
pub mod json;
mod layout;
pub mod lettering;
pub mod typst;
pub mod word;

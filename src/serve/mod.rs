//! The browser view of a workbook or a PDF.

mod http;

pub use http::Server;
mod explain;
mod pages;
mod place;

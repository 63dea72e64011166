//! The browser view of a workbook or a PDF.

mod building;
mod explain;
mod http;
mod pages;
mod place;
mod rating;
mod review;
mod session;
mod steel;
mod target;
mod threads;
mod trial;
mod url;

pub use http::Server;
pub use review::ReviewedPdf;
pub use session::{Session, serve_pdf, serve_workbook};

//! The browser view of a workbook or a PDF.

mod building;
mod http;
mod rating;
mod review;
mod steel;

pub use http::Server;
mod explain;
mod pages;
mod place;
mod trial;

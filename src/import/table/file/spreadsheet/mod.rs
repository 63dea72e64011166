//! XLSX and XLSM files.

mod book;
mod format;
mod merged;
mod package;
mod sheets;

pub use book::RECALCULATE;
pub use package::Package;
pub use sheets::Sheets;

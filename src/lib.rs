//! Step-by-step calculation reports for reinforced concrete walls.
//!
//! A [`Calculation`] goes from a YAML workbook to results to a PDF:
//!
//! ```
//! use wallbook::{Calculation, Status};
//!
//! let calculation = Calculation::open("workbooks/one-wall.yaml")?;
//! assert_eq!(calculation.status(), Status::Pass);
//!
//! let results: serde_json::Value = serde_json::from_str(&calculation.json())?;
//! assert_eq!(results["walls"][0]["id"], "W1");
//!
//! let pdf = calculation.pdf()?;
//! assert!(pdf.starts_with(b"%PDF"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![cfg_attr(
    without_typst,
    allow(
        dead_code,
        unused_imports,
        reason = "the parts that use them are left out"
    )
)]

mod formula;
mod import;
mod mechanics;
mod model;
mod quantity;
mod source;

// Benchmarks and fuzz targets need only the parts above, and are built with `--cfg without_typst`.
#[cfg(not(without_typst))]
mod audit;
#[cfg(not(without_typst))]
mod calculation;
#[cfg(not(without_typst))]
mod cli;
#[cfg(not(without_typst))]
mod design;
#[cfg(not(without_typst))]
mod document;
#[cfg(not(without_typst))]
mod edit;
#[cfg(not(without_typst))]
mod engine;
#[cfg(any(test, feature = "library-tools"))]
#[cfg(not(without_typst))]
mod library_checks;
#[cfg(not(without_typst))]
mod methods;
#[cfg(not(without_typst))]
mod render;
#[cfg(not(without_typst))]
mod results;
#[cfg(not(without_typst))]
mod schema;
#[cfg(not(without_typst))]
mod serve;
#[cfg(not(without_typst))]
mod studies;
#[cfg(not(without_typst))]
mod wording;

#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;

#[cfg(not(without_typst))]
pub use calculation::Calculation;
#[cfg(not(without_typst))]
#[doc(hidden)]
pub use cli::main;
#[cfg(not(without_typst))]
pub use engine::Status;
pub use source::Error;

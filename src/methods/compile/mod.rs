//! A method's YAML into checked steps. Nothing is evaluated here, so a dimension error is found
//! before any wall is.

mod amendments;
mod bindings;
mod checks;
mod compiler;
mod extremes;
mod figures;
mod frame;
mod head;
mod interface;
mod kernel_calls;
mod keys;
mod lets;
mod notation;
mod options;
mod released;
mod steps;
mod suites;
mod tables;
mod uses;
mod visible;
mod whole;

pub(super) use visible::VisibleSymbols;
pub(super) use whole::{compile_method, compile_suite, derive_wall_symbols};

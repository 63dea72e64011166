//! Makes a YAML file say something else, with the least change to its text.
//!
//! The caller changes a `Tree` of plain values. `patch` compares that with the file's `layout`.

mod layout;
mod patch;
mod print;
mod tree;

pub use patch::rewrite;
pub use tree::Tree;

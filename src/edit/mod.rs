//! A wall's inputs as the fields of a form, and changes to them as new bytes for its files.
//!
//! An edit is a value, with no place: `destination` finds that anew from the files as they are saved.
//! `apply` gives the bytes, which a trial reads and `save` writes. `confirm` compares what they are
//! read as with what was meant.

mod apply;
mod call_up;
mod cell;
mod confirm;
mod description;
mod destination;
mod disk;
mod edits;
mod entry;
mod fault;
mod field_id;
mod form;
mod options;
mod save;
mod source_text;
mod table_list;
#[cfg(test)]
mod tests;
mod usable;
mod values;
mod yaml;

pub use disk::{SaveError, write};
pub use edits::{Edit, Edits, Keep};
pub use fault::{EditFault, FieldOfWall};
pub use form::{FieldGroup, form};
pub use table_list::with_wall_table;

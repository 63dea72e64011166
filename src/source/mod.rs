//! Input files, places in them, and the problems found there.

mod decode;
mod files;
mod formula_guard;
mod hex;
mod hints;
mod located;
mod memo;
mod origin;
mod portable;
mod problem;
#[cfg(not(without_typst))]
pub mod saves;
mod warning;
pub mod yaml;

pub use decode::{CodePage, decode, encoding_of};
pub use files::{Contents, FileName, Files};
pub use formula_guard::{guarded, unguarded};
pub use hex::hex;
pub use hints::{in_words, is_near_miss, listed, suggest};
pub use located::Located;
pub use memo::Memo;
pub use origin::{Origin, Sheet, TextFile, column_letters};
pub use portable::{is_device, portable_names};
pub use problem::{Error, Problem, Problems, unread_doubt};
pub use warning::{Warning, WarningKind};

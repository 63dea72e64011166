//! Adds a table to the workbook's `wall_tables`.

use super::yaml::{self, Tree};
use crate::source::yaml::parse;
use crate::source::{FileName, Files, Problem};

/// The workbook's bytes with this table listed last.
pub fn with_wall_table(
    files: &Files,
    workbook: &FileName,
    table: &FileName,
) -> Result<Vec<u8>, Problem> {
    let root = parse(&files.text(workbook)?)?;
    let mut wanted = Tree::of(&root);
    let tables = wanted.get_or_add("wall_tables", || Tree::list(Vec::new()));
    tables.push(Tree::scalar(table.as_str()));
    yaml::rewrite(workbook, &files.bytes(workbook)?, &root, &wanted)
}

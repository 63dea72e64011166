//! Finds the name that the table of steel is to have, where no command line gives one.

use std::collections::HashSet;
use std::sync::Arc;

use super::table::REMARK_HEADER;
use crate::import::{SteelTable, read_with};
use crate::source::yaml::{self, Node};
use crate::source::{Contents, FileName, Files, Problems, unguarded};

/// The place of a value in a table of steel.
#[derive(PartialEq, Eq, Hash)]
struct FilledCell {
    wall: String,
    /// The header, without its unit.
    key: String,
}

/// Whether the workbook states a `design`. It need not be free of faults.
pub fn has_lists(files: &Files, workbook: &FileName) -> bool {
    let Some(root) = root_of(files, workbook) else {
        return false;
    };
    let walls = root.peek("walls").map_or(&[][..], Node::items);
    let mut places = [&root]
        .into_iter()
        .chain(root.peek("defaults"))
        .chain(walls);
    places.any(|place| place.peek("design").is_some_and(Node::is_map))
}

/// The last of `wall_tables` that is yet to be written or holds only chosen steel, or else a name that is free.
pub fn table_name(files: &Files, workbook: &FileName) -> FileName {
    // What is looked at here is no input of the workbook.
    let files = files.with_changes(&Contents::new());
    for table in listed_csv_files(&files, workbook).into_iter().rev() {
        if files.bytes(&table).is_err() || holds_only_choices(&files, workbook, &table) {
            return table;
        }
    }
    let mut name = FileName::recorded("steel.csv");
    let mut count = 1;
    while files.bytes(&name).is_ok() {
        count += 1;
        name = FileName::recorded(&format!("steel-{count}.csv"));
    }
    name
}

fn root_of(files: &Files, workbook: &FileName) -> Option<Node> {
    yaml::parse(&files.text(workbook).ok()?).ok()
}

fn listed_csv_files(files: &Files, workbook: &FileName) -> Vec<FileName> {
    let Some(root) = root_of(files, workbook) else {
        return Vec::new();
    };
    let mut names = Vec::new();
    for table in root.peek("wall_tables").map_or(&[][..], Node::items) {
        let typed = table.peek("file").unwrap_or(table).scalar();
        names.extend(typed.and_then(|typed| FileName::new(typed).ok()));
    }
    names.retain(|name| name.extension() == "csv");
    names
}

/// Whether each of a table's values is one that the lists would choose, so that nothing is lost with it.
fn holds_only_choices(files: &Arc<Files>, workbook: &FileName, table: &FileName) -> bool {
    let Some(cells) = cells_of_file(files, table) else {
        return false;
    };
    let open = SteelTable::Open(table);
    let Some(workbook) = read_with(files, workbook, open, &mut Problems::default()) else {
        return false;
    };
    let mut chosen = HashSet::new();
    for design in &workbook.designs {
        for own in &design.layouts.lists {
            chosen.insert((design.id.as_str(), own.list.key.path.as_str()));
        }
    }
    let mut values = cells.iter().filter(|cell| cell.key != REMARK_HEADER);
    values.all(|cell| chosen.contains(&(cell.wall.as_str(), cell.key.as_str())))
}

/// Whether the file of this name can be made to say what `text` does by changing its values alone.
pub fn has_same_cells(files: &Files, table: &FileName, text: &str) -> bool {
    cells_of_file(files, table).is_some_and(|cells| Some(cells) == filled_cells(text))
}

fn cells_of_file(files: &Files, table: &FileName) -> Option<HashSet<FilledCell>> {
    filled_cells(&files.text(table).ok()?.text)
}

/// `None` unless the table is laid out as `design` writes it.
fn filled_cells(text: &str) -> Option<HashSet<FilledCell>> {
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let headers = reader.headers().ok()?.clone();
    if headers.get(0) != Some("id") {
        return None;
    }
    let mut cells = HashSet::new();
    for row in reader.records() {
        let row = row.ok()?;
        for (header, cell) in headers.iter().zip(&row).skip(1) {
            if !cell.is_empty() {
                let key = header.split_once(" [").map_or(header, |(path, _)| path);
                cells.insert(FilledCell {
                    wall: unguarded(&row[0]).to_string(),
                    key: key.into(),
                });
            }
        }
    }
    Some(cells)
}

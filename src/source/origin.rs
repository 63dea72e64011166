//! Where a value came from: a stretch of a text file or a cell of a table.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

/// Whose a text file is. Its name cannot tell, since a user may call a file anything.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Owner {
    User,
    Program,
}

/// A decoded text file.
#[derive(Debug)]
pub struct TextFile {
    pub name: String,
    pub text: String,
    owner: Owner,
    line_starts: Vec<usize>,
}

impl TextFile {
    pub fn new(name: impl Into<String>, text: String) -> Arc<Self> {
        Self::owned_by(Owner::User, name.into(), text)
    }

    /// A file of the method library.
    pub fn built_in(path: &str, text: String) -> Arc<Self> {
        Self::owned_by(Owner::Program, format!("built-in {path}"), text)
    }

    /// The same file with other text.
    pub fn with_text(&self, text: String) -> Arc<Self> {
        Self::owned_by(self.owner, self.name.clone(), text)
    }

    fn owned_by(owner: Owner, name: String, text: String) -> Arc<Self> {
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        let line_starts = std::iter::once(0).chain(breaks).collect();
        Arc::new(Self {
            name,
            text,
            owner,
            line_starts,
        })
    }

    pub fn origin(self: &Arc<Self>, range: Range<usize>) -> Origin {
        Origin::Text {
            file: self.clone(),
            range,
        }
    }

    /// The line, counted from one, that holds a byte offset.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|&start| start <= offset)
    }

    /// The text of a line counted from one, without its line break.
    pub fn line_range(&self, line: usize) -> Range<usize> {
        let end_of_file = self.text.len();
        let start = self
            .line_starts
            .get(line.saturating_sub(1))
            .map_or(end_of_file, |at| *at);
        let end = self
            .line_starts
            .get(line)
            .map_or(end_of_file, |next| next - 1);
        start..end
    }
}

/// A CSV file, or one sheet of a spreadsheet.
#[derive(Debug)]
pub struct Sheet {
    pub file: String,
    pub name: Option<String>,
}

impl fmt::Display for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.name {
            Some(name) => write!(f, "{}, sheet {name}", self.file),
            None => f.write_str(&self.file),
        }
    }
}

/// Where a value was written.
#[derive(Debug, Clone)]
pub enum Origin {
    Text {
        file: Arc<TextFile>,
        range: Range<usize>,
    },
    /// Row and column count from zero. No column means the whole row.
    Cell {
        sheet: Arc<Sheet>,
        row: u32,
        column: Option<u32>,
    },
}

/// Identifies a place, and orders places as they are read.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ReadingOrder<'a> {
    pub file: &'a str,
    pub byte_or_row: usize,
    column: usize,
}

impl Origin {
    /// The place of `part` of a scalar whose value is `text`, if the file spells it the same way.
    pub fn within(&self, text: &str, part: Range<usize>) -> Self {
        match self {
            Self::Text { file, range } if file.text.get(range.clone()) == Some(text) => {
                file.origin(range.start + part.start..range.start + part.end)
            }
            _ => self.clone(),
        }
    }

    /// The first place from here on that has `part`. A text of many lines has only its key's place.
    pub fn of_part(&self, part: &str) -> Self {
        if let Self::Text { file, range } = self
            && let Some(at) = file.text.get(range.start..).and_then(|all| all.find(part))
        {
            return file.origin(range.start + at..range.start + at + part.len());
        }
        self.clone()
    }

    /// Whether it is in the method library, as the default of a built-in method's option is.
    pub fn is_built_in(&self) -> bool {
        matches!(self, Self::Text { file, .. } if file.owner == Owner::Program)
    }

    pub fn file_name(&self) -> &str {
        match self {
            Self::Text { file, .. } => &file.name,
            Self::Cell { sheet, .. } => &sheet.file,
        }
    }

    /// The place without its file: `line 12`, `cell C7`.
    pub fn place(&self) -> String {
        match self {
            Self::Text { file, range } => format!("line {}", file.line_of(range.start)),
            Self::Cell {
                row,
                column: Some(column),
                ..
            } => {
                format!("cell {}{}", column_letters(*column), row + 1)
            }
            Self::Cell { row, .. } => format!("row {}", row + 1),
        }
    }

    pub fn is_cell(&self) -> bool {
        matches!(self, Self::Cell { .. })
    }

    pub fn position(&self) -> ReadingOrder<'_> {
        let file = self.file_name();
        match self {
            Self::Text { range, .. } => ReadingOrder {
                file,
                byte_or_row: range.start,
                column: 0,
            },
            Self::Cell { row, column, .. } => ReadingOrder {
                file,
                byte_or_row: *row as usize,
                column: column.unwrap_or(0) as usize,
            },
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text { file, range } => write!(f, "{}:{}", file.name, file.line_of(range.start)),
            Self::Cell {
                sheet,
                row,
                column: Some(column),
            } => {
                write!(
                    f,
                    "{sheet}, row {}, cell {}{}",
                    row + 1,
                    column_letters(*column),
                    row + 1
                )
            }
            Self::Cell { sheet, row, .. } => write!(f, "{sheet}, row {}", row + 1),
        }
    }
}

/// The letters with which a spreadsheet heads a column that is counted from zero.
pub fn column_letters(column: u32) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 {
        last.to_string()
    } else {
        format!("{}{last}", column_letters(column / 26 - 1))
    }
}

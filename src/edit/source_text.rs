//! Changes parts of a text file, and leaves every other byte as it is.

use std::ops::Range;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use crate::source::{CodePage, decode, encoding_of};

/// What `decode` takes for one line break, the longest first.
const LINE_BREAKS: [&str; 5] = ["\r\r\r\n", "\r\r\n", "\r\n", "\r", "\n"];

/// New text for a stretch of the old.
#[derive(Debug)]
pub struct Splice {
    pub range: Range<usize>,
    pub text: String,
}

/// A text file, both as it is read and as it is stored.
pub struct SourceText<'b> {
    /// As its reader sees it. Splices are placed in this.
    pub text: String,
    /// With its own line breaks and spaces.
    stored: String,
    mark: &'b [u8],
    encoding: &'static Encoding,
    code_page: CodePage,
}

impl<'b> SourceText<'b> {
    /// The error is the cause, in words.
    pub fn open(bytes: &'b [u8], code_page: CodePage) -> Result<Self, String> {
        let (encoding, body) = encoding_of(bytes, code_page)?;
        let source = Self {
            text: decode(bytes, code_page)?,
            stored: encoding.decode_without_bom_handling(body).0.into_owned(),
            mark: &bytes[..bytes.len() - body.len()],
            encoding,
            code_page,
        };
        if source.encode(&source.stored)? != bytes {
            let name = encoding.name();
            return Err(format!(
                "its {name} text would not be written back as it is"
            ));
        }
        Ok(source)
    }

    /// As YAML is read.
    pub fn with_plain_spaces(mut self) -> Self {
        self.text = self.text.replace(['\u{a0}', '\u{202f}'], " ");
        self
    }

    /// The file's new bytes. Splices at one place keep their order.
    pub fn spliced(&self, mut splices: Vec<Splice>) -> Result<Vec<u8>, String> {
        splices.sort_by_key(|splice| (splice.range.start, splice.range.end));
        let first_break = self.stored.find(['\r', '\n']);
        let line_break = first_break.and_then(|at| line_break_at(&self.stored[at..]));
        let mut cursor = Cursor {
            read: 0,
            stored: self.stored.len() - self.stored.trim_start_matches('\u{feff}').len(),
        };
        let mut changed = String::with_capacity(self.stored.len());
        let mut copied = 0;
        for Splice { range, text } in splices {
            if range.start < cursor.read {
                return Err("two of the changes are to the same text".into());
            }
            self.advance(&mut cursor, range.start);
            changed += &self.stored[copied..cursor.stored];
            changed += &text.replace('\n', line_break.unwrap_or("\n"));
            self.advance(&mut cursor, range.end);
            copied = cursor.stored;
        }
        changed += &self.stored[copied..];
        let bytes = self.encode(&changed)?;
        // With no mark, the encoding is told from the text itself.
        let (encoding, body) = encoding_of(&bytes, self.code_page)?;
        if encoding.decode_without_bom_handling(body).0 != changed {
            return Err("the new text would be read in another encoding".into());
        }
        Ok(bytes)
    }

    fn advance(&self, cursor: &mut Cursor, to: usize) {
        for _ in self.text[cursor.read..to].chars() {
            let rest = &self.stored[cursor.stored..];
            cursor.stored += match rest.chars().next() {
                Some('\r') => line_break_at(rest).map_or(1, str::len),
                other => other.map_or(0, char::len_utf8),
            };
        }
        cursor.read = to;
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>, String> {
        let mut bytes = self.mark.to_vec();
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else {
            let (encoded, _, has_gaps) = self.encoding.encode(text);
            if has_gaps {
                let name = self.encoding.name();
                return Err(format!(
                    "its code page, {name}, lacks a letter of the new text"
                ));
            }
            bytes.extend_from_slice(&encoded);
        }
        Ok(bytes)
    }
}

/// One place, in the text as it is read and as it is stored.
struct Cursor {
    read: usize,
    stored: usize,
}

fn line_break_at(text: &str) -> Option<&'static str> {
    LINE_BREAKS.into_iter().find(|own| text.starts_with(own))
}

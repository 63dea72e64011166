//! Where something is written, as the page shows it.

use std::ops::Range;

use serde::Serialize;

use crate::source::{Origin, TextFile};

/// How many lines are shown on each side of the one in question.
const NEIGHBOURS: usize = 2;
/// In bytes. A file on one line may be as long as it likes, so only this much is shown before and after a mark.
const MAX_CONTEXT: usize = 300;

/// A line of a text file with its neighbours, or a cell of a table.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Place {
    pub label: String,
    /// Empty for a cell.
    pub lines: Vec<SourceLine>,
}

/// One line of a text file.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct SourceLine {
    pub number: usize,
    pub text: String,
    /// The stretch in question, in UTF-16 units.
    pub mark: Option<[usize; 2]>,
}

impl Place {
    pub fn of(origin: &Origin) -> Self {
        let mut lines = Vec::new();
        if let Origin::Text { file, range } = origin {
            let marked = file.line_of(range.start);
            let last = file.line_of(file.text.trim_end().len()).max(marked);
            for number in marked.saturating_sub(NEIGHBOURS).max(1)..=last.min(marked + NEIGHBOURS) {
                let mark = (number == marked).then_some(range);
                lines.push(SourceLine::of(file, number, mark));
            }
        }
        Self {
            label: origin.to_string(),
            lines,
        }
    }
}

impl SourceLine {
    /// `mark` counts the bytes of the whole file, and is cut at the end of the line.
    fn of(file: &TextFile, number: usize, mark: Option<&Range<usize>>) -> Self {
        let range = file.line_range(number);
        let line = file.text[range.clone()].trim_end_matches('\r');
        let within = |offset: usize| line.floor_char_boundary(offset.saturating_sub(range.start));
        let (start, end) = match mark {
            Some(mark) => (
                within(mark.start),
                within(mark.end.clamp(mark.start, mark.start + MAX_CONTEXT)),
            ),
            None => (0, 0),
        };
        let from = line.floor_char_boundary(start.saturating_sub(MAX_CONTEXT));
        let to = line.floor_char_boundary(end + MAX_CONTEXT);

        let mut text = String::from(if from > 0 { "…" } else { "" });
        text += &line[from..start];
        let mark_start = text.encode_utf16().count();
        text += &line[start..end];
        let mark_end = text.encode_utf16().count();
        text += &line[end..to];
        if to < line.len() {
            text.push('…');
        }
        Self {
            number,
            text,
            mark: mark.map(|_| [mark_start, mark_end]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn place_of(text: &str, part: &str) -> Place {
        let at = text.find(part).unwrap();
        Place::of(&TextFile::new("walls.yaml", text.into()).origin(at..at + part.len()))
    }

    fn marked(line: &SourceLine) -> String {
        let [start, end] = line.mark.unwrap();
        let units: Vec<u16> = line.text.encode_utf16().collect();
        String::from_utf16(&units[start..end]).unwrap()
    }

    #[test]
    fn a_line_comes_with_its_neighbours() {
        let place = place_of("a\r\nb\r\nc\r\n𝛼é: 300 mm\r\ne\r\n", "300 mm");
        assert_eq!(place.label, "walls.yaml:4");
        let texts: Vec<_> = place.lines.iter().map(|line| &*line.text).collect();
        assert_eq!(texts, ["b", "c", "𝛼é: 300 mm", "e"]);
        assert_eq!(marked(&place.lines[2]), "300 mm");
        assert_eq!(place.lines[1].mark, None);
    }

    #[test]
    fn a_mark_ends_with_its_first_line() {
        let place = place_of("a: [1,\n 2]\n", "[1,\n 2]");
        assert_eq!(marked(&place.lines[0]), "[1,");
    }

    #[test]
    fn a_very_long_line_is_cut_around_its_mark() {
        let filler = "é".repeat(5000);
        let place = place_of(&format!("{filler}300 mm{filler}"), "300 mm");
        assert_eq!(marked(&place.lines[0]), "300 mm");
        assert!(place.lines[0].text.len() < 3 * MAX_CONTEXT);
    }
}

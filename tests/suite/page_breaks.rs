//! Where pages break: not after a table's first row or before its last, not under a heading, and not so as to
//! leave a page nearly empty.

use std::path::Path;

use crate::pdf;
use crate::support::Folder;

/// The running head and the footer stand outside these distances from the top and the bottom, in points.
const HEAD: f64 = 62.0;
const FOOT: f64 = 46.0;
/// A title block, which has the sheet's number, is this tall at most.
const TITLE_BLOCK: f64 = 45.0;
/// A page that holds less than this is nearly empty.
const LEAST_FILLED: f64 = 100.0;
/// Two rows and a line of units, or three rows.
const FEWEST_TABLE_LINES: usize = 3;
/// The height of a word's box, over the size of its type.
const BOX_OVER_SIZE: f64 = 1.14;
const TABLE_TYPE: f64 = 8.5;
const SMALLEST_HEADING_TYPE: f64 = 10.4;

/// The words that share a baseline.
struct TextLine {
    text: String,
    top: f64,
    bottom: f64,
}

impl TextLine {
    fn type_size(&self) -> f64 {
        (self.bottom - self.top) / BOX_OVER_SIZE
    }

    fn is_of_table(&self) -> bool {
        (self.type_size() - TABLE_TYPE).abs() < 0.1
    }

    fn is_heading_or_caption(&self) -> bool {
        let words: Vec<_> = self.text.split(' ').collect();
        let is_number = |word: &str| word.contains(|c: char| c.is_ascii_digit());
        let is_heading =
            self.type_size() > SMALLEST_HEADING_TYPE && words.len() > 1 && is_number(words[0]);
        let is_caption =
            words.len() > 2 && words[0] == "Table" && is_number(words[1]) && self.type_size() > 8.9;
        is_heading || is_caption
    }
}

/// The lines of each page from the top down, without its head and footer.
fn bodies(pdf: &Path) -> Vec<Vec<TextLine>> {
    let mut pages = Vec::new();
    for page in pdf::read(pdf) {
        let mut lines: Vec<TextLine> = Vec::new();
        for pdf::Word {
            text, top, bottom, ..
        } in page.words
        {
            if top >= page.height - FOOT {
                continue;
            }
            let is_level =
                |line: &&mut TextLine| (line.top - top).abs() + (line.bottom - bottom).abs() < 0.2;
            match lines.iter_mut().find(is_level) {
                Some(line) => line.text += &format!(" {text}"),
                None => lines.push(TextLine { text, top, bottom }),
            }
        }
        lines.sort_by(|a, b| a.top.total_cmp(&b.top));
        let title_block = lines.first().filter(|line| line.text.contains("PROJECT"));
        let head = title_block.map_or(HEAD, |line| line.top + TITLE_BLOCK);
        lines.retain(|line| line.top > head);
        pages.push(lines);
    }
    pages
}

/// How many lines of a table stand under its header on each side of a page break, if one breaks there.
fn broken_table(before: &[TextLine], after: &[TextLine]) -> Option<[usize; 2]> {
    // An appendix sets a step's reference in the same type, in square brackets.
    let repeated = after
        .first()
        .filter(|line| line.is_of_table() && !line.text.starts_with('['))?;
    let header = before.iter().rposition(|line| line.text == repeated.text)?;
    let count = |lines: &[TextLine]| lines.iter().filter(|line| line.is_of_table()).count();
    Some([count(&before[header + 1..]), count(&after[1..])])
}

/// Each bad break in a report, with its page.
pub fn faults(pdf: &Path) -> Vec<String> {
    let pages = bodies(pdf);
    let mut faults = Vec::new();
    for (index, lines) in pages.iter().enumerate() {
        let page = index + 1;
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else {
            faults.push(format!("page {page} is empty"));
            continue;
        };
        if last.bottom - first.top < LEAST_FILLED {
            faults.push(format!("page {page} is nearly empty"));
        }
        if last.is_heading_or_caption() {
            faults.push(format!("page {page} ends with `{}`", last.text));
        }
        if let Some(next) = pages.get(page)
            && let Some(counts) = broken_table(lines, next)
            && counts.iter().any(|count| *count < FEWEST_TABLE_LINES)
        {
            faults.push(format!(
                "a table breaks after page {page}, into {counts:?} lines"
            ));
        }
    }
    faults
}

/// Walls whose chapters each have one line more before a long table, and end with some short steps.
fn walls_of_every_length() -> String {
    let too_wide_to_fold = "with a name that takes up well over half of the width of the page";
    let rows: Vec<_> = (1..=24)
        .map(|row| format!("[Item {row} {too_wide_to_fold}, {row} mm]"))
        .collect();
    let mut workbook = String::from("wallbook: 1\nmethods:\n");
    let mut walls = String::from("walls:\n");
    for count in 0..50 {
        let filler = "Words.\\n\\n".repeat(count + 1);
        workbook += &format!(
            "  - id: m{count}\n    steps:\n      - text: \"{filler}\"\n      \
             - {{table: Long, columns: [Name, Size], rows: [{}]}}\n",
            rows.join(", ")
        );
        for step in 0..count % 3 * 6 {
            workbook += &format!("      - {{let: k{step}, is: {step} * l_w}}\n");
        }
        walls +=
            &format!("  - {{id: W{count}, length: 4 m, thickness: 300 mm, run: [m{count}]}}\n");
    }
    workbook + &walls
}

#[test]
fn no_length_of_chapter_gives_a_bad_break() {
    let folder = Folder::with("a.yaml", walls_of_every_length());
    folder.run(&["build", "a.yaml"]).exits(0);
    let report = folder.path("output/a.pdf");
    assert_eq!(faults(&report), [""; 0]);
    let pages = bodies(&report);
    let broken = pages
        .windows(2)
        .filter_map(|pair| broken_table(&pair[0], &pair[1]));
    assert!(broken.count() >= 3);
}

#[test]
fn the_scan_finds_each_kind_of_bad_break() {
    let template = "#set text(font: \"Libertinus Serif\", 10pt)\n#set page(margin: 30mm)\n\
        Top #v(400pt)\n= 1 Stranded\n#pagebreak()\nTop #v(620pt)\n\
        #text(8.5pt, table(columns: 2, rows: 14pt, table.header[Name][Size], ..range(30).map(str)))\n\
        #pagebreak()\nAlone\n";
    let folder = Folder::with(
        "a.yaml",
        "wallbook: 1\ntemplate: t.typ\nwalls: [{id: W, length: 4 m, thickness: 300 mm}]\n",
    );
    folder.write("t.typ", template);
    folder.run(&["build", "a.yaml"]).exits(0);
    assert_eq!(
        faults(&folder.path("output/a.pdf")),
        [
            "page 1 ends with `1 Stranded`",
            "a table breaks after page 2, into [1, 14] lines",
            "page 4 is nearly empty"
        ]
    );
}

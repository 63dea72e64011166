//! Reads a PDF as its reader sees it.

mod copy;
mod glyphs;
mod layout;

use std::path::Path;

pub use copy::PdfCopy;
pub use layout::{Page, Word, read};

const MARGIN: f64 = 20.0 * 72.0 / 25.4;
/// Punctuation may hang into a margin, and a glyph's box is wider than its ink.
const OVERHANG: f64 = 4.0;

/// Results are set in Unicode's mathematical bold.
fn unstyled(letter: char) -> char {
    let ranges = [('𝐀', 'A'..='Z'), ('𝐚', 'a'..='z'), ('𝟎', '0'..='9')];
    let plain = |(first, mut plain): (char, std::ops::RangeInclusive<char>)| {
        plain.nth((letter as usize).checked_sub(first as usize)?)
    };
    ranges.into_iter().find_map(plain).unwrap_or(letter)
}

pub fn single_spaced(text: &str) -> String {
    let text = text.replace('\u{200b}', "");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Each page's text, with single spaces.
pub fn pages(pdf: &Path) -> Vec<String> {
    let plain = |page: &Page| single_spaced(&page.text).chars().map(unstyled).collect();
    read(pdf).iter().map(plain).collect()
}

pub fn text(pdf: &Path) -> String {
    pages(pdf).join(" ")
}

/// The words that stand in a side margin or below the footer, each with its page.
pub fn strays(pdf: &Path) -> Vec<String> {
    let mut strays = Vec::new();
    for (number, page) in (1..).zip(read(pdf)) {
        for word in &page.words {
            if word.left < MARGIN - OVERHANG
                || word.right > page.width - MARGIN + OVERHANG
                || word.top > page.height - MARGIN / 2.0
            {
                strays.push(format!("page {number}: {}", word.text));
            }
        }
    }
    strays
}

/// The words of a page that cover a fifth of one another or more. Mathematics is stacked, and left out.
pub fn overlaps(pdf: &Path) -> Vec<String> {
    let mut found = Vec::new();
    for (number, page) in (1..).zip(read(pdf)) {
        let mut earlier: Vec<&Word> = Vec::new();
        for word in page.words.iter().filter(|word| word.text.is_ascii()) {
            for other in &earlier {
                let across = word.right.min(other.right) - word.left.max(other.left);
                let down = word.bottom.min(other.bottom) - word.top.max(other.top);
                if across > 0.5 && down > (word.bottom - word.top) / 5.0 {
                    found.push(format!("page {number}: {}", word.text));
                }
            }
            earlier.push(word);
        }
    }
    found
}

/// The other tests expect no strays and no overlaps, so this one shows that both can be found.
#[test]
fn words_are_read_in_their_places_and_misplaced_ones_are_found() {
    let workbook =
        "wallbook: 1\ntemplate: mine.typ\nwalls: [{id: W, length: 4 m, thickness: 200 mm}]";
    let folder = crate::support::Folder::with("w.yaml", workbook);
    folder.write(
        "mine.typ",
        "#set page(margin: 0pt)
#set text(size: 10pt, top-edge: \"baseline\")
#place(dx: 300pt, dy: 200pt)[last]
#place(dx: 100pt, dy: 200pt)[then the]
#place(dx: 100pt, dy: 100pt)[Office first]
#pagebreak()
#place(dx: 10pt, dy: 100pt)[astray]
#place(dx: 100pt, dy: 300pt)[under]
#place(dx: 105pt, dy: 302pt)[over]
#place(dx: 550pt, dy: 400pt, rotate(-90deg)[turned])",
    );
    folder.run(&["build", "w.yaml", "--out", "."]).exits(0);
    let pdf = folder.path("w.pdf");
    let first = read(&pdf).remove(0);
    assert_eq!(first.text, "Office first\nthen the last\n");
    // Libertinus Serif rises 0.894 of its size above the baseline, and falls 0.246 below.
    let word = &first.words[0];
    for (edge, expected) in [
        (word.left, 300.0),
        (word.top, 191.06),
        (word.bottom, 202.46),
    ] {
        assert!((edge - expected).abs() < 0.01, "{edge} for {expected}");
    }
    assert_eq!(strays(&pdf), ["page 2: astray", "page 2: turned"]);
    assert_eq!(overlaps(&pdf), ["page 2: over"]);
}

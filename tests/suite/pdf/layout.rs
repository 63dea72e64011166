//! Gathers a page's glyphs into words, and its words into lines, by where they stand.

use std::path::Path;

use hayro::vello_cpu::kurbo::{Rect, Vec2};
use lopdf::Document;

use super::glyphs::{GlyphReader, Run};

// These are fractions of the type's size.
/// A wider gap parts two words.
const SPACE: f64 = 0.1;
/// A wider gap parts two phrases, such as the cells of a table.
const GUTTER: f64 = 1.5;
/// A subscript or a superscript stands nearer than this to the baseline of its line.
const SCRIPT: f64 = 0.5;
/// Kerning moves a letter back by less.
const KERNING: f64 = 0.2;

pub struct Page {
    pub width: f64,
    pub height: f64,
    /// As they are drawn.
    pub words: Vec<Word>,
    /// From the top down, each line running across all columns.
    pub text: String,
}

/// Its edges are in points from the page's top left corner, and take in the font's ascent and descent.
pub struct Word {
    pub text: String,
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

pub fn read(pdf: &Path) -> Vec<Page> {
    let document = Document::load(pdf).unwrap_or_else(|error| panic!("{pdf:?}: {error}"));
    let mut reader = GlyphReader::new(&document);
    let mut pages = Vec::new();
    for id in document.page_iter() {
        let ([width, height], glyphs) = reader.page(id);
        let words = words_of(glyphs);
        pages.push(Page {
            width,
            height,
            words: words.iter().map(boxed).collect(),
            text: text_of(&words),
        });
    }
    pages
}

/// How far `next` starts beyond the end of `run`, and how far above, over the size of `run`'s type.
fn offset(run: &Run, next: &Run) -> (f64, f64) {
    let (between, onward) = (next.start - run.end, Vec2::new(-run.up.y, run.up.x));
    let scale = run.up.length_squared();
    (between.dot(onward) / scale, between.dot(run.up) / scale)
}

fn continues(word: &Run, glyph: &Run) -> bool {
    let (gap, rise) = offset(word, glyph);
    (-KERNING..SPACE).contains(&gap) && rise.abs() < 0.01 && (word.up - glyph.up).length() < 0.01
}

fn words_of(glyphs: Vec<Run>) -> Vec<Run> {
    let mut words: Vec<Run> = Vec::new();
    for glyph in glyphs {
        // A space leaves its gap, and a word joiner may come with it.
        let is_blank = |letter: char| letter.is_whitespace() || letter == '\u{2060}';
        if glyph.text.chars().all(is_blank) {
            continue;
        }
        match words.last_mut() {
            Some(word) if continues(word, &glyph) => {
                word.text += &glyph.text;
                word.end = glyph.end;
            }
            _ => words.push(glyph),
        }
    }
    words
}

fn boxed(word: &Run) -> Word {
    let edges = Rect::from_points(
        word.start + word.up * word.descent,
        word.end + word.up * word.ascent,
    );
    Word {
        text: word.text.clone(),
        left: edges.x0,
        top: edges.y0,
        right: edges.x1,
        bottom: edges.y1,
    }
}

/// Words that follow one another closely, with their subscripts. Each has its first word's baseline.
fn phrases_of(words: &[Run]) -> Vec<Run> {
    let mut phrases: Vec<Run> = Vec::new();
    for word in words {
        if let Some(phrase) = phrases.last_mut()
            && let (gap, rise) = offset(phrase, word)
            && gap.abs() < GUTTER
            && rise.abs() < SCRIPT
        {
            if gap > SPACE {
                phrase.text.push(' ');
            }
            phrase.text += &word.text;
            phrase.end = word.end - phrase.up * rise;
        } else {
            phrases.push(word.clone());
        }
    }
    phrases
}

fn text_of(words: &[Run]) -> String {
    let mut phrases = phrases_of(words);
    phrases.sort_by(|a, b| a.start.y.total_cmp(&b.start.y));
    let mut text = String::new();
    let mut rest = &mut phrases[..];
    while let Some(first) = rest.first() {
        let lowest = first.start.y + SCRIPT * first.up.length();
        let count = rest.partition_point(|phrase| phrase.start.y <= lowest);
        let (line, below) = rest.split_at_mut(count);
        line.sort_by(|a, b| a.start.x.total_cmp(&b.start.x));
        let line: Vec<_> = line.iter().map(|phrase| phrase.text.as_str()).collect();
        text += &(line.join(" ") + "\n");
        rest = below;
    }
    text
}

//! The fonts of a report: the bundled ones and the workbook's own, which between them must have every character.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, LazyLock};

use typst::foundations::Bytes;
use typst::text::Font;

use crate::source::{Error, Files, Located, Problem, Problems};

type Assets = BTreeMap<String, Arc<[u8]>>;

const MISSING_GLYPH_HINT: &str = "put a font that has it beside the workbook and name the file under `fonts`, as in `fonts: [NotoSansSC-Regular.otf]`";

/// The bundled fonts, then those that the workbook names, whose files are added to `assets`.
pub fn load(named: &[Located], files: &Files, assets: &mut Assets) -> Result<Vec<Font>, Error> {
    static BUNDLED: LazyLock<Vec<Font>> = LazyLock::new(|| {
        typst_assets::fonts()
            .flat_map(|data| Font::iter(Bytes::new(data)))
            .collect()
    });
    let mut fonts = BUNDLED.clone();
    for (index, typed) in named.iter().enumerate() {
        let (name, bytes) = files.named(typed)?;
        let own: Vec<_> = Font::iter(Bytes::new(bytes.clone())).collect();
        if own.is_empty() {
            let message = format!("`{name}` is not a font");
            return Err(
                Problem::at(&typed.origin, message, "name a TrueType or OpenType file").into(),
            );
        }
        fonts.extend(own);
        assets.insert(format!("fonts/{}.{}", index + 1, name.extension()), bytes);
    }
    Ok(fonts)
}

/// Text in a figure would vanish without a word, and Typst's own message has no place in it.
pub fn refuse_missing_glyphs(
    fonts: &[Font],
    main: &str,
    assets: &Assets,
    files: &Files,
) -> Result<(), Error> {
    let missing = missing_glyphs(fonts, main, assets);
    let Some(first) = missing.first() else {
        return Ok(());
    };
    let mut problems = places_of(&missing, files);
    if problems.count() == 0 {
        let message = format!(
            "{}, which is in a table or a file's name",
            missing_glyph(*first)
        );
        problems.push(Problem::new(message, MISSING_GLYPH_HINT));
    }
    Err(problems.into())
}

/// The characters of the source and its figures that no font has.
pub fn missing_glyphs(fonts: &[Font], main: &str, assets: &Assets) -> BTreeSet<char> {
    let mut missing = unusual_characters(main, assets);
    missing.retain(|c| {
        !fonts
            .iter()
            .any(|font| font.info().coverage.contains(u32::from(*c)))
    });
    missing
}

/// The visible characters beyond ASCII in the source and its figures.
fn unusual_characters(main: &str, assets: &Assets) -> BTreeSet<char> {
    let mut texts = vec![main];
    for (path, bytes) in assets {
        if path.ends_with(".svg")
            && let Ok(text) = std::str::from_utf8(bytes)
        {
            texts.push(text);
        }
    }
    let characters = texts.into_iter().flat_map(str::chars);
    characters
        .filter(|c| !c.is_ascii() && !is_invisible(*c))
        .collect()
}

fn is_invisible(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// A problem for each line of a text file that holds one of the characters.
fn places_of(missing: &BTreeSet<char>, files: &Files) -> Problems {
    let mut problems = Problems::default();
    for name in files.contents().keys() {
        let Ok(file) = files.text(name) else { continue };
        let mut last_line = 0;
        for (at, c) in file.text.char_indices() {
            if missing.contains(&c) && file.line_of(at) != last_line {
                last_line = file.line_of(at);
                problems.add(
                    &file.origin(at..at + c.len_utf8()),
                    missing_glyph(c),
                    MISSING_GLYPH_HINT,
                );
            }
        }
    }
    problems
}

fn missing_glyph(c: char) -> String {
    format!("no font has the character `{c}` (U+{:04X})", u32::from(c))
}

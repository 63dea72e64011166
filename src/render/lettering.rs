//! A figure's text as outlines, for programs that do not have the report's fonts.

use std::collections::BTreeMap;
use std::sync::Arc;

use resvg::usvg::{self, fontdb};
use typst::text::Font;

use super::fonts;
use crate::source::{Files, Located};

const FACE: &str = "Libertinus Serif";

/// The figure as a browser can show it. If a font or a character is lacking, its text is left for the browser
/// to set.
pub fn for_browser(svg: &str, own_fonts: &[Located], files: &Files) -> String {
    let fonts = fonts::load(own_fonts, files, &mut BTreeMap::new()).ok();
    let outlined = fonts.and_then(|fonts| outlined(svg, &fonts));
    outlined.unwrap_or_else(|| svg.replacen(FACE, "Times New Roman, serif", 1))
}

fn outlined(svg: &str, fonts: &[Font]) -> Option<String> {
    if !fonts::missing_glyphs(fonts, svg, &BTreeMap::new()).is_empty() {
        return None;
    }
    let tree = usvg::Tree::from_str(svg, &svg_options(fonts)).ok()?;
    Some(tree.to_string(&usvg::WriteOptions {
        coordinates_precision: 2,
        indent: usvg::Indent::None,
        ..usvg::WriteOptions::default()
    }))
}

/// An SVG gets no system font, and no file that it names.
pub(super) fn svg_options(fonts: &[Font]) -> usvg::Options<'static> {
    let mut database = fontdb::Database::new();
    for font in fonts.iter().filter(|font| font.index() == 0) {
        database.load_font_source(fontdb::Source::Binary(Arc::new(font.data().clone())));
    }
    database.set_serif_family(FACE);
    let mut options = usvg::Options {
        font_family: FACE.into(),
        fontdb: Arc::new(database),
        ..usvg::Options::default()
    };
    options.image_href_resolver.resolve_string = Box::new(|_, _| None);
    options
}

//! Rich text as Typst markup.

use super::escape::escape;
use super::math::TypstLine;
use super::math::source;
use crate::document::{Inline, NotePicture, RichText, TextStyle};
use crate::formula::typeset::Math;
use crate::render::layout::working::DisplayedMath;

/// Typst markup, which a template prints as it is. Every plain string is escaped instead.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Markup(pub String);

impl serde::Serialize for Markup {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        minijinja::Value::from_safe_string(self.0.clone()).serialize(serializer)
    }
}

impl Markup {
    /// An equation on lines of its own.
    pub fn displayed(math: &DisplayedMath<TypstLine>) -> Self {
        Self(format!("$ {} $", TypstLine::join(&math.lines).trim_start()))
    }

    pub fn of(text: &RichText) -> Self {
        let mut markup = joined(text);
        if text.inlines().last().is_some_and(Inline::is_paragraph_like) {
            markup.truncate(markup.trim_end().len());
        }
        markup.shrink_to_fit();
        Self(markup)
    }

    pub fn math(math: &Math) -> Self {
        Self(format!("${}$", source(math)))
    }
}

fn joined(text: &RichText) -> String {
    text.inlines().iter().map(inline).collect()
}

fn inline(inline: &Inline) -> String {
    match inline {
        Inline::Text(text) => escape(text),
        Inline::Math(math) => Markup::math(math).0,
        Inline::Code(text) => format!("#raw(\"{}\")", joined(text)),
        Inline::Styled(TextStyle::Emphasis, body) => format!("#emph[{}]", joined(body)),
        Inline::Styled(TextStyle::Strong, body) => format!("#strong[{}]", joined(body)),
        Inline::Styled(TextStyle::Struck, body) => format!("#strike[{}]", joined(body)),
        // On paper a link is only of use if it can be read.
        Inline::Link { address, body } => format!(
            "#(body => [#body \\({}\\)])([{}])",
            escape(address),
            joined(body)
        ),
        Inline::ShortLink { body, .. } => joined(body),
        Inline::Picture(one) => picture(one),
        Inline::LineBreak => "#linebreak()".into(),
        Inline::Paragraph(body) => format!("{}\n\n", joined(body)),
        Inline::Heading { body, .. } => format!(
            "#block(sticky: true, above: 1.2em, strong[{}])\n\n",
            joined(body)
        ),
        Inline::Quote(body) => format!("#pad(left: 6mm)[{}]\n\n", joined(body)),
        Inline::CodeBlock(body) => format!("#pad(left: 4mm)[{}]\n\n", joined(body)),
        Inline::List {
            first_number,
            items,
        } => match first_number {
            Some(first) => format!("#enum(start: {first}, {})\n\n", arguments(items)),
            None => format!("#list({})\n\n", arguments(items)),
        },
        Inline::Table { header, rows } => table(header, rows),
        Inline::Rule => "#line(length: 100%, stroke: 0.4pt)\n\n".into(),
    }
}

/// Each text as a content argument of a Typst function.
fn arguments(texts: &[RichText]) -> String {
    let mut out = String::new();
    for text in texts {
        out += &format!("[{}], ", joined(text));
    }
    out
}

fn table(header: &[RichText], rows: &[Vec<RichText>]) -> String {
    let mut out = format!(
        "#table(columns: {}, stroke: (x: none, y: 0.3pt + gray), table.header({}), ",
        header.len(),
        arguments(header)
    );
    for row in rows {
        out += &arguments(row);
    }
    out + ")\n\n"
}

/// It calls nothing of the built-in templates, since any template may print notes.
fn picture(picture: &NotePicture) -> String {
    let NotePicture {
        path,
        height_in_mm,
        number,
        ..
    } = picture;
    format!(
        "#(caption => block(width: 100%, breakable: false, above: 12pt, below: 12pt, align(center)[#layout(room => {{ \
         let tall = image(\"{path}\", height: {height_in_mm:.1}mm); \
         if measure(tall).width > room.width {{ image(\"{path}\", width: 100%) }} else {{ tall }} \
         }}) #block(above: 6pt, width: 90%, text(9pt)[*Figure {number}* #caption])]))([{}])",
        joined(&picture.caption)
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::parse_markdown;
    use crate::formula::typeset::Prose;

    fn set(text: &str) -> String {
        Markup::of(&parse_markdown(&Prose::parse(text), &mut |_| None)).0
    }

    #[test]
    fn asterisks_between_operands_stay_as_typed() {
        for text in [
            "Combination 1.2*D+1.6*L. Web area 4000*300 mm2, 2*16 bars a row.",
            "0.9*(D+F)*(1+k)*2 in kN*m, with h**2 and t**3",
            "Bars at 150~200 mm or 250~300 mm, for N* and M*",
        ] {
            assert_eq!(set(text), escape(text));
        }
        assert_eq!(set("`2*16*3`"), format!("#raw(\"{}\")", escape("2*16*3")));
    }

    #[test]
    fn emphasis_round_a_word_is_kept() {
        let expected = format!("#emph[{}]{}#strong[b])", escape("a 2*3 wall"), escape(" ("));
        assert_eq!(set("*a 2*3 wall* (**b**)"), expected);
        assert_eq!(set("벽은 **중요**하다"), "벽은 #strong[중요]하다");
    }

    #[test]
    fn the_items_of_a_deep_list_stay_text() {
        let markup = set(&format!("{}- item", "> ".repeat(11)));
        assert!(markup.contains("#list([item], )"), "{markup}");
    }
}

//! Mathematics as Typst spells it, without the dollars.

use super::escape::string_literal;
use crate::formula::Relation;
use crate::formula::typeset::{Fence, Glyph, Math, Sign, Superscript, is_named_letter};
use crate::quantity::Unit;
use crate::render::layout::equation_lines::{MathLine, Piece};

/// One line of a displayed equation.
#[derive(Default)]
pub struct TypstLine(String);

impl TypstLine {
    /// The lines, each later one aligned under the first.
    pub fn join(lines: &[Self]) -> String {
        let sources: Vec<_> = lines.iter().map(|line| line.0.as_str()).collect();
        sources.join(" \\ &")
    }
}

impl MathLine for TypstLine {
    fn push(&mut self, piece: Piece) {
        if !matches!(piece, Piece::Exponent(_)) {
            self.0.push(' ');
        }
        self.0 += &match piece {
            Piece::Math(math) => source(math),
            Piece::Sign(sign) => sign_source(sign),
            Piece::Bracket(mark) => format!("\\{mark}"),
            Piece::Exponent(power) => format!("^({})", source(power)),
            Piece::Alignment => "&".into(),
            Piece::Indent => "wide".into(),
            Piece::Gap => "\\, wide".into(),
        };
    }
}

pub fn source(math: &Math) -> String {
    match math {
        Math::Number(number) => match number.power_of_ten {
            Some(power) => format!("{} times 10^({power})", number.digits),
            None => number.digits.clone(),
        },
        Math::Unit(unit) if unit.is("deg") => "degree".into(),
        Math::Unit(unit) => format!("thick {}", unit_source(unit)),
        Math::Symbol(notation) => spaced(notation.glyphs().iter().map(glyph_source)),
        Math::Text(text) => string_literal(text),
        Math::Words(words) => format!("thick \"{words}\""),
        Math::Function(name) => format!("op(\"{name}\")"),
        Math::Sign(sign) => sign_source(*sign),
        Math::Row(items) => spaced(items.iter().map(source)),
        Math::Fraction(parts) => format!("frac({}, {})", source(&parts[0]), source(&parts[1])),
        Math::Power(parts) => format!("{}^({})", source(&parts[0]), source(&parts[1])),
        Math::Root(2, inner) => format!("sqrt({})", source(inner)),
        Math::Root(degree, inner) => format!("root({degree}, {})", source(inner)),
        Math::Fenced(Fence::Round, inner) => format!("({})", source(inner)),
        Math::Fenced(Fence::Bars, inner) => format!("abs({})", source(inner)),
        Math::Fenced(Fence::Floor, inner) => format!("floor({})", source(inner)),
        Math::Fenced(Fence::Ceiling, inner) => format!("ceil({})", source(inner)),
        Math::Governing(inner) => format!("underline({})", source(inner)),
        Math::Bold(inner) => format!("bold({})", source(inner)),
    }
}

fn spaced(parts: impl Iterator<Item = String>) -> String {
    parts.collect::<Vec<_>>().join(" ")
}

fn sign_source(sign: Sign) -> String {
    let source = match sign {
        Sign::Plus => "+",
        Sign::Minus | Sign::Negative => "-",
        Sign::Times => "times",
        Sign::Beside => "thin",
        Sign::Space => "thick",
        Sign::Slash => "\\/",
        Sign::Comma => "\\,",
        Sign::Relation(Relation::Less) => "<",
        Sign::Relation(Relation::AtMost) => "<=",
        Sign::Relation(Relation::Equal) => "=",
        Sign::Relation(Relation::Unequal) => "!=",
        Sign::Relation(Relation::AtLeast) => ">=",
        Sign::Relation(Relation::Greater) => ">",
        Sign::Word(word) => return format!("quad \"{word}\" quad"),
    };
    source.into()
}

fn glyph_source(glyph: &Glyph) -> String {
    let mut out = String::new();
    if glyph.after_slash {
        out += "\\/ ";
    }
    out += &letters_source(&glyph.base);
    if glyph.mark == Some(Superscript::Prime) {
        out.push('\'');
    }
    let subscripts: Vec<_> = glyph
        .subscripts
        .iter()
        .map(|text| letters_source(text))
        .collect();
    match &subscripts[..] {
        [] => {}
        [only] => out += &format!("_{only}"),
        several => out += &format!("_({})", several.join("\\,")),
    }
    if glyph.mark == Some(Superscript::Star) {
        out += "^*";
    }
    out
}

/// A single letter is italic, and a word is upright.
fn letters_source(text: &str) -> String {
    let mut letters = text.chars();
    match (letters.next(), letters.next()) {
        (Some(only), None) if only.is_ascii_alphanumeric() || is_named_letter(only) => only.into(),
        _ => string_literal(text),
    }
}

/// The unit's raised digits become true superscripts; all else is one upright string.
fn unit_source(unit: &Unit) -> String {
    let [above, below] = unit.fraction();
    let above_count = above.len();
    let mut out = String::new();
    let mut upright = String::new();
    if above_count == 0 {
        upright.push('1');
    }
    for (index, (name, power)) in above.into_iter().chain(below).enumerate() {
        if index >= above_count {
            upright.push('/');
        } else if index > 0 {
            upright.push('·');
        }
        upright += name;
        if power != 1.into() {
            let power = power.to_string().replace('/', "\\/");
            out += &format!("\"{upright}\"^({power})");
            upright.clear();
        }
    }
    if !upright.is_empty() {
        out += &format!("\"{upright}\"");
    }
    out
}

//! Mathematics as Office Math, which Word's equation editor can change.

use super::xml::escape;
use crate::formula::typeset::{Glyph, Math, Sign, Superscript, is_named_letter};
use crate::quantity::{Number, Unit};
use crate::render::layout::equation_lines::{MathLine, Piece};

/// Stands where an operand is missing, as before the sign that starts a line.
const NOTHING: &str = "\u{200b}";
const TWO_EMS: &str = "\u{2003}\u{2003}";

/// One line of a displayed equation.
#[derive(Default)]
pub struct OfficeLine {
    /// What stands before the place at which the lines are aligned.
    head: String,
    rest: String,
}

impl MathLine for OfficeLine {
    fn push(&mut self, piece: Piece) {
        let weight = Weight::Regular;
        let xml = match piece {
            Piece::Math(math) => weight.math(math),
            Piece::Sign(sign) => weight.sign(sign),
            Piece::Bracket(mark) => weight.words(&mark.to_string()),
            Piece::Exponent(power) => raised(&weight.words(NOTHING), &weight.math(power)),
            Piece::Indent => weight.words(TWO_EMS),
            Piece::Gap => weight.words(&format!(",{TWO_EMS}")),
            Piece::Alignment => {
                self.head = std::mem::take(&mut self.rest);
                return;
            }
        };
        self.rest += &xml;
    }
}

/// An equation that has its paragraph to itself.
///
/// Several lines are a matrix of two columns, since LibreOffice ignores Word's marks of alignment.
pub fn display(lines: &[OfficeLine]) -> String {
    let mut xml =
        String::from("<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr><m:oMath>");
    if let [line] = lines {
        xml += &line.head;
        xml += &line.rest;
    } else {
        xml += "<m:m><m:mPr><m:plcHide m:val=\"1\"/><m:cGpRule m:val=\"3\"/><m:cGp m:val=\"1\"/><m:mcs>\
                <m:mc><m:mcPr><m:count m:val=\"2\"/><m:mcJc m:val=\"left\"/></m:mcPr></m:mc></m:mcs></m:mPr>";
        let start = Weight::Regular.words(NOTHING);
        for OfficeLine { head, rest } in lines {
            xml += &format!("<m:mr><m:e>{start}{head}</m:e><m:e>{start}{rest}</m:e></m:mr>");
        }
        xml += "</m:m>";
    }
    xml + "</m:oMath></m:oMathPara>"
}

/// Mathematics in a line of text.
pub fn inline(math: &Math) -> String {
    format!("<m:oMath>{}</m:oMath>", Weight::Regular.math(math))
}

/// A single letter is italic, and a word is upright.
pub fn is_variable(text: &str) -> bool {
    let mut letters = text.chars();
    match (letters.next(), letters.next()) {
        (Some(only), None) => only.is_ascii_alphabetic() || is_named_letter(only),
        _ => false,
    }
}

/// A unit as it follows its number.
pub fn unit_text(unit: &Unit) -> String {
    if unit.is("deg") {
        "°".into()
    } else {
        format!("\u{a0}{unit}")
    }
}

pub fn with_minus(digits: &str) -> String {
    digits.replace('-', "−")
}

fn raised(base: &str, power: &str) -> String {
    format!("<m:sSup><m:e>{base}</m:e><m:sup>{power}</m:sup></m:sSup>")
}

/// Office Math has no bold group: each run says its own weight.
#[derive(Clone, Copy)]
enum Weight {
    Regular,
    Bold,
}

impl Weight {
    fn math(self, math: &Math) -> String {
        match math {
            Math::Number(number) => self.number(number),
            Math::Unit(unit) => self.words(&unit_text(unit)),
            Math::Symbol(notation) => notation
                .glyphs()
                .iter()
                .map(|one| self.glyph(one))
                .collect(),
            Math::Text(text) => self.words(text),
            Math::Words(words) => self.words(&format!("\u{a0}{words}")),
            Math::Function(name) => self.words(name),
            Math::Sign(sign) => self.sign(*sign),
            Math::Row(items) => items.iter().map(|item| self.math(item)).collect(),
            Math::Fraction(parts) => format!(
                "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
                self.math(&parts[0]),
                self.math(&parts[1])
            ),
            Math::Power(parts) => raised(&self.math(&parts[0]), &self.math(&parts[1])),
            Math::Root(2, inner) => format!(
                "<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>",
                self.math(inner)
            ),
            Math::Root(degree, inner) => format!(
                "<m:rad><m:deg>{}</m:deg><m:e>{}</m:e></m:rad>",
                self.upright(&degree.to_string()),
                self.math(inner)
            ),
            Math::Fenced(fence, inner) => {
                let [open, close] = fence.marks();
                format!(
                    "<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr><m:e>{}</m:e></m:d>",
                    self.math(inner)
                )
            }
            Math::Governing(inner) => format!(
                "<m:bar><m:barPr><m:pos m:val=\"bot\"/></m:barPr><m:e>{}</m:e></m:bar>",
                self.math(inner)
            ),
            Math::Bold(inner) => Self::Bold.math(inner),
        }
    }

    fn number(self, number: &Number) -> String {
        let mut xml = self.upright(&with_minus(&number.digits));
        if let Some(power) = number.power_of_ten {
            xml += &self.sign(Sign::Times);
            let power = self.upright(&with_minus(&power.to_string()));
            xml += &raised(&self.upright("10"), &power);
        }
        xml
    }

    fn sign(self, sign: Sign) -> String {
        match sign {
            Sign::Beside => self.words("\u{200a}"),
            Sign::Space => self.words("\u{a0}"),
            Sign::Comma => self.words(", "),
            Sign::Slash => self.words("/"),
            Sign::Word(word) => self.words(&format!("\u{2003}{word}\u{2003}")),
            _ => self.upright(sign.plain().trim()),
        }
    }

    fn glyph(self, glyph: &Glyph) -> String {
        let mut xml = String::new();
        if glyph.after_slash {
            xml += &self.sign(Sign::Slash);
        }
        let base = self.letters(&glyph.base);
        let subscripts: Vec<_> = glyph
            .subscripts
            .iter()
            .map(|one| self.letters(one))
            .collect();
        let below = subscripts.join(&self.words(","));
        let above = glyph.mark.map(|mark| match mark {
            Superscript::Prime => self.upright("′"),
            Superscript::Star => self.words("*"),
        });
        xml += &match above {
            None if below.is_empty() => base,
            None => format!("<m:sSub><m:e>{base}</m:e><m:sub>{below}</m:sub></m:sSub>"),
            Some(above) if below.is_empty() => raised(&base, &above),
            Some(above) => format!(
                "<m:sSubSup><m:e>{base}</m:e><m:sub>{below}</m:sub><m:sup>{above}</m:sup></m:sSubSup>"
            ),
        };
        xml
    }

    fn letters(self, text: &str) -> String {
        if !is_variable(text) {
            return self.words(text);
        }
        // Capital Greek letters are upright by custom.
        if text.starts_with(|letter: char| letter.is_uppercase() && !letter.is_ascii()) {
            return self.upright(text);
        }
        match self {
            Self::Regular => math_run("", text),
            Self::Bold => math_run("<m:rPr><m:sty m:val=\"bi\"/></m:rPr>", text),
        }
    }

    /// Digits and signs, which Word spaces as mathematics.
    fn upright(self, text: &str) -> String {
        match self {
            Self::Regular => math_run("<m:rPr><m:sty m:val=\"p\"/></m:rPr>", text),
            Self::Bold => math_run("<m:rPr><m:sty m:val=\"b\"/></m:rPr>", text),
        }
    }

    /// Ordinary text, in which no letter is a variable and no sign an operator.
    fn words(self, text: &str) -> String {
        let properties = match self {
            Self::Regular => {
                "<m:rPr><m:nor/></m:rPr><w:rPr><w:rStyle w:val=\"EquationText\"/></w:rPr>"
            }
            Self::Bold => {
                "<m:rPr><m:nor/></m:rPr><w:rPr><w:rStyle w:val=\"EquationText\"/><w:b/></w:rPr>"
            }
        };
        math_run(properties, text)
    }
}

fn math_run(properties: &str, text: &str) -> String {
    format!(
        "<m:r>{properties}<m:t xml:space=\"preserve\">{}</m:t></m:r>",
        escape(text)
    )
}

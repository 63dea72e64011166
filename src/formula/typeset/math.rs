//! Mathematics as it stands on the page, with its width and its spelling in plain text.

use super::Notation;
use super::letters::text_width;
use crate::formula::Relation;
use crate::quantity::{Number, Unit, Written};

/// A piece of mathematics, laid out but in no format.
#[derive(Debug, Clone, PartialEq)]
pub enum Math {
    Number(Number),
    /// The unit that follows a number.
    Unit(Unit),
    Symbol(Notation),
    Text(String),
    /// The words that follow a symbol, as in "x is stated".
    Words(&'static str),
    Function(&'static str),
    Sign(Sign),
    Row(Vec<Math>),
    /// The numerator and the denominator.
    Fraction(Box<[Math; 2]>),
    /// The base and the exponent.
    Power(Box<[Math; 2]>),
    /// The degree, and what stands under the sign.
    Root(u8, Box<Math>),
    Fenced(Fence, Box<Math>),
    /// The argument of a cap that governs.
    Governing(Box<Math>),
    Bold(Box<Math>),
}

/// What stands between two pieces of mathematics, or before one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Sign {
    Plus,
    Minus,
    Negative,
    Times,
    /// A product written with no sign.
    Beside,
    /// The space between a word and what stands next to it.
    Space,
    Slash,
    Comma,
    Relation(Relation),
    /// A joining word such as "so".
    Word(&'static str),
}

/// A kind of brackets.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Fence {
    Round,
    Bars,
    Floor,
    Ceiling,
}

impl Fence {
    /// The opening and the closing mark.
    pub fn marks(self) -> [char; 2] {
        match self {
            Self::Round => ['(', ')'],
            Self::Bars => ['|', '|'],
            Self::Floor => ['⌊', '⌋'],
            Self::Ceiling => ['⌈', '⌉'],
        }
    }
}

impl Sign {
    pub const EQUALS: Self = Self::Relation(Relation::Equal);

    /// The width in ems, with the space on each side.
    pub fn width(self) -> f64 {
        match self {
            Self::Plus | Self::Minus | Self::Times => 1.25,
            Self::Negative => 0.8,
            Self::Beside => 0.2,
            Self::Space => 0.3,
            Self::Slash | Self::Comma => 0.5,
            Self::Relation(_) => 1.35,
            Self::Word(word) => 2.0 + 0.55 * word.len() as f64,
        }
    }

    pub fn plain(self) -> String {
        let text = match self {
            Self::Plus => " + ",
            Self::Minus => " − ",
            Self::Negative => "−",
            Self::Times => " × ",
            Self::Beside | Self::Space => " ",
            Self::Slash => "/",
            Self::Comma => ", ",
            Self::Relation(Relation::Less) => " < ",
            Self::Relation(Relation::AtMost) => " ≤ ",
            Self::Relation(Relation::Equal) => " = ",
            Self::Relation(Relation::Unequal) => " ≠ ",
            Self::Relation(Relation::AtLeast) => " ≥ ",
            Self::Relation(Relation::Greater) => " > ",
            Self::Word(word) => return format!(" {word} "),
        };
        text.into()
    }
}

impl Math {
    pub fn written(written: &Written) -> Self {
        let number = Self::Number(written.number.clone());
        if written.unit.is_none() {
            number
        } else {
            Self::Row(vec![number, Self::Unit(written.unit.clone())])
        }
    }

    /// A function of one argument, such as `max(x)`.
    pub fn applied(function: &'static str, argument: Self) -> Self {
        Self::Row(vec![Self::Function(function), argument.bracketed()])
    }

    pub fn bold(self) -> Self {
        Self::Bold(Box::new(self))
    }

    pub fn without_bold(self) -> Self {
        match self {
            Self::Row(items) => Self::Row(items.into_iter().map(Self::without_bold).collect()),
            Self::Bold(inner) => *inner,
            other => other,
        }
    }

    pub(super) fn bracketed(self) -> Self {
        Self::Fenced(Fence::Round, Box::new(self))
    }

    pub(super) fn is_same_but_for_symbols(&self, other: &Self) -> bool {
        let are_same = |a: &[Self], b: &[Self]| {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.is_same_but_for_symbols(b))
        };
        match (self, other) {
            (Self::Symbol(_), Self::Symbol(_)) => true,
            (Self::Row(a), Self::Row(b)) => are_same(a, b),
            (Self::Fraction(a), Self::Fraction(b)) | (Self::Power(a), Self::Power(b)) => {
                are_same(&a[..], &b[..])
            }
            (Self::Root(m, a), Self::Root(n, b)) => m == n && a.is_same_but_for_symbols(b),
            (Self::Fenced(m, a), Self::Fenced(n, b)) => m == n && a.is_same_but_for_symbols(b),
            (Self::Governing(a), Self::Governing(b)) | (Self::Bold(a), Self::Bold(b)) => {
                a.is_same_but_for_symbols(b)
            }
            _ => self == other,
        }
    }

    /// The width in ems, a little on the wide side.
    pub fn width(&self) -> f64 {
        match self {
            Self::Number(number) => number_width(number),
            Self::Unit(unit) => 0.35 + text_width(&unit.to_string()),
            Self::Symbol(notation) => notation.width(),
            Self::Text(words) => text_width(words) + 0.3,
            Self::Function(name) | Self::Words(name) => text_width(name) + 0.3,
            Self::Sign(sign) => sign.width(),
            Self::Row(items) => items.iter().map(Self::width).sum(),
            Self::Fraction(parts) => parts[0].width().max(parts[1].width()) + 0.3,
            Self::Power(parts) => parts[0].width() + 0.8 * parts[1].width(),
            Self::Root(_, inner) => inner.width() + 1.1,
            Self::Fenced(_, inner) => inner.width() + 1.15,
            Self::Governing(inner) => inner.width(),
            Self::Bold(inner) => 1.16 * inner.width(),
        }
    }

    /// The mathematics as one line of text, for a terminal or a message.
    pub fn plain(&self) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Unit(unit) => format!(" {unit}"),
            Self::Symbol(notation) => notation.plain(),
            Self::Text(text) => text.clone(),
            Self::Words(words) => format!(" {words}"),
            Self::Function(name) => name.to_string(),
            Self::Sign(sign) => sign.plain(),
            Self::Row(items) => plain_row(items),
            Self::Fraction(parts) => {
                format!("{}/{}", parts[0].plain_operand(), parts[1].plain_operand())
            }
            Self::Power(parts) => format!("{}^{}", parts[0].plain(), parts[1].plain_operand()),
            Self::Root(2, inner) => format!("√({})", inner.plain()),
            Self::Root(_, inner) => format!("∛({})", inner.plain()),
            Self::Fenced(fence, inner) => {
                let [open, close] = fence.marks();
                format!("{open}{}{close}", inner.plain())
            }
            Self::Governing(inner) | Self::Bold(inner) => inner.plain(),
        }
    }

    /// The plain text, in brackets if it has several parts.
    fn plain_operand(&self) -> String {
        let has_parts = match self {
            Self::Row(_) | Self::Fraction(_) => true,
            Self::Number(number) => number.power_of_ten.is_some(),
            _ => false,
        };
        if has_parts {
            format!("({})", self.plain())
        } else {
            self.plain()
        }
    }
}

fn number_width(number: &Number) -> f64 {
    let mut width = 0.0;
    for digit in number.digits.chars() {
        width += match digit {
            '.' => 0.28,
            '-' => 0.8,
            _ => 0.5,
        };
    }
    if let Some(power) = number.power_of_ten {
        width += 2.4 + 0.55 * power.to_string().len() as f64;
    }
    width
}

fn plain_row(items: &[Math]) -> String {
    let is_product = items
        .iter()
        .any(|item| matches!(item, Math::Sign(Sign::Times | Sign::Beside)));
    let mut text = String::new();
    for item in items {
        text += &match item {
            Math::Fraction(_) if is_product => item.plain_operand(),
            _ => item.plain(),
        };
    }
    // A comma and a joining word each bring a space.
    text.replace(",  ", ", ")
}

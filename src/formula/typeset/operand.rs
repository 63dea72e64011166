//! Mathematics with how tightly it holds together, from which follows every bracket.

use super::math::{Math, Sign};
use crate::quantity::{Number, Written};

/// In ems. Anything that cannot be broken, such as a fraction, is kept narrower than this.
pub const WIDEST_UNBROKEN: f64 = 28.0;

/// How tightly a piece of mathematics holds together, from loosest to tightest.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub enum Precedence {
    Condition,
    /// A negative number that has been put in.
    Signed,
    Sum,
    Negated,
    Product,
    /// A fraction, a power, a root or a function.
    Stacked,
    Atom,
}

/// A piece of mathematics that may become part of a larger one.
pub struct Operand {
    pub math: Math,
    pub precedence: Precedence,
}

impl Operand {
    pub fn new(math: Math, precedence: Precedence) -> Self {
        Self { math, precedence }
    }

    pub fn atom(math: Math) -> Self {
        Self::new(math, Precedence::Atom)
    }

    pub fn row(items: Vec<Math>, precedence: Precedence) -> Self {
        Self::new(Math::Row(items), precedence)
    }

    pub fn quantity(written: &Written) -> Self {
        let precedence = if written.number.is_negative() {
            Precedence::Signed
        } else if written.unit.is_none() && written.number.power_of_ten.is_none() {
            Precedence::Atom
        } else {
            Precedence::Product
        };
        Self::new(Math::written(written), precedence)
    }

    /// A function of several arguments, such as `max(a, b)`.
    pub fn applied(function: &'static str, arguments: Vec<Math>) -> Self {
        Self::new(
            Math::applied(function, with_commas(arguments)),
            Precedence::Stacked,
        )
    }

    /// `(value, limited to between least and most)`.
    pub fn limited(value: &Math, least: &Math, most: &Math) -> Self {
        let limits = spaced(vec![
            Math::Text("limited to between".into()),
            least.clone(),
            Math::Text("and".into()),
            most.clone(),
        ]);
        Self::atom(with_commas(vec![value.clone(), limits]).bracketed())
    }

    /// `(linear in x through (x1, y1), (x2, y2))`.
    pub fn interpolated(x: Math, mut points: Vec<Math>) -> Self {
        points[0] = spaced(vec![
            Math::Text("linear in".into()),
            x,
            Math::Text("through".into()),
            points[0].clone(),
        ]);
        Self::atom(with_commas(points).bracketed())
    }

    /// The mathematics, in brackets if it holds together less tightly than `precedence`.
    pub fn at_least(self, precedence: Precedence) -> Math {
        if self.precedence < precedence {
            self.math.bracketed()
        } else {
            self.math
        }
    }

    /// Adds a term or a factor. A chain of one kind stays one row, so that it can break anywhere.
    pub fn chained(self, sign: Sign, right: Self, precedence: Precedence) -> Self {
        let mut items = match self.math {
            Math::Row(items)
                if self.precedence == precedence && !matches!(items[..], [.., Math::Unit(_)]) =>
            {
                items
            }
            _ => vec![self.at_least(precedence)],
        };
        items.push(Math::Sign(sign));
        items.push(right.at_least(Precedence::Product));
        Self::row(items, precedence)
    }

    /// Whether the two would read as one number or unit if no sign stood between them.
    pub fn runs_into(&self, right: &Self) -> bool {
        right.precedence >= Precedence::Product && starts_with_figures(&right.math)
            || self.precedence >= Precedence::Product && ends_with_unit(&self.math)
    }

    /// A wide exponent stays on the line, where it can break.
    pub fn power(self, exponent: Math) -> Self {
        if exponent.width() > WIDEST_UNBROKEN / 2.0 {
            let parts = vec![
                self.at_least(Precedence::Atom),
                Math::Text("to the power".into()),
                exponent.bracketed(),
            ];
            return Self::atom(spaced(parts).bracketed());
        }
        let parts = [self.at_least(Precedence::Atom), exponent];
        Self::new(Math::Power(Box::new(parts)), Precedence::Stacked)
    }

    /// A root sign cannot break across lines, so a wide root becomes a power.
    pub fn root(self, degree: u8) -> Self {
        if self.math.width() <= WIDEST_UNBROKEN {
            return Self::new(Math::Root(degree, Box::new(self.math)), Precedence::Stacked);
        }
        self.power(Math::Row(vec![
            Math::Number(Number::exact(1.0)),
            Math::Sign(Sign::Slash),
            Math::Number(Number::exact(degree.into())),
        ]))
    }
}

pub fn with_commas(items: Vec<Math>) -> Math {
    joined(items, Sign::Comma)
}

fn spaced(items: Vec<Math>) -> Math {
    joined(items, Sign::Space)
}

fn joined(items: Vec<Math>, sign: Sign) -> Math {
    let mut row = Vec::new();
    for item in items {
        if !row.is_empty() {
            row.push(Math::Sign(sign));
        }
        row.push(item);
    }
    Math::Row(row)
}

fn starts_with_figures(math: &Math) -> bool {
    match math {
        Math::Number(_) => true,
        Math::Row(items) => items.first().is_some_and(starts_with_figures),
        // `2 ½` would read as a mixed number.
        Math::Power(parts) | Math::Fraction(parts) => starts_with_figures(&parts[0]),
        Math::Root(degree, _) => *degree != 2,
        _ => false,
    }
}

fn ends_with_unit(math: &Math) -> bool {
    match math {
        Math::Unit(_) => true,
        Math::Row(items) => items.last().is_some_and(ends_with_unit),
        _ => false,
    }
}

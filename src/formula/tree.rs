//! The syntax tree of a formula.

use std::ops::Range;

use super::{Function, Type, Word};
use crate::quantity::{Unit, Written, same};

/// Where a symbol's value is kept.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub struct Slot(pub usize);

/// A formula or a part of one, with the bytes of the text that it was read from.
#[derive(Debug, Clone)]
pub struct Expr {
    pub kind: Kind,
    pub span: Range<usize>,
    /// Set by `check`.
    pub ty: Type,
}

/// What an `Expr` does, and to what.
#[derive(Debug, Clone)]
pub enum Kind {
    Number(Box<Written>),
    Pi,
    Word(Word),
    Flag(bool),
    /// `slot` and `bare_in` are set by `check`. With `bare_in`, the symbol stands for its bare
    /// number in that unit.
    Symbol {
        name: String,
        slot: Slot,
        bare_in: Option<Box<Unit>>,
    },
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Arithmetic(Operator, Box<[Expr; 2]>),
    Compare(Relation, Box<[Expr; 2]>),
    And(Box<[Expr; 2]>),
    Or(Box<[Expr; 2]>),
    Call(Function, Vec<Expr>),
}

/// An arithmetic operator.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// The sign of a comparison.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

/// The signs and sides of `a < b`, or of `a < b < c`, which is two comparisons that share one `b`.
pub struct ComparisonChain<'e> {
    pub relations: Vec<Relation>,
    pub sides: Vec<&'e Expr>,
}

impl Relation {
    pub fn holds(self, left: f64, right: f64) -> bool {
        let equal = same(left, right);
        match self {
            Self::Less => !equal && left < right,
            Self::AtMost => equal || left < right,
            Self::Equal => equal,
            Self::Unequal => !equal,
            Self::AtLeast => equal || left > right,
            Self::Greater => !equal && left > right,
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Less => Self::AtLeast,
            Self::AtMost => Self::Greater,
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
            Self::AtLeast => Self::Less,
            Self::Greater => Self::AtMost,
        }
    }
}

impl Expr {
    pub fn new(kind: Kind, span: Range<usize>) -> Self {
        Self {
            kind,
            span,
            ty: Type::NUMBER,
        }
    }

    /// A checked reference to a symbol.
    pub fn symbol(slot: Slot, ty: Type) -> Self {
        Self {
            kind: Kind::Symbol {
                name: String::new(),
                slot,
                bare_in: None,
            },
            span: 0..0,
            ty,
        }
    }

    pub fn children(&self) -> &[Expr] {
        match &self.kind {
            Kind::Negate(inner) | Kind::Not(inner) => std::slice::from_ref(inner),
            Kind::Arithmetic(_, pair)
            | Kind::Compare(_, pair)
            | Kind::And(pair)
            | Kind::Or(pair) => &pair[..],
            Kind::Call(_, arguments) => arguments,
            _ => &[],
        }
    }

    /// Visits this node and all below it, parents first.
    pub fn walk<'e>(&'e self, visit: &mut impl FnMut(&'e Expr)) {
        visit(self);
        for child in self.children() {
            child.walk(visit);
        }
    }

    pub fn for_each_symbol(&mut self, visit: &mut impl FnMut(&str, &mut Slot)) {
        let children = match &mut self.kind {
            Kind::Symbol { name, slot, .. } => return visit(name, slot),
            Kind::Negate(inner) | Kind::Not(inner) => std::slice::from_mut(&mut **inner),
            Kind::Arithmetic(_, pair)
            | Kind::Compare(_, pair)
            | Kind::And(pair)
            | Kind::Or(pair) => &mut pair[..],
            Kind::Call(_, arguments) => arguments,
            _ => return,
        };
        for child in children {
            child.for_each_symbol(visit);
        }
    }

    /// This formula as a chain of comparisons, if it is one.
    pub fn as_comparisons(&self) -> Option<ComparisonChain<'_>> {
        match &self.kind {
            Kind::Compare(relation, pair) => Some(ComparisonChain {
                relations: vec![*relation],
                sides: pair.iter().collect(),
            }),
            Kind::And(pair) => match [&pair[0].kind, &pair[1].kind] {
                [Kind::Compare(first, lower), Kind::Compare(second, upper)]
                    if lower[1].span == upper[0].span =>
                {
                    Some(ComparisonChain {
                        relations: vec![*first, *second],
                        sides: vec![&lower[0], &lower[1], &upper[1]],
                    })
                }
                _ => None,
            },
            _ => None,
        }
    }

    /// The slot, if the whole formula is one symbol.
    pub fn as_slot(&self) -> Option<Slot> {
        match self.kind {
            Kind::Symbol {
                slot,
                bare_in: None,
                ..
            } => Some(slot),
            _ => None,
        }
    }

    pub fn slots(&self) -> Vec<Slot> {
        let mut slots = Vec::new();
        self.walk(&mut |node| {
            if let Kind::Symbol { slot, .. } = node.kind {
                slots.push(slot);
            }
        });
        slots
    }

    /// A bare zero fits any dimension.
    pub fn is_bare_zero(&self) -> bool {
        matches!(&self.kind, Kind::Number(written) if written.value == 0.0 && written.unit.is_none())
    }
}

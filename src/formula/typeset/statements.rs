//! Conditions and choices in words: "special structural wall", and not `special = true`.

use super::equation::Equation;
use super::layout::Typesetter;
use super::math::{Math, Sign};
use super::printed::{Claim, Sense};
use crate::formula::{Expr, Function, Kind, Relation, Slot, Type, Value};

impl Typesetter<'_> {
    /// The words for one value of a condition or a text.
    pub fn phrase(self, slot: Slot, value: Value) -> Option<Math> {
        if let Value::Number(_) = value {
            return None;
        }
        self.printed.phrase(slot, Claim::Is(value)).map(Math::Text)
    }

    /// A symbol's value as a statement: its words if it has any, and otherwise `symbol = value`.
    pub fn stating(self, slot: Slot) -> Option<Equation> {
        if let Some(phrase) = self.phrase(slot, self.printed.value(slot).ok()?) {
            return Some(Equation::new(phrase));
        }
        let symbol = Math::Symbol(self.printed.notation(slot));
        Some(Equation::new(symbol).equals(self.value(slot)?))
    }

    /// Words which say that a condition holds, or that it does not. `None` if it takes mathematics.
    pub(super) fn in_words(self, condition: &Expr, sense: Sense) -> Option<Math> {
        let holds = sense == Sense::Affirmed;
        match &condition.kind {
            Kind::Symbol { slot, .. } if condition.ty == Type::Flag => {
                self.phrase(*slot, Value::Flag(holds))
            }
            Kind::Not(inner) => self.in_words(inner, Sense::from(!holds)),
            Kind::Compare(relation @ (Relation::Equal | Relation::Unequal), sides) => {
                let equality = Sense::from(holds == (*relation == Relation::Equal));
                self.choice(&sides[0], &sides[1], equality)
                    .or_else(|| self.choice(&sides[1], &sides[0], equality))
            }
            Kind::Call(function @ (Function::Has | Function::Stated), subject) => {
                Some(self.presence(*function, &subject[0], sense))
            }
            _ => None,
        }
    }

    fn choice(self, symbol: &Expr, fixed: &Expr, equality: Sense) -> Option<Math> {
        let is_equal = equality == Sense::Affirmed;
        let slot = symbol.as_slot()?;
        match fixed.kind {
            Kind::Flag(flag) => self.phrase(slot, Value::Flag(flag == is_equal)),
            Kind::Word(word) if is_equal => self.phrase(slot, Value::Word(word)),
            Kind::Word(word) => {
                let phrase = self.phrase(slot, Value::Word(word))?;
                Some(Math::Row(vec![
                    Math::Text("other than".into()),
                    Math::Sign(Sign::Space),
                    phrase,
                ]))
            }
            _ => None,
        }
    }

    /// That a symbol has a value, or that its author stated it.
    fn presence(self, function: Function, subject: &Expr, sense: Sense) -> Math {
        let holds = sense == Sense::Affirmed;
        let claim = if holds { Claim::Known } else { Claim::Unknown };
        if function == Function::Has
            && let Some(slot) = subject.as_slot()
            && let Some(phrase) = self.printed.phrase(slot, claim)
        {
            return Math::Text(phrase);
        }
        let words = match (function, holds) {
            (Function::Has, true) => "is known",
            (Function::Has, false) => "is not known",
            (_, true) => "is stated",
            (_, false) => "is not stated",
        };
        let subject = match subject.as_slot() {
            Some(slot) => Math::Symbol(self.printed.notation(slot)),
            None => self.symbols(subject),
        };
        Math::Row(vec![subject, Math::Words(words)])
    }
}

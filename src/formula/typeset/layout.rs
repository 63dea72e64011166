//! Lays out a formula's tree, with every bracket that its meaning needs.

use std::borrow::Cow;
use std::mem::discriminant;

use super::comparable::comparable_values;
use super::formula_units::FormulaUnits;
use super::math::{Fence, Math, Sign};
use super::notation::Notation;
use super::operand::{Operand, Precedence, WIDEST_UNBROKEN, with_commas};
use super::printed::{Printed, Sense};
use crate::formula::eval::numbers;
use crate::formula::function::Reading;
use crate::formula::tree::ComparisonChain;
use crate::formula::{Expr, Function, Kind, Operator, Slot, Value};
use crate::quantity::{CONVERSION_FIGURES, Number, RESULT_DIGITS, System, Unit, Written, same};

/// Turns formulas into mathematics, for the symbols and values of one calculation.
#[derive(Clone, Copy)]
pub struct Typesetter<'p> {
    pub(super) printed: &'p dyn Printed,
    pub(super) units: FormulaUnits<'p>,
    /// The whole formula that numbers are being put into.
    whole: &'p [Expr],
    pub(super) figures: usize,
    form: Form,
    /// Whether fractions are written with a slash.
    on_one_line: bool,
}

/// Whether a formula is shown in symbols or with its numbers put in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Symbols,
    Numbers,
    /// Numbers, with each argument of a cap worked out.
    Reduced,
}

impl<'p> Typesetter<'p> {
    pub fn new(printed: &'p dyn Printed, system: System) -> Self {
        let mut typesetter = Self::as_written(printed);
        typesetter.units.system = Some(system);
        typesetter
    }

    /// For formulas with no report in hand, whose constants keep their units.
    pub fn as_written(printed: &'p dyn Printed) -> Self {
        Self {
            printed,
            units: FormulaUnits::default(),
            whole: &[],
            figures: RESULT_DIGITS,
            form: Form::Symbols,
            on_one_line: false,
        }
    }

    /// For the step that gives a value in `unit`. If it insists on that unit, its numbers of that kind are in it.
    pub fn giving(mut self, unit: Option<&'p Unit>) -> Self {
        self.units.kept = unit.filter(|unit| unit.is_kept());
        self
    }

    pub fn symbols(self, expr: &Expr) -> Math {
        self.layout(Form::Symbols, expr)
    }

    /// The formula in symbols, with slashes for fractions, to sit in a line of text.
    pub fn inline(self, expr: &Expr) -> Math {
        self.with_slashes().symbols(expr)
    }

    fn with_slashes(mut self) -> Self {
        self.on_one_line = true;
        self
    }

    pub(super) fn layout(self, form: Form, expr: &Expr) -> Math {
        let whole = std::slice::from_ref(expr);
        Typesetter {
            form,
            whole,
            ..self
        }
        .operand(expr)
        .math
    }

    pub fn value(self, slot: Slot) -> Option<Math> {
        Some(match self.printed.value(slot).ok()? {
            Value::Number(_) => Math::written(&self.printed.written(slot, self.figures)?),
            other => Self::text_value(other),
        })
    }

    pub(super) fn text_value(value: Value) -> Math {
        Math::Text(value.words().into())
    }

    /// The number that stands for a symbol in the working. With `bare_in`, it is in that unit but shows none.
    fn put_in(self, slot: Slot, bare_in: Option<&Unit>) -> Option<Written> {
        let written = self.printed.written(slot, self.figures)?;
        let Some(unit) = bare_in else {
            if written.unit.is("%") {
                return Some(Written::exact(written.as_printed(), Unit::default()));
            }
            return Some(self.in_shared_unit(written));
        };
        let value = written.value / unit.factor();
        let number = if written.unit.factor() == unit.factor() {
            written.number
        } else {
            Number::trimmed(value, self.figures)
        };
        Some(Written {
            value,
            number,
            unit: Unit::default(),
        })
    }

    /// A number in the unit that the others of its kind have in this formula.
    fn in_shared_unit(self, written: Written) -> Written {
        if written.unit.dimension().is_none() {
            return written;
        }
        match self.units.shared(self.printed, self.whole, &written.unit) {
            Some(unit) => written.in_unit(unit, self.figures),
            None => written,
        }
    }

    fn constant(self, written: &Written) -> Written {
        match self.form {
            Form::Symbols => self.units.constant(written, RESULT_DIGITS),
            Form::Numbers | Form::Reduced => self.in_shared_unit(written.clone()),
        }
    }

    /// One of `unit` in the report's unit, if that is of another size.
    pub(super) fn conversion(self, unit: &Unit) -> Option<Written> {
        let shown = self.units.replacing(unit);
        let one = Written::exact(unit.factor(), unit.clone());
        let is_other_size = !same(shown.factor(), unit.factor());
        is_other_size.then(|| one.in_unit(shown, CONVERSION_FIGURES))
    }

    fn operand(self, expr: &Expr) -> Operand {
        if let Some(words) = self.in_words(expr, Sense::Affirmed) {
            return Operand::new(words, Precedence::Signed);
        }
        if let Some(chain) = expr.as_comparisons() {
            return self.comparisons(&chain);
        }
        match &expr.kind {
            Kind::Number(written) => Operand::quantity(&self.constant(written)),
            Kind::Pi => Operand::atom(Math::Symbol(Notation::of_name("π"))),
            Kind::Word(word) => Operand::atom(Self::text_value(Value::Word(*word))),
            Kind::Flag(flag) => Operand::atom(Self::text_value(Value::Flag(*flag))),
            Kind::Symbol { slot, bare_in, .. } => self.symbol(*slot, bare_in.as_deref()),
            Kind::Negate(inner) => {
                let inner = self.operand(inner).at_least(Precedence::Product);
                Operand::row(vec![Math::Sign(Sign::Negative), inner], Precedence::Negated)
            }
            Kind::Not(inner) => Operand::new(self.denial(inner), Precedence::Signed),
            Kind::And(pair) => self.connected(expr, "and", pair),
            Kind::Or(pair) => self.connected(expr, "or", pair),
            Kind::Compare(..) => unreachable!("a comparison is a chain of one"),
            Kind::Arithmetic(Operator::Power, pair) => {
                let exponent = self.with_slashes().operand(&pair[1]).math;
                self.operand(&pair[0]).power(exponent)
            }
            Kind::Arithmetic(operator, pair) => {
                self.arithmetic(*operator, self.operand(&pair[0]), self.operand(&pair[1]))
            }
            Kind::Call(function, arguments) => self.call(*function, arguments),
        }
    }

    fn comparisons(self, chain: &ComparisonChain) -> Operand {
        let mut items = Vec::new();
        for (index, side) in chain.sides.iter().enumerate() {
            if index > 0 {
                items.push(Math::Sign(Sign::Relation(chain.relations[index - 1])));
            }
            items.push(self.operand(side).at_least(Precedence::Signed));
        }
        Operand::row(items, Precedence::Condition)
    }

    /// The two sides of `whole`, with "and" or "or" between them.
    fn connected(self, whole: &Expr, word: &'static str, sides: &[Expr; 2]) -> Operand {
        let [left, right] = sides.each_ref().map(|side| {
            let has_same_word = discriminant(&side.kind) == discriminant(&whole.kind);
            if has_same_word || side.as_comparisons().is_some() {
                self.operand(side).math
            } else {
                self.operand(side).at_least(Precedence::Signed)
            }
        });
        Operand::row(
            vec![left, Math::Sign(Sign::Word(word)), right],
            Precedence::Condition,
        )
    }

    /// The statement that a condition does not hold.
    fn denial(self, condition: &Expr) -> Math {
        Math::Row(vec![
            Math::Function("not"),
            Math::Sign(Sign::Beside),
            self.operand(condition).at_least(Precedence::Signed),
        ])
    }

    fn symbol(self, slot: Slot, bare_in: Option<&Unit>) -> Operand {
        if self.form != Form::Symbols
            && let Some(written) = self.put_in(slot, bare_in)
        {
            return Operand::quantity(&written);
        }
        let notation = self.printed.notation(slot);
        let precedence = if notation.is_quotient() {
            Precedence::Negated
        } else if notation.is_product() {
            Precedence::Product
        } else if notation.is_marked() {
            Precedence::Stacked
        } else {
            Precedence::Atom
        };
        Operand::new(Math::Symbol(notation), precedence)
    }

    fn arithmetic(self, operator: Operator, left: Operand, right: Operand) -> Operand {
        match operator {
            Operator::Add => left.chained(Sign::Plus, right, Precedence::Sum),
            Operator::Subtract => left.chained(Sign::Minus, right, Precedence::Sum),
            Operator::Multiply => {
                let needs_sign = self.form != Form::Symbols || left.runs_into(&right);
                let sign = if needs_sign {
                    Sign::Times
                } else {
                    Sign::Beside
                };
                left.chained(sign, right, Precedence::Product)
            }
            Operator::Divide => self.quotient(left, right),
            Operator::Power => left.power(right.math),
        }
    }

    fn quotient(self, above: Operand, below: Operand) -> Operand {
        if self.on_one_line || above.math.width().max(below.math.width()) > WIDEST_UNBROKEN {
            let items = vec![
                above.at_least(Precedence::Stacked),
                Math::Sign(Sign::Slash),
                below.at_least(Precedence::Stacked),
            ];
            return Operand::row(items, Precedence::Negated);
        }
        Operand::new(
            Math::Fraction(Box::new([above.math, below.math])),
            Precedence::Stacked,
        )
    }

    fn call(self, function: Function, arguments: &[Expr]) -> Operand {
        let first = &arguments[0];
        match function {
            Function::Abs if self.form != Form::Symbols && self.is_plain_positive(first) => {
                self.operand(first)
            }
            Function::Abs => self.fenced(Fence::Bars, first),
            Function::Floor => self.fenced(Fence::Floor, first),
            Function::Ceil => self.fenced(Fence::Ceiling, first),
            Function::Sqrt => self.operand(first).root(2),
            Function::Cbrt => self.operand(first).root(3),
            Function::SqrtMpa | Function::SqrtPsi => self.stress_root(function, first),
            Function::Interp => self.interpolation(arguments),
            Function::Min | Function::Max | Function::Clamp => self.cap(function, arguments),
            _ => Operand::applied(function.printed_name(), vec![self.operand(first).math]),
        }
    }

    fn fenced(self, fence: Fence, inner: &Expr) -> Operand {
        Operand::atom(Math::Fenced(fence, Box::new(self.operand(inner).math)))
    }

    /// When it is reduced, each argument is worked out, and the one that governs is marked.
    fn cap(self, function: Function, arguments: &[Expr]) -> Operand {
        let mut arguments = flattened(function, arguments);
        if function != Function::Clamp {
            self.drop_repeats(&mut arguments);
        }
        if let [only] = &arguments[..] {
            return self.operand(only);
        }
        let mut parts: Vec<Math>;
        if self.form == Form::Reduced {
            parts = self.worked_together(&arguments);
            let values = numbers(&arguments, self.printed).unwrap_or_default();
            if let Some(index) = function.governing(&values) {
                parts[index] = Math::Governing(Box::new(parts[index].clone()));
            }
        } else {
            parts = arguments.iter().map(|one| self.operand(one).math).collect();
        }
        match (function, &parts[..]) {
            (Function::Clamp, [value, least, most]) => Operand::limited(value, least, most),
            _ => Operand::applied(function.printed_name(), parts),
        }
    }

    /// Where a wall's ends are alike their symbols print alike, and one of them is enough.
    fn drop_repeats(self, arguments: &mut Cow<[Expr]>) {
        // Deeper arguments would be laid out again at each level of nested caps.
        let is_short = |one: &Expr| one.children().iter().all(|part| part.children().is_empty());
        for index in (1..arguments.len()).rev() {
            let (earlier, later) = (&arguments[index - 1], &arguments[index]);
            if is_short(earlier)
                && is_short(later)
                && let Ok(value) = earlier.number(self.printed)
                && later.number(self.printed) == Ok(value)
                && self.symbols(earlier) == self.symbols(later)
            {
                arguments.to_mut().remove(index);
            }
        }
    }

    /// Whether a formula is a lone symbol whose value is not negative.
    pub(super) fn is_plain_positive(self, expr: &Expr) -> bool {
        expr.as_slot().is_some() && expr.number(self.printed).is_ok_and(|value| value >= 0.0)
    }

    /// With numbers, the stress is a bare number under the root, and its unit follows, converted to the report's.
    fn stress_root(self, function: Function, stress: &Expr) -> Operand {
        let unit = match function.root_unit() {
            Some(unit) if self.form != Form::Symbols => unit,
            _ => return self.operand(stress).root(2),
        };
        let conversion = self.conversion(unit);
        let one = conversion
            .clone()
            .unwrap_or_else(|| Written::exact(unit.factor(), self.units.replacing(unit)));
        let bare = match stress.as_slot() {
            Some(slot) => self.symbol(slot, Some(unit)),
            None => self.quotient(self.operand(stress), Operand::quantity(&one)),
        };
        let root = bare.root(2).math;
        let items = match conversion {
            Some(_) => vec![root, Math::Sign(Sign::Times), Math::written(&one)],
            None => vec![root, Math::Unit(one.unit)],
        };
        Operand::row(items, Precedence::Product)
    }

    /// In symbols the whole table; in numbers only the line between the two points that count.
    fn interpolation(self, arguments: &[Expr]) -> Operand {
        let reading = match numbers(arguments, self.printed) {
            Ok(values) if self.form != Form::Symbols => Reading::of(&values),
            _ => None,
        };
        match reading {
            Some(Reading::At(at) | Reading::Beyond(at)) => self.operand(&arguments[at + 1]),
            Some(Reading::Between(at)) => {
                let [x0, y0, x1, y1] = [0, 1, 2, 3].map(|offset| &arguments[at + offset]);
                let share =
                    self.quotient(self.difference(&arguments[0], x0), self.difference(x1, x0));
                let rise = self.arithmetic(Operator::Multiply, self.difference(y1, y0), share);
                self.arithmetic(Operator::Add, self.operand(y0), rise)
            }
            None => {
                let mut points = Vec::new();
                for point in arguments[1..].chunks(2) {
                    let coordinates = point.iter().map(|one| self.operand(one).math);
                    points.push(with_commas(coordinates.collect()).bracketed());
                }
                Operand::interpolated(self.operand(&arguments[0]).math, points)
            }
        }
    }

    fn difference(self, left: &Expr, right: &Expr) -> Operand {
        self.arithmetic(Operator::Subtract, self.operand(left), self.operand(right))
    }

    /// Values that are to be compared. One that cannot be computed stays in symbols.
    pub fn worked_together(self, exprs: &[Expr]) -> Vec<Math> {
        let values = comparable_values(self.printed, self.units, self.figures, exprs);
        let mut worked = Vec::new();
        for (value, expr) in values.into_iter().zip(exprs) {
            worked.push(match value {
                Some(value) => Math::written(&value),
                None => self.symbols(expr),
            });
        }
        worked
    }
}

/// The arguments of a cap, with `max(max(a, b), c)` taken as `max(a, b, c)`.
fn flattened(function: Function, arguments: &[Expr]) -> Cow<'_, [Expr]> {
    let is_like_cap = |one: &Expr| matches!(one.kind, Kind::Call(inner, _) if inner == function);
    if function == Function::Clamp || !arguments.iter().any(is_like_cap) {
        return Cow::Borrowed(arguments);
    }
    let mut flat = Vec::new();
    for argument in arguments {
        if is_like_cap(argument) {
            flat.extend_from_slice(&flattened(function, argument.children()));
        } else {
            flat.push(argument.clone());
        }
    }
    Cow::Owned(flat)
}

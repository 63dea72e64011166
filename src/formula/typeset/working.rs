//! The working of a formula: what a checker needs to redo it, and why a condition holds.

use super::equation::Equation;
use super::layout::{Form, Typesetter};
use super::math::{Math, Sign};
use super::printed::{MAX_FIGURES, passed_on};
use crate::formula::eval::numbers;
use crate::formula::function::Reading;
use crate::formula::tree::ComparisonChain;
use crate::formula::{Expr, Function, Kind, MissingValue, Relation, Slot, Value, Values};
use crate::quantity::{Unit, Written};

/// How closely the printed numbers must give the printed result.
const REDO_TOLERANCE: f64 = 1.5e-3;
/// In ems. A remark repeats no wider an argument than this.
const WIDEST_REPEATED: f64 = 9.0;

/// Something that the equation alone does not say.
#[derive(Debug, Clone, PartialEq)]
pub enum Remark {
    /// This symbol is put in as a bare number in this unit.
    TakenIn(Math, Unit),
    /// What such a unit is in the report's, as an equation.
    Conversion(Math),
    /// The argument of a cap that governs, if it is short enough to repeat.
    Governs(Option<Math>),
    WithinLimits,
    /// A table is read at one of its points, with this value.
    ReadAt(Math),
    /// A table is entered beyond its first or last point, with this value.
    BeyondTable(Math),
}

/// Whether a part of a formula counts towards its result, or is cut off by a cap.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Result,
    Capped,
}

/// The values that a checker reads off the page.
struct AsPrinted<'p>(Typesetter<'p>);

impl Values for AsPrinted<'_> {
    fn value(&self, slot: Slot) -> Result<Value, MissingValue> {
        match self.0.printed.written(slot, self.0.figures) {
            Some(written) => Ok(Value::Number(written.as_printed())),
            None => self.0.printed.value(slot),
        }
    }
}

impl Typesetter<'_> {
    /// `head = symbols = numbers = caps worked out`, ready for its result.
    pub fn working(self, head: Equation, expr: &Expr) -> Equation {
        self.put_in_numbers(head.equals(self.symbols(expr)), expr)
    }

    /// Carries on an equation that ends with `expr` in symbols.
    pub fn put_in_numbers(self, equation: Equation, expr: &Expr) -> Equation {
        if expr.ty.dimension().is_none()
            || expr.as_slot().is_some()
            || expr.value(self.printed).is_err()
        {
            return equation;
        }
        let [numbers, reduced] = self.substituted(expr);
        // Where a cap's arguments are plain values, one line both puts them in and marks one.
        if numbers.plain() == reduced.plain() {
            return equation.equals(reduced);
        }
        equation.equals(numbers).equals(reduced)
    }

    /// The formula with its numbers put in, and the same with its caps worked out.
    pub fn substituted(self, expr: &Expr) -> [Math; 2] {
        let precise = self.precise_enough(expr);
        [Form::Numbers, Form::Reduced].map(|form| precise.layout(form, expr))
    }

    /// Adds figures where four would not give the result, as in a difference of near equals.
    fn precise_enough(self, expr: &Expr) -> Self {
        let Ok(result) = expr.number(self.printed) else {
            return self;
        };
        for figures in self.figures..=MAX_FIGURES {
            let mut precise = self;
            precise.figures = figures;
            if let Ok(redone) = expr.number(&AsPrinted(precise))
                && (redone - result).abs() <= REDO_TOLERANCE * result.abs()
            {
                return precise;
            }
        }
        self
    }

    /// The typed number that a formula merely passes on, as `min(f_y, 550 MPa)` does.
    pub fn passed_on(self, expr: &Expr) -> Option<Written> {
        passed_on(self.printed, expr)
    }

    /// A formula's value in the unit of a like symbol in it, or else the usual unit.
    pub fn worked(self, expr: &Expr) -> Option<Math> {
        match expr.value(self.printed).ok()? {
            Value::Number(_) => self.worked_together(std::slice::from_ref(expr)).pop(),
            other => Some(Self::text_value(other)),
        }
    }

    /// The true statements that settle a condition, whichever way it went.
    pub fn facts(self, condition: &Expr) -> Vec<Equation> {
        let Ok(holds) = condition.holds(self.printed) else {
            return Vec::new();
        };
        if let Some(mut chain) = condition.as_comparisons()
            && chain.sides[0].ty.dimension().is_some()
            && (holds || chain.relations.len() == 1)
        {
            if !holds {
                chain.relations[0] = chain.relations[0].negated();
            }
            return vec![self.comparison(&chain)];
        }
        match &condition.kind {
            Kind::Not(inner) => self.facts(inner),
            Kind::And(pair) if holds => {
                let said = pair
                    .iter()
                    .filter(|side| !goes_without_saying(side, &pair[1]));
                self.distinct_facts(said)
            }
            Kind::Or(pair) if !holds => self.distinct_facts(pair.iter()),
            Kind::And(pair) | Kind::Or(pair) => {
                let deciding = pair
                    .iter()
                    .find(|side| side.holds(self.printed) == Ok(holds));
                deciding.map(|side| self.facts(side)).unwrap_or_default()
            }
            Kind::Call(..) => {
                Vec::from_iter(self.in_words(condition, holds.into()).map(Equation::new))
            }
            _ => {
                let slots = condition.slots().into_iter();
                slots.filter_map(|slot| self.stating(slot)).collect()
            }
        }
    }

    /// Where a wall's ends are alike, the facts of one are those of the other.
    fn distinct_facts<'e>(self, conditions: impl Iterator<Item = &'e Expr>) -> Vec<Equation> {
        let mut facts = Vec::new();
        for fact in conditions.flat_map(|condition| self.facts(condition)) {
            if !facts.contains(&fact) {
                facts.push(fact);
            }
        }
        facts
    }

    /// Each side of a chain worked to its value, with the relations between them.
    fn comparison(self, chain: &ComparisonChain) -> Equation {
        let sides: Vec<Expr> = chain.sides.iter().copied().cloned().collect();
        let values = self.worked_together(&sides);
        if let ([left, right], [Relation::Equal]) = (&sides[..], &chain.relations[..])
            && left.as_slot().is_some()
            && (right.as_slot().is_some() || matches!(right.kind, Kind::Number(_)))
        {
            return self.equality(left, right, values[0].clone());
        }
        let mut equation = self.worked_side(&sides[0], values[0].clone());
        for (index, relation) in chain.relations.iter().enumerate() {
            let right = self.worked_side(&sides[index + 1], values[index + 1].clone());
            equation = equation.joined(Sign::Relation(*relation), right);
        }
        equation
    }

    /// A symbol that equals another or a number, with their one value said once: `t_be = t_w = 300 mm`.
    fn equality(self, symbol: &Expr, other: &Expr, value: Math) -> Equation {
        let mut equation = Equation::new(self.symbols(symbol));
        if other.as_slot().is_some() {
            equation = equation.equals(self.symbols(other));
        }
        equation.equals(value)
    }

    /// A lone symbol needs no working, but shows its own unit if the comparison is in another.
    fn worked_side(self, side: &Expr, value: Math) -> Equation {
        let mut equation = Equation::new(self.symbols(side));
        let is_lone_symbol = match &side.kind {
            Kind::Call(Function::Abs, arguments) => self.is_plain_positive(&arguments[0]),
            _ => side.as_slot().is_some(),
        };
        if !is_lone_symbol {
            equation = self.working(equation, side);
        } else if let Some(typed) = self.passed_on(side) {
            equation = equation.equals(Math::written(&typed));
        }
        equation.equals(value)
    }

    /// What a formula's working leaves unsaid: the units of bare numbers, and how its caps and tables went.
    pub fn remarks(self, expr: &Expr) -> Vec<Remark> {
        let mut remarks = Vec::new();
        self.add_remarks(expr, Reach::Result, &mut remarks);
        remarks
    }

    /// Of caps within caps, only the value that reaches the result is said to govern.
    fn add_remarks(self, node: &Expr, reach: Reach, remarks: &mut Vec<Remark>) {
        let governing = self.governing(node);
        if let Some(remark) = self.remark(node) {
            let defers_to_inner_cap =
                governing.is_some_and(|index| self.governing(&node.children()[index]).is_some());
            let matters = match remark {
                Remark::Governs(_) => reach == Reach::Result && !defers_to_inner_cap,
                Remark::WithinLimits => reach == Reach::Result,
                _ => true,
            };
            if matters && !remarks.contains(&remark) {
                remarks.push(remark);
            }
        }
        if let Some(conversion) = self.conversion_remark(node)
            && !remarks.contains(&conversion)
        {
            remarks.push(conversion);
        }
        for (index, child) in node.children().iter().enumerate() {
            let is_capped = governing.is_some_and(|governing| governing != index);
            self.add_remarks(
                child,
                if is_capped { Reach::Capped } else { reach },
                remarks,
            );
        }
    }

    /// As `1 MPa = 145.04 psi`, where an empirical formula takes a value in a unit that is not the report's.
    fn conversion_remark(self, node: &Expr) -> Option<Remark> {
        let unit = match &node.kind {
            Kind::Symbol { bare_in, .. } => bare_in.as_deref()?,
            Kind::Call(function, _) => function.root_unit()?,
            _ => return None,
        };
        let converted = Math::written(&self.conversion(unit)?);
        let one = Math::written(&Written::exact(unit.factor(), unit.clone()));
        Some(Remark::Conversion(
            Equation::new(one).equals(converted).ends(),
        ))
    }

    /// Which argument of a cap is its value.
    fn governing(self, node: &Expr) -> Option<usize> {
        let Kind::Call(function, arguments) = &node.kind else {
            return None;
        };
        function.governing(&numbers(arguments, self.printed).ok()?)
    }

    fn remark(self, node: &Expr) -> Option<Remark> {
        let (function, arguments) = match &node.kind {
            Kind::Symbol {
                bare_in: Some(unit),
                ..
            } => {
                return Some(Remark::TakenIn(self.symbols(node), (**unit).clone()));
            }
            Kind::Call(function, arguments) => (*function, arguments),
            _ => return None,
        };
        if let Some(unit) = function.root_unit() {
            return Some(Remark::TakenIn(self.symbols(&arguments[0]), unit.clone()));
        }
        let values = numbers(arguments, self.printed).ok()?;
        if function == Function::Interp {
            return match Reading::of(&values)? {
                Reading::At(_) => self.with_value(&arguments[0]).map(Remark::ReadAt),
                Reading::Beyond(_) => self.with_value(&arguments[0]).map(Remark::BeyondTable),
                Reading::Between(_) => None,
            };
        }
        let index = function.governing(&values)?;
        if function == Function::Clamp && index == 0 {
            return Some(Remark::WithinLimits);
        }
        let argument = self.inline(&arguments[index]);
        let is_short = argument.width() <= WIDEST_REPEATED;
        Some(Remark::Governs(is_short.then_some(argument)))
    }

    /// `formula = value`, to sit in a line of text.
    fn with_value(self, expr: &Expr) -> Option<Math> {
        let equation = Equation::new(self.inline(expr)).equals(self.worked(expr)?);
        Some(equation.ends())
    }
}

/// Where a comparison prints a value, that the value is known goes without saying.
fn goes_without_saying(condition: &Expr, comparison: &Expr) -> bool {
    matches!(condition.kind, Kind::Call(Function::Has, _))
        && comparison.as_comparisons().is_some()
        && comparison.slots().contains(&condition.slots()[0])
}

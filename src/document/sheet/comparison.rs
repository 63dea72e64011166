//! The two sides of a check, with their values.

use crate::document::worksheet::StepWriter;
use crate::formula::typeset::{Math, Sign};
use crate::formula::{Expr, Function, Kind, Relation};

/// The comparison that decides a check, as its method writes it.
pub struct Comparison {
    pub left: ComparedSide,
    /// As it stands between the values, so that of a failing check is the opposite of what is asked.
    pub relation: Relation,
    pub right: ComparedSide,
    /// Whether the check asks the left side to be the lesser.
    is_demand_on_left: bool,
    /// Set for a value that lies within its two limits, as in "12 ≤ 30 ≤ 90 MPa".
    range: Option<String>,
}

/// One side of a comparison.
pub struct ComparedSide {
    /// Set if the side is a lone symbol, or its size.
    pub symbol: Option<Math>,
    pub value: Math,
    number: f64,
}

impl Comparison {
    /// `None` for a condition that no comparison of numbers decides.
    pub fn of(condition: &Expr, writer: &StepWriter) -> Option<Self> {
        let holds = condition.holds(writer.run).ok()?;
        match &condition.kind {
            Kind::Compare(relation, sides) => {
                let mut comparison = Self::of_sides(*relation, &sides[..], writer)?;
                if !holds {
                    comparison.relation = relation.negated();
                }
                Some(comparison)
            }
            Kind::And(pair) | Kind::Or(pair) => {
                let deciding = pair
                    .iter()
                    .filter(|side| side.holds(writer.run) == Ok(holds));
                let each = deciding.filter_map(|side| Self::of(side, writer));
                let by_ratio = |a: &Self, b: &Self| a.ratio().total_cmp(&b.ratio());
                if matches!(condition.kind, Kind::And(_)) {
                    let mut tightest = each.max_by(by_ratio)?;
                    if holds && let Some(range) = range_of(condition, writer) {
                        tightest.range = Some(range);
                    }
                    Some(tightest)
                } else {
                    each.min_by(by_ratio)
                }
            }
            _ => None,
        }
    }

    pub fn demand(&self) -> &ComparedSide {
        if self.is_demand_on_left {
            &self.left
        } else {
            &self.right
        }
    }

    pub fn capacity(&self) -> &ComparedSide {
        if self.is_demand_on_left {
            &self.right
        } else {
            &self.left
        }
    }

    /// For choosing the tighter of two like checks. It is never printed.
    pub fn ratio(&self) -> f64 {
        let ratio = self.demand().number / self.capacity().number;
        if ratio.is_nan() { 0.0 } else { ratio }
    }

    /// As in "200 ≤ 450 mm". The two sides are in one unit.
    pub fn values(&self) -> String {
        self.range.clone().unwrap_or_else(|| {
            let values = [self.left.value.clone(), self.right.value.clone()];
            chain_text(&values, &[self.relation])
        })
    }

    fn of_sides(relation: Relation, sides: &[Expr], writer: &StepWriter) -> Option<Self> {
        let values = writer.typesetter().worked_together(sides);
        let side = |index: usize| {
            Some(ComparedSide {
                symbol: lone_symbol(&sides[index], writer),
                value: values[index].clone(),
                number: sides[index].number(writer.run).ok()?,
            })
        };
        sides[0].ty.dimension()?;
        Some(Self {
            left: side(0)?,
            relation,
            right: side(1)?,
            is_demand_on_left: !matches!(relation, Relation::AtLeast | Relation::Greater),
            range: None,
        })
    }
}

fn range_of(condition: &Expr, writer: &StepWriter) -> Option<String> {
    let chain = condition.as_comparisons()?;
    let sides: Vec<_> = chain.sides.into_iter().cloned().collect();
    let values = writer.typesetter().worked_together(&sides);
    Some(chain_text(&values, &chain.relations))
}

/// Values in one unit, which only the last one shows, with a relation between each two.
fn chain_text(values: &[Math], relations: &[Relation]) -> String {
    let mut text = String::new();
    for (value, relation) in values.iter().zip(relations) {
        text += &match value {
            Math::Row(number_and_unit) => number_and_unit[0].plain(),
            number => number.plain(),
        };
        text += &Math::Sign(Sign::Relation(*relation)).plain();
    }
    text += &values[relations.len()].plain();
    text.replace(' ', "\u{a0}")
}

fn lone_symbol(side: &Expr, writer: &StepWriter) -> Option<Math> {
    match &side.kind {
        Kind::Call(Function::Abs, arguments) => arguments[0].as_slot()?,
        _ => side.as_slot()?,
    };
    Some(writer.typesetter().symbols(side))
}

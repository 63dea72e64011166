//! A chain of equal or related parts, not yet broken into lines.

use super::math::{Math, Sign};

/// A head, then links that each start with a sign: `V_c`, `= α √f A`, `= 1290 kN`.
#[derive(Debug, Clone, PartialEq)]
pub struct Equation {
    head: Math,
    links: Vec<EquationLink>,
}

/// A sign of an equation, and the part that follows it.
#[derive(Debug, Clone, PartialEq)]
pub struct EquationLink {
    pub sign: Sign,
    pub math: Math,
}

impl Equation {
    pub fn new(head: Math) -> Self {
        Self {
            head,
            links: Vec::new(),
        }
    }

    pub fn head(&self) -> &Math {
        &self.head
    }

    pub fn links(&self) -> &[EquationLink] {
        &self.links
    }

    /// The head and each later part, without the signs between them.
    pub fn parts(&self) -> impl Iterator<Item = &Math> {
        std::iter::once(&self.head).chain(self.links.iter().map(|link| &link.math))
    }

    pub fn parts_mut(&mut self) -> impl Iterator<Item = &mut Math> {
        let later = self.links.iter_mut().map(|link| &mut link.math);
        std::iter::once(&mut self.head).chain(later)
    }

    /// Adds `= math`, unless that would repeat the last part.
    pub fn equals(mut self, math: Math) -> Self {
        let last = self.links.last().map_or(&self.head, |link| &link.math);
        if *last != math && !self.only_spells_head(&math) {
            self.push(Sign::EQUALS, math);
        }
        self
    }

    /// Whether `= math` would give the like of `ϕV_n = ϕ V_n`.
    fn only_spells_head(&self, math: &Math) -> bool {
        self.links.is_empty()
            && matches!(self.head, Math::Symbol(_))
            && self.head.plain().replace(' ', "") == math.plain().replace(' ', "")
    }

    fn push(&mut self, sign: Sign, math: Math) {
        self.links.push(EquationLink { sign, math });
    }

    /// A definition with no numbers to follow, so that even `ϕV_n = ϕ × V_n` keeps its right side.
    pub fn defining(symbol: Math, math: Math) -> Self {
        let mut equation = Self::new(symbol).equals(math.clone());
        if equation.links.is_empty()
            && let Math::Row(mut parts) = math
        {
            for part in &mut parts {
                if *part == Math::Sign(Sign::Beside) {
                    *part = Math::Sign(Sign::Times);
                }
            }
            equation.push(Sign::EQUALS, Math::Row(parts));
        }
        equation
    }

    /// Ends with the result in bold, in place of a last part that only repeats it.
    pub fn result(mut self, math: Math) -> Self {
        self.links.pop_if(|last| last.math.plain() == math.plain());
        self.equals(math.bold())
    }

    pub(super) fn joined(mut self, sign: Sign, other: Self) -> Self {
        self.push(sign, other.head);
        self.links.extend(other.links);
        self
    }

    /// `self, word other`, as in "x > 2, so k = 1".
    pub fn then(mut self, word: &'static str, other: Self) -> Self {
        let last = match self.links.last_mut() {
            Some(link) => &mut link.math,
            None => &mut self.head,
        };
        *last = Math::Row(vec![last.clone(), Math::Sign(Sign::Comma)]);
        self.joined(Sign::Word(word), other)
    }

    /// The head and the last part, without the working between.
    pub fn ends(&self) -> Math {
        self.row(&self.links[self.links.len().saturating_sub(1)..])
    }

    /// The equation without its first link, which in a step is the formula in symbols.
    pub fn without_formula(&self) -> Self {
        Self {
            head: self.head.clone(),
            links: self.links.iter().skip(1).cloned().collect(),
        }
    }

    /// The last part, which is the result if there is one.
    pub fn last(&self) -> &Math {
        self.links.last().map_or(&self.head, |link| &link.math)
    }

    /// All that comes before the last sign, as one row.
    pub fn without_last(&self) -> Math {
        match &self.links[..] {
            [] | [_] => self.head.clone(),
            [before @ .., _] => self.row(before),
        }
    }

    /// Whether two equations differ in nothing but the names of their symbols.
    pub fn is_same_but_for_symbols(&self, other: &Self) -> bool {
        self.unbroken().is_same_but_for_symbols(&other.unbroken())
    }

    /// The whole equation as one row, to sit in a line of text.
    pub fn unbroken(&self) -> Math {
        self.row(&self.links)
    }

    fn row(&self, links: &[EquationLink]) -> Math {
        let mut items = vec![self.head.clone()];
        for link in links {
            items.push(Math::Sign(link.sign));
            items.push(link.math.clone());
        }
        Math::Row(items)
    }

    /// The width in ems on one line.
    pub fn width(&self) -> f64 {
        let mut width = self.head.width();
        for link in &self.links {
            width += link.sign.width();
            width += link.math.width();
        }
        width
    }

    pub fn plain(&self) -> String {
        let mut text = self.head.plain();
        for link in &self.links {
            text += &link.sign.plain();
            text += &link.math.plain();
        }
        // A comma and a joining word each bring a space.
        text.replace(",  ", ", ")
    }
}

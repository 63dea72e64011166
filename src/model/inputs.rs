//! The stated numbers of a wall, a load or a bar, and how one set is laid over another.

use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

use super::combinations::LoadCase;
use super::form::{Form, Meaning, SteelClass};
use super::keys::{End, Group, Key};
use crate::quantity::{RESULT_DIGITS, Written};
use crate::source::Origin;

/// More than any export gives, so that a turned force is printed as it is calculated.
const TURNED_FIGURES: usize = 7;
/// A sum this small beside its greatest term is only the rounding error of terms that cancel.
const CANCELLED: f64 = 1e-12;

/// A number as it was written, and where.
#[derive(Debug, Clone)]
pub struct Input {
    pub written: Written,
    pub origin: Origin,
    /// Set if it is a sum over load cases. `origin` is then that of its greatest term.
    pub terms: Option<Box<[Term]>>,
    /// Set if it was not typed as a plain quantity.
    pub form: Option<Arc<Form>>,
}

/// One case's part of a combined force.
#[derive(Debug, Clone)]
pub struct Term {
    pub case: Arc<LoadCase>,
    pub factor: f64,
    /// The case's force, as its table or its line has it.
    pub input: Arc<Input>,
    /// What that is multiplied by to bring it into the load's axes and signs.
    pub turn: f64,
}

impl Input {
    pub fn new(written: Written, origin: Origin) -> Self {
        Self {
            written,
            origin,
            terms: None,
            form: None,
        }
    }

    pub fn in_form(written: Written, origin: &Origin, text: &str, meaning: Meaning) -> Self {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        Self {
            form: Some(Arc::new(Form { text, meaning })),
            ..Self::new(written, origin.clone())
        }
    }

    pub fn meaning(&self) -> Option<&Meaning> {
        Some(&self.form.as_ref()?.meaning)
    }

    pub fn is_implied(&self) -> bool {
        matches!(self.meaning(), Some(Meaning::Implied))
    }

    pub fn steel_class(&self) -> Option<SteelClass> {
        match self.meaning()? {
            Meaning::Steel(class) => Some(*class),
            _ => None,
        }
    }

    /// For the diameter of a US bar, its number, such as `#5`.
    pub fn bar_name(&self) -> Option<String> {
        match self.meaning()? {
            Meaning::UsBar(bar) => Some(format!("#{}", bar.number)),
            _ => None,
        }
    }

    /// For the diameter of a US bar, the area that its standard gives.
    pub fn nominal_area(&self) -> Option<f64> {
        match self.meaning()? {
            Meaning::UsBar(bar) => Some(bar.area.value),
            _ => None,
        }
    }

    /// For a diameter, the area of one bar.
    pub fn bar_area(&self) -> f64 {
        let diameter = self.written.value;
        self.nominal_area()
            .unwrap_or(FRAC_PI_4 * diameter * diameter)
    }

    pub fn as_typed(&self) -> String {
        match &self.form {
            Some(form) => form.text.clone(),
            None => self.written.to_string(),
        }
    }

    /// Its printed value, followed by what that was taken from: `30 MPa (C30/37)`.
    pub fn with_form(&self, value: String) -> String {
        match &self.form {
            Some(form) => format!("{value} ({})", form.text),
            None => value,
        }
    }

    /// With no terms it is zero, in the unit and at the place of `like`.
    pub fn sum(terms: Vec<Term>, like: &Self) -> Self {
        let by_size = |a: &&Term, b: &&Term| a.value().abs().total_cmp(&b.value().abs());
        let greatest = terms.iter().max_by(by_size);
        let mut value: f64 = terms.iter().map(Term::value).sum();
        if value.abs() <= CANCELLED * greatest.map_or(0.0, |term| term.value().abs()) {
            value = 0.0;
        }
        let unit = terms
            .first()
            .map_or(like, |term| &term.input)
            .written
            .unit
            .clone();
        Self {
            written: Written::rounded(value, unit, RESULT_DIGITS),
            origin: greatest.map_or(like, |term| &term.input).origin.clone(),
            terms: Some(terms.into()),
            form: None,
        }
    }

    /// Empty unless it is a sum.
    pub fn terms(&self) -> &[Term] {
        self.terms.as_deref().unwrap_or_default()
    }

    pub fn negated(&self) -> Self {
        Self {
            written: self.written.negated(),
            origin: self.origin.clone(),
            terms: self.terms.as_ref().map(|_| self.turned_terms(-1.0).into()),
            form: None,
        }
    }

    /// Its part along another axis.
    pub fn turned(&self, cosine: f64) -> Self {
        match self.terms {
            Some(_) => Self::sum(self.turned_terms(cosine), self),
            None => self.with_turned_value(cosine * self.written.value),
        }
    }

    /// Two parts along one axis. The whole is traced to the greater.
    pub fn plus(&self, other: &Self) -> Self {
        if self.terms.is_some() && other.terms.is_some() {
            return Self::sum([self.terms(), other.terms()].concat(), self);
        }
        let (own, others) = (self.written.value, other.written.value);
        let greater = if own.abs() >= others.abs() {
            self
        } else {
            other
        };
        greater.with_turned_value(own + others)
    }

    fn with_turned_value(&self, value: f64) -> Self {
        let mut written = Written::trimmed(value + 0.0, self.written.unit.clone(), TURNED_FIGURES);
        written.value = written.as_printed();
        Self::new(written, self.origin.clone())
    }

    fn turned_terms(&self, cosine: f64) -> Vec<Term> {
        let mut terms = self.terms().to_vec();
        for term in &mut terms {
            term.turn *= cosine;
        }
        terms
    }
}

impl Term {
    /// With its factor, in base units.
    pub fn value(&self) -> f64 {
        self.factor * self.turn * self.input.written.value
    }

    /// The case's force in the load's axes and signs. A whole force keeps its digits.
    pub fn force(&self) -> Written {
        if self.turn == 1.0 {
            self.input.written.clone()
        } else if self.turn == -1.0 {
            self.input.written.negated()
        } else {
            self.input.turned(self.turn).written
        }
    }
}

/// The inputs of a wall, a load or a bar, in the order of the key table.
#[derive(Debug, Clone, Default)]
pub struct Inputs(Vec<(&'static Key, Arc<Input>)>);

/// Under a prefix, two ways of stating one thing: by one key, or by several together.
struct Alternatives {
    prefix: &'static str,
    single: &'static str,
    several: &'static [&'static str],
}

const WEB_LAYOUT: &[&str] = &["diameter", "spacing", "layers"];
const BOUNDARY_LAYOUT: &[&str] = &["count", "diameter"];
const HOOP_LAYOUT: &[&str] = &[
    "diameter",
    "legs_along",
    "legs_across",
    "core_length",
    "core_width",
];

const ALTERNATIVES: [Alternatives; 11] = [
    Alternatives::new("", "cover", &["edge_distance"]),
    Alternatives::new("concrete.", "fc", &["fcu"]),
    Alternatives::new("", "axial", &["axial_ratio"]),
    Alternatives::new("vertical.", "ratio", WEB_LAYOUT),
    Alternatives::new("horizontal.", "ratio", WEB_LAYOUT),
    Alternatives::new("boundary_start.", "ratio", BOUNDARY_LAYOUT),
    Alternatives::new("boundary_start.hoops.", "ratio", HOOP_LAYOUT),
    Alternatives::new("boundary_end.", "ratio", BOUNDARY_LAYOUT),
    Alternatives::new("boundary_end.hoops.", "ratio", HOOP_LAYOUT),
    Alternatives::new("junction.", "ratio", BOUNDARY_LAYOUT),
    Alternatives::new("junction.hoops.", "ratio", HOOP_LAYOUT),
];

impl Alternatives {
    const fn new(
        prefix: &'static str,
        single: &'static str,
        several: &'static [&'static str],
    ) -> Self {
        Self {
            prefix,
            single,
            several,
        }
    }

    fn is_key(&self, key: &Key, name: &str) -> bool {
        key.path.strip_prefix(self.prefix) == Some(name)
    }

    fn is_stated(&self, inputs: &Inputs, name: &str) -> bool {
        inputs.iter().any(|(key, _)| self.is_key(key, name))
    }

    /// Drops from `lower` the way that `upper` does not use.
    fn drop_superseded(&self, lower: &mut Inputs, upper: &Inputs) {
        let states_single = self.is_stated(upper, self.single);
        let states_several = self.several.iter().any(|name| self.is_stated(upper, name));
        if !states_single && !states_several {
            return;
        }
        for name in self.several {
            if !self.is_stated(lower, name) && !self.is_stated(upper, name) {
                return;
            }
        }
        if states_single {
            lower.remove_if(|key| self.several.iter().any(|name| self.is_key(key, name)));
        } else {
            lower.remove_if(|key| self.is_key(key, self.single));
        }
    }
}

/// Whether two keys belong to different ways of stating one thing, as a ratio and a diameter do.
pub fn are_alternatives(a: &'static Key, b: &'static Key) -> bool {
    let is_pair = |single: &Key, other: &Key| {
        ALTERNATIVES.iter().any(|ways| {
            ways.is_key(single, ways.single)
                && ways.several.iter().any(|name| ways.is_key(other, name))
        })
    };
    End::BOTH.iter().any(|end| {
        let (a, b) = (a.at(*end), b.at(*end));
        is_pair(a, b) || is_pair(b, a)
    }) && a.group == b.group
}

impl Inputs {
    pub fn iter(&self) -> impl Iterator<Item = (&'static Key, &Input)> {
        self.0.iter().map(|(key, input)| (*key, &**input))
    }

    pub fn of(&self, key: &Key) -> Option<&Input> {
        self.shared(key).map(Arc::as_ref)
    }

    /// As `of`, for a value that is to be kept elsewhere too.
    pub fn shared(&self, key: &Key) -> Option<&Arc<Input>> {
        let (_, input) = &self.0[self.search(key).ok()?];
        Some(input)
    }

    /// Where a key is, or else where it would go.
    fn search(&self, key: &Key) -> Result<usize, usize> {
        self.0
            .binary_search_by_key(&key.index, |(own, _)| own.index)
    }

    pub fn get(&self, path: &str) -> Option<&Input> {
        self.of(Key::find(path)?)
    }

    /// The value at a path, in base units.
    pub fn number(&self, path: &str) -> Option<f64> {
        self.get(path).map(|input| input.written.value)
    }

    /// A key under one end's `boundary`, such as `hoops.spacing`.
    pub fn at_end(&self, end: End, path: &str) -> Option<&Input> {
        self.get(&format!("boundary_{}.{path}", end.word()))
    }

    pub fn set(&mut self, key: &'static Key, input: impl Into<Arc<Input>>) {
        match self.search(key) {
            Ok(at) => self.0[at].1 = input.into(),
            Err(at) => self.0.insert(at, (key, input.into())),
        }
    }

    pub fn remove_if(&mut self, unwanted: impl Fn(&Key) -> bool) {
        self.0.retain(|(key, _)| !unwanted(key));
    }

    pub(super) fn remove_implied(&mut self) {
        self.0.retain(|(_, input)| !input.is_implied());
    }

    /// Lays `upper` over these, key by key. `boundary` goes to both ends first, then each end's own.
    pub fn overlay(&mut self, upper: &Self) {
        let mut shared = Self::default();
        let mut own = Self::default();
        for (key, input) in &upper.0 {
            if key.group == Group::Boundary(None) {
                for end in End::BOTH {
                    shared.set(key.at(end), input.clone());
                }
            } else {
                own.set(key, input.clone());
            }
        }
        self.add_layer(shared);
        self.add_layer(own);
    }

    fn add_layer(&mut self, layer: Self) {
        if layer.0.is_empty() {
            return;
        }
        for alternatives in &ALTERNATIVES {
            alternatives.drop_superseded(self, &layer);
        }
        for (key, input) in layer.0 {
            self.set(key, input);
        }
    }
}

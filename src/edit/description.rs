//! What a field is called, and what may be typed in it.

use super::field_id::{FieldId, ShapeSize};
use super::options::options_of;
use super::values::WallValues;
use crate::formula::Type;
use crate::methods::Symbol;
use crate::model::{BareRatio, Group, Key, Measure, read_typed};
use crate::quantity::{DecimalMark, Unit, Written, split_number};
use crate::results::WallResults;
use crate::source::{Located, Origin, Problem};

/// In MPa. It decides whether a steel's strength is in psi or in ksi.
const USUAL_STEEL_STRESS: f64 = 420.0;

/// One field, without its value.
pub struct Description<'a> {
    /// The heading that it stands under.
    pub group: String,
    pub label: String,
    /// That which a bare number is given.
    pub unit: Unit,
    reader: Reader<'a>,
}

/// What reads a field's text.
enum Reader<'a> {
    Key(&'static Key),
    Option(&'a Symbol),
}

impl<'a> Description<'a> {
    /// `None` if the wall has no such field.
    pub fn of(field: &FieldId, values: &WallValues, results: &'a WallResults) -> Option<Self> {
        if !values.has_owner_of(field) {
            return None;
        }
        let reader = match field.key() {
            Some(key) => Reader::Key(key),
            None => Reader::Option(options_of(results).get(field.name())?.0),
        };
        let system = values.workbook.front.system;
        let usual = match reader {
            Reader::Key(key)
                if matches!(key.measure, Measure::SteelStrength | Measure::Modulus) =>
            {
                key.measure.unit().for_value(USUAL_STEEL_STRESS, system)
            }
            Reader::Key(key) => key.measure.unit().in_system(system),
            Reader::Option(symbol) => symbol.shown_in().in_system(system),
        };
        let stated = values.stated(field).and_then(|stated| match stated.unit {
            Some(unit) => Some(unit),
            None => Some(Written::parse(&stated.text).ok()?.unit),
        });
        let (group, label) = names(field, &reader);
        Some(Self {
            group,
            label,
            unit: stated.unwrap_or(usual),
            reader,
        })
    }

    /// For a list in which it stands under no heading.
    pub fn full_label(&self) -> String {
        format!("{}: {}", self.group, self.label)
    }

    pub fn choices(&self) -> Vec<String> {
        match self.reader {
            Reader::Option(symbol) if symbol.ty == Type::Flag => {
                vec!["true".into(), "false".into()]
            }
            Reader::Option(symbol) => {
                let words = symbol.choices.iter();
                words.map(|word| word.as_str().into()).collect()
            }
            Reader::Key(_) => Vec::new(),
        }
    }

    /// Typed text as it will be saved: on one line, and with a unit if it is a bare number.
    pub fn completed(&self, text: &str, origin: &Origin) -> String {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if let Some(bar) = self.us_bar_numbered(&text, origin) {
            return bar;
        }
        // A number whose comma is doubtful is refused as that, not for its lack of a unit.
        let is_bare = [DecimalMark::Point, DecimalMark::Comma]
            .into_iter()
            .any(|mark| matches!(split_number(&text, mark), Ok((_, ""))));
        if is_bare && !self.unit.is_none() {
            format!("{text} {}", self.unit.ascii())
        } else {
            text
        }
    }

    /// Where diameters are in inches, `6` is a #6 bar, since no bar is six inches thick.
    fn us_bar_numbered(&self, text: &str, origin: &Origin) -> Option<String> {
        let Reader::Key(key) = self.reader else {
            return None;
        };
        if self.unit != Unit::known("in") {
            return None;
        }
        let name = format!("#{}", text.parse::<u8>().ok()?);
        read_typed(key, &name, origin).ok()?.bar_name()
    }

    /// Refuses text that the workbook's reader would.
    pub fn admit(&self, name: &str, text: &str, origin: &Origin) -> Result<(), Problem> {
        match self.reader {
            Reader::Key(key) => {
                let input = read_typed(key, text, origin)?;
                key.admit(name, &input.written, BareRatio::Doubtful, origin)
            }
            Reader::Option(symbol) => symbol.read(&Located::new(text, origin)).map(drop),
        }
    }
}

/// Its heading and its label.
fn names(field: &FieldId, reader: &Reader) -> (String, String) {
    let about = match reader {
        Reader::Key(key) => key.about.clone(),
        Reader::Option(symbol) if symbol.about.plain().is_empty() => symbol.name.clone(),
        Reader::Option(symbol) => symbol.about.plain().to_string(),
    };
    match field {
        FieldId::Input(key) => names_of_input(key),
        FieldId::Option(_) => ("Options".into(), about),
        FieldId::CallOption { call, .. } => (format!("Options of {call}"), about),
        FieldId::Force { load, .. } => (format!("Load {load}"), about),
        FieldId::OfLeg { leg, key } if key.path == "thickness" => {
            (format!("Leg {leg}"), "Thickness".into())
        }
        FieldId::OfLeg { leg, key } => (format!("Leg {leg}"), about + &at_end(key)),
        FieldId::Point { leg, coordinate } => {
            let end = if coordinate.is_of_start {
                "Start"
            } else {
                "End"
            };
            let label = format!("{end} of the centre line, {}", coordinate.axis());
            (format!("Leg {leg}"), label)
        }
        FieldId::Shape(size) => {
            let label = match size {
                ShapeSize::Width => "Overall width, along x",
                ShapeSize::Depth => "Overall depth, along y",
                ShapeSize::Thickness => "Thickness of the legs",
            };
            ("Size".into(), label.into())
        }
    }
}

fn names_of_input(key: &Key) -> (String, String) {
    if let Some((subject, about)) = key.about.split_once(": ") {
        return (format!("{subject}{}", at_end(key)), capitalised(about));
    }
    if let Some(about) = key.about.strip_prefix("Concrete ") {
        return ("Concrete".into(), capitalised(about));
    }
    let group = match key.group {
        Group::Test => "Test",
        _ => "Size",
    };
    (group.into(), key.about.clone())
}

fn at_end(key: &Key) -> String {
    match key.group {
        Group::Boundary(Some(end)) => format!(" at the {}", end.word()),
        _ => String::new(),
    }
}

fn capitalised(text: &str) -> String {
    let (first, rest) = text.split_at(text.ceil_char_boundary(1));
    first.to_uppercase() + rest
}

//! What a field of a wall's form is of. As text it holds names, so it outlasts changes to the file.

use std::fmt;

use crate::model::{Group, Key};

/// One value of a wall.
#[derive(Debug, Clone, PartialEq)]
pub enum FieldId {
    /// A key under `boundary` is of both ends.
    Input(&'static Key),
    /// One of the wall's own `options`.
    Option(String),
    /// An option that one entry of `run` states.
    CallOption {
        call: String,
        name: String,
    },
    /// Of a load, or of a case that is combined.
    Force {
        load: String,
        key: &'static Key,
    },
    /// Of an entry of `legs`, or of a part of a `shape`.
    OfLeg {
        leg: String,
        key: &'static Key,
    },
    Point {
        leg: String,
        coordinate: Coordinate,
    },
    Shape(ShapeSize),
}

/// One of the four numbers that place a leg.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Coordinate {
    pub is_of_start: bool,
    pub is_x: bool,
}

/// A size that a `shape` states for all its legs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ShapeSize {
    Width,
    Depth,
    Thickness,
}

impl Coordinate {
    pub fn all() -> impl Iterator<Item = Self> {
        let ends = [true, false].into_iter();
        ends.flat_map(|is_of_start| [true, false].map(|is_x| Self { is_of_start, is_x }))
    }

    /// The key of its point.
    pub fn point(self) -> &'static str {
        if self.is_of_start { "from" } else { "to" }
    }

    pub fn axis(self) -> &'static str {
        if self.is_x { "x" } else { "y" }
    }
}

impl fmt::Display for Coordinate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}.{}", self.point(), self.axis())
    }
}

impl ShapeSize {
    pub const ALL: [Self; 3] = [Self::Width, Self::Depth, Self::Thickness];

    pub fn name(self) -> &'static str {
        match self {
            Self::Width => "width",
            Self::Depth => "depth",
            Self::Thickness => "thickness",
        }
    }
}

impl FieldId {
    pub fn parse(text: &str) -> Option<Self> {
        let key_at = |path: &str| Key::find(path).filter(|key| key.can_be_typed());
        let Some((kind, rest)) = text.split_once(':') else {
            let key = key_at(text).filter(|key| !matches!(key.group, Group::Load | Group::Bar));
            return key.map(Self::Input);
        };
        // The name of a load or a leg may hold a colon.
        let (owner, name) = rest.rsplit_once(':').unwrap_or(("", rest));
        let owner = owner.to_string();
        match kind {
            "option" => Some(Self::Option(rest.into())),
            "call" => Some(Self::CallOption {
                call: owner,
                name: name.into(),
            }),
            "load" => {
                let key = key_at(name).filter(|key| key.group == Group::Load)?;
                Some(Self::Force { load: owner, key })
            }
            "leg" => {
                let key = key_at(name).filter(|key| key.is_of_leg())?;
                Some(Self::OfLeg { leg: owner, key })
            }
            "point" => Some(Self::Point {
                leg: owner,
                coordinate: Coordinate::all().find(|own| own.to_string() == name)?,
            }),
            "shape" => (ShapeSize::ALL.into_iter())
                .find(|size| size.name() == rest)
                .map(Self::Shape),
            _ => None,
        }
    }

    /// The key by whose rules its text is read. `None` for an option.
    pub fn key(&self) -> Option<&'static Key> {
        match self {
            Self::Input(key) | Self::Force { key, .. } | Self::OfLeg { key, .. } => Some(key),
            Self::Point { .. } => Some(Key::known("bars.x")),
            Self::Shape(_) => Some(Key::known("length")),
            Self::Option(_) | Self::CallOption { .. } => None,
        }
    }

    /// The key that it is written under in YAML.
    pub fn name(&self) -> &str {
        match self {
            Self::Input(key) | Self::Force { key, .. } | Self::OfLeg { key, .. } => key.name(),
            Self::Option(name) | Self::CallOption { name, .. } => name,
            Self::Point { coordinate, .. } => coordinate.point(),
            Self::Shape(size) => size.name(),
        }
    }
}

impl fmt::Display for FieldId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Input(key) => f.write_str(&key.path),
            Self::Option(name) => write!(f, "option:{name}"),
            Self::CallOption { call, name } => write!(f, "call:{call}:{name}"),
            Self::Force { load, key } => write!(f, "load:{load}:{}", key.path),
            Self::OfLeg { leg, key } => write!(f, "leg:{leg}:{}", key.path),
            Self::Point { leg, coordinate } => write!(f, "point:{leg}:{coordinate}"),
            Self::Shape(size) => write!(f, "shape:{}", size.name()),
        }
    }
}

//! Walls, their loads and piers, and what is asked of them, each value with its origin.
//! It knows no file format.

mod bar;
mod call;
pub mod combinations;
pub mod core;
mod cover;
mod curtains;
mod demand;
mod design;
mod form;
mod front;
mod implied;
mod inputs;
mod keys;
mod layouts;
mod levels;
mod load;
mod load_kind;
mod measure;
mod pier;
mod pier_forces;
mod pier_survey;
mod position;
mod removed;
mod run;
mod steel_class;
mod steel_per_length;
mod storey_plan;
mod study;
mod typed;
pub mod validate;
mod validate_forms;
mod vary;
mod waiver;
mod wall;

pub use bar::Bar;
pub use call::{
    Call, Expect, FromSuite, Given, MethodName, OptionSource, PassedOption, StatedOption,
};
pub use curtains::{BarInWall, Curtains};
pub use demand::{Demand, Demands};
pub use design::{DesignRequest, InputList};
pub use form::{Meaning, SteelClass};
pub use front::{Comment, Date, Detail, FrontMatter, NotReproducible, Paper, Project, Revision};
pub use implied::may_follow_from;
pub use inputs::{Input, Inputs, Term, are_alternatives};
pub use keys::{End, Group, Key};
pub use layouts::{InputLayer, OpenWall, WallLayouts, WallList};
pub use levels::{PierLevels, StoreyLevels, is_same_storey, rise};
pub use load::{Face, LegLoad, Load, ShearSigns, Uncarried};
pub use load_kind::LoadKind;
pub use measure::{BareRatio, Measure, hint_for_plain_number, quantity};
pub use pier::{find_critical_sections, from_base_up, storeys_from_base_up};
pub use pier_forces::{PierSection, Sizes};
pub use position::{PierPosition, Placement, PositionKey, StatedPosition};
pub use removed::RemovedPart;
pub use run::RunEntry;
pub use steel_class::GradedClass;
pub use steel_per_length::convert_steel_per_length;
pub use storey_plan::{LegOutline, StoreyPlan, storey_plans};
pub use study::{Axis, Comparison, Listing, ListingColumn, Sizing, Statistics, Sweep};
pub use typed::{Shorthand, read_form, read_typed, refuse_mixed_classes};
pub use vary::vary;
pub use waiver::{COMMON_TOPICS, Waiver};
pub use wall::{Assumption, CriticalSection, ProtocolLevel, Record, Tag, Wall};

//! Method definitions, compiled from YAML. The built-in ones are in `library/` at the root, in the
//! same language as a user's own.

mod accuracy;
mod base;
pub mod binding;
mod catalogue;
mod check;
mod check_kind;
mod compile;
mod definitions;
mod demands_read;
mod extreme;
mod figure;
pub mod kernels;
mod kind_of_check;
mod leg_symbols;
pub mod library;
mod load_set;
mod method;
mod own;
mod phrases;
mod prerequisites;
mod step;
mod suite;
mod symbol;
mod wall_symbols;

pub use accuracy::{accuracy_statements, test_tables};
pub use base::{base, formula_over};
pub use catalogue::{BuiltIns, Catalogue, built_in, built_in_suites};
pub use check::CheckState;
pub use check_kind::CheckKind;
pub use extreme::{Extreme, Sought};
pub use figure::{AxisSpec, FigureSpec, SeriesSource, SeriesSpec, Stroke};
pub use leg_symbols::{GEOMETRY_SYMBOLS, GeometryValue, core_force_name};
pub use library::method_ids as built_in_ids;
pub use load_set::LoadSet;
pub use method::{Basis, CoreUse, Method, MethodKind, MethodOption, OptionDefault};
pub use own::OwnMethod;
pub use prerequisites::Prerequisites;
pub use step::{
    Action, Backbone, Case, CornerSpec, KernelCall, NoteKind, Solve, Step, TableCell, TableSpec,
};
pub use suite::{Exemption, Runnable, Suite, SuiteEntry, Topic};
pub use symbol::{Fact, Role, Side, Stated, Symbol};

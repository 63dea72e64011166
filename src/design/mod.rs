//! Chooses each wall's steel: the lightest layout of its lists that `check` passes.
//!
//! `pier` settles a pier's storeys together, each `group` of them that shares a layout. A group's layouts are
//! tried in order of mass, since more steel can fail. What a failure rests on is found by `dependence`, and
//! rules out every layout that is the same in those inputs.

mod choose;
mod dependence;
mod findings;
mod grid;
mod group;
mod masks;
mod objections;
mod pier;
mod piers;
mod result;
mod steel;
mod table;
mod table_place;
#[cfg(test)]
mod tests;
mod trial;

pub use choose::{Monitor, choose_steel};
pub use findings::{Obstacle, Obstacles};
pub use result::{Design, DesignedWall};
pub use steel::DENSITY;
pub use table_place::{has_lists, has_same_cells, table_name};

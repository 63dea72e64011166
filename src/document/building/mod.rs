//! The summary's pictures of the whole building: a plan of each storey, and each pier over its height.

mod piers;
mod plans;
mod storey_checks;
#[cfg(test)]
mod tests;

pub use piers::piers_over_height;
pub use plans::{SinglePlan, SinglePlans, plans_of_storeys};
pub use storey_checks::compares_only;

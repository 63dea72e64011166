//! Figures of a whole building: plans of its storeys, and its piers over their height.

mod labels;
mod pier_chart;
mod rating;
mod storey_plan;
mod svg;

pub use pier_chart::{DrawnCheck, PierChart, PierStorey, StoreyCheck, pier_charts};
pub use rating::WallRating;
pub use storey_plan::{DrawnLeg, PlanFigure, WallCaption, plan_figures, single_plan_figures};

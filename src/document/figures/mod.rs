//! Results into SVG. Every figure is legible in greyscale.

mod building;
mod canvas;
mod chart;
mod legend;
mod pen;
mod plan;
mod scale;
mod section;
mod steel_key;

pub use building::{
    DrawnCheck, DrawnLeg, PierChart, PierStorey, PlanFigure, StoreyCheck, WallCaption, WallRating,
    pier_charts, plan_figures, single_plan_figures,
};
pub use canvas::Drawing;
pub use chart::{chart, small_chart};
pub use plan::{
    AxisCrossing, AxisDrawing, CoreDrawing, LegLabelling, PlanSize, core_section, neutral_axis,
};
pub use section::{SectionDrawing, section};

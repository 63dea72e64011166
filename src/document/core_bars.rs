//! A core's vertical bars: as listed, and summed by leg and group.

use super::core_inputs::column;
use super::grid::{Grid, GridCell};
use super::plan_lengths::{PlanLengths, is_metric_bar};
use crate::formula::typeset::Prose;
use crate::model::core::{BarSource, Core, PlacedBar};
use crate::quantity::{Number, System, Unit, same};

/// Every listed bar, in runs side by side. It has no columns if the bars are laid out.
pub fn listed_bars(core: &Core, system: System) -> Grid {
    let Some(first) = core.bars.first() else {
        return Grid::default();
    };
    if core.bar_source == BarSource::LaidOut {
        return Grid::default();
    }
    let lengths = PlanLengths::new(system);
    let units = BarUnits::new(core, system);
    let caption = format!(
        "Vertical bars as listed, from {}. They replace any other vertical steel above",
        first.origin
    );
    let mut grid = Grid::new(&caption, &[]);
    grid.may_fold = true;
    for header in ["$x$", "$y$"] {
        grid.columns.push(column(header, &lengths.unit));
    }
    grid.columns.push(column("Ø", &units.length));
    grid.columns.push(column("Area", &units.area));
    grid.columns.push(column("$f_y$", &units.stress));
    // A column that says nothing new is left empty, and so goes.
    let shows_area = core
        .bars
        .iter()
        .any(|bar| !same(bar.area, bar.round_area()));
    let shows_stress = core
        .bars
        .iter()
        .any(|bar| !same(bar.yield_stress, first.yield_stress));
    for bar in &core.bars {
        let mut texts = vec![
            lengths.bare(bar.x),
            lengths.bare(bar.y),
            units.diameter(bar),
        ];
        texts.push(if shows_area {
            units.area(bar.area)
        } else {
            String::new()
        });
        texts.push(if shows_stress {
            units.stress(bar.yield_stress)
        } else {
            String::new()
        });
        let cells = texts
            .into_iter()
            .map(|text| GridCell::input(text, &bar.origin));
        grid.rows.push(cells.collect());
    }
    grid.without_empty_columns()
}

/// The bars that are calculated, whose areas sum to the core's steel.
pub fn bars_by_group(core: &Core, system: System) -> Grid {
    if core.bars.is_empty() {
        return Grid::default();
    }
    let units = BarUnits::new(core, system);
    let mut grid = Grid::new(
        "The vertical bars that are calculated",
        &["Leg", "Group", "Number"],
    );
    grid.columns.push(column("Ø", &units.length));
    grid.columns.push(column("$f_y$", &units.stress));
    grid.columns.push(column("Area", &units.area));
    let mut count = 0;
    for set in core.like_bars() {
        count += set.count;
        grid.rows.push(vec![
            core.leg_ids(set.first).join("/").into(),
            set.first.group.name().into(),
            set.count.to_string().into(),
            units.diameter(set.first).into(),
            units.stress(set.first.yield_stress).into(),
            units.area(set.area).into(),
        ]);
    }
    grid.rows.push(vec![
        Prose::parse("Sum, $A_s$").into(),
        "".into(),
        count.to_string().into(),
        "".into(),
        "".into(),
        units.area(core.steel_area()).into(),
    ]);
    grid.has_total = true;
    grid
}

/// The units of a table of bars.
struct BarUnits {
    length: Unit,
    area: Unit,
    stress: Unit,
}

impl BarUnits {
    fn new(core: &Core, system: System) -> Self {
        let stresses = core.bars.iter().map(|bar| bar.yield_stress);
        let length = if core.bars.iter().all(|bar| is_metric_bar(bar.diameter)) {
            Unit::known("mm")
        } else {
            PlanLengths::new(system).bar_unit()
        };
        Self {
            length,
            area: Unit::known("mm^2").in_system(system),
            stress: Unit::known("MPa").for_value(stresses.fold(0.0, f64::max), system),
        }
    }

    fn diameter(&self, bar: &PlacedBar) -> String {
        Number::trimmed(bar.diameter / self.length.factor(), 4).to_string()
    }

    /// To 1 mm² or 0.01 in², so that a column can be summed by hand.
    fn area(&self, area: f64) -> String {
        let decimals = libm::log10(self.area.factor()).floor() as usize;
        format!("{:.decimals$}", area / self.area.factor())
    }

    fn stress(&self, stress: f64) -> String {
        Number::trimmed(stress / self.stress.factor(), 5).to_string()
    }
}

//! A core's legs, the steel that they state for themselves, and the properties of its gross section.

use super::grid::{Grid, GridCell, GridColumn};
use super::plan_lengths::PlanLengths;
use super::printed_forms::PrintedForms;
use crate::formula::typeset::{Math, Notation, Prose};
use crate::model::Group;
use crate::model::core::{AreaMoments, Core, LegEnd, area_of};
use crate::quantity::{System, Unit, Written};

/// Each leg's centre line and thickness, and its share of the concrete.
pub fn leg_table(core: &Core, system: System) -> Grid {
    let lengths = PlanLengths::new(system);
    let area_unit = Unit::known("m^2").in_system(system);
    let mut grid = Grid::new(
        "Legs, by their centre lines. Lengths are out to out; each junction’s area is counted once",
        &["No.", "Leg"],
    );
    for header in [
        "Start $x$",
        "Start $y$",
        "End $x$",
        "End $y$",
        "$t$",
        "Length",
    ] {
        grid.columns.push(column(header, &lengths.unit));
    }
    grid.columns.push(Prose::text("Free ends").into());
    grid.columns.push(column("Area", &area_unit));
    let area_cell =
        |area| GridCell::from(Written::result(area, &area_unit, system).number.to_string());
    for (number, leg) in (1..).zip(&core.legs) {
        let mut row = vec![
            format!("{number}").into(),
            GridCell::input(leg.id.text.clone(), &leg.id.origin),
        ];
        for length in [leg.from.x, leg.from.y, leg.to.x, leg.to.y] {
            row.push(GridCell::input(lengths.bare(length), &leg.id.origin));
        }
        let thickness = leg.inputs.get("thickness");
        let origin = thickness.map_or(&leg.id.origin, |input| &input.origin);
        row.push(GridCell::input(lengths.bare(leg.thickness), origin));
        row.push(lengths.bare(leg.length()).into());
        row.push(free_ends(leg.ends).into());
        row.push(area_cell(area_of(&leg.region)));
        grid.rows.push(row);
    }
    let mut total = vec![GridCell::default(); grid.columns.len() - 1];
    total[1] = "Sum".into();
    total.push(area_cell(core.area()));
    grid.rows.push(total);
    grid.has_total = true;
    let origins = core.legs.iter().map(|leg| leg.id.origin.to_string().into());
    grid.add_column("Origin", origins);
    grid
}

/// A column of numbers. Its header may hold symbols between `$` signs.
pub fn column(header: &str, unit: &Unit) -> GridColumn {
    GridColumn {
        header: Prose::parse(header),
        unit: unit.to_string(),
    }
}

fn free_ends(ends: [LegEnd; 2]) -> &'static str {
    match ends {
        [LegEnd::Free, LegEnd::Free] => "both",
        [LegEnd::Free, LegEnd::Junction] => "start",
        [LegEnd::Junction, LegEnd::Free] => "end",
        [LegEnd::Junction, LegEnd::Junction] => "none",
    }
}

/// What each leg states in place of the wall's steel, as typed. It has no columns if none does.
pub fn leg_steel(core: &Core, system: System) -> Grid {
    let mut grid = Grid::new(
        "What a leg has in place of the inputs above",
        &["Leg", "Input", "", "Value", "Origin"],
    );
    for (leg, own) in core.legs.iter().zip(core.own_inputs()) {
        for part in &own.removed {
            grid.rows.push(vec![
                leg.id.text.as_str().into(),
                part.path.replace(['.', '_'], " ").into(),
                "".into(),
                GridCell::input("none".into(), &leg.id.origin),
                leg.id.origin.to_string().into(),
            ]);
        }
        let mut forms = PrintedForms::default();
        for (key, input) in own.inputs.iter() {
            let about = match key.group {
                Group::Boundary(Some(end)) => format!("{} ({})", key.about, end.word()),
                _ => key.about.clone(),
            };
            grid.rows.push(vec![
                leg.id.text.as_str().into(),
                about.into(),
                Prose::math(Math::Symbol(Notation::of_name(&key.show))).into(),
                GridCell::input(forms.value(key, input, system), &input.origin),
                input.origin.to_string().into(),
            ]);
        }
    }
    grid.without_empty_columns()
}

/// The centroid, and the second moments about it.
pub fn section_properties(core: &Core, system: System) -> Grid {
    let lengths = PlanLengths::new(system);
    let centroid = core.centroid();
    let second = AreaMoments::of(&core.outline, centroid).second;
    let mut grid = Grid::new("", &[]);
    grid.caption = Prose::parse(
        "The gross section. $I_y$, $I_x$ and $I_xy$ are the integrals of $x^2$, $y^2$ and $x * y$ over it, from the centroid",
    );
    let mut row = Vec::new();
    for (header, length) in [("Centroid $x$", centroid.x), ("Centroid $y$", centroid.y)] {
        grid.columns.push(column(header, &lengths.unit));
        row.push(lengths.bare(length).into());
    }
    // In a symmetric section the product is only rounding.
    let is_symmetric = second.xy.abs() < 1e-9 * (second.xx + second.yy);
    let product = if is_symmetric { 0.0 } else { second.xy };
    for (header, value, unit) in [
        ("$A_g$", core.area(), "m^2"),
        ("$I_y$", second.xx, "m^4"),
        ("$I_x$", second.yy, "m^4"),
        ("$I_xy$", product, "m^4"),
        ("$A_s / A_g$", core.steel_area() / core.area(), "%"),
    ] {
        let written = Written::result(value, &Unit::known(unit), system);
        grid.columns.push(column(header, &written.unit));
        row.push(written.number.to_string().into());
    }
    grid.rows.push(row);
    grid
}

//! A comparison as a table and a bar chart.

use super::phrases::{SharedNotes, footnote, status_cell, under_load};
use crate::document::worksheet::{Extent, Line, Plot, Series};
use crate::formula::typeset::Prose;
use crate::methods::kernels::{Cell, Table};
use crate::methods::{AxisSpec, Stroke};
use crate::quantity::Unit;
use crate::studies::{ComparedModel, ComparisonResults, LoadEffect};

const FLEXURE_GOVERNS: &str =
    "Flexure governs: the wall reaches its nominal flexural strength before this shear strength.";

pub fn comparison_lines(comparison: &ComparisonResults) -> Vec<Line> {
    let caption = format!(
        "{} strength by each model{}.",
        effect_name(comparison.effect),
        under_load(&comparison.load)
    );
    let mut lines = vec![
        Line::Table(table(comparison, &caption)),
        Line::Plot(bar_chart(comparison, &caption)),
    ];
    let mut governed_by_flexure = SharedNotes::default();
    let mut causes = SharedNotes::default();
    for model in &comparison.models {
        let bound = &comparison.methods[model.method];
        if model.flexure_governs {
            governed_by_flexure.add(bound, Prose::text(FLEXURE_GOVERNS));
        }
        let cause = model
            .outcome
            .cause()
            .filter(|_| !comparison.lacks_demand(model));
        causes.add_causes(bound, [model.outcome.broken_limit(), cause]);
    }
    lines.extend(governed_by_flexure.into_lines());
    lines.extend(causes.into_lines());
    if comparison
        .models
        .iter()
        .any(|model| comparison.lacks_demand(model))
    {
        lines.push(footnote(format!(
            "No demand: the load states no {}, so the strength is calculated but not checked.",
            effect_name(comparison.effect).to_lowercase()
        )));
    }
    lines.push(footnote(
        "A comparison takes one load, and does not count towards the wall’s status.",
    ));
    lines
}

fn effect_name(effect: LoadEffect) -> &'static str {
    match effect {
        LoadEffect::Shear => "Shear",
        LoadEffect::Moment => "Moment",
    }
}

fn effect_unit(effect: LoadEffect) -> &'static str {
    match effect {
        LoadEffect::Shear => "kN",
        LoadEffect::Moment => "kN*m",
    }
}

fn table(comparison: &ComparisonResults, caption: &str) -> Table {
    let unit = effect_unit(comparison.effect);
    let columns = [
        ("Model", ""),
        ("Nominal", unit),
        ("Design", unit),
        ("Demand", unit),
        ("Utilisation", ""),
        ("Test / nominal", ""),
        ("Status", ""),
    ];
    let mut table = Table::new("", &columns);
    table.caption = Prose::text(caption);
    let models = &comparison.models;
    let first_outside = models.iter().position(ComparedModel::is_out_of_range);
    for (index, model) in models.iter().enumerate() {
        if Some(index) == first_outside {
            table.rows.push(vec![Cell::Subhead("Outside their range")]);
        }
        let test_over_nominal = match (comparison.measured, model.nominal) {
            (Some(measured), Some(nominal)) => Cell::Number(measured / nominal),
            _ => Cell::Empty,
        };
        let status = if comparison.lacks_demand(model) {
            Cell::text("no demand")
        } else {
            status_cell(model.outcome.status)
        };
        table.rows.push(vec![
            Cell::text(comparison.methods[model.method].short_title()),
            number_cell(model.nominal),
            number_cell(model.design),
            number_cell(comparison.demand_on(model)),
            Cell::text(model.outcome.utilisation_text()),
            test_over_nominal,
            status,
        ]);
    }
    table
}

fn number_cell(number: Option<f64>) -> Cell {
    number.map_or(Cell::Empty, Cell::Number)
}

fn bar_chart(comparison: &ComparisonResults, caption: &str) -> Plot {
    let models = &comparison.models;
    let mut series = vec![
        bars("Nominal", models, |model| model.nominal),
        bars("Design", models, |model| model.design),
        vertical_line("Demand", comparison.demand),
        vertical_line("Measured in the test", comparison.measured),
        marks("Demand as the method amplifies it", models, |model| {
            model
                .own_demand
                .filter(|own| Some(*own) != comparison.demand)
        }),
    ];
    series.retain(|series| series.points.iter().any(|point| point[0].is_finite()));
    let mut caption = caption.to_string();
    if models.iter().any(ComparedModel::is_out_of_range) {
        caption.push_str(" A hollow bar is out of its model’s range.");
    }
    let x = AxisSpec {
        label: Prose::text(effect_name(comparison.effect)),
        unit: Unit::known(effect_unit(comparison.effect)),
    };
    let y = AxisSpec {
        label: Prose::default(),
        unit: Unit::default(),
    };
    let mut plot = Plot::new(Prose::text(caption), x, y, series);
    for model in models {
        plot.rows
            .push(comparison.methods[model.method].short_title());
    }
    plot
}

/// A mark in the row of each model that has the value.
fn marks(
    label: &str,
    models: &[ComparedModel],
    value_of: impl Fn(&ComparedModel) -> Option<f64>,
) -> Series {
    let mut points = Vec::new();
    for (row, model) in models.iter().enumerate() {
        points.push([value_of(model).unwrap_or(f64::NAN), row as f64]);
    }
    Series::new(Prose::text(label), Stroke::Marks, points)
}

fn bars(
    label: &str,
    models: &[ComparedModel],
    value_of: fn(&ComparedModel) -> Option<f64>,
) -> Series {
    Series {
        extent: Extent::Bars,
        out_of_range: models.iter().map(ComparedModel::is_out_of_range).collect(),
        ..marks(label, models, value_of)
    }
}

fn vertical_line(label: &str, at: Option<f64>) -> Series {
    let point = [at.unwrap_or(f64::NAN); 2];
    Series {
        extent: Extent::Vertical,
        ..Series::new(Prose::text(label), Stroke::Line, vec![point])
    }
}

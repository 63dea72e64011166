//! The results of studies as JSON.

use serde_json::{Value, json};

use super::value::value_json;
use crate::document::studies::{sample_cause, sought_word, study_title_with_keys};
use crate::methods::binding::BoundMethod;
use crate::model::Axis;
use crate::quantity::{Dimension, Unit};
use crate::studies::{
    ComparisonResults, ListedColumn, ListingResults, OverlayResults, RatioSummary, SizingResults,
    StatisticsResults, Study, SweepCurve, SweepResults, TestedMethod,
};
use crate::wording::note_text;

pub fn study_json(study: &Study) -> Value {
    let (kind, mut json) = match study {
        Study::Comparison(comparison) => ("compare", comparison_json(comparison)),
        Study::Overlay(overlay) => ("overlay", overlay_json(overlay)),
        Study::Sweep(sweep) => ("sweep", sweep_json(sweep)),
        Study::Sizing(sizing) => ("size", sizing_json(sizing)),
        Study::Listing(listing) => ("table", listing_json(listing)),
        Study::Statistics(statistics) => ("statistics", statistics_json(statistics)),
    };
    json["kind"] = kind.into();
    json["title"] = study_title_with_keys(study).into();
    json
}

/// Ends a method's entry with `own` if the method is the author's.
fn marked_if_own(bound: &BoundMethod, mut entry: Value) -> Value {
    if !bound.method.is_built_in {
        entry["own"] = true.into();
    }
    entry
}

fn base_unit(dimension: Dimension) -> String {
    Unit::base(dimension).ascii()
}

fn axis_unit(axis: &Axis) -> String {
    base_unit(axis.key.measure.dimension())
}

fn comparison_json(comparison: &ComparisonResults) -> Value {
    let mut models = Vec::new();
    for model in &comparison.models {
        let bound = &comparison.methods[model.method];
        let notes = model.outcome.notes.iter();
        let entry = json!({
            "method": bound.method.id,
            "label": bound.label,
            "status": model.outcome.status,
            "utilisation": model.outcome.utilisation,
            "in_range": !model.is_out_of_range(),
            "nominal": model.nominal,
            "design": model.design,
            "demand": comparison.demand_on(model),
            "notes": Vec::from_iter(notes.map(|note| note_text(note, bound))),
        });
        models.push(marked_if_own(bound, entry));
    }
    json!({
        "load": comparison.load.name,
        "unit": base_unit(comparison.effect.dimension()),
        "demand": comparison.demand,
        "measured": comparison.measured,
        "models": models,
    })
}

fn overlay_json(overlay: &OverlayResults) -> Value {
    let mut curves = Vec::new();
    for (bound, model) in overlay.methods.iter().zip(&overlay.models) {
        let entry = json!({
            "method": bound.method.id,
            "label": bound.label,
            "status": model.outcome.status,
            "in_range": !model.is_out_of_range(),
            "backbone": model.outcome.backbone,
            "drift_u": model.ultimate_drift,
        });
        curves.push(marked_if_own(bound, entry));
    }
    json!({"load": overlay.load.name, "curves": curves})
}

fn sweep_json(sweep: &SweepResults) -> Value {
    let mut curves = Vec::new();
    for (index, plotted) in sweep.plotted.iter().enumerate() {
        for curve in sweep.curves_with(plotted) {
            curves.push(curve_json(sweep, curve, index));
        }
    }
    json!({
        "load": sweep.load.name,
        "input": sweep.axis.key.path,
        "unit": axis_unit(&sweep.axis),
        "family": sweep.family.as_ref().map(|family| &family.key.path),
        "family_unit": sweep.family.as_ref().map(axis_unit),
        "curves": curves,
    })
}

/// One curve of the plotted result at `index`.
fn curve_json(sweep: &SweepResults, curve: &SweepCurve, index: usize) -> Value {
    let mut points = Vec::new();
    for (point, x) in curve.points.iter().zip(&sweep.axis.values) {
        points.push(json!({
            "x": x.written.value,
            "y": point.values[index],
            "status": point.status,
            "in_range": !point.is_out_of_range(),
        }));
    }
    let bound = &sweep.methods[curve.method];
    let plotted = &sweep.plotted[index];
    let entry = json!({
        "method": bound.method.id,
        "label": bound.label,
        "result": plotted.text,
        "unit": base_unit(plotted.unit.dimension()),
        "family": curve.family_value.as_ref().map(|value| value.written.value),
        "points": points,
    });
    marked_if_own(bound, entry)
}

fn sizing_json(sizing: &SizingResults) -> Value {
    let mut tried = Vec::new();
    for trial in &sizing.trials {
        let bound = &sizing.methods[trial.method];
        let entry = json!({
            "value": trial.value.value,
            "status": trial.outcome.status,
            "utilisation": trial.outcome.utilisation,
            "method": bound.method.id,
            "label": bound.label,
            "load": trial.load,
        });
        tried.push(marked_if_own(bound, entry));
    }
    let axis = &sizing.request.axis;
    json!({
        "input": axis.key.path,
        "unit": axis_unit(axis),
        "find": sought_word(sizing),
        "answer": sizing.answer().map(|answer| answer.value),
        "tried": tried,
    })
}

fn listing_json(listing: &ListingResults) -> Value {
    json!({
        "walls": Vec::from_iter(listing.walls.iter().map(|wall| &wall.id)),
        "columns": Vec::from_iter(listing.columns.iter().map(column_json)),
    })
}

fn column_json(column: &ListedColumn) -> Value {
    let mut values = Vec::new();
    let mut loads = Vec::new();
    for listed in &column.values {
        let listed = listed.as_ref();
        values.push(listed.and_then(|listed| listed.value).map(value_json));
        loads.push(listed.and_then(|listed| listed.load.as_ref()));
    }
    let request = &column.request;
    json!({
        "value": request.value.text,
        "of": request.method.as_ref().map(|name| &name.text),
        "published": request.published,
        "unit": base_unit(column.unit.dimension()),
        "values": values,
        "loads": loads,
    })
}

fn statistics_json(statistics: &StatisticsResults) -> Value {
    let request = &statistics.request;
    json!({
        "against": Vec::from_iter(request.against.iter().map(|typed| &typed.text)),
        "group_by": request.group_by.as_ref().map(|name| &name.text),
        "methods": Vec::from_iter(statistics.methods.iter().map(tested_json)),
    })
}

fn tested_json(tested: &TestedMethod) -> Value {
    let mut groups = Vec::new();
    for group in tested.groups() {
        let Some(name) = group.name else { continue };
        groups.push(json!({
            "group": name,
            "in_range": summary_json(&RatioSummary::in_range(group.samples.iter().copied())),
            "all": summary_json(&RatioSummary::of_all(group.samples)),
        }));
    }
    let mut walls = Vec::new();
    for (sample, bound) in tested.samples.iter().zip(&tested.bound_by_wall) {
        walls.push(json!({
            "wall": sample.wall,
            "ratio": sample.ratio,
            "in_range": sample.is_in_range(),
            "lacks_input": sample.lacking.is_some(),
            "group": sample.group_name(),
            "against": sample.against,
            "cause": sample_cause(sample, bound),
        }));
    }
    let bound = tested.bound();
    let counts = tested.counts();
    let entry = json!({
        "method": bound.method.id,
        "label": bound.label,
        "in_range": summary_json(&RatioSummary::in_range(&tested.samples)),
        "all": summary_json(&RatioSummary::of_all(&tested.samples)),
        "out_of_range": counts.out_of_range,
        "lacks_input": counts.lacking_input,
        "no_prediction": counts.no_prediction,
        "groups": groups,
        "walls": walls,
    });
    marked_if_own(bound, entry)
}

fn summary_json(summary: &RatioSummary) -> Value {
    json!({
        "count": summary.count,
        "mean": summary.mean,
        "median": summary.median,
        "cov": summary.cov,
        "min": summary.min,
        "max": summary.max,
        "overpredicted": summary.overpredicted,
    })
}

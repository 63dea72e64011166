//! An overlay as one plot of shear against drift.

use super::phrases::{SharedNotes, footnote, under_load};
use crate::document::worksheet::{Extent, Line, Plot, Series};
use crate::formula::typeset::Prose;
use crate::methods::Stroke;
use crate::methods::binding::BoundMethod;
use crate::quantity::{System, Unit, Written};
use crate::studies::{OverlaidModel, OverlaidRecord, OverlayResults};

pub fn overlay_lines(overlay: &OverlayResults, system: System) -> Vec<Line> {
    let mut series = Vec::new();
    let mut lines = Vec::new();
    match &overlay.record {
        OverlaidRecord::Absent => {}
        OverlaidRecord::NoShearSpan => lines.push(footnote(
            "The test record is not drawn: the wall has no shear span or height.",
        )),
        OverlaidRecord::Loops { shear_span, points } => {
            let label = Prose::text("Test record");
            series.push(Series::new(label, Stroke::Faint, points.clone()));
            let span = Written::result(*shear_span, &Unit::known("mm"), system);
            lines.push(footnote(format!(
                "The record’s drift is its displacement over the shear span, {span}. Each backbone is drawn alike both ways."
            )));
        }
    }
    if let Some(peak) = overlay.measured_peak {
        let label = Prose::text("Measured peak");
        series.push(Series::new(label, Stroke::Marks, vec![peak]));
    }
    let mut causes = SharedNotes::default();
    for (bound, model) in overlay.methods.iter().zip(&overlay.models) {
        match model_series(bound, model, &overlay.record) {
            Some(curve) => series.push(curve),
            None => lines.push(footnote(format!(
                "{} gives this wall no curve.",
                bound.short_title()
            ))),
        }
        causes.add_causes(bound, [model.outcome.broken_limit(), model.outcome.cause()]);
    }
    lines.extend(causes.into_lines());
    if !series.is_empty() {
        let caption = format!(
            "Shear against drift by each model{}.",
            under_load(&overlay.load)
        );
        let plot = Plot::shear_against_drift(Prose::text(caption), series);
        lines.insert(0, Line::Plot(plot));
    }
    lines
}

/// A model's backbone, or a line at its ultimate drift if it is not a model of backbones.
fn model_series(
    bound: &BoundMethod,
    model: &OverlaidModel,
    record: &OverlaidRecord,
) -> Option<Series> {
    let name = bound.short_title();
    let range = if model.is_out_of_range() {
        " (out of range)"
    } else {
        ""
    };
    if let Some(backbone) = &model.outcome.backbone {
        let mut points = Vec::new();
        if matches!(record, OverlaidRecord::Loops { .. }) {
            for [drift, shear] in backbone[1..].iter().rev() {
                points.push([-drift, -shear]);
            }
        }
        points.extend_from_slice(backbone);
        let label = Prose::text(format!("{name}{range}"));
        return Some(Series {
            out_of_range: vec![model.is_out_of_range(); points.len()],
            ..Series::new(label, Stroke::LineAndMarks, points)
        });
    }
    if bound.method.has_backbone() {
        return None;
    }
    let drift = model.ultimate_drift.filter(|drift| *drift > 0.0)?;
    let label = Prose::text(format!("{name}, ultimate drift{range}"));
    Some(Series {
        extent: Extent::Vertical,
        ..Series::new(label, Stroke::Thin, vec![[drift; 2]])
    })
}

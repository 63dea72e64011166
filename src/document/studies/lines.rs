//! All the lines of a study, whatever its kind.

use super::comparison::comparison_lines;
use super::listing::listing_lines;
use super::overlay::overlay_lines;
use super::settings::settings_lines;
use super::sizing::sizing_lines;
use super::statistics::statistics_lines;
use super::sweep::sweep_lines;
use crate::document::worksheet::Line;
use crate::formula::typeset::Prose;
use crate::methods::OwnMethod;
use crate::quantity::System;
use crate::studies::Study;
use crate::wording::own_method_cautions_by_title;

/// A study's results, then its own methods, then what each method was run with.
pub fn study_lines(study: &Study, system: System) -> Vec<Line> {
    let mut lines = match study {
        Study::Comparison(comparison) => comparison_lines(comparison),
        Study::Overlay(overlay) => overlay_lines(overlay, system),
        Study::Sweep(sweep) => sweep_lines(sweep, system),
        Study::Sizing(sizing) => sizing_lines(sizing, system),
        Study::Listing(listing) => listing_lines(listing),
        Study::Statistics(statistics) => statistics_lines(statistics),
    };
    lines.extend(own_method_lines(study));
    lines.extend(settings_lines(&study.bound_methods()));
    lines
}

fn own_method_lines(study: &Study) -> Vec<Line> {
    let mut own: Vec<OwnMethod> = Vec::new();
    for method in study.methods() {
        if let Some(method) = OwnMethod::of(method)
            && own.iter().all(|known| known.id != method.id)
        {
            own.push(method);
        }
    }
    let cautions = own_method_cautions_by_title(&own).into_iter();
    cautions
        .map(|caution| Line::Footnote(Prose::message(&caution.text)))
        .collect()
}

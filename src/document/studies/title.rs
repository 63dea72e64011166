//! The title of a study.

use super::phrases::key_description;
use crate::formula::typeset::Prose;
use crate::model::Key;
use crate::studies::Study;

/// A study's title on a page, which names an input in words.
pub fn study_title(study: &Study) -> String {
    title(study, |key| key_description(key).to_lowercase())
}

/// A study's title in the JSON, which names an input by its key.
pub fn study_title_with_keys(study: &Study) -> String {
    title(study, |key| key.path.to_string())
}

/// The title that the workbook gives a study, or else one that says its kind.
fn title(study: &Study, name_of: fn(&Key) -> String) -> String {
    let (stated, default) = match study {
        Study::Comparison(comparison) => (&comparison.title, "Models compared".into()),
        Study::Overlay(overlay) => (&overlay.title, "Backbones overlaid".into()),
        Study::Sweep(sweep) => (
            &sweep.title,
            format!("Sweep of {}", name_of(sweep.axis.key)),
        ),
        Study::Sizing(sizing) => {
            let request = &sizing.request;
            (
                &request.title,
                format!("Sizing of {}", name_of(request.axis.key)),
            )
        }
        Study::Statistics(statistics) => (
            &statistics.request.title,
            "Tests against predictions".into(),
        ),
        Study::Listing(listing) => return Prose::parse(&listing.title).plain().to_string(),
    };
    stated.clone().unwrap_or(default)
}

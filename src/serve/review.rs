//! The reviewer's view of a PDF.

use serde::Serialize;

use crate::audit::SealedPdf;
use crate::document::ReportScope;
use crate::render::typst::Template;
use crate::results::Evaluation;
use crate::source::Problem;

#[derive(Serialize)]
pub struct Review {}

pub struct ReviewedPdf {
    pub review: Review,
    pub calculation: Result<Recalculated, crate::source::Error>,
}

pub struct Recalculated {
    pub evaluation: Evaluation,
    pub template: Template,
    pub scope: ReportScope,
}

impl ReviewedPdf {
    pub fn of(sealed: &SealedPdf, on_wall: &(dyn Fn(usize) + Sync)) -> Result<Self, Problem> {
        Ok(Self {
            review: Review {},
            calculation: sealed.evaluate(on_wall).map(|evaluation| Recalculated {
                evaluation,
                template: Template::default(),
                scope: ReportScope::Whole,
            }),
        })
    }
}

//! One wall's report pages, with the regions that lead to `explain`.

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::target::target_of;
use crate::document::{ChapterPlace, WallPreview};
use crate::render::typst::{PreviewPage, Template, preview_pages};
use crate::results::Evaluation;
use crate::source::Error;

/// One wall's chapter, typeset.
pub struct WallPages {
    pub pages: Vec<Page>,
}

/// One page. Lengths are in points.
pub struct Page {
    /// Hexadecimal, and the same for as long as the page looks the same.
    pub key: String,
    pub width: f64,
    pub height: f64,
    /// In reading order.
    pub regions: Vec<Region>,
    typeset: PreviewPage,
}

/// A step, check or input on a page.
#[derive(Debug, Clone, Serialize)]
pub struct Region {
    pub target: String,
    pub label: String,
    /// Left, top, width and height.
    #[serde(rename = "box")]
    pub bounds: [f64; 4],
}

impl WallPages {
    /// The evaluation may hold this wall alone, so `place` comes from that of the whole building.
    pub fn of(
        evaluation: &Evaluation,
        wall: usize,
        template: &Template,
        place: ChapterPlace,
    ) -> Result<Self, Error> {
        let preview = match template {
            Template::BuiltIn(_) => WallPreview::alone(evaluation, wall, place)?,
            Template::Own(_) => WallPreview::in_report(evaluation, wall, place)?,
        };
        let typeset = preview_pages(preview, template, &evaluation.workbook.files)?;
        let pages = typeset.into_iter();
        Ok(Self {
            pages: pages.map(|page| Page::of(page, evaluation, wall)).collect(),
        })
    }

    /// `None` if no page has this key.
    pub fn svg(&self, key: &str) -> Option<String> {
        let page = self.pages.iter().find(|page| page.key == key)?;
        Some(page.typeset.svg())
    }
}

impl Page {
    fn of(mut typeset: PreviewPage, evaluation: &Evaluation, wall: usize) -> Self {
        let mut regions = Vec::new();
        for region in std::mem::take(&mut typeset.regions) {
            let edges = region.bounds;
            let (width, height) = (edges.right - edges.left, edges.bottom - edges.top);
            regions.push(Region {
                target: target_of(evaluation, wall, &region.trace),
                label: region.label,
                bounds: [edges.left, edges.top, width, height].map(rounded),
            });
        }
        let [width, height] = typeset.size();
        Self {
            key: format!("{:016x}", typeset.look),
            width,
            height,
            regions,
            typeset,
        }
    }
}

/// Down to a hundredth of a point, so that a box on the edge of its page stays on it.
fn rounded(length: f64) -> f64 {
    (length * 100.0).floor() / 100.0
}

//! One wall's report pages, with the regions that lead to `explain`.

use serde::Serialize;

use crate::render::typst::Template;
use crate::results::Evaluation;
use crate::source::{Error, Problem};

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
    pub fn of(_evaluation: &Evaluation, _wall: usize, _template: &Template) -> Result<Self, Error> {
        Err(Problem::new("the pages are not typeset yet", "build the PDF").into())
    }

    /// `None` if no page has this key.
    pub fn svg(&self, _key: &str) -> Option<String> {
        None
    }
}

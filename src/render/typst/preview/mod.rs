//! One wall's chapter as pages for a screen, with the box of each step and row.

mod boxes;
mod look;
mod outlines;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use super::chapters::wall_chapter;
use super::compile::TypstSource;
use super::regions::{Regions, Stretch};
use super::report::TypstReport;
use super::seal::Seal;
use super::template::Template;
use crate::document::WallPreview;
use crate::source::{Error, Files};
use boxes::{BoxFinder, PlacedRegion};

/// It stands where a report has the hash of its inputs, since these may never have been saved.
const NO_HASH: &str = "— none in a preview";
/// The blocks of the built-in templates that are no part of a wall's chapter.
const OTHER_BLOCKS: [&str; 6] = [
    "cover", "contents", "summary", "basis", "closing", "warnings",
];
/// Typst's cache keeps what was used for this many of the last chapters.
const CACHED_CHAPTERS: usize = 2;

/// One typeset page. Lengths are in points.
pub struct PreviewPage {
    page: typst_layout::Page,
    /// The same for any two pages that look the same.
    pub look: u64,
    /// In reading order.
    pub regions: Vec<PlacedRegion>,
}

impl PreviewPage {
    pub fn size(&self) -> [f64; 2] {
        let size = self.page.frame.size();
        [size.x.to_pt(), size.y.to_pt()]
    }

    pub fn svg(&self) -> String {
        let mut page = self.page.clone();
        outlines::outline_figures(&mut page.frame);
        typst_svg::svg(&page, &typst_svg::SvgOptions::default())
    }

    /// Each run of text, with the middle of its baseline.
    #[cfg(test)]
    pub fn texts(&self) -> Vec<([f64; 2], String)> {
        boxes::texts(&self.page.frame)
    }
}

/// A built-in template sets the chapter alone. An own one sets its whole report, whose pages before the chapter are dropped.
pub fn preview_pages(
    preview: WallPreview,
    template: &Template,
    files: &Arc<Files>,
) -> Result<Vec<PreviewPage>, Error> {
    let mut regions = Regions::wanted();
    let (mut source, stretches) = source_of(preview, template, files, &mut regions)?;
    let laid_out = source.lay_out();
    // The pages need not wait for it.
    rayon::spawn(|| TypstSource::evict_cache(CACHED_CHAPTERS));
    let (document, parsed) = laid_out?;

    let mut finder = BoxFinder::new(&regions.all, &stretches, &parsed);
    let mut pages = Vec::new();
    for page in document.pages() {
        pages.push(PreviewPage {
            look: look::of_page(page),
            regions: finder.regions_on(&page.frame),
            page: page.clone(),
        });
    }
    if let Template::Own(_) = template {
        let first = pages.iter().position(|page| !page.regions.is_empty());
        pages.drain(..first.unwrap_or(0));
    }
    Ok(pages)
}

/// The source, and the stretch of it that draws each region. The regions are added to `regions`.
fn source_of(
    preview: WallPreview,
    template: &Template,
    files: &Arc<Files>,
    regions: &mut Regions,
) -> Result<(TypstSource, Vec<Stretch>), Error> {
    let mut document = preview.document;
    let mut walls = Vec::new();
    for wall in std::mem::take(&mut document.walls) {
        walls.push(wall_chapter(wall, document.paper, regions));
    }
    let mut report = TypstReport::of(document);
    report.0.walls = walls;

    let seal = Seal {
        hash: NO_HASH.into(),
        ..Seal::default()
    };
    let extension = match template {
        Template::BuiltIn(name) => Some(only_walls(name, preview.place.chapters_before)),
        Template::Own(_) => None,
    };
    let count = Some(preview.place.chapter_count);
    let mut source = report.render_as(template, extension.as_deref(), count, &seal, files)?;
    let (main, stretches) = regions.strip(&source.main);
    source.main = main;
    Ok((source, stretches))
}

/// A template that leaves only the walls of a built-in one. An appendix has Typst count its chapters.
fn only_walls(name: &str, chapters_before: usize) -> String {
    let mut text = format!("{{% extends \"{name}\" %}}");
    for block in OTHER_BLOCKS {
        text += &format!("{{% block {block} %}}{{% endblock %}}");
    }
    text + &format!("{{% block head %}}#counter(heading).update({chapters_before}){{% endblock %}}")
}

//! A preview is made from the very source that its report has.

use std::path::Path;

use typst::layout::{Frame, FrameItem};
use typst::visualize::ImageKind;

use super::outlines::outline_figures;
use super::{Regions, Seal, Template, TypstReport, WallPreview, preview_pages, source_of};
use crate::document::{ChapterPlace, ReportScope, report};
use crate::results::read_and_evaluate;
use crate::source::Files;

#[test]
fn a_chapter_has_the_source_that_it_has_in_the_report() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("workbooks/codes/aci318-19.yaml");
    let (files, name) = Files::beside(&path).unwrap();
    let evaluation = read_and_evaluate(&files, &name, &|_| {}).unwrap();
    let whole = TypstReport::of(report(&evaluation, ReportScope::Whole).unwrap());
    let last = evaluation.walls.len() - 1;
    assert!(last > 0);
    for template in ["submission", "audit"].map(Template::BuiltIn) {
        let in_report = whole.render(&template, &Seal::default(), &files).unwrap();
        let place = ChapterPlace::of(&evaluation, last, ReportScope::Whole);
        let preview = WallPreview::alone(&evaluation, last, place).unwrap();
        let (source, stretches) =
            source_of(preview, &template, &files, &mut Regions::wanted()).unwrap();
        let start = source.main.find("#page(header: title-block").unwrap();
        assert!(in_report.main.contains(source.main[start..].trim_end()));
        assert!(stretches.len() > 100);
    }
}

/// The source of each SVG that a frame draws.
fn figures(frame: &Frame) -> Vec<String> {
    let mut all = Vec::new();
    for (_, item) in frame.items() {
        match item {
            FrameItem::Group(group) => all.extend(figures(&group.frame)),
            FrameItem::Image(image, ..) => {
                if let ImageKind::Svg(svg) = image.kind() {
                    all.push(svg.data().as_str().unwrap().to_string());
                }
            }
            _ => {}
        }
    }
    all
}

#[test]
fn a_figure_needs_no_font_for_its_labels() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("workbooks/one-wall.yaml");
    let (files, name) = Files::beside(&path).unwrap();
    let evaluation = read_and_evaluate(&files, &name, &|_| {}).unwrap();
    let preview = WallPreview::alone(
        &evaluation,
        0,
        ChapterPlace::of(&evaluation, 0, ReportScope::Whole),
    )
    .unwrap();
    let pages = preview_pages(preview, &Template::default(), &files).unwrap();
    let mut sheet = pages[0].page.frame.clone();
    let before = figures(&sheet).concat();
    outline_figures(&mut sheet);
    let after = figures(&sheet).concat();
    let labels = before.matches("<text").count();
    assert!(labels > 10);
    assert!(!after.contains("<text"));
    assert!(after.matches("<path").count() > before.matches("<path").count() + labels);
}

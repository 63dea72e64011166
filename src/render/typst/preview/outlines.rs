//! Turns the text in a page's figures into outlines. A browser has none of the report's fonts.

use typst::foundations::Bytes;
use typst::layout::{Frame, FrameItem};
use typst::visualize::{Image, ImageKind, SvgImage};

pub fn outline_figures(frame: &mut Frame) {
    // This is the only way to change a frame's items in place.
    frame.retain(|item| {
        match item {
            FrameItem::Group(group) => outline_figures(&mut group.frame),
            FrameItem::Image(image, ..) => {
                if let Some(outlined) = outlined(image) {
                    *image = outlined;
                }
            }
            _ => {}
        }
        true
    });
}

/// `None` if the image is no SVG.
fn outlined(image: &Image) -> Option<Image> {
    let ImageKind::Svg(svg) = image.kind() else {
        return None;
    };
    let options = resvg::usvg::WriteOptions {
        preserve_text: false,
        coordinates_precision: 3,
        ..Default::default()
    };
    let text = svg.tree().to_string(&options);
    SvgImage::new(Bytes::from_string(text))
        .ok()
        .map(Image::plain)
}

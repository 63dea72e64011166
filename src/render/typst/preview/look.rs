//! A hash of what a page looks like. Typst's own also covers the places in the source, which move at every edit.

use std::hash::{DefaultHasher, Hash, Hasher};

use typst::layout::{Frame, FrameItem};

pub fn of_page(page: &typst_layout::Page) -> u64 {
    let mut state = DefaultHasher::new();
    page.fill.hash(&mut state);
    add_frame(&page.frame, &mut state);
    state.finish()
}

fn add_frame(frame: &Frame, state: &mut DefaultHasher) {
    frame.size().hash(state);
    for (position, item) in frame.items() {
        match item {
            FrameItem::Group(group) => {
                (position, &group.transform, &group.clip).hash(state);
                add_frame(&group.frame, state);
                // What follows is not in the group.
                state.write_u8(0);
            }
            FrameItem::Text(text) => {
                (position, &text.font, text.size, &text.fill, &text.stroke).hash(state);
                for glyph in &text.glyphs {
                    let offset = (glyph.x_offset, glyph.y_offset);
                    (glyph.id, glyph.x_advance, glyph.y_advance, offset).hash(state);
                }
            }
            FrameItem::Shape(shape, _) => (position, shape).hash(state),
            FrameItem::Image(image, size, _) => (position, image, size).hash(state),
            FrameItem::Link(..) | FrameItem::Tag(_) => {}
        }
    }
}

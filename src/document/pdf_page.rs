//! One page of a PDF as an SVG. Typst's converter is reached only through a document, so this sets one of a single picture.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::layout::{Frame, FrameItem};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::visualize::Image;
use typst::{Library, LibraryExt, World};
use typst_layout::PagedDocument;
use typst_svg::WebImage;

/// Typst's standard functions, which are built once for all that it sets.
pub static TYPST_LIBRARY: LazyLock<LazyHash<Library>> =
    LazyLock::new(|| LazyHash::new(Library::default()));

/// `page` counts from one.
pub fn page_as_svg(pdf: Bytes, page: usize) -> Option<Bytes> {
    let world = OnePicture {
        main: Source::detached(format!("#image(\"picture.pdf\", page: {page})")),
        book: LazyHash::new(FontBook::new()),
        pdf,
    };
    let document = typst::compile::<PagedDocument>(&world).output.ok()?;
    let image = first_image(&document.pages().first()?.frame)?;
    Some(WebImage::new(image).data)
}

fn first_image(frame: &Frame) -> Option<&Image> {
    frame.items().find_map(|(_, item)| match item {
        FrameItem::Image(image, ..) => Some(image),
        FrameItem::Group(group) => first_image(&group.frame),
        _ => None,
    })
}

/// A world with no fonts, whose only file is the PDF.
struct OnePicture {
    main: Source,
    book: LazyHash<FontBook>,
    pdf: Bytes,
}

impl World for OnePicture {
    fn library(&self) -> &LazyHash<Library> {
        &TYPST_LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main.id() {
            return Ok(self.main.clone());
        }
        Err(FileError::NotSource)
    }

    fn file(&self, _: FileId) -> FileResult<Bytes> {
        Ok(self.pdf.clone())
    }

    fn font(&self, _: usize) -> Option<Font> {
        None
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

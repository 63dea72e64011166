//! Typst source into a PDF/A-3b file, with the bundled fonts and the workbook's own.

use std::sync::{Arc, Mutex, PoisonError};

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::template::Template;
use super::variables::Assets;
use crate::render::fonts;
use crate::source::Located;
use crate::source::{Error, Files, Problem, Problems, TextFile};

const MAIN: &str = "main.typ";

/// Everything that Typst needs to make a PDF.
pub struct TypstSource {
    pub main: String,
    pub assets: Assets,
    pub fonts: Vec<Located>,
    pub template: Template,
    pub files: Arc<Files>,
}

impl TypstSource {
    /// Makes the PDF. Afterwards `assets` also holds the files that the template had Typst read, and the fonts.
    pub fn compile(&mut self) -> Result<Vec<u8>, Error> {
        let (document, _) = self.lay_out()?;
        let options = PdfOptions {
            creator: Smart::Custom(Some(format!("wallbook {}", env!("CARGO_PKG_VERSION")))),
            standards: PdfStandards::new(&[PdfStandard::A_3b])
                .expect("one standard cannot conflict"),
            tagged: false,
            ..PdfOptions::default()
        };
        // The parsed source is gone by now, which leaves its memory for the PDF. Only a fault needs it again.
        typst_pdf::pdf(&document, &options)
            .map_err(|faults| Sandbox::new(self, Vec::new()).explain(&faults))
    }

    /// The pages, and the parsed source that their spans point into.
    pub(super) fn lay_out(&mut self) -> Result<(PagedDocument, typst::syntax::Source), Error> {
        let fonts = fonts::load(&self.fonts, &self.files, &mut self.assets)?;
        fonts::refuse_missing_glyphs(&fonts, &self.main, &self.assets, &self.files)?;
        let world = Sandbox::new(self, fonts);
        let document = typst::compile(&world).output;
        let document = document.map_err(|faults| world.explain(&faults));
        let main = world.main;
        let read = world
            .read
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        self.assets.extend(read);
        Ok((document?, main))
    }

    /// Forgets what Typst has cached and not used in the last `age` calls of this.
    pub fn evict_cache(age: usize) {
        typst::comemo::evict(age);
    }
}

/// Typst's view of the world: no clock, no packages, no system fonts, and files only through `Files`.
struct Sandbox<'s> {
    source: &'s TypstSource,
    main: typst::syntax::Source,
    book: LazyHash<FontBook>,
    fonts: Vec<Font>,
    /// The files that the template has had Typst read.
    read: Mutex<Assets>,
}

impl<'s> Sandbox<'s> {
    fn new(source: &'s TypstSource, fonts: Vec<Font>) -> Self {
        let id = FileId::new(RootedPath::new(
            VirtualRoot::Project,
            VirtualPath::new(MAIN).expect("the name is a valid path"),
        ));
        Self {
            source,
            main: typst::syntax::Source::new(id, source.main.clone()),
            book: LazyHash::new(FontBook::from_fonts(&fonts)),
            fonts,
            read: Mutex::default(),
        }
    }

    fn explain(&self, faults: &[SourceDiagnostic]) -> Error {
        let generated = TextFile::new("generated main.typ", self.source.main.clone());
        let mut problems = Problems::default();
        for fault in faults {
            let is_in_main = fault.span.id() == Some(self.main.id());
            let range = if is_in_main {
                self.range(fault.span)
            } else {
                None
            };
            let hint = match &self.source.template {
                Template::Own(name) => {
                    format!(
                        "correct `{name}`; the line shown is from the Typst source that it gave"
                    )
                }
                Template::BuiltIn(_) => {
                    "check the pictures, fonts and unusual characters that the workbook uses".into()
                }
            };
            problems.push(Problem {
                message: format!("Typst cannot set the report: {}", fault.message),
                origin: range.map(|range| generated.origin(range)),
                hint,
            });
        }
        problems.into()
    }
}

impl World for Sandbox<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &crate::document::TYPST_LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<typst::syntax::Source> {
        if id == self.main.id() {
            return Ok(self.main.clone());
        }
        let text = crate::source::decode(&self.file(id)?, Default::default())
            .map_err(|_| FileError::InvalidUtf8)?;
        Ok(typst::syntax::Source::new(id, text))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        if *id.root() != VirtualRoot::Project {
            return Err(refusal("Typst packages are not available"));
        }
        let path = id.vpath().get_without_slash();
        if let Some(bytes) = self.source.assets.get(path) {
            return Ok(Bytes::new(bytes.clone()));
        }
        let Template::Own(template) = &self.source.template else {
            return Err(refusal("only your own template can read files"));
        };
        let bytes = template
            .beside(path)
            .and_then(|name| self.source.files.bytes(&name))
            .map_err(|problem| refusal(&problem.message))?;
        self.read
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(path.into(), bytes.clone());
        Ok(Bytes::new(bytes))
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

fn refusal(cause: &str) -> FileError {
    FileError::Other(Some(cause.into()))
}

//! Makes a Word copy of a report from results. It carries no inputs, so `verify` does not cover it.

use std::sync::Arc;

use super::manifest::seal;
use super::publish::{document_for, read_pictures};
use crate::document::ReportScope;
use crate::render::json::results_json;
use crate::render::typst::Template;
use crate::render::word::{Media, WordTemplate, docx};
use crate::results::Evaluation;
use crate::source::Error;

/// A report as a Word file, with the results that it was made from.
pub struct EditableCopy {
    pub docx: Vec<u8>,
    /// The JSON of the walls in scope.
    pub results: Arc<[u8]>,
    /// Says that an own template was not applied.
    pub caveat: Option<String>,
}

pub fn editable_copy(
    evaluation: &Evaluation,
    template: &Template,
    scope: ReportScope,
) -> Result<EditableCopy, Error> {
    read_pictures(&evaluation.workbook);
    let (document, results) = rayon::join(
        || document_for(evaluation, template, scope),
        || Arc::from(results_json(evaluation, &scope.walls(evaluation))),
    );
    let document = document?;
    let files = &evaluation.workbook.files.branch();
    let word_template = WordTemplate::of(template, files)?;
    // The fonts are read here, and count towards the hash as they do in the PDF.
    let media = Media::of(&document, files)?;
    let hashes = seal(evaluation, files, template, scope, &results);
    Ok(EditableCopy {
        docx: docx(&document, &word_template, &hashes, &media),
        results,
        caveat: word_template.caveat(),
    })
}

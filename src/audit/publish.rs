//! Makes a sealed PDF from results.

use std::sync::Arc;

use super::manifest::seal;
use crate::document::{
    ChapterBuilder, Document, PictureFile, ReportScope, report, report_without_register,
};
use crate::import::Workbook;
use crate::render::json::results_json;
use crate::render::typst::{Template, TypstReport, TypstSource};
use crate::results::Evaluation;
use crate::source::{Error, Problem};

/// A template can name files, which change the hash that it prints. This many passes settle that.
const MAX_PASSES: usize = 4;

/// A report's PDF, with the results and the Typst source that it was made from.
pub struct SealedReport {
    pub pdf: Vec<u8>,
    /// The JSON of the walls in scope.
    pub results: Arc<[u8]>,
    pub source: TypstSource,
}

/// The workbook's own choice of template.
pub fn template_of(evaluation: &Evaluation) -> Result<Template, Problem> {
    let Some(typed) = &evaluation.workbook.front.template else {
        return Ok(Template::default());
    };
    let template = Template::named(&typed.text).map_err(|problem| problem.or_at(&typed.origin))?;
    if let Template::Own(name) = &template {
        let files = &evaluation.workbook.files;
        files
            .bytes(name)
            .map_err(|problem| problem.or_at(&typed.origin))?;
    }
    Ok(template)
}

pub fn publish(
    evaluation: &Evaluation,
    template: &Template,
    scope: ReportScope,
) -> Result<SealedReport, Error> {
    read_pictures(&evaluation.workbook);
    let make_document = || document_for(evaluation, template, scope).map(TypstReport::of);
    let (document, results) = rayon::join(make_document, || {
        Arc::from(results_json(evaluation, &scope.walls(evaluation)))
    });
    let mut document = document?;
    // What a template reads for one PDF must not turn up in another that is being made beside it.
    let files = &evaluation.workbook.files.branch();
    for _ in 0..MAX_PASSES {
        let sealed = seal(evaluation, files, template, scope, &results);
        let is_settled = || files.contents().len() == sealed.files.len();
        let mut source = document.render(template, &sealed, files)?;
        if !is_settled() {
            continue;
        }
        // Typst needs the memory, and another pass is rare.
        drop(document);
        let pdf = source.compile()?;
        if is_settled() {
            return Ok(SealedReport {
                pdf,
                results,
                source,
            });
        }
        document = make_document()?;
    }
    Err(Problem::new(
        format!(
            "the template `{}` reads another file at each pass",
            template.name()
        ),
        "name its files outright",
    )
    .into())
}

/// As much of the report as the template can print.
pub(super) fn document_for(
    evaluation: &Evaluation,
    template: &Template,
    scope: ReportScope,
) -> Result<Document, Error> {
    if template.may_print_register() {
        report(evaluation, scope)
    } else {
        report_without_register(evaluation, scope)
    }
}

/// Reads every picture, printed or not, so that the files in any one PDF can build all the others.
pub fn read_pictures(workbook: &Workbook) {
    if let Some(logo) = &workbook.front.logo {
        // The report tells of a fault in it.
        drop(PictureFile::read(&logo.text, &workbook.files));
    }
    for text in workbook.notes() {
        if !text.text.contains("![") {
            continue;
        }
        ChapterBuilder::new(0, "", workbook.front.system).markdown(text, &workbook.files);
    }
}

//! Files that the browser saves. The server writes none of them.

use super::changes::no_steel_chosen;
use super::fault::{Reason, Refused};
use super::latest::lock;
use super::store::Session;
use crate::audit::{editable_copy, publish, template_of};
use crate::document::ReportScope;
use crate::render::typst::{Template, TypstSource};
use crate::results::{Evaluation, read_and_evaluate};
use crate::source::{Error, Files};

/// A file, and the name to offer for it.
pub struct Download {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Session {
    pub fn pdf(&self) -> Result<Download, Refused> {
        self.report("pdf", |evaluation, template| {
            let sealed = publish(evaluation, template, ReportScope::Whole);
            // A whole report would fill Typst's cache with what no page here needs.
            TypstSource::evict_cache(0);
            Ok(sealed?.pdf)
        })
    }

    pub fn word_file(&self) -> Result<Download, Refused> {
        self.report("docx", |evaluation, template| {
            Ok(editable_copy(evaluation, template, ReportScope::Whole)?.docx)
        })
    }

    /// Reads the files afresh, as `build` does, since a report's seal lists every file that was read for it.
    fn report(
        &self,
        ending: &str,
        build: impl FnOnce(&Evaluation, &Template) -> Result<Vec<u8>, Error>,
    ) -> Result<Download, Refused> {
        self.refuse_pdf("a PDF is being reviewed, and no report is built from it")?;
        let _building = lock(&self.building_report);
        if !self.latest.snapshot().edits.is_empty() {
            return Err(Reason::Conflict.because(
                "some edits are not saved, and a report is made from the files",
                "save or undo them first",
            ));
        }
        let (files, name) = Files::beside(&self.path)?;
        let evaluation = read_and_evaluate(&files, &name, &|_| {})?;
        Ok(Download {
            name: format!("{}.{ending}", name.without_extension()),
            bytes: build(&evaluation, &template_of(&evaluation)?)?,
        })
    }

    pub fn steel_table(&self) -> Result<Download, Refused> {
        let snapshot = self.latest.snapshot();
        let table = snapshot.design.as_ref().and_then(|job| job.table());
        let (name, csv) = table.ok_or_else(no_steel_chosen)?;
        let without_folder = name.as_str().rsplit('/').next().unwrap_or_default();
        Ok(Download {
            name: without_folder.into(),
            bytes: csv.into(),
        })
    }
}

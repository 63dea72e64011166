//! A document and a template into Typst source.

use std::sync::Arc;

use minijinja::value::Serde;
use minijinja::{Value, context};

use super::chapters::variables;
use super::compile::TypstSource;
use super::escape::escape;
use super::jinja;
use super::seal::{Attachment, Seal};
use super::template::Template;
use super::variables::{BlockFields, TemplateBlock, Variables};
use crate::document::Document;
use crate::model::Date;
use crate::source::{Files, Problem};

/// The date of a PDF whose workbook has none.
const DEFAULT_DATE: Date = Date {
    year: 2000,
    month: 1,
    day: 1,
};

/// A document fitted to the page and written as markup, ready for any template.
pub struct TypstReport(pub(super) Variables);

impl TypstReport {
    pub fn of(document: Document) -> Self {
        Self(variables(document))
    }

    pub fn render(
        &self,
        template: &Template,
        seal: &Seal,
        files: &Arc<Files>,
    ) -> Result<TypstSource, Problem> {
        self.render_as(template, None, None, seal, files)
    }

    /// `extension` is the text of a template to run in place of `template`, which it extends.
    /// With `walls_in_report`, a wall is set as it is among that many.
    pub(super) fn render_as(
        &self,
        template: &Template,
        extension: Option<&str>,
        walls_in_report: Option<usize>,
        seal: &Seal,
        files: &Arc<Files>,
    ) -> Result<TypstSource, Problem> {
        let variables = context! {
            walls_in_report,
            version => env!("CARGO_PKG_VERSION"),
            seal => Value::from(Serde(seal)),
            ..Value::from(Serde(&self.0))
        };
        let body = jinja::run(template, extension, files, variables, self.block_count())?;
        let mut main = format!("{}\n{body}\n", self.metadata());
        let mut assets = self.0.assets.clone();
        assets.insert("inputs-hash.txt".into(), seal.hash.as_bytes().into());
        for (index, attachment) in seal.attachments.iter().enumerate() {
            let path = format!("attached/{index}");
            main += &attach(attachment, &path);
            assets.insert(path, attachment.bytes.clone());
        }
        Ok(TypstSource {
            main,
            assets,
            fonts: self.0.fonts.clone(),
            template: template.clone(),
            files: files.clone(),
        })
    }

    /// PDF/A needs a date. It comes from the workbook, never from the clock.
    fn metadata(&self) -> String {
        let mut latest_first = self.0.revisions.iter().rev();
        let date = latest_first.find_map(|revision| revision.calendar_date());
        let Date { year, month, day } = date.unwrap_or(DEFAULT_DATE);
        format!(
            "#set document(title: \"{}\", date: datetime(year: {year}, month: {month}, day: {day}))",
            escape(&self.0.title)
        )
    }

    /// A measure of the work that a template has to do.
    fn block_count(&self) -> u64 {
        let variables = &self.0;
        let chapters = [&variables.summary, &variables.basis]
            .into_iter()
            .chain(&variables.walls)
            .chain(&variables.chapters)
            .chain(&variables.scorecard)
            .chain(&variables.audit);
        let mut count = 0;
        for chapter in chapters {
            count += count_blocks(&chapter.blocks);
            for section in &chapter.sections {
                count += count_blocks(&section.blocks);
            }
        }
        count
    }
}

/// Ten rows of a table count as one more block.
fn count_blocks(blocks: &[TemplateBlock]) -> u64 {
    let mut count = blocks.len();
    for block in blocks {
        if let BlockFields::Table(table) = &block.0 {
            count += table.rows.len() / 10;
        }
    }
    count as u64
}

/// The line of Typst that attaches the asset at `path` to the PDF.
fn attach(attachment: &Attachment, path: &str) -> String {
    let Attachment {
        name, description, ..
    } = attachment;
    let (relationship, kind) = if attachment.is_source {
        ("source", "application/octet-stream")
    } else {
        ("data", "application/json")
    };
    format!(
        "#pdf.attach(\"{name}\", read(\"{path}\", encoding: none), relationship: \"{relationship}\", \
         mime-type: \"{kind}\", description: \"{description}\")\n",
    )
}

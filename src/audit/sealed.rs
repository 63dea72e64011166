//! One of our PDFs, opened: its manifest and the files that it carries.

use std::collections::HashSet;
use std::sync::Arc;

use super::manifest::{FORMAT, MANIFEST, Manifest, RESULTS, hash_of_inputs, sha256, short_hash};
use super::pdf::{AttachedFile, PdfFile, UnreadablePdf};
use super::text::one_line;
use crate::document::ReportScope;
use crate::render::json::results_json;
use crate::render::typst::Template;
use crate::results::{Evaluation, read_and_evaluate};
use crate::source::{Contents, Error, FileName, Files, Problem};

/// A PDF that wallbook built, with its manifest and attachments.
pub struct SealedPdf {
    /// The PDF's name, for messages.
    name: String,
    pub(super) pdf: PdfFile,
    pub(super) manifest: Manifest,
    attachments: Vec<AttachedFile>,
}

impl SealedPdf {
    /// Refuses a PDF that does not carry its inputs, or unpacks to over `max_unpacked` bytes.
    pub fn open(name: &str, bytes: Vec<u8>, max_unpacked: u64) -> Result<Self, Problem> {
        let pdf = PdfFile::open(bytes, max_unpacked).map_err(|cause| unreadable(name, cause))?;
        let attachments = pdf.attachments().map_err(|cause| unreadable(name, cause))?;
        let Some(listing) = named(&attachments, MANIFEST).first().copied() else {
            return Err(Problem::new(
                format!(
                    "`{name}` has no wallbook manifest, so it is not a report that wallbook built"
                ),
                "ask for the PDF as it was built; printing to PDF, merging and some viewers drop attachments",
            ));
        };
        let manifest = read_manifest(name, listing.bytes.as_deref().unwrap_or_default())?;
        if manifest.results_sha256.is_none() {
            return Err(Problem::new(
                format!(
                    "`{name}` was built with `attachments: false`, so its inputs are not inside it"
                ),
                "ask for the workbook; building it gives the same bytes if nothing has changed",
            ));
        }
        Ok(Self {
            name: name.into(),
            pdf,
            manifest,
            attachments,
        })
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    /// The part of the results that its pages hold.
    pub fn scope(&self) -> ReportScope {
        self.manifest.scope
    }

    /// The path and the SHA-256 of each input, as the manifest has them.
    pub fn listed_inputs(&self) -> impl Iterator<Item = (&str, &str)> {
        let files = self.manifest.files.iter();
        files.map(|file| (file.path.as_str(), file.sha256.as_str()))
    }

    pub(super) fn unreadable(&self, cause: UnreadablePdf) -> Problem {
        unreadable(&self.name, cause)
    }

    pub(super) fn attachment(&self, name: &str) -> Option<&Arc<[u8]>> {
        named(&self.attachments, name).first()?.bytes.as_ref()
    }

    /// The input files as they are attached, whatever their hashes.
    pub(super) fn inputs(&self) -> Contents {
        let mut inputs = Contents::new();
        for file in &self.manifest.files {
            if let Some(name) = &file.attachment
                && let Some(bytes) = self.attachment(name)
            {
                inputs.insert(FileName::recorded(&file.path), bytes.clone());
            }
        }
        inputs
    }

    /// Each way in which the attachments are not what the manifest says.
    pub fn faults(&self) -> Vec<String> {
        let manifest = &self.manifest;
        let mut faults = Vec::new();
        for file in &manifest.files {
            if let Some(fault) = self.attachment_fault(file.attachment.as_deref(), &file.sha256) {
                faults.push(format!("the input `{}` {fault}", one_line(&file.path)));
            }
        }
        if hash_of_inputs(&manifest.files) != manifest.inputs_sha256 {
            faults.push("the hash of the inputs is not that of the files in the manifest".into());
        }
        let results_hash = manifest.results_sha256.as_deref().unwrap_or("");
        if let Some(fault) = self.attachment_fault(Some(RESULTS), results_hash) {
            faults.push(format!("the file of results `{RESULTS}` {fault}"));
        }
        let manifests = named(&self.attachments, MANIFEST);
        if manifests
            .iter()
            .any(|copy| copy.bytes.as_ref() != self.attachment(MANIFEST))
        {
            faults.push("there are two manifests, which differ".into());
        }
        faults
    }

    /// What is wrong with an attachment, unless it is there and every copy of it has this hash.
    fn attachment_fault(&self, name: Option<&str>, hash: &str) -> Option<&'static str> {
        let copies = match name {
            Some(name) => named(&self.attachments, name),
            None => Vec::new(),
        };
        if copies.is_empty() {
            return Some("is no longer attached");
        }
        for copy in copies {
            if copy
                .bytes
                .as_ref()
                .is_none_or(|bytes| sha256(bytes) != hash)
            {
                return Some("does not have the hash in the manifest");
            }
        }
        None
    }

    /// The names of attachments that the manifest does not list.
    pub(super) fn unlisted_attachments(&self) -> impl Iterator<Item = &str> {
        let inputs = self
            .manifest
            .files
            .iter()
            .filter_map(|file| file.attachment.as_deref());
        let ours: Vec<_> = inputs
            .chain([MANIFEST, RESULTS])
            .flat_map(|name| named(&self.attachments, name))
            .collect();
        let others = self
            .attachments
            .iter()
            .filter(move |file| ours.iter().all(|our| !std::ptr::eq(*our, *file)));
        others.map(|file| file.name.as_str())
    }

    /// Evaluates the attached inputs. Refuses a PDF that was changed after it was built.
    pub fn evaluate(&self, on_wall: &(dyn Fn(usize) + Sync)) -> Result<Evaluation, Error> {
        if let Some(fault) = self.faults().first() {
            return Err(self.altered(fault).into());
        }
        let evaluation = self.recompute(on_wall)?;
        let attached = self.attachment(RESULTS).map_or(&[][..], |bytes| bytes);
        if self.manifest.is_of_this_program()
            && attached != results_json(&evaluation, &self.manifest.scope.walls(&evaluation))
        {
            return Err(self
                .altered("its results do not follow from its inputs")
                .into());
        }
        Ok(evaluation)
    }

    pub(super) fn altered(&self, fault: &str) -> Problem {
        let message = format!("`{}` was changed after it was built: {fault}", self.name);
        Problem::new(message, "run `wallbook verify` on it")
    }

    /// The version that built it, unless that is this very program.
    pub fn other_version(&self) -> Option<String> {
        if self.manifest.is_of_this_program() {
            return None;
        }
        Some(one_line(&self.manifest.version))
    }

    /// Evaluates the attached inputs, whatever their hashes.
    pub(super) fn recompute(&self, on_wall: &(dyn Fn(usize) + Sync)) -> Result<Evaluation, Error> {
        let files = Files::in_memory(self.inputs());
        let evaluation = read_and_evaluate(
            &files,
            &FileName::recorded(&self.manifest.workbook),
            on_wall,
        )?;
        match self.manifest.scope {
            ReportScope::Wall(index) if index >= evaluation.walls.len() => {
                let message = format!(
                    "the manifest of `{}` names a wall that its workbook does not have",
                    self.name
                );
                Err(Problem::new(message, "ask for the PDF as it was built").into())
            }
            _ => Ok(evaluation),
        }
    }

    pub fn template(&self) -> Result<Template, Problem> {
        let name = &self.manifest.template;
        if self.manifest.files.iter().any(|file| file.path == *name) {
            Ok(Template::Own(FileName::recorded(name)))
        } else {
            Template::named(name)
        }
    }

    /// The hash of the inputs, as each sheet prints it.
    pub(super) fn printed_hash(&self) -> String {
        short_hash(&self.manifest.inputs_sha256)
    }
}

/// Some programs file attachments under keys of their own, and keep only the names.
fn named<'a>(attachments: &'a [AttachedFile], name: &str) -> Vec<&'a AttachedFile> {
    attachments
        .iter()
        .filter(|file| file.key == name || file.name == name)
        .collect()
}

fn read_manifest(name: &str, bytes: &[u8]) -> Result<Manifest, Problem> {
    let damaged = |error: serde_json::Error| {
        let message = format!(
            "the manifest in `{name}` is damaged: {}",
            one_line(&error.to_string())
        );
        Problem::new(message, "ask for another copy")
    };
    let listing: serde_json::Value = serde_json::from_slice(bytes).map_err(damaged)?;
    if let Some(format) = listing["manifest"]
        .as_u64()
        .filter(|format| *format > u64::from(FORMAT))
    {
        let message = format!(
            "`{name}` has a manifest of format {format}, and this program reads format {FORMAT}"
        );
        return Err(Problem::new(message, "use a later wallbook"));
    }
    let manifest: Manifest = serde_json::from_value(listing).map_err(damaged)?;
    // One attachment under many paths would multiply what `extract` writes.
    let mut seen = HashSet::new();
    let mut attachments = manifest
        .files
        .iter()
        .filter_map(|file| file.attachment.as_deref());
    if let Some(repeated) = attachments.find(|attachment| !seen.insert(*attachment)) {
        let message = format!(
            "the manifest in `{name}` is damaged: it lists `{}` twice",
            one_line(repeated)
        );
        return Err(Problem::new(message, "ask for another copy"));
    }
    Ok(manifest)
}

fn unreadable(name: &str, cause: UnreadablePdf) -> Problem {
    let (what, hint) = match cause {
        UnreadablePdf::NotPdf => ("is not a PDF", "name a PDF that `wallbook build` wrote"),
        UnreadablePdf::Truncated => (
            "is damaged: its end is missing",
            "copy or download it again",
        ),
        UnreadablePdf::Encrypted => (
            "is encrypted",
            "ask for a copy with no password, or remove it with `qpdf --decrypt`",
        ),
        UnreadablePdf::Damaged => ("is damaged", "ask for another copy"),
        UnreadablePdf::TooLarge { max_bytes } => {
            return Problem::new(
                format!(
                    "`{name}` unpacks to more than the limit of {} MB",
                    max_bytes / 1_000_000
                ),
                "if it is a very large building from someone you trust, raise the limit with `--max-unpacked MB`",
            );
        }
    };
    Problem::new(format!("`{name}` {what}"), hint)
}

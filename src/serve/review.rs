//! The reviewer's view of a PDF: what `verify` says of it, its register, and the results of its inputs.

use serde::Serialize;

use crate::audit::{PdfVerdict, SealedPdf, Verification, one_line, verify};
use crate::document::{ReportScope, register_entries, tally};
use crate::render::typst::Template;
use crate::results::{Evaluation, comments_on};
use crate::source::{Error, Problem, in_words};

/// A PDF that has been verified.
pub struct ReviewedPdf {
    pub review: Review,
    /// The error says why its inputs were not run, or gave no results.
    pub calculation: Result<Recalculated, Error>,
}

/// What the inputs inside a PDF give. Their files are in memory.
pub struct Recalculated {
    pub evaluation: Evaluation,
    /// Always a built-in one, since an own template could print anything or run for ever.
    pub template: Template,
    pub scope: ReportScope,
}

/// What the page is told of a PDF.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Review {
    verdict: Verdict,
    headline: String,
    /// The text of `wallbook verify`, each line with those that are indented below it.
    findings: Vec<String>,
    /// That the pages shown are not the PDF's own.
    pages_note: String,
    files: Vec<InputFile>,
    register: Vec<RegisterRow>,
}

/// How far a reviewer can rely on the pages of a PDF.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    /// `verify --strict` exits with 0, nothing was added, and every method is built in.
    Verified,
    Caution,
    /// `verify` exits with 1.
    Failed,
}

/// An input, as the manifest lists it.
#[derive(Serialize)]
struct InputFile {
    name: String,
    sha256: String,
}

/// A comment, or something that was not simply typed in and computed.
#[derive(Serialize)]
struct RegisterRow {
    kind: &'static str,
    text: String,
    methods: Vec<String>,
    walls: Vec<String>,
}

impl ReviewedPdf {
    /// This does all the work of `verify`, and so needs the same limits of time and memory.
    pub fn of(sealed: &SealedPdf, on_wall: &(dyn Fn(usize) + Sync)) -> Result<Self, Problem> {
        let found = verify(sealed, on_wall)?;
        let scope = sealed.scope();
        let (verdict, mut headline) = judge(&found);
        let mut register = Vec::new();
        if let Some(evaluation) = &found.evaluation {
            headline += &format!(" {}.", one_line(&tally(evaluation, scope)));
            register = register_rows(evaluation, &scope.walls(evaluation));
        }
        let files = sealed.listed_inputs().map(|(name, sha256)| InputFile {
            name: one_line(name),
            sha256: one_line(sha256),
        });
        let review = Review {
            verdict,
            headline,
            findings: findings(&found),
            pages_note: pages_note(&found),
            files: files.collect(),
            register,
        };
        let template = match sealed.template() {
            Ok(Template::BuiltIn(name)) => Template::BuiltIn(name),
            Ok(Template::Own(_)) | Err(_) => Template::default(),
        };
        let calculation = match (found.evaluation, found.failure) {
            (Some(evaluation), _) => Ok(Recalculated {
                evaluation,
                template,
                scope,
            }),
            (None, Some(failure)) => Err(failure),
            (None, None) => Err(Problem::new(
                "the attachments are not those in the manifest, so nothing in the PDF was run",
                "ask for the PDF as it was built",
            )
            .into()),
        };
        Ok(Self {
            review,
            calculation,
        })
    }
}

/// The verdict, and a sentence or two that give it.
fn judge(found: &Verification) -> (Verdict, String) {
    let agreement = match found.verdict {
        PdfVerdict::WrongHash => {
            let text = "The PDF differs from its manifest, so nothing in it was run.";
            return (Verdict::Failed, text.into());
        }
        PdfVerdict::Differs if found.evaluation.is_none() => {
            let text = "The inputs inside the PDF cannot be recomputed.";
            return (Verdict::Failed, text.into());
        }
        PdfVerdict::Differs => {
            let text = "The PDF differs from what its inputs give. Recomputed";
            return (Verdict::Failed, text.into());
        }
        PdfVerdict::Identical => "The PDF is identical to what its inputs give",
        PdfVerdict::SameContent => "The PDF has the content that its inputs give, in other bytes",
        PdfVerdict::SameResults => {
            "The results follow from the inputs, but another version made the PDF, so its pages were not checked"
        }
    };
    let mut doubts = found.objections();
    let mut own_methods = found.recomputed.iter().flat_map(|one| &one.own_methods);
    if own_methods.any(|method| !method.has_built_in_id) {
        doubts.push("methods of the author’s own");
    }
    if !found.additions.is_empty() {
        doubts.push("later additions");
    }
    if !doubts.is_empty() {
        let text = format!("{agreement}. It has {}.", in_words(&doubts));
        return (Verdict::Caution, text);
    }
    let verdict = match found.verdict {
        PdfVerdict::Identical => Verdict::Verified,
        _ => Verdict::Caution,
    };
    (verdict, format!("{agreement}."))
}

fn findings(found: &Verification) -> Vec<String> {
    let mut findings: Vec<String> = Vec::new();
    for line in found.describe().lines() {
        match findings.last_mut() {
            Some(last) if line.starts_with(' ') => *last += &format!("\n{line}"),
            _ => findings.push(line.into()),
        }
    }
    // Where there are no results, the failure is shown as a fault in their place.
    if let (Some(failure), Some(_)) = (&found.failure, &found.evaluation) {
        let lines = Vec::from_iter(failure.to_string().trim_end().lines().map(one_line));
        findings.push(lines.join("\n"));
    }
    findings
}

fn pages_note(found: &Verification) -> String {
    let mut note =
        "The pages and results here are made afresh from the inputs inside the PDF. They are not the PDF’s own pages."
            .to_string();
    if found.own_template.is_some() {
        note += " They are set in wallbook’s template, not the author’s.";
    }
    if found.verdict != PdfVerdict::Identical || found.own_template.is_some() {
        note += " The PDF may print something else.";
    }
    note
}

/// The comments on some walls, and then their register.
fn register_rows(evaluation: &Evaluation, covered: &[usize]) -> Vec<RegisterRow> {
    let mut rows = Vec::new();
    for placed in covered
        .iter()
        .flat_map(|wall| comments_on(evaluation, *wall))
    {
        let comment = placed.comment;
        let mut text = format!("{}: {}", comment.by, comment.text);
        if let Some(response) = &comment.response {
            text += &format!(" Response: {response}");
        }
        let method = placed.method.map(|results| results.bound.short_title());
        rows.push(RegisterRow {
            kind: if comment.is_open {
                "Open comment"
            } else {
                "Closed comment"
            },
            text,
            methods: Vec::from_iter(method),
            walls: vec![comment.wall.text.clone()],
        });
    }
    for entry in register_entries(evaluation, covered) {
        rows.push(RegisterRow {
            kind: entry.kind.describe(),
            text: entry.text.plain().to_string(),
            methods: entry.methods,
            walls: entry.walls.into_iter().map(String::from).collect(),
        });
    }
    rows
}

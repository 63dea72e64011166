//! The audit trail: what a PDF was made from, and how to check, compare and trace it.

mod agreement;
mod corrections;
mod diff;
mod editable;
mod explain;
mod extract;
mod manifest;
mod pdf;
mod publish;
mod sealed;
mod step_traces;
mod text;
mod trace;
mod verify;
mod verify_text;

pub use diff::{Change, Changes, ReportVersion, changes_pdf, compare_versions};
pub use editable::editable_copy;
pub use explain::{ExplainRequest, Explanation, explain};
pub use extract::{RestoredFiles, TemplateChoice, restore};
pub use pdf::{HEADER_BYTES, has_pdf_header};
pub use publish::{publish, read_pictures, template_of};
pub use sealed::SealedPdf;
pub use step_traces::TracedRun;
pub use text::{one_line, warning_lines};
pub use trace::Trace;
pub use verify::{PdfVerdict, Verification, verify};

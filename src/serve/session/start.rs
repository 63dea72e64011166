//! Opens a workbook or a PDF, and starts the threads that keep its results current.

use std::path::Path;
use std::sync::Arc;

use super::fault::Fault;
use super::snapshot::{CheckedBuilding, Results, Snapshot};
use super::store::{ServedPdf, Session, Subject, Supervisor};
use crate::document::ReportScope;
use crate::render::typst::Template;
use crate::serve::review::ReviewedPdf;
use crate::serve::threads::STACK_BYTES;
use crate::source::{Files, Problem};

/// The workbook is read in the background. Only a file that cannot be read at all is refused here.
pub fn serve_workbook(path: &Path) -> Result<Arc<Session>, Problem> {
    let (files, name) = Files::beside(path)?;
    files.bytes(&name)?;
    let snapshot = Snapshot {
        is_reading: true,
        ..Snapshot::default()
    };
    let session = Session::new(path.into(), Subject::Workbook, snapshot);
    spawn(&session, Session::watch_disk)?;
    spawn(&session, Session::keep_building_checked)?;
    Ok(session)
}

pub fn serve_pdf(
    path: &Path,
    reviewed: ReviewedPdf,
    supervisor: Supervisor,
) -> Result<Arc<Session>, Problem> {
    let mut snapshot = Snapshot::default();
    let mut pdf = ServedPdf {
        review: Arc::new(reviewed.review),
        template: Template::default(),
        scope: ReportScope::Whole,
        supervisor,
    };
    match reviewed.calculation {
        Ok(found) => {
            let files = found.evaluation.workbook.files.clone();
            let saved = CheckedBuilding::new(files, found.evaluation);
            snapshot.results = Some(Results::unedited(saved));
            pdf.template = found.template;
            pdf.scope = found.scope;
        }
        Err(error) => snapshot.disk_faults = Fault::of_error(&error),
    }
    let session = Session::new(path.into(), Subject::Pdf(Box::new(pdf)), snapshot);
    spawn(&session, Session::keep_building_checked)?;
    Ok(session)
}

fn spawn(session: &Arc<Session>, task: fn(&Session)) -> Result<(), Problem> {
    let session = session.clone();
    let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
    match builder.spawn(move || task(&session)) {
        Ok(_) => Ok(()),
        Err(error) => Err(Problem::new(
            format!("cannot start a thread: {error}"),
            "close some other programs",
        )),
    }
}

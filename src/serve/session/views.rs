//! What the page can look at: the building, a wall, its pages and their numbers.

use std::sync::Arc;

use serde::Serialize;

use super::fault::{Fault, Reason, Refused};
use super::snapshot::{Results, Snapshot, WallRun};
use super::store::{Session, Subject};
use crate::audit::template_of;
use crate::document::{ChapterPlace, ReportScope};
use crate::edit::{FieldGroup, form};
use crate::engine::Status;
use crate::serve::building::Building;
use crate::serve::explain::{Explained, explain};
use crate::serve::pages::{Page, Region, WallPages};
use crate::serve::rating::{Rating, Ratings};
use crate::serve::review::Review;
use crate::serve::threads::alongside;
use crate::serve::trial::{Check, Moved, checks, moved};
use crate::serve::url::percent_encoded;
use crate::source::Error;

/// `web/api-types.js` describes its fields.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct WallView {
    id: String,
    status: Status,
    ratings: Ratings,
    checks: Vec<Check>,
    moved: Vec<Moved>,
    form: Vec<FieldGroup>,
    pages: Vec<PageView>,
    page_faults: Vec<Fault>,
}

/// A page, with the address of its picture.
#[derive(Serialize)]
struct PageView {
    url: String,
    width: f64,
    height: f64,
    regions: Vec<Region>,
}

impl PageView {
    fn of(wall: &str, page: &Page) -> Self {
        Self {
            url: format!("api/page?wall={}&key={}", percent_encoded(wall), page.key),
            width: page.width,
            height: page.height,
            regions: page.regions.clone(),
        }
    }
}

impl Session {
    pub fn building(&self) -> Result<Arc<Building>, Refused> {
        let snapshot = self.once_read();
        let checked = &snapshot.results()?.checked;
        let overview = || Arc::new(Building::of(&checked.evaluation, self.scope()));
        Ok(checked.overview.get_or_init(overview).clone())
    }

    pub fn plan(&self, storey: usize) -> Result<String, Refused> {
        let svg = self.building()?.plan_svg(storey);
        svg.ok_or_else(|| Reason::NotFound.because("there is no such plan", "reload the page"))
    }

    pub fn wall(&self, id: &str) -> Result<WallView, Refused> {
        self.view_of_wall(&self.once_read(), id)
    }

    pub(super) fn view_of_wall(&self, snapshot: &Snapshot, id: &str) -> Result<WallView, Refused> {
        let results = snapshot.results()?;
        let saved = results.saved.wall(id)?;
        let now = self.newest_run(results, id)?;
        // After a fault the results are those of earlier edits.
        let tried = (!snapshot.has_faults()).then_some(&now.evaluation.workbook);
        let (typeset, (checks, moved, form)) = alongside(
            || self.pages_of(&now, &saved),
            || {
                let edited = (&*now.evaluation, now.index);
                (
                    checks(&now.evaluation, now.index),
                    moved((&saved.evaluation, saved.index), edited),
                    form(&saved.evaluation, saved.index, &snapshot.edits, tried),
                )
            },
        );
        let (pages, page_faults) = match typeset {
            Ok(set) => {
                let pages = set.pages.iter().map(|page| PageView::of(id, page));
                (pages.collect(), Vec::new())
            }
            Err(error) => (Vec::new(), Fault::of_error(&error)),
        };
        let wall = &now.evaluation.walls[now.index];
        Ok(WallView {
            id: id.into(),
            status: wall.status,
            ratings: Rating::by_kind(&wall.utilisations),
            checks,
            moved,
            form,
            pages,
            page_faults,
        })
    }

    pub fn page(&self, wall: &str, key: &str) -> Result<String, Refused> {
        let pages = match self.pages.holding(key) {
            Some(pages) => pages,
            None => {
                let snapshot = self.once_read();
                let results = snapshot.results()?;
                self.pages_of(&self.newest_run(results, wall)?, &results.saved.wall(wall)?)?
            }
        };
        pages.svg(key).ok_or_else(|| {
            Reason::NotFound.because("the wall no longer has this page", "choose the wall again")
        })
    }

    pub fn explain(&self, wall: &str, target: &str) -> Result<Explained, Refused> {
        let run = self.newest_run(self.once_read().results()?, wall)?;
        Ok(explain(&run.evaluation, run.index, target)?)
    }

    pub fn review(&self) -> Result<Arc<Review>, Refused> {
        match &self.subject {
            Subject::Pdf(pdf) => Ok(pdf.review.clone()),
            Subject::Workbook => Err(Reason::NotFound.because(
                "a workbook is being served, so there is nothing to verify",
                "serve its PDF to review that",
            )),
        }
    }

    /// An edit to one wall can move another, so no wall is taken from a building that is behind.
    fn newest_run(&self, results: &Results, id: &str) -> Result<WallRun, Refused> {
        let checked = results.checked.wall(id)?;
        match &results.trial {
            None => Ok(checked),
            Some(trial) if trial.id() == id => Ok(trial.clone()),
            Some(trial) => Ok(self.run_wall(results, &trial.files, id)?),
        }
    }

    fn scope(&self) -> ReportScope {
        match &self.subject {
            Subject::Workbook => ReportScope::Whole,
            Subject::Pdf(pdf) => pdf.scope,
        }
    }

    /// The chapter keeps the number that it has in the report of the saved files.
    fn pages_of(&self, run: &WallRun, saved: &WallRun) -> Result<Arc<WallPages>, Error> {
        self.pages.get_or_typeset(&run.files, run.id(), || {
            let template = match &self.subject {
                Subject::Workbook => template_of(&run.evaluation)?,
                Subject::Pdf(pdf) => pdf.template.clone(),
            };
            let place = ChapterPlace::of(&saved.evaluation, saved.index, self.scope());
            WallPages::of(&run.evaluation, run.index, &template, place)
        })
    }
}

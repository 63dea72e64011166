//! The tree of results: walls, the entries of their `run`, and an outcome for each load.

use std::sync::Arc;

use super::suites::{WallSuite, WallTopic};
use crate::engine::coverage::Coverage;
use crate::engine::{MethodResults, Rating, Score, Status, Utilisations};
use crate::formula::typeset::Notation;
use crate::import::Workbook;
use crate::methods::binding::BoundMethod;
use crate::methods::{Method, OwnMethod};
use crate::model::Wall;
use crate::source::Located;
use crate::source::Warning;
use crate::studies::Study;
use crate::wording::CoverageWriter;

/// A workbook with all its results.
pub struct Evaluation {
    pub workbook: Workbook,
    /// In the order of the workbook's walls.
    pub walls: Vec<WallResults>,
    /// Tables and statistics across walls.
    pub studies: Vec<Study>,
    pub warnings: Vec<Warning>,
    /// What each warning of a stale given value is about, in the same order.
    pub stale_givens: Vec<StaleGiven>,
}

/// A given value that is far from what its step computes. Both are written in the unit of the given one.
pub struct StaleGiven {
    /// The method's short title.
    pub method: String,
    pub symbol: Notation,
    /// The wall on which the two differ most, with its leg.
    pub wall: String,
    /// How many more walls take the value from the same place in the workbook.
    pub other_walls: usize,
    pub load: Option<String>,
    pub given: String,
    pub computed: String,
}

/// The results of one wall.
pub struct WallResults {
    pub status: Status,
    /// In the order of the wall's `run`.
    pub entries: Vec<EntryResults>,
    pub suites: Vec<WallSuite>,
    pub coverage: Coverage,
    pub utilisations: Utilisations,
}

/// What one entry of a wall's `run` gave.
pub enum EntryResults {
    Text(Located),
    /// One for each method, or for each leg of a core. A suite has all that it picks and the wall does not list.
    Methods(Vec<MethodResults>),
    Study(Box<Study>),
}

impl EntryResults {
    pub fn methods(&self) -> &[MethodResults] {
        match self {
            Self::Methods(methods) => methods,
            _ => &[],
        }
    }
}

impl WallResults {
    pub fn new(wall: &Wall, entries: Vec<EntryResults>, suites: Vec<WallSuite>) -> Self {
        let methods: Vec<_> = entries.iter().flat_map(EntryResults::methods).collect();
        let coverage = if suites.is_empty() {
            Coverage::of_chosen_checks(wall, &methods)
        } else {
            let topics = suites.iter().flat_map(|suite| &suite.topics);
            let topics: Vec<_> = topics.map(WallTopic::for_coverage).collect();
            Coverage::under_suites(wall, &topics, &methods)
        };
        let statuses = methods.iter().map(|method| method.worst().status);
        Self {
            status: Self::status_of(wall, statuses, &coverage),
            utilisations: Utilisations::of_methods(&methods),
            entries,
            suites,
            coverage,
        }
    }

    /// A wall's status, from those of its methods and from what they leave unchecked.
    pub fn status_of(
        wall: &Wall,
        methods: impl IntoIterator<Item = Status>,
        coverage: &Coverage,
    ) -> Status {
        let lacks_loads = wall.lacks_loads || wall.has_only_service_loads();
        let of_loads = if lacks_loads || !wall.doubts.is_empty() {
            Status::Incomplete
        } else {
            Status::Calculated
        };
        methods
            .into_iter()
            .fold(of_loads.min(coverage.status()), Status::min)
    }

    pub fn coverage_writer<'w>(&'w self, wall: &'w Wall) -> CoverageWriter<'w> {
        CoverageWriter {
            wall,
            results: self.methods().collect(),
        }
    }

    pub fn methods(&self) -> impl Iterator<Item = &MethodResults> {
        self.entries.iter().flat_map(EntryResults::methods)
    }

    /// The heads of its suites, and of those that they picked.
    pub fn suite_heads(&self) -> impl Iterator<Item = &BoundMethod> {
        let heads = self.suites.iter().flat_map(WallSuite::heads);
        heads.map(|head| &**head)
    }

    pub fn studies(&self) -> impl Iterator<Item = &Study> {
        self.entries.iter().filter_map(|entry| match entry {
            EntryResults::Study(study) => Some(&**study),
            _ => None,
        })
    }

    /// The legs of a core as straight walls, if any method ran on them.
    pub fn legs(&self) -> Vec<&Wall> {
        let mut legs: Vec<&Wall> = Vec::new();
        for leg in self.methods().filter_map(|method| method.leg.as_deref()) {
            if legs.iter().all(|known| !std::ptr::eq(*known, leg)) {
                legs.push(leg);
            }
        }
        legs
    }

    /// The results that one of the wall's ratings comes from.
    pub fn rated(&self, rating: &Rating) -> &MethodResults {
        let results = self.methods().nth(rating.method);
        results.expect("a rating is of one of its wall's results")
    }

    /// The method with the worst outcome.
    pub fn governing(&self) -> Option<&MethodResults> {
        MethodResults::governing_among(self.methods())
    }
}

impl Evaluation {
    /// The worst status of any wall.
    pub fn status(&self) -> Status {
        let statuses = self.walls.iter().map(|wall| wall.status);
        statuses.min().unwrap_or(Status::Calculated)
    }

    /// The status of each of some walls.
    pub fn statuses(&self, walls: &[usize]) -> Vec<Status> {
        walls.iter().map(|wall| self.walls[*wall].status).collect()
    }

    pub fn each_wall(&self) -> impl Iterator<Item = (&Wall, &WallResults)> + Clone {
        self.workbook.walls.iter().zip(&self.walls)
    }

    /// Each result, with the wall or the leg that it is of.
    pub fn each_method(&self) -> impl Iterator<Item = (&Wall, &MethodResults)> {
        self.each_wall().flat_map(|(wall, results)| {
            results
                .methods()
                .map(move |method| (method.ran_on(wall), method))
        })
    }

    /// How many expectations came out this way.
    pub fn score(&self, score: Score) -> usize {
        self.each_method()
            .flat_map(|(_, method)| method.agreements())
            .filter(|(_, agreement)| agreement.score() == score)
            .count()
    }

    /// Every method that was run on some walls, in order of first use. Those of studies come last.
    pub fn methods(&self, walls: &[usize]) -> Vec<&Arc<Method>> {
        let mut methods = Vec::new();
        let mut studies = Vec::new();
        for wall in walls {
            let wall = &self.walls[*wall];
            for results in wall.methods() {
                add_if_new(&mut methods, &results.bound.method);
            }
            studies.extend(wall.studies());
        }
        studies.extend(&self.studies);
        for study in studies {
            for method in study.methods() {
                add_if_new(&mut methods, method);
            }
        }
        methods
    }

    /// The head of every suite that was run on some walls, and then every method.
    pub fn definitions(&self, walls: &[usize]) -> Vec<&Arc<Method>> {
        let mut heads = Vec::new();
        for suite in walls.iter().flat_map(|wall| &self.walls[*wall].suites) {
            for head in suite.heads() {
                add_if_new(&mut heads, &head.method);
            }
        }
        heads.extend(self.methods(walls));
        heads
    }

    /// The own suites and methods that were run on some walls, those under a built-in id first.
    pub fn own_methods(&self, walls: &[usize]) -> Vec<OwnMethod> {
        let methods = self.definitions(walls).into_iter();
        let mut own: Vec<_> = methods.filter_map(|method| OwnMethod::of(method)).collect();
        own.sort_by_key(|method| !method.has_built_in_id);
        own
    }
}

fn add_if_new<'e>(methods: &mut Vec<&'e Arc<Method>>, method: &'e Arc<Method>) {
    // A built-in suite runs the built-in method, even beside an own one of that id.
    if methods.iter().all(|known| !Arc::ptr_eq(known, method)) {
        methods.push(method);
    }
}

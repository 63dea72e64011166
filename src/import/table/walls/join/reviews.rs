//! Once every row is laid, settles the cells that may be labels, and warns of what a wall may have missed.

use super::WallJoiner;
use crate::import::table::similar_names::SimilarNames;
use crate::import::table::unknown_columns::UnknownColumnReview;
use crate::import::table::walls::label_columns::LabelReview;
use crate::import::table::walls::tentative_cells::{TentativeReview, WallLayers};
use crate::source::{Origin, Problems, WarningKind};

impl WallJoiner {
    pub(super) fn review(&mut self, problems: &mut Problems) {
        self.settle_tentative_cells(problems);
        self.settle_labels(problems);
        self.review_unread_values(problems);
        self.review_additions(problems);
    }

    fn settle_tentative_cells(&mut self, problems: &mut Problems) {
        let mut review = TentativeReview::default();
        for wall in self.walls.values_mut() {
            let layers = WallLayers {
                id: &wall.id,
                base: &self.base.inputs,
                layers: &wall.layers,
                labels: &wall.labels,
            };
            review.wall(&mut wall.description, &layers, &wall.tentative);
        }
        review.warn(problems);
    }

    fn settle_labels(&mut self, problems: &mut Problems) {
        let mut review = LabelReview::default();
        for wall in self.walls.values_mut() {
            review.wall(&wall.id.text, &mut wall.description, &wall.labels);
        }
        review.warn(problems);
    }

    fn review_unread_values(&mut self, problems: &mut Problems) {
        let mut review = UnknownColumnReview::default();
        for wall in self.walls.values_mut() {
            review.wall(&mut wall.description, &wall.unread, &self.base);
        }
        review.warn(problems);
    }

    /// A row with a misspelt id makes a new wall, and leaves the one that was meant with `defaults`.
    fn review_additions(&mut self, problems: &mut Problems) {
        if !self.walls.values().any(|wall| wall.is_addition) {
            return;
        }
        let mut earlier = SimilarNames::default();
        for index in 0..self.walls.len() {
            let id = self.walls[index].id.clone();
            let mut meant = if self.walls[index].is_addition {
                earlier.similar_to(&id.text)
            } else {
                Vec::new()
            };
            meant.retain(|other| !is_same_source(&self.walls[*other].id.origin, &id.origin));
            for other in meant {
                let other = &mut self.walls[other];
                let text = format!(
                    "{}: `{}` makes a new wall, but nearly names `{}`, which cannot pass without it. Correct the id, or give the new wall its own `length`.",
                    id.origin, id.text, other.id.text
                );
                problems.warn(WarningKind::SimilarName, text);
                other.description.doubts.push(format!(
                    "the inputs for `{}` ({}) may be this wall’s",
                    id.text, id.origin
                ));
            }
            earlier.add(&id.text, index);
        }
    }
}

/// Whether two ids are from one table, or both from the workbook.
fn is_same_source(a: &Origin, b: &Origin) -> bool {
    match (a, b) {
        (Origin::Cell { sheet, .. }, Origin::Cell { sheet: other, .. }) => {
            std::sync::Arc::ptr_eq(sheet, other)
        }
        (Origin::Text { .. }, Origin::Text { .. }) => true,
        _ => false,
    }
}

//! How a wall stands in a check, as the page is told.

use indexmap::IndexMap;
use serde::Serialize;

use crate::document::rating_cell;
use crate::engine::{self, Status, Utilisations};
use crate::methods::CheckKind;

/// How a wall stands in one check, or at worst in one kind of check.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Rating {
    pub status: Status,
    pub utilisation: Option<f64>,
    /// As the report's schedule prints it.
    pub text: String,
}

/// The worst rating of each kind that a wall has.
pub type Ratings = IndexMap<CheckKind, Rating>;

impl Rating {
    pub fn of(rating: &engine::Rating) -> Self {
        Self {
            status: rating.status,
            utilisation: rating.utilisation,
            text: rating_cell(Some(rating)).text.plain().to_string(),
        }
    }

    pub fn by_kind(utilisations: &Utilisations) -> Ratings {
        let mut ratings = Ratings::new();
        for kind in CheckKind::ALL {
            if let Some(rating) = utilisations.of(kind) {
                ratings.insert(kind, Self::of(rating));
            }
        }
        ratings
    }
}

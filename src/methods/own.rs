//! The author's own methods, whose steps nobody else has checked.

use super::library::{method_ids, suite_ids};
use super::method::{Method, MethodKind};

/// A method or a suite that the workbook defines.
#[derive(serde::Serialize)]
pub struct OwnMethod {
    pub id: String,
    #[serde(skip)]
    pub title: String,
    /// Whether a reader would take it for one of the program's methods.
    pub has_built_in_id: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_suite: bool,
}

impl OwnMethod {
    pub fn noun(&self) -> &'static str {
        if self.is_suite { "suite" } else { "method" }
    }

    /// `None` for a built-in method, which never uses a part of the author's.
    pub fn of(method: &Method) -> Option<Self> {
        if method.is_built_in {
            return None;
        }
        let has_built_in_id = method_ids()
            .iter()
            .chain(&suite_ids())
            .any(|id| id.eq_ignore_ascii_case(&method.id));
        Some(Self {
            id: method.id.clone(),
            title: method.title.clone(),
            has_built_in_id,
            is_suite: method.kind == MethodKind::Suite,
        })
    }
}

//! Answers and refusals, in the form that the page expects.

use axum::Json;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use serde_json::json;

/// A request that is not carried out, and why.
pub struct Refusal {
    status: StatusCode,
    message: String,
    hint: String,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<String>, hint: impl Into<String>) -> Self {
        Self {
            status,
            message: message.into(),
            hint: hint.into(),
        }
    }

    pub fn no_such_address() -> Self {
        Self::new(
            StatusCode::NOT_FOUND,
            "there is nothing at this address",
            "open the whole address that `wallbook serve` printed",
        )
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let fault =
            json!({ "message": self.message, "hint": self.hint, "place": null, "at": null });
        (self.status, Json(json!({ "faults": [fault] }))).into_response()
    }
}

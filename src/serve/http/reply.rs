//! Answers and refusals, in the form that the page expects.

use axum::Json;
use axum::extract::rejection::{JsonRejection, QueryRejection};
use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::Serialize;

use crate::serve::session::{Download, Fault, Reason, Refused};
use crate::serve::url::percent_encoded;
use crate::source::Problem;

/// The limit on the body of a request. The largest that the page sends is one field's text.
pub const MAX_REQUEST_BYTES: usize = 64_000;

/// A request that is not carried out, and why.
#[derive(Serialize)]
pub struct Refusal {
    #[serde(skip)]
    status: StatusCode,
    faults: Vec<Fault>,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Into<String>, hint: &str) -> Self {
        Self::of(status, &Problem::new(message, hint))
    }

    pub fn of(status: StatusCode, problem: &Problem) -> Self {
        Self {
            status,
            faults: vec![Fault::of(problem)],
        }
    }

    pub fn no_such_address() -> Self {
        Self::new(
            StatusCode::NOT_FOUND,
            "there is nothing at this address",
            "open the whole address that `wallbook serve` printed",
        )
    }

    pub fn wrong_method() -> Self {
        Self::new(
            StatusCode::METHOD_NOT_ALLOWED,
            "this address does not take that method",
            "use GET to look, and POST to change",
        )
    }

    fn unreadable(cause: &str) -> Self {
        Self::new(
            StatusCode::BAD_REQUEST,
            format!("the request cannot be read: {cause}"),
            "reload the page",
        )
    }
}

impl From<Refused> for Refusal {
    fn from(Refused { reason, faults }: Refused) -> Self {
        let status = match reason {
            Reason::NotFound => StatusCode::NOT_FOUND,
            Reason::ReadOnly => StatusCode::FORBIDDEN,
            Reason::Conflict => StatusCode::CONFLICT,
            Reason::Faulty => StatusCode::UNPROCESSABLE_ENTITY,
        };
        Self { status, faults }
    }
}

impl From<QueryRejection> for Refusal {
    fn from(rejection: QueryRejection) -> Self {
        Self::unreadable(&rejection.body_text())
    }
}

impl From<JsonRejection> for Refusal {
    fn from(rejection: JsonRejection) -> Self {
        if rejection.status() != StatusCode::PAYLOAD_TOO_LARGE {
            return Self::unreadable(&rejection.body_text());
        }
        let kilobytes = MAX_REQUEST_BYTES / 1000;
        Self::new(
            StatusCode::PAYLOAD_TOO_LARGE,
            format!("the request is larger than the limit of {kilobytes} kB"),
            "put so long a text in the workbook with your editor",
        )
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (self.status, Json(self)).into_response()
    }
}

pub fn svg(text: String) -> Response {
    ([(header::CONTENT_TYPE, "image/svg+xml")], text).into_response()
}

pub fn attachment(Download { name, bytes }: Download, media_type: &str) -> Response {
    let disposition = format!("attachment; filename*=UTF-8''{}", percent_encoded(&name));
    let headers = [
        (header::CONTENT_TYPE, media_type),
        (header::CONTENT_DISPOSITION, &disposition),
    ];
    (headers, bytes).into_response()
}

//! Decides who may speak to the server, and what a browser may do with its answers.

use std::hint::black_box;
use std::net::SocketAddr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::header::{self, HeaderMap, HeaderName, HeaderValue};
use axum::http::{Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::reply::Refusal;
use crate::source::{Problem, hex};

const TOKEN_BYTES: usize = 16;
/// A browser leaves this port out of `Host` and `Origin`.
const DEFAULT_PORT: u16 = 80;

const PAGE_POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// An SVG may hold a picture from a stranger's PDF. Even in a tab of its own it runs and fetches nothing.
const SVG_POLICY: &str =
    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox";

/// What a request must show to be answered.
pub struct Guard {
    host: String,
    token: String,
}

impl Guard {
    pub fn new(address: SocketAddr) -> Result<Self, Problem> {
        let mut secret = [0; TOKEN_BYTES];
        getrandom::fill(&mut secret).map_err(|error| {
            Problem::new(
                format!("the system gives no random numbers for the address: {error}"),
                "use `wallbook watch` instead",
            )
        })?;
        let host = if address.port() == DEFAULT_PORT {
            address.ip().to_string()
        } else {
            address.to_string()
        };
        Ok(Self {
            host,
            token: hex(&secret),
        })
    }

    /// The address of the page.
    pub fn url(&self) -> String {
        format!("{}/{}/", self.origin(), self.token)
    }

    fn origin(&self) -> String {
        format!("http://{}", self.host)
    }

    fn admit(&self, request: &Request) -> Result<(), Refusal> {
        let headers = request.headers();
        // Another site can point its own name at this machine, but the browser still sends that name.
        if !headers.contains_key(header::HOST) || !all_are(headers, header::HOST, &self.host) {
            return Err(forbidden("this server does not answer to that host name"));
        }
        if !all_are(headers, header::ORIGIN, &self.origin()) {
            return Err(forbidden("this server answers only its own page"));
        }
        let token = request.uri().path().split('/').nth(1).unwrap_or_default();
        if !same_in_constant_time(token.as_bytes(), self.token.as_bytes()) {
            return Err(forbidden(
                "the address lacks its token, or is from an earlier run",
            ));
        }
        // A form on another site can post text, but not JSON.
        if request.method() == Method::POST && !has_type(headers, "application/json") {
            return Err(Refusal::new(
                StatusCode::UNSUPPORTED_MEDIA_TYPE,
                "the request is not JSON",
                "send it with `Content-Type: application/json`",
            ));
        }
        Ok(())
    }
}

/// Stands before every route, and before the answer that there is none.
pub async fn protect(State(guard): State<Arc<Guard>>, request: Request, next: Next) -> Response {
    let mut response = match guard.admit(&request) {
        Ok(()) => next.run(request).await,
        Err(refusal) => refusal.into_response(),
    };
    let headers = response.headers_mut();
    let policy = if has_type(headers, "image/svg+xml") {
        SVG_POLICY
    } else {
        PAGE_POLICY
    };
    for (name, value) in [
        ("content-security-policy", policy),
        ("cross-origin-resource-policy", "same-origin"),
        ("x-content-type-options", "nosniff"),
        ("referrer-policy", "no-referrer"),
        ("cache-control", "no-store"),
    ] {
        headers.insert(name, HeaderValue::from_static(value));
    }
    response
}

fn forbidden(message: &str) -> Refusal {
    Refusal::new(
        StatusCode::FORBIDDEN,
        message,
        "open the whole address that `wallbook serve` printed",
    )
}

fn all_are(headers: &HeaderMap, name: HeaderName, wanted: &str) -> bool {
    headers.get_all(name).iter().all(|value| value == wanted)
}

fn has_type(headers: &HeaderMap, wanted: &str) -> bool {
    let Some(Ok(stated)) = headers.get(header::CONTENT_TYPE).map(HeaderValue::to_str) else {
        return false;
    };
    let without_charset = stated.split(';').next().unwrap_or_default();
    without_charset.trim().eq_ignore_ascii_case(wanted)
}

/// The time taken does not tell how much of a guess was right. The token's length is no secret.
fn same_in_constant_time(given: &[u8], secret: &[u8]) -> bool {
    let mut difference = 0;
    for (a, b) in given.iter().zip(secret) {
        difference = black_box(difference | (a ^ b));
    }
    given.len() == secret.len() && difference == 0
}

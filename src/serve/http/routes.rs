//! The addresses that `web/api-types.js` lists. None of them takes the path of a user's file.

use std::sync::Arc;

use axum::extract::rejection::{JsonRejection, QueryRejection};
use axum::extract::{DefaultBodyLimit, Query, State};
use axum::http::{StatusCode, Uri};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{MethodRouter, get, post};
use axum::{Json, Router};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::assets;
use super::reply::{MAX_REQUEST_BYTES, Refusal, attachment, svg};
use crate::serve::session::{Refused, Session};

const WORD_TYPE: &str = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

type Route = MethodRouter<Arc<Session>>;
type Answer = Result<Response, Refusal>;

#[derive(Deserialize)]
struct NoQuery {}

#[derive(Deserialize)]
struct StateQuery {
    after: Option<u64>,
}

#[derive(Deserialize)]
struct PlanQuery {
    storey: usize,
}

#[derive(Deserialize)]
struct WallQuery {
    id: String,
}

#[derive(Deserialize)]
struct PageQuery {
    wall: String,
    key: String,
}

#[derive(Deserialize)]
struct ExplainQuery {
    wall: String,
    target: String,
}

/// `{token}` matches any word here. The guard compares it, in constant time.
pub fn router(session: Arc<Session>) -> Router {
    let mut router = Router::new()
        .route("/{token}", get(add_slash))
        .route("/{token}/", get(assets::index))
        .route("/{token}/{*name}", get(assets::file));
    for (name, route) in views().into_iter().chain(downloads()).chain(changes()) {
        router = router.route(&format!("/{{token}}/api/{name}"), route);
    }
    router
        .fallback(async || Refusal::no_such_address())
        .method_not_allowed_fallback(async || Refusal::wrong_method())
        .layer(DefaultBodyLimit::max(MAX_REQUEST_BYTES))
        .with_state(session)
}

fn views() -> [(&'static str, Route); 7] {
    [
        ("state", get(state)),
        (
            "building",
            on_get(|session, NoQuery {}| session.building().map(Json)),
        ),
        (
            "plan",
            on_get(|session, PlanQuery { storey }| session.plan(storey).map(svg)),
        ),
        (
            "wall",
            on_get(|session, WallQuery { id }| session.wall(&id).map(Json)),
        ),
        (
            "page",
            on_get(|session, PageQuery { wall, key }| session.page(&wall, &key).map(svg)),
        ),
        (
            "explain",
            on_get(|session, ExplainQuery { wall, target }| {
                session.explain(&wall, &target).map(Json)
            }),
        ),
        (
            "review",
            on_get(|session, NoQuery {}| session.review().map(Json)),
        ),
    ]
}

fn downloads() -> [(&'static str, Route); 3] {
    [
        (
            "report.pdf",
            on_get(|session, NoQuery {}| Ok(attachment(session.pdf()?, "application/pdf"))),
        ),
        (
            "report.docx",
            on_get(|session, NoQuery {}| Ok(attachment(session.word_file()?, WORD_TYPE))),
        ),
        (
            "design.csv",
            on_get(|session, NoQuery {}| Ok(attachment(session.steel_table()?, "text/csv"))),
        ),
    ]
}

fn changes() -> [(&'static str, Route); 5] {
    [
        ("edit", on_post(Session::edit)),
        ("undo", on_post(Session::undo)),
        ("resolve", on_post(Session::resolve)),
        ("save", on_post(Session::save)),
        ("design", on_post(Session::design)),
    ]
}

/// The page's addresses are relative, and keep the token only if a slash follows it.
async fn add_slash(uri: Uri) -> Redirect {
    Redirect::temporary(&format!("{}/", uri.path()))
}

/// Waiting is no work, so it is not held to the limit of time on a PDF.
async fn state(
    State(session): State<Arc<Session>>,
    query: Result<Query<StateQuery>, QueryRejection>,
) -> Answer {
    let seen = query?.after;
    on_own_thread(move || Ok(Json(session.state(seen)).into_response())).await
}

fn on_get<Q, R>(look: fn(&Session, Q) -> Result<R, Refused>) -> Route
where
    Q: DeserializeOwned + Send + 'static,
    R: IntoResponse + 'static,
{
    get(
        move |State(session), query: Result<Query<Q>, QueryRejection>| async move {
            let Query(query) = query?;
            work(session, move |session| look(session, query)).await
        },
    )
}

fn on_post<B, R>(change: fn(&Session, &B) -> Result<R, Refused>) -> Route
where
    B: DeserializeOwned + Send + 'static,
    R: Serialize + 'static,
{
    post(
        move |State(session), body: Result<Json<B>, JsonRejection>| async move {
            let Json(body) = body?;
            work(session, move |session| change(session, &body).map(Json)).await
        },
    )
}

async fn work<R: IntoResponse>(
    session: Arc<Session>,
    task: impl FnOnce(&Session) -> Result<R, Refused> + Send + 'static,
) -> Answer {
    on_own_thread(move || match session.supervise(|| task(&session)) {
        Ok(outcome) => Ok(outcome?.into_response()),
        Err(problem) => Err(Refusal::of(StatusCode::INTERNAL_SERVER_ERROR, &problem)),
    })
    .await
}

/// One thread speaks HTTP, and must never wait for a calculation.
async fn on_own_thread(task: impl FnOnce() -> Answer + Send + 'static) -> Answer {
    tokio::task::spawn_blocking(task).await.map_err(|error| {
        Refusal::new(
            StatusCode::INTERNAL_SERVER_ERROR,
            format!("the request broke off: {error}"),
            "your edits are kept; reload the page",
        )
    })?
}

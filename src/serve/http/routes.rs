//! The addresses that `web/api-types.js` lists.

use axum::Router;
use axum::routing::get;

use super::assets;
use super::reply::Refusal;

pub fn router() -> Router {
    Router::new()
        .route("/{token}/", get(assets::index))
        .route("/{token}/{*name}", get(assets::file))
        .fallback(async || Refusal::no_such_address())
}

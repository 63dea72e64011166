//! The page's own files, from `web/`.

use std::borrow::Cow;
use std::path::Path as FilePath;

use axum::extract::Path;
use axum::http::header;
use axum::response::{IntoResponse, Response};

use super::reply::Refusal;

const INDEX: &str = "index.html";

pub async fn index() -> Result<Response, Refusal> {
    respond(INDEX)
}

pub async fn file(Path((_token, name)): Path<(String, String)>) -> Result<Response, Refusal> {
    respond(&name)
}

fn respond(name: &str) -> Result<Response, Refusal> {
    let media_type = media_type(name).ok_or_else(Refusal::no_such_address)?;
    let bytes = read(name).ok_or_else(Refusal::no_such_address)?;
    Ok(([(header::CONTENT_TYPE, media_type)], bytes).into_response())
}

fn media_type(name: &str) -> Option<&'static str> {
    match FilePath::new(name).extension()?.to_str()? {
        "html" => Some("text/html; charset=utf-8"),
        "css" => Some("text/css; charset=utf-8"),
        "js" => Some("text/javascript; charset=utf-8"),
        "svg" => Some("image/svg+xml"),
        _ => None,
    }
}

#[cfg(not(feature = "library-tools"))]
fn read(name: &str) -> Option<Cow<'static, [u8]>> {
    static WEB: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/web");
    Some(WEB.get_file(name)?.contents().into())
}

/// Reads the source tree, so that an edit to the page needs no build.
#[cfg(feature = "library-tools")]
fn read(name: &str) -> Option<Cow<'static, [u8]>> {
    use std::path::Component;

    let mut parts = FilePath::new(name).components();
    if !parts.all(|part| matches!(part, Component::Normal(_))) {
        return None;
    }
    let mut folder = FilePath::new("web").to_path_buf();
    if !folder.join(INDEX).is_file() {
        folder = FilePath::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    }
    Some(std::fs::read(folder.join(name)).ok()?.into())
}

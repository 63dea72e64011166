//! Each guard admits the page, and refuses what differs from it in one respect.

use serde_json::json;

use super::{Served, serve_workbook};

const ROUTES: [(&str, &str); 16] = [
    ("GET", ""),
    ("GET", "api-types.js"),
    ("GET", "api/state"),
    ("GET", "api/building"),
    ("GET", "api/plan?storey=0"),
    ("GET", "api/wall?id=W1"),
    ("GET", "api/page?wall=W1&key=0"),
    ("GET", "api/explain?wall=W1&target=0"),
    ("GET", "api/review"),
    ("GET", "api/report.pdf"),
    ("GET", "api/report.docx"),
    ("GET", "api/design.csv"),
    ("POST", "api/edit"),
    ("POST", "api/save"),
    ("POST", "api/resolve"),
    ("POST", "api/design"),
];

#[test]
fn every_address_needs_the_whole_token() {
    let (folder, served) = serve_workbook();
    let other = Served::start(&folder, "walls.yaml");
    assert_eq!(served.token.len(), 32);
    assert_ne!(served.token, other.token);
    served.get("api/state").ok();

    let host = served.host();
    let headers = [("Host", &*host), ("Content-Type", "application/json")];
    let longer = format!("{}0", served.token);
    for token in [&other.token, &served.token[..31], &longer, ""] {
        for (method, address) in ROUTES {
            let path = format!("/{token}/{address}");
            served
                .send(method, &path, &headers, "")
                .refuses(403, "token");
        }
    }
    served.send("GET", "/", &headers, "").refuses(403, "token");
}

#[test]
fn an_address_copied_without_its_last_slash_leads_to_the_page() {
    let (_folder, served) = serve_workbook();
    let path = format!("/{}", served.token);
    let answer = served.send("GET", &path, &[("Host", &served.host())], "");
    assert_eq!(answer.status, 307);
    assert_eq!(answer.header("location"), served.path(""));
}

#[test]
fn only_its_own_host_name_is_answered() {
    let (_folder, served) = serve_workbook();
    let path = served.path("api/state");
    served
        .send("GET", &path, &[("Host", &served.host())], "")
        .ok();
    let port = served.port;
    for host in [
        format!("example.invalid:{port}"),
        format!("127.0.0.1.example.invalid:{port}"),
        format!("127.0.0.1:{port}0"),
        "127.0.0.1".into(),
    ] {
        served
            .send("GET", &path, &[("Host", &host)], "")
            .refuses(403, "host name");
    }
    served.send("GET", &path, &[], "").refuses(403, "host name");
}

#[test]
fn only_its_own_origin_is_answered() {
    let (_folder, served) = serve_workbook();
    let host = served.host();
    let from = |origin: &str, method: &str, address: &str| {
        let headers = [
            ("Host", &*host),
            ("Origin", origin),
            ("Content-Type", "application/json"),
        ];
        served.send(method, &served.path(address), &headers, "{}")
    };
    for (method, address) in [("GET", "api/state"), ("POST", "api/undo")] {
        from(&format!("http://{host}"), method, address).ok();
        for origin in [
            "http://example.invalid",
            "null",
            &format!("http://{host}0"),
            &format!("https://{host}"),
        ] {
            let answer = from(origin, method, address);
            assert_eq!(answer.header("access-control-allow-origin"), "");
            answer.refuses(403, "its own page");
        }
    }
}

#[test]
fn a_change_must_be_posted_as_json() {
    let (_folder, served) = serve_workbook();
    let host = served.host();
    let path = served.path("api/undo");
    let post = |media_type: &str, body: &str| {
        let headers = [("Host", &*host), ("Content-Type", media_type)];
        served.send("POST", &path, &headers, body)
    };
    post("application/json; charset=utf-8", "{}").ok();
    post("text/plain", "{}").refuses(415, "not JSON");
    post("application/x-www-form-urlencoded", "{}").refuses(415, "not JSON");
    post("application/json", "{").refuses(400, "cannot be read");
    // A misspelt key must not be taken as "undo everything".
    post("application/json", r#"{"wal": "W1"}"#).refuses(400, "cannot be read");
    served.get("api/undo").refuses(405, "method");
    served.get("api/wall").refuses(400, "cannot be read");
}

#[test]
fn a_request_may_be_as_large_as_the_limit_and_no_larger() {
    let (_folder, served) = serve_workbook();
    let frame = json!({"wall": ""}).to_string().len();
    let of_size = |bytes: usize| json!({"wall": "w".repeat(bytes - frame)});
    served.post("api/undo", &of_size(64_000)).ok();
    served
        .post("api/undo", &of_size(64_001))
        .refuses(413, "64 kB");
}

#[test]
fn no_address_names_a_file() {
    let (_folder, served) = serve_workbook();
    served.get("api-types.js").ok();
    for address in [
        "walls.yaml",
        "../walls.yaml",
        "../web/api-types.js",
        "%2e%2e%2fweb%2fapi-types.js",
    ] {
        served.get(address).refuses(404, "nothing at this address");
    }
}

#[test]
fn answers_tell_the_browser_to_run_and_keep_nothing_else() {
    let (_folder, served) = serve_workbook();
    let page = served.wall("W1")["pages"][0]["url"].clone();
    let svg = served.get(page.as_str().unwrap()).ok();
    assert_eq!(svg.header("content-type"), "image/svg+xml");
    let policy = svg.header("content-security-policy");
    assert!(policy.contains("sandbox") && !policy.contains("script-src"));

    let refusal = served.send("GET", "/", &[], "");
    for answer in [served.get(""), served.get("api/state"), svg, refusal] {
        let policy = answer.header("content-security-policy");
        assert!(policy.starts_with("default-src 'none'"), "{policy}");
        assert!(policy.contains("frame-ancestors 'none'"));
        assert_eq!(answer.header("x-content-type-options"), "nosniff");
        assert_eq!(answer.header("referrer-policy"), "no-referrer");
        assert_eq!(answer.header("cache-control"), "no-store");
    }
}

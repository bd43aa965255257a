//! What keeps other sites out.
//!
//! A site can make the browser send requests to loopback, but those carry its `Origin`. It can
//! also point its own name at 127.0.0.1 to read the answers, but those requests carry its `Host`.

use std::time::Duration;

use http_body_util::{BodyExt, LengthLimitError, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{HOST, ORIGIN};
use hyper::{Request, StatusCode};
use tokio::time::timeout;

/// The largest body of a request, and the largest head.
pub(super) const MOST_BYTES: usize = 1 << 20;
pub(super) const MOST_HEAD_BYTES: usize = 64 << 10;

/// How long a head or a body may take to arrive.
pub(super) const PATIENCE: Duration = Duration::from_secs(10);
const DRAINING_TIME: Duration = Duration::from_secs(1);

/// Every response has these: the page loads only its own files, and no other site can embed one.
pub(super) const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cache-control", "no-store"),
];

/// Why a request gets no answer. The page shows the message.
pub(super) struct Rejection(pub(super) StatusCode, pub(super) String);

/// Accepts only a request that is addressed to this server, and comes from no page but its own.
pub(super) fn check_sender(request: &Request<Incoming>, port: u16) -> Result<(), Rejection> {
    let is_own = |authority: &str| {
        let (host, its_port) = authority.split_once(':').unwrap_or((authority, "80"));
        (host == "127.0.0.1" || host.eq_ignore_ascii_case("localhost"))
            && its_port == port.to_string()
    };
    let values =
        |name| request.headers().get_all(name).iter().map(|it| it.to_str().unwrap_or_default());
    let target = request.uri().authority().map(|authority| authority.as_str());
    let foreign = if values(HOST).count() != 1 || !values(HOST).chain(target).all(is_own) {
        "Host"
    } else if !values(ORIGIN).all(|origin| origin.strip_prefix("http://").is_some_and(is_own)) {
        "Origin"
    } else {
        return Ok(());
    };
    let message = format!("this `{foreign}` is refused: the page is at http://127.0.0.1:{port}/");
    Err(Rejection(StatusCode::FORBIDDEN, message))
}

/// The whole of `body`, unless it is too large or too slow.
pub(super) async fn read_body(mut body: Incoming) -> Result<Bytes, Rejection> {
    if body.size_hint().lower() <= MOST_BYTES as u64 {
        match timeout(PATIENCE, Limited::new(&mut body, MOST_BYTES).collect()).await {
            Ok(Ok(whole)) => return Ok(whole.to_bytes()),
            Ok(Err(error)) if error.is::<LengthLimitError>() => {}
            _ => {
                return Err(Rejection(
                    StatusCode::BAD_REQUEST,
                    "the request is incomplete".to_owned(),
                ));
            }
        }
    }
    // A browser that is cut off while it sends never reads the reason.
    let _ = timeout(DRAINING_TIME, async { while let Some(Ok(_)) = body.frame().await {} }).await;
    Err(Rejection(StatusCode::PAYLOAD_TOO_LARGE, too_large()))
}

pub(super) fn too_large() -> String {
    let most = MOST_BYTES >> 20;
    format!(
        "the text is too large for the page, whose limit is {most} MiB; the other commands take more"
    )
}

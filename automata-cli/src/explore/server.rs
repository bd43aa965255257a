//! HTTP on loopback: the page's files, `GET /start`, and `POST /ask/NAME`.

use std::convert::Infallible;
use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

use clap::ValueEnum;
use http_body_util::Full;
use hyper::body::{Bytes, Incoming};
use hyper::header::{CONTENT_TYPE, HeaderValue};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::TcpStream;

use super::guard::{self, Rejection};
use super::page;
use super::protocol::{Question, Start};
use super::workers::Workers;
use crate::console::Failure;

const JSON: &str = "application/json";

/// The wait after a connection could not be accepted, as when too many are open.
const RESPITE: Duration = Duration::from_millis(100);

pub(crate) struct Server {
    listener: TcpListener,
    site: Arc<Site>,
}

struct Site {
    port: u16,
    start: Bytes,
    workers: Workers,
}

impl Server {
    pub(crate) fn bind(port: u16, start: &Start, workers: Workers) -> Result<Self, Failure> {
        let start = Bytes::from(serde_json::to_vec(start).map_err(Failure::new)?);
        if start.len() > guard::MOST_BYTES {
            return Err(Failure::new(guard::too_large()));
        }
        let failure = |error| {
            Failure::new(format_args!(
                "cannot listen on port {port}: {error}\n  = help: `--port 0` picks a free one"
            ))
        };
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(failure)?;
        let port = listener.local_addr().map_err(failure)?.port();
        Ok(Self { listener, site: Arc::new(Site { port, start, workers }) })
    }

    pub(crate) fn url(&self) -> String {
        format!("http://{}:{}/", Ipv4Addr::LOCALHOST, self.site.port)
    }

    /// Serves until the process is stopped.
    pub(crate) fn run(self) -> Result<Infallible, Failure> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
        let served = runtime.and_then(|runtime| runtime.block_on(self.accept()));
        served.map_err(|error| Failure::new(format_args!("cannot serve the page: {error}")))
    }

    async fn accept(self) -> io::Result<Infallible> {
        self.listener.set_nonblocking(true)?;
        let listener = tokio::net::TcpListener::from_std(self.listener)?;
        loop {
            match listener.accept().await {
                Ok((stream, _)) => drop(tokio::spawn(Arc::clone(&self.site).converse(stream))),
                Err(_) => tokio::time::sleep(RESPITE).await,
            }
        }
    }
}

impl Site {
    /// A connection that fails concerns only its client, so its errors are dropped.
    async fn converse(self: Arc<Self>, stream: TcpStream) {
        let _ = stream.set_nodelay(true);
        let service =
            service_fn(|request| async { Ok::<_, Infallible>(self.respond(request).await) });
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(guard::PATIENCE);
        let _ = http
            .max_buf_size(guard::MOST_HEAD_BYTES)
            .serve_connection(TokioIo::new(stream), service)
            .await;
    }

    async fn respond(&self, request: Request<Incoming>) -> Response<Full<Bytes>> {
        let (status, (media_type, body)) = match self.route(request).await {
            Ok(content) => (StatusCode::OK, content),
            Err(Rejection(status, message)) => {
                (status, ("text/plain; charset=utf-8", message.into()))
            }
        };
        let mut response = Response::new(Full::new(body));
        *response.status_mut() = status;
        response.headers_mut().insert(CONTENT_TYPE, HeaderValue::from_static(media_type));
        for (name, value) in guard::HEADERS {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response
    }

    /// The media type and the body of the answer.
    async fn route(&self, request: Request<Incoming>) -> Result<(&'static str, Bytes), Rejection> {
        guard::check_sender(&request, self.port)?;
        let (head, body) = request.into_parts();
        let (path, body) = (head.uri.path(), guard::read_body(body).await?);
        let question =
            path.strip_prefix("/ask/").filter(|name| Question::from_str(name, false).is_ok());
        match (head.method, question, page::file(path)) {
            (Method::POST, Some(name), _) => {
                Ok((JSON, self.workers.ask(name, &body).await?.into()))
            }
            (Method::GET | Method::HEAD, _, Some((media_type, text))) => {
                Ok((media_type, text.into()))
            }
            (Method::GET, ..) if path == "/start" => Ok((JSON, self.start.clone())),
            _ => Err(Rejection(StatusCode::NOT_FOUND, "there is nothing here".to_owned())),
        }
    }
}

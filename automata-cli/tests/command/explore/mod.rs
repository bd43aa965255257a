//! `automata explore`, as its server. The page itself is tested in `window/tests`.

mod answers;
mod guards;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::process::Child;
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::Folder;

/// A running server, which is stopped when this is dropped.
struct Server {
    process: Child,
    port: u16,
}

struct Response {
    status: u16,
    head: String,
    body: String,
}

impl Server {
    fn new(folder: &Folder, args: &[&str]) -> Self {
        let process = folder.command(&[&["explore", "--no-open"], args].concat()).spawn().unwrap();
        let mut server = Self { process, port: 0 };
        let mut url = String::new();
        BufReader::new(server.process.stdout.as_mut().unwrap()).read_line(&mut url).unwrap();
        let port = url.strip_prefix("http://127.0.0.1:").and_then(|rest| rest.strip_suffix("/\n"));
        server.port = port.expect("the first line is the URL").parse().unwrap();
        server
    }

    fn host(&self) -> String {
        format!("Host: 127.0.0.1:{}\r\n", self.port)
    }

    /// `target` is a method and a path. Each of `headers` ends its line.
    fn begin(&self, target: &str, headers: &str, body: &[u8]) -> TcpStream {
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
        let head = format!("{target} HTTP/1.1\r\n{headers}Connection: close\r\n\r\n");
        // The server may refuse it before it is all there.
        let _ = stream.write_all(&[head.as_bytes(), body].concat());
        stream
    }

    fn send(&self, target: &str, headers: &str, body: &[u8]) -> Response {
        let mut bytes = Vec::new();
        // What has arrived counts, even if the connection is then reset.
        let _ = self.begin(target, headers, body).read_to_end(&mut bytes);
        let text = String::from_utf8(bytes).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").expect("a response");
        Response {
            status: head[9..12].parse().unwrap(),
            head: head.to_owned(),
            body: body.to_owned(),
        }
    }

    fn get(&self, path: &str) -> Response {
        self.send(&format!("GET {path}"), &self.host(), b"")
    }

    fn headers_for(&self, body: &[u8]) -> String {
        format!("{}Content-Length: {}\r\n", self.host(), body.len())
    }

    fn post(&self, question: &str, body: impl AsRef<[u8]>) -> Response {
        self.send(&format!("POST /ask/{question}"), &self.headers_for(body.as_ref()), body.as_ref())
    }

    #[track_caller]
    fn ask(&self, question: &str, body: &Value) -> Value {
        self.post(question, body.to_string()).json()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

impl Response {
    #[track_caller]
    fn json(&self) -> Value {
        assert_eq!(self.status, 200, "{}", self.body);
        serde_json::from_str(&self.body).unwrap()
    }
}

fn source(text: &str) -> Value {
    json!({ "text": text, "syntax": null, "alphabet": "" })
}

fn selection(text: &str, stage: &str) -> Value {
    json!({ "source": source(text), "stage": stage, "construction": "thompson", "complete": false, "fold": false })
}

//! What the server refuses.

use std::fs;

use super::{Server, selection};
use crate::support::Folder;

/// Its DFA has 2⁴¹ states.
const EXPLOSIVE: &str = "[ab]*a[ab]{40}";

#[test]
fn every_file_of_the_page_is_served_and_may_load_only_its_own() {
    let server = Server::new(&Folder::new(), &[]);
    let page = server.get("/");
    assert!(page.body.contains("<title>automata explore</title>"));
    assert!(page.head.contains("content-security-policy: default-src 'self';"), "{}", page.head);
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/window/page")).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_name().unwrap().to_str().unwrap();
        if !name.ends_with(".d.ts") && name != "tsconfig.json" {
            assert!(
                server.get(&format!("/{name}")).body == fs::read_to_string(&path).unwrap(),
                "{name}"
            );
        }
    }
}

#[test]
fn a_foreign_host_or_origin_is_refused() {
    let server = Server::new(&Folder::new(), &["secret"]);
    let (host, port) = (server.host(), server.port);
    let accepted = [
        host.clone(),
        format!("Host: LocalHost:{port}\r\n"),
        format!("{host}Origin: http://127.0.0.1:{port}\r\n"),
    ];
    let refused = [
        String::new(),
        format!("Host: other.invalid:{port}\r\n"),
        format!("Host: 127.0.0.1.other.invalid:{port}\r\n"),
        format!("Host: localhost:{port}@other.invalid\r\n"),
        "Host: 127.0.0.1\r\n".to_owned(),
        format!("{host}Host: other.invalid\r\n"),
        format!("{host}Origin: http://other.invalid:{port}\r\n"),
        format!("{host}Origin: http://127.0.0.1:{}\r\n", port ^ 1),
        format!("{host}Origin: https://127.0.0.1:{port}\r\n"),
        format!("{host}Origin: null\r\n"),
    ];
    for target in ["GET /", "GET /start", "POST /ask/open"] {
        for headers in &accepted {
            assert_eq!(server.send(target, headers, b"").status, 200, "{target} {headers}");
        }
        for headers in &refused {
            let response = server.send(target, headers, b"");
            assert_eq!(response.status, 403, "{target} {headers}");
            assert!(!response.body.contains("secret"));
        }
    }
    assert_eq!(server.send("GET http://other.invalid/start", &host, b"").status, 403);
}

#[test]
fn no_file_is_read_but_those_on_the_command_line() {
    let folder = Folder::new().with("named.regex", "named\n").with("other.regex", "secret\n");
    let server = Server::new(&folder, &["-f", "named.regex"]);
    assert_eq!(server.get("/start").json()["texts"][0], "named\n");
    let absolute = folder.path("other.regex").display().to_string().replace('\\', "/");
    for path in [
        "/other.regex",
        "/named.regex",
        "/./other.regex",
        "/%2e/other.regex",
        &format!("/{absolute}"),
    ] {
        assert_eq!(server.get(path).status, 404, "{path}");
    }
    // A text that names a file is a regex of eleven characters.
    let reply = server.ask("drawing", &selection("other.regex", "minimal"));
    assert_eq!(reply["answer"]["title"], "Minimal DFA: 12 states");
}

#[test]
fn large_and_malformed_requests_are_refused_and_the_server_goes_on() {
    let server = Server::new(&Folder::new(), &[]);
    let most = "a".repeat(1 << 20);
    assert_eq!(server.post("open", &most).status, 200);
    let response = server.post("open", format!("{most}a"));
    assert!(response.status == 413 && response.body.contains("1 MiB"), "{}", response.body);

    let headers = format!("{}Transfer-Encoding: chunked\r\n", server.host());
    let chunks = format!("100000\r\n{most}\r\n1\r\na\r\n0\r\n\r\n");
    assert_eq!(server.send("POST /ask/open", &headers, chunks.as_bytes()).status, 413);
    let headers = format!("{}Content-Length: 99999999999\r\n", server.host());
    assert_eq!(server.send("POST /ask/open", &headers, b"").status, 413);
    let headers = format!("{}Cookie: {}\r\n", server.host(), &most[..200_000]);
    assert_eq!(server.send("GET /", &headers, b"").status, 431);

    for body in ["", "{}", "[1", &"[".repeat(100_000), &selection("a", "other").to_string()] {
        let response = server.post("stage", body);
        assert!(response.status == 400 && response.body.contains("malformed"), "{}", response.body);
    }
    assert_eq!(server.post("--help", "").status, 404);
    assert_eq!(server.get("/ask/stage").status, 404);
    assert_eq!(server.get("/").status, 200);
}

#[test]
fn a_regex_that_explodes_gets_the_message_of_its_limit() {
    let server = Server::new(&Folder::new(), &["--limit", "states=500"]);
    let reply = server.ask("stage", &selection(EXPLOSIVE, "minimal"));
    let message = reply["problems"][0]["message"].as_str().unwrap();
    assert!(message.contains("`states` is 500"), "{message}");

    let server = Server::new(&Folder::new(), &["--limit", "states=100000000", "--timeout", "1"]);
    let response = server.post("stage", selection(EXPLOSIVE, "minimal").to_string());
    assert!(response.body.contains("`timeout` is 1 s"), "{}", response.body);
}

#[test]
fn what_cannot_be_started_is_refused() {
    let folder = Folder::new().with("large.regex", "a".repeat(2 << 20));
    let server = Server::new(&folder, &[]);
    for (args, cause) in [
        (&["--port", &server.port.to_string()][..], "cannot listen on port"),
        (&["-f", "missing.l"], "missing.l"),
        (&["-f", "large.regex"], "1 MiB"),
        (&["a", "b", "c"], "at most two"),
    ] {
        let run = folder.run(&[&["explore", "--no-open"], args].concat());
        assert!(run.status == 2 && run.stdout.is_empty() && run.stderr.contains(cause), "{run:?}");
    }
}

#[cfg(target_os = "linux")]
mod as_the_kernel_sees_it {
    use std::time::{Duration, Instant};

    use super::*;

    #[test]
    fn it_listens_on_loopback_only() {
        let server = Server::new(&Folder::new(), &[]);
        let sockets = fs::read_to_string("/proc/net/tcp").unwrap();
        let listening = format!(
            "{:08X}:{:04X} 00000000:0000 0A",
            u32::from_ne_bytes([127, 0, 0, 1]),
            server.port
        );
        assert!(sockets.contains(&listening), "{sockets}");
    }

    /// Waits until so many of the server's children are alive.
    fn await_workers(server: &Server, count: usize) {
        let is_worker = |status: &String| {
            status.contains(&format!("\nPPid:\t{}\n", server.process.id()))
                && !status.contains("zombie")
        };
        let workers = || {
            let processes = fs::read_dir("/proc").unwrap().flatten();
            processes
                .filter_map(|it| fs::read_to_string(it.path().join("status")).ok())
                .filter(is_worker)
                .count()
        };
        let start = Instant::now();
        while workers() != count {
            assert!(start.elapsed() < Duration::from_secs(20), "there are never {count} workers");
            std::thread::sleep(Duration::from_millis(20));
        }
    }

    #[test]
    fn long_work_holds_up_no_other_and_ends_when_the_page_hangs_up() {
        let server =
            Server::new(&Folder::new(), &["--limit", "states=100000000", "--timeout", "40"]);
        let body = selection(EXPLOSIVE, "minimal").to_string().into_bytes();
        let slow = server.begin("POST /ask/stage", &server.headers_for(&body), &body);
        await_workers(&server, 1);
        assert_eq!(
            server.ask("drawing", &selection("a", "minimal"))["answer"]["title"],
            "Minimal DFA: 2 states"
        );
        await_workers(&server, 1);
        drop(slow);
        await_workers(&server, 0);
    }
}

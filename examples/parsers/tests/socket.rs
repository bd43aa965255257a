//! Talks to the server of sums.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

struct Server {
    process: Child,
    address: String,
}

impl Server {
    fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_with-tokio"));
        let process = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut server = Self { process, address: String::new() };
        let output = server.process.stdout.take().unwrap();
        BufReader::new(output).read_line(&mut server.address).unwrap();
        server
    }

    /// A new client, which has sent `text`.
    fn send(&self, text: &str) -> TcpStream {
        let mut socket = TcpStream::connect(self.address.trim_end()).unwrap();
        socket.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        socket.write_all(text.as_bytes()).unwrap();
        socket
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

#[test]
fn a_number_may_come_in_pieces() {
    let server = Server::start();
    let mut socket = server.send("1 2\n30 1");
    // The answer does not wait for more text.
    let mut first = [0; 2];
    socket.read_exact(&mut first).unwrap();
    assert_eq!(&first, b"3\n");
    socket.write_all(b"2\r\n\n7").unwrap();
    socket.shutdown(Shutdown::Write).unwrap();
    assert_eq!(io::read_to_string(socket).unwrap(), "42\n7\n");
}

#[test]
fn a_match_past_the_limit_ends_only_that_client() {
    let server = Server::start();
    let mut other = server.send("5");
    assert_eq!(
        io::read_to_string(server.send(&format!("1\n{}", "0".repeat(100)))).unwrap(),
        "1\n2:1: the match at byte 2 goes past the limit of 64 bytes\n"
    );
    other.write_all(b" ?\n").unwrap();
    assert_eq!(io::read_to_string(other).unwrap(), "1:3: no rule matches this text\n");
}

#[test]
fn skipped_text_does_not_count_against_the_limit() {
    let server = Server::start();
    let socket = server.send(&format!("1 2 # {}\n", "ä".repeat(10_000)));
    socket.shutdown(Shutdown::Write).unwrap();
    assert_eq!(io::read_to_string(socket).unwrap(), "3\n");
}

//! A process for each question.
//!
//! A thread could not be stopped. A process is killed as soon as the page has a newer question
//! and hangs up, or its time is over, and all its memory goes with it.

use std::env;
use std::ffi::OsString;
use std::io;
use std::path::PathBuf;
use std::process::{Output, Stdio};
use std::time::Duration;

use hyper::StatusCode;
use tokio::io::AsyncWriteExt;
use tokio::process::Command;
use tokio::sync::Semaphore;
use tokio::time::timeout;

use super::guard::Rejection;
use crate::console::Failure;

/// More questions than this wait for their turn.
const MOST_AT_ONCE: usize = 8;

/// The status with which a worker says that the question is malformed.
const MALFORMED: i32 = 2;

pub(crate) struct Workers {
    program: PathBuf,
    /// What follows `explore` on this command line, so that a worker has the same limits.
    arguments: Vec<OsString>,
    time: Duration,
    turns: Semaphore,
}

impl Workers {
    /// Each gets `time` for its question.
    pub(crate) fn new(time: Duration) -> Result<Self, Failure> {
        let program = env::current_exe()
            .map_err(|error| Failure::new(format_args!("cannot find this program: {error}")))?;
        let arguments = env::args_os().skip(2).collect();
        Ok(Self { program, arguments, time, turns: Semaphore::new(MOST_AT_ONCE) })
    }

    /// The reply to the question of that `name`. Dropping the future ends the work.
    pub(super) async fn ask(&self, name: &str, body: &[u8]) -> Result<Vec<u8>, Rejection> {
        let failed = |cause| {
            Rejection(StatusCode::INTERNAL_SERVER_ERROR, format!("the work failed: {cause}"))
        };
        let Ok(output) = timeout(self.time, self.run(name, body)).await else {
            let message = format!(
                "this takes too long: the limit `timeout` is {} s. Simplify it, or raise the limit with `--timeout`",
                self.time.as_secs()
            );
            return Err(Rejection(StatusCode::UNPROCESSABLE_ENTITY, message));
        };
        let Output { status, stdout, stderr } =
            output.map_err(|error| failed(error.to_string()))?;
        let complaint = String::from_utf8_lossy(&stderr);
        match status.code() {
            Some(0) => Ok(stdout),
            Some(MALFORMED) => Err(Rejection(
                StatusCode::BAD_REQUEST,
                format!("the request is malformed: {complaint}"),
            )),
            _ => Err(failed(format!("{status} {complaint}"))),
        }
    }

    async fn run(&self, name: &str, body: &[u8]) -> io::Result<Output> {
        let _turn = self.turns.acquire().await.map_err(io::Error::other)?;
        let mut command = Command::new(&self.program);
        command.args(["explore", "--answer", name]).args(&self.arguments).kill_on_drop(true);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut worker = command.spawn()?;
        // It reads all of its question before it writes.
        if let Some(mut stdin) = worker.stdin.take() {
            stdin.write_all(body).await?;
        }
        worker.wait_with_output().await
    }
}

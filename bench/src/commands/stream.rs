//! `stream`: a reader on more input than it may keep.

use std::hint::black_box;
use std::io::{self, Read};
use std::time::Instant;
use std::{fs, iter};

use anyhow::{Context, Result, ensure};

use crate::table::Table;

const MOST_MIB: f64 = 16.0;

#[derive(automata::Lexer)]
#[lexer(stream, skip r"[ \t\r\n]+", skip r"(?s)/\*.*?\*/")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u64),
    #[regex(r#""([^"\\]|\\.)*""#)]
    Text(&'s str),
    #[regex("[-+*/=;(),]")]
    Sign,
}

impl Token<'_> {
    fn digest(&self) -> u64 {
        match self {
            Self::Name(text) | Self::Text(text) => text.len() as u64,
            Self::Number(number) => *number,
            Self::Let | Self::Sign => 1,
        }
    }
}

/// Each with a line to repeat.
const INPUTS: [(&str, &str); 2] = [
    ("code", "let größe = width(42, \"a \\\"quoted\\\" text\") * scale / 1000; /* in points */\n"),
    ("only comments", "/* Nothing here is a token, so one call goes through all of it. */\n"),
];

#[derive(clap::Args)]
pub struct Stream {
    /// The size of each input
    #[arg(long, default_value = "1024")]
    mib: usize,
}

impl Stream {
    pub fn run(self) -> Result<()> {
        let title = format!("A reader on {} MiB", self.mib);
        let mut table = Table::new(&title, ["Input", "MB/s", "MB/s of a lexer", "peak MiB"]);
        for (name, line) in INPUTS {
            let block = line.repeat((1 << 20) / line.len() + 1);
            let megabytes = (self.mib * block.len()) as f64 / 1e6;
            let (streamed, seconds) = timed(|| read(block.as_bytes(), self.mib))?;
            let (whole, lexer_seconds) = timed(|| (0..self.mib).map(|_| lex(&block)).sum())?;
            ensure!(streamed == whole, "the tokens differ");
            let peak = peak_mib()?;
            ensure!(peak < MOST_MIB, "the reader took {peak:.1} MiB on {name}");
            let speeds = [seconds, lexer_seconds].map(|time| format!("{:.0}", megabytes / time));
            table.row(name, speeds.into_iter().chain([format!("{peak:.1}")]));
        }
        println!("{table}");
        Ok(())
    }
}

fn timed(work: impl FnOnce() -> Result<u64>) -> Result<(u64, f64)> {
    let start = Instant::now();
    Ok((work()?, start.elapsed().as_secs_f64()))
}

fn lex(text: &str) -> Result<u64> {
    Token::lexer(black_box(text)).map(|token| Ok(token?.digest())).sum()
}

fn read(block: &[u8], times: usize) -> Result<u64> {
    let mut reader = Token::reader(Joined { rest: &[], blocks: iter::repeat_n(block, times) });
    let mut digest = 0;
    while let Some(token) = reader.next_token() {
        digest += token?.digest();
    }
    Ok(digest)
}

/// One block after another.
struct Joined<'b> {
    rest: &'b [u8],
    blocks: iter::RepeatN<&'b [u8]>,
}

impl Read for Joined<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rest.is_empty() {
            self.rest = self.blocks.next().unwrap_or_default();
        }
        self.rest.read(buffer)
    }
}

/// Of this process. `getrusage` would count that of cargo, which becomes this one.
fn peak_mib() -> Result<f64> {
    let status = fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kib = line.and_then(|line| line.split_whitespace().next()).context("no peak memory")?;
    Ok(kib.parse::<f64>()? / 1024.0)
}

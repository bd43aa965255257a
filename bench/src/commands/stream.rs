//! `stream`: a reader on more input than it may keep.

use std::fs;
use std::num::{NonZeroU32, NonZeroUsize};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::contestant::Contestant;
use crate::lexers::Building;
use crate::library::{Library, Program};
use crate::table::Table;
use crate::write::Derive;

const MOST_MIB: f64 = 16.0;

/// The digest of the tokens of a block that is repeated, unless it has an error.
type Digest = fn(&str, usize) -> Option<u64>;

/// Each with a line to repeat.
const INPUTS: [(&str, &str); 2] = [
    ("code", "let größe = width(42, \"a \\\"quoted\\\" text\") * scale / 1000; /* in points */\n"),
    ("only comments", "/* Nothing here is a token, so one call goes through all of it. */\n"),
];

#[derive(clap::Args)]
pub struct Stream {
    /// Whose reader: automata, portable or table, which may end in @COMMIT or @CHECKOUT
    #[arg(long, value_delimiter = ',', default_value = "automata")]
    with: Vec<Contestant>,
    /// The size of each input
    #[arg(long, default_value = "1024")]
    mib: NonZeroUsize,
    /// The best of this many turns counts
    #[arg(long, default_value = "3")]
    turns: NonZeroU32,
    #[command(flatten)]
    building: Building,
}

impl Stream {
    pub fn run(self) -> Result<()> {
        let functions = self.with.iter().map(reader_and_lexer).collect::<Result<Vec<_>>>()?;
        if self.building.build_only {
            return Ok(());
        }
        let title = format!("A reader on {} MiB", self.mib);
        let mut table =
            Table::new(&title, ["Input", "MB/s", "MB/s of a lexer", "ratio", "peak MiB"]);
        for (name, line) in INPUTS {
            let block = line.repeat((1 << 20) / line.len() + 1);
            let megabytes = self.mib.get() as f64 * block.len() as f64 / 1e6;
            let times = self.best_seconds(functions.as_flattened(), &block)?;
            let peak = peak_mib()?;
            ensure!(peak < MOST_MIB, "a reader took {peak:.1} MiB on {name}");
            for (contestant, &[reader, lexer]) in self.with.iter().zip(times.as_chunks().0) {
                let speeds = [reader, lexer].map(|time| format!("{:.0}", megabytes / time));
                let others = [format!("{:.2}", lexer / reader), format!("{peak:.1}")];
                table.row(&format!("{name}, {contestant}"), speeds.into_iter().chain(others));
            }
        }
        println!("{table}");
        Ok(())
    }

    fn best_seconds(&self, functions: &[Digest], block: &str) -> Result<Vec<f64>> {
        let (mut best, mut expected) = (vec![f64::INFINITY; functions.len()], None);
        for _ in 0..self.turns.get() {
            for (function, best) in functions.iter().zip(&mut best) {
                let start = Instant::now();
                let digest = function(block, self.mib.get()).context("a token is an error")?;
                *best = start.elapsed().as_secs_f64().min(*best);
                ensure!(digest == *expected.get_or_insert(digest), "the tokens differ");
            }
        }
        Ok(best)
    }
}

fn reader_and_lexer(contestant: &Contestant) -> Result<[Digest; 2]> {
    let derive = contestant.derive()?;
    ensure!(derive != Derive::Logos, "{contestant} has no reader");
    let program = Program { name: "stream".into(), source: derive.stream() };
    let library =
        &Library::from_rust(&contestant.slug(), &contestant.dependency()?, &[program])?[0];
    // SAFETY: `programs/stream.rs` gives both this type.
    unsafe { Ok([library.function("by_reader")?, library.function("in_memory")?]) }
}

/// Of this process. `getrusage` would count that of cargo, which becomes this one.
fn peak_mib() -> Result<f64> {
    let status = fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kib = line.and_then(|line| line.split_whitespace().next()).context("no peak memory")?;
    Ok(kib.parse::<f64>()? / 1024.0)
}

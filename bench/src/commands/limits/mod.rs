//! `limits`: with 2 GiB of address space, each limit's refusal, and each way in at ten times the
//! usual size.

mod growth;
mod refusals;
mod workshop;

use std::path::PathBuf;

use anyhow::Result;

use self::workshop::Workshop;

#[derive(clap::Args)]
pub struct Limits {
    /// A release build of the command, which is named `automata`
    #[arg(long, default_value = "../target/release/automata")]
    command: PathBuf,
    /// Only the rows whose script holds this
    #[arg(long, default_value = "")]
    only: String,
}

impl Limits {
    pub fn run(self) -> Result<()> {
        let workshop = Workshop::new(&self.command)?;
        println!("{}", refusals::of_regexes(&workshop, &self.only)?);
        println!("{}", refusals::of_others(&workshop, &self.only)?);
        println!("{}", growth::table(&workshop, &self.only)?);
        Ok(())
    }
}

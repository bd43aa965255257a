//! `keywords`: how the build grows with the number of rules.

use std::collections::BTreeSet;

use crate::rules::RuleSet;
use anyhow::Result;
use fastrand::Rng;

use crate::table::Table;
use crate::user::{Generators, Stage};
use crate::words;

#[derive(clap::Args)]
pub struct Keywords {
    #[command(flatten)]
    generators: Generators,
    /// How far to build
    #[arg(long, default_value = "check")]
    stage: Stage,
    /// The numbers of keywords
    #[arg(long, value_delimiter = ',', default_value = "500,1000,2000,5000")]
    counts: Vec<u16>,
}

impl Keywords {
    pub fn run(self) -> Result<()> {
        let users = self.generators.users()?;
        let mut header = vec!["Keywords".to_owned()];
        for name in users.iter().map(|user| &user.name) {
            header.extend([format!("{name}: CPU seconds"), "MiB".to_owned()]);
        }
        let title = format!("Keywords beside a name rule: the user's crate, {}", self.stage.name());
        let mut table = Table::new(&title, header);
        for count in self.counts {
            let rules = RuleSet { name: "keywords", extension: "", tsv: &rules(count.into()) };
            let mut figures = Vec::new();
            for user in &users {
                let usage = user.build(rules, self.stage)?;
                figures.push(format!("{:.2}", usage.cpu_seconds));
                figures.push(format!("{:.0}", usage.peak_mib));
            }
            table.row(&count.to_string(), figures);
        }
        println!("{table}");
        Ok(())
    }
}

fn rules(count: usize) -> String {
    let (mut keywords, random) = (BTreeSet::new(), &mut Rng::with_seed(1));
    while keywords.len() < count {
        keywords.insert(words::keyword(random));
    }
    let keywords: String =
        keywords.iter().map(|word| format!("Kw{word}\ttoken\t{word}\n")).collect();
    format!("Space\tskip\t[ \\n]+\n{keywords}Name\tregex\t[A-Za-z_][A-Za-z0-9_]*\n")
}

//! `size`: how much code and data a user's program gets.

use anyhow::Result;

use crate::rules::Choice;
use crate::table::Table;
use crate::user::Generators;

#[derive(clap::Args)]
pub struct Size {
    #[command(flatten)]
    generators: Generators,
    #[command(flatten)]
    rules: Choice,
}

impl Size {
    pub fn run(self) -> Result<()> {
        let users = self.generators.users()?;
        let title = "Code and data of the lexer in a release build, kB";
        let mut table = Table::over_first(title, "Rules", users.iter().map(|user| &user.name));
        for set in self.rules.sets() {
            let kilobytes = users.iter().map(|user| Ok(user.lexer_size(set)? / 1e3));
            table.row_with_ratios(set.name, &kilobytes.collect::<Result<Vec<_>>>()?, 1);
        }
        println!("{table}");
        Ok(())
    }
}

//! The flag that raises limits.

use automata_core::{Limit, LimitError, Limits};

use crate::console::Failure;

/// Flatten this into the arguments of a command that builds an automaton.
#[derive(clap::Args, Clone, Debug, Default)]
pub(crate) struct LimitArgs {
    /// Change a limit: nesting, pattern_size, states or file_size. May be repeated
    #[arg(long = "limit", value_name = "NAME=NUMBER", value_parser = parse)]
    settings: Vec<(Limit, usize)>,
}

impl LimitArgs {
    /// The limits that the user has set.
    pub(crate) fn settings(&self) -> &[(Limit, usize)] {
        &self.settings
    }

    /// The default limits, with the user's changes.
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        self.settings.iter().for_each(|&(limit, value)| limits.set(limit, value));
        limits
    }
}

/// Advice for one who has met `limit`.
pub(crate) fn how_to_raise(limit: Limit) -> String {
    format!("simplify it, or raise the limit with `--limit {}=…`", limit.name())
}

fn parse(setting: &str) -> Result<(Limit, usize), String> {
    let (name, value) =
        setting.split_once('=').ok_or("expected NAME=NUMBER, as in states=500000")?;
    let name = name.replace('-', "_");
    let Some(&limit) = Limit::ALL.iter().find(|limit| limit.name() == name) else {
        let names: Vec<_> = Limit::ALL.iter().map(|limit| limit.name()).collect();
        return Err(format!("the limits are {}", names.join(", ")));
    };
    match value.replace('_', "").parse() {
        Ok(value) if value <= limit.ceiling() => Ok((limit, value)),
        _ => Err(format!("expected a number up to {}", limit.ceiling())),
    }
}

impl From<LimitError> for Failure {
    fn from(error: LimitError) -> Self {
        Self::new(format_args!("{error}\n  = help: {}", how_to_raise(error.limit)))
    }
}

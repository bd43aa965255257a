//! The flag `--max-drawn`.

use std::fmt::Arguments;

use crate::console::Failure;

/// The states that a picture or a filled table may have by default, and an SVG.
const MOST_STATES: usize = 1000;
const MOST_STATES_LAID_OUT: usize = 200;

/// What each state that may be drawn allows: arrows, and in an SVG columns that they span.
const ARROWS_PER_STATE: usize = 4;
const LENGTH_PER_STATE: usize = 10;

/// The limit on what grows faster than it can be read: pictures and the filled table.
#[derive(clap::Args, Clone, Copy, Default)]
pub(crate) struct MostDrawn {
    /// The most states of a picture or a filled table [default: 1000, or 200 for svg]
    #[arg(long, value_name = "STATES")]
    max_drawn: Option<usize>,
}

impl MostDrawn {
    fn states(self, is_laid_out: bool) -> usize {
        self.max_drawn.unwrap_or(if is_laid_out { MOST_STATES_LAID_OUT } else { MOST_STATES })
    }

    pub(super) fn check_states(self, states: usize, is_laid_out: bool) -> Result<(), Excess> {
        check(states, self.states(is_laid_out), format_args!("the picture has {states} states"))
    }

    /// Arrows that are laid out have a `length`: the columns that they span.
    pub(super) fn check_arrows(self, arrows: usize, length: Option<usize>) -> Result<(), Excess> {
        let by_length = length.unwrap_or(0).div_ceil(LENGTH_PER_STATE);
        let needed = arrows.div_ceil(ARROWS_PER_STATE).max(by_length);
        let most = self.states(length.is_some());
        check(needed, most, format_args!("its {arrows} arrows weigh as much as {needed} states"))
    }

    pub(super) fn check_tree(self, nodes: usize) -> Result<(), Excess> {
        check(nodes, self.states(false), format_args!("the tree has {nodes} nodes"))
    }

    pub(crate) fn check_table(self, states: usize) -> Result<(), Excess> {
        check(states, self.states(false), format_args!("the filled table has {states} states"))
    }
}

fn check(needed: usize, most: usize, excess: Arguments<'_>) -> Result<(), Excess> {
    if needed <= most {
        return Ok(());
    }
    let help = format!("simplify it, or raise the limit with `--max-drawn {needed}`");
    let message = format!("too large to draw: {excess}, and the limit `max-drawn` is {most}");
    Err(Excess { message, help })
}

/// [`MostDrawn`] was exceeded.
pub(crate) struct Excess {
    pub(crate) message: String,
    pub(crate) help: String,
}

impl From<Excess> for Failure {
    fn from(Excess { message, help }: Excess) -> Self {
        Self::new(format_args!("{message}\n  = help: {help}"))
    }
}

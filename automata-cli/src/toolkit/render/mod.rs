//! A diagram in each format. Names and labels stay text in all of them.

mod dot;
mod json;
mod layout;
mod mermaid;
mod picture;
mod svg;
mod transitions;

use std::fmt::Arguments;

pub(crate) use self::json::json;
use self::picture::Picture;
pub(crate) use self::transitions::transition_table;
use super::diagram::Diagram;
use crate::console::Failure;

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    /// An aligned table
    Table,
    /// For Graphviz
    Dot,
    /// For Mermaid
    Mermaid,
    /// A picture that needs no other program
    Svg,
    /// For other programs
    Json,
}

/// The states that a picture or a filled table may have by default, and an SVG.
const MOST_STATES: usize = 1000;
const MOST_STATES_LAID_OUT: usize = 200;

/// What each state that may be drawn allows: arrows, and in an SVG columns that they span.
const ARROWS_PER_STATE: usize = 4;
const LENGTH_PER_STATE: usize = 10;

/// The limit on what grows faster than it can be read: pictures and the filled table.
#[derive(clap::Args, Clone, Copy)]
pub(crate) struct MostDrawn {
    /// The most states of a picture or a filled table [default: 1000, or 200 for svg]
    #[arg(long, value_name = "STATES")]
    max_drawn: Option<usize>,
}

impl MostDrawn {
    pub(crate) fn check_table(self, states: usize) -> Result<(), Failure> {
        let most = self.max_drawn.unwrap_or(MOST_STATES);
        check(states, most, format_args!("the filled table has {states} states"))
    }
}

fn check(needed: usize, most: usize, excess: Arguments<'_>) -> Result<(), Failure> {
    if needed <= most {
        return Ok(());
    }
    let help = format!("simplify it, or raise the limit with `--max-drawn {needed}`");
    let message = format!("too large to draw: {excess}, and the limit `max-drawn` is {most}");
    Err(Failure::new(format_args!("{message}\n  = help: {help}")))
}

/// `diagram` in a format that is drawn.
pub(crate) fn draw(diagram: &Diagram, format: Format, most: MostDrawn) -> Result<String, Failure> {
    let (default, write): (usize, fn(&Picture) -> String) = match format {
        Format::Svg => (MOST_STATES_LAID_OUT, svg::write),
        Format::Mermaid => (MOST_STATES, mermaid::write),
        _ => (MOST_STATES, dot::write),
    };
    let (most, states) = (most.max_drawn.unwrap_or(default), diagram.states.len());
    check(states, most, format_args!("the picture has {states} states"))?;
    let picture = Picture::new(diagram);
    let arrows = picture.arrows.len();
    let length = if format == Format::Svg { picture.length() } else { 0 };
    let needed = arrows.div_ceil(ARROWS_PER_STATE).max(length.div_ceil(LENGTH_PER_STATE));
    check(needed, most, format_args!("its {arrows} arrows weigh as much as {needed} states"))?;
    Ok(write(&picture))
}

/// The longest label in a picture or at the head of a column, in characters.
const LONGEST_LABEL: usize = 40;

fn shortened(label: &str) -> String {
    match label.char_indices().nth(LONGEST_LABEL) {
        Some((cut, _)) => format!("{}…", &label[..cut]),
        None => label.to_owned(),
    }
}

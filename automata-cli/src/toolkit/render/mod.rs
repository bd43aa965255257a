//! A diagram in each format. Names and labels stay text in all of them.

mod dot;
mod geometry;
mod json;
mod layout;
mod mermaid;
mod picture;
mod svg;
mod transitions;
mod tree;

use std::fmt::Arguments;

use automata_core::Alphabet;
use automata_core::toolkit::SyntaxTree;

pub(crate) use self::json::json;
use self::picture::Picture;
pub(crate) use self::transitions::transition_table;
pub(crate) use self::tree::TreeNode;
use super::diagram::Diagram;
use crate::console::{self, Failure};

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
#[derive(clap::Args, Clone, Copy, Default)]
pub(crate) struct MostDrawn {
    /// The most states of a picture or a filled table [default: 1000, or 200 for svg]
    #[arg(long, value_name = "STATES")]
    max_drawn: Option<usize>,
}

impl MostDrawn {
    fn states(self, format: Format) -> usize {
        let default = if format == Format::Svg { MOST_STATES_LAID_OUT } else { MOST_STATES };
        self.max_drawn.unwrap_or(default)
    }

    pub(crate) fn check_table(self, states: usize) -> Result<(), Excess> {
        let most = self.max_drawn.unwrap_or(MOST_STATES);
        check(states, most, format_args!("the filled table has {states} states"))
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

/// `diagram` in a format that is drawn.
pub(crate) fn draw(diagram: &Diagram, format: Format, most: MostDrawn) -> Result<String, Excess> {
    let states = diagram.states.len();
    check(states, most.states(format), format_args!("the picture has {states} states"))?;
    let picture = Picture::new(diagram);
    let arrows = picture.arrows.len();
    let length = if format == Format::Svg { layout::length(&picture) } else { 0 };
    let needed = arrows.div_ceil(ARROWS_PER_STATE).max(length.div_ceil(LENGTH_PER_STATE));
    let most = most.states(format);
    check(needed, most, format_args!("its {arrows} arrows weigh as much as {needed} states"))?;
    Ok(write(&picture, format))
}

/// `tree` in a format that is drawn.
pub(crate) fn draw_tree(
    tree: &SyntaxTree,
    alphabet: &Alphabet,
    format: Format,
    most: MostDrawn,
) -> Result<String, Excess> {
    let nodes = TreeNode::all(tree).len();
    let most = most.max_drawn.unwrap_or(MOST_STATES);
    check(nodes, most, format_args!("the tree has {nodes} nodes"))?;
    Ok(write(&tree::picture(tree, alphabet), format))
}

fn write(picture: &Picture, format: Format) -> String {
    match format {
        Format::Svg => svg::write(picture),
        Format::Mermaid => {
            let chart = mermaid::write(picture);
            mermaid::objection(picture, &chart).into_iter().for_each(console::warn);
            chart
        }
        _ => dot::write(picture),
    }
}

/// The longest label in a picture or at the head of a column, in characters.
const LONGEST_LABEL: usize = 40;

/// `label`, cut after so many characters.
pub(crate) fn shortened(label: &str, longest: usize) -> String {
    match label.char_indices().nth(longest) {
        Some((cut, _)) => format!("{}…", &label[..cut]),
        None => label.to_owned(),
    }
}

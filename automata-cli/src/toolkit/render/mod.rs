//! A diagram in each format. Names and labels stay text in all of them.

mod dot;
mod json;
mod layout;
mod mermaid;
mod picture;
mod svg;
mod transitions;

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

/// Each state that may be drawn allows this many arrows.
const ARROWS_PER_STATE: usize = 4;

/// The limit on what grows faster than it can be read: pictures and the filled table.
#[derive(clap::Args, Clone, Copy)]
pub(crate) struct MostDrawn {
    /// The most states of a picture or a filled table [default: 1000, or 200 for svg]
    #[arg(long, value_name = "STATES")]
    max_drawn: Option<usize>,
}

impl MostDrawn {
    pub(crate) fn check(self, what: &str, states: usize) -> Result<(), Failure> {
        self.check_against(1000, what, states, 0)
    }

    fn check_against(
        self,
        default: usize,
        what: &str,
        states: usize,
        arrows: usize,
    ) -> Result<(), Failure> {
        let most = self.max_drawn.unwrap_or(default);
        let most_arrows = most.saturating_mul(ARROWS_PER_STATE);
        let excess = match () {
            () if states > most => format!("{states} states, and the limit `max-drawn` is {most}"),
            () if arrows > most_arrows => format!(
                "{arrows} arrows, and the limit `max-drawn` of {most} states allows {most_arrows}"
            ),
            () => return Ok(()),
        };
        Err(Failure::new(format_args!(
            "{what} is too large: it has {excess}\n  = help: simplify it, or raise the limit with `--max-drawn …`"
        )))
    }
}

/// `diagram` in a format that is drawn.
pub(crate) fn draw(diagram: &Diagram, format: Format, most: MostDrawn) -> Result<String, Failure> {
    let (default, write): (usize, fn(&Picture) -> String) = match format {
        Format::Svg => (200, svg::write),
        Format::Mermaid => (1000, mermaid::write),
        _ => (1000, dot::write),
    };
    most.check_against(default, "the picture", diagram.states.len(), 0)?;
    let picture = Picture::new(diagram);
    most.check_against(default, "the picture", picture.nodes.len(), picture.arrows.len())?;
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

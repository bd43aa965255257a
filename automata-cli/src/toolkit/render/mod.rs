//! A diagram in each format. Names and labels stay text in all of them.

mod dot;
mod geometry;
mod json;
mod layout;
mod mermaid;
mod most_drawn;
mod picture;
mod svg;
mod transitions;
mod tree;

use automata_core::Alphabet;
use automata_core::toolkit::SyntaxTree;

pub(crate) use self::json::json;
pub(crate) use self::most_drawn::{Excess, MostDrawn};
use self::picture::Picture;
pub(crate) use self::transitions::transition_table;
pub(crate) use self::tree::TreeNode;
use super::diagram::Diagram;
use crate::console;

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

/// `diagram` in a format that is drawn.
pub(crate) fn draw(diagram: &Diagram, format: Format, most: MostDrawn) -> Result<String, Excess> {
    let is_laid_out = format == Format::Svg;
    most.check_states(diagram.states.len(), is_laid_out)?;
    let picture = Picture::new(diagram);
    most.check_arrows(picture.arrows.len(), is_laid_out.then(|| layout::length(&picture)))?;
    Ok(write(&picture, format))
}

/// `tree` in a format that is drawn.
pub(crate) fn draw_tree(
    tree: &SyntaxTree,
    alphabet: &Alphabet,
    format: Format,
    most: MostDrawn,
) -> Result<String, Excess> {
    most.check_tree(TreeNode::all(tree).len())?;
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

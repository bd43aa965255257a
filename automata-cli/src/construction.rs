//! The flag that chooses how a DFA is built.

use automata_core::Construction;

#[derive(clap::ValueEnum, Clone, Copy)]
enum Name {
    Thompson,
    Followpos,
}

/// Flatten this into the arguments of a command that offers the choice.
#[derive(clap::Args)]
pub(crate) struct ConstructionArg {
    /// How the DFA is built. Both ways give the same minimal one
    #[arg(long, default_value = "thompson")]
    construction: Name,
}

impl ConstructionArg {
    pub(crate) fn get(&self) -> Construction {
        match self.construction {
            Name::Thompson => Construction::Thompson,
            Name::Followpos => Construction::Followpos,
        }
    }
}

//! One stage of a subject, and how it comes from the stage before.

use automata_core::toolkit::SyntaxTree;
use automata_core::{Construction, NfaStateId};

use crate::explore::protocol::{ConstructionName, Selection, StageName};
use crate::toolkit::diagram::{DEAD, Diagram};
use crate::toolkit::pipeline::{Pipeline, Stage};
use crate::toolkit::render::MostDrawn;
use crate::toolkit::subject::{Content, Refusal, Subject};

pub(super) struct Scene<'s> {
    /// As it was typed.
    pub(super) subject: &'s Subject,
    /// Of what is drawn, which may have its keywords folded.
    pub(super) pipeline: Pipeline<'s>,
    pub(super) stages: &'static [StageName],
    pub(super) stage: StageName,
    pub(super) most_drawn: MostDrawn,
}

impl<'s> Scene<'s> {
    pub(super) fn new(
        subject: &'s Subject,
        folded: Option<&'s Subject>,
        selection: &Selection,
        most_drawn: MostDrawn,
    ) -> Result<Self, Refusal> {
        use StageName::{Dfa, EpsilonFree, Minimal, Nfa, Positions, Rust, Tree};
        let stages: &[_] = match subject.content {
            Content::Automaton(_) => &[Nfa, EpsilonFree, Dfa, Minimal],
            Content::Regex(..) => &[Tree, Nfa, EpsilonFree, Positions, Dfa, Minimal],
            Content::Rules(_) => &[Tree, Nfa, EpsilonFree, Positions, Dfa, Minimal, Rust],
        };
        let mut pipeline =
            Pipeline::new(folded.unwrap_or(subject)).map_err(|error| subject.too_large(error))?;
        pipeline.complete = selection.complete;
        pipeline.construction = match selection.construction {
            ConstructionName::Followpos if stages.contains(&Positions) => Construction::Followpos,
            _ => Construction::Thompson,
        };
        let stage = if stages.contains(&selection.stage) { selection.stage } else { Minimal };
        Ok(Self { subject, pipeline, stages, stage, most_drawn })
    }

    /// The stage whose states those of this one stand for.
    fn before(&self) -> Option<StageName> {
        match self.stage {
            StageName::Tree | StageName::Nfa | StageName::Rust => None,
            StageName::Positions => Some(StageName::Tree),
            StageName::Dfa if self.pipeline.construction == Construction::Followpos => {
                Some(StageName::Positions)
            }
            StageName::EpsilonFree | StageName::Dfa => Some(StageName::Nfa),
            StageName::Minimal => Some(StageName::Dfa),
        }
    }

    pub(super) fn earlier(&self) -> Option<Self> {
        Some(Self { stage: self.before()?, pipeline: self.pipeline.clone(), ..*self })
    }

    pub(super) fn tree(&self) -> Result<SyntaxTree, Refusal> {
        self.pipeline.syntax_tree().map_err(|error| self.subject.too_large(error))
    }

    pub(super) fn diagram(&self) -> Result<Diagram, Refusal> {
        self.pipeline.diagram(self.stage.automaton())
    }

    pub(super) fn diagram_before(&self) -> Result<Option<Diagram>, Refusal> {
        self.before().map(|before| self.pipeline.diagram(before.automaton())).transpose()
    }

    /// The states of `before` that the state `id` of `diagram` stands for.
    pub(super) fn members(
        &self,
        diagram: &Diagram,
        id: NfaStateId,
        before: &Diagram,
    ) -> Vec<NfaStateId> {
        match (self.stage, diagram.states.get(&id).and_then(|state| state.set.as_ref())) {
            (_, Some(names)) => before.states_named(names),
            (StageName::EpsilonFree, _) if before.states.contains_key(&id) => {
                before.nfa.closure(&[id])
            }
            (StageName::Positions, _) if diagram.name(id) != DEAD => vec![id],
            _ => Vec::new(),
        }
    }
}

impl StageName {
    /// The automaton that an input runs on. The leaves of a tree are its positions.
    pub(super) fn automaton(self) -> Stage {
        match self {
            Self::Nfa => Stage::Nfa,
            Self::EpsilonFree => Stage::EpsilonFree,
            Self::Tree | Self::Positions => Stage::Positions,
            Self::Dfa => Stage::Dfa,
            Self::Minimal | Self::Rust => Stage::Minimal,
        }
    }
}

//! The subset construction and Moore's rounds, as frames.

use std::collections::{BTreeSet, VecDeque};

use automata_core::toolkit::Partition;
use automata_core::{Construction, Label, LimitError, NfaStateId, StateId};

use super::brevity::{MOST_FRAMES, set_of};
use super::run::{entered, moves};
use super::scene::Scene;
use crate::explore::protocol::{Frame, Id, Lit, StageName};
use crate::toolkit::diagram::{DEAD, Diagram};
use crate::toolkit::subject::Refusal;
use crate::toolkit::text::{counted, visible};

/// How the stage is made of the one before.
pub(super) fn frames(scene: &Scene<'_>) -> Result<Vec<Frame>, Refusal> {
    let (diagram, Some(before)) = (scene.diagram()?, scene.diagram_before()?) else {
        return Ok(Vec::new());
    };
    match scene.stage {
        StageName::Minimal => {
            rounds(scene, &diagram, &before).map_err(|error| scene.subject.too_large(error))
        }
        _ => Ok(subsets(scene, &diagram, &before)),
    }
}

/// A frame for each start and each edge of `dfa`, in the order in which they are found.
fn subsets(scene: &Scene<'_>, dfa: &Diagram, nfa: &Diagram) -> Vec<Frame> {
    let by_followpos = scene.pipeline.construction == Construction::Followpos;
    let set = |states: &[NfaStateId]| set_of(states.iter().map(|&id| nfa.name(id)));
    let name = |state| visible(dfa.name(state));
    let finality = |state| if dfa.states[&state].accepts.is_some() { " It is final." } else { "" };

    let starts = dfa.states.iter().filter(|(_, state)| !state.starts.is_empty());
    let mut pending = VecDeque::from_iter(starts.map(|(&id, _)| id));
    let mut known = BTreeSet::from_iter(pending.clone());
    let mut frames = Vec::from_iter(pending.iter().map(|&start| {
        let members = scene.members(dfa, start, nfa);
        let origin = if by_followpos { "firstpos of the root" } else { "ε-closure of the start" };
        Frame {
            caption: format!(
                "The {origin} is {}: the state {}.{}",
                set(&members),
                name(start),
                finality(start)
            ),
            lit: Lit::of(&[start]),
            before: entered(nfa, Vec::new(), &members),
            ..Frame::default()
        }
    }));
    while let Some(from) = pending.pop_front().filter(|_| frames.len() <= MOST_FRAMES) {
        let sources = scene.members(dfa, from, nfa);
        for edge in dfa.nfa.edges(from) {
            let Label::Symbols(symbols) = &edge.label else { continue };
            let (taken, members) =
                (moves(nfa, &sources, symbols), scene.members(dfa, edge.to, nfa));
            let end = usize::from(!by_followpos);
            let ends = Vec::from_iter(BTreeSet::from_iter(taken.iter().map(|edge| edge[end].0)));
            let how = match by_followpos {
                _ if dfa.name(edge.to) == DEAD => "leads nowhere".to_owned(),
                true => format!("is read at {}, whose followpos is {}", set(&ends), set(&members)),
                false => format!("leads to {}, whose ε-closure is {}", set(&ends), set(&members)),
            };
            let result = if known.insert(edge.to) {
                pending.push_back(edge.to);
                format!("the new state {}.{}", name(edge.to), finality(edge.to))
            } else {
                format!("that is {} again.", name(edge.to))
            };
            frames.push(Frame {
                caption: format!(
                    "From {} = {}, {} {how}: {result}",
                    name(from),
                    set(&sources),
                    dfa.label(&edge.label)
                ),
                lit: Lit { edges: vec![[Id(from), Id(edge.to)]], ..Lit::of(&[edge.to]) },
                before: entered(nfa, taken, &members),
                ..Frame::default()
            });
        }
    }
    frames
}

/// A frame for each round, which lights the states of `minimal` whose blocks are complete.
fn rounds(scene: &Scene<'_>, minimal: &Diagram, dfa: &Diagram) -> Result<Vec<Frame>, LimitError> {
    let subsets = scene.pipeline.subsets()?;
    let names = scene.pipeline.subset_names(&subsets);
    let block_names =
        |block: &[StateId]| Vec::from_iter(block.iter().map(|it| names[it.index()].clone()));
    let blocks_of = |round: &Partition| {
        let blocks = round.blocks().into_iter().map(|block| dfa.states_named(&block_names(&block)));
        Vec::from_iter(BTreeSet::from_iter(blocks.filter(|block| !block.is_empty())))
    };
    let rounds = Partition::rounds(subsets.dfa(), &scene.subject.limits)?;
    let mut rounds = Vec::from_iter(rounds.iter().map(blocks_of));
    // A round may only part states from the dead one, which is not shown.
    rounds.dedup();

    let results =
        Vec::from_iter(minimal.states.keys().map(|&id| (id, scene.members(minimal, id, dfa))));
    let list = |blocks: &mut dyn Iterator<Item = &Vec<NfaStateId>>| {
        let sets = Vec::from_iter(
            blocks.take(12).map(|block| set_of(block.iter().map(|&id| dfa.name(id)))),
        );
        sets.join(" ") + blocks.next().map_or("", |_| " …")
    };
    let frame = |(round, blocks): (usize, &Vec<Vec<NfaStateId>>)| {
        let current = BTreeSet::from_iter(blocks);
        let mut caption = match round
            .checked_sub(1)
            .map(|earlier| BTreeSet::from_iter(&rounds[earlier]))
        {
            None => format!(
                "Round 0 parts the states by what they accept: {}.",
                list(&mut blocks.iter())
            ),
            Some(earlier) => format!(
                "Round {round} parts states that a symbol takes to different blocks: from {} come {}.",
                list(&mut earlier.difference(&current).copied()),
                list(&mut current.difference(&earlier).copied()),
            ),
        };
        let is_last = round + 1 == rounds.len();
        if is_last {
            let states = counted(minimal.states.len(), "state");
            caption += &format!(" No block splits further, and the minimal DFA has {states}.");
        }
        let settled = results.iter().filter(|(_, members)| is_last || current.contains(members));
        Frame {
            caption,
            lit: Lit::of(&Vec::from_iter(settled.map(|&(id, _)| id))),
            blocks: blocks.iter().map(|block| Lit::of(block).states).collect(),
            ..Frame::default()
        }
    };
    Ok(rounds.iter().enumerate().map(frame).collect())
}

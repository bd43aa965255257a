//! The diagram of each stage.

use std::collections::BTreeMap;
use std::rc::Rc;

use automata_core::toolkit::Partition;
use automata_core::{
    Dfa, LimitError, Nfa, NfaStateId, Positions, Rule, RuleId, RuleSet, StateId, TokenId,
};

use super::Pipeline;
use super::names::minimal_name;
use crate::toolkit::diagram::{DEAD, Diagram, State};
use crate::toolkit::subject::Refusal;

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    /// Thompson's NFA, or the automaton of a file as it is written
    Nfa,
    /// That without ε edges
    EpsilonFree,
    /// The positions of a regex and their followpos
    Positions,
    /// The subset construction
    Dfa,
    /// The minimal DFA
    Minimal,
}

impl Pipeline<'_> {
    pub(crate) fn diagram(&self, stage: Stage) -> Result<Diagram, Refusal> {
        if stage == Stage::Positions {
            self.expect_regex("positions")?;
        }
        self.build(stage).map_err(|error| self.subject.too_large(error))
    }

    fn build(&self, stage: Stage) -> Result<Diagram, LimitError> {
        match stage {
            Stage::Nfa => {
                let nfa = self.nfa()?;
                self.nondeterministic("NFA", nfa.states().collect(), nfa, |id| {
                    self.nfa_name(id.index())
                })
            }
            Stage::EpsilonFree => {
                let nfa = self.nfa()?.without_epsilon(&self.subject.limits)?;
                self.nondeterministic("NFA without ε", nfa.reachable(), nfa, |id| {
                    self.nfa_name(id.index())
                })
            }
            Stage::Positions => self.positions(),
            Stage::Dfa => self.subset_diagram(),
            Stage::Minimal if self.is_direct => self.direct_diagram(),
            Stage::Minimal => self.minimal_diagram(),
        }
    }

    /// A position is left by reading its symbol, for each of its followpos.
    fn positions(&self) -> Result<Diagram, LimitError> {
        let positions = Positions::new(&Vec::from_iter(&self.patterns), &self.subject.limits)?;
        self.check_edges(&positions)?;
        let mut nfa = Nfa::default();
        for position in positions.ids() {
            let from = nfa.add_state();
            positions.accepts(position).into_iter().for_each(|rule| nfa.set_accepting(from, rule));
            for (label, next) in
                positions.label(position).into_iter().cycle().zip(positions.followpos(position))
            {
                nfa.add_edge(from, label.clone(), NfaStateId::new(next.index()));
            }
        }
        let firstpos = |rule| {
            Vec::from_iter(
                positions.firstpos(rule).iter().map(|first| NfaStateId::new(first.index())),
            )
        };
        for first in (0..self.patterns.len()).map(RuleId::new).flat_map(firstpos) {
            nfa.add_rule(first);
        }
        let states =
            nfa.states().map(|id| (id, State::named((id.index() + 1).to_string()))).collect();
        self.finish(Diagram::new("Positions", self.alphabet(), nfa, states), firstpos)
    }

    fn nondeterministic(
        &self,
        title: &'static str,
        shown: Vec<NfaStateId>,
        nfa: Nfa,
        name: impl Fn(NfaStateId) -> String,
    ) -> Result<Diagram, LimitError> {
        let entries = nfa.entries().to_vec();
        let states = BTreeMap::from_iter(shown.into_iter().map(|id| (id, State::named(name(id)))));
        self.finish(Diagram::new(title, self.alphabet(), nfa, states), |rule| {
            vec![entries[rule.index()]]
        })
    }

    /// Marks the starts and the accepting states, and adds the dead state if it is wanted.
    fn finish(
        &self,
        mut diagram: Diagram,
        entries: impl Fn(RuleId) -> Vec<NfaStateId>,
    ) -> Result<Diagram, LimitError> {
        for (rules, mode) in self.starts.iter().zip(&self.modes) {
            for entry in rules.iter().flat_map(|&rule| entries(rule)) {
                diagram.states.entry(entry).and_modify(|state| state.starts.push(mode.clone()));
            }
        }
        for (&id, state) in &mut diagram.states {
            state.accepts = diagram.nfa.accepts(id).map(|rule| self.token_name(self.token(rule)));
        }
        if self.complete {
            let shown = Vec::from_iter(diagram.states.keys().copied());
            let dead = diagram.nfa.complete_at(&shown, &self.subject.symbols()?);
            diagram.states.extend(dead.map(|id| (id, State::named(DEAD))));
        }
        Ok(diagram)
    }

    fn subset_diagram(&self) -> Result<Diagram, LimitError> {
        let subsets = self.subsets()?;
        let members = self.member_names(&subsets);
        let named = self.subset_names(&subsets).into_iter().zip(subsets.dfa().states());
        let states = named.map(|(name, state)| State {
            set: Some(subsets.set(state).map(|index| Rc::clone(&members[index])).collect()),
            ..State::named(name)
        });
        self.deterministic("DFA", subsets.dfa(), states.collect())
    }

    fn minimal_diagram(&self) -> Result<Diagram, LimitError> {
        let subsets = self.subsets()?;
        let minimal = self.minimizer.minimize(subsets.dfa(), &self.subject.limits)?;
        let names = self.subset_names(&subsets);
        let blocks = Partition::merged(subsets.dfa(), &minimal).blocks();
        let states = minimal.states().zip(blocks).map(|(state, block)| {
            let live = block.into_iter().filter(|&member| member != StateId::DEAD);
            State {
                set: Some(live.map(|member| names[member.index()].as_str().into()).collect()),
                ..State::named(minimal_name(state))
            }
        });
        self.deterministic("Minimal DFA", &minimal, states.collect())
    }

    fn direct_diagram(&self) -> Result<Diagram, LimitError> {
        let limits = &self.subject.limits;
        let rules = [Rule { pattern: &self.patterns[0], ordered: false }];
        let set = RuleSet { alphabet: self.alphabet(), rules: &rules, starts: &self.starts };
        let dfa = Dfa::from_rules(set, self.construction, limits, &mut |_| TokenId::new(0))?;
        let minimal = self.minimizer.minimize(&dfa, limits)?;
        let states = minimal.states().map(|state| State::named(minimal_name(state)));
        self.deterministic("Minimal DFA", &minimal, states.collect())
    }

    fn deterministic(
        &self,
        title: &'static str,
        dfa: &Dfa,
        states: Vec<State>,
    ) -> Result<Diagram, LimitError> {
        let symbols = self.complete.then(|| self.subject.symbols()).transpose()?;
        Ok(Diagram::of_dfa(
            title,
            dfa,
            states,
            &self.modes,
            &|token| self.token_name(token),
            symbols.as_ref(),
        ))
    }
}

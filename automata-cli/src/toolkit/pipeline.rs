//! From a subject to the automaton of each stage.

use std::cell::OnceCell;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use automata_codegen::automaton::Automaton;
use automata_codegen::spec::{Action, Effect, ModeChange, Spec};
use automata_core::toolkit::{Minimizer, Partition, Subsets, SyntaxTree};
use automata_core::{
    Alphabet, Construction, Contest, Dfa, Limit, LimitError, Nfa, NfaStateId, Pattern, Positions,
    Rule, RuleId, RuleSet, StateId, TokenId,
};

use super::braced;
use super::diagram::{DEAD, Diagram, State};
use super::subject::{Content, Refusal, Subject};

/// How many edges of the automaton of positions each unit of [`Limit::PatternSize`] allows.
const EDGES_PER_NODE: usize = 8;

/// A subset state is named after its members if that takes no more bytes.
const LONGEST_NAME: usize = 26;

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

/// A subject, and how its automata are built.
#[derive(Clone)]
pub(crate) struct Pipeline<'s> {
    pub(crate) subject: &'s Subject,
    pub(crate) construction: Construction,
    pub(crate) minimizer: Minimizer,
    /// Whether to show the dead state.
    pub(crate) complete: bool,
    /// By rule. An automaton has none.
    patterns: Vec<Pattern>,
    /// By mode, the rules that apply in it, and its name if there are several.
    starts: Vec<Vec<RuleId>>,
    modes: Vec<String>,
    /// Whether nothing but the minimal DFA is looked at.
    is_direct: bool,
    /// Several stages and tables need them, so set the fields above first.
    subsets: OnceCell<Result<Rc<Subsets>, LimitError>>,
}

impl<'s> Pipeline<'s> {
    pub(crate) fn new(subject: &'s Subject) -> Result<Self, LimitError> {
        let (mut starts, mut modes) = (vec![vec![RuleId::new(0)]], vec![String::new()]);
        let patterns = match &subject.content {
            Content::Regex(regex, _) => vec![regex.pattern().clone()],
            Content::Automaton(_) => Vec::new(),
            Content::Rules(rules) => {
                let spec = &rules.file.spec;
                starts = spec.starts();
                modes = if starts.len() > 1 { spec.modes.clone() } else { modes };
                Automaton::patterns(spec)?
            }
        };
        let (construction, minimizer, complete, is_direct, subsets) = Default::default();
        Ok(Self {
            subject,
            construction,
            minimizer,
            complete,
            patterns,
            starts,
            modes,
            is_direct,
            subsets,
        })
    }

    /// For one who looks only at the minimal DFA, and not at its sets. A regex then has its
    /// loops merged, and its subsets hold only the states that read, which is far quicker.
    pub(crate) fn skip_to_minimal(&mut self) {
        if let Content::Regex(regex, _) = &self.subject.content {
            self.patterns = vec![regex.with_merged_loops().pattern().clone()];
            self.is_direct = true;
        }
    }

    pub(crate) fn alphabet(&self) -> &'s Alphabet {
        self.subject.alphabet()
    }

    fn nfa(&self) -> Result<Nfa, LimitError> {
        match &self.subject.content {
            Content::Automaton(fsa) => Ok(fsa.nfa().clone()),
            _ => Nfa::thompson(&Vec::from_iter(&self.patterns), &self.subject.limits),
        }
    }

    pub(crate) fn syntax_tree(&self) -> Result<SyntaxTree, LimitError> {
        let tree = SyntaxTree::new(&Vec::from_iter(&self.patterns), &self.subject.limits)?;
        self.check_edges(&tree.positions)?;
        Ok(tree)
    }

    /// Refuses an automaton, which lacks `what` a regex has.
    pub(crate) fn expect_regex(&self, what: &str) -> Result<(), Refusal> {
        let advice = "make one with `automata convert --to regex`";
        match self.subject.content {
            Content::Automaton(_) => {
                Err(self.subject.refuse(&format!("only a regex has {what}: {advice}")))
            }
            _ => Ok(()),
        }
    }

    fn check_edges(&self, positions: &Positions) -> Result<(), LimitError> {
        let edges: usize =
            positions.ids().map(|position| positions.followpos(position).len()).sum();
        self.subject.limits.check(Limit::PatternSize, edges / EDGES_PER_NODE)
    }

    /// The subset construction, where the first of the rules that match gives `token`.
    pub(crate) fn subsets_by(
        &self,
        token: impl Fn(RuleId) -> TokenId,
    ) -> Result<Subsets, LimitError> {
        self.subsets_judged_by(&mut |contest| token(contest.rules[0]))
    }

    /// The subset construction, where `judge` names the token wherever rules match.
    pub(super) fn subsets_judged_by(
        &self,
        judge: &mut dyn FnMut(Contest<'_>) -> TokenId,
    ) -> Result<Subsets, LimitError> {
        if let Content::Automaton(fsa) = &self.subject.content {
            return Subsets::of_fsa(fsa, &self.subject.limits);
        }
        // Laziness moves the end of a token, but does not change the language of a regex.
        let is_lexer = matches!(self.subject.content, Content::Rules(_));
        let rules = Vec::from_iter(
            self.patterns
                .iter()
                .map(|pattern| Rule { pattern, ordered: is_lexer && pattern.is_lazy() }),
        );
        let set = RuleSet { alphabet: self.alphabet(), rules: &rules, starts: &self.starts };
        Subsets::of_rules(set, self.construction, &self.subject.limits, judge)
    }

    pub(crate) fn subsets(&self) -> Result<Rc<Subsets>, LimitError> {
        self.subsets.get_or_init(|| self.subsets_by(|rule| self.token(rule)).map(Rc::new)).clone()
    }

    fn token(&self, rule: RuleId) -> TokenId {
        match &self.subject.content {
            Content::Rules(rules) => rules.automaton.tokens[rule.index()],
            _ => TokenId::new(0),
        }
    }

    /// Empty unless the subject is a rule file.
    pub(crate) fn token_name(&self, token: TokenId) -> String {
        match &self.subject.content {
            Content::Rules(rules) => {
                let guard = rules.automaton.guard(token);
                let outcome =
                    &rules.automaton.outcomes[guard.map_or(token, |it| it.if_absent).index()];
                let condition = if guard.is_some() { ", by what follows" } else { "" };
                action_text(&rules.file.spec, outcome.action) + condition
            }
            _ => String::new(),
        }
    }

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

    fn nfa_name(&self, index: usize) -> String {
        match &self.subject.content {
            Content::Automaton(fsa) => fsa.names()[index].clone(),
            _ => index.to_string(),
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

    /// By NFA state or position, its name. A name can be in thousands of sets, so it is shared.
    fn member_names(&self, subsets: &Subsets) -> Vec<Rc<str>> {
        let of_positions =
            self.construction == Construction::Followpos && !self.patterns.is_empty();
        let name = |index: usize| {
            if of_positions { (index + 1).to_string() } else { self.nfa_name(index) }
        };
        let last = subsets.dfa().states().flat_map(|state| subsets.set(state)).max();
        (0..last.map_or(0, |last| last + 1)).map(|index| name(index).into()).collect()
    }

    /// By state. They are `A`, `B` and so on, unless a file has names that can serve.
    pub(crate) fn subset_names(&self, subsets: &Subsets) -> Vec<String> {
        let names_by = |name: &dyn Fn(StateId) -> String| -> Vec<String> {
            std::iter::once(DEAD.to_owned()).chain(subsets.dfa().live_states().map(name)).collect()
        };
        if let Content::Automaton(_) = self.subject.content {
            let is_dfa = subsets.dfa().live_states().all(|state| subsets.set(state).count() == 1);
            let members = self.member_names(subsets);
            let names = names_by(&|state| {
                let set = subsets.set(state).take(LONGEST_NAME).map(|index| &*members[index]);
                if is_dfa { set.collect() } else { braced(set) }
            });
            let mut seen = HashSet::new();
            if names.iter().all(|name| name.len() <= LONGEST_NAME && seen.insert(name)) {
                return names;
            }
        }
        names_by(&|state| letters(state.index()))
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

/// The name of a state of a minimal DFA.
pub(crate) fn minimal_name(state: StateId) -> String {
    if state == StateId::DEAD { DEAD.to_owned() } else { format!("q{}", state.index()) }
}

/// 1 is `A`, 26 is `Z`, 27 is `AA`.
fn letters(number: usize) -> String {
    let Some(rest) = number.checked_sub(1) else { return String::new() };
    format!("{}{}", letters(rest / 26), char::from(b'A' + (rest % 26) as u8))
}

/// An action as a rule file writes it.
pub(crate) fn action_text(spec: &Spec, action: Action) -> String {
    let effect = match action.effect {
        Effect::Emit(variant) => &spec.variants[variant.index()],
        Effect::Skip | Effect::Call(_) => "skip",
        Effect::More(_) => "more()",
    };
    match action.change {
        None => effect.to_owned(),
        Some(ModeChange::Pop) => format!("{effect} pop"),
        Some(ModeChange::Push(mode)) => format!("{effect} push({})", spec.modes[mode.index()]),
        Some(ModeChange::Begin(mode)) => format!("{effect} begin({})", spec.modes[mode.index()]),
    }
}

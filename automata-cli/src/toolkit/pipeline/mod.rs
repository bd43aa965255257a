//! From a subject to the automaton of each stage.

mod names;
mod stages;

use std::cell::OnceCell;
use std::rc::Rc;

use automata_codegen::automaton::Automaton;
use automata_core::toolkit::{Minimizer, Subsets, SyntaxTree};
use automata_core::{
    Alphabet, Construction, Contest, Limit, LimitError, Nfa, Pattern, Positions, Rule, RuleId,
    RuleSet, TokenId,
};

pub(crate) use self::names::{action_text, minimal_name};
pub(crate) use self::stages::Stage;
use super::subject::{Content, Refusal, Subject};

/// How many edges of the automaton of positions each unit of [`Limit::PatternSize`] allows.
const EDGES_PER_NODE: usize = 8;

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
}

//! From a [`Spec`] to its minimal DFA, with the checks that need an automaton.

mod checks;
mod circles;
mod closer;
mod contests;
mod cut;
mod groups;
mod guards;
mod lost_keywords;
mod non_empty;
mod output_size;
mod program;
mod shape;

use automata_core::{
    CollectVec, Contest, Dfa, Distinct, LimitError, Pattern, RuleId, RuleSet, TokenId,
};

pub use self::closer::{Closer, CloserKind, Repetition};
use self::contests::{Contests, Site};
pub use self::cut::Cut;
pub use self::groups::Groups;
pub use self::guards::Guard;
use self::guards::Guards;
pub use self::non_empty::without_empty_word;
pub(crate) use self::output_size::MOST_PATCHES;
pub use self::program::Program;
pub(crate) use self::shape::has_loop;
pub use self::shape::{can_lack, group_names};
use crate::problem::Problem;
use crate::spec::{self, Action, Effect, Rule, Spec, VariantId};

/// What a token of the DFA stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Outcome {
    /// What the match does.
    pub action: Action,
    /// How to find the end of the text, if the match includes trailing context.
    pub cut: Option<Cut>,
    /// How to find the named groups in the text, if the rule has a use for them.
    pub groups: Option<Groups>,
    /// How to find the end of the token, if the match, after any cut, only opens it.
    pub closer: Option<Closer>,
    /// Whether the token can be empty. Its action then changes the mode.
    pub can_be_empty: bool,
}

impl Outcome {
    /// The outcome of a match that is the whole token.
    fn plain(action: Action) -> Self {
        Self { action, cut: None, groups: None, closer: None, can_be_empty: false }
    }

    fn of(spec: &Spec, rule: &Rule, problems: &mut Vec<Problem>) -> Result<Self, LimitError> {
        let cut = rule.followed_by.as_ref().map(|tail| Cut::new(spec, &head(spec, rule)?, tail));
        let closer = rule.closer.as_ref().map(|closer| Closer::new(spec, &rule.pattern, closer));
        let takes_closer =
            rule.closer.as_ref().is_some_and(|closer| closer.kind != spec::CloserKind::UpTo);
        Ok(Self {
            action: rule.action,
            cut: cut.transpose()?,
            groups: Groups::of(spec, rule, problems),
            closer: closer.transpose()?,
            can_be_empty: rule.allow_empty && rule.pattern.is_nullable() && !takes_closer,
        })
    }

    /// Whether the cut or a group can depend on the symbol after the match.
    pub fn cut_looks_ahead(&self) -> bool {
        matches!(&self.cut, Some(Cut::Search(program)) if program.looks_ahead)
            || self.groups.as_ref().is_some_and(|groups| groups.program.looks_ahead)
    }

    /// Whether the match is dropped, and nothing else happens.
    pub fn is_plain_skip(&self) -> bool {
        *self == Self::plain(Action { effect: Effect::Skip, change: None })
    }
}

/// A checked lexer.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// Minimal, with one start for each mode. A start state accepts only under `allow(empty)`.
    pub dfa: Dfa,
    /// By [`TokenId`]. The first are those that only emit each variant, in the variants' order.
    pub outcomes: Vec<Outcome>,
    /// The tokens after the outcomes: `outcomes.len() + i` stands for `guards[i]`.
    pub guards: Vec<Guard>,
    /// By rule. Rules that do the same share a token.
    pub tokens: Vec<TokenId>,
    /// By rule: the rules that it wins against.
    pub beaten: Vec<Vec<RuleId>>,
}

impl Automaton {
    /// Builds and checks the automaton, and adds all that is wrong to `problems`. There is none
    /// if any of that is an error.
    pub fn new(spec: &Spec, problems: &mut Vec<Problem>) -> Option<Self> {
        let known = problems.len();
        let built =
            Self::build(spec, problems).map_err(|error| problems.push(too_large(spec, error)));
        built.ok().filter(|_| !problems[known..].iter().any(Problem::is_error))
    }

    /// By rule, what the DFA of a checked `spec` matches: its texts, then its trailing context.
    pub fn patterns(spec: &Spec) -> Result<Vec<Pattern>, LimitError> {
        spec.rules.iter().map(|rule| whole_pattern(spec, rule)).try_collect_vec()
    }

    /// Its DFAs: that of the rules, then those of the closers and guards.
    pub fn parts(&self) -> Vec<&Dfa> {
        let mut parts = vec![&self.dfa];
        for closer in self.outcomes.iter().flat_map(|outcome| &outcome.closer) {
            parts.push(&closer.dfa);
            if let CloserKind::Nested(opener) = &closer.kind {
                parts.push(opener);
            }
            if let Some(repetition) = &closer.repetition {
                parts.extend([&repetition.before, &repetition.after]);
            }
        }
        parts.extend(self.guards.iter().map(|guard| &guard.dfa));
        parts
    }

    /// The guard that `token` stands for, unless it is an outcome.
    pub fn guard(&self, token: TokenId) -> Option<&Guard> {
        self.guards.get(token.index().checked_sub(self.outcomes.len())?)
    }

    /// Whether a state that accepts `accepted` can give the outcome `wanted`.
    pub fn can_give(&self, mut accepted: Option<TokenId>, wanted: TokenId) -> bool {
        while let Some(guard) = accepted.and_then(|token| self.guard(token)) {
            accepted = if guard.if_absent == wanted { Some(wanted) } else { guard.if_present };
        }
        accepted == Some(wanted)
    }

    /// Whether a state that accepts `accepted` gives an outcome, whatever follows.
    fn is_sure(&self, mut accepted: Option<TokenId>) -> bool {
        while let Some(guard) = accepted.and_then(|token| self.guard(token)) {
            accepted = guard.if_present;
        }
        accepted.is_some()
    }

    fn build(spec: &Spec, problems: &mut Vec<Problem>) -> Result<Self, LimitError> {
        let mut patterns = Vec::new();
        let mut outcomes = Vec::new();
        for (index, rule) in spec.rules.iter().enumerate() {
            let (pattern, outcome) =
                prepare(spec, rule, problems).map_err(blaming(RuleId::new(index)))?;
            patterns.push(pattern);
            outcomes.push(outcome);
        }
        let (outcomes, tokens) = number_outcomes(spec, outcomes);

        let mut guards = Guards::new(spec, outcomes.len())?;
        let mut contests = Contests::new(spec);
        let dfa = main_dfa(spec, &patterns, &tokens, &mut guards, &mut contests)?;
        contests.report(&dfa, problems);
        let (guards, beaten) = (guards.into_guards(), contests.into_beaten());
        let automaton = Self { dfa: dfa.minimize(), outcomes, guards, tokens, beaten };
        output_size::check(&automaton, &spec.limits)?;
        problems.extend(circles::find(spec, &automaton));
        lost_keywords::find(spec, &automaton, problems);
        Ok(automaton)
    }
}

/// Checks `rule`, and gives its pattern in the DFA and its outcome.
fn prepare(
    spec: &Spec,
    rule: &Rule,
    problems: &mut Vec<Problem>,
) -> Result<(Pattern, Outcome), LimitError> {
    let closer = rule.closer.as_ref().map(spec::Closer::without_repetition);
    for pattern in [&rule.pattern].into_iter().chain(&rule.not_followed_by).chain(&closer) {
        pattern.check(&spec.limits)?;
    }
    checks::check(spec, rule, problems);
    let whole = whole_pattern(spec, rule)?;
    problems.extend(checks::empty_loop(&whole, &format!("`{}`", rule.name), &rule.place));
    Ok((whole, Outcome::of(spec, rule, problems)?))
}

/// The texts that `rule` may take: the empty one only with leave.
fn head(spec: &Spec, rule: &Rule) -> Result<Pattern, LimitError> {
    if rule.pattern.is_nullable() && !rule.allow_empty {
        without_empty_word(&rule.pattern, &spec.limits)
    } else {
        Ok(rule.pattern.clone())
    }
}

/// What the DFA matches for `rule`: its head, then its trailing context.
fn whole_pattern(spec: &Spec, rule: &Rule) -> Result<Pattern, LimitError> {
    let head = head(spec, rule)?;
    let whole = match &rule.followed_by {
        Some(tail) => Pattern::Concat(vec![head, tail.clone()]),
        None => head,
    };
    whole.check(&spec.limits)?;
    Ok(whole)
}

/// The DFA of all rules, before it is minimized.
fn main_dfa(
    spec: &Spec,
    patterns: &[Pattern],
    tokens: &[TokenId],
    guards: &mut Guards<'_>,
    contests: &mut Contests<'_>,
) -> Result<Dfa, LimitError> {
    let rules = patterns
        .iter()
        .map(|pattern| automata_core::Rule { pattern, ordered: pattern.is_lazy() })
        .collect_vec();
    let set = RuleSet { alphabet: &spec.alphabet, rules: &rules, starts: &spec.starts() };
    let mut excess = None;
    let mut judge = |Contest { rules, state, before, .. }: Contest<'_>| {
        let site = Site { state, before };
        if excess.is_some() || !rules.iter().any(|&rule| guards.is_guarded(rule)) {
            return tokens[contests.winner(rules, site).index()];
        }
        match guards.survivors(rules) {
            Ok(each) => each.iter().for_each(|rules| _ = contests.winner(rules, site)),
            Err(error) => excess = Some(error),
        }
        guards.token(rules, tokens).expect("a contest has a rule")
    };
    let dfa = Dfa::from_rules(set, spec.construction, &spec.limits, &mut judge)?;
    excess.map_or(Ok(dfa), Err)
}

/// The minimal DFA of one pattern, with one start, which accepts with token 0.
fn minimal_dfa(spec: &Spec, pattern: &Pattern, ordered: bool) -> Result<Dfa, LimitError> {
    let (rules, starts) = ([automata_core::Rule { pattern, ordered }], [vec![RuleId::new(0)]]);
    let set = RuleSet { alphabet: &spec.alphabet, rules: &rules, starts: &starts };
    Ok(Dfa::from_rules(set, spec.construction, &spec.limits, &mut |_| TokenId::new(0))?.minimize())
}

fn blaming(rule: RuleId) -> impl Fn(LimitError) -> LimitError {
    move |mut error| {
        error.rule = Some(rule);
        error
    }
}

fn too_large(spec: &Spec, error: LimitError) -> Problem {
    let problem = match error.rule.map(|rule| &spec.rules[rule.index()]) {
        Some(rule) => Problem::error(rule.place.clone(), format!("in `{}`, {error}", rule.name)),
        None => Problem::error(spec.place.clone(), error.to_string()),
    };
    problem.help(spec.advice.how_to_raise(error.limit))
}

/// The distinct outcomes, and the token of each rule.
fn number_outcomes(spec: &Spec, of_rules: Vec<Outcome>) -> (Vec<Outcome>, Vec<TokenId>) {
    let mut outcomes = Distinct::default();
    let mut number = |outcome| TokenId::new(outcomes.number(outcome));
    for variant in (0..spec.variants.len()).map(VariantId::new) {
        number(Outcome::plain(Action { effect: Effect::Emit(variant), change: None }));
    }
    let tokens = of_rules.into_iter().map(number).collect_vec();
    (outcomes.into_values(), tokens)
}

//! From a [`Spec`] to its minimal DFA, with the checks that need an automaton.

mod checked;
mod checks;
mod circles;
mod closer;
mod contests;
mod cut;
mod determinize;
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

pub use self::checked::{Automaton, Outcome};
pub use self::closer::{Closer, CloserKind, Repetition};
use self::contests::{Contests, Site};
pub use self::cut::Cut;
use self::determinize::blaming;
pub use self::groups::Groups;
pub use self::guards::Guard;
use self::guards::Guards;
pub use self::non_empty::without_empty_word;
pub(crate) use self::output_size::MOST_PATCHES;
pub use self::program::Program;
pub(crate) use self::shape::has_loop;
pub use self::shape::{can_lack, group_names};
#[cfg(feature = "files")]
pub(crate) use self::shape::{common, has_look};
use crate::problem::Problem;
use crate::spec::{self, Action, Effect, Rule, Spec, VariantId};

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
    Ok((whole, outcome_of(spec, rule, problems)?))
}

fn outcome_of(
    spec: &Spec,
    rule: &Rule,
    problems: &mut Vec<Problem>,
) -> Result<Outcome, LimitError> {
    let cut = rule.followed_by.as_ref().map(|tail| Cut::new(spec, &head(spec, rule)?, tail));
    let closer = rule.closer.as_ref().map(|closer| Closer::new(spec, &rule.pattern, closer));
    let takes_closer =
        rule.closer.as_ref().is_some_and(|closer| closer.kind != spec::CloserKind::UpTo);
    Ok(Outcome {
        action: rule.action,
        cut: cut.transpose()?,
        groups: Groups::of(spec, rule, problems),
        closer: closer.transpose()?,
        can_be_empty: rule.allow_empty && rule.pattern.is_nullable() && !takes_closer,
    })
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

//! From a [`Spec`] to its minimal DFA, with the checks that need an automaton.

mod contests;
mod cut;
mod non_empty;

use automata_core::{Dfa, FastMap, LimitError, Pattern, RuleId, RuleSet, TokenId};

use self::contests::Contests;
pub use self::cut::Cut;
pub use self::non_empty::without_empty_word;
use crate::problem::Problem;
use crate::spec::{Action, Effect, Rule, Spec, Syntax, VariantId};

/// What a token of the DFA stands for.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// What the match does.
    pub action: Action,
    /// How to find the end of the text, if the match includes trailing context.
    pub cut: Option<Cut>,
}

impl Outcome {
    /// Whether the cut can depend on the symbol after the trailing context.
    pub fn cut_looks_ahead(&self) -> bool {
        let Some(Cut::Search(dfa)) = &self.cut else { return false };
        dfa.states().any(|state| dfa.accept(state).values().len() > 1)
    }

    /// Whether the match is dropped, and nothing else happens.
    pub fn is_plain_skip(&self) -> bool {
        self.cut.is_none() && self.action == Action { effect: Effect::Skip, change: None }
    }
}

/// A checked lexer.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// Minimal, with one start for each mode. No start state accepts.
    pub dfa: Dfa,
    /// By [`TokenId`]. The first are those that only emit each variant, in the variants' order.
    pub outcomes: Vec<Outcome>,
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

    /// By rule, what the DFA of a checked `spec` matches: its non-empty texts, then its
    /// trailing context.
    pub fn patterns(spec: &Spec) -> Result<Vec<Pattern>, LimitError> {
        spec.rules.iter().map(|rule| whole_pattern(spec, rule, &mut Vec::new())).collect()
    }

    fn build(spec: &Spec, problems: &mut Vec<Problem>) -> Result<Self, LimitError> {
        let mut patterns = Vec::new();
        let mut cuts = Vec::new();
        for (index, rule) in spec.rules.iter().enumerate() {
            let blame = |mut error: LimitError| {
                error.rule = Some(RuleId::new(index));
                error
            };
            patterns.push(whole_pattern(spec, rule, problems).map_err(blame)?);
            let cut = rule.followed_by.as_ref().map(|tail| Cut::new(spec, &rule.pattern, tail));
            cuts.push(cut.transpose().map_err(blame)?);
        }
        let (outcomes, tokens) = number_outcomes(spec, cuts);

        let rules: Vec<_> = patterns
            .iter()
            .map(|pattern| automata_core::Rule { pattern, ordered: pattern.is_lazy() })
            .collect();
        let mut contests = Contests::new(spec);
        let set = RuleSet { alphabet: &spec.alphabet, rules: &rules, starts: &spec.starts() };
        let dfa = Dfa::from_rules(set, spec.construction, &spec.limits, &mut |contest| {
            tokens[contests.winner(contest).index()]
        })?;
        contests.report(&dfa, problems);
        Ok(Self { dfa: dfa.minimize(), outcomes, tokens, beaten: contests.into_beaten() })
    }
}

/// What the DFA matches for `rule`: its non-empty texts, then its trailing context.
fn whole_pattern(
    spec: &Spec,
    rule: &Rule,
    problems: &mut Vec<Problem>,
) -> Result<Pattern, LimitError> {
    rule.pattern.check(&spec.limits)?;
    let head = if rule.pattern.is_nullable() {
        problems.push(matches_empty(spec, rule));
        non_empty::without_empty_word(&rule.pattern, &spec.limits)?
    } else {
        rule.pattern.clone()
    };
    let whole = match &rule.followed_by {
        Some(tail) => Pattern::Concat(vec![head, tail.clone()]),
        None => head,
    };
    whole.check(&spec.limits)?;
    if whole.is_lazy() && whole.has_empty_loop() {
        let message =
            format!("`{}` has a lazy quantifier, and a loop whose body can be empty", rule.name);
        let help =
            "make the body of that loop take at least one character, as in `(a+)*` for `(a*)*`";
        problems.push(Problem::error(rule.place.clone(), message).help(help));
    }
    Ok(whole)
}

fn matches_empty(spec: &Spec, rule: &Rule) -> Problem {
    let (place, message) = (rule.place.clone(), format!("`{}` matches the empty text", rule.name));
    let problem = match spec.syntax {
        Syntax::Attributes | Syntax::Logos => Problem::error(place, message),
        Syntax::RuleFile => Problem::warning(place, message).note("the empty match is ignored"),
    };
    problem.help("make it take at least one character, for instance with `+` in place of `*`")
}

fn too_large(spec: &Spec, error: LimitError) -> Problem {
    let problem = match error.rule.map(|rule| &spec.rules[rule.index()]) {
        Some(rule) => Problem::error(rule.place.clone(), format!("in `{}`, {error}", rule.name)),
        None => Problem::error(spec.place.clone(), error.to_string()),
    };
    problem.help(spec.syntax.how_to_raise(error.limit))
}

/// The distinct outcomes, and the token of each rule.
fn number_outcomes(spec: &Spec, cuts: Vec<Option<Cut>>) -> (Vec<Outcome>, Vec<TokenId>) {
    let mut outcomes = Vec::new();
    let mut known = FastMap::default();
    let mut number = |action: Action, cut: Option<Cut>| {
        *known.entry((action, cut.clone())).or_insert_with(|| {
            outcomes.push(Outcome { action, cut });
            TokenId::new(outcomes.len() - 1)
        })
    };
    for variant in 0..spec.variants.len() {
        number(Action { effect: Effect::Emit(VariantId::new(variant)), change: None }, None);
    }
    let tokens = spec.rules.iter().zip(cuts).map(|(rule, cut)| number(rule.action, cut)).collect();
    (outcomes, tokens)
}

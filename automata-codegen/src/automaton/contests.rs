//! Which rule wins where several match, and the ties and hidden rules that this brings to light.

use std::cell::LazyCell;

use automata_core::{ClassId, CollectVec, Dfa, Distinct, RuleId, ShortestWords, StateId};

use crate::problem::{Problem, quoted};
use crate::spec::{Priority, Rule, Spec};

/// Where a contest took place. The first of its kind has the shortest text.
#[derive(Clone, Copy)]
pub(super) struct Site {
    pub(super) state: StateId,
    pub(super) before: Option<ClassId>,
}

#[derive(Clone, Default)]
struct Record {
    /// It has won or tied somewhere.
    has_led: bool,
    first_defeat: Option<Site>,
    beaten_by: Vec<RuleId>,
}

pub(super) struct Contests<'s> {
    spec: &'s Spec,
    /// By rule.
    records: Vec<Record>,
    ties: Vec<([RuleId; 2], Site)>,
    /// The pairs of rules whose contest is on record.
    met: Distinct<[RuleId; 2]>,
}

impl<'s> Contests<'s> {
    pub(super) fn new(spec: &'s Spec) -> Self {
        Self {
            spec,
            records: vec![Record::default(); spec.rules.len()],
            ties: Vec::new(),
            met: Distinct::default(),
        }
    }

    fn rule(&self, id: RuleId) -> &'s Rule {
        &self.spec.rules[id.index()]
    }

    /// Decides a contest between `rules`. After a tie it names the earlier rule, so that checking
    /// can go on.
    pub(super) fn winner(&mut self, rules: &[RuleId], site: Site) -> RuleId {
        let spec = self.spec;
        let winner = best(spec, rules);
        for &rule in rules {
            let pair = [winner.min(rule), winner.max(rule)];
            let is_new = rule != winner && self.met.insert(pair);
            let record = &mut self.records[rule.index()];
            if beats(spec, winner, rule) {
                record.first_defeat.get_or_insert(site);
                record.beaten_by.extend(is_new.then_some(winner));
            } else {
                record.has_led = true;
                self.ties.extend(is_new.then_some((pair, site)));
            }
        }
        winner
    }

    pub(super) fn report(&self, dfa: &Dfa, problems: &mut Vec<Problem>) {
        let words = LazyCell::new(|| dfa.shortest_words());
        for &([first, second], site) in &self.ties {
            problems.push(tie(self.rule(first), self.rule(second), &describe(site, dfa, &words)));
        }
        for (rule, record) in self.spec.rules.iter().zip(&self.records) {
            // A nullable rule has been reported already.
            let is_reported = rule.pattern.is_nullable() && !rule.allow_empty;
            if !record.has_led && !rule.allow_shadowed && !is_reported {
                let example = record.first_defeat.map(|site| describe(site, dfa, &words));
                problems.push(self.never_wins(rule, record, example));
            }
        }
    }

    fn never_wins(&self, rule: &Rule, record: &Record, example: Option<String>) -> Problem {
        const MOST_NAMED: usize = 3;
        let warning = |why| {
            Problem::warning(rule.place.clone(), format!("`{}` can never win: {why}", rule.name))
        };
        let Some(example) = example else {
            return warning("it matches no text".to_owned());
        };
        let winners =
            record.beaten_by.iter().take(MOST_NAMED).map(|&id| self.rule(id)).collect_vec();
        let mut names = winners.iter().map(|winner| format!("`{}`", winner.name)).collect_vec();
        if record.beaten_by.len() > MOST_NAMED {
            names.push("others".to_owned());
        }
        let problem = warning(format!("it is hidden by {}", names.join(" and ")))
            .note(format!("it loses even on {example}"))
            .help(self.spec.advice.hidden_rule);
        winners.iter().fold(problem, |problem, winner| {
            problem.related(winner.place.clone(), "this rule wins")
        })
    }

    /// For each rule, the rules that it wins against.
    pub(super) fn into_beaten(self) -> Vec<Vec<RuleId>> {
        let mut beaten = vec![Vec::new(); self.records.len()];
        for (loser, record) in self.records.iter().enumerate() {
            record
                .beaten_by
                .iter()
                .for_each(|winner| beaten[winner.index()].push(RuleId::new(loser)));
        }
        beaten
    }
}

fn beats(spec: &Spec, a: RuleId, b: RuleId) -> bool {
    spec.rules[a.index()].priority.beats(spec.rules[b.index()].priority)
}

/// The first of `rules` that no other beats.
pub(super) fn best(spec: &Spec, rules: &[RuleId]) -> RuleId {
    rules.iter().fold(rules[0], |best, &rule| if beats(spec, rule, best) { rule } else { best })
}

fn tie(first: &Rule, second: &Rule, text: &str) -> Problem {
    let priority = Priority::value(first.priority);
    let both_match = |a: &Rule, b: &Rule| {
        format!("`{}` ties with `{}`: both match {text} at priority {priority}", a.name, b.name)
    };
    Problem::error(second.place.clone(), both_match(second, first))
        .related(first.place.clone(), both_match(first, second))
        .help(format!("give the one that should win `priority = {}`", priority.saturating_add(1)))
}

fn describe(site: Site, dfa: &Dfa, words: &ShortestWords) -> String {
    let alphabet = dfa.classes().alphabet();
    let text = quoted(&words.word(site.state).unwrap_or_default(), alphabet);
    match site.before {
        Some(class) => format!(
            "{text} before {}",
            quoted(&[dfa.classes().examples()[class.index()]], alphabet)
        ),
        None => text,
    }
}

//! A lexer without its keywords, for a picture that can be taken in.
//!
//! **Condition.** A keyword is a rule without repetitions that only emits its token. Wherever it
//! matches, the next rule in line has a loop and only emits its token too: the rule for names.
//! Leaving such a rule out changes the length and the mode of no match.

use std::collections::BTreeSet;

use automata_codegen::automaton::Automaton;
use automata_core::{Pattern, RuleId, TokenId};

use super::pipeline::Pipeline;
use super::render::Excess;
use super::subject::{Content, Refusal, Subject};
use crate::rules::Rules;

impl Subject {
    /// `excess` of its picture, with the advice to fold by `means` if it has keywords.
    pub(crate) fn advise_folding(&self, excess: Excess, means: &str) -> Excess {
        match self.with_keywords_folded() {
            Ok(Some(_)) => Excess {
                help: format!("fold its keywords with {means}, {}", excess.help),
                ..excess
            },
            _ => excess,
        }
    }

    /// There is none unless it is a rule file that has keywords.
    pub(crate) fn with_keywords_folded(&self) -> Result<Option<Self>, Refusal> {
        let Content::Rules(rules) = &self.content else { return Ok(None) };
        let spec = &rules.file.spec;
        // The first tokens are those that only emit each variant.
        let token = |rule: RuleId| rules.automaton.tokens[rule.index()].index();
        let only_emits = |rule: RuleId| {
            token(rule) < spec.variants.len() && spec.rules[rule.index()].not_followed_by.is_none()
        };
        let has = |rule: RuleId, part: &dyn Fn(&Pattern) -> bool| {
            spec.rules[rule.index()].pattern.any(part)
        };
        let is_word = |rule| only_emits(rule) && !has(rule, &|it| matches!(it, Pattern::Repeat(_)));
        let is_name = |rule| {
            only_emits(rule)
                && has(rule, &|it| matches!(it, Pattern::Repeat(it) if it.max.is_none()))
        };

        let mut hosted = BTreeSet::new();
        Pipeline::new(self)
            .and_then(|pipeline| {
                pipeline.subsets_judged_by(&mut |contest| {
                    let words = contest.rules.iter().take_while(|&&rule| is_word(rule));
                    let host =
                        contest.rules.get(words.clone().count()).copied().filter(|&it| is_name(it));
                    hosted.extend(words.map(|&word| (word, host)));
                    TokenId::new(0)
                })
            })
            .map_err(|error| self.too_large(error))?;
        let is_keyword = |rule| !hosted.contains(&(rule, None));
        let (keywords, hosts): (BTreeSet<_>, BTreeSet<_>) = hosted
            .iter()
            .filter_map(|&(word, host)| {
                Some((word.index(), token(host.filter(|_| is_keyword(word))?)))
            })
            .unzip();
        if keywords.is_empty() {
            return Ok(None);
        }

        let mut file = rules.file.clone();
        hosts.into_iter().for_each(|variant| file.spec.variants[variant] += " or keyword");
        let kept = spec.rules.iter().enumerate().filter(|(index, _)| !keywords.contains(index));
        file.spec.rules = kept.map(|(_, rule)| rule.clone()).collect();
        let mut problems = Vec::new();
        let Some(automaton) = Automaton::new(&file.spec, &mut problems) else {
            return Err(Refusal { source: self.origin.source.clone(), problems });
        };
        let content = Content::Rules(Box::new(Rules { file, automaton }));
        Ok(Some(Self {
            content,
            limits: self.limits,
            origin: self.origin.clone(),
            warnings: Vec::new(),
            chosen: None,
        }))
    }
}

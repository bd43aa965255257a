//! What themes are made of.

use fastrand::Rng;

use super::{Callback, Case, Change, Closer, CloserKind, Regexes, Rule, RuleSet};

pub(super) struct Composer {
    pub(super) rng: Rng,
    /// Below 4.
    pub(super) flavour: usize,
    pub(super) set: RuleSet,
}

impl Composer {
    pub(super) fn either(&self, of_text: &'static str, of_bytes: &'static str) -> &'static str {
        if self.set.is_bytes { of_bytes } else { of_text }
    }

    pub(super) fn regex(&mut self, pattern: &str) -> &mut Rule {
        let variant = Some(self.set.variant_count());
        let rule = Rule { pattern: pattern.to_owned(), variant, modes: vec![0], ..Rule::default() };
        self.set.rules.push(rule);
        self.last()
    }

    pub(super) fn literal(&mut self, text: &str) -> &mut Rule {
        let rule = self.regex(text);
        rule.is_literal = true;
        rule
    }

    pub(super) fn word(&mut self, letters: &str, length: usize) -> String {
        let letters: Vec<char> = letters.chars().collect();
        (0..length).map(|_| letters[self.rng.usize(..letters.len())]).collect()
    }

    /// A class of so many separate ranges of bytes.
    pub(super) fn class(&mut self, ranges: usize) -> String {
        let step = if self.set.is_bytes { 256 } else { 128 } / ranges;
        let range = |index| {
            let first = index * step + self.rng.usize(..step / 2);
            format!(r"\x{first:02X}-\x{:02X}", first + self.rng.usize(..step / 2))
        };
        format!("[{}]", (0..ranges).map(range).collect::<String>())
    }

    pub(super) fn blanks(&mut self) {
        let all = [r"[ \t\r\n]+", " +", r"[ \n]", self.either(r"\s+", r"(?-u)\s+"), r"(?: |\\\n)+"];
        let pattern = all[self.rng.usize(..all.len())];
        self.regex(pattern).variant = None;
    }

    pub(super) fn regexes(&mut self, asserts: bool, is_lazy: bool) -> Regexes<'_> {
        Regexes { rng: &mut self.rng, is_bytes: self.set.is_bytes, asserts, is_lazy }
    }

    pub(super) fn random_rule(&mut self, asserts: bool, is_lazy: bool) {
        let depth = self.rng.usize(1..=3);
        let pattern = self.regexes(asserts, is_lazy).non_empty(depth);
        // Default priorities are even, so an odd one seldom ties.
        let priority = (self.rng.usize(..3) > 0).then(|| 2 * self.rng.usize(..8) + 1);
        let (is_skip, ignores_case) = (self.rng.usize(..8) == 0, self.rng.usize(..8) == 0);
        let rule = self.regex(&pattern);
        rule.priority = priority;
        rule.case = if ignores_case { Case::Ignore } else { Case::Exact };
        rule.variant = rule.variant.filter(|_| !is_skip);
    }

    /// To the last rule.
    pub(super) fn add_context(&mut self, asserts: bool, is_lazy: bool) {
        let (kind, depth) = (self.rng.usize(..6), self.rng.usize(..=2));
        let tail = (kind < 3).then(|| self.regexes(asserts, is_lazy).any(depth));
        let class = matches!(kind, 2 | 3).then(|| self.regexes(false, false).class());
        let rule = self.last();
        // The oracle finds a lazy cut with regex-automata, which cannot look ahead.
        let class = class.filter(|_| tail.is_none() || !is_lazy);
        (rule.followed_by, rule.not_followed_by) = (tail, class);
    }

    pub(super) fn last(&mut self) -> &mut Rule {
        self.set.rules.last_mut().unwrap()
    }

    /// To the last rule, perhaps: a class that must, or must not, stand before it.
    pub(super) fn add_look_behind(&mut self) {
        let class = Some(self.regexes(false, false).class());
        match self.rng.usize(..6) {
            0 => self.last().preceded_by = class,
            1 => self.last().not_preceded_by = class,
            _ => {}
        }
    }

    /// To the last rule: a `not_followed_by` of two symbols or more.
    pub(super) fn add_guard(&mut self) {
        let (first, second) =
            (self.regexes(false, false).class(), self.regexes(false, false).class());
        let rest = self.pick(&["", "", "b?", "(?m:$)", "(?:c|-a)", "[ab]{0,3}c"]);
        self.last().guard = Some(format!("{first}{second}{rest}"));
    }

    /// To the last rule. With `after`, it repeats a group between the two.
    pub(super) fn add_closer(&mut self, kind: CloserKind, before: &str, after: Option<&str>) {
        let (before, after) = (before.to_owned(), after.map(str::to_owned));
        self.last().closer = Some(Closer { kind, before, after });
    }

    pub(super) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    /// A rule of `pattern` that may match the empty text in `mode`.
    pub(super) fn empty_rule(&mut self, pattern: &str, mode: usize, change: Change) -> &mut Rule {
        let (priority, kind) = (self.set.rules.len() + 20, self.rng.usize(..4));
        let rule = self.regex(pattern);
        (rule.modes, rule.change, rule.priority) = (vec![mode], Some(change), Some(priority));
        (rule.variant, rule.is_more) = (rule.variant.filter(|_| kind > 1), kind == 0);
        rule.allows_empty = true;
        rule
    }

    /// A `more` in `modes`.
    pub(super) fn more(&mut self, pattern: &str, modes: &[usize]) -> &mut Rule {
        let rule = self.regex(pattern);
        (rule.variant, rule.is_more, rule.modes) = (None, true, modes.to_vec());
        rule
    }

    pub(super) fn add_modes(&mut self) {
        let count = self.rng.usize(2..=3);
        self.set.further_modes = count - 1;
        self.set.depth = self.rng.bool().then(|| self.rng.usize(..4));
        for rule in &mut self.set.rules {
            rule.modes = (0..count).filter(|_| self.rng.usize(..5) > 0).collect();
            if rule.modes.is_empty() {
                rule.modes.push(count - 1);
            }
            let mode = self.rng.usize(..count);
            rule.change = [Change::Push(mode), Change::Pop, Change::Begin(mode)]
                .get(self.rng.usize(..20))
                .copied();
        }
        let changes = [Change::Push(1), Change::Pop, Change::Begin(count - 1), Change::Begin(0)];
        for (text, change) in ["«", "»", "§", "¶"].into_iter().zip(changes) {
            let callback = self.rng.bool().then_some(Callback::RefuseInInitialMode);
            let rule = self.literal(text);
            (rule.modes, rule.change, rule.callback) =
                ((0..count).collect(), Some(change), callback);
            rule.priority = Some(100);
        }
    }

    pub(super) fn add_callbacks(&mut self) {
        let mut callbacks = vec![Callback::RefuseOddLength, Callback::SkipOddLength];
        // A reader has no `bump`, and most sets are to have a reader.
        callbacks.extend((self.rng.usize(..4) == 0).then_some(Callback::Bump));
        for rule in &mut self.set.rules {
            rule.callback = rule.callback.or(callbacks.get(self.rng.usize(..20)).copied());
        }
    }
}

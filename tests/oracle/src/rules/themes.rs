//! Families of rules, each aimed at some of the plan's shortcuts.

use fastrand::Rng;

use super::{Callback, Change, Regexes, Rule, RuleSet};

const THEMES: [fn(&mut Composer); 8] = [
    Composer::keywords,
    Composer::overlaps,
    Composer::runs,
    Composer::context,
    Composer::odd_keywords,
    Composer::operators,
    Composer::lazy_loops,
    Composer::tangles,
];

pub(super) fn compose(index: usize, seed: u64) -> RuleSet {
    let (theme, round) = (index % THEMES.len(), index / THEMES.len());
    let set = RuleSet { is_bytes: (round + theme) % 3 == 2, ..RuleSet::default() };
    let mut composer = Composer { rng: Rng::with_seed(seed), flavour: round % 4, set };
    THEMES[theme](&mut composer);
    if round >= 4 && composer.rng.bool() {
        composer.random_rule(round % 2 == 0, false);
    }
    if (round + theme / 2) % 2 == 1 {
        composer.add_modes();
    }
    composer.add_callbacks();
    composer.set
}

struct Composer {
    rng: Rng,
    /// Below 4.
    flavour: usize,
    set: RuleSet,
}

/// The themes.
impl Composer {
    /// Hashed keywords of 1, 2 and 4 words, exact and folded.
    fn keywords(&mut self) {
        let name = match (self.set.is_bytes, self.flavour) {
            (false, 0 | 1) => r"[\p{XID_Start}_]\p{XID_Continue}*",
            _ => "[a-zA-Z_][a-zA-Z0-9_]*",
        };
        self.regex(name).priority = Some(1);
        let longest = [8, 16, 32, 9][self.flavour];
        for length in [1, 2, 2, 3, 4, 4, 5, 6, 7, longest - 1, longest, longest] {
            let word = self.word("aeiksKS_", length);
            self.literal(&word).ignores_case = self.flavour % 2 == 1;
        }
        // Enough classes and states for a table to be kept as patches.
        for _ in 0..if self.flavour == 1 { 24 } else { 0 } {
            let word = self.word("bcdfghjlmnopqrtuvwxyz", 6);
            self.literal(&word);
        }
        if self.flavour == 2 {
            let too_long = self.word("aeiks", 33);
            self.literal(&too_long);
        }
        self.literal("self");
        self.literal("Self");
        self.regex("[0-9]+");
        self.blanks();
    }

    /// Keywords that only just may be hashed, or may not.
    fn odd_keywords(&mut self) {
        let name = self.either(r"[\w\x00@`]+", r"(?-u)[\w\x00@`\x80-\xFF]+");
        self.regex(name).priority = Some(1);
        for word in
            ["a", "a\0", "a\0\0", "\0", "é", "größe", "語語語", "@a", "`a", "in", "int", "a-b"]
        {
            if self.rng.usize(..5) > 0 {
                self.literal(word);
            }
        }
        let folded = [["k", "ask"], ["ÉK", "sé"], ["SELECT", "k_0"], ["ſk", "\u{212A}s"]];
        for word in folded[self.flavour] {
            self.literal(word).ignores_case = true;
        }
        self.regex("(?i-u)kiss");
        self.regex("[Bb]e");
        self.literal("loser").priority = Some(0);
        self.literal("as").not_followed_by = Some("[-]".to_owned());
        self.literal("fn").followed_by = Some(" *-".to_owned());
        self.regex("dropped").variant = None;
        let shared = self.literal("yes").variant;
        self.literal("on").variant = shared;
        self.regex("[0-9][0-9a-f]*").priority = Some(3);
        for number in ["0", "00", "0ff", "1e"] {
            self.literal(number).priority = Some(5);
        }
        if self.rng.bool() {
            self.regex("[a-z]+-[0-9]");
        }
        self.blanks();
    }

    fn runs(&mut self) {
        let flags = self.either("", "(?-u)");
        let bodies = [r#""[^"]*""#, r#""(?:[^"\\\n]|\\.)*""#, r#""[ !#-~]*""#, r#""[^"é]*""#];
        let flavour = if self.set.is_bytes { self.flavour % 3 } else { self.flavour };
        self.regex(&format!("{flags}{}", bodies[flavour]));
        self.regex(&format!(r"{flags}//[^\n]*")).variant = None;
        self.regex(&format!(r"{flags}/\*[^*]*\*+(?:[^/*][^*]*\*+)*/"));
        self.literal("/");
        self.literal("*");
        self.regex(r"[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?");
        for (opener, ranges) in [('#', 1), ('%', 3), ('&', 5), ('=', 12)] {
            let class = self.class(ranges);
            let closer = if self.rng.bool() { ";" } else { "" };
            self.regex(&format!("{flags}{opener}{class}*{closer}"));
        }
        self.blanks();
    }

    fn operators(&mut self) {
        let signs = ["+-=<", "<>=!&|", "(){},;.:", "*/=.é"][self.flavour];
        let mut operators: Vec<String> = signs.chars().skip(1).map(String::from).collect();
        for length in [2, 2, 2, 2, 2, 2, 2, 3, 3, 4].into_iter().take(6 + 2 * self.flavour) {
            operators.push(self.word(signs, length));
        }
        // More kinds of second byte than the table of openers has bits for.
        for first in ('A'..='R').filter(|_| self.flavour == 1) {
            operators.extend([first.to_string(), format!("{first}{}", first.to_ascii_lowercase())]);
        }
        operators.extend("[]?~^".chars().map(String::from));
        operators.sort();
        operators.dedup();
        for operator in operators {
            self.literal(&operator);
        }
        self.regex(r"\.[0-9]+|[0-9]+");
        self.regex("[a-z]+");
        self.regex(r"\$\$").variant = None;
        self.literal("@").not_followed_by = Some("[=a]".to_owned());
        self.blanks();
    }

    fn overlaps(&mut self) {
        for _ in 0..self.rng.usize(3..7) {
            self.random_rule(false, false);
        }
        self.blanks();
    }

    fn context(&mut self) {
        for _ in 0..self.rng.usize(4..7) {
            let asserts = self.flavour != 0 && self.rng.bool();
            self.random_rule(asserts, false);
            self.add_context(asserts, false);
        }
        self.regex("[ab]+").followed_by = Some("b*c".to_owned());
        // Tails that begin in different places meet in one state.
        self.regex("[xy]+").followed_by = Some("y{0,2}z".to_owned());
        // A scan fails far ahead, and the next begins inside its tail and must not fail.
        self.literal("m").followed_by = Some("m".to_owned());
        self.regex("m(?:mm)*!");
        self.regex("0+").followed_by = Some("é|-".to_owned());
        self.blanks();
    }

    fn lazy_loops(&mut self) {
        let flags = self.either("(?s)", "(?s-u)");
        self.regex(&format!(r"{flags}/\*.*?\*/"));
        self.literal("/");
        for _ in 0..self.rng.usize(2..5) {
            self.random_rule(self.flavour % 2 == 1, true);
            if self.flavour >= 2 {
                self.add_context(self.flavour == 3, true);
            }
        }
    }

    /// Control flow that blocks and loops cannot express, and long ways back.
    fn tangles(&mut self) {
        self.regex("(?:x|yz)(?:wz|vuz)*(?:w|vu)?!|y(?:zw)*;");
        self.regex("(?:pq?|q)(?:rp|sq)*t");
        self.regex("<(?:a(?:ba)*b?|b(?:ab)*a?)>");
        let chain = self.rng.usize(41..70);
        self.regex(&format!("=[a-c]{{{chain}}}"));
        self.regex("-(?:ab|c)*-");
        self.regex("-a(?:ba)*!");
        for short in ["=", "-", "<", "a", "b"] {
            self.literal(short);
        }
        self.random_rule(self.flavour == 3, false);
    }
}

/// What themes are made of.
impl Composer {
    fn either(&self, of_text: &'static str, of_bytes: &'static str) -> &'static str {
        if self.set.is_bytes { of_bytes } else { of_text }
    }

    fn regex(&mut self, pattern: &str) -> &mut Rule {
        let variant = Some(self.set.variant_count());
        let rule = Rule { pattern: pattern.to_owned(), variant, modes: vec![0], ..Rule::default() };
        self.set.rules.push(rule);
        self.set.rules.last_mut().unwrap()
    }

    fn literal(&mut self, text: &str) -> &mut Rule {
        let rule = self.regex(text);
        rule.is_literal = true;
        rule
    }

    fn word(&mut self, letters: &str, length: usize) -> String {
        let letters: Vec<char> = letters.chars().collect();
        (0..length).map(|_| letters[self.rng.usize(..letters.len())]).collect()
    }

    /// A class of so many separate ranges of bytes.
    fn class(&mut self, ranges: usize) -> String {
        let step = if self.set.is_bytes { 256 } else { 128 } / ranges;
        let range = |index| {
            let first = index * step + self.rng.usize(..step / 2);
            format!(r"\x{first:02X}-\x{:02X}", first + self.rng.usize(..step / 2))
        };
        format!("[{}]", (0..ranges).map(range).collect::<String>())
    }

    fn blanks(&mut self) {
        let all = [r"[ \t\r\n]+", " +", r"[ \n]", self.either(r"\s+", r"(?-u)\s+"), r"(?: |\\\n)+"];
        let pattern = all[self.rng.usize(..all.len())];
        self.regex(pattern).variant = None;
    }

    fn regexes(&mut self, asserts: bool, is_lazy: bool) -> Regexes<'_> {
        Regexes { rng: &mut self.rng, is_bytes: self.set.is_bytes, asserts, is_lazy }
    }

    fn random_rule(&mut self, asserts: bool, is_lazy: bool) {
        let depth = self.rng.usize(1..=3);
        let pattern = self.regexes(asserts, is_lazy).non_empty(depth);
        // Default priorities are even, so an odd one seldom ties.
        let priority = (self.rng.usize(..3) > 0).then(|| 2 * self.rng.usize(..8) + 1);
        let (is_skip, ignores_case) = (self.rng.usize(..8) == 0, self.rng.usize(..8) == 0);
        let rule = self.regex(&pattern);
        (rule.priority, rule.ignores_case) = (priority, ignores_case);
        rule.variant = rule.variant.filter(|_| !is_skip);
    }

    /// To the last rule.
    fn add_context(&mut self, asserts: bool, is_lazy: bool) {
        let (kind, depth) = (self.rng.usize(..6), self.rng.usize(..=2));
        let tail = (kind < 3).then(|| self.regexes(asserts, is_lazy).any(depth));
        let class = matches!(kind, 2 | 3).then(|| self.regexes(false, false).class());
        let rule = self.set.rules.last_mut().unwrap();
        (rule.followed_by, rule.not_followed_by) = (tail, class);
    }

    fn add_modes(&mut self) {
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

    fn add_callbacks(&mut self) {
        let mut callbacks = vec![Callback::RefuseOddLength, Callback::SkipOddLength];
        // A reader has no `bump`, and most sets are to have a reader.
        callbacks.extend((self.rng.usize(..4) == 0).then_some(Callback::Bump));
        for rule in &mut self.set.rules {
            rule.callback = rule.callback.or(callbacks.get(self.rng.usize(..20)).copied());
        }
    }
}

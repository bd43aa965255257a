//! Families of rules, each aimed at some of the plan's shortcuts or at some kinds of rule.

use fastrand::Rng;

use super::CloserKind::{Nested, Until, UpTo};
use super::composer::Composer;
use super::{AtEnd, Callback, Case, Change, DEFAULT_SETS, RuleSet};

const THEMES: [fn(&mut Composer); DEFAULT_SETS / 4] = [
    Composer::keywords,
    Composer::overlaps,
    Composer::runs,
    Composer::context,
    Composer::odd_keywords,
    Composer::operators,
    Composer::lazy_loops,
    Composer::tangles,
    Composer::closers,
    Composer::gathering,
];

pub(super) fn compose(index: usize, seed: u64) -> RuleSet {
    let (theme, round) = (index % THEMES.len(), index / THEMES.len());
    let set = RuleSet { is_bytes: (round + theme) % 3 == 2, ..RuleSet::default() };
    let mut composer = Composer { rng: Rng::with_seed(seed), flavour: round % 4, set };
    THEMES[theme](&mut composer);
    if round >= 4 && composer.rng.bool() {
        composer.random_rule(round % 2 == 0, false);
    }
    if (round + theme / 2) % 2 == 1 && composer.set.further_modes == 0 {
        composer.add_modes();
    }
    composer.add_callbacks();
    composer.set
}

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
            self.literal(&word).case =
                if self.flavour % 2 == 1 { Case::Ignore } else { Case::Exact };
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
            self.literal(word).case = Case::Ignore;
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
        // The longest head would be another than the one that the lazy loop takes.
        self.regex(&format!("{flags}<.*?>")).followed_by = Some("[ <>ab]{0,5};".to_owned());
        self.regex("=[ab]+?").followed_by = Some("[ab]*c".to_owned());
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

    fn closers(&mut self) {
        let (asserts, is_lazy) = (self.flavour % 2 == 1, self.flavour >= 2);
        self.literal("/*");
        self.add_closer(Nested, r"\*/", None);
        self.literal("/");
        for (first, kind) in [("%", Until), ("&", UpTo), ("~", Nested)] {
            let rest = self.pick(&["", "", "a", "[ab]?", "a+", "(?:é|b)*"]);
            self.regex(&format!("{first}{rest}"));
            let depth = self.rng.usize(1..=2);
            let closer = self.regexes(asserts, is_lazy).non_empty(depth);
            self.add_closer(kind, &closer, None);
            self.add_look_behind();
            match self.rng.usize(..6) {
                0 | 1 if kind != Nested => self.add_context(asserts, false),
                2 if kind != Nested => self.add_guard(),
                3 => self.last().variant = None,
                _ => {}
            }
        }
        self.repeating_closers();
        self.regex("rem:").case = Case::IgnoreAscii;
        self.add_closer(Until, "ok", None);
        self.regex("[a-c]+");
        self.blanks();
    }

    /// Raw strings, long brackets and heredocs, and groups whose text overlaps itself.
    fn repeating_closers(&mut self) {
        let word_end = self.either(r"\b", r"(?-u:\b)");
        let all = [
            (r#"r(?<n>#*)""#, "\"", ""),
            (r"\[(?<n>=*)\[", r"\]", r"\]"),
            ("<<(?<n>[a-cé]+)?;", r"\n *", word_end),
            (r"\$(?<n>[ab]*)\$", "[ab$]", "[ab]?"),
            ("@(?<n>[ab]+)", "", "c|b;"),
            ("!(?:a|ab)(?<n>b*c?)c*", "(?m:^)-*", ";+"),
            (r"\^(?:(?<n>a+)|b)+", "[ab]{2}", "(?m:$)"),
            ("'(?<n>(?:ab|é)+)a?", "-?", ""),
        ];
        for (opener, before, after) in all.into_iter().skip(self.flavour % 2).step_by(2) {
            let kind = self.pick(&[Until, Until, UpTo]);
            self.regex(opener);
            self.add_closer(kind, before, Some(after));
        }
    }

    /// `more`, empty matches and the end of the input, beside guards and groups.
    fn gathering(&mut self) {
        self.regex("[a-z]+").priority = Some(1);
        if self.flavour % 2 == 1 {
            self.add_guard();
        }
        for word in ["if", "ask", "kiss", "ab", "ab", "ab"] {
            let priority = 50 + self.set.rules.len();
            self.literal(word).priority = Some(priority);
            if word == "ab" {
                self.add_guard();
                self.add_look_behind();
            } else {
                self.last().case = Case::IgnoreAscii;
            }
        }
        for _ in 0..2 {
            self.random_rule(self.flavour >= 2, false);
            if self.last().case == Case::Exact {
                self.add_guard();
                self.add_look_behind();
            }
        }
        self.groups();
        self.blanks();
        self.add_modes();

        let last = self.set.further_modes;
        let every: Vec<usize> = (0..=last).collect();
        self.more("'", &[0]).change = Some(Change::Push(1));
        self.more(r"[A-Z]+|\\'", &every).priority = Some(3);
        self.more("%", &every);
        let kind = self.pick(&[Until, UpTo, Nested]);
        self.add_closer(kind, ";", None);
        let quote = self.literal("'");
        (quote.modes, quote.change, quote.priority) = (vec![1], Some(Change::Pop), Some(99));

        let enter = self.pick(&[Change::Push(last), Change::Begin(last)]);
        self.empty_rule("", 0, enter).followed_by = Some("[1-9]+".to_owned());
        self.regex("[1-9]+").modes = vec![last];
        self.empty_rule("=*", last, Change::Pop);
        self.empty_rule("~*", 0, enter).followed_by = Some("~?!".to_owned());
        self.empty_rule("", last, Change::Begin(0)).followed_by = Some("#".to_owned());
        self.add_closer(UpTo, "[#;]", None);
        for mode in every {
            let variant = Some(self.set.variant_count());
            let end = self.pick(&[None, Some(variant), Some(variant), Some(None)]);
            self.set.at_end.extend(end.map(|variant| AtEnd { mode, variant }));
        }
    }

    /// A rule with groups whose spans depend on the order of preference.
    fn groups(&mut self) {
        let [first, second, third] = [(); 3].map(|()| self.regexes(false, false).non_empty(1));
        let (g, h) = (self.pick(&["", "?", "*", "+"]), self.pick(&["", "?", "{0,2}"]));
        let between = self.pick(&["", "|"]);
        let pattern = format!("&(?:(?<g>{first}){g}{between}(?:{second})*(?<h>{third}){h})[ab]*");
        let rule = self.regex(&pattern);
        (rule.callback, rule.priority) = (Some(Callback::RefuseByGroups), Some(98));
    }
}

//! Random regexes over so few symbols that they often overlap.

use fastrand::Rng;

const COMMON: &[&str] = &[
    "a", "a", "b", "b", "c", "ab", "0", "-", " ", r"\n", r"\r", "[ab]", "[a-c]", "[a-c0]", "[^a]",
    r"[^b\n]", "[ -]", ".", "(?s:.)", "(?i:k)",
];
const UNICODE: &[&str] =
    &["é", "語", "🦀", "[aé]", "[é-語]", r"\p{Greek}", r"\s", r"\d", r"[^\x00-\x7F]", "(?i:é)"];
/// As bytes, these would be hundreds of states.
const LARGE_CLASSES: &[&str] = &[r"\w", r"\W", r"\p{L}", r"\p{Lu}"];
const BYTES: &[&str] =
    &[r"\x00", r"\xFF", r"\xC3", r"[\x80-\xFF]", r"[a\x7F-\x81]", r"\w", "(?u:é)", "(?u:[^a])"];

/// Where they are not under `(?-u)`, those of words know Unicode.
const ASSERTIONS: &[&str] = &[
    "(?m:^)",
    "(?m:$)",
    "(?Rm:^)",
    "(?Rm:$)",
    r"\A",
    r"\z",
    r"\b",
    r"\b",
    r"\B",
    r"(?-u:\b)",
    r"(?-u:\B)",
    r"\b{start}",
    r"\b{end}",
    r"\b{start-half}",
    r"\b{end-half}",
];

pub(crate) struct Regexes<'r> {
    pub(crate) rng: &'r mut Rng,
    pub(crate) is_bytes: bool,
    pub(crate) asserts: bool,
    pub(crate) is_lazy: bool,
}

struct Regex {
    text: String,
    can_be_empty: bool,
}

impl Regexes<'_> {
    pub(crate) fn any(&mut self, depth: usize) -> String {
        let regex = self.tree(depth);
        self.with_flags(&regex.text)
    }

    pub(crate) fn non_empty(&mut self, depth: usize) -> String {
        let regex = self.non_empty_tree(depth);
        self.with_flags(&regex.text)
    }

    /// One symbol, as `not_followed_by` takes it.
    pub(crate) fn class(&mut self) -> String {
        let last = if self.is_bytes { r"[\x80-\xFF]" } else { r"[é\p{Greek}]" };
        let class = self.pick(&["a", "[ab]", "[^a]", r"\w", r"[ \n]", last]);
        self.with_flags(class)
    }

    fn with_flags(&self, regex: &str) -> String {
        if self.is_bytes { format!("(?-u:{regex})") } else { regex.to_owned() }
    }

    fn pick<'t>(&mut self, texts: &[&'t str]) -> &'t str {
        texts[self.rng.usize(..texts.len())]
    }

    fn non_empty_tree(&mut self, depth: usize) -> Regex {
        loop {
            let regex = self.tree(depth);
            if !regex.can_be_empty {
                return regex;
            }
        }
    }

    fn tree(&mut self, depth: usize) -> Regex {
        match self.rng.usize(..10) {
            _ if depth == 0 => self.leaf(),
            0 => self.leaf(),
            1..=5 => {
                let (texts, can_be_empty) = self.parts(depth - 1);
                Regex { text: texts.concat(), can_be_empty: !can_be_empty.contains(&false) }
            }
            6 => {
                let (texts, can_be_empty) = self.parts(depth - 1);
                let text = format!("(?:{})", texts.join("|"));
                Regex { text, can_be_empty: can_be_empty.contains(&true) }
            }
            _ => self.repetition(depth - 1),
        }
    }

    fn parts(&mut self, depth: usize) -> (Vec<String>, Vec<bool>) {
        let parts =
            (0..self.rng.usize(2..=3)).map(|index| self.tree(depth.saturating_sub(index / 2)));
        parts.map(|part| (part.text, part.can_be_empty)).unzip()
    }

    fn repetition(&mut self, depth: usize) -> Regex {
        let count = self.pick(&["*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}"]);
        // A lazy rule may have no loop whose body can be empty.
        let is_loop = matches!(count, "*" | "+" | "{2,}");
        let body =
            if self.is_lazy && is_loop { self.non_empty_tree(depth) } else { self.tree(depth) };
        let lazy = if self.is_lazy && count != "{2}" && self.rng.bool() { "?" } else { "" };
        Regex {
            text: format!("(?:{}){count}{lazy}", body.text),
            can_be_empty: body.can_be_empty || matches!(count, "*" | "?" | "{0,2}"),
        }
    }

    fn leaf(&mut self) -> Regex {
        let kind = match self.rng.usize(..20) {
            0..=4 if self.asserts => ASSERTIONS,
            5..=8 if self.is_bytes => BYTES,
            5..=7 => UNICODE,
            8 => LARGE_CLASSES,
            _ => COMMON,
        };
        Regex { text: self.pick(kind).to_owned(), can_be_empty: kind == ASSERTIONS }
    }
}

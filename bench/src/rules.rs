//! The rule sets of `bench/rules`. A rule is a line `name<TAB>kind<TAB>pattern`.

/// The rules of one language. Where two match the same text, the earlier is meant to win.
#[derive(Clone, Copy)]
pub struct RuleSet<'a> {
    pub name: &'a str,
    /// Of the files that it lexes.
    pub extension: &'a str,
    pub tsv: &'a str,
}

macro_rules! rule_set {
    ($name:literal, $extension:literal) => {
        RuleSet {
            name: $name,
            extension: $extension,
            tsv: include_str!(concat!("../rules/", $name, ".tsv")),
        }
    };
}

pub const JSON: RuleSet = rule_set!("json", "json");
pub const C: RuleSet = rule_set!("c", "c");
pub const RUST: RuleSet = rule_set!("rust", "rs");

/// The rule sets of the headline figure.
pub const MAIN: [RuleSet; 4] = [JSON, C, RUST, rule_set!("sql", "sql")];

/// Rule sets unlike those, which show whether the speed carries over.
pub const FURTHER: [RuleSet; 2] = [rule_set!("python", "py"), rule_set!("toml", "toml")];

pub fn all() -> impl Iterator<Item = RuleSet<'static>> {
    MAIN.into_iter().chain(FURTHER)
}

#[derive(clap::Args)]
pub struct Choice {
    /// Only the rule sets of these names
    #[arg(long, value_delimiter = ',', value_parser = all().map(|set| set.name).collect::<Vec<_>>())]
    only: Vec<String>,
}

impl Choice {
    pub fn sets(&self) -> impl Iterator<Item = RuleSet<'static>> {
        all().filter(|set| self.only.is_empty() || self.only.iter().any(|only| only == set.name))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A regex whose matches are dropped.
    Skip,
    Regex,
    /// A literal.
    Token,
    /// A literal in any ASCII letter case.
    Keyword,
}

pub struct Rule<'a> {
    pub name: &'a str,
    pub kind: Kind,
    pub pattern: &'a str,
}

impl<'a> RuleSet<'a> {
    pub fn is_main(self) -> bool {
        MAIN.iter().any(|set| set.name == self.name)
    }

    pub fn rules(self) -> impl Iterator<Item = Rule<'a>> {
        self.tsv.lines().filter(|line| !line.starts_with('#')).map(move |line| {
            Rule::parse(line).unwrap_or_else(|| panic!("{}.tsv: not a rule: {line}", self.name))
        })
    }

    /// Each rule with the kind of its tokens: its place among those that are not skipped.
    pub fn numbered_rules(self) -> impl Iterator<Item = (Rule<'a>, Option<u32>)> {
        let mut kinds = 0..;
        self.rules().map(move |rule| {
            let kind = if rule.kind == Kind::Skip { None } else { kinds.next() };
            (rule, kind)
        })
    }
}

impl<'a> Rule<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let (name, rest) = line.split_once('\t')?;
        let (kind, pattern) = rest.split_once('\t')?;
        let kind = match kind {
            "skip" => Kind::Skip,
            "regex" => Kind::Regex,
            "token" => Kind::Token,
            "keyword" => Kind::Keyword,
            _ => return None,
        };
        Some(Self { name, kind, pattern })
    }

    /// What it matches, in regex-syntax's notation.
    pub fn regex(&self) -> String {
        match self.kind {
            Kind::Skip | Kind::Regex => self.pattern.to_owned(),
            Kind::Token => regex_syntax::escape(self.pattern),
            Kind::Keyword => format!("(?i-u:{})", regex_syntax::escape(self.pattern)),
        }
    }
}

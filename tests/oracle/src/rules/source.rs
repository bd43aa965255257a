//! Rule sets as a user would write them, and as the generator reads that.

use automata_codegen::attributes::{Report, parse_enum};
use automata_codegen::automaton::Automaton;
use automata_codegen::emit::TokenType;
use automata_codegen::problem::Problem;
use automata_codegen::spec::Spec;

use super::{
    Callback, Case, Change, Closer, CloserKind, GROUPS, REPEATED_GROUP, Rule, RuleSet, Validator,
};

#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(crate) backend: &'static str,
    pub(crate) construction: &'static str,
}

impl Settings {
    /// Both back ends. The constructions give the same code, which a test of its own shows.
    pub(crate) const COMPILED: [Self; 2] = [
        Self { backend: "match", construction: "thompson" },
        Self { backend: "table", construction: "followpos" },
    ];

    fn attribute(self) -> String {
        format!("#[lexer(backend = {:?}, construction = {:?})]\n", self.backend, self.construction)
    }
}

impl RuleSet {
    /// The enum `Token`, without its `derive`.
    pub(crate) fn source(&self, settings: Settings) -> String {
        let mut options = Vec::new();
        options.extend(self.is_bytes.then(|| "bytes".to_owned()));
        options.extend(self.has_reader().then(|| "stream".to_owned()));
        if self.further_modes > 0 {
            options.push(format!("modes({})", mode_names(1..=self.further_modes)));
        }
        options.extend(self.depth.map(|depth| format!("depth = {depth}")));
        let rules_of = |variant| self.rules.iter().filter(move |rule| rule.variant == variant);
        let ends_of = |variant| self.at_end.iter().filter(move |end| end.variant == variant);
        for rule in rules_of(None) {
            let kind = if rule.is_more { "more" } else { "skip" };
            options.push(format!("{kind}({})", rule.arguments(self)));
        }
        options.extend(ends_of(None).map(|end| format!("eof(mode = {})", mode_names([end.mode]))));

        let mut source = settings.attribute();
        source.extend(options.iter().map(|option| format!("#[lexer({option})]\n")));
        source += "enum Token {\n";
        for variant in 0..self.variant_count() {
            for rule in rules_of(Some(variant)) {
                let kind = if rule.is_literal { "token" } else { "regex" };
                source += &format!("    #[{kind}({})]\n", rule.arguments(self));
            }
            for end in ends_of(Some(variant)) {
                source += &format!("    #[eof(mode = {})]\n", mode_names([end.mode]));
            }
            source += &format!("    T{variant},\n");
        }
        source + "}\n"
    }

    /// What the generator makes of [`Self::source`], or its errors.
    pub(crate) fn checked(
        &self,
        settings: Settings,
    ) -> Result<(Spec, Automaton, TokenType), Vec<Problem>> {
        let input = parse_enum(self.source(settings).parse().unwrap()).unwrap();
        let mut report = Report::default();
        let (spec, token) = automata_codegen::derive::read(&input, &mut report);
        let automaton = Automaton::new(&spec, &mut report.problems);
        report.problems.retain(Problem::is_error);
        match automaton {
            Some(automaton) if report.problems.is_empty() => Ok((spec, automaton, token)),
            _ => Err(report.problems),
        }
    }
}

impl Rule {
    fn arguments(&self, set: &RuleSet) -> String {
        let option = |name, regex: &Option<String>| Some(format!("{name} = {:?}", regex.as_ref()?));
        let arguments = [
            Some(format!("{:?}", self.pattern)),
            self.callback.map(|callback| callback.closure()),
            self.priority.map(|priority| format!("priority = {priority}")),
            match self.case {
                Case::Exact => None,
                Case::IgnoreAscii => Some("ignore(ascii_case)".to_owned()),
                Case::Ignore => Some("ignore(case)".to_owned()),
            },
            match &self.modes[..] {
                [0] => None,
                all if all.len() > set.further_modes => Some("mode(*)".to_owned()),
                some => Some(format!("mode({})", mode_names(some.to_vec()))),
            },
            self.change.map(|change| match change {
                Change::Push(mode) => format!("push = {}", mode_names([mode])),
                Change::Pop => "pop".to_owned(),
                Change::Begin(mode) => format!("begin = {}", mode_names([mode])),
            }),
            option("followed_by", &self.followed_by),
            option("not_followed_by", &self.not_followed_by),
            option("not_followed_by", &self.guard),
            option("preceded_by", &self.preceded_by),
            option("not_preceded_by", &self.not_preceded_by),
            self.closer.as_ref().map(Closer::option),
            Some(format!("allow(shadowed{})", if self.allows_empty { ", empty" } else { "" })),
        ];
        arguments.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

impl Closer {
    fn option(&self) -> String {
        let name = match self.kind {
            CloserKind::Until => "until",
            CloserKind::UpTo => "up_to",
            CloserKind::Nested => "nested",
        };
        let regex = match &self.after {
            Some(after) => format!(r"(?:{})\k<{REPEATED_GROUP}>(?:{after})", self.before),
            None => self.before.clone(),
        };
        format!("{name} = {regex:?}")
    }
}

impl Callback {
    fn closure(self) -> String {
        let body = match self {
            Self::RefuseOddLength => "lex.slice().len().is_multiple_of(2)",
            Self::SkipOddLength => "subjects::skip_if_odd(lex.slice().len())",
            Self::RefuseInInitialMode => "lex.mode() != TokenMode::Initial",
            Self::RefuseByGroups => {
                &format!("naive::groups_pass({GROUPS:?}.map(|name| lex.group(name)))")
            }
            Self::Bump => "lex.bump(subjects::leading_ascii(lex.remainder()))",
        };
        format!("|lex| {body}")
    }
}

fn mode_names(modes: impl IntoIterator<Item = usize>) -> String {
    let name = |mode| ["Initial", "Second", "Third"][mode];
    modes.into_iter().map(name).collect::<Vec<_>>().join(", ")
}

impl Validator {
    /// The input of `validator!` for the function `name`.
    pub(crate) fn source(&self, name: &str, settings: Settings) -> String {
        let input = if self.is_bytes { "[u8]" } else { "str" };
        format!("{}fn {name}(&{input}) = {:?};\n", settings.attribute(), self.regex)
    }
}

//! Rule sets as a user would write them, and as the generator reads that.

use automata_codegen::attributes::Report;
use automata_codegen::automaton::Automaton;
use automata_codegen::emit::TokenType;
use automata_codegen::problem::Problem;
use automata_codegen::spec::Spec;

use super::{Callback, Change, Rule, RuleSet, Validator};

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
        options.extend(rules_of(None).map(|rule| format!("skip({})", rule.arguments())));

        let mut source = settings.attribute();
        source.extend(options.iter().map(|option| format!("#[lexer({option})]\n")));
        source += "enum Token {\n";
        for variant in 0..self.variant_count() {
            for rule in rules_of(Some(variant)) {
                let kind = if rule.is_literal { "token" } else { "regex" };
                source += &format!("    #[{kind}({})]\n", rule.arguments());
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
        let input = syn::parse_str(&self.source(settings)).unwrap();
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
    fn arguments(&self) -> String {
        let arguments = [
            Some(format!("{:?}", self.pattern)),
            self.callback.map(|callback| callback.closure().to_owned()),
            self.priority.map(|priority| format!("priority = {priority}")),
            self.ignores_case.then(|| "ignore(case)".to_owned()),
            (self.modes != [0]).then(|| format!("mode({})", mode_names(self.modes.clone()))),
            self.change.map(|change| match change {
                Change::Push(mode) => format!("push = {}", mode_names([mode])),
                Change::Pop => "pop".to_owned(),
                Change::Begin(mode) => format!("begin = {}", mode_names([mode])),
            }),
            self.followed_by.as_ref().map(|tail| format!("followed_by = {tail:?}")),
            self.not_followed_by.as_ref().map(|class| format!("not_followed_by = {class:?}")),
            Some("allow(shadowed)".to_owned()),
        ];
        arguments.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}

impl Callback {
    fn closure(self) -> &'static str {
        match self {
            Self::RefuseOddLength => "|lex| lex.slice().len().is_multiple_of(2)",
            Self::SkipOddLength => "|lex| subjects::skip_if_odd(lex.slice().len())",
            Self::RefuseInInitialMode => "|lex| lex.mode() != TokenMode::Initial",
            Self::Bump => "|lex| lex.bump(subjects::leading_ascii(lex.remainder()))",
        }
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

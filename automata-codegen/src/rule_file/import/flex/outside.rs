//! Code outside the actions that flex runs too, or that steers the scanner.

use std::collections::BTreeSet;

use super::action::{Action, Deed, Situation, Verdict, listed};
use super::c::{Code, Program, Tokens};
use super::plan::{Plan, Planner};
use super::scanner::{Scanner, Section};
use crate::problem::Problem;
use crate::rule_file::cursor::Word;
use crate::rule_file::import::names::Value;

/// The macros that flex runs as statements: at first, before each action, and by default.
const HOOKS: [&str; 3] = ["YY_USER_INIT", "YY_USER_ACTION", "ECHO"];

/// Stands for what comes after a piece of code, to see whether that is reached.
const SEQUEL: Tokens<'_> = &[";", "return", "0", ";"];

pub(super) fn doubts(
    scanner: &Scanner<'_>,
    planner: &Planner<'_, '_>,
    plans: &[Plan<'_, '_>],
) -> Vec<Problem> {
    let program = planner.program;
    let called = plans.iter().flat_map(|plan| plan.effects.called.clone()).collect();
    let mut review = Review { program, called, doubts: scanner.doubts.clone() };
    review.hooks(planner);
    review.blocks(scanner);
    if scanner.wraps {
        review.wrap();
    }
    let Review { called, mut doubts, .. } = review;
    doubts.extend(program.steering_code(called).map(|word| {
        let name = word.text;
        word.warning(format!(
            "cannot carry over `{name}`, which steers the scanner from outside the rules"
        ))
    }));
    doubts
}

struct Review<'p> {
    program: &'p Program<'p>,
    /// The functions that flex reaches, which are judged where they are called.
    called: BTreeSet<String>,
    doubts: Vec<Problem>,
}

impl Review<'_> {
    fn hooks(&mut self, planner: &Planner<'_, '_>) {
        for name in HOOKS {
            if let Some(line) = self.program.macro_line(name) {
                self.require_idle(line, &format!("`{name}`"), &[name]);
            }
        }
        if let Some(line) = self.program.macro_line("YY_BREAK") {
            let verdict = self.judge(&[&["YY_BREAK"], SEQUEL].concat());
            self.require(line, "`YY_BREAK`", &verdict, verdict.deed == Deed::default());
        }
        if let Some(line) = self.program.macro_line("yyterminate") {
            let verdict = planner.at_plain_end();
            let only_returns = Deed { value: None, ..verdict.deed.clone() } == Deed::default();
            self.require(line, "`yyterminate`", &verdict, only_returns);
        }
        self.doubts.extend(self.program.macro_line("YY_INPUT").map(|line| {
            let problem = line.warning("cannot carry over `YY_INPUT`, which may change the input");
            problem.note("the rules read the input as it is")
        }));
    }

    fn blocks(&mut self, scanner: &Scanner<'_>) {
        let all = scanner.code();
        let of = |section| {
            let blocks = all.iter().filter(move |block| block.0 == section).map(|block| block.1);
            blocks.filter(|code| !code.without_definitions().is_empty())
        };
        if let Some(first) = of(Section::Prologue).next() {
            let tokens: Vec<_> =
                of(Section::Prologue).flat_map(Code::without_definitions).collect();
            self.require_idle(first.word, "the code before the first rule", &tokens);
        }
        let between = of(Section::Rules).map(|code| code.word);
        self.doubts
            .extend(between.map(|it| it.warning("cannot carry over code between the rules")));
    }

    /// At the end of the input flex calls `yywrap`, and reads on if that gives 0.
    fn wrap(&mut self) {
        let call = vec!["return", "yywrap", "(", ")"];
        let as_macro = self.program.macro_line("yywrap").map(|line| (line, call));
        let Some((word, body)) = as_macro.or(self.program.wrap_function()) else { return };
        let verdict = self.judge(&body);
        let ends = match &verdict.deed.value {
            Some(Value::Name(name)) => name.eq_ignore_ascii_case("true"),
            other => matches!(other, Some(Value::Number(_))),
        };
        self.require(word, "`yywrap`", &verdict, ends);
        self.called.insert(word.text.to_owned());
    }

    fn judge(&self, tokens: Tokens<'_>) -> Verdict {
        Action::new(tokens, self.program).judge(Situation::default())
    }

    fn require_idle(&mut self, word: Word<'_>, what: &str, tokens: Tokens<'_>) {
        let (alone, followed) = (self.judge(tokens), self.judge(&[tokens, SEQUEL].concat()));
        let goes_on =
            followed.effects.hazards.is_empty() && followed.deed.value == Some(Value::End);
        self.require(word, what, &alone, goes_on && alone.deed == Deed::default());
    }

    fn require(&mut self, word: Word<'_>, what: &str, verdict: &Verdict, is_as_expected: bool) {
        let effects = &verdict.effects;
        self.called.extend(effects.called.iter().cloned());
        let reason = if !effects.hazards.is_empty() {
            format!("for {}", listed(&effects.hazards))
        } else if !is_as_expected {
            "which changes the course of the scanner".to_owned()
        } else if effects.changes_text() {
            "which changes `yytext`".to_owned()
        } else {
            return;
        };
        self.doubts.push(word.warning(format!("cannot carry over {what}, {reason}")));
    }
}

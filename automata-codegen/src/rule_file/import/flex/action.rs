//! What a C action does, as far as a rule file can say it.
//!
//! The action is run on paper. Where a condition is not known both branches are taken, and the
//! action carries over if all the paths through it come to the same [`Deed`].

use std::collections::BTreeSet;

use super::c::{
    Effects, Facts, Program, Statement, Term, Tokens, bare, bracketed, split, ternary, views,
};
use super::value;
use crate::rule_file::import::names::Value;
use crate::spec::{ModeChange, ModeId};

const MOST_PATHS: usize = 64;

/// What `yyless` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cut {
    Keep(usize),
    GiveBack(usize),
}

/// What a match comes to.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Deed {
    pub(super) value: Option<Value>,
    pub(super) change: Option<ModeChange>,
    pub(super) cut: Option<Cut>,
    /// Whether its text is the start of the next match's.
    pub(super) more: bool,
}

/// What is known before an action runs.
#[derive(Clone, Copy, Default)]
pub(super) struct Situation {
    pub(super) mode: Option<ModeId>,
    pub(super) first_byte: Option<u8>,
    pub(super) is_at_end: bool,
}

pub(super) struct Verdict {
    /// A guess, if there are hazards.
    pub(super) deed: Deed,
    pub(super) effects: Effects,
    /// Whether there is code besides what the deed says.
    pub(super) has_other_code: bool,
}

/// A piece of C, as the compiler may see it.
pub(super) struct Action<'p> {
    program: &'p Program<'p>,
    readings: Option<Vec<Vec<String>>>,
}

impl<'p> Action<'p> {
    pub(super) fn new(tokens: Tokens<'_>, program: &'p Program<'p>) -> Self {
        Self { program, readings: program.readings(tokens) }
    }

    pub(super) fn mentions(&self, names: &[&str]) -> bool {
        self.readings.iter().flatten().flatten().any(|token| names.contains(&token.as_str()))
    }

    pub(super) fn judge(&self, situation: Situation) -> Verdict {
        let (program, effects) = (self.program, Effects::default());
        let mut run = Run { program, situation, effects, has_other_code: false };
        let mut paths = Vec::new();
        for reading in self.readings.iter().flatten() {
            paths.extend(
                run.statement(&Statement::read_all(&views(reading)), vec![Path::default()]),
            );
        }
        if self.readings.is_none() {
            run.effects.hazard("so many macros, `#if`s or brackets");
        }
        paths.retain(|path| path.flow != Flow::Stopped);
        if situation.is_at_end {
            let ended = paths.iter_mut().filter(|path| path.deed.value == Some(Value::End));
            ended.for_each(|path| path.deed = Deed::default());
        }
        run.compare(&paths);
        let likeliest = paths.into_iter().max_by_key(|path| match &path.deed.value {
            Some(value) if value::is_error(value) => (0, !path.complains),
            None | Some(Value::End) => (1, path.deed.value.is_none()),
            Some(_) => (2, !path.complains),
        });
        let Run { effects, has_other_code, .. } = run;
        Verdict { deed: likeliest.unwrap_or_default().deed, effects, has_other_code }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Flow {
    #[default]
    On,
    Broke,
    Continued,
    Returned,
    /// The program has ended, which is a hazard of its own.
    Stopped,
}

#[derive(Clone, Default, PartialEq, Eq)]
struct Path {
    deed: Deed,
    flow: Flow,
    /// Whether it has called something like `yyerror`.
    complains: bool,
}

struct Run<'p> {
    program: &'p Program<'p>,
    situation: Situation,
    effects: Effects,
    has_other_code: bool,
}

impl<'p> Run<'p> {
    fn compare(&mut self, paths: &[Path]) {
        for (a, b) in paths.iter().zip(paths.iter().skip(1)).map(|(a, b)| (&a.deed, &b.deed)) {
            let stacks =
                |it: &Deed| matches!(it.change, Some(ModeChange::Push(_) | ModeChange::Pop));
            let change = if stacks(a) || stacks(b) { "push or pop" } else { "or computed `BEGIN`" };
            let differences = [
                (a.value != b.value, "`return`"),
                (a.change != b.change, change),
                (a.cut != b.cut, "`yyless`"),
                (a.more != b.more, "`yymore`"),
            ];
            for (_, what) in differences.into_iter().filter(|difference| difference.0) {
                self.effects.hazard(format!("a conditional {what}"));
            }
        }
    }

    fn facts(&self, path: &Path) -> Facts<'p> {
        let mode = match path.deed.change {
            None => self.situation.mode,
            Some(ModeChange::Push(mode) | ModeChange::Begin(mode)) => Some(mode),
            Some(ModeChange::Pop) => None,
        };
        let first_byte = self.situation.first_byte.filter(|_| self.has_text(path));
        Facts { constants: &self.program.constants, first_byte, mode: mode.map(ModeId::index) }
    }

    /// Whether `yytext` and `yyleng` are still those of the match.
    fn has_text(&self, path: &Path) -> bool {
        path.deed.cut.is_none() && !self.effects.changes_text()
    }

    fn expression(&mut self, tokens: Tokens<'_>, is_statement: bool) {
        self.has_other_code = true;
        self.program.add_effects(tokens, is_statement, &mut self.effects);
    }

    /// Takes `paths` through `statement`. Those that have left pass it by.
    fn statement(&mut self, statement: &Statement<'_>, paths: Vec<Path>) -> Vec<Path> {
        let (live, mut result): (Vec<_>, Vec<_>) =
            paths.into_iter().partition(|it| it.flow == Flow::On);
        if live.is_empty() {
            self.has_other_code |= !statement.is_idle();
            return result;
        }
        for path in self.enter(statement, live) {
            if result.len() == MOST_PATHS {
                self.effects.hazard("so many branches");
            } else if !result.contains(&path) {
                result.push(path);
            }
        }
        result
    }

    fn enter(&mut self, statement: &Statement<'_>, mut paths: Vec<Path>) -> Vec<Path> {
        match statement {
            Statement::Plain(tokens) => paths.iter_mut().for_each(|path| self.plain(tokens, path)),
            Statement::Return(tokens) => paths.iter_mut().for_each(|it| self.returns(tokens, it)),
            Statement::Break => paths.iter_mut().for_each(|path| path.flow = Flow::Broke),
            Statement::Continue => paths.iter_mut().for_each(|path| path.flow = Flow::Continued),
            Statement::Case(_) => self.effects.hazard("a `case` inside another statement"),
            Statement::Block(inner) => {
                return inner.iter().fold(paths, |paths, it| self.statement(it, paths));
            }
            Statement::If(condition, branches) => {
                self.expression(condition, false);
                let [then, otherwise] = [false, true].map(|excluded| {
                    let may_go = |path: &&Path| self.facts(path).holds(condition) != Some(excluded);
                    paths.iter().filter(may_go).cloned().collect()
                });
                return [
                    self.statement(&branches[0], then),
                    self.statement(&branches[1], otherwise),
                ]
                .concat();
            }
            Statement::Switch(subject, inner) => return self.switch(subject, inner, paths),
            Statement::Once(body) => return resumed(self.statement(body, paths), Flow::Continued),
            // A second round can do something new only if the first has, and then the paths differ.
            Statement::Loop(head, body) => {
                self.expression(head, false);
                return [resumed(self.statement(body, paths.clone()), Flow::Continued), paths]
                    .concat();
            }
        }
        paths
    }

    fn switch(
        &mut self,
        subject: Tokens<'_>,
        inner: &[Statement<'_>],
        paths: Vec<Path>,
    ) -> Vec<Path> {
        self.expression(subject, false);
        let labels: Vec<_> = (inner.iter())
            .filter_map(|it| if let Statement::Case(label) = it { Some(*label) } else { None })
            .collect();
        // For each path, whether the subject equals each label.
        let equalities = |path: &Path| {
            let facts = self.facts(path);
            labels.iter().map(|label| facts.value(subject)?.equals(facts.value(label)?)).collect()
        };
        let equalities: Vec<Vec<Option<bool>>> = paths.iter().map(equalities).collect();
        let those = |may_go: &dyn Fn(&[Option<bool>]) -> bool| -> Vec<Path> {
            paths.iter().zip(&equalities).filter(|it| may_go(it.1)).map(|it| it.0.clone()).collect()
        };
        let mut unmatched = those(&|equal| !equal.contains(&Some(true)));
        let (mut running, mut index) = (Vec::new(), 0);
        for statement in inner {
            match statement {
                Statement::Case([]) => running.append(&mut unmatched),
                Statement::Case(_) => running.extend(those(&|equal| equal[index] != Some(false))),
                _ => running = self.statement(statement, running),
            }
            index += usize::from(matches!(statement, Statement::Case(_)));
        }
        [resumed(running, Flow::Broke), unmatched].concat()
    }

    fn plain(&mut self, tokens: Tokens<'_>, path: &mut Path) {
        if self.steer(bare(tokens), path).is_none() {
            self.expression(tokens, true);
            path.complains |= tokens.iter().any(|token| token.to_lowercase().contains("error"));
            if std::mem::take(&mut self.effects.stops) {
                path.flow = Flow::Stopped;
            }
        }
    }

    /// Does what `statement` does, if it is one of flex's own that a rule can say.
    fn steer(&mut self, statement: Tokens<'_>, path: &mut Path) -> Option<()> {
        let facts = self.facts(path);
        let mode = |tokens| self.program.mode(facts.value(tokens)?);
        let (&name, rest) = statement.split_first()?;
        let inside =
            bracketed(rest).filter(|(_, after)| after.is_empty()).map(|(inside, _)| inside);
        // A reentrant scanner passes itself as a last argument.
        let change = match (name, inside.map(|inside| split(inside, ",")).as_deref()) {
            ("BEGIN", _) => ModeChange::Begin(mode(rest)?),
            ("yy_push_state", Some([first] | [first, [_]])) => ModeChange::Push(mode(first)?),
            ("yy_pop_state", Some([[] | [_]])) => ModeChange::Pop,
            ("yymore", Some([[]])) => {
                path.deed.more = true;
                return Some(());
            }
            ("yyterminate", Some([[]])) => {
                (path.deed.value, path.flow) = (Some(Value::End), Flow::Returned);
                return Some(());
            }
            ("yyless", Some([length])) if self.has_text(path) => {
                path.deed.cut = match facts.value(length)? {
                    Term::Number(kept) => Some(Cut::Keep(kept.try_into().ok()?)),
                    Term::Length(0) => None,
                    Term::Length(added) => {
                        Some(Cut::GiveBack(added.checked_neg()?.try_into().ok()?))
                    }
                    Term::HighByte => return None,
                };
                return Some(());
            }
            _ => return None,
        };
        path.deed.change = self.combine(path.deed.change, change);
        Some(())
    }

    fn combine(&mut self, first: Option<ModeChange>, next: ModeChange) -> Option<ModeChange> {
        use ModeChange::{Begin, Pop, Push};
        match (first, next) {
            (None, _) | (Some(Begin(_)), Begin(_) | Pop) => Some(next),
            (Some(Push(_)), Begin(mode)) => Some(Push(mode)),
            (Some(Push(_)), Pop) => None,
            (Some(Pop), Push(mode)) => Some(Begin(mode)),
            _ => {
                self.effects.hazard("more than one change of mode");
                Some(next)
            }
        }
    }

    fn returns(&mut self, mut expression: Tokens<'_>, path: &mut Path) {
        let had_other_code = self.has_other_code;
        self.expression(expression, false);
        self.effects.stops = false;
        self.has_other_code =
            had_other_code || expression.iter().any(|it| matches!(*it, "," | "?" | "="));
        while let Some([condition, then, otherwise]) = ternary(bare(expression))
            && let Some(holds) = self.facts(path).holds(condition)
        {
            expression = if holds { then } else { otherwise };
        }
        let is_known = |value: &Value| *value != Value::FirstByte || self.has_text(path);
        let value = match value::constant(expression, self.program).filter(is_known) {
            Some(Value::Name(name)) if self.program.constants.get(name.as_str()) == Some(&0) => {
                // Away from the end, the name may well be meant as a token's.
                if !self.situation.is_at_end {
                    self.effects.hazard(format!("`return {name}`, whose 0 means the end"));
                }
                if self.situation.is_at_end { Value::End } else { Value::Name(name) }
            }
            Some(value) => value,
            None => {
                self.effects.hazard("a computed `return`");
                value::guess(expression, self.program)
            }
        };
        (path.deed.value, path.flow) = (Some(value), Flow::Returned);
    }
}

/// `paths` after a statement that catches `break`, and `also`.
fn resumed(mut paths: Vec<Path>, also: Flow) -> Vec<Path> {
    let caught = paths.iter_mut().filter(|path| path.flow == Flow::Broke || path.flow == also);
    caught.for_each(|path| path.flow = Flow::On);
    paths
}

/// The words for hazards, which follow "cannot carry over".
pub(super) fn listed(hazards: &BTreeSet<String>) -> String {
    hazards.iter().map(String::as_str).collect::<Vec<_>>().join(" or ")
}

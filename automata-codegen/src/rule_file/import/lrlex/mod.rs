//! Converting a file for lrlex, the lexer generator of grmtools.

mod file;
mod modes;
mod regex;

use automata_core::Alphabet;

pub(super) use self::file::are_its_rules;
use self::file::{File, Item, Rule};
use self::modes::Modes;
use super::draft::Draft;
use super::findings::Findings;
use super::names::Names;
use super::printer::Printer;
use crate::rule_file::cursor::Cursor;

pub(super) fn convert<'s>(
    source: Cursor<'s>,
    mut draft: Draft<'s>,
    findings: &mut Findings,
) -> Option<Draft<'s>> {
    let file = findings.or_report(File::read(source))?;
    let modes = Modes::new(&file);
    let printer = Printer::new(&Alphabet::Chars, source.rest());
    let mut names = Names::new(file.rules().filter_map(|rule| rule.token.as_ref()));
    modes.declarations().iter().for_each(|line| draft.line(line));
    draft.line("%%");
    for item in &file.items {
        match item {
            Item::EmptyLine => draft.empty_line(),
            Item::Comment(comment) => draft.line(comment.text),
            Item::Rule(rule) => {
                let read = regex::read(rule, &file.flags, &printer, &draft.limits());
                let Some(regex) = findings.or_report(read.map_err(|it| vec![*it])) else {
                    continue;
                };
                draft.mark(rule.regex);
                regex.doubts.iter().for_each(|doubt| draft.doubt(doubt));
                if regex.is_forced {
                    draft.comment("The lazy end makes the first alternative win, as in lrlex.");
                }
                write(rule, &printer.lex(&regex.pattern), &modes, &mut names, &mut draft);
                findings.rule(regex.doubts);
            }
        }
    }
    (!findings.has_errors()).then_some(draft)
}

fn write(rule: &Rule<'_>, pattern: &str, modes: &Modes, names: &mut Names, draft: &mut Draft<'_>) {
    let token = rule.token.as_ref().map_or("skip", |token| names.of(token));
    for (list, change) in modes.lines(rule) {
        draft.columns(&format!("{list}{pattern}"), format!("{token} {change}").trim_end());
    }
}

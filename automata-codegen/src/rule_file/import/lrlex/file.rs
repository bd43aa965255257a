//! The lines of an lrlex file.

use std::collections::BTreeMap;

use crate::problem::Problem;
use crate::rule_file::cursor::{Cursor, Parsed, Word};
use crate::rule_file::import::names::Value;
use crate::rule_file::lower::INITIAL;
use crate::spec::{ModeChange, ModeId};

/// The flags that are on unless the file switches them off.
const ON_BY_DEFAULT: [&str; 4] = ["dot_matches_new_line", "multi_line", "octal", "unicode"];

/// What `%grmtools{…}` switches.
#[derive(Default)]
pub(super) struct Flags(BTreeMap<String, bool>);

impl Flags {
    pub(super) fn has(&self, flag: &str) -> bool {
        self.0.get(flag).copied().unwrap_or(ON_BY_DEFAULT.contains(&flag))
    }
}

pub(super) struct State<'t> {
    pub(super) name: &'t str,
    pub(super) is_exclusive: bool,
}

pub(super) struct Rule<'t> {
    /// With none, it applies in all that are not exclusive.
    pub(super) states: Vec<ModeId>,
    pub(super) regex: Word<'t>,
    /// `Begin` also forgets the states that were pushed.
    pub(super) change: Option<ModeChange>,
    pub(super) token: Option<Value>,
}

pub(super) enum Item<'t> {
    EmptyLine,
    Comment(Word<'t>),
    Rule(Rule<'t>),
}

pub(super) struct File<'t> {
    pub(super) flags: Flags,
    pub(super) states: Vec<State<'t>>,
    pub(super) items: Vec<Item<'t>>,
}

/// The last word of a rule's line, as what stands in `<…>`, and the name or `;` after it.
fn action_of(line: &str) -> Option<(Option<&str>, &str)> {
    let (_, last) = line.trim_end().rsplit_once([' ', '\t'])?;
    let (change, name) = match last.strip_prefix('<') {
        Some(rest) => rest.split_once('>').map(|(change, name)| (Some(change), name))?,
        None => (None, last),
    };
    let is_quoted = |quote| name.len() > 1 && name.starts_with(quote) && name.ends_with(quote);
    (name == ";" || is_quoted('"') || is_quoted('\'')).then_some((change, name))
}

/// Whether most of `lines` end as lrlex's rules do, and some as only they do.
pub(crate) fn are_its_rules(lines: &[Word<'_>]) -> bool {
    let texts = lines.iter().map(|line| line.text.trim());
    let rules = texts.filter(|it| !it.is_empty() && !it.starts_with("%%"));
    let rules = rules.filter(|it| !it.starts_with("//") || action_of(it).is_some());
    let (named, others): (Vec<_>, Vec<_>) =
        rules.map(action_of).filter(|it| *it != Some((None, ";"))).partition(Option::is_some);
    named.len() > others.len()
}

impl<'t> File<'t> {
    pub(super) fn read(mut cursor: Cursor<'t>) -> Result<Self, Vec<Problem>> {
        let flags = read_header(&mut cursor).map_err(|problem| vec![*problem])?;
        let states = vec![State { name: INITIAL, is_exclusive: false }];
        let mut file = Self { flags, states, items: Vec::new() };
        let (mut dividers, mut problems) = (0, Vec::new());
        for line in cursor.lines() {
            let text = line.text.trim();
            let is_comment = text.starts_with("//") && (dividers == 0 || file.has_comments());
            let item = match dividers {
                _ if text.starts_with("%%") => {
                    dividers += 1;
                    continue;
                }
                0 if text.is_empty() || is_comment => continue,
                0 => file.declare(line).map(|()| None),
                _ if text.is_empty() => Ok(Some(Item::EmptyLine)),
                1 if is_comment => Ok(Some(Item::Comment(line))),
                1 => file.rule(line).map(|rule| Some(Item::Rule(rule))),
                _ => Err(line.error("lrlex allows nothing after the second `%%`").into()),
            };
            match item {
                Ok(item) => file.items.extend(item),
                Err(problem) => problems.push(*problem),
            }
        }
        if problems.is_empty() { Ok(file) } else { Err(problems) }
    }

    pub(super) fn rules(&self) -> impl Iterator<Item = &Rule<'t>> {
        self.items.iter().filter_map(|item| if let Item::Rule(it) = item { Some(it) } else { None })
    }

    fn has_comments(&self) -> bool {
        self.flags.has("allow_wholeline_comments")
    }

    fn declare(&mut self, line: Word<'t>) -> Parsed<()> {
        let mut words = line.text.split_whitespace();
        let directive = words.next().unwrap_or_default().to_ascii_lowercase();
        if !directive.starts_with("%s") && !directive.starts_with("%x") {
            return Err(line.error("expected `%s`, `%x` or `%%` in this lrlex file").into());
        }
        for name in words {
            let is_in_name = |it: char| it.is_ascii_alphanumeric() || "_.".contains(it);
            if !name.starts_with(|it: char| it.is_ascii_alphabetic())
                || !name.chars().all(is_in_name)
            {
                return Err(line.error(format!("`{name}` cannot name a start state")).into());
            } else if self.state(name, line).is_ok() {
                return Err(line.error(format!("there already is a start state `{name}`")).into());
            }
            self.states.push(State { name, is_exclusive: directive.starts_with("%x") });
        }
        Ok(())
    }

    fn state(&self, name: &str, line: Word<'_>) -> Parsed<ModeId> {
        let found = self.states.iter().position(|state| state.name == name).map(ModeId::new);
        found.ok_or_else(|| line.error(format!("there is no start state called `{name}`")).into())
    }

    fn rule(&self, line: Word<'t>) -> Parsed<Rule<'t>> {
        let Some((change, name)) = action_of(line.text) else {
            let problem = line.error("expected this rule of lrlex to end in `\"NAME\"` or `;`");
            let help = "for comments, begin the file with `%grmtools{allow_wholeline_comments}`";
            return Err(
                if line.text.starts_with("//") { problem.help(help) } else { problem }.into()
            );
        };
        let change = change.map(|change| match change.split_at_checked(1) {
            Some(("+", name)) => self.state(name, line).map(ModeChange::Push),
            Some(("-", name)) => self.state(name, line).map(|_| ModeChange::Pop),
            _ => self.state(change, line).map(ModeChange::Begin),
        });
        let token = name.get(1..name.len() - 1).filter(|name| !name.is_empty());
        let mut regex = before_action(line);
        let mut states = Vec::new();
        if regex.text.starts_with(char::is_whitespace) {
            return Err(line.error("lrlex allows no blank before a rule").into());
        } else if let Some(rest) = regex.text.strip_prefix('<') {
            let (list, text) = rest.split_once('>').ok_or_else(|| line.error("expected `>`"))?;
            states =
                list.split(',').map(|it| self.state(it.trim(), line)).collect::<Parsed<_>>()?;
            regex = Word { text, start: regex.start + list.len() + 2, ..regex };
        }
        let token = token.map(|name| Value::Name(name.to_owned()));
        Ok(Rule { states, regex, change: change.transpose()?, token })
    }
}

/// What stands before the last word. Of the blanks between them it keeps one that is escaped.
fn before_action(line: Word<'_>) -> Word<'_> {
    let before = line.text.trim_end().rsplit_once([' ', '\t']).unwrap_or_default().0;
    let trimmed = before.trim_end();
    let is_escaped = (trimmed.len() - trimmed.trim_end_matches('\\').len()) % 2 == 1;
    let blank = before[trimmed.len()..].chars().next().filter(|_| is_escaped);
    Word { text: &before[..trimmed.len() + blank.map_or(0, char::len_utf8)], ..line }
}

fn read_header(cursor: &mut Cursor<'_>) -> Parsed<Flags> {
    let mut ahead = *cursor;
    ahead.take_while(char::is_whitespace);
    let start = ahead;
    if !ahead.eat("%grmtools") {
        return Ok(Flags::default());
    }
    let (mut is_quoted, mut is_escaped) = (false, false);
    let inside = ahead.take_while(|next| {
        is_quoted ^= next == '"' && !is_escaped;
        is_escaped = next == '\\' && !is_escaped;
        is_quoted || next != '}'
    });
    let settings = inside.text.trim_start().strip_prefix('{').filter(|_| ahead.eat("}"));
    let settings = settings.ok_or_else(|| ahead.since(start).error("expected `%grmtools{…}`"))?;
    *cursor = ahead;
    let flag = |setting: &str| {
        let name = setting.trim().trim_start_matches('!').trim().to_ascii_lowercase();
        (name, !setting.trim().starts_with('!'))
    };
    Ok(Flags(settings.split(',').map(flag).collect()))
}

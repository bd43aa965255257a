//! `%option` lines.

use automata_core::{Limit, Limits};

use super::cursor::{Cursor, Parsed, Word, is_blank};
use crate::problem::Problem;
use crate::regex::Case;
use crate::spec::DEEPEST_STACK;

/// The options of flex that shape its C code or its tables, and change no token. Each may also
/// have `no` before it.
const OF_C_ONLY: &str = "7bit 8bit align always-interactive array backup batch bison-bridge \
    bison-locations c++ debug default ecs extra-type fast full header header-file hex input \
    interactive line main meta-ecs never-interactive outfile perf-report pointer prefix read \
    reentrant reject stack stdinit stdout tables-file tables-verify trace unistd unput verbose warn";

/// Whether `name` is an option of flex that has no bearing on tokens.
pub(super) fn is_of_c_only(name: &str) -> bool {
    let name = name.trim_start_matches("no");
    name.starts_with("yy")
        || OF_C_ONLY.split_whitespace().any(|known| known.eq_ignore_ascii_case(name))
}

/// Whether the option `name` makes patterns ignore case, if it is about that.
pub(super) fn ignores_case(name: &str) -> Option<bool> {
    let (name, negated) = name.strip_prefix("no").map_or((name, false), |name| (name, true));
    match name {
        "case-insensitive" | "caseless" => Some(!negated),
        "case-sensitive" | "caseful" => Some(negated),
        _ => None,
    }
}

/// `name` or `name=value`.
pub(super) struct Setting<'t> {
    pub(super) name: Word<'t>,
    pub(super) value: Option<Word<'t>>,
}

impl<'t> Setting<'t> {
    /// Reads the next setting of the line, if there is one.
    pub(super) fn read(cursor: &mut Cursor<'t>) -> Parsed<Option<Self>> {
        cursor.skip_filler()?;
        if cursor.at_line_end() {
            return Ok(None);
        }
        let is_in_word = |next| !is_blank(next) && !matches!(next, '\n' | '=' | '/');
        let name = cursor.take_while(is_in_word);
        if name.text.is_empty() {
            return Err(cursor.expected("an option").into());
        }
        cursor.skip_blanks();
        let value = cursor.eat("=").then(|| {
            cursor.skip_blanks();
            let quoted = cursor.eat("\"");
            let value = cursor
                .take_while(|next| if quoted { !"\"\n".contains(next) } else { is_in_word(next) });
            cursor.eat("\"");
            value
        });
        Ok(Some(Self { name, value }))
    }

    fn number(&self, most: usize) -> Parsed<usize> {
        let name = self.name.text;
        let value =
            self.value.ok_or_else(|| self.name.error(format!("expected `{name}=NUMBER`")))?;
        let number = value.text.replace('_', "").parse().ok();
        let message = format!("`{name}` must be a number from 1 to {most}");
        Ok(number.filter(|it| (1..=most).contains(it)).ok_or_else(|| value.error(message))?)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Options {
    pub(super) bytes: bool,
    pub(super) case: Case,
    pub(super) depth: Option<usize>,
    pub(super) stream: bool,
    pub(super) kinds: bool,
    limits: Limits,
}

impl Options {
    /// The file's limits, and over them the caller's.
    pub(super) fn limits(&self, overrides: &[(Limit, usize)]) -> Limits {
        let mut limits = self.limits;
        overrides.iter().for_each(|&(limit, value)| limits.set(limit, value));
        limits
    }

    /// Applies a setting. The problem may be just a warning.
    pub(super) fn set(&mut self, setting: &Setting<'_>) -> Parsed<()> {
        let name = setting.name.text;
        if let Some(&limit) = Limit::ALL.iter().find(|limit| limit.name() == name) {
            self.limits.set(limit, setting.number(limit.ceiling())?);
            return Ok(());
        }
        match (name, ignores_case(name)) {
            ("depth", _) => return setting.number(DEEPEST_STACK).map(|it| self.depth = Some(it)),
            ("bytes", _) => self.bytes = true,
            ("stream", _) => self.stream = true,
            ("kinds", _) => self.kinds = true,
            ("ascii-case-insensitive", _) => self.case = Case::IgnoreAscii,
            (_, Some(ignore)) => self.case = Case::ignored_if(ignore),
            _ => return Err(unknown(setting.name).into()),
        }
        setting
            .value
            .map_or(Ok(()), |value| Err(value.error(format!("`{name}` takes no value")).into()))
    }
}

fn unknown(name: Word<'_>) -> Problem {
    if is_of_c_only(name.text) {
        return name
            .warning(format!("`{}` is an option of flex, and does nothing here", name.text));
    }
    let mut known =
        vec!["bytes", "case-insensitive", "ascii-case-insensitive", "depth", "stream", "kinds"];
    known.extend(Limit::ALL.iter().map(|limit| limit.name()));
    name.error(format!("there is no option called `{}`", name.brief())).suggest(name.text, &known)
}

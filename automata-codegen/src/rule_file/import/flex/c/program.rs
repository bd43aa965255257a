//! The C of a whole scanner: its macros, functions and variables.

use std::collections::{BTreeMap, BTreeSet};

use super::code::Code;
use super::constant::Term;
use super::effects::{Declared, Effects};
use super::macros::Macros;
use super::statement::Statement;
use super::tokens::{Tokens, bracketed, is_among, is_assignment, is_name, views};
use crate::rule_file::cursor::Word;
use crate::rule_file::import::flex::scanner::Section;
use crate::spec::ModeId;

/// The names that `%option prefix` renames, without their `yy`.
const RENAMED: &str = "text leng in lex restart wrap _scan_string _scan_bytes _scan_buffer \
    _switch_to_buffer _flush_buffer push_buffer_state pop_buffer_state get_extra set_extra \
    get_text get_in set_in get_lineno set_lineno get_column set_column error";

/// A name after one of these is not being declared.
const NO_TYPES: &str = "return else case goto do throw BEGIN struct union class namespace";

struct Function<'t> {
    name: Word<'t>,
    /// More than one if it is overloaded, or depends on an `#if`.
    bodies: Vec<Vec<&'t str>>,
    /// Its hazard is the first that it or any function that it calls has.
    effects: Effects,
}

pub(crate) struct Program<'t> {
    macros: Macros<'t>,
    /// The values of the modes, and of the macros that are numbers.
    pub(crate) constants: BTreeMap<&'t str, i64>,
    declared: Declared<'t>,
    /// The names that are assigned to, wherever they are declared.
    assigned: BTreeSet<&'t str>,
    functions: BTreeMap<&'t str, Function<'t>>,
    /// Where code steers the scanner that is in no function which can be made out.
    stray: Option<Word<'t>>,
    prefix: &'t str,
}

impl<'t> Program<'t> {
    /// Reads the code outside the actions, and the variables inside them.
    pub(crate) fn read(
        blocks: &[(Section, &Code<'t>)],
        actions: &[&Code<'t>],
        modes: &[&'t str],
        prefix: Option<&'t str>,
    ) -> Self {
        let of = |sections: &[Section]| -> Vec<_> {
            blocks.iter().filter(|block| sections.contains(&block.0)).map(|block| block.1).collect()
        };
        let (head, tail) = (of(&[Section::Definitions]), of(&[Section::UserCode]));
        let mut macros = Macros::default();
        macros.learn(&of(&[Section::Definitions, Section::Prologue]), true);
        macros.learn(&of(&[Section::Rules]), false);
        let mut constants = macros.numbers.clone();
        constants.extend(modes.iter().copied().zip(0..));
        // Functions see the macros after the rules too, and actions do not.
        let of_actions = macros.clone();
        macros.learn(&tail, false);
        let mut program = Self {
            macros,
            constants,
            declared: Declared { modes: modes.iter().copied().collect(), ..Declared::default() },
            assigned: BTreeSet::new(),
            functions: BTreeMap::new(),
            stray: None,
            prefix: prefix.unwrap_or("yy"),
        };
        for code in blocks.iter().map(|block| block.1).chain(actions.iter().copied()) {
            program.find_variables(&code.texts());
        }
        of_actions.bodies().for_each(|body| program.find_variables(body));
        let outside: Vec<_> = head.iter().chain(&tail).flat_map(|it| &it.tokens).copied().collect();
        let rest = program.find_functions(&outside);
        program.judge_functions();
        program.stray =
            rest.into_iter().find(|word| program.effects_of_code(&[word.text, "(", ")"]).steers);
        program.macros = of_actions;
        program
    }

    fn find_variables(&mut self, tokens: &[&'t str]) {
        let (mut index, mut parentheses, mut is_constant) = (0, 0_usize, false);
        while let Some(&token) = tokens.get(index) {
            let (before, after) = (&tokens[..index], &tokens[index + 1..]);
            index += 1;
            match (before, token, after) {
                ([.., "enum" | "="] | [.., "enum", _] | [.., "enum", _, _], "{", _) => {
                    let inside = bracketed(&tokens[index - 1..]).map_or(after, |it| it.0);
                    index += inside.len();
                    if before.last() != Some(&"=") {
                        self.find_zeros(inside);
                    }
                }
                (_, "(", _) => parentheses += 1,
                (_, ")", _) => parentheses = parentheses.saturating_sub(1),
                (_, ";" | "{" | "}", _) => is_constant = false,
                (_, "constexpr", _) => is_constant = true,
                // With a number for its value it names a token, as in `const int PLUS = 258;`.
                ([.., "const", _], _, ["=", value, ";", ..]) if !is_name(value) => {}
                ([.., "." | "->" | "::"], ..) => {}
                _ if is_name(token) && !is_constant => {
                    let (last, next) = (before.last().copied(), after.first().copied());
                    let follows_type = last.is_some_and(|last| match last {
                        "*" | "&" => true,
                        "," => parentheses == 0,
                        _ => is_name(last) && !is_among(last, NO_TYPES),
                    });
                    if follows_type && matches!(next, Some(";" | "," | "=" | "[" | ")")) {
                        self.declared.variables.insert(token);
                    } else if matches!(last, Some("++" | "--")) || next.is_some_and(is_assignment) {
                        self.assigned.insert(token);
                    }
                }
                _ => {}
            }
        }
    }

    /// Notes the members of an `enum` that are 0, since returning one ends the input.
    fn find_zeros(&mut self, members: &[&'t str]) {
        for (index, member) in members.split(|&token| token == ",").enumerate() {
            if let (0, [name]) | (_, [name, "=", "0"]) = (index, member) {
                self.constants.entry(name).or_insert(0);
            }
        }
    }

    /// Gives the names that are in no function, and are no declaration of one.
    fn find_functions(&mut self, words: &[Word<'t>]) -> Vec<Word<'t>> {
        let tokens: Vec<_> = words.iter().map(|word| word.text).collect();
        let (mut index, mut rest, mut arguments_end) = (0, Vec::new(), 0);
        while let Some(&name) = words.get(index) {
            index += 1;
            let after = &tokens[index..];
            let is_called = is_name(name.text) && after.first() == Some(&"(");
            if !is_called || index <= arguments_end {
                let is_macro = name.text == "BEGIN" || self.macros.line_of(name.text).is_some();
                rest.extend((is_called || is_macro).then_some(name));
                continue;
            }
            let (arguments, mut later) = bracketed(after).unwrap_or((after, &[]));
            while let ["const" | "noexcept" | "override" | "final", more @ ..] = later {
                later = more;
            }
            if later.first() != Some(&"{") {
                let is_type = |token: &&str| is_among(token, "int void char");
                let is_declared =
                    tokens[..index - 1].last().into_iter().chain(arguments.first()).any(is_type);
                rest.extend((!is_declared).then_some(name));
                arguments_end = index + arguments.len();
                continue;
            }
            // The branches of an `#if` can leave a brace open. Then all the rest counts.
            let body = bracketed(later).map_or(&later[1..], |(body, _)| body);
            let start = tokens.len() - later.len() + 1;
            index = start + body.len();
            let new = Function { name, bodies: Vec::new(), effects: Effects::default() };
            let function = self.functions.entry(name.text).or_insert(new);
            function.bodies.push(tokens[start..index].to_vec());
            self.declared.functions.insert(name.text);
        }
        rest
    }

    fn judge_functions(&mut self) {
        let mut effects: BTreeMap<&str, Effects> = BTreeMap::new();
        let mut callers: BTreeMap<String, Vec<&str>> = BTreeMap::new();
        for (&name, function) in &self.functions {
            let own = self.effects_of_code(&function.bodies.join(&";"));
            own.called.iter().for_each(|it| callers.entry(it.clone()).or_default().push(name));
            effects.insert(name, own);
        }
        let mut changed: Vec<_> = effects.keys().copied().collect();
        while let Some(name) = changed.pop() {
            let callee = effects[name].clone();
            for &caller in callers.get(name).into_iter().flatten() {
                let mut grown = effects[caller].clone();
                grown.absorb(&callee);
                if grown.hazards.is_empty() {
                    grown.hazards.extend(callee.hazards.first().cloned());
                }
                if effects.insert(caller, grown.clone()) != Some(grown) {
                    changed.push(caller);
                }
            }
        }
        for (function, effects) in self.functions.values_mut().zip(effects.into_values()) {
            function.effects = effects;
        }
    }

    /// What `tokens` do by themselves, without the functions that they call.
    fn effects_of_code(&self, tokens: Tokens<'_>) -> Effects {
        let mut effects = Effects::default();
        let Some(readings) = self.readings(tokens) else {
            effects.hazards.insert("so many macros, `#if`s or brackets".to_owned());
            return effects;
        };
        for reading in &readings {
            Statement::read_all(&views(reading)).visit(&mut |tokens, is_statement| {
                // It cannot leave a function.
                if tokens.first() != Some(&"goto") {
                    effects.add(tokens, is_statement, &self.declared);
                }
            });
        }
        effects
    }

    /// What the compiler may see of `tokens`, with flex's names as they are without a prefix.
    /// There is none if the macros are too much.
    pub(crate) fn readings(&self, tokens: Tokens<'_>) -> Option<Vec<Vec<String>>> {
        let mut readings = self.macros.readings(tokens)?;
        for token in readings.iter_mut().flatten() {
            let renamed = token.strip_prefix(self.prefix).filter(|rest| is_among(rest, RENAMED));
            if let Some(rest) = renamed.filter(|_| !self.functions.contains_key(token.as_str())) {
                *token = format!("yy{rest}");
            }
        }
        Some(readings)
    }

    /// Adds the effects of an expression, and of the functions that it calls.
    pub(crate) fn add_effects(
        &self,
        tokens: Tokens<'_>,
        is_statement: bool,
        effects: &mut Effects,
    ) {
        let earlier = std::mem::take(&mut effects.called);
        effects.add(tokens, is_statement, &self.declared);
        for name in std::mem::replace(&mut effects.called, earlier) {
            let callee = &self.functions[name.as_str()].effects;
            effects.absorb(callee);
            effects.trusted.extend(callee.trusted.iter().cloned());
            let hazard = callee.hazards.first();
            effects.hazards.extend(hazard.map(|it| format!("the call of `{name}`, for {it}")));
            effects.called.insert(name);
        }
    }

    /// The mode that has this number.
    pub(crate) fn mode(&self, number: Term) -> Option<ModeId> {
        let Term::Number(number) = number else { return None };
        usize::try_from(number).ok().filter(|&it| it < self.declared.modes.len()).map(ModeId::new)
    }

    /// Whether the value of `name` may change.
    pub(crate) fn is_variable(&self, name: &str) -> bool {
        let is_flex_own =
            (name.starts_with("yy") && !name.contains("::")) || name.starts_with("YY_");
        let is_own = self.declared.variables.contains(name) || self.assigned.contains(name);
        is_own || is_flex_own || matches!(name, "YYSTATE" | "errno")
    }

    /// The line that defines the macro `name`.
    pub(crate) fn macro_line(&self, name: &str) -> Option<Word<'t>> {
        self.macros.line_of(name)
    }

    /// The name and the code of the function that flex calls at the end of the input.
    pub(crate) fn wrap_function(&self) -> Option<(Word<'t>, Vec<&'t str>)> {
        let renamed = format!("{}wrap", self.prefix);
        let function = self.functions.get("yywrap").or(self.functions.get(renamed.as_str()))?;
        Some((function.name, function.bodies.join(&";")))
    }

    /// The functions that change the mode or the match by themselves, and any such code that is
    /// in none. Those that `called` lead to are left out.
    pub(crate) fn steering_code(&self, called: BTreeSet<String>) -> impl Iterator<Item = Word<'t>> {
        let (mut waiting, mut reached) = (Vec::from_iter(called), BTreeSet::new());
        while let Some(name) = waiting.pop() {
            if let Some(function) =
                self.functions.get(name.as_str()).filter(|_| reached.insert(name))
            {
                waiting.extend(function.effects.called.iter().cloned());
            }
        }
        let functions = self.functions.values().filter(|function| function.effects.steers);
        let names = functions.map(|function| function.name);
        names.filter(move |name| !reached.contains(name.text)).chain(self.stray)
    }
}

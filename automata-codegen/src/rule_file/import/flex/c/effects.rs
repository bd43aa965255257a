//! What a piece of C may do, judged by the names in it.

use std::collections::BTreeSet;

use super::library::{self, Role};
use super::tokens::{Tokens, bracketed, is_assignment, is_name, outermost};

/// What code may do that bears on tokens.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Effects {
    /// What may change the tokens, each in words that follow "cannot carry over".
    pub(crate) hazards: BTreeSet<String>,
    /// The functions of the file that it names.
    pub(crate) called: BTreeSet<String>,
    /// The functions of other files that are taken to compute a value and do no more.
    pub(crate) trusted: BTreeSet<String>,
    /// Whether it changes the mode, or what the match has read.
    pub(super) steers: bool,
    /// Whether it ends the program, or throws.
    pub(crate) stops: bool,
    /// Whether it copies some of `yytext` or hands it on, other than to show it.
    pub(crate) keeps_text: bool,
    /// Whether it assigns to `yytext` or `yyleng` themselves.
    pub(crate) replaces_text: bool,
    assigns_text: bool,
    lends_text: bool,
    writes_memory: bool,
}

/// The names that a scanner gives a meaning to.
#[derive(Default)]
pub(super) struct Declared<'t> {
    pub(super) modes: BTreeSet<&'t str>,
    pub(super) functions: BTreeSet<&'t str>,
    pub(super) variables: BTreeSet<&'t str>,
}

impl Effects {
    /// Whether `yytext` or `yyleng` may no longer be those of the match.
    pub(crate) fn changes_text(&self) -> bool {
        self.assigns_text || (self.lends_text && self.writes_memory)
    }

    /// Adds what a function does that is called, but for its hazards.
    pub(super) fn absorb(&mut self, callee: &Self) {
        self.keeps_text |= callee.keeps_text;
        self.replaces_text |= callee.replaces_text;
        self.assigns_text |= callee.assigns_text;
        self.lends_text |= callee.lends_text;
        self.writes_memory |= callee.writes_memory;
    }

    pub(crate) fn merge(&mut self, other: &Self) {
        self.absorb(other);
        self.hazards.extend(other.hazards.iter().cloned());
        self.called.extend(other.called.iter().cloned());
        self.trusted.extend(other.trusted.iter().cloned());
    }

    /// Adds the effects of an expression.
    pub(super) fn add(&mut self, tokens: Tokens<'_>, is_statement: bool, declared: &Declared<'_>) {
        let is_for_effect = is_statement && !has_purpose(tokens);
        // For each open parenthesis: the role of what is called, and if this is its first argument.
        let mut calls: Vec<(Option<Role>, bool)> = Vec::new();
        let mut is_output = false;
        for (index, &token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..index], &tokens[index + 1..]);
            match token {
                "(" => calls.push((before.last().and_then(|it| library::role(it, true)), true)),
                ")" => drop(calls.pop()),
                "," => calls.last_mut().into_iter().for_each(|call| call.1 = false),
                "cout" | "cerr" | "clog" => is_output = true,
                "yyleng" | "yytext" if !is_member(before) => {
                    let call = calls.last().copied().unwrap_or_default();
                    self.use_text(before, token, after, call);
                    let is_shown = is_output || call.0 == Some(Role::Shows);
                    self.keeps_text |= token == "yytext" && is_statement && !is_shown;
                }
                _ if token.starts_with('#') => self.hazard("a line for the preprocessor"),
                _ if is_name(token) => {
                    self.use_name(
                        before,
                        token,
                        after,
                        is_for_effect && calls.is_empty(),
                        declared,
                    );
                }
                _ if is_assignment(token) => {
                    self.writes_memory |= is_through_pointer(before, token)
                }
                _ => {}
            }
        }
    }

    pub(crate) fn hazard(&mut self, hazard: impl Into<String>) {
        self.hazards.insert(hazard.into());
    }

    fn use_text(
        &mut self,
        before: Tokens<'_>,
        name: &str,
        after: Tokens<'_>,
        call: (Option<Role>, bool),
    ) {
        let element = bracketed(after).filter(|_| after[0] == "[").map(|(_, rest)| rest);
        let next = element.unwrap_or(after).iter().find(|&&token| token != ")");
        let is_stepped = matches!(before, [.., "++" | "--"] | [.., "++" | "--", "*" | "("]);
        let is_assigned = is_stepped || next.is_some_and(|next| is_assignment(next));
        self.assigns_text |= is_assigned;
        self.replaces_text |=
            is_assigned && element.is_none() && !matches!(before, [.., "*"] | [.., "*", "("]);
        let is_pointer = name == "yytext" && element.is_none() && before.last() != Some(&"*");
        if is_pointer || before.last() == Some(&"&") || before.ends_with(&["*", "("]) {
            self.assigns_text |= call == (Some(Role::Writes), true);
            self.lends_text |= !matches!(call.0, Some(Role::Shows | Role::Writes | Role::Harmless));
        }
    }

    fn use_name(
        &mut self,
        before: Tokens<'_>,
        name: &str,
        after: Tokens<'_>,
        is_for_effect: bool,
        declared: &Declared<'_>,
    ) {
        let arguments = bracketed(after).filter(|_| after[0] == "(").map(|(inner, _)| inner);
        let (is_called, is_member) = (arguments.is_some(), is_member(before));
        if declared.functions.contains(name) && (is_called || !is_member) {
            self.called.insert(name.to_owned());
            return;
        }
        match library::role(name, is_called).filter(|_| is_called || !is_member) {
            Some(Role::Steers) if name.starts_with("yy_") || name == "BEGIN" => {
                self.steers = true;
                self.hazard(format!("a conditional or computed `{name}`"));
            }
            Some(role @ (Role::Steers | Role::Meddles | Role::Stops | Role::Jumps)) => {
                self.steers |= role == Role::Steers;
                self.stops |= role == Role::Stops;
                self.hazard(format!("`{name}`"));
            }
            Some(role) => self.writes_memory |= role == Role::Writes,
            None if library::is_reserved(name) && !declared.variables.contains(name) => {
                self.hazard(format!("`{name}`"));
            }
            None => {
                let reaches_scanner =
                    |it: &&str| matches!(*it, "yyscanner" | "this") || declared.modes.contains(it);
                let is_given_scanner =
                    arguments.is_some_and(|it| outermost(it).any(|it| reaches_scanner(&it.1)));
                let is_of_library = before.ends_with(&["std", "::"]);
                let is_suspect = match arguments {
                    _ if is_member || is_of_library => is_given_scanner,
                    Some(arguments) => {
                        let may_be_macro = !name.contains(char::is_lowercase);
                        is_for_effect || is_given_scanner || may_be_macro || arguments.is_empty()
                    }
                    None => {
                        is_for_effect
                            && after.is_empty()
                            && !declared.variables.contains(name)
                            && !name.starts_with("yy")
                    }
                };
                if is_suspect {
                    self.hazard(format!("`{name}` (not defined in this file)"));
                } else if is_called && !is_of_library {
                    self.trusted.insert(name.to_owned());
                }
            }
        }
    }
}

/// Whether the name after `before` is a member of something other than the scanner.
fn is_member(before: Tokens<'_>) -> bool {
    matches!(before, [.., "." | "->"]) && !before.ends_with(&["this", "->"])
}

/// Whether a statement assigns, declares or prints, so that what it calls gives it a value.
fn has_purpose(statement: Tokens<'_>) -> bool {
    let declares = match statement {
        ["std", "::", kind, name, ..] | [kind, name, ..] if is_name(kind) && is_name(name) => true,
        [kind, "*" | "&" | "<", ..] => is_name(kind),
        _ => false,
    };
    declares || outermost(statement).any(|(_, token)| is_assignment(token) || token == "<<")
}

/// Whether the assignment `operator` after `before` goes to `a[i]`, `*p`, `*p++` or `*(…)`.
fn is_through_pointer(before: Tokens<'_>, operator: &str) -> bool {
    match before {
        [.., "]" | ")" | "++" | "--"] => true,
        [.., kind, "*", _] if is_name(kind) => false,
        [.., "*", _] | [.., "*", "++" | "--", _] => operator.ends_with('='),
        _ => false,
    }
}

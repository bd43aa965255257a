//! Symbols as files and the symbols syntax write them: `coin`, `<coin>`, `a`, `[a-z]`, `<epsilon>`.

use std::ops::Range;

use super::Regex;
use super::class_text::{self, is_visible};
use crate::{
    Alphabet, FastMap, Label, Limits, Look, Pattern, Side, Symbol, SymbolSet, SyntaxError,
};

/// The operators of the symbols syntax.
pub(super) const OPERATORS: [char; 5] = ['.', '|', '*', '(', ')'];

/// A set of no more characters is written one by one, so that other tools can read it too.
pub(super) const MOST_LISTED: usize = 10;

/// An alphabet that grows as names are read.
#[derive(Default)]
pub(super) struct Names {
    names: Vec<String>,
    symbols: FastMap<String, Symbol>,
    /// Labels by their text. Equal classes then share their memory.
    labels: FastMap<String, Label>,
}

impl Names {
    pub(super) fn of(alphabet: &Alphabet) -> Self {
        let mut names = Self::default();
        for name in alphabet.names() {
            names.symbol(name);
        }
        names
    }

    /// The symbol of this name. A name of one character is that character.
    pub(super) fn symbol(&mut self, name: &str) -> Symbol {
        let mut characters = name.chars();
        if let (Some(only), None) = (characters.next(), characters.next()) {
            return only.into();
        }
        *self.symbols.entry(name.to_owned()).or_insert_with(|| {
            self.names.push(name.to_owned());
            Symbol::new(Alphabet::Chars.size() + self.names.len() - 1)
        })
    }

    /// What `token`, which stands at `range`, reads.
    pub(super) fn label(
        &mut self,
        token: &str,
        range: Range<usize>,
        limits: &Limits,
    ) -> Result<Label, SyntaxError> {
        if let Some(label) = self.labels.get(token) {
            return Ok(label.clone());
        }
        let name = without_brackets(token);
        let label = if is_epsilon(token) {
            Label::Epsilon
        } else if is_class(name) {
            let fail =
                |why| SyntaxError::new(format!("`{name}` is not a class: {why}"), Some(range));
            match Regex::parse_ordinary(name, limits).map(|regex| regex.pattern) {
                Ok(Pattern::Symbols(set)) => Label::Symbols(set),
                Ok(_) => return Err(fail("it is more than one".to_owned())),
                Err(error) => return Err(fail(error.message)),
            }
        } else {
            Label::Symbols(SymbolSet::single(self.symbol(&name_of(token))))
        };
        self.labels.insert(token.to_owned(), label.clone());
        Ok(label)
    }

    pub(super) fn into_alphabet(self) -> Alphabet {
        if self.names.is_empty() { Alphabet::Chars } else { Alphabet::Named(self.names) }
    }
}

pub(super) fn is_epsilon(token: &str) -> bool {
    matches!(token, "<epsilon>" | "<@>" | "ε")
}

/// Whether `token` is the empty word in some book or tool, if not here.
pub(super) fn spells_epsilon(token: &str) -> bool {
    let name = without_brackets(token).trim_start_matches('\\').to_lowercase();
    ["ε", "ϵ", "ɛ", "λ", "eps", "epsilon", "varepsilon", "lambda", "\"\"", "''"].contains(&&*name)
}

pub(super) fn is_class(token: &str) -> bool {
    token.len() > 2 && token.starts_with('[') && token.ends_with(']')
}

pub(super) fn without_brackets(token: &str) -> &str {
    let inside = token.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
    inside.filter(|name| !name.is_empty()).unwrap_or(token)
}

/// The name that `token` spells. In angle brackets, `\u{…}` is an escape.
pub(super) fn name_of(token: &str) -> String {
    let inside = without_brackets(token);
    if inside.len() == token.len() {
        return token.to_owned();
    }
    let mut pieces = inside.split(r"\u{");
    let mut name = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let escape = piece.split_once('}').and_then(|(digits, rest)| {
            Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
        });
        match escape {
            Some((character, rest)) => name.extend([character].into_iter().chain(rest.chars())),
            None => name.extend([r"\u{", piece]),
        }
    }
    name
}

/// The length of the `<name>` that `text` begins with, if it does.
pub(super) fn bracketed_length(text: &str) -> Option<usize> {
    let mut characters = text.strip_prefix('<')?.char_indices().peekable();
    while let Some((offset, character)) = characters.next() {
        let next = characters.peek().map_or(' ', |&(_, next)| next);
        let at_boundary = next.is_whitespace() || next == '<' || OPERATORS.contains(&next);
        if character == '>' && offset > 0 && at_boundary {
            return Some(offset + 2);
        }
        if character.is_whitespace() || OPERATORS.contains(&character) && next == '<' {
            break;
        }
    }
    None
}

/// `<name>`, with escapes wherever it would be read as something else.
pub(super) fn in_brackets(name: &str) -> String {
    let misread = matches!(name, "epsilon" | "@") || is_class(name);
    let mut text = String::from("<");
    for (offset, character) in name.char_indices() {
        let rest = &name[offset + character.len_utf8()..];
        let escape = match character {
            _ if misread && offset == 0 => true,
            '<' => offset > 0,
            '>' => rest.starts_with(OPERATORS),
            '\\' => rest.starts_with("u{"),
            _ => !is_visible(character),
        };
        if escape { text.extend(character.escape_unicode()) } else { text.push(character) }
    }
    text + ">"
}

impl Alphabet {
    pub(super) fn names(&self) -> &[String] {
        match self {
            Self::Named(names) => names,
            _ => &[],
        }
    }

    /// The name of `symbol`, unless it is a character.
    pub fn name(&self, symbol: Symbol) -> Option<&str> {
        Some(self.names().get(symbol.index().checked_sub(Self::Chars.size())?)?)
    }

    /// The characters of `set`, and its names.
    fn split(&self, set: &SymbolSet) -> (SymbolSet, Vec<&str>) {
        let names = set.difference(&SymbolSet::default().complement(&Self::Chars));
        (set.difference(&names), names.symbols().filter_map(|name| self.name(name)).collect())
    }

    /// `label` for people to read: `ε`, `a`, `[a-z]`, `<letter>|<digit>`, `^` or `(?=\w)`.
    pub fn describe(&self, label: &Label) -> String {
        match label {
            Label::Epsilon => "ε".to_owned(),
            Label::Look(look) => self.describe_look(look),
            Label::Symbols(set) => {
                let (characters, names) = self.split(set);
                let class = (!characters.is_empty() || names.is_empty())
                    .then(|| class_text::atom(&characters, self));
                Vec::from_iter(class.into_iter().chain(names.into_iter().map(in_brackets)))
                    .join("|")
            }
        }
    }

    fn describe_look(&self, Look { side, symbols, at_edge }: &Look) -> String {
        let (anchor, direction) = if *side == Side::Behind { ('^', "<") } else { ('$', "") };
        let class = |set: &SymbolSet| class_text::atom(set, self);
        match at_edge {
            true if symbols.is_empty() => anchor.to_string(),
            true if *symbols == SymbolSet::single('\n') => format!("(?m:{anchor})"),
            true => format!("(?{direction}!{})", class(&symbols.complement(self))),
            false => format!("(?{direction}={})", class(symbols)),
        }
    }

    /// Tokens that [`Names::label`] reads, and that together stand for `set`. None of them is an
    /// operator of a file, or the heading of one of its blocks.
    pub(super) fn tokens(&self, set: &SymbolSet) -> Vec<String> {
        let (characters, names) = self.split(set);
        let character = |symbol: Symbol| match symbol.to_char() {
            Some(plain) if is_visible(plain) && !"εϵɛλΛ∅|→".contains(plain) => {
                plain.to_string()
            }
            _ => class_text::bracketed(&SymbolSet::single(symbol), &Self::Chars),
        };
        let mut tokens: Vec<String> = if characters.len() <= MOST_LISTED {
            characters.symbols().map(character).collect()
        } else {
            vec![class_text::bracketed(&characters, &Self::Chars)]
        };
        tokens.extend(names.into_iter().map(|name| {
            let plain = !name.starts_with(['<', '[']) && name.chars().all(is_visible);
            if plain { name.to_owned() } else { in_brackets(name) }
        }));
        tokens
    }
}

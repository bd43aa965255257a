//! Reading tokens from left to right.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

use super::tokens::{in_fragment, is_punct, listed, stream};

/// A piece of syntax.
pub trait Parse: Sized {
    /// Takes one from `cursor`. After `None`, that may be anywhere.
    fn parse(cursor: &mut Cursor) -> Option<Self>;
}

/// The whole of `tokens` as a `T`.
pub fn parse<T: Parse>(tokens: &TokenStream) -> Option<T> {
    let mut cursor = Cursor::new(tokens);
    let parsed = T::parse(&mut cursor)?;
    if cursor.is_at_end() { Some(parsed) } else { None }
}

/// A place among tokens. It looks into a [fragment](super::fragments) for the token that it is
/// asked for, and opens the fragment only to take that token.
pub struct Cursor {
    /// No fragment among them is empty.
    tokens: Vec<TokenTree>,
    at: usize,
}

impl Cursor {
    /// At the start of `tokens`.
    pub fn new(tokens: &TokenStream) -> Self {
        let mut tokens = listed(tokens);
        tokens.retain(|token| first_in(token).is_some());
        Self { tokens, at: 0 }
    }

    /// Whether no token is left.
    pub fn is_at_end(&self) -> bool {
        self.at == self.tokens.len()
    }

    /// The next token that is no fragment.
    pub fn peek(&self) -> Option<TokenTree> {
        first_in(self.tokens.get(self.at)?)
    }

    /// Takes a `T`, or stays where it is.
    pub fn read<T: Parse>(&mut self) -> Option<T> {
        let start = self.at;
        let parsed = T::parse(self);
        if parsed.is_none() {
            self.at = start;
        }
        parsed
    }

    /// Takes the next token that is no fragment, if it is `wanted`.
    pub(super) fn next_if(&mut self, wanted: &dyn Fn(&TokenTree) -> bool) -> Option<TokenTree> {
        let token = self.peek().filter(wanted)?;
        while let Some(inside) = in_fragment(&self.tokens[self.at]) {
            let after = self.tokens.split_off(self.at + 1);
            self.tokens.pop();
            self.tokens.extend(Self::new(&inside).tokens);
            self.tokens.extend(after);
        }
        self.at += 1;
        Some(token)
    }

    /// Takes the next token, and leaves a fragment whole.
    pub(super) fn next_whole(&mut self) -> Option<TokenTree> {
        let token = self.tokens.get(self.at)?.clone();
        self.at += 1;
        Some(token)
    }

    /// What is in the fragment that comes next.
    pub(super) fn peek_fragment(&self) -> Option<TokenStream> {
        in_fragment(self.tokens.get(self.at)?)
    }

    /// Takes this mark, if it comes next.
    pub fn mark(&mut self, mark: char) -> bool {
        self.next_if(&|token| is_punct(token, mark)).is_some()
    }

    /// Whether a pair of marks such as `::` comes next.
    pub(super) fn is_at_pair(&self, first: char, second: char) -> bool {
        matches!(&self.tokens[self.at..], [TokenTree::Punct(one), other, ..]
            if one.as_char() == first && one.spacing() == Spacing::Joint && is_punct(other, second))
    }

    /// Takes this pair of marks, if it comes next.
    pub(super) fn pair(&mut self, first: char, second: char) -> bool {
        let start = self.at;
        if !self.mark(first) {
            return false;
        }
        self.at = start;
        let is_pair = self.is_at_pair(first, second);
        self.at += if is_pair { 2 } else { 0 };
        is_pair
    }

    /// Takes this word, if it comes next.
    pub fn word(&mut self, word: &str) -> bool {
        self.next_if(&|token| matches!(token, TokenTree::Ident(it) if it == word)).is_some()
    }

    /// Takes a name or a keyword.
    pub(super) fn any_word(&mut self) -> Option<Ident> {
        match self.next_if(&|token| matches!(token, TokenTree::Ident(_)))? {
            TokenTree::Ident(word) => Some(word),
            _ => None,
        }
    }

    /// Takes a group in one of these `brackets`.
    pub fn group(&mut self, brackets: &[Delimiter]) -> Option<Group> {
        let is_wanted = |token: &TokenTree| matches!(token, TokenTree::Group(it) if brackets.contains(&it.delimiter()));
        match self.next_if(&is_wanted)? {
            TokenTree::Group(group) => Some(group),
            _ => None,
        }
    }

    /// Takes types or bounds, up to the end or to one of `stops` outside their angle brackets.
    pub(super) fn until(&mut self, stops: &[char]) -> TokenStream {
        let (start, mut depth) = (self.at, 0_usize);
        while let Some(token) = self.tokens.get(self.at) {
            if self.is_at_pair(':', ':') || self.is_at_pair('-', '>') {
                self.at += 1;
            } else if let TokenTree::Punct(mark) = token {
                match mark.as_char() {
                    mark if depth == 0 && stops.contains(&mark) => break,
                    '<' => depth += 1,
                    '>' => depth = depth.saturating_sub(1),
                    _ => {}
                }
            }
            self.at += 1;
        }
        self.since(start)
    }

    /// Takes `<…>`, if it comes next. Returns `None` if it is not closed.
    pub(super) fn angle_brackets(&mut self) -> Option<bool> {
        if self.is_at_pair('<', '=') || !self.mark('<') {
            return Some(false);
        }
        self.until(&['>']);
        self.mark('>').then_some(true)
    }

    /// The number of tokens that have been taken.
    pub fn position(&self) -> usize {
        self.at
    }

    /// The tokens that have been taken since that `position`.
    pub fn since(&self, position: usize) -> TokenStream {
        stream(&self.tokens[position..self.at])
    }
}

fn first_in(token: &TokenTree) -> Option<TokenTree> {
    match in_fragment(token) {
        Some(inside) => listed(&inside).iter().find_map(first_in),
        None => Some(token.clone()),
    }
}

//! rowan holds a tree that keeps every byte of the text, even of a wrong one. The parser is written
//! by hand, on a cursor: `cargo run -p example-parsers --bin with-rowan [TEXT]`.

use automata::{Kind, SpannedError, TokenCursor};
use example_parsers::TokenKind::{self, Additive, Close, End, Multiplicative, Open, Operand};
use example_parsers::{Kinds, Token, limit_nesting, mismatch, operation};
use rowan::{GreenNode, GreenNodeBuilder, GreenNodeData, NodeOrToken, SyntaxKind};

/// rowan knows kinds by number. Those of the lexer come first.
const BLANK: SyntaxKind = SyntaxKind(TokenKind::ALL.len() as u16);
const UNPARSED: SyntaxKind = SyntaxKind(BLANK.0 + 1);
const GROUP: SyntaxKind = SyntaxKind(BLANK.0 + 2);
const CHAIN: SyntaxKind = SyntaxKind(BLANK.0 + 3);

fn numbered(kind: TokenKind) -> SyntaxKind {
    SyntaxKind(kind.index() as u16)
}

struct Parser<'t> {
    text: &'t str,
    cursor: TokenCursor<'t, TokenKind>,
    tree: GreenNodeBuilder<'static>,
    /// How many bytes of the text are in the tree.
    taken: usize,
    /// The kinds that were tried in vain on the next token.
    expected: Kinds,
}

impl Parser<'_> {
    /// Moves the next token into the tree, if it is of this kind.
    fn eat(&mut self, kind: TokenKind) -> bool {
        let Some((_, span)) = self.cursor.peek().filter(|(next, _)| *next == Ok(kind)) else {
            self.expected.insert(kind);
            return false;
        };
        self.cursor.next();
        self.expected = Kinds::EMPTY;
        // What the lexer has skipped lies between two spans.
        self.take_to(span.start, BLANK);
        self.take_to(span.end, numbered(kind));
        true
    }

    fn take_to(&mut self, end: usize, kind: SyntaxKind) {
        if end > self.taken {
            self.tree.token(kind, &self.text[self.taken..end]);
            self.taken = end;
        }
    }

    /// Ends the node even if its `content` fails, so that the tree is whole.
    fn node(&mut self, kind: SyntaxKind, content: impl FnOnce(&mut Self) -> bool) -> bool {
        self.tree.start_node(kind);
        let is_complete = content(self);
        self.tree.finish_node();
        is_complete
    }

    fn chain(&mut self, operator: TokenKind, operand: fn(&mut Self) -> bool) -> bool {
        self.node(CHAIN, |parser| {
            while operand(parser) {
                if !parser.eat(operator) {
                    return true;
                }
            }
            false
        })
    }

    fn sum(&mut self) -> bool {
        self.chain(Additive, |parser| parser.chain(Multiplicative, Self::factor))
    }

    fn factor(&mut self) -> bool {
        self.eat(Operand)
            || self.node(GROUP, |parser| parser.eat(Open) && parser.sum() && parser.eat(Close))
    }

    /// Why the parser has stopped, unless it has taken all the tokens.
    fn problem(&self) -> Option<String> {
        Some(match self.cursor.peek()? {
            (Ok(found), span) => mismatch(self.expected, found, span),
            (Err(error), span) => SpannedError { error, span }.to_string(),
        })
    }
}

fn tree_of(text: &str) -> (GreenNode, Option<String>) {
    let tokens = Token::tokenize(text);
    let (cursor, tree) = (tokens.iter(), GreenNodeBuilder::new());
    let mut parser = Parser { text, cursor, tree, taken: 0, expected: Kinds::EMPTY };
    parser.node(GROUP, |parser| {
        let is_complete = parser.sum() && parser.eat(End);
        parser.take_to(text.len(), UNPARSED);
        is_complete
    });
    let problem = parser.problem();
    (parser.tree.finish(), problem)
}

/// Reads a tree that has no problem.
fn in_parentheses(node: &GreenNodeData) -> String {
    let layout = [BLANK, numbered(Open), numbered(Close)];
    let children = node.children().filter(|child| !layout.contains(&child.kind()));
    let mut parts = children.map(|child| match child {
        NodeOrToken::Node(node) => in_parentheses(node),
        NodeOrToken::Token(token) => token.text().to_owned(),
    });
    let mut left = parts.next().unwrap_or_default();
    while let (Some(operator), Some(right)) = (parts.next(), parts.next()) {
        left = operation(left, (&operator, right));
    }
    left
}

fn parse(text: &str) -> Result<String, String> {
    limit_nesting(text)?;
    let (tree, problem) = tree_of(text);
    problem.map_or_else(|| Ok(in_parentheses(&tree)), Err)
}

fn main() -> std::process::ExitCode {
    example_parsers::run(parse)
}

#[test]
fn the_tree_spells_the_text() {
    for text in [" ä *\t( 2+x )\n", "", "  ", "(1 + ) * 2 ", "1 ? 2", "((1"] {
        assert_eq!(tree_of(text).0.to_string(), text);
    }
}

//! Ignoring the case of ASCII letters only, for which regex-syntax has no flag.
//!
//! The other case is added to each letter and each member of a class, before any negation, so
//! `[^a]` matches neither `a` nor `A`. As with Unicode's folding, `(?-i)` switches it off.

use automata_core::CollectVec;
use regex_syntax::ast::{
    Ast, ClassBracketed, ClassSet, ClassSetItem, ClassSetUnion, ClassUnicodeKind,
    ClassUnicodeOpKind, Flag, Flags, Literal, LiteralKind,
};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, HirKind};

/// `tree` was parsed from `regex`.
pub(super) fn fold(tree: &mut Ast, regex: &str) {
    Folder { regex, is_on: true }.node(tree);
}

struct Folder<'r> {
    regex: &'r str,
    is_on: bool,
}

impl Folder<'_> {
    fn node(&mut self, node: &mut Ast) {
        match node {
            Ast::Flags(set) => self.switch(&set.flags),
            Ast::Group(group) => {
                let outer = self.is_on;
                group.flags().inspect(|flags| self.switch(flags));
                self.node(&mut group.ast);
                self.is_on = outer;
            }
            Ast::Repetition(repetition) => self.node(&mut repetition.ast),
            Ast::Concat(concat) => concat.asts.iter_mut().for_each(|part| self.node(part)),
            Ast::Alternation(choice) => choice.asts.iter_mut().for_each(|part| self.node(part)),
            _ if !self.is_on => {}
            Ast::ClassBracketed(class) => self.set(&mut class.kind),
            Ast::Literal(literal) if literal.c.is_ascii_alphabetic() => {
                *node = self.class_of(ClassSetItem::Literal((**literal).clone()));
            }
            Ast::ClassUnicode(class) => {
                *node = self.class_of(ClassSetItem::Unicode((**class).clone()))
            }
            _ => {}
        }
    }

    fn switch(&mut self, flags: &Flags) {
        self.is_on = flags.flag_state(Flag::CaseInsensitive).unwrap_or(self.is_on);
    }

    fn class_of(&self, mut member: ClassSetItem) -> Ast {
        self.member(&mut member);
        Ast::class_bracketed(bracketed(member, false))
    }

    fn set(&self, set: &mut ClassSet) {
        match set {
            ClassSet::Item(member) => self.member(member),
            ClassSet::BinaryOp(operation) => {
                self.set(&mut operation.lhs);
                self.set(&mut operation.rhs);
            }
        }
    }

    fn member(&self, member: &mut ClassSetItem) {
        let negated = match member {
            ClassSetItem::Bracketed(class) => return self.set(&mut class.kind),
            ClassSetItem::Union(union) => {
                return union.items.iter_mut().for_each(|it| self.member(it));
            }
            // `\d`, `\s` and `\w` hold both cases or neither.
            ClassSetItem::Empty(_) | ClassSetItem::Perl(_) => return,
            ClassSetItem::Literal(_) | ClassSetItem::Range(_) => false,
            ClassSetItem::Ascii(class) => std::mem::take(&mut class.negated),
            ClassSetItem::Unicode(class) => {
                let negated = class.is_negated();
                class.negated = false;
                if let ClassUnicodeKind::NamedValue { op, .. } = &mut class.kind {
                    *op = ClassUnicodeOpKind::Equal;
                }
                negated
            }
        };
        let span = *member.span();
        let mut items = vec![member.clone()];
        for letter in self.letters(member) {
            let c = char::from(letter ^ 0x20);
            items.push(ClassSetItem::Literal(Literal { span, kind: LiteralKind::Verbatim, c }));
        }
        let both = ClassSetItem::Union(ClassSetUnion { span, items });
        *member = ClassSetItem::Bracketed(Box::new(bracketed(both, negated)));
    }

    /// The ASCII letters of `member`. If it is at fault, that is reported when all is translated.
    fn letters(&self, member: &ClassSetItem) -> Vec<u8> {
        let class = Ast::class_bracketed(bracketed(member.clone(), false));
        let Ok(hir) = Translator::new().translate(self.regex, &class) else { return Vec::new() };
        let holds = |&letter: &u8| match hir.kind() {
            HirKind::Literal(literal) => *literal.0 == [letter],
            HirKind::Class(Class::Unicode(class)) => {
                class.iter().any(|range| (range.start()..=range.end()).contains(&letter.into()))
            }
            _ => false,
        };
        (b'A'..=b'Z').chain(b'a'..=b'z').filter(holds).collect_vec()
    }
}

fn bracketed(member: ClassSetItem, negated: bool) -> ClassBracketed {
    ClassBracketed { span: *member.span(), negated, kind: ClassSet::Item(member) }
}

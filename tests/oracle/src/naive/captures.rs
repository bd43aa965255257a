//! Groups, as regex-automata's own engine finds them.

use std::ops::Range;

use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::nfa::thompson::{self, NFA};
use regex_automata::{Anchored, Input};
use regex_syntax::hir::{Capture, Hir, Look};

use super::matcher::without_groups;

pub(super) struct Captures(PikeVM);

impl Captures {
    /// For the groups of a text that all of `hir` has matched. It must have no assertions.
    pub(super) fn of_whole_text(hir: &Hir, is_bytes: bool) -> Self {
        Self::new(&Hir::concat(vec![hir.clone(), Hir::look(Look::End)]), is_bytes)
    }

    /// For the group `head`, in the match of both that the regex crate prefers.
    pub(super) fn of_head(head: &Hir, tail: &Hir, is_bytes: bool) -> Self {
        let head =
            Capture { index: 1, name: Some("head".into()), sub: Box::new(without_groups(head)) };
        Self::new(&Hir::concat(vec![Hir::capture(head), without_groups(tail)]), is_bytes)
    }

    fn new(hir: &Hir, is_bytes: bool) -> Self {
        let config = thompson::Config::new().utf8(!is_bytes);
        let nfa = NFA::compiler().configure(config).build_from_hir(hir).unwrap();
        Self(PikeVM::new_from_nfa(nfa).unwrap())
    }

    /// Where the group `name` is, in the match that begins at `start`.
    pub(super) fn find(&self, name: &str, input: &[u8], start: usize) -> Option<Range<usize>> {
        let mut captures = self.0.create_captures();
        let search = Input::new(input).range(start..).anchored(Anchored::Yes);
        self.0.search(&mut self.0.create_cache(), &search, &mut captures);
        assert!(captures.is_match(), "the rule has matched here");
        captures.get_group_by_name(name).map(|span| span.range())
    }
}

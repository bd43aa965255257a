//! The careful way over a [`Table`]: its searches, begun or taken up again.

use core::ops::Range;

use automata_engine::closer::{Body, Closer};
use automata_engine::dfa::Start;
use automata_engine::scan::{Goal, Scan};

use super::memory::Paused;
use super::{Input, Match, NeedsInput, Table, Workspace};

impl Workspace<'_> {
    /// The match or error at `at`. Inlined beside a table that is a constant, it keeps only the
    /// code that the table needs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn longest(
        &mut self,
        table: &Table<'_>,
        input: Input<'_>,
        at: usize,
        mode: usize,
    ) -> Result<Match, NeedsInput> {
        let (dfa, failures) = (&table.dfa(), &mut self.failures);
        let mut scan = match self.paused {
            Some(Paused::Scan(scan)) => *scan,
            Some(Paused::Body(body)) => return Ok(body.opener),
            None if at >= input.readable => {
                return input.is_final.then_some(Match::end(input.readable)).ok_or(NeedsInput);
            }
            None => Scan::new(Goal::Token, dfa, Start(mode), failures, input.text, at),
        };
        let found = scan.run(dfa, failures, input);
        *self.reach = (*self.reach).max(scan.at + table.guard_reach);
        *self.paused = found.is_err().then_some(Paused::Scan(scan));
        found
    }

    /// An opener, and the token that it begins. Unless that search is under way, `open` gives
    /// the opener and the group that its closer repeats.
    #[inline]
    pub(super) fn close(
        &mut self,
        table: &Table<'_>,
        input: Input<'_>,
        closer: Closer,
        open: &dyn Fn() -> (Match, Range<usize>),
    ) -> Result<(Match, Match), NeedsInput> {
        let mut body = match self.paused.take() {
            Some(Paused::Body(body)) => body,
            _ => {
                let (opener, repeated) = open();
                Body::new(opener, closer, input.text, repeated)
            }
        };
        let (opener, token) = (body.opener, body.run(&table.dfa(), &mut self.failures, input));
        *self.reach = (*self.reach).max(body.reach);
        *self.paused = token.is_err().then_some(Paused::Body(body));
        Ok((opener, token?))
    }
}

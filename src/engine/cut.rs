//! Trailing context: where, within a match, the token ends.

use super::Table;
use super::table::DEAD;

/// The two ways to part a match, `input[start..end]`, into the token and its trailing context.
#[derive(Debug)]
pub struct Cut;

impl Cut {
    /// For a tail that always has `symbols` symbols.
    #[inline]
    pub fn by_tail_length(table: &Table<'_>, input: &[u8], end: usize, symbols: usize) -> usize {
        (0..symbols).fold(end, |end, _| table.classes.step_back(input, end))
    }

    /// The end of the longest head that a tail follows up to `end`, in one pass.
    ///
    /// Start 0 of `table` matches heads and start 1 tails. `scratch` is two zeros for each of
    /// its states. Tails that reach one state have one future, so only the latest is followed.
    pub fn by_search(
        table: &Table<'_>,
        input: &[u8],
        start: usize,
        end: usize,
        scratch: &mut [usize],
    ) -> usize {
        // By state: where the latest tail in it began. No head is empty, so 0 means none.
        let (mut tails, mut moved) = scratch.split_at_mut(scratch.len() / 2);
        let (mut head, mut at) = (table.start(0, input, start), start);
        while at < end {
            let (class, width) = table.classes.at(input, at);
            head = table.next(head, class);
            at += width;

            moved.fill(0);
            for (state, &cut) in
                tails.iter().enumerate().skip(DEAD + 1).filter(|&(_, &cut)| cut != 0)
            {
                let next = &mut moved[table.next(state, class)];
                *next = cut.max(*next);
            }
            (tails, moved) = (moved, tails);
            if table.accept(head, table.classes.after(input, at)).is_some() {
                tails[table.start(1, input, at)] = at;
            }
        }
        let ahead = table.classes.after(input, end);
        let complete =
            tails.iter().enumerate().filter(|&(state, _)| table.accept(state, ahead).is_some());
        complete.map(|(_, &cut)| cut).max().filter(|&cut| cut != 0).unwrap_or(end)
    }
}

//! The blanks at the start of a line.

const TAB_WIDTH: u64 = 8;

/// How far a line is indented, by two widths of a tab.
#[derive(Clone, Copy, Default)]
pub(super) struct Depth {
    pub(super) columns: u64,
    /// If a tab were as wide as a space.
    pub(super) characters: u64,
}

/// Measures a line whose bytes may come in pieces. A reader forgets what it skips, so the blanks
/// are counted before the rules get to them.
#[derive(Default)]
pub struct Margin {
    pub(super) depth: Depth,
    is_complete: bool,
}

impl Margin {
    /// The margin after the token `line_end`, which may hold a part of it.
    pub(super) fn after(line_end: &[u8], rest: &[&[u8]]) -> Self {
        let mut margin = Self::default();
        if let Some(last) = line_end.iter().rposition(|&byte| byte == b'\n') {
            margin.read(&line_end[last + 1..]);
        }
        rest.iter().for_each(|piece| margin.read(piece));
        margin
    }

    /// Goes on with the next piece of the input.
    pub(super) fn read(&mut self, piece: &[u8]) {
        if self.is_complete {
            return;
        }
        for byte in piece {
            let Depth { columns, characters } = self.depth;
            let characters = characters + 1;
            self.depth = match byte {
                b' ' => Depth { columns: columns + 1, characters },
                b'\t' => Depth { columns: (columns + 1).next_multiple_of(TAB_WIDTH), characters },
                b'\x0C' => Depth::default(),
                _ => {
                    self.is_complete = true;
                    return;
                }
            };
        }
    }
}

//! Symbol classes as tables. Unicode classes cost data here, and no code.

use automata_core::{Alphabet, Classes, CollectVec, Distinct, Memo, Symbol};

use super::{ByteSet, Cells};

const BLOCK: usize = 64;

/// The parts of the runtime's `ClassMap`.
#[derive(Clone, Debug)]
pub struct ClassMap {
    /// The number of classes.
    pub count: usize,
    /// The class of each byte; in text, of each ASCII byte.
    pub bytes: Cells,
    /// The classes of other characters.
    pub wide: WideClasses,
}

/// The classes of the characters beyond ASCII.
#[derive(Clone, Debug)]
pub enum WideClasses {
    /// The input is bytes.
    Absent,
    /// They are all of this class.
    Same(usize),
    /// Three levels, each by six bits of the code point but the first, which takes the rest.
    Trie([Cells; 3]),
}

impl ClassMap {
    /// No class of text may hold both ASCII and other characters.
    pub(super) fn new(classes: &Classes) -> Self {
        let by_class = ByteSet::by_class(classes);
        let mut bytes = vec![0; by_class.iter().map(ByteSet::len).sum()];
        for (class, set) in by_class.iter().enumerate() {
            set.bytes().for_each(|byte| bytes[usize::from(byte)] = class);
        }
        let wide = match ByteSet::wide_classes(&by_class).collect_vec()[..] {
            _ if *classes.alphabet() == Alphabet::Bytes => WideClasses::Absent,
            [class] => WideClasses::Same(class.index()),
            _ => WideClasses::Trie(Trie::of(classes)),
        };
        Self { count: classes.count(), bytes: Cells::new(&bytes), wide }
    }

    /// What the runtime's `ClassMap::unpack` takes.
    pub fn packed(&self) -> Vec<u8> {
        let numbers = match self.wide {
            WideClasses::Same(class) => Cells::new(&[self.count, class]),
            WideClasses::Absent | WideClasses::Trie(_) => Cells::new(&[self.count]),
        };
        let mut arrays = vec![&numbers, &self.bytes];
        if let WideClasses::Trie(levels) = &self.wide {
            arrays.extend(levels);
        }
        Cells::pack(&arrays)
    }
}

/// One level of the trie, in which equal blocks are kept once.
#[derive(Default)]
struct Level {
    blocks: Distinct<Vec<usize>>,
    /// The blocks that hold one value only, by that value. Most of Unicode is these.
    uniform: Memo<usize, usize>,
}

impl Level {
    fn add_uniform(&mut self, value: usize) -> usize {
        *self.uniform.get(value, |_| self.blocks.number(vec![value; BLOCK]))
    }

    fn cells(&self) -> Cells {
        Cells::new(&self.blocks.values().concat())
    }
}

/// Builds the trie in one sweep over the code points.
struct Trie {
    /// The last code point and the class of each span still ahead, the nearest last.
    spans: Vec<(usize, usize)>,
    middle: Level,
    leaves: Level,
}

impl Trie {
    fn of(classes: &Classes) -> [Cells; 3] {
        let code = |symbol: &Symbol| symbol.to_char().unwrap_or(char::MAX) as usize;
        let mut spans =
            classes.spans().map(|(range, class)| (code(range.end()), class.index())).collect_vec();
        spans.reverse();
        let mut trie = Self { spans, middle: Level::default(), leaves: Level::default() };
        let top = (0..=char::MAX as usize)
            .step_by(BLOCK * BLOCK)
            .map(|first| trie.branch(first))
            .collect_vec();
        [Cells::new(&top), trie.middle.cells(), trie.leaves.cells()]
    }

    fn branch(&mut self, first: usize) -> usize {
        let (last, class) = self.span_at(first);
        if last >= first + BLOCK * BLOCK - 1 {
            let leaf = self.leaves.add_uniform(class);
            return self.middle.add_uniform(leaf);
        }
        let block = (0..BLOCK).map(|index| self.leaf(first + index * BLOCK)).collect_vec();
        self.middle.blocks.number(block)
    }

    fn leaf(&mut self, first: usize) -> usize {
        let (last, class) = self.span_at(first);
        if last >= first + BLOCK - 1 {
            return self.leaves.add_uniform(class);
        }
        let block = (first..first + BLOCK).map(|code| self.span_at(code).1).collect_vec();
        self.leaves.blocks.number(block)
    }

    /// Calls must ascend. The last span ends at the last code point, so one always remains.
    fn span_at(&mut self, code: usize) -> (usize, usize) {
        while self.spans.pop_if(|(last, _)| *last < code).is_some() {}
        self.spans[self.spans.len() - 1]
    }
}

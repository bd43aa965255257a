//! A mode stack whose modes and depth are known only at run time.

use automata_codegen::spec::{ModeChange, ModeId};

pub(crate) struct Modes {
    current: ModeId,
    remembered: Vec<ModeId>,
    depth: usize,
}

impl Modes {
    pub(crate) fn new(depth: Option<usize>) -> Self {
        let depth = depth.unwrap_or(usize::MAX);
        Self { current: ModeId::INITIAL, remembered: Vec::new(), depth }
    }

    pub(crate) fn current(&self) -> ModeId {
        self.current
    }

    /// Says whether the change could be made. If not, nothing has changed.
    pub(crate) fn change(&mut self, change: Option<ModeChange>) -> bool {
        let next = match change {
            None => return true,
            Some(ModeChange::Begin(mode)) => Some(mode),
            Some(ModeChange::Pop) => self.remembered.pop(),
            Some(ModeChange::Push(mode)) => (self.remembered.len() < self.depth).then(|| {
                self.remembered.push(self.current);
                mode
            }),
        };
        self.current = next.unwrap_or(self.current);
        next.is_some()
    }
}

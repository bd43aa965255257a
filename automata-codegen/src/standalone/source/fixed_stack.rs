//! The mode stack under `%option depth`.

use super::*;

pub(super) type Stack = modes::FixedStack<Mode, DEPTH>;

impl modes::Mode for Mode {
    const INITIAL: Self = FIRST_MODE;

    fn index(self) -> usize {
        self as usize
    }
}

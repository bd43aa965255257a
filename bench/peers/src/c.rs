//! Calls the lexers that [`common::write::c`] describes.

use std::sync::Mutex;

use common::Token;

#[derive(Clone, Copy)]
pub struct Lexer(pub(crate) unsafe extern "C" fn(*mut u8, usize, *mut Token) -> usize);

/// flex keeps its state in globals.
static TURN: Mutex<()> = Mutex::new(());

impl Lexer {
    /// Copies `text` into the form that C wants, so that the returned function, which appends
    /// the tokens to a list, is not charged for that.
    pub fn load(self, text: &str) -> impl FnMut(&mut Vec<Token>) + use<> {
        let (mut padded, length) = ([text.as_bytes(), &[0, 0]].concat(), text.len());
        move |tokens| {
            let _turn = TURN.lock();
            tokens.reserve(length);
            // SAFETY: two NULs follow the text. No token is empty, so the lexer writes at most
            // `length` of them, and it returns how many.
            unsafe {
                let room = tokens.spare_capacity_mut().as_mut_ptr().cast();
                let count = self.0(padded.as_mut_ptr(), length, room);
                tokens.set_len(tokens.len() + count);
            }
        }
    }
}

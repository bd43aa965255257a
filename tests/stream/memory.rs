//! Memory does not grow with the input.

use automata::{Filter, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(stream, modes(Comment), extras = usize)]
#[lexer(skip " +", skip("\n", |lex| lex.extras += 1), skip("<", push = Comment))]
#[lexer(skip("[^>]*>", mode = Comment, pop))]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[regex("[0-9]+", |lex| if lex.slice() == "0" { Filter::Emit(0) } else { Filter::Skip })]
    Zero(u8),
    #[regex("#[a-z]+", |lex| if lex.slice() == "#a" { Filter::Emit(lex.slice()) } else { Filter::Skip })]
    Tag(&'s str),
}

const SIZE: usize = 4 << 20;
const BOUND: u64 = 512 << 10;

/// The most bytes in use at once while the reader goes through about `SIZE` bytes of `piece`, and
/// how many items it finds. `after` follows them.
fn peak(piece: &str, after: &str) -> (u64, usize) {
    let input = piece.repeat(SIZE / piece.len()) + after;
    let mut items = 0;
    let usage = allocation_counter::measure(|| {
        let mut reader = Token::reader(input.as_bytes());
        while let Some(item) = reader.next_token() {
            items += usize::from(item.is_ok());
        }
    });
    (usage.bytes_max, items)
}

#[test]
fn tokens_take_no_memory_once_they_are_passed() {
    let (bytes, items) = peak(&("a".repeat(127) + " "), "");
    assert!(bytes < BOUND && items == SIZE / 128, "{bytes} bytes, {items} items");
}

#[test]
fn skipped_matches_take_no_memory() {
    let long = |text: &str| text.repeat(100);
    for piece in [long(" ") + "\n", format!("<{}>", long("-")), long("1") + " "] {
        let (bytes, items) = peak(&piece, "end");
        assert!(bytes < BOUND && items == 1, "{bytes} bytes, {items} items on {piece:?}");
    }
}

#[test]
fn what_a_borrowing_callback_skips_is_freed_after_the_next_item() {
    let skipped = format!("#{} ", "b".repeat(126)).repeat(512);
    let (bytes, items) = peak(&(skipped[3..].replacen('b', "#a#", 1)), "");
    assert!(bytes < BOUND && items == SIZE / (skipped.len() - 1), "{bytes} bytes, {items} items");
}

#[test]
fn a_token_can_be_longer_than_any_read() {
    let (bytes, items) = peak("a", "");
    assert!((SIZE as u64..4 * SIZE as u64).contains(&bytes) && items == 1, "{bytes} bytes");
}

//! The two-way search, against a comparison at each place.

use automata_engine::finder::Finder;

#[test]
fn it_finds_each_repetition_however_the_text_grows() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let (piece, letters) = (random.usize(1..9), random.u8(1..4));
        let text = Vec::from_iter((0..piece + random.usize(..90)).map(|_| random.u8(..letters)));
        let expected = (piece..text.len()).filter(|&at| text[at..].starts_with(&text[..piece]));

        let (mut finder, mut found) = (Finder::new(&text, 0..piece, piece), Vec::new());
        let mut known = piece;
        while known < text.len() {
            known = text.len().min(known + random.usize(1..50));
            found.extend(std::iter::from_fn(|| finder.find(&text[..known])));
        }
        assert_eq!(found, Vec::from_iter(expected), "{piece} of {text:?}");
    }
}

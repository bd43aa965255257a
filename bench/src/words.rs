//! Random short texts.

use std::ops::RangeInclusive;

use fastrand::Rng;

const LETTERS: &str = "abcdefghijklmnopqrstuvwxyz";
const DIGITS: &str = "0123456789";

fn some_of(characters: &str, length: RangeInclusive<usize>, random: &mut Rng) -> String {
    let characters: Vec<char> = characters.chars().collect();
    (0..random.usize(length)).map(|_| characters[random.usize(..characters.len())]).collect()
}

pub fn keyword(random: &mut Rng) -> String {
    some_of(LETTERS, 3..=12, random)
}

/// One in ten is not ASCII.
pub fn identifier(random: &mut Rng) -> String {
    let letters = if random.u8(..10) == 0 { "aeinrstäößλπяж名前" } else { LETTERS };
    some_of(letters, 1..=6, random) + &some_of(&format!("{letters}_ABC012"), 0..=10, random)
}

pub fn number(random: &mut Rng) -> String {
    let mut number = some_of("+-", 0..=1, random) + &some_of(DIGITS, 1..=7, random);
    if random.bool() {
        number += &format!(".{}", some_of(DIGITS, 1..=6, random));
    }
    if random.u8(..4) == 0 {
        number += &format!("e{}", random.i8(..));
    }
    number
}

pub fn date(random: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", random.u16(1900..2100), random.u8(1..=12), random.u8(1..=31))
}

pub fn uuid(random: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|length| some_of("0123456789abcdef", length..=length, random)).join("-")
}

/// `word` with a typing error at any place, which may leave it valid.
pub fn damaged(word: &str, random: &mut Rng) -> String {
    let mut characters: Vec<_> = word.chars().map(String::from).collect();
    let place = random.usize(..characters.len());
    characters[place] = some_of(" -./:,x9€", 0..=2, random);
    characters.concat()
}

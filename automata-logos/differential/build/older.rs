//! Random enums in the spellings of logos 0.15.
//!
//! That release cannot always fall back to a shorter match. So each rule here begins with a mark of
//! its own, and keywords are also words.

use std::fmt::Write;

use fastrand::Rng;

const MARKS: &[char] = &['<', '#', '@', '=', '!', '%'];

/// What a rule repeats, each with a text that it matches. None matches `>`.
#[rustfmt::skip]
const BODIES: &[(&str, &str)] = &[
    ("[^>]", "é"), ("[^>a]", "€"), (r"[^>\n]", "c"), ("[a-k]", "k"), ("[α-ω]", "ω"), ("[cé€]", "€"),
    ("[^>é]", "è"), (r"[?-\u{10FFFF}]", "😀"), ("(?&other)", "α"), ("k", "k"),
];

/// These can fail halfway, so they stand only before a `>`.
const GROUPS: &[(&str, &str)] = &[(r"([^>*]|\*[^>])", "*é"), ("(a[^>])", "aé"), ("(aé|k)", "aé")];

/// In text, logos 0.15 reads only the first byte of a character for this class.
const OPEN_GROUP: &[(&str, &str)] = &[(r"(b[?-\u{10FFFF}])", "bk")];

const BYTE_BODIES: &[(&str, &[u8])] =
    &[("[^>]", b"\xFF"), (r"[\x80-\xBF]", b"\xA9"), ("(?&other)", b"\xC3")];

/// Each with the rounds in a sample.
const LOOPS: &[(&str, usize)] =
    &[("*", 3), ("*", 30), ("+", 1), ("+", 20), ("{2,}", 4), ("{2}", 2)];

/// In text, logos 0.15 may end these in the middle of a character.
const OPTIONS: &[(&str, usize)] = &[("?", 1), ("{1,3}", 2)];

const FLAGS: &[&str] = &["", "", ", ignore(case)", ", ignore(ascii_case)"];

/// The call of `older_rule_set!` for `seed`.
pub(crate) fn random(seed: u64) -> String {
    let mut set =
        RuleSet { rng: Rng::with_seed(seed), variants: String::new(), samples: Vec::new() };
    let source = set.pick(&["source = str", "source = [u8]", "source = [u8]", ""]);
    let is_text = source == "source = str";
    if source.is_empty() {
        set.add(r#"token(b"\xFE\xFF")"#, b"\xFE\xFF");
    }
    for &mark in &MARKS[..set.rng.usize(2..=MARKS.len())] {
        set.add_marked(mark, is_text);
    }
    set.add(r#"regex("[a-kA-K]+")"#, b"Back");
    for keyword in ["ab", "bad", "each"] {
        let flag = set.pick(&["", ", ignore(ascii_case)"]);
        set.add(&format!("token({keyword:?}{flag})"), keyword.replace('a', "A").as_bytes());
    }
    let RuleSet { variants, samples, .. } = set;
    let samples = samples.join(", ");
    format!(
        "older_rule_set! {{ older_seed_{seed}, samples: [{samples}],\n\
         #[logos(skip \" +\", subpattern other = \"[^>b]\", {source})]\n\
         enum Token {{\n{variants}}} }}\n"
    )
}

struct RuleSet {
    rng: Rng,
    variants: String,
    /// As byte string literals.
    samples: Vec<String>,
}

impl RuleSet {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *self.rng.choice(choices).expect("there is a choice")
    }

    fn add(&mut self, attribute: &str, sample: &[u8]) {
        let _ = writeln!(self.variants, "    #[{attribute}] Rule{},", self.samples.len());
        self.samples.push(format!("b\"{}\"", sample.escape_ascii()));
    }

    fn add_marked(&mut self, mark: char, is_text: bool) {
        let is_closed = self.rng.bool();
        let is_binary = !is_text && self.rng.u8(..5) == 0;
        let (body, sample) = if is_binary {
            self.pick(BYTE_BODIES)
        } else {
            let bodies = match self.rng.u8(..5) {
                0 if is_closed && !is_text => OPEN_GROUP,
                1 | 2 if is_closed => GROUPS,
                _ => BODIES,
            };
            let (body, sample) = self.pick(bodies);
            (body, sample.as_bytes())
        };
        let repetitions = if !is_text && is_closed && self.rng.bool() { OPTIONS } else { LOOPS };
        let (operator, rounds) = self.pick(repetitions);
        let (prefix, end) = (if is_binary { "b" } else { "" }, if is_closed { ">" } else { "" });
        let flag = self.pick(FLAGS);
        let attribute = format!("regex({prefix}r\"{mark}{body}{operator}{end}\"{flag})");
        self.add(&attribute, &[&[mark as u8], &sample.repeat(rounds)[..], end.as_bytes()].concat());
    }
}

//! Random enums with logos's attributes.

use fastrand::Rng;

use crate::regex::Generator;

const LETTERS: &[&str] = &["a", "a", "b", "c", "k", "A", "*", " ", "é", "α", "€", "😀"];

/// The callback of a variant, and its field.
#[rustfmt::skip]
const ACTIONS: &[(&str, &str)] = &[
    ("", ""), ("", ""), ("", ""), ("", ""),
    (", logos::skip", ""),
    (", |lex| lex.slice().len()", "(usize)"),
    (", |lex| lex.span().len() % 3 != 2", ""),
    (", |lex| if lex.span().end % 2 == 1 { logos::Filter::Skip } else { logos::Filter::Emit(()) }", ""),
    (", |lex| lex.bump(lex.remainder().bytes_before_next_a())", ""),
];

struct Builder {
    generator: Generator,
    /// No two rules have the same, so none tie.
    priorities: Vec<usize>,
    samples: Vec<Vec<u8>>,
}

/// The call of `rule_set!` for `seed`.
pub(crate) fn random(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let (is_text, has_assertions, rules) = (rng.u8(..3) > 0, rng.u8(..4) == 0, rng.usize(2..8));
    let generator = Generator { rng, is_text, has_assertions };
    let mut builder = Builder { generator, priorities: Vec::new(), samples: Vec::new() };

    let skips: String = (0..builder.generator.rng.usize(..3)).map(|_| builder.skip()).collect();
    let variants: String = (0..rules).map(|index| builder.variant(index)).collect();
    let samples: String =
        builder.samples.iter().map(|sample| format!("b\"{}\", ", sample.escape_ascii())).collect();
    format!(
        "rule_set! {{ seed_{seed}, has_assertions: {has_assertions}, samples: [{samples}],\n\
         #[logos(utf8 = {is_text}, subpattern part = \"[aé]\")]\n{skips}\
         enum Token {{\n{variants}}} }}\n"
    )
}

impl Builder {
    fn skip(&mut self) -> String {
        if !self.priorities.contains(&2) && self.generator.rng.bool() {
            self.priorities.push(2);
            self.samples.push(b"  \n".to_vec());
            return "#[logos(skip r\"[ \\n]+\")]\n".to_owned();
        }
        format!("#[logos(skip({}))]\n", self.regex(""))
    }

    fn variant(&mut self, index: usize) -> String {
        let (callback, field) = self.generator.pick(ACTIONS);
        let attribute = if self.generator.rng.u8(..3) == 0 {
            format!("token({})", self.literal(callback))
        } else {
            format!("regex({})", self.regex(callback))
        };
        format!("    #[{attribute}] Rule{index}{field},\n")
    }

    fn literal(&mut self, callback: &str) -> String {
        let text: String =
            (0..self.generator.rng.usize(1..5)).map(|_| self.generator.pick(LETTERS)).collect();
        let options = self.options(Some(2 * text.len()));
        self.samples.push(text.clone().into_bytes());
        if self.generator.rng.u8(..5) == 0 && (text.is_ascii() || !self.generator.is_text) {
            return format!("b\"{}\"{callback}{options}", text.as_bytes().escape_ascii());
        }
        format!("{text:?}{callback}{options}")
    }

    fn regex(&mut self, callback: &str) -> String {
        let regex = self.generator.rule();
        // The default counts a run of literal bytes by whether it is UTF-8, which is not known here.
        let options = self.options((!regex.text.contains(r"\x")).then_some(2 * regex.shortest));
        self.samples.push(regex.sample);
        format!("{:?}{callback}, allow_greedy = true{options}", regex.text)
    }

    /// Defaults are even, and given priorities odd.
    fn options(&mut self, default: Option<usize>) -> String {
        let mut priority = default;
        while priority.is_none_or(|priority| self.priorities.contains(&priority)) {
            priority = Some(2 * self.generator.rng.usize(..12) + 1);
        }
        self.priorities.extend(priority);
        let given =
            priority.filter(|_| priority != default).map(|given| format!(", priority = {given}"));
        given.unwrap_or_default()
            + if self.generator.rng.u8(..6) == 0 { ", ignore(case)" } else { "" }
    }
}

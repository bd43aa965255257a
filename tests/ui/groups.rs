#[derive(automata::Lexer)]
enum Token<'s> {
    #[regex(r"(?<major>[0-9]+)\.(?<minr>[0-9]+)")]
    NoGroup { major: u32, minor: u32 },
    #[regex("(?<sign>-)?(?<digits>[0-9]+)")]
    Absent { sign: &'s str, digits: u32 },
    #[regex("(?<key>[a-z]+)=(?<values>[a-z]+)")]
    NoParser { key: &'s str, values: Vec<u8> },
    #[regex("#(?<value>[0-9]+)?")]
    LoneAbsent { value: u32 },
    #[fallback]
    Other { text: &'s str, length: usize },
}

fn main() {}

// The derive is written above this.
#[lexer(stream, skip r"[ \t\r\n]+", skip r"(?s)/\*.*?\*/")]
enum Token<'s> {
    #[token("let")]
    Let,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    Number(u64),
    #[regex(r#""([^"\\]|\\.)*""#)]
    Text(&'s str),
    #[regex("[-+*/=;(),]")]
    Sign,
}

impl Token<'_> {
    fn digest(&self) -> u64 {
        match self {
            Self::Name(text) | Self::Text(text) => text.len() as u64,
            Self::Number(number) => *number,
            Self::Let | Self::Sign => 1,
        }
    }
}

#[unsafe(no_mangle)]
pub fn in_memory(block: &str, times: usize) -> Option<u64> {
    let mut digest = 0;
    for _ in 0..times {
        for token in Token::lexer(std::hint::black_box(block)) {
            digest += token.ok()?.digest();
        }
    }
    Some(digest)
}

#[unsafe(no_mangle)]
pub fn by_reader(block: &str, times: usize) -> Option<u64> {
    let blocks = std::iter::repeat_n(block.as_bytes(), times);
    let (mut reader, mut digest) = (Token::reader(Joined { rest: &[], blocks }), 0);
    while let Some(token) = reader.next_token() {
        digest += token.ok()?.digest();
    }
    Some(digest)
}

/// One block after another.
struct Joined<'b> {
    rest: &'b [u8],
    blocks: std::iter::RepeatN<&'b [u8]>,
}

impl std::io::Read for Joined<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        if self.rest.is_empty() {
            self.rest = self.blocks.next().unwrap_or_default();
        }
        self.rest.read(buffer)
    }
}

// The derive, and its rule for blanks, are written above this.
#[derive(PartialEq)]
enum Json<'s> {
    #[token("{")]
    OpenObject,
    #[token("}")]
    CloseObject,
    #[token("[")]
    OpenArray,
    #[token("]")]
    CloseArray,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse::<f64>().ok())]
    Number(f64),
    #[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#, |lex| lex.slice())]
    String(&'s str),
}

/// What the parser learns of a document.
#[derive(Default)]
struct Summary {
    values: usize,
    truths: usize,
    string_bytes: usize,
    sum: f64,
}

struct Parser<Lexer> {
    lexer: Lexer,
    summary: Summary,
}

impl<'s, E, Lexer: Iterator<Item = Result<Json<'s>, E>>> Parser<Lexer> {
    fn token(&mut self) -> Option<Json<'s>> {
        self.lexer.next()?.ok()
    }

    fn value(&mut self, first: Json<'s>, depth_left: u8) -> Option<()> {
        let depth_left = depth_left.checked_sub(1)?;
        self.summary.values += 1;
        match first {
            Json::Null => {}
            Json::Bool(truth) => self.summary.truths += usize::from(truth),
            Json::Number(number) => self.summary.sum += number,
            Json::String(text) => self.summary.string_bytes += text.len(),
            Json::OpenArray => self.list(Json::CloseArray, Self::value, depth_left)?,
            Json::OpenObject => self.list(Json::CloseObject, Self::member, depth_left)?,
            _ => return None,
        }
        Some(())
    }

    fn member(&mut self, key: Json<'s>, depth_left: u8) -> Option<()> {
        let (Json::String(key), Json::Colon) = (key, self.token()?) else { return None };
        self.summary.string_bytes += key.len();
        let first = self.token()?;
        self.value(first, depth_left)
    }

    fn list(
        &mut self,
        close: Json<'s>,
        item: impl Fn(&mut Self, Json<'s>, u8) -> Option<()>,
        depth_left: u8,
    ) -> Option<()> {
        let mut first = self.token()?;
        if first == close {
            return Some(());
        }
        loop {
            item(self, first, depth_left)?;
            match self.token()? {
                Json::Comma => first = self.token()?,
                last => return (last == close).then_some(()),
            }
        }
    }
}

/// Gives `None` for a text that is not JSON, or is nested too deeply.
fn parse(text: &str) -> Option<Summary> {
    let mut parser = Parser { lexer: Json::lexer(text), summary: Default::default() };
    let first = parser.token()?;
    parser.value(first, u8::MAX)?;
    parser.lexer.next().is_none().then_some(parser.summary)
}

#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    if let Some(Summary { values, truths, string_bytes, sum }) = parse(text) {
        records.push([values as u32, truths as u32, string_bytes as u32]);
        records.push([(sum.to_bits() >> 32) as u32, sum.to_bits() as u32, 0]);
    }
}

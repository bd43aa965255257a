//! Lexing allocates nothing.

fn counting_allocations<R>(work: impl FnOnce() -> R) -> (R, u64) {
    let mut result = None;
    let usage = allocation_counter::measure(|| result = Some(work()));
    (result.unwrap(), usage.count_total)
}

#[test]
fn the_counter_counts() {
    assert_eq!(counting_allocations(|| Box::new(1)).1, 1);
}

under_all_settings! {
    #[test]
    fn lexing_allocates_nothing() {
        lexer! {
            #[lexer(skip " ", modes(Inner), depth = 4)]
            enum T<'s> {
                #[regex(r"\p{L}+")] Name(&'s str),
                #[regex(r"(?<first>\p{L}+)(?<last>\p{L}+)?", followed_by = r" *\(")]
                Call { first: &'s str, last: Option<char> },
                #[token("(", push = Inner)] Open,
                #[token(")", mode = Inner, pop)] Close,
                #[regex(r"(?s)/\*.*?\*/")] Comment,
                #[regex("[/*]")] Operator,
            }
        }
        let input = "größe f () ? /* ".repeat(100);
        let lex = || {
            let (mut lexer, mut on_first_line) = (T::lexer(&input), 0);
            while lexer.peek().is_some() && lexer.clone().next() == lexer.next() {
                on_first_line += usize::from(lexer.location().line == 1);
            }
            on_first_line
        };
        assert_eq!(counting_allocations(lex), (700, 0));
    }
}

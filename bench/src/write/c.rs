//! Rule sets for re2c and flex. Each file defines `size_t timed(char *text, size_t length,
//! struct token *tokens)`, which wants two NULs after the text and room for a token a byte, and
//! returns the number of tokens.

use super::notation::{self, WriteClass};
use crate::rules::RuleSet;

const TOKEN: &str = "#include <stddef.h>
#include <stdint.h>
#define EXPORTED __attribute__((visibility(\"default\")))
struct token { uint32_t kind, start, end; };
enum { END = -2, ERROR = -1 };";

fn rules(set: RuleSet, class: WriteClass, action: fn(Option<u32>) -> String) -> String {
    let line =
        |(rule, kind)| format!("{} {{ {} }}\n", notation::pattern(&rule, class), action(kind));
    set.numbered_rules().map(line).collect()
}

/// Loops test a table of bits, which re2c allows only with a sentinel.
pub const RE2C_FLAGS: &[&str] = &["--bit-vectors", "--no-generation-date"];

/// The NUL after the text is a sentinel: no rule matches it, so no state checks for the end.
pub fn re2c(set: RuleSet) -> String {
    let without_nul: WriteClass = |ranges| {
        let ranges = ranges.iter().map(|range| *range.start().max(&'\x01')..=*range.end());
        notation::bytes(&ranges.filter(|range| !range.is_empty()).collect::<Vec<_>>())
    };
    let rules = rules(set, without_nul, |kind| {
        kind.map_or("continue;".into(), |kind| format!("kind = {kind}; goto found;"))
    });
    format!(
        r#"{TOKEN}
EXPORTED size_t timed(const unsigned char *text, size_t length, struct token *tokens) {{
    const unsigned char *YYCURSOR = text, *YYMARKER;
    for (size_t count = 0;;) {{
        const unsigned char *start = YYCURSOR;
        int kind;
/*!re2c
re2c:yyfill:enable = 0;
re2c:define:YYCTYPE = "unsigned char";
{rules}
[\x00] {{ if (start == text + length) return count; kind = ERROR; goto found; }}
* {{ kind = ERROR; goto found; }}
*/
    found:
        tokens[count++] = (struct token){{ kind, start - text, YYCURSOR - text }};
    }}
}}
"#
    )
}

pub fn flex(set: RuleSet) -> String {
    let rules = rules(set, notation::bytes, |kind| {
        kind.map_or(String::new(), |kind| format!("return {kind};"))
    });
    format!(
        r#"%option 8bit noyywrap nounput noinput never-interactive
%{{
{TOKEN}
%}}
%%
{rules}
.|\n {{ return ERROR; }}
<<EOF>> {{ return END; }}
%%
EXPORTED size_t timed(char *text, size_t length, struct token *tokens) {{
    YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
    size_t count = 0;
    for (int kind; (kind = yylex()) != END;)
        tokens[count++] = (struct token){{ kind, yytext - text, yytext - text + yyleng }};
    yy_delete_buffer(buffer);
    return count;
}}
"#
    )
}

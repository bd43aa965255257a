//! Rule sets for re2c and flex. Each file defines `size_t TOOL_NAME(char *text, size_t length,
//! struct token *tokens)`, which wants two NULs after the text and room for a token a byte, and
//! returns the number of tokens.

use super::notation;
use crate::rules::RuleSet;

const TOKEN: &str = "#include <stddef.h>
#include <stdint.h>
struct token { uint32_t kind, start, end; };
enum { END = -2, ERROR = -1 };";

fn rules(set: RuleSet, skip: &str) -> String {
    let line = |(rule, kind): (_, Option<u32>)| {
        let action = kind.map_or(skip.to_owned(), |kind| format!("return {kind};"));
        format!("{} {{ {action} }}\n", notation::pattern(&rule, notation::bytes))
    };
    set.numbered_rules().map(line).collect()
}

pub fn re2c(set: RuleSet) -> String {
    let (name, rules) = (set.name, rules(set, "continue;"));
    format!(
        r#"{TOKEN}
struct lexer {{ const unsigned char *start, *cursor, *marker, *limit; }};

/* Otherwise gcc keeps the cursor in memory, which would slow re2c unfairly. */
__attribute__((always_inline)) static inline int next(struct lexer *lexer) {{
    for (;;) {{
        lexer->start = lexer->cursor;
/*!re2c
re2c:yyfill:enable = 0;
re2c:eof = 0;
re2c:YYCTYPE = "unsigned char";
re2c:YYCURSOR = "lexer->cursor";
re2c:YYMARKER = "lexer->marker";
re2c:YYLIMIT = "lexer->limit";
{rules}
$ {{ return END; }}
* {{ return ERROR; }}
*/
    }}
}}

size_t re2c_{name}(unsigned char *text, size_t length, struct token *tokens) {{
    struct lexer lexer = {{ text, text, text, text + length }};
    size_t count = 0;
    for (int kind; (kind = next(&lexer)) != END;)
        tokens[count++] = (struct token){{ kind, lexer.start - text, lexer.cursor - text }};
    return count;
}}
"#
    )
}

pub fn flex(set: RuleSet) -> String {
    let (name, rules) = (set.name, rules(set, ""));
    format!(
        r#"%option 8bit noyywrap nounput noinput never-interactive prefix="{name}_"
%{{
{TOKEN}
%}}
%%
{rules}
.|\n {{ return ERROR; }}
<<EOF>> {{ return END; }}
%%
size_t flex_{name}(char *text, size_t length, struct token *tokens) {{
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

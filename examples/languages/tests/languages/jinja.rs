use languages::jinja::Token;

use crate::{cases, whole};

#[test]
fn text_runs_up_to_a_tag() {
    whole(Token::Text, &["{", "a { b }} %} #}\n{"]);
    cases::<Token>(&[
        ("a {{b}}\n", "Text‹a › OpenExpression‹{{› Name‹b› CloseExpression‹}}› Text‹\n›"),
        ("{%- a%2 +%}", "OpenStatement‹{%-› Name‹a› Sign‹%› Number‹2› CloseStatement‹+%}›"),
        ("{{-1.5E3-}}", "OpenExpression‹{{-› Number‹1.5E3› CloseExpression‹-}}›"),
    ]);
}

#[test]
fn numbers() {
    cases::<Token>(&[
        (
            "{{a.0.1",
            "OpenExpression‹{{› Name‹a› Sign‹.› Number‹0› Sign‹.› Number‹1› UnexpectedEnd‹›",
        ),
        ("{{01 01.5", "OpenExpression‹{{› Number‹0› Number‹1› Number‹01.5› UnexpectedEnd‹›"),
    ]);
}

#[test]
fn strings_and_dictionaries_hide_delimiters() {
    cases::<Token>(&[
        (r"{{ '}}\'' }}", r"OpenExpression‹{{› String‹'}}\''› CloseExpression‹}}›"),
        (
            "{{ {1:{}}}}}",
            "OpenExpression‹{{› OpenBrace‹{› Number‹1› Sign‹:› OpenBrace‹{› CloseBrace‹}› \
             CloseBrace‹}› CloseExpression‹}}› Text‹}›",
        ),
    ]);
}

#[test]
fn comments_and_raw_blocks_hold_no_tags() {
    whole(Token::Raw, &["{% raw %}{{ a }}{# {% end %}{%- endraw -%}", "{%raw%}{%endraw%}"]);
    cases::<Token>(&[
        ("{# {{ {# #} #}", "Comment‹{# {{ {# #}› Text‹ #}›"),
        ("{% raws %}", "OpenStatement‹{%› Name‹raws› CloseStatement‹%}›"),
    ]);
}

#[test]
fn nothing_stays_open_in_silence() {
    cases::<Token>(&[
        ("a{# b", "Text‹a› Unclosed‹{# b›"),
        ("{% raw %}b", "Unclosed‹{% raw %}b›"),
        ("{{ a ", "OpenExpression‹{{› Name‹a› UnexpectedEnd‹›"),
        ("{% {", "OpenStatement‹{%› OpenBrace‹{› UnexpectedEnd‹›"),
    ]);
}

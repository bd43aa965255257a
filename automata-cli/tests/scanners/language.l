/* A small language, with much of what real scanners have. */
%top{
#include <stdlib.h>
}
%{
static int lines;
%}
%option noyywrap stack case-insensitive
%option nounput noinput

NUMBER      {DIGIT}+("."{DIGIT}+)?{EXPONENT}?
EXPONENT    e[-+]?{DIGIT}+
DIGIT       [[:digit:]]
CONSONANT   [a-z]{-}[aeiou]
%x COMMENT QUOTED
%s STRICT

%%
    /* Code before the first rule. */

^"#".*              return A;
"if"                |
when                return B;
(?-i:Strict)        BEGIN STRICT;
<STRICT>loose       { BEGIN(INITIAL); }
<STRICT>[a-z]+      return C;
{CONSONANT}{3}      return D;
[a-z]+/[ \t]*"("    { if (lines < 0) { puts("}"); } return E; }
[a-z_][[:alnum:]]*  {
                        /* A brace in a comment: } */
                        lines += '}' == '{';
                        return F;
                    }
{DIGIT}+/".."       return G;
{NUMBER}            return H;
-\>                 return A;
a$b                 return B;
";"$                return C;
"+"                 return '+';
[-*(]               return yytext[0];
[\200-\377]+        return D;
\0|\x7f             return E;
[ \t]+
\n                  lines++;

<INITIAL,STRICT,COMMENT>"/*"  yy_push_state(COMMENT);
<COMMENT>{
    "*/"            yy_pop_state();
    .|\n            ;
    <<EOF>>         return END_OF_INPUT;
}

\"                  { yy_push_state(QUOTED); return G; }
<QUOTED>
{
    (?x: [^"\\]+    /* plain */
       | \\ (?s:.) )  return H;
    \"              %{ yy_pop_state();
                       return G; %}
}
<<EOF>>             yyterminate();
%%
int line_count(void) { return lines; }

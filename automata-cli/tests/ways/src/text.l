%option depth=2
%x QUOTED
LETTER  [\p{L}_]
DIGIT   [0-9]
%%
[ \n]+                          skip
(?r:\A)"#!"                     Shebang
^"#"{LETTER}*                   Directive
(?i:"größe")                    Size
"if"                            If
{LETTER}+/" "*"("               Call allow(shadowed)
{LETTER}({LETTER}|{DIGIT})*     Name
{DIGIT}+"."(?![.\p{L}])         Float
{DIGIT}+(?r:\b)                 Integer
".."                            Range
";"$                            LineEnd
"!"(?r:\z)                      Last
"/*"(?r:(?s).*?)"*/"            Comment
"/"                             Slash
\"                              Open push(QUOTED)
"}"                             Resume pop
<QUOTED>{
    [^"{]+                      Text
    "{"                         skip push(INITIAL)
    \"                          Close pop
}

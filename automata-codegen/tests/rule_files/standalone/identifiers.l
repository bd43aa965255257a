LETTER  [A-Za-z_]
DIGIT   [0-9]
%%
[ \t\n]+                     skip
"if"                         If
{LETTER}({LETTER}|{DIGIT})*  Name
{DIGIT}+                     Number

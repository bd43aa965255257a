%option bytes kinds
%x BODY
%%
\x89PNG         Magic push(BODY)
"<"             Less
"<="            LessOrEqual
","             Comma
[0-9]+          Digits
<BODY>[^\0]+    Data
<BODY>\0        skip pop

%option bytes depth=1
HIGH    [\x80-\xFF]
%%
{HIGH}+/\0   High
"("          Open push(INITIAL)
")"          Close pop
['"\\]       Quote
<<EOF>>      End

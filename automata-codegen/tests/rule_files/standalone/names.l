type     [t-v]
TYPE     [x-z]
ranges   [13579acegikmo]
größe    [ä-ü]
%x Self Initial Token
%%
{type}+      type
{TYPE}+      Self
{ranges}+    Error
{größe}+     Lexer
"\"'\\"     lexer
"*/\n/*"     None
"«Token»"    Some  begin(Self)
"\u{202E}\u{2066}"   Ok  push(Token)
"\n%end\n"   größe
<*>"```\r"   DEAD  begin(Initial)

GREEK   \p{Greek}
%x COMMENT QUOTED
%%
[ \n]+                 skip
^#                     Directive
[a-c]+/[ c]*"("        Call
[a-c]+                 Name
{GREEK}+               Greek
0/".."                 From
"."$                   Stop
"<"[^>]*">"            Tag
"<"                    Less
<INITIAL,COMMENT>"{"   skip push(COMMENT)
<INITIAL,COMMENT>"}"   skip pop
<COMMENT>.|\n          skip
<COMMENT><<EOF>>       OpenComment begin(INITIAL)
\"                     Quote begin(QUOTED)
<QUOTED>[^"]+          Text
<QUOTED>\"             Quote begin(INITIAL)

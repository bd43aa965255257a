/* Tokens that no one regex describes. */
%option depth=2
%x Quoted Open Digits
%%
" "                     skip
"/*"                    Comment nested("*/")
r(?<n>#*)\"             Raw until(\"\k<n>)
"<<"(?<tag>[aé]+)/\n    Here until(\n" "*\k<tag>(?r:\b))
"--"                    skip until(\n)
"%>"                    Prose up_to("<%"|(?r:\b)"a"+"!")
"!"                     Bang not_followed_by("=="|"!!")
"!"                     Other not_followed_by("!!")
"="                     Equals preceded_by([!=])
(?r:<.*?>)/.{0,9};      Tag
'                       more() push(Quoted)
<Quoted>[^'(]+          more()
<Quoted>"("             more() push(Quoted)
<Quoted>'               Text pop
"("                     more() begin(Open)
<Open>[a-z]             more()
<Open>[^a-z ]           skip begin(INITIAL)
<Open><<EOF>>           Rest
""/[0-9]                Number begin(Digits) allow(empty)
<Digits>[0-9]           Digit
<Digits>""/" "          skip begin(INITIAL) allow(empty)
<Digits>""              skip pop allow(empty)

%x Quoted Open Digits
%%
" "                 skip
"/*"                Comment nested("*/")
r(?<n>#*)\"         Raw until(\"\k<n>)
"--"                skip until(\n)
"%>"                Prose up_to("<%")
"<%"                Code
"!"                 Bang not_followed_by("=="|"!!")
"="                 Equals preceded_by([!=])
(?r:<.*?>)/.{0,9};  Tag
'                   more() push(Quoted)
<Quoted>[^']+       more()
<Quoted>'           Text pop
"("                 more() begin(Open)
<Open>[a-z]         more()
<Open>")"           skip begin(INITIAL)
<Open><<EOF>>       Rest
""/[0-9]            Number begin(Digits) allow(empty)
<Digits>[0-9]       Digit
<Digits>""          skip pop allow(empty)

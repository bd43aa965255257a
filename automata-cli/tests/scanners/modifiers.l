/* A rule file with every kind of rule, and with what the derive says in another way. */
%option depth=4 states=200000
%x QUOTED PATH
HEX-DIGIT   [0-9a-f]
NAME        [\p{L}_][\p{L}_0-9]*
%%
[ \n]*                          skip  // The empty match does not count.
"/*"                            Comment nested("*/")
r(?<n>#*)\"                     Raw until(\"\k<n>)
"%>"                            Prose up_to("<%")
"--"                            skip up_to(\n)
select                          Select ignore(ascii_case)
"-"[0-9]+                       Negative not_preceded_by([0-9)])
"."{NAME}                       Field preceded_by([a-z)])
0x{HEX-DIGIT}+                  Number not_followed_by("..")
[0-9]+(?![a-z])|"#"             Number
"{"("*"(?!"}")|[^*{])*"*}"      Starred
"!"((?!x)[a-z])+                Bang
{NAME}                          Name
select                          Hidden

'                               more() push(QUOTED)
<QUOTED>[^'\\]+|\\.             more()
<QUOTED>'                       Quoted pop
<QUOTED><<EOF>>                 skip

"/"[a-z]+                       Path begin(PATH)
<PATH>""/.|\n                   PathEnd begin(INITIAL) allow(empty)
<INITIAL,PATH><<EOF>>           End

/* One use of each thing that generated code can ask of the runtime. */
%option stream kinds depth=2
%x QUOTED UNIT
%%
[ \n]+                          skip
"(*"                            skip nested("*)")
"/*"(?r:(?s).*?)"*/"            skip
"#"                             Line up_to(\n)
"["(?<level>"="*)"["            Long until("]"\k<level>"]")
"select"                        Select ignore(case)
"international"                 International
"transformation"                Transformation
"characterisation"              Characterisation
"bookkeeping"|"vexillology"     Hobby
"juxtaposed"                    Juxtaposed
"quizzically"                   Quizzically
[a-zA-Zä-ü]+                    Name
"$"[a-z]+/" "*"("               Call
[0-9]+/".."                     From
[0-9]+"."(?![.])                Float
[0-9]+                          Integer push(UNIT)
<UNIT>[a-z]+                    Unit pop
<UNIT>""                        skip pop allow(empty)
".."                            Range
"-"                             Minus preceded_by([a-z])
"-"                             Negate
"<"                             Less not_followed_by("<<")
"("                             Open
"/"                             Slash
"*"                             Star
\"                              more() push(QUOTED)
<QUOTED>^"!"                    Margin
<QUOTED>[^"!]+|"!"              more()
<QUOTED>\"                      Text pop
<QUOTED><<EOF>>                 OpenText

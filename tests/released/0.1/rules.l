/* One use of each thing that generated code can ask of the runtime. */
%option stream depth=2
%x QUOTED
%%
[ \n]+                          skip
"/*"(?r:(?s).*?)"*/"            skip
(?i:"select")                   Select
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
[0-9]+                          Integer
".."                            Range
"("                             Open
"/"                             Slash
"*"                             Star
\"                              Quote push(QUOTED)
<QUOTED>^"#"                    Margin
<QUOTED>[^"#]+|"#"              Text
<QUOTED>\"                      Quote pop
<QUOTED><<EOF>>                 Unclosed

%grmtools{allow_wholeline_comments}
// A small language for lrlex, with all that it does its own way.
%x COMMENT QUOTED
%s STRICT
%%
if "IF"
=|== "FIRST_ALTERNATIVE"
^#[a-z]*$ "DIRECTIVE"
\bx\b "X"
<STRICT>[a-z]+ "STRICT_WORD"
[\p{L}_]\w* "WORD"
[0-9]+(\.[0-9]+)? "NUMBER"
\<.*?\> "TAG"
'(\\.|[^'])*' "TEXT"
\101\ \/ "OCTAL"

// A push, a pop that may find nothing, and a state that replaces all.
\{ <+INITIAL>"OPEN"
\} <-INITIAL>"CLOSE"
! <STRICT>"BANG"
<INITIAL,STRICT,COMMENT>/\* <+COMMENT>;
<COMMENT>\*/ <-COMMENT>;
<COMMENT>. ;
" <+QUOTED>;
<QUOTED>[^"!]+ 'INSIDE'
<QUOTED>! <QUOTED>;
<QUOTED>" <-QUOTED>;
\s+ ;
. "OTHER"

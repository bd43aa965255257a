/* Rules that fall back far: on slash, star and blank repeated, and on a run of k. */
%option stream
%s OTHER
%%
" "+                                skip
"/*"([^*]|"*"+[^*/])*"*"+"/"        skip
[/*]                                Operator
k                                   One
(kk)*z                              Pairs
(kkk)*y                             Triples
"!"                                 skip begin(OTHER)
<<EOF>>                             End

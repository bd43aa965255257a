/* More modes than get a quick way each. They share most rules, and differ in every way. */
%s A B C D E F
%x ALONE
%%
" "+                Blank
"if"|"in"|"is"      Keyword
[a-z]+              Name
[0-9]+("."[0-9]+)?  Number
";"                 skip
<A>"if#"            Own
<B>[0-9]+"x"        Own
<C>";;"             Own
<D>^"#"             Own
<E>"#"              Own
<*>"a>"             skip begin(A)
<*>"b>"             skip begin(B)
<*>"c>"             skip begin(C)
<*>"d>"             skip begin(D)
<*>"e>"             skip begin(E)
<*>"f>"             skip begin(F)
<*>"!"              skip begin(ALONE)
<ALONE>[^a-f!]+     Text

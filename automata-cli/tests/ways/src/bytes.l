%option bytes
%x BODY
%%
\x89PNG         Magic begin(BODY)
[\x80-\xFF]+    High
k               One
(kk)*z          Even
<BODY>[^\0]+    Data
<BODY>\0        skip begin(INITIAL)

/* Where flex reads a pattern as one might not expect. */
%option noyywrap
ANCHORED    ^ab
ENDED       ba$
DOLLARS     b\$
EITHER      a|b
SPACED      c  c
%%
{ANCHORED}          return A;
{ENDED}             return B;
{DOLLARS}+          return C;
"="/c{EITHER}       return D;
(?x:{SPACED})       return E;
\p{2}\u{2}\d\b?     return F;
é+                  return G;
(?i:[_-c]{2}x)      return H;
x*?y                return A;
[]^-]|<>            return B;

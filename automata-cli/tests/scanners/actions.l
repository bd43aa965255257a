/* Actions that steer the scanner, and that all carry over. */
%top{
typedef struct {
    int n;
} counter;
}
%{
#include <string.h>
#define BACK(n) yyless(yyleng - (n))
#define ENTER(mode) BEGIN(mode)
#define LEAVE_WITH(token) do { ENTER(INITIAL); return token; } while (0)
static const char *closer = "%}";
static char buffer[1 << 16], *opened;
static counter matches;
static void count(void) { matches.n++; }
#define YY_USER_ACTION count();
%}
%option NoYYWrap CASELESS Stack
%x STRING ESCAPE PATH TAG
%s BRACED
%%
    int calls = 0;
    calls++;

[xy]                return yytext[0];
[a-w]+              return A;
[0-9]+".."          { BACK(2); return B; }
[0-9]+              return B;
".."                return C;
("<="|"=>"|"=")[a-z]+ { yyless(1); return D; }

"/"[a-z]+           { ENTER(PATH); return E; }
<PATH>"/"[a-z]*     return E;
<PATH>.|\n          { yyless(0); LEAVE_WITH(F); }

\"                  { opened = yytext; buffer[0] = 0; ENTER(STRING); }
<STRING>{
    [^"\\\n\0]+     strcat(buffer, yytext);
    \\              ENTER(ESCAPE);
    \"              { gathered_from = opened; LEAVE_WITH(G); }
}
<ESCAPE>.|\n        { strcat(buffer, "?"); ENTER(STRING); }

"<"                 { yymore(); ENTER(TAG); }
<TAG>[^>;]          yymore();
<TAG>">"            LEAVE_WITH(H);
<TAG>";"            ENTER(INITIAL);

<INITIAL,BRACED>{
    [{(]            { if (*yytext == '{') yy_push_state(BRACED); else return '('; }
    "}"             { if (YY_START != INITIAL) yy_pop_state(); return C; }
}
[ \n]               ;
.                   return yytext[0];

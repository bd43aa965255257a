/* Runs a flex scanner over the files 0, 1 and so on, as many as its argument says. For each it
   prints "TOKEN START END" lines and then "-".
   NAMES lists the tokens. A fatal error of the scanner prints "error" and ends the file. */
#include <setjmp.h>
#include <stdio.h>

#define NAME(name) name,
enum { BEFORE_NAMES = 255, NAMES };
#undef NAME
#define NAME(name) #name,
static const char *names[] = { NAMES };

static long start, end;
static jmp_buf fatal;

#define YY_USER_ACTION start = end; end += yyleng;
#define YY_FATAL_ERROR(message) longjmp(fatal, 1)
#define ECHO
#include "lex.yy.c"

static void scan(void) {
    for (;;) {
        long before = end;
        int token = yylex();
        if (token == 0) return;
        /* An <<EOF>> rule would return its token for ever. */
        if (token == END_OF_INPUT) start = end;
        if (token > BEFORE_NAMES) printf("%s", names[token - BEFORE_NAMES - 1]);
        else printf("'%c'", token);
        printf(" %ld %ld\n", start, end);
        if (token == END_OF_INPUT || end == before) return;
    }
}

int main(int count, char **arguments) {
    for (int index = 0; index < atoi(arguments[1]); index++) {
        char name[16];
        sprintf(name, "%d", index);
        FILE *file = yyin = fopen(name, "rb");
        start = end = 0;
        if (setjmp(fatal)) puts("error");
        else scan();
        puts("-");
        yylex_destroy();
        fclose(file);
    }
}

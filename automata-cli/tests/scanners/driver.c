/* Runs a flex scanner over the files 0, 1 and so on, as many as its argument says. For each it
   prints "TOKEN START END" lines and then "-".
   NAMES lists the tokens. A fatal error of the scanner prints "error" and ends the file. */
#include <setjmp.h>
#include <stdio.h>
#include <unistd.h>

#define NAME(name) name,
enum { BEFORE_NAMES = 255, NAMES };
#undef NAME
#define NAME(name) #name,
static const char *names[] = { NAMES };

/* A scanner that gathers a token by hand says here where it began. */
static char *gathered_from;
static jmp_buf fatal;

#define YY_FATAL_ERROR(message) longjmp(fatal, 1)
#define ECHO
#include "lex.yy.c"

static char whole[1 << 16];

static void scan(long length) {
    for (long count = 0; count < 100 * (length + 1); count++) {
        gathered_from = NULL;
        int token = yylex();
        if (token == 0) return;
        if (token > BEFORE_NAMES) printf("%s", names[token - BEFORE_NAMES - 1]);
        else printf("#%d", token & 255);
        /* An <<EOF>> rule would return its token for ever. */
        if (token == END_OF_INPUT) {
            printf(" %ld %ld\n", length, length);
            return;
        }
        printf(" %ld %ld\n", (gathered_from ? gathered_from : yytext) - whole, yytext + yyleng - whole);
    }
}

int main(int count, char **arguments) {
    /* A scanner that stands still fails the test, and does not hang it. */
    alarm(60);
    for (int index = 0; index < atoi(arguments[1]); index++) {
        char name[16];
        sprintf(name, "%d", index);
        FILE *file = fopen(name, "rb");
        long length = fread(whole, 1, sizeof whole - 2, file);
        whole[length] = whole[length + 1] = 0;
        yy_scan_buffer(whole, length + 2);
        if (setjmp(fatal)) puts("error");
        else scan(length);
        puts("-");
        yylex_destroy();
        fclose(file);
    }
}

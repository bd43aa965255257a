//! What the names of C, its library and flex do.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// What a name does that the scanner does not define.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// It changes the mode, or what the current match has read.
    Steers,
    /// It reads or replaces the input, or is a part of flex's own state.
    Meddles,
    /// It ends the program or leaves the scanner.
    Stops,
    /// It leaves the statement, where that has been read as an expression.
    Jumps,
    /// It shows or measures its arguments, and keeps nothing of them.
    Shows,
    /// It writes to its first argument.
    Writes,
    /// It gives a pointer into its argument.
    Points,
    Harmless,
}

const ROLES: [(Role, &str); 8] = [
    (
        Role::Steers,
        "BEGIN yy_push_state yy_pop_state yy_start REJECT yymore yyless yyunput yyinput",
    ),
    (
        Role::Meddles,
        "yyin yyg yylex yyrestart yywrap yyset_in yyget_in yyget_text yypush_buffer_state \
         yypop_buffer_state yylex_destroy yylex_init switch_streams stdin cin getchar gets scanf",
    ),
    (
        Role::Stops,
        "exit _exit _Exit quick_exit abort longjmp siglongjmp throw YY_FATAL_ERROR yy_fatal_error \
         LexerError",
    ),
    (Role::Jumps, "return break continue goto yyterminate YY_BREAK else case do"),
    (
        Role::Shows,
        "ECHO printf fprintf vprintf vfprintf puts fputs putchar putc fputc fwrite fflush perror \
         cout cerr clog strlen strcmp strncmp strcasecmp strncasecmp memcmp assert yyerror",
    ),
    (
        Role::Writes,
        "strcpy strncpy strcat strncat strlcpy strlcat memcpy memmove memset sprintf snprintf \
         vsprintf vsnprintf strtok",
    ),
    (Role::Points, "strchr strrchr strstr strpbrk memchr index rindex"),
    (
        Role::Harmless,
        "atoi atol atoll atof strtol strtoll strtoul strtoull strtod strtof strtold sscanf strdup \
         strndup strspn strcspn strerror malloc calloc realloc free abs toupper tolower isalpha \
         isalnum isdigit isxdigit isspace isupper islower isprint ispunct iscntrl va_start va_end \
         va_arg sizeof if for while switch void int char delete \
         yy_top_state yy_act yy_flex_debug yy_size_t yyalloc yyrealloc yyfree yyget_extra \
         yyset_extra yyget_lineno yyset_lineno yyget_column yyset_column yyget_leng \
         yyget_out yyset_out yyget_lval yyget_lloc YY_START YY_AT_BOL YY_NULL YY_NULLPTR \
         YY_BUF_SIZE YY_BUFFER_STATE YY_EXTRA_TYPE YY_NUM_RULES YY_USER_ACTION YY_USER_INIT \
         YYText YYLeng lineno",
    ),
];

pub(super) fn role(name: &str, is_called: bool) -> Option<Role> {
    if is_called && matches!(name, "input" | "unput") {
        return Some(Role::Steers);
    }
    static BY_NAME: LazyLock<BTreeMap<&str, Role>> = LazyLock::new(|| {
        let each = |(role, names): (Role, &'static str)| names.split(' ').map(move |it| (it, role));
        ROLES.into_iter().flat_map(each).collect()
    });
    BY_NAME.get(name).copied()
}

/// Whether `name` is of the kind that flex keeps for itself.
pub(super) fn is_reserved(name: &str) -> bool {
    name.starts_with("yy_") || name.starts_with("YY_")
}

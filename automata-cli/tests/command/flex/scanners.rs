//! Seeded random scanners.

use crate::random::Random;

const ATOMS: &str = r#"a a a b b c A 0 "ab" "a\40" \n \x61 \142 \351 \$ . [ab] [^a] [^a\n] [a-c]
    [[:upper:]] [[:alpha:]0] [[:^alnum:]] [\200-\377] [a-c]{-}[b] [a]{+}[0]"#;

const ACTIONS: [&str; 9] = [
    "return @;",
    "return @;",
    "return @;",
    "{ return @; }",
    ";",
    "{ BEGIN(X); return @; }",
    "{ yy_push_state(S); return @; }",
    "{ BEGIN INITIAL; }",
    "{ yy_pop_state(); return @; }",
];

/// Some carry over always, some with the right pattern, and some never.
const STEERING: [&str; 22] = [
    "yymore();",
    "{ yymore(); BEGIN(X); }",
    "{ yyless(1); return @; }",
    "{ yyless(1); BEGIN(S); }",
    "{ yyless(2); return @; }",
    "{ BACK(1); return @; }",
    "{ BACK(1); ENTER(X); return @; }",
    "{ BACK(2); yymore(); }",
    "{ yyless(0); BEGIN(X); }",
    "{ yyless(0); BEGIN(X); return @; }",
    "{ ENTER(S); GIVE(@); }",
    "{ count(); GIVE(@); }",
    "{ if (YY_START == X) return @; BEGIN(X); }",
    "{ if (YYSTATE != INITIAL) { BEGIN(0); break; } return @; }",
    "switch (YY_START) { case S: BEGIN(X); case X: return @; default: count(); }",
    "return YY_START ? @ : H;",
    "{ if (yytext[0] == 'a') return @; }",
    "{ if (counted % 2) counted++; return @; }",
    "{ if (yyleng > 1) break; return @; }",
    "{ enter(); return @; }",
    "{ kind = yyleng > 1 ? @ : H; return kind; }",
    "{ if (yyleng > 1) goto out_@; return @; out_@: ; }",
];

const HELPERS: &str = "%{
#define BACK(n) yyless(yyleng - (n))
#define MODE(m) BEGIN m
#define ENTER(m) do { MODE(m); } while (0)
#define GIVE(t) return (t)
static int counted, kind;
static void count(void) { counted += yyleng; }
static void enter(void);
%}
";

impl Random {
    /// A pattern that does not match the empty text, on which flex would never get on.
    fn pattern(&mut self, depth: usize, definitions: usize) -> String {
        let shape = if depth == 0 { 0 } else { self.below(9) };
        let part = |random: &mut Self| random.pattern(depth - 1, definitions);
        match shape {
            0 | 1 if definitions > 0 && self.below(4) == 0 => {
                format!("{{D{}}}", self.below(definitions))
            }
            0 | 1 => self.pick(&ATOMS.split_whitespace().collect::<Vec<_>>()).to_owned(),
            2 | 3 => part(self) + &part(self),
            4 => format!("({}|{})", part(self), part(self)),
            5 => format!("({}){}", part(self), self.pick(&["+", "+", "{2}", "{1,3}", "{2,}"])),
            6 => format!("{}({}){}", part(self), part(self), self.pick(&["*", "?", "{0,2}"])),
            7 => format!("(?{}:{})", self.pick(&["i", "-i", "s", "x"]), part(self)),
            _ => format!("{}|{}", part(self), part(self)),
        }
    }

    fn rule(&mut self, name: &str, follows_bar: bool, is_last: bool, steers: bool) -> String {
        let modes = self.pick(&["", "", "", "", "<X>", "<S>", "<*>", "<INITIAL,X>"]);
        let (anchor, pattern) = (self.pick(&["", "", "", "", "", "^"]), self.pattern(3, 2));
        let context = match self.below(8) {
            // After `|`, flex leaves the hook that the driver counts by out of a `$` rule.
            0 if !follows_bar => "$".to_owned(),
            1 => format!("/{}", self.pattern(2, 2)),
            _ => String::new(),
        };
        let shares = !is_last && context.is_empty() && self.below(8) == 0;
        let actions = if steers && self.below(3) == 0 { &STEERING[..] } else { &ACTIONS };
        let action = if shares { "|" } else { self.pick(actions) }.replace('@', name);
        format!("{modes}{anchor}{pattern}{context}  {action}\n")
    }

    /// If it `steers`, some of its actions are of [`STEERING`].
    pub(super) fn scanner(&mut self, steers: bool) -> String {
        let option = self.pick(&["", "", "case-insensitive"]);
        let (second, first) = (self.pattern(2, 1), self.pattern(2, 0));
        let mut scanner = format!(
            "{HELPERS}%option noyywrap stack {option}\nD1 {second}\nD0 {first}\n%x X\n%s S\n%%\n"
        );
        let names = &super::NAMES[..3 + self.below(6)];
        for (index, name) in names.iter().enumerate() {
            scanner += &self.rule(name, scanner.ends_with("|\n"), index + 1 == names.len(), steers);
        }
        scanner += "<X>c BEGIN(INITIAL);\n";
        scanner += self.pick(&["", "<*>.|\\n return H;\n"]);
        for action in ["yyterminate();", "return END_OF_INPUT;"] {
            scanner += &format!("{}<<EOF>> {action}\n", self.pick(&["<X>", "<S>", "<X,S>", "<*>"]));
        }
        if scanner.contains(" enter();") {
            scanner += "%%\nstatic void enter(void) { BEGIN(X); }\n";
        }
        scanner
    }
}

// The menu of examples.

/** @import { Address } from "./address.js" */

/** @type {Partial<Address>} */
export const WELCOME = { text: "(a|b)*ab", input: "abab" };

const DOOR = `<States>
locked
open
</States>
<StartState>
locked
</StartState>
<FinalStates>
locked
</FinalStates>
<Transitions>
locked coin open
open push locked
</Transitions>
`;

const DOOR_GRAMMAR = `[Start]
Door
[Terminals]
coin
push
[NonTerminals]
Door
[Productions]
Door --> coin push Door
Door --> <epsilon>
`;

const EIGHT_STATES = `<StartState>
A
</StartState>
<FinalStates>
C
</FinalStates>
<Transitions>
A 0 B
A 1 F
B 0 G
B 1 C
C 0 A
C 1 C
D 0 C
D 1 G
E 0 H
E 1 F
F 0 C
F 1 G
G 0 G
G 1 E
H 0 G
H 1 C
</Transitions>
`;

const RANGES = String.raw`%%
[ \n]+              skip
"for"               For
"in"                In
[a-z]+              Name
[0-9]+("."[0-9]+)?  Number
".."                Range
`;

const COMMENTS = String.raw`%x COMMENT
%%
[ \n]+         skip
[a-z]+/"("     Call
[a-z]+         Name
[()]           Bracket
<*>"/*"        skip push(COMMENT)
<COMMENT>"*/"  skip pop
<COMMENT>.|\n  skip
`;

const CLOSERS = String.raw`%x TEXT
%%
[ \n]+        skip
[a-z]+        Name
"/*"          Comment nested("*/")
'             more() push(TEXT)
<TEXT>[^']+   more()
<TEXT>''      more()
<TEXT>'       Quoted pop
`;

const JSON_RULES = String.raw`DIGITS  [0-9]+
%%
[ \t\r\n]+           skip
"true"|"false"       Bool
"null"               Null
[{}\[\]:,]           Punctuation
\"([^"\\\n]|\\.)*\"  String
-?{DIGITS}("."{DIGITS})?  Number
`;

/** @type {Record<string, Record<string, Partial<Address>>>} */
export const EXAMPLES = {
  Regexes: {
    "Words that end in ab": WELCOME,
    "Followpos of (a|b)*ab": { ...WELCOME, stage: "tree", construction: "followpos" },
    "An identifier, over named symbols": {
      text: "<letter>.(<letter>|<digit>)*",
      syntax: "symbols",
      stage: "nfa",
      input: "<letter><letter><digit><letter>",
    },
    "The subset construction": { text: "a(a|bb)*", stage: "dfa", walk: "subsets", input: "abba" },
    "An accepting path": { text: "a*ba", stage: "nfa", walk: "path", input: "aaba" },
    "Four states are enough": { text: "(a|b|c)*s(d|g|f)*t|m", input: "absdgt" },
    "A star that must not accept a": { text: "(a*b)*", stage: "nfa", input: "a" },
    "A choice that may be empty": { text: "(a*|b)c", stage: "tree", input: "c" },
    "An even number of 1s, as on a blackboard": {
      text: "(0 + 10*1)*",
      syntax: "textbook",
      input: "0110",
    },
    "The fourth symbol from the end": { text: "(a|b)*a(a|b){3}", input: "babba" },
    "A decimal number": {
      text: String.raw`-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?`,
      input: "-1.5e3",
    },
  },
  "Automata and grammars": {
    "A door": { text: DOOR, stage: "nfa", input: "coin push" },
    "A door, as a grammar": { text: DOOR_GRAMMAR, input: "coin push" },
    "Eight states that become five": { text: EIGHT_STATES, walk: "rounds", input: "01" },
  },
  Lexers: {
    "Keywords, and a fall-back": { text: RANGES, input: "for i in 1..2.5" },
    "Nested comments, by modes": { text: COMMENTS, input: "f(x) /* a /* b */ */ y ?" },
    "Tokens that no regex describes": { text: CLOSERS, input: "say /* a /* b */ */ 'it''s'" },
    JSON: { text: JSON_RULES, input: '{"pi": 3.14, "tags": [true, null]}' },
    "The keywords he, she, his and hers": {
      text: '%%\n"he"    He\n"she"   She\n"his"   His\n"hers"  Hers\n.       skip\n',
      input: "ushers",
    },
  },
  Comparisons: {
    "Two ways to say anything": { view: "compare", first: "(a|b)*", second: "(a*b*)*" },
    "Nearly the same": { view: "compare", first: "(a|b)*ab", second: "a*b*ab" },
    "A door and its regex": { view: "compare", first: DOOR, second: "(<coin>.<push>)*" },
  },
};

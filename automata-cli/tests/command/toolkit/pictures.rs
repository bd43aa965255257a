//! An SVG is read back as shapes, which must not get in each other's way.

use std::collections::BTreeSet;

use serde_json::Value;

use super::samples;
use crate::random::Random;
use crate::support::{Folder, automata};

/// Keywords, operators, numbers, strings and comments.
const LANGUAGE: &str = r#"%x COMMENT
%%
[ \t\n]+                skip
"if"                    If
"else"                  Else
"while"                 While
"for"                   For
"return"                Return
"fn"                    Fn
"let"                   Let
"struct"                Struct
"true"|"false"          Bool
[a-zA-Z_][a-zA-Z0-9_]*  Name
[0-9]+                  Integer
[0-9]+"."[0-9]+([eE][-+]?[0-9]+)?  Float
\"([^"\\\n]|\\.)*\"     String
"//".*                  skip
"/*"                    skip push(COMMENT)
"=="|"<="|">="|"!="     Compare
"="                     Assign
[-+*/<>]                Operator
[(){};,]                Punctuation
<COMMENT>"*/"           skip pop
<COMMENT>.|\n           skip
"#;

type Point = [f64; 2];

/// An ellipse, or the box of a text.
#[derive(Clone, Copy)]
struct Area {
    centre: Point,
    radii: Point,
}

impl Area {
    /// How far `point` is from the centre along each axis, where 1 is the edge.
    fn offsets(self, point: Point, grown: f64) -> Point {
        [0, 1].map(|axis| (point[axis] - self.centre[axis]).abs() / (self.radii[axis] + grown))
    }

    fn ellipse_holds(self, point: Point, grown: f64) -> bool {
        let [x, y] = self.offsets(point, grown);
        x.hypot(y) < 1.
    }

    fn box_holds(self, point: Point, grown: f64) -> bool {
        self.offsets(point, grown).iter().all(|&offset| offset < 1.)
    }

    fn box_meets(self, other: Self) -> bool {
        let radii = [0, 1].map(|axis| self.radii[axis] + other.radii[axis]);
        Self { radii, ..self }.box_holds(other.centre, 0.)
    }
}

/// A state, an arrow or a start: one line of the SVG.
struct Part<'s> {
    source: &'s str,
    ellipse: Option<Area>,
    text: Option<Area>,
    /// Points of its curve, at most two pixels apart.
    line: Vec<Point>,
}

fn attribute<'s>(source: &'s str, name: &str) -> Option<&'s str> {
    source.split_once(&format!(" {name}=\""))?.1.split('"').next()
}

fn number(source: &str, name: &str) -> Option<f64> {
    attribute(source, name).map(|value| value.parse().unwrap())
}

impl<'s> Part<'s> {
    fn new(source: &'s str) -> Self {
        let pair = |x, y| Some([number(source, x)?, number(source, y)?]);
        let ellipse = pair("cx", "cy").zip(pair("rx", "ry"));
        // A monospace font is 0.6 as wide as it is high, and `y` is the baseline.
        let text = pair("x", "y").filter(|_| ellipse.is_none()).map(|[x, y]| {
            let text = source.split("</text>").next().unwrap().rsplit('>').next().unwrap();
            let entities = text.split('&').skip(1).map(|rest| rest.find(';').unwrap() + 1);
            let length = text.chars().count() - entities.sum::<usize>();
            Area { centre: [x, y - 4.], radii: [length as f64 * 0.3 * 14., 7.] }
        });
        let ellipse = ellipse.map(|(centre, radii)| Area { centre, radii });
        Self { source, ellipse, text, line: attribute(source, "d").map(points).unwrap_or_default() }
    }

    fn id(&self, name: &str) -> Option<usize> {
        attribute(self.source, name).map(|id| id.parse().unwrap())
    }
}

fn points(path: &str) -> Vec<Point> {
    let numbers = path[1..].split(['C', ' ', ',']).map(|number| number.parse().unwrap());
    let numbers: Vec<f64> = numbers.collect();
    let handles = Vec::from_iter(numbers.chunks(2).map(|pair| [pair[0], pair[1]]));
    let segments = handles.windows(4).step_by(3).flat_map(|it| {
        let legs = it.windows(2).map(|leg| (leg[0][0] - leg[1][0]).hypot(leg[0][1] - leg[1][1]));
        let steps = (legs.fold(1., f64::max) * 1.5).ceil();
        (0..=steps as usize).map(move |step| {
            let (t, u) = (step as f64 / steps, 1. - step as f64 / steps);
            let weights = [u * u * u, 3. * u * u * t, 3. * u * t * t, t * t * t];
            [0, 1].map(|axis| it.iter().zip(weights).map(|(at, weight)| at[axis] * weight).sum())
        })
    });
    segments.collect()
}

fn parts(svg: &str) -> Vec<Part<'_>> {
    svg.lines().filter(|line| line.starts_with("<g class=")).map(Part::new).collect()
}

/// What is wrong with a picture, each with the two parts at fault.
fn flaws(svg: &str) -> Vec<(&'static str, &str, &str)> {
    let (parts, mut flaws) = (parts(svg), Vec::new());
    for (one, other) in parts.iter().flat_map(|one| parts.iter().map(move |other| (one, other))) {
        let mut check =
            |flaw, holds| flaws.extend(bool::then_some(holds, (flaw, one.source, other.source)));
        let is_same = std::ptr::eq(one, other);
        if let Some(state) = other.ellipse {
            check("behind a state", one.line.iter().any(|&at| state.ellipse_holds(at, -2.)));
            let own = one.ellipse.or(one.text).filter(|_| !is_same);
            check("on a state", own.is_some_and(|own| own.box_meets(state)));
            for (end, at) in [("data-from", one.line.first()), ("data-to", one.line.last())] {
                let is_its_end = one.id(end) == other.id("data-state");
                check("short of its state", is_its_end && !state.ellipse_holds(*at.unwrap(), 2.));
            }
        }
        if let Some(label) = other.text {
            check("through a label", one.line.iter().any(|&at| label.box_holds(at, 0.)));
            check("on a label", !is_same && one.text.is_some_and(|own| own.box_meets(label)));
            let is_near = || one.line.iter().any(|&at| label.box_holds(at, 10.));
            check("far from its label", is_same && !is_near());
        }
    }
    flaws
}

/// Checks the picture, and that it has the edges that the JSON has. Gives its number of states.
#[track_caller]
fn check(folder: &Folder, args: &[&str]) -> usize {
    let show = |format| folder.run(&[&["show", "--format", format], args].concat()).printed(0);
    let (svg, json) = (show("svg"), serde_json::from_str::<Value>(&show("json")).unwrap());
    assert_eq!(flaws(&svg).first(), None, "{args:?}");

    let (parts, states) = (parts(&svg), json["states"].as_array().unwrap());
    let ids = Vec::from_iter(parts.iter().filter_map(|part| part.id("data-state")));
    let drawn = parts.iter().filter_map(|part| part.id("data-from").zip(part.id("data-to")));
    let edges = states.iter().zip(&ids).flat_map(|(state, &from)| {
        let targets = state["edges"].as_array().unwrap().iter().map(|edge| &edge["to"]);
        Vec::from_iter(targets.map(|to| (from, ids[to.as_u64().unwrap() as usize])))
    });
    assert_eq!(ids.len(), states.len(), "{args:?}");
    assert_eq!(BTreeSet::from_iter(drawn), BTreeSet::from_iter(edges), "{args:?}");
    ids.len()
}

#[test]
fn a_flawed_picture_is_found_out() {
    let svg = r#"
<g class="state" data-state="0"><ellipse cx="50" cy="0" rx="9" ry="9"/></g>
<g class="arrow" data-from="0" data-to="0"><path d="M0,0C30,0 60,0 99,0"/><text x="20" y="4">a</text></g>"#;
    let found = BTreeSet::from_iter(flaws(svg).into_iter().map(|(flaw, ..)| flaw));
    assert_eq!(Vec::from_iter(found), ["behind a state", "short of its state", "through a label"]);
}

#[test]
fn a_lexer_of_sixty_states_is_clean() {
    let folder = samples().with("language.l", LANGUAGE);
    assert!(check(&folder, &["-f", "language.l"]) >= 57);
    check(&folder, &["-f", "rules.l", "--stage", "nfa"]);
    check(&folder, &["-f", "rules.l", "--complete"]);
}

#[test]
fn tangled_automata_are_clean() {
    let folder = Folder::new();
    assert_eq!(check(&folder, &["(a|b)*a(a|b){3}"]), 16);
    assert_eq!(check(&folder, &["(a|b)*a(a|b){4}", "--complete"]), 33);
    check(&folder, &["(a?){9}", "--stage", "positions"]);
    check(&folder, &[r"(?m)^\b\p{Greek}+$|[ac-eg-km-qs-z]*x"]);
}

#[test]
fn random_automata_are_clean() {
    let mut random = Random(15);
    for _ in 0..12 {
        let states = 2 + random.below(12);
        let mut file = "<StartState>\ns0\n</StartState>\n<Transitions>\n".to_owned();
        for edge in 0..3 * states {
            let (from, to) =
                (edge % states, if edge < states { edge + 1 } else { random.below(states) });
            let symbol = ["a", "b", "[0-9]", "identifier", "<epsilon>"][random.below(5)];
            file += &format!("s{from} {symbol} s{}\n", to % states);
        }
        file += &format!("</Transitions>\n<FinalStates>\ns{}\n</FinalStates>\n", states - 1);
        check(&Folder::new().with("a.fsa", file), &["-f", "a.fsa", "--stage", "nfa"]);
    }
}

#[test]
fn mermaid_s_own_limit_is_warned_of() {
    let chart = |regex| automata(&["show", regex, "--format", "mermaid"]);
    // The arrow to the start is an edge too.
    assert_eq!(chart("a{499}").printed(0).matches("-->").count(), 500);
    let run = chart("a{500}");
    assert_eq!((run.status, run.stdout.matches("-->").count()), (0, 501));
    assert!(run.stderr.starts_with("warning: the chart has 501 edges"), "{}", run.stderr);
}

#[test]
fn keywords_fold_into_the_rule_for_names() {
    let show =
        |rules: &str, flags: &[&str]| Folder::new().pipe(&[&["show"], flags].concat(), rules);
    let others = "[a-z]+ Name\n\"==\" Equal\n. Other\n";
    let kept = "%x ASM\n%%\n\"asm\" Asm push(ASM)\n\"if\"|\"_if\" If\n<ASM>. skip pop\n";
    let folded = show(
        &format!("{kept}\"for\" For\n(?i:in)/x In\n\"do\"|\"od\" Do\n{others}"),
        &["--fold-keywords"],
    );
    let by_hand = show(&format!("{kept}(?i:in)/x In\n{others}"), &[]);
    let words = |table: String| Vec::from_iter(table.split_whitespace().map(str::to_owned));
    let folded = folded.printed(0);
    assert!(folded.contains("Name or keyword"), "{folded}");
    assert_eq!(words(folded.replace(" or keyword", "")), words(by_hand.printed(0)));
    assert!(show(kept, &["--fold-keywords"]).stderr.contains("no keywords"));

    let folder = Folder::new().with("language.l", LANGUAGE);
    assert_eq!(check(&folder, &["-f", "language.l", "--fold-keywords"]), 25);
    let too_large =
        folder.run(&["show", "-f", "language.l", "--format", "svg", "--max-drawn", "30"]);
    too_large.assert_refused(&["`max-drawn`", "`--fold-keywords`"]);
}

#[test]
fn trees_and_failure_links_are_clean() {
    let tree = ["(a|bc|[0-9a-f]+)*(d?e){2}", "--stage", "tree"];
    for args in [&tree[..], &["-k", "he", "she", "his", "hers", "sessel", "ushers"]] {
        let svg = automata(&[&["show", "--format", "svg"], args].concat()).printed(0);
        assert!(parts(&svg).len() > 30);
        assert_eq!(flaws(&svg).first(), None, "{args:?}");
    }
}

//! The function `step` as tables over classes of symbols.

use automata_core::{Alphabet, ClassId, Classes, Dfa, Symbol};

use super::spelling::{self, array, indented, list, number};
use super::states::Texts;

/// The legend shows no more of a class.
const MOST_SHOWN: usize = 6;

pub(super) fn step(dfa: &Dfa, texts: &Texts<'_>) -> String {
    let classes = dfa.classes();
    let rows = dfa.states().map(|state| {
        let cells = list(dfa.row(state).iter().map(|to| number(to.index())), ",");
        let comment = texts.comment(state);
        if cells.contains('\n') {
            format!("[\n{}], {comment}", indented(&cells))
        } else {
            format!("[{}], {comment}", cells.trim_end_matches(','))
        }
    });
    let row = format!("[{}; {}]", cell_type(dfa.state_count()), number(classes.count()));
    let legend: String = classes.ids().map(|class| legend(class, classes)).collect();
    format!(
        "
/// The state after `c`.
fn step(state: usize, c: {symbol}) -> usize {{
    NEXT[state][class_of(c)] as usize
}}

/// By state, then by class. Beside each state is the shortest text that reaches it.
{next}
// Symbols of one class lead the same way from every state.
{legend}{class_of}",
        symbol = spelling::symbol_type(classes.alphabet()),
        next = array("NEXT", &row, rows),
        class_of = class_of(classes),
    )
}

fn class_of(classes: &Classes) -> String {
    let (alphabet, class) = (classes.alphabet(), cell_type(classes.count()));
    let count = if *alphabet == Alphabet::Bytes { 256 } else { 128 };
    let first = (0..count).filter_map(|code| classes.class_of(Symbol::new(code)));
    let first = indented(&list(first.map(ClassId::index), ","));
    let mut tables = format!(
        "/// By the code of a symbol.\nstatic CLASSES: [{class}; {count}] = [\n{first}];\n"
    );

    let wide: Vec<_> = classes.spans().filter(|(range, _)| range.end().index() >= count).collect();
    let look_up = "CLASSES.get(c as usize).map_or";
    let body = match &wide[..] {
        [] => "CLASSES[c as usize] as usize".to_owned(),
        [(_, only)] => format!("{look_up}({}, |&class| class as usize)", only.index()),
        _ => {
            let spans = wide.iter().map(|(range, class)| {
                let first = spelling::symbol(Symbol::new(count).max(*range.start()), alphabet);
                format!("({first}, {})", number(class.index()))
            });
            tables +=
                "\n/// The other characters: where each span of them begins, and its class.\n";
            tables += &format!(
                "static SPANS: &[(char, {class})] = &[\n{}];\n",
                indented(&list(spans, ","))
            );
            let search = "SPANS[SPANS.partition_point(|&(first, _)| first <= c) - 1].1 as usize";
            format!("let search = || {search};\n{look_up}_else(search, |&class| class as usize)")
        }
    };
    let symbol = spelling::symbol_type(alphabet);
    format!("fn class_of(c: {symbol}) -> usize {{\n{}}}\n\n{tables}", indented(&body))
}

fn legend(class: ClassId, classes: &Classes) -> String {
    let symbols = classes.symbols_where(|other| other == class);
    let mut shown = spelling::alternatives(&symbols, classes.alphabet());
    if shown.len() > MOST_SHOWN {
        shown.splice(MOST_SHOWN.., ["...".to_owned()]);
    }
    format!("// {}: {}\n", class.index(), shown.join(" | "))
}

/// The smallest type for numbers below `count`.
fn cell_type(count: usize) -> &'static str {
    match count {
        ..=0x100 => "u8",
        0x101..=0x1_0000 => "u16",
        _ => "u32",
    }
}
